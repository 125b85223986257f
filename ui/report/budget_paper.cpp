#include "ui/report/sections.h"

namespace remanence {
namespace {

/// With each year's largest job first.
Table byYearAndCost(const Table& programme) {
    Records jobs = programme.records();
    std::ranges::stable_sort(
        jobs, {}, [](const Record& job) { return std::pair(*job.number(key::year), -*job.number(key::cost)); });
    return Table::ofRecords(programme.key, programme.title, programme.columns, jobs, programme.whenEmpty)
        .withColumns({key::year, key::asset, key::site, key::action, key::cost, key::delayCost, key::reason});
}

Table yearsOfPlan(const Table& years) {
    Records rows = years.records();
    std::erase_if(rows, [](const Record& row) { return row.text("scenario") != "plan"; });
    return Table::ofRecords(years.key, years.title, years.columns, rows)
        .withColumns({key::year, key::cost, key::risk, "good", "fair", "poor", "critical", "unknown"});
}

} // namespace

Report budgetPaper(const Settings& settings, const Findings& outlook) {
    Report report{Text::tr("Budget paper"), settings.fleetTitle(), settings, outlook.asOf, outlook.names};
    addConclusion(report, std::get<QString>(outlook.result("conclusion")));
    report.blocks.emplace_back(outlook.figures);
    const bool hasPoor = std::ranges::count(outlook.charts, "poor", &Chart::key) > 0;
    addFindings(report, outlook.only({key::risk, hasPoor ? "poor" : "failures_per_year"}));
    addTable(report, outlook.table("scenarios"));
    addTable(report, byYearAndCost(outlook.table("programme")));
    addTable(report, yearsOfPlan(outlook.table("years")));
    addTable(report, outlook.table("ages"));
    report.blocks.emplace_back(Report::Heading{Text::tr("Basis of these figures")});
    addNotes(report, outlook.notes);
    addClosing(report, {outlook.method}, {pairedInputs(outlook.inputs, outlook.zone)});
    return report;
}

} // namespace remanence
