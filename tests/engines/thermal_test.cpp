#include "core/engines/ageing/thermal_ageing.h"
#include "core/engines/thermal/agreement.h"
#include "core/engines/thermal/exceedances.h"
#include "core/engines/thermal/models.h"
#include "tests/support/suite.h"

#include <rapidcheck.h>

namespace remanence::test {
namespace {

using namespace thermal;

Instant minute(double minutes) {
    return after(Instant(), Minutes(minutes));
}

void addSample(Duty& duty, double minutes, double loadPu, double ambientC, bool energised = true) {
    duty.time.push_back(minute(minutes));
    duty.loadPu.push_back(loadPu);
    duty.ambientC.push_back(ambientC);
    duty.energised.push_back(energised);
}

Parameters onaf(double riseK, double gradientK, double lossRatio) {
    Parameters unit = typicalParameters(Cooling::Onaf, SizeClass::Medium, false);
    unit.topOilRiseK = riseK;
    unit.hotSpotGradientK = gradientK;
    unit.lossRatio = lossRatio;
    return unit;
}

Temperatures iecTemperatures(const Duty& duty, const Parameters& parameters, const Stepping& stepping) {
    return temperaturesOf(duty, {Model::Iec, parameters}, stepping);
}

Duty monitoringExample() {
    Duty duty;
    for (CsvRow row : plainCsv(fileText(referenceFile("iec-monitoring-example.csv")))) {
        addSample(duty, row["t_min"].toDouble(), row["load_pu"].toDouble(), row["ambient_C"].toDouble());
    }
    return duty;
}

double lifeMinutes(const Duty& duty, const Temperatures& found) {
    return 60 * ageing::ageThermally(duty.time, found.hotSpotC, {ageing::Paper::Upgraded}, Hours{6}).lossOfLifeH;
}

DerivedDuty dutyOf(const std::map<Channel, double>& values, const Rating& rating = {40, 110}) {
    Measurements measured;
    for (const auto& [channel, value] : values) {
        measured[channel].add(minute(0), value);
    }
    return deriveDuty(measured, {}, {rating, 20, Hours{6}});
}

class ThermalTest : public QObject {
    Q_OBJECT

private slots:

    void eulerReproducesTheStandardsMonitoringExample() {
        const Duty duty = monitoringExample();
        const Temperatures found = iecTemperatures(duty, onaf(45, 35, 8), {Solver::Euler});
        auto rows = plainCsv(fileText(referenceFile("iec-monitoring-example.csv")));
        QCOMPARE(rows.size(), 41U);
        for (std::size_t i = 0; i < rows.size(); ++i) {
            VERIFY_NEAR(found.hotSpotC[i], rows[i]["hot_spot_C"].toDouble(), 0.06);
        }
        VERIFY_NEAR(std::ranges::max(found.hotSpotC), 176.1, 0.05);
        VERIFY_NEAR(lifeMinutes(duty, found), 8851, 1);
    }

    void exactSolverOnTheSameExample() {
        const Duty duty = monitoringExample();
        const Temperatures found = iecTemperatures(duty, onaf(45, 35, 8), {});
        VERIFY_NEAR(std::ranges::max(found.hotSpotC), 174.35, 0.005);
        VERIFY_NEAR(lifeMinutes(duty, found), 7914.4, 0.05);
    }

    void stepExampleFromAGivenStart() {
        auto rows = plainCsv(fileText(referenceFile("iec-step-example.csv")));
        Duty duty;
        addSample(duty, 0, 0, 25.6);
        for (CsvRow& row : rows) {
            addSample(duty, row["t_end_min"].toDouble(), row["load_pu"].toDouble(), 25.6);
        }
        const Temperatures found = iecTemperatures(duty, onaf(38.3, 20.3, 1000), {.start = StartState{38.3, 0}});
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const double toleranceK = rows[i]["t_end_min"] == "500" ? 1.1 : 0.1;
            VERIFY_NEAR(found.topOilC[i + 1], rows[i]["top_oil_C"].toDouble(), toleranceK);
            VERIFY_NEAR(found.hotSpotC[i + 1], rows[i]["hot_spot_C"].toDouble(), toleranceK);
        }
    }

    void ieeeExample() {
        Parameters unit = onaf(36, 28.6, 4.87);
        unit.oilTimeConstant = Hours{3.5};
        unit.ieeeOilExponent = unit.ieeeWindingExponent = 1;
        Duty duty;
        addSample(duty, 0, 0.634, 30);
        addSample(duty, 60, 0.52, 10);
        const Temperatures found = temperaturesOf(duty, {Model::Ieee, unit}, {});
        VERIFY_NEAR(found.topOilC[0] - 30, 18.14, 0.03);
        VERIFY_NEAR(found.topOilC[1] - 10, 17.14, 0.03);
        VERIFY_NEAR(found.hotSpotC[1] - found.topOilC[1], 7.73, 0.03);
    }

    void defaultsAreThePublishedTables() {
        const auto unitOf = [](const QString& name) {
            const Cooling cooling = name.contains("ONAN")   ? Cooling::Onan
                                    : name.contains("ONAF") ? Cooling::Onaf
                                    : name.contains("OF")   ? Cooling::Of
                                                            : Cooling::Od;
            return typicalParameters(cooling, sizeClass(name.startsWith("distribution") ? 2.5 : 2.6),
                                     name.endsWith("restricted"));
        };
        for (CsvRow row : plainCsv(fileText(referenceFile("iec-constants.csv")))) {
            const Parameters unit = unitOf(row["class"]);
            const std::map<QString, double> ours{{"x", unit.oilExponent},
                                                 {"y", unit.windingExponent},
                                                 {"k11", unit.k11},
                                                 {"k21", unit.k21},
                                                 {"k22", unit.k22},
                                                 {"tau_o_min", unit.oilTimeConstant.count()},
                                                 {"tau_w_min", unit.windingTimeConstant.count()}};
            for (const auto& [key, value] : ours) {
                QCOMPARE(value, row[key].toDouble());
            }
        }
        for (CsvRow row : plainCsv(fileText(referenceFile("iec-typical-units.csv")))) {
            QCOMPARE(unitOf(row["class"]).lossRatio, row["loss_ratio"].toDouble());
            QCOMPARE(unitOf(row["class"]).topOilRiseK, row["top_oil_rise_k"].toDouble());
            QCOMPARE(unitOf(row["class"]).hotSpotGradientK, row["hot_spot_gradient_k"].toDouble());
        }
    }

    void eulerTakesSubStepsOverALongInterval() {
        // The smallest time constant is 14 min, so 63 min is nine steps of 7 min.
        Duty coarse;
        Duty fine;
        for (Duty* duty : {&coarse, &fine}) {
            addSample(*duty, 0, 0.5, 20);
        }
        addSample(coarse, 63, 1.4, 20);
        for (int step = 1; step <= 9; ++step) {
            addSample(fine, 7 * step, 1.4, 20);
        }
        VERIFY_NEAR(iecTemperatures(coarse, onaf(52, 26, 6), {Solver::Euler}).hotSpotC.back(),
                    iecTemperatures(fine, onaf(52, 26, 6), {Solver::Euler}).hotSpotC.back(), 1e-9);
    }

    void exactSolverDoesNotDependOnHowAnIntervalIsCut() {
        VERIFY_PROPERTY([] {
            const int length = *rc::gen::inRange(2, 360);
            const double loadPu = *rc::gen::inRange(0, 200) / 100.0;
            Duty whole;
            addSample(whole, 0, *rc::gen::inRange(0, 200) / 100.0, 10);
            Duty cut = whole;
            addSample(cut, *rc::gen::inRange(1, length), loadPu, 25);
            addSample(cut, length, loadPu, 25);
            addSample(whole, length, loadPu, 25);
            RC_ASSERT(std::abs(iecTemperatures(whole, onaf(52, 26, 6), {}).hotSpotC.back() -
                               iecTemperatures(cut, onaf(52, 26, 6), {}).hotSpotC.back()) < 1e-9);
        });
    }

    void aGapRestartsInSteadyStateAndAnOutageCools() {
        Duty duty;
        addSample(duty, 0, 2, 20);
        addSample(duty, 361, 1, 20);
        addSample(duty, 361 + 75, 0, 20, false);
        const Temperatures found = iecTemperatures(duty, onaf(52, 26, 6), {});
        QCOMPARE(found.hotSpotC[1], 98.0);
        VERIFY_NEAR(found.topOilC[2], 20 + 52 * std::exp(-1), 1e-9);
    }

    void loadFollowsCurrent() {
        using enum Channel;
        const auto loadOf = [](const DerivedDuty& derived) { return derived.duty.loadPu.at(0); };
        QCOMPARE(loadOf(dutyOf({{PowerMw, -24}, {ReactiveMvar, 18}})), 0.75);
        QCOMPARE(loadOf(dutyOf({{PowerMva, 30}, {VoltageKv, 99}})), 0.75 / 0.9);
        QCOMPARE(loadOf(dutyOf({{PowerMva, 30}, {VoltageKv, 99}}, {40, 110, std::nullopt, true})), 0.75 * 0.9);
        // 40 MVA at 110 kV is 209.946 A.
        VERIFY_NEAR(loadOf(dutyOf({{CurrentL1A, 100}, {CurrentL2A, 209.946}, {CurrentL3A, 150}, {PowerMva, 1}})), 1,
                    1e-5);
        QCOMPARE(loadOf(dutyOf({{CurrentA, 550}}, {40, 110, 1100})), 0.5);
        QCOMPARE(loadOf(dutyOf({{Energised, 0}})), 0.0);
    }

    void whatCannotBeALoadIsLeftOutAndCounted() {
        using enum Channel;
        const DerivedDuty otherWinding = dutyOf({{PowerMva, 30}, {VoltageKv, 20}});
        QCOMPARE(otherWinding.duty.loadPu.at(0), 0.75);
        QCOMPARE(otherWinding.shortfalls.implausibleVoltages, 1U);
        QCOMPARE(dutyOf({{PowerMva, 3000}}).shortfalls.impossibleLoads.size(), 1U);
        QCOMPARE(dutyOf({{PowerMva, 30}}, {}).shortfalls.samplesWithoutRatedPower, 1U);
        QVERIFY(dutyOf({{AmbientC, 5}}).duty.time.empty());
    }

    void ambientComesFromTheAssetThenTheSiteThenTheDefault() {
        Measurements measured;
        for (int hour = 0; hour <= 40; ++hour) {
            measured[Channel::LoadPu].add(minute(60 * hour), 1);
        }
        measured[Channel::AmbientC] = {{minute(0), minute(240)}, {0, 8}};
        Measurements site;
        site[Channel::AmbientC] = {{minute(0), minute(600), minute(60 * 35)}, {30, 30, 30}};
        const DerivedDuty derived = deriveDuty(measured, site, {{}, 20, Hours{6}});
        QCOMPARE(derived.duty.ambientC[1], 2.0);
        QCOMPARE(derived.duty.ambientC[7], 30.0);
        QCOMPARE(derived.duty.ambientC[20], 20.0);
        // Hours 11 to 34 lie in a hole of 25 h, and hours 36 to 40 beyond the end.
        QCOMPARE(derived.shortfalls.assumedAmbientShare, 29.0 / 40);
    }

    void weatherAtTheLoadsOwnTimesMayStopOrSkip() {
        Measurements measured;
        measured[Channel::LoadPu] = {{minute(60), minute(120), minute(180), minute(240), minute(300)}, {1, 1, 1, 1, 1}};
        Measurements site;
        site[Channel::AmbientC] = {{minute(0), minute(60), minute(120), minute(240)}, {1, 2, 4, 10}};
        const DerivedDuty derived = deriveDuty(measured, site, {{}, 20, Hours{6}});
        QCOMPARE(derived.duty.ambientC, (std::vector<double>{2, 4, 7, 10, 20}));
        QCOMPARE(derived.shortfalls.assumedAmbientShare, 0.25);
    }

    void exceedancesStartWithTheirIntervalAndEndAtAGap() {
        const std::vector time{minute(0), minute(60), minute(120), minute(180), minute(1000), minute(1060)};
        const auto found = findExceedances(time, std::vector<double>{120, 121, 130, 125, 122, 100}, 120, Hours{6});
        QCOMPARE(found.size(), 2U);
        QVERIFY(found[0].period.start == minute(0) && found[0].peakTime == minute(120));
        QCOMPARE(found[0].period.length().count(), 3.0);
        QCOMPARE(found[0].peak, 130.0);
        QCOMPARE(found[1].period.length().count(), 0.0);
    }

    void agreementIsWeightedByTime() {
        const std::vector time{minute(0), minute(60), minute(240)};
        const Agreement found =
            compareWithMeasured(time, std::vector<double>{0, 44, 53}, {time, {50, 50, 50}}, Hours{6}).value();
        QCOMPARE(found.biasK, (-6 + 3 * 3) / 4.0);
        QCOMPARE(found.rmsErrorK, std::sqrt((36 + 3 * 9) / 4.0));
        QCOMPARE(found.shareUnder, (std::array{0.25, 0.25, 0.0}));
        QCOMPARE(found.shareOver, (std::array{0.75, 0.0, 0.0}));
    }
};

const bool registered = registerSuite<ThermalTest>("thermal");

} // namespace
} // namespace remanence::test

#include "thermal_test.moc"
