#include "core/intake/tables/scheme.h"

namespace remanence::intake {
namespace {

enum Strength { BySynonym, ByKey, ByUser };

bool isRole(const Kind& kind, const QString& key) {
    if (&kind == &seriesKind()) {
        return !channelNamed(key);
    }
    return key == "time" || (findField(kind.fields, key) == nullptr && findField(kind.sheetFields, key) == nullptr);
}

QString unitInCell(const QString& cell) {
    const auto text = splitNumber(cell.toStdString());
    return text && isUnit(fromUtf8(text->unit)) ? fromUtf8(text->unit) : QString();
}

Doubt columnsDoubt(const QString& question, const QString& example) {
    return {Doubt::Topic::Columns, question,
            fill(Text::tr("Say what is what with --map, such as --map \"%1\"."), example)};
}

} // namespace

int Scheme::role(const QString& key) const {
    const auto found = roles.find(key);
    return found == roles.end() ? -1 : found->second;
}

Binder::Binder(const Kind& kind, const HeaderMatcher& matcher, const Directory& directory, const ReadOptions& options,
               Reading& reading)
    : m_kind(&kind), m_matcher(&matcher), m_directory(&directory), m_reading(&reading), m_wanted(options.bindings) {
    for (Binding& binding : m_wanted) {
        if (!binding.field.isEmpty() && findField(matcher.fields(), binding.field) == nullptr) {
            throw Refusal(fill(Text::tr("“%1” is not a field of %2. The fields are: %3."), binding.field, kind.name,
                               keysOf(matcher.fields()).join(", ")));
        }
        binding.owner = directory.known(binding.owner);
    }
}

std::optional<Binder::Choice> Binder::choose(const QString& name, const Binding* wanted, const QString& unitInRow,
                                             const QString& unitInCells, const Owner& importOwner) const {
    const HeaderMeaning meaning = m_matcher->meaningOf(name, unitInRow);
    Signal signal{.binding = {name}};
    if (wanted == nullptr) {
        const HeaderMeaning refined = meaning.generic ? m_matcher->meaningOf(name, unitInCells) : meaning;
        // In a file for one asset, the columns of others are not asked for.
        const bool foreign =
            importOwner.link == Link::Asset && meaning.owner.link == Link::Asset && meaning.owner != importOwner;
        if (refined.field == nullptr || foreign) {
            return std::nullopt;
        }
        signal = {.binding = {name, refined.field->key, meaning.unit, 1, meaning.owner},
                  .field = refined.field,
                  .generic = refined.generic};
    } else if (wanted->field.isEmpty()) {
        return std::nullopt;
    } else {
        signal = {.binding = *wanted,
                  .field = &fieldOf(m_matcher->fields(), wanted->field),
                  .unitInferred = wanted->unit.isEmpty()};
        signal.binding.column = name;
        if (signal.unitInferred && signal.field->isNumeric() && wanted->scale == 1) {
            signal.binding.unit = !meaning.unit.isEmpty() ? meaning.unit
                                  : unitInRow.isEmpty()   ? HeaderMatcher::unitIn(name)
                                                          : unitInRow;
        }
        if (wanted->owner.link == Link::None && importOwner.link == Link::None &&
            isMeasurement(*m_kind, wanted->field)) {
            signal.binding.owner = m_matcher->ownerIn(name);
        }
    }
    if (signal.binding.owner == importOwner) {
        signal.binding.owner = {};
    }
    const int strength = wanted != nullptr ? ByUser : meaning.exact ? ByKey : BySynonym;
    if (signal.field->isNumeric() && !isRole(*m_kind, signal.field->key)) {
        settleUnit(signal, unitInCells, strength != BySynonym);
    }
    return Choice{signal, strength};
}

void Binder::settleUnit(Signal& signal, const QString& unitInCells, bool stated) const {
    const Field& field = *signal.field;
    Binding& binding = signal.binding;
    signal.form.scale = binding.scale;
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
    for (int column = 0; column < layout.headers.size(); ++column) {
        QString example;
        QString unitInCells;
        for (const QStringList& row : layout.firstRows) {
            example = example.isEmpty() ? row.value(column) : example;
            const QString cell = row.value(column);
            unitInCells =
                unitInCells.isEmpty() && !cell.isEmpty() && !cell.back().isDigit() ? unitInCell(cell) : unitInCells;
        }
        const QString name = layout.headers[column].isEmpty() ? fill("#%1", column + 1) : layout.headers[column];
        const QString unitInRow = isUnit(layout.units.value(column)) ? layout.units[column] : QString();
        // One column may serve several fields or assets, such as one ambient for two units.
        std::vector<const Binding*> uses;
        for (auto [each, last] = wanted.equal_range(column); each != last; ++each) {
            uses.push_back(&each->second);
        }
        uses.resize(std::max<std::size_t>(1, uses.size()));
        for (const Binding* use : uses) {
            auto choice = choose(name, use, unitInRow, unitInCells, scheme.owner);
            if (choice) {
                choice->signal.column = column;
            }
            const bool isExtra =
                !choice && use == nullptr && !layout.headers[column].isEmpty() && !m_kind->extras.isEmpty();
            offer(std::move(choice), name, example);
            if (isExtra) {
                scheme.extraColumns[column] = DecimalMark::Point;
                m_reading->bindings.back().field = m_kind->extras;
            }
        }
    }
    for (auto& [target, choices] : m_choices) {
        if (isRole(*m_kind, target.second)) {
            scheme.roles[target.second] = std::ranges::max(choices, {}, &Choice::strength).signal.column;
        }
    }
    if (m_kind != &testKind() && (scheme.role("tag") < 0 || scheme.role("value") < 0)) {
        scheme.roles.erase("tag");
        scheme.roles.erase("value");
        scheme.roles.erase("unit");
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
    auto choice = choose(name, wanted == m_wanted.end() ? nullptr : &*wanted, isUnit(unit) ? unit : QString(),
                         unitInCell(example), scheme.owner);
    if (wanted != m_wanted.end()) {
        m_wanted.erase(wanted);
    }
    if (choice && !isMeasurement(*m_kind, choice->signal.field->key)) {
        choice.reset();
    }
    if (choice) {
        choice->signal.column = scheme.role("value");
        choice->tag = tag;
    }
    offer(std::move(choice), name, example);
}

void Binder::passOver(Scheme& scheme, const Choice& choice) {
    const Binding& binding = choice.signal.binding;
    const QStringList units = unitsFor(*choice.signal.field);
    m_reading->notes.push_back(
        {"column_in_doubt",
         fill(Text::tr("Column “%1” may be %2, but its unit or its rival is in doubt. To read it, add --map \"%3\"."),
              binding.column, binding.field,
              binding.field + (units.isEmpty() ? QString() : ':' + units.front()) + '=' + binding.column)});
    m_reading->bindings[choice.inReading] = {binding.column, m_kind->extras};
    if (!m_kind->extras.isEmpty()) {
        scheme.extraColumns[choice.signal.column] = DecimalMark::Point;
    }
}

void Binder::finish(Scheme& scheme) {
    std::optional<Doubt> doubt;
    for (auto& [target, choices] : m_choices) {
        std::ranges::stable_sort(choices, std::greater(), &Choice::strength);
        const Choice& best = choices.front();
        const Binding& binding = best.signal.binding;
        const bool role = isRole(*m_kind, target.second);
        const bool used = !role || std::ranges::any_of(scheme.roles, [&](const auto& each) {
            return each.second == best.signal.column;
        });
        const bool tied = used && choices.size() > 1 && choices[1].strength == best.strength;
        for (std::size_t i = used ? 1 : 0; i < choices.size() && !tied; ++i) {
            m_reading->bindings[choices[i].inReading] = {choices[i].signal.binding.column};
        }
        const bool hasUnit = best.signal.form.conversion || conversionTo(*best.signal.field, binding.unit);
        if (best.signal.field->isLate && best.strength != ByUser && (tied || !hasUnit)) {
            for (const Choice& choice : choices) {
                passOver(scheme, choice);
            }
            continue;
        }
        if (tied) {
            doubt = columnsDoubt(fill(Text::tr("%1: both “%2” and “%3” could be %4."), m_reading->name, binding.column,
                                      choices[1].signal.binding.column, binding.field),
                                 binding.field + '=' + binding.column);
        } else if (!hasUnit) {
            const QStringList units = unitsFor(*best.signal.field);
            doubt = columnsDoubt(
                binding.unit.isEmpty() ? fill(Text::tr("%1: column “%2” does not give its unit (%3)."), m_reading->name,
                                              binding.column, units.join(", "))
                                       : fill(Text::tr("%1: column “%2” is in %3, which is no unit of %4."),
                                              m_reading->name, binding.column, binding.unit, binding.field),
                binding.field + (units.isEmpty() ? QString() : ':' + units.front()) + '=' + binding.column);
        }
        if (!role) {
            if (!best.tag.empty()) {
                scheme.tags[best.tag] = scheme.bound.size();
            }
            scheme.bound.push_back(best.signal);
        }
    }
    QStringList absent;
    std::erase_if(m_wanted, [&absent](const Binding& binding) {
        absent += binding.optional && !binding.field.isEmpty() ? QStringList{binding.column} : QStringList();
        return binding.field.isEmpty() || binding.optional;
    });
    if (!absent.isEmpty()) {
        m_reading->notes.push_back(
            {"absent_columns", fill(Text::tr("In the profile, but not in this file: %1."), listed(absent, 12))});
    }
    if (!m_wanted.empty()) {
        QStringList names;
        std::ranges::transform(m_reading->bindings, std::back_inserter(names), &Binding::column);
        throw Refusal(fill(Text::tr("%1, line %2: there is no column “%3”. It has: %4."), m_reading->name,
                           m_reading->headerLine, m_wanted.front().column, listed(names, 20)));
    }
    if (doubt) {
        throw Doubt(*doubt);
    }
    checkCompleteness(scheme);
}

void Binder::checkCompleteness(const Scheme& scheme) const {
    QStringList names;
    std::ranges::transform(m_reading->bindings, std::back_inserter(names),
                           [](const Binding& binding) { return shortened(binding.column); });
    const auto lacking = [&](const QString& what, const QString& field) {
        return columnsDoubt(fill(Text::tr("%1, line %2: no column was recognised as %3. The columns are: %4."),
                                 m_reading->name, m_reading->headerLine, what, listed(names, 12)),
                            field + '=' + Text::tr("COLUMN"));
    };
    const auto isBound = [&scheme](const QString& key) {
        return scheme.role(key) >= 0 ||
               std::ranges::any_of(scheme.bound, [&key](const Signal& signal) { return signal.field->key == key; });
    };
    const auto isMeasured = [this](const Signal& signal) { return isMeasurement(*m_kind, signal.field->key); };
    if (m_kind->hasLaboratoryForms && std::ranges::none_of(scheme.bound, isMeasured)) {
        throw lacking(Text::tr("a gas or another measurement; a name before it must be an asset's id or alias"), "h2");
    }
    const bool headersSayWhose =
        m_kind->hasLaboratoryForms && std::ranges::all_of(scheme.bound, [&](const Signal& signal) {
            return !isMeasured(signal) || signal.binding.owner.link == Link::Asset;
        });
    const bool isSheet = std::ranges::any_of(m_kind->sheetFields, isBound, &Field::key);
    for (const QString& key : m_kind->key) {
        if (m_kind->field(key).required && !isBound(key) && (!isSheet || key == key::asset || key == key::time) &&
            (key != "asset" || (scheme.owner.link != Link::Asset && !headersSayWhose))) {
            throw lacking(key, key);
        }
    }
    if (m_kind != &seriesKind()) {
        return;
    }
    if (scheme.bound.empty()) {
        throw lacking(Text::tr("a load, a temperature or another measurement"), "load_pu");
    }
    const bool rowsSayWhose = scheme.owner.link != Link::None || isBound("asset") || isBound("site");
    for (const Signal& signal : scheme.bound) {
        if (!rowsSayWhose && signal.binding.owner.link == Link::None) {
            throw Doubt(
                Doubt::Topic::Owner,
                fill(Text::tr("%1 does not say which asset “%2” belongs to."), m_reading->name, signal.binding.column),
                Text::tr("Name it with --asset or --site, or add an asset column."));
        }
    }
}

} // namespace remanence::intake
