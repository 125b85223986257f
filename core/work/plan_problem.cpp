#include "core/work/plan_problem.h"

#include "core/records/display.h"

#include <cmath>
#include <numeric>

namespace remanence {
namespace {

using planning::Candidate;
using planning::Programme;

PlanFrame frameOf(Inputs& inputs, const Records& candidates, QDate today) {
    const auto yearOf = [](const Record& row) { return row.number(key::year).value_or(0); };
    const double first = inputs.number(
        "first_year", candidates.empty() ? today.addMonths(6).year() : yearOf(std::ranges::min(candidates, {}, yearOf)),
        Standing::Illustrative);
    const double years = inputs.number(
        "years",
        candidates.empty() ? 5 : std::clamp(yearOf(std::ranges::max(candidates, {}, yearOf)) - first + 1, 1.0, 30.0),
        Standing::Illustrative);
    if (candidates.empty() && (first < today.year() - 1 || first > today.year() + 30)) {
        throw Refusal(fill(Text::tr("A plan as of %1 cannot start in %2."), today.year(), exactNumber(first)));
    }
    const auto outages = inputs.optionalNumber("outages_per_site");
    return {static_cast<int>(first),
            static_cast<int>(years),
            inputs.optionalNumber(key::budget).value_or(HUGE_VAL),
            outages ? std::optional(std::floor(*outages)) : std::nullopt,
            candidates.empty() ? inputs.number("discount_pct") / 100 : 0,
            inputs.optionalNumber(key::operatingBudget),
            candidates.empty() ? inputs.text(key::healthBand) : QString()};
}

std::vector<Candidate> competingOf(const std::vector<Job>& jobs, const FleetRisk* risk, const PlanFrame& frame) {
    std::vector<Candidate> candidates;
    std::map<QString, std::size_t> assets;
    std::map<QString, std::size_t> sites;
    for (std::size_t i = 0; i < jobs.size(); ++i) {
        const Job& job = jobs[i];
        if (job.terms.isTest || job.description.has(key::leftOut)) {
            continue;
        }
        Candidate work{.job = job.isAlternative ? i - 1 : i,
                       .replaces = job.terms.replaces && job.description.has(key::asset),
                       .pinned = job.pinnedYear.has_value(),
                       .origin = i};
        QString id = job.description.text(key::asset);
        if (job.asset) {
            // Work on a part ends with its transformer, and a new part ends no work on that.
            const std::size_t whole = job.pinnedYear ? *job.asset : risk->wholeOf(*job.asset);
            id = risk->assets[whole].text(key::id);
            work.replaces = work.replaces && whole == *job.asset;
            work.bay = risk->bayOf(*job.asset);
        }
        work.asset = assets.try_emplace(id, assets.size()).first->second;
        if (const QString site = work.bay ? risk->assets[*work.bay].text(key::site) : job.site;
            job.terms.needsOutage && !site.isEmpty()) {
            work.outageAt = sites.try_emplace(site, sites.size()).first->second;
        }
        for (const auto& [year, offer] : job.offers) {
            if (frame.holds(year) && job.pinnedYear.value_or(year) == year) {
                work.year = static_cast<std::size_t>(year - frame.firstYear);
                work.cost = offer.cost;
                work.benefit = offer.benefit;
                candidates.push_back(work);
            }
        }
    }
    return candidates;
}

/// They compete with nothing: each is done in its year.
std::vector<Candidate> testsOf(const std::vector<Job>& jobs, const PlanFrame& frame) {
    std::vector<Candidate> tests;
    for (std::size_t i = 0; i < jobs.size(); ++i) {
        if (const Job& job = jobs[i]; job.terms.isTest && !job.description.has(key::leftOut)) {
            const Job::Offer& offer = job.offers.at(*job.pinnedYear);
            tests.push_back({.job = i,
                             .year = static_cast<std::size_t>(*job.pinnedYear - frame.firstYear),
                             .cost = offer.cost,
                             .benefit = offer.benefit,
                             .pinned = true,
                             .origin = i});
        }
    }
    return tests;
}

} // namespace

const Fields& planSettings() {
    static const Fields fields = [] {
        Fields all;
        for (Field field : settingFields()) {
            if (field.key.startsWith("plan_")) {
                field.key.remove(0, 5);
                all.push_back(field.ungrouped());
            }
        }
        return all;
    }();
    return fields;
}

double Selection::benefit() const {
    return std::transform_reduce(work.begin(), work.end(), 0.0, std::plus(), std::mem_fn(&Candidate::benefit));
}

PlanProblem::PlanProblem(const FleetFile& fleet, Instant asOf, const Record& settings, const RiskSource& riskSource,
                         Progress& progress) {
    const Settings ofFleet = fleet.settings();
    Record given;
    for (const Field& field : planSettings()) {
        given.set(field.key, ofFleet.given().overlaidWith(settings)["plan_" + field.key]);
    }
    Inputs chosen(given.overlaidWith(settings), planSettings());
    Records candidates = fleet.records(candidateKind());
    const bool isImported = chosen.text(key::source, candidates.empty() ? "assessment" : "candidates") == "candidates";
    if (isImported && candidates.empty()) {
        throw Refusal(Text::tr("No candidates have been imported."));
    }
    if (!isImported) {
        candidates.clear();
    }
    frame = frameOf(chosen, candidates, ofFleet.zone().wallClock(asOf).date());
    inputs = chosen.used();
    if (isImported) {
        jobs = importedJobs(fleet, candidates, frame);
    } else {
        risk = riskSource(progress);
        for (std::size_t i = 0; i < risk->assets.size(); ++i) {
            exposures.emplace_back(*risk, i, frame, asOf);
        }
        jobs = assessedJobs(fleet, *risk, exposures, frame, asOf);
    }
    m_competing = competingOf(jobs, risk.get(), frame);
    m_tests = testsOf(jobs, frame);
}

Programme PlanProblem::programmeAt(double budget, bool coversPinned) const {
    Programme programme{m_competing, std::vector(static_cast<std::size_t>(frame.years), budget), frame.outagesPerSite};
    std::vector<double> spare = programme.budgets;
    const bool mayWait = !std::isinf(budget) || frame.outagesPerSite;
    for (Candidate& work : programme.candidates) {
        spare[work.year] -= work.pinned ? work.cost : 0;
        const auto last = jobs[work.origin].lastTimelyYear;
        if (!mayWait && !work.pinned && last && std::cmp_greater(work.year, *last - frame.firstYear)) {
            work.benefit = 0;
        }
    }
    // Without a budget of their own, tests are paid first, but never with the money that pinned work needs.
    for (const Candidate& test : m_tests) {
        const double paid = frame.operatingBudget ? 0 : std::clamp(spare[test.year], 0.0, test.cost);
        spare[test.year] -= paid;
        programme.budgets[test.year] -= paid;
    }
    for (std::size_t year = 0; coversPinned && year < spare.size(); ++year) {
        programme.budgets[year] -= std::min(0.0, spare[year]);
    }
    return programme;
}

planning::Ledger PlanProblem::withDueWork(planning::Ledger ledger) const {
    for (std::size_t i = 0; i < m_competing.size(); ++i) {
        if (jobs[m_competing[i].origin].isDue) {
            ledger.add(i);
        }
    }
    return ledger;
}

Selection PlanProblem::selectionOf(const planning::Ledger& funded) const {
    Selection selection{m_tests, std::vector<planning::DoneWork>(exposures.size())};
    std::ranges::transform(funded.chosen(), std::back_inserter(selection.work),
                           [this](std::size_t i) { return m_competing[i]; });
    // Replacements come first within a year, since they leave nothing for the rest to do.
    std::ranges::sort(selection.work, {},
                      [](const Candidate& work) { return std::tuple(work.year, !work.replaces, work.origin); });
    // Jobs on one asset may remove the same risk. Each keeps only what it adds, and is dropped if that is nothing.
    for (Candidate& work : selection.work) {
        const Job& job = jobs[work.origin];
        if (!job.asset) {
            continue;
        }
        work.benefit = 0;
        for (const std::size_t asset : assetsServedBy(job, *risk)) {
            planning::DoneWork& done = selection.done[asset];
            const Exposure& exposure = exposures[asset];
            const planning::DoneWork before = done;
            done.emplace_back(work.year, job.terms.effect);
            work.benefit += exposure.risk(before) - exposure.risk(done);
            selection.delayCosts[work.origin] +=
                exposure.riskInYear(work.year, before) - exposure.riskInYear(work.year, done);
        }
    }
    std::erase_if(selection.work, [this](const Candidate& work) {
        return !work.pinned && !jobs[work.origin].isDue && work.benefit < 1e-6;
    });
    return selection;
}

std::optional<Selection> PlanProblem::solve(const Programme& programme, const planning::Effort& effort) const {
    const auto found = optimise(programme, effort);
    const auto* solved = std::get_if<planning::Solution>(&found);
    return solved != nullptr ? std::optional(selectionOf(withDueWork(solved->work))) : std::nullopt;
}

Record PlanProblem::rowOf(const Candidate& work, const Selection& selection) const {
    const Job& job = jobs[work.origin];
    const int year = frame.firstYear + static_cast<int>(work.year);
    Record row = job.description.overlaidWith(
        {{key::year, countValue(year)}, {key::cost, work.cost}, {key::benefit, work.benefit}});
    if (const auto offer = job.offers.find(year); offer != job.offers.end() && isKnown(offer->second.reason)) {
        row.set(key::reason, offer->second.reason);
    }
    if (selection.delayCosts.contains(work.origin) && !job.terms.isTest) {
        row.set(key::delayCost, selection.delayCosts.at(work.origin));
    } else if (!risk && job.offers.contains(year + 1)) {
        row.set(key::delayCost, job.offers.at(year).benefit - job.offers.at(year + 1).benefit);
    }
    return row;
}

Records PlanProblem::yearsOf(const std::vector<Candidate>& work) const {
    std::vector<double> capital(static_cast<std::size_t>(frame.years));
    std::vector<double> operating(capital.size());
    for (const Candidate& each : work) {
        (jobs[each.origin].terms.isTest ? operating : capital)[each.year] += each.cost;
    }
    Records years;
    for (std::size_t year = 0; year < capital.size(); ++year) {
        years.push_back({{key::year, frame.firstYear + static_cast<double>(year)},
                         {key::budget, std::isinf(frame.budget) ? Value() : Value(frame.budget)},
                         {key::cost, capital[year] + operating[year]},
                         {key::capitalCost, capital[year]},
                         {key::operatingCost, operating[year]}});
    }
    return years;
}

std::vector<std::pair<double, double>> PlanProblem::totalsWith(const std::vector<planning::DoneWork>& done) const {
    std::vector<std::pair<double, double>> sums(static_cast<std::size_t>(frame.years));
    for (std::size_t asset = 0; asset < exposures.size(); ++asset) {
        const std::vector<double> failures = exposures[asset].failures(done[asset]);
        for (std::size_t year = 0; year < sums.size(); ++year) {
            sums[year].first += failures[year];
            sums[year].second += failures[year] * exposures[asset].consequence;
        }
    }
    return sums;
}

} // namespace remanence
