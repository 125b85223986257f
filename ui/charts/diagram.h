#pragma once

#include "core/findings/findings.h"
#include "ui/base/theme.h"

#include <QWidget>

namespace remanence {

/// Side by side, each under its title, with one legend below.
void paintDiagrams(QPainter& painter, const QRectF& frame, const std::vector<Diagram>& diagrams, const Theme& theme,
                   int fontPixels);

/// Its context menu copies it, or saves it as a picture.
class DiagramView : public QWidget {
    Q_OBJECT

public:
    explicit DiagramView(std::vector<Diagram> diagrams);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<Diagram> m_diagrams;
};

} // namespace remanence
