#include "core/intake/sources/stray_quote.h"

#include "core/intake/cells/numbers.h"
#include "core/intake/sources/rows.h"

namespace remanence::intake {
namespace {

using Texts = std::vector<std::string_view>;

Texts split(std::string_view text, char separator) {
    Texts parts;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find(separator, start), text.size());
        parts.push_back(trimmed(text.substr(start, end - start)));
        start = end + 1;
    }
    return parts;
}

/// Each run of digits as 0 and each word as a, so that 2024-05-14 06:00 is 0-0-0 0:0.
std::string shapeOf(std::string_view cell) {
    std::string shape;
    for (char letter : cell.substr(0, 100)) {
        if (isDigit(letter)) {
            letter = '0';
        } else if (static_cast<unsigned char>(letter) >= 'A') {
            letter = 'a';
        }
        if (letter != '"' && !shape.ends_with(letter)) {
            shape += letter;
        }
    }
    return shape;
}

/// The quoted cell may hold separators, so the columns after it are counted from the line's end.
bool areAlike(const Texts& first, const Texts& other, std::size_t columns, std::size_t quotedColumn) {
    if (first.size() < columns || other.size() < columns) {
        return false;
    }
    std::size_t alike = 0;
    std::size_t unlike = 0;
    for (std::size_t column = 0; column < columns; ++column) {
        const auto shapeIn = [&](const Texts& line) {
            return shapeOf(line[column < quotedColumn ? column : line.size() - columns + column]);
        };
        const std::string above = shapeIn(first);
        const std::string below = shapeIn(other);
        if (column == quotedColumn || above.empty() || below.empty()) {
            continue;
        }
        const bool hasDigits = above.find('0') != std::string::npos;
        if (hasDigits && above == below) {
            ++alike;
        } else if (hasDigits != (below.find('0') != std::string::npos) ||
                   above.starts_with('0') != below.starts_with('0')) {
            ++unlike;
        }
    }
    return alike > unlike;
}

bool endsAtItsClosingMark(std::string_view cell) {
    std::size_t at = cell.find('"', 1);
    while (at + 1 < cell.size() && cell[at + 1] == '"') {
        at = std::min(cell.find('"', at + 2), cell.size());
    }
    return at >= cell.size() || trimmed(cell.substr(at + 1)).empty();
}

} // namespace

bool swallowsRows(const Texts& cells, std::size_t quotedColumn, char separator) {
    const std::string_view cell = cells[quotedColumn];
    const std::size_t lineEnd = cell.find_first_of("\r\n");
    if (lineEnd == std::string_view::npos) {
        return false;
    }
    if (!endsAtItsClosingMark(cell)) {
        return true;
    }
    // The comparison for the record's first such cell takes in all its lines.
    const std::string_view before(cells.front().begin(), cell.begin());
    if (before.find_last_of("\r\n") != std::string_view::npos) {
        return false;
    }
    Texts first(cells.begin(), cells.begin() + static_cast<std::ptrdiff_t>(quotedColumn));
    std::ranges::copy(split(cell.substr(0, lineEnd), separator), std::back_inserter(first));
    const std::string_view rest(cell.begin() + lineEnd + 1, cells.back().end());
    return std::ranges::any_of(split(rest, rest.find('\n') == std::string_view::npos ? '\r' : '\n'), [&](auto line) {
        return areAlike(first, split(line, separator), cells.size(), quotedColumn);
    });
}

} // namespace remanence::intake
