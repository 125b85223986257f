#include "core/engines/reliability/breaker_log.h"

#include "core/engines/numerics/statistics.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace remanence::reliability {
namespace {

/// Counts operations from single entries and from counter readings, without counting any twice.
class OperationCount {
public:
    explicit OperationCount(BreakerUse& use) : m_use(&use) {}

    void addSingles(Instant time, double count) {
        m_sinceReading += count;
        m_use->loggedOperations += count;
        set(time, m_used + count);
    }

    void overhaul(Instant time) {
        m_overhauled = time;
        set(time, 0);
    }

    void readCounter(const LogEntry& entry) {
        const double reading = entry.value.value_or(0);
        if (!m_last) {
            m_use->firstCounter = entry;
            set(entry.time, m_overhauled ? m_used : std::max(m_used, reading));
        } else {
            const bool wasReset = reading < m_last->value;
            m_use->counterResets += wasReset ? 1 : 0;
            const double unlogged =
                std::max(0.0, reading - (wasReset ? 0 : m_last->value.value_or(0)) - m_sinceReading);
            // Across an overhaul, the operations that only the counter saw are shared out by time.
            const double share =
                m_overhauled > m_last->time ? Hours(entry.time - *m_overhauled) / Hours(entry.time - m_last->time) : 1;
            m_use->loggedOperations += unlogged;
            set(entry.time, m_used + std::round(unlogged * share));
        }
        m_last = entry;
        m_sinceReading = 0;
    }

private:
    void set(Instant time, double used) {
        m_used = used;
        m_use->operationsUsed.add(time, used);
    }

    BreakerUse* m_use;
    double m_used = 0;
    double m_sinceReading = 0;
    std::optional<LogEntry> m_last;
    std::optional<Instant> m_overhauled;
};

/// Never above the curve, which only a measurement may claim.
double usualCurrentKa(const std::vector<LogEntry>& log, const InterruptionCurve& curve,
                      std::optional<double> assumedKa) {
    std::vector<double> recorded;
    for (const LogEntry& entry : log) {
        if (entry.event == BreakerEvent::Interruption && entry.value) {
            recorded.push_back(*entry.value);
        }
    }
    const double highestKa = curve.back().currentKa;
    return std::min(highestKa, recorded.empty() ? assumedKa.value_or(highestKa / 4) : numerics::median(recorded));
}

void interrupt(BreakerUse& use, const LogEntry& entry, const InterruptionCurve& curve, double usualKa) {
    const std::size_t faultClass = classOf(curve, entry.value.value_or(usualKa));
    use.chamberAssumed += entry.value ? 0 : weightOf(curve, faultClass);
    ++use.faultsByClass[std::min(faultClass, curve.size() - 1)];
    use.chamberUsed.add(entry.time,
                        (use.chamberUsed.empty() ? 0 : use.chamberUsed.value.back()) + weightOf(curve, faultClass));
    if (faultClass == curve.size()) {
        use.aboveCurve = entry;
    }
}

} // namespace

std::size_t classOf(const InterruptionCurve& curve, double currentKa) {
    return static_cast<std::size_t>(std::ranges::lower_bound(curve, currentKa, {}, &FaultClass::currentKa) -
                                    curve.begin());
}

double WearLaw::exponent() const {
    if (!atRatedCurrent) {
        return 2;
    }
    return std::min(4.0, std::log(atRatedCurrent->count / atCapacity.count) /
                             std::log(atCapacity.currentKa / atRatedCurrent->currentKa));
}

double WearLaw::countAt(double currentKa) const {
    const double count = atCapacity.count * std::pow(atCapacity.currentKa / currentKa, exponent());
    return atRatedCurrent ? std::min(count, atRatedCurrent->count) : count;
}

InterruptionCurve WearLaw::curveFor(const std::vector<LogEntry>& log) const {
    std::set<double> hundredths{10, 20, 30, 40, 50, 60, 70, 80, 90, 100};
    for (const LogEntry& entry : log) {
        if (entry.event == BreakerEvent::Interruption && entry.value) {
            hundredths.insert(std::clamp(std::ceil(100 * *entry.value / atCapacity.currentKa), 10.0, 100.0));
        }
    }
    InterruptionCurve curve;
    for (const double share : hundredths) {
        const double currentKa = share == 100 ? atCapacity.currentKa : atCapacity.currentKa * share / 100;
        curve.push_back({currentKa, countAt(currentKa)});
    }
    return curve;
}

double chamberReserve(const InterruptionCurve& curve) {
    return std::ranges::max(curve, {}, &FaultClass::count).count;
}

double weightOf(const InterruptionCurve& curve, std::size_t faultClass) {
    return chamberReserve(curve) / (faultClass < curve.size() ? curve[faultClass].count : 1);
}

BreakerUse readLog(std::vector<LogEntry> log, const InterruptionCurve& curve, std::optional<double> assumedKa) {
    using enum BreakerEvent;
    std::ranges::stable_sort(log, {}, [](const LogEntry& entry) { return std::pair(entry.time, entry.event); });
    BreakerUse use{.faultsByClass = std::vector<double>(curve.size())};
    OperationCount operations(use);
    const double usualKa = curve.empty() ? 0 : usualCurrentKa(log, curve, assumedKa);
    for (const LogEntry& entry : log) {
        if (entry.event == Operation || entry.event == Interruption) {
            operations.addSingles(entry.time, entry.event == Operation ? entry.value.value_or(1) : 1);
        } else if (entry.event == Counter) {
            operations.readCounter(entry);
        } else if (entry.event == ContactResistance) {
            use.contactResistance = entry;
            use.firstContactResistance = use.firstContactResistance ? use.firstContactResistance : entry.value;
        }
        if (entry.event == Interruption && !curve.empty()) {
            interrupt(use, entry, curve, usualKa);
        }
        if (entry.event == Overhaul || entry.event == MechanismOverhaul) {
            operations.overhaul(entry.time);
        }
        if (entry.event == Overhaul || entry.event == ChamberOverhaul) {
            use.chamberUsed.add(entry.time, 0);
            use.chamberAssumed = 0;
            use.aboveCurve = use.contactResistance = std::nullopt;
        }
        if (entry.event == Overhaul) {
            use.fullOverhauls.push_back(entry.time);
        }
    }
    return use;
}

} // namespace remanence::reliability
