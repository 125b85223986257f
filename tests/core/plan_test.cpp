#include "core/actions/decisions.h"
#include "core/actions/edits.h"
#include "core/studies/fleet_overview.h"
#include "core/work/work_list.h"
#include "tests/support/test_fleet.h"

#include <rapidcheck.h>

namespace remanence::test {
namespace {

const Instant today = utc("2025-01-01");

/// A breaker near the end of its chamber, and a transformer with a hot fault.
constexpr auto ailing =
    "id,type,site,rated_mva,commissioned,operations_reserve,interruption_curve,faults_per_year,failure_cost\n"
    "T1,transformer,North,40,2015,,,,1000000\nQ1,breaker,North,,2015,2000,8:200,8:12,400000\n";

void measure(TestFleet& fleet) {
    fleet.import("oil", "asset,time,h2,ch4,c2h6,c2h4,c2h2\nT1,2024-12-20,20,30,10,400,0\n");
    fleet.import("breaker-log",
                 "asset,time,event,value\n" + QByteArray("Q1,2020-01-01,interruption,5\n").repeated(160));
}

QString workOf(const Findings& plan, const char* table = "work", const char* detail = "year") {
    QStringList lines;
    for (const Record& row : plan.table(table).records()) {
        lines << row.text("asset") + ' ' + row.text("action") + ' ' +
                     (row.number(detail) ? QString::number(number(row[detail])) : row.text(detail));
    }
    return lines.join("; ");
}

class PlanTest : public QObject {
    Q_OBJECT

private slots:

    void importedCandidatesKeepToEveryRule() {
        TestFleet fleet("id,type,site\nA,transformer,N\nB,transformer,N\nC,breaker,S\n");
        fleet.import(
            "candidates",
            "asset,action,year,cost,benefit\nA,replace,2030,100,90\nA,replace,2031,100,80\nA,dry_paper,2031,10,50\n"
            "B,overhaul,2030,60,45\nC,overhaul,2030,40,30\nC,paint,2032,1,0\n");
        // Replacing A first would gain 90, and rule out its drying.
        const Findings plan = fleet.study("plan", today, {{"budget", 110.0}}, {});
        QCOMPARE(workOf(plan), "B overhaul 2030; C overhaul 2030; A replace 2031; A dry_paper 2031");
        QCOMPARE(number(plan.result("total_benefit")), 205);
        QCOMPARE(number(plan.result("total_cost")), 210);
        QCOMPARE(number(plan.result("gap")), 0);
        QCOMPARE(workOf(plan, "left_out", "left_out"), "C paint no_benefit");
        QCOMPARE(workOf(fleet.study("plan", today, {{"budget", 110.0}, {"outages_per_site", 1.0}}, {}), "left_out",
                        "left_out"),
                 "A dry_paper outages; C paint no_benefit");
        pinWork(fleet.file(), {{"asset", "A"}, {"action", "replace"}, {"year", 2030.0}}, TestFleet::stamp());
        QCOMPARE(workOf(fleet.study("plan", today, {{"budget", 110.0}}, {}), "left_out", "left_out"),
                 "A dry_paper replaced; B overhaul budget; C overhaul budget; C paint no_benefit");
        const Findings tight = fleet.study("plan", today, {{"budget", 99.0}}, {});
        QVERIFY(!isKnown(tight.result("total_cost")) && tight.table("work").rowCount == 0);
        VERIFY_CONTAINS(tight.notes.front().text, "pinned to 2030 costs 100, and the budget is 99");
    }

    void aTestRemovesNoRiskAndIsDoneWhenDueWhateverTheBudget() {
        TestFleet fleet(ailing);
        measure(fleet);
        removeRecord(fleet.file(), assetKind(), fleet.file().records(assetKind()).front(), TestFleet::stamp());
        fleet.import("action-costs", "action,cost\ninvestigate_gassing,7000\n");
        for (const double budget : {1e9, 10.0}) {
            const Findings plan = fleet.study("plan", today, {{"budget", budget}}, {});
            QCOMPARE(workOf(plan, "work", "pinned"), "T1 investigate_gassing due");
            QCOMPARE(number(plan.table("work").value(0, "year")), 2025);
            QCOMPARE(number(plan.result("total_cost")), 7000);
            QCOMPARE(number(plan.result("total_benefit")), 0);
            QCOMPARE(plan.hasNote("tests_over_budget"), budget < 7000);
            // The plan counts the chance that the verdict shows, against a failure that costs a million.
            VERIFY_NEAR(number(plan.table("years").value(0, "risk_no_work")),
                        1e6 * number(fleet.study("verdict", today).result("failure_probability_1y")), 1e-6);
        }
    }

    void aFailedBushingIsCountedOnceAtItsTransformersConsequence() {
        TestFleet fleet(
            "id,type,parent,commissioned,failure_cost\nT1,transformer,,2020,1000000\nH1,bushing,T1,2020,\n");
        fleet.import("dielectric", "asset,time,tan_delta_pct\nH1,2024-11-25,2.5\nH1,2024-12-01,2.5\n");
        fleet.assess(today);
        const Records verdicts = fleet.file().assessment();
        const double chance = *verdicts.front().number("failure_probability_1y");
        for (const Record& verdict : verdicts) {
            QCOMPARE(verdict.text("band"), "critical");
            VERIFY_NEAR(*verdict.number("risk"), 1e6 * chance, 1e-3);
        }
        const Findings plan = fleet.study("plan", today, {}, {});
        QCOMPARE(workOf(plan, "work", "pinned"), "H1 take_out critical");
        const double ofTank = 1 - std::exp(-0.0055);
        VERIFY_NEAR(number(plan.table("years").value(0, "risk_no_work")), 1e6 * (chance + ofTank), 1e-3);
        VERIFY_NEAR(number(plan.table("years").value(0, "risk_plan")), 1e6 * (1 - std::exp(-0.001) + ofTank), 1e-3);
        QVERIFY(fleet.study("plan", today, {{"budget", 100.0}}, {}).hasNote("budget_too_small"));
    }

    void anApprovedPlanStaysAsItWas() {
        TestFleet fleet(ailing);
        measure(fleet);
        fleet.assess(today);
        const QStringList freeze{"freeze",     fleet.path(), "Budget 2025", "--as-of",
                                 "2025-01-01", "--set",      "budget=50000"};
        QCOMPARE(remanence(freeze).exitCode, 0);
        QCOMPARE(remanence(freeze).exitCode, 1);
        const Findings then = fleet.study("plan", today, {{"budget", 5e4}}, {});
        removeRecord(fleet.file(), assetKind(), fleet.file().records(assetKind()).front(), TestFleet::stamp());
        const Findings frozen = fleet.study("plan", today, {{"plan", "Budget 2025"}}, {});
        VERIFY_CONTAINS(workOf(frozen), "Q1 chamber_overhaul");
        QVERIFY(frozen.table("work").records() == then.table("work").records() &&
                frozen.table("years").records() == then.table("years").records());
    }

    void theEconomicAgeAllowsForAFailureFreeAge() {
        TestFleet fleet("id,type,weibull_shape,weibull_scale_years,weibull_location_years\nT1,transformer,2,40,20\n");
        const Findings found =
            fleet.study("replacement-age", today, {{"failure_cost_factor", 5.0}, {"discount_pct", 0.0}});
        // The root of h(T) ∫R − F(T) = 1 / (5 − 1), with the integral in closed form by the error function.
        VERIFY_NEAR(number(found.result("age_years")), 28.2929, 0.001);
    }

    void doneWorkChangesTheModel() {
        TestFleet fleet(ailing);
        measure(fleet);
        fleet.assess(today);
        fleet.import(
            "recommendations",
            "id,asset,action,status,done_on\nW1,Q1,chamber_overhaul,done,2024-12-25\nW2,T1,replace,done,2024-12-25\n");
        QCOMPARE(number(fleet.study("reliability", today, {}, "Q1").result("chamber_used")), 0);
        const Findings renewed = fleet.study("verdict", today);
        QVERIFY(renewed.hasNote("renewed") && text(renewed.result("band")) == "unknown");
        QCOMPARE(text(fleet.study("verdict", utc("2024-12-24")).result("band")), "poor");
        fleet.assess(today);
        QCOMPARE(runProgram("sqlite3", {fleet.path(), "SELECT action FROM open_recommendations"}).out,
                 "import_load\nimport_tests\n");
    }

    void assessingAgainNeverLosesADecision() {
        VERIFY_PROPERTY([] {
            TestFleet fleet(ailing);
            measure(fleet);
            fleet.assess(today);
            const Record decision{
                {"status", *rc::gen::element("proposed", "accepted", "scheduled", "done", "dismissed")},
                {"owner", "Team 2"},
                {"remark", "agreed"},
                {"work_order", "4711"},
                {"due_date", today + std::chrono::days(*rc::gen::inRange(100, 200))},
                {"cost", 123.0}};
            const Records decided = fleet.file().records(recommendationKind());
            decideWork(fleet.file(), decided, decision, TestFleet::stamp());
            if (*rc::gen::arbitrary<bool>()) {
                fleet.import("events", "asset,time,event\nT1,2025-01-02,degassing\n");
            }
            fleet.assess(today + std::chrono::days(*rc::gen::inRange(0, 30)));
            for (const Record& work : decided) {
                const Record stored = fleet.file().find(recommendationKind(), work).value();
                RC_ASSERT(stored.overlaidWith(decision) == stored);
            }
        });
    }

    void aGassingUnitLeadsAndOldAgeDoesNotFloodTheList() {
        QByteArray assets = "id,type,rated_mva,commissioned\nYoung,transformer,10,2020\n";
        QByteArray oil = "asset,time,h2,ch4,c2h6,c2h4,c2h2\nYoung,2024-12-01,160,5,5,4,0\n";
        for (int i = 0; i < 60; ++i) {
            assets += fill("Old%1,transformer,200,%2\n", i, 1940 + i / 2).toLatin1();
            oil += i % 2 == 0 ? fill("Old%1,2024-12-01,10,5,5,4,0\n", i).toLatin1() : QByteArray();
        }
        TestFleet fleet(assets);
        fleet.import("oil", oil);
        fleet.assess(today);
        const Table ranked = overviewOf(FleetState::stored(fleet.file(), today)).findings.table("assets");
        QCOMPARE(text(ranked.value(0, "asset")), "Young");
        QCOMPARE(ranked.value(0, "band"), ranked.value(1, "band"));
        QCOMPARE(openWork(fleet.file().records(recommendationKind())).size(), 4);
    }
};

const bool registered = registerSuite<PlanTest>("plan");

} // namespace
} // namespace remanence::test

#include "plan_test.moc"
