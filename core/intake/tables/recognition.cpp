#include "core/intake/tables/recognition.h"

#include "core/intake/cells/cells.h"
#include "core/intake/cells/detection_limit.h"
#include "core/intake/tables/heading.h"
#include "core/records/test_fields.h"

#include <QRegularExpression>

namespace remanence::intake {
namespace {

bool isClock(const QString& cell) {
    static const QRegularExpression clock(R"(^\d\d?[:.]\d\d(:\d\d?(\.\d+)?)? *([ap]\.?m\.?)?$|^\d\d?:\d\d?:\d\d?$)",
                                          QRegularExpression::CaseInsensitiveOption);
    return fromUtf8(clockText(cell.toStdString())).contains(clock);
}

bool isDateAlone(const QString& cell) {
    const auto time = splitTime(cell.toStdString());
    return isPlainlyTime(cell) && time && time->clock.value_or(Duration{}) == Duration{};
}

class Recogniser {
public:
    Recogniser(const Layout& layout, const HeaderMatcher& matcher, Owner owner)
        : m_layout(&layout), m_matcher(&matcher), m_kind(&matcher.kind()), m_owner(std::move(owner)),
          m_examined(std::min(mostExaminedColumns, asCount(layout.headers.size()))) {}

    Columns recognise(const std::map<int, const Field*>& mapped) {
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
            pairDatesAndClocks();
        } else if (findField(m_kind->fields, key::time) != nullptr) {
            findTime();
        }
        if (m_kind == &seriesKind()) {
            findTags();
            fitChannelsToOwner();
        } else if (m_kind == &inspectionKind() && m_columns.find(key::item) < 0) {
            findOwnItems();
        }
        return m_columns;
    }

private:
    [[nodiscard]] std::vector<int> where(const std::function<bool(int)>& holds) const {
        std::vector<int> found;
        for (int column = 0; column < m_examined; ++column) {
            if (holds(column)) {
                found.push_back(column);
            }
        }
        return found;
    }

    [[nodiscard]] bool holds(int column, const std::function<bool(const QString&)>& passes) const {
        return mostly(*m_layout, column, passes);
    }

    void guess(int column, const QString& key) {
        m_columns[column] = {{.field = findField(m_matcher->fields(), key), .guessRank = rankByCells}};
    }

    void name(int column, const QString& header, const QString& unitElsewhere) {
        m_columns[column] = {m_matcher->meaningOf(header, unitElsewhere), unitElsewhere};
    }

    /// Takes a unit that is stated for the whole table, where the column has none and can have that one.
    void lendUnit(int column, const QString& unit) {
        const ColumnMeaning& own = m_columns[column];
        const HeaderMeaning lent = m_matcher->meaningOf(m_layout->headers[column], unit);
        if (own.isMapped && own.field != nullptr && own.unitElsewhere.isEmpty() && conversionTo(*own.field, unit)) {
            m_columns[column].unitElsewhere = unit;
        } else if (!own.isMapped && own.field != nullptr && own.unit.isEmpty() && lent.field != nullptr &&
                   conversionTo(*lent.field, unit)) {
            name(column, m_layout->headers[column], unit);
        }
    }

    void readNames() {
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

    void dropGuessesThatCellsDeny() {
        const auto isTime = [](const QString& cell) { return splitTime(cell.toStdString()) || isClock(cell); };
        for (int column = 0; column < m_examined; ++column) {
            ColumnMeaning& meaning = m_columns[column];
            if (meaning.field == nullptr || meaning.isMapped || m_layout->samplesOf(column).isEmpty()) {
                continue;
            }
            const Field& field = *meaning.field;
            const auto isChoice = [&field](const QString& cell) { return findChoice(field, cell) != nullptr; };
            const bool isDenied =
                (field.isNumeric() && !holdsNumbers(*m_layout, column)) ||
                (field.isTemporal() && !holds(column, isTime)) ||
                (field.type == FieldType::Choice && !field.open && !field.required && !holds(column, isChoice));
            // A register's "Location" is its site, unless it says indoor or outdoor.
            if (meaning.is("location") && std::ranges::none_of(m_layout->samplesOf(column), isChoice)) {
                guess(column, key::site);
            } else if ((meaning.guessRank > 0 && isDenied) ||
                       (meaning.is(key::unit) && m_kind != &limitKind() && m_columns.find(key::value) < 0 &&
                        std::ranges::none_of(m_layout->samplesOf(column), isUnit))) {
                meaning = {};
            }
        }
    }

    void findSite() {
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

    [[nodiscard]] qsizetype assetsFoundIn(int column) const {
        return std::ranges::count_if(m_layout->firstRows, [&](const QStringList& row) {
            return !m_matcher->directory().assetAt(row.value(m_columns.siteColumn), row.value(column)).isEmpty();
        });
    }

    /// The column that names most assets, whatever it is called.
    void findAsset() {
        const int named = m_columns.find(key::asset);
        if (findField(m_kind->fields, key::asset) == nullptr ||
            (named >= 0 && (m_columns[named].isMapped || m_columns[named].exact)) ||
            (named < 0 && m_owner.link != Link::None)) {
            return;
        }
        // A running number would pass for the ids 1, 2, 3.
        const auto isShortNumber = [](const QString& cell) {
            return cell.size() < 5 && splitNumber(cell.toStdString());
        };
        int best = named;
        qsizetype most = named < 0 ? m_layout->firstRows.size() / 2 : assetsFoundIn(named);
        for (int column = 0; column < m_examined; ++column) {
            const ColumnMeaning& meaning = m_columns[column];
            const bool mayBe =
                meaning.is(key::asset) || (meaning.isFree() && !holds(column, isShortNumber)) ||
                (!meaning.isMapped && ((meaning.is(key::site) && column != m_columns.siteColumn) ||
                                       (meaning.is("tag") && meaning.guessRank > 0) || meaning.is(key::unit)));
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

    void useUnitColumn() {
        const int units = m_kind == &limitKind() ? -1 : m_columns.find(key::unit);
        const QString unit = m_layout->samplesOf(units).value(0);
        for (int column = 0; column < m_examined && !unit.isEmpty(); ++column) {
            lendUnit(column, unit);
        }
    }

    void findTime() {
        const auto holdsTimes = [this](int column) { return holds(column, isPlainlyTime); };
        int time = m_columns.find(key::time);
        const int date = m_columns.find(key::date);
        if (time >= 0 && date >= 0 && m_columns[time].guessRank > 0 && holdsTimes(time)) {
            // "Date tested" does not join "Sample date", but "Date sampled" goes before a plain "Date".
            const bool isOfSample =
                m_layout->headers[time].contains("sampl", Qt::CaseInsensitive) && !m_columns[date].isMapped;
            for (const int column :
                 where([&](int each) { return m_columns[each].is(isOfSample ? key::date : key::time); })) {
                m_columns[column] = {};
            }
            return;
        }
        const auto free = where([&](int column) {
            return (m_columns[column].isFree() || m_columns[column].is(key::time)) && !m_columns[column].isMapped &&
                   holdsTimes(column);
        });
        const bool lacksDate = date < 0 && (time < 0 || holds(time, isClock));
        if (lacksDate && free.size() == 1) {
            guess(free.front(), time < 0 ? key::time : key::date);
            time = m_columns.find(key::time);
        } else if (m_kind == &seriesKind() && date < 0 && free.size() == 2 && isInterval(free[0], free[1])) {
            m_columns[free[0]] = {.isSpent = true};
            guess(free[1], key::time);
            return;
        }
        // A clock beside a date belongs to it, whatever it is called.
        const int alone = time < 0 ? date : time;
        if ((time < 0 || date < 0) && alone >= 0 && alone + 1 < m_examined && m_columns[alone + 1].isFree() &&
            m_kind == &seriesKind() && holds(alone, isDateAlone) &&
            holds(alone + 1, [](const QString& cell) { return cell.contains(':') && isClock(cell); })) {
            m_columns[alone].field = findField(m_matcher->fields(), key::date);
            guess(alone + 1, key::time);
        }
    }

    [[nodiscard]] bool isInterval(int first, int second) const {
        static const QRegularExpression from(R"(\b(from|start|begin|von|de la)\b)");
        static const QRegularExpression to(R"(\b(to|end|until|bis|pana la)\b)");
        return normalised(m_layout->headers[first]).contains(from) &&
               normalised(m_layout->headers[second]).contains(to);
    }

    /// Any date joins its clock. An end that is a clock alone takes the start's date.
    void pairDatesAndClocks() {
        int startDate = -1;
        for (const Key key : {key::start, key::end}) {
            const auto dates =
                where([&](int column) { return m_columns[column].is(key) && holds(column, isDateAlone); });
            auto clocks = where([&](int column) { return m_columns[column].is(key) && holds(column, isClock); });
            int date = dates.empty()
                           ? -1
                           : std::ranges::min(dates, {}, [this](int column) { return m_columns[column].guessRank; });
            if (const int beside = date + 1;
                date >= 0 && beside < m_examined && (m_columns[beside].isFree() || m_columns[beside].guessRank > 0) &&
                (clocks.empty() || m_columns[clocks.front()].guessRank > 0) && holds(beside, isClock) &&
                m_layout->samplesOf(beside).join("").contains(':')) {
                clocks = {beside};
            }
            if (clocks.empty()) {
                continue;
            }
            const int clock = clocks.front();
            if (date < 0 && clock > 0 && (m_columns[clock - 1].isFree() || m_columns[clock - 1].guessRank > 0) &&
                holds(clock - 1, isDateAlone)) {
                date = clock - 1;
            }
            const int kept = date >= 0 && m_columns[date].is(key) && !m_columns[clock].isMapped ? date : clock;
            if (date >= 0) {
                m_columns[kept].guessRank = m_columns[clock].is(key)
                                                ? std::min(m_columns[kept].guessRank, m_columns[clock].guessRank)
                                                : m_columns[kept].guessRank;
                m_columns[date + clock - kept] = {.isSpent = true};
            }
            startDate = date >= 0 ? date : startDate;
            m_columns[kept].dateColumn = startDate;
            m_columns[kept].clockColumn = clock;
        }
        const auto free =
            where([this](int column) { return m_columns[column].isFree() && holds(column, isPlainlyTime); });
        if (m_columns.find(key::start) < 0 && free.size() == 1) {
            guess(free.front(), key::start);
            pairDatesAndClocks();
        }
    }

    /// Without a column of tags, the unit says what the values are.
    void findTags() {
        const int value = m_columns.find(key::value);
        const int tag = m_columns.find("tag");
        const int units = m_columns.find(key::unit);
        if (value < 0 || m_columns[value].isMapped || (tag >= 0 && m_columns[tag].guessRank == 0)) {
            return;
        }
        const auto isChannel = [this](const QString& cell) {
            const Field* field = m_matcher->meaningOf(cell).field;
            return field != nullptr && channelNamed(field->key);
        };
        const auto tags = where([&](int column) {
            return (m_columns[column].isFree() || column == tag) && !holdsNumbers(*m_layout, column) &&
                   std::ranges::any_of(m_layout->samplesOf(column), isChannel);
        });
        if (!tags.empty()) {
            guess(tags.front(), "tag");
            m_columns[tags.front()].guessRank = 1;
            return;
        }
        QStringList stated = m_layout->samplesOf(units) << m_columns[value].unit << m_layout->titleUnit;
        stated.removeAll(QString());
        const Field* first = m_matcher->meaningOf(stated.value(0)).field;
        if (first != nullptr &&
            std::ranges::all_of(stated, [&](const QString& unit) { return conversionTo(*first, unit).has_value(); })) {
            m_columns[value] = {{.field = first, .unit = stated.front()}, stated.front()};
        } else if (units >= 0 && tag < 0) {
            guess(units, "tag");
        }
    }

    void fitChannelsToOwner() {
        const auto channelOf = [this](int column) {
            return m_columns[column].field == nullptr ? std::nullopt : channelNamed(m_columns[column].field->key);
        };
        const auto channels = where([&](int column) { return channelOf(column).has_value(); });
        const auto isWeather = [&](int column) { return canBelongToSite(*channelOf(column)); };
        const bool isOfSite =
            m_columns.find(key::asset) < 0 &&
            (m_owner.link == Link::Site || (m_owner.link == Link::None && m_columns.find(key::site) >= 0));
        const bool hasWeather = std::ranges::any_of(channels, isWeather);
        const bool isAllWeather = std::ranges::all_of(channels, isWeather);
        static const QRegularExpression anyTemperature(
            R"(^(temperature|temp|t|temperatura|температура)\b(?! 2m| air| amb))");
        const auto isMild = [](const QString& cell) { return cell.toDouble() <= 45; };
        for (const int column : channels) {
            ColumnMeaning& meaning = m_columns[column];
            const bool isVague =
                meaning.guessRank > 0 && meaning.is(key::ambientC) && meaning.owner.link != Link::Site && !isOfSite &&
                (meaning.owner.link == Link::Asset || normalised(m_layout->headers[column]).contains(anyTemperature));
            const bool mayBeOil =
                !isAllWeather || (conversionTo(*meaning.field, meaning.unit).value_or(Conversion()) == Conversion() &&
                                  !std::ranges::all_of(m_layout->samplesOf(column), isMild));
            const bool isOfNoSite = isOfSite && hasWeather && !isWeather(column) && meaning.owner.link == Link::None;
            if (!meaning.isMapped && ((isVague && mayBeOil) || isOfNoSite)) {
                meaning = {};
            }
        }
    }

    void findOwnItems() {
        static const QRegularExpression graded(R"(1 ?(-|to) ?5|condition|grade|score|state)",
                                               QRegularExpression::CaseInsensitiveOption);
        for (int column = 0; column < m_examined; ++column) {
            const QString header = m_layout->headers[column];
            const auto isState = [&](const QString& cell) { return !stateOfWords(header, cell).isEmpty(); };
            if (m_columns[column].isFree() && !header.isEmpty() && findField(m_kind->fields, header) == nullptr &&
                (!holdsNumbers(*m_layout, column) || header.contains(graded)) && holds(column, isState)) {
                Field& item = m_columns.ownFields->emplace_back(m_kind->sheetFields.front().labelled(header));
                item.key = header;
                m_columns[column] = {{.field = &item}};
            }
        }
    }

    const Layout* m_layout;
    const HeaderMatcher* m_matcher;
    const Kind* m_kind;
    Owner m_owner;
    int m_examined;
    Columns m_columns;
};

} // namespace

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
