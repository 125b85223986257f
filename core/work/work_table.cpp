#include "core/work/work_table.h"

#include "core/records/display.h"
#include "core/work/work_list.h"

#include <ranges>

namespace remanence {

namespace {

enum class Urgency { UrgentAndOverdue, Urgent, Overdue, Soon, Later, CauseGone, Closed };

const Choices& urgencyChoices() {
    static const Choices choices{{"urgent_overdue", Text::tr("Urgent, overdue"), {}, "critical"},
                                 {"urgent", Text::tr("Urgent"), {}, "critical"},
                                 {"overdue", Text::tr("Overdue"), {}, "poor"},
                                 {"soon", Text::tr("Within 30 days"), {}, "fair"},
                                 {"later", Text::tr("Later")},
                                 {"cause_gone", Text::tr("No longer called for")},
                                 {"closed", Text::tr("Closed")}};
    return choices;
}

bool isOverdue(const Record& work, Instant asOf, const Zone& zone) {
    return isOpenWork(work) && work.time(key::dueDate).value_or(Instant::max()) < zone.startOfDay(asOf);
}

Urgency urgencyOf(const Record& work, Instant asOf, const Zone& zone) {
    if (!isOpenWork(work)) {
        return isOpenWork(work.overlaidWith({{key::causeGone, 0.0}})) ? Urgency::CauseGone : Urgency::Closed;
    }
    const bool isUrgent = work.text(key::priority) == "urgent";
    if (isOverdue(work, asOf, zone)) {
        return isUrgent ? Urgency::UrgentAndOverdue : Urgency::Overdue;
    }
    const bool isSoon = work.time(key::dueDate).value_or(Instant::max()) <= after(asOf, Days{30});
    return isUrgent ? Urgency::Urgent : isSoon ? Urgency::Soon : Urgency::Later;
}

} // namespace

Records mostUrgentFirst(Records recommendations, Instant asOf, const Zone& zone) {
    std::multimap<std::tuple<Urgency, int, Instant>, Record> sorted;
    for (Record& work : recommendations) {
        const Urgency urgency = urgencyOf(work, asOf, zone);
        const int priority =
            urgency == Urgency::Later ? 0 : findChosen<int>(priorityChoices(), work.text(key::priority)).value_or(0);
        const Instant due = work.time(key::dueDate).value_or(Instant::max());
        sorted.emplace(std::tuple(urgency, -priority, due), std::move(work));
    }
    std::ranges::move(std::views::values(sorted), recommendations.begin());
    return recommendations;
}

QString summaryOfWork(const Records& recommendations, Instant asOf, const Zone& zone) {
    std::map<Urgency, int> counts;
    for (const Record& work : recommendations) {
        ++counts[urgencyOf(work, asOf, zone)];
    }
    const int open = asCount(std::ranges::count_if(recommendations, isOpenWork));
    if (open == 0) {
        return Text::tr("No job is open.");
    }
    return fill(Text::tr("%n open job(s). Urgent: %1. Overdue: %2. Others due within 30 days: %3.", nullptr, open),
                counts[Urgency::UrgentAndOverdue] + counts[Urgency::Urgent],
                counts[Urgency::UrgentAndOverdue] + counts[Urgency::Overdue], counts[Urgency::Soon]);
}

Table workTable(const Records& recommendations, Instant asOf, const Zone& zone, const QStringList& columnKeys) {
    Fields all = recommendationKind().fields;
    all.push_back(Field::text("range", Text::tr("Range")));
    all.push_back(Field::choice("alert", Text::tr("Alert"), urgencyChoices()));
    all.push_back(Field::choice("urgency", Text::tr("Urgency"), urgencyChoices()));
    Fields columns;
    for (const QString& key : columnKeys) {
        columns.push_back(fieldOf(all, key));
    }
    Records rows = recommendations;
    for (Record& row : rows) {
        row.set("range", showDateRange(row.time(key::dueEarliest), row.time(key::dueLatest), zone));
        row.set("urgency", choiceOf(urgencyChoices(), urgencyOf(row, asOf, zone)).key);
        if (row.flag(key::causeGone)) {
            row.set("alert", "cause_gone");
        } else if (isOverdue(row, asOf, zone)) {
            row.set("alert", "overdue");
        }
    }
    Table table =
        Table::ofRecords("work", Text::tr("Recommended work"), columns, rows, Text::tr("No work is recommended."));
    std::vector<bool> areLate;
    for (const Record& row : rows) {
        areLate.push_back(isOpenWork(row) && row.has(key::dueDate) &&
                          row.time(key::scheduledDate) > row.time(key::dueDate));
    }
    table.isPastLimit = [areLate](std::size_t row, const QString& column) {
        return column == key::scheduledDate && areLate[row];
    };
    return table;
}

} // namespace remanence
