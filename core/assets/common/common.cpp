#include "core/assets/common/common.h"

#include "core/assets/common/sf6_check.h"
#include "core/assets/common/studies/shared_studies.h"
#include "core/assets/common/test_results.h"

namespace remanence {
namespace {

bool hasTestResults(Assessment& asset) {
    return !asset.records().rowsOf(testKind()).empty() || !testResultsOf(asset).results.empty();
}

} // namespace

const Part paperDryness{{choice::drying}};

Component commonComponent() {
    return {.key = {u"common"},
            .checks = {checkTests, checkInspections, checkSf6, checkIncidents, checkInfrared, checkInsulationResistance,
                       checkTrends},
            .judges = {{key::temperatureC, {Against::Level}},
                       {key::coronaCount},
                       {key::resistanceMohm, {Against::Level}},
                       {key::sf6Kpa, {Against::Level}},
                       {key::sf6AddedKg}},
            .kinds = {&testKind(), &inspectionKind(), &insulationKind(), &thermographyKind(), &eventKind()},
            .studies = {{testResultsStudy, hasTestResults},
                        {sf6Study, [](Assessment& asset) { return sf6Of(asset).isLogged(); }},
                        {prognosisStudy, hasTrends},
                        {limitsStudy}}};
}

} // namespace remanence
