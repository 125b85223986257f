#include "core/assets/health/health.h"

#include "core/diagnosis/examination.h"

#include <QFile>

namespace remanence {
namespace {

const Wording scoreReason{"health_score",
                          QT_TRANSLATE_NOOP("Text", "Its health score is {score_times} of 10, {cause_reason}")};
const Wording byInspections{"by_inspections", QT_TRANSLATE_NOOP("Text", "raised by inspection findings")};
const Wording byTests{"by_tests", QT_TRANSLATE_NOOP("Text", "raised by its tests")};
const Wording byOil{"by_oil", QT_TRANSLATE_NOOP("Text", "raised by the state of its oil")};
const Wording byGases{"by_gases", QT_TRANSLATE_NOOP("Text", "raised by its gases")};
const Wording byFurfural{"by_furfural", QT_TRANSLATE_NOOP("Text", "raised by its furfural")};
const Wording byMake{"by_make", QT_TRANSLATE_NOOP("Text", "raised by the adjustment entered for its make")};
const Wording byTapChanger{"by_tap_changer", QT_TRANSLATE_NOOP("Text", "raised by the age of its tap changer")};

constexpr double highestMethodKv = 170;

std::string tableText(const char* name) {
    QFile file(fill(":/cnaim/%1.csv", name));
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : std::string();
}

QString classByVoltage(const Record& given, bool isTransformer) {
    constexpr double largestDistributionMva = 2.5;
    const double kv = given.number(key::voltageKv).value_or(33);
    int classKv = 132;
    for (const auto& [mostKv, named] : {std::pair(100.0, 66), {52.0, 33}, {21.99, 20}, {12.0, 11}}) {
        classKv = kv <= mostKv ? named : classKv;
    }
    if (!isTransformer) {
        const bool isIndoor = given.text(given.has(key::placement) ? key::placement : key::location) == "indoor";
        return classKv < 33 ? fill("breaker_%1kv", classKv)
                            : fill("breaker_%1kv_ais_%2", classKv, isIndoor ? "indoor" : "outdoor");
    }
    if (const auto mva = given.number(key::ratedMva); mva && classKv <= 33) {
        classKv = *mva > largestDistributionMva ? 33 : std::min(classKv, 20);
    }
    return fill("transformer_%1kv", classKv);
}

QString secondaryOf(Inputs& inputs) {
    const auto kv = inputs.optionalNumber(key::secondaryKv);
    if (!kv || inputs.isGiven(key::secondary)) {
        return inputs.text(key::secondary);
    }
    QString named = "66";
    for (const auto& [mostKv, name] : {std::pair(52.0, "33"), {25.0, "20"}, {15.0, "11"}}) {
        named = *kv <= mostKv ? name : named;
    }
    return inputs.flag(key::twoSecondaries) ? named + '/' + named : named;
}

health::Exposure exposureOf(Inputs& inputs, bool isTransformer) {
    health::Exposure exposure{.access = inputs.text(key::access).toStdString(),
                              .locationRisk = inputs.text(key::locationRisk).toStdString(),
                              .typeRisk = inputs.text(key::typeRisk).toStdString(),
                              .waterM = inputs.optionalNumber(key::waterM),
                              .isBunded = inputs.flag(key::bunded),
                              .customers = inputs.optionalNumber(key::customers),
                              .kvaPerCustomer = inputs.optionalNumber(key::kvaPerCustomer),
                              .customerSensitivity = inputs.number(key::customerSensitivity),
                              .loadAtRiskMva = inputs.optionalNumber(key::loadAtRiskMva),
                              .isSecure = inputs.flag(key::secure)};
    if (isTransformer) {
        exposure.ratedMva = inputs.optionalNumber(key::ratedMva);
        exposure.secondary = secondaryOf(inputs).toStdString();
    } else if (const QString medium = inputs.text(key::medium); !medium.isEmpty()) {
        exposure.medium = medium == choice::oil || medium == choice::sf6 ? medium.toStdString() : "neither";
    }
    return exposure;
}

/// What is entered goes before what the records give.
void addEnteredInputs(health::Unit& unit, Inputs& inputs, Assessment& asset) {
    const auto enter = [&inputs](std::optional<double>& input, Key key) {
        input = inputs.isGiven(key) ? inputs.optionalNumber(key) : input;
    };
    const AssetRecords& records = asset.records();
    unit.yearBuilt = records.zone().wallClock(after(records.asOf, -Years(unit.ageYears))).date().year();
    enter(unit.yearBuilt, key::yearBuilt);
    enter(unit.coastKm, key::coastKm);
    enter(unit.altitudeM, key::altitudeM);
    enter(unit.corrosionCategory, key::corrosionCategory);
    enter(unit.utilisationPercent, key::utilisationPct);
    enter(unit.tapAgeYears, key::tapAge);
    enter(unit.tapsPerDay, key::tapsPerDay);
    unit.placement = inputs.text(inputs.isGiven(key::placement) ? key::placement : key::location).toStdString();
    unit.reliabilityFactor = inputs.number(key::reliabilityFactor);
    unit.reliabilityCollar = inputs.number(key::reliabilityCollar);
    if (unit.assetClass.starts_with("transformer")) {
        unit.hasTapChanger = inputs.flag(key::hasTapChanger);
    } else {
        unit.isHighDuty = inputs.text(key::duty) == "high";
        unit.hasNewTruck = inputs.flag(key::newTruck);
    }
}

Health examineHealth(Assessment& asset) {
    Health found;
    Inputs inputs(asset.given(), healthRunSettings());
    auto ageYears = inputs.optionalNumber(key::age);
    if (const auto commissioned = inputs.time(key::commissioned); !ageYears && commissioned) {
        ageYears = std::max(0.0, Years(asset.records().asOf - *commissioned).count());
    }
    found.unit.ageYears = ageYears.value_or(0);
    const QString type = asset.type().name->key;
    if (asset.type().has(component::secondary) || asset.type().has(component::interrupter)) {
        const bool isTransformer = asset.type().has(component::winding);
        const bool isStated = asset.given().text(key::cnaimClass).startsWith(type);
        found.unit.assetClass =
            (isStated ? inputs.text(key::cnaimClass) : classByVoltage(asset.given(), isTransformer)).toStdString();
        found.isExtrapolated = !isStated && inputs.optionalNumber(key::voltageKv) > highestMethodKv;
        addRecordedInputs(found.unit, asset);
        addEnteredInputs(found.unit, inputs, asset);
        found.exposure = exposureOf(inputs, isTransformer);
        if (!found.isExtrapolated) {
            found.consequence = consequenceOf(found.exposure, found.unit.assetClass, cnaimTables());
        }
        if (ageYears) {
            found.score = scoreOf(found.unit, cnaimTables());
        }
    } else if (ageYears) {
        found.score = health::scoreByAge(*ageYears, asset.type().normalLife.count());
    }
    found.inputs = inputs.used();
    return found;
}

health::Unit withOnlyLastingInputs(health::Unit unit) {
    unit.conditions.clear();
    unit.oil = unit.tapOil = {};
    unit.gases.clear();
    // An older tap changer can be renewed by itself.
    unit.tapAgeYears = std::min(unit.tapAgeYears.value_or(unit.ageYears), unit.ageYears);
    return unit;
}

} // namespace

const health::Tables& cnaimTables() {
    static const health::Tables tables(tableText("values"), tableText("bands"), tableText("conditions"));
    return tables;
}

const Fields& healthRunSettings() {
    static const Fields fields = [] {
        Choices secondaries;
        for (const char* kv : {"11", "20", "33", "66", "11/11", "20/20"}) {
            secondaries.push_back({kv, kv + QString(" kV")});
        }
        return Fields{Field::number(key::age, Text::tr("Age"), Text::tr("years"))
                          .range(0, 200)
                          .otherwise(Text::tr("since commissioning")),
                      Field::choice(key::secondary, Text::tr("Secondary voltage"), secondaries)
                          .otherwise(Text::tr("from its records"))};
    }();
    return fields;
}

const Health& healthOf(Assessment& asset) {
    return asset.once(examineHealth);
}

const Choices& healthFactorChoices() {
    static const Choices choices{{"observed", Text::tr("Inspection findings")},
                                 {"measured", Text::tr("Test findings")},
                                 {"oil", Text::tr("Oil quality")},
                                 {"dga", Text::tr("Gases")},
                                 {"ffa", Text::tr("Furfural")},
                                 {"make", Text::tr("Its make")},
                                 {"age", Text::tr("Age, place and duty")}};
    return choices;
}

QString governingFactorOf(const health::Score& score, const health::Unit& unit) {
    const health::Component& worse =
        std::ranges::max_element(score.components, {}, [](const auto& each) { return each.second.score; })->second;
    auto modifiers = worse.modifiers;
    modifiers["make"] = {unit.reliabilityFactor, unit.reliabilityCollar};
    const auto strongest = std::ranges::max_element(modifiers, {}, [&worse](const auto& each) {
        return std::pair(each.second.collar >= worse.score, each.second.factor);
    });
    return worse.score > worse.initialScore ? QString::fromStdString(strongest->first) : "age";
}

Ageing ageingOf(Assessment& asset, Inputs& inputs, Key rate) {
    Ageing ageing{inputs.number(rate), inputs.isGiven(rate)};
    const Health& found = healthOf(asset);
    if (!found.score) {
        return ageing;
    }
    ageing.age = Years(found.unit.ageYears);
    HealthScores& scores = ageing.scores.emplace(HealthScores{*found.score, *found.score});
    if (health::Unit unit = found.unit; !unit.assetClass.empty()) {
        const Symptom* gases = examinationOf(asset).worstOf(method::gases);
        unit.tempersGases = gases == nullptr || gases->grade < Grade::Poor;
        ageing.recordsAreSound = std::ranges::all_of(examinationOf(asset).symptoms, [](const Symptom& each) {
            return each.onlyAgrees || each.sign == u"doubt";
        });
        scores.present = scoreOf(unit, cnaimTables());
        scores.lasting = scoreOf(withOnlyLastingInputs(unit), cnaimTables());
        const bool isByOlderTapChanger = unit.tapAgeYears > unit.ageYears + 1 &&
                                         scores.present.after(0) > scores.present.components.at("main").score;
        const std::array<const Wording*, 7> causes{&byInspections,
                                                   &byTests,
                                                   &byOil,
                                                   &byGases,
                                                   &byFurfural,
                                                   &byMake,
                                                   isByOlderTapChanger ? &byTapChanger : nullptr};
        if (const Wording* cause =
                causes.at(chosen<std::size_t>(healthFactorChoices(), governingFactorOf(scores.present, unit)))) {
            ageing.raisedBecause = Reason(
                scoreReason, {{"score_times", scores.present.after(0)}, {"cause_reason", Reason(*cause).encode()}});
            ageing.isRaisedByRecords = cause != &byMake && cause != &byTapChanger;
        }
    }
    const double score = scores.present.after(0);
    ageing.columns = {
        {key::healthScore, score},
        {key::healthBand, QString::fromStdString(cnaimTables().bandText({}, "health_band", score))},
        {key::criticalityBand, QString::fromStdString(found.consequence ? found.consequence->criticalityBand : "")}};
    return ageing;
}

} // namespace remanence
