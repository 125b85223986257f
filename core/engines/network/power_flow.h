#pragma once

#include "core/engines/network/case.h"

#include <complex>
#include <optional>

namespace remanence::network {

struct FlowOptions {
    std::vector<std::size_t> outages;
    /// A generator that passes a reactive limit stays at it, and lets its voltage go.
    bool reactiveLimits = false;
    /// On every load and every generator's output.
    double scale = 1;
};

struct Flow {
    /// If not, only `energised` means anything.
    bool converged = false;
    std::vector<bool> energised;
    std::vector<std::complex<double>> voltagePu;
    /// By bus.
    std::vector<double> generationMw;
    /// By branch, at its larger end.
    std::vector<double> flowMva;
};

/// By Newton-Raphson, from the voltages of `start` or else from the case's.
Flow solveFlow(const Case& system, const FlowOptions& options = {}, const Flow* start = nullptr);

struct OutageEffect {
    double lostLoadMw = 0;
    double lostGenerationMw = 0;
    /// The overload that is new, over all branches. Empty where the flow does not converge.
    std::optional<double> lostMarginMw;
    /// What the branches carried before.
    double interruptedMva = 0;
};

OutageEffect effectOf(const Case& system, const Flow& intact, const FlowOptions& outage);

} // namespace remanence::network
