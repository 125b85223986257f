#include "core/actions/import.h"

#include "core/actions/import_context.h"
#include "core/actions/record_stage.h"
#include "core/actions/series_stage.h"
#include "core/actions/summaries.h"
#include "core/base/whole_file.h"
#include "core/output/table_writer.h"
#include "core/records/display.h"
#include "core/store/seen_files.h"

#include <QBuffer>
#include <QFileInfo>
#include <future>

namespace remanence {
namespace {

constexpr qsizetype mostListedConflicts = 10;

/// Holds the rows that were left out until the import stands. Corrected, the file imports as it is.
class Rejects {
public:
    explicit Rejects(const QString& path) : m_file(path) {}

    void add(const intake::Reading& reading, const intake::Row& row, const intake::Problem& problem) {
        if (reading.headers != m_headers) {
            writeHeaders(reading.headers);
        }
        const QString cause = problem.column.isEmpty() ? problem.cause : problem.column + ": " + problem.cause;
        write(QStringList{reading.name, QString::number(row.line), cause} + row.texts());
    }

    void save() {
        if (!m_headers) {
            writeHeaders({});
        }
        m_file.finish();
    }

private:
    void writeHeaders(const QStringList& headers) {
        m_headers = headers;
        write(QStringList{"rejected_file", "rejected_line", "rejected_because"} + headers);
    }

    void write(QStringList cells) {
        for (QString& cell : cells) {
            if (!intake::readNumber(cell.toStdString(), intake::DecimalMark::Either)) {
                cell = guardedText(cell);
            }
        }
        writeCsvLine(m_file, cells);
    }

    WholeFile m_file;
    std::optional<QStringList> m_headers;
};

/// Reads every file into a stage, from which the fleet can be compared or written.
class Staging {
public:
    Staging(ImportContext& context, const ImportRequest& request, ImportOutcome& outcome)
        : m_context(&context), m_fleet(&context.fleet()), m_request(&request), m_outcome(&outcome),
          m_records(*m_fleet, *request.kind) {}

    void read(Instant today, const intake::RejectSink& rejects, Progress& progress) {
        m_context->refresh();
        const intake::Directory& directory = m_context->directory();
        const Zone zone = m_fleet->settings().zone();
        const auto& sources = m_request->sources;
        m_outcome->readings.reserve(sources.size());
        for (std::size_t i = 0; i < sources.size(); ++i) {
            Progress ofFile(progress, Progress::shareOf(i, sources.size()), Progress::shareOf(i + 1, sources.size()));
            Progress surveying(ofFile, 0, 0.3);
            Progress converting(ofFile, 0.3, 1);
            intake::Reading& reading = m_outcome->readings.emplace_back();
            const auto tables = m_context->tablesOf(sources[i]);
            intake::Reader reader(*tables, *m_request->kind, directory, reading);
            std::tie(m_outcome->profile, m_outcome->options) = m_context->profiles().apply(*m_request, reader, reading);
            reader.findHeaders(m_outcome->options);
            // An empty JSON list has neither header nor rows.
            if (reading.headers.isEmpty()) {
                continue;
            }
            reader.prepare(m_outcome->options, zone, today, surveying);
            if (isSeries()) {
                m_series.beginFile(reading);
                reader.readSamples(m_series, rejects, converting);
            } else {
                m_records.beginFile(reading.name);
                std::pair<std::optional<Instant>, qint64> latest;
                const auto take = [&](intake::LineRecord row) {
                    latest = std::max(latest, {row.record.time(key::time), row.line});
                    m_records.add(std::move(row));
                };
                reader.readRecords(std::bind_front(&RecordStage::fault, &m_records), take, rejects, converting);
                if (latest.first > after(today, Days{1}) &&
                    std::ranges::count(measurementKinds(), m_request->kind) > 0) {
                    reading.notes.push_back(
                        {"future_date",
                         fill(Text::tr("Line %1 is dated %2, and counts for nothing until then. Check the date."),
                              latest.second, showDate(*latest.first, zone))});
                }
            }
        }
    }

    /// Compares only, where there is no change to write to.
    void merge(Change* change, Progress& progress) {
        m_outcome->tally = isSeries() ? m_series.merge(*m_fleet, change, m_request->onConflict, progress)
                                      : m_records.merge(change, m_request->onConflict, progress);
    }

    [[nodiscard]] const Records& records() const { return m_records.preview(); }

    void takePreview() {
        m_outcome->series = m_series.preview();
        m_outcome->records = m_records.preview();
    }

private:
    [[nodiscard]] bool isSeries() const { return m_request->kind == &seriesKind(); }

    ImportContext* m_context;
    const FleetFile* m_fleet;
    const ImportRequest* m_request;
    ImportOutcome* m_outcome;
    SeriesStage m_series;
    RecordStage m_records;
};

void refuseEmpty(const ImportOutcome& outcome, const Kind& kind) {
    const ImportTally& tally = outcome.tally;
    const bool allRejected =
        std::ranges::any_of(outcome.readings, [](const auto& reading) { return !reading.problems.empty(); });
    if (tally.added + tally.same + tally.updated + tally.conflicting > 0) {
        return;
    }
    if (allRejected) {
        const auto& reading =
            *std::ranges::find_if(outcome.readings, [](const auto& each) { return !each.problems.empty(); });
        throw Refusal(reading.problems.front().sentence(reading.name) + '\n' +
                      Text::tr("No row can be read, so nothing was imported."));
    }
    // An export of an empty table is a header alone, and imports again as nothing.
    if ((&kind == &seriesKind() || &kind == &assetKind()) && !outcome.readings.front().headers.isEmpty()) {
        throw Refusal(fill(Text::tr("%1 has no values below its header on line %2."), outcome.readings.front().name,
                           outcome.readings.front().headerLine));
    }
}

void refuseRejectsOverInput(const ImportRequest& request) {
    const QString target = QFileInfo(request.rejectsPath).canonicalFilePath();
    const auto isTarget = [&target](const intake::Source& source) {
        return QFileInfo(source.path).canonicalFilePath() == target;
    };
    if (!target.isEmpty() && std::ranges::any_of(request.sources, isTarget)) {
        throw Refusal(
            fill(Text::tr("%1 is being imported, and cannot also take the rejected rows."), request.rejectsPath));
    }
}

void refuseBadRows(const ImportOutcome& outcome) {
    QStringList lines;
    QStringList questions;
    qint64 count = 0;
    for (const intake::Reading& reading : outcome.readings) {
        count += reading.badRows + reading.unmatchedRows;
        for (const intake::Problem& problem : reading.problems) {
            lines << problem.sentence(reading.name);
        }
        std::ranges::transform(reading.questions, std::back_inserter(questions), &intake::Question::sentence);
    }
    if (count > 0) {
        throw Refusal(
            (lines.mid(0, 20) + questions).join('\n') + '\n' +
            Text::tr("%n row(s) cannot be read, so nothing was imported. Correct the file, or take the rest with "
                     "--skip-bad-rows REJECTS.csv.",
                     nullptr, asCount(count)));
    }
}

} // namespace

const Choices& onConflictChoices() {
    static const Choices choices{{"refuse", Text::tr("Stop")},
                                 {"keep", Text::tr("Keep the fleet's values")},
                                 {"replace", Text::tr("Take the file's values")}};
    return choices;
}

void ImportTally::addConflict(const std::function<QString()>& sentence) {
    ++conflicting;
    if (conflicts.size() < mostListedConflicts) {
        conflicts << sentence();
    }
}

ImportOutcome importFiles(FleetFile& fleet, const ImportRequest& request, const Stamp& stamp, Progress& progress) {
    ImportContext context(fleet);
    return importFiles(fleet, context, request, stamp, progress);
}

ImportOutcome importFiles(FleetFile& fleet, ImportContext& context, const ImportRequest& request, const Stamp& stamp,
                          Progress& progress) {
    refuseRejectsOverInput(request);
    // The sheets of one workbook share its hash.
    const auto only = request.sources.size() == 1 ? context.tablesOf(request.sources.front()) : nullptr;
    auto stamps = std::async(std::launch::async, [&request, only] {
        std::vector<SourceStamp> all;
        all.reserve(request.sources.size());
        for (const intake::Source& source : request.sources) {
            all.push_back(
                {QFileInfo(source.name).fileName(), only ? only->sha256() : source.sha256(), request.options.sheet});
        }
        return all;
    });
    ImportOutcome outcome;
    Staging staging(context, request, outcome);
    std::optional<Rejects> rejects;
    Progress reading(progress, 0, 0.8);
    if (request.rejectsPath.isEmpty()) {
        staging.read(stamp.time, {}, reading);
        refuseBadRows(outcome);
    } else {
        staging.read(stamp.time, std::bind_front(&Rejects::add, &rejects.emplace(request.rejectsPath)), reading);
    }

    Change change(fleet, ChangeKind::Import, stamp);
    Progress merging(progress, 0.8, 1);
    staging.merge(&change, merging);
    refuseEmpty(outcome, *request.kind);
    if (outcome.tally.conflicting > 0 && request.onConflict == OnConflict::Refuse) {
        throw Refusal(
            outcome.tally.conflicts.join('\n') + '\n' +
            Text::tr("%n conflict(s), so nothing was imported. Say which side wins with --on-conflict keep or "
                     "--on-conflict replace.",
                     nullptr, asCount(outcome.tally.conflicting)));
    }
    const std::optional<Record> profile =
        request.profile.isEmpty()
            ? context.profiles().answersToRemember(request, outcome)
            : profileRecord(request.profile, *request.kind, outcome.options, outcome.readings.back());
    if (profile) {
        change.put(profileKind(), *profile);
    }
    QStringList names;
    const std::vector<SourceStamp> files = stamps.get();
    for (const SourceStamp& file : files) {
        change.noteFile(file);
        names << file.name;
    }
    // First, so that no row is ever in neither place.
    if (rejects) {
        rejects->save();
    }
    outcome.changed =
        change.commit({summaries::imported, {{"kind", request.kind->name}, {"files", listedPlainly(names)}}});
    if (outcome.changed) {
        context.noteChange(*request.kind, staging.records());
    }
    if (profile) {
        context.profiles().put(*profile);
    }
    // Its question has been answered, and an update must not ask it again.
    if (!outcome.changed && outcome.tally.conflicting > 0) {
        markSeen(fleet, files);
    }
    return outcome;
}

ImportPreview previewImport(const FleetFile& fleet, const ImportRequest& request, Instant today, Progress& progress) {
    ImportContext context(fleet, request.pending);
    return previewImport(context, request, today, progress);
}

ImportPreview previewImport(ImportContext& context, const ImportRequest& request, Instant today, Progress& progress) {
    ImportPreview preview;
    Staging staging(context, request, preview.outcome);
    try {
        Progress reading(progress, 0, 0.8);
        staging.read(today, [](const auto&...) {}, reading);
        staging.takePreview();
        Progress merging(progress, 0.8, 1);
        staging.merge(nullptr, merging);
        refuseEmpty(preview.outcome, *request.kind);
    } catch (const intake::Doubt& doubt) {
        preview.doubt = doubt;
    } catch (const Refusal& refusal) {
        preview.refusal = refusal.sentence();
    }
    return preview;
}

} // namespace remanence
