#include "core/intake/cells/cells.h"
#include "core/intake/tables/recogniser.h"
#include "core/records/test_fields.h"

#include <QRegularExpression>

namespace remanence::intake {

/// Without a column of tags, the unit says what the values are.
void Recogniser::findTags() {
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

void Recogniser::fitChannelsToOwner() {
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
        const bool isOfNoSite = isOfSite && (hasWeather || m_layout->headers[column].size() == 1) &&
                                !isWeather(column) && meaning.owner.link == Link::None;
        if (!meaning.isMapped && ((isVague && mayBeOil) || isOfNoSite)) {
            meaning = {};
        }
    }
}

/// Beside a peak load it is cos φ, and no test of the insulation.
void Recogniser::dropPowerFactorOfLoad() {
    static const QRegularExpression ofLoad("peak|demand", QRegularExpression::CaseInsensitiveOption);
    const int column = m_columns.find(key::windingPowerFactorPct);
    if (column >= 0 && !m_columns[column].isMapped && m_layout->headers.join(' ').contains(ofLoad)) {
        m_columns[column] = {};
    }
}

void Recogniser::findId() {
    const auto ids = where([this](int column) {
        return m_columns[column].isFree() && normalised(m_layout->headers[column]).split(' ').contains("id") &&
               m_layout->samplesOf(column).removeDuplicates() == 0;
    });
    if (ids.size() == 1) {
        guess(ids.front(), key::id);
    }
}

/// The column whose cells name most gases.
void Recogniser::findLaboratoryTags() {
    const auto namesIn = [this](int column) {
        QStringList names = m_layout->samplesOf(column).mid(0, 60);
        names.removeDuplicates();
        return std::ranges::count_if(names, [this](const QString& name) {
            const Field* field = m_matcher->meaningOf(name).field;
            return field != nullptr && field->isNumeric();
        });
    };
    const auto tags = where([&](int column) {
        return m_columns[column].isFree() && !holdsNumbers(*m_layout, column) && namesIn(column) >= 4;
    });
    if (!tags.empty() && m_columns.find("tag") < 0) {
        guess(std::ranges::max(tags, {}, namesIn), "tag");
    }
}

/// In per cent, such figures would be better than new oil's.
void Recogniser::settleDissipation() {
    const int column = m_columns.find(key::dissipation90c);
    const auto isRatio = [](const QString& cell) {
        return readNumber(cell.toStdString(), DecimalMark::Either).value_or(1) < 0.08;
    };
    if (column >= 0 && m_columns[column].unit.isEmpty() && m_layout->samplesOf(column).size() >= 5 &&
        holds(column, isRatio)) {
        m_columns[column].unit = "pu";
    }
}

void Recogniser::findOwnItems() {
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

} // namespace remanence::intake
