#include "core/base/zone.h"
#include "core/engines/ageing/thermal_ageing.h"
#include "core/engines/thermal/harmonics.h"
#include "core/engines/thermal/models.h"
#include "tests/support/generated_oil.h"
#include "tests/support/test_fleet.h"

namespace remanence::test {
namespace {

using namespace thermal;

const Instant start = utc("2024-01-01");

BottomOilUnit exampleUnit() {
    return {
        Cooling::Onaf, mineralOil, copper,   52.267 / 28, 75, 51'690, 0, 21'078, 36'986, 30, 65, 63, 80, 55, 25, 0, 1,
        Minutes{5},    34'291.6,   14'242.8, 18'586.4};
}

constexpr auto exampleNameplate =
    "id,type,rated_mva,cooling,paper,thermal_model,g_loss_mva,g_i2r_w,g_stray_w,g_core_w,g_winding_rise_k,g_hot_spot_"
    "rise_k,g_top_rise_k,g_bottom_rise_k,g_core_coil_kg,g_tank_kg,g_fluid_l\n"
    "T1,transformer,52.267,ONAF,upgraded,ieee-g,28,51690,21078,36986,63,80,55,25,34291.6,14242.8,18586.4\n";

/// Load and ambient at an hour of the example's day.
std::pair<double, double> exampleAt(double hour) {
    static const auto rows = plainCsv(fileText(referenceFile("annex-g-day.csv")));
    const auto between = [hour](const QString& column) {
        const auto whole = static_cast<std::size_t>(hour);
        return std::lerp(rows[(whole + 23) % 24].at(column).toDouble(), rows[whole % 24].at(column).toDouble(),
                         hour - std::floor(hour));
    };
    return {between("load_pu"), between("ambient_c")};
}

std::pair<double, double> stepAt(double hour) {
    const double minute = 60 * std::fmod(hour, 24);
    return {0.5 + std::clamp(minute - 240, 0.0, 1.0) - std::clamp(minute - 360, 0.0, 1.0), 20};
}

/// Of the second of two days: both peaks, both temperatures at its end, and the hours of life.
std::array<double, 5> secondDay(const BottomOilUnit& unit, const std::function<std::pair<double, double>(double)>& at) {
    BottomOilModel model(unit);
    std::array<double, 5> day{};
    for (int step = 1; step <= 2 * 2880; ++step) {
        const auto [loadPu, ambientC] = at(step / 120.0);
        model.advance(Seconds{30}, {loadPu * loadPu, loadPu * loadPu, ambientC, true});
        if (step > 2880) {
            day = {std::max(day[0], model.hotSpotC()), std::max(day[1], model.topOilC()), model.hotSpotC(),
                   model.topOilC(), day[4] + ageing::ageingRate(ageing::Paper::Upgraded, model.hotSpotC()) / 120};
        }
    }
    return day;
}

double steadyTopOilRiseK(const Record& nameplate, double loadPu, double tap = 9) {
    TestFleet fleet;
    fleet.edit(assetKind(), "T1", nameplate);
    fleet.importSteady("load_pu", loadPu, start, 48);
    fleet.importSteady("tap_position", tap, start, 48);
    return number(fleet.study("thermal", after(start, Days{3})).result("max_top_oil_c")) - 20;
}

class ThermalDepthTest : public QObject {
    Q_OBJECT

private slots:

    void theExampleHasItsLossesAndCapacities() {
        const BottomOilRated rated(exampleUnit());
        VERIFY_NEAR(rated.resistiveW, 191'752, 1);
        VERIFY_NEAR(rated.totalW, 297'726, 1);
        VERIFY_NEAR(rated.windingJPerK, 2.50112e6, 10);
        VERIFY_NEAR(rated.oilJPerK, 49.4718e6, 100);
    }

    void theExampleAndItsVariantsHold() {
        const auto with = [](auto member, auto value, BottomOilUnit unit = exampleUnit()) {
            unit.*member = value;
            return unit;
        };
        using Of = BottomOilUnit;
        const Of eddy = with(&Of::metal, aluminium,
                             with(&Of::eddyW, 6000, with(&Of::hotSpotEddyShare, 0.3, with(&Of::hotSpotHeight, 0.9))));
        const std::vector<std::pair<std::array<double, 5>, std::array<double, 5>>> cases{
            {secondDay(exampleUnit(), exampleAt), {130.086, 100.800, 89.945, 74.085, 36.224}},
            {secondDay(with(&Of::cooling, Cooling::Onan), exampleAt), {130.042, 100.697, 90.244, 74.419, 36.410}},
            {secondDay(with(&Of::cooling, Cooling::Of), exampleAt), {129.112, 102.226, 88.077, 72.359, 33.381}},
            {secondDay(with(&Of::cooling, Cooling::Od), exampleAt), {138.365, 102.476, 85.136, 72.178, 60.242}},
            {secondDay(with(&Of::liquid, silicone), exampleAt), {131.182, 101.114, 89.135, 73.644, 38.820}},
            {secondDay(with(&Of::liquid, highTemperatureHydrocarbon), exampleAt),
             {128.754, 100.605, 90.749, 74.308, 33.313}},
            {secondDay(eddy, exampleAt), {129.514, 100.861, 91.755, 73.812, 38.334}},
            {secondDay(exampleUnit(), stepAt), {153.348, 98.146, 52.273, 43.273, 39.970}}};
        for (const auto& [found, expected] : cases) {
            for (std::size_t i = 0; i < found.size(); ++i) {
                VERIFY_NEAR(found.at(i), expected.at(i), 0.01);
            }
        }
    }

    void aNameplateAndARecordGiveTheExampleInEveryStudy() {
        TestFleet fleet(exampleNameplate);
        QString csv = "time,load_pu,ambient_c\n";
        for (int minute = 0; minute <= 2 * 1440; ++minute) {
            const auto [loadPu, ambientC] = exampleAt(minute / 60.0);
            csv += isoText(after(start, Minutes(minute))) + QString::asprintf(",%.5f,%.4f\n", loadPu, ambientC);
        }
        fleet.importSeries(csv.toLatin1());
        const Instant end = after(start, Days{2});
        VERIFY_NEAR(number(fleet.study("thermal", end).result("max_hot_spot_c")), 130.086, 0.05);
        // At its rating and rated ambient it has about its tested hot-spot rise of 80 K.
        VERIFY_NEAR(number(fleet
                               .study("overload", end,
                                      {{"load", 100.0}, {"ambient_c", 30.0}, {"duration_h", 48.0}, {"preload_pu", 1.0}})
                               .result("peak_hot_spot_c")),
                    110, 0.5);
        QVERIFY(number(fleet.study("rating", end, {{"ambient_c", 30.0}}).result("load_pu")) > 1);
        QVERIFY(isKnown(fleet.study("cold-load", end, {{"runs", 8.0}}).figures.front().value));
    }

    void aUnitThatLacksInputsIsToldWhich() {
        TestFleet fleet(QByteArray(exampleNameplate).replace("14242.8", "").replace("36986", ""));
        fleet.importSteady("load_pu", 1, start, 48);
        const Findings found = fleet.study("thermal", after(start, Days{3}));
        QVERIFY(!isKnown(found.result("max_hot_spot_c")));
        VERIFY_CONTAINS(found.notes.front().text, "g_core_w, g_tank_kg");
        VERIFY_CONTAINS(refusalOf([&] { fleet.study("overload", start); }), "mass of tank");
    }

    void lossesInKilowattsAreNotTakenForWatts() {
        TestFleet fleet(QByteArray(exampleNameplate).replace("51690,21078,36986", "51.69,21.078,36.986"));
        VERIFY_CONTAINS(refusalOf([&] { fleet.study("overload", start); }), "not kilowatts");
    }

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

    void aMeasuredHotSpotGivesTheGradient() {
        // IEC 60076-7's equations for ONAF, with a gradient of 17 K.
        const GeneratedOil oil{.noiseK = 0.1};
        QString csv = "time,hot_spot_c\n";
        double windingK = 0;
        double flowK = 0;
        for (CsvRow& row : plainCsv(oil.csv())) {
            const double steadyK = 17 * std::pow(row["load_pu"].toDouble(), 1.3);
            windingK += (2 * steadyK - windingK) * (1 - std::exp(-30.0 / 14));
            flowK += (steadyK - flowK) * (1 - std::exp(-30 * 2 / oil.timeConstantMin));
            csv += row["time"] + QString::asprintf(",%.2f\n", row["top_oil_c"].toDouble() + windingK - flowK);
        }
        TestFleet fleet;
        fleet.importSeries(oil.csv());
        QVERIFY(!fleet.study("calibration", oil.end()).adoptions.at(0).values.has("hot_spot_gradient_k"));
        fleet.importSeries(csv.toLatin1());
        VERIFY_NEAR(number(fleet.study("calibration", oil.end()).adoptions.at(0).values["hot_spot_gradient_k"]), 17,
                    0.2);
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

const bool registered = registerSuite<ThermalDepthTest>("thermal_depth");

} // namespace
} // namespace remanence::test

#include "thermal_depth_test.moc"
