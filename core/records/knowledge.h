#pragma once

#include "core/records/record.h"

#include <QStringList>

namespace remanence {

/// The rows of a table in `resources/knowledge`, with every cell as text.
Records knowledgeTable(const QString& name);

/// One term of a row's `when`, such as `fluid=mineral|hthc` or `voltage_kv>170`.
struct Condition {
    enum class Test { IsOneOf, IsOver, IsFrom };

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
