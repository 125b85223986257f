#include "core/work/fleet_assessment.h"

#include "core/work/fleet_risk.h"

namespace remanence {

std::vector<Verdict> assessAssets(const FleetFile& fleet, Instant asOf, Progress& progress) {
    return assessWithConsequences(fleet, asOf, {}, progress).verdicts;
}

} // namespace remanence
