#include "core/intake/tables/test_rows.h"

#include "core/records/kinds.h"
#include "core/records/test_fields.h"

namespace remanence::intake {

Record readTestResult(const QString& quantity, Cell value, const QString& unit, NumberForm form) {
    const Choice* named = findChoice(testKind().field(key::quantity), quantity.section('(', 0, 0));
    if (value.text.empty()) {
        return {};
    }
    if (named == nullptr) {
        return {{key::value, valueOf(readQuantity(testKind().field(key::value), value, form))}};
    }
    const Field& field = fieldOf(testQuantities(), named->key);
    const QString stated = quantity.contains('(') ? quantity.section('(', 1).remove(')') : unit;
    if (!stated.isEmpty() && !field.unit.isEmpty()) {
        form.conversion = conversionTo(field, stated);
        if (!form.conversion) {
            throw BadCell{fill(Text::tr("“%1” is none of %2"), shortened(stated), unitsFor(field).join(", "))};
        }
    }
    return {{key::quantity, named->key}, {key::value, valueOf(readQuantity(field, value, form))}};
}

} // namespace remanence::intake
