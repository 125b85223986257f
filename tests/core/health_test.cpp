#include "core/actions/edits.h"
#include "core/assets/health/health.h"
#include "tests/support/test_fleet.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace remanence::test {
namespace {

const Instant today = utc("2026-12-01");

std::optional<double> numberIn(const QJsonValue& value) {
    return value.isDouble() ? std::optional(value.toDouble()) : std::nullopt;
}

std::string textIn(const QJsonValue& value, const char* otherwise = "") {
    return value.toString(otherwise).toStdString();
}

health::Oil oilIn(const QJsonValue& oil) {
    return {numberIn(oil["moisture_ppm"]), numberIn(oil["acidity_mg_koh_g"]), numberIn(oil["breakdown_kv"])};
}

health::Unit unitIn(const QJsonValue& in) {
    health::Unit unit{.assetClass = textIn(in["class"]),
                      .ageYears = in["age"].toDouble(),
                      .tapAgeYears = numberIn(in["tap_age"]),
                      .yearBuilt = numberIn(in["year_built"]),
                      .hasTapChanger = in["has_tap_changer"].toBool(true),
                      .hasNewTruck = in["new_truck"].toBool(),
                      .coastKm = numberIn(in["coast_km"]),
                      .altitudeM = numberIn(in["altitude_m"]),
                      .corrosionCategory = numberIn(in["corrosion_category"]),
                      .placement = textIn(in["placement"]),
                      .utilisationPercent = numberIn(in["utilisation_pct"]),
                      .tapsPerDay = numberIn(in["taps_per_day"]),
                      .isHighDuty = in["duty"] == "high",
                      .oil = oilIn(in["oil"]),
                      .tapOil = oilIn(in["tap_oil"]),
                      .furfuralPpm = numberIn(in["furfural_ppm"]),
                      .reliabilityFactor = in["reliability_factor"].toDouble(1),
                      .reliabilityCollar = in["reliability_collar"].toDouble(0.5)};
    for (const QString& input : in["conditions"].toObject().keys()) {
        unit.conditions[input.toStdString()] = textIn(in["conditions"][input]);
    }
    for (const auto& [name, gases] : {std::pair("gases", &unit.gases), {"previous_gases", &unit.previousGases}}) {
        for (const QString& gas : in[name].toObject().keys()) {
            (*gases)[gas.toStdString()] = in[name][gas].toDouble();
        }
    }
    return unit;
}

health::Exposure exposureIn(const QJsonValue& in) {
    return {.ratedMva = numberIn(in["rated_mva"]),
            .secondary = textIn(in["secondary"]),
            .access = textIn(in["access"], "normal"),
            .locationRisk = textIn(in["location_risk"], "medium"),
            .typeRisk = textIn(in["type_risk"], "medium"),
            .medium = textIn(in["medium"]),
            .waterM = numberIn(in["water_m"]),
            .isBunded = in["bunded"] == "yes",
            .customers = numberIn(in["customers"]),
            .kvaPerCustomer = numberIn(in["kva_per_customer"]),
            .customerSensitivity = in["customer_sensitivity"].toDouble(1),
            .loadAtRiskMva = numberIn(in["load_at_risk_mva"]),
            .isSecure = in["secure"].toBool(true)};
}

/// The case's inputs as a planner would hold them: on the nameplate, and as samples and inspections.
void enter(TestFleet& fleet, const QJsonObject& in) {
    QStringList header{"id", "type", "commissioned", "cnaim_class"};
    QStringList row{"X", in["class"].toString().section('_', 0, 0), isoText(after(today, -Years(in["age"].toDouble()))),
                    in["class"].toString()};
    for (const QString& name : in.keys()) {
        if (!in[name].isObject() && !QStringList{"class", "age", "years", "furfural_ppm"}.contains(name)) {
            header << (name == "secondary" ? "secondary_kv" : name);
            row << in[name].toVariant().toString();
        }
    }
    fleet.import("assets", (header.join(',') + '\n' + row.join(',') + '\n').toUtf8());
    const auto sample = [&fleet](const QString& date, const QString& compartment, const QJsonObject& values) {
        QStringList cells;
        std::ranges::transform(values.keys(), std::back_inserter(cells),
                               [&values](const QString& name) { return values[name].toVariant().toString(); });
        if (!cells.isEmpty()) {
            fleet.import("oil",
                         fill("asset,time,compartment,%1\nX,%2,%3,%4\n",
                              values.keys().join(',').replace("moisture", "water"), date, compartment, cells.join(','))
                             .toUtf8());
        }
    };
    sample("2025-10-01", "main", in["previous_gases"].toObject());
    sample("2026-10-01", "main", in["gases"].toObject());
    sample("2026-10-01", "main", in["oil"].toObject());
    sample("2026-10-01", "tap-changer", in["tap_oil"].toObject());
    sample("2026-10-01", "main",
           in.contains("furfural_ppm") ? QJsonObject{{"furfural_ppm", in["furfural_ppm"]}} : QJsonObject());
    for (const QString& item : in["conditions"].toObject().keys()) {
        fleet.import(
            "inspections",
            fill("asset,time,item,state\nX,2026-12-01,%1,%2\n", item, in["conditions"][item].toString()).toUtf8());
    }
}

#define VERIFY_DIGITS(actual, expected) VERIFY_NEAR(actual, (expected).toDouble(), 1e-8 * (expected).toDouble())

class HealthTest : public QObject {
    Q_OBJECT

    static void addCases() {
        QTest::addColumn<QJsonValue>("worked");
        for (const auto& worked : QJsonDocument::fromJson(fileBytes(referenceFile("cnaim-cases.json"))).array()) {
            QTest::newRow(qPrintable(worked.toObject()["name"].toString().left(40))) << QJsonValue(worked);
        }
    }

private slots:

    void theWorkedCasesHoldAtEveryStep_data() { addCases(); }

    void theWorkedCasesHoldAtEveryStep() {
        QFETCH(const QJsonValue, worked);
        const QJsonValue expected = worked["expected"];
        const health::Unit unit = unitIn(worked["inputs"]);
        const health::Score score = scoreOf(unit, cnaimTables());
        VERIFY_DIGITS(score.locationFactor, expected["location_factor"]);
        QCOMPARE(score.components.size(), expected["components"].toObject().size());
        for (const auto& [name, component] : score.components) {
            const QJsonValue part = expected["components"][name.c_str()];
            for (const auto& [step, value] :
                 std::map<QString, double>{{"duty_factor", component.dutyFactor},
                                           {"expected_life", component.expectedLifeYears},
                                           {"beta1", component.initialRate},
                                           {"initial_score", component.initialScore},
                                           {"factor", component.overall.factor},
                                           {"collar", component.overall.collar},
                                           {"score", component.score},
                                           {"beta2", component.forecastRate},
                                           {"ageing_reduction", component.ageingReduction}}) {
                VERIFY_DIGITS(value, part[step]);
            }
            QCOMPARE(component.modifiers.size(), part["modifiers"].toObject().size());
            for (const auto& [kind, modifier] : component.modifiers) {
                VERIFY_DIGITS(modifier.factor, part["modifiers"][kind.c_str()]["factor"]);
                VERIFY_DIGITS(modifier.collar, part["modifiers"][kind.c_str()]["collar"]);
            }
        }
        const health::Consequence cost = consequenceOf(exposureIn(worked["inputs"]), unit.assetClass, cnaimTables());
        for (const auto& [part, value] : std::map<QString, double>{{"financial", cost.financial},
                                                                   {"safety", cost.safety},
                                                                   {"environmental", cost.environmental},
                                                                   {"network", cost.network}}) {
            VERIFY_DIGITS(value, expected["cof_parts"][part]);
        }
    }

    void theWorkedCasesHoldFromAFleetsRecords_data() { addCases(); }

    void theWorkedCasesHoldFromAFleetsRecords() {
        QFETCH(const QJsonValue, worked);
        TestFleet fleet("");
        enter(fleet, worked["inputs"].toObject());
        const Findings found =
            fleet.study("health-index", today, {{"years", worked["inputs"]["years"].toDouble()}}, "X");
        for (const char* result : {"score", "pof", "future_score", "future_pof", "cof", "risk", "long_term_risk",
                                   "matrix_risk", "matrix_long_term_risk"}) {
            VERIFY_DIGITS(number(found.result(result)), worked["expected"][result]);
        }
        for (const char* band : {"health_band", "future_health_band", "criticality_band"}) {
            QCOMPARE(text(found.result(band)), worked["expected"][band].toString());
        }
    }

    void factorsCombineAndScoresScaleTheRate() {
        VERIFY_NEAR(health::combined({1.2, 1, 1.1, 1.02, 0.9}, 4, 2), 1.26, 1e-12);
        VERIFY_NEAR(health::combined({1, 1, 0.8, 1, 0.9}, 4, 2), 0.75, 1e-12);
        for (const auto& [score, ratio] : {std::pair(2.0, 1.0), {5.5, 2.12}, {6.5, 3.22}, {8.0, 5.51}, {10.0, 10.0}}) {
            VERIFY_NEAR(health::failureRatio(score), ratio, 0.005);
        }
    }

    void theVerdictTakesTheScoresShapeButNotItsAlarmOverTraces() {
        TestFleet fleet("id,type,voltage_kv,rated_mva,commissioned\nT1,transformer,110,40,1960\n");
        fleet.import("oil", "asset,time,h2,ch4,c2h6,c2h4,c2h2\nT1,2025-10-01,5,10,3,3,0\nT1,2026-10-01,5,11,3,3,0\n");
        // Methane from 10 to 11 ppm multiplies the method's score by 1.5.
        const Findings method = fleet.study("health-index", today);
        VERIFY_NEAR(number(method.result("score")), 5.5 * 1.5, 1e-9);
        QVERIFY(method.hasNote("gases_tempered"));
        const Findings verdict = fleet.study("verdict", today);
        VERIFY_NEAR(number(verdict.result("health_score")), 5.5, 1e-9);
        VERIFY_NEAR(number(verdict.result("failure_probability_1y")), -std::expm1(-0.0055 * 2.12), 1e-4);
    }

    void theRecordsGiveLoadAndTapsAndSayWhatGoverns() {
        TestFleet fleet("id,type,parent,voltage_kv,rated_mva,commissioned\nT1,transformer,,110,40,2000\nC1,tap-changer,"
                        "T1,,,2000\n");
        fleet.import("tests", "asset,time,quantity,value\nT1,2026-01-01,peak_mva,44\n");
        fleet.import("breaker-log", "asset,time,event,value\nC1,2025-01-01,counter,1000\nC1,2026-01-01,counter,8300\n");
        fleet.import("inspections", "asset,time,item,state\nT1,2026-06-01,tank,substantial\n");
        const Findings found = fleet.study("health-index", today);
        VERIFY_NEAR(number(found.table("components").value(0, "expected_life")), 50 / 1.4, 1e-9);
        VERIFY_NEAR(number(found.table("components").value(1, "expected_life")), 60 / 1.2, 1e-9);
        const Records factors = found.table("factors").records();
        QCOMPARE(findRecord(factors, "governs", 1.0)->text("input"), "observed");
        QVERIFY(found.hasNote("defaults"));
        fleet.import("events", "asset,time,event\nT1,2026-08-01,repair\n");
        QVERIFY(number(fleet.study("health-index", today).result("score")) < 4);
    }

    void whatLiesOutsideTheMethodIsMarked() {
        TestFleet fleet("id,type,voltage_kv,rated_mva,fluid,commissioned\nT1,transformer,400,300,natural-ester,"
                        "2016\nA1,arrester,110,,,2000\nT2,transformer,33,10,,\n");
        fleet.import("oil", "asset,time,h2,ch4,c2h6,c2h4,c2h2,water_ppm\nT1,2026-10-01,110,15,220,5,0,150\n");
        const Findings large = fleet.study("health-index", today);
        QVERIFY(large.hasNote("extrapolated") && !isKnown(large.result("cof")) && number(large.result("score")) < 1);
        QVERIFY(fleet.study("health-index", today, {}, "A1").hasNote("outside_method"));
        QVERIFY(!isKnown(fleet.study("health-index", today, {}, "T2").result("score")));
    }

    void theBaseRateIsFittedToTheRegistersFailures() {
        // All are under 30, where the score leaves the rate as it is: 2 failures in 8 × 10 + 2 × 5 years.
        QByteArray csv = "id,type,commissioned,retired,retired_reason\n";
        for (int i = 0; i < 10; ++i) {
            csv += "T" + QByteArray::number(i) + ",transformer,2005," + (i < 2 ? "2021-12-01,failed\n" : ",\n");
        }
        TestFleet fleet(csv);
        const Findings found = fleet.study("health-index", today, {{"complete_since", utc("2016-12-01")}}, {});
        const Record rate = found.table("base_rates").record(0);
        VERIFY_NEAR(number(rate["rate"]), 2 / 90.0, 1e-4);
        VERIFY_NEAR(number(rate["rate_high"]), 7.2247 / 90, 1e-4);
        QCOMPARE(sumOf(found.table("matrix").records(), "hi1"), 8);
        adopt(fleet.file(), {}, found.adoptions.at(0), TestFleet::stamp());
        VERIFY_NEAR(number(fleet.file().find(assetKind(), {{"id", "T5"}}).value()["random_failure_rate"]), 2 / 90.0,
                    1e-4);
    }
};

const bool registered = registerSuite<HealthTest>("health");

} // namespace
} // namespace remanence::test

#include "health_test.moc"
