#include "core/assets/checks/oil_quality.h"
#include "core/assets/checks/sf6_check.h"
#include "core/assets/checks/shared_checks.h"
#include "core/assets/studies/shared_studies.h"

namespace remanence {

AssetType withCommonParts(AssetType type) {
    type.checks.insert(type.checks.end(), {checkOil, checkTests, checkInspections, checkSf6, checkIncidents,
                                           checkInfrared, checkInsulationResistance, checkTrends});
    type.readings.insert(type.readings.end(),
                         {&testKind(), &inspectionKind(), &insulationKind(), &thermographyKind(), &eventKind()});
    type.routine.push_back({"inspection", 12});
    type.studies.insert(
        type.studies.end(),
        {{oilQualityStudy, [](Assessment& asset) { return !oilQualityOf(asset).properties.empty(); }},
         {testResultsStudy, [](Assessment& asset) { return !asset.records().readingsOf(testKind()).empty(); }},
         {sf6Study, [](Assessment& asset) { return sf6Of(asset).isLogged(); }},
         {prognosisStudy, hasTrends}});
    return type;
}

} // namespace remanence
