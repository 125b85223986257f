#pragma once

#include "core/engines/diagnostics/gases.h"

namespace remanence::diagnostics {

enum class Fault { Pd, D1, D2, Dt, T1, T2, T3, Stray, Overheating, Carbonisation, T3InOil, Normal };

enum class Duval { Triangle1, Pentagon1, Pentagon2 };

struct Point {
    double x;
    double y;
};

struct FaultZone {
    Fault fault;
    std::vector<Point> outline;
};

const std::vector<FaultZone>& zonesOf(Duval figure);

/// Where each gas alone would lie.
std::vector<std::pair<Gas, Point>> cornersOf(Duval figure);

/// Empty where one of the figure's gases was not measured, or all are zero.
std::optional<Point> pointOf(Duval figure, const Gases& ppm);
std::optional<Fault> faultOf(Duval figure, const Gases& ppm);

/// A point on an edge belongs to the zone at its left, or else above it, so that no two zones share one.
bool contains(const FaultZone& zone, Point point);

enum class RatioMethod { Iec60599, Rogers };

/// Every fault whose ranges fit: none, one or two. Empty where a gas was not measured, or all are zero.
std::optional<std::vector<Fault>> faultsOf(RatioMethod method, const Gases& ppm);

enum class FaultFamily { None, PartialDischarge, Discharge, Thermal, Mixed };

/// Methods that name faults of one family agree on what is wrong, if not on how badly.
FaultFamily familyOf(Fault fault);

} // namespace remanence::diagnostics
