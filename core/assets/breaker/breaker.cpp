#include "core/assets/breaker/breaker.h"

#include "core/assessment/asset_series.h"
#include "core/assets/breaker/breaker_outlook.h"
#include "core/assets/common/studies/shared_studies.h"
#include "core/diagnosis/observations.h"
#include "core/diagnosis/topics.h"

namespace remanence {
namespace {

const Action serviceContacts{.key = "service_contacts",
                             .label = QT_TRANSLATE_NOOP("Text", "Service the contacts"),
                             .price = Price{5e3},
                             .effect = 0.9,
                             .lastsYears = 10,
                             .causes = {planning::Cause::Finding},
                             .needsOutage = true,
                             .restores = {&contacts}};

const Action lowerFaultLevel{.key = "lower_fault_level",
                             .label = QT_TRANSLATE_NOOP("Text", "Lower the fault level, or plan a stronger breaker"),
                             .price = Price{3e3},
                             .isTest = true};

const Wording overduty{
    "overduty",
    QT_TRANSLATE_NOOP("Text", "Its bay's fault level is {level_times} kA, and it can break {limit_times} kA")};

void observeDuty(Assessment& asset, Observations& seen) {
    const auto levelKa = asset.given().number(key::faultLevelKa);
    const auto breakingKa = asset.given().number(key::breakingKa);
    if (levelKa && breakingKa && *levelKa > *breakingKa) {
        // A nameplate has no date.
        seen.symptoms.push_back({.sign = "overduty",
                                 .method = &methodOf(choice::counter),
                                 .grade = Grade::Poor,
                                 .reason = {overduty, {{"level_times", *levelKa}, {"limit_times", *breakingKa}}},
                                 .date = asset.records().asOf,
                                 .timesLimit = *levelKa / *breakingKa});
    }
}

void readContactResistance(Trend& trend, Assessment& asset, const QString& /*winding*/) {
    trend.readings =
        seriesOf(since(readingsOf(asset.records(), key::contactUohm), asset.records().lastRestored(contacts)));
    takeLimit(trend, asset, key::contactUohm);
}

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
            .checks = {checkReserves, checkIdleness},
            .observers = {observeDuty},
            .topics = {&contactTopic},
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
