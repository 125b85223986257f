#include "core/assessment/proposals.h"

#include <cmath>

namespace remanence {
namespace {

using planning::Band;
using planning::Priority;

constexpr Years overloadMemory{1};
/// How long the oil is watched after an inspection, before the same fault is raised again.
constexpr Days timeToCoolDown{7};

/// In steps of 5 K or 0.1 per unit above the lowest limit.
int severityOf(const PassedLimit& passed) {
    const double step = passed.lowest.quantity == Channel::LoadPu ? 0.1 : 5;
    return static_cast<int>(std::min(1000.0, (passed.exceedance.peak - passed.lowest.value) / step));
}

Reason reasonOf(const PassedLimit& passed, bool isEstimated) {
    const Channel quantity = passed.lowest.quantity;
    const QString unit = quantity == Channel::LoadPu ? "_pu" : "_c";
    return {channelField(quantity).key.chopped(unit.size()) + "_over_limit",
            {{"peak" + unit, passed.exceedance.peak},
             {"limit" + unit, passed.highest.value},
             {"date", passed.exceedance.peakTime},
             {"estimated", isEstimated ? Value(1.0) : Value()}}};
}

/// For the limits passed in the last year, and since the work that answers them was last done.
std::optional<Proposal> overloadProposal(const AssetRecords& records, const LimitCheck& limits) {
    const Instant since = std::max(after(records.asOf, -overloadMemory), lastDone(records, "sample_oil"));
    std::vector<PassedLimit> open;
    std::ranges::copy_if(limits.passed, std::back_inserter(open), [&](const PassedLimit& passed) {
        return passed.exceedance.period.end > (passed.alarm && !records.loadIsEstimated
                                                   ? since
                                                   : std::max(since, lastDone(records, "review_loading")));
    });
    if (open.empty()) {
        return std::nullopt;
    }
    // An estimate is a reason to look at the loading, and never an alarm.
    std::ranges::for_each(open, [&records](PassedLimit& passed) { passed.alarm &= !records.loadIsEstimated; });
    const PassedLimit worst = std::ranges::max(open, {}, [](const PassedLimit& passed) {
        return std::tuple(passed.alarm, passed.lowest.quantity, passed.exceedance.peak);
    });
    std::erase_if(open, [&worst](const PassedLimit& passed) { return passed.alarm != worst.alarm; });
    const Instant firstEnd = open.front().exceedance.period.end;
    // A review is due before the same season returns.
    const Instant due = after(firstEnd, worst.alarm ? Seconds(timeToAnswerAlarm) : Seconds(overloadMemory));
    return Proposal{worst.alarm ? "sample_oil" : "review_loading",
                    reasonOf(worst, records.loadIsEstimated),
                    worst.alarm ? Priority::High : Priority::Medium,
                    {due, firstEnd, due},
                    {severityOf(worst), open.back().exceedance.period.end}};
}

std::optional<Proposal> coolingProposal(const AssetRecords& records, const CoolingCheck& cooling) {
    const Instant inspected = lastDone(records, "inspect_cooling");
    if (!cooling.fault || inspected > after(cooling.seenAt, -timeToCoolDown)) {
        return std::nullopt;
    }
    return alarmProposal("inspect_cooling", coolingReason(*cooling.fault), std::max(cooling.fault->since, inspected),
                         {static_cast<int>(cooling.fault->excessK / 5), cooling.seenAt});
}

std::optional<Proposal> dryingProposal(const AssetRecords& records, const PaperState& paper, Inputs& inputs) {
    const Instant dried =
        std::max(lastDone(records, "dry_paper"), records.lastEvent("drying").value_or(Instant::min()));
    if (!paper.moisturePercent || *paper.moisturePercent < inputs.number("wet_paper_pct") ||
        dried >= paper.moistureSampled) {
        return std::nullopt;
    }
    const Instant due = after(paper.moistureSampled, Years{1});
    return Proposal{"dry_paper",
                    {"wet_paper", {{"moisture_share", *paper.moisturePercent / 100}, {"date", paper.moistureSampled}}},
                    Priority::Medium,
                    {due, paper.moistureSampled, due},
                    {static_cast<int>(2 * *paper.moisturePercent), paper.moistureSampled}};
}

/// `alarmingDp` calls for it within a year, whatever the wear-out curve says.
std::optional<Proposal> replacementProposal(const AssetRecords& records, const Verdict& verdict,
                                            std::optional<double> alarmingDp, Inputs& inputs) {
    const Instant horizon = after(records.asOf, Years(alarmingDp ? 1 : inputs.number("planning_years")));
    if (!verdict.lifeUsed || (!alarmingDp && verdict.due.date.value_or(Instant::max()) > horizon)) {
        return std::nullopt;
    }
    const DateRange due{std::min(horizon, verdict.due.date.value_or(horizon)),
                        std::min(horizon, verdict.due.earliest.value_or(horizon)), verdict.due.latest};
    const Years left = alarmingDp ? Years{0} : Years(*due.date - records.asOf);
    const Priority priority = priorityOf(left, verdict.band);
    const int severity = static_cast<int>(priority) + static_cast<int>(std::min(1000.0, 10 * *verdict.lifeUsed));
    return Proposal{
        "replace",
        {alarmingDp ? "low_dp" : "wear_out", {{"used_share", *verdict.lifeUsed}, {"dp", valueOf(alarmingDp)}}},
        priority,
        due,
        {severity, std::nullopt},
        inputs.optionalNumber("replacement_cost")};
}

std::optional<double> complement(std::optional<double> lasting) {
    return lasting ? std::optional(1 - *lasting) : std::nullopt;
}

/// The reason behind the chance of failure, where it is not the wear of the insulation.
std::optional<Reason> statisticalReason(const Outlook& outlook, const reliability::Factors& year) {
    const auto chance = valueOf(complement(year.reliability()));
    if (outlook.model.ageCurve && year.age == year.reliability()) {
        return Reason{"old_age", {{"age", std::floor(outlook.model.ageCurve->age.count())}, {"year_share", chance}}};
    }
    return year.random < year.wearOut ? std::optional(Reason{"random_failures", {{"year_share", chance}}})
                                      : std::nullopt;
}

} // namespace

Verdict judgeTransformer(const AssetRecords& records, const LimitCheck& limits, const CoolingCheck& cooling,
                         const Life& life, const Outlook& outlook, const Record& given) {
    Inputs inputs(given);
    const planning::BandLimits bands = bandLimits(inputs);
    const reliability::Factors year = reliability::factorsAfter(outlook.model, Years{1});
    const auto ofInsulation = complement(year.inSeries());
    // Thin data can show that a unit is worn, where the figure is a lower bound or rests on an entered life; never that
    // it is sound.
    const bool wornOnThinData =
        life.shortage && (life.shortage->code == "no_history" || inputs.isGiven("prior_life_h")) &&
        (complement(year.wearOut) >= bands.good || outlook.due.date.value_or(Instant::max()) < records.asOf);
    const bool founded =
        ofInsulation && (life.isFounded() || wornOnThinData || (inputs.isGiven("life_method") && !life.shortage));

    Verdict verdict{.asset = records.id(), .shortage = life.shortage ? life.shortage : life.staleness};
    planning::BandEvidence evidence{.illustrativeProbability = complement(year.age)};
    const bool restsOnEstimate = records.loadIsEstimated && life.governing <= LifeMethod::Corrected;
    if (founded && restsOnEstimate) {
        evidence = {0.0, outlook.failureWithinYear()};
    } else if (founded) {
        evidence.foundedProbability = outlook.ageCurveIsEntered ? outlook.failureWithinYear() : ofInsulation;
        verdict.due = outlook.due;
    }
    verdict.lifeUsed = life.usedShare();
    verdict.failureWithinYear = outlook.failureWithinYear();
    const auto overload = overloadProposal(records, limits);
    const auto inspection = coolingProposal(records, cooling);
    const auto dp = life.by(LifeMethod::Polymerisation).isAdequate() ? life.paper.dp : std::nullopt;
    const auto alarmingDp = dp && *dp < inputs.number("dp_alarm") ? dp : std::nullopt;
    evidence.critical = dp && *dp < inputs.number("dp_critical");
    evidence.alarmOrOverdue = inspection || alarmingDp || (overload && overload->action == "sample_oil") ||
                              verdict.due.date.value_or(Instant::max()) < records.asOf;
    verdict.band = planning::bandOf(evidence, bands);

    const auto replacement = replacementProposal(records, verdict, alarmingDp, inputs);
    const Reason ofWear{
        "wear_out", {{"used_share", valueOf(verdict.lifeUsed)}, {"estimated", restsOnEstimate ? Value(1.0) : Value()}}};
    const auto statistical = restsOnEstimate && year.wearOut < year.random ? ofWear : statisticalReason(outlook, year);
    // What cannot make the band worse than fair does not make a review more pressing either.
    const Band statisticalBand = std::min(planning::bandOfProbability(verdict.failureWithinYear.value_or(0), bands),
                                          std::max(verdict.band, Band::Fair));
    conclude(verdict,
             {replacement, overload, inspection, dryingProposal(records, life.paper, inputs),
              statistical && !replacement ? reviewProposal(records, *statistical, statisticalBand) : std::nullopt},
             verdict.band != Band::Good && statistical ? *statistical : ofWear);
    if (records.loadIsEstimated && !verdict.shortage) {
        verdict.shortage = {"estimated_load"};
    }
    verdict.inputs = inputs.used();
    return verdict;
}

Record Verdict::toRecord(Instant asOf) const {
    std::optional<Instant> workDue;
    for (const Proposal& proposal : proposals) {
        workDue = std::min(workDue.value_or(Instant::max()), proposal.due.date.value_or(Instant::max()));
    }
    return {
        {"asset", asset},
        {"as_of", asOf},
        {"band", choiceOf(bandChoices(), band).key},
        {"failure_probability_1y", valueOf(failureWithinYear)},
        {"due_date", valueOf(due.date)},
        {"due_earliest", valueOf(due.earliest)},
        {"due_latest", valueOf(due.latest)},
        {"work_due", valueOf(workDue)},
        {"reason", mainReason.encode()},
        {"life_used", valueOf(lifeUsed)},
        {"gas_status", valueOf(gasStatus)},
        {"short_of_data", shortage ? 1.0 : 0.0},
        {"priority", proposals.empty() ? Value() : Value(choiceOf(priorityChoices(), proposals.front().priority).key)},
        {"consequence", valueOf(consequence)},
        {"risk", countedFailure && consequence ? Value(*countedFailure * *consequence) : Value()}};
}

} // namespace remanence
