#pragma once

#include <QWidget>

namespace remanence {

/// Shows a notification of the desktop, which is seen even while the window is hidden.
void notifyDesktop(QWidget* window, const QString& title, const QString& text);

} // namespace remanence
