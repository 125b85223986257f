#pragma once

#include "core/assessment/assessment.h"
#include "core/assessment/threshold.h"

namespace remanence {

/// An asset's SF6, from its top-ups and its readings of pressure.
struct Sf6Record {
    Series addedKg;
    Series pressureAt20CKpa;
    Threshold pressureLimit;
    /// In shares of the charge a year, since the last repair: the greater of those by top-ups and by pressure.
    std::optional<double> leakPerYear;

    [[nodiscard]] bool isLogged() const { return !addedKg.empty() || !pressureAt20CKpa.empty(); }
};

const Sf6Record& sf6Of(Assessment& asset);

} // namespace remanence
