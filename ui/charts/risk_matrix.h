#pragma once

#include "core/studies/fleet_overview.h"
#include "ui/base/theme.h"

#include <QWidget>

namespace remanence {

// The picture of assets by band and by consequence, for screen and paper.

void paintRiskMatrix(QPainter& painter, const QRectF& frame, const RiskMatrix& matrix, const Theme& theme,
                     const QFont& font);

class RiskMatrixView : public QWidget {
    Q_OBJECT

public:
    RiskMatrixView();

    void setMatrix(const RiskMatrix& matrix);

signals:
    void cellChosen(const QStringList& assets);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

    void keyPressEvent(QKeyEvent* event) override;

private:
    RiskMatrix m_matrix;
    /// The cell that the keyboard is on.
    std::size_t m_band = 0;
    std::size_t m_size = 0;
};

} // namespace remanence
