#include "ui/charts/annotations.h"

#include "core/records/display.h"
#include "ui/charts/axes.h"

#include <qcustomplot.h>

namespace remanence {
namespace {

constexpr auto captionName = "caption";
constexpr auto limitName = "limit";
constexpr int captionGap = 6;
constexpr double pointRadius = 3;

QRectF boxOf(const QCPItemText& label) {
    return {label.topLeft->pixelPosition(), label.bottomRight->pixelPosition()};
}

bool overlapsAny(const QRectF& box, const std::vector<QRectF>& others) {
    return std::ranges::any_of(others, [&box](const QRectF& other) { return other.intersects(box); });
}

bool coversCurve(const QCustomPlot& plot, const QRectF& box) {
    const QCPRange across(plot.xAxis->pixelToCoord(box.left()), plot.xAxis->pixelToCoord(box.right()));
    for (int i = 0; i < plot.graphCount(); ++i) {
        bool found = false;
        const QCPRange values = plot.graph(i)->getValueRange(found, QCP::sdBoth, across);
        if (found && values.upper > plot.yAxis->pixelToCoord(box.bottom()) &&
            values.lower < plot.yAxis->pixelToCoord(box.top())) {
            return true;
        }
    }
    return false;
}

void placeLimitLabels(QCustomPlot& plot) {
    constexpr int places = 20;
    std::vector<QRectF> taken;
    for (QCPItemText* label : plot.findChildren<QCPItemText*>(limitName)) {
        const auto moveTo = [label](int place) {
            label->position->setCoords(0.005 + static_cast<double>(place) / places, label->position->value());
            return boxOf(*label);
        };
        std::optional<int> best;
        for (int place = 0; place < places && moveTo(place).right() <= plot.axisRect()->right(); ++place) {
            if (const QRectF box = boxOf(*label); !overlapsAny(box, taken)) {
                best = best.value_or(place);
                if (!coversCurve(plot, box)) {
                    best = place;
                    break;
                }
            }
        }
        taken.push_back(moveTo(best.value_or(0)));
    }
}

void placeCaptions(QCustomPlot& plot, const Chart& chart) {
    std::vector<QRectF> taken;
    for (const Trace& trace : chart.traces) {
        for (std::size_t i = 0; i < trace.positions.size() && !chart.captions.empty(); ++i) {
            taken.emplace_back(plot.xAxis->coordToPixel(trace.positions[i]) - pointRadius,
                               plot.yAxis->coordToPixel(trace.values[i]) - pointRadius, 2 * pointRadius,
                               2 * pointRadius);
        }
    }
    const QRectF room = plot.axisRect()->rect();
    // Beside the point; or, where that is at the plot's edge, above or below it.
    const std::array places{Qt::AlignLeft | Qt::AlignVCenter, Qt::AlignRight | Qt::AlignVCenter,
                            Qt::AlignLeft | Qt::AlignBottom,  Qt::AlignRight | Qt::AlignBottom,
                            Qt::AlignLeft | Qt::AlignTop,     Qt::AlignRight | Qt::AlignTop};
    for (QCPItemText* label : plot.findChildren<QCPItemText*>(captionName)) {
        label->setVisible(false);
        for (const Qt::Alignment place : places) {
            label->setPositionAlignment(place);
            const QRectF text = boxOf(*label).adjusted(captionGap, 0, -captionGap, 0);
            if (room.contains(text) && !overlapsAny(text, taken)) {
                label->setVisible(true);
                taken.push_back(text);
                break;
            }
        }
    }
}

} // namespace

void annotate(QCustomPlot& plot, const Chart& chart, const Theme& theme, bool onPaper) {
    const auto addLine = [&plot](const QPen& pen) {
        auto* line = new QCPItemStraightLine(&plot);
        line->setPen(pen);
        return line;
    };
    const QColor warning = theme.bandColour(planning::Band::Critical);
    for (const LimitLine& limit : chart.limits) {
        QCPItemStraightLine* line = addLine(QPen(warning, onPaper ? 0.7 : 1, Qt::DashLine));
        line->point1->setCoords(0, limit.value);
        line->point2->setCoords(1e9, limit.value);
        auto* label = new QCPItemText(&plot);
        label->position->setTypeX(QCPItemPosition::ptAxisRectRatio);
        label->position->setCoords(0, limit.value);
        label->setObjectName(limitName);
        label->setPositionAlignment(Qt::AlignLeft | Qt::AlignBottom);
        label->setText(fill(Text::tr("%1: %2"), limit.label, showQuantity(limit.value, chart.axis.unit)));
        label->setFont(paperFont(onPaper ? 8 : 11));
        label->setColor(warning);
        // For where the curves leave no room: enough to be read, and thin enough for a peak to show through.
        QColor veil = theme.surface;
        veil.setAlphaF(0.75F);
        label->setBrush(veil);
    }
    for (const LimitLine& mark : chart.marks) {
        QCPItemStraightLine* line = addLine(QPen(theme.mutedText, onPaper ? 0.7 : 1, Qt::DotLine));
        line->point1->setCoords(mark.value, 1);
        line->point2->setCoords(mark.value, 2);
        auto* label = new QCPItemText(&plot);
        label->position->setTypeY(QCPItemPosition::ptAxisRectRatio);
        label->position->setCoords(mark.value,
                                   chart.across ? 0 : 0.11 * static_cast<double>((&mark - chart.marks.data()) % 5));
        // In the last tenth, where a label on the right would be cut.
        const QCPRange whole = wholeRange(chart);
        label->setPositionAlignment((mark.value > whole.upper - 0.1 * whole.size() ? Qt::AlignRight : Qt::AlignLeft) |
                                    Qt::AlignTop);
        label->setPadding({3, 0, 3, 0});
        label->setText(mark.label);
        label->setFont(paperFont(onPaper ? 8 : 11));
        label->setColor(theme.mutedText);
    }
    for (const Chart::Caption& caption : chart.captions) {
        auto* label = new QCPItemText(&plot);
        label->position->setCoords(caption.position, caption.value);
        label->setObjectName(captionName);
        label->setPadding({captionGap, 0, captionGap, 0});
        label->setText(caption.text);
        label->setFont(paperFont(onPaper ? 8 : 11));
        label->setColor(theme.text);
    }
}

void placeLabels(QCustomPlot& plot, const Chart& chart) {
    placeLimitLabels(plot);
    placeCaptions(plot, chart);
}

} // namespace remanence
