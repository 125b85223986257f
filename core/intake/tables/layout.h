#pragma once

#include "core/base/progress.h"
#include "core/intake/sources/source_tables.h"
#include "core/intake/tables/headers.h"

namespace remanence::intake {

/// Its result says whether to read on.
using RowVisit = std::function<bool(const Row&)>;
/// Passes one row on as it should be read: changed, or as several.
using RowStep = std::function<bool(const Row&, const RowVisit&)>;

/// Where the table lies in a source: which sheet, encoding and separator, and under which titles.
struct Layout {
    TableView view;
    qint64 headerLine = 0;
    /// The header's own line, or that of the units below it.
    qint64 lastHeadingLine = 0;
    QStringList headers;
    /// By column, from a row of units.
    QStringList units;
    std::vector<QStringList> firstRows;

    /// What the rows above the header say of all the table.
    QString titles;
    QString titleUnit;
    TimeHints titleHints;
    /// A row as wide as the header is a record even if it starts like a comment.
    bool idsMayLookLikeComments = false;
    std::vector<RowStep> steps;

    /// It holds for `firstRows` too.
    void addStep(const RowStep& step);
    void replaceCells(int column, const std::function<OwnedCell(Cell, const Row&)>& replacement);
    /// The first with one of these names, which are squashed and separated by `|`; negative where there is none.
    [[nodiscard]] int columnNamed(const QString& names) const;
    /// The cells of `firstRows` that are not blank.
    [[nodiscard]] QStringList samplesOf(int column) const;
    /// Every row below the heading but for blank ones. Comments and repeats of the header go to `passOver`.
    void forEachRow(Progress& progress, const RowVisit& visit,
                    const std::function<void(const Row&)>& passOver = {}) const;
};

/// Enters its findings in `reading`.
Layout findLayout(SourceTables& tables, Extent extent, const HeaderMatcher& matcher, const ReadOptions& options,
                  Reading& reading);

/// The column that a user means by a name, or by `#3`; negative where there is none.
int findColumn(const QStringList& headers, const QString& name);

/// "Average", "Total" and the like, where a time or an id should be.
bool isSummaryWord(std::string_view cell);

} // namespace remanence::intake
