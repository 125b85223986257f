#include "core/assets/checks/test_rules.h"

#include "core/assets/checks/oil_quality.h"

#include <QRegularExpression>
#include <cmath>
#include <numbers>

namespace remanence {

namespace {

Threshold practice(double watch, double alarm, bool lowerIsWorse = false) {
    return {watch, alarm, lowerIsWorse, Text::tr("usual practice"), Standing::Illustrative};
}

Threshold neta(double watch, double alarm, bool lowerIsWorse = false) {
    return {watch, alarm, lowerIsWorse, "NETA, IEEE C57.152"};
}

/// Gas that fails is reclaimed. It does not make a breaker likely to fail.
Threshold usedGas(double limit, bool lowerIsWorse = false) {
    return {limit, lowerIsWorse ? -HUGE_VAL : HUGE_VAL, lowerIsWorse, "IEC 60480"};
}

} // namespace

TestRules testRulesOf(const QString& quantity, Assessment& asset) {
    const double cycleMs = 1000 / Inputs(asset.given()).number(key::gridFrequencyHz);
    const auto poles = [cycleMs](double cycles) {
        return Threshold{cycles * cycleMs, cycles * cycleMs, false, "IEC 62271-100"};
    };
    const bool isWound = asset.type().has(assetKind().field(key::ratedMva));
    const bool isEster = isNaturalEster(fluidOf(asset.given()));
    const std::map<QString, TestRules> byQuantity{
        {key::openMs,
         {.limit = practice(150, HUGE_VAL),
          .first = practice(15, 50),
          .sisters = poles(1.0 / 6),
          .breaks = poles(1.0 / 8)}},
        {key::closeMs, {.first = practice(15, HUGE_VAL), .sisters = poles(1.0 / 4), .breaks = poles(1.0 / 6)}},
        {key::contactUohm, {.first = practice(20, 100), .sisters = neta(50, 50)}},
        {key::windingPowerFactorPct, {.limit = neta(isEster ? 1 : 0.5, 1)}},
        {key::ratioErrorPct, {.limit = neta(0.5, 0.5)}},
        {key::windingResistanceOhm, {.first = neta(2, 5), .sisters = neta(2, 5), .eitherWay = true}},
        {key::impedancePct, {.first = neta(3, 3), .nameplate = neta(3, 3), .sisters = neta(3, 3), .eitherWay = true}},
        // A register often holds the network's voltages and not the plate's, so those alone cannot fail a ratio.
        {key::turnsRatio,
         {.first = neta(0.5, 0.5), .nameplate = neta(0.5, HUGE_VAL), .sisters = neta(0.5, 1), .eitherWay = true}},
        {key::windingCapacitancePf, {.first = neta(5, 5), .eitherWay = true}},
        {key::coreEarthA, {.limit = practice(0.1, 1)}},
        {key::tevDb, {.limit = neta(20, 30)}},
        {key::uhfDbmv, {.limit = neta(10, 20)}},
        {key::acousticDb, {.limit = neta(3, 9)}},
        {key::sf6PurityPct, {.limit = usedGas(97, true)}},
        {key::sf6WaterPpmv, {.limit = usedGas(200)}},
        {key::sf6So2Ppmv, {.limit = usedGas(12)}},
        {key::sf6FrostPointC, {.limit = usedGas(-36)}},
        {key::sf6WorkingFrostPointC, {.limit = usedGas(-5)}},
        {key::excitationMa, {.sisters = practice(5, 10)}},
        {key::polarisationIndex, {.limit = neta(1.25, 1, true)}},
        {key::coreMohm, {.limit = neta(100, 10, true)}},
        {key::leakageUa, {.limit = practice(150, 350), .first = practice(100, 300), .sisters = practice(100, 300)}},
        {key::partialDischargePc, {.limit = isWound ? practice(500, 2500) : neta(250, 500)}}};
    const auto found = byQuantity.find(quantity);
    TestRules rules = found == byQuantity.end() ? TestRules() : found->second;
    rules.limit = thresholdOf(asset.records(), quantity, rules.limit);
    if (rules.breaks && asset.given().flag(key::controlledSwitching)) {
        rules.sisters.reset();
    }
    return rules;
}

std::optional<double> nameplateValueOf(const QString& quantity, const Record& nameplate) {
    if (quantity == key::impedancePct) {
        return nameplate.number(key::impedancePct);
    }
    static const QRegularExpression starOrDelta("^([yd])n?([yd])");
    const auto windings = starOrDelta.match(nameplate.text(key::vectorGroup).toLower());
    const auto primaryKv = nameplate.number(key::voltageKv);
    const auto secondaryKv = nameplate.number(key::secondaryKv);
    if (quantity != key::turnsRatio || !windings.hasMatch() || !primaryKv || !secondaryKv) {
        return std::nullopt;
    }
    const auto perPhase = [&windings](int side, double kv) {
        return windings.captured(side) == "y" ? kv / std::numbers::sqrt3 : kv;
    };
    return perPhase(1, *primaryKv) / perPhase(2, *secondaryKv);
}

} // namespace remanence
