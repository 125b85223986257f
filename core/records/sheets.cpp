#include "core/records/sheets.h"

namespace remanence {

Kind keepingAttributes(Kind kind) {
    kind.extras = key::attributes;
    kind.fields.push_back(Field::text(key::attributes, {}).with(&Field::internal));
    return kind;
}

Records unfoldSheet(const Record& row, const Kind& kind,
                    const std::function<Record(const QString& column, const Value&)>& recordOf) {
    Record shared;
    Records records;
    for (const auto& [column, value] : row) {
        if (findField(kind.fields, column) != nullptr) {
            shared.set(column, value);
        } else {
            records.push_back(recordOf(column, value));
        }
    }
    for (Record& record : records) {
        record = shared.overlaidWith(record);
    }
    return records.empty() ? Records{row} : records;
}

} // namespace remanence
