#include "core/intake/cells/detection_limit.h"

namespace remanence::intake {

std::string_view withoutLessThan(std::string_view cell) {
    if (cell.empty() || isDigit(cell.front())) {
        return cell;
    }
    for (const std::string_view sign : {"<=", "<", "≤", "＜", "&lt;"}) {
        if (cell.starts_with(sign)) {
            return trimmed(cell.substr(sign.size()));
        }
    }
    return cell;
}

std::optional<double> readDetectionLimit(const Field& field, std::string_view cell, const NumberForm& form) {
    if (!field.hasDetectionLimit || cell.empty() || isDigit(cell.front())) {
        return std::nullopt;
    }
    static const QStringList words = [] {
        QStringList all =
            QString(
                "nd|not detected|none detected|non detect|bdl|lod|loq|dl|mdl|nil|trace|traces|nedetectat|nedetectabil|"
                "urme|не виявлено|відс|відсутній|сліди|не обнаружено|не обн|отс|отсутствует|следы|ناچیز")
                .split('|');
        std::ranges::transform(all, all.begin(), squashed);
        return all;
    }();
    const std::string_view limit = withoutLessThan(cell);
    if (words.contains(squashed(fromUtf8(limit)))) {
        return 0;
    }
    return limit.size() < cell.size() ? std::optional(readQuantity(field, {limit}, form).value_or(0)) : std::nullopt;
}

} // namespace remanence::intake
