#include "core/intake/cells/cells.h"
#include "core/intake/cells/choice_words.h"
#include "core/intake/cells/detection_limit.h"
#include "core/intake/tables/field_names.h"
#include "core/intake/tables/heading.h"
#include "core/intake/tables/recogniser.h"

#include <QRegularExpression>

namespace remanence::intake {
namespace {

/// It is a value of the field, or one that is mistyped.
bool resemblesValue(const Field& field, const QString& cell) {
    if (field.isTemporal()) {
        return splitTime(cell.toStdString()) || isClock(cell);
    }
    if (field.type == FieldType::Choice) {
        return resemblesChoice(field, cell);
    }
    // As in O.5, with a letter for a digit, and in the colour L1.5.
    static const QRegularExpression letterFirst(R"(^[OolIL][\d.,])");
    return cell.contains(letterFirst) || (splitNumber(withoutLessThan(cell.toStdString())) && !isPlainlyTime(cell));
}

} // namespace

Recogniser::Recogniser(const Layout& layout, const HeaderMatcher& matcher, Owner owner)
    : m_layout(&layout), m_matcher(&matcher), m_kind(&matcher.kind()), m_owner(std::move(owner)),
      m_examined(std::min(mostExaminedColumns, asCount(layout.headers.size()))) {}

Columns Recogniser::recognise(const std::map<int, const Field*>& mapped) {
    readNames();
    for (const auto& [column, field] : mapped) {
        m_columns[column].field = field;
        m_columns[column].isMapped = true;
        m_columns[column].guessRank = 0;
    }
    dropGuessesThatCellsDeny();
    findSite();
    findAsset();
    useUnitColumn();
    if (m_kind == &incidentKind() || m_kind == &exclusionKind()) {
        findStartAndEnd();
        pairDatesAndClocks();
    } else if (findField(m_kind->fields, key::time) != nullptr) {
        findTime();
    }
    if (m_kind == &seriesKind()) {
        findTags();
        fitChannelsToOwner();
    } else if (m_kind == &inspectionKind() && m_columns.find(key::item) < 0) {
        findOwnItems();
    } else if (m_kind == &assetKind() && m_columns.find(key::id) < 0) {
        findId();
    } else if (m_kind == &testKind()) {
        dropPowerFactorOfLoad();
    } else if (m_kind == &oilKind()) {
        findLaboratoryTags();
        settleDissipation();
    }
    return m_columns;
}

std::vector<int> Recogniser::where(const std::function<bool(int)>& holds) const {
    std::vector<int> found;
    for (int column = 0; column < m_examined; ++column) {
        if (holds(column)) {
            found.push_back(column);
        }
    }
    return found;
}

bool Recogniser::holds(int column, const std::function<bool(const QString&)>& passes) const {
    return mostly(*m_layout, column, passes);
}

void Recogniser::guess(int column, const QString& key) {
    m_columns[column] = {{.field = findField(m_matcher->fields(), key), .guessRank = rankByCells}};
}

void Recogniser::name(int column, const QString& header, const QString& unitElsewhere) {
    m_columns[column] = {m_matcher->meaningOf(header, unitElsewhere), unitElsewhere};
}

/// Takes a unit that is stated for the whole table, where the column has none and can have that one.
void Recogniser::lendUnit(int column, const QString& unit) {
    const ColumnMeaning& own = m_columns[column];
    const HeaderMeaning lent = m_matcher->meaningOf(m_layout->headers[column], unit);
    if (own.isMapped && own.field != nullptr && own.unitElsewhere.isEmpty() && conversionTo(*own.field, unit)) {
        m_columns[column].unitElsewhere = unit;
    } else if (!own.isMapped && own.field != nullptr && own.unit.isEmpty() && lent.field != nullptr &&
               conversionTo(*lent.field, unit)) {
        name(column, m_layout->headers[column], unit);
    }
}

void Recogniser::readNames() {
    // Beside R and Y, phase B is the third.
    static const QRegularExpression red(R"(\bR\b)");
    static const QRegularExpression yellow(R"(\bY\b)");
    static const QRegularExpression blue(R"(\bB\b)");
    const QStringList& headers = m_layout->headers;
    const bool isByColour =
        m_kind == &testKind() && headers.join(' ').contains(red) && headers.join(' ').contains(yellow);
    m_columns.meanings.resize(static_cast<std::size_t>(headers.size()));
    for (int column = 0; column < headers.size(); ++column) {
        name(column, isByColour ? QString(headers[column]).replace(blue, "blue") : headers[column],
             statedUnitOf(*m_layout, column));
        if (!m_layout->titleUnit.isEmpty() && !m_columns[column].exact) {
            lendUnit(column, m_layout->titleUnit);
        }
    }
}

/// Whether a column holds something other than its name suggests. Mistyped cells do not make it so.
bool Recogniser::cellsDeny(int column) const {
    const ColumnMeaning& meaning = m_columns[column];
    const Field& field = *meaning.field;
    const QString& header = m_layout->headers[column];
    const bool isGuess = meaning.guessRank > 0;
    const bool isCommon = header != field.key && hasCommonName(*m_kind, field);
    if ((!isGuess && !isCommon) || conversionTo(field, HeaderMatcher::unitIn(header))) {
        return false;
    }
    QStringList cells = m_layout->samplesOf(column);
    cells.removeIf([](const QString& cell) { return isMissingMarker(cell.toStdString()); });
    const qsizetype fitting = std::ranges::count_if(cells, std::bind_front(resemblesValue, std::cref(field)));
    if (fitting == 0) {
        return true;
    }
    // One word of a list is telling, while any column may hold a few figures.
    return isGuess && field.type != FieldType::Choice && 2 * fitting < cells.size();
}

/// A register's "Location" is its site, unless it says indoor or outdoor, or both are spelt as in an export.
bool Recogniser::namesSites(int location) const {
    const Field& field = *m_columns[location].field;
    if (m_layout->headers[location] == field.key && m_layout->headers.contains(QString(key::site))) {
        return false;
    }
    return std::ranges::none_of(m_layout->samplesOf(location), std::bind_front(resemblesChoice, std::cref(field)));
}

void Recogniser::dropGuessesThatCellsDeny() {
    for (int column = 0; column < m_examined; ++column) {
        ColumnMeaning& meaning = m_columns[column];
        if (meaning.field == nullptr || meaning.isMapped || m_layout->samplesOf(column).isEmpty()) {
            continue;
        }
        const Field& field = *meaning.field;
        const bool isList = field.type == FieldType::Choice && !field.open && !field.required;
        const bool isDenied = (field.isNumeric() || field.isTemporal() || isList) && cellsDeny(column);
        if (meaning.is("location") && namesSites(column)) {
            guess(column, key::site);
        } else if (isDenied || (meaning.is(key::unit) && m_kind != &limitKind() && m_columns.find(key::value) < 0 &&
                                std::ranges::none_of(m_layout->samplesOf(column), isUnit))) {
            meaning = {};
        }
    }
}

void Recogniser::findSite() {
    const auto isSite = [this](const QString& cell) { return !m_matcher->directory().site(cell).isEmpty(); };
    const auto sites = where([&](int column) {
        return (m_columns[column].isFree() || m_columns[column].is(key::site)) && holds(column, isSite);
    });
    m_columns.siteColumn = sites.empty() ? -1 : sites.front();
    // A weather station's number, in a file that is said to be of one site.
    if (const int named = m_columns.find(key::site);
        m_kind == &seriesKind() && named >= 0 && !m_columns[named].isMapped && !m_columns[named].exact &&
        m_owner.link == Link::Site && std::ranges::none_of(m_layout->samplesOf(named), isSite)) {
        m_columns[named] = {};
    }
}

qsizetype Recogniser::assetsFoundIn(int column) const {
    return std::ranges::count_if(m_layout->firstRows, [&](const QStringList& row) {
        return !m_matcher->directory().assetAt(row.value(m_columns.siteColumn), row.value(column)).isEmpty();
    });
}

/// The column that names most assets, whatever it is called.
void Recogniser::findAsset() {
    const int named = m_columns.find(key::asset);
    if (findField(m_kind->fields, key::asset) == nullptr ||
        (named >= 0 && (m_columns[named].isMapped || m_columns[named].exact)) ||
        (named < 0 && m_owner.link != Link::None)) {
        return;
    }
    // A running number would pass for the ids 1, 2, 3.
    const auto isShortNumber = [](const QString& cell) { return cell.size() < 5 && splitNumber(cell.toStdString()); };
    int best = named;
    // A series may name its assets in its headers instead.
    qsizetype most = named < 0 && m_kind == &seriesKind() ? std::ssize(m_layout->firstRows) / 2 : assetsFoundIn(named);
    for (int column = 0; column < m_examined; ++column) {
        const ColumnMeaning& meaning = m_columns[column];
        const bool mayBe =
            meaning.is(key::asset) || (meaning.isFree() && !holds(column, isShortNumber)) ||
            (!meaning.isMapped && ((meaning.is(key::site) && column != m_columns.siteColumn) ||
                                   (meaning.is("tag") && (meaning.guessRank > 0 || m_kind != &seriesKind())) ||
                                   meaning.is(key::unit) || meaning.is(key::compartment)));
        if (const qsizetype found = mayBe ? assetsFoundIn(column) : 0; found > most) {
            best = column;
            most = found;
        }
    }
    for (int column = 0; column < m_examined && most > 0; ++column) {
        if (column != best && m_columns[column].is(key::asset)) {
            m_columns[column] = {};
        }
    }
    if (best >= 0 && !m_columns[best].is(key::asset)) {
        guess(best, key::asset);
    }
}

void Recogniser::useUnitColumn() {
    const int units = m_kind == &limitKind() ? -1 : m_columns.find(key::unit);
    const QString unit = m_layout->samplesOf(units).value(0);
    for (int column = 0; column < m_examined && !unit.isEmpty(); ++column) {
        lendUnit(column, unit);
    }
}

int Columns::find(const QString& key) const {
    int best = -1;
    const auto sureness = [this](int column) {
        return std::tuple((*this)[column].isMapped, (*this)[column].exact, -(*this)[column].guessRank);
    };
    for (int column = 0; column < std::ssize(meanings); ++column) {
        if ((*this)[column].is(key) && (best < 0 || sureness(column) > sureness(best))) {
            best = column;
        }
    }
    return best;
}

bool mostly(const Layout& layout, int column, const std::function<bool(const QString&)>& passes) {
    constexpr qsizetype mostCells = 30;
    QStringList cells = layout.samplesOf(column).mid(0, mostCells);
    const qsizetype passing = cells.removeIf(passes);
    cells.removeIf([](const QString& cell) { return isMissingMarker(cell.toStdString()); });
    return passing > cells.size();
}

bool holdsNumbers(const Layout& layout, int column) {
    return mostly(layout, column, [](const QString& cell) {
        return splitNumber(withoutLessThan(cell.toStdString())) && !isPlainlyTime(cell);
    });
}

Columns recogniseColumns(const Layout& layout, const HeaderMatcher& matcher, const Owner& owner,
                         const std::map<int, const Field*>& mapped) {
    return Recogniser(layout, matcher, owner).recognise(mapped);
}

} // namespace remanence::intake
