#pragma once

#include "core/engines/diagnostics/gas_limits.h"

namespace remanence::diagnostics {

/// One gas against its limits.
struct GasFinding {
    double levelPpm;
    Instant sampled;
    double percentile90Ppm;
    double percentile95Ppm;
    /// Since the sample before.
    std::optional<double> changePpm;
    double changeLimitPpm = 0;
    std::optional<double> ratePpmYear;
    std::optional<double> rateLimitPpmYear;
    /// The first sample behind the rate.
    std::optional<Instant> rateSince;

    [[nodiscard]] bool hasJumped() const { return changePpm > changeLimitPpm; }

    [[nodiscard]] bool isRisingFast() const { return ratePpmYear > rateLimitPpmYear; }

    [[nodiscard]] int status() const;
};

/// IEEE C57.104-2019: 1 is normal, 2 doubtful, 3 probably gassing.
struct GasStatus {
    Instant time;
    ByGas<std::optional<GasFinding>> findings;
    std::optional<double> oxygenOverNitrogen;

    [[nodiscard]] int status() const;
    [[nodiscard]] Gases levels() const;
    /// The gas that is furthest past the limit that sets the status.
    [[nodiscard]] Gas leadingGas() const;
};

/// The samples of one source since one baseline. A laboratory and a monitor differ by more than the limits for a
/// change, so they are never mixed.
class GasHistory {
public:
    struct Rules {
        bool online;
        /// The least rise that counts as "any". From a monitor, a level under it is noise too.
        double acetyleneNoisePpm;
        std::optional<Instant> commissioned;
    };

    /// In order of time.
    GasHistory(const std::vector<GasSample>& samples, const Rules& rules);

    [[nodiscard]] bool isOnline() const { return m_rules.online; }

    /// Each sample, or a monitor's daily medians.
    [[nodiscard]] const Series& levels(Gas gas) const { return m_levels[gas]; }

    /// Of all gases that have limits.
    [[nodiscard]] const std::vector<Instant>& times() const { return m_times; }

    /// Each gas counts with its latest level, so that a partial sample hides nothing.
    [[nodiscard]] GasStatus statusAt(Instant time) const;
    /// The first sample of the unbroken run that has at least the latest status.
    [[nodiscard]] Instant statusSince() const;

private:
    [[nodiscard]] std::optional<GasFinding> findingAt(Gas gas, Instant time, const GasLimits& limits) const;
    [[nodiscard]] Series samplesForRate(Gas gas, std::size_t count) const;

    Rules m_rules;
    ByGas<Series> m_levels;
    std::vector<Instant> m_times;
};

} // namespace remanence::diagnostics
