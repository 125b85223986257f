#include "core/base/zone.h"
#include "core/engines/ageing/thermal_ageing.h"
#include "core/engines/thermal/harmonics.h"
#include "tests/support/test_fleet.h"

namespace remanence::test {
namespace {

using namespace thermal;

const Instant start = utc("2024-01-01");

double steadyTopOilRiseK(const Record& nameplate, double loadPu, double tap = 9) {
    TestFleet fleet;
    fleet.edit(assetKind(), "T1", nameplate);
    fleet.importSteady("load_pu", loadPu, start, 48);
    fleet.importSteady("tap_position", tap, start, 48);
    return number(fleet.study("thermal", after(start, Days{3})).result("max_top_oil_c")) - 20;
}

class LossesAndAgeingTest : public QObject {
    Q_OBJECT

private slots:

    void lossesFollowTheTap() {
        const Record unit{{"top_oil_rise_k", 52.0},
                          {"oil_exponent", 0.8},
                          {"no_load_loss_kw", 20.0},
                          {"tap_load_loss_kw", "1:135;9:120;17:112"}};
        VERIFY_NEAR(steadyTopOilRiseK(unit, 1), 52, 1e-3);
        VERIFY_NEAR(steadyTopOilRiseK(unit, 1, 1), 56.411, 1e-3);
        // With R = 6.75.
        VERIFY_NEAR(steadyTopOilRiseK(unit, 0.5, 1), 56.411 * std::pow((1 + 6.75 / 4) / 7.75, 0.8), 1e-3);
    }

    void harmonicsFollowTheStandard() {
        const std::vector<std::pair<double, double>> spectrum{{1, 1},      {5, 0.233},  {7, 0.108}, {11, 0.042},
                                                              {13, 0.027}, {17, 0.013}, {19, 0.008}};
        const HarmonicFactors factors = harmonicFactors(spectrum);
        VERIFY_NEAR(factors.eddy, 3.1229, 1e-4);
        VERIFY_NEAR(factors.stray, 1.1903, 1e-4);
        VERIFY_NEAR(1 / std::sqrt(factors.onWinding(0.15)), 0.8850, 1e-4);
        VERIFY_NEAR(8.1 * std::pow(1.19 * HarmonicFactors{6.53}.onWinding(0.08), 0.8), 12.3, 0.05);

        // The harmonics' load loss of 45,782 W over 35,953 W, as the load that would cause it.
        const Record plain{{"top_oil_rise_k", 47.2}, {"oil_exponent", 0.8}, {"loss_ratio", 6.0}};
        VERIFY_NEAR(steadyTopOilRiseK(plain, std::sqrt((7 * 45'782.0 / 35'953 - 1) / 6)), 57.3, 0.05);
        const double loadLoss = 0.81 + 0.09 * 3.1229 + 0.1 * 1.1903;
        VERIFY_NEAR(
            steadyTopOilRiseK(plain.overlaidWith({{"harmonics", "5:0.233;7:0.108;11:0.042;13:0.027;17:0.013;19:0.008"},
                                                  {"eddy_loss_share", 0.1},
                                                  {"stray_loss_share", 0.1}}),
                              1),
            47.2 * std::pow((1 + 6 * loadLoss) / 7, 0.8), 0.01);
    }

    void esterSlowsAgeingOnlyWhereItIsChosen() {
        const ageing::AgeingLaw law{.paper = ageing::Paper::Upgraded, .inEster = true};
        VERIFY_NEAR(law.rate(110), 0.14318, 1e-5);
        VERIFY_NEAR(law.rate(140), 2.4626, 1e-4);
        TestFleet fleet;
        fleet.importSteady("hot_spot_c", 110, start, 100);
        const auto lostH = [&](const QString& fluid, double chosen) {
            fleet.edit(assetKind(), "T1", {{"paper", "upgraded"}, {"fluid", fluid}, {"ester_ageing", chosen}});
            return number(fleet.study("thermal", after(start, Days{5})).result("loss_of_life_h"));
        };
        VERIFY_NEAR(lostH("natural-ester", 1), 14.318, 0.01);
        VERIFY_NEAR(lostH("natural-ester", 0), 100, 0.01);
        VERIFY_NEAR(lostH("synthetic-ester", 1), 100, 0.01);
    }

    void lifeIsDrawnAgainstCurrentsAndVoltage() {
        TestFleet fleet;
        for (const auto& [column, value] :
             {std::pair("current_l1_a", 200), {"current_l2_a", 190}, {"current_l3_a", 210}, {"voltage_kv", 112}}) {
            fleet.importSteady(column, value, start, 120);
        }
        const Findings found = fleet.study("thermal", after(start, Days{6}));
        QCOMPARE(found.only({"life_by_current"}).charts.at(0).traces.size(), 3U);
        QCOMPARE(found.only({"life_by_voltage"}).charts.at(0).traces.size(), 1U);
    }
};

const bool registered = registerSuite<LossesAndAgeingTest>("losses_and_ageing");

} // namespace
} // namespace remanence::test

#include "losses_and_ageing_test.moc"
