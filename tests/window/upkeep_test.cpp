#include "core/store/backups.h"
#include "core/studies/catalogue.h"
#include "tests/support/driver.h"
#include "ui/base/prompts.h"
#include "ui/dialogs/help.h"

#include <QDir>
#include <QTextBrowser>

namespace remanence::test {
namespace {

class UpkeepTest : public QObject {
    Q_OBJECT

private slots:

    void aFleetThatHasGoneIsRestoredFromTheWindow() {
        TestFleet fleet;
        const QString backup = backupFolderOf(fleet.path()) + "/mine.fleet";
        QVERIFY(QDir().mkpath(backupFolderOf(fleet.path())));
        Driver driver(fleet.path());
        prompts::answerNextWith(backup);
        driver.command("backUp");
        QFile::remove(fleet.path());
        VERIFY_CONTAINS(driver.label("asOfBanner"), "has been moved or removed");
        prompts::answerNextWith(backup);
        driver.click("restoreGone");
        QCOMPARE(FleetFile(fleet.path()).records(assetKind()).size(), 1);
        QVERIFY(!driver.window.findChild<QWidget*>("asOfBanner")->isVisible());
    }

    void damageIsMendedOrAcceptedFromTheWindow() {
        TestFleet fleet;
        fleet.import("oil", "asset,time,c2h2\nT1,2024-01-01,120.5\n");
        remanence({"set", fleet.path(), "currency=RON"});
        QVERIFY(QDir().mkpath(backupFolderOf(fleet.path())));
        remanence({"backup", fleet.path(), backupFolderOf(fleet.path()) + "/mine.fleet"});
        // So that the fleet does not even open.
        sql(fleet.path(), "UPDATE assets SET rated_mva = 4; UPDATE settings SET value = 'ROM'");
        Driver driver(fleet.path());
        driver.click("mend");
        VERIFY_CONTAINS(driver.label("noticeBanner"), "is sound");
        QCOMPARE(sql(fleet.path(), "SELECT rated_mva FROM assets"), "40.0");

        fleet.import("oil", "asset,time,c2h2\nT1,2024-02-01,130\n");
        sql(fleet.path(), "UPDATE oil SET c2h2 = 13 WHERE c2h2 = 130");
        driver.command("checkFleet");
        driver.click("mend");
        driver.click("acceptFile");
        QTRY_VERIFY(driver.label("noticeBanner").contains("as they stand"));
        QCOMPARE(remanence({"check", fleet.path()}).exitCode, 0);
    }

    void aFleetWithADamagedAssetOpensAndIsAssessed() {
        TestFleet fleet("id,type\nT1,transformer\nT2,transformer\n");
        fleet.import("oil",
                     "asset,time,h2,c2h2\nT2," + isoText(now() - std::chrono::days(9)).toLatin1() + ",400,180\n");
        sql(fleet.path(), "UPDATE assets SET rated_mva = 4 WHERE id = 'T1'");
        Driver driver(fleet.path());
        QTRY_VERIFY(driver.label("noticeBanner").contains("table assets with id “T1”"));
        driver.command("assess");
        QTRY_COMPARE(sql(fleet.path(), "SELECT band FROM assessments ORDER BY asset"), "unknown\ncritical");
    }

    void anOlderFleetOpensAndSaysWhereItsCopyIs() {
        TestFleet folder("");
        Driver driver(folder.copyOfKept(1));
        VERIFY_CONTAINS(driver.label("noticeBanner"), "format-1.fleet");
        VERIFY_CONTAINS(driver.label("fleetName"), "Sample fleet");
        driver.click("closeNotice");
        QVERIFY(!driver.window.findChild<QWidget*>("noticeBanner")->isVisible());
    }

    void helpOpensThePageOfWhatIsInView() {
        TestFleet fleet;
        Driver driver(fleet.path());
        driver.command("show_incidentsPage");
        driver.command("help");
        QVERIFY(driver.find<QTextBrowser>("manualText")->toPlainText().startsWith("Incidents"));
        for (const Study* study : studyCatalogue()) {
            QVERIFY2(QFile::exists(":/docs/" + manualPageOfStudy(study->name)), qPrintable(study->name));
        }
        driver.command("showAbout");
        VERIFY_CONTAINS(driver.label("aboutText"), "made by an AI model");
    }
};

const bool registered = registerSuite<UpkeepTest>("upkeep");

} // namespace
} // namespace remanence::test

#include "upkeep_test.moc"
