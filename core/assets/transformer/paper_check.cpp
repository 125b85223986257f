#include "core/assessment/limits.h"
#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/transformer.h"
#include "core/diagnosis/topics.h"

namespace remanence {

namespace {

using planning::Band;
using planning::Cause;
using planning::Priority;

const Action sampleFurfural{.key = "sample_furfural",
                            .label = QT_TRANSLATE_NOOP("Text", "Learn the paper's age, by furfural or DP"),
                            .price = Price{500},
                            .isTest = true};

const Wording wearOut{"wear_out", QT_TRANSLATE_NOOP("Text", "{used_share} of its insulation life is used")};
const Wording lowDp{"low_dp",
                    QT_TRANSLATE_NOOP("Text", "Its paper is down to a DP of {dp}, with {used_share} of its life used")};
const Wording sampledDp{"sampled_dp", QT_TRANSLATE_NOOP("Text", "Its paper had a DP of {dp} on {date}")};
const Wording furfuralDp{"furfural_dp",
                         QT_TRANSLATE_NOOP("Text", "Its furfural of {date} gives the paper a DP of about {dp}")};
const Wording agedSince{"aged_since",
                        QT_TRANSLATE_NOOP("Text", "{leading}, and has aged to an estimated DP of {dp} since")};
const Wording estimatedWear{"estimated_wear",
                            QT_TRANSLATE_NOOP("Text", "An estimated {used_share} of its insulation life is used, if "
                                                      "the years outside its record were like those in it")};
const Wording shortButHot{
    "short_but_hot",
    QT_TRANSLATE_NOOP(
        "Text",
        "Its record of {covered_h} shows fast ageing of the paper, but is too short to be typical of other years")};
const Wording incredibleWear{
    "incredible_wear",
    QT_TRANSLATE_NOOP(
        "Text",
        "By its load record the paper would be worn out, but a wrong load or rating is the more likely explanation")};

const Sign wornPaper{.key = "paper",
                     .label = QT_TRANSLATE_NOOP("Text", "Worn paper"),
                     .reasons = {&wearOut, &lowDp, &sampledDp, &furfuralDp, &estimatedWear}};

/// No unit lives through this many lives.
constexpr double mostCredibleUse = 10;

/// How far the figure of the life used can be trusted.
struct Footing {
    Basis basis;
    Band atWorst;
    /// Otherwise it can ask only for a sample.
    bool mayReplace;
    Reason reason;
};

Footing footingOfSamples(const PaperState& paper, double alarmDp, const AssetRecords& records) {
    const double dp = paper.sampledDp.value.back();
    Reason reason(paper.latestIsMeasured ? sampledDp : furfuralDp,
                  {{key::dp, dp}, {key::date, paper.sampledDp.time.back()}});
    if (paper.dp < 0.9 * dp) {
        reason = {agedSince, {{key::leading, reason.encode()}, {key::dp, *paper.dp}}};
    }
    // One number may be mistyped, until another sample has shown the paper nearly as old, or its age bears a DP out.
    constexpr double nearness = 1.2;

    const bool isConfirmed = (paper.latestIsMeasured && ageOfPaper(records) > confirmingAge) ||
                             (paper.secondLowestDp && *paper.secondLowestDp < nearness * alarmDp);
    // Paper that was still sound is worn only by extrapolation.
    const bool mayReplace = isConfirmed && dp < 1.5 * alarmDp;
    return {Basis::Measured, isConfirmed && dp < alarmDp ? Band::Critical : Band::Poor, mayReplace, reason};
}

/// A test or a counter has shown half of the life used before its latest reading.
bool wasWornBefore(const Life& life, Instant asOf) {
    const Series& usedH = life.account->consumedOverTimeH;
    const std::size_t readings = usedH.countUntil(asOf - Duration{1});
    return readings > 1 && usedH.value[readings - 2] > life.normalLifeH / 2;
}

Footing footingOfRecord(Assessment& asset, Inputs& inputs) {
    const Life& life = lifeOf(asset);
    const ageing::LifeAccount& account = *life.account;
    const ThermalRun& run = thermalOf(asset);
    const double used = *life.usedShare();
    const Record share{{"used_share", used}};
    const bool isMostlyEntered = account.enteredH > life.normalLifeH / 2;
    const bool isOfOneEvent = run.oneOff() && run.ageing.lossOfLifeH - run.ageing.usualLossH > life.normalLifeH / 2;
    if (asset.records().loadIsEstimated) {
        return {Basis::Assumed, Band::Fair, false,
                used > mostCredibleUse ? Reason(incredibleWear)
                                       : Reason(wearOut, share.overlaidWith({{key::estimated, 1.0}}))};
    }
    if (!isMostlyEntered && run.ageing.covered < Days(inputs.number(key::fullRecordDays)) && used > 0.5) {
        return {Basis::Assumed, Band::Fair, false, {shortButHot, {{"covered_h", run.ageing.covered.count()}}}};
    }
    if (isOfOneEvent || (used > mostCredibleUse && account.enteredH < life.normalLifeH)) {
        // Such heat would have left gas in the oil.
        const auto clean = lastCleanSampleOf(asset);
        const bool isBelied = isOfOneEvent && clean > run.oneOff()->end;
        return {isBelied ? Basis::Assumed : Basis::Modelled, isBelied ? Band::Fair : Band::Poor, false, incredibleWear};
    }
    if (!isMostlyEntered && run.ageing.covered < Days(inputs.number(key::fullRecordDays))) {
        return {Basis::Assumed, Band::Fair, false, {wearOut, share}};
    }
    const bool isMostlyEstimated = account.estimatedH() > account.consumedH() / 2 && !inputs.isGiven(key::priorLifeH);
    if (isMostlyEstimated || life.governing == LifeMethod::Polymerisation) {
        return {Basis::Modelled, Band::Poor, true, {isMostlyEstimated && used > 0.5 ? estimatedWear : wearOut, share}};
    }
    return {Basis::Modelled, Band::Critical, true, {wearOut, share}};
}

bool goesBySamples(const Life& life) {
    return life.governing == LifeMethod::Polymerisation && !life.paper.sampledDp.empty();
}

Footing footingOf(Assessment& asset, Inputs& inputs) {
    const Life& life = lifeOf(asset);
    if (goesBySamples(life)) {
        return footingOfSamples(life.paper, limitOf(asset.records(), inputs, key::dp).alarm, asset.records());
    }
    if (life.governing != LifeMethod::Insulation && life.governing != LifeMethod::Monitor) {
        return footingOfRecord(asset, inputs);
    }
    const double used = *life.usedShare();
    return {Basis::Modelled, Band::Poor, wasWornBefore(life, asset.records().asOf),
            used > mostCredibleUse ? Reason(incredibleWear) : Reason(wearOut, {{"used_share", used}})};
}

/// The first and the last record behind the governing figure.
Period recordsOf(Assessment& asset) {
    const Life& life = lifeOf(asset);
    if (goesBySamples(life)) {
        return {life.paper.sampledDp.time.back(), life.paper.sampledDp.time.back()};
    }
    if (life.governing == LifeMethod::Insulation || life.governing == LifeMethod::Monitor) {
        const Series& usedH = life.account->consumedOverTimeH;
        const Instant last =
            usedH.time[std::max<std::size_t>(1, usedH.countUntil(asset.records().asOf - Duration{1})) - 1];
        return {last, last};
    }
    const std::vector<Instant>& loaded = thermalOf(asset).ageing.lossOverTimeH.time;
    const Days needed(asset.records().settings.number(key::fullRecordDays));
    return {std::min(loaded.back(), after(loaded.front(), needed)), loaded.back()};
}

std::function<planning::YearHazards(std::size_t)> wearHazards(const reliability::Transformer& model,
                                                              double mostChance) {
    return [model, mostChance](std::size_t year) {
        const auto lasting = [&model](std::size_t years) {
            return reliability::factorsAfter(model, Years(static_cast<double>(years))).wearOut.value_or(1);
        };
        const double byWear = planning::hazardBetween(lasting(year), lasting(year + 1));
        return planning::cappedAt(
            planning::hazardsBy({{Cause::Constant, model.randomFailuresPerYear}, {Cause::Paper, byWear}}), mostChance);
    };
}

/// A DP that is an alarm calls for work within a year, whatever the wear-out curve says.
void propose(Evidence& evidence, const Footing& footing, bool dpIsAlarm, Assessment& asset, Inputs& inputs) {
    const Instant asOf = asset.records().asOf;
    const DateRange& curve = outlookOf(asset).due;
    const Finding& finding = *evidence.finding;
    const Instant horizon = after(asOf, Years(dpIsAlarm ? 1 : inputs.number(key::planningYears)));
    if (!dpIsAlarm && curve.date.value_or(Instant::max()) > horizon) {
        return;
    }
    if (!footing.mayReplace) {
        const bool isAlarm = finding.band >= Band::Poor && footing.basis != Basis::Assumed;
        const planning::Grounds grounds{static_cast<int>(*finding.band),
                                        footing.basis == Basis::Measured ? finding.date : std::nullopt};
        evidence.work = {isAlarm ? alarmProposal(sampleFurfural, finding.reason, *finding.since, grounds)
                                 : routineProposal(sampleFurfural, finding.reason, *finding.date, Years{1}, grounds)};
        return;
    }
    const DateRange due{std::min(horizon, curve.date.value_or(horizon)),
                        std::min(horizon, curve.earliest.value_or(horizon)), curve.latest};
    const Priority priority = priorityOf(dpIsAlarm ? Years{0} : Years(*due.date - asOf), *finding.band);
    const int severity =
        static_cast<int>(priority) + static_cast<int>(std::min(1000.0, 10 * *lifeOf(asset).usedShare()));
    evidence.work = {{.action = &replaceOrRewind,
                      .reason = finding.reason,
                      .priority = priority,
                      .due = due,
                      .grounds = {severity, std::nullopt},
                      .cost = inputs.optionalNumber(key::replacementCost)}};
    if (finding.reason.is(estimatedWear)) {
        evidence.work.insert(evidence.work.begin(), routineProposal(sampleFurfural, finding.reason, *finding.since,
                                                                    Days{91}, {static_cast<int>(*finding.band)}));
        evidence.work.front().priority = priority;
    }
}

} // namespace

const Action replaceOrRewind{.key = "replace",
                             .label = QT_TRANSLATE_NOOP("Text", "Confirm the paper's age, then replace or rewind"),
                             .effect = 1,
                             .lastsYears = 100,
                             .needsOutage = true};

std::optional<Years> ageOfPaper(const AssetRecords& records) {
    const auto from = std::max(records.asset.time(key::commissioned), records.lastRestored({{choice::rewind}}));
    return from ? std::optional<Years>(records.asOf - *from) : std::nullopt;
}

Evidence checkPaper(Assessment& asset) {
    Inputs inputs(asset.given());
    const Life& life = lifeOf(asset);
    Evidence evidence{.topic = &paperTopic, .isCore = life.recordIsCore, .lacks = life.lacks};
    const PaperState& paper = life.paper;
    const Threshold dpLimit = limitOf(asset.records(), inputs, key::dp);
    const bool hasAlarmingSample = !paper.sampledDp.empty() && paper.dp < dpLimit.alarm;
    if (!life.account) {
        return evidence;
    }

    // Whichever method was chosen to govern, a sample that is an alarm is heard.
    const Footing footing =
        hasAlarmingSample ? footingOfSamples(paper, dpLimit.alarm, asset.records()) : footingOf(asset, inputs);
    const planning::BandLimits limits = bandLimits(inputs);
    const Outlook& outlook = outlookOf(asset);
    const auto hazardsIn = wearHazards(outlook.model, planning::greatestProbability(footing.atWorst, limits));
    // A high rate of random failures is not the paper's.
    const bool wears =
        hazardsIn(0).at(static_cast<std::size_t>(Cause::Paper)) > 0.1 * outlook.model.randomFailuresPerYear;
    Band band = wears ? planning::bandOfProbability(planning::chanceOfFailure(hazardsIn(0)), limits) : Band::Good;
    double severity = 0;
    if (hasAlarmingSample) {
        band = std::max(band, paper.sampledDp.value.back() < dpLimit.danger ? Band::Critical : Band::Poor);
        severity = planning::severityBeyond(dpLimit.alarm / *paper.dp);
    } else if (outlook.due.date.value_or(Instant::max()) < asset.records().asOf) {
        band = std::max(band, Band::Poor);
    }

    const Period shown =
        hasAlarmingSample ? Period{paper.sampledDp.time.back(), paper.sampledDp.time.back()} : recordsOf(asset);
    evidence.finding = Finding{std::min(band, footing.atWorst),
                               footing.basis,
                               footing.reason,
                               shown.end,
                               severity,
                               shown.start,
                               Cause::Paper,
                               "worn-paper"};
    if (band == Band::Good && footing.reason.is(wearOut) && life.governing <= LifeMethod::Corrected &&
        !asset.records().loadIsEstimated) {
        evidence.finding->reason.arguments.set(key::byLoad, 1.0);
    }
    if (!footing.reason.is(shortButHot) && !footing.reason.is(incredibleWear) && life.usedShare() <= mostCredibleUse) {
        evidence.lifeUsed = life.usedShare();
    }
    if (footing.basis != Basis::Assumed) {
        evidence.hazardsIn = hazardsIn;
        evidence.due = evidence.lifeUsed ? outlook.due : DateRange();
    }
    propose(evidence, footing, hasAlarmingSample, asset, inputs);
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
