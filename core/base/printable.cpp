#include "core/base/printable.h"

namespace remanence {
namespace {

bool steers(QChar letter) {
    const char16_t code = letter.unicode();
    const bool isControl = code < 0x20 || (code >= 0x7F && code <= 0x9F) || code == 0x2028 || code == 0x2029;
    const bool setsDirection = code == 0x061C || code == 0x200E || code == 0x200F ||
                               (code >= 0x202A && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    return isControl || setsDirection;
}

QString escaped(const QString& text, QStringView spared) {
    QString shown;
    shown.reserve(text.size());
    for (const QChar letter : text) {
        if (steers(letter) && !spared.contains(letter)) {
            shown += "\\u" + QString::number(letter.unicode(), 16).rightJustified(4, '0');
        } else {
            shown += letter;
        }
    }
    return shown;
}

} // namespace

QString printable(const QString& text) {
    return escaped(text, u"\n\t");
}

QString printableLine(const QString& text) {
    return escaped(text, {});
}

} // namespace remanence
