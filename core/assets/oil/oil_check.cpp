#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/common/common.h"
#include "core/assets/oil/gas_check.h"
#include "core/assets/oil/oil_quality.h"

namespace remanence {

namespace {

using planning::Band;
using planning::Cause;

const Topic oilTopic{"oil",
                     QT_TRANSLATE_NOOP("Text", "Oil quality"),
                     45,
                     oilKind,
                     {key::breakdownKv, key::acidityMgKohG, key::interfacialMnM, key::dissipation90c, key::waterPpm}};

const Action reconditionOil{.key = "recondition_oil",
                            .label = QT_TRANSLATE_NOOP("Text", "Dry and filter the oil, and find the cause"),
                            .price = Price{1.2e4, 1},
                            .effect = 0.8,
                            .lastsYears = 10,
                            .causes = {Cause::Finding},
                            .restores = {&oilDryness, &gasLevels}};
const Action reclaimOil{.key = "reclaim_oil",
                        .label = QT_TRANSLATE_NOOP("Text", "Reclaim or replace the oil"),
                        .price = Price{3e4, 2},
                        .effect = 0.8,
                        .lastsYears = 15,
                        .causes = {Cause::Finding},
                        .restores = {&oilDryness, &oilChemistry, &gasLevels}};
const Action inhibitOil{.key = "inhibit_oil",
                        .label = QT_TRANSLATE_NOOP("Text", "Add inhibitor to the oil"),
                        .price = Price{4e3},
                        .effect = 0.8,
                        .causes = {Cause::Finding}};
const Action passivateOil{.key = "passivate_oil",
                          .label = QT_TRANSLATE_NOOP("Text", "Measure DBDS, then passivate or reclaim the oil"),
                          .price = Price{8e3, 1},
                          .effect = 0.8,
                          .causes = {Cause::Finding}};

const Action topUpPassivator{.key = "top_up_passivator",
                             .label =
                                 QT_TRANSLATE_NOOP("Text", "Top the passivator up to 100 ppm, or remove the sulphur"),
                             .price = Price{4e3},
                             .effect = 0.8,
                             .causes = {Cause::Finding}};

const Wording poorOil{
    "poor_oil",
    QT_TRANSLATE_NOOP("Text", "Its {quantity} was {level_reading} on {date}, past the limit of {limit_reading}")};
const Wording fairOil{
    "fair_oil", QT_TRANSLATE_NOOP(
                    "Text", "Its {quantity} was {level_reading} on {date}; the limit for good oil is {limit_reading}")};
const Wording goodOil{"good_oil", QT_TRANSLATE_NOOP("Text", "Its oil was good on {date}")};
const Wording corrosiveOil{"corrosive_oil", QT_TRANSLATE_NOOP("Text", "Its oil held corrosive sulphur on {date}")};
const Wording oilNotJudged{
    "oil_not_judged",
    QT_TRANSLATE_NOOP("Text", "Its {quantity} is not judged, since no limit is known for this fluid and equipment")};

const Sign badOil{
    .key = "oil", .label = QT_TRANSLATE_NOOP("Text", "Oil quality"), .reasons = {&poorOil, &corrosiveOil}};

/// Water and dirt can end in a flashover. The other properties only age the unit.
bool isDielectric(const Graded& graded) {
    return graded.quantity == key::waterPpm || graded.quantity == key::breakdownKv;
}

Band bandOf(const Graded& graded) {
    if (graded.grade < Grade::Poor) {
        return Band::Good;
    }
    return std::min(graded.threshold.worst, Band::Poor);
}

Reason reasonOf(const Graded& graded) {
    const bool isPoor = graded.grade >= Grade::Poor;
    return {isPoor ? poorOil : fairOil,
            {{key::quantity, graded.quantity},
             {"level_reading", graded.value},
             {"limit_reading", isPoor ? graded.threshold.alarm : graded.threshold.watch},
             {key::date, graded.time}}};
}

const Graded* propertyOf(const OilQuality& quality, const QString& key) {
    const auto found = std::ranges::find(quality.properties, key, &Graded::quantity);
    return found == quality.properties.end() ? nullptr : &*found;
}

const Action& remedyFor(const Graded& graded, const OilQuality& quality) {
    const Graded* acidity = propertyOf(quality, key::acidityMgKohG);
    const Graded* dissipation = propertyOf(quality, key::dissipation90c);
    const Graded* tension = propertyOf(quality, key::interfacialMnM);
    if (graded.quantity == key::inhibitorPct && (acidity == nullptr || acidity->value <= 0.08) &&
        (tension == nullptr || tension->value >= 28)) {
        return inhibitOil;
    }
    const bool isAged = (acidity != nullptr && acidity->grade > Grade::Good) ||
                        (dissipation != nullptr && dissipation->grade > Grade::Good);
    // A second sample comes before any money is spent.
    if (graded.grade < Grade::Poor || !graded.isConfirmed || (graded.quantity == key::interfacialMnM && !isAged)) {
        return sampleOilQuality;
    }
    if (graded.quantity == key::passivatorPpm) {
        return topUpPassivator;
    }
    return isDielectric(graded) ? reconditionOil : reclaimOil;
}

void propose(Evidence& evidence, const OilQuality& quality, const Graded& graded, Inputs& inputs) {
    const Action& action = remedyFor(graded, quality);
    if (std::ranges::count(evidence.work, &action, &Proposal::action) > 0) {
        return;
    }
    const planning::Grounds grounds{
        static_cast<int>(std::min(1000.0, 2 * graded.threshold.timesBeyond(graded.value, Grade::Poor))), graded.time};
    const Days within =
        graded.grade >= Grade::Poor && !action.isTest ? Days{365} : Days(inputs.number(key::resampleDoubtfulDays));
    evidence.work.push_back(bandOf(graded) == Band::Poor
                                ? alarmProposal(action, reasonOf(graded), graded.time, grounds)
                                : routineProposal(action, reasonOf(graded), graded.time, within, grounds));
}

} // namespace

const Action sampleOilQuality{.key = "sample_oil_quality",
                              .label = QT_TRANSLATE_NOOP("Text", "Sample the oil's quality"),
                              .price = Price{300},
                              .isTest = true};

Evidence oilEvidence(Assessment& asset, const OilQuality& quality, const Topic& topic) {
    Evidence evidence{&topic};
    for (const QString& property : quality.unjudged) {
        evidence.remarks.push_back({oilNotJudged, {{key::quantity, property}}});
    }
    std::vector<Graded> worstFirst = quality.properties;
    std::erase_if(worstFirst, [](const Graded& each) { return each.quantity == key::colour; });
    std::ranges::stable_sort(worstFirst, std::greater(), [](const Graded& graded) {
        return std::tuple(bandOf(graded), graded.grade,
                          graded.grade == Grade::Good ? 0 : graded.threshold.timesBeyond(graded.value, graded.grade),
                          graded.time);
    });

    Inputs inputs(asset.given());
    for (const Graded& graded : worstFirst) {
        if (!evidence.finding) {
            evidence.finding =
                Finding{bandOf(graded), Basis::Measured,
                        graded.grade == Grade::Good ? Reason(goodOil, {{key::date, graded.time}}) : reasonOf(graded),
                        graded.time, planning::severityBeyond(graded.threshold.timesBeyond(graded.value, Grade::Poor))};
        }
        if (graded.grade > Grade::Good) {
            propose(evidence, quality, graded, inputs);
        }
    }
    // Reclaiming dries the oil too, and takes over that job's date.
    const auto drying = std::ranges::find(evidence.work, &reconditionOil, &Proposal::action);
    if (drying != evidence.work.end() && std::ranges::count(evidence.work, &reclaimOil, &Proposal::action) > 0) {
        std::erase_if(evidence.work, [](const Proposal& proposal) { return proposal.action == &reclaimOil; });
        std::ranges::find(evidence.work, &reconditionOil, &Proposal::action)->action = &reclaimOil;
    }
    if (const auto time = quality.corrosiveSince; time > asset.records().lastDone(passivateOil)) {
        const Reason reason(corrosiveOil, {{key::date, *time}});
        if (!evidence.finding || evidence.finding->band == Band::Good) {
            evidence.finding = Finding{Band::Fair, Basis::Measured, reason, time};
        }
        evidence.work.push_back(routineProposal(passivateOil, reason, *time, Years{1}, {0, time}));
    }
    for (const Graded& graded : quality.properties) {
        heedEnteredLimit(evidence, graded, asset.records());
    }
    evidence.inputs = inputs.used();
    return evidence;
}

Evidence checkOil(Assessment& asset) {
    Evidence evidence = oilEvidence(asset, oilQualityOf(asset), oilTopic);
    // No method tells the gases of a breaker's faults from those of its work.
    if (asset.type().has(component::interrupter) && !readingsOf(asset.records(), key::h2).empty()) {
        evidence.remarks.push_back({oilNotJudged, {{key::quantity, key::tdcg}}});
    }
    return evidence;
}

} // namespace remanence
