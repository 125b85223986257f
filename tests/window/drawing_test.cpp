#include "tests/support/test_fleet.h"
#include "ui/charts/plot.h"
#include "ui/charts/time_ticks.h"
#include "ui/report/report.h"

#include <QDir>
#include <rapidcheck.h>

namespace remanence::test {
namespace {

class DrawingTest : public QObject {
    Q_OBJECT

private slots:

    void thinningLosesNoPeakAndBridgesNoGap() {
        VERIFY_PROPERTY([] {
            Series series;
            const int gapAt = *rc::gen::inRange(1, 5000);
            for (int i = 0; i < 5000; ++i) {
                series.add(Instant() + std::chrono::hours(i < gapAt ? i : i + 1000), i % 97 == 0 ? noValue : i % 7);
            }
            series.value[*rc::gen::inRange<std::size_t>(0, 5000)] = 100;
            const int pixels = *rc::gen::element(12, 300);
            const auto points = decimate(Trace::owning({}, TraceStyle::Main, series, Hours{6}), Extremes(series.value),
                                         0, 6000 * 3600.0, pixels);
            RC_ASSERT(points.size() <= 5U * 301 &&
                      std::ranges::any_of(points, [](QPointF point) { return point.y() == 100; }));
            for (std::size_t i = 1; i < points.size(); ++i) {
                RC_ASSERT(std::isnan(points[i - 1].y()) ||
                          points[i].x() - points[i - 1].x() < 1.1 * 6000 * 3600 / pixels);
            }
        });
    }

    void ticksFallOnTheZonesMidnights() {
        const TimeTicks ticks =
            timeTicks({utc("2023-10-27T12:00"), utc("2023-10-30T12:00")}, 4, Zone("Europe/Bucharest"));
        QVERIFY(ticks.times ==
                (std::vector{utc("2023-10-27T21:00"), utc("2023-10-28T21:00"), utc("2023-10-29T22:00")}));
    }

    void captionsThatWouldCoverEachOtherGiveWayToTheFirst() {
        Chart chart{.traces = {Trace::across({}, TraceStyle::Points, {{0, 0}, {5, 5}, {10, 10}})}, .across = Field()};
        chart.captions = {{"Alder", 5, 5}, {"Birch", 5, 5}, {"Cedar", 5, 5}, {"Damson", 0, 0}};
        const TestFleet fleet;
        saveReport({.blocks = {chart}}, fleet.path("captions.pdf"));
        const QString printed = pdfText(fleet.path("captions.pdf"));
        for (const char* name : {"Alder", "Birch", "Damson"}) {
            VERIFY_CONTAINS(printed, name);
        }
        QVERIFY(!printed.contains("Cedar"));
    }

    void aReportThatIsCancelledLeavesTheFormerFile() {
        const TestFleet fleet;
        const QString path = fleet.write("report.pdf", "former");
        const QStringList before = QDir(fleet.path({})).entryList();
        const Report report{.blocks = {Report::Paragraph{"Text"}}};
        QVERIFY_THROWS_EXCEPTION(Cancelled, saveReport(report, path, [](double) { throw Cancelled(); }));
        QCOMPARE(fileBytes(path), "former");
        QCOMPARE(QDir(fleet.path({})).entryList(), before);
    }
};

const bool registered = registerSuite<DrawingTest>("drawing");

} // namespace
} // namespace remanence::test

#include "drawing_test.moc"
