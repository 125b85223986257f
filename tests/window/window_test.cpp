#include "tests/support/driver.h"
#include "ui/base/prompts.h"
#include "ui/charts/chart_view.h"
#include "ui/widgets/table_view.h"

#include <QClipboard>
#include <QDateEdit>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QPrintPreviewWidget>

namespace remanence::test {
namespace {

void openRow(Driver& driver, const QString& table, int row) {
    driver.find<TableView>(table)->selectRow(row);
    QTest::keyClick(driver.find(table), Qt::Key_Return);
}

class WindowTest : public QObject {
    Q_OBJECT

private slots:

    void fromANewFleetToASavedReport() {
        TestFleet folder("");
        // Thirty days at rated power and 26 °C, which is a hot-spot of 104 °C and twice the normal ageing.
        QByteArray load = "When;Reading;Ambient (°C)\n";
        for (int hour = 720; hour >= 0; --hour) {
            load += isoText(now() - std::chrono::hours(hour)).toLatin1() + ";40,0;26\n";
        }
        Driver driver;
        driver.click("start_newFleet");
        driver.enter("timezone", "Europe/Bucharest");
        prompts::answerNextWith(folder.path("mine.fleet"));
        driver.click("save");
        QCOMPARE(driver.label("fleetName"), "mine");

        driver.click("next_addAsset");
        driver.enter("id", "T1");
        driver.enter("rated_mva", "forty");
        driver.click("save");
        VERIFY_CONTAINS(driver.label("fault"), "Rated power: “forty” is not a number");
        driver.enter("rated_mva", "40");
        driver.enter("commissioned", "2000");
        driver.enter("prior_life_h", "140000");
        driver.click("save");

        prompts::answerNextWith(folder.write("load.csv", load));
        driver.click("importFilesButton");
        VERIFY_CONTAINS(driver.label("detected"), "Not read: Reading");
        driver.showTab("wizardTabs", "Columns");
        driver.enter("map_1_2", "power_mva");
        VERIFY_CONTAINS(driver.label("counts"), "1,442 new");
        driver.click("import");

        driver.click("assessButton");
        driver.showTab("fleetTabs", "Assets");
        VERIFY_CONTAINS(driver.cells("assets"), "|Poor|");
        openRow(driver, "assets", 0);
        VERIFY_CONTAINS(driver.label("verdict"), "replace or rewind by");
        VERIFY_CONTAINS(driver.label("verdict"), "79 % of its insulation life is used");
        driver.showTab("assetTabs", "Thermal");
        QCOMPARE(driver.label("figure_loss_of_life_h"), "1,440 h");
        auto* temperatures = driver.find<ChartView>("chart_temperatures");
        QCOMPARE(temperatures->plot().highestDrawn(), 104.0);
        auto* canvas = temperatures->plot().findChild<QWidget*>();
        QTest::keyClick(canvas, Qt::Key_Plus);
        VERIFY_CONTAINS(temperatures->findChild<QLabel*>("readout")->text(), "Hot-spot 104.0");
        QCOMPARE(driver.find<ChartView>("chart_load")->plot().shownRange(), temperatures->plot().shownRange());
        VERIFY_CONTAINS(driver.find("chart_ageing_rate")->findChild<QLabel*>("readout")->text(), "Ageing rate 2");

        driver.click("why_max_hot_spot_c");
        VERIFY_CONTAINS(driver.cells("table_inputs"), "Rated top-oil rise|52 K|published");
        driver.find("why")->close();
        prompts::answerNextWith(folder.path("T1.pdf"));
        driver.click("saveAssetPdf");
        VERIFY_CONTAINS(pdfText(folder.path("T1.pdf")), "104.0 °C");
        driver.click("printButton");
        QVERIFY(driver.find("printPreview")->findChild<QPrintPreviewWidget*>()->pageCount() <= 2);
    }

    void theWizardAsksAboutADateAndAConflictAndCanBeUndone() {
        TestFleet fleet;
        fleet.importSeries("time,load_pu\n2024-04-03 10:00,0.9\n");
        Driver driver(fleet.path());
        prompts::answerNextWith(inputFile("ambiguous-dates.csv"));
        driver.command("importFiles");
        VERIFY_CONTAINS(driver.label("question"), "day and month cannot be told apart");
        QVERIFY(!driver.find("import")->isEnabled() && !driver.find("import")->toolTip().isEmpty());
        driver.click("answer_dmy");
        VERIFY_CONTAINS(driver.label("counts"), "1 new, 0 the same, 1 conflicting");
        VERIFY_CONTAINS(driver.label("trouble"), "the file has 0.5 and the fleet 0.9");
        QCOMPARE(driver.find<ChartView>("chart_load_pu")->plot().highestDrawn(), 0.6);
        QVERIFY(!driver.find("import")->isEnabled());
        driver.enter("onConflict", "replace");
        driver.enter("newProfile", "Logger");
        driver.click("import");
        QCOMPARE(fleet.series(Channel::LoadPu).value, (std::vector{0.5, 0.6}));
        VERIFY_CONTAINS(fleet.exported("profiles"), "dmy");
        driver.command("undo");
        QCOMPARE(fleet.series(Channel::LoadPu).value, std::vector{0.9});
    }

    void aPastedTableAndADroppedFileAreImported() {
        TestFleet fleet("");
        Driver driver(fleet.path());
        QApplication::clipboard()->setText("Id\tType\tName\nT1\tTransformer\t<b>Nord</b>\nT2\tteapot\t\n");
        driver.command("paste");
        VERIFY_CONTAINS(driver.cells("previewRecords"), "T1|Transformer|<b>Nord</b>");
        driver.click("skipBadRows");
        prompts::answerNextWith(fleet.path("skipped.csv"));
        driver.click("import");
        VERIFY_CONTAINS(fileText(fleet.path("skipped.csv")), "teapot");
        openRow(driver, "assets", 0);
        QCOMPARE(driver.find<QLabel>("assetTitle")->textFormat(), Qt::PlainText);
        QCOMPARE(driver.label("assetTitle"), "<b>Nord</b>");

        QMimeData files;
        files.setUrls({QUrl::fromLocalFile(QFileInfo(inputFile("workbook.xlsx")).absoluteFilePath())});
        QDragEnterEvent arrival({5, 5}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QDropEvent drop({5, 5}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QApplication::sendEvent(&driver.window, &arrival);
        QApplication::sendEvent(&driver.window, &drop);
        VERIFY_CONTAINS(driver.label("detected"), "sheet “Data”");
        driver.click("cancel");
        QVERIFY(fleet.series(Channel::LoadPu).empty());
    }

    void theNameplateIsEditedAndResultsSayWhenTheyAreOutdated() {
        TestFleet fleet;
        fleet.importSteady("power_mva", 63, utc("2024-01-01"), 240);
        fleet.assess(now());
        Driver driver(fleet.path());
        driver.window.showAsset("T1");
        driver.showTab("assetTabs", "Nameplate");
        QCOMPARE(driver.find<QLineEdit>("oil_time_constant_min")->placeholderText(), "150 (published)");
        driver.enter("rated_mva", "63");
        driver.click("saveNameplate");
        driver.showTab("assetTabs", "Thermal");
        QCOMPARE(driver.label("figure_max_hot_spot_c"), "98.0 °C");
        for (const char* name : {"chart.csv", "chart.png", "chart.pdf"}) {
            driver.find<ChartView>("chart_temperatures")->save(fleet.path(name));
        }
        VERIFY_CONTAINS(fileText(fleet.path("chart.csv")), "2024-01-01 01:00:00,98,72,20");
        VERIFY_CONTAINS(pdfText(fleet.path("chart.pdf")), "Hot-spot");
        QVERIFY(QImage(fleet.path("chart.png")).width() > 500);
        driver.command("show_fleetPage");
        VERIFY_CONTAINS(driver.label("fleetBanner"), "The data has changed");

        driver.command("show_assetPage");
        driver.find<QDateEdit>("asOf")->setDate({2024, 1, 1});
        QCOMPARE(driver.label("figure_loss_of_life_h"), "23 h");
        driver.showTab("assetTabs", "Nameplate");
        driver.click("removeAsset");
        driver.showTab("fleetTabs", "Assets");
        QCOMPARE(driver.cells("assets"), "");
        driver.command("undo");
        QCOMPARE(fleet.series(Channel::PowerMva).size(), 241U);
    }

    void anAssetIsFoundByItsAttributes() {
        TestFleet fleet("id,type,Cost centre\nB1,battery,West-7\nB2,battery,East-2\n");
        Driver driver(fleet.path());
        driver.command("show_fleetPage");
        driver.enter("assetFilter", "east-2");
        QVERIFY(driver.cells("assets").startsWith("B2|"));
        QVERIFY(!driver.cells("assets").contains("B1"));
    }

    void theSampleFleetIsFilteredSortedCopiedAndDecidedOn() {
        Driver driver;
        driver.click("start_openSample");
        VERIFY_CONTAINS(driver.label("fleetName"), "synthetic");
        driver.showTab("fleetTabs", "Assets");
        VERIFY_CONTAINS(driver.cells("assets").section('\n', 0, 0), "COL-T1|");
        driver.enter("assetFilter", "ashford transformer");
        auto* assets = driver.find<TableView>("assets");
        assets->sortByColumn(0, Qt::DescendingOrder);
        assets->copy();
        const QStringList lines = QApplication::clipboard()->text().split('\n', Qt::SkipEmptyParts);
        QVERIFY2(lines.size() == 7 && lines[0].startsWith("Asset\tSite") && lines[1].startsWith("Ashford T5\t"),
                 qPrintable(lines.join('\n')));

        driver.command("show_workPage");
        VERIFY_CONTAINS(driver.cells("work"), "insulation life is used");
        openRow(driver, "work", 0);
        driver.enter("status", "accepted");
        driver.enter("owner", "Planning");
        driver.click("save");
        driver.click("assessButton");
        VERIFY_CONTAINS(driver.cells("work").section('\n', 0, 0), "|Accepted|Planning|");
        driver.click("showHistory");
        VERIFY_CONTAINS(driver.cells("workHistory"), "|Edited|Accepted|");
    }

    void aFlaggedStretchIsExcludedOnTheDataPage() {
        TestFleet fleet;
        fleet.importSteady("load_pu", 0.5, utc("2024-01-01"), 24);
        Driver driver(fleet.path());
        driver.command("show_dataPage");
        VERIFY_CONTAINS(driver.cells("coverage"), "T1||Load|1 Jan 2024 00:00|2 Jan 2024 00:00|25|100 %|1|0");
        driver.showTab("dataTabs", "Flags");
        driver.find<TableView>("flags")->selectRow(0);
        driver.click("excludeFlag");
        driver.click("save");
        VERIFY_CONTAINS(fleet.exported("exclusions"),
                        "T1,,load_pu,2024-01-01T00:00:00Z,2024-01-02T00:00:00Z,Frozen value");
        driver.showTab("dataTabs", "History");
        driver.find<TableView>("journal")->selectRow(2);
        driver.click("undoChange");
        VERIFY_CONTAINS(driver.find<QMessageBox>("refusal")->text(), "change 3");
    }

    void aReadingThatIsSetAsideIsConfirmedOrExcluded() {
        TestFleet fleet("id,type,commissioned,operations_reserve\nQ1,breaker,2010,2000\n");
        fleet.import("breaker-log", "asset,time,event,value\nQ1,1900-01-01,counter,0\nQ1,2023-01-01,counter,1425\nQ1,"
                                    "2024-01-01,counter,1424\n");
        Driver driver(fleet.path());
        driver.command("show_dataPage");
        driver.showTab("dataTabs", "Set aside");
        VERIFY_CONTAINS(driver.cells("setAside"), "1,424 does not fit");
        for (const char* button : {"excludeReading", "confirmReading"}) {
            driver.find<TableView>("setAside")->selectRow(0);
            driver.click(button);
        }
        QVERIFY(!driver.cells("setAside").contains("Q1"));
        QCOMPARE(sql(fleet.path(), "SELECT subject, ruling FROM rulings ORDER BY time"),
                 "breaker-log|excluded\ncounter|confirmed");
        QCOMPARE(sql(fleet.path(), "SELECT count(*) FROM breaker_log"), "3");
        // The fall is now a reset, after which the counter ran to 1,424 again.
        VERIFY_NEAR(number(fleet.study("verdict", utc("2024-06-01"), {}, "Q1").result("mechanism_used")),
                    (1425 + 1424) / 2000.0, 1e-12);
    }

    void theWindowNoticesAnotherProgramsChange() {
        TestFleet fleet;
        Driver driver(fleet.path());
        fleet.import("assets", "id,type\nT2,transformer\n");
        QTRY_VERIFY_WITH_TIMEOUT(driver.cells("assets").contains("T2"), 30'000);
        driver.window.openFleet(inputFile("clean.csv"));
        VERIFY_CONTAINS(driver.find<QMessageBox>("refusal")->text(), "not a fleet file");
        VERIFY_CONTAINS(driver.cells("assets"), "T2");
    }
};

const bool registered = registerSuite<WindowTest>("window");

} // namespace
} // namespace remanence::test

#include "window_test.moc"
