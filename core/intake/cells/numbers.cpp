#include "core/intake/cells/numbers.h"

#include "core/base/text.h"

#include <QSet>
#include <algorithm>
#include <charconv>
#include <cmath>

namespace remanence::intake {
namespace {

bool isMark(char letter) {
    return letter == '.' || letter == ',' || letter == ' ' || letter == '\'';
}

/// Without its thousands marks. Groups hold three digits, or two in the Indian way before the last.
std::optional<std::string> ungrouped(std::string_view whole) {
    std::string digits;
    std::size_t inGroup = 0;
    char groupMark = 0;
    for (const char letter : whole) {
        if (isDigit(letter)) {
            digits += letter;
            ++inGroup;
            continue;
        }
        const bool fits = groupMark == 0 ? inGroup >= 1 && inGroup <= 3 && digits.front() != '0'
                                         : letter == groupMark && (inGroup == 3 || (inGroup == 2 && letter == ','));
        if (!fits || !isMark(letter)) {
            return std::nullopt;
        }
        groupMark = letter;
        inGroup = 0;
    }
    return groupMark == 0 || inGroup == 3 ? std::optional(digits) : std::nullopt;
}

std::optional<double> readWithMark(std::string_view digits, char mark) {
    const bool negative = digits.starts_with('-');
    digits.remove_prefix(negative || digits.starts_with('+') ? 1 : 0);
    const std::size_t wholeEnd = std::min({digits.find(mark), digits.find_first_of("eE"), digits.size()});
    auto plain = ungrouped(digits.substr(0, wholeEnd));
    if (!plain) {
        return std::nullopt;
    }
    const std::size_t markAt = plain->size();
    *plain += digits.substr(wholeEnd);
    if (markAt < plain->size() && (*plain)[markAt] == mark) {
        (*plain)[markAt] = '.';
    }
    const auto size = readPlainNumber(*plain);
    return size && negative ? -*size : size;
}

} // namespace

std::string plainDigits(std::string_view text) {
    if (std::ranges::all_of(text, [](char byte) { return (byte & 0x80) == 0; })) {
        return std::string(text);
    }
    QString plain;
    for (const QChar letter : fromUtf8(text)) {
        if (letter.isDigit()) {
            plain += QChar(u'0' + letter.digitValue());
        } else if (letter == u'٫' || letter == u'．') {
            plain += u'.';
        } else if (letter == u'٬' || letter == u'’' || letter.isSpace()) {
            plain += u' ';
        } else if (letter == u'−' || letter == u'–') {
            plain += u'-';
        } else if (letter == u'٪') {
            plain += u'%';
        } else if (letter.category() != QChar::Other_Format) {
            plain += letter;
        }
    }
    return plain.toStdString();
}

std::optional<NumberText> splitNumber(std::string_view cell) {
    std::string text = plainDigits(cell);
    // A spreadsheet's ways of keeping digits as text, and an accountant's minus.
    if (text.starts_with("=\"") && text.ends_with('"') && text.size() > 3) {
        text = text.substr(2, text.size() - 3);
    } else if (text.starts_with('\'')) {
        text.erase(0, 1);
    } else if (text.size() > 1 && text.ends_with('-') && isDigit(text.front())) {
        std::ranges::rotate(text, text.end() - 1);
    } else if (text.starts_with('(') && text.ends_with(')')) {
        text = '-' + text.substr(1, text.size() - 2);
    }
    std::string currency;
    for (const std::string_view symbol : {"$", "€", "£", "₴"}) {
        if (text.starts_with(symbol)) {
            currency = symbol;
            text.erase(0, text.find_first_not_of(' ', symbol.size()));
        }
    }
    std::size_t end = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
    const std::size_t start = end;
    while (isDigit(text[end]) || (isMark(text[end]) && isDigit(text[end + 1]))) {
        ++end;
    }
    if (end == start) {
        return std::nullopt;
    }
    if (text[end] == 'e' || text[end] == 'E') {
        std::size_t exponentEnd = end + (text[end + 1] == '-' || text[end + 1] == '+' ? 2 : 1);
        while (isDigit(text[exponentEnd])) {
            end = ++exponentEnd;
        }
    }
    return NumberText{text.substr(0, end),
                      currency + text.substr(std::min(text.size(), text.find_first_not_of(' ', end)))};
}

std::optional<double> readNumber(std::string_view digits, DecimalMark mark) {
    if (mark != DecimalMark::Either) {
        return readWithMark(digits, mark == DecimalMark::Point ? '.' : ',');
    }
    const auto withPoint = readWithMark(digits, '.');
    const auto withComma = readWithMark(digits, ',');
    if (withPoint && withComma && *withPoint != *withComma) {
        return std::nullopt;
    }
    return withPoint ? withPoint : withComma;
}

std::optional<double> readPlainNumber(std::string_view cell) {
    double number = 0;
    const auto [end, error] = std::from_chars(cell.data(), cell.data() + cell.size(), number);
    // Adding zero turns −0 into 0.
    return error == std::errc() && end == cell.data() + cell.size() && std::isfinite(number)
               ? std::optional(number + 0.0)
               : std::nullopt;
}

bool isMissingMarker(std::string_view cell) {
    static const QSet<QString> markers = [] {
        const QString spellings =
            "|bad|bad input|bad data|bad value|bad quality|i o timeout|io timeout|timeout|no data|no value|no "
            "sample|no result|"
            "n a|na|nan|nat|null|none|nil|missing|invalid|error|err|fail|failed|calc failed|comm fail|comm failure|"
            "not connect|not connected|offline|scan off|shutdown|pt created|configure|intf shut|arc off line|out of "
            "serv|"
            "no good data|no good data for calculation|unit down|bad total|over range|under "
            "range|unknown|undefined|value|ref|div 0|num|name|1 qnan|1 ind|lipsa|eroare|invalida|"
            "н д|немає|немає даних|помилка|нет|нет данных|ошибка|знач|дел 0|ندارد|نامعتبر|خطا";
        QSet<QString> all;
        for (const QString& spelling : spellings.split('|')) {
            all.insert(normalised(spelling));
        }
        return all;
    }();
    // The empty spelling stands for cells of punctuation alone: -, ?, ***, ####.
    // A historian's error, as in "[-11059] No Good Data For Calculation".
    if (cell.starts_with("[-1") && cell.find("] ") < 10) {
        return true;
    }
    return cell.size() < 64 && markers.contains(normalised(fromUtf8(cell)));
}

bool isSentinel(double number, bool outOfRange) {
    if (!outOfRange) {
        return number == -9999 || number == -9999.9 || number == -9999.99;
    }
    const double whole = std::floor(std::abs(number));
    const bool allNines = whole >= 999 && std::floor(std::log10(whole + 1)) == std::log10(whole + 1);
    return allNines || whole == 32'767 || whole == 32'768 || whole == 65'535 || whole >= 1e30;
}

void DecimalClues::observe(std::string_view cell, long long line) {
    // The usual cell can add nothing, having no mark or one that has been seen.
    const auto addsNothing = [this](char letter) {
        return isDigit(letter) || letter == '-' || (letter == '.' && point) || (letter == ',' && comma);
    };
    if ((!point || !comma) && std::ranges::all_of(cell, addsNothing)) {
        return;
    }
    const auto text = splitNumber(cell);
    const auto withPoint = text ? readWithMark(text->digits, '.') : std::nullopt;
    const auto withComma = text ? readWithMark(text->digits, ',') : std::nullopt;
    if (!withPoint || !withComma) {
        // A marker is written the program's way, whatever the numbers around it look like.
        const bool isMarker = isSentinel(withPoint.value_or(withComma.value_or(0)), false);
        point = point || (withPoint && !isMarker);
        comma = comma || (withComma && !isMarker);
    } else if (*withPoint != *withComma) {
        if (doubtfulLine == 0) {
            doubtfulCell = cell;
            doubtfulLine = line;
        }
        largestIfGrouped = std::max({largestIfGrouped, std::abs(*withPoint), std::abs(*withComma)});
    }
}

} // namespace remanence::intake
