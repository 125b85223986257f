#include "core/store/fleet_file.h"

#include "core/store/checksums.h"
#include "core/store/compression.h"
#include "core/store/damage.h"
#include "core/store/damage_watch.h"
#include "core/store/drafts.h"
#include "core/store/formats.h"
#include "core/store/reading_blocks.h"
#include "core/store/series_blocks.h"
#include "core/store/sound_records.h"
#include "core/store/stored_series.h"

#include <QFile>
#include <QFileInfo>

namespace remanence {
namespace {

Instant storedTime(const QVariant& text) {
    return fromIsoText(text.toString()).value_or(Instant());
}

/// A row for each assessment, with a look at only one of its assets.
const QString assessmentDates = R"(
    WITH dates AS (SELECT id, time, (SELECT as_of FROM assessments WHERE change_id = id LIMIT 1) AS as_of
                   FROM changes WHERE kind = 'assess') )";

/// For `assessmentDates`. A change's summary has the date too, which spares a look at the rows of all that agree.
void verifyAssessmentDates(const Database& database) {
    database.verify("changes");
    for (const SqlRow& row : database.rows(R"(
             SELECT id FROM changes WHERE kind = 'assess' AND NOT coalesce(instr(summary,
                 '"' || (SELECT as_of FROM assessments WHERE change_id = id LIMIT 1) || '"'), 0))")) {
        database.verify("assessments", {{"change_id", row["id"]}});
    }
}

Records plainRecords(const Database& database, const Kind& kind, const QStringList& columns, const Record& values) {
    const QString table = kind.table();
    if (database.checksums().isEmpty(table)) {
        return {};
    }
    QStringList order;
    std::ranges::transform(kind.key, std::back_inserter(order), quotedName);
    return recordsOf(kind,
                     database.select(table, toSqlRow(columns, values), kind.keepsOrder ? "rowid" : order.join(", ")));
}

} // namespace

const Choices& changeKindChoices() {
    static const Choices choices{{"import", Text::tr("Import")},
                                 {"edit", Text::tr("Edit")},
                                 {"assess", Text::tr("Assessment")},
                                 {"undo", Text::tr("Undo")}};
    return choices;
}

FleetFile::FleetFile(const QString& path, OlderFormat older) : m_path(path) {
    if (!QFileInfo(path).isFile()) {
        throw Refusal(fill(Text::tr("There is no fleet file at %1."), path));
    }
    m_opened = std::make_unique<OpenedFleet>(openFleet(path, older));
    m_database = m_opened->database.get();
}

void FleetFile::create(const QString& path, const std::function<void(FleetFile&)>& populate) {
    createThroughDraft(path, [&populate](const QString& draft) {
        createSchema(Database(draft));
        if (populate) {
            FleetFile fleet(draft);
            populate(fleet);
        }
    });
}

const Database& FleetFile::writableDatabase() const {
    if (!m_opened->whyUnchangeable.isEmpty()) {
        throw Refusal(m_opened->whyUnchangeable);
    }
    return *m_database;
}

FleetFile::~FleetFile() = default;

FleetFile::Snapshot::Snapshot(const FleetFile& fleet)
    : m_database(fleet.m_database->isInTransaction() ? nullptr : fleet.m_database) {
    if (m_database != nullptr) {
        m_database->run("SAVEPOINT snapshot");
    }
}

FleetFile::Snapshot::~Snapshot() {
    if (m_database != nullptr) {
        m_database->tryRun("RELEASE snapshot");
        // SQLite refuses that once a damaged page was met.
        if (m_database->isInTransaction()) {
            m_database->tryRun("ROLLBACK");
        }
    }
}

Settings FleetFile::settings() const {
    return Settings(givenSettings(), QFileInfo(m_path).completeBaseName());
}

Record FleetFile::givenSettings() const {
    Record given;
    for (const SqlRow& row : m_database->select("settings", {})) {
        if (const Field* field = findField(settingFields(), row["key"].toString())) {
            given.set(field->key, fromSql(*field, row["value"]));
        }
    }
    return given;
}

Records FleetFile::records(const Kind& kind, const Record& matching, QStringList* damage) const {
    QStringList columns;
    std::ranges::transform(matching, std::back_inserter(columns), [](const auto& entry) { return entry.first; });
    return recordsWhere(kind, columns, matching, damage);
}

Records FleetFile::recordsWhere(const Kind& kind, const QStringList& columns, const Record& values,
                                QStringList* damage) const {
    const Snapshot snapshot(*this);
    Records found;
    try {
        found = plainRecords(*m_database, kind, columns, values);
    } catch (const Damage& refusal) {
        found = soundRecords(*this, kind, columns, values, refusal);
    }
    if (isMonitorKind(kind)) {
        addPackedReadings(found, *m_database, kind, columns, values, damage);
    }
    return found;
}

Records FleetFile::readingsOfMonth(const Kind& kind, const QString& asset, int month, QStringList* damage) const {
    const Snapshot snapshot(*this);
    reportKeptBlocks(*m_database, {{"table_name", kind.table()}, {"owner", asset}, {"month", month}}, damage);
    return ReadingMonth{&kind, asset, month}.read(*m_database, damage);
}

std::optional<Record> FleetFile::find(const Kind& kind, const Record& record) const {
    const Records found = recordsWhere(kind, kind.key, record, nullptr);
    return found.empty() ? std::nullopt : std::optional(found.front());
}

AssetNames FleetFile::assetNames() const {
    try {
        m_database->verify("assets");
    } catch (const Damage&) {
        return AssetNames(records(assetKind()));
    }
    Records assets;
    for (const SqlRow& row : m_database->rows("SELECT id, name, site FROM assets")) {
        assets.push_back({{key::id, row["id"].toString()},
                          {key::name, row["name"].toString()},
                          {key::site, row["site"].toString()}});
    }
    return AssetNames(assets);
}

Series FleetFile::series(const Owner& owner, Channel channel, Instant until, QStringList* damage) const {
    return StoredSeries(*this, owner, channel).series(channel, {Instant::min(), until}, damage);
}

Series FleetFile::seriesOfMonth(const Owner& owner, Channel channel, int month, QStringList* damage) const {
    const BlockPlace place{seriesTable(owner.link), owner.name, channelField(channel).key, month};
    SqlRow ofKept = place.blockKey();
    ofKept["table_name"] = place.table;
    const Snapshot snapshot(*this);
    reportKeptBlocks(*m_database, ofKept, damage);
    return samplesAt(*m_database, place, damage);
}

QStringList FleetFile::sitesWith(Channel channel) const {
    m_database->checksums().verifyList(seriesTable(Link::Site), {});
    QStringList sites;
    for (const SqlRow& row : m_database->rows(
             "SELECT DISTINCT owner FROM site_series INDEXED BY site_series_blocks WHERE +channel = ? ORDER BY owner",
             {channelField(channel).key})) {
        sites << row["owner"].toString();
    }
    return sites;
}

RecordingFiles FleetFile::filesOf(const Record& recording) const {
    SqlRow key = toSqlRow(recordingKind().key, recording);
    const Snapshot snapshot(*this);
    m_database->verify("recording_parts", key);
    const int parts =
        m_database->scalar("SELECT count(*) FROM recording_parts WHERE incident = ? AND name = ?", key.values())
            .toInt();
    RecordingFiles files;
    files.data.reserve(std::min(parts, 256) * recordingPartBytes);
    for (int part = 0; part < std::max(1, parts); ++part) {
        key["part"] = part;
        const auto rows = m_database->select("recording_parts", key);
        const auto bytes = rows.empty() ? std::nullopt : decompress(rows.front()["block"].toByteArray());
        if (!bytes) {
            throw Damage(fill(Text::tr("In %1, the recording %2 of incident %3 is damaged."),
                              QFileInfo(m_path).fileName(), recording.text("name"), recording.text("incident")));
        }
        (part == 0 ? files.configuration : files.data) += *bytes;
    }
    return files;
}

QByteArray FleetFile::contentsOf(const Record& attachment) const {
    const auto rows = m_database->select("attachment_contents", toSqlRow(attachmentKind().key, attachment));
    const auto bytes = rows.empty() ? std::nullopt : decompress(rows.front()["block"].toByteArray());
    if (!bytes) {
        throw Damage(fill(Text::tr("In %1, the file %2 of %3 is damaged."), QFileInfo(m_path).fileName(),
                          attachment.text(key::name), attachment.text(key::asset)));
    }
    return *bytes;
}

std::vector<int> FleetFile::monthsWithSeries(const Owner& owner) const {
    std::vector<int> months;
    m_database->checksums().verifyList(seriesTable(owner.link), {{"owner", owner.name}});
    const QString query = fill("SELECT DISTINCT month FROM %1 INDEXED BY %1_blocks WHERE owner = ? ORDER BY month",
                               seriesTable(owner.link));
    for (const SqlRow& row : m_database->rows(query, {owner.name})) {
        months.push_back(row["month"].toInt());
    }
    return months;
}

std::vector<ChannelExtent> FleetFile::extents(const Owner& owner) const {
    std::vector<ChannelExtent> found;
    const bool ofAll = owner.link == Link::None;
    for (const Link link : ofAll ? std::vector{Link::Asset, Link::Site} : std::vector{owner.link}) {
        m_database->checksums().verifyList(seriesTable(link), ofAll ? SqlRow() : SqlRow{{"owner", owner.name}});
        const QString query = fill(R"(
            SELECT owner, channel, min(first_time) AS first, max(last_time) AS last, sum(samples) AS samples
            FROM %1 INDEXED BY %1_blocks %2 GROUP BY owner, channel)",
                                   seriesTable(link), QString(ofAll ? "" : "WHERE owner = ?"));
        for (const SqlRow& row : m_database->rows(query, ofAll ? QVariantList() : QVariantList{owner.name})) {
            if (const auto channel = channelNamed(row["channel"].toString())) {
                found.push_back({{link, row["owner"].toString()},
                                 *channel,
                                 {storedTime(row["first"]), storedTime(row["last"])},
                                 row["samples"].toLongLong()});
            }
        }
    }
    return found;
}

std::vector<qint64> FleetFile::assessmentsUpTo(Instant asOf) const {
    verifyAssessmentDates(*m_database);
    std::vector<qint64> changes;
    for (const SqlRow& row :
         m_database->rows(assessmentDates + "SELECT id FROM dates WHERE as_of <= ? ORDER BY as_of DESC, id DESC",
                          {asOf == Instant::max() ? QString("9999") : isoText(asOf)})) {
        changes.push_back(row["id"].toLongLong());
    }
    return changes;
}

Records FleetFile::assessment(Instant asOf) const {
    const std::vector<qint64> changes = assessmentsUpTo(asOf);
    return changes.empty() ? Records() : records(assessmentKind(), {{"change_id", countValue(changes.front())}});
}

std::optional<Instant> FleetFile::latestAssessmentDate() const {
    verifyAssessmentDates(*m_database);
    return fromIsoText(m_database->scalar(assessmentDates + "SELECT max(min(time, as_of)) FROM dates").toString());
}

std::map<qint64, Instant> FleetFile::assessmentsAfter(Instant time) const {
    verifyAssessmentDates(*m_database);
    std::map<qint64, Instant> dates;
    for (const SqlRow& row :
         m_database->rows(assessmentDates + "SELECT id, as_of FROM dates WHERE as_of > ?", {isoText(time)})) {
        dates[row["id"].toLongLong()] = storedTime(row["as_of"]);
    }
    return dates;
}

QByteArray FleetFile::keptPastOf(const QString& asset) const {
    const QVariant block = m_database->scalar("SELECT block FROM kept_pasts WHERE asset = ?", {asset});
    return block.isNull() ? QByteArray() : decompress(block.toByteArray()).value_or(QByteArray());
}

std::vector<JournalEntry> FleetFile::journal() const {
    std::map<qint64, std::vector<SourceStamp>> files;
    for (const SqlRow& row : m_database->select("change_files", {}, "rowid")) {
        files[row["change_id"].toLongLong()].push_back({row["name"].toString(), row["sha256"].toString()});
    }
    std::vector<JournalEntry> entries;
    for (const SqlRow& row : m_database->select("changes", {}, "id DESC")) {
        const qint64 id = row["id"].toLongLong();
        entries.push_back({id, storedTime(row["time"]), row["author"].toString(),
                           chosen<ChangeKind>(changeKindChoices(), row["kind"].toString()),
                           Reason::decode(row["summary"].toString()), row["affects_results"].toBool(),
                           row.contains("undone_by"), files[id]});
    }
    return entries;
}

qint64 FleetFile::revision() const {
    const qint64 latest = m_database->scalar("SELECT max(id) FROM changes").toLongLong();
    m_database->verify("changes", {{"id", latest}});
    m_database->verify("changes", {{"id", latest + 1}});
    return latest;
}

} // namespace remanence
