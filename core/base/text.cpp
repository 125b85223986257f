#include "core/base/text.h"

namespace remanence {

QString shortened(const QString& text, qsizetype mostCharacters) {
    return text.size() <= mostCharacters ? text : text.left(mostCharacters - 1) + u'…';
}

QString listed(const QStringList& items, qsizetype mostItems) {
    const QString shown = items.first(std::min(items.size(), mostItems)).join(Text::tr(", "));
    return items.size() <= mostItems ? shown : fill(Text::tr("%1 and %2 more"), shown, items.size() - mostItems);
}

QString listedPlainly(const QStringList& items, qsizetype mostItems) {
    return items.mid(0, mostItems).join(", ") +
           (items.size() > mostItems ? fill(" (+%1)", items.size() - mostItems) : QString());
}

QString lowerFirst(QString text) {
    return text.size() > 1 && text[1].isUpper() ? text : text.replace(0, 1, text.left(1).toLower());
}

QString upperFirst(QString text) {
    return text.replace(0, 1, text.left(1).toUpper());
}

QString normalised(const QString& name) {
    // Most names are ASCII, which needs none of Unicode's tables.
    if (std::ranges::all_of(name, [](QChar letter) { return letter.unicode() < 128; })) {
        QString plain = name.toLower();
        for (QChar& letter : plain) {
            if (!letter.isLetterOrNumber() && letter != u'%') {
                letter = u' ';
            }
        }
        return std::move(plain).simplified();
    }
    QString plain;
    plain.reserve(name.size());
    for (const QChar letter : name.normalized(QString::NormalizationForm_KD).toCaseFolded()) {
        if (letter == u'ي' || letter == u'ى') {
            plain += u'ی';
        } else if (letter == u'ك') {
            plain += u'ک';
        } else if (letter.isDigit()) {
            plain += QChar(u'0' + letter.digitValue());
        } else if (letter.isLetter() || letter == u'%') {
            plain += letter;
        } else if (!letter.isMark()) {
            plain += u' ';
        }
    }
    return plain.simplified();
}

QString squashed(const QString& name) {
    return normalised(name).remove(' ');
}

} // namespace remanence
