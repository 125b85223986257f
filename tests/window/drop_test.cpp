#include "tests/support/driver.h"
#include "ui/base/folder_watch.h"
#include "ui/base/prompts.h"
#include "ui/widgets/table_view.h"

#include <QComboBox>
#include <QSignalSpy>

namespace remanence::test {
namespace {

void dropFolder(Driver& driver, const QString& folder) {
    prompts::answerNextWith(inputFile(folder));
    driver.command("importFolder");
}

class DropTest : public QObject {
    Q_OBJECT

private slots:

    void aUtilitysFolderGoesInAndNextMonthAsksOnlyAboutItsConflict() {
        TestFleet fleet("");
        Driver driver(fleet.path());
        dropFolder(driver, "utility");
        VERIFY_CONTAINS(driver.cells("dropList"), "Plant_tests.xlsx, sheet “Bushings”|");
        // The tags' owners are proposed, and the recording waits.
        QCOMPARE(driver.label("counts"), "Ready: 10.   To answer: 1.   Unreadable: 0.");
        QCOMPARE(driver.find<QComboBox>("answer_0")->currentText(), "Yes, that is right");
        driver.enter("answer_1", "new");
        // A sheet opened from the list knows the assets that are still to come.
        driver.find<TableView>("dropList")->selectRow(3);
        driver.click("openItem");
        driver.showTab("wizardTabs", "Columns");
        driver.enter("map_7_2", "");
        driver.click("import");
        driver.click("import");
        QCOMPARE(sql(fleet.path(), "SELECT count(*) FROM assets"), "85");
        QCOMPARE(fleet.file().records(recordingKind()).size(), 1);
        QVERIFY(!fleet.file().records(oilKind()).at(0).has("sample_c"));
        const Owner northgateT1 = Owner::asset("10004104");
        QCOMPARE(fleet.series(Channel::PowerMva, northgateT1).value.front(), 17.12);
        const std::size_t hours = fleet.series(Channel::PowerMva, northgateT1).size();

        dropFolder(driver, "utility/next-month");
        // Four of its sheets correct old values, and one answer settles them all.
        QCOMPARE(driver.label("counts"), "Ready: 2.   To answer: 4.   Unreadable: 0.");
        driver.enter("answer_0", "replace");
        driver.click("import");
        QVERIFY(fleet.series(Channel::PowerMva, northgateT1).size() > hours);
        QVERIFY(driver.window.findChild<QWidget*>("dropDialog") == nullptr);
    }

    void aWatchedFoldersNewFileIsImportedAndItsAlarmRaised() {
        TestFleet fleet;
        const QTemporaryDir folder;
        Driver driver(fleet.path());
        const QSignalSpy alarms(driver.window.findChild<FolderWatch*>(), &FolderWatch::alarmed);
        prompts::answerNextWith(folder.path());
        driver.command("watchFolder");
        const auto day = [](int ago) { return QDate::currentDate().addDays(-ago).toString(Qt::ISODate); };
        const QString gases = "asset,time,h2,ch4,c2h6,c2h4,c2h2\nT1,%1,400,90,20,150,120\nT1,%2,620,140,25,230,210\n";
        QFile::rename(fleet.write("lab.csv", gases.arg(day(9), day(2)).toUtf8()), folder.filePath("lab.csv"));
        QTRY_COMPARE_WITH_TIMEOUT(alarms.count(), 1, 120'000);
        VERIFY_CONTAINS(alarms.front().front().toStringList().join(' '), "T1");
        QCOMPARE(fleet.file().assessment().front().text("band"), "critical");
        QTRY_COMPARE_WITH_TIMEOUT(sql(fleet.path(), "SELECT count(*) FROM alarms WHERE event = 'delivered'"), "1",
                                  30'000);
    }

    void badRowsAreOneQuestionAndCanBeSetAside() {
        TestFleet fleet;
        const QTemporaryDir folder;
        QFile::copy(fleet.write("lab.csv", "asset,time,h2\nT1,2024-01-01,-5\nT1,2024-02-01,-6\nT1,2024-03-01,7\n"),
                    folder.filePath("lab.csv"));
        Driver driver(fleet.path());
        prompts::answerNextWith(folder.path());
        driver.command("importFolder");
        driver.enter("answer_0", fleet.path("lab-rejected.csv"));
        driver.click("import");
        QCOMPARE(fleet.file().records(oilKind()).size(), 1);
        QCOMPARE(fileBytes(fleet.path("lab-rejected.csv")).count("negative"), 2);
    }
};

const bool registered = registerSuite<DropTest>("drop");

} // namespace
} // namespace remanence::test

#include "drop_test.moc"
