#include "ui/charts/diagram.h"

#include "core/base/whole_file.h"
#include "ui/base/prompts.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QPainter>
#include <QTextOption>

namespace remanence {
namespace {

QPointF centroidOf(const QPolygonF& outline) {
    QPointF moment;
    double doubleArea = 0;
    for (qsizetype i = 0; i < outline.size(); ++i) {
        const QPointF from = outline[i] - outline[0];
        const QPointF to = outline[(i + 1) % outline.size()] - outline[0];
        const double cross = from.x() * to.y() - to.x() * from.y();
        doubleArea += cross;
        moment += cross * (from + to);
    }
    return outline[0] + moment / (3 * doubleArea);
}

/// Where a zone has most room for its name, which in a bent one is not its centroid. Also how much room that is.
std::pair<QPointF, double> roomiestPlace(const QPolygonF& outline) {
    const auto roomAt = [&outline](QPointF point) {
        double room = outline.containsPoint(point, Qt::OddEvenFill) ? HUGE_VAL : 0;
        for (qsizetype i = 0; i < outline.size(); ++i) {
            const QPointF edge = outline[(i + 1) % outline.size()] - outline[i];
            const double along =
                std::clamp(QPointF::dotProduct(point - outline[i], edge) / QPointF::dotProduct(edge, edge), 0.0, 1.0);
            room = std::min(room, QLineF(point, outline[i] + along * edge).length());
        }
        return room;
    };
    constexpr int steps = 16;
    const QRectF box = outline.boundingRect();
    std::pair best(centroidOf(outline), 1.3 * roomAt(centroidOf(outline)));
    for (int i = 0; i < steps * steps; ++i) {
        const int row = i / steps;
        const QPointF point = box.topLeft() + QPointF(box.width() * (i % steps), box.height() * row) / steps;
        best = std::max(best, std::pair(point, roomAt(point)),
                        [](const auto& one, const auto& other) { return one.second < other.second; });
    }
    return best;
}

void paintCentred(QPainter& painter, QPointF centre, const QString& text) {
    QTextOption option(Qt::AlignCenter);
    option.setTextDirection(text.isRightToLeft() ? Qt::RightToLeft : Qt::LeftToRight);
    painter.drawText(QRectF(centre - QPointF(100, 10), QSizeF(200, 20)), text, option);
}

void paintSample(QPainter& painter, QPointF point, bool isLatest, const Theme& theme) {
    painter.setPen(QPen(isLatest ? theme.surface : theme.text, 1));
    painter.setBrush(isLatest ? theme.bandColour(planning::Band::Critical) : theme.surface);
    painter.drawEllipse(point, isLatest ? 5 : 2.2, isLatest ? 5 : 2.2);
}

void paintDiagram(QPainter& painter, const QRectF& frame, const Diagram& diagram, const Theme& theme, int fontPixels) {
    painter.setFont(paperFont(fontPixels, true));
    painter.setPen(theme.text);
    paintCentred(painter, {frame.center().x(), frame.top() + fontPixels},
                 fill(Text::tr("%1: %2"), diagram.title, diagram.currentZone));

    QPolygonF corners;
    for (const auto& corner : diagram.corners) {
        corners << QPointF(corner.second.x, corner.second.y);
    }
    const QRectF room = frame.adjusted(2.8 * fontPixels, 3.6 * fontPixels, -2.8 * fontPixels, -1.8 * fontPixels);
    const QRectF extent = corners.boundingRect();
    const double scale = std::min(room.width() / extent.width(), room.height() / extent.height());
    const auto placed = [&](diagnostics::Point point) {
        return room.center() + scale * QPointF(point.x - extent.center().x(), extent.center().y() - point.y);
    };
    const auto polygonOf = [&placed](const std::vector<diagnostics::Point>& points) {
        QPolygonF polygon;
        std::ranges::transform(points, std::back_inserter(polygon), placed);
        return polygon;
    };
    for (const Diagram::Zone& zone : diagram.zones) {
        painter.setPen(QPen(theme.mutedText, 0.7));
        painter.setBrush(theme.tint(theme.accent, zone.label == diagram.currentZone ? 0.3 : 0.05));
        painter.drawPolygon(polygonOf(zone.outline));
    }
    painter.setFont(paperFont(fontPixels - 1));
    painter.setPen(theme.text);
    for (const Diagram::Zone& zone : diagram.zones) {
        // A sliver has its name beside it.
        const auto [place, free] = roomiestPlace(polygonOf(zone.outline));
        const bool isTriangle = diagram.corners.size() == 3;
        paintCentred(painter,
                     free > 0.62 * fontPixels ? place : place + QPointF((isTriangle ? 1.35 : -1) * fontPixels, 0),
                     zone.label);
    }
    painter.setPen(theme.mutedText);
    for (const auto& [name, corner] : diagram.corners) {
        const QPointF outward = placed(corner) - room.center();
        const bool isSide = std::abs(outward.y()) < 0.3 * room.height();
        paintCentred(painter,
                     placed(corner) + (isSide ? QPointF(std::copysign(1.4 * fontPixels, outward.x()), -0.5 * fontPixels)
                                              : QPointF(0, std::copysign(0.8 * fontPixels, outward.y()))),
                     name);
    }
    const QPolygonF path = polygonOf(diagram.path);
    painter.setPen(QPen(theme.text, 1));
    painter.drawPolyline(path);
    for (qsizetype i = 0; i < path.size(); ++i) {
        paintSample(painter, path[i], i + 1 == path.size(), theme);
    }
}

} // namespace

void paintDiagrams(QPainter& painter, const QRectF& frame, const std::vector<Diagram>& diagrams, const Theme& theme,
                   int fontPixels) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const QSizeF size(frame.width() / static_cast<double>(diagrams.size()), frame.height() - 2 * fontPixels);
    for (QPointF corner = frame.topLeft(); const Diagram& diagram : diagrams) {
        paintDiagram(painter, {corner, size}, diagram, theme, fontPixels);
        corner.rx() += size.width();
    }
    painter.setFont(paperFont(fontPixels - 1));
    for (const bool isLatest : {false, true}) {
        const QPointF place(frame.center().x() + (isLatest ? 1 : -10) * fontPixels, frame.bottom() - fontPixels);
        paintSample(painter, place, isLatest, theme);
        painter.setPen(theme.mutedText);
        painter.drawText(QRectF(place + QPointF(10, -10), QSizeF(200, 20)), Qt::AlignVCenter,
                         isLatest ? Text::tr("Latest sample") : Text::tr("Earlier samples"));
    }
    painter.restore();
}

DiagramView::DiagramView(std::vector<Diagram> diagrams) : m_diagrams(std::move(diagrams)) {
    setObjectName("diagrams");
    QStringList names;
    for (const Diagram& diagram : m_diagrams) {
        names << fill(Text::tr("%1: %2"), diagram.title, diagram.currentZone);
    }
    setAccessibleName(names.join("; "));
    setMinimumHeight(330);
    setFocusPolicy(Qt::TabFocus);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(Text::tr("Copy"), this, [this] { QApplication::clipboard()->setPixmap(grab()); });
    addAction(Text::tr("Save…"), this, [this] {
        prompts::guarded(this, [this] {
            if (const QString path = prompts::fileToSave(this, Text::tr("Save the chart"), m_diagrams.front().title,
                                                         Text::tr("Picture (*.png)"));
                !path.isEmpty()) {
                saveFile(path, [this](QIODevice& out) { grab().save(&out, "PNG"); });
            }
        });
    });
}

void DiagramView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Theme theme = Theme::ofWindow();
    painter.fillRect(rect(), theme.surface);
    paintDiagrams(painter, rect(), m_diagrams, theme, 12);
}

} // namespace remanence
