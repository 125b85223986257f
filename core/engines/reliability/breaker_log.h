#pragma once

#include "core/engines/series/series.h"

namespace remanence::reliability {

/// In the order in which events of one instant are taken: an overhaul follows the duty that led to it.
enum class BreakerEvent {
    Operation,
    Interruption,
    Counter,
    Overhaul,
    MechanismOverhaul,
    ChamberOverhaul,
    ContactResistance
};

struct LogEntry {
    Instant time;
    BreakerEvent event;
    std::optional<double> value;
};

/// A point of the maker's curve: so many interruptions of up to this current.
struct FaultClass {
    double currentKa;
    double count;
};

/// In order of current.
using InterruptionCurve = std::vector<FaultClass>;

/// The lowest class whose current is at least this one;  the curve's size above it.
std::size_t classOf(const InterruptionCurve& curve, double currentKa);

/// How many interruptions a chamber stands at any current, from one or two points of the maker's curve.
struct WearLaw {
    FaultClass atCapacity;
    /// Without it, wear goes by the square of the current.
    std::optional<FaultClass> atRatedCurrent;

    [[nodiscard]] double exponent() const;
    [[nodiscard]] double countAt(double currentKa) const;
    /// With a class for each tenth of the capacity and for each logged current, so that none is rounded up by much.
    [[nodiscard]] InterruptionCurve curveFor(const std::vector<LogEntry>& log) const;
};

double chamberReserve(const InterruptionCurve& curve);
/// What one interruption of a class costs. One above the curve costs the whole reserve.
double weightOf(const InterruptionCurve& curve, std::size_t faultClass);

/// What a log says that a breaker has been through.
struct BreakerUse {
    /// Since the last overhaul of that part, after each event that changed it.
    Series operationsUsed;
    Series chamberUsed;
    /// The part of the chamber's latest figure that rests on assumed currents.
    double chamberAssumed = 0;
    std::vector<Instant> fullOverhauls;
    /// Within the time that the log spans, which leaves out what a first counter reading brings with it.
    double loggedOperations = 0;
    std::optional<LogEntry> firstCounter;
    std::vector<double> faultsByClass;
    int counterResets = 0;
    /// Each only if the chamber has not been overhauled since.
    std::optional<LogEntry> aboveCurve;
    std::optional<LogEntry> contactResistance;
    std::optional<double> firstContactResistance;
};

/// The entries may come in any order. An interruption without a current takes the median of the others, or else
/// `assumedKa`, or else a quarter of the curve's highest current.
BreakerUse readLog(std::vector<LogEntry> log, const InterruptionCurve& curve, std::optional<double> assumedKa = {});

} // namespace remanence::reliability
