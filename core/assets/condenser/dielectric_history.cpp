#include "core/assets/condenser/dielectric_history.h"

#include "core/assessment/readings.h"

namespace remanence {
namespace {

/// What two tests of one unit may differ by.
constexpr double scatter = 1.15;

bool isOfC2(const Reading& reading) {
    return !reading.place.position.isEmpty() && normalised(reading.place.position).split(' ').contains("c2");
}

/// Places that were never measured on one day are one unit's, under the names that its testers gave it.
bool namesSeveralUnits(const Readings& readings, const Zone& zone) {
    const Reading* before = nullptr;
    for (const Reading& reading : readings) {
        if (isOfC2(reading) || reading.place.name().isEmpty()) {
            continue;
        }
        if (before != nullptr && zone.startOfDay(before->time) == zone.startOfDay(reading.time) &&
            squashed(before->place.name()) != squashed(reading.place.name())) {
            return true;
        }
        before = &reading;
    }
    return false;
}

void correct(DielectricHistory& history, double baseAlphaPerK) {
    history.capacitancePf = reliability::mediansByDate(history.capacitancePf);
    history.corrected = reliability::correctedTo20C(history.readings, baseAlphaPerK);
    if (const Series& percent = history.corrected.percent; !percent.empty()) {
        const std::size_t older = percent.countUntil(after(percent.time.back(), -Years{2.9}));
        history.isSteady = older > 0 && percent.value.back() <= scatter * percent.value[older - 1];
    }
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
    const Readings tanDeltas = since(readingsOf(records, key::tanDeltaPct), from);
    const Readings capacitances = since(readingsOf(records, key::capacitancePf), from);
    const bool hasSeveral =
        namesSeveralUnits(tanDeltas, records.zone()) || namesSeveralUnits(capacitances, records.zone());
    std::map<QString, DielectricHistory> byPlace{{QString(), {}}};
    const auto historyOf = [&](const Reading& reading) -> DielectricHistory& {
        const bool isC2 = isOfC2(reading);
        QString place = isC2 ? "C2" : "";
        if (hasSeveral) {
            place = reading.place.name();
        }
        return byPlace.try_emplace(squashed(place), DielectricHistory{place, isC2}).first->second;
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
            history.nameplatePercent = inputs.optionalNumber(key::nameplateTanDeltaPct);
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
