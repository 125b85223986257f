#include "tests/support/driver.h"
#include "ui/base/prompts.h"
#include "ui/widgets/table_view.h"

#include <QComboBox>
#include <QListWidget>

namespace remanence::test {
namespace {

class PlanningTest : public QObject {
    Q_OBJECT

private slots:

    void fromTheAssessmentThroughWorkOrdersToThePlanReport() {
        TestFleet fleet("id,type,commissioned,operations_reserve,interruption_curve,faults_per_year,failure_cost\n"
                        "Q1,breaker,2020,2000,8:200,8:12,400000\nQ2,breaker,2020,2000,8:200,8:12,900000\n");
        fleet.import("breaker-log",
                     "asset,time,event,value\n" +
                         QByteArray("Q1,2021-01-01,interruption,5\nQ2,2021-01-01,interruption,5\n").repeated(200));
        const QString first = QString::number(QDate::currentDate().year() + 1);
        const QString second = QString::number(first.toInt() + 1);
        Driver driver(fleet.path());
        driver.click("assessButton");
        driver.command("show_workPage");
        driver.find<TableView>("work")->selectAll();
        driver.click("acceptWork");
        // Two overhauls, and the call for newer logs.
        QCOMPARE(driver.cells("work").count("Accepted"), 3);
        driver.click("dismissWork");
        driver.click("save");
        VERIFY_CONTAINS(driver.label("fault"), "a dismissal needs its reason");
        driver.click("cancel");

        driver.command("show_planPage");
        driver.showTab("planTabs", "Time line");
        driver.click("planLimits");
        driver.enter("plan_budget", "20000");
        driver.enter("plan_first_year", first);
        driver.click("save");
        const auto firstIn = [&driver](const QString& year) {
            return driver.find<QListWidget>("work_" + year)->item(0)->text().left(2);
        };
        QCOMPARE(firstIn(first) + firstIn(second), "Q2Q1");
        QCOMPARE(driver.label("figure_total_cost"), "36,000");
        const double benefit = driver.label("figure_total_benefit").remove(',').toDouble();
        driver.find<QListWidget>("work_" + first)->setCurrentRow(0);
        driver.click("moveLater");
        QCOMPARE(firstIn(first) + firstIn(second), "Q1Q2");
        QVERIFY(driver.label("figure_total_benefit").remove(',').toDouble() < benefit);

        driver.command("show_workPage");
        prompts::answerNextWith(fleet.path("orders.csv"));
        driver.click("exportWork");
        const QString done = plainCsv(fileText(fleet.path("orders.csv"))).front().at("Id");
        prompts::answerNextWith(
            fleet.write("status.csv", "Id;Status;Work order\n" + done.toLatin1() + ";Completed;WO-17\n"));
        driver.click("importStatus");
        driver.click("import");
        QCOMPARE(fleet.file().find(recommendationKind(), {{"id", done}})->text("work_order"), "WO-17");

        driver.command("show_planPage");
        QCOMPARE(driver.label("figure_total_cost"), "18,000");
        driver.click("approvePlan");
        driver.enter("plan", "Board meeting");
        driver.click("save");
        prompts::answerNextWith(fleet.path("plan.pdf"));
        driver.click("savePlanPdf");
        const QString printed = pdfText(fleet.path("plan.pdf"));
        for (const char* part :
             {"1 job from", "Board meeting", "Overhaul the chamber", "Risk by year", "Economic replacement age"}) {
            VERIFY_CONTAINS(printed, part);
        }

        QVERIFY(!driver.find("moveLater")->isEnabled());
        driver.enter("planChoice", "");
        QVERIFY(driver.find("approvePlan")->isEnabled());
        driver.enter("planChoice", "Board meeting");
        VERIFY_CONTAINS(driver.label("planBanner"), "Board meeting");
        driver.click("removePlan");
        QVERIFY(fleet.file().records(frozenPlanKind()).empty());
        QCOMPARE(driver.find<QComboBox>("planChoice")->count(), 1);
        QCOMPARE(driver.label("figure_total_cost"), "18,000");
    }
};

const bool registered = registerSuite<PlanningTest>("planning");

} // namespace
} // namespace remanence::test

#include "planning_test.moc"
