#pragma once

#include "core/assessment/asset_records.h"

namespace remanence::test {

/// One asset of the fleet that tests/cases/generator/README.md describes.
struct GeneratedUnit {
    /// All ten years of them.
    AssetRecords records;
    /// Blank for a sound one.
    QString mode;
    /// How far its fault had gone each time that it was measured.
    std::map<Instant, double> progress;

    /// As far as its records show by then.
    [[nodiscard]] double progressAt(Instant time) const;
};

struct GeneratorOptions {
    unsigned seed = 1;
    int soundOfEachType = 40;
    int unitsOfEachFault = 8;
    double timesScatter = 1;
    int timesInterval = 1;
};

inline constexpr int firstGeneratedYear = 2017;
inline constexpr int lastGeneratedYear = 2026;

std::vector<GeneratedUnit> generateFleet(const GeneratorOptions& options);

} // namespace remanence::test
