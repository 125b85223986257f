#include "tests/bench/timing.h"
#include "ui/charts/plot.h"

#include <qcustomplot.h>
#include <random>

// Pans and zooms over five million points with gaps, and prints the time of a frame beside QCustomPlot's own.
int main(int argc, char** argv) {
    using namespace remanence;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    constexpr int samples = 5'000'000;
    constexpr int peakAt = 2'500'001;
    constexpr int frames = 40;
    std::mt19937_64 random(1);
    std::normal_distribution<double> noise(0, 2);
    Series series;
    QVector<QCPGraphData> points;
    for (int i = 0; i < samples; ++i) {
        series.add(Instant(std::chrono::minutes(24'000'000 + i)),
                   i == peakAt ? 200
                   : i % 100'000 > 99'000 || i == peakAt - 1
                       ? noValue
                       : 60 + 15 * std::sin(i / 229.18) + 12 * std::sin(i / 83'650.0) + noise(random));
        points << QCPGraphData(positionOf(series.time.back()), series.value.back());
    }
    const auto panAndZoom = [&points](const std::function<void(double, double)>& draw) {
        return fastestSeconds(3,
                              [&] {
                                  for (int frame = 0; frame < frames; ++frame) {
                                      const double width =
                                          (points.back().key - points.front().key) * std::pow(0.95, frame);
                                      const double from = points[peakAt].key - width * (0.4 + 0.05 * (frame % 5));
                                      draw(from, from + width);
                                  }
                              }) *
               1000 / frames;
    };

    Plot ours({"bench", {}, Field::number("c", "Hot-spot"), {Trace::owning("Hot-spot", TraceStyle::Main, series)}}, {});
    ours.resize(1150, 270);
    ours.show();
    int lostPeaks = 0;
    const double oursMs = panAndZoom([&](double from, double to) {
        ours.showRange(from, to);
        ours.drawNow();
        lostPeaks += ours.highestDrawn() == 200 ? 0 : 1;
    });

    QCustomPlot theirs;
    theirs.addGraph()->data()->set(points, true);
    theirs.graph()->setPen(QPen(Qt::blue, 1));
    theirs.yAxis->setRange(20, 216);
    theirs.resize(ours.size());
    theirs.show();
    const double theirsMs = panAndZoom([&theirs](double from, double to) {
        theirs.xAxis->setRange(from, to);
        theirs.replot();
    });
    std::printf("pan and zoom over 5 million points: %.2f ms a frame, QCustomPlot alone %.2f ms, %.2f of its time; the "
                "peak was lost in %d frames\n",
                oursMs, theirsMs, oursMs / theirsMs, lostPeaks);
}
