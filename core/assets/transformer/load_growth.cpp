#include "core/assets/transformer/load_growth.h"

namespace remanence {

const QStringList& scenarioKeys() {
    static const QStringList keys{key::growthPct,      key::capPu,      key::resetYears,
                                  key::warmingKDecade, key::chargingPu, key::chargingHour};
    return keys;
}

loading::Scenario scenarioOf(Inputs& inputs, const AssetRecords& records) {
    loading::Scenario scenario{inputs.number(key::growthPct, 5) / 100, inputs.number(key::capPu),
                               static_cast<int>(std::lround(inputs.number(key::resetYears))),
                               inputs.optionalNumber(key::warmingKDecade).value_or(0),
                               inputs.optionalNumber(key::chargingPu).value_or(0)};
    if (scenario.chargingPu > 0) {
        const Duration offset =
            records.zone().toLocal(records.asOf).time_since_epoch() - records.asOf.time_since_epoch();
        scenario.chargingPeak = Hours(inputs.number(key::chargingHour)) - offset;
    }
    return scenario;
}

std::vector<loading::GrownYear> growthOf(const ThermalRun& run, const loading::Scenario& scenario, int years) {
    if (!run.unit) {
        return {};
    }
    return loading::growYears(loading::latestYearOf(run.dutyWithLastYear()), *run.unit, run.law,
                              {.longestInterval = run.longestInterval}, scenario, years);
}

std::vector<double> yearlyLifeH(const std::vector<loading::GrownYear>& years, const Life& life) {
    const auto& thermal = life.by(LifeMethod::Thermal).account;
    const double furtherH =
        life.account && thermal ? std::max(0.0, life.account->meanRate - thermal->meanRate) * hoursPerYear : 0;
    std::vector<double> yearlyH;
    std::ranges::transform(years, std::back_inserter(yearlyH),
                           [furtherH](const loading::GrownYear& year) { return year.lossOfLifeH + furtherH; });
    return yearlyH;
}

} // namespace remanence
