#pragma once

#include "core/assessment/verdict.h"

namespace remanence {

/// What a warning can be about, in the review of an incident.
struct Sign : Declared<Sign> {
    const char* key;
    const char* label;
    std::vector<const Wording*> reasons;
    /// Those whose readings give it.
    std::vector<Key> quantities;
};

const Choices& signChoices();
/// By sign, the reasons for which a verdict warns: a measured cause, with work due within a year or a band of poor or
/// worse. Age and missing data are no warning.
std::map<QString, Reason> warningsOf(const Verdict& verdict, Instant asOf);

} // namespace remanence
