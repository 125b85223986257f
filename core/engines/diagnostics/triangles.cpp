#include "core/engines/diagnostics/triangles.h"

#include <cmath>
#include <numbers>

namespace remanence::diagnostics {

namespace {

std::string_view ruleOfTriangle2(double methane, double ethylene, double acetylene) {
    if (ethylene < 23) {
        if (methane >= 19) {
            return "X1";
        }
        return methane >= 2 && ethylene >= 6 ? "N" : "D1";
    }
    if (acetylene >= 15) {
        return "X3";
    }
    return ethylene < 50 ? "T2" : "T3";
}

/// In per cent of ethylene.
struct Boundaries {
    double d1ToD2;
    double t1ToT2;
    double t2ToT3;
};

std::string_view ruleOfTriangle3(Boundaries at, double methane, double ethylene, double acetylene) {
    if (methane >= 98) {
        return "PD";
    }
    if (acetylene < 4 && ethylene < at.t2ToT3) {
        return ethylene < at.t1ToT2 ? "T1" : "T2";
    }
    if (ethylene >= at.t2ToT3 && acetylene < 15) {
        return "T3";
    }
    if (ethylene < at.d1ToD2 && acetylene >= 13) {
        return "D1";
    }
    return acetylene >= 29 || (acetylene >= 13 && ethylene < 40) ? "D2" : "DT";
}

std::string_view ruleOfTriangle4(double hydrogen, double methane, double ethane) {
    if (methane >= 2 && methane <= 15 && ethane <= 1) {
        return "PD";
    }
    if ((methane >= 36 && ethane <= 24) || (hydrogen <= 15 && ethane <= 30)) {
        return "C";
    }
    if (hydrogen <= 9) {
        return "O";
    }
    return ethane >= 46 ? "ND" : "S";
}

std::string_view ruleOfTriangle5(double /*methane*/, double ethylene, double ethane) {
    if (ethylene <= 1 && ethane >= 2 && ethane <= 15) {
        return "PD";
    }
    if (ethylene < 10) {
        return ethane >= 15 && ethane < 54 ? "S" : "O";
    }
    if (ethylene <= 35 && ethane <= 12) {
        return "T2";
    }
    if (ethane <= 12 || (ethylene >= 49 && ethane <= 14) || ethylene > 70) {
        return "T3";
    }
    if (ethane < 30) {
        return "C";
    }
    return ethylene >= 35 ? "T3" : "ND";
}

} // namespace

std::optional<Point> Triangle::sharesOf(const Gases& ppm) const {
    const auto [first, second, third] = gases;
    if (!ppm[first] || !ppm[second] || !ppm[third] || *ppm[first] + *ppm[second] + *ppm[third] == 0) {
        return std::nullopt;
    }
    const double sum = *ppm[first] + *ppm[second] + *ppm[third];
    return Point{100 * *ppm[first] / sum, 100 * *ppm[second] / sum};
}

std::optional<std::string_view> Triangle::zoneOf(const Gases& ppm) const {
    const auto shares = sharesOf(ppm);
    // Rounded, so that a point on an edge does not change sides by the last bit.
    const auto tidy = [](double percent) { return std::round(percent * 1e9) / 1e9; };
    return shares ? std::optional(rule(tidy(shares->x), tidy(shares->y), tidy(100 - shares->x - shares->y)))
                  : std::nullopt;
}

Point Triangle::placeOf(Point shares) {
    return {shares.y + shares.x / 2, shares.x * std::numbers::sqrt3 / 2};
}

const Triangle& triangle2() {
    static const Triangle triangle{{Gas::Ch4, Gas::C2h4, Gas::C2h2},
                                   {{"N", {{19, 6}, {19, 23}, {2, 23}, {2, 6}}},
                                    {"D1", {{0, 0}, {19, 0}, {19, 6}, {2, 6}, {2, 23}, {0, 23}}},
                                    {"X1", {{19, 0}, {100, 0}, {77, 23}, {19, 23}}},
                                    {"X3", {{0, 23}, {62, 23}, {0, 85}}},
                                    {"T2", {{77, 23}, {50, 50}, {35, 50}, {62, 23}}},
                                    {"T3", {{50, 50}, {0, 100}, {0, 85}, {35, 50}}}},
                                   ruleOfTriangle2};
    return triangle;
}

Triangle triangle3(Fluid fluid) {
    constexpr std::array<Boundaries, 5> byFluid{{{23, 20, 50}, {25, 43, 63}, {26, 39, 68}, {9, 16, 46}, {20, 52, 82}}};
    const Boundaries at = byFluid.at(static_cast<std::size_t>(fluid));
    const auto [a, b, c] = at;
    return {{Gas::Ch4, Gas::C2h4, Gas::C2h2},
            {{"PD", {{100, 0}, {98, 0}, {98, 2}}},
             {"T1", {{98, 0}, {96, 0}, {96 - b, b}, {100 - b, b}, {98, 2}}},
             {"T2", {{100 - b, b}, {96 - b, b}, {96 - c, c}, {100 - c, c}}},
             {"T3", {{100 - c, c}, {85 - c, c}, {0, 85}, {0, 100}}},
             {"DT", {{87, 0}, {47, 40}, {31, 40}, {0, 71}, {0, 85}, {85 - c, c}, {96 - c, c}, {96, 0}}},
             {"D1", {{0, 0}, {0, a}, {87 - a, a}, {87, 0}}},
             {"D2", {{87 - a, a}, {0, a}, {0, 71}, {31, 40}, {47, 40}}}},
            std::bind_front(ruleOfTriangle3, at)};
}

const Triangle& triangle4() {
    static const Triangle triangle{{Gas::H2, Gas::Ch4, Gas::C2h6},
                                   {{"PD", {{98, 2}, {85, 15}, {84, 15}, {97, 2}}},
                                    {"S",
                                     {{100, 0},
                                      {98, 2},
                                      {97, 2},
                                      {84, 15},
                                      {85, 15},
                                      {64, 36},
                                      {40, 36},
                                      {15, 61},
                                      {15, 55},
                                      {9, 61},
                                      {9, 45},
                                      {54, 0}}},
                                    {"C", {{64, 36}, {0, 100}, {0, 70}, {15, 55}, {15, 61}, {40, 36}}},
                                    {"O", {{0, 70}, {9, 61}, {9, 0}, {0, 0}}},
                                    {"ND", {{9, 0}, {9, 45}, {54, 0}}}},
                                   ruleOfTriangle4};
    return triangle;
}

const Triangle& triangle5() {
    static const Triangle triangle{{Gas::Ch4, Gas::C2h4, Gas::C2h6},
                                   {{"PD", {{98, 0}, {97, 1}, {84, 1}, {85, 0}}},
                                    {"O", {{100, 0}, {90, 10}, {75, 10}, {84, 1}, {97, 1}, {98, 0}}},
                                    {"O", {{46, 0}, {36, 10}, {0, 10}, {0, 0}}},
                                    {"S", {{85, 0}, {75, 10}, {36, 10}, {46, 0}}},
                                    {"T2", {{90, 10}, {65, 35}, {53, 35}, {78, 10}}},
                                    {"T3", {{65, 35}, {0, 100}, {0, 70}, {16, 70}, {37, 49}, {39, 49}, {53, 35}}},
                                    {"T3", {{35, 35}, {0, 70}, {0, 35}}},
                                    {"C", {{78, 10}, {39, 49}, {37, 49}, {16, 70}, {0, 70}, {60, 10}}},
                                    {"ND", {{60, 10}, {35, 35}, {0, 35}, {0, 10}}}},
                                   ruleOfTriangle5};
    return triangle;
}

std::optional<std::string_view> tapChangerZoneOf(const Gases& ppm) {
    constexpr double leastPpm = 10;
    return ppm[Gas::C2h4] >= leastPpm || ppm[Gas::C2h2] >= leastPpm ? triangle2().zoneOf(ppm) : std::nullopt;
}

bool takesTriangle4(const Gases& ppm) {
    const auto fault = faultOf(Duval::Triangle1, ppm);
    return fault == Fault::Pd || fault == Fault::T1 || fault == Fault::T2;
}

bool takesTriangle5(const Gases& ppm) {
    const auto fault = faultOf(Duval::Triangle1, ppm);
    return fault == Fault::T2 || fault == Fault::T3;
}

std::optional<double> energyIntensity(const Gases& ppm) {
    double sum = 0;
    for (const auto& [gas, kilojoulesPerMole] :
         {std::pair(Gas::Ch4, 77.7), {Gas::C2h6, 93.5}, {Gas::C2h4, 104.1}, {Gas::C2h2, 278.3}}) {
        if (!ppm[gas]) {
            return std::nullopt;
        }
        sum += kilojoulesPerMole * *ppm[gas];
    }
    return sum / 22'400;
}

} // namespace remanence::diagnostics
