#include "core/engines/diagnostics/frequency_response.h"
#include "tests/support/test_fleet.h"

#include <numbers>

namespace remanence::test {
namespace {

using namespace diagnostics;

const Instant today = utc("2024-01-01");

void importSweep(TestFleet& fleet, const QString& dateAndWinding, const std::function<double(double)>& magnitudeDb,
                 double firstKhz = 1, double lastKhz = 1000, double stepKhz = 1) {
    QString csv = "asset,date,winding,Frequency (kHz),Magnitude (dB)\n";
    for (int step = 0; firstKhz + step * stepKhz <= lastKhz; ++step) {
        const double khz = firstKhz + step * stepKhz;
        csv += QString("T1,%1,%2,%3\n").arg(dateAndWinding).arg(khz).arg(magnitudeDb(khz), 0, 'f', 9);
    }
    fleet.import("fra", csv.toUtf8());
}

/// Two such waves, a phase apart, correlate with its cosine and differ by 10 · √(1 − cosine) in RMS.
std::function<double(double)> wave(double correlation) {
    return [correlation](double khz) {
        return -40 + 10 * std::sin(2 * std::numbers::pi * khz / 20 + std::acos(correlation));
    };
}

Sweep withPeaks(const std::vector<double>& peaksHz) {
    Sweep sweep;
    for (int step = 0; step <= 600; ++step) {
        sweep.frequencyHz.push_back(1e3 * std::pow(10, step / 200.0));
        sweep.magnitudeDb.push_back(-50);
        for (const double peakHz : peaksHz) {
            sweep.magnitudeDb.back() += 15 / (1 + std::pow(std::log(sweep.frequencyHz.back() / peakHz) / 0.05, 2));
        }
    }
    return sweep;
}

class SweepsTest : public QObject {
    Q_OBJECT

private slots:

    void theVerdictsFollowTheTable() {
        using enum Deformation;
        const std::vector<std::pair<BandCoefficients, std::optional<Deformation>>> cases{
            {{0.59, 5, 5}, Severe},        {{0.6, 5, 5}, Obvious},  {{5, 0.59, 5}, Obvious},
            {{1, 5, 5}, Slight},           {{5, 0.6, 0}, Slight},   {{2, 1, 0.6}, Normal},
            {{2, 1, 0.59}, CheckHighBand}, {{0.5, {}, {}}, Severe}, {{5, 5, {}}, std::nullopt}};
        for (const auto& [coefficients, verdict] : cases) {
            QCOMPARE(deformationOf(coefficients), verdict);
        }
    }

    void eachWindingIsComparedWithItsOwnFirstSweep() {
        TestFleet fleet;
        importSweep(fleet, "2015-01-01,HV", wave(1));
        importSweep(fleet, "2015-01-01,LV", wave(0));
        QVERIFY(fleet.study("fra", today).hasNote("one_sweep"));
        importSweep(fleet, "2023-01-01,LV", wave(0), 0.5, 1200, 0.5);
        QCOMPARE(number(fleet.study("fra", today).result("r_mf")), 10);
        QCOMPARE(text(fleet.study("verdict", today).result("band")), "unknown");

        importSweep(fleet, "2023-12-20,HV", wave(0.85));
        const Findings found = fleet.study("fra", today);
        for (const char* band : {"r_lf", "r_mf", "r_hf"}) {
            VERIFY_NEAR(number(found.result(band)), -std::log10(0.15), 0.002);
        }
        VERIFY_NEAR(number(found.result("deviation_db")), 10 * std::sqrt(0.15), 1e-6);
        QCOMPARE(text(found.result("verdict")), "obvious");
        QCOMPARE(text(fleet.study("fra", today, {{"winding", "lv"}}).result("verdict")), "normal");
        VERIFY_CONTAINS(refusalOf([&] { fleet.study("fra", today, {{"winding", "TV"}}); }), "HV, LV");
        VERIFY_CONTAINS(text(fleet.study("verdict", today).result("verdict")),
                        "Test and inspect the winding by 19 Jan 2024");
    }

    void aChangeAboveOneMegahertzAsksForACheck() {
        TestFleet fleet;
        importSweep(fleet, "2015-01-01,HV", wave(1), 1, 2000);
        importSweep(fleet, "2023-12-20,HV", [](double khz) { return wave(khz > 1000 ? 0.5 : 1)(khz); }, 1, 2000);
        const Findings found = fleet.study("fra", today);
        VERIFY_NEAR(number(found.result("r_top")), -std::log10(0.5), 0.01);
        QVERIFY(found.hasNote("check_high_band"));
    }

    void touchstoneFilesGiveTheirTransmission_data() {
        QTest::addColumn<QByteArray>("lines");
        QTest::newRow("decibels") << QByteArray("# Hz S DB R 50\n1000 0 0 -20 90 -7 0 0 0\n");
        QTest::newRow("magnitude") << QByteArray("# kHz S MA R 50\r\n1 1 0 0.1 90 0.5 0 1 0 ! first\r\n");
        QTest::newRow("parts, on two lines") << QByteArray("#\tMHZ S RI R 50\n1e-3 1 0 0 0.1\n 0.5 0 1 0\n");
        QTest::newRow("version 2") << QByteArray("[Version] 2.0\n# Hz S DB R 50\n[Number of Ports] 2\n[Two-Port Data "
                                                 "Order] 12_21\n[Network Data]\n1000 0 0 -7 0 -20 90 0 0\n[End]\n");
    }

    void touchstoneFilesGiveTheirTransmission() {
        QFETCH(QByteArray, lines);
        TestFleet fleet;
        fleet.import("fra", "! Calibrated 2020-01-01\n! Local time 2023-05-04\n" + lines,
                     {.owner = Owner::asset("T1")});
        CsvRow point = plainCsv(fleet.exported("fra")).at(0);
        QCOMPARE(point["time"].left(10), "2023-05-04");
        VERIFY_NEAR(point["frequency_hz"].toDouble(), 1000, 1e-6);
        VERIFY_NEAR(point["magnitude_db"].toDouble(), -20, 1e-6);
        VERIFY_NEAR(point["phase_deg"].toDouble(), 90, 1e-6);
    }

    void aTouchstoneFileOfOnePortIsRefused() {
        TestFleet fleet;
        VERIFY_CONTAINS(
            refusalOf([&] { fleet.import("fra", "# Hz S DB R 50\n1000 -3 0\n", {.owner = Owner::asset("T1")}); }),
            "two ports");
    }

    void anOffsetIsNoDeformationAndAsksForAnotherSweep() {
        TestFleet fleet;
        importSweep(fleet, "2015-01-01,HV", wave(1), 1, 1000, 3);
        importSweep(fleet, "2023-01-01,HV", [](double khz) { return wave(1)(khz) - 10.5; }, 1, 1000, 3);
        const Findings verdict = fleet.study("verdict", today);
        QCOMPARE(text(verdict.result("band")) + ' ' + text(verdict.result("fault_mode")), "fair doubtful-reading");
        QCOMPARE(text(verdict.table("work").value(0, "action")), "repeat_sweep");
    }

    void sweepsThatDoNotOverlapGiveASentence() {
        TestFleet fleet;
        importSweep(fleet, "2015-01-01,HV", wave(1), 1, 100);
        importSweep(fleet, "2020-01-01,HV", wave(1), 200, 300);
        const Findings apart = fleet.study("fra", today);
        QVERIFY(apart.hasNote("sweeps_do_not_overlap") && !isKnown(apart.result("verdict")) &&
                !isKnown(apart.result("deviation_db")));
        importSweep(fleet, "2023-01-01,HV", wave(1), 1, 300);
        const Findings partly = fleet.study("fra", today);
        QVERIFY(partly.hasNote("band_not_covered") && !isKnown(partly.result("verdict")) &&
                isKnown(partly.result("r_lf")));
    }

    void shiftedNewAndVanishedResonancesAreListed() {
        auto changes = resonanceChanges(withPeaks({5e3, 2e4, 1e5}), withPeaks({5e3, 1.8e4, 5e5}));
        std::erase_if(changes, [](const ResonanceChange& change) { return !change.isPeak; });
        QCOMPARE(changes.size(), 3U);
        VERIFY_NEAR(changes[0].afterHz.value() / changes[0].beforeHz.value(), 0.9, 0.012);
        QVERIFY(!changes[1].afterHz && !changes[2].beforeHz);
        VERIFY_NEAR(changes[1].beforeHz.value(), 1e5, 1e3);
        QVERIFY(resonanceChanges(withPeaks({5e3, 2e4}), withPeaks({5e3, 2.01e4})).empty());
    }
};

const bool registered = registerSuite<SweepsTest>("sweeps");

} // namespace
} // namespace remanence::test

#include "sweeps_test.moc"
