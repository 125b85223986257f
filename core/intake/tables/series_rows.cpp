#include "core/intake/tables/rating_check.h"
#include "core/intake/tables/repeated_hour.h"

#include <cmath>

namespace remanence::intake {
namespace {

constexpr std::size_t noTrack = std::numeric_limits<std::size_t>::max();

/// Tells good samples from bad by a historian's quality column.
class QualityColumn {
public:
    QualityColumn(const Scheme& scheme, QString file)
        : m_file(std::move(file)), m_column(scheme.role("quality")), m_header(scheme.header(m_column)),
          m_stated(normalised(scheme.goodQuality)) {}

    bool isGood(const Row& row) {
        const std::string_view cell = row.cell(m_column).text;
        if (cell.empty()) {
            return true;
        }
        const std::string text(cell);
        const auto known = m_verdicts.find(text);
        return (known != m_verdicts.end() ? known
                                          : m_verdicts.emplace(text, judge(normalised(fromUtf8(cell)), row.line)).first)
            ->second;
    }

private:
    bool judge(const QString& word, qint64 line) {
        if (!m_stated.isEmpty()) {
            return word == m_stated;
        }
        static const QStringList good = normalised("good ok valid true yes normal bun добре хорошо").split(' ');
        static const QStringList bad =
            normalised("bad invalid false no uncertain questionable suspect failed error погано плохо").split(' ');
        const auto startsWithAny = [&word](const QStringList& words) {
            return words.contains(word.section(' ', 0, 0));
        };
        bool isCode = false;
        const int code = word.toInt(&isCode);
        if (startsWithAny(good) || startsWithAny(bad)) {
            return startsWithAny(good);
        }
        // A column of validity has 1 for valid. OPC has 192 and up for good; other systems have 0 for good.
        if (isCode && m_header.contains("valid", Qt::CaseInsensitive)) {
            return code == 1;
        }
        if (isCode && code >= 192 && code < 256) {
            m_sawOpcGood = true;
            return true;
        }
        if (isCode && m_sawOpcGood) {
            return false;
        }
        throw Doubt(
            Doubt::Topic::Quality,
            Problem{line, m_header, fill(Text::tr("the quality “%1” may mean good or bad"), shortened(word))}.sentence(
                m_file),
            Text::tr("Say what marks a good value with --good-quality."),
            {{Text::tr("it marks a good value"), {{"good-quality", word}}}});
    }

    QString m_file;
    int m_column;
    QString m_header;
    QString m_stated;
    bool m_sawOpcGood = false;
    std::unordered_map<std::string, bool> m_verdicts;
};

class SeriesRows {
public:
    SeriesRows(const Scheme& scheme, const Directory& directory, Reading& reading, RowLog& log, SampleSink& sink)
        : m_scheme(&scheme), m_directory(&directory), m_reading(&reading), m_log(&log), m_sink(&sink),
          m_quality(scheme, reading.name), m_time(scheme.role("time")), m_date(scheme.role("date")),
          m_asset(scheme.role("asset")), m_site(scheme.role("site")), m_tag(scheme.role("tag")),
          m_ofImport{scheme.owner, std::vector(scheme.bound.size(), noTrack)} {
        for (std::size_t i = 0; i < scheme.bound.size(); ++i) {
            if (m_tag < 0 || scheme.bound[i].column != scheme.role("value")) {
                m_columnSignals.push_back(i);
            }
        }
    }

    bool take(const Row& row) {
        m_failedColumn = -1;
        m_unmatched = false;
        try {
            read(row);
            return true;
        } catch (const BadCell& bad) {
            if (isRemark(row)) {
                m_log->passOver(row);
                return true;
            }
            ++m_reading->rows;
            return m_log->reject(row,
                                 {row.line, m_scheme->header(m_failedColumn), bad.cause, m_unmatched, bad.outOfRange});
        }
    }

    void finish() {
        m_ratings.raiseDoubts(m_reading->name);
        m_repeatedHour.release(*m_sink, m_scheme->shift, *m_reading);
    }

private:
    struct Tracks {
        Owner owner;
        std::vector<std::size_t> bySignal;
    };

    void read(const Row& row) {
        m_rowSignals = m_columnSignals;
        if (m_tag >= 0) {
            m_key.assign(row.cell(m_tag).text);
            if (const auto tag = m_scheme->tags.find(m_key); tag != m_scheme->tags.end()) {
                m_rowSignals.push_back(tag->second);
            } else if (m_rowSignals.empty()) {
                m_log->leaveUnread(row);
                return;
            }
        }
        m_log->checkWidth(row);
        m_failedColumn = m_time;
        const CellTime time = readTime(timeField(), timeTextOf(row, m_time, m_date, m_joined), m_scheme->calendar);
        const Zone::Candidates instants = instantsOf(time, m_scheme->zone);
        Tracks& tracks = tracksOf(row);
        const bool good = m_quality.isGood(row);
        // All cells are read before any is passed on, so that a row is taken whole or not at all.
        m_values.clear();
        for (const std::size_t signal : m_rowSignals) {
            m_failedColumn = m_scheme->bound[signal].column;
            const auto value = good ? m_log->quantity(signal, row) : std::nullopt;
            if (!good) {
                m_log->missing(row.line);
            }
            if (value || (instants.count > 1 && canHold(tracks, signal))) {
                m_values.emplace_back(trackOf(tracks, signal), value.value_or(noValue));
            }
        }
        ++m_reading->rows;
        m_reading->hasLocalTimes = m_reading->hasLocalTimes || !time.instant;
        m_repeatedHour.observe(time.wallClock);
        for (const auto& [track, value] : m_values) {
            m_ratings.observe(track, value);
            if (instants.count > 1) {
                m_repeatedHour.defer(track, instants, value, row.line);
            } else {
                m_sink->add(track, instants.earlier + m_scheme->shift, value, row.line);
            }
        }
    }

    Tracks& tracksOf(const Row& row) {
        const bool byAsset = !row.cell(m_asset).text.empty();
        if (!byAsset && (row.cell(m_site).text.empty() || m_scheme->owner.link == Link::Asset)) {
            return m_ofImport;
        }
        m_failedColumn = byAsset ? m_asset : m_site;
        const std::string_view name = row.cell(m_failedColumn).text;
        const std::string_view site = row.cell(m_scheme->columns.siteColumn).text;
        m_key.assign(name).append(1, '\n').append(site).push_back(byAsset ? 'a' : 's');
        auto found = m_ofRows.find(m_key);
        if (found == m_ofRows.end()) {
            const Owner owner = ownerNamed({byAsset ? Link::Asset : Link::Site, fromUtf8(name)}, fromUtf8(site));
            found = m_ofRows.emplace(m_key, Tracks{owner, std::vector(m_scheme->bound.size(), noTrack)}).first;
        }
        return found->second;
    }

    Owner ownerNamed(const Owner& named, const QString& site) {
        const auto lookUp = [&](const QString& name) {
            return named.link == Link::Site ? m_directory->site(name) : m_directory->assetAt(site, name);
        };
        // An export puts an apostrophe before an id that looks like a formula.
        const QString name = named.name.startsWith('\'') ? named.name.mid(1) : named.name;
        const Owner owner{named.link, lookUp(named.name).isEmpty() ? lookUp(name) : lookUp(named.name)};
        m_unmatched = true;
        if (owner.name.isEmpty()) {
            throw BadCell{m_directory->unknownCause(named)};
        }
        if (m_scheme->owner.link == owner.link && m_scheme->owner != owner) {
            throw BadCell{fill(
                Text::tr(
                    "the row is for %1, but the import is for %2; to take it all the same, leave this column unread"),
                owner.name, m_scheme->owner.name)};
        }
        m_unmatched = false;
        return owner;
    }

    [[nodiscard]] const Owner& ownerOf(const Tracks& tracks, std::size_t signal) const {
        const Owner& ofColumn = m_scheme->bound[signal].binding.owner;
        return ofColumn.link == Link::None ? tracks.owner : ofColumn;
    }

    [[nodiscard]] Channel channelOf(std::size_t signal) const {
        return channelNamed(m_scheme->bound[signal].field->key).value_or(Channel::LoadPu);
    }

    [[nodiscard]] bool canHold(const Tracks& tracks, std::size_t signal) const {
        const Link link = ownerOf(tracks, signal).link;
        return link == Link::Asset || (link == Link::Site && canBelongToSite(channelOf(signal)));
    }

    std::size_t trackOf(Tracks& tracks, std::size_t signal) {
        if (tracks.bySignal[signal] == noTrack) {
            if (!canHold(tracks, signal)) {
                throw BadCell{
                    ownerOf(tracks, signal).link == Link::Site
                        ? Text::tr("only ambient, wind and system load can belong to a site; this needs an asset")
                        : Text::tr("the row names no asset")};
            }
            tracks.bySignal[signal] = m_sink->track(ownerOf(tracks, signal), channelOf(signal));
            m_ratings.watch(tracks.bySignal[signal], m_scheme->bound[signal],
                            m_directory->nameplate(ownerOf(tracks, signal).name));
        }
        return tracks.bySignal[signal];
    }

    /// Without a time, and either called a summary or holding no value that could be lost.
    [[nodiscard]] bool isRemark(const Row& row) const {
        const auto isFilled = [&](std::size_t signal) {
            return !row.cell(m_scheme->bound[signal].column).text.empty();
        };
        const auto isSummary = [this](const Cell& cell) {
            return isSummaryWord(cell.text) && m_directory->owner(fromUtf8(cell.text)).link == Link::None;
        };
        const auto time = splitTime(row.cell(m_date >= 0 ? m_date : m_time).text);
        return (!time || m_failedColumn == m_time) &&
               (std::ranges::none_of(m_rowSignals, isFilled) ||
                std::ranges::any_of(std::array{row.cell(0), row.cell(m_time), row.cell(m_date)}, isSummary));
    }

    const Scheme* m_scheme;
    const Directory* m_directory;
    Reading* m_reading;
    RowLog* m_log;
    SampleSink* m_sink;
    QualityColumn m_quality;
    RepeatedHour m_repeatedHour;
    RatingCheck m_ratings;
    int m_time;
    int m_date;
    int m_asset;
    int m_site;
    int m_tag;
    Tracks m_ofImport;
    std::unordered_map<std::string, Tracks> m_ofRows;
    std::vector<std::size_t> m_columnSignals;
    // Of the current row; members only so that their memory is reused.
    std::vector<std::size_t> m_rowSignals;
    std::vector<std::pair<std::size_t, double>> m_values;
    std::string m_joined;
    std::string m_key;
    int m_failedColumn = -1;
    bool m_unmatched = false;
};

} // namespace

void Reader::readSamples(SampleSink& sink, const RejectSink& rejects, Progress& progress) {
    RowLog log(m_scheme, *m_reading, rejects);
    SeriesRows rows(m_scheme, *m_directory, *m_reading, log, sink);
    m_scheme.layout.forEachRow(
        progress, [&rows](const Row& row) { return rows.take(row); }, [&log](const Row& row) { log.passOver(row); });
    rows.finish();
    log.finish();
}

} // namespace remanence::intake
