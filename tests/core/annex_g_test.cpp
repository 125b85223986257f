#include "core/base/zone.h"
#include "core/engines/ageing/thermal_ageing.h"
#include "core/engines/thermal/models.h"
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

class AnnexGTest : public QObject {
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
};

const bool registered = registerSuite<AnnexGTest>("annex_g");

} // namespace
} // namespace remanence::test

#include "annex_g_test.moc"
