#pragma once

#include <QString>

class QWidget;

namespace remanence {

/// A page of the manual that is built in, such as `window.md#charts-and-tables`.
void showManual(QWidget* parent, const QString& page);
QString manualPageOfStudy(const QString& study);
void showAbout(QWidget* parent);

} // namespace remanence
