#include "core/assets/transformer/record_sums.h"

#include "core/assessment/misreadings.h"

#include <cstring>

namespace remanence {
namespace {

/// Where normal loading ends, in both standards.
constexpr double overloadC = 120;
/// Few enough runs for their rates to stay in the processor's cache.
constexpr std::size_t runsAtOnce = 32;

std::size_t countUntil(const std::vector<Instant>& time, Instant end) {
    return static_cast<std::size_t>(std::ranges::upper_bound(time, end) - time.begin());
}

/// The checks look at the load of the record's last year.
Instant startOfLastYear(Instant lastSample) {
    return endOfStretch(after(lastSample, -Years{1})) - Stretch{1};
}

/// So far back that no month which it depends on is still growing. Measured temperatures are judged over a year.
Instant endOfPast(const AssetRecords& records, Instant lastSample) {
    return records.measured[Channel::TopOilC].empty() && records.measured[Channel::HotSpotC].empty()
               ? endOfStretch(lastSample) - Stretch{3}
               : startOfLastYear(lastSample);
}

bool setsAsideAcross(const AssetRecords& records, Instant time) {
    return std::ranges::any_of(records.setAside, [time](const SetAside& each) {
        return isKeptWithPast(each) && each.period.start <= time && each.period.end > time;
    });
}

std::optional<Period> partUntil(const std::optional<Period>& period, Instant time) {
    if (!period || period->start > time) {
        return std::nullopt;
    }
    return Period{period->start, std::min(period->end, time)};
}

const ageing::ThermalAgeing& keptAgeing(const KeptPast& past, const QByteArray& law) {
    const auto kept = past.ageing.find(law);
    if (kept == past.ageing.end()) {
        throw NeedsWholeRecord();
    }
    return kept->second;
}

/// The place of the first sample after the past, at whose last one the model must have forgotten its start.
std::size_t firstAfterPast(const AssetRecords& records, const std::vector<Instant>& time,
                           const thermal::Temperatures& temperatures) {
    const KeptPast& past = *records.past;
    const std::size_t first = countUntil(time, past.until);
    if (first == 0 || past.until > endOfPast(records, time.back()) || past.readFrom > startOfLastYear(time.back()) ||
        setsAsideAcross(records, past.until) ||
        time[first - 1] != keptAgeing(past, thermalLaw).lossOverTimeH.time.back() ||
        past.lastTemperaturesC != std::array{temperatures.topOilC[first - 1], temperatures.hotSpotC[first - 1]}) {
        throw NeedsWholeRecord();
    }
    return first;
}

} // namespace

RecordSums::RecordSums(const AssetRecords& records, const std::vector<Instant>& time,
                       const thermal::Temperatures& temperatures, const std::vector<double>& rates,
                       Hours longestInterval, bool mayBeKept)
    : m_past(records.past), m_longestInterval(longestInterval) {
    if (m_past && !mayBeKept) {
        throw NeedsWholeRecord();
    }
    m_runs = ageing::runsOf(time, m_past ? firstAfterPast(records, time, temperatures) : 1);
    if (mayBeKept && records.nextPast) {
        beginNextPast(records, time, temperatures);
    }
    std::vector spells = m_past ? m_past->hotSpells : std::vector<ageing::HotSpell>();
    const auto addSpells = [&](std::span<const ageing::Run> runs) {
        ageing::addHotSpells(spells, time, runs, temperatures.hotSpotC, rates, overloadC, longestInterval);
    };
    addSpells(std::span(m_runs).first(m_runsToKeep));
    if (m_next) {
        m_next->hotSpells = spells;
    }
    addSpells(std::span(m_runs).subspan(m_runsToKeep));

    auto covered = std::chrono::round<Duration>(m_past ? keptAgeing(*m_past, thermalLaw).covered : Hours{});
    for (const ageing::Run& run : m_runs) {
        covered += run.interval <= longestInterval ? time[run.end - 1] - time[run.first - 1] : Duration{};
    }
    m_oneOff = ageing::oneOffOverload(spells, covered);
    if (m_past && partUntil(m_oneOff, m_past->until) != m_past->oneOff) {
        throw NeedsWholeRecord();
    }
    if (m_next) {
        m_next->oneOff = partUntil(m_oneOff, m_next->until);
    }
}

void RecordSums::beginNextPast(const AssetRecords& records, const std::vector<Instant>& time,
                               const thermal::Temperatures& temperatures) {
    const Instant until = endOfPast(records, time.back());
    const std::size_t samples = countUntil(time, until);
    if (samples < 2 || setsAsideAcross(records, until)) {
        return;
    }
    m_runsToKeep =
        static_cast<std::size_t>(std::ranges::lower_bound(m_runs, samples, {}, &ageing::Run::first) - m_runs.begin());
    m_next = records.nextPast;
    *m_next = {.until = until,
               .readFrom = startOfLastYear(time.back()),
               .checksum = records.checksums.until(until),
               .lastTemperaturesC = {temperatures.topOilC[samples - 1], temperatures.hotSpotC[samples - 1]},
               .lastSetAside = m_past ? m_past->lastSetAside : std::nullopt};
    for (const SetAside& each : records.setAside) {
        if (isKeptWithPast(each) && each.period.end <= until) {
            m_next->lastSetAside = std::max(m_next->lastSetAside, std::optional(each.period.end));
        }
    }
}

ageing::ThermalAgeing RecordSums::aged(const QByteArray& law, const std::vector<Instant>& time,
                                       const Rates& rates) const {
    ageing::ThermalAgeing sums = m_past ? keptAgeing(*m_past, law) : ageing::ThermalAgeing();
    const auto add = [&](std::span<const ageing::Run> runs) {
        for (std::size_t first = 0; first < runs.size(); first += runsAtOnce) {
            const auto some = runs.subspan(first, std::min(runsAtOnce, runs.size() - first));
            sums.add(time, some, rates(some.front().first, some.back().end - some.front().first), m_oneOff,
                     m_longestInterval);
        }
    };
    add(std::span(m_runs).first(m_runsToKeep));
    if (m_next) {
        m_next->ageing[law] = sums;
    }
    add(std::span(m_runs).subspan(m_runsToKeep));
    return sums;
}

double RecordSums::shareWith(const QByteArray& name, const std::vector<Instant>& time,
                             const std::vector<std::uint8_t>& flags, std::uint8_t wanted) const {
    const bool hasAny = !flags.empty() && std::memchr(flags.data(), wanted, flags.size()) != nullptr;
    if (!hasAny && !(m_past && m_past->ageing.contains(name))) {
        return 0;
    }
    const auto rates = [&](std::size_t first, std::size_t count) {
        std::vector<double> ones(count);
        for (std::size_t i = 0; i < count && hasAny; ++i) {
            ones[i] = flags[first + i] == wanted ? 1 : 0;
        }
        return ones;
    };
    return aged(name, time, rates).meanRate().value_or(1);
}

} // namespace remanence
