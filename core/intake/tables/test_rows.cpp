#include "core/intake/tables/test_rows.h"

#include "core/intake/cells/detection_limit.h"
#include "core/records/kinds.h"
#include "core/records/test_fields.h"

namespace remanence::intake {

Record readTestResult(const QString& quantity, Cell value, const QString& unit, NumberForm form,
                      const Fields& ownQuantities) {
    const QString name = quantity.section('(', 0, 0);
    const Choice* named = findChoice(testKind().field(key::quantity), name);
    const auto own =
        std::ranges::find(ownQuantities, squashed(name), [](const Field& field) { return squashed(field.key); });
    if (value.text.empty()) {
        return {};
    }
    if (named == nullptr && own == ownQuantities.end()) {
        return {{key::value, valueOf(readQuantity(testKind().field(key::value), value, form))}};
    }
    const Field& field = named != nullptr ? fieldOf(testQuantities(), named->key) : *own;
    const QString stated = quantity.contains('(') ? quantity.section('(', 1).remove(')') : unit;
    if (!stated.isEmpty() && !field.unit.isEmpty()) {
        form.conversion = conversionTo(field, stated);
        if (!form.conversion) {
            throw BadCell{fill(Text::tr("“%1” is not one of: %2"), shortened(stated),
                               (unitsFor(field).isEmpty() ? field.unit : unitsFor(field).join(", ")))};
        }
    }
    if (readDetectionLimit(field, value.text, form)) {
        return {{key::quantity, field.key}, {key::value, 0.0}};
    }
    return {{key::quantity, field.key}, {key::value, valueOf(readQuantity(field, value, form))}};
}

Record inQuantitysUnit(Record limit) {
    const Field* field = findField(testQuantities(), limit.text(key::quantity));
    const bool isOfChange = limit.has(key::against) && limit.text(key::against) != "level";
    if (field == nullptr || isOfChange || !limit.has(key::unit)) {
        return limit;
    }
    if (const auto conversion = conversionTo(*field, limit.text(key::unit))) {
        for (const Key level : {key::watch, key::alarm, key::danger}) {
            if (const auto value = limit.number(level)) {
                limit.set(level, conversion->apply(*value));
            }
        }
        limit.set(key::unit, field->unit);
    }
    return limit;
}

} // namespace remanence::intake
