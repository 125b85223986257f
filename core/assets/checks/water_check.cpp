#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/checks/shared_checks.h"
#include "core/engines/diagnostics/medians.h"
#include "core/records/verdict_settings.h"

namespace remanence {

namespace {

const Topic waterTopic{"oil", QT_TRANSLATE_NOOP("Text", "Water in oil"), 45};

const Action sampleWater{.key = "sample_water",
                         .label = QT_TRANSLATE_NOOP("Text", "Sample the oil for water"),
                         .price = Price{300},
                         .isTest = true};
const Action reconditionOil{.key = "recondition_oil",
                            .label = QT_TRANSLATE_NOOP("Text", "Find where water enters, and dry the oil"),
                            .price = Price{1.2e4, 1},
                            .effect = 0.8,
                            .lastsYears = 10,
                            .causes = {planning::Cause::Finding},
                            .restores = {&oilDryness}};

const Wording wetOil{
    "wet_oil",
    QT_TRANSLATE_NOOP("Text", "Its oil held {water} ppm of water on {date}, against a limit of {limit} ppm")};
const Wording dampOil{
    "damp_oil",
    QT_TRANSLATE_NOOP("Text", "Its oil held {water} ppm of water on {date}; good oil holds under {limit} ppm")};

const Sign water{.key = "water", .label = QT_TRANSLATE_NOOP("Text", "Wet oil"), .reasons = {&wetOil}};

/// By IEC 60422. Small equipment has the limits of the next lower voltages, and an unknown voltage the mildest.
QChar categoryOf(Assessment& asset, Inputs& inputs) {
    const double voltageKv = inputs.optionalNumber(key::voltageKv).value_or(0);
    const bool isPowerUnit = asset.type().has(assetKind().field(key::ratedMva));
    if (voltageKv > 170) {
        return isPowerUnit ? 'a' : 'b';
    }
    return isPowerUnit && voltageKv > 72.5 ? 'b' : 'c';
}

} // namespace

const Part paperDryness{{choice::drying}};
const Part oilDryness{{choice::drying, choice::oilChange}};

Evidence checkWater(Assessment& asset) {
    const AssetRecords& records = asset.records();
    Evidence evidence{&waterTopic};
    const auto since = records.lastRestored(oilDryness);
    Series ppm;
    for (const Record& sample : records.readingsOf(oilKind())) {
        if (sample.time(key::time) >= since) {
            addReading(ppm, *sample.time(key::time), sample.number(key::waterPpm));
        }
    }
    if (ppm.empty()) {
        return evidence;
    }
    // A monitor reads several times a day.
    ppm = diagnostics::dailyMedians(ppm);

    Inputs inputs(asset.given());
    const WaterSettings limits = waterSettings(categoryOf(asset, inputs));
    const double goodPpm = inputs.number(limits.goodBelow);
    const double poorPpm = inputs.number(limits.poorAbove);
    const Instant time = ppm.time.back();
    const double latest = ppm.value.back();
    const bool isPoor = latest > poorPpm;
    const Reason reason(isPoor ? wetOil : dampOil,
                        {{"water", latest}, {"limit", isPoor ? poorPpm : goodPpm}, {key::date, time}});
    evidence.finding = Finding{isPoor ? planning::Band::Poor : planning::Band::Good, Basis::Measured, reason, time,
                               planning::severityBeyond(latest / poorPpm)};
    const planning::Grounds grounds{static_cast<int>(2 * latest / poorPpm), time};
    if (isPoor) {
        // A second sample comes before any money is spent.
        const bool isConfirmed = ppm.size() > 1 && ppm.value[ppm.size() - 2] > poorPpm;
        evidence.work = {alarmProposal(isConfirmed ? reconditionOil : sampleWater, reason, time, grounds)};
    } else if (latest >= goodPpm) {
        evidence.work = {
            routineProposal(sampleWater, reason, time, Days(inputs.number(key::resampleDoubtfulDays)), grounds)};
    }
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
