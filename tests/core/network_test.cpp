#include "core/actions/documents.h"
#include "core/engines/network/power_flow.h"
#include "core/intake/documents/matpower.h"
#include "tests/support/test_fleet.h"

#include <numbers>

namespace remanence::test {
namespace {

const Instant today = utc("2024-01-01");

QByteArray radial() {
    return fileBytes(inputFile("radial.m"));
}

void importCase(TestFleet& fleet, const QByteArray& text) {
    importNetwork(fleet.file(), intake::Source::memory("case.m", text), OnConflict::Replace, TestFleet::stamp());
}

class NetworkTest : public QObject {
    Q_OBJECT

private slots:

    void aTapAShiftAndAShuntFollowTheirEquations() {
        using namespace network;
        // A capacitor alone behind a transformer: V = 1 / (tap · (1 − x b)), turned back by the shift.
        const Flow idle = solveFlow(
            {100, {{1, Bus::Type::Slack}, {2, Bus::Type::Load, 0, 0, 0, 20}}, {}, {{0, 1, 0, 0.1, 0, 0, 1.05, 10}}});
        VERIFY_NEAR(std::abs(idle.voltagePu[1]), 1 / (1.05 * 0.98), 1e-9);
        VERIFY_NEAR(std::arg(idle.voltagePu[1]), -std::numbers::pi / 18, 1e-9);
        // A generator held at zero Mvar leaves a pure load: V⁴ − V² + (x P)² = 0.
        const Case loaded{
            100, {{1, Bus::Type::Slack}, {2, Bus::Type::Generator, 300}}, {{1, 0, 0, 0, 0, 1, 0}}, {{0, 1, 0, 0.1}}};
        VERIFY_NEAR(std::abs(solveFlow(loaded).voltagePu[1]), 1, 1e-9);
        VERIFY_NEAR(std::abs(solveFlow(loaded, {.reactiveLimits = true}).voltagePu[1]), std::sqrt(0.9), 1e-8);
        QVERIFY(!solveFlow(loaded, {{}, true, 1.7}).converged);
    }

    void aContingencyTableGivesTheThreeIndices() {
        TestFleet fleet("id,type\nA,transformer\nB,transformer\nC,transformer\n");
        fleet.import("contingencies",
                     "event,asset,rate_per_year,duration_h,lost_load_mw,lost_generation_mw,lost_margin_mw\n"
                     "1,A,0.1,10,20,,\n2,A,0.5,8,5,30,219\n3,B,1,100,1,,\n");
        const Table assets = fleet.study("importance", today, {}, {}).table("assets");
        QCOMPARE(text(assets.value(0, "asset")), "B");
        VERIFY_NEAR(number(assets.value(1, "supply_mwh")), 40, 1e-12);
        VERIFY_NEAR(number(assets.value(1, "generation_mwh")), 120, 1e-12);
        VERIFY_NEAR(number(assets.value(1, "margin_mw")), 0.1, 1e-12);
        QCOMPARE(number(assets.value(1, "rank")), 2);
        QCOMPARE(number(assets.value(1, "generation_rank")), 1);
    }

    void outagesIslandLoadOrOverloadWhatIsLeft() {
        TestFleet fleet("id,type,branch,outage_rate,outage_duration_h,failure_cost\nT1,transformer,3,0.1,10,1000\nL1,"
                        "breaker,1,1,8760,\nBoth,breaker,1;2,1,1,\nX,breaker,9,,,\n");
        importCase(fleet, radial());
        const Findings found = fleet.study("importance", today, {}, {});
        const Records rows = found.table("assets").records();
        VERIFY_NEAR(number((*findRecord(rows, "asset", "T1"))["supply_mwh"]), 20, 1e-9);
        VERIFY_NEAR(number((*findRecord(rows, "asset", "T1"))["generation_mwh"]), 5, 1e-6);
        VERIFY_NEAR(number((*findRecord(rows, "asset", "L1"))["margin_mw"]), 45 - 30, 0.05);
        VERIFY_NEAR(number((*findRecord(rows, "asset", "Both"))["supply_mwh"]), 50, 1e-9);
        QVERIFY(found.hasNote("unknown_branch") && found.table("outages").rowCount == 3);
        fleet.assess(today);
        VERIFY_NEAR(number((*findRecord(fleet.file().assessment(), "asset", "T1"))["consequence"]),
                    1000 + 20 * 10 * 5000, 1e-6);
    }

    void anOutageWithoutASolutionIsNeverHarmless() {
        TestFleet fleet("id,type,branch\nL1,breaker,1\nT1,transformer,3\n");
        importCase(fleet,
                   radial().replace("20 0 0.01", "20 0 3").replace("30 2 20", "30 1 5").replace("20 1 30", "20 1 25"));
        const Findings found = fleet.study("importance", today, {}, {});
        QVERIFY(found.hasNote("outage_not_converged"));
        QCOMPARE(text(found.table("assets").value(0, "asset")), "L1");
        QVERIFY(!isKnown(found.table("assets").value(0, "margin_mw")));
        const Findings flow = fleet.study("power-flow", today, {{"outage", "1"}}, {});
        QVERIFY(flow.hasNote("not_converged") && flow.table("buses").rowCount == 0);
    }

    void aMalformedCaseIsRefusedWithItsCause() {
        for (const auto& [from, to, cause] : {std::tuple("'2'", "'1'", "version 2"),
                                              {"20 1 30", "20 1 x", "line 7: “x” is not a number"},
                                              {"20 30 0", "20 31 0", "line 15: there is no bus 31"},
                                              {"30 2 20 0", "30 2 20", "line 8"},
                                              {"10 3", "10 1", "no reference bus"},
                                              {"% T1\n];", "", "not closed"},
                                              {"30 0 0.01", "30 0 0", "no impedance"},
                                              {"T1\n];", "\n];\nmpc.bus(:, 3) = mpc.bus(:, 3) / unknown;",
                                               "line 17: the case changes its tables by code"}}) {
            const QByteArray spoilt = radial().replace(from, to);
            VERIFY_CONTAINS(refusalOf([&] { intake::readMatpower("case.m", spoilt); }), cause);
        }
    }

    void anIdleReferenceBusSuppliesNothing() {
        const QByteArray text = fileBytes(inputFile("field/reference-off.m"));
        const network::Flow flow = network::solveFlow(intake::readMatpower("case.m", text));
        QVERIFY(flow.converged && flow.generationMw[1] > 60);
        VERIFY_NEAR(flow.flowMva[0], 0, 1e-6);
        QCOMPARE(flow.flowMva[2], 0);
        const QByteArray allOff = QByteArray(text).replace("1.01 100 1", "1.01 100 0");
        VERIFY_CONTAINS(refusalOf([&] { intake::readMatpower("case.m", allOff); }), "reference bus is off");
    }

    void ohmsAndKilowattsAreConverted() {
        const QByteArray plain = fileBytes(inputFile("field/feeder_ohms.m"));
        const QByteArray byName = plain.left(plain.indexOf("mpc.branch(")) +
                                  "mpc.bus_name = {'a; 5% ]'; 'b'};\n[F_BUS, T_BUS, ...\n BR_R, BR_X] = idx_brch;\n"
                                  "volts = 1e3 * mpc.bus(1, BASE_KV); ohms = volts^2 / (mpc.baseMVA * 1e6);\n"
                                  "mpc.branch(:, [BR_R, BR_X]) = mpc.branch(:, BR_R:BR_X) ./ ohms;\n"
                                  "mpc.bus(2:end, [PD QD]) = mpc.bus(2:end, [PD QD]) * 10^-3;\nend\n";
        for (const QByteArray& text : {plain, byName}) {
            VERIFY_NEAR(std::abs(network::solveFlow(intake::readMatpower("case.m", text)).voltagePu[2]), 0.967482,
                        1e-6);
        }
    }

    void aStatementThatIsNotUnderstoodIsNeverIgnored() {
        for (const char* statement :
             {"mpc = scale_load(2, mpc);", "if 0, mpc.baseMVA = 1; end", "convert_units", "mpc.bus(2, :) = [];",
              "mpc.gen = mpc.gen';", "k = 2; k = other(); mpc.baseMVA = k;", "x = 1; mpc.bus(9, 3) = 1;"}) {
            VERIFY_CONTAINS(refusalOf([&] { intake::readMatpower("case.m", radial() + statement); }), "line 17");
        }
    }

    void anUnmeteredUnitsLoadIsEstimatedAndSaysSo() {
        TestFleet fleet("id,type,site,branch,rated_mva,commissioned\nT1,transformer,North,3,10,2020\n");
        importCase(fleet, radial().replace("30 2 20", "30 1 20").replace("30 5 0", "30 0 0"));
        QByteArray profile = "site,time,system_load_pu\n";
        for (int hour = 0; hour < 240; ++hour) {
            profile += "North," + isoText(today - std::chrono::hours(hour)).toLatin1() + ",0.73\n";
        }
        fleet.import("series", profile);
        const Findings thermal = fleet.study("thermal", today);
        VERIFY_NEAR(number(thermal.result("max_load_pu")), 1.46, 1e-4);
        QVERIFY(thermal.hasNote("estimated_load"));
        const Findings verdict = fleet.study("verdict", today);
        QCOMPARE(text(verdict.result("band")), "unknown");
        VERIFY_CONTAINS(text(verdict.result("verdict")), "by estimated load");
        fleet.importSteady("load_pu", 0.5, utc("2023-12-01"), 48);
        QVERIFY(!fleet.study("thermal", today).hasNote("estimated_load"));
    }
};

const bool registered = registerSuite<NetworkTest>("network");

} // namespace
} // namespace remanence::test

#include "network_test.moc"
