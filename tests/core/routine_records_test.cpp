#include "tests/support/test_fleet.h"

namespace remanence::test {
namespace {

const Instant today = utc("2026-12-01");
const char* const breaker = "id,type,site,medium,sf6_kg,commissioned\nT1,breaker,North,sf6,40,2012-01-01\n";

/// These columns of each row, with a bar between rows.
QString cellsOf(const Table& table, const QStringList& columns) {
    QStringList rows;
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        QStringList cells;
        for (const QString& column : columns) {
            const Value value = table.value(row, column);
            const auto* time = std::get_if<Instant>(&value);
            cells << (time != nullptr ? isoText(*time).left(10) : text(value));
        }
        rows << cells.join(' ');
    }
    return rows.join('|');
}

QString bandOf(TestFleet& fleet, const Record& settings = {}, const QString& asset = "T1") {
    return text(fleet.study("verdict", today, settings, asset).result("band"));
}

QString workOf(TestFleet& fleet) {
    return cellsOf(fleet.study("verdict", today).table("work"), {"action"});
}

class RoutineRecordsTest : public QObject {
    Q_OBJECT

private slots:

    void oneSampleIsGradedByTheUnitsVoltage() {
        TestFleet fleet;
        fleet.import("oil", "asset,time,water_ppm,breakdown_kv,acidity_mg_koh_g\nT1,2026-06-01,25,45,0.18\n");
        for (const auto& [voltageKv, grades] :
             {std::pair(33.0, "good|good|fair"), {110.0, "fair|fair|fair"}, {220.0, "poor|poor|poor"}}) {
            const Findings found = fleet.study("oil-quality", today, {{"voltage_kv", voltageKv}});
            QCOMPARE(cellsOf(found.table("properties"), {"grade"}), grades);
            QCOMPARE(text(found.result("grade")), QString(grades).right(4));
        }
    }

    void aSecondSampleComesBeforeMoneyIsSpent() {
        TestFleet fleet;
        fleet.import("oil", "asset,time,breakdown_kv\nT1,2026-06-01,28\n");
        VERIFY_CONTAINS(workOf(fleet), "sample_oil_quality");
        QVERIFY(!workOf(fleet).contains("recondition_oil"));
        fleet.import("oil", "asset,time,breakdown_kv\nT1,2026-07-01,29\n");
        VERIFY_CONTAINS(workOf(fleet), "recondition_oil");
        fleet.import("events", "asset,time,event\nT1,2026-08-01,reconditioning\n");
        QCOMPARE(bandOf(fleet), "poor");
        fleet.import("oil", "asset,time,breakdown_kv\nT1,2026-08-15,66\n");
        QCOMPARE(bandOf(fleet), "unknown");
    }

    void onlyWarmOilTellsThePapersMoisture() {
        TestFleet fleet;
        fleet.import("oil", "asset,time,water_ppm,sample_c\nT1,2025-06-01,10,20\n");
        QVERIFY(!isKnown(fleet.study("oil-quality", today).result("paper_moisture_pct")));
        fleet.import("oil", "asset,time,water_ppm,sample_c\nT1,2026-06-01,20,60\n");
        const Findings found = fleet.study("oil-quality", today);
        VERIFY_NEAR(number(found.result("relative_saturation_pct")), 8.225, 5e-4);
        VERIFY_NEAR(number(found.result("paper_moisture_pct")), 1.998, 5e-4);
        fleet.import("oil", "asset,time,paper_moisture_pct\nT1,2026-07-01,3.5\n");
        QCOMPARE(number(fleet.study("oil-quality", today).result("paper_moisture_pct")), 3.5);
    }

    void aTransformersTapChangerSampleBelongsToItsTapChanger() {
        TestFleet fleet;
        fleet.import("assets", "id,type,parent\nTC,OLTC,T1\n");
        fleet.import("oil", "asset,time,compartment,h2,ch4,c2h6,c2h4,c2h2\n"
                            "T1,2026-06-01,,12,5,4,6,0\nT1,2026-06-01,OLTC,900,300,80,650,50\n");
        QCOMPARE(cellsOf(fleet.study("dga", today, {}, "TC").table("samples"), {"triangle2"}), "T3");
        QCOMPARE(number(fleet.study("dga", today).result("status")), 1);
        QCOMPARE(bandOf(fleet, {}, "TC"), "poor");
    }

    void aTapChangerIsOverhauledByOperationsOrYears() {
        // 80,000 operations last 4 years at 20,000 a year, and would last 16 at 5,000.
        for (const auto& [counter, year] : {std::pair("60000", "2027"), {"15000", "2030"}}) {
            TestFleet fleet("id,type,medium,operations_reserve\nT1,tap-changer,oil,80000\n");
            fleet.import("breaker-log", "asset,time,event,value\nT1,2023-06-01,overhaul,\nT1,2023-06-02,counter,0\n"
                                        "T1,2026-06-02,counter," +
                                            QByteArray(counter) + '\n');
            VERIFY_CONTAINS(cellsOf(fleet.study("verdict", today).table("work"), {"action", "due_date"}),
                            QString("tap_changer_overhaul ") + year);
        }
    }

    void phasesAreHeldAgainstEachOther() {
        TestFleet fleet;
        fleet.import("tests", "asset,date,Winding resistance A (mΩ),Winding resistance B (mΩ),Winding resistance C "
                              "(mΩ)\nT1,2026-06-01,512,510,520\n");
        VERIFY_CONTAINS(fleet.exported("tests"), "winding_resistance_ohm,0.51,B");
        const Table results = fleet.study("test-results", today).table("results");
        QCOMPARE(cellsOf(results, {"against", "grade"}), "sisters good");
        VERIFY_NEAR(number(results.value(0, "value")), 1.946, 5e-4);
    }

    void aWarmerWindingIsNoWorseOne() {
        TestFleet fleet;
        fleet.import("tests", "asset,time,quantity,value,temperature_c\nT1,2020-06-01,winding_resistance_ohm,0.512,28\n"
                              "T1,2026-06-01,winding_resistance_ohm,0.60367,75\n");
        VERIFY_NEAR(number(fleet.study("test-results", today).table("results").value(0, "value")), 0, 1e-3);
    }

    void threeMillisecondsBetweenPolesPassOnlyAt50Hertz() {
        TestFleet fleet(breaker);
        fleet.import("tests", "asset,time,Open L1 (ms),Open L2 (ms),Open L3 (ms)\nT1,2026-06-01,31.0,32.1,34.0\n");
        QCOMPARE(bandOf(fleet), "good");
        QCOMPARE(bandOf(fleet, {{"grid_frequency_hz", 60.0}}), "poor");
    }

    void theMechanicalLimitHoldsWhereHeavyFaultsAreFrequent() {
        // 15 MVA at 11 kV is 787.3 A, so 4.6 kA is half of what 8.56 % lets through, which it may pass for 8 s.
        TestFleet fleet("id,type,rated_mva,secondary_kv,impedance_pct\nT1,transformer,15,11,8.56\n");
        const auto allowedAfter = [&fleet](int faults) {
            for (int day = 1; day <= faults; ++day) {
                fleet.import("incidents",
                             QString("id,asset,start,fault_current_ka\nF%1,T1,2026-06-0%1,4.6\n").arg(day).toUtf8());
            }
            return number(fleet.study("through-faults", today).table("faults").value(0, "allowed_s"));
        };
        // Between 60 s at 4.75 and 30 s at 6.3 times the rated current.
        VERIFY_NEAR(allowedAfter(5), 36.09, 0.02);
        VERIFY_NEAR(allowedAfter(6), 8.0, 0.01);
        QCOMPARE(number(fleet.study("through-faults", today).result("heavy_faults")), 6);
    }

    void aPlannersOwnQuantityIsJudgedByTheirLimit() {
        TestFleet fleet("id,type\nT1,battery\n");
        fleet.import("tests", "asset,time,quantity,value\nT1,2026-06-01,capacity,72\n");
        fleet.import("limits", "quantity,type,unit,watch,alarm\ncapacity,battery,%,90,80\n");
        QCOMPARE(bandOf(fleet), "poor");
        QCOMPARE(cellsOf(fleet.study("test-results", today).table("results"), {"standing"}), "entered");
    }

    void aRowsUnitIsUsedWhereverItStands() {
        TestFleet fleet(breaker);
        fleet.import("tests", "Asset,Date,Test,Result,Unit\nT1,2026-03-14,Leakage current,0.9,mA\n"
                              "T1,2026-03-14,Core insulation,>2 GΩ,\nT1,2026-03-14,Contact resistance (mΩ),0.04,\n"
                              "T1,2026-03-14,SF6 top-up,500,g\nT1,2026-03-14,SF6 pressure,6,bar g\n");
        for (const char* row :
             {"leakage_ua,900,", "core_mohm,2000,", "contact_uohm,40,", "sf6_added_kg,0.5,", "sf6_kpa,701.325,"}) {
            VERIFY_CONTAINS(fleet.exported("tests"), row);
        }
        VERIFY_CONTAINS(
            refusalOf([&] { fleet.import("tests", "asset,time,quantity,value,unit\nT1,2026-04-01,sf6_kpa,87,psi\n"); }),
            "psig");
    }

    void aLaboratorysOwnWordsAreRead() {
        TestFleet fleet;
        fleet.import("oil", "Asset,Date,Sample Point,H2,CH4,C2H6,C2H4,C2H2,Moisture (ppm),BDV (kV),Corrosive Sulphur\n"
                            "T1,2026-06-15,Main tank,10,5,3,2,0,70,<20,Non-corrosive\n"
                            "T1,2026-06-15,OLTC diverter,3000,500,100,900,5000,,,\n");
        QCOMPARE(bandOf(fleet), "poor");
        CsvRow tank = plainCsv(fleet.exported("oil")).at(0);
        QCOMPARE(tank["water_ppm"] + ' ' + tank["breakdown_kv"] + ' ' + tank["corrosive_sulphur"], "70 20 0");
    }

    void whatCannotBeIsRefusedByLine() {
        TestFleet fleet;
        for (const auto& [kind, csv] : {std::pair("tests", "asset,time,quantity,value\nT1,2026-06-01,open_ms,-4\n"),
                                        {"oil", "asset,time,breakdown_kv\nT1,2026-06-01,5000\n"},
                                        {"inspections", "asset,time,item,state\nT1,2026-06-01,tank,iffy\n"}}) {
            VERIFY_CONTAINS(refusalOf([&] { fleet.import(kind, csv); }).toLower(), "line 2");
        }
    }

    void topUpsGiveALeakRateAndAnEmission() {
        TestFleet fleet(breaker);
        fleet.import("tests", "asset,time,quantity,value\nT1,2024-06-01,sf6_added_kg,0.3\n"
                              "T1,2026-06-01,sf6_added_kg,1.2\n");
        const Table assets = fleet.study("sf6", today, {}, {}).table("assets");
        VERIFY_NEAR(number(assets.value(0, "leak_pct_year")), 1.5, 1e-9);
        VERIFY_NEAR(number(assets.value(0, "co2_t")), 29.16, 1e-9);
        VERIFY_CONTAINS(workOf(fleet), "find_leak");
    }

    void anInspectionSheetTakesTheUsualWords() {
        TestFleet fleet;
        fleet.import("inspections", "asset,date,Tank,Radiators,Silica gel\nT1,2026-06-01,weep,5,OK\n");
        for (const char* row : {"tank,minor", "coolers,substantial", "breather,none"}) {
            VERIFY_CONTAINS(fleet.exported("inspections"), row);
        }
        QCOMPARE(bandOf(fleet), "poor");
    }

    void aRegistersOtherColumnsAreKept() {
        TestFleet fleet("id,type,Criticality,Cost centre\nT1,transformer,Vital,007\n");
        CsvRow row = plainCsv(fleet.exported("assets")).at(0);
        QCOMPARE(row["Cost centre"], "007");
        QCOMPARE(row["criticality"], "");
        QCOMPARE(row["Criticality"], "Vital");
    }

    void theMakersModelIsNoThermalModel() {
        TestFleet fleet;
        fleet.importSteady("load_pu", 0.8, utc("2026-01-01"), 48);
        const Value before = fleet.study("thermal", today).result("max_hot_spot_c");
        const Value ratingBefore = fleet.study("rating", today).result("load_pu");
        fleet.import("assets", "id,model\nT1,TDN-40000/110\n");
        QCOMPARE(number(fleet.study("thermal", today).result("max_hot_spot_c")), number(before));
        QCOMPARE(number(fleet.study("rating", today).result("load_pu")), number(ratingBefore));
    }

    void routineTestsFallDueAnIntervalAfterTheLast() {
        TestFleet fleet;
        fleet.import("oil", "asset,time,h2,ch4,c2h6,c2h4,c2h2,breakdown_kv\nT1,2025-06-01,12,5,4,6,0,70\n");
        const auto due = [&fleet] {
            return cellsOf(fleet.study("routine", today, {}, {}).table("due"), {"test", "state", "due_date"});
        };
        QCOMPARE(due(), "gases overdue 2026-06-01|inspection never 2026-12-01|oil_quality due 2027-06-01");
        fleet.import("limits", "quantity,interval_months\ninspection,0\ngases,48\n");
        QCOMPARE(due(), "oil_quality due 2027-06-01");
    }
};

const bool registered = registerSuite<RoutineRecordsTest>("routine_records");

} // namespace
} // namespace remanence::test

#include "routine_records_test.moc"
