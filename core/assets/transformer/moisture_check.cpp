#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/common/common.h"
#include "core/assets/oil/oil_quality.h"
#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/transformer.h"

namespace remanence {
namespace {

const Topic moistureTopic{
    "moisture", QT_TRANSLATE_NOOP("Text", "Moisture in paper"), 40, oilKind, {key::paperMoisturePct, key::waterPpm}};
const Action dryPaper{.key = "dry_paper",
                      .label = QT_TRANSLATE_NOOP("Text", "Dry the insulation"),
                      .price = Price{6e4, 2},
                      .effect = 0.3,
                      .lastsYears = 10,
                      .causes = {planning::Cause::Paper, planning::Cause::Age, planning::Cause::Finding},
                      .needsOutage = true,
                      .restores = {&paperDryness, &oilDryness}};
const Wording wetPaper{"wet_paper", QT_TRANSLATE_NOOP("Text", "Its paper held {moisture_share} of moisture on {date}")};
const Wording wetByOil{"wet_by_oil",
                       QT_TRANSLATE_NOOP("Text", "By the water in its oil up to {date}, its paper holds about "
                                                 "{moisture_share} of moisture, ± 1 percentage point")};

const Sign moisture{
    .key = "moisture", .label = QT_TRANSLATE_NOOP("Text", "Wet paper"), .reasons = {&wetPaper, &wetByOil}};

} // namespace

Evidence checkMoisture(Assessment& asset) {
    const PaperState& paper = lifeOf(asset).paper;
    Evidence evidence{&moistureTopic};
    const OilQuality& oil = oilQualityOf(asset);
    const bool isMeasured = paper.moisturePercent.has_value();
    if (!isMeasured && !oil.paperMoisturePercent) {
        return evidence;
    }
    Inputs inputs(asset.given());
    const Instant sampled = isMeasured ? paper.moistureSampled : oil.moistureSampled;
    const double percent = isMeasured ? *paper.moisturePercent : *oil.paperMoisturePercent;
    const Threshold limit = limitOf(asset.records(), inputs, key::paperMoisturePct);
    const double wetPercent = limit.watch;
    const double veryWetPercent = limit.alarm;
    const Reason reason(isMeasured ? wetPaper : wetByOil, {{"moisture_share", percent / 100}, {key::date, sampled}});
    Finding& finding = evidence.finding.emplace(
        Finding{planning::Band::Good, isMeasured ? Basis::Measured : Basis::Modelled, reason, sampled});
    if (percent > wetPercent) {
        const bool isVeryWet = percent > veryWetPercent;
        finding.band = isVeryWet ? planning::Band::Poor : planning::Band::Fair;
        finding.severity = planning::severityBeyond(percent / (isVeryWet ? veryWetPercent : wetPercent));
        evidence.work = {routineProposal(dryPaper, reason, sampled, isVeryWet ? Days{91} : Days{365},
                                         {static_cast<int>(2 * percent), sampled})};
        evidence.work.front().priority = isVeryWet ? planning::Priority::High : planning::Priority::Medium;
    }
    if (isMeasured) {
        const Series measured = seriesOf(readingsOf(asset.records(), key::paperMoisturePct));
        heedEnteredLimit(evidence, gradeLatest(key::paperMoisturePct, measured, limit), asset.records());
    }
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
