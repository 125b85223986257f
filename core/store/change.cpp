#include "core/store/change.h"

#include "core/base/notices.h"
#include "core/base/refusal.h"
#include "core/records/alarm_fields.h"
#include "core/store/backups.h"
#include "core/store/compression.h"
#include "core/store/formats.h"
#include "core/store/journal_rows.h"
#include "core/store/series_blocks.h"
#include "core/store/series_codec.h"

#include <QCborMap>
#include <QDir>

namespace remanence {
namespace {

/// The asset or site that a row is, or belongs to.
QVariant subjectOf(Link link, const QString& table, const SqlRow& row) {
    const bool asset = link == Link::Asset;
    if (table == (asset ? assetKind() : siteKind()).table()) {
        return row.value(asset ? "id" : "name");
    }
    if (table == frozenWorkKind().table()) {
        return {};
    }
    if (table == seriesTable(link)) {
        return row.value("owner");
    }
    return row.value(asset ? "asset" : "site");
}

bool affectsResults(const QString& table, const SqlRow& row, const SqlRow& overwritten) {
    if (table == recommendationKind().table()) {
        return row.value("status") == "done" || overwritten.value("status") == "done";
    }
    if (table == "settings") {
        const Field* setting = findField(settingFields(), row.value("key").toString());
        return setting != nullptr && setting->group != settingFields().front().group &&
               !setting->key.startsWith("plan_");
    }
    static const QStringList bystanders{recommendationHistoryKind().table(),
                                        alarmKind().table(),
                                        profileKind().table(),
                                        incidentKind().table(),
                                        recordingKind().table(),
                                        "recording_parts",
                                        candidateKind().table(),
                                        pinKind().table(),
                                        noteKind().table(),
                                        attachmentKind().table(),
                                        "attachment_contents"};
    return !bystanders.contains(table) && !table.startsWith("plan");
}

/// From the first sample that is new to the last. Empty where a stored one has changed or gone.
std::optional<Period> periodAdded(const Series& stored, const Series& month) {
    std::optional<Period> added;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < month.size(); ++i) {
        if (kept < stored.size() && stored.time[kept] == month.time[i] && stored.value[kept] == month.value[i]) {
            ++kept;
        } else {
            added = {added ? added->start : month.time[i], month.time[i]};
        }
    }
    return kept == stored.size() ? added : std::nullopt;
}

/// A file is read by its asset's nameplate, so nothing is stored for one that is damaged.
void verifyNameplate(const Database& database, const QString& asset) {
    database.verify("assets", {{"id", asset}});
}

} // namespace

Stamp Stamp::current() {
    return {qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME", QDir::home().dirName())), now()};
}

Change::Change(FleetFile& fleet, ChangeKind kind, Stamp stamp)
    : m_fleet(&fleet), m_database(&fleet.writableDatabase()), m_kind(kind), m_stamp(std::move(stamp)) {
    // The first change of a batch has seen to the backup and the format.
    const bool isFirst = !m_database->isInTransaction();
    if (isFirst) {
        rotateBackups(fleet, m_stamp.time);
    }
    m_database->beginWriting();
    try {
        if (isFirst) {
            // A newer version may have migrated it since it was opened.
            formatOf(*m_database);
        }
        m_id = fleet.revision() + 1;
        m_database->insert("changes", {{"id", m_id},
                                       {"time", isoText(m_stamp.time)},
                                       {"author", m_stamp.author},
                                       {"kind", choiceOf(changeKindChoices(), kind).key},
                                       {"summary", QString("{}")},
                                       {"affects_results", 0}});
    } catch (...) {
        m_database->rollBack();
        throw;
    }
}

Change::~Change() {
    if (m_open) {
        m_database->rollBack();
    }
}

QString Change::nextRecommendationId() {
    if (m_lastRecommendation == 0) {
        // Unverified, so that one asset's damage stops no other's work. The checksums list the ids too.
        m_lastRecommendation = m_database
                                   ->scalar(R"(
            SELECT max(CAST(substr(id, 3, 15) AS INTEGER)) FROM (
                SELECT substr(value, 2) AS id FROM checksums WHERE table_name = 'recommendations' AND column_name = 'id'
                UNION SELECT recommendation FROM plan_work
                UNION SELECT json_extract(row_key, '$.id') FROM change_rows
                      WHERE table_name = 'recommendations' AND operation != 'update')
            WHERE id GLOB 'R-[0-9]*')")
                                   .toLongLong();
    }
    return "R-" + QString::number(++m_lastRecommendation).rightJustified(4, '0');
}

void Change::put(const Kind& kind, const Record& record) {
    if (m_kind != ChangeKind::Assess && record.has(key::asset)) {
        verifyNameplate(*m_database, record.text(key::asset));
    }
    if (record.has("site")) {
        ensureSite(record.text("site"));
    }
    write(kind.table(), toSqlRow(kind.key, record), toSqlRow(keysOf(kind.fields), record));
}

void Change::remove(const Kind& kind, const Record& record) {
    // The database would delete what depends on it, but then the journal could not bring that back.
    const QString id = record.text("id");
    if (&kind == &assetKind()) {
        for (const Kind* owning : {&recommendationKind(), &incidentKind(), &attachmentKind()}) {
            for (const Record& each : m_fleet->records(*owning, {{"asset", id}})) {
                remove(*owning, each);
            }
        }
        for (const Kind* dependent : storedKinds()) {
            if (const Field* asset = findField(dependent->fields, "asset");
                asset != nullptr && asset->link == Link::Asset) {
                erase(dependent->table(), dependent->key, {{"asset", id}});
            }
        }
        erase(seriesTable(Link::Asset), {"owner", "channel", "month"}, {{"owner", id}});
        erase("reading_blocks", {"asset", "table_name", "month"}, {{"asset", id}});
        for (const KeptBlock& kept : keptBlocks(*m_database, {{"owner", id}})) {
            if (kept.place.table != seriesTable(Link::Site)) {
                erase("damaged_blocks", {"owner", "table_name", "channel", "month", "change_id"},
                      {{"owner", id}, {"table_name", kept.place.table}});
            }
        }
    } else if (&kind == &recommendationKind()) {
        erase(recommendationHistoryKind().table(), recommendationHistoryKind().key, {{"recommendation", id}});
    } else if (&kind == &incidentKind()) {
        for (const Record& recording : m_fleet->records(recordingKind(), {{"incident", id}})) {
            remove(recordingKind(), recording);
        }
    } else if (&kind == &frozenPlanKind()) {
        for (const Kind* part : {&frozenWorkKind(), &frozenYearKind()}) {
            erase(part->table(), part->key, {{"plan", record.text("plan")}});
        }
    } else if (&kind == &attachmentKind()) {
        erase("attachment_contents", kind.key, toSqlRow(kind.key, record));
    } else if (&kind == &recordingKind()) {
        erase("recording_parts", kind.key + QStringList{"part"}, toSqlRow(kind.key, record));
    }
    erase(kind.table(), kind.key, toSqlRow(kind.key, record));
}

void Change::putSetting(const QString& key, const Value& value) {
    if (isKnown(value)) {
        write("settings", {{"key", key}}, {{"key", key}, {"value", toSql(value)}});
    } else {
        erase("settings", {"key"}, {{"key", key}});
    }
}

void Change::putSeriesOfMonth(const Owner& owner, Channel channel, const Series& month,
                              const std::optional<Series>& stored) {
    if (owner.link == Link::Site) {
        ensureSite(owner.name);
    } else {
        verifyNameplate(*m_database, owner.name);
    }
    const BlockPlace place{seriesTable(owner.link), owner.name, channelField(channel).key, monthOf(month.time.front())};
    Series beside;
    if (!stored) {
        keepIfDamaged(*m_database, place, m_id);
        beside = samplesAt(*m_database, place);
        m_writtenMonths.push_back(place);
    }
    const Series& before = stored ? *stored : beside;
    const auto added = periodAdded(before, month);
    if (!added) {
        SqlRow row = seriesBlock(month);
        row.insert(place.blockKey());
        write(place.table, place.blockKey(), row);
        return;
    }
    writeSamples(*m_database, place, month);
    Series spared = within(before, *added);
    std::ranges::fill(spared.value, 0);
    m_additions.push_back(
        {place.table, place.owner, place.channel, *added, spared.empty() ? QByteArray() : packSeries(spared)});
}

void Change::addReadings(const Kind& kind, const QString& asset, const ReadingColumns& added) {
    verifyNameplate(*m_database, asset);
    const Period period{added.times().front(), added.times().back()};
    const ReadingMonth month{&kind, asset, monthOf(period.start)};
    keepIfDamaged(*m_database, month.place(), m_id);
    m_writtenMonths.push_back(month.place());
    Records readings = month.read(*m_database);
    ReadingColumns spared;
    for (const Record& reading : readings) {
        if (period.contains(*reading.time(key::time))) {
            spared.add(kind.keyOf(reading));
        }
    }
    m_unpacked.erase(month);
    m_additions.push_back({kind.table(), asset, {}, period, spared.times().empty() ? QByteArray() : spared.pack()});
    if (readings.empty()) {
        month.writeBlock(*m_database, added);
    } else {
        std::ranges::move(added.records(asset), std::back_inserter(readings));
        month.write(*m_database, std::move(readings));
    }
}

void Change::unpackMonthOf(const QString& table, const SqlRow& key) {
    if (const auto month = ReadingMonth::of(table, key); month && m_unpacked.insert(*month).second) {
        // An undo needs the readings themselves, and so refuses a damaged block.
        if (m_kind != ChangeKind::Undo) {
            keepIfDamaged(*m_database, month->place(), m_id);
            m_writtenMonths.push_back(month->place());
        }
        month->unpackIntoRows(*m_database);
    }
}

void Change::putRecording(const Record& recording, const RecordingFiles& files) {
    remove(recordingKind(), recording);
    put(recordingKind(), recording);
    SqlRow key = toSqlRow(recordingKind().key, recording);
    const auto putPart = [&](qsizetype part, QByteArrayView bytes) {
        key["part"] = static_cast<qlonglong>(part);
        SqlRow row{{"block", compress(bytes)}};
        row.insert(key);
        write("recording_parts", key, row);
    };
    putPart(0, files.configuration);
    for (qsizetype at = 0; at < files.data.size(); at += recordingPartBytes) {
        putPart(1 + at / recordingPartBytes,
                QByteArrayView(files.data).sliced(at, std::min(recordingPartBytes, files.data.size() - at)));
    }
}

void Change::putAttachment(const Record& attachment, const QByteArray& contents) {
    put(attachmentKind(), attachment);
    const SqlRow key = toSqlRow(attachmentKind().key, attachment);
    SqlRow row{{"block", compress(contents)}};
    row.insert(key);
    write("attachment_contents", key, row);
}

void Change::noteFile(const SourceStamp& file) {
    m_database->insert("change_files",
                       {{"change_id", m_id}, {"name", file.name}, {"sha256", file.sha256}, {"sheet", file.sheet}});
}

void Change::keepPastOf(const QString& asset, const QByteArray& bytes) {
    m_database->run("INSERT OR REPLACE INTO kept_pasts VALUES (?, ?)", {asset, compress(bytes)});
}

void Change::ensureSite(const QString& name) {
    write(siteKind().table(), {{"name", name}}, {{"name", name}});
}

void Change::write(const QString& table, const SqlRow& key, const SqlRow& row) {
    unpackMonthOf(table, key);
    const auto stored = m_database->select(table, key);
    if (stored.empty()) {
        m_database->insert(table, row);
        journal(table, key, "insert", row, {});
        return;
    }
    // Only the columns that differ, so that an undo leaves alone what an assessment has put in the others since.
    SqlRow changed;
    SqlRow overwritten;
    for (const auto& [column, value] : row.asKeyValueRange()) {
        if (stored.front().value(column) != value) {
            changed.insert(column, value);
            overwritten.insert(column, stored.front().value(column));
        }
    }
    if (!changed.isEmpty()) {
        m_database->update(table, key, changed);
        journal(table, key, "update", row, overwritten);
    }
}

void Change::erase(const QString& table, const QStringList& keyColumns, const SqlRow& matching) {
    unpackMonthOf(table, matching);
    for (const SqlRow& row : m_database->select(table, matching)) {
        SqlRow key;
        for (const QString& column : keyColumns) {
            key.insert(column, row.value(column));
        }
        m_database->remove(table, key);
        journal(table, key, "delete", row, row);
    }
}

void Change::journal(const QString& table, const SqlRow& key, const QString& operation, const SqlRow& row,
                     const SqlRow& overwritten) {
    m_wrote = true;
    // An assessment's own rows carry its number, which is all that an undo needs.
    if (table == assessmentKind().table() && operation == "insert") {
        return;
    }
    if (m_kind != ChangeKind::Assess && affectsResults(table, row, overwritten)) {
        m_affectsResults = true;
    }
    m_database->insert(
        "change_rows",
        {{"change_id", m_id},
         {"table_name", table},
         {"row_key", journalKey(key)},
         {"operation", operation},
         {"asset", subjectOf(Link::Asset, table, row)},
         {"site", subjectOf(Link::Site, table, row)},
         {"overwritten",
          overwritten.isEmpty() ? QVariant() : QCborMap::fromVariantMap(overwritten).toCborValue().toCbor()}});
}

QStringList Change::settleDamagedBlocks() const {
    QStringList sentences;
    if (m_writtenMonths.empty()) {
        return sentences;
    }
    for (const KeptBlock& kept : keptBlocks(*m_database, {{"mended", 0}})) {
        if (std::ranges::count(m_writtenMonths, kept.place) > 0 && !mendFromOwnMonth(*m_database, kept)) {
            sentences << kept.place.damageSentence(m_fleet->path());
        }
    }
    sentences.removeDuplicates();
    return sentences;
}

bool Change::commit(const Reason& summary) {
    for (const ReadingMonth& month : m_unpacked) {
        month.packIfOfMonitor(*m_database);
    }
    if (!m_additions.empty()) {
        journalAdditions(*m_database, m_id, m_additions);
        m_wrote = m_affectsResults = true;
    }
    if (m_wrote) {
        m_database->update("changes", {{"id", m_id}},
                           {{"summary", summary.encode()}, {"affects_results", m_affectsResults ? 1 : 0}});
    }
    const QStringList damage = m_wrote ? settleDamagedBlocks() : QStringList();
    if (m_wrote) {
        m_database->commit();
    } else {
        m_database->rollBack();
    }
    m_open = false;
    if (!damage.isEmpty()) {
        notify(
            damage.mid(0, 10).join('\n') + '\n' +
            Text::tr("The new data is stored, and the damaged block is kept beside it. Mend it with File > Check the "
                     "file, or with “remanence check FLEET --mend”, or import what it held again."));
    }
    return m_wrote;
}

} // namespace remanence
