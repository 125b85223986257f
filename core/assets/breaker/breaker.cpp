#include "core/assets/breaker/breaker.h"

#include "core/assessment/asset_series.h"
#include "core/assessment/proposals.h"
#include "core/assets/breaker/breaker_outlook.h"
#include "core/assets/checks/shared_checks.h"
#include "core/assets/studies/shared_studies.h"

namespace remanence {
namespace {

const TypeName name{.key = "breaker",
                    .label = QT_TRANSLATE_NOOP("Text", "Circuit breaker"),
                    .synonyms =
                        "circuit breaker|cb|bkr|brkr|ocb|vcb|gcb|intreruptor|вимикач|выключатель|کلید قدرت|بریکر"};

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

const AssetType& breakerType() {
    static const AssetType type = withCommonParts(
        {.name = &name,
         .checks = {checkReserves, checkIdleness, checkContacts, checkBreakerAge},
         .nameplate = {FieldSet::Switch, FieldSet::Breaker, FieldSet::RatedCurrent, FieldSet::Health},
         .readings = {&breakerLogKind(), &oilKind()},
         .loadSeries = addSeries,
         .trends = {{.quantity = key::contactResistance, .read = readContactResistance, .isWatched = true}},
         .routine = {{key::openMs, 72},
                     {key::contactUohm, 72},
                     {key::openMs, 60, choice::vacuum},
                     {key::contactUohm, 60, choice::vacuum},
                     {"oil_quality", 12, choice::oil},
                     {choice::overhaul, 48, choice::oil},
                     {choice::overhaul, 96, choice::air},
                     {choice::overhaul, 240, choice::vacuum},
                     {choice::overhaul, 300, choice::sf6}},
         .replacement = &replaceUnit,
         .prices = {{&replaceUnit, {9e4, 6}}, {&refurbish, {3e4, 3}}},
         .studies = {{reliabilityStudy, always}},
         .whatIfs = breakerWhatIfs(),
         .shown = {.addReliability = addBreakerReliability,
                   .addTimeline = addTimeline,
                   .methods = methods,
                   .manualPage = "switchgear.md",
                   .readingsTitle = Text::tr("Log")}});
    return type;
}

} // namespace remanence
