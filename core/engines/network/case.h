#pragma once

#include <vector>

namespace remanence::network {

struct Bus {
    enum class Type { Load = 1, Generator, Slack, Isolated };

    int number;
    Type type;
    double loadMw = 0;
    double loadMvar = 0;
    /// Drawn and injected at 1 per unit.
    double shuntMw = 0;
    double shuntMvar = 0;
    double voltagePu = 1;
    double angleDeg = 0;
};

/// Only those in service. A bus is its place in the case's list.
struct Generator {
    std::size_t bus;
    double mw;
    double mvar;
    double mostMvar;
    double leastMvar;
    double voltagePu;
    double mostMw;
};

struct Branch {
    std::size_t from;
    std::size_t to;
    double resistancePu;
    double reactancePu;
    double chargingPu = 0;
    /// Zero for no limit.
    double ratingMva = 0;
    double tap = 1;
    double shiftDeg = 0;
    bool inService = true;
};

struct Case {
    double baseMva = 100;
    std::vector<Bus> buses;
    std::vector<Generator> generators;
    std::vector<Branch> branches;
};

} // namespace remanence::network
