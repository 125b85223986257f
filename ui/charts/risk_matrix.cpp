#include "ui/charts/risk_matrix.h"

#include <QMouseEvent>
#include <QPainter>

namespace remanence {
namespace {

constexpr double footHeight = 34;

double labelWidth() {
    double widest = 80;
    for (const Choice& band : bandChoices()) {
        widest = std::max(widest, QFontMetricsF(paperFont(12)).horizontalAdvance(band.label) + 6);
    }
    return 16 + widest;
}

QRectF cellFrame(const QRectF& frame, const RiskMatrix& matrix, std::size_t band, std::size_t size) {
    const double width = (frame.width() - labelWidth()) / static_cast<double>(matrix.sizes.size());
    const double height = (frame.height() - footHeight) / static_cast<double>(matrix.bands.size());
    return {frame.left() + labelWidth() + width * static_cast<double>(size),
            frame.top() + height * static_cast<double>(band), width - 2, height - 2};
}

} // namespace

void paintRiskMatrix(QPainter& painter, const QRectF& frame, const RiskMatrix& matrix, const Theme& theme,
                     const QFont& font) {
    painter.setFont(font);
    painter.setLayoutDirection(Qt::LeftToRight);
    for (std::size_t band = 0; band < matrix.bands.size(); ++band) {
        const QRectF first = cellFrame(frame, matrix, band, 0);
        paintBandMark(painter, QRectF(frame.left(), first.center().y() - 5, 10, 10), matrix.bands[band], theme);
        painter.setPen(theme.text);
        painter.drawText(QRectF(frame.left() + 16, first.top(), labelWidth() - 16, first.height()), Qt::AlignVCenter,
                         choiceOf(bandChoices(), matrix.bands[band]).label);
        for (std::size_t size = 0; size < matrix.assets[band].size(); ++size) {
            const QRectF cell = cellFrame(frame, matrix, band, size);
            const qsizetype count = matrix.assets[band][size].size();
            const double strength = 0.22 + 0.08 * static_cast<double>(size);
            painter.fillRect(cell, count == 0 ? theme.tint(theme.rule, 0.3)
                                              : theme.tint(theme.bandColour(matrix.bands[band]), strength));
            painter.drawText(cell, Qt::AlignCenter, count == 0 ? QString() : QString::number(count));
        }
    }
    painter.setPen(theme.mutedText);
    for (qsizetype size = 0; size < matrix.sizes.size(); ++size) {
        const QRectF below = cellFrame(frame, matrix, matrix.bands.size(), static_cast<std::size_t>(size));
        painter.drawText(below, Qt::AlignHCenter | Qt::AlignTop, matrix.sizes[size]);
    }
    painter.drawText(frame.adjusted(labelWidth(), 0, 0, 0), Qt::AlignHCenter | Qt::AlignBottom, matrix.caption);
}

RiskMatrixView::RiskMatrixView() {
    setObjectName("riskMatrix");
    setAccessibleName(Text::tr("Risk matrix"));
    setToolTip(Text::tr("Click a cell to list its assets"));
    setMinimumSize(static_cast<int>(labelWidth()) + 204, 140);
    setCursor(Qt::PointingHandCursor);
    setFocusPolicy(Qt::StrongFocus);
}

void RiskMatrixView::setMatrix(const RiskMatrix& matrix) {
    m_matrix = matrix;
    update();
}

void RiskMatrixView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintRiskMatrix(painter, rect(), m_matrix, Theme::ofWindow(), paperFont(12));
    if (hasFocus() && !m_matrix.bands.empty()) {
        painter.setPen(QPen(Theme::ofWindow().accent, 2));
        painter.drawRect(cellFrame(rect(), m_matrix, m_band, m_size));
    }
}

void RiskMatrixView::keyPressEvent(QKeyEvent* event) {
    const auto step = [event](std::size_t& place, std::size_t count, int back, int on) {
        place = (place + count + (event->key() == on ? 1 : 0) - (event->key() == back ? 1 : 0)) % count;
    };
    if (!m_matrix.bands.empty() &&
        (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_Space)) {
        emit cellChosen(m_matrix.assets[m_band][m_size]);
        return;
    }
    if (m_matrix.bands.empty() || event->key() < Qt::Key_Left || event->key() > Qt::Key_Down) {
        QWidget::keyPressEvent(event);
        return;
    }
    step(m_band, m_matrix.bands.size(), Qt::Key_Up, Qt::Key_Down);
    step(m_size, m_matrix.assets.front().size(), Qt::Key_Left, Qt::Key_Right);
    update();
}

void RiskMatrixView::mousePressEvent(QMouseEvent* event) {
    for (std::size_t band = 0; band < m_matrix.bands.size(); ++band) {
        for (std::size_t size = 0; size < m_matrix.assets[band].size(); ++size) {
            if (cellFrame(rect(), m_matrix, band, size).contains(event->position())) {
                update();
                emit cellChosen(m_matrix.assets[m_band = band][m_size = size]);
            }
        }
    }
}

} // namespace remanence
