#include "core/engines/diagnostics/fault_types.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>

namespace remanence::diagnostics {
namespace {

using enum Fault;

constexpr double pentagonRadius = 40;

/// Acetylene lies at the left corner, ethylene at the right, and methane at the top.
Point inTriangle(double acetylenePercent, double ethylenePercent) {
    const double methanePercent = 100 - acetylenePercent - ethylenePercent;
    return {ethylenePercent + methanePercent / 2, methanePercent * std::numbers::sqrt3 / 2};
}

std::vector<FaultZone> triangleZones() {
    // In per cent of acetylene and of ethylene.
    std::vector<FaultZone> zones{{Pd, {{0, 0}, {2, 0}, {0, 2}}},
                                 {T1, {{4, 0}, {4, 20}, {0, 20}, {0, 2}, {2, 0}}},
                                 {T2, {{0, 20}, {4, 20}, {4, 50}, {0, 50}}},
                                 {T3, {{0, 50}, {15, 50}, {15, 85}, {0, 100}}},
                                 {Dt, {{13, 0}, {13, 40}, {29, 40}, {29, 71}, {15, 85}, {15, 50}, {4, 50}, {4, 0}}},
                                 {D1, {{100, 0}, {77, 23}, {13, 23}, {13, 0}}},
                                 {D2, {{13, 23}, {77, 23}, {29, 71}, {29, 40}, {13, 40}}}};
    for (FaultZone& zone : zones) {
        std::ranges::transform(zone.outline, zone.outline.begin(),
                               [](Point shares) { return inTriangle(shares.x, shares.y); });
    }
    return zones;
}

/// The two pentagons differ in their thermal zones alone.
std::vector<FaultZone> pentagonZones(std::vector<FaultZone> zones) {
    zones.insert(zones.end(),
                 {{Pd, {{0, 33}, {-1, 33}, {-1, 24.5}, {0, 24.5}}},
                  {D1, {{0, 40}, {38, 12.4}, {32, -6.1}, {4, 16}, {0, 1.5}}},
                  {D2, {{4, 16}, {32, -6.1}, {24.3, -30}, {0, -3}, {0, 1.5}}},
                  {Stray, {{0, 1.5}, {-35, 3.1}, {-38, 12.4}, {0, 40}, {0, 33}, {-1, 33}, {-1, 24.5}, {0, 24.5}}}});
    return zones;
}

/// Empty where one of them was not measured.
std::optional<double> sumOf(const Gases& ppm, std::span<const Gas> gases) {
    double sum = 0;
    for (const Gas gas : gases) {
        if (!ppm[gas]) {
            return std::nullopt;
        }
        sum += *ppm[gas];
    }
    return sum;
}

constexpr std::array triangleGases{Gas::Ch4, Gas::C2h4, Gas::C2h2};

Fault triangleFault(double methane, double ethylene, double acetylene) {
    if (methane >= 98) {
        return Pd;
    }
    if (acetylene < 4 && ethylene < 50) {
        return ethylene < 20 ? T1 : T2;
    }
    if (ethylene >= 50 && acetylene < 15) {
        return T3;
    }
    if (ethylene < 23) {
        return acetylene >= 13 ? D1 : Dt;
    }
    return acetylene >= 29 || (acetylene >= 13 && ethylene < 40) ? D2 : Dt;
}

Point pentagonCentroid(const Gases& ppm, double sumPpm) {
    // Without two neighbouring gases the polygon has no area. A trace of each gives the limit of its centroid.
    constexpr double trace = 1e-7;
    std::vector<Point> polygon;
    for (const auto& [gas, corner] : cornersOf(Duval::Pentagon1)) {
        const double reach = (100 * *ppm[gas] / sumPpm + trace) / pentagonRadius;
        polygon.push_back({reach * corner.x, reach * corner.y});
    }
    Point moment{};
    double doubleArea = 0;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Point from = polygon[i];
        const Point to = polygon[(i + 1) % polygon.size()];
        const double cross = from.x * to.y - to.x * from.y;
        doubleArea += cross;
        moment = {moment.x + (from.x + to.x) * cross, moment.y + (from.y + to.y) * cross};
    }
    // Rounded, so that a point on the axis of symmetry does not change sides by the last bit.
    return {std::round(moment.x / (3 * doubleArea) * 1e5) / 1e5, moment.y / (3 * doubleArea)};
}

struct Range {
    double least;
    double most;
    bool withEnds;

    [[nodiscard]] bool holds(double ratio) const {
        return withEnds ? least <= ratio && ratio <= most : least < ratio && (ratio < most || std::isinf(most));
    }
};

constexpr Range below(double most) {
    return {-1, most, false};
}

constexpr Range above(double least) {
    return {least, HUGE_VAL, false};
}

constexpr Range between(double least, double most) {
    return {least, most, true};
}

/// C2H2/C2H4, CH4/H2 and C2H4/C2H6. An empty range takes any ratio.
struct RatioRule {
    Fault fault;
    std::array<std::optional<Range>, 3> ranges;
};

const std::array<RatioRule, 6> iecRules{{{Pd, {std::nullopt, below(0.1), below(0.2)}},
                                         {D1, {above(1), between(0.1, 0.5), above(1)}},
                                         {D2, {between(0.6, 2.5), between(0.1, 1), above(2)}},
                                         {T1, {std::nullopt, above(1), below(1)}},
                                         {T2, {below(0.1), above(1), between(1, 4)}},
                                         {T3, {below(0.2), above(1), above(4)}}}};

const std::array<RatioRule, 6> rogersRules{{{Normal, {below(0.1), between(0.1, 1), below(1)}},
                                            {Pd, {below(0.1), below(0.1), below(1)}},
                                            {D2, {between(0.1, 3), between(0.1, 1), above(3)}},
                                            {T1, {below(0.1), between(0.1, 1), between(1, 3)}},
                                            {T2, {below(0.1), above(1), between(1, 3)}},
                                            {T3, {below(0.1), above(1), above(3)}}}};

/// So that 0.3 of 3 is a tenth, and lies on the limit and not just under it.
double withoutRoundingError(double quotient) {
    return std::round(quotient * 1e10) / 1e10;
}

} // namespace

const std::vector<FaultZone>& zonesOf(Duval figure) {
    static const std::array zones{
        triangleZones(),
        pentagonZones({{T3, {{0, -3}, {24.3, -30}, {23.5, -32.4}, {1, -32.4}, {-6, -4}}},
                       {T2, {{-6, -4}, {1, -32.4}, {-22.5, -32.4}}},
                       {T1, {{-6, -4}, {-22.5, -32.4}, {-23.5, -32.4}, {-35, 3.1}, {0, 1.5}, {0, -3}}}}),
        pentagonZones(
            {{T3InOil, {{0, -3}, {24.3, -30}, {23.5, -32.4}, {2.5, -32.4}, {-3.5, -3}}},
             {Carbonisation, {{-3.5, -3}, {2.5, -32.4}, {-21.5, -32.4}, {-11, -8}}},
             {Overheating, {{-3.5, -3}, {-11, -8}, {-21.5, -32.4}, {-23.5, -32.4}, {-35, 3.1}, {0, 1.5}, {0, -3}}}})};
    return zones.at(static_cast<std::size_t>(figure));
}

std::vector<std::pair<Gas, Point>> cornersOf(Duval figure) {
    if (figure == Duval::Triangle1) {
        return {{Gas::Ch4, inTriangle(0, 0)}, {Gas::C2h4, inTriangle(0, 100)}, {Gas::C2h2, inTriangle(100, 0)}};
    }
    std::vector<std::pair<Gas, Point>> corners;
    for (const Gas gas : {Gas::H2, Gas::C2h6, Gas::Ch4, Gas::C2h4, Gas::C2h2}) {
        const double angle = (90 + 72 * static_cast<double>(corners.size())) * std::numbers::pi / 180;
        corners.emplace_back(gas, Point{pentagonRadius * std::cos(angle), pentagonRadius * std::sin(angle)});
    }
    return corners;
}

std::optional<Point> pointOf(Duval figure, const Gases& ppm) {
    const auto sum = figure == Duval::Triangle1 ? sumOf(ppm, triangleGases) : sumOf(ppm, faultGases);
    if (sum <= 0) {
        return std::nullopt;
    }
    return figure == Duval::Triangle1 ? inTriangle(100 * *ppm[Gas::C2h2] / *sum, 100 * *ppm[Gas::C2h4] / *sum)
                                      : pentagonCentroid(ppm, *sum);
}

std::optional<Fault> faultOf(Duval figure, const Gases& ppm) {
    const auto point = pointOf(figure, ppm);
    if (!point) {
        return std::nullopt;
    }
    if (figure == Duval::Triangle1) {
        const auto percent = [&](Gas gas) {
            return withoutRoundingError(100 * *ppm[gas] / *sumOf(ppm, triangleGases));
        };
        return triangleFault(percent(Gas::Ch4), percent(Gas::C2h4), percent(Gas::C2h2));
    }
    const auto zone =
        std::ranges::find_if(zonesOf(figure), [&point](const FaultZone& each) { return contains(each, *point); });
    return zone == zonesOf(figure).end() ? std::nullopt : std::optional(zone->fault);
}

bool contains(const FaultZone& zone, Point point) {
    bool inside = false;
    for (std::size_t i = 0; i < zone.outline.size(); ++i) {
        // From its lower end, so that two zones compute the edge that they share to the same bit.
        const auto [low, high] =
            std::ranges::minmax(zone.outline[i], zone.outline[(i + 1) % zone.outline.size()], {}, &Point::y);
        if (low.y <= point.y && point.y < high.y &&
            point.x > low.x + (high.x - low.x) * (point.y - low.y) / (high.y - low.y)) {
            inside = !inside;
        }
    }
    return inside;
}

std::optional<std::vector<Fault>> faultsOf(RatioMethod method, const Gases& ppm) {
    if (sumOf(ppm, faultGases) <= 0) {
        return std::nullopt;
    }
    // A gas that is absent gives a low ratio, whatever it is set against.
    const auto ratio = [&ppm](Gas gas, Gas against) {
        return *ppm[gas] == 0 ? 0 : withoutRoundingError(*ppm[gas] / *ppm[against]);
    };
    const std::array ratios{ratio(Gas::C2h2, Gas::C2h4), ratio(Gas::Ch4, Gas::H2), ratio(Gas::C2h4, Gas::C2h6)};
    std::vector<Fault> faults;
    for (const RatioRule& rule : method == RatioMethod::Iec60599 ? iecRules : rogersRules) {
        if (std::ranges::equal(rule.ranges, ratios,
                               [](const auto& range, double value) { return !range || range->holds(value); })) {
            faults.push_back(rule.fault);
        }
    }
    return faults;
}

FaultFamily familyOf(Fault fault) {
    switch (fault) {
    case Normal: return FaultFamily::None;
    case Pd: return FaultFamily::PartialDischarge;
    case D1:
    case D2: return FaultFamily::Discharge;
    case Dt: return FaultFamily::Mixed;
    default: return FaultFamily::Thermal;
    }
}

} // namespace remanence::diagnostics
