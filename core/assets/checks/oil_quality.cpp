#include "core/assets/checks/oil_quality.h"

#include "core/assets/checks/shared_checks.h"
#include "core/engines/diagnostics/medians.h"
#include "core/engines/diagnostics/moisture.h"
#include "core/engines/numerics/statistics.h"

namespace remanence {

namespace {

Series valuesSince(const Records& samples, const QString& property, std::optional<Instant> since) {
    Series values;
    for (const Record& sample : samples) {
        if (const auto value = sample.number(property); value && sample.time(key::time) >= since) {
            addReading(values, *sample.time(key::time), value);
        }
    }
    // A monitor reads water several times a day.
    return diagnostics::dailyMedians(values);
}

/// Its limits are shares of the original content. No oil holds over 2 % by mass, so more is such a share already.
void asShareOfFirst(Series& inhibitorPercent) {
    const double first = inhibitorPercent.value.front();
    if (first > 0 && first <= 2) {
        std::ranges::for_each(inhibitorPercent.value, [first](double& value) { value *= 100 / first; });
    }
}

void estimateMoisture(OilQuality& quality, Assessment& asset, const Records& samples) {
    constexpr Days timeToSettle{91};
    constexpr double leastWarmC = 40;
    constexpr double mostSaturation = 0.3;
    const auto treated = asset.records().lastRestored(oilDryness);
    std::vector<double> estimates;
    for (const Record& sample : samples) {
        const Instant time = *sample.time(key::time);
        const auto waterPpm = sample.number(key::waterPpm);
        const auto sampleC = sample.number(key::sampleC);
        if (!waterPpm || !sampleC || time < treated) {
            continue;
        }
        quality.relativeSaturation = diagnostics::relativeSaturation(*waterPpm, *sampleC, fluidOf(asset.given()));
        if (*sampleC >= leastWarmC && quality.relativeSaturation <= mostSaturation &&
            (!treated || time - *treated > timeToSettle)) {
            estimates.push_back(diagnostics::paperMoisturePercent(*quality.relativeSaturation, *sampleC));
            quality.moistureSampled = time;
            quality.moistureSampleC = *sampleC;
        }
    }
    if (!estimates.empty()) {
        quality.paperMoisturePercent =
            numerics::median(std::span(estimates).last(std::min<std::size_t>(3, estimates.size())));
    }
}

} // namespace

const Part paperDryness{{choice::drying}};
const Part oilDryness{{choice::drying, choice::reconditioning, choice::reclaiming, choice::oilChange}};
const Part oilChemistry{{choice::reclaiming, choice::oilChange}};

std::optional<Grade> OilQuality::grade() const {
    std::optional<Grade> worst = corrosiveSince ? std::optional(Grade::Poor) : std::nullopt;
    for (const Property& property : properties) {
        if (property.latest.quantity != key::colour) {
            worst = std::max(worst, std::optional(property.latest.grade));
        }
    }
    return worst;
}

OilQuality examineOil(Assessment& asset, const Records& samples, bool ofTapChanger) {
    OilQuality quality;
    if (samples.empty()) {
        return quality;
    }
    const AssetRecords& records = asset.records();
    // A tap changer's overhaul includes new oil.
    const auto overhauled = records.lastRestored({{choice::overhaul}});
    const auto dried = std::max(overhauled, records.lastRestored(oilDryness));
    const auto renewed = std::max(overhauled, records.lastRestored(oilChemistry));
    for (const Key property :
         {key::waterPpm, key::breakdownKv, key::acidityMgKohG, key::dissipation90c, key::resistivityGohmM,
          key::interfacialMnM, key::inhibitorPct, key::colour, key::pcbPpm, key::passivatorPpm, key::sludgePct}) {
        const QString name = property;
        Series values = valuesSince(samples, name, name == key::waterPpm || name == key::breakdownKv ? dried : renewed);
        const bool isAdditive = name == key::inhibitorPct || name == key::passivatorPpm;
        if (values.empty() || (isAdditive && std::ranges::max(values.value) == 0)) {
            continue;
        }
        const auto threshold = oilThreshold(asset, name, ofTapChanger);
        if (!threshold) {
            quality.unjudged << name;
            continue;
        }
        if (name == key::inhibitorPct && threshold->standing != Standing::Entered) {
            asShareOfFirst(values);
        }
        const double latest = values.value.back();
        quality.properties.push_back(
            {{name, {}, values.time.back(), latest, *threshold, threshold->gradeOf(latest, true)},
             values.size() > 1 && threshold->gradeOf(values.value[values.size() - 2]) == Grade::Poor});
    }
    if (const Series corrosive = valuesSince(samples, key::corrosiveSulphur, renewed);
        !corrosive.empty() && corrosive.value.back() > 0) {
        quality.corrosiveSince = corrosive.time.back();
    }
    estimateMoisture(quality, asset, samples);
    return quality;
}

const OilQuality& oilQualityOf(Assessment& asset) {
    return asset.once(+[](Assessment& unit) {
        return examineOil(unit, unit.records().readingsOf(oilKind()), unit.type().isTapChanger);
    });
}

} // namespace remanence
