#include "core/engines/ageing/thermal_ageing.h"
#include "core/engines/diagnostics/passage.h"
#include "core/engines/loading/overload_risk.h"
#include "core/engines/numerics/memory.h"
#include "core/engines/numerics/vector_maths.h"
#include "tests/bench/timing.h"

#include <cstdio>
#include <random>

namespace {

using namespace remanence;

const thermal::Unit unit{thermal::Model::Iec,
                         thermal::typicalParameters(thermal::Cooling::Onaf, thermal::SizeClass::Medium, false)};

/// The baseline: the IEC equations with `pow` and `exp`, and their factors hoisted. It keeps no temperature.
struct PlainLoop {
    explicit PlainLoop(Minutes step)
        : oilFactor(-std::expm1(-step / (of.k11 * of.oilTimeConstant))),
          windingFactor(-std::expm1(-step / (of.k22 * of.windingTimeConstant))),
          flowFactor(-std::expm1(-step * of.k22 / of.oilTimeConstant)) {}

    double advance(double loadPu, double ambientC) {
        const double gradientK = of.hotSpotGradientK * std::pow(loadPu, of.windingExponent);
        oilC += oilFactor *
                (ambientC +
                 of.topOilRiseK * std::pow((1 + of.lossRatio * loadPu * loadPu) / (1 + of.lossRatio), of.oilExponent) -
                 oilC);
        windingK += windingFactor * (of.k21 * gradientK - windingK);
        flowK += flowFactor * ((of.k21 - 1) * gradientK - flowK);
        const double hotSpotC = oilC + windingK - flowK;
        rates += std::exp(15000.0 / 383 - 15000 / (hotSpotC + 273));
        return hotSpotC;
    }

    thermal::Parameters of = unit.parameters;
    double oilFactor;
    double windingFactor;
    double flowFactor;
    double oilC = 50;
    double windingK = 0;
    double flowK = 0;
    double rates = 0;
};

thermal::Duty dutyOf(int years) {
    std::mt19937_64 random(1);
    std::normal_distribution<double> noise(0, 0.03);
    thermal::Duty duty;
    for (int i = 0; i < years * 35'040; ++i) {
        duty.time.emplace_back(std::chrono::minutes(15) * i);
        duty.loadPu.push_back(0.7 + 0.25 * std::sin(i / 15.279) + noise(random));
        duty.ambientC.push_back(12 + 10 * std::sin(i / 5577.0));
        duty.energised.push_back(1);
    }
    return duty;
}

double plainLossH(const thermal::Duty& duty) {
    PlainLoop loop(Minutes{15});
    for (std::size_t i = 0; i < duty.time.size(); ++i) {
        loop.advance(duty.loadPu[i], duty.ambientC[i]);
    }
    return loop.rates / 4;
}

void benchThermal() {
    const thermal::Duty duty = dutyOf(10);
    const auto millions = static_cast<double>(duty.time.size()) / 1e6;
    for (const std::string& name : numerics::instructionSets()) {
        numerics::useInstructionSet(name);
        double plainH = 0;
        double tunedH = 0;
        const double plain = fastestSeconds(40, [&] { plainH = plainLossH(duty); });
        const double tuned = fastestSeconds(40, [&] {
            tunedH = ageing::ageThermally(duty.time, thermal::temperaturesOf(duty, unit, {}).hotSpotC,
                                          {ageing::Paper::Upgraded}, Hours{6})
                         .lossOfLifeH;
        });
        std::printf("iec with ageing, %s: %.0f million steps a second, plain %.0f, %.1f times as fast; %.1f h and %.1f "
                    "h of life\n",
                    name.c_str(), millions / tuned, millions / plain, plain / tuned, tunedH, plainH);
    }
    numerics::useInstructionSet({});
}

void benchBottomOil() {
    const thermal::Duty duty = dutyOf(10);
    thermal::Unit annexG = unit;
    annexG.model = thermal::Model::BottomOil;
    annexG.bottomOil = {thermal::Cooling::Onaf,
                        thermal::mineralOil,
                        thermal::copper,
                        52.267 / 28,
                        75,
                        51'690,
                        0,
                        21'078,
                        36'986,
                        30,
                        65,
                        63,
                        80,
                        55,
                        25,
                        0,
                        1,
                        Minutes{5},
                        34'291.6,
                        14'242.8,
                        18'586.4};
    double plainH = 0;
    const double plain = fastestSeconds(9, [&] { plainH = plainLossH(duty); });
    const double seconds = fastestSeconds(3, [&] { thermal::temperaturesOf(duty, annexG, {}); });
    std::printf(
        "ieee-g over 10 years at 15 minutes: %.2f s, %.0f times the plain loop of iec with its %.0f h of life\n",
        seconds, seconds / plain, plainH);
}

void benchOverloadRisk() {
    const loading::RiskCase risk{unit, 1.1, {0.15, Hours{2}}, 20, 140, Minutes{5}, Hours{2e6}};
    double plainCrossings = 0;
    double tunedCrossings = 0;
    const double plain = fastestSeconds(3, [&] {
        std::mt19937_64 random(1);
        std::normal_distribution<double> normal;
        const double kept = std::exp(-risk.step / risk.fluctuation.correlationTime);
        const double freshPu = risk.fluctuation.deviationPu * std::sqrt(1 - kept * kept);
        PlainLoop loop(risk.step);
        double offsetPu = 0;
        bool wasAbove = false;
        plainCrossings = 0;
        for (auto step = static_cast<long>(risk.simulated / risk.step); step > 0; --step) {
            offsetPu = kept * offsetPu + freshPu * normal(random);
            const bool above = loop.advance(std::abs(risk.meanPu + offsetPu), risk.ambientC) > risk.thresholdC;
            plainCrossings += above && !wasAbove ? 1 : 0;
            wasAbove = above;
        }
    });
    const double tuned = fastestSeconds(9, [&] { tunedCrossings = loading::crossingRate(risk, {1, 2}).crossings; });
    std::printf("overload risk, two threads: %.3f s, plain %.3f s, %.1f times as fast; %.0f and %.0f crossings\n",
                tuned, plain, plain / tuned, tunedCrossings, plainCrossings);
}

/// A process that levels off under its limit is the slowest, since its paths run to the horizon.
void benchPrognosis() {
    const auto seconds = [](const diagnostics::Process& process) {
        return fastestSeconds(3, [&] { diagnostics::simulatedPassage({process}, 6, Years{50}, 10'000, 1); });
    };
    std::printf("prognosis of 10,000 paths: %.3f s at worst, and %.3f s where they all cross\n", seconds({1, 1, 12}),
                seconds({2, 0.4, 0.1}));
}

} // namespace

// With an argument, prints the seconds that the plain loop takes for so many units of ten years each.
int main(int argc, char** argv) {
    if (argc > 1) {
        const thermal::Duty duty = dutyOf(10);
        double lossH = 0;
        const double seconds = fastestSeconds(2, [&] {
            for (int each = std::stoi(argv[1]); each > 0; --each) {
                lossH += plainLossH(duty);
            }
        });
        std::printf("%.2f\n", seconds);
        return lossH > 0 ? 0 : 1;
    }
    numerics::keepFreedMemory();
    benchThermal();
    benchBottomOil();
    benchOverloadRisk();
    benchPrognosis();
}
