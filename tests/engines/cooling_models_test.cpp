#include "core/engines/thermal/models.h"
#include "tests/support/suite.h"

#include <rapidcheck.h>

namespace remanence::test {
namespace {

using namespace thermal;

/// Each step is its end in minutes and its load.
Duty stepped(const std::vector<std::pair<double, double>>& steps, double ambientC = 20) {
    Duty duty;
    for (const auto& [minutes, loadPu] : steps) {
        duty.time.push_back(after(Instant(), Minutes(minutes)));
        duty.loadPu.push_back(loadPu);
    }
    duty.ambientC.assign(steps.size(), ambientC);
    duty.energised.assign(steps.size(), true);
    return duty;
}

Unit unitOf(Model model) {
    Unit unit{model, typicalParameters(Cooling::Onaf, SizeClass::Medium, false)};
    unit.parameters.airSide = {0.8, 0.1};
    unit.parameters.viscosity = {2797.3, 0.25, 0.0668, 235};
    return unit;
}

/// The worst errors in top-oil and hot-spot on the measured heat run of a 250 MVA unit.
std::pair<double, double> heatRunErrors(Unit unit) {
    auto rows = plainCsv(fileText(referenceFile("heat-run-250mva.csv")));
    std::vector<std::pair<double, double>> steps{{0, 0}};
    for (CsvRow& row : rows) {
        steps.emplace_back(row["t_end_min"].toDouble(), row["load_pu"].toDouble());
    }
    unit.parameters.topOilRiseK = 38.3;
    unit.parameters.hotSpotGradientK = 20.3;
    unit.parameters.lossRatio = 1000;
    const Temperatures found = temperaturesOf(stepped(steps, 25.6), unit, {.start = StartState{38.3, 0}});
    std::pair<double, double> worstK;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        worstK = {std::max(worstK.first, std::abs(found.topOilC[i + 1] - rows[i]["top_oil_measured_C"].toDouble())),
                  std::max(worstK.second, std::abs(found.hotSpotC[i + 1] - rows[i]["hot_spot_measured_C"].toDouble()))};
    }
    return worstK;
}

class CoolingModelsTest : public QObject {
    Q_OBJECT

private slots:

    void viscosityFollowsTheMeasuredHeatRunBetterThanIec() {
        Unit unit = unitOf(Model::Viscosity);
        unit.parameters.oilTimeConstant = Minutes{168};
        unit.parameters.windingTimeConstant = Minutes{6};
        unit.parameters.viscosity.ratedTopOilC = 75;
        unit.parameters.viscosity.ratedHotSpotC = 95.3;
        VERIFY_NEAR(heatRunErrors(unit).first, 3.7, 0.1);
        VERIFY_NEAR(heatRunErrors(unit).second, 10.0, 0.1);
        VERIFY_NEAR(heatRunErrors(unitOf(Model::Iec)).first, 12.0, 0.1);
        VERIFY_NEAR(heatRunErrors(unitOf(Model::Iec)).second, 12.4, 0.1);
        unit.parameters.viscosity.windingAtHotSpot = true;
        QVERIFY(heatRunErrors(unit).second > 10.1);
    }

    void viscosityIsRatedAtItsRatingAndStaysInItsSteadyState() {
        VERIFY_NEAR(temperaturesOf(stepped({{0, 1}}), unitOf(Model::Viscosity), {}).hotSpotC[0], 98, 1e-6);
        const Temperatures cold = temperaturesOf(stepped({{0, 1.6}, {300, 1.6}}, -25), unitOf(Model::Viscosity), {});
        VERIFY_NEAR(cold.hotSpotC[1], cold.hotSpotC[0], 1e-4);
    }

    void viscosityDoesNotDependOnTheSampleSpacing() {
        VERIFY_PROPERTY([] {
            const double minutes = *rc::gen::element(1, 2, 5, 15, 60, 360);
            const double loadPu = *rc::gen::inRange(0, 220) / 100.0;
            std::vector<std::pair<double, double>> fine{{0, *rc::gen::inRange(0, 200) / 100.0}};
            const Duty coarse = stepped({fine.front(), {minutes, loadPu}}, *rc::gen::inRange(-30, 45));
            for (int step = 1; step <= 30 * minutes; ++step) {
                fine.emplace_back(step / 30.0, loadPu);
            }
            const Temperatures rough = temperaturesOf(coarse, unitOf(Model::Viscosity), {});
            const Temperatures exact = temperaturesOf(stepped(fine, coarse.ambientC[0]), unitOf(Model::Viscosity), {});
            RC_ASSERT(std::abs(rough.hotSpotC.back() - exact.hotSpotC.back()) < 0.05 &&
                      std::abs(rough.topOilC.back() - exact.topOilC.back()) < 0.05);
        });
    }

    void windAndStoppedCoolersScaleTheRiseAndItsTimeConstant() {
        Duty duty = stepped({{0, 1}, {60, 1}, {1000, 1}});
        QCOMPARE(temperaturesOf(duty, unitOf(Model::Wind), {}).hotSpotC,
                 temperaturesOf(duty, unitOf(Model::Iec), {}).hotSpotC);
        duty.coolingFraction = {1, 0.5, 1};
        duty.windMS = {0, 0, 32};
        const Temperatures found = temperaturesOf(duty, unitOf(Model::Wind), {});
        // Half the coolers: ρ = 0.2 + 0.8 / 0.5. And 32^0.8 is 16.
        VERIFY_NEAR(found.topOilC[1], 72 + 0.8 * 52 * (1 - std::exp(-60 / (75 * 1.8))), 1e-9);
        VERIFY_NEAR(found.topOilC[2], 20 + 52 * (0.2 + 0.8 / 2.6), 1e-9);
    }

    void theStageComesFromTheLogOrFromAThermostatWithHysteresis() {
        Unit unit = unitOf(Model::Iec);
        unit.naturalStage = {unit.parameters, 0.6, 65, 55};
        Duty logged = stepped({{0, 0.6}, {1000, 1}});
        logged.fansRunning = {0, 1};
        QCOMPARE(temperaturesOf(logged, unit, {}).hotSpotC, (std::vector{98.0, 98.0}));

        // At this load the oil heads for 72 °C without fans and for 47.5 °C with them, so it cycles between the set
        // points.
        std::vector<std::pair<double, double>> steps;
        for (int minute = 0; minute < 1500; minute += 2) {
            steps.emplace_back(minute, 0.6);
        }
        const auto topOilC = temperaturesOf(stepped(steps), unit, {}).topOilC;
        const auto [coolest, hottest] = std::minmax_element(topOilC.begin() + 200, topOilC.end());
        VERIFY_NEAR(*coolest, 55, 0.3);
        VERIFY_NEAR(*hottest, 65, 0.3);
    }

    void threeWindingsShareTheOilAndTheHottestCounts() {
        Measurements measured;
        measured[Channel::LoadPu].add({}, 0.5);
        measured[Channel::Power2Mva].add({}, 0);
        measured[Channel::Power3Mva].add({}, 20);
        const Rating rating{.powerMva = 40,
                            .otherWindings = {{Channel::Load2Pu, Channel::Power2Mva, 40, 0.4},
                                              {Channel::Load3Pu, Channel::Power3Mva, 20, 0.2}}};
        Unit unit = unitOf(Model::Iec);
        unit.otherGradientsK = {26, 31};
        const Temperatures found = temperaturesOf(deriveDuty(measured, {}, {rating, 20, Hours{6}}).duty, unit, {});
        VERIFY_NEAR(found.topOilC[0], 20 + 52 * std::pow((1 + 6 * (0.4 * 0.25 + 0.2)) / 7, 0.8), 1e-9);
        VERIFY_NEAR(found.hotSpotC[0] - found.topOilC[0], 31, 1e-9);
    }

    void bubbleTemperature() { VERIFY_NEAR(bubbleTemperatureC(1.2, 926, 1), 167.3, 0.05); }
};

const bool registered = registerSuite<CoolingModelsTest>("cooling_models");

} // namespace
} // namespace remanence::test

#include "cooling_models_test.moc"
