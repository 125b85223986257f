#pragma once

#include "core/findings/findings.h"
#include "ui/base/theme.h"
#include "ui/charts/decimation.h"

#include <QWidget>

class QCustomPlot;
class QCPItemStraightLine;
class QCPPainter;

namespace remanence {

/// Draws one chart, on screen or on paper.
class Plot : public QWidget {
    Q_OBJECT

public:
    Plot(Chart chart, Zone zone, bool onPaper = false);

    [[nodiscard]] const Chart& chart() const { return m_chart; }

    [[nodiscard]] std::pair<double, double> shownRange() const;

    /// The highest value that is drawn now.
    [[nodiscard]] double highestDrawn() const { return m_highestDrawn; }

    void showRange(double from, double to);
    /// Draws now what would else be drawn when the window is idle.
    void drawNow();
    void zoom(double factor);
    void reset();
    /// NaN hides it.
    void placeCursor(double position);

signals:
    void rangeChanged(double from, double to);
    void cursorMoved(double position);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    friend class PagePainter;

    void build();
    void buildLegend(const Theme& theme);
    void wrapLegend();
    void fillGraphs(int pixels);
    bool handleKey(int key);

    Chart m_chart;
    /// One for each trace.
    std::vector<Extremes> m_extremes;
    Zone m_zone;
    bool m_onPaper;
    QCustomPlot* m_plot;
    QCPItemStraightLine* m_cursor = nullptr;
    double m_highestDrawn = noValue;
};

/// A painter on which charts come out as vectors.
class PagePainter {
public:
    explicit PagePainter(QPaintDevice* device);
    ~PagePainter();
    PagePainter(const PagePainter&) = delete;
    PagePainter& operator=(const PagePainter&) = delete;

    [[nodiscard]] QPainter& painter() const;
    /// Without a range, the whole chart.
    void drawChart(const Chart& chart, const Zone& zone, const QRect& frame,
                   std::optional<std::pair<double, double>> range = {}) const;

private:
    std::unique_ptr<QCPPainter> m_painter;
};

} // namespace remanence
