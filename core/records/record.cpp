#include "core/records/record.h"

#include <algorithm>
#include <numeric>

namespace remanence {

Record::Record(std::initializer_list<std::pair<QString, Value>> values) {
    m_values.reserve(std::ssize(values));
    for (const auto& [key, value] : values) {
        set(key, value);
    }
}

const Value& Record::operator[](const QString& key) const {
    static const Value unknown;
    // Most keys differ in length, which makes this quicker than bisection.
    for (const auto& [own, value] : m_values) {
        if (own.size() == key.size() && std::equal(own.constData(), own.constData() + own.size(), key.constData())) {
            return value;
        }
    }
    return unknown;
}

void Record::set(const QString& key, Value value) {
    const auto* text = std::get_if<QString>(&value);
    if (!isKnown(value) || (text != nullptr && text->isEmpty())) {
        if (has(key)) {
            m_values.removeIf([gone = key](const auto& entry) { return entry.first == gone; });
        }
        return;
    }
    if (m_values.isEmpty() || m_values.constLast().first < key) {
        m_values.emplaceBack(key, std::move(value));
        return;
    }
    const auto place = std::ranges::lower_bound(*this, key, {}, &std::pair<QString, Value>::first);
    if (place->first == key) {
        m_values[place - begin()].second = std::move(value);
    } else {
        m_values.emplace(place, key, std::move(value));
    }
}

Record Record::overlaidWith(const Record& other) const {
    if (empty() || other.empty()) {
        return empty() ? other : *this;
    }
    Record merged;
    merged.reserve(size() + other.size());
    std::set_union(other.begin(), other.end(), begin(), end(), std::back_inserter(merged.m_values),
                   [](const auto& one, const auto& another) { return one.first < another.first; });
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
