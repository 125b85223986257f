#pragma once

#include "core/engines/planning/bands.h"
#include "core/records/field.h"

#include <QColor>
#include <QIcon>
#include <QPalette>

class QLabel;
class QPainter;
class QWidget;

namespace remanence {

enum class Appearance { System, Light, Dark };

/// Sets style, font and palette for the whole application.
void applyAppearance(Appearance appearance);

/// The colours of one surface: the window as it is now, or paper.
struct Theme {
    bool dark;
    QColor surface;
    QColor text;
    QColor mutedText;
    QColor rule;
    QColor accent;

    static Theme ofWindow();
    static Theme ofPaper();

    [[nodiscard]] QColor bandColour(planning::Band band) const;
    /// A colour laid thinly over the surface.
    [[nodiscard]] QColor tint(const QColor& colour, double strength) const;
};

/// In pixels, so that it has the same size on every device that is scaled to 96 dots an inch.
QFont paperFont(int pixels, bool bold = false);

/// Each band has its own shape, so that it reads without colour.
void paintBandMark(QPainter& painter, const QRectF& box, planning::Band band, const Theme& theme);
/// The frame by which a widget that paints itself shows that it has the keyboard.
void paintFocus(QPainter& painter, const QWidget& widget);
QIcon bandIcon(planning::Band band);
std::optional<planning::Band> bandNamed(const QString& key);
/// The band whose colour and shape stand beside this value.
std::optional<planning::Band> markOf(const Field& field, const Value& value);
QIcon calendarIcon();
QIcon applicationIcon();

enum class TextRole { Body, Muted, Heading, Title, Figure };

/// Never takes its text for markup.
QLabel* plainLabel(const QString& text, TextRole role = TextRole::Body);
/// For tool tips, which would.
QString plainToolTip(const QString& text);

} // namespace remanence
