#pragma once

#include <QCoreApplication>
#include <QLocale>
#include <QString>
#include <concepts>
#include <string_view>

namespace remanence {

/// The one translation context, so that a phrase is translated once for window, paper and terminal.
class Text {
    Q_DECLARE_TR_FUNCTIONS(Text)
};

inline QString asArgument(const QString& text) {
    return text;
}

inline QString asArgument(std::integral auto count) {
    return QString::number(count);
}

/// Fills %1, %2… in one go: chained `arg` calls would expand a "%2" inside a user's text.
template <typename... Arguments>
QString fill(const QString& pattern, const Arguments&... arguments) {
    return pattern.arg(asArgument(arguments)...);
}

inline QString fromUtf8(std::string_view bytes) {
    return QString::fromUtf8(bytes.data(), static_cast<qsizetype>(bytes.size()));
}

/// For the count of a plural form.
inline int asCount(std::integral auto count) {
    return static_cast<int>(count);
}

/// Cuts text that is quoted in a message or a table cell.
QString shortened(const QString& text, qsizetype mostCharacters = 60);

/// For a label or a sentence that goes inside another. An abbreviation keeps its capitals.
QString lowerFirst(QString text);
QString upperFirst(QString text);

/// "a, b, c and 4 more".
QString listed(const QStringList& items, qsizetype mostItems = 6);

/// "a, b, c (+4)", for a list that is stored and so must read in any language.
QString listedPlainly(const QStringList& items, qsizetype mostItems = 6);

/// Lower case, without accents or punctuation, and with one form of each Persian letter: the form in which names match.
QString normalised(const QString& name);
/// The same without its spaces.
QString squashed(const QString& name);

} // namespace remanence
