#include "core/assets/transformer/load_allowance.h"

#include "core/assets/checks/oil_quality.h"
#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/transformer.h"

#include <QRegularExpression>
#include <numbers>

namespace remanence {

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
    return std::nullopt;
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

bool limitByParts(loading::Limits& limits, const Assessment& asset) {
    using loading::Bound;
    const Record& own = asset.given();
    const auto highKv = own.number(key::voltageKv);
    bool isAnyKnown = false;
    const auto take = [&](std::optional<double> partA, std::optional<double> windingKv, Bound bound) {
        if (const auto windingA = ratedCurrentA(own, windingKv); partA && windingA) {
            limits.limitLoad(*partA / *windingA, bound);
            isAnyKnown = true;
        }
    };
    take(own.number(key::bushingCurrentA), highKv, Bound::Bushing);
    take(own.number(key::tapChangerCurrentA), highKv, Bound::TapChanger);
    static const QRegularExpression neutral(R"(neutr|нейтр|\bn$)");
    for (const AssetRecords& part : asset.records().parts) {
        const auto partKv = part.asset.number(key::voltageKv);
        // A bushing's rated voltage lies somewhat above its winding's.
        const bool isLow = !part.type->isTapChanger && partKv && highKv && *partKv < 0.7 * *highKv;
        const auto secondaryKv = own.number(key::secondaryKv);
        const bool isTertiary = isLow && secondaryKv && *partKv < 0.7 * *secondaryKv;
        if (!isTertiary && !normalised(assetTitle(part.asset)).contains(neutral)) {
            take(part.asset.number(key::ratedCurrentA),
                 !isLow        ? highKv
                 : secondaryKv ? secondaryKv
                               : partKv,
                 part.type->isTapChanger ? Bound::TapChanger : Bound::Bushing);
        }
    }
    return isAnyKnown;
}

} // namespace remanence
