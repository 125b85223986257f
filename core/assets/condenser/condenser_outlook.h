#pragma once

#include "core/assessment/assessment.h"
#include "core/assets/condenser/dielectric_history.h"
#include "core/engines/reliability/condenser.h"

namespace remanence {

/// Under this, the readings differ from a sound unit's by no more than their scatter, and the baseline is the cause.
inline constexpr double leastTellingHazardRatio = 2;

/// The insulation of a current transformer or a bushing, by the history that says most.
struct CondenserOutlook : DielectricHistory {
    /// That one too.
    std::vector<DielectricHistory> histories;
    reliability::NaturalAgeing natural{};
    reliability::CoxCoefficients coefficients;
    std::optional<Instant> commissioned;
    /// Empty without a reading or without an age.
    std::optional<reliability::Deviations> deviations;
    /// Empty without an age. Without a reading it is the baseline alone.
    std::optional<reliability::Condenser> model;
    /// Its readings, or a fitted baseline, are the cause of what the model says.
    bool isFounded = false;
    bool baselineIsEntered = false;
    /// Its last reading of tan δ is recent enough to earn a band.
    bool isCurrent = false;
    /// A range takes the baseline's hazard as this many times higher and lower.
    double baselineUncertainty = 1;
    double floor = 0;
    DateRange due;
    std::vector<Shortage> lacks;
    QString dataUsed;
    std::vector<UsedInput> inputs;
    std::vector<Note> notes;

    /// From zero to the horizon, for the middle of its range, its short end (1) or its long end (−1).
    [[nodiscard]] std::optional<Years> residualLife(int end = 0) const;
    /// As it was estimated after each reading, or after sixty of them spread over a long record.
    [[nodiscard]] Series residualLifeRevisions() const;
};

const CondenserOutlook& condenserOf(Assessment& asset);

} // namespace remanence
