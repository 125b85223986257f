#include "core/store/mend_rows.h"

#include "core/store/checksums.h"
#include "core/store/damage.h"

#include <bit>
#include <set>
#include <sqlite3.h>

namespace remanence {
namespace {

struct StoredRow {
    qint64 rowid = 0;
    quint64 hash = 0;
    QVariantList values;
    /// Of the row before it, which tells its place where its own is garbled.
    qint64 earlierRowid = 0;
};

using StoredRows = std::vector<StoredRow>;

/// What makes a group fit its checksum again.
struct Repair {
    std::set<quint64> dropped;
    StoredRows added;
};

RowSum sumOf(const StoredRows& rows) {
    RowSum sum;
    for (const StoredRow& row : rows) {
        sum += {1, row.hash};
    }
    return sum;
}

StoredRows without(StoredRows rows, const StoredRows& others) {
    std::set<quint64> hashes;
    std::ranges::transform(others, std::inserter(hashes, hashes.end()), &StoredRow::hash);
    std::erase_if(rows, [&hashes](const StoredRow& row) { return hashes.contains(row.hash); });
    return rows;
}

/// Rows that differ from the backup's may be damaged or just newer. Only the checksum tells which.
std::optional<Repair> repairOf(const StoredRows& found, const StoredRows& backedUp, const RowSum& wanted) {
    const StoredRows suspects = without(found, backedUp);
    const StoredRows lacking = without(backedUp, found);
    RowSum gap = wanted;
    gap += {-std::ssize(found), sumOf(found).bits};
    if (sumOf(lacking) == gap) {
        return Repair{.added = lacking};
    }
    if (sumOf(backedUp) == wanted) {
        Repair all{.added = lacking};
        std::ranges::transform(suspects, std::inserter(all.dropped, all.dropped.end()), &StoredRow::hash);
        return all;
    }
    std::map<quint64, const StoredRow*> byHash;
    for (const StoredRow& row : lacking) {
        byHash[row.hash] = &row;
    }
    if (gap.rows == 1 && byHash.contains(gap.bits)) {
        return Repair{.added = {*byHash[gap.bits]}};
    }
    for (const StoredRow& suspect : suspects) {
        if (gap == RowSum{-1, suspect.hash}) {
            return Repair{.dropped = {suspect.hash}};
        }
        if (gap.rows == 0 && byHash.contains(gap.bits ^ suspect.hash)) {
            return Repair{{suspect.hash}, {*byHash[gap.bits ^ suspect.hash]}};
        }
    }
    return std::nullopt;
}

/// Two checksums of different rows differ in about half their bits. Where few do, the checksum itself was damaged.
bool areAlike(const RowSum& one, const RowSum& other) {
    constexpr int mostFlippedBits = 8;
    return one.rows > 0 && std::popcount(one.bits ^ other.bits) <= mostFlippedBits;
}

/// In the same place, or alike but for one value.
bool isSameRow(const StoredRow& one, const StoredRow& other) {
    int differing = 0;
    for (qsizetype i = 0; i < one.values.size(); ++i) {
        differing += one.values[i] == other.values[i] ? 0 : 1;
    }
    return differing <= 1 || (other.rowid != 0 && (one.rowid == other.rowid || one.earlierRowid + 1 == other.rowid));
}

class TableMender {
public:
    TableMender(const Database& wreck, const TableShape& table) : m_wreck(&wreck), m_table(&table) {
        const QStringList present = shapeOf(wreck, table.name, [](const QString&) { return false; }).columns;
        QStringList columns;
        for (const QString& column : table.columns) {
            if (!present.contains(column)) {
                columns << "NULL";
            } else {
                columns << (column == "block" ? QString("CAST(block AS BLOB)") : quotedName(column));
            }
        }
        columns << (table.hasRowid ? "rowid" : "0");
        m_select = fill("SELECT %1 FROM %2 NOT INDEXED", columns.join(','), quotedName(table.name));
        m_isThere = !present.isEmpty();
    }

    /// The groups by key that do not fit their checksums.
    std::vector<Group> findUnsound() {
        try {
            m_wanted = RowChecksums::stored(*m_wreck, m_table->name);
        } catch (const Damage&) {
            // Then no group can be vouched for.
            m_wanted.clear();
        }
        std::erase_if(m_wanted, [this](const auto& sum) { return sum.first.first != m_table->groupColumns.front(); });
        GroupSums found;
        forEachReadable([&](sqlite3_stmt* row) {
            m_hashes.push_back(hashOfRow(*m_table, valuesAt(row)));
            found[groupOf(row)] += {1, m_hashes.back()};
        });
        std::vector<Group> unsound = differingGroups(found, m_wanted);
        const std::vector<Group> candidates = unsound;
        std::erase_if(unsound, [&](const Group& group) {
            if (!found.contains(group)) {
                return std::ranges::any_of(candidates, [&](const Group& other) {
                    return found.contains(other) && found[other] == m_wanted[group];
                });
            }
            return std::ranges::any_of(candidates, [&](const Group& other) {
                return m_wanted[other] != RowSum() && areAlike(found[group], m_wanted[other]);
            });
        });
        // Those without a checksum come last, since they may hold what the others lack.
        std::ranges::stable_partition(unsound, [this](const Group& group) { return m_wanted[group] != RowSum(); });
        for (const Group& group : unsound) {
            m_unsound[group];
        }
        if (!unsound.empty()) {
            collectUnsound();
        }
        return unsound;
    }

    /// `restored` are the rows that other groups have taken from a backup.
    std::optional<Repair> findRepair(const Group& group, const StoredRows& restored, MendSources& backups) {
        const RowSum wanted = m_wanted[group];
        if (wanted == RowSum()) {
            return repairWithoutChecksum(group, restored, backups);
        }
        std::optional<Repair> repair;
        backups.tryEach([&](const FleetFile& backup) {
            repair = repairOf(m_unsound[group], groupsOf(backup)[group], wanted);
            return repair.has_value();
        });
        return repair;
    }

    /// Returns how many rows the table would not take.
    qint64 copy(const Database& target, Repair repair) const {
        const QString insert = fill("INSERT OR IGNORE INTO %1 VALUES (%2)", quotedName(m_table->name),
                                    QStringList(m_table->columns.size(), "?").join(','));
        qint64 refused = 0;
        const auto put = [&](const StoredRow& row) {
            target.run(insert, row.values);
            refused += 1 - sqlite3_changes(target.handle());
        };
        std::ranges::sort(repair.added, {}, &StoredRow::rowid);
        auto next = repair.added.begin();
        std::size_t place = 0;
        forEachReadable([&](sqlite3_stmt* at) {
            const StoredRow row = rowAt(at);
            const quint64 judged = place < m_hashes.size() ? m_hashes[place] : 0;
            ++place;
            if (repair.dropped.contains(judged)) {
                return;
            }
            if (row.hash != judged) {
                ++refused;
            } else {
                for (; next != repair.added.end() && next->rowid < row.rowid; ++next) {
                    put(*next);
                }
                put(row);
            }
        });
        std::for_each(next, repair.added.end(), put);
        return refused;
    }

private:
    void collectUnsound() {
        std::size_t place = 0;
        qint64 earlierRowid = 0;
        forEachReadable([&](sqlite3_stmt* at) {
            if (const auto group = m_unsound.find(groupOf(at)); group != m_unsound.end() && place < m_hashes.size()) {
                StoredRow& row = group->second.emplace_back(rowAt(at));
                row.hash = m_hashes[place];
                row.earlierRowid = earlierRowid;
            }
            earlierRowid = sqlite3_column_int64(at, asCount(m_table->columns.size()));
            ++place;
        });
    }

    /// Either its rows have strayed from other groups, or its checksum is lost. So no row goes without a sign of the
    /// first.
    std::optional<Repair> repairWithoutChecksum(const Group& group, const StoredRows& restored, MendSources& backups) {
        const StoredRows& found = m_unsound[group];
        Repair strays;
        for (const StoredRow& row : found) {
            // A page that claims more rows than it has gives blank ones.
            if (std::ranges::all_of(row.values, &QVariant::isNull) ||
                std::ranges::any_of(restored, std::bind_front(isSameRow, row))) {
                strays.dropped.insert(row.hash);
            }
        }
        if (!found.empty() && strays.dropped.size() == found.size()) {
            return strays;
        }
        if (backups.tryEach([&](const FleetFile& backup) { return sumOf(groupsOf(backup)[group]) == sumOf(found); })) {
            return Repair();
        }
        return std::nullopt;
    }

    [[nodiscard]] Group groupOf(sqlite3_stmt* row) const {
        const QString& column = m_table->groupColumns.front();
        return {column, groupValue(variantOf(sqlite3_column_value(row, asCount(m_table->columns.indexOf(column)))))};
    }

    [[nodiscard]] StoredRow rowAt(sqlite3_stmt* at) const {
        const int columns = asCount(m_table->columns.size());
        StoredRow row{sqlite3_column_int64(at, columns), hashOfRow(*m_table, valuesAt(at))};
        for (int i = 0; i < columns; ++i) {
            row.values << variantOf(sqlite3_column_value(at, i));
        }
        return row;
    }

    std::map<Group, StoredRows>& groupsOf(const FleetFile& backup) {
        const auto [groups, isNew] = m_backedUp.try_emplace(&backup);
        if (isNew) {
            TableMender(backup.database(), *m_table).forEachReadable([&, &rows = groups->second](sqlite3_stmt* row) {
                if (const Group group = groupOf(row); m_unsound.contains(group)) {
                    rows[group].push_back(rowAt(row));
                }
            });
        }
        return groups->second;
    }

    [[nodiscard]] bool readsToEnd(const QString& query, const QVariantList& arguments,
                                  const std::function<void(sqlite3_stmt*)>& visit) const {
        try {
            m_wreck->forEachStep(query, arguments, visit);
            return true;
        } catch (const Damage&) {
            return false;
        }
    }

    /// Past a page that cannot be read, it goes on with what can be reached from the table's end.
    void forEachReadable(const std::function<void(sqlite3_stmt*)>& visit) const {
        const int rowid = asCount(m_table->columns.size());
        qint64 last = 0;
        const auto visitAndNote = [&](sqlite3_stmt* row) {
            last = sqlite3_column_int64(row, rowid);
            visit(row);
        };
        if (!m_isThere || readsToEnd(m_select, {}, visitAndNote) || !m_table->hasRowid) {
            return;
        }
        QVariant resume;
        std::ignore = readsToEnd(m_select + " WHERE rowid > ? ORDER BY rowid DESC", {last},
                                 [&](sqlite3_stmt* row) { resume = sqlite3_column_int64(row, rowid); });
        std::ignore = readsToEnd(m_select + " WHERE rowid >= ?", {resume}, visit);
    }

    const Database* m_wreck;
    const TableShape* m_table;
    QString m_select;
    bool m_isThere = false;
    GroupSums m_wanted;
    /// Of each row when it was first read. A garbled one may read differently each time.
    std::vector<quint64> m_hashes;
    std::map<Group, StoredRows> m_unsound;
    std::map<const FleetFile*, std::map<Group, StoredRows>> m_backedUp;
};

} // namespace

RowsOutcome copyMendedRows(const Database& wreck, const Database& target, const TableShape& table, const QString& name,
                           const MendRequest& request, MendSources& backups) {
    TableMender mender(wreck, table);
    RowsOutcome outcome;
    Repair all;
    for (const Group& group : mender.findUnsound()) {
        const QString sentence = damagedRowsSentence(name, table.name, group);
        if (auto repair = request.mendsRows ? mender.findRepair(group, all.added, backups) : std::nullopt) {
            all.dropped.merge(repair->dropped);
            std::ranges::move(repair->added, std::back_inserter(all.added));
            outcome.done << sentence + ' ' + Text::tr("That is mended.");
        } else if (request.acceptsRest) {
            outcome.done << sentence + ' ' + Text::tr("They are now taken as they stand.");
        } else {
            outcome.left << sentence;
        }
    }
    if (const qint64 refused = mender.copy(target, std::move(all)); refused > 0) {
        (request.acceptsRest ? outcome.done : outcome.left)
            << fill(Text::tr("Rows of the table %1 that repeat a key or lack a value cannot be kept: %2."), table.name,
                    refused);
    }
    return outcome;
}

} // namespace remanence
