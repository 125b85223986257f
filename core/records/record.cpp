#include "core/records/record.h"

#include <algorithm>
#include <numeric>

namespace remanence {

Record::Record(std::initializer_list<std::pair<QString, Value>> values) {
    for (const auto& [key, value] : values) {
        set(key, value);
    }
}

const Value& Record::operator[](const QString& key) const {
    static const Value unknown;
    const auto found = m_values.find(key);
    return found == m_values.end() ? unknown : found->second;
}

void Record::set(const QString& key, Value value) {
    if (isKnown(value) && value != Value(QString())) {
        m_values[key] = std::move(value);
    } else {
        m_values.erase(key);
    }
}

Record Record::overlaidWith(const Record& other) const {
    Record merged = *this;
    for (const auto& [key, value] : other) {
        merged.set(key, value);
    }
    return merged;
}

const Record* findRecord(const Records& records, const QString& key, const Value& value) {
    const auto found = std::ranges::find_if(records, [&](const Record& record) { return record[key] == value; });
    return found == records.end() ? nullptr : &*found;
}

double sumOf(const Records& records, const QString& key) {
    return std::accumulate(records.begin(), records.end(), 0.0,
                           [&key](double sum, const Record& record) { return sum + record.number(key).value_or(0); });
}

} // namespace remanence
