#include "ui/charts/bars.h"

#include "core/records/display.h"
#include "core/records/kinds.h"

#include <QKeyEvent>
#include <QPainter>

namespace remanence {
namespace {

constexpr int rowPixels = 26;

/// The worst first, each with its mark and count where there is room, so that it reads without colour.
void paintBands(QPainter& painter, QRectF rest, const Bars::Bar& bar, const Theme& theme) {
    const double widthOfOne = rest.width() / bar.value;
    const double mark = 0.55 * rest.height();
    for (const char* key : {"critical", "poor", "fair", "good", "unknown"}) {
        const double count = bar.byBand.number(key).value_or(0);
        const QRectF part(rest.topLeft(), QSizeF(std::max(0.0, count * widthOfOne - 1), rest.height()));
        const planning::Band band = *bandNamed(key);
        const QString number = showNumber(count);
        painter.fillRect(part, theme.tint(theme.bandColour(band), part.width() > mark + 2 ? 0.3 : 1));
        if (part.width() > mark + 2) {
            paintBandMark(
                painter,
                {part.left() + std::min(3.0, (part.width() - mark) / 2), part.center().y() - mark / 2, mark, mark},
                band, theme);
        }
        if (part.width() > mark + 8 + QFontMetricsF(painter.font()).horizontalAdvance(number)) {
            painter.drawText(part.adjusted(mark + 6, 0, 0, 0), Qt::AlignVCenter | Qt::AlignLeft | Qt::AlignAbsolute,
                             number);
        }
        rest.translate(count * widthOfOne, 0);
    }
}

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
        const auto& [label, value, byBand] = bars.bars[i];
        const double top = frame.top() + rowHeight * static_cast<double>(i);
        const double length =
            longest > 0 ? std::max(0.0, value) / longest * (frame.width() - labelWidth - valueWidth) : 0;
        const QRectF bar(frame.left() + labelWidth, top + 0.18 * rowHeight, length, 0.64 * rowHeight);
        if (chosen == i) {
            painter.fillRect(QRectF(frame.left(), top, frame.width(), rowHeight), theme.tint(theme.accent, 0.12));
        }
        if (byBand.empty()) {
            painter.fillRect(bar, theme.tint(theme.accent, chosen.value_or(i) == i ? 0.85 : 0.3));
        } else {
            paintBands(painter, bar.adjusted(0, -1, 0, 1), bars.bars[i], theme);
        }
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
