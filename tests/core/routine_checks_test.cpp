#include "core/engines/diagnostics/through_fault.h"
#include "core/engines/reliability/breaker_log.h"
#include "tests/support/test_fleet.h"

namespace remanence::test {
namespace {

const Instant today = utc("2026-12-01");

QString verdictOf(TestFleet& fleet) {
    return text(fleet.study("verdict", today).result("verdict"));
}

class RoutineChecksTest : public QObject {
    Q_OBJECT

private slots:

    void twoPointsOfTheMakersCurveGiveTheRest() {
        const reliability::WearLaw law{{16, 20}, reliability::FaultClass{0.63, 30'000}};
        VERIFY_NEAR(law.exponent(), 2.2609, 5e-5);
        VERIFY_NEAR(law.countAt(10), 57.88, 5e-3);
        VERIFY_NEAR(law.countAt(0.1) / law.countAt(10), 518.3, 0.05);
    }

    void aSmallUnitsMechanicalLimitStartsAtSevenTenths() {
        const diagnostics::ThroughFaultLimits limits{5, 0.076};
        const double currentPu = 0.7 / 0.076 + 1e-9;
        VERIFY_NEAR(limits.allowedSeconds(currentPu, 11).value_or(0), 4.08, 5e-3);
        VERIFY_NEAR(limits.allowedSeconds(currentPu, 11).value_or(0) * currentPu * currentPu, 346.3, 0.05);
    }

    void throughFaultsAddUpByPhase() {
        // 10 MVA at 11 kV is 524.86 A, so 2.6243 kA is five times that.
        TestFleet fleet("id,type,rated_mva,secondary_kv,impedance_pct\nT1,transformer,10,11,8\n");
        fleet.import("incidents", "id,asset,start,fault_current_ka,clearing_ms,phases\nA,T1,2026-06-01,2.6243,1000,A-"
                                  "E\nB,T1,2026-06-02,2.6243,200,ABC\n");
        const Findings found = fleet.study("through-faults", today);
        VERIFY_NEAR(number(found.result("i2t_l1")), 30, 0.01);
        VERIFY_NEAR(number(found.result("i2t_l3")), 5, 0.01);
    }

    void aDeltaStarUnitsRatioIsByPhase() {
        TestFleet fleet("id,type,voltage_kv,secondary_kv,vector_group\nT1,transformer,115,13.8,Dyn11\n");
        fleet.import("tests", "asset,time,quantity,value\nT1,2026-06-01,turns_ratio,14.47\n");
        VERIFY_NEAR(number(fleet.study("test-results", today).table("results").value(0, "value")), 0.251, 5e-4);
    }

    void aJointsRiseIsTakenToFullLoad() {
        TestFleet fleet;
        fleet.import("thermography", "asset,time,spot,temperature_c,reference_c\nT1,2026-06-01,Clamp,38,30\n");
        VERIFY_CONTAINS(verdictOf(fleet), "8.0 K above a similar part");
        fleet.import("thermography", "asset,time,spot,load_pct\nT1,2026-06-01,Clamp,60\n");
        VERIFY_CONTAINS(verdictOf(fleet), "22 K at full load");
        VERIFY_CONTAINS(verdictOf(fleet), "No overload");
    }

    void aTapChangersRatiosAreHeldToThoseOfItsModel() {
        TestFleet fleet("id,type,medium,model\nT1,tap-changer,oil,M3\nT2,tap-changer,oil,M3\n");
        QByteArray samples = "asset,time,ch4,c2h6,c2h4,c2h2\nT1,2026-06-01,100,20,300,1000\n";
        fleet.import("oil", samples);
        QCOMPARE(text(fleet.study("dga", today).table("ratios").value(0, "level")), "usual");
        for (int i = 0; i <= 30; ++i) {
            samples += QString("T2,%1-06-01,100,20,%2,1000\n").arg(1990 + i).arg(100 + i).toUtf8();
        }
        fleet.import("oil", samples);
        const Table ratios = fleet.study("dga", today).table("ratios");
        QCOMPARE(text(ratios.value(0, "level")), "alarm");
        VERIFY_NEAR(number(ratios.value(0, "caution")), 0.127, 1e-9);
    }

    void acetyleneWithoutHydrogenMayComeFromTheTapChanger() {
        TestFleet fleet;
        fleet.import("oil", "asset,time,h2,ch4,c2h6,c2h4,c2h2\nT1,2026-06-01,10,5,4,6,31\n");
        QVERIFY(fleet.study("verdict", today).hasNote("tap_changer_leak"));
    }

    void theMassBalanceCountsNewEquipmentAsStored() {
        TestFleet fleet("id,type,sf6_kg,commissioned\nT1,breaker,40,2012\nT2,breaker,5,2026-03-01\n");
        const Findings found = fleet.study(
            "sf6", today,
            {{"stored_start_kg", 100.0}, {"stored_end_kg", 110.0}, {"acquired_kg", 25.0}, {"disbursed_kg", 3.0}}, {});
        VERIFY_NEAR(number(found.result("mass_balance_kg")), 7, 1e-9);
        // 40 kg is 972 t of CO2, and 5 kg is exempt.
        QCOMPARE(number(found.table("assets").value(0, "check_months")), 3);
        QVERIFY(!isKnown(found.table("assets").value(1, "check_months")));
    }

    void anOilBreakerIsOpenedEveryFourYears() {
        TestFleet fleet("id,type,medium\nT1,breaker,oil\n");
        fleet.import("breaker-log", "asset,time,event\nT1,2023-06-01,overhaul\n");
        const Records due = fleet.study("routine", today).table("due").records();
        const Record* overhaul = findRecord(due, "test", "overhaul");
        QVERIFY(overhaul != nullptr);
        QCOMPARE(isoText(*overhaul->time("due_date")).left(7), "2027-06");
    }

    void aPlannersOwnQuantityHasAPrognosis() {
        TestFleet fleet("id,type\nT1,battery\n");
        fleet.import("limits", "quantity,unit,watch,alarm\ncapacity,%,90,80\n");
        fleet.import("tests", "asset,time,quantity,value\nT1,2023-06-01,capacity,100\nT1,2024-06-01,capacity,97.1\nT1,"
                              "2025-06-01,capacity,93.9\nT1,2026-06-01,capacity,91\n");
        // Eleven points more, at three a year.
        VERIFY_NEAR(number(fleet.study("prognosis", today, {{"quantity", "capacity"}}).result("p50_years")), 11.0 / 3,
                    0.02);
    }
};

const bool registered = registerSuite<RoutineChecksTest>("routine_checks");

} // namespace
} // namespace remanence::test

#include "routine_checks_test.moc"
