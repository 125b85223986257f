#include "core/assets/breaker/breaker.h"

#include "core/assessment/asset_series.h"
#include "core/assets/breaker/breaker_outlook.h"
#include "core/assets/common/studies/shared_studies.h"

namespace remanence {
namespace {

Records addTimeline(const std::shared_ptr<Assessment>& asset, Period /*period*/, Instant /*incident*/,
                    Findings& findings) {
    addReliabilityCharts(*asset, {"reserves"}, findings);
    return {};
}

QStringList methods(const Settings& /*settings*/) {
    return {Text::tr("A breaker is poor if it has used up its allowed operations or interruptions, or if its contacts "
                     "or joints are worn. It is fair if it will use up either allowance within a year.")};
}

} // namespace

Component interrupterComponent() {
    return {.key = component::interrupter,
            .checks = {checkReserves, checkIdleness, checkContacts},
            .judges = {{key::contactUohm, {Against::Level}}, {choice::counter}},
            .nameplate = {FieldSet::Switch, FieldSet::Breaker, FieldSet::RatedCurrent, FieldSet::Health},
            .kinds = {&breakerLogKind()},
            .loadSeries = addSeries,
            .trends = {{.quantity = key::contactResistance, .read = readContactResistance, .isWatched = true}},
            .studies = {{reliabilityStudy, always}},
            .whatIfs = breakerWhatIfs(),
            .shown = {.addReliability = addBreakerReliability,
                      .addTimeline = addTimeline,
                      .methods = methods,
                      .manualPage = "switchgear.md",
                      .readingsTitle = Text::tr("Log")}};
}

} // namespace remanence
