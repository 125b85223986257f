#include "core/engines/ageing/life_account.h"
#include "core/engines/planning/bands.h"
#include "core/engines/reliability/transformer.h"
#include "core/engines/series/flags.h"
#include "tests/support/suite.h"

#include <rapidcheck.h>

namespace remanence::test {
namespace {

using ageing::Paper;
using namespace reliability;

Instant hour(double hours) {
    return after(Instant(), Hours(hours));
}

/// Two hours at twice the normal rate, a gap of ten hours, and two hours at the normal rate; seen at hour 120.
ageing::LifeAccount account(const ageing::ServiceHistory& history) {
    const std::vector time{hour(100), hour(102), hour(112), hour(114)};
    return ageing::accountForLife(
               ageing::ageThermally(time, std::vector<double>{150, 104, 150, 98}, {Paper::Kraft}, Hours{6}), history,
               hour(120))
        .value();
}

class LifeTest : public QObject {
    Q_OBJECT

private slots:

    void ageingRatesAreTheStandardsTable() {
        for (CsvRow row : plainCsv(fileText(referenceFile("iec-ageing-rate.csv")))) {
            const double hotSpotC = row["hot_spot_C"].toDouble();
            QCOMPARE(ageing::ageingRate(Paper::Kraft, hotSpotC), row["V_kraft"].toDouble());
            const auto decimals = static_cast<double>(row["V_upgraded"].section('.', 1).size());
            VERIFY_NEAR(ageing::ageingRate(Paper::Upgraded, hotSpotC), row["V_upgraded"].toDouble(),
                        0.5 * std::pow(10, -decimals));
        }
        for (const auto& [hotSpotC, rate] :
             std::map<double, double>{{117, 2.0}, {139, 15.7}, {164, 126.4}, {180, 424.9}}) {
            VERIFY_NEAR(ageing::ageingRate(Paper::Upgraded, hotSpotC), rate, 0.05);
        }
        QCOMPARE(ageing::ageingRate(Paper::Kraft55, 95), 1.0);
    }

    void timeOutsideTheRecordTakesItsMeanRate() {
        const ageing::LifeAccount found = account({hour(0), std::nullopt});
        QCOMPARE(found.measuredH, 6.0);
        QCOMPARE(found.meanRate, 1.5);
        QCOMPARE(found.consumedH(), 150 + 6 + 15 + 9.0);
        QCOMPARE(account({hour(0), 1000}).consumedH(), 1030.0);
        QCOMPARE(account({}).consumedH(), 30.0);
    }

    void datesOfALifeLieInThePastOrTheFuture() {
        const ageing::LifeAccount found = account({hour(0), std::nullopt});
        QVERIFY(found.dateOfLife(75) == hour(50));
        QVERIFY(found.dateOfLife(195) == hour(130));
        QVERIFY(found.dateOfLife(150, 2) == hour(50));
        QVERIFY(!found.dateOfLife(180 + 1.5 * 51 * 8760));
    }

    void aMonitorsResetIsNoAgeing() {
        const auto compared = ageing::compareWithMonitor(account({hour(0), std::nullopt}),
                                                         {{hour(0), hour(20), hour(40), hour(60)}, {500, 700, 0, 100}})
                                  .value();
        QCOMPARE(compared.monitorH, 300.0);
        QCOMPARE(compared.computedH, 60.0);
        QVERIFY(compared.disagrees());
    }

    void randomFailureAndWearOutInSeries() {
        VERIFY_NEAR(factorsAfter({0.0055, WearOut{150'000, 0.6, 180'000, 15'000}}, Years{5}).reliability().value(),
                    0.59526, 5e-6);
        const Factors fromNew = factorsAfter({0.0055, WearOut{0, 1, 180'000, 15'000}}, Hours{170'000});
        VERIFY_NEAR(fromNew.random.value(), 0.8988, 5e-5);
        VERIFY_NEAR(fromNew.wearOut.value(), 0.7475, 5e-5);
        VERIFY_NEAR(lifeAtFloorH(180'000, 15'000, 0.9), 180'000 - 1.2815516 * 15'000, 0.01);
    }

    void aUnitFarPastItsLifeGivesANumber() {
        // Far out, the normal's hazard is z + 1/z.
        VERIFY_NEAR(factorsAfter({0, WearOut{180'000 + 50 * 15'000, 1, 180'000, 15'000}}, Hours{15}).wearOut.value(),
                    std::exp(-50.0205 / 1000), 1e-6);
        QCOMPARE(factorsAfter({0, WearOut{1e40, 1, 180'000, 15'000}}, Years{1}).wearOut.value(), 0.0);
    }

    void ageCurveGivesTwoPercentAtSixty() {
        const Transformer unit{0.0055, std::nullopt, AgeCurve{Years{60}, 3.466, Years{81.44}}};
        VERIFY_NEAR(1 - factorsAfter(unit, Years{1}).reliability().value(), 0.020, 0.0005);
        QVERIFY(!factorsAfter(unit, Years{1}).random);
    }

    void meanRemainingLifeIsTheAreaUnderTheCurve() {
        const Transformer unit{0, std::nullopt, AgeCurve{Years{0}, 2, Years{40}}};
        VERIFY_NEAR(meanRemainingLife(unit).value().count(), 40 * std::tgamma(1.5), 1e-4);
        VERIFY_NEAR(timeUntil(unit, std::exp(-1)).count(), 40, 1e-6);
    }

    void reliabilityStartsAtOneAndNeverRises() {
        VERIFY_PROPERTY([] {
            const Transformer unit{
                0.0055, WearOut{*rc::gen::inRange(0, 2000) * 1e3, *rc::gen::inRange(0, 500) / 100.0, 180'000, 15'000},
                AgeCurve{Years(*rc::gen::inRange(0, 100)), 3.466, Years{81.44}}};
            double before = factorsAfter(unit, Years{0}).reliability().value();
            RC_ASSERT(before == 1);
            for (int quarter = 1; quarter < 100; ++quarter) {
                const double next = factorsAfter(unit, Years(quarter / 4.0)).reliability().value();
                RC_ASSERT(next >= 0 && next <= before);
                before = next;
            }
        });
    }

    void bands() {
        using enum planning::Band;
        for (const auto& [chance, band] : {std::pair(0.0099, Good), {0.01, Fair}, {0.03, Poor}, {0.10, Critical}}) {
            QCOMPARE(planning::bandOfProbability(chance, {0.01, 0.03, 0.10}), band);
        }
    }

    void flagsFindAGapAFreezeAndASpikeAndNothingElse() {
        Series series;
        for (int i = 0; i < 500; ++i) {
            if (i < 100 || i > 110) {
                series.add(hour(i), i == 300 ? 3 : i >= 200 && i < 224 ? 0.6 : 0.6 + 0.2 * std::sin(i / 3.82));
            }
        }
        const auto flags = quality::findFlags(series, Channel::LoadPu, Hours{6});
        QCOMPARE(flags.size(), 3U);
        QVERIFY(flags[0].suspicion == quality::Suspicion::Gap && flags[0].period.length() == Hours{12});
        QVERIFY(flags[1].suspicion == quality::Suspicion::Frozen && flags[1].period.start == hour(200) &&
                flags[1].period.end == hour(223));
        QVERIFY(flags[2].suspicion == quality::Suspicion::Spike && flags[2].period.start == hour(300));
    }
};

const bool registered = registerSuite<LifeTest>("life");

} // namespace
} // namespace remanence::test

#include "life_test.moc"
