#include "core/assessment/limits.h"
#include "core/assets/oil/gas_check.h"
#include "core/records/diagnostic_fields.h"

namespace remanence {

using namespace diagnostics;

GradeRules gasRulesOf(const AssetRecords& records, Inputs& inputs) {
    const auto danger = [&](Against against) { return limitOf(records, inputs, key::c2h2, against).danger; };
    GradeRules rules{.criticalAcetylenePpm = danger(Against::Unsteady),
                     .risingAcetylenePpm = danger(Against::Rising),
                     .criticalSumPpm = limitOf(records, inputs, key::tdcg, Against::Sum).danger,
                     .strayGassingPpm = inputs.number(key::strayGassingPpm),
                     .scatterShare = inputs.number(key::gasScatter),
                     .driftShare = inputs.number(key::gasDrift),
                     .hasCommunicatingTapChanger = inputs.flag(key::communicatingTapChanger)};
    ByGas<double> typicalPpm{};
    for (const Gas gas : judgedGases) {
        const Threshold typical = limitOf(records, inputs, gasField(gas).key, Against::Typical);
        typicalPpm[gas] = typical.watch;
        rules.substantialPpm[gas] = typical.alarm;
    }
    // A main tank with mineral oil has no such level: its status says what is normal.
    if (typicalPpm[Gas::H2] < rules.substantialPpm[Gas::H2]) {
        rules.typicalPpm = typicalPpm;
    }
    return rules;
}

} // namespace remanence
