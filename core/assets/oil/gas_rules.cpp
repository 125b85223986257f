#include "core/assessment/limits.h"
#include "core/assets/oil/gas_check.h"
#include "core/records/diagnostic_fields.h"

namespace remanence {

using namespace diagnostics;

namespace {

/// An entered level that is stricter than the usual one is applied by the check of tests.
void easeByEntered(GradeRules& rules, Gas gas, const Threshold& entered) {
    const auto [hasWatch, hasAlarm, hasDanger] = entered.isEntered;
    if (hasWatch) {
        rules.normalPpm[gas] = entered.watch;
    }
    if (hasWatch || hasAlarm) {
        rules.substantialPpm[gas] = std::max(rules.substantialPpm[gas], hasAlarm ? entered.alarm : entered.watch);
    }
    if (gas == Gas::C2h2 && entered.isSet()) {
        const double highest = hasDanger ? entered.danger : entered.leadingLevel();
        rules.criticalAcetylenePpm = std::max(rules.criticalAcetylenePpm, highest);
        rules.risingAcetylenePpm = std::max(rules.risingAcetylenePpm, entered.leadingLevel());
    }
}

} // namespace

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
    for (const Gas gas : judgedGases) {
        easeByEntered(rules, gas, limitOf(records, inputs, gasField(gas).key));
    }
    return rules;
}

} // namespace remanence
