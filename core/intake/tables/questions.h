#pragma once

#include "core/base/refusal.h"
#include "core/records/field.h"

namespace remanence::intake {

/// One way to settle a question: in words, and as the verb's options, which the window applies too.
struct Answer {
    QString label;
    /// Each without its hyphens, and with its value.
    std::vector<std::pair<QString, QString>> options;
};

/// What a file leaves open.
struct Question {
    QString text;
    /// The likeliest first.
    std::vector<Answer> answers;
    /// For the command line, where a list of all answers would not serve.
    QString advice;
    /// The first answer is so likely that the window may choose it in advance.
    bool isProposal = false;

    /// With how to answer it on the command line.
    [[nodiscard]] QString sentence() const;
};

/// The questions that keep a file from being read.
class Doubt : public Refusal {
public:
    enum class Topic { DateOrder, Decimal, TimeZone, Columns, Owner, Sheet, Quality, Profile };

    Doubt(Topic about, std::vector<Question> questions);

    Doubt(Topic about, const QString& question, const QString& advice, std::vector<Answer> answers = {})
        : Doubt(about, {{question, std::move(answers), advice}}) {}

    [[nodiscard]] Topic topic() const { return m_topic; }

    [[nodiscard]] const std::vector<Question>& questions() const { return m_questions; }

private:
    Topic m_topic;
    std::vector<Question> m_questions;
};

/// `target` is what stands before the equals sign of `--map`.
Answer mapAnswer(const QString& label, const QString& target, const QString& column);
Answer leaveOutAnswer(const QString& column);
/// One for each unit of the field, with `likeliest` first.
std::vector<Answer> unitAnswers(const Field& field, const QString& owner, const QString& column,
                                const QString& likeliest = {});
/// One for each choice, whose key follows `prefix` as the option's value.
std::vector<Answer> choiceAnswers(const QString& option, const Choices& choices, const QString& prefix = {});

} // namespace remanence::intake
