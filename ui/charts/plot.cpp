#include "ui/charts/plot.h"

#include "ui/charts/annotations.h"
#include "ui/charts/axes.h"

#include <numeric>
#include <qcustomplot.h>

namespace remanence {
namespace {

/// The colours differ in lightness too, and smooth curves in their dashes, so that a grey print still tells them apart.
QPen penFor(const Trace& trace, const Theme& theme) {
    const std::array<QColor, 8> colours{theme.dark ? theme.accent : QColor(0x174A86),
                                        QColor(0xE08A2B),
                                        QColor(theme.dark ? 0x6F8F7F : 0xA9C4B6),
                                        QColor(0x8E6BB8),
                                        QColor(0xC0455A),
                                        QColor(theme.dark ? 0xD9C7A0 : 0x6B4A1F),
                                        theme.mutedText,
                                        theme.accent};
    const std::array<Qt::PenStyle, 8> dashes{Qt::SolidLine, Qt::DashLine, Qt::SolidLine, Qt::DashDotLine,
                                             Qt::DotLine,   Qt::DotLine,  Qt::DashLine,  Qt::SolidLine};
    const auto style = static_cast<std::size_t>(trace.style);
    if (trace.style > TraceStyle::Points) {
        return Qt::NoPen;
    }
    // A pen wider than a pixel makes a long, ragged line a hundred times slower to draw.
    if (trace.values.size() > 500 && !std::ranges::is_sorted(trace.values)) {
        QColor colour = colours.at(style);
        // A measurement lies on top of its model, which must show through.
        colour.setAlpha(trace.style == TraceStyle::Measured || trace.style == TraceStyle::MeasuredSecond ? 110 : 255);
        return {colour, 1, trace.style == TraceStyle::Projected ? Qt::DashLine : Qt::SolidLine};
    }
    return {colours.at(style), trace.style == TraceStyle::Main ? 2.4 : 1.5, dashes.at(style)};
}

QCPScatterStyle markerFor(TraceStyle style, const Theme& theme) {
    if (style == TraceStyle::Points) {
        return {QCPScatterStyle::ssCircle, theme.text, theme.surface, 6};
    }
    const bool isSecond = style == TraceStyle::SecondPoints;
    return {isSecond ? QCPScatterStyle::ssTriangle : QCPScatterStyle::ssCross, QColor(isSecond ? 0xE08A2B : 0x8E6BB8),
            6};
}

/// A layout resizes a chart several times before it is seen, and QCustomPlot would draw it for each.
class DrawnWhenSeen final : public QCustomPlot {
public:
    using QCustomPlot::QCustomPlot;

private:
    void resizeEvent(QResizeEvent* /*event*/) override {
        setViewport(rect());
        m_isStale = true;
    }

    void paintEvent(QPaintEvent* event) override {
        if (std::exchange(m_isStale, false)) {
            replot(rpQueuedRefresh);
        }
        QCustomPlot::paintEvent(event);
    }

    bool m_isStale = false;
};

} // namespace

Plot::Plot(Chart chart, Zone zone, bool onPaper)
    : m_chart(std::move(chart)), m_zone(std::move(zone)), m_onPaper(onPaper), m_plot(new DrawnWhenSeen(this)) {
    for (const Trace& trace : m_chart.traces) {
        m_extremes.emplace_back(trace.values);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_plot);
    m_plot->setAccessibleName(m_chart.title);
    m_plot->setFocusPolicy(Qt::StrongFocus);
    setLayoutDirection(Qt::LeftToRight);
    m_plot->setAttribute(Qt::WA_NoMousePropagation, false);
    m_plot->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    m_plot->axisRect()->setRangeDrag(Qt::Horizontal);
    m_plot->axisRect()->setRangeZoom(Qt::Horizontal);
    m_plot->plotLayout()->insertRow(0);
    m_plot->plotLayout()->addElement(0, 0, m_plot->legend);
    m_plot->plotLayout()->setRowStretchFactor(0, 0.001);
    m_plot->plotLayout()->setRowSpacing(0);
    m_plot->installEventFilter(this);
    build();
    m_plot->xAxis->setRange(wholeRange(m_chart));
    connect(m_plot, &QCustomPlot::afterLayout, this, [this] { placeLabels(*m_plot, m_chart); });
    if (!onPaper) {
        connect(m_plot, &QCustomPlot::beforeReplot, this,
                [this] { fillGraphs(static_cast<int>(m_plot->width() * devicePixelRatioF())); });
    }
    connect(m_plot->xAxis, qOverload<const QCPRange&, const QCPRange&>(&QCPAxis::rangeChanged), this,
            [this](const QCPRange& range, const QCPRange& before) {
                // Zooming out without end would reach dates that no calendar has.
                if (range.size() > (m_chart.view ? Seconds(Years{200}).count() : 20 * wholeRange(m_chart).size()) ||
                    (!m_chart.across && range.size() < 60 && range.size() < before.size())) {
                    const QSignalBlocker silent(m_plot->xAxis);
                    m_plot->xAxis->setRange(before);
                } else if (range != before) {
                    emit rangeChanged(range.lower, range.upper);
                }
            });
}

void Plot::buildLegend(const Theme& theme) {
    QCPLegend* legend = m_plot->legend;
    legend->setVisible(m_chart.levels.isEmpty());
    legend->setBorderPen(Qt::NoPen);
    legend->setBrush(Qt::NoBrush);
    legend->setFont(m_plot->font());
    legend->setTextColor(theme.text);
    legend->setIconSize(22, 10);
    legend->setMargins(QMargins(axisMarginPixels + 8, 0, 0, 0));
    legend->setColumnSpacing(14);
    legend->setRowSpacing(0);
}

/// As many entries in a row as fit, since QCustomPlot would rather cut their labels.
void Plot::wrapLegend() {
    QCPLegend* legend = m_plot->legend;
    const QFontMetrics metrics(m_plot->font());
    const auto widthWith = [&](std::size_t columns) {
        std::vector<int> widths(columns);
        for (std::size_t i = 0; const Trace& trace : m_chart.traces) {
            if (trace.style != TraceStyle::RangeFloor) {
                int& width = widths[i++ % columns];
                width = std::max(width, metrics.horizontalAdvance(trace.label) + 46);
            }
        }
        return std::accumulate(widths.begin(), widths.end(), legend->margins().left());
    };
    std::size_t columns = static_cast<std::size_t>(std::max(1, legend->itemCount()));
    while (columns > 1 && widthWith(columns) > m_plot->viewport().width()) {
        --columns;
    }
    legend->setWrap(static_cast<int>(columns));
    legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
    for (int i = 0; i < legend->columnCount(); ++i) {
        legend->setColumnStretchFactor(i, i + 1 == legend->columnCount() ? 1 : 0.001);
    }
}

void Plot::build() {
    const Theme theme = m_onPaper ? Theme::ofPaper() : Theme::ofWindow();
    m_plot->setFont(paperFont(m_onPaper ? 10 : 12));
    m_plot->setBackground(theme.surface);
    m_plot->clearGraphs();
    m_plot->clearItems();
    buildAxes(*m_plot, m_chart, m_zone, theme);
    for (const Trace& trace : m_chart.traces) {
        QCPGraph* graph = m_plot->addGraph();
        graph->setName(trace.label);
        if (!m_chart.levels.isEmpty() && &trace != m_chart.traces.data()) {
            graph->removeFromLegend();
        }
        QPen pen = penFor(trace, theme);
        pen.setWidthF(pen.widthF() * (m_onPaper ? 0.6 : 1));
        graph->setPen(pen);
        graph->setAdaptiveSampling(false);
        // A smooth main curve may coincide with one of its factors, and is drawn over it.
        graph->setLayer(trace.style == TraceStyle::Main && trace.values.size() <= 500 ? "axes" : "main");
        if (isPoints(trace.style)) {
            graph->setLineStyle(QCPGraph::lsNone);
            graph->setScatterStyle(markerFor(trace.style, theme));
        } else if (trace.marksSamples) {
            graph->setScatterStyle(
                QCPScatterStyle(QCPScatterStyle::ssCircle, pen.color(), theme.surface, m_onPaper ? 4 : 6));
        } else if (trace.style == TraceStyle::RangeFloor) {
            graph->removeFromLegend();
        } else if (trace.style > TraceStyle::RangeFloor) {
            graph->setBrush(theme.tint(theme.accent, trace.style == TraceStyle::Range ? 0.3 : 0.12));
            graph->setChannelFillGraph(m_plot->graph(m_plot->graphCount() - 2));
        }
    }
    buildLegend(theme);
    annotate(*m_plot, m_chart, theme, m_onPaper);
    m_cursor = new QCPItemStraightLine(m_plot);
    m_cursor->setPen(QPen(theme.mutedText));
    m_cursor->setLayer("overlay");
    m_cursor->setVisible(false);
}

void Plot::fillGraphs(int pixels) {
    const QCPRange range = m_plot->xAxis->range();
    m_plot->xAxis->ticker()->setTickCount(std::max(2, m_plot->viewport().width() / 110));
    wrapLegend();
    std::optional<QCPRange> drawn;
    for (int i = 0; i < m_plot->graphCount(); ++i) {
        const Trace& trace = m_chart.traces[static_cast<std::size_t>(i)];
        QVector<QCPGraphData> points;
        if (isPoints(trace.style) || trace.style >= TraceStyle::RangeFloor || trace.marksSamples ||
            m_chart.logarithmicAcross) {
            for (std::size_t each = 0; each < trace.values.size(); ++each) {
                points << QCPGraphData(positionOf(trace, each), trace.values[each]);
            }
        } else {
            std::ranges::transform(
                decimate(trace, m_extremes[static_cast<std::size_t>(i)], range.lower, range.upper, pixels),
                std::back_inserter(points), [](const QPointF& point) { return QCPGraphData(point.x(), point.y()); });
        }
        for (const QCPGraphData& point : std::as_const(points)) {
            if (std::isfinite(point.value) && (point.value > 0 || !m_chart.logarithmic)) {
                drawn = drawn.value_or(QCPRange(point.value, point.value)).expanded(QCPRange(point.value, point.value));
            }
        }
        m_plot->graph(i)->data()->set(points, true);
        // Several points in each pixel make upright strokes, which smoothing only slows.
        m_plot->graph(i)->setAntialiased(m_onPaper || points.size() < pixels);
    }
    m_highestDrawn = drawn ? drawn->upper : noValue;
    if (drawn) {
        m_plot->yAxis->setRange(valueRange(m_chart, *drawn));
    }
}

std::pair<double, double> Plot::shownRange() const {
    return {m_plot->xAxis->range().lower, m_plot->xAxis->range().upper};
}

void Plot::showRange(double from, double to) {
    if (shownRange() != std::pair(from, to)) {
        m_plot->xAxis->setRange(from, to);
        m_plot->replot(QCustomPlot::rpQueuedReplot);
    }
}

void Plot::drawNow() {
    m_plot->replot();
}

void Plot::zoom(double factor) {
    const QCPRange range = m_plot->xAxis->range();
    if (m_chart.logarithmicAcross) {
        const double cut = std::pow(range.upper / range.lower, (1 - 1 / factor) / 2);
        showRange(range.lower * cut, range.upper / cut);
    } else {
        showRange(range.center() - range.size() / factor / 2, range.center() + range.size() / factor / 2);
    }
}

void Plot::reset() {
    const QCPRange whole = wholeRange(m_chart);
    showRange(whole.lower, whole.upper);
}

void Plot::placeCursor(double position) {
    m_cursor->setVisible(!std::isnan(position));
    m_cursor->point1->setCoords(position, 1);
    m_cursor->point2->setCoords(position, 2);
    m_cursor->layer()->replot();
}

bool Plot::handleKey(int key) {
    const QCPRange range = m_plot->xAxis->range();
    const double step = (key == Qt::Key_Left ? -0.1 : 0.1) * range.size();
    switch (key) {
    case Qt::Key_Plus:
    case Qt::Key_Up: zoom(2); break;
    case Qt::Key_Minus:
    case Qt::Key_Down: zoom(0.5); break;
    case Qt::Key_Left:
    case Qt::Key_Right:
        if (m_chart.logarithmicAcross) {
            const double factor = std::pow(range.upper / range.lower, step / range.size());
            showRange(range.lower * factor, range.upper * factor);
        } else {
            showRange(range.lower + step, range.upper + step);
        }
        break;
    case Qt::Key_Home: reset(); break;
    default: return false;
    }
    emit cursorMoved(m_plot->xAxis->range().center());
    return true;
}

bool Plot::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (const auto* wheel = dynamic_cast<QWheelEvent*>(event);
        wheel != nullptr && !wheel->modifiers().testFlag(Qt::ControlModifier)) {
        // The plain wheel scrolls the page.
        event->ignore();
        return true;
    }
    if (const auto* mouse = dynamic_cast<QMouseEvent*>(event); mouse != nullptr && event->type() == QEvent::MouseMove) {
        emit cursorMoved(m_plot->xAxis->pixelToCoord(mouse->position().x()));
    } else if (event->type() == QEvent::Leave) {
        emit cursorMoved(noValue);
    } else if (event->type() == QEvent::MouseButtonDblClick) {
        reset();
    }
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    return key != nullptr && event->type() == QEvent::KeyPress && handleKey(key->key());
}

void Plot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange && m_cursor != nullptr) {
        build();
        m_plot->replot(QCustomPlot::rpQueuedReplot);
    }
    QWidget::changeEvent(event);
}

PagePainter::PagePainter(QPaintDevice* device) : m_painter(std::make_unique<QCPPainter>(device)) {
    m_painter->setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
}

PagePainter::~PagePainter() = default;

QPainter& PagePainter::painter() const {
    return *m_painter;
}

void PagePainter::drawChart(const Chart& chart, const Zone& zone, const QRect& frame,
                            std::optional<std::pair<double, double>> range) const {
    Plot plot(chart, zone, true);
    if (range) {
        plot.m_plot->xAxis->setRange(range->first, range->second);
    }
    plot.m_plot->setViewport(QRect({}, frame.size()));
    plot.fillGraphs(2 * frame.width());
    m_painter->save();
    m_painter->translate(frame.topLeft());
    plot.m_plot->toPainter(m_painter.get(), frame.width(), frame.height());
    m_painter->restore();
}

} // namespace remanence
