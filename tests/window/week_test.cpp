#include "tests/support/driver.h"
#include "tests/support/suite.h"
#include "tests/support/test_fleet.h"
#include "ui/base/prompts.h"
#include "ui/widgets/table_menu.h"

#include <QCalendarWidget>
#include <QDateEdit>
#include <QDropEvent>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QPrintPreviewWidget>
#include <QSettings>
#include <QTest>
#include <QTreeWidget>

namespace remanence::test {
namespace {

constexpr auto units =
    "id,name,site,type,rated_mva,commissioned,parent\n100,<b>T1</"
    "b>,Harbour,transformer,24,2020,\n101,T1,A&B,transformer,40,2020,\n900,Bushing,Harbour,bushing,,2020,100\n";

void drop(Driver& driver, const QString& path) {
    QMimeData files;
    files.setUrls({QUrl::fromLocalFile(QFileInfo(path).absoluteFilePath())});
    QDragEnterEvent arrival({5, 5}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QDropEvent event({5, 5}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QApplication::sendEvent(&driver.window, &arrival);
    QApplication::sendEvent(&driver.window, &event);
}

/// Goes down the table's menu by the texts of its entries.
void choose(TableView& table, const QStringList& path) {
    QMenu top;
    fillTableMenu(top, table);
    QMenu* menu = &top;
    for (const QString& text : path) {
        emit menu->aboutToShow();
        const QList<QAction*> actions = menu->actions();
        QAction* action = actions.at(std::ranges::find(actions, text, &QAction::text) - actions.begin());
        action->trigger();
        menu = action->menu();
    }
}

QString firstColumn(Driver& driver, const QString& table) {
    QStringList rows = driver.cells(table).split('\n', Qt::SkipEmptyParts);
    return rows.replaceInStrings(QRegularExpression(R"(\|.*)"), {}).join(", ");
}

class WeekTest : public QObject {
    Q_OBJECT

private slots:

    void init() { QSettings().clear(); }

    void fromAnEmptyHomeToAPrintedWorkListInFifteenActions() {
        const QTemporaryDir home;
        Driver driver;
        const std::vector<std::function<void()>> actions{
            [&] { drop(driver, inputFile("utility")); },
            [&] { prompts::answerNextWith(home.filePath("utility.fleet")); }, [&] { driver.click("save"); },
            [&] { driver.enter("answer_1", "new"); }, [&] { driver.click("import"); },
            [&] { driver.click("next_assess"); }, [&] { driver.click("goToWork"); }, [&] { driver.click("printWork"); },
            // The preview's own button opens the system's dialog, so the same pages go to a file here.
            [&] {
                QVERIFY(driver.find("printPreview")->findChild<QPrintPreviewWidget*>()->pageCount() > 0);
                driver.find("printPreview")->close();
            },
            [&] { prompts::answerNextWith(home.filePath("work.pdf")); }, [&] { driver.command("savePdf"); }};
        QVERIFY(actions.size() <= 15);
        std::ranges::for_each(actions, [](const auto& act) { act(); });
        const QString first = pdfText(home.filePath("work.pdf")).section('\f', 0, 0).simplified();
        for (const char* part : {"Work list", "Urgent", "Harbour T1 10004134 Harbour", "Take out of"}) {
            VERIFY_CONTAINS(first, part);
        }

        driver.command("show_fleetPage");
        drop(driver, inputFile("utility/next-month"));
        driver.enter("answer_0", "replace");
        driver.click("import");
        driver.click("next_assess");
        VERIFY_CONTAINS(driver.cells("news"), "Critical, and worse|Harbour T1|10004134|Harbour|Gases|15 Dec 2026|Its "
                                              "acetylene went from 56 ppm to 135 ppm");
        driver.enter("assetFilter", "T3");
        VERIFY_CONTAINS(driver.cells("assets"), "Northgate T3|");

        // Every line of every reason in view has its room.
        driver.enter("assetFilter", "a");
        const auto* assets = driver.find<TableView>("assets");
        const int reason = asCount(keysOf(assets->contents().table().columns).indexOf("reason"));
        QVERIFY(assets->columnViewportPosition(reason) + assets->columnWidth(reason) <= assets->viewport()->width());
        for (int row = 0; row < 8; ++row) {
            const QString words = assets->model()->index(row, reason).data().toString();
            QVERIFY(assets->fontMetrics()
                        .boundingRect(0, 0, assets->columnWidth(reason) - 8, 0, Qt::TextWordWrap, words)
                        .height() <= assets->rowHeight(row));
        }
    }

    void aTableIsFilteredByColumnGroupedAndKeptAsAView() {
        TestFleet fleet(units);
        Driver driver(fleet.path());
        auto* assets = driver.find<TableView>("assets");
        choose(*assets, {"Filter by column", "Type", "Transformer"});
        choose(*assets, {"Group by site"});
        choose(*assets, {"Columns", "Age"});
        QCOMPARE(firstColumn(driver, "assets"), "A&B (1), T1, Harbour (1), <b>T1</b>");
        choose(*assets, {"Keep this view…"});
        driver.find<QInputDialog>("viewName")->setTextValue("Big & small");
        driver.find<QInputDialog>("viewName")->accept();
        choose(*assets, {"The standard view"});
        QCOMPARE(driver.cells("assets").count('\n'), 3);
        choose(*assets, {"Big && small"});
        QCOMPARE(assets->shownTable().rowCount, 2);
        QVERIFY(assets->isColumnHidden(asCount(keysOf(assets->shownTable().columns).indexOf("age_years"))));
        assets->arrange({.filters = {{"rated_mva", {">30"}}}});
        QCOMPARE(firstColumn(driver, "assets"), "T1");

        driver.showTab("fleetTabs", "Sites");
        const QTreeWidgetItem* harbour = driver.find<QTreeWidget>("siteTree")->topLevelItem(1);
        QCOMPARE(harbour->text(0) + '/' + harbour->child(0)->text(0) + '/' + harbour->child(0)->child(0)->text(0),
                 "Harbour/<b>T1</b>/Bushing");
    }

    void anAssetTakesNotesFilesAndAnOverrideAndSaysWhatDecided() {
        TestFleet fleet(units);
        fleet.import(
            "oil",
            "asset,time,h2,ch4,c2h6,c2h4,c2h2\n100,2024-10-01,150,40,10,50,60\n100,2024-11-01,250,60,10,80,135\n");
        Driver driver(fleet.path());
        driver.window.showAsset("100");
        QVERIFY(driver.cells("table_condition").startsWith("Gases|Critical|Acetylene: 135 ppm|"));
        QCOMPARE(driver.find("verdict")->property("tone"), "critical");
        driver.click("why_band");
        QVERIFY(driver.cells("table_evidence").contains(QRegularExpression(R"(Gases\|Critical\|.*\|Yes\n)")));
        driver.find("why")->close();
        driver.click("overrideBand");
        driver.enter("band", "fair");
        driver.enter("reason", "Gas from the tap changer");
        driver.click("save");
        QCOMPARE(driver.label("verdictBand"), "Fair");
        VERIFY_CONTAINS(driver.cells("table_condition"), "Gases|Overridden|");

        driver.showTab("assetTabs", "Notes and files");
        driver.click("addNote");
        driver.find<QPlainTextEdit>("note")->setPlainText("<i>Leak</i> at the valve");
        driver.click("save");
        prompts::answerNextWith(fleet.write("report.pdf", "%PDF"));
        driver.click("attachFile");
        driver.find<TableView>("list_attachments")->selectRow(0);
        prompts::answerNextWith(fleet.path("copy.pdf"));
        driver.click("saveFile");
        QCOMPARE(fileBytes(fleet.path("copy.pdf")), "%PDF");
        prompts::answerNextWith(fleet.path("asset.pdf"));
        driver.click("saveAssetPdf");
        VERIFY_CONTAINS(pdfText(fleet.path("asset.pdf")), "<i>Leak</i> at the valve");
    }

    void anAlarmIsAcknowledgedUnderTheUsersName() {
        TestFleet fleet(units);
        fleet.import(
            "oil",
            "asset,time,h2,ch4,c2h6,c2h4,c2h2\n100,2024-10-01,150,40,10,50,60\n100,2024-11-01,250,60,10,80,135\n");
        fleet.assess(utc("2024-11-02"));
        Driver driver(fleet.path());
        driver.showTab("fleetTabs", "Alarms (1)");
        VERIFY_CONTAINS(driver.cells("alarms"), "Keep out of service");
        driver.find<TableView>("alarms")->selectRow(0);
        driver.click("acknowledge");
        QCOMPARE(driver.find<TableView>("alarms")->contents().table().record(0).text("acknowledged_by"),
                 Stamp::current().author);
        QCOMPARE(driver.find<QTabWidget>("fleetTabs")->tabText(1), "Alarms");
        QVERIFY(!driver.find("acknowledge")->isEnabled());
    }

    void aJobOfOnesOwnIsScheduledApartFromItsDueDate() {
        TestFleet fleet(units);
        Driver driver(fleet.path());
        const QDate due = QDate::currentDate().addDays(40);
        driver.command("show_workPage");
        driver.click("addWork");
        driver.enter("asset", "101");
        driver.enter("action", "sample_gas");
        driver.enter("priority", "urgent");
        driver.enter("due_date", due.toString(Qt::ISODate));
        driver.click("save");
        QVERIFY(driver.cells("work").startsWith("Urgent|T1|101|A&B|Sample the gases|"));
        driver.click("scheduleWork");
        driver.find<QLineEdit>("scheduled_date")->actions().front()->trigger();
        emit driver.find<QCalendarWidget>("datePicker")->clicked(due.addDays(-7));
        driver.click("save");
        QCOMPARE(
            sql(fleet.path(), "SELECT status, julianday(due_date) - julianday(scheduled_date) FROM recommendations"),
            "scheduled|7.0");
        driver.showTab("workTabs", "Calendar");
        driver.find<QCalendarWidget>("workCalendar")->setSelectedDate(due.addDays(-7));
        VERIFY_CONTAINS(driver.cells("workOfDay"), "A&B T1: Sample the gases");
        driver.showTab("workTabs", "Routine tests");
        VERIFY_CONTAINS(driver.cells("table_due"), "Gas sample");
    }

    void studiesOpenWithAResultAndKeepTheStatisticsFolded() {
        TestFleet fleet(units);
        Driver driver(fleet.path());
        driver.command("show_studiesPage");
        QVERIFY(driver.find("findings_dga") != nullptr);
        driver.enter("study", "cold-load");
        QVERIFY(!driver.window.findChild<QWidget*>("seed")->isVisible());
        driver.click("advanced");
        QVERIFY(driver.window.findChild<QWidget*>("seed")->isVisible());
    }
};

const bool registered = registerSuite<WeekTest>("week");

} // namespace
} // namespace remanence::test

#include "week_test.moc"
