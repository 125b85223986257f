#include "core/work/work_plan.h"

#include "core/engines/numerics/parallel.h"
#include "core/records/display.h"

#include <cmath>

namespace remanence {
namespace {

using planning::Candidate;
using planning::Programme;
using planning::Rule;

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
        if (const Record& job = jobs[each.origin].description; each.pinned && isInvolved) {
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
                                         year, jobs[last.origin].site, listed(names))};
    }
    return {"work_after_replacement",
            fill(Text::tr("There is no plan: work is pinned after its asset's replacement. It is %1."), listed(names))};
}

/// Replaces by age alone, with the money that the plan spends, as it comes.
std::vector<planning::DoneWork> oldestFirst(const FleetRisk& risk, const ActionTable& actions, const Records& years) {
    std::multimap<Instant, std::size_t> byAge;
    for (std::size_t i = 0; i < risk.assets.size(); ++i) {
        if (const auto commissioned = risk.assets[i].time(key::commissioned); commissioned && risk.wholeOf(i) == i) {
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
            for (const std::size_t asset : assetsServedBy({.terms = terms, .asset = next->second}, risk)) {
                done[asset].emplace_back(year, terms.effect);
            }
        }
    }
    return done;
}

void addRisk(Records& years, const QString& policy, const std::vector<std::pair<double, double>>& totals) {
    for (std::size_t year = 0; year < years.size(); ++year) {
        years[year].set("failures_" + policy, totals[year].first);
        years[year].set("risk_" + policy, totals[year].second);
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

void addWork(WorkPlan& plan, const Selection& chosen, const PlanProblem& problem, const planning::Ledger& ledger) {
    const std::vector<Job>& jobs = problem.jobs;
    std::vector<bool> isChosen(jobs.size());
    for (const Candidate& work : chosen.work) {
        isChosen[work.job] = isChosen[work.origin] = true;
        plan.work.push_back(problem.rowOf(work, chosen));
    }
    plan.years = problem.yearsOf(chosen.work);
    // A job is explained by the candidate that came nearest to being taken.
    std::vector<std::optional<Rule>> obstacles(jobs.size());
    for (std::size_t i = 0; i < ledger.programme().candidates.size(); ++i) {
        const Candidate& work = ledger.programme().candidates[i];
        obstacles[work.origin] = std::max(
            obstacles[work.origin], work.benefit > 0 || jobs[work.origin].isDue ? ledger.obstacle(i) : std::nullopt);
    }
    for (std::size_t i = 0; i < jobs.size(); ++i) {
        if (const Job& job = jobs[i]; !isChosen[i] && !(job.isAlternative && isChosen[i - 1])) {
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
void addOtherBudgets(WorkPlan& plan, const PlanProblem& problem, double budget, Progress& progress) {
    constexpr std::array factors{0.25, 0.5, 0.75, 1.5, 2.0};
    std::array<std::optional<double>, factors.size()> benefits;
    numerics::inParallel(factors.size(), numerics::usualThreads(), [&](std::size_t i, unsigned /*thread*/) {
        const auto found = problem.solve(problem.programmeAt(factors.at(i) * budget),
                                         {0.05, 0.05, [&](double) { progress.report(i, factors.size()); }});
        benefits.at(i) = found ? std::optional(found->benefit()) : std::nullopt;
    });
    for (std::size_t i = 0; i < factors.size(); ++i) {
        if (benefits.at(i)) {
            plan.benefitByBudget.emplace_back(factors.at(i) * budget, *benefits.at(i));
        }
    }
}

} // namespace

void addCaveats(WorkPlan& plan, const PlanProblem& problem) {
    const PlanFrame& frame = problem.frame;
    const std::vector<Job>& jobs = problem.jobs;
    const FleetRisk* risk = problem.risk.get();
    if (std::isinf(frame.budget)) {
        plan.notes.push_back(
            {"no_budget", Text::tr("No budget is set, so all work is planned that is due, pays for "
                                   "itself or renews an asset that has reached the chosen health band.")});
    }
    if (std::ranges::any_of(plan.years, [&frame](const Record& year) {
            return frame.operatingBudget ? year.number(key::operatingCost) > *frame.operatingBudget + 0.5
                                         : year.number(key::cost) > frame.budget + 0.5;
        })) {
        plan.notes.push_back(
            {"tests_over_budget",
             Text::tr("Tests that are due take a year over its budget. They are planned all the same.")});
    }
    if (std::ranges::any_of(jobs, [](const Job& job) { return !job.terms.costIsEntered; })) {
        plan.notes.push_back(
            {"illustrative_costs",
             Text::tr("Some costs are illustrative: rough figures in euros. Enter your own under Costs.")});
    }
    if (risk == nullptr) {
        plan.notes.push_back(
            {"imported_candidates",
             Text::tr("Costs and benefits are those that were imported, so no risk by year is given.")});
        return;
    }
    plan.notes.push_back(
        {"illustrative_effects",
         Text::tr("Unless you have entered them, the effects of work and the costs of failure are illustrative. "
                  "Benefits serve to rank the work, and are not a forecast of savings.")});
    if (const auto count = std::ranges::count(risk->verdicts, planning::Band::Unknown, &Verdict::band); count > 0) {
        plan.notes.push_back(
            {"unknown_assets", Text::tr("%n asset(s) of unknown condition, counted by age alone or not at all.",
                                        nullptr, asCount(count))});
    }
    plan.notes.insert(plan.notes.end(), risk->importance.notes.begin(), risk->importance.notes.end());
    appendInputs(plan.inputs, risk->importance.inputs);
}

WorkPlan makePlan(const FleetFile& fleet, Instant asOf, const Record& settings, const RiskSource& riskSource,
                  Progress& progress) {
    Progress assessing(progress, 0, 0.5);
    const PlanProblem problem(fleet, asOf, settings, riskSource, assessing);
    const PlanFrame& frame = problem.frame;
    const Programme programme = problem.programmeAt(frame.budget);
    const auto found =
        optimise(programme, {.report = [&progress](double share) { progress.report(0.5 + 0.3 * share); }});
    WorkPlan plan{.summary = {{key::asOf, asOf}}, .inputs = problem.inputs};
    if (const auto* conflict = std::get_if<planning::Conflict>(&found)) {
        // The pinned work is still listed, so that the planner can move it.
        std::vector<Candidate> pinned;
        std::ranges::copy_if(programme.candidates, std::back_inserter(pinned), &Candidate::pinned);
        addWork(plan, {.work = pinned}, problem, planning::Ledger(programme));
        std::erase_if(plan.work, [](const Record& work) { return work.has(key::leftOut); });
        plan.notes = {conflictNote(*conflict, programme, problem.jobs, frame)};
        return plan;
    }
    const auto& best = std::get<planning::Solution>(found);
    const planning::Ledger funded = problem.withDueWork(best.work);
    const Selection chosen = problem.selectionOf(funded);
    plan.summary.set(key::gap, best.gap());
    addWork(plan, chosen, problem, funded);
    if (problem.risk) {
        addRisk(plan.years, "no_work", problem.totalsWith(std::vector<planning::DoneWork>(problem.exposures.size())));
        addRisk(plan.years, "oldest_first",
                problem.totalsWith(oldestFirst(*problem.risk, ActionTable(fleet), plan.years)));
        addRisk(plan.years, "plan", problem.totalsWith(chosen.done));
    }
    const auto costOf = [](const Record& year) { return *year.number(key::cost); };
    if (const double budget =
            std::isinf(frame.budget) ? costOf(std::ranges::max(plan.years, {}, costOf)) : frame.budget;
        budget > 0) {
        Progress comparing(progress, 0.8, 1);
        plan.benefitByBudget = {{budget, chosen.benefit()}};
        addOtherBudgets(plan, problem, budget, comparing);
        std::ranges::sort(plan.benefitByBudget);
    }
    addCaveats(plan, problem);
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
              fill(Text::tr("This is the plan “%1”, as %2 approved it on %3. Later data does not change it."), name,
                   summary->text(key::author), showDate(summary->time(key::frozenOn).value_or(Instant()), zone))}}};
}

} // namespace remanence
