#include "core/intake/tables/field_names.h"
#include "core/intake/tables/reshaping.h"
#include "core/intake/tables/scheme.h"
#include "core/intake/tables/unread_columns.h"
#include "core/records/test_fields.h"

namespace remanence::intake {
namespace {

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

/// Where a register has a T1 at each site, the site becomes part of the id.
void tellNamesakesApart(Scheme& scheme) {
    const int id = scheme.columns.find(key::id);
    const int site = scheme.columns.find(key::site);
    std::map<QString, QSet<QString>> sitesById;
    for (const QStringList& row : scheme.layout.firstRows) {
        if (!row.value(id).isEmpty() && !row.value(site).isEmpty()) {
            sitesById[row[id]] << normalised(row[site]);
        }
    }
    if (!sitesById.empty() && !scheme.columns[id].exact &&
        std::ranges::any_of(sitesById, [](const auto& each) { return each.second.size() > 1; })) {
        scheme.layout.replaceCells(id, [site](Cell cell, const Row& row) {
            const std::string place(row.cell(site).text);
            return OwnedCell{(place.empty() || cell.text.empty() ? "" : place + ' ') + std::string(cell.text)};
        });
    }
}

QString unitInCell(const QString& cell) {
    const auto text = splitNumber(cell.toStdString());
    return text && isUnit(fromUtf8(text->unit)) ? fromUtf8(text->unit) : QString();
}

} // namespace

bool isRole(const Kind& kind, const QString& key) {
    if (&kind == &seriesKind()) {
        return !channelNamed(key);
    }
    return key == "time" || (findField(kind.fields, key) == nullptr && findField(structureFields(), key) != nullptr);
}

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
        const HeaderMeaning refined =
            meaning.generic ? m_matcher->meaningOf(name, unitInCells) : HeaderMeaning(meaning);
        if (refined.field == nullptr || isForeign(meaning.owner, importOwner)) {
            return std::nullopt;
        }
        signal = {.binding = {name, refined.field->key, meaning.unit, 1, meaning.owner},
                  .field = refined.field,
                  .generic = refined.generic,
                  .isByKey = meaning.exact,
                  .isGuess = meaning.guessRank > 0};
    } else if (wanted->field.isEmpty()) {
        return std::nullopt;
    } else {
        const Field& field = fieldOf(m_matcher->fields(), wanted->field);
        signal = {.binding = *wanted, .field = &field, .unitInferred = wanted->unit.isEmpty() && wanted->scale == 1};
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
        // The header may give a scale, or put a question, of its own.
        for (const QString& word : isItem || field->key == key::state
                                       ? QStringList{"1", "2", "4", "5", "y", "yes", "n", "no"}
                                       : QStringList()) {
            if (const QString state = stateOfWords(scheme.header(column), word); state != stateOfWords({}, word)) {
                words.push_back({key::state, word, state});
            }
        }
        if (!words.empty()) {
            translateColumn(scheme.layout, column, words);
        }
    }
    if (m_kind == &assetKind()) {
        tellNamesakesApart(scheme);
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

} // namespace remanence::intake
