#include "core/actions/edits.h"
#include "core/engines/series/scans.h"
#include "core/engines/series/series.h"
#include "core/store/check.h"
#include "tests/support/test_fleet.h"

#include <QFileInfo>
#include <random>

namespace remanence::test {
namespace {

using std::chrono::hours;

/// Hourly gases of T1 from 2024 on. Hydrogen counts the hours, in quarters of a ppm.
QByteArray gases(int firstHour, int endHour, int stepHours = 1) {
    QString csv = "asset,time,h2,c2h2,source\n";
    for (int hour = firstHour; hour < endHour; hour += stepHours) {
        csv += QString("T1,%1,%2,%3,online\n")
                   .arg(isoText(utc("2024-01-01T00:00") + hours(hour)))
                   .arg(hour / 4.0)
                   .arg(hour % 7 == 0   ? ""
                        : hour % 5 == 0 ? "<0.5"
                                        : "0.7");
    }
    return csv.toUtf8();
}

QByteArray load(int firstStep, int endStep) {
    QString csv = "time,load_pu,ambient_c\n";
    for (int step = firstStep; step < endStep; ++step) {
        std::mt19937 noise(static_cast<unsigned>(step));
        csv += QString("%1,%2,%3\n")
                   .arg(isoText(utc("2024-01-01T00:00") + std::chrono::minutes(step)))
                   .arg(static_cast<double>(500 + noise() % 100) / 1000)
                   .arg(static_cast<double>(noise() % 40) / 10);
    }
    return csv.toUtf8();
}

qint64 lastChange(TestFleet& fleet) {
    return fleet.file().journal().front().id;
}

class DailyUseTest : public QObject {
    Q_OBJECT

private slots:

    void aMonitorsReadingsLieInBlocksAndComeBackWhole() {
        TestFleet fleet;
        QCOMPARE(fleet.import("oil", gases(0, 1000)).tally.added, 1000);
        QCOMPARE(sql(fleet.path(), "SELECT count(*) FROM oil; SELECT readings FROM reading_blocks ORDER BY month"),
                 "0\n744\n256");
        const Records readings = fleet.file().records(oilKind(), {{"asset", "T1"}});
        QCOMPARE(readings.size(), 1000);
        for (int hour = 0; hour < 1000; ++hour) {
            const Record& reading = readings[static_cast<std::size_t>(hour)];
            QCOMPARE(reading.time("time"), utc("2024-01-01T00:00") + hours(hour));
            QCOMPARE(reading.number("h2"), hour / 4.0);
            QCOMPARE(reading.has("c2h2"), hour % 7 != 0);
            QCOMPARE(reading.has("below_detection"), hour % 7 != 0 && hour % 5 == 0);
            QCOMPARE(reading.text("source"), "online");
        }
        QCOMPARE(fleet.import("oil", gases(0, 1000)).tally.same, 1000);
        TestFleet other;
        other.import("oil", fleet.exported("oil").toUtf8());
        QCOMPARE(other.exported("oil"), fleet.exported("oil"));
    }

    void readingsOfAnyKindGoIntoBlocks() {
        TestFleet fleet("id,type\nB1,bushing\n");
        QString csv = "asset,time,tan_delta_pct,capacitance_pf\n";
        for (int hour = 0; hour < 48; ++hour) {
            csv += "B1," + isoText(utc("2024-01-01T00:00") + hours(hour)) + ",0.31,402\n";
        }
        fleet.import("dielectric", csv.toUtf8());
        QCOMPARE(sql(fleet.path(), "SELECT table_name, readings FROM reading_blocks"), "dielectric|48");
        removeRecord(fleet.file(), assetKind(), fleet.file().records(assetKind()).front(), TestFleet::stamp());
        QVERIFY(fleet.file().records(dielectricKind()).empty());
        undoChange(fleet.file(), {}, TestFleet::stamp());
        QCOMPARE(fleet.file().records(dielectricKind()).size(), 48);
    }

    void aReadingInABlockIsCorrectedAndRemovedLikeAnyOther() {
        TestFleet fleet;
        fleet.import("oil", gases(0, 100));
        const QString before = fleet.exported("oil");
        const QByteArray corrected = "asset,time,h2\nT1,2024-01-01T08:00Z,99\n";
        VERIFY_CONTAINS(refusalOf([&] { fleet.import("oil", corrected); }), "the file has 99 and the fleet 2");
        fleet.import("oil", corrected, {}, OnConflict::Replace);
        removeRecord(fleet.file(), oilKind(), fleet.file().records(oilKind()).front(), TestFleet::stamp());
        QCOMPARE(fleet.file().records(oilKind()).at(7).number("h2"), 99);
        QCOMPARE(sql(fleet.path(), "SELECT readings FROM reading_blocks"), "99");
        undoChange(fleet.file(), {}, TestFleet::stamp());
        undoChange(fleet.file(), {}, TestFleet::stamp());
        QCOMPARE(fleet.exported("oil"), before);
    }

    void dailyImportsUndoInAnyOrder() {
        std::vector<int> days{0, 1, 2, 3, 4, 5};
        for (std::mt19937 chance(21); const int round : {0, 1, 2}) {
            TestFleet fleet;
            fleet.import("oil", "asset,time,h2\nT1,2024-01-02T10:30Z,17\n");
            std::map<int, std::pair<qint64, qint64>> changes;
            for (const int day : days) {
                fleet.import("oil", gases(24 * day, 24 * day + 24, 1 + round));
                changes[day].first = lastChange(fleet);
                fleet.importSeries(load(1440 * day, 1440 * day + 1440));
                changes[day].second = lastChange(fleet);
            }
            std::ranges::shuffle(days, chance);
            for (const int day : days) {
                undoChange(fleet.file(), changes[day].first, TestFleet::stamp());
                undoChange(fleet.file(), changes[day].second, TestFleet::stamp());
                changes.erase(day);
                TestFleet without;
                without.import("oil", "asset,time,h2\nT1,2024-01-02T10:30Z,17\n");
                for (const auto& [left, ids] : changes) {
                    without.import("oil", gases(24 * left, 24 * left + 24, 1 + round));
                    without.importSeries(load(1440 * left, 1440 * left + 1440));
                }
                QCOMPARE(fleet.exported("oil"), without.exported("oil"));
                QCOMPARE(fleet.series(Channel::LoadPu).time, without.series(Channel::LoadPu).time);
                QCOMPARE(fleet.series(Channel::LoadPu).value, without.series(Channel::LoadPu).value);
            }
        }
    }

    void anImportThatWasBuiltUponIsNotUndone() {
        TestFleet fleet;
        fleet.import("oil", gases(0, 100));
        const qint64 first = lastChange(fleet);
        fleet.import("oil", "asset,time,h2\nT1,2024-01-01T08:00Z,99\n", {}, OnConflict::Replace);
        QVERIFY(!refusalOf([&] { undoChange(fleet.file(), first, TestFleet::stamp()); }).isEmpty());
        QCOMPARE(fleet.file().records(oilKind()).size(), 100);
    }

    void aMonthOfDailyImportsTakesLittleMoreRoomThanOne() {
        TestFleet daily;
        TestFleet once;
        const qint64 empty = QFileInfo(once.path()).size();
        for (int day = 0; day < 31; ++day) {
            daily.importSeries(load(1440 * day, 1440 * day + 1440));
        }
        once.importSeries(load(0, 1440 * 31));
        QVERIFY(QFileInfo(daily.path()).size() - empty <= 3 * (QFileInfo(once.path()).size() - empty));
    }

    void aFirstFormatsMonitorIsPackedAndLosesNothing() {
        TestFleet folder("");
        const QString old = folder.copyOfKept(1);
        QCOMPARE(sql(old, "WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i < 99) "
                          "INSERT INTO oil (asset, time, h2) SELECT '007', strftime('%Y-%m-%dT%H:%M:%SZ', "
                          "'2023-03-01', i || ' hours'), i FROM n"),
                 "");
        const Records readings = FleetFile(old).records(oilKind(), {{"asset", "007"}});
        QCOMPARE(readings.size(), 100);
        QCOMPARE(readings.back().number("h2"), 99);
        QCOMPARE(sql(old, "SELECT readings FROM reading_blocks WHERE asset = '007'"), "100");
    }

    void aDamagedMonthIsNamedAndCanBeImportedAgain() {
        TestFleet fleet;
        fleet.import("oil", gases(0, 1000));
        sql(fleet.path(), "UPDATE reading_blocks SET block = substr(block, 1, 40) WHERE readings = 744");
        VERIFY_CONTAINS(remanence({"check", fleet.path()}).error, "2024-01");
        QCOMPARE(remanence({"assess", fleet.path(), "--as-of", "2024-03-01"}).exitCode, 4);
        VERIFY_CONTAINS(fleet.exported("recommendations"), "mend_series");
        fleet.import("oil", gases(0, 1000));
        QCOMPARE(remanence({"check", fleet.path()}).exitCode, 0);
    }

    void manyPeriodsGoAsEachWouldAlone() {
        std::mt19937 chance(7);
        for (int round = 0; round < 200; ++round) {
            std::vector<Period> periods(chance() % 6);
            for (Period& period : periods) {
                period.start = Instant(hours(chance() % 44)) - hours(2);
                period.end = period.start + hours(chance() % 9);
            }
            Series series;
            std::vector<double> expected;
            for (int hour = 0; hour < 40; ++hour) {
                const Instant time{hours(hour)};
                series.add(time, hour);
                if (std::ranges::none_of(periods, [time](Period period) { return period.contains(time); })) {
                    expected.push_back(hour);
                }
            }
            removePeriods(series, periods);
            QCOMPARE(series.value, expected);
        }
    }

    void quickScansFindTheOddSampleWhereverItLies() {
        for (std::size_t odd = 2; odd <= 100; ++odd) {
            std::vector<double> values(100, 5);
            std::vector<Instant> times;
            for (std::size_t i = 0; i < values.size(); ++i) {
                values[i] = i == odd ? 5.001 : i % 7 == 0 ? noValue : 5;
                times.emplace_back(std::chrono::minutes(15 * i + (i >= odd ? 1 : 0)));
            }
            QCOMPARE(firstAbove(values, 5, 1), odd);
            QCOMPARE(endOfEvenSteps(times, 1), odd);
            std::ranges::transform(values, values.begin(), std::negate());
            QCOMPARE(anyBeyond(values, 5), odd < 100);
        }
    }

    void theNearHighestLeavesOutItsShare() {
        std::vector<double> values(500, noValue);
        QVERIFY(!nearHighest(values, 100));
        for (int i = 0; i < 350; ++i) {
            values.push_back(i * 11 % 350);
        }
        QCOMPARE(nearHighest(values, 100), 346);
        QCOMPARE(nearHighest(values, 1000), 349);
    }

    void summerTimeGoesOnAfter2037() {
        for (const char* july : {"2037-07-01T09:00", "2038-07-01T09:00", "2075-07-01T09:00"}) {
            QCOMPARE(Zone("Europe/Bucharest").wallClock(utc(july)).time().hour(), 12);
            QCOMPARE(Zone("Australia/Sydney").wallClock(utc(july)).time().hour(), 19);
        }
        QCOMPARE(Zone("Europe/Bucharest").wallClock(utc("2050-01-01T09:00")).time().hour(), 11);
        QCOMPARE(Zone("Australia/Sydney").wallClock(utc("2050-01-01T09:00")).time().hour(), 20);
    }

    void theViewWorksWithoutTrustInTheSchema() {
        TestFleet fleet;
        fleet.assess(utc("2025-01-01T00:00"));
        const QString codes = sql(fleet.path(), "SELECT reason ->> 'code' FROM recommendations ORDER BY id");
        QVERIFY(!codes.isEmpty());
        QCOMPARE(
            sql(fleet.path(), "PRAGMA trusted_schema = OFF; SELECT reason_code FROM open_recommendations ORDER BY id"),
            codes);
    }
};

const bool registered = registerSuite<DailyUseTest>("daily_use");

} // namespace

} // namespace remanence::test

#include "daily_use_test.moc"
