#pragma once

#include "core/intake/tables/layout.h"

#include <deque>

namespace remanence::intake {

/// What one column holds, by its name and its first cells.
struct ColumnMeaning : HeaderMeaning {
    /// From the row of units, the column of units or the titles.
    QString unitElsewhere;
    /// Where a time stands in two columns.
    int dateColumn = -1;
    int clockColumn = -1;
    /// The user has said what it is.
    bool isMapped = false;
    /// It serves another column, or is another asset's, and so is no attribute.
    bool isSpent = false;

    [[nodiscard]] bool is(const QString& key) const { return field != nullptr && field->key == key; }

    [[nodiscard]] bool isFree() const { return field == nullptr && !isMapped && !isSpent; }
};

/// All columns of one table.
struct Columns {
    std::vector<ColumnMeaning> meanings;
    /// One that names the site of each row's asset.
    int siteColumn = -1;
    /// The items that a sheet of inspections has beyond the usual ones.
    std::shared_ptr<std::deque<Field>> ownFields = std::make_shared<std::deque<Field>>();

    /// The surest one for that field; negative where there is none.
    [[nodiscard]] int find(const QString& key) const;

    [[nodiscard]] ColumnMeaning& operator[](int column) { return meanings[static_cast<std::size_t>(column)]; }

    [[nodiscard]] const ColumnMeaning& operator[](int column) const {
        return meanings[static_cast<std::size_t>(column)];
    }
};

/// `mapped` has the user's field for a column, which is null for one that is left out.
Columns recogniseColumns(const Layout& layout, const HeaderMatcher& matcher, const Owner& owner,
                         const std::map<int, const Field*>& mapped);

/// Whether most of a column's first cells pass. Blank and missing ones do not count, and an empty column fails.
bool mostly(const Layout& layout, int column, const std::function<bool(const QString&)>& passes);
bool holdsNumbers(const Layout& layout, int column);

/// Columns beyond so many are told by their names alone.
inline constexpr int mostExaminedColumns = 300;
/// The `guessRank` of a column that is told by its cells or by a near spelling.
inline constexpr int rankByCells = 1000;

} // namespace remanence::intake
