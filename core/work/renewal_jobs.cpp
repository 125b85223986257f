#include "core/assessment/proposals.h"
#include "core/assets/health/health.h"
#include "core/work/plan_jobs.h"

#include <cmath>

namespace remanence {
namespace {

const Wording scoreReached{"score_reached",
                           QT_TRANSLATE_NOOP("Text", "It is {age} years old in {when}; age and lasting wear then give "
                                                     "a health score of {score_times}, where 10 is the end of life")};
const Wording paysBack{"pays_back", QT_TRANSLATE_NOOP("Text", "This removes more risk than it costs")};

class Renewals {
public:
    Renewals(const std::vector<Job>& recommended, const FleetFile& fleet, const FleetRisk& risk,
             const std::vector<Exposure>& exposures, const PlanFrame& frame, Instant asOf)
        : m_fleet(&fleet), m_risk(&risk), m_exposures(&exposures), m_frame(&frame), m_asOf(asOf),
          m_zone(fleet.settings().zone()), m_actions(fleet), m_due(exposures.size()) {
        for (const Job& job : recommended) {
            if (job.asset && job.isDue && !job.terms.isTest && !job.description.has(key::leftOut)) {
                m_due[*job.asset].emplace_back(job.pinnedYear.value_or(job.offers.begin()->first) - frame.firstYear,
                                               job.terms.effect);
            }
        }
    }

    /// Empty where it is offered in no year.
    [[nodiscard]] std::optional<Job> jobFor(std::size_t place, const Action& action) const {
        const Record& asset = m_risk->assets[place];
        Job job{.description = {{key::asset, asset[key::id]}, {key::action, action.key}},
                .site = asset.text(key::site),
                .terms = m_actions.termsOf(action.key, asset),
                .asset = place};
        // A type without a price for it has no such work.
        if (job.terms.cost <= 0 && !job.terms.costIsEntered) {
            return std::nullopt;
        }
        applyPin(job, *m_fleet);
        const int soonest = m_zone.wallClock(after(m_asOf, job.terms.leadTime)).date().year();
        const std::vector<double> before = yearlyRiskWith(job, std::nullopt);
        for (int year = m_frame->firstYear; m_frame->holds(year); ++year) {
            const auto yearOfPlan = static_cast<std::size_t>(year - m_frame->firstYear);
            std::vector<double> removed = yearlyRiskWith(job, yearOfPlan);
            std::ranges::transform(before, removed, removed.begin(), std::minus());
            const double benefit = planning::presentValue(removed, m_frame->discountRate);
            // Until a year's risk passes the interest on its cost, it pays more to wait.
            const bool pays = benefit > job.terms.cost && removed[yearOfPlan] > m_frame->discountRate * job.terms.cost;
            const auto reason = year >= soonest && benefit > 0 ? reasonIn(job, year, pays) : std::nullopt;
            if (reason && !job.description.has(key::reason)) {
                job.description.set(key::reason, reason->encode());
            }
            if (reason || year == job.pinnedYear) {
                job.offers[year] = {job.terms.cost, benefit, reason ? Value(reason->encode()) : Value()};
            }
        }
        leaveOutUnlessOffered(job, *m_frame);
        return job.offers.empty() ? std::nullopt : std::optional(job);
    }

private:
    /// With the work that is due anyway. A finding or a worn mechanism has its own remedy, and argues for no renewal.
    [[nodiscard]] std::vector<double> yearlyRiskWith(const Job& job, std::optional<std::size_t> yearOfPlan) const {
        planning::Effect effect = job.terms.effect;
        for (const auto cause : {planning::Cause::Finding, planning::Cause::Mechanism, planning::Cause::Chamber}) {
            effect.causes.reset(static_cast<std::size_t>(cause));
        }
        std::vector<double> sums;
        for (const std::size_t asset : assetsServedBy(job, *m_risk)) {
            planning::DoneWork done = m_due[asset];
            if (yearOfPlan) {
                done.emplace_back(*yearOfPlan, effect);
            }
            const Exposure& exposure = (*m_exposures)[asset];
            const std::vector<double> failures = exposure.failures(done);
            sums.resize(failures.size());
            std::ranges::transform(sums, failures, sums.begin(),
                                   [&exposure](double sum, double each) { return sum + each * exposure.consequence; });
        }
        return sums;
    }

    [[nodiscard]] std::optional<Reason> reasonIn(const Job& job, int year, bool pays) const {
        if (const auto& health = m_risk->verdicts[*job.asset].healthScore; health && job.terms.replaces) {
            const Instant start = std::max(m_asOf, m_zone.fromWallClock(QDate(year, 1, 1)));
            const double score = health->lasting.after(Years(start - m_asOf).count());
            const Years age = start - m_risk->assets[*job.asset].time(key::commissioned).value_or(start);
            if (const QString band = QString::fromStdString(cnaimTables().bandText({}, "health_band", score));
                band >= m_frame->renewalBand) {
                return Reason(scoreReached, {{"age", std::round(age.count())},
                                             {"score_times", score},
                                             {"when", QString::number(year)},
                                             {"health", band}});
            }
        }
        return pays ? std::optional(Reason(paysBack)) : std::nullopt;
    }

    const FleetFile* m_fleet;
    const FleetRisk* m_risk;
    const std::vector<Exposure>* m_exposures;
    const PlanFrame* m_frame;
    Instant m_asOf;
    Zone m_zone;
    ActionTable m_actions;
    /// By asset.
    std::vector<planning::DoneWork> m_due;
};

} // namespace

void addRenewals(std::vector<Job>& jobs, const FleetFile& fleet, const FleetRisk& risk,
                 const std::vector<Exposure>& exposures, const PlanFrame& frame, Instant asOf) {
    std::vector<std::optional<int>> offeredFrom(risk.assets.size());
    for (const Job& job : jobs) {
        if (job.asset && (job.terms.replaces || job.description.text(key::action) == refurbish.key) &&
            job.description.text(key::leftOut) != "outside") {
            offeredFrom[*job.asset] = job.offers.empty() ? frame.firstYear : job.offers.begin()->first;
        }
    }
    const Renewals renewals(jobs, fleet, risk, exposures, frame, asOf);
    // A part waits for its transformer, where that is offered within so many years of it.
    constexpr int partWaitsYears = 10;
    for (const bool isOfParts : {false, true}) {
        for (std::size_t place = 0; place < risk.assets.size(); ++place) {
            const std::size_t whole = risk.wholeOf(place);
            if ((whole != place) != isOfParts || offeredFrom[place] ||
                risk.assets[place].text(key::status) == "spare") {
                continue;
            }
            const auto waits = [&, wholeFrom = offeredFrom[whole]](const Job& job) {
                return wholeFrom && *wholeFrom <= job.offers.begin()->first + partWaitsYears;
            };
            if (auto job = renewals.jobFor(place, replaceUnit); job && !waits(*job)) {
                offeredFrom[place] = job->offers.begin()->first;
                jobs.push_back(std::move(*job));
            }
            if (auto job = renewals.jobFor(place, refurbish); job && !waits(*job)) {
                job->isAlternative = offeredFrom[place] && !(job->pinnedYear && jobs.back().pinnedYear);
                jobs.push_back(std::move(*job));
            }
        }
    }
}

} // namespace remanence
