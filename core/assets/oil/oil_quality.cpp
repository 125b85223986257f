#include "core/assets/oil/oil_quality.h"

#include "core/assets/common/common.h"
#include "core/engines/diagnostics/medians.h"
#include "core/engines/diagnostics/moisture.h"
#include "core/engines/numerics/statistics.h"

namespace remanence {

namespace {

/// A monitor reads water several times a day.
Series dailyValuesOf(const AssetRecords& records, const QString& property, Compartment compartment,
                     std::optional<Instant> from) {
    return diagnostics::dailyMedians(seriesOf(since(readingsOf(records, property, compartment), from)));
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

const Part oilDryness{{choice::drying, choice::reconditioning, choice::reclaiming, choice::oilChange}};
const Part oilChemistry{{choice::reclaiming, choice::oilChange}};

std::optional<Grade> OilQuality::grade() const {
    std::optional<Grade> worst = corrosiveSince ? std::optional(Grade::Poor) : std::nullopt;
    for (const Graded& property : properties) {
        if (property.quantity != key::colour) {
            worst = std::max(worst, std::optional(property.grade));
        }
    }
    return worst;
}

OilQuality examineOil(Assessment& asset, Compartment compartment) {
    OilQuality quality;
    const Records samples = oilSamplesOf(asset.records(), compartment);
    if (samples.empty()) {
        return quality;
    }
    const AssetRecords& records = asset.records();
    // A tap changer's overhaul includes new oil.
    const auto overhauled = records.lastRestored({{choice::overhaul}});
    const auto dried = std::max(overhauled, records.lastRestored(oilDryness));
    const auto renewed = std::max(overhauled, records.lastRestored(oilChemistry));
    Inputs inputs(asset.given());
    const Record facts = oilFactsOf(records, compartment);
    static const Fields properties = quantityFieldsOf(method::oilQuality);
    for (const Field& property : properties) {
        const QString& name = property.key;
        Series values = dailyValuesOf(records, name, compartment,
                                      name == key::waterPpm || name == key::breakdownKv ? dried : renewed);
        const bool isAdditive = name == key::inhibitorPct || name == key::passivatorPpm;
        if (values.empty() || (isAdditive && std::ranges::max(values.value) == 0)) {
            continue;
        }
        const Threshold threshold = limitOf(records, inputs, name, Against::Level, facts);
        if (!threshold.isSet()) {
            continue;
        }
        if (name == key::inhibitorPct && threshold.standing != Standing::Entered) {
            asShareOfFirst(values);
        }
        quality.properties.push_back({name,
                                      {},
                                      values.time.back(),
                                      values.value.back(),
                                      threshold,
                                      threshold.gradeOf(values.value.back(), true)});
    }
    if (const Series corrosive = dailyValuesOf(records, key::corrosiveSulphur, compartment, renewed);
        !corrosive.empty() && corrosive.value.back() > 0) {
        quality.corrosiveSince = corrosive.time.back();
    }
    estimateMoisture(quality, asset, samples);
    return quality;
}

const OilQuality& oilQualityOf(Assessment& asset) {
    return asset.once(+[](Assessment& unit) { return examineOil(unit, Compartment::Own); });
}

} // namespace remanence
