#include "core/engines/diagnostics/passage.h"
#include "tests/support/test_fleet.h"

#include <numbers>
#include <random>

namespace remanence::test {
namespace {

using namespace diagnostics;

const Instant start = utc("2015-01-01");
const Instant today = utc("2024-01-01");

void importYearly(TestFleet& fleet, const QString& kind, const QString& column, const std::vector<double>& values) {
    QString csv = "asset,time," + column + '\n';
    for (std::size_t i = 0; i < values.size(); ++i) {
        csv += QString("T1,%1,%2\n")
                   .arg(isoText(after(today, -Years(static_cast<double>(values.size() - 1 - i)))))
                   .arg(values[i]);
    }
    fleet.import(kind, csv.toUtf8());
}

/// By Euler's small steps, which share nothing with the product's exact ones.
class PlainPath {
public:
    PlainPath(Process process, std::mt19937_64& random) : m_process(process), m_random(&random) {}

    Series readings(int count, double meanYearsApart) {
        Series series{{start}, {m_value}};
        for (double years = 0; std::cmp_less(series.size(), count);) {
            const double until = years + meanYearsApart * std::uniform_real_distribution(0.5, 1.5)(*m_random);
            while (years < until) {
                step();
                years += stepYears;
            }
            series.add(after(start, Years(years)), m_value);
        }
        return series;
    }

    double yearsToRise(double distance) {
        // A path that is looked at in steps misses crossings, as if the limit lay this much further.
        const double limit = m_value + distance - 0.5826 * m_process.sigma * std::sqrt(stepYears);
        double years = 0;
        while (m_value < limit && years < 300) {
            step();
            years += stepYears;
        }
        return years;
    }

private:
    static constexpr double stepYears = 0.02;

    void step() {
        m_value += (m_process.drift - m_process.reversion * m_value) * stepYears +
                   m_process.sigma * std::sqrt(stepYears) * m_normal(*m_random);
    }

    Process m_process;
    std::mt19937_64* m_random;
    std::normal_distribution<double> m_normal;
    double m_value = 0;
};

bool holds(const Passage& passage, double years) {
    const double chance = passage.chanceBy(std::min(Years(years), passage.horizon));
    return chance >= 0.1 && chance <= 0.9;
}

class PrognosisTest : public QObject {
    Q_OBJECT

private slots:

    void theWienerCheckHoldsForARisingAndAFallingReading() {
        TestFleet fleet;
        importYearly(fleet, "oil", "c2h4", {2, 2.9, 3, 3.9, 4});
        importYearly(fleet, "insulation", "resistance_mohm", {18, 17.1, 17, 16.1, 16});
        for (const char* quantity : {"c2h4", "resistance_mohm"}) {
            const Findings found = fleet.study("prognosis", today, {{"quantity", quantity}, {"threshold", 10.0}});
            VERIFY_NEAR(std::abs(number(found.result("drift"))), 0.5, 1e-9);
            VERIFY_NEAR(number(found.result("sigma")), 0.4, 1e-9);
            VERIFY_NEAR(number(found.result("p10_years")), 8.7241, 1e-4);
            VERIFY_NEAR(number(found.result("p50_years")), 11.6896, 1e-4);
            VERIFY_NEAR(number(found.result("p90_years")), 15.6744, 1e-4);
            QVERIFY(number(found.result("wide_p10_years")) < 8);
        }
    }

    void simulatedPathsMeetTheClosedForm() {
        const Passage passage = simulatedPassage({{0.5, 0.4}}, 6, Years{50}, 10'000, 1);
        VERIFY_NEAR(passage.quantile(0.1)->count(), 8.7241, 0.1);
        VERIFY_NEAR(passage.quantile(0.9)->count(), 15.6744, 0.2);
        // To its own mean, an Ornstein-Uhlenbeck process has a closed form too: a Brownian passage in changed time.
        const Passage reverting = simulatedPassage({{2, 1, 1}}, 2, Years{50}, 20'000, 1);
        for (const double years : {1.0, 2.0, 4.0}) {
            VERIFY_NEAR(reverting.chanceBy(Years(years)), std::erfc(2 / std::sqrt(std::expm1(2 * years))), 0.012);
        }
        VERIFY_NEAR(wienerPassage({-0.1, 1}, 2, Years{1e5}).chanceBy(Years{1e5}), std::exp(-0.4), 1e-9);
    }

    void aRevertingFitFindsItsParameters() {
        std::mt19937_64 random(3);
        const Series readings = PlainPath({8, 1.5, 0.8}, random).readings(1200, 0.2);
        const Process found = fitReverting(readings).value().process;
        VERIFY_NEAR(found.reversion, 0.8, 0.15);
        VERIFY_NEAR(found.sigma, 1.5, 0.08);
        VERIFY_NEAR(readings.value.back() + found.drift / found.reversion, 10, 0.4);
    }

    void theWiderRangeHoldsTheCrossingFourTimesInFive_data() {
        QTest::addColumn<int>("readings");
        QTest::addColumn<bool>("reverting");
        QTest::newRow("Wiener, 4") << 4 << false;
        QTest::newRow("Wiener, 8") << 8 << false;
        QTest::newRow("Wiener, 20") << 20 << false;
        QTest::newRow("Ornstein-Uhlenbeck, 20") << 20 << true;
    }

    void theWiderRangeHoldsTheCrossingFourTimesInFive() {
        QFETCH(int, readings);
        QFETCH(bool, reverting);
        const int histories = reverting ? 400 : 2000;
        std::mt19937_64 random(11);
        double wider = 0;
        double fitted = 0;
        for (int history = 0; history < histories; ++history) {
            PlainPath path(reverting ? Process{2, 0.4, 0.1} : Process{0.5, 0.4}, random);
            const Series series = path.readings(readings, reverting ? 0.5 : 1);
            const double distance = reverting ? 3 : 6;
            const double years = path.yearsToRise(distance);
            const ProcessFit fit = reverting ? fitReverting(series).value() : fitProcess(series);
            const Years horizon(years + 1);
            fitted += holds(reverting ? simulatedPassage({fit.process}, distance, horizon, 400, 1)
                                      : wienerPassage(fit.process, distance, horizon),
                            years)
                          ? 1
                          : 0;
            wider +=
                holds(reverting ? simulatedPassage(plausibleProcesses(series, true, 400, 1), distance, horizon, 400, 1)
                                : uncertainWienerPassage(fit, distance, horizon),
                      years)
                    ? 1
                    : 0;
        }
        qInfo("held by the wider range: %.1f %%, by the fitted one: %.1f %%", 100 * wider / histories,
              100 * fitted / histories);
        VERIFY_NEAR(wider / histories, 0.8, 0.05);
    }

    void whatCannotBeProjectedGetsASentence() {
        const auto noteOf = [](const std::vector<double>& values,
                               const Record& settings = {{"quantity", "h2"}, {"threshold", 100.0}}) {
            TestFleet fleet;
            importYearly(fleet, "oil", "h2", values);
            const Findings found = fleet.study("prognosis", today, settings);
            return found.notes.front().code + ' ' +
                   QString::number(valueAs<double>(found.result("p10_years")).value_or(-1));
        };
        QCOMPARE(noteOf({1, 2, 3}), "too_few_readings -1");
        QCOMPARE(noteOf({70, 80, 95, 104}), "already_crossed 0");
        QCOMPARE(noteOf({20, 20, 20, 20}), "not_expected -1");
        QCOMPARE(noteOf({60, 40, 45, 20}), "not_expected -1");
        QCOMPARE(
            noteOf({10, 40, 56, 62, 67, 68, 70, 69}, {{"quantity", "h2"}, {"threshold", 100.0}, {"process", "ou"}}),
            "not_expected -1");
        QCOMPARE(noteOf({1, 2, 3, 4}, {{"quantity", "fra"}}), "too_few_readings -1");
    }

    void theTenPerCentDateIsTheRecommendations() {
        TestFleet fleet("id,type,commissioned\nT1,bushing,2010-01-01\n");
        importYearly(fleet, "dielectric", "tan_delta_pct", {0.40, 0.43, 0.45, 0.48, 0.50});
        const Findings prognosis = fleet.study("prognosis", today);
        VERIFY_NEAR(number(prognosis.result("p50_years")), 8, 0.05);
        fleet.assess(today);
        const Records work = fleet.file().records(recommendationKind(), {{"action", "follow_trend"}});
        QCOMPARE(work.at(0).time("due_date"), Zone().startOfDay(std::get<Instant>(prognosis.result("p10_date"))));

        TestFleet scattered("id,type,commissioned\nT1,bushing,2010-01-01\n");
        importYearly(scattered, "dielectric", "tan_delta_pct", {0.40, 0.50, 0.38, 0.52, 0.46});
        scattered.assess(today);
        QVERIFY(scattered.file().records(recommendationKind(), {{"action", "follow_trend"}}).empty());
    }
};

const bool registered = registerSuite<PrognosisTest>("prognosis");

} // namespace
} // namespace remanence::test

#include "prognosis_test.moc"
