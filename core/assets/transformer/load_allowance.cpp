#include "core/assets/transformer/load_allowance.h"

#include "core/assets/oil/gas_check.h"
#include "core/assets/oil/oil_quality.h"
#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/transformer.h"

#include <QRegularExpression>
#include <numbers>

namespace remanence {

namespace {

/// More load feeds such a fault, although it may not yet have made the unit poor.
bool isGrowingOverheating(const GasCheck& gases) {
    using diagnostics::Gas;
    if (!gases.evidence.finding || gases.evidence.finding->band < planning::Band::Fair || !gases.latest ||
        !gases.family || diagnostics::likelyFamilies.at(gases.family->index) != diagnostics::FaultFamily::Thermal) {
        return false;
    }
    const auto& ethylene = gases.latest->findings[Gas::C2h4];
    return ethylene && ethylene->levelPpm > ethylene->percentile95Ppm &&
           (ethylene->isRisingFast() || ethylene->hasJumped());
}

} // namespace

std::optional<Reason> overloadBan(Assessment& asset) {
    const Verdict& verdict = asset.verdict();
    if (verdict.band >= planning::Band::Poor) {
        return verdict.mainReason;
    }
    for (const Check check : {checkCooling, checkMoisture}) {
        if (const Evidence& evidence = asset.once(check);
            evidence.finding && evidence.finding->band >= planning::Band::Fair) {
            return evidence.finding->reason;
        }
    }
    const GasCheck& gases = gasesOf(asset);
    return isGrowingOverheating(gases) && !verdict.isOverruled(gases.evidence)
               ? std::optional(gases.evidence.finding->reason)
               : std::nullopt;
}

double bubbleLimitC(Assessment& asset, Inputs& inputs) {
    const double checkedC = limitsOf(asset).bubbleC;
    const auto percent = latestPaperMoisture(asset.records()) ? std::nullopt : oilQualityOf(asset).paperMoisturePercent;
    return percent ? std::min(checkedC, thermal::bubbleTemperatureC(*percent, inputs.number(key::oilPressureTorr),
                                                                    inputs.number(key::gasContentPct)))
                   : checkedC;
}

std::optional<double> ratedCurrentA(const Record& nameplate, std::optional<double> voltageKv) {
    if (!voltageKv && nameplate.has(key::ratedCurrentA)) {
        return nameplate.number(key::ratedCurrentA);
    }
    const auto ratedMva = nameplate.number(key::ratedMva);
    voltageKv = voltageKv ? voltageKv : nameplate.number(key::voltageKv);
    return ratedMva && voltageKv ? std::optional(1000 * *ratedMva / (std::numbers::sqrt3 * *voltageKv)) : std::nullopt;
}

KnownParts limitByParts(loading::Limits& limits, const Assessment& asset) {
    using loading::Bound;
    const Record& own = asset.given();
    const auto highKv = own.number(key::voltageKv);
    KnownParts known;
    const auto take = [&](std::optional<double> partA, std::optional<double> windingKv, Bound bound) {
        if (const auto windingA = ratedCurrentA(own, windingKv); partA && windingA) {
            limits.limitLoad(*partA / *windingA, bound);
            (bound == Bound::Bushing ? known.bushings : known.tapChanger) = true;
        } else if (partA) {
            known.lacksOwnCurrent = true;
        }
    };
    take(own.number(key::bushingCurrentA), highKv, Bound::Bushing);
    take(own.number(key::tapChangerCurrentA), highKv, Bound::TapChanger);
    static const QRegularExpression neutral(R"(neutr|нейтр|\bn$)");
    for (const AssetRecords& part : asset.records().parts) {
        if (normalised(assetTitle(part.asset)).contains(neutral)) {
            continue;
        }
        const auto partA = part.asset.number(key::ratedCurrentA);
        const auto partKv = part.asset.number(key::voltageKv);
        const auto secondaryKv = own.number(key::secondaryKv);
        // A bushing's rated voltage lies somewhat above its winding's.
        const auto liesUnder = [&partKv](std::optional<double> kv) { return partKv && kv && *partKv < 0.7 * *kv; };
        if (part.type->has(component::tapChanger)) {
            take(partA, highKv, Bound::TapChanger);
        } else if (!liesUnder(highKv)) {
            take(partA, highKv, Bound::Bushing);
        } else if (!liesUnder(secondaryKv)) {
            take(partA, secondaryKv.value_or(*partKv), Bound::Bushing);
        }
    }
    return known;
}

} // namespace remanence
