#pragma once

#include <QString>

namespace remanence {

/// For a terminal or a log. A character that would steer it, or reorder what it shows, is spelt as in JSON: \u001b.
/// Line feeds and tabs stay.
QString printable(const QString& text);
/// The same within one line.
QString printableLine(const QString& text);

} // namespace remanence
