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

bool isNumber(const QString& word) {
    return std::ranges::all_of(word, [](QChar letter) { return letter.isDigit(); });
}

/// Whether the words fall into names of this choice, and numbers that name no other.
bool spell(const QStringList& words, const Choice& choice, const QHash<QString, const Choice*>& byName) {
    QList<bool> isReached(words.size() + 1);
    isReached[0] = true;
    for (qsizetype start = 0; start < words.size(); ++start) {
        QString name;
        for (qsizetype end = start; isReached[start] && end < words.size(); ++end) {
            name += words[end];
            if (byName.value(name) == &choice || (isNumber(name) && !byName.contains(name))) {
                isReached[end + 1] = true;
            }
        }
    }
    return isReached.back();
}

} // namespace

const Choice* choiceOfPhrase(const Field& field, const QString& cell) {
    const QStringList words = normalised(cell.left(longestPhrase)).split(' ');
    if (cell.size() > longestPhrase || std::ranges::all_of(words, isNumber)) {
        return nullptr;
    }
    const auto byName = choicesByName(field);
    const auto isSpelt = [&](const Choice& choice) { return spell(words, choice, byName); };
    if (std::ranges::count_if(field.choices, isSpelt) != 1) {
        return nullptr;
    }
    return &*std::ranges::find_if(field.choices, isSpelt);
}

bool resemblesChoice(const Field& field, const QString& cell) {
    constexpr qsizetype shortestMistyped = 4;
    const QString word = squashed(cell.left(longestPhrase));
    const auto isNear = [&word](const QString& name) {
        return name == word || (name.size() >= shortestMistyped && lettersApart(name, word) <= 1);
    };
    return choiceOfPhrase(field, cell) != nullptr || std::ranges::any_of(choicesByName(field).keys(), isNear);
}

int lettersApart(const QString& one, const QString& other) {
    const qsizetype width = other.size() + 1;
    QList<int> apart((one.size() + 1) * width);
    const auto at = [&apart, width](qsizetype i, qsizetype j) -> int& { return apart[i * width + j]; };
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
