#include "core/intake/tables/name_index.h"

#include "core/base/text.h"

#include <set>

namespace remanence::intake {
namespace {

bool mayBeShort(const QString& word) {
    return word.size() >= 3 && std::ranges::all_of(word, [](QChar letter) { return letter.isLetter(); });
}

/// Empty where a word of the tag is none of the name's, nor starts one.
std::optional<qsizetype> wordsLeftOver(const QStringList& tag, QStringList words) {
    for (const QString& wanted : tag) {
        const bool isShort = mayBeShort(wanted);
        if (words.removeIf([&](const QString& word) { return isShort ? word.startsWith(wanted) : word == wanted; }) ==
            0) {
            return std::nullopt;
        }
    }
    return words.size();
}

} // namespace

void NameIndex::add(const QString& name, const QString& bearer) {
    if (name.isEmpty()) {
        return;
    }
    // One asset's names come together, and two of them may be the same.
    if (QStringList& bearers = m_bearers[name]; !bearers.endsWith(bearer)) {
        bearers << bearer;
    }
}

void NameIndex::remove(const QString& name, const QString& bearer) {
    const auto bearers = m_bearers.find(name);
    if (bearers != m_bearers.end() && bearers->removeOne(bearer) && bearers->isEmpty()) {
        m_bearers.erase(bearers);
    }
}

QString NameIndex::bearerOf(const QString& name) const {
    const QStringList bearers = m_bearers.value(name);
    return bearers.size() == 1 ? bearers.front() : QString();
}

void WordIndex::add(const QString& name, const QString& bearer) {
    QStringList words = normalised(name).split(' ');
    words.removeDuplicates();
    for (const QString& word : std::as_const(words)) {
        m_byWord[word].push_back(m_entries.size());
    }
    m_entries.push_back({bearer, words});
}

std::vector<std::size_t> WordIndex::entriesWith(const QString& wanted) const {
    const bool isShort = mayBeShort(wanted);
    std::vector<std::size_t> entries;
    for (auto word = m_byWord.lower_bound(wanted); word != m_byWord.end(); ++word) {
        if (isShort ? !word->first.startsWith(wanted) : word->first != wanted) {
            break;
        }
        entries.insert(entries.end(), word->second.begin(), word->second.end());
    }
    return entries;
}

std::multimap<qsizetype, QString> WordIndex::bearersFitting(const QStringList& tag) const {
    std::optional<std::vector<std::size_t>> fewest;
    for (const QString& wanted : tag) {
        if (std::vector<std::size_t> entries = entriesWith(wanted); !fewest || entries.size() < fewest->size()) {
            fewest = std::move(entries);
        }
    }
    std::multimap<qsizetype, QString> fitting;
    if (fewest) {
        for (const std::size_t entry : std::set(fewest->begin(), fewest->end())) {
            if (const auto left = wordsLeftOver(tag, m_entries[entry].words)) {
                fitting.emplace(*left, m_entries[entry].bearer);
            }
        }
    }
    return fitting;
}

} // namespace remanence::intake
