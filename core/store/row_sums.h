#pragma once

#include "core/store/table_shape.h"

#include <map>

struct sqlite3_value;

namespace remanence {

// The arithmetic of the rows' checksums. Its layout is in docs/fleet-file.md.

/// Of a set of rows. A row is added and taken out without a look at the others, so that a write costs the same in any
/// fleet, and leaves earlier damage as plain to see as it was.
struct RowSum {
    qint64 rows = 0;
    quint64 bits = 0;

    RowSum& operator+=(const RowSum& other) {
        rows += other.rows;
        bits ^= other.bits;
        return *this;
    }

    bool operator==(const RowSum&) const = default;
};

/// A column, and the `groupValue` that the group's rows have there.
using Group = std::pair<QString, QString>;
using GroupSums = std::map<Group, RowSum>;

/// The value in a row's column, by its place.
using RowValues = std::function<sqlite3_value*(int)>;

RowValues valuesAt(sqlite3_stmt* row);
quint64 hashOfName(const QString& name);
quint64 hashOfRow(const TableShape& table, const RowValues& values);
/// Adds the row to each of its groups or, with a count of -1, takes it out.
void addRow(GroupSums& sums, const TableShape& table, const RowValues& values, int count = 1);

/// Nothing for NULL, the digits of a number, and text after an apostrophe.
QString groupValue(const QVariant& value);
/// The groups that differ, or that only one of the two has.
std::vector<Group> differingGroups(GroupSums one, const GroupSums& other);

} // namespace remanence
