#include "ui/charts/sparkline.h"

#include <QPainter>

namespace remanence {

void paintSparkline(QPainter& painter, const QRectF& frame, const Series& readings, const Theme& theme) {
    if (readings.size() < 2) {
        return;
    }
    const auto [least, most] = std::ranges::minmax(readings.value);
    const double floor = std::min(0.0, least);
    const double height = std::max(most - floor, 1e-12);
    const Seconds length = readings.time.back() - readings.time.front();
    QPolygonF line;
    for (std::size_t i = 0; i < readings.size(); ++i) {
        const QPointF point(frame.left() + frame.width() * ((readings.time[i] - readings.time.front()) / length),
                            frame.bottom() - frame.height() * (readings.value[i] - floor) / height);
        // Of a monitor's many readings, the highest in each half pixel.
        if (line.size() > 1 && i + 1 < readings.size() && point.x() - line.back().x() < 0.5) {
            line.back().setY(std::min(line.back().y(), point.y()));
        } else {
            line << point;
        }
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme.accent, 1.2));
    painter.drawPolyline(line);
    painter.setBrush(theme.accent);
    painter.drawEllipse(line.back(), 1.8, 1.8);
    painter.restore();
}

} // namespace remanence
