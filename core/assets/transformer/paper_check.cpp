#include "core/assets/transformer/paper_check.h"

#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/transformer.h"

namespace remanence {
namespace {

using planning::Band;

using planning::Priority;

const Topic paperTopic{"paper", QT_TRANSLATE_NOOP("Text", "Paper"), 10};
const Wording wearOut{"wear_out", QT_TRANSLATE_NOOP("Text", "{used_share} of its insulation life is used")};
const Wording lowDp{"low_dp",
                    QT_TRANSLATE_NOOP("Text", "Its paper is down to a DP of {dp}, with {used_share} of its life used")};
const Wording randomFailures{
    "random_failures",
    QT_TRANSLATE_NOOP("Text", "Its rate of random failures gives a {year_share} chance of failure in a year")};
const Sign wornPaper{.key = "paper", .label = QT_TRANSLATE_NOOP("Text", "Worn paper"), .reasons = {&wearOut, &lowDp}};

std::optional<double> complement(std::optional<double> lasting) {
    return lasting ? std::optional(1 - *lasting) : std::nullopt;
}

bool restsOnEstimate(Assessment& asset) {
    return asset.records().loadIsEstimated && lifeOf(asset).governing <= LifeMethod::Corrected;
}

/// Empty where there is too little data.
std::optional<Band> bandByWear(Assessment& asset, Inputs& inputs) {
    const planning::BandLimits bands = bandLimits(inputs);
    const Life& life = lifeOf(asset);
    const Outlook& outlook = outlookOf(asset);
    const reliability::Factors year = reliability::factorsAfter(outlook.model, Years{1});
    // Thin data can show that a unit is worn, where the figure is a lower bound or rests on an entered life; never that
    // it is sound.
    const bool isLowerBound = life.shortage && (life.shortage->lack == &noHistory || inputs.isGiven(key::priorLifeH));
    const bool isWorn =
        complement(year.wearOut) >= bands.good || outlook.due.date.value_or(Instant::max()) < asset.records().asOf;
    const bool isChosen = inputs.isGiven(key::lifeMethod) && !life.shortage;
    if (!year.inSeries() || !(life.isFounded() || isChosen || (isLowerBound && isWorn))) {
        return std::nullopt;
    }
    if (restsOnEstimate(asset)) {
        return Band::Good;
    }
    return planning::bandOfProbability(1 - *(outlook.ageCurveIsEntered ? year.reliability() : year.inSeries()), bands);
}

std::optional<Instant> lastRecordOf(Assessment& asset) {
    const Life& life = lifeOf(asset);
    if (life.governing == LifeMethod::Polymerisation && !life.paper.sampledDp.empty()) {
        return life.paper.sampledDp.time.back();
    }
    const std::vector<Instant>& loaded = thermalOf(asset).duty.time;
    return loaded.empty() ? std::nullopt : std::optional(loaded.back());
}

/// `alarmingDp` calls for it within a year, whatever the wear-out curve says.
void proposeReplacement(Evidence& evidence, Band band, std::optional<double> alarmingDp, Instant asOf, Inputs& inputs) {
    const Instant horizon = after(asOf, Years(alarmingDp ? 1 : inputs.number(key::planningYears)));
    if (!evidence.lifeUsed || (!alarmingDp && evidence.due.date.value_or(Instant::max()) > horizon)) {
        return;
    }
    const DateRange due{std::min(horizon, evidence.due.date.value_or(horizon)),
                        std::min(horizon, evidence.due.earliest.value_or(horizon)), evidence.due.latest};
    const Priority priority = priorityOf(alarmingDp ? Years{0} : Years(*due.date - asOf), band);
    const int severity = static_cast<int>(priority) + static_cast<int>(std::min(1000.0, 10 * *evidence.lifeUsed));
    evidence.work.push_back(
        {.action = &replaceOrRewind,
         .reason = {alarmingDp ? lowDp : wearOut, {{"used_share", *evidence.lifeUsed}, {key::dp, valueOf(alarmingDp)}}},
         .priority = priority,
         .due = due,
         .grounds = {severity, std::nullopt},
         .cost = inputs.optionalNumber(key::replacementCost)});
}

} // namespace

const Action replaceOrRewind{.key = "replace",
                             .label = QT_TRANSLATE_NOOP("Text", "Confirm the paper's age, then replace or rewind"),
                             .effect = 1,
                             .lastsYears = 100,
                             .needsOutage = true};

Reason wearReason(Assessment& asset) {
    Reason reason(wearOut, {{"used_share", valueOf(lifeOf(asset).usedShare())}});
    if (restsOnEstimate(asset)) {
        reason.arguments.set(key::estimated, 1.0);
    }
    return reason;
}

std::optional<Reason> statisticalReason(Assessment& asset) {
    const reliability::Transformer& model = outlookOf(asset).model;
    const reliability::Factors year = reliability::factorsAfter(model, Years{1});
    const auto chance = complement(year.reliability());
    if (restsOnEstimate(asset) && year.wearOut < year.random) {
        return wearReason(asset);
    }
    if (model.ageCurve && year.age == year.reliability()) {
        return ageReason(model.ageCurve->age, chance);
    }
    if (year.random < year.wearOut) {
        return Reason(randomFailures, {{"year_share", valueOf(chance)}});
    }
    return std::nullopt;
}

Evidence checkPaper(Assessment& asset) {
    Inputs inputs(asset.given());
    const Life& life = lifeOf(asset);
    Evidence evidence{.topic = &paperTopic, .lacks = life.lacks, .lifeUsed = life.usedShare()};
    std::optional<Band> band = bandByWear(asset, inputs);
    if (band && !restsOnEstimate(asset)) {
        evidence.due = outlookOf(asset).due;
    }
    const auto dp = life.by(LifeMethod::Polymerisation).isAdequate() ? life.paper.dp : std::nullopt;
    const auto alarmingDp = dp && *dp < inputs.number(key::dpAlarm) ? dp : std::nullopt;
    if (dp && *dp < inputs.number(key::dpCritical)) {
        band = Band::Critical;
    } else if (alarmingDp || evidence.due.date.value_or(Instant::max()) < asset.records().asOf) {
        band = std::max(band.value_or(Band::Poor), Band::Poor);
    }
    proposeReplacement(evidence, band.value_or(Band::Unknown), alarmingDp, asset.records().asOf, inputs);
    if (band) {
        Reason reason = wearReason(asset);
        if (!evidence.work.empty()) {
            reason = evidence.work.front().reason;
        } else if (band != Band::Good) {
            reason = statisticalReason(asset).value_or(reason);
        }
        evidence.finding = Finding{band, Basis::Modelled, reason, lastRecordOf(asset)};
    }
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
