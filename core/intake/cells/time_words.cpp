#include "core/intake/cells/time_words.h"

#include "core/base/text.h"

#include <QCalendar>
#include <QHash>

namespace remanence::intake {
namespace {

QHash<QString, TimeWord> allWords() {
    QHash<QString, TimeWord> words;
    const auto add = [&words](const QString& spellings, TimeWord word) {
        for (const QString& spelling : spellings.split('|')) {
            words.insert(normalised(spelling), word);
        }
    };
    add("st|nd|rd|th|at|of|р|г|року|года|ساعت", {TimeWord::Filler});
    const std::array locales{QLocale(QLocale::Romanian), QLocale(QLocale::Ukrainian), QLocale(QLocale::Russian),
                             QLocale::c()};
    for (const QLocale& locale : locales) {
        for (int day = 1; day <= 7; ++day) {
            add(locale.dayName(day) + '|' + locale.dayName(day, QLocale::ShortFormat), {TimeWord::Filler});
        }
    }
    // After the days, because Romanian "mar" is Tuesday as well as March.
    for (int month = 1; month <= 12; ++month) {
        for (const QLocale& locale : locales) {
            add(QStringList{locale.monthName(month), locale.monthName(month).left(3), locale.standaloneMonthName(month),
                            locale.monthName(month, QLocale::ShortFormat),
                            locale.standaloneMonthName(month, QLocale::ShortFormat)}
                    .join('|'),
                {TimeWord::Month, month});
        }
        add(QCalendar(QCalendar::System::Jalali).standaloneMonthName(QLocale(QLocale::Persian), month),
            {TimeWord::Month, month});
    }
    add("am", {TimeWord::Morning});
    add("pm", {TimeWord::Afternoon});
    add("z|utc|gmt", {TimeWord::Utc});
    add("t", {TimeWord::IsoSeparator});
    words.remove({});
    return words;
}

} // namespace

TimeWord timeWord(std::string_view word) {
    static const QHash<QString, TimeWord> words = allWords();
    const QString text = fromUtf8(word);
    const auto found = words.constFind(text.toLower());
    return found != words.constEnd() ? *found : words.value(normalised(text));
}

} // namespace remanence::intake
