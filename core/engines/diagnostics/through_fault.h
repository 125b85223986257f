#pragma once

#include <optional>

namespace remanence::diagnostics {

/// What IEEE C57.109 lets a three-phase transformer pass in one fault. Currents are per unit of its self-cooled rating.
struct ThroughFaultLimits {
    double selfCooledMva;
    /// From category III on, with the source's.
    double impedancePu;

    [[nodiscard]] double greatestCurrentPu() const { return 1 / impedancePu; }

    /// Its forces count against the windings.
    [[nodiscard]] bool isHeavy(double currentPu) const;
    /// The lower of the thermal and the mechanical limit. Empty under twice the rated current, which is an overload.
    [[nodiscard]] std::optional<double> allowedSeconds(double currentPu, int heavyFaultsInLife) const;
};

} // namespace remanence::diagnostics
