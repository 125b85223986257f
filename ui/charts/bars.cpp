#include "ui/charts/bars.h"

#include "core/records/display.h"

#include <QKeyEvent>
#include <QPainter>

namespace remanence {
namespace {

constexpr int rowPixels = 26;

} // namespace

void paintBars(QPainter& painter, const QRectF& frame, const Bars& bars, double rowHeight, const Theme& theme,
               const QFont& font, std::optional<std::size_t> chosen) {
    const QFontMetricsF metrics(font);
    double labelWidth = 0;
    double valueWidth = 0;
    double longest = 0;
    for (const Bars::Bar& bar : bars.bars) {
        labelWidth = std::clamp(metrics.horizontalAdvance(bar.label) + 12, labelWidth, 0.45 * frame.width());
        valueWidth = std::max(valueWidth, metrics.horizontalAdvance(showValue(bars.quantity, bar.value, {})) + 12);
        longest = std::max(longest, bar.value);
    }
    painter.setFont(font);
    painter.setPen(theme.text);
    for (std::size_t i = 0; i < bars.bars.size(); ++i) {
        const auto& [label, value] = bars.bars[i];
        const double top = frame.top() + rowHeight * static_cast<double>(i);
        const double length =
            longest > 0 ? std::max(0.0, value) / longest * (frame.width() - labelWidth - valueWidth) : 0;
        const QRectF bar(frame.left() + labelWidth, top + 0.18 * rowHeight, length, 0.64 * rowHeight);
        if (chosen == i) {
            painter.fillRect(QRectF(frame.left(), top, frame.width(), rowHeight), theme.tint(theme.accent, 0.12));
        }
        painter.fillRect(bar, theme.tint(theme.accent, chosen.value_or(i) == i ? 0.85 : 0.3));
        painter.drawText(QRectF(frame.left(), top, labelWidth - 8, rowHeight),
                         Qt::AlignVCenter | Qt::AlignRight | Qt::AlignAbsolute,
                         metrics.elidedText(label, Qt::ElideRight, labelWidth - 9));
        painter.drawText(QRectF(bar.right() + 6, top, valueWidth, rowHeight),
                         Qt::AlignVCenter | Qt::AlignLeft | Qt::AlignAbsolute, showValue(bars.quantity, value, {}));
    }
}

BarsView::BarsView(const Bars& bars, bool canChoose) {
    setFocusPolicy(canChoose ? Qt::StrongFocus : Qt::NoFocus);
    setCursor(canChoose ? Qt::PointingHandCursor : Qt::ArrowCursor);
    setBars(bars);
}

void BarsView::setBars(const Bars& bars) {
    m_bars = bars;
    setAccessibleName(bars.title);
    setMinimumHeight(rowPixels * asCount(bars.bars.size()));
    choose({});
}

void BarsView::choose(std::optional<std::size_t> bar) {
    m_chosen = bar < m_bars.bars.size() && focusPolicy() != Qt::NoFocus ? bar : std::nullopt;
    setAccessibleDescription(m_chosen ? m_bars.bars[*m_chosen].label : QString());
    update();
    emit choiceChanged();
}

void BarsView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintBars(painter, rect(), m_bars, rowPixels, Theme::ofWindow(), font(), m_chosen);
    paintFocus(painter, *this);
}

void BarsView::mousePressEvent(QMouseEvent* event) {
    const auto bar = static_cast<std::size_t>(std::max(0, event->pos().y()) / rowPixels);
    choose(m_chosen == bar ? std::nullopt : std::optional(bar));
}

void BarsView::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
    case Qt::Key_Down: choose(m_chosen ? *m_chosen + 1 : 0); break;
    case Qt::Key_Up: choose(m_chosen.value_or(m_bars.bars.size()) - 1); break;
    case Qt::Key_Escape: choose({}); break;
    default: QWidget::keyPressEvent(event);
    }
}

} // namespace remanence
