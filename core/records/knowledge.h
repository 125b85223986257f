#pragma once

#include "core/records/record.h"

#include <QStringList>

namespace remanence {

/// The rows of a table in `resources/knowledge`, with every cell as text.
Records knowledgeTable(const QString& name);

/// The words are in the order of the enumeration.
template <typename Enumeration>
Enumeration wordAmong(const QStringList& words, const QString& word) {
    if (!words.contains(word)) {
        throw std::logic_error("A table of knowledge cannot say " + word.toStdString());
    }
    return static_cast<Enumeration>(words.indexOf(word));
}

/// One term of a row's `when`, such as `fluid=mineral|hthc` or `voltage_kv>170`.
struct Condition {
    enum class Test { IsOneOf, IsOver, IsFrom, IsUnder };

    QString key;
    Test test = Test::IsOneOf;
    QStringList words;
    double bound = 0;

    /// Never for a value that is not known.
    [[nodiscard]] bool holdsFor(const Value& value) const;
};

/// All of them must hold.
using Conditions = std::vector<Condition>;

Conditions conditionsIn(const QString& when);

} // namespace remanence
