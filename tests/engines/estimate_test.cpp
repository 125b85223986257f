#include "core/engines/diagnostics/estimate.h"
#include "tests/support/suite.h"

#include <numbers>

namespace remanence::test {
namespace {

using namespace diagnostics;

Series yearly(const std::vector<double>& values, double years = 1) {
    Series readings;
    for (const double value : values) {
        readings.add(after(utc("2010-01-01"), Years(years * static_cast<double>(readings.size()))), value);
    }
    return readings;
}

Series growing(double share, int count, double years = 1) {
    std::vector<double> values(static_cast<std::size_t>(count));
    std::ranges::generate(values, [&, i = 0]() mutable { return 270 * std::pow(1 + share, years * i++); });
    return yearly(values, years);
}

constexpr Scatter ofGas{0.17, 1e-6};

class EstimateTest : public QObject {
    Q_OBJECT

private slots:

    void aMeanOfFourHasHalfTheScatter() {
        const Estimate found = estimate(yearly({9, 11, 11, 9}), {0, 2}, 1);
        VERIFY_NEAR(found.level, 10, 1e-12);
        VERIFY_NEAR(found.levelError, 1, 1e-12);
        VERIFY_NEAR(found.baseline, 31.0 / 3, 1e-12);
        VERIFY_NEAR(found.baselineError, 2 / std::numbers::sqrt3, 1e-12);
    }

    /// A line through n yearly points has a slope whose error is σ / √(n (n² − 1) / 12).
    void aSlowRiseIsRealOverItsWholeHistory() {
        VERIFY_NEAR(estimate(growing(0.13, 13), ofGas, 1).changeErrors,
                    std::log(1.13) / 0.17 * std::sqrt(13.0 * 168 / 12), 1e-6);
        QVERIFY(estimate(growing(0.13, 13), ofGas, 1).mayBeWorsening);
        QVERIFY(estimate(growing(0.13, 5, 3), ofGas, 1).changeErrors > realFrom);
        QVERIFY(estimate(growing(0.13, 3), ofGas, 1).changeErrors < realFrom);
    }

    void oneSampleAFifthUpIsNoChange() {
        const Estimate found = estimate(yearly({100, 100, 100, 100, 120}), ofGas, 1);
        QVERIFY(found.changeErrors < 1 && !found.isLoneStep && !found.mayBeWorsening);
    }

    void aStepStartsANewRun() {
        const Series readings = yearly({10, 11, 10, 300, 320, 290});
        const Estimate found = estimate(readings, ofGas, 1);
        VERIFY_NEAR(found.level, std::cbrt(300.0 * 320 * 290), 1e-6);
        VERIFY_NEAR(found.baseline, std::cbrt(1100.0), 1e-6);
        QVERIFY(found.runSince == readings.time[3] && !found.mayBeWorsening);
        QVERIFY(estimate(yearly({10, 11, 10, 300}), ofGas, 1).isLoneStep);
    }

    void theBaselineIsWhatTheEarlyReadingsAgreeOn() {
        VERIFY_NEAR(estimate(yearly({4, 40, 40, 40, 40}), ofGas, 1).baseline, 40, 1e-6);
    }

    void aLongHistoryShowsMoreScatterButNeverLess() {
        QCOMPARE(scatterShownBy(growing(0, 12), ofGas).share, 0.17);
        QVERIFY(scatterShownBy(yearly({70, 140, 65, 150, 75, 130, 60, 145}), ofGas).share > 0.34);
    }
};

const bool registered = registerSuite<EstimateTest>("estimate");

} // namespace
} // namespace remanence::test

#include "estimate_test.moc"
