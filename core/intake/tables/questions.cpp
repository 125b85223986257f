#include "core/intake/tables/questions.h"

#include "core/intake/cells/units.h"
#include "core/records/kinds.h"

#include <QRegularExpression>

namespace remanence::intake {
namespace {

/// As a shell takes it.
QString shellWord(QString word) {
    static const QRegularExpression plain(R"(^[\w.:+/-]+$)");
    static const QRegularExpression special(R"((["$`\\]))");
    return word.contains(plain) ? word : '"' + word.replace(special, R"(\\1)") + '"';
}

QString sentencesOf(const std::vector<Question>& questions) {
    QStringList lines;
    std::ranges::transform(questions, std::back_inserter(lines), &Question::sentence);
    return lines.join('\n');
}

} // namespace

QString Question::sentence() const {
    if (!advice.isEmpty() || answers.empty()) {
        return (text + ' ' + advice).trimmed();
    }
    QStringList ways;
    for (const Answer& answer : answers) {
        QStringList words;
        for (const auto& [option, value] : answer.options) {
            words << "--" + option << shellWord(value);
        }
        ways << words.join(' ') + " (" + answer.label + ')';
    }
    return text + ' ' + fill(Text::tr("Answer with the option that is right: %1."), ways.join("; "));
}

Doubt::Doubt(Topic about, std::vector<Question> questions)
    : Refusal(sentencesOf(questions)), m_topic(about), m_questions(std::move(questions)) {}

Answer mapAnswer(const QString& label, const QString& target, const QString& column) {
    return {label, {{"map", target + '=' + column}}};
}

Answer leaveOutAnswer(const QString& column) {
    return mapAnswer(Text::tr("leave it out"), "ignore", column);
}

std::vector<Answer> unitAnswers(const Field& field, const QString& owner, const QString& column,
                                const QString& likeliest) {
    const QString target = owner.isEmpty() ? field.key : owner + '/' + field.key;
    QStringList units = unitsFor(field);
    std::ranges::stable_partition(units, [&likeliest](const QString& unit) { return unit == likeliest; });
    std::vector<Answer> answers;
    units.removeIf([&field](const QString& unit) {
        return !channelNamed(field.key) && conversionTo(field, unit)->isOverInterval;
    });
    for (const QString& unit : units) {
        answers.push_back(
            mapAnswer(fill(Text::tr("%1 in %2"), lowerFirst(field.label), unit), target + ':' + unit, column));
    }
    return answers.empty() ? std::vector{mapAnswer(lowerFirst(field.label), target, column)} : answers;
}

std::vector<Answer> choiceAnswers(const QString& option, const Choices& choices, const QString& prefix) {
    std::vector<Answer> answers;
    for (const Choice& choice : choices) {
        answers.push_back({choice.label, {{option, prefix + choice.key}}});
    }
    return answers;
}

} // namespace remanence::intake
