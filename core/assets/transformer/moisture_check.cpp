#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/transformer.h"
#include "core/assets/transformer/transformer_trends.h"

namespace remanence {
namespace {

const Topic moistureTopic{"moisture", QT_TRANSLATE_NOOP("Text", "Moisture in paper"), 40};
const Action dryPaper{.key = "dry_paper",
                      .label = QT_TRANSLATE_NOOP("Text", "Dry the insulation"),
                      .price = Price{6e4, 2},
                      .effect = 0.3,
                      .lastsYears = 10,
                      .causes = {planning::Cause::Paper, planning::Cause::Age},
                      .needsOutage = true,
                      .restores = {&paperDryness}};
const Wording wetPaper{"wet_paper", QT_TRANSLATE_NOOP("Text", "Its paper held {moisture_share} of moisture on {date}")};
const Sign moisture{.key = "moisture", .label = QT_TRANSLATE_NOOP("Text", "Wet paper"), .reasons = {&wetPaper}};

} // namespace

const Part paperDryness{{choice::drying}};

Evidence checkMoisture(Assessment& asset) {
    const PaperState& paper = lifeOf(asset).paper;
    Evidence evidence{&moistureTopic};
    if (!paper.moisturePercent) {
        return evidence;
    }
    Inputs inputs(asset.given());
    const Instant sampled = paper.moistureSampled;
    if (*paper.moisturePercent >= inputs.number(key::wetPaperPct) &&
        sampled >= asset.records().lastRestored(paperDryness)) {
        const Reason reason(wetPaper, {{"moisture_share", *paper.moisturePercent / 100}, {key::date, sampled}});
        const Instant due = after(sampled, Years{1});
        evidence.finding = Finding{.basis = Basis::Measured, .reason = reason, .date = sampled};
        evidence.work = {{.action = &dryPaper,
                          .reason = reason,
                          .priority = planning::Priority::Medium,
                          .due = {due, sampled, due},
                          .grounds = {static_cast<int>(2 * *paper.moisturePercent), sampled}}};
    }
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
