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
