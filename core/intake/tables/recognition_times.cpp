#include "core/intake/cells/cells.h"
#include "core/intake/tables/recogniser.h"

#include <QRegularExpression>

namespace remanence::intake {
namespace {

bool isDateAlone(const QString& cell) {
    const auto time = splitTime(cell.toStdString());
    return isPlainlyTime(cell) && time && time->clock.value_or(Duration{}) == Duration{};
}

} // namespace

bool isClock(const QString& cell) {
    static const QRegularExpression clock(R"(^\d\d?[:.]\d\d(:\d\d?(\.\d+)?)? *([ap]\.?m\.?)?$|^\d\d?:\d\d?:\d\d?$)",
                                          QRegularExpression::CaseInsensitiveOption);
    return fromUtf8(clockText(cell.toStdString())).contains(clock);
}

/// A day's number, or a clock, beside a column that holds the whole time.
void Recogniser::dropPartsOfTime() {
    const auto isWhole = [](const QString& cell) {
        return isPlainlyTime(cell) && splitTime(cell.toStdString()).value_or(TimeText()).clock;
    };
    const auto isOpen = [this](int column) { return !m_columns[column].isMapped; };
    const int date = m_columns.find(key::date);
    const bool hasWhole =
        !where([&](int column) { return m_columns[column].is(key::time) && holds(column, isWhole); }).empty();
    if (!hasWhole || (date >= 0 && !holds(date, [](const QString& cell) { return cell.size() <= 2; }))) {
        return;
    }
    for (const int column : where(isOpen)) {
        if (column == date || (m_columns[column].is(key::time) && holds(column, isClock))) {
            m_columns[column] = {.isSpent = true};
        }
    }
}

/// By the words of a header such as dateServiceOut. An estimate is neither.
void Recogniser::findStartAndEnd() {
    static const QRegularExpression camelHump("(?<=[a-z])(?=[A-Z])");
    static const QRegularExpression estimate(R"(\b(est|estimated|eta|etr|expected|planned|updated|reported)\b)");
    static const QRegularExpression start(R"(\b(start|started|begin|began|off|out|trip|tripped|occurred)\b)");
    static const QRegularExpression end(R"(\b(end|ended|restor\w+|finish\w*|back|returned)\b)");
    for (const auto& [key, words] : {std::pair(key::end, &end), {key::start, &start}}) {
        const auto found = where([&, pattern = words](int column) {
            const QString name = normalised(QString(m_layout->headers[column]).replace(camelHump, " "));
            return m_columns[column].isFree() && name.contains(*pattern) && !name.contains(estimate) &&
                   holds(column, isPlainlyTime);
        });
        if (found.size() == 1 && m_columns.find(key) < 0) {
            guess(found.front(), key);
        }
    }
}

void Recogniser::findTime() {
    const auto holdsTimes = [this](int column) { return holds(column, isPlainlyTime); };
    dropPartsOfTime();
    int time = m_columns.find(key::time);
    const int date = m_columns.find(key::date);
    if (time >= 0 && date >= 0 && m_columns[time].guessRank > 0 && holdsTimes(time)) {
        // "Date tested" does not join "Sample date", but "Date sampled" goes before a plain "Date".
        const bool isOfSample =
            m_layout->headers[time].contains("sampl", Qt::CaseInsensitive) && !m_columns[date].isMapped;
        for (const int column :
             where([&](int each) { return m_columns[each].is(isOfSample ? key::date : key::time); })) {
            m_columns[column] = {};
        }
        return;
    }
    const auto free = where([&](int column) {
        return (m_columns[column].isFree() || m_columns[column].is(key::time)) && !m_columns[column].isMapped &&
               holdsTimes(column);
    });
    const bool lacksDate = date < 0 && (time < 0 || holds(time, isClock));
    if (lacksDate && free.size() == 1) {
        guess(free.front(), time < 0 ? key::time : key::date);
        time = m_columns.find(key::time);
    } else if (m_kind == &seriesKind() && date < 0 && free.size() == 2 && isInterval(free[0], free[1])) {
        m_columns[free[0]] = {.isSpent = true};
        guess(free[1], key::time);
        return;
    }
    // A clock beside a date belongs to it, whatever it is called.
    const int alone = time < 0 ? date : time;
    if ((time < 0 || date < 0) && alone >= 0 && alone + 1 < m_examined && m_columns[alone + 1].isFree() &&
        m_kind == &seriesKind() && holds(alone, isDateAlone) &&
        holds(alone + 1, [](const QString& cell) { return cell.contains(':') && isClock(cell); })) {
        m_columns[alone].field = findField(m_matcher->fields(), key::date);
        guess(alone + 1, key::time);
    }
}

bool Recogniser::isInterval(int first, int second) const {
    static const QRegularExpression from(R"(\b(from|start|begin|von|de la)\b)");
    static const QRegularExpression to(R"(\b(to|end|until|bis|pana la)\b)");
    return normalised(m_layout->headers[first]).contains(from) && normalised(m_layout->headers[second]).contains(to);
}

/// Any date joins its clock. An end that is a clock alone takes the start's date.
void Recogniser::pairDatesAndClocks() {
    int startDate = -1;
    for (const Key key : {key::start, key::end}) {
        const auto dates = where([&](int column) { return m_columns[column].is(key) && holds(column, isDateAlone); });
        auto clocks = where([&](int column) { return m_columns[column].is(key) && holds(column, isClock); });
        int date = dates.empty()
                       ? -1
                       : std::ranges::min(dates, {}, [this](int column) { return m_columns[column].guessRank; });
        if (const int beside = date + 1; date >= 0 && beside < m_examined &&
                                         (m_columns[beside].isFree() || m_columns[beside].guessRank > 0) &&
                                         (clocks.empty() || m_columns[clocks.front()].guessRank > 0) &&
                                         holds(beside, isClock) && m_layout->samplesOf(beside).join("").contains(':')) {
            clocks = {beside};
        }
        if (clocks.empty()) {
            continue;
        }
        const int clock = clocks.front();
        if (date < 0 && clock > 0 && (m_columns[clock - 1].isFree() || m_columns[clock - 1].guessRank > 0) &&
            holds(clock - 1, isDateAlone)) {
            date = clock - 1;
        }
        const int kept = date >= 0 && m_columns[date].is(key) && !m_columns[clock].isMapped ? date : clock;
        if (date >= 0) {
            m_columns[kept].guessRank = m_columns[clock].is(key)
                                            ? std::min(m_columns[kept].guessRank, m_columns[clock].guessRank)
                                            : m_columns[kept].guessRank;
            m_columns[date + clock - kept] = {.isSpent = true};
        }
        startDate = date >= 0 ? date : startDate;
        m_columns[kept].dateColumn = startDate;
        m_columns[kept].clockColumn = clock;
    }
    const auto free = where([this](int column) { return m_columns[column].isFree() && holds(column, isPlainlyTime); });
    if (m_columns.find(key::start) < 0 && free.size() == 1) {
        guess(free.front(), key::start);
        pairDatesAndClocks();
    }
}

} // namespace remanence::intake
