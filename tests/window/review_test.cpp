#include "core/sample/sample_data.h"
#include "tests/support/driver.h"
#include "ui/base/prompts.h"
#include "ui/charts/chart_view.h"
#include "ui/widgets/table_view.h"

#include <QDateEdit>
#include <QPlainTextEdit>

namespace remanence::test {
namespace {

void fillFleet(TestFleet& fleet) {
    fleet.importSteady("load_pu", 0.7, utc("2023-01-01"), 5000);
    fleet.import(
        "oil", "asset,time,h2,ch4,c2h6,c2h4,c2h2\nT1,2022-03-01 09:00,10,5,5,4,0\nT1,2023-03-01 09:00,10,5,5,400,0\n");
    fleet.import("incidents",
                 "id,asset,start,duration_h,subsystem\nold,T1,2021-05-01,2,external\nolder,T1,2020-05-01,2,external\n");
}

constexpr auto assets = "id,type,site,rated_mva,commissioned\nT1,transformer,North,40,2000\nQ1,breaker,North,,2000\n";

class ReviewTest : public QObject {
    Q_OBJECT

private slots:

    void fromTheLogThroughTheReviewToThePdf() {
        TestFleet fleet(assets);
        fillFleet(fleet);
        Driver driver(fleet.path());
        driver.command("show_incidentsPage");
        driver.click("addIncident");
        driver.enter("asset", "T1");
        driver.enter("start", "2023-06-09 09:00");
        driver.enter("end", "2023-06-08 09:00");
        driver.enter("subsystem", "active_part");
        driver.click("save");
        VERIFY_CONTAINS(driver.label("fault"), "the end lies before the start");
        driver.enter("end", "2023-06-09 15:00");
        driver.click("save");
        QCOMPARE(driver.cells("incidents").count('\n'), 3);
        QTest::mouseClick(driver.find("breakdownBars"), Qt::LeftButton, {}, {50, 40});
        QCOMPARE(driver.cells("incidents"), "I-003|T1|North|9 Jun 2023 09:00|6.0|Active part||\n");

        driver.find<TableView>("incidents")->selectRow(0);
        driver.click("reviewIncident");
        VERIFY_CONTAINS(driver.label("conclusion"),
                        "1 Mar 2023, 100 days ahead: overheating in the active part, suspected: its ethylene");
        QTest::keyClick(driver.find<ChartView>("chart_c2h4")->plot().findChild<QWidget*>(), Qt::Key_Right);
        QCOMPARE(driver.find<ChartView>("chart_load")->plot().shownRange(),
                 driver.find<ChartView>("chart_c2h4")->plot().shownRange());
        VERIFY_CONTAINS(driver.find("chart_load")->findChild<QLabel*>("readout")->text(), "Load 0.7");

        driver.showTab("reviewTabs", "Recordings");
        prompts::answerNextWith(fleet.write("trip.cff", sample::recordingFile(utc("2023-06-09T09:00:02"))));
        driver.click("attachRecording");
        driver.click("adopt0");
        driver.click("save");
        VERIFY_CONTAINS(fleet.exported("breaker-log"), "Q1,2023-06-09T09:00:02Z,interruption,6.3");
        VERIFY_CONTAINS(driver.label("warnings"), "in the log of Q1");

        driver.showTab("reviewTabs", "Findings and follow-up");
        driver.find<QPlainTextEdit>("root_cause")->setPlainText("A <b>loose</b> joint.\nSeen on opening.");
        driver.click("saveFindings");
        driver.click("addFollowUp");
        driver.enter("action", "inspect_winding");
        driver.click("save");
        QCOMPARE(fleet.file().records(recommendationKind()).front().text("incident"), "I-003");
        prompts::answerNextWith(fleet.path("incident.pdf"));
        driver.click("saveIncidentPdf");
        const QString printed = pdfText(fleet.path("incident.pdf"));
        for (const char* part : {"The first warning came on", "A <b>loose</b> joint.", "Test and inspect the winding",
                                 "Recording trip", "Approved by"}) {
            VERIFY_CONTAINS(printed, part);
        }
    }

    void theAsOfDateTakesEveryPageBack() {
        TestFleet fleet(assets);
        fillFleet(fleet);
        fleet.assess(utc("2023-08-01"));
        Driver driver(fleet.path());
        driver.showTab("fleetTabs", "Assets");
        VERIFY_CONTAINS(driver.cells("assets"), "ethylene");
        driver.find<QDateEdit>("asOf")->setDate({2020, 6, 1});
        VERIFY_CONTAINS(driver.label("asOfBanner"), "looking back");
        VERIFY_CONTAINS(driver.window.windowTitle(), "as of 1 Jun 2020");
        driver.showTab("fleetTabs", "Assets");
        VERIFY_CONTAINS(driver.cells("assets"), "It has no load record");
        driver.command("show_incidentsPage");
        QCOMPARE(driver.cells("incidents").count('\n'), 1);
        driver.command("show_workPage");
        QVERIFY(!driver.cells("work").contains("find the fault"));
        driver.click("backToToday");
        VERIFY_CONTAINS(driver.cells("work"), "find the fault");
    }
};

const bool registered = registerSuite<ReviewTest>("review");

} // namespace
} // namespace remanence::test

#include "review_test.moc"
