#include "core/assessment/verdict.h"

#include <cmath>

namespace remanence {
namespace {

using planning::Band;
using planning::Priority;

constexpr Years overloadMemory{1};
constexpr Days timeToSampleOil{30};
constexpr Years reviewLasts{5};

Instant lastDone(const AssetRecords& records, const QString& action) {
    const auto done = records.doneOn.find(action);
    return done == records.doneOn.end() ? Instant::min() : done->second;
}

/// In steps of 5 K or 0.1 per unit above the lowest limit.
int severityOf(const PassedLimit& passed) {
    const double step = passed.lowest.quantity == Channel::LoadPu ? 0.1 : 5;
    return static_cast<int>(std::min(1000.0, (passed.exceedance.peak - passed.lowest.value) / step));
}

Reason reasonOf(const PassedLimit& passed) {
    const Channel quantity = passed.lowest.quantity;
    const QString unit = quantity == Channel::LoadPu ? "_pu" : "_c";
    return {channelField(quantity).key.chopped(unit.size()) + "_over_limit",
            {{"peak" + unit, passed.exceedance.peak},
             {"limit" + unit, passed.highest.value},
             {"date", passed.exceedance.peakTime}}};
}

/// For the limits passed in the last year, and since the work that answers them was last done.
std::optional<Proposal> overloadProposal(const AssetRecords& records, const LimitCheck& limits) {
    const Instant since = std::max(after(records.asOf, -overloadMemory), lastDone(records, "sample_oil"));
    std::vector<PassedLimit> open;
    std::ranges::copy_if(limits.passed, std::back_inserter(open), [&](const PassedLimit& passed) {
        return passed.exceedance.period.end >
               (passed.alarm ? since : std::max(since, lastDone(records, "review_loading")));
    });
    if (open.empty()) {
        return std::nullopt;
    }
    const PassedLimit worst = std::ranges::max(open, {}, [](const PassedLimit& passed) {
        return std::tuple(passed.alarm, passed.lowest.quantity, passed.exceedance.peak);
    });
    std::erase_if(open, [&worst](const PassedLimit& passed) { return passed.alarm != worst.alarm; });
    const Instant firstEnd = open.front().exceedance.period.end;
    // A review is due before the same season returns.
    const Instant due = after(firstEnd, worst.alarm ? Seconds(timeToSampleOil) : Seconds(overloadMemory));
    return Proposal{worst.alarm ? "sample_oil" : "review_loading",
                    reasonOf(worst),
                    worst.alarm ? Priority::High : Priority::Medium,
                    {due, firstEnd, due},
                    {severityOf(worst), open.back().exceedance.period.end}};
}

std::optional<Proposal> replacementProposal(const AssetRecords& records, const Verdict& verdict, Inputs& inputs) {
    if (!verdict.due.date || !verdict.lifeUsed) {
        return std::nullopt;
    }
    const Years left = *verdict.due.date - records.asOf;
    if (left > Years(inputs.number("planning_years"))) {
        return std::nullopt;
    }
    Priority priority = left < Years{2} ? Priority::High : left < Years{5} ? Priority::Medium : Priority::Low;
    priority = verdict.band == Band::Critical ? Priority::Urgent : priority;
    const int severity = static_cast<int>(priority) + static_cast<int>(std::min(1000.0, 10 * *verdict.lifeUsed));
    return Proposal{"replace",
                    {"wear_out", {{"used_share", *verdict.lifeUsed}}},
                    priority,
                    verdict.due,
                    {severity, std::nullopt},
                    inputs.optionalNumber("replacement_cost")};
}

/// Its due date moves on with each assessment, so that a figure that is only statistics is never overdue.
std::optional<Proposal> reviewProposal(const AssetRecords& records, const Reason& reason, Band band) {
    const Instant reviewed = lastDone(records, "review_condition");
    const auto lapses = reviewed == Instant::min() ? std::nullopt : std::optional(after(reviewed, reviewLasts));
    if (band == Band::Good || lapses > std::optional(records.asOf)) {
        return std::nullopt;
    }
    const Instant due = after(records.asOf, Years{1});
    return Proposal{"review_condition",
                    reason,
                    band == Band::Fair ? Priority::Low : Priority::Medium,
                    {due, records.asOf, due},
                    {static_cast<int>(band), lapses}};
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

Reason mainReasonOf(const Verdict& verdict, const std::optional<Reason>& statistical) {
    if (verdict.band == Band::Unknown && verdict.shortage) {
        return *verdict.shortage;
    }
    if (!verdict.proposals.empty()) {
        return verdict.proposals.front().reason;
    }
    if (verdict.band != Band::Good && statistical) {
        return *statistical;
    }
    return {"wear_out", {{"used_share", valueOf(verdict.lifeUsed)}}};
}

} // namespace

Verdict judgeTransformer(const AssetRecords& records, const LimitCheck& limits, const Life& life,
                         const Outlook& outlook, const Record& given) {
    Inputs inputs(given);
    const planning::BandLimits bands{inputs.number("band_good_below"), inputs.number("band_fair_below"),
                                     inputs.number("band_poor_below")};
    const reliability::Factors year = reliability::factorsAfter(outlook.model, Years{1});
    const auto ofInsulation = complement(year.inSeries());
    // Thin data can show that a unit is worn, where the figure is a lower bound or rests on an entered life; never that
    // it is sound.
    const bool wornOnThinData =
        life.shortage && (life.shortage->code == "no_history" || inputs.isGiven("prior_life_h")) &&
        (complement(year.wearOut) >= bands.good || outlook.due.date.value_or(Instant::max()) < records.asOf);
    const bool founded = ofInsulation && (!life.shortage || wornOnThinData);

    Verdict verdict{.asset = records.id(), .shortage = life.shortage ? life.shortage : life.staleness};
    planning::BandEvidence evidence{.illustrativeProbability = complement(year.age)};
    if (founded) {
        evidence.foundedProbability = outlook.ageCurveIsEntered ? outlook.failureWithinYear() : ofInsulation;
        verdict.due = outlook.due;
    }
    verdict.lifeUsed = life.usedShare();
    verdict.failureWithinYear = outlook.failureWithinYear();
    const auto overload = overloadProposal(records, limits);
    evidence.alarmOrOverdue =
        (overload && overload->action == "sample_oil") || verdict.due.date.value_or(Instant::max()) < records.asOf;
    verdict.band = planning::bandOf(evidence, bands);

    const auto replacement = replacementProposal(records, verdict, inputs);
    const auto statistical = statisticalReason(outlook, year);
    const Band statisticalBand = planning::bandOfProbability(verdict.failureWithinYear.value_or(0), bands);
    for (const auto& proposal :
         {replacement, overload,
          statistical && !replacement ? reviewProposal(records, *statistical, statisticalBand) : std::nullopt}) {
        if (proposal) {
            verdict.proposals.push_back(*proposal);
        }
    }
    std::ranges::stable_sort(verdict.proposals, std::greater(), &Proposal::priority);
    verdict.mainReason = mainReasonOf(verdict, statistical);
    verdict.inputs = inputs.used();
    return verdict;
}

Record Verdict::toRecord(Instant asOf) const {
    std::optional<Instant> workDue;
    for (const Proposal& proposal : proposals) {
        workDue = std::min(workDue.value_or(Instant::max()), proposal.due.date.value_or(Instant::max()));
    }
    return {{"asset", asset},
            {"as_of", asOf},
            {"band", choiceOf(bandChoices(), band).key},
            {"failure_probability_1y", valueOf(failureWithinYear)},
            {"due_date", valueOf(due.date)},
            {"due_earliest", valueOf(due.earliest)},
            {"due_latest", valueOf(due.latest)},
            {"work_due", valueOf(workDue)},
            {"reason", mainReason.encode()},
            {"life_used", valueOf(lifeUsed)},
            {"short_of_data", shortage ? 1.0 : 0.0}};
}

} // namespace remanence
