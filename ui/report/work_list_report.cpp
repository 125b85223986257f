#include "core/work/work_table.h"
#include "ui/report/sections.h"

#include <ranges>

namespace remanence {
namespace {

/// Each site's jobs under the mark of their urgency, the busiest site first.
Bars jobsBySite(const Table& jobs, const AssetNames& names) {
    std::map<QString, Bars::Bar> sites;
    const Choices& urgencies = fieldOf(jobs.columns, "urgency").choices;
    for (const Record& job : jobs.records()) {
        const QString site = names.siteOf(job.text(key::asset));
        Bars::Bar& bar =
            sites.try_emplace(site, Bars::Bar{site.isEmpty() ? Text::tr("No site") : site, 0}).first->second;
        const QString mark = std::ranges::find(urgencies, job.text("urgency"), &Choice::key)->mark;
        const QString part = mark.isEmpty() ? "unknown" : mark;
        ++bar.value;
        bar.byBand.set(part, bar.byBand.number(part).value_or(0) + 1);
    }
    Bars bars{"sites", Text::tr("Jobs by site, marked by urgency"), Field::number("jobs", {})};
    std::ranges::copy(std::views::values(sites), std::back_inserter(bars.bars));
    std::ranges::stable_sort(bars.bars, std::greater(), &Bars::Bar::value);
    bars.bars.resize(std::min<std::size_t>(bars.bars.size(), 12));
    return bars;
}

} // namespace

Report workList(const FleetState& state, const Records& work, const QString& caveat) {
    Report report{Text::tr("Work list"), state.settings.fleetTitle(), state.settings, state.asOf, state.names};
    Table jobs = workTable(work, state.asOf, state.settings.zone(),
                           {"urgency", key::asset, key::action, key::reason, key::dueDate, key::scheduledDate,
                            key::status, "owner", "work_order", key::id});
    jobs.title = Text::tr("Jobs");
    addConclusion(report, summaryOfWork(work, state.asOf, state.settings.zone()));
    if (!caveat.isEmpty()) {
        addNotes(report, {{"caveat", caveat}});
    }
    if (!work.empty()) {
        report.blocks.emplace_back(jobsBySite(jobs, state.names));
        // The crew's own system knows an asset by its id.
        jobs = jobs.named(state.names);
        std::ranges::for_each(jobs.columns, [](Field& column) { column.isAdvanced = false; });
        addTable(report, jobs);
    }
    report.blocks.emplace_back(Report::Signatures());
    return report;
}

} // namespace remanence
