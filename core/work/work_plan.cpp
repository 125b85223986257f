#include "core/work/work_plan.h"

#include "core/engines/numerics/parallel.h"
#include "core/engines/planning/optimiser.h"
#include "core/records/display.h"
#include "core/work/plan_jobs.h"

#include <cmath>
#include <numeric>

namespace remanence {
namespace {

using planning::Candidate;
using planning::Programme;
using planning::Rule;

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
    return {static_cast<int>(first), static_cast<int>(years), inputs.optionalNumber(key::budget).value_or(HUGE_VAL),
            outages ? std::optional(std::floor(*outages)) : std::nullopt,
            candidates.empty() ? inputs.number("discount_pct") / 100 : 0};
}

Programme programmeOf(const std::vector<Job>& jobs, const PlanFrame& frame) {
    Programme programme{{}, std::vector(static_cast<std::size_t>(frame.years), frame.budget), frame.outagesPerSite};
    std::map<QString, std::size_t> assets;
    std::map<QString, std::size_t> sites;
    for (std::size_t i = 0; i < jobs.size(); ++i) {
        const Job& job = jobs[i];
        if (job.terms.isTest) {
            continue;
        }
        const std::size_t asset = assets.try_emplace(job.description.text(key::asset), assets.size()).first->second;
        const auto outageAt = job.terms.needsOutage && !job.site.isEmpty()
                                  ? std::optional(sites.try_emplace(job.site, sites.size()).first->second)
                                  : std::nullopt;
        for (const auto& [year, offer] : job.offers) {
            if (frame.holds(year) && job.pinnedYear.value_or(year) == year && !job.description.has(key::leftOut)) {
                programme.candidates.push_back({asset, i, static_cast<std::size_t>(year - frame.firstYear), offer.cost,
                                                offer.benefit, job.terms.replaces && job.description.has(key::asset),
                                                outageAt, job.pinnedYear.has_value()});
            }
        }
    }
    return programme;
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
                             .pinned = true});
        }
    }
    return tests;
}

/// Tests are paid first, but never with the money that pinned work needs.
Programme afterTests(Programme programme, const std::vector<Candidate>& tests) {
    std::vector<double> spare = programme.budgets;
    for (const Candidate& work : programme.candidates) {
        spare[work.year] -= work.pinned ? work.cost : 0;
    }
    for (const Candidate& test : tests) {
        const double paid = std::clamp(spare[test.year], 0.0, test.cost);
        spare[test.year] -= paid;
        programme.budgets[test.year] -= paid;
    }
    return programme;
}

/// The optimiser passes over work that removes little or no risk, even where it is due and there is money for it.
planning::Ledger withDueWork(planning::Ledger ledger, const std::vector<Job>& jobs) {
    const std::vector<Candidate>& candidates = ledger.programme().candidates;
    for (std::size_t i = 0; i < candidates.size(); ++i) {
        if (jobs[candidates[i].job].isDue) {
            ledger.add(i);
        }
    }
    return ledger;
}

Note conflictNote(const planning::Conflict& conflict, const Programme& programme, const std::vector<Job>& jobs,
                  const PlanFrame& frame) {
    const Candidate& last = programme.candidates[conflict.candidate];
    QStringList names;
    double cost = 0;
    for (const Candidate& each : programme.candidates) {
        const bool isInvolved =
            conflict.rule == Rule::NothingAfterReplacement
                ? each.asset == last.asset
                : each.year == last.year && (conflict.rule == Rule::Budget || each.outageAt == last.outageAt);
        if (const Record& job = jobs[each.job].description; each.pinned && isInvolved) {
            names << fill(Text::tr("%1 (%2)"), job.text(key::asset),
                          lowerFirst(showValue(pinKind().field(key::action), job[key::action], {})));
            cost += each.cost;
        }
    }
    const int year = frame.firstYear + static_cast<int>(last.year);
    if (conflict.rule == Rule::Budget) {
        return {"budget_too_small", fill(Text::tr("There is no plan: the work pinned to %1 costs %2, and the budget is "
                                                  "%3. It is %4. Raise the budget, or move some of it."),
                                         year, showNumber(cost, 0), showNumber(frame.budget, 0), listed(names))};
    }
    if (conflict.rule == Rule::Outages) {
        return {"too_many_outages", fill(Text::tr("There is no plan: the work pinned to %1 takes more outages at "
                                                  "%2 than are allowed. It is %3."),
                                         year, jobs[last.job].site, listed(names))};
    }
    return {"work_after_replacement",
            fill(Text::tr("There is no plan: work is pinned after its asset's replacement. It is %1."), listed(names))};
}

/// With the work in `chosen`. Replacements come first within a year, since they leave nothing for the rest to do.
std::vector<Candidate> inOrder(const planning::Ledger& ledger, std::vector<Candidate> chosen) {
    std::ranges::transform(ledger.chosen(), std::back_inserter(chosen),
                           [&ledger](std::size_t i) { return ledger.programme().candidates[i]; });
    std::ranges::sort(chosen, {},
                      [](const Candidate& work) { return std::tuple(work.year, !work.replaces, work.job); });
    return chosen;
}

/// Jobs on one asset may remove the same risk. Each keeps only what it adds, and is dropped if that is nothing.
std::vector<planning::DoneWork> settleOverlaps(std::vector<Candidate>& chosen, const std::vector<Job>& jobs,
                                               const std::vector<Exposure>& exposures) {
    std::vector<planning::DoneWork> done(exposures.size());
    for (Candidate& work : chosen) {
        if (const auto asset = jobs[work.job].asset) {
            const double before = exposures[*asset].risk(done[*asset]);
            done[*asset].emplace_back(work.year, jobs[work.job].terms.effect);
            work.benefit = before - exposures[*asset].risk(done[*asset]);
        }
    }
    std::erase_if(
        chosen, [&jobs](const Candidate& work) { return !work.pinned && !jobs[work.job].isDue && work.benefit <= 0; });
    return done;
}

/// Replaces by age alone, with the money that the plan spends, as it comes.
std::vector<planning::DoneWork> oldestFirst(const FleetRisk& risk, const ActionTable& actions, const Records& years) {
    std::multimap<Instant, std::size_t> byAge;
    for (std::size_t i = 0; i < risk.assets.size(); ++i) {
        if (const auto commissioned = risk.assets[i].time(key::commissioned)) {
            byAge.emplace(*commissioned, i);
        }
    }
    std::vector<planning::DoneWork> done(risk.assets.size());
    double money = 0;
    auto next = byAge.begin();
    for (std::size_t year = 0; year < years.size(); ++year) {
        for (money += *years[year].number(key::cost); next != byAge.end(); ++next) {
            const ActionTerms terms = actions.replacementOf(risk.assets[next->second]);
            if (terms.cost > money) {
                break;
            }
            money -= terms.cost;
            done[next->second].emplace_back(year, terms.effect);
        }
    }
    return done;
}

void addRisk(Records& years, const QString& policy, const std::vector<Exposure>& exposures,
             const std::vector<planning::DoneWork>& done) {
    std::vector<std::pair<double, double>> sums(years.size());
    for (std::size_t asset = 0; asset < exposures.size(); ++asset) {
        const std::vector<double> failures = exposures[asset].failures(done[asset]);
        for (std::size_t year = 0; year < years.size(); ++year) {
            sums[year] = {sums[year].first + failures[year],
                          sums[year].second + failures[year] * exposures[asset].consequence};
        }
    }
    for (std::size_t year = 0; year < years.size(); ++year) {
        years[year].set("failures_" + policy, sums[year].first);
        years[year].set("risk_" + policy, sums[year].second);
    }
}

/// The key of why a job is left out.
const char* omissionBy(std::optional<Rule> obstacle) {
    if (!obstacle) {
        return "no_benefit";
    }
    if (obstacle == Rule::Budget) {
        return "budget";
    }
    return obstacle == Rule::Outages ? "outages" : "replaced";
}

void addWork(WorkPlan& plan, const std::vector<Candidate>& chosen, const std::vector<Job>& jobs,
             const planning::Ledger& ledger, const PlanFrame& frame) {
    std::vector<double> costs(static_cast<std::size_t>(frame.years));
    std::vector<bool> isChosen(jobs.size());
    for (const Candidate& work : chosen) {
        isChosen[work.job] = true;
        costs[work.year] += work.cost;
        plan.work.push_back(
            jobs[work.job].description.overlaidWith({{key::year, frame.firstYear + static_cast<double>(work.year)},
                                                     {key::cost, work.cost},
                                                     {key::benefit, work.benefit}}));
    }
    for (const double cost : costs) {
        plan.years.push_back({{key::year, frame.firstYear + static_cast<double>(plan.years.size())},
                              {key::budget, std::isinf(frame.budget) ? Value() : Value(frame.budget)},
                              {key::cost, cost}});
    }
    // A job is explained by the candidate that came nearest to being taken.
    std::vector<std::optional<Rule>> obstacles(jobs.size());
    for (std::size_t i = 0; i < ledger.programme().candidates.size(); ++i) {
        const Candidate& work = ledger.programme().candidates[i];
        obstacles[work.job] =
            std::max(obstacles[work.job], work.benefit > 0 || jobs[work.job].isDue ? ledger.obstacle(i) : std::nullopt);
    }
    for (std::size_t i = 0; i < jobs.size(); ++i) {
        if (const Job& job = jobs[i]; !isChosen[i]) {
            const char* why = omissionBy(obstacles[i]);
            const auto best =
                std::ranges::max_element(job.offers, {}, [](const auto& offer) { return offer.second.benefit; });
            const bool isOffered = best != job.offers.end();
            plan.work.push_back(Record{{"left_out", why},
                                       {key::cost, isOffered ? best->second.cost : job.terms.cost},
                                       {key::benefit, isOffered ? Value(best->second.benefit) : Value()}}
                                    .overlaidWith(job.description));
        }
    }
}

/// With little patience, since a curve needs no proof.
void addOtherBudgets(WorkPlan& plan, const Programme& programme, const std::vector<Candidate>& tests, double budget,
                     const std::function<double(const planning::Ledger&)>& benefitOf, Progress& progress) {
    constexpr std::array factors{0.25, 0.5, 0.75, 1.5, 2.0};
    std::array<std::optional<double>, factors.size()> benefits;
    numerics::inParallel(factors.size(), numerics::usualThreads(), [&](std::size_t i, unsigned /*thread*/) {
        Programme other = programme;
        std::ranges::fill(other.budgets, factors.at(i) * budget);
        other = afterTests(std::move(other), tests);
        const auto found = optimise(other, {0.05, 0.05, [&](double) { progress.report(i, factors.size()); }});
        const auto* solved = std::get_if<planning::Solution>(&found);
        benefits.at(i) = solved != nullptr ? std::optional(benefitOf(solved->work)) : std::nullopt;
    });
    for (std::size_t i = 0; i < factors.size(); ++i) {
        if (benefits.at(i)) {
            plan.benefitByBudget.emplace_back(factors.at(i) * budget, *benefits.at(i));
        }
    }
}

void addCaveats(WorkPlan& plan, const std::vector<Job>& jobs, const FleetRisk* risk, const PlanFrame& frame) {
    if (std::isinf(frame.budget)) {
        plan.notes.push_back(
            {"no_budget", Text::tr("No budget is set, so all work that is due or removes risk is planned.")});
    }
    if (std::ranges::any_of(plan.years,
                            [&frame](const Record& year) { return year.number(key::cost) > frame.budget + 0.5; })) {
        plan.notes.push_back(
            {"tests_over_budget",
             Text::tr("Tests that are due take a year over its budget. They are planned all the same.")});
    }
    if (const auto count = std::ranges::count_if(jobs, [](const Job& job) { return !job.terms.costIsEntered; });
        count > 0) {
        plan.notes.push_back(
            {"illustrative_costs",
             Text::tr("%n job(s) with an illustrative cost, of the order of euros. Enter your own under Costs.",
                      nullptr, asCount(count))});
    }
    if (risk == nullptr) {
        plan.notes.push_back(
            {"imported_candidates",
             Text::tr("Costs and benefits are those that were imported, so no risk by year is given.")});
        return;
    }
    plan.notes.push_back(
        {"illustrative_effects", Text::tr("Unless you have entered them, the effects of work and the costs of failure "
                                          "are illustrative. Benefits rank the work; they are no forecast.")});
    if (const auto count = std::ranges::count(risk->verdicts, planning::Band::Unknown, &Verdict::band); count > 0) {
        plan.notes.push_back(
            {"unknown_assets", Text::tr("%n asset(s) of unknown condition, counted by age alone or not at all.",
                                        nullptr, asCount(count))});
    }
    plan.notes.insert(plan.notes.end(), risk->notes.begin(), risk->notes.end());
    appendInputs(plan.inputs, risk->inputs);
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

WorkPlan makePlan(const FleetFile& fleet, Instant asOf, const Record& settings, const RiskSource& riskSource,
                  Progress& progress) {
    const Settings ofFleet = fleet.settings();
    Record given;
    for (const Field& field : planSettings()) {
        given.set(field.key, ofFleet.given().overlaidWith(settings)["plan_" + field.key]);
    }
    Inputs inputs(given.overlaidWith(settings), planSettings());
    Records candidates = fleet.records(candidateKind());
    const bool isImported = inputs.text(key::source, candidates.empty() ? "assessment" : "candidates") == "candidates";
    if (isImported && candidates.empty()) {
        throw Refusal(Text::tr("No candidates have been imported."));
    }
    if (!isImported) {
        candidates.clear();
    }
    const PlanFrame frame = frameOf(inputs, candidates, ofFleet.zone().wallClock(asOf).date());
    Progress assessing(progress, 0, 0.5);
    const auto risk = isImported ? nullptr : riskSource(assessing);
    const std::vector<Job> jobs =
        isImported ? importedJobs(fleet, candidates, frame) : recommendedJobs(fleet, *risk, frame, asOf);
    std::vector<Exposure> exposures;
    if (risk) {
        for (std::size_t i = 0; i < risk->assets.size(); ++i) {
            exposures.emplace_back(*risk, i, frame, asOf);
        }
    }

    const std::vector<Candidate> tests = testsOf(jobs, frame);
    const Programme programme = afterTests(programmeOf(jobs, frame), tests);
    const auto found =
        optimise(programme, {.report = [&progress](double share) { progress.report(0.5 + 0.3 * share); }});
    WorkPlan plan{.summary = {{key::asOf, asOf}}, .inputs = inputs.used()};
    if (const auto* conflict = std::get_if<planning::Conflict>(&found)) {
        // The pinned work is still listed, so that the planner can move it.
        std::vector<Candidate> pinned;
        std::ranges::copy_if(programme.candidates, std::back_inserter(pinned), &Candidate::pinned);
        addWork(plan, pinned, jobs, planning::Ledger(programme), frame);
        std::erase_if(plan.work, [](const Record& work) { return work.has(key::leftOut); });
        plan.notes = {conflictNote(*conflict, programme, jobs, frame)};
        return plan;
    }
    const auto& best = std::get<planning::Solution>(found);
    const planning::Ledger funded = withDueWork(best.work, jobs);
    std::vector<Candidate> chosen = inOrder(funded, tests);
    const auto done = settleOverlaps(chosen, jobs, exposures);
    plan.summary.set(key::gap, best.gap());
    addWork(plan, chosen, jobs, funded, frame);
    if (risk) {
        addRisk(plan.years, "no_work", exposures, std::vector<planning::DoneWork>(exposures.size()));
        addRisk(plan.years, "oldest_first", exposures, oldestFirst(*risk, ActionTable(fleet), plan.years));
        addRisk(plan.years, "plan", exposures, done);
    }
    const auto benefitOf = [&](const planning::Ledger& ledger) {
        std::vector<Candidate> work = inOrder(withDueWork(ledger, jobs), tests);
        settleOverlaps(work, jobs, exposures);
        return std::transform_reduce(work.begin(), work.end(), 0.0, std::plus(), std::mem_fn(&Candidate::benefit));
    };
    const auto costOf = [](const Record& year) { return *year.number(key::cost); };
    if (const double budget =
            std::isinf(frame.budget) ? costOf(std::ranges::max(plan.years, {}, costOf)) : frame.budget;
        budget > 0) {
        Progress comparing(progress, 0.8, 1);
        plan.benefitByBudget = {{budget, benefitOf(best.work)}};
        addOtherBudgets(plan, programme, tests, budget, benefitOf, comparing);
        std::ranges::sort(plan.benefitByBudget);
    }
    addCaveats(plan, jobs, risk.get(), frame);
    return plan;
}

WorkPlan frozenPlan(const FleetFile& fleet, const QString& name) {
    const Record key{{"plan", name}};
    const auto summary = fleet.find(frozenPlanKind(), key);
    if (!summary) {
        throw Refusal(fill(Text::tr("There is no approved plan “%1”."), shortened(name)));
    }
    const Zone zone = fleet.settings().zone();
    return {*summary,
            fleet.records(frozenWorkKind(), key),
            fleet.records(frozenYearKind(), key),
            {},
            {{"frozen",
              fill(Text::tr("This is the plan “%1”, as %2 froze it on %3. It does not follow later data."), name,
                   summary->text(key::author), showDate(summary->time(key::frozenOn).value_or(Instant()), zone))}}};
}

} // namespace remanence
