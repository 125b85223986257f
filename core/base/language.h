#pragma once

#include "core/base/text.h"

#include <QLocale>
#include <vector>

namespace remanence {

// The language that the program speaks, and the direction in which it is written.

struct Language {
    QString code;
    /// In that language.
    QString name;
};

/// English comes first.
const std::vector<Language>& languages();
/// By its code, such as `ro` or `uk_UA`; null where there is no such translation.
const Language* findLanguage(const QString& code);

/// Once, before any label is asked for, since labels are kept for good.
void installLanguage(const QString& code);
/// For the names of months, and the direction of writing. Numbers go by the default locale.
QLocale languageLocale();
/// In text from right to left, keeps a signed number or a quantity such as "−5 °C" in its own order.
QString leftToRight(const QString& text);
/// "a  ·  b  ·  c", in the direction of writing whatever script each part is in.
QString dotted(const QStringList& parts);
/// The English that a label was translated from, if it was. Two labels may share a translation.
QStringList englishOf(const QString& label);

/// While it lives, this thread's text and numbers are English. No label may be first asked for meanwhile.
class InEnglish {
public:
    InEnglish();
    ~InEnglish();
    InEnglish(const InEnglish&) = delete;
    InEnglish& operator=(const InEnglish&) = delete;

    static bool holds();

private:
    bool m_heldBefore;
};

} // namespace remanence
