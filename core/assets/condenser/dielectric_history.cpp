#include "core/assets/condenser/dielectric_history.h"

#include "core/diagnosis/examination.h"

namespace remanence {
namespace {

void correct(DielectricHistory& history, double baseAlphaPerK) {
    history.capacitancePf = reliability::mediansByDate(history.capacitancePf);
    history.corrected = reliability::correctedTo20C(history.readings, baseAlphaPerK);
}

} // namespace

std::optional<double> DielectricHistory::capacitanceChange() const {
    if (capacitancePf.size() < (nameplatePf ? 1 : 2)) {
        return std::nullopt;
    }
    return capacitancePf.value.back() / nameplatePf.value_or(capacitancePf.value.front()) - 1;
}

std::vector<DielectricHistory> dielectricHistoriesOf(const AssetRecords& records, Inputs& inputs,
                                                     double baseAlphaPerK) {
    const auto from = records.lastRestored(baseline);
    const Readings tanDeltas = byInsulation(trustedReadingsOf(records, key::tanDeltaPct), records.zone());
    const Readings capacitances = byInsulation(trustedReadingsOf(records, key::capacitancePf), records.zone());
    std::map<QString, DielectricHistory> byPlace{{QString(), {}}};
    const auto historyOf = [&byPlace](const Reading& reading) -> DielectricHistory& {
        const QString place = reading.place.name();
        return byPlace.try_emplace(squashed(place), DielectricHistory{place, !reading.place.position.isEmpty()})
            .first->second;
    };
    std::map<Instant, double> alphas;
    for (const Reading& alpha : readingsOf(records, key::alphaPerK)) {
        alphas[alpha.time] = alpha.value;
    }
    for (const Reading& tanDelta : tanDeltas) {
        const auto alpha = alphas.find(tanDelta.time);
        historyOf(tanDelta).readings.push_back({tanDelta.time, tanDelta.value, tanDelta.conditions.temperatureC,
                                                alpha == alphas.end() ? std::nullopt : std::optional(alpha->second)});
    }
    for (const Reading& capacitance : capacitances) {
        historyOf(capacitance).capacitancePf.add(capacitance.time, capacitance.value);
    }

    std::vector<DielectricHistory> histories;
    for (auto& [name, history] : byPlace) {
        correct(history, baseAlphaPerK);
        if (!from && !history.isC2) {
            history.nameplatePf = inputs.optionalNumber(key::nameplateCapacitancePf);
        }
        histories.push_back(std::move(history));
    }
    std::ranges::stable_sort(histories, std::greater(), [](const DielectricHistory& history) {
        const Series& percent = history.corrected.percent;
        return std::tuple(!history.isC2, percent.empty() ? -1 : percent.value.back(), history.capacitancePf.size());
    });
    return histories;
}

} // namespace remanence
