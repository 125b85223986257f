#include "core/intake/tables/headers.h"

#include "core/base/language.h"
#include "core/intake/cells/units.h"
#include "core/intake/tables/field_names.h"
#include "core/records/test_fields.h"

#include <QRegularExpression>

namespace remanence::intake {
namespace {

constexpr qsizetype longestHeader = 200;
constexpr qsizetype mostWordsInUnit = 3;
constexpr qsizetype mostRememberedMeanings = 2000;

QStringList wordsOf(const QString& header) {
    return header.size() > longestHeader
               ? QStringList()
               : normalised(QString(header).replace('%', " % ")).split(' ', Qt::SkipEmptyParts);
}

QString joinedWords(const QString& name) {
    return wordsOf(name).join(QString());
}

/// "Time (UTC+2)" and "Date [dd.mm.yyyy]" are still the time and the date.
QString withoutTimeHints(const QString& header) {
    static const QRegularExpression hints(
        R"(\(.*\)|\[.*\]|(?<![a-z])(utc|gmt)(?![a-z]).*|[ _,](local|start|end|[dmy]{2,4}[-./].*)$)",
        QRegularExpression::CaseInsensitiveOption);
    return header.left(longestHeader).remove(hints);
}

} // namespace

HeaderMatcher::HeaderMatcher(const Kind& kind, const Directory& directory)
    : HeaderMatcher(withNamesOf(kind, directory)) {
    m_directory = &directory;
    if (m_ownersInHeaders) {
        m_meanings = std::make_shared<Meanings>();
    }
}

HeaderMatcher HeaderMatcher::withNamesOf(const Kind& kind, const Directory& directory) {
    const Fields own = &kind == &testKind() ? directory.ownQuantities() : Fields();
    QStringList name{kind.name};
    for (const Field& quantity : own) {
        name << quantity.key << quantity.unit;
    }
    // To spell out a kind's names takes longer than to read a short file.
    thread_local std::map<QStringList, HeaderMatcher> byKind;
    if (!byKind.contains(name)) {
        byKind.emplace(name, HeaderMatcher(kind, &kind == &testKind() ? sheetFieldsOf(own) : own));
    }
    return byKind.at(name);
}

HeaderMatcher::HeaderMatcher(const Kind& kind, const Fields& ownQuantities)
    : m_kind(&kind), m_ownersInHeaders(&kind == &seriesKind() || kind.hasLaboratoryForms) {
    Fields all = bindableFields(kind);
    addNewFields(all, ownQuantities);
    m_fields = std::make_shared<const Fields>(std::move(all));
    for (std::size_t i = 0; i < fields().size(); ++i) {
        addOwnNames(i);
    }
    m_byAnyName = m_byName;
    for (int rank = 1; const ForeignName& foreign : foreignNamesOf(kind)) {
        if (const Field* field = findField(fields(), foreign.field)) {
            m_byAnyName[joinedWords(foreign.name)].push_back(
                {static_cast<std::size_t>(field - fields().data()), foreign.unit, ++rank});
        }
    }
}

void HeaderMatcher::addOwnNames(std::size_t index) {
    const Field& field = fields()[index];
    m_byKey.insert(joinedWords(field.key), index);
    QStringList names = field.synonyms.split('|', Qt::SkipEmptyParts)
                        << field.label << englishOf(field.label) << field.key;
    std::ranges::transform(names, std::back_inserter(m_plainNames.emplace_back()), normalised);
    // Not "load 2", which in a file is as likely the second transformer's as the second winding's.
    if (conversionTo(field, field.key.section('_', -1)) && field.key.section('_', -2, -2).toInt() == 0) {
        names << field.key.section('_', 0, -2);
    }
    // A column headed "MVA" or "kV" says enough; one headed "°C" or "A" does not.
    if (QStringList{"MVA", "MW", "Mvar", "kV"}.contains(field.unit) &&
        std::ranges::find(fields(), field.unit, &Field::unit)->key == field.key) {
        names << QString();
    }
    for (const QString& name : names) {
        auto& bearers = m_byName[joinedWords(name)];
        if (bearers.empty() || bearers.back().field != index) {
            bearers.push_back({index});
        }
    }
}

HeaderMeaning HeaderMatcher::withUnit(const Names& names, const QString& name, const QString& unit) const {
    const auto candidates = names.constFind(name);
    if (candidates == names.constEnd() || (name.isEmpty() && unit.size() < 2)) {
        return {};
    }
    if (unit.isEmpty()) {
        const Named& first = candidates->front();
        return {.field = &fields()[first.field],
                .unit = first.usualUnit,
                .generic = candidates->size() > 1 && candidates->back().guessRank == 0,
                .guessRank = first.guessRank};
    }
    for (const Named& named : *candidates) {
        if (conversionTo(fields()[named.field], unit)) {
            return {.field = &fields()[named.field], .unit = unit, .guessRank = named.guessRank};
        }
    }
    return {};
}

HeaderMeaning HeaderMatcher::match(const Names& names, const QStringList& words, const QString& unitElsewhere) const {
    const QString whole = words.join(QString());
    if (const auto key = m_byKey.constFind(whole); key != m_byKey.constEnd()) {
        const Field& field = fields()[*key];
        return {.field = &field, .unit = field.isNumeric() ? unitElsewhere : QString(), .exact = true};
    }
    if (whole.isEmpty()) {
        return {};
    }
    if (HeaderMeaning plain = withUnit(names, whole, {}); plain.field != nullptr) {
        if (unitElsewhere.isEmpty() || !plain.field->isNumeric()) {
            return plain;
        }
        plain.unit = unitElsewhere;
        const HeaderMeaning byUnit = withUnit(names, whole, unitElsewhere);
        return byUnit.field != nullptr ? byUnit : plain;
    }
    for (qsizetype unitWords = 1; unitWords <= std::min(mostWordsInUnit, words.size()); ++unitWords) {
        QStringList name = words.first(words.size() - unitWords);
        if (name.endsWith("in")) {
            name.removeLast();
        }
        if (HeaderMeaning meaning = withUnit(names, name.join(QString()), words.last(unitWords).join(QString()));
            meaning.field != nullptr) {
            return meaning;
        }
    }
    return {};
}

HeaderMeaning HeaderMatcher::meaningOf(const QString& header, const QString& unitElsewhere) const {
    if (std::ranges::none_of(header, [](QChar letter) { return letter.isLetter(); }) && unitElsewhere.isEmpty()) {
        return {};
    }
    if (const auto known = m_meanings->constFind({header, unitElsewhere}); known != m_meanings->constEnd()) {
        return *known;
    }
    HeaderMeaning meaning = meaningBy(m_byName, header, unitElsewhere);
    if (meaning.field == nullptr) {
        meaning = guess(header, unitElsewhere);
    }
    if (m_meanings->size() >= mostRememberedMeanings) {
        m_meanings->clear();
    }
    if (header.size() <= longestHeader && unitElsewhere.size() <= longestHeader) {
        m_meanings->insert({header, unitElsewhere}, meaning);
    }
    return meaning;
}

const QStringList& HeaderMatcher::namesOf(const Field& field) const {
    return m_plainNames.at(&field - fields().data());
}

HeaderMeaning HeaderMatcher::guess(const QString& header, const QString& unitElsewhere) const {
    // Brackets with several words or a number hold a remark, and no unit.
    static const QRegularExpression remark(R"([(\[][^()\[\]]*[ \d][^()\[\]]*[)\]])");
    QStringList words = wordsOf(header.left(longestHeader).remove(remark));
    words.removeIf(isFillerWord);
    const QString plain = words.join(' ');
    const QString bracketedUnit = unitIn(header);
    // As in "Trip time (ms) A".
    static const QRegularExpression unitWithin(R"(^(.*)(\([^()]+\))(.+)$)");
    QStringList tries{header, plain + ' ' + bracketedUnit, plain, plain + ' ' + unitElsewhere,
                      header.left(longestHeader).replace(unitWithin, R"(\1\3 \2)")};
    std::ranges::transform(tries, tries.begin(), [](const QString& name) { return name.trimmed(); });
    tries.removeDuplicates();
    for (const QString& name : std::as_const(tries)) {
        if (HeaderMeaning meaning =
                meaningBy(m_byAnyName, name, bracketedUnit.isEmpty() ? unitElsewhere : bracketedUnit);
            meaning.field != nullptr && !header.isEmpty()) {
            meaning.exact = false;
            meaning.guessRank += name == tries.front() ? 1 : 2;
            return meaning;
        }
    }
    // Two names of one field, as in "Hydrogen - H2".
    static const QRegularExpression twoNames(R"(^(.+?)(?:- | ?\()([^()]+)\)?(.*)$)");
    const auto names = twoNames.match(header.left(longestHeader));
    if (!names.hasMatch()) {
        return {};
    }
    HeaderMeaning second = meaningBy(m_byAnyName, names.captured(2) + names.captured(3), unitElsewhere);
    second.exact = false;
    second.guessRank += 2;
    return second.field == meaningBy(m_byAnyName, names.captured(1), {}).field ? second : HeaderMeaning();
}

HeaderMeaning HeaderMatcher::meaningBy(const Names& names, const QString& header, const QString& unitElsewhere) const {
    const QStringList words = wordsOf(header);
    if (HeaderMeaning meaning = match(names, words, unitElsewhere); meaning.field != nullptr) {
        return meaning;
    }
    if (const QString bare = withoutTimeHints(header); bare != header || !unitElsewhere.isEmpty()) {
        if (HeaderMeaning meaning = match(names, wordsOf(bare), {});
            meaning.field != nullptr && meaning.field->isTemporal()) {
            return meaning;
        }
    }
    // The longest name wins, so that "North T1 load" goes to that asset and not to the site.
    for (qsizetype length = m_ownersInHeaders ? words.size() - 1 : 0; length > 0; --length) {
        for (qsizetype start = 0; start + length <= words.size(); ++start) {
            const Owner owner = m_directory->ownerOfNormalised(words.mid(start, length).join(' '));
            if (owner.link == Link::None || (owner.link == Link::Site && m_kind != &seriesKind())) {
                continue;
            }
            HeaderMeaning meaning = match(names, words.first(start) + words.mid(start + length), unitElsewhere);
            if (meaning.field != nullptr && isMeasurement(*m_kind, meaning.field->key)) {
                meaning.owner = owner;
                return meaning;
            }
        }
    }
    return {};
}

QString HeaderMatcher::unitIn(const QString& header) {
    static const QRegularExpression setApart(R"((?:\(([^()]+)\)|\[([^\[\]]+)\]|,([^,]+))\s*$)");
    const auto match = setApart.match(header.right(longestHeader));
    if (const QString unit = match.captured(match.lastCapturedIndex()).trimmed(); isUnit(unit)) {
        return unit;
    }
    // As in "Temp, °F (logger 7)".
    static const QRegularExpression degrees("[°º] ?[CF]");
    if (const auto found = degrees.match(header); found.hasMatch()) {
        return "°" + found.captured().right(1);
    }
    // A lone letter at the end is as likely a phase as a unit.
    const QString last = wordsOf(header).value(wordsOf(header).size() - 1);
    return (last.size() > 1 || last == "%" || header.contains(u'°')) && isUnit(last) ? last : QString();
}

Owner HeaderMatcher::ownerIn(const QString& header) const {
    const QStringList words = wordsOf(header);
    for (qsizetype length = m_ownersInHeaders ? words.size() : 0; length > 0; --length) {
        for (const QStringList& part : {words.first(length), words.last(length)}) {
            if (Owner owner = m_directory->ownerOfNormalised(part.join(' '));
                owner.link == Link::Asset || (owner.link == Link::Site && m_kind == &seriesKind())) {
                return owner;
            }
        }
    }
    return {};
}

bool isMeasurement(const Kind& kind, const QString& key) {
    const Field* field = findField(kind.fields, key);
    return &kind == &seriesKind() ? channelNamed(key).has_value() : field != nullptr && field->isNumeric();
}

QString zoneOfOffset(double seconds) {
    const int minutes = static_cast<int>(std::abs(seconds) / 60);
    return QString::asprintf("UTC%c%02d:%02d", seconds < 0 ? '-' : '+', minutes / 60, minutes % 60);
}

bool namesStandardTime(const QString& words) {
    static const QRegularExpression standard(R"(\bLST\b|local standard)", QRegularExpression::CaseInsensitiveOption);
    return words.contains(standard);
}

TimeHints timeHintsIn(const QString& header) {
    static const QRegularExpression offset(R"((?<![a-z])(?:utc|gmt)(?![a-z])\s*(?:([+-])(\d\d?):?(\d\d)?)?)",
                                           QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression named(R"((?:Africa|America|Asia|Atlantic|Australia|Europe|Pacific)/[\w/]+)");
    static const QRegularExpression abbreviated(R"([(\[]([A-Z]{2,3}T|MSK)\b)");
    static const QRegularExpression order(R"((?<![a-z])(?:(dd?[-./]m)|(mm?[-./]d)|(yy[-./]m)))",
                                          QRegularExpression::CaseInsensitiveOption);
    TimeHints hints;
    if (const auto match = offset.match(header); match.hasMatch()) {
        hints.zone = match.captured(1).isEmpty()
                         ? "UTC"
                         : fill("UTC%1%2:%3", match.captured(1), match.captured(2).rightJustified(2, '0'),
                                match.captured(3).rightJustified(2, '0'));
    } else if (namesStandardTime(header)) {
        hints.isStandardTime = true;
    } else {
        hints.zone = named.match(header).captured();
        hints.unclearZone = abbreviated.match(header).captured(1);
    }
    if (const auto match = order.match(header); match.hasMatch()) {
        hints.dateOrder = static_cast<DateOrder>(match.lastCapturedIndex() - 1);
    }
    hints.stampsStart = wordsOf(header).contains("start");
    return hints;
}

} // namespace remanence::intake
