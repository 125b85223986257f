#include "core/actions/drop.h"
#include "core/actions/edits.h"
#include "core/actions/import_context.h"
#include "core/store/change_batch.h"
#include "tests/support/failing_disk.h"
#include "tests/support/test_fleet.h"

#include <sqlite3.h>

namespace remanence::test {
namespace {

using intake::Source;
using State = DropItem::State;

std::vector<DropItem> listed(const QByteArrayList& tables) {
    std::vector<Source> sources;
    for (const QByteArray& table : tables) {
        sources.push_back(Source::memory(fill("file%1.csv", sources.size()), table));
    }
    return listDrop(sources, {});
}

std::vector<DropItem> dropped(FleetFile& fleet, const QByteArrayList& tables) {
    std::vector<DropItem> items = listed(tables);
    Progress progress;
    importDrop(fleet, items, TestFleet::stamp(), progress);
    return items;
}

std::vector<State> statesOf(const std::vector<DropItem>& items) {
    std::vector<State> states;
    std::ranges::transform(items, std::back_inserter(states), &DropItem::state);
    return states;
}

QByteArray sample(const QByteArray& asset, int day, int h2) {
    return "asset,time,h2,ch4\n" + asset + ",2024-05-" + QByteArray::number(day) + ',' + QByteArray::number(h2) +
           ",1\n";
}

class ManyFilesTest : public QObject {
    Q_OBJECT

private slots:

    void eachFileIsAChangeOfItsOwn() {
        TestFleet fleet;
        const qint64 before = fleet.file().revision();
        // The third adds a sample before it meets its conflict.
        const auto items = dropped(fleet.file(), {sample("T1", 14, 5), sample("T1", 14, 5),
                                                  sample("T1", 14, 6) + "T1,2024-04-20,9,1\n", sample("T1", 15, 7)});
        QCOMPARE(statesOf(items),
                 (std::vector{State::Imported, State::Unchanged, State::NeedsAnswer, State::Imported}));
        QCOMPARE(sql(fleet.path(), "SELECT group_concat(h2) FROM oil").trimmed(), "5.0,7.0");
        QCOMPARE(fleet.file().revision(), before + 2);
        undoChange(fleet.file(), {}, TestFleet::stamp());
        QCOMPARE(sumOf(fleet.file().records(oilKind()), "h2"), 5);
    }

    void aLongDropGrowsTheFile() {
        TestFleet fleet;
        QByteArrayList registers;
        for (int i = 0; i < 200; ++i) {
            registers << "id,type\nQ" + QByteArray::number(i) + ",breaker\n";
        }
        QCOMPARE(statesOf(dropped(fleet.file(), registers)), std::vector(200, State::Imported));
        QCOMPARE(FleetFile(fleet.path()).records(assetKind()).size(), 201);
    }

    void onlyWhatIsStoredIsCalledImported() {
        TestFleet fleet;
        const QByteArrayList tables{sample("T1", 14, 1), sample("T1", 15, 2), sample("T1", 16, 4)};
        for (const auto& [errorCode, lasts] : {std::pair(SQLITE_FULL, false), {SQLITE_IOERR, true}}) {
            int write = 0;
            for (bool failed = true; failed; ++write) {
                const QString copy = fleet.write(fill("%1-%2.fleet", errorCode, write), fileBytes(fleet.path()));
                double told = 0;
                {
                    const FailingDisk disk(write, errorCode, lasts);
                    FleetFile file(copy);
                    for (double h2 = 1; const State state : statesOf(dropped(file, tables))) {
                        told += state == State::Imported ? h2 : 0;
                        h2 *= 2;
                    }
                    failed = FailingDisk::hasFailed();
                }
                QCOMPARE(sumOf(FleetFile(copy).records(oilKind()), "h2"), told);
                QVERIFY(failed || told == 7);
            }
            QVERIFY(write > 5);
        }
    }

    void aBatchReachesOthersWhenItEnds() {
        TestFleet fleet;
        ChangeBatch batch(fleet.file());
        fleet.import("oil", sample("T1", 14, 5));
        fleet.import("oil", sample("T1", 15, 5));
        QVERIFY(FleetFile(fleet.path()).records(oilKind()).empty());
        batch.commit();
        QCOMPARE(FleetFile(fleet.path()).records(oilKind()).size(), 2);
    }

    void laterFilesFindAssetsAsEarlierOnesLeftThem() {
        const QByteArrayList tables{"id,type,name,site\nT2,transformer,Ash,South\n",
                                    "id,type,name,site\nT3,transformer,Oak,South\n",
                                    "id,type,aliases,rated_mva\nT2,transformer,Oak,20\n",
                                    sample("Ash", 14, 5),
                                    sample("Oak", 15, 6),
                                    sample("Elm", 16, 7) + "T1,2024-05-16,7,1\n",
                                    "site,time,ambient_c\nSouth,2024-05-14T06:00Z,11\n"};
        TestFleet fleet;
        auto items = listed(tables);
        Progress progress;
        previewDrop(fleet.file(), items, TestFleet::stamp().time, progress);
        std::vector expected(7, State::Ready);
        expected[5] = State::NeedsAnswer;
        QCOMPARE(statesOf(items), expected);
        std::ranges::replace(expected, State::Ready, State::Imported);
        QCOMPARE(statesOf(dropped(fleet.file(), tables)), expected);
        // An alias goes before a name.
        QCOMPARE(fleet.file().records(oilKind(), {{"asset", "T2"}}).size(), 2);
    }

    void aRenamedAssetLosesItsOldName() {
        TestFleet fleet("id,type,name\nT1,transformer,Ash\nT2,transformer,Ash\n");
        ImportContext context(fleet.file());
        QCOMPARE(context.directory().asset("Ash"), "");
        Progress progress;
        importFiles(fleet.file(), context,
                    {.kind = &assetKind(),
                     .sources = {Source::memory("r", "id,name\nT1,Oak\n")},
                     .onConflict = OnConflict::Replace},
                    TestFleet::stamp(), progress);
        QCOMPARE(context.directory().asset("Ash"), "T2");
        QCOMPARE(context.directory().asset("Oak"), "T1");

        FleetFile ofColleague(fleet.path());
        undoChange(ofColleague, {}, TestFleet::stamp());
        context.refresh();
        QCOMPARE(context.directory().asset("Oak"), "");
    }

    void theSameHeadersMayHoldDifferentKinds() {
        TestFleet fleet;
        const auto items = dropped(
            fleet.file(), {"asset,time,tag,value\nT1,2024-05-14,h2,5\nT1,2024-05-14,c2h2,1\n",
                           "asset,time,tag,value\nT1,2024-05-14T06:00Z,load_pu,1\nT1,2024-05-14T07:00Z,load_pu,1\n"});
        QCOMPARE(items.at(0).request.kind, &oilKind());
        QCOMPARE(items.at(1).request.kind, &seriesKind());
    }

    void aPreviewOffersEachOwner() {
        TestFleet fleet;
        auto items = listed({"time,load_pu\n2024-05-14T06:00Z,1\n"});
        Progress progress;
        previewDrop(fleet.file(), items, TestFleet::stamp().time, progress);
        const auto& answers = items.at(0).questions.at(0).answers;
        QCOMPARE(answers.size(), 2);
        QCOMPARE(answers[1].label, "Weather at North");
    }
};

const bool registered = registerSuite<ManyFilesTest>("many_files");

} // namespace
} // namespace remanence::test

#include "many_files_test.moc"
