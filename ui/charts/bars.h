#pragma once

#include "core/findings/findings.h"
#include "ui/base/theme.h"

#include <QWidget>

namespace remanence {

/// One below the other, in rows of `rowHeight`, each with its label and value.
void paintBars(QPainter& painter, const QRectF& frame, const Bars& bars, double rowHeight, const Theme& theme,
               const QFont& font, std::optional<std::size_t> chosen = {});

/// A click or the arrow keys choose a bar; a second click or Escape lets it go.
class BarsView : public QWidget {
    Q_OBJECT

public:
    explicit BarsView(const Bars& bars = {}, bool canChoose = false);

    void setBars(const Bars& bars);

    [[nodiscard]] std::optional<std::size_t> chosen() const { return m_chosen; }

    void choose(std::optional<std::size_t> bar);

signals:
    void choiceChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Bars m_bars;
    std::optional<std::size_t> m_chosen;
};

} // namespace remanence
