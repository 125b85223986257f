#include "core/actions/edits.h"
#include "core/store/formats.h"
#include "core/store/series_codec.h"
#include "tests/support/test_fleet.h"

#include <bit>
#include <rapidcheck.h>

namespace remanence::test {
namespace {

const QByteArray twoHours = "time,load_pu\n2024-01-31T23:00Z,0.5\n2024-02-01T00:00Z,0.6\n";

void undo(TestFleet& fleet, std::optional<qint64> id = {}) {
    undoChange(fleet.file(), id, TestFleet::stamp());
}

class StoreTest : public QObject {
    Q_OBJECT

private slots:

    void blocksGiveEveryBitBack() {
        VERIFY_PROPERTY([](const std::vector<std::pair<std::int32_t, std::int64_t>>& samples, bool decimal) {
            Series series;
            for (const auto& [time, bits] : samples) {
                const double value =
                    decimal ? static_cast<double>(bits % 1'000'000) / 1000 : std::bit_cast<double>(bits);
                series.add(Instant(Duration(time) * 997), std::isnan(value) ? 0 : value);
            }
            RC_ASSERT(unpackSeries(packSeries(series)) == series);
        });
    }

    void noFlippedBitGivesOtherValues() {
        const Series series{{utc("2024-01-01T00:00"), utc("2024-01-01T01:00")}, {0.82, 0.74}};
        const QByteArray block = packSeries(series);
        for (int bit = 0; bit < 8 * block.size(); ++bit) {
            QByteArray damaged = block;
            damaged[bit / 8] = static_cast<char>(damaged[bit / 8] ^ (1 << bit % 8));
            QVERIFY(unpackSeries(damaged).value_or(series) == series);
        }
    }

    void aDamagedBlockIsNamed() {
        TestFleet fleet;
        fleet.importSeries(twoHours);
        runProgram("sqlite3",
                   {fleet.path(), "UPDATE asset_series SET block = substr(block, 1, 20) WHERE month = 202402"});
        VERIFY_CONTAINS(refusalOf([&] { fleet.series(Channel::LoadPu); }), "load_pu for T1 in the month 2024-02");
    }

    void otherToolsReadPlainTablesWithoutDefaults() {
        TestFleet fleet;
        const Run run = runProgram(
            "sqlite3",
            {fleet.path(), "SELECT id, rated_mva, commissioned, paper IS NULL FROM assets; PRAGMA journal_mode; "
                           "PRAGMA user_version; PRAGMA foreign_key_check; SELECT author, kind FROM changes"});
        QCOMPARE(run.out, fill("T1|40.0|1998-06-01T00:00:00Z|1\ndelete\n%1\ntester|import\n", latestFormat()));
    }

    void whatIsNoFleetOrIsNewerIsRefusedUntouched() {
        TestFleet fleet;
        runProgram("sqlite3", {fleet.path("other.db"), "CREATE TABLE theirs (x)"});
        runProgram("sqlite3", {fleet.path(), "PRAGMA user_version = 99"});
        for (const QString& path : {fleet.write("notes.fleet", QByteArray(2000, 'x')), fleet.write("empty.fleet", {}),
                                    fleet.path("other.db"), fleet.path()}) {
            const QByteArray before = fileBytes(path);
            VERIFY_CONTAINS(refusalOf([&] { const FleetFile opened(path); }), "left untouched");
            VERIFY_CONTAINS(refusalOf([&] { FleetFile::create(path); }), "exists already");
            QCOMPARE(fileBytes(path), before);
        }
    }

    void anImportIsJournalledWithItsFilesChecksum() {
        TestFleet fleet;
        fleet.importSeries(twoHours);
        const JournalEntry entry = fleet.file().journal().front();
        QCOMPARE(entry.summary.sentence({}), "Imported series from data.csv");
        QCOMPARE(entry.files.at(0).sha256, runProgram("sha256sum", {fleet.write("same.csv", twoHours)}).out.left(64));
    }

    void undoWalksBackThroughImportsAndEdits() {
        TestFleet fleet("");
        const std::vector<std::function<void()>> steps{
            [&] { fleet.import("assets", "id,type,site,rated_mva\nT1,transformer,North,40\n"); },
            [&] { fleet.importSeries(twoHours); },
            [&] { fleet.importSeries("time,load_pu\n2024-02-01T00:00Z,0.9\n", {}, OnConflict::Replace); },
            [&] { fleet.edit(assetKind(), "T1", {{"rated_mva", 63.0}, {"name", "Main"}, {"site", "South"}}); },
            [&] { fleet.import("exclusions", "asset,start,end,reason\nT1,2024-01-01,2024-02-01,test\n"); },
            [&] { fleet.import("recommendations", "id,asset,action\nW1,T1,Paint it\n"); },
            [&] {
                removeRecord(fleet.file(), assetKind(), fleet.file().records(assetKind()).front(), TestFleet::stamp());
            }};
        QStringList before;
        for (const auto& step : steps) {
            before << fleet.contents();
            step();
            QVERIFY(fleet.contents() != before.last());
        }
        while (!before.isEmpty()) {
            undo(fleet);
            QCOMPARE(fleet.contents(), before.takeLast());
        }
        VERIFY_CONTAINS(refusalOf([&] { undo(fleet); }), "no import or edit");
    }

    void anOlderChangeGoesUnlessALaterOneBuiltOnIt() {
        TestFleet fleet;
        fleet.importSeries(twoHours);
        fleet.edit(assetKind(), "T1", {{"name", "Main"}});
        fleet.assess(utc("2024-03-01"));
        VERIFY_CONTAINS(refusalOf([&] { undo(fleet, 1); }), "change 3 (Edited T1 in assets)");
        undo(fleet, 2);
        QVERIFY(fleet.series(Channel::LoadPu).empty());
        QCOMPARE(fleet.file().records(assetKind()).front().text("name"), "Main");
        undo(fleet);
        undo(fleet);
        QVERIFY(fleet.file().assessment().empty());
    }

    void aFormNeverOverwritesWhatChangedUnderIt() {
        TestFleet fleet;
        const Record shown = fleet.file().records(assetKind()).front();
        fleet.edit(assetKind(), "T1", {{"rated_mva", 63.0}});
        VERIFY_CONTAINS(refusalOf([&] {
                            saveRecord(fleet.file(), assetKind(), shown.overlaidWith({{"name", "Mine"}}), shown,
                                       TestFleet::stamp());
                        }),
                        "changed or removed elsewhere");
        VERIFY_CONTAINS(
            refusalOf([&] { saveRecord(fleet.file(), assetKind(), shown, std::nullopt, TestFleet::stamp()); }),
            "already");
        QCOMPARE(fleet.file().records(assetKind()).front().number("rated_mva"), 63.0);
    }

    void aReplacedAssetKeepsItsHistory() {
        TestFleet fleet;
        fleet.importSeries(twoHours);
        replaceAsset(fleet.file(), fleet.file().records(assetKind()).front(),
                     {{"id", "T1b"}, {"type", "transformer"}, {"commissioned", utc("2025-01-01")}}, TestFleet::stamp());
        QCOMPARE(fleet.series(Channel::LoadPu).size(), 2U);
        for (const auto& [asOf, serving] : {std::pair("2024-12-31", "T1"), std::pair("2025-01-01", "T1b")}) {
            fleet.assess(utc(asOf));
            QCOMPARE(fleet.file().assessment().size(), 1U);
            QCOMPARE(fleet.file().assessment().front().text("asset"), serving);
        }
    }

    void changingTheZoneMovesNoInstant() {
        TestFleet fleet;
        fleet.importSeries(twoHours);
        const QString before = fleet.contents();
        changeSettings(fleet.file(), {{"timezone", "asia/tehran"}}, {}, TestFleet::stamp());
        QCOMPARE(fleet.file().settings().zone().name(), "Asia/Tehran");
        QCOMPARE(fleet.contents(), before);
        VERIFY_CONTAINS(
            refusalOf([&] { changeSettings(fleet.file(), {{"timezone", "Europe/Atlantis"}}, {}, TestFleet::stamp()); }),
            "not a time zone");
    }

    void aZoneGoesByAnyOfItsNames() {
        const Instant summer = utc("2024-07-01");
        for (const auto& [name, hours] :
             std::map<QString, int>{{"Etc/UTC", 0}, {"GMT", 0}, {"Europe/Kiev", 3}, {"US/Eastern", -4}}) {
            QCOMPARE(Zone(name).toLocal(summer).time_since_epoch() - summer.time_since_epoch(),
                     Duration(std::chrono::hours(hours)));
        }
        for (const char* name : {"CET", "Europe/Atlantis", "Europe/../UTC", "America/Argentina"}) {
            QVERIFY_THROWS_EXCEPTION(Refusal, Zone{name});
        }
    }
};

const bool registered = registerSuite<StoreTest>("store");

} // namespace
} // namespace remanence::test

#include "store_test.moc"
