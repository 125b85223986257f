#include "core/intake/tables/field_names.h"
#include "core/intake/tables/reshaping.h"
#include "core/intake/tables/scheme.h"
#include "core/intake/tables/unread_columns.h"

namespace remanence::intake {
namespace {

/// A guess is weaker than these, by its rank.
enum Strength { BySynonym, ByKey, ByUser };

bool isRole(const Kind& kind, const QString& key) {
    if (&kind == &seriesKind()) {
        return !channelNamed(key);
    }
    return key == "time" || (findField(kind.fields, key) == nullptr && findField(structureFields(), key) != nullptr);
}

/// In a file for one asset, the columns of others are not asked for.
bool isForeign(const Owner& ofColumn, const Owner& ofImport) {
    return ofImport.link == Link::Asset && ofColumn.link == Link::Asset && ofColumn != ofImport;
}

/// For a column that the user has mapped.
QString statedUnitOf(const QString& name, const ColumnMeaning& meaning, const Field& field) {
    for (const QString& unit : {meaning.unit, meaning.unitElsewhere, HeaderMatcher::unitIn(name)}) {
        if (!unit.isEmpty() && (unit != unstatedUnit || !field.unit.isEmpty())) {
            return unit;
        }
    }
    return {};
}

/// The unit that makes the first cell a plausible share of the rating comes first.
Question unitQuestion(const Signal& signal, const QString& file, const QString& example, const Record& nameplate) {
    const Binding& binding = signal.binding;
    const bool isTooLarge = std::abs(example.toDouble()) > 5 * nameplate.number(key::ratedMva).value_or(100);
    auto answers = unitAnswers(*signal.field, binding.owner.name, binding.column,
                               isTooLarge ? QString(signal.field->unit).replace('M', 'k') : QString());
    answers.push_back(leaveOutAnswer(binding.column));
    return {binding.unit.isEmpty() ? fill(Text::tr("%1: column “%2” does not give its unit. It holds: %3."), file,
                                          binding.column, shortened(example))
                                   : fill(Text::tr("%1: column “%2” is in %3, which is no unit of %4."), file,
                                          binding.column, binding.unit, binding.field),
            answers};
}

QString unitInCell(const QString& cell) {
    const auto text = splitNumber(cell.toStdString());
    return text && isUnit(fromUtf8(text->unit)) ? fromUtf8(text->unit) : QString();
}

} // namespace

int Scheme::role(const QString& key) const {
    const auto found = roles.find(key);
    return found == roles.end() ? -1 : found->second;
}

Binder::Binder(const Kind& kind, const HeaderMatcher& matcher, const Directory& directory, const ReadOptions& options,
               Reading& reading)
    : m_kind(&kind), m_matcher(&matcher), m_directory(&directory), m_reading(&reading), m_wanted(options.bindings),
      m_translations(options.translations) {
    QStringList named;
    for (Binding& binding : m_wanted) {
        named << binding.field;
        binding.owner = directory.known(binding.owner);
    }
    std::ranges::transform(m_translations, std::back_inserter(named), &Translation::field);
    std::ranges::transform(options.values, std::back_inserter(named), [](const auto& each) { return each.first; });
    for (const QString& key : named) {
        if (!key.isEmpty() && findField(matcher.fields(), key) == nullptr) {
            throw Refusal(fill(Text::tr("“%1” is not a field of %2. The fields are: %3."), key, kind.name,
                               keysOf(matcher.fields()).join(", ")));
        }
    }
}

std::optional<Binder::Choice> Binder::choose(const QString& name, const Binding* wanted, const ColumnMeaning& meaning,
                                             const QString& unitInCells, const Owner& importOwner) const {
    Signal signal{.binding = {name}};
    if (wanted == nullptr) {
        const HeaderMeaning refined = meaning.generic ? m_matcher->meaningOf(name, unitInCells) : HeaderMeaning(meaning);
        if (refined.field == nullptr || isForeign(meaning.owner, importOwner)) {
            return std::nullopt;
        }
        signal = {.binding = {name, refined.field->key, meaning.unit, 1, meaning.owner},
                  .field = refined.field,
                  .generic = refined.generic,
                  .isByKey = meaning.exact,
                  .isLate = refined.field->isLate ||
                            (meaning.guessRank > 0 && !refined.field->required && refined.field->link != Link::Asset)};
    } else if (wanted->field.isEmpty()) {
        return std::nullopt;
    } else {
        const Field& field = fieldOf(m_matcher->fields(), wanted->field);
        signal = {.binding = *wanted,
                  .field = &field,
                  .unitInferred = wanted->unit.isEmpty() && wanted->scale == 1,
                  .isLate = field.isLate};
        signal.binding.column = name;
        if (signal.unitInferred && field.isNumeric()) {
            signal.binding.unit = statedUnitOf(name, meaning, field);
        }
        if (wanted->owner.link == Link::None && importOwner.link == Link::None &&
            isMeasurement(*m_kind, wanted->field)) {
            signal.binding.owner = m_matcher->ownerIn(name);
        }
    }
    if (signal.binding.owner == importOwner) {
        signal.binding.owner = {};
    }
    signal.dateColumn = meaning.dateColumn;
    signal.clockColumn = meaning.clockColumn;
    int strength = meaning.exact ? ByKey : BySynonym - meaning.guessRank;
    strength = wanted != nullptr ? ByUser : strength;
    if (signal.field->isNumeric() && !isRole(*m_kind, signal.field->key)) {
        settleUnit(signal, unitInCells, strength > BySynonym);
    } else {
        signal.binding.unit.clear();
    }
    return Choice{signal, strength};
}

void Binder::settleUnit(Signal& signal, const QString& unitInCells, bool stated) const {
    const Field& field = *signal.field;
    Binding& binding = signal.binding;
    signal.form.scale = binding.scale;
    if (binding.unit == unstatedUnit) {
        signal.form.conversion.reset();
        binding.unit = unitInCells;
        return;
    }
    // A figure without a unit takes no word from a row of units.
    if (field.unit.isEmpty() && !isUnit(binding.unit)) {
        binding.unit.clear();
    }
    if (!binding.unit.isEmpty()) {
        signal.form.conversion = conversionTo(field, binding.unit);
        const QStringList known = unitsFor(field);
        const auto named = std::ranges::find_if(
            known, [&](const QString& unit) { return conversionTo(field, unit) == signal.form.conversion; });
        binding.unit = named == known.end() ? binding.unit : *named;
        return;
    }
    // kVA and MVA are both usual, and both give figures that look right.
    const bool isPower = QStringList{"MVA", "MW", "Mvar"}.contains(field.unit);
    // So do a ratio and a percentage of it.
    if (!stated &&
        (isPower || (field.key == key::dissipation90c && unitInCells.isEmpty()) ||
         (!unitInCells.isEmpty() && conversionTo(field, unitInCells) != Conversion() && field.unit != "pu"))) {
        signal.form.conversion.reset();
        binding.unit = unitInCells;
    }
}

void Binder::offer(std::optional<Choice> choice, const QString& name, const QString& example) {
    m_reading->bindings.push_back(choice ? choice->signal.binding : Binding{name});
    m_reading->examples << example;
    if (choice) {
        choice->inReading = m_reading->bindings.size() - 1;
        m_choices[{choice->signal.binding.owner, choice->signal.field->key}].push_back(std::move(*choice));
    }
}

void Binder::bindColumns(Scheme& scheme) {
    const Layout& layout = scheme.layout;
    std::multimap<int, Binding> wanted;
    std::erase_if(m_wanted, [&](const Binding& binding) {
        const int column = findColumn(layout.headers, binding.column);
        if (column >= 0) {
            wanted.emplace(column, binding);
        }
        return column >= 0;
    });
    std::map<int, const Field*> mapped;
    for (const auto& [column, binding] : wanted) {
        mapped[column] = findField(m_matcher->fields(), binding.field);
    }
    scheme.columns = recogniseColumns(layout, *m_matcher, scheme.owner, mapped);
    m_questions = examineUnreadColumns(scheme.columns, layout, *m_matcher, m_reading->name);
    for (int column = 0; column < layout.headers.size(); ++column) {
        // One column may serve several fields or assets, such as one ambient for two units.
        const auto [first, last] = wanted.equal_range(column);
        if (first == last) {
            bindColumn(scheme, column, nullptr);
        }
        for (auto each = first; each != last; ++each) {
            bindColumn(scheme, column, &each->second);
        }
    }
    settleRoles(scheme);
    for (const auto& [column, field] : candidateColumns()) {
        const bool isItem =
            m_kind == &inspectionKind() && findField(m_kind->fields, field->key) == nullptr && !field->isTemporal();
        std::vector<Translation> words = m_translations;
        std::erase_if(words,
                      [key = isItem ? key::state : field->key](const Translation& word) { return word.field != key; });
        if (!words.empty()) {
            translateColumn(scheme.layout, column, words);
        }
    }
}

void Binder::bindColumn(Scheme& scheme, int column, const Binding* wanted) {
    const QStringList cells = scheme.layout.samplesOf(column);
    QString unitInCells;
    for (const QString& cell : cells) {
        unitInCells = unitInCells.isEmpty() && !cell.back().isDigit() ? unitInCell(cell) : unitInCells;
    }
    const ColumnMeaning& meaning = scheme.columns[column];
    const QString name = scheme.header(column).isEmpty() ? fill("#%1", column + 1) : scheme.header(column);
    auto choice = choose(name, wanted, meaning, unitInCells, scheme.owner);
    const bool isBound = choice.has_value();
    if (choice) {
        choice->signal.column = column;
        choice->signal.takesRowUnit =
            choice->signal.unitInferred && !meaning.unitElsewhere.isEmpty() &&
            meaning.unitElsewhere == scheme.layout.samplesOf(scheme.columns.find(key::unit)).value(0);
    }
    offer(std::move(choice), name, cells.value(0));
    if (meaning.isSpent) {
        m_reading->bindings.back().isSpent = true;
    } else if (!isBound && meaning.isFree()) {
        keepAsExtra(scheme, column, m_reading->bindings.size() - 1);
        if (const auto proposal = m_kind == &seriesKind() && column < mostExaminedColumns
                                      ? proposalForTag(name, meaning.unitElsewhere, *m_matcher)
                                      : std::nullopt) {
            m_proposals.push_back(*proposal);
        }
    }
}

void Binder::keepAsExtra(Scheme& scheme, int column, std::size_t inReading) {
    const QString header = scheme.header(column);
    // In the long form several rows make one record, and would not agree.
    const bool isLongForm =
        m_kind->hasLaboratoryForms && scheme.columns.find("tag") >= 0 && scheme.columns.find(key::value) >= 0;
    const bool isKept =
        !m_kind->extras.isEmpty() && !header.isEmpty() && !header.startsWith("rejected_") && !isLongForm;
    m_reading->bindings[inReading] = {m_reading->bindings[inReading].column, isKept ? m_kind->extras : QString()};
    if (isKept) {
        scheme.extraColumns[column] = DecimalMark::Point;
    }
}

void Binder::settleRoles(Scheme& scheme) {
    for (auto& [target, choices] : m_choices) {
        if (isRole(*m_kind, target.second)) {
            scheme.roles[target.second] = std::ranges::max(choices, {}, &Choice::strength).signal.column;
        }
    }
    if (m_kind != &testKind() && (scheme.role("tag") < 0 || scheme.role("value") < 0)) {
        scheme.roles.erase("tag");
        scheme.roles.erase("value");
    }
    if (scheme.role("time") < 0 && scheme.role("date") >= 0) {
        scheme.roles["time"] = scheme.roles.extract("date").mapped();
    }
}

std::vector<std::pair<int, const Field*>> Binder::candidateColumns() const {
    std::vector<std::pair<int, const Field*>> columns;
    for (const auto& [target, choices] : m_choices) {
        const Signal& best = std::ranges::max_element(choices, {}, &Choice::strength)->signal;
        columns.emplace_back(best.column, best.field);
    }
    return columns;
}

void Binder::bindTag(Scheme& scheme, const std::string& tag, const QString& unit, const QString& example) {
    const QString name = fromUtf8(tag);
    const QString plainName = normalised(name);
    const auto wanted = std::ranges::find_if(m_wanted, [&](const Binding& binding) {
        return binding.column == name ||
               (binding.column.size() == name.size() && normalised(binding.column) == plainName);
    });
    const ColumnMeaning& values = scheme.columns[scheme.role("value")];
    const QString stated = unit.isEmpty() ? values.unit : unit;
    const ColumnMeaning meaning{m_matcher->meaningOf(name, stated), stated};
    auto choice =
        choose(name, wanted == m_wanted.end() ? nullptr : &*wanted, meaning, unitInCell(example), scheme.owner);
    if (wanted == m_wanted.end() && meaning.field == nullptr && m_kind == &seriesKind() &&
        m_reading->bindings.size() < mostExaminedColumns) {
        if (const auto proposal = proposalForTag(name, stated, *m_matcher)) {
            m_proposals.push_back(*proposal);
        }
    }
    if (wanted != m_wanted.end()) {
        m_wanted.erase(wanted);
    }
    if (choice && !isMeasurement(*m_kind, choice->signal.field->key)) {
        choice.reset();
    }
    if (choice) {
        choice->signal.column = scheme.role("value");
        choice->signal.takesRowUnit = choice->signal.unitInferred;
        choice->tag = tag;
    }
    offer(std::move(choice), name, example);
}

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
                 fill(Text::tr("“%1” holds only 0 and 1, so it is an alarm's contact and no temperature."),
                      signal.binding.column)});
            m_reading->bindings[choice.inReading] = {signal.binding.column};
            return true;
        });
    }
    std::erase_if(m_choices, [](const auto& each) { return each.second.empty(); });
}

void Binder::passOver(Scheme& scheme, const Choice& choice) {
    const Binding& binding = choice.signal.binding;
    const Question question{
        fill(Text::tr("Column “%1” may be %2, but its unit or its rival is in doubt, so it is not used."),
             binding.column, binding.field),
        unitAnswers(*choice.signal.field, binding.owner.name, binding.column, binding.unit)};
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
    const bool tied = used && choices.size() > 1 && choices[1].strength == best.strength;
    const bool hasUnit = best.signal.form.conversion || conversionTo(*best.signal.field, binding.unit);
    if (best.signal.isLate && !role && best.strength != ByUser && (tied || !hasUnit) &&
        (othersAreSure || best.signal.field->isLate)) {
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
        // A register often knows the year of manufacture, and not the day of commissioning.
        if (binding.field == key::commissioned && choices[i].strength < BySynonym) {
            scheme.bound.push_back(choices[i].signal);
            scheme.bound.back().isFallback = true;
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
            {"absent_columns", fill(Text::tr("In the profile, but not in this file: %1."), listed(absent, 12))});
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
            m_reading->notes.push_back({"proposed_owners", owners.sentence()});
        }
    }
    if (!m_questions.empty()) {
        throw Doubt(Doubt::Topic::Columns, m_questions);
    }
    checkCompleteness(scheme, *m_matcher, *m_reading);
}

} // namespace remanence::intake
