#include "core/intake/sources/zip_part.h"
#include "core/work/work_table.h"
#include "tests/support/suite.h"
#include "tests/support/test_fleet.h"

#include <QTest>

namespace remanence::test {
namespace {

constexpr auto units = "id,name,site,type,rated_mva,commissioned\n100,=T1,Harbour,transformer,24,2020\n101,T1,Mill "
                       "Lane,transformer,24,2020\n";
constexpr auto jobs =
    "id,asset,action,status,priority,due_date,scheduled_date,remark\nA,101,<b>Paint</b>,accepted,low,2027-06-01,,\n"
    "B,100,sample_gas,scheduled,urgent,2026-12-10,2026-12-20,\nC,100,Clean,proposed,high,2027-01-05,,\nD,100,Dust,"
    "dismissed,,2026-01-01,,No need\n";

class WorkOrdersTest : public QObject {
    Q_OBJECT

private slots:

    void onlyAcceptedAndScheduledJobsGoOutInWords() {
        TestFleet fleet(units);
        fleet.import("recommendations", jobs);
        const auto orders = plainCsv(remanence({"export", fleet.path(), "work-orders"}).out.remove(QChar(0xFEFF)));
        QCOMPARE(orders.size(), 2);
        QStringList cells;
        for (const char* column :
             {"Id", "Site", "Asset name", "Asset", "Action", "Priority", "Due", "Scheduled for", "Status"}) {
            cells << orders[0].at(column);
        }
        QCOMPARE(cells.join('|'), "B|Harbour|'=T1|100|Sample the gases|Urgent|2026-12-10|2026-12-20|Scheduled");
        QCOMPARE(plainCsv(remanence({"export", fleet.path(), "work-orders", "--site", "Mill Lane"}).out).size(), 1);
    }

    void theirStatusImportsAgain_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("kind");
        QTest::newRow("csv") << "orders.csv" << "recommendations";
        QTest::newRow("workbook") << "orders.xlsx" << "auto";
    }

    void theirStatusImportsAgain() {
        QFETCH(QString, file);
        QFETCH(QString, kind);
        TestFleet fleet(units);
        remanence({"set", fleet.path(), "timezone=Pacific/Auckland"});
        fleet.import("recommendations", jobs);
        const QString before = fleet.exported("recommendations");
        remanence({"export", fleet.path(), "work-orders", "--out", fleet.path(file)});
        fleet.import("recommendations", "id,status\nA,proposed\nB,proposed\n");
        const Run again = remanence({"import", fleet.path(), kind, fleet.path(file)});
        QVERIFY2(again.exitCode == 0, qPrintable(again.out + again.error));
        QCOMPARE(fleet.exported("recommendations"), before);
    }

    void aWorkbookHasRealDates() {
        TestFleet fleet(units);
        fleet.import("recommendations", jobs);
        remanence({"export", fleet.path(), "work-orders", "--out", fleet.path("orders.xlsx")});
        intake::ZipPart sheet(intake::Source::file(fleet.path("orders.xlsx")), "xl/worksheets/sheet1.xml", 1 << 20);
        // 10 December 2026 in a spreadsheet's count of days, which gives 46,023 to the first of that year.
        VERIFY_CONTAINS(QString::fromUtf8(sheet.readAll()), "<v>46366</v>");
    }

    void theAssessmentKeepsThePriorityOfItsOwnWork() {
        TestFleet fleet(units);
        fleet.import(
            "oil",
            "asset,time,h2,ch4,c2h6,c2h4,c2h2\n100,2026-10-01,150,40,10,50,60\n100,2026-11-01,250,60,10,80,135\n");
        fleet.assess(utc("2026-12-01"));
        const Record work = fleet.file().records(recommendationKind(), {{"action", "take_out"}}).at(0);
        fleet.import("recommendations",
                     "id,priority,scheduled_date\n" + work.text("id").toUtf8() + ",low,2026-12-05\n");
        fleet.assess(utc("2026-12-02"));
        fleet.import("recommendations", "id,priority\n" + work.text("id").toUtf8() + ",low\n");
        QCOMPARE(*fleet.file().find(recommendationKind(), work),
                 work.overlaidWith({{"scheduled_date", utc("2026-12-05")}}));
    }

    void theWorkListIsPrintedByUrgency() {
        TestFleet fleet(units);
        fleet.import("recommendations", jobs);
        const Records work = mostUrgentFirst(fleet.file().records(recommendationKind()), utc("2026-12-15"), {});
        const Table table = workTable(work, utc("2026-12-15"), {}, {"id", "urgency", "scheduled_date"});
        QStringList order;
        std::ranges::transform(table.records(), std::back_inserter(order),
                               [](const Record& row) { return row.text("id") + ' ' + row.text("urgency"); });
        QCOMPARE(order.join(", "), "B urgent_overdue, C soon, A later, D closed");
        QVERIFY(table.isPastLimit(0, "scheduled_date"));
        QCOMPARE(remanence({"report", fleet.path(), "--work", "--as-of", "2026-12-15", "--out", fleet.path("work.pdf")})
                     .exitCode,
                 0);
        const QString printed = pdfText(fleet.path("work.pdf")).simplified();
        VERIFY_CONTAINS(printed, "Urgent: 1. Overdue: 1. Others due within 30 days: 1.");
        QVERIFY(printed.contains("=T1 100 Harbour") && printed.contains("<b>Paint</b>") && !printed.contains("Dust"));
    }
};

const bool registered = registerSuite<WorkOrdersTest>("work_orders");

} // namespace
} // namespace remanence::test

#include "work_orders_test.moc"
