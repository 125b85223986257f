#include "core/work/plan_jobs.h"

#include "core/assessment/asset_type.h"
#include "core/work/work_list.h"

#include <cmath>
#include <numeric>
#include <ranges>

namespace remanence {
namespace {

/// Benefits are counted for so long after the plan's last year.
constexpr int yearsBeyondPlan = 15;

void pin(Job& job, int year, const char* why) {
    job.pinnedYear = year;
    job.description.set(key::pinned, why);
}

/// All findings share one cause. Work on a lesser one, such as a breather, removes no more than that one brings.
double shareOfFindings(const QString& action, const Verdict& verdict, const planning::YearHazards& hazards) {
    const double ofAll = hazards[static_cast<std::size_t>(planning::Cause::Finding)];
    const double ofOtherCauses = std::reduce(hazards.begin(), hazards.end()) - ofAll;
    std::optional<double> own;
    for (const Evidence& evidence : verdict.evidence) {
        const auto band = evidence.finding ? countedBand(*evidence.finding) : std::nullopt;
        if (band && std::ranges::any_of(evidence.work,
                                        [&action](const Proposal& each) { return each.action->key == action; })) {
            const double floor = planning::floorProbability(*band, evidence.finding->severity, verdict.limits);
            own = std::max(own.value_or(0), *band == verdict.band ? ofAll : planning::hazardOf(floor) - ofOtherCauses);
        }
    }
    return own && ofAll > 0 ? std::min(1.0, *own / ofAll) : 1;
}

double benefitOf(const Job& job, int yearOfPlan, const FleetRisk& risk, const std::vector<Exposure>& exposures) {
    double benefit = 0;
    for (const std::size_t asset : assetsServedBy(job, risk)) {
        benefit += exposures[asset].untouchedRisk() - exposures[asset].risk({{yearOfPlan, job.terms.effect}});
    }
    return benefit;
}

std::vector<Job> recommendedJobs(const FleetFile& fleet, const FleetRisk& risk, const std::vector<Exposure>& exposures,
                                 const PlanFrame& frame, Instant asOf) {
    const Zone zone = fleet.settings().zone();
    const auto yearOf = [&](std::optional<Instant> time) {
        return std::max(frame.firstYear, zone.wallClock(time.value_or(asOf)).date().year());
    };
    const ActionTable actions(fleet);
    const auto& places = risk.places;
    Records revised;
    std::ranges::transform(reviseWork(workAsOf(fleet, asOf), risk.verdicts, zone), std::back_inserter(revised),
                           &RevisedWork::record);

    std::vector<Job> jobs;
    for (const Record& work : openWork(revised)) {
        const auto place = places.find(work.text(key::asset));
        const bool isPlanners = !work.has(key::reason);
        if (place == places.end() && !isPlanners) {
            continue;
        }
        const Record asset = place == places.end() ? Record() : risk.assets[place->second];
        Job job{pinKind().keyOf(work).overlaidWith({{key::dueDate, work[key::dueDate]},
                                                    {"recommendation", work[key::id]},
                                                    {key::reason, work[key::reason]}}),
                asset.text(key::site), actions.termsOf(work.text(key::action), asset)};
        job.asset = place == places.end() ? std::nullopt : std::optional(place->second);
        job.terms.cost = work.number(key::cost).value_or(job.terms.cost);
        job.terms.costIsEntered |= work.has(key::cost);
        if (planning::Effect& effect = job.terms.effect;
            job.asset && effect.causes.count() == 1 &&
            effect.causes[static_cast<std::size_t>(planning::Cause::Finding)]) {
            effect.share *=
                shareOfFindings(work.text(key::action), risk.verdicts[*job.asset], risk.hazards[*job.asset].front());
        }
        // Work long before it can be due would waste the life that is left.
        const int soonest = yearOf(after(asOf, job.terms.leadTime));
        const int earliest = std::max(soonest, yearOf(work.time(key::dueEarliest)) - 1);
        const int dueYear = yearOf(work.time(key::dueDate));
        job.isDue = work.has(key::dueDate) && frame.holds(dueYear);
        job.lastTimelyYear = job.isDue ? std::optional(std::max(dueYear, earliest)) : std::nullopt;
        if (work.text(key::status) == "scheduled" || isPlanners) {
            pin(job, dueYear, "scheduled");
        } else if (job.terms.isTest) {
            pin(job, dueYear, "due");
        } else if (work.text(key::priority) == "urgent") {
            pin(job, std::min(soonest, frame.firstYear + frame.years - 1), "critical");
        }
        applyPin(job, fleet);
        for (int year = frame.firstYear; frame.holds(year); ++year) {
            if (year >= earliest || year == job.pinnedYear) {
                job.offers[year] = {job.terms.cost, benefitOf(job, year - frame.firstYear, risk, exposures)};
            }
        }
        leaveOutUnlessOffered(job, frame);
        jobs.push_back(std::move(job));
    }
    return jobs;
}

} // namespace

void applyPin(Job& job, const FleetFile& fleet) {
    if (const auto own = fleet.find(pinKind(), job.description)) {
        job.description.set(key::leftOut, own->flag(key::leftOut) ? "planner" : "");
        pin(job, static_cast<int>(own->number(key::year).value_or(0)), "planner");
    }
}

void leaveOutUnlessOffered(Job& job, const PlanFrame& frame) {
    const bool isOffered = job.pinnedYear ? frame.holds(*job.pinnedYear) && job.offers.contains(*job.pinnedYear)
                                          : std::ranges::any_of(std::views::keys(job.offers),
                                                                [&frame](int year) { return frame.holds(year); });
    if (!isOffered && !job.description.has(key::leftOut)) {
        job.description.set(key::leftOut, "outside");
    }
}

std::vector<std::size_t> assetsServedBy(const Job& job, const FleetRisk& risk) {
    std::vector<std::size_t> assets;
    if (job.asset) {
        assets = job.terms.replaces ? risk.parts[*job.asset] : assets;
        assets.push_back(*job.asset);
    }
    return assets;
}

std::vector<Job> assessedJobs(const FleetFile& fleet, const FleetRisk& risk, const std::vector<Exposure>& exposures,
                              const PlanFrame& frame, Instant asOf) {
    std::vector<Job> jobs = recommendedJobs(fleet, risk, exposures, frame, asOf);
    addRenewals(jobs, fleet, risk, exposures, frame, asOf);
    return jobs;
}

Exposure::Exposure(const FleetRisk& risk, std::size_t asset, const PlanFrame& frame, Instant asOf)
    : consequence(risk.verdicts[asset].consequence.value_or(0)), m_discountRate(frame.discountRate) {
    const Instant start = std::chrono::sys_days(std::chrono::year(frame.firstYear) / 1 / 1);
    const auto skipped = static_cast<std::size_t>(std::max(0.0, std::round(Years(start - asOf).count())));
    for (std::size_t year = 0; std::cmp_less(year, frame.years + yearsBeyondPlan); ++year) {
        m_hazards.push_back(risk.hazards[asset][std::min(skipped + year, FleetRisk::years - 1)]);
        // An alarm says little of the years beyond a plan.
        if (std::cmp_greater_equal(year, frame.years)) {
            m_hazards.back()[static_cast<std::size_t>(planning::Cause::Finding)] = 0;
        }
    }
    m_untouchedRisk = this->risk({});
}

double Exposure::risk(const planning::DoneWork& work) const {
    return consequence * planning::presentValue(failures(work), m_discountRate);
}

std::vector<Job> importedJobs(const FleetFile& fleet, const Records& candidates, const PlanFrame& frame) {
    std::map<QString, Record> assets;
    for (const Record& asset : fleet.records(assetKind())) {
        assets[asset.text(key::id)] = asset;
    }
    std::vector<Job> jobs;
    for (const Record& row : candidates) {
        if (const Record key = pinKind().keyOf(row); jobs.empty() || pinKind().keyOf(jobs.back().description) != key) {
            const Record& asset = assets[row.text(key::asset)];
            jobs.push_back({.description = key,
                            .site = asset.text(key::site),
                            .terms = {.costIsEntered = true,
                                      .needsOutage = true,
                                      .replaces = isReplacement(row.text(key::action), asset)}});
        }
        const auto year = static_cast<int>(row.number(key::year).value_or(0));
        jobs.back().offers[year] = {row.number(key::cost).value_or(0), row.number(key::benefit).value_or(0)};
        if (row.flag(key::pinned) && !jobs.back().pinnedYear) {
            pin(jobs.back(), year, "planner");
        }
    }
    for (Job& job : jobs) {
        applyPin(job, fleet);
        leaveOutUnlessOffered(job, frame);
    }
    return jobs;
}

} // namespace remanence
