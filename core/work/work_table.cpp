#include "core/work/work_table.h"

#include "core/records/display.h"
#include "core/work/work_list.h"

namespace remanence {

Table workTable(const Records& recommendations, Instant asOf, const Zone& zone, const QStringList& columnKeys) {
    Fields all = recommendationKind().fields;
    all.push_back(Field::text("range", Text::tr("Range")));
    all.push_back(Field::choice("alert", Text::tr("Alert"),
                                {{"cause_gone", Text::tr("Cause has gone")}, {"overdue", Text::tr("Overdue")}}));
    Fields columns;
    for (const QString& key : columnKeys) {
        columns.push_back(fieldOf(all, key));
    }
    Records rows = recommendations;
    for (Record& row : rows) {
        row.set("range", showDateRange(row.time(key::dueEarliest), row.time(key::dueLatest), zone));
        const bool overdue = isOpenWork(row) && row.time(key::dueDate).value_or(Instant::max()) < zone.startOfDay(asOf);
        if (row.flag(key::causeGone)) {
            row.set("alert", "cause_gone");
        } else if (overdue) {
            row.set("alert", "overdue");
        }
    }
    return Table::ofRecords("work", Text::tr("Recommended work"), columns, rows, Text::tr("No work is recommended."));
}

} // namespace remanence
