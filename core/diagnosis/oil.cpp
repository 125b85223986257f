// All that is measured in a sample of oil, for each compartment.

#include "core/diagnosis/gases.h"
#include "core/diagnosis/oil_samples.h"
#include "core/diagnosis/tracks.h"
#include "core/engines/diagnostics/moisture.h"

namespace remanence {
namespace {

constexpr Key saturation{u"saturation_pct"};

/// Cold oil is near saturation with little water, so it is taken as warm as oil in service is.
Readings saturationsOf(const Readings& water, const Record& given) {
    constexpr double leastC = 30;
    Readings saturations;
    for (Reading reading : water) {
        if (const auto oilC = reading.conditions.temperatureC) {
            reading.quantity = saturation;
            reading.value =
                100 * diagnostics::relativeSaturation(reading.value, std::max(leastC, *oilC), fluidOf(given));
            saturations.push_back(reading);
        }
    }
    return saturations;
}

/// Its usual limits are shares of the original content. No oil holds over 2 % by mass, so more is such a share.
Readings asShareOfFirst(Readings inhibitor) {
    const double first = inhibitor.front().value;
    for (Reading& reading : inhibitor) {
        reading.value *= first > 0 && first <= 2 ? 100 / first : 1;
    }
    return inhibitor;
}

void observeQuality(Assessment& asset, Compartment compartment, const Quantity& quantity, const Record& facts,
                    const WorkLog& work, Observations& seen) {
    const AssetRecords& records = asset.records();
    const QString& key = quantity.field.key;
    const bool isLimited = limitedQuantities(records).contains(key);
    const auto add = [&](const Readings& readings, bool isDerived) {
        for (Track& track : tracksOf(readings, records, asset.given(), work, facts)) {
            track.compartment = compartment;
            track.isDerived = isDerived;
            seen.tracks.push_back(std::move(track));
        }
    };
    const Readings readings = readingsOf(records, key, compartment);
    const bool isAdditive = key == key::inhibitorPct || key == key::passivatorPpm;
    if (readings.empty() || (isAdditive && std::ranges::max(readings, {}, &Reading::value).value == 0)) {
        return;
    }
    // A measured DP outranks furfural.
    if (const Readings dp = key == key::furfuralPpm && !isLimited ? readingsOf(records, key::dp) : Readings();
        !dp.empty() && readings.back().time - dp.back().time < Years{1}) {
        return;
    }
    if (key == key::waterPpm && readings.back().conditions.temperatureC) {
        add(saturationsOf(readings, asset.given()), false);
        if (isLimited) {
            add(readings, true);
        }
    } else {
        add(key == key::inhibitorPct && !isLimited ? asShareOfFirst(readings) : readings, key == key::tdcg);
    }
}

} // namespace

void observeOil(Assessment& asset, const WorkLog& work, Observations& seen) {
    const AssetRecords& records = asset.records();
    for (const Compartment compartment : {Compartment::Own, Compartment::TapChanger}) {
        const Records samples = oilSamplesOf(records, compartment);
        if (samples.empty()) {
            continue;
        }
        observeGases(asset, samples, compartment, work, seen);
        const Record facts = oilFactsOf(records, compartment);
        for (const Quantity& quantity : quantities()) {
            const QString& key = quantity.field.key;
            if (quantity.kind != oilKind().name || (quantity.method == method::gases && key != key::tdcg)) {
                continue;
            }
            const bool isWanted =
                key == key::tdcg ? limitedQuantities(records).contains(key)
                                 : std::ranges::any_of(samples, [&key](const Record& each) { return each.has(key); });
            if (isWanted) {
                observeQuality(asset, compartment, quantity, facts, work, seen);
            }
        }
    }
}

} // namespace remanence
