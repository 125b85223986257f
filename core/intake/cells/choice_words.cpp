#include "core/intake/cells/choice_words.h"

#include "core/base/language.h"
#include "core/base/text.h"

namespace remanence::intake {
namespace {

constexpr qsizetype longestPhrase = 100;

QHash<QString, const Choice*> choicesByName(const Field& field) {
    QHash<QString, const Choice*> byName;
    for (const Choice& choice : field.choices) {
        for (const QString& name : choice.synonyms.split('|', Qt::SkipEmptyParts) +
                                       QStringList{choice.key, choice.label} + englishOf(choice.label)) {
            byName.insert(squashed(name), &choice);
        }
    }
    return byName;
}

} // namespace

const Choice* choiceOfPhrase(const Field& field, const QString& cell) {
    if (cell.size() > longestPhrase) {
        return nullptr;
    }
    const auto byName = choicesByName(field);
    const Choice* found = nullptr;
    for (QStringList words = normalised(cell).split(' '); !words.isEmpty();) {
        qsizetype length = words.size();
        while (length > 1 && !byName.contains(words.first(length).join(QString()))) {
            --length;
        }
        const Choice* named = byName.value(words.first(length).join(QString()));
        const bool isNumber = std::ranges::all_of(words.front(), [](QChar letter) { return letter.isDigit(); });
        if (named != nullptr && (found == nullptr || found == named)) {
            found = named;
        } else if (named != nullptr || !isNumber) {
            return nullptr;
        }
        words.remove(0, length);
    }
    return found;
}

bool resemblesChoice(const Field& field, const QString& cell) {
    constexpr qsizetype shortestMistyped = 4;
    const QString word = squashed(cell.left(longestPhrase));
    const auto isNear = [&word](const QString& name) {
        return name.size() >= shortestMistyped && lettersApart(name, word) <= 1;
    };
    return choiceOfPhrase(field, cell) != nullptr || std::ranges::any_of(choicesByName(field).keys(), isNear);
}

int lettersApart(const QString& one, const QString& other) {
    std::vector<std::vector<int>> apart(static_cast<std::size_t>(one.size() + 1),
                                        std::vector<int>(static_cast<std::size_t>(other.size() + 1)));
    const auto at = [&apart](qsizetype i, qsizetype j) -> int& {
        return apart[static_cast<std::size_t>(i)][static_cast<std::size_t>(j)];
    };
    for (qsizetype i = 0; i <= one.size(); ++i) {
        for (qsizetype j = 0; j <= other.size(); ++j) {
            if (i == 0 || j == 0) {
                at(i, j) = asCount(i + j);
                continue;
            }
            at(i, j) =
                std::min({at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + (one[i - 1] == other[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1]) {
                at(i, j) = std::min(at(i, j), at(i - 2, j - 2) + 1);
            }
        }
    }
    return at(one.size(), other.size());
}

} // namespace remanence::intake
