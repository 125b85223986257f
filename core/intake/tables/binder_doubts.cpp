#include "core/intake/tables/scheme.h"
#include "core/intake/tables/unread_columns.h"

namespace remanence::intake {
namespace {

/// The unit that makes the first cell a plausible share of the rating comes first.
Question unitQuestion(const Signal& signal, const QString& file, const QString& example, const Record& nameplate) {
    const Binding& binding = signal.binding;
    const bool isTooLarge = std::abs(example.toDouble()) > 5 * nameplate.number(key::ratedMva).value_or(100);
    const QString likeliest = isTooLarge ? QString(signal.field->unit).replace('M', 'k') : QString();
    auto answers = unitAnswers(*signal.field, binding.owner.name, binding.column, likeliest);
    // A plain "power" may be either.
    if (channelNamed(signal.field->key) == Channel::PowerMva && !signal.isByKey) {
        const auto active =
            unitAnswers(channelField(Channel::PowerMw), binding.owner.name, binding.column, isTooLarge ? "kW" : "MW");
        answers.insert(answers.begin() + 1, active.begin(), active.begin() + 2);
    }
    answers.push_back(leaveOutAnswer(binding.column));
    return {binding.unit.isEmpty() ? fill(Text::tr("%1: column “%2” does not give its unit. It holds: %3."), file,
                                          binding.column, shortened(example))
                                   : fill(Text::tr("%1: column “%2” is in %3, which is not a unit of %4."), file,
                                          binding.column, binding.unit, binding.field),
            answers};
}

} // namespace

void Binder::dropContacts(const std::function<bool(int column, const std::string& tag)>& isBinary) {
    for (auto& [target, choices] : m_choices) {
        std::erase_if(choices, [&](const Choice& choice) {
            const Signal& signal = choice.signal;
            if (!QStringList{"hot_spot_c", "top_oil_c"}.contains(signal.field->key) || choice.strength > BySynonym ||
                !isBinary(signal.column, choice.tag)) {
                return false;
            }
            m_reading->notes.push_back(
                {"contact_column",
                 fill(Text::tr("“%1” holds only 0 and 1, so it is an alarm contact and not a temperature."),
                      signal.binding.column)});
            m_reading->bindings[choice.inReading] = {signal.binding.column};
            return true;
        });
    }
    std::erase_if(m_choices, [](const auto& each) { return each.second.empty(); });
}

void Binder::passOver(Scheme& scheme, const Choice& choice) {
    const Binding& binding = choice.signal.binding;
    Question question{
        fill(Text::tr("Column “%1” may be %2, but is not used: its unit is in doubt, or another column fits as well."),
             binding.column, lowerFirst(choice.signal.field->label)),
        unitAnswers(*choice.signal.field, binding.owner.name, binding.column, binding.unit)};
    question.answers.push_back(leaveOutAnswer(binding.column));
    m_reading->offers.push_back(question);
    m_reading->notes.push_back({"column_in_doubt", question.sentence()});
    keepAsExtra(scheme, choice.signal.column, choice.inReading);
}

void Binder::settle(Scheme& scheme, std::vector<Choice>& choices, bool othersAreSure) {
    std::ranges::stable_sort(choices, std::greater(), &Choice::strength);
    const Choice& best = choices.front();
    const Binding& binding = best.signal.binding;
    const bool role = isRole(*m_kind, binding.field);
    const bool used =
        !role || std::ranges::any_of(scheme.roles, [&](const auto& each) { return each.second == best.signal.column; });
    const Field& field = *best.signal.field;
    // Of two columns of remarks, the second is kept as an attribute.
    const bool keepsBoth = field.key == key::remark && m_kind->extras == key::attributes;
    const bool tied = used && !keepsBoth && choices.size() > 1 && choices[1].strength == best.strength;
    const bool hasUnit = best.signal.form.conversion || conversionTo(field, binding.unit);
    const bool isDispensable = best.signal.isGuess && !role && !field.required && field.link != Link::Asset;
    if (isDispensable && othersAreSure && (tied || !hasUnit)) {
        std::ranges::for_each(choices, [&](const Choice& choice) { passOver(scheme, choice); });
        return;
    }
    if (tied) {
        std::vector<Answer> answers;
        for (const Choice& choice : choices) {
            const QString owner = binding.owner.name.isEmpty() ? QString() : binding.owner.name + '/';
            const bool isNamedAlike = scheme.layout.headers.count(choice.signal.binding.column) > 1;
            answers.push_back(
                mapAnswer(choice.signal.binding.column, owner + binding.field,
                          isNamedAlike ? fill("#%1", choice.signal.column + 1) : choice.signal.binding.column));
        }
        m_questions.push_back({fill(Text::tr("%1: both “%2” and “%3” could be %4."), m_reading->name, binding.column,
                                    choices[1].signal.binding.column, binding.field),
                               answers});
    } else if (!hasUnit) {
        m_questions.push_back(unitQuestion(
            best.signal, m_reading->name, m_reading->examples.value(static_cast<qsizetype>(best.inReading)),
            m_directory->nameplate(binding.owner.name.isEmpty() ? scheme.owner.name : binding.owner.name)));
    }
    if (!role) {
        if (!best.tag.empty()) {
            scheme.tags[best.tag] = scheme.bound.size();
        }
        scheme.bound.push_back(best.signal);
    }
    for (std::size_t i = used ? 1 : 0; i < choices.size() && !tied; ++i) {
        m_reading->bindings[choices[i].inReading] = {choices[i].signal.binding.column};
        if (m_kind->extras == key::attributes && choices[i].tag.empty()) {
            keepAsExtra(scheme, choices[i].signal.column, choices[i].inReading);
        }
    }
}

void Binder::reportAbsentColumns() {
    QStringList absent;
    for (const Binding& binding : m_wanted) {
        if (binding.field.isEmpty()) {
            continue;
        }
        if (!binding.optional) {
            QStringList names;
            std::ranges::transform(m_reading->bindings, std::back_inserter(names), &Binding::column);
            throw Refusal(fill(Text::tr("%1, line %2: there is no column “%3”. It has: %4."), m_reading->name,
                               m_reading->headerLine, binding.column, listed(names, 20)));
        }
        absent << binding.column;
    }
    if (!absent.isEmpty()) {
        m_reading->notes.push_back(
            {"absent_columns", fill(Text::tr("Expected, but not in this file: %1."), listed(absent, 12))});
    }
}

void Binder::finish(Scheme& scheme) {
    const bool anyIsSure = std::ranges::any_of(m_choices, [this](const auto& each) {
        return isMeasurement(*m_kind, each.first.second) &&
               std::ranges::max(each.second, {}, &Choice::strength).strength >= BySynonym;
    });
    for (auto& [target, choices] : m_choices) {
        settle(scheme, choices, anyIsSure && m_kind != &dielectricKind());
    }
    reportAbsentColumns();
    if (!m_proposals.empty()) {
        const Question owners = ownersQuestion(m_proposals, *m_directory, m_reading->name);
        if (scheme.bound.empty()) {
            m_questions.push_back(owners);
        } else {
            m_reading->offers.push_back(owners);
            m_reading->notes.push_back({"proposed_owners", owners.sentence()});
        }
    }
    if (!m_questions.empty()) {
        throw Doubt(Doubt::Topic::Columns, m_questions);
    }
    checkCompleteness(scheme, *m_matcher, *m_reading);
}

} // namespace remanence::intake
