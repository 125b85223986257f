#include "core/intake/tables/scheme.h"

namespace remanence::intake {

namespace {

constexpr std::size_t mostOffered = 12;

class Completeness {
public:
    Completeness(const Scheme& scheme, const HeaderMatcher& matcher, const Reading& reading)
        : m_scheme(&scheme), m_matcher(&matcher), m_kind(&matcher.kind()), m_reading(&reading) {}

    void check() const {
        const Scheme& scheme = *m_scheme;
        const auto isMeasured = [this](const Signal& signal) { return isMeasurement(*m_kind, signal.field->key); };
        if (m_kind->hasLaboratoryForms && std::ranges::none_of(scheme.bound, isMeasured)) {
            if (scheme.columns.find("tag") >= 0 && scheme.columns.find(key::value) < 0) {
                throw lacking(key::value, key::value);
            }
            throw lacking(Text::tr("a gas or another measurement; a name before it must be an asset's id or alias"),
                          "h2");
        }
        const bool headersSayWhose =
            m_kind->hasLaboratoryForms && std::ranges::all_of(scheme.bound, [&](const Signal& signal) {
                return !isMeasured(signal) || signal.binding.owner.link == Link::Asset;
            });
        const bool isSheet = std::ranges::any_of(scheme.bound, [this](const Signal& signal) {
            return findField(m_kind->fields, signal.field->key) == nullptr;
        });
        QStringList needed =
            m_kind == &incidentKind() && !isBound(key::id) ? QStringList{key::asset, key::start} : m_kind->key;
        if (m_kind == &inspectionKind()) {
            needed << key::state;
        }
        // A register that only adds to known assets needs no types.
        if (m_kind == &assetKind() && !mostly(scheme.layout, scheme.columns.find(key::id), [this](const QString& id) {
                return m_matcher->directory().assets().contains(id);
            })) {
            needed << key::type;
        }
        for (const QString& key : needed) {
            if (!m_kind->field(key).required || isBound(key) || (isSheet && key != key::asset && key != key::time)) {
                continue;
            }
            if (key != key::asset) {
                throw lacking(key, key);
            }
            if (scheme.owner.link != Link::Asset && !headersSayWhose) {
                const Question question = lacking(key, key).questions().front();
                throw Doubt(Doubt::Topic::Owner, question.text,
                            question.advice + ' ' + Text::tr("For a file of one asset, name it with --asset."));
            }
        }
        if (m_kind == &seriesKind()) {
            checkSeries();
        }
    }

private:
    [[nodiscard]] bool isBound(const QString& key) const {
        return m_scheme->role(key) >= 0 ||
               std::ranges::any_of(m_scheme->bound, [&key](const Signal& signal) { return signal.field->key == key; });
    }

    [[nodiscard]] Doubt lacking(const QString& what, const QString& key) const {
        QStringList names;
        std::vector<Answer> answers;
        for (qsizetype i = 0; const Binding& binding : m_reading->bindings) {
            names << shortened(binding.column);
            const QString example = shortened(m_reading->examples.value(i++));
            const int column = findColumn(m_scheme->layout.headers, binding.column);
            if ((binding.field.isEmpty() || binding.field == m_kind->extras) && answers.size() < mostOffered &&
                key == what && (key != key::value || holdsNumbers(m_scheme->layout, column))) {
                answers.push_back(mapAnswer(fill(Text::tr("the column “%1”, which holds %2"), names.back(), example),
                                            key, binding.column));
            }
        }
        QString advice =
            fill(Text::tr("Say what is what with --map, such as --map \"%1\"."), key + '=' + Text::tr("COLUMN"));
        if (const Field* field = findField(m_kind->fields, key); field != nullptr && !field->choices.empty()) {
            std::ranges::move(choiceAnswers("value", field->choices, key + '='), std::back_inserter(answers));
            advice += ' ' + fill(Text::tr("Where all rows are alike, say so with --value %1=VALUE."), key);
        }
        return {Doubt::Topic::Columns,
                fill(Text::tr("%1, line %2: no column was recognised as %3. The columns are: %4."), m_reading->name,
                     m_reading->headerLine, what, listed(names, 12)),
                advice, answers};
    }

    void checkSeries() const {
        if (m_scheme->bound.empty()) {
            throw lacking(Text::tr("a load, a temperature or another measurement"), Text::tr("FIELD:UNIT"));
        }
        const bool rowsSayWhose = m_scheme->owner.link != Link::None || isBound(key::asset) || isBound(key::site);
        for (const Signal& signal : m_scheme->bound) {
            if (!rowsSayWhose && signal.binding.owner.link == Link::None) {
                throw Doubt(Doubt::Topic::Owner,
                            fill(Text::tr("%1 does not say which asset “%2” belongs to."), m_reading->name,
                                 signal.binding.column),
                            Text::tr("Name it with --asset or --site, or add an asset column."));
            }
        }
    }

    const Scheme* m_scheme;
    const HeaderMatcher* m_matcher;
    const Kind* m_kind;
    const Reading* m_reading;
};

} // namespace

void checkCompleteness(const Scheme& scheme, const HeaderMatcher& matcher, const Reading& reading) {
    Completeness(scheme, matcher, reading).check();
}

} // namespace remanence::intake
