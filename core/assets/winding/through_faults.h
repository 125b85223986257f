#pragma once

#include "core/assessment/assessment.h"
#include "core/assessment/inputs.h"

namespace remanence {

/// One logged fault that a transformer fed, against IEEE C57.109.
struct ThroughFault {
    Record incident;
    double currentPu;
    std::optional<double> allowedS;
    /// Empty where the log does not say.
    std::optional<double> clearingS;
    bool isHeavy;
    /// It is more than the impedance lets through.
    bool isImpossible;
};

/// Its incidents that give a fault current.
Records faultIncidentsOf(const AssetRecords& records);
/// Empty where the nameplate lacks the power, the secondary voltage or the impedance.
std::optional<std::vector<ThroughFault>> throughFaultsOf(const AssetRecords& records, Inputs& inputs,
                                                         double sourceImpedancePercent = 0);

/// A fault that outlasted its limit asks for tests.
void observeThroughFaults(Assessment& asset, Observations& seen);

} // namespace remanence
