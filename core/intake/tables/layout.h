#pragma once

#include "core/base/progress.h"
#include "core/intake/sources/rows.h"
#include "core/intake/tables/headers.h"

namespace remanence::intake {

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

    /// Every row below the heading, without blank rows, comments and repeats of the header.
    void forEachRow(Progress& progress, const std::function<bool(const Row&)>& visit) const;
};

/// Enters its findings in `reading`.
Layout findLayout(const Source& source, const HeaderMatcher& matcher, const ReadOptions& options, Reading& reading);

/// The column that a user means by a name, or by `#3`; negative where there is none.
int findColumn(const QStringList& headers, const QString& name);

/// "Average", "Total" and the like, where a time or an id should be.
bool isSummaryWord(std::string_view cell);

} // namespace remanence::intake
