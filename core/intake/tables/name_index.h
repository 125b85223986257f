#pragma once

#include <QHash>
#include <QStringList>
#include <map>
#include <vector>

namespace remanence::intake {

/// Who bears each name. The names are normalised.
class NameIndex {
public:
    void add(const QString& name, const QString& bearer);
    void remove(const QString& name, const QString& bearer);

    [[nodiscard]] bool contains(const QString& name) const { return m_bearers.contains(name); }

    /// Empty where it has none, or several: a name that stands for two things stands for neither.
    [[nodiscard]] QString bearerOf(const QString& name) const;

private:
    QHash<QString, QStringList> m_bearers;
};

/// Finds the names that a tag's words abbreviate, without a look at all of them.
class WordIndex {
public:
    void add(const QString& name, const QString& bearer);
    /// Those whose name holds or continues each of the words, by how many of its words are left over.
    [[nodiscard]] std::multimap<qsizetype, QString> bearersFitting(const QStringList& tag) const;

private:
    struct Entry {
        QString bearer;
        QStringList words;
    };

    [[nodiscard]] std::vector<std::size_t> entriesWith(const QString& wanted) const;

    std::vector<Entry> m_entries;
    std::map<QString, std::vector<std::size_t>> m_byWord;
};

} // namespace remanence::intake
