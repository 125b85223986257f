#include "core/intake/tables/reader.h"

#include "core/intake/tables/heading.h"
#include "core/intake/tables/unread_columns.h"
#include "core/records/quantities.h"

namespace remanence::intake {

Reader::Reader(SourceTables& tables, const Kind& kind, const Directory& directory, Reading& reading, Extent extent)
    : m_tables(&tables), m_kind(&kind), m_directory(&directory), m_reading(&reading), m_extent(extent),
      m_matcher(kind, directory) {}

void Reader::findHeaders(const ReadOptions& options) {
    if (m_headersFoundWith == options) {
        return;
    }
    m_headersFoundWith.reset();
    *m_reading = {.name = m_tables->source().name};
    m_scheme = {.layout = findLayout(*m_tables, m_extent, m_matcher, options, *m_reading)};
    m_headersFoundWith = options;
}

int Reader::fit(const ReadOptions& options) {
    m_headersFoundWith.reset();
    m_scheme.owner = options.owner;
    // So many columns tell enough.
    constexpr qsizetype mostFittedColumns = 1000;
    m_scheme.layout.headers = m_scheme.layout.headers.mid(0, mostFittedColumns);
    Binder(*m_kind, m_matcher, *m_directory, options, *m_reading).bindColumns(m_scheme);
    const Layout& layout = m_scheme.layout;
    // A list of work orders has an asset's number and a description too.
    if (m_kind == &assetKind() && layout.columnNamed("wonum|workorder|workorderno|order|aufnr") >= 0) {
        return 0;
    }
    // Any quantity may come as a test, but one that has a kind of its own speaks for that.
    const auto isOfAnotherKind = [this](const QString& key) {
        const Quantity* quantity = m_kind == &testKind() ? findQuantity(key) : nullptr;
        return quantity != nullptr && !quantity->kind.isEmpty();
    };
    QSet<QString> keys;
    int score = 0;
    for (int column = 0; column < std::min(mostExaminedColumns, asCount(layout.headers.size())); ++column) {
        const Field* field = m_scheme.columns[column].field;
        if (field == nullptr) {
            keys << (m_kind == &seriesKind() && proposalForTag(layout.headers[column], {}, m_matcher) ? "proposed"
                                                                                                      : "");
            continue;
        }
        if (isOfAnotherKind(field->key) && findField(m_kind->fields, field->key) == nullptr) {
            continue;
        }
        keys << (field->key == key::date ? key::time : field->key);
        const QStringList cells = layout.samplesOf(column);
        const auto isChoice = [&](const QString& cell) {
            const Choice* choice = findChoice(*field, cell.section('(', 0, 0));
            return choice != nullptr && !isOfAnotherKind(choice->key);
        };
        const auto isTag = [this](const QString& cell) {
            return m_matcher.meaningOf(cell).field != nullptr ||
                   (m_kind == &seriesKind() && proposalForTag(cell, {}, m_matcher));
        };
        if (field->key == "tag" && m_scheme.role("tag") >= 0) {
            score += std::ranges::any_of(cells.mid(0, 30), isTag) ? 1 : -1;
        } else if (field->required && !field->choices.empty() && !cells.isEmpty()) {
            score += std::ranges::any_of(cells, isChoice) ? 1 : -asCount(!field->open);
        }
    }
    keys.remove({});
    const bool isSheet = std::ranges::any_of(keys, [this](const QString& key) {
        return findField(m_kind->fields, key) == nullptr && findField(structureFields(), key) == nullptr;
    });
    for (const Field& field : m_kind->fields) {
        const bool isExcused = (isSheet && field.key != key::time) || field.key == key::asset ||
                               (field.key == key::id && m_kind == &incidentKind());
        score -= field.required && !isExcused && !keys.contains(field.key) ? 2 : 0;
    }
    score += asCount(keys.size());
    // Tests are dated, and a series has times of day.
    score += asCount(m_kind == &seriesKind() && mostly(layout, m_scheme.role(key::time), [](const QString& cell) {
                         return cell.contains(':') && !cell.contains("00:00:00");
                     }));
    keys.subtract({key::asset, key::site, key::time, key::remark, key::unit, key::value, key::id, key::name, key::start,
                   key::phases});
    // Times and figures alone are a series, if they are anything.
    const bool mayBeSeries = m_kind == &seriesKind() && m_scheme.role(key::time) >= 0 &&
                             holdsNumbers(layout, asCount(layout.headers.size()) - 1);
    return keys.isEmpty() ? asCount(mayBeSeries) : score;
}

void Reader::prepare(const ReadOptions& options, const Zone& fleetZone, Instant today, Progress& progress) {
    m_headersFoundWith.reset();
    // A date is no name.
    if (const QStringList& headers = m_scheme.layout.headers; !options.headerLine &&
                                                              std::ranges::any_of(headers.mid(0, 3), isPlainlyTime) &&
                                                              std::ranges::count_if(headers, looksLikeData) > 1) {
        throw Doubt(Doubt::Topic::Columns,
                    {{fill(Text::tr("%1 seems to have no header: line %2 holds values."), m_reading->name,
                           m_reading->headerLine),
                      {{Text::tr("it has none"), {{"header-line", "0"}}},
                       {Text::tr("that is its header"), {{"header-line", QString::number(m_reading->headerLine)}}}}}});
    }

    m_scheme.owner = m_directory->known(options.owner);
    m_scheme.zone = fleetZone;
    m_scheme.calendar = {.serialsFrom1904 = m_scheme.layout.view.datesFrom1904,
                         .latestYear = fleetZone.wallClock(today).date().year() + yearsPlannedAhead};
    m_scheme.goodQuality = options.goodQuality;
    Binder binder(*m_kind, m_matcher, *m_directory, options, *m_reading);
    binder.bindColumns(m_scheme);
    surveyRows(m_scheme, binder, options, *m_reading, progress);
}

} // namespace remanence::intake
