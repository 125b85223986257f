#include "core/assets/plain/plain_types.h"

#include "core/assessment/proposals.h"
#include "core/assets/checks/shared_checks.h"
#include "core/assets/checks/test_results.h"
#include "core/assets/health/health.h"

namespace remanence {

namespace {

const TypeName arrester{.key = "arrester",
                        .label = QT_TRANSLATE_NOOP("Text", "Surge arrester"),
                        .synonyms =
                            "surge arrester|sa|la|arrestor|surge arrestor|lightning arrester|descarcator|опн|برقگیر"};
const TypeName disconnector{
    .key = "disconnector",
    .label = QT_TRANSLATE_NOOP("Text", "Disconnector"),
    .synonyms = "isolator|disc|ds|isol|disconnect switch|earth switch|separator|роз'єднувач|разъединитель|سکسیونر"};
const TypeName battery{.key = "battery",
                       .label = QT_TRANSLATE_NOOP("Text", "Battery"),
                       .synonyms = "station battery|batt|bat|battery bank|baterie|батарея|باتری"};
const TypeName other{.key = "other", .label = QT_TRANSLATE_NOOP("Text", "Other equipment")};

const Topic upkeepTopic{"upkeep", QT_TRANSLATE_NOOP("Text", "Upkeep"), 5};

const Wording lookedAt{"looked_at", QT_TRANSLATE_NOOP("Text", "It was last tested or inspected on {date}")};
const Lack neverLookedAt{
    {"never_looked_at", QT_TRANSLATE_NOOP("Text", "It has no inspection, and no test that could be judged")},
    &importTests};
const Lack longUnseen{{"long_unseen", QT_TRANSLATE_NOOP("Text", "Its last test or inspection is of {date}")},
                      &importTests,
                      nullptr,
                      true};

Evidence checkUpkeep(Assessment& asset) {
    const AssetRecords& records = asset.records();
    std::optional<Instant> last = lastJudgedTest(asset);
    for (const Kind* kind : {&inspectionKind(), &insulationKind()}) {
        if (const Records& readings = records.readingsOf(*kind); !readings.empty()) {
            last = std::max(last, readings.back().time(key::time));
        }
    }
    Inputs inputs(asset.given());
    Evidence evidence{.topic = &upkeepTopic,
                      .isCore = last && records.asOf - *last <= Years(inputs.number(key::serviceIntervalYears))};
    if (evidence.isCore) {
        evidence.finding = Finding{.basis = Basis::Measured, .reason = {lookedAt, {{key::date, *last}}}, .date = last};
    } else {
        evidence.lacks = {{last ? &longUnseen : &neverLookedAt, {{key::date, valueOf(last)}}}};
    }
    evidence.inputs = inputs.used();
    return evidence;
}

AssetType plainType(const TypeName& name, Years typicalScale, Price ofNewUnit, std::vector<RoutineTest> routine = {}) {
    return withCommonParts({.name = &name,
                            .checks = {checkUpkeep, checkPlainAge},
                            .nameplate = {FieldSet::AgeCurve},
                            .routine = std::move(routine),
                            .typicalLife = TypicalLife{.shape = 4, .scale = typicalScale},
                            .normalLife = typicalScale * 2 / 3,
                            .replacement = &replaceUnit,
                            .prices = {{&replaceUnit, ofNewUnit}},
                            .shown = {.manualPage = "routine.md"}});
}

} // namespace

Evidence checkPlainAge(Assessment& asset) {
    Inputs inputs(asset.given());
    Ageing ageing = ageingOf(asset, inputs, key::otherFailureRate);
    if (ageing.age && ageCurveIsEntered(inputs)) {
        ageing.curveHazard = yearlyHazardOf(ageCurveOf(inputs, *ageing.age, asset.type().typicalLife));
    }
    Evidence evidence = ageEvidence(asset, ageing, true);
    evidence.inputs = inputs.used();
    return evidence;
}

const AssetType& arresterType() {
    static const AssetType type = plainType(arrester, Years{60}, {4e3, 2}, {{key::leakageUa, 24}});
    return type;
}

const AssetType& disconnectorType() {
    static const AssetType type = plainType(disconnector, Years{75}, {2.5e4, 4}, {{key::contactUohm, 72}});
    return type;
}

const AssetType& batteryType() {
    static const AssetType type = plainType(battery, Years{30}, {1.5e4, 2});
    return type;
}

const AssetType& otherType() {
    static const AssetType type = plainType(other, Years{75}, {2e4, 3});
    return type;
}

} // namespace remanence
