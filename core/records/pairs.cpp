#include "core/records/pairs.h"

#include <QRegularExpression>
#include <algorithm>

namespace remanence {

std::optional<NumberPairs> numberPairs(const QString& text) {
    // A comma may be a decimal mark, but not before three digits, where it may group thousands.
    static const QRegularExpression pair(R"(^\s*(\d{1,9}(?:\.\d+|,\d\d?)?)\s*:\s*(\d{1,9}(?:\.\d+|,\d\d?)?)\s*$)");
    NumberPairs pairs;
    for (const QString& part : text.trimmed().split(';', Qt::SkipEmptyParts)) {
        const auto match = pair.match(part);
        if (!match.hasMatch()) {
            return std::nullopt;
        }
        pairs.emplace_back(match.captured(1).replace(',', '.').toDouble(),
                           match.captured(2).replace(',', '.').toDouble());
    }
    std::ranges::sort(pairs);
    return pairs;
}

} // namespace remanence
