#pragma once

#include "core/engines/series/instant.h"

#include <QList>
#include <QString>
#include <map>
#include <optional>
#include <variant>
#include <vector>

namespace remanence {

/// The first alternative means "not known". A flag is 0 or 1, and a choice is its key.
using Value = std::variant<std::monostate, double, QString, Instant>;

inline bool isKnown(const Value& value) {
    return value.index() != 0;
}

template <typename Type>
std::optional<Type> valueAs(const Value& value) {
    const Type* held = std::get_if<Type>(&value);
    return held != nullptr ? std::optional(*held) : std::nullopt;
}

template <typename Type>
Value valueOf(const std::optional<Type>& maybe) {
    return maybe ? Value(*maybe) : Value();
}

inline Value countValue(std::integral auto count) {
    return static_cast<double>(count);
}

/// Values by field key, in the order of the keys. A value that is not known is absent. A copy is cheap, and `set`
/// ends every reference and iterator.
class Record {
public:
    Record() = default;
    Record(std::initializer_list<std::pair<QString, Value>> values);

    [[nodiscard]] const Value& operator[](const QString& key) const;

    [[nodiscard]] bool has(const QString& key) const { return isKnown((*this)[key]); }

    [[nodiscard]] bool empty() const { return m_values.empty(); }

    [[nodiscard]] qsizetype size() const { return m_values.size(); }

    void reserve(qsizetype values) { m_values.reserve(values); }

    [[nodiscard]] std::optional<double> number(const QString& key) const { return valueAs<double>((*this)[key]); }

    [[nodiscard]] std::optional<Instant> time(const QString& key) const { return valueAs<Instant>((*this)[key]); }

    [[nodiscard]] QString text(const QString& key) const { return valueAs<QString>((*this)[key]).value_or(QString()); }

    [[nodiscard]] bool flag(const QString& key) const { return number(key).value_or(0) != 0; }

    void set(const QString& key, Value value);
    /// This record, with every value that `other` knows taken from there.
    [[nodiscard]] Record overlaidWith(const Record& other) const;

    [[nodiscard]] auto begin() const { return m_values.begin(); }

    [[nodiscard]] auto end() const { return m_values.end(); }

    bool operator==(const Record&) const = default;

private:
    QList<std::pair<QString, Value>> m_values;
};

using Records = std::vector<Record>;

/// The first record whose `key` holds `value`, or null.
const Record* findRecord(const Records& records, const QString& key, const Value& value);
/// A value that is not known adds nothing.
double sumOf(const Records& records, const QString& key);

} // namespace remanence
