#include "core/base/refusal.h"
#include "core/records/alarm_fields.h"
#include "core/store/change.h"
#include "core/store/damage.h"
#include "core/store/damage_watch.h"
#include "core/store/journal_rows.h"
#include "core/store/series_codec.h"

// The part of `Change` that takes earlier changes back.

namespace remanence {
namespace {

std::vector<SqlRow> stepsNewestFirst(const Database& database, qint64 change) {
    return database.select("change_rows", {{"change_id", change}}, "rowid DESC");
}

/// A later assessment has made the recommendations its own.
bool isSuperseded(const Database& database, qint64 assessment) {
    const QVariant asOf = database.scalar("SELECT as_of FROM assessments WHERE change_id = ? LIMIT 1", {assessment});
    return asOf.isNull() ||
           !database.rows("SELECT 1 FROM assessments WHERE change_id > ? AND as_of >= ? LIMIT 1", {assessment, asOf})
                .empty();
}

/// By recommendation, the columns that planners have changed since.
std::map<QString, QStringList> columnsEditedAfter(const Database& database, qint64 change) {
    std::map<QString, QStringList> edited;
    for (const SqlRow& step : database.rows(R"(
             SELECT row_key, overwritten FROM change_rows JOIN changes ON changes.id = change_id
             WHERE change_id > ? AND undone_by IS NULL AND kind != 'assess' AND table_name = 'recommendations')",
                                            {change})) {
        edited[keyOfStep(step).value("id").toString()] << overwrittenBy(step).keys();
    }
    return edited;
}

/// Whether a step touched what was added, or else made or removed its owner.
bool concerns(const SqlRow& step, const Addition& added) {
    const QString table = step["table_name"].toString();
    if (table == (added.table == seriesTable(Link::Site) ? siteKind() : assetKind()).table()) {
        return step["operation"] != "update";
    }
    if (table != added.table) {
        return false;
    }
    const SqlRow key = keyOfStep(step);
    if (key.contains("month")) {
        return key["channel"] == added.channel && key["month"].toInt() == monthOf(added.period.start);
    }
    return added.period.contains(fromIsoText(key["time"].toString()).value_or(Instant::min()));
}

/// The latest change that stands in the way of an undo through what either has added to blocks; zero for none.
qint64 obstacleAmongAdditions(const Database& database, qint64 change) {
    const auto ownerOf = [](const SqlRow& step) {
        return step[step["table_name"].toString().startsWith("site") ? "site" : "asset"].toString();
    };
    QHash<QString, std::vector<Addition>> ownAdditions;
    forEachAddition(database, "change_id = ?", {change},
                    [&](const Addition& added) { ownAdditions[added.owner].push_back(added); });
    QHash<QString, std::vector<SqlRow>> ownSteps;
    for (const SqlRow& step : stepsNewestFirst(database, change)) {
        ownSteps[ownerOf(step)].push_back(step);
    }
    qint64 obstacle = 0;
    forEachAddition(database, "change_id > ?", {change}, [&](const Addition& later) {
        if (later.change > obstacle &&
            (std::ranges::any_of(ownAdditions[later.owner], [&](const Addition& own) { return own.overlaps(later); }) ||
             std::ranges::any_of(ownSteps[later.owner], [&](const SqlRow& own) { return concerns(own, later); }))) {
            obstacle = later.change;
        }
    });
    for (const SqlRow& later : database.rows(R"(
             SELECT change_id, table_name, row_key, operation, asset, site FROM change_rows JOIN changes ON id = change_id
             WHERE change_id > ? AND undone_by IS NULL AND kind != 'assess' ORDER BY change_id DESC)",
                                             {std::max(change, obstacle)})) {
        if (std::ranges::any_of(ownAdditions[ownerOf(later)], std::bind_front(concerns, later))) {
            return later["change_id"].toLongLong();
        }
    }
    return obstacle;
}

/// An undo weighs its change against all later ones.
void verifyJournalFrom(const Database& database, qint64 change) {
    database.verify("changes");
    for (const SqlRow& later : database.rows("SELECT id FROM changes WHERE id >= ?", {change})) {
        database.verify("change_rows", {{"change_id", later["id"]}});
        database.verify("assessments", {{"change_id", later["id"]}});
    }
}

/// What the change stored may lie in a block that was found damaged later, where it cannot be taken out.
void refuseIfDamagedSince(const Database& database, const BlockPlace& place, qint64 change) {
    for (const KeptBlock& kept : keptBlocks(database, {{"owner", place.owner}, {"mended", 0}})) {
        if (kept.place == place && kept.change > change) {
            place.reportDamage(database, nullptr);
        }
    }
}

} // namespace

void Change::refuseIfBuiltUpon(const JournalEntry& earlier) const {
    // An assessment stands in no undo's way, since it can be run again.
    const QVariant byRows = m_database->scalar(R"(
        WITH mine AS (SELECT * FROM change_rows WHERE change_id = ?1)
        SELECT max(change_id) FROM change_rows JOIN changes ON changes.id = change_id
        WHERE change_id > ?1 AND undone_by IS NULL AND kind != 'assess' AND (
            (table_name, row_key) IN (SELECT table_name, row_key FROM mine)
            OR asset IN (SELECT asset FROM mine WHERE table_name = 'assets' AND operation = 'insert')
            OR site IN (SELECT site FROM mine WHERE table_name = 'sites' AND operation = 'insert')
            OR (table_name = 'assets' AND operation = 'delete' AND asset IN (SELECT asset FROM mine))
            OR (table_name = 'recording' AND json_extract(row_key, '$.incident') IN (
                SELECT json_extract(row_key, '$.id') FROM mine WHERE table_name = 'incidents' AND operation = 'insert'))
            OR (table_name = 'incidents' AND operation = 'delete' AND json_extract(row_key, '$.id') IN (
                SELECT json_extract(row_key, '$.incident') FROM mine WHERE table_name = 'recording'))))",
                                               {earlier.id});
    const qint64 later = std::max(byRows.toLongLong(), obstacleAmongAdditions(*m_database, earlier.id));
    if (later == 0) {
        return;
    }
    const std::vector<JournalEntry> journal = m_fleet->journal();
    const JournalEntry& obstacle = *std::ranges::find(journal, later, &JournalEntry::id);
    throw Refusal(fill(Text::tr("Change %1 cannot be taken back, because change %2 (%3) touched the same "
                                "records later. Take that one back first."),
                       earlier.id, obstacle.id, obstacle.summary.sentence(m_fleet->settings().zone())));
}

void Change::restoreSteps(qint64 id) {
    // What a mending has brought back is older than this change, although the journal does not know of it.
    std::vector<std::pair<BlockPlace, QByteArray>> mended;
    for (const KeptBlock& kept : keptBlocks(*m_database, {{"mended", 1}})) {
        if (const auto row = kept.place.blockRow(*m_database);
            kept.change <= id && (!row || kept.place.isSound(*row))) {
            mended.emplace_back(kept.place, partStillStored(*m_database, kept));
        }
    }
    forEachAddition(*m_database, "change_id = ?", {id}, [this, id](const Addition& added) {
        refuseIfDamagedSince(*m_database, added.place(), id);
        added.takeBack(*m_database);
    });
    for (const SqlRow& step : stepsNewestFirst(*m_database, id)) {
        const QString table = step["table_name"].toString();
        if (const auto month = ReadingMonth::of(table, keyOfStep(step))) {
            refuseIfDamagedSince(*m_database, month->place(), id);
        } else if (table.endsWith("_series")) {
            refuseIfDamagedSince(*m_database, BlockPlace::ofBlock(table, keyOfStep(step)), id);
        }
        unpackMonthOf(table, keyOfStep(step));
        if (step["operation"] == "insert") {
            m_database->remove(table, keyOfStep(step));
        } else if (step["operation"] == "update") {
            m_database->update(table, keyOfStep(step), overwrittenBy(step));
        } else {
            m_database->insert(table, overwrittenBy(step));
        }
    }
    for (const auto& [place, block] : mended) {
        if (!block.isEmpty()) {
            place.fillFrom(*m_database, block);
        }
    }
    for (const KeptBlock& kept : keptBlocks(*m_database)) {
        kept.putBackIfAlone(*m_database);
    }
}

void Change::revert(const JournalEntry& earlier) {
    for (const SqlRow& dropped : m_database->select("dropped_history", {})) {
        if (earlier.id <= dropped["last_change"].toLongLong()) {
            throw Refusal(
                fill(Text::tr("Change %1 cannot be taken back, because this fleet was copied without its history."),
                     earlier.id));
        }
    }
    verifyJournalFrom(*m_database, earlier.id);
    if (earlier.kind != ChangeKind::Assess || !isSuperseded(*m_database, earlier.id)) {
        refuseIfBuiltUpon(earlier);
        restoreSteps(earlier.id);
    }
    m_database->update("changes", {{"id", earlier.id}}, {{"undone_by", m_id}});
    // Of any assessment that was taken back, since a removed asset brings its rows back with it.
    m_database->run("DELETE FROM assessments WHERE change_id IN (SELECT id FROM changes WHERE undone_by IS NOT NULL)");
    m_wrote = true;
    m_affectsResults = earlier.affectsResults;
}

Records Change::withdrawAssessment(qint64 id) {
    verifyJournalFrom(*m_database, id);
    const Kind& work = recommendationKind();
    const auto edited = columnsEditedAfter(*m_database, id);
    Records created;
    for (const SqlRow& step : stepsNewestFirst(*m_database, id)) {
        const SqlRow key = keyOfStep(step);
        const QString recommendation = key.value("id").toString();
        const auto stored =
            step["table_name"] == work.table() ? m_fleet->find(work, {{"id", recommendation}}) : std::nullopt;
        const auto edits = edited.find(recommendation);
        if (stored && step["operation"] == "insert") {
            created.push_back(*stored);
            if (edits == edited.end()) {
                remove(work, *stored);
            }
        } else if (stored && step["operation"] == "update") {
            SqlRow earlier = overwrittenBy(step);
            for (const QString& column : edits == edited.end() ? QStringList() : edits->second) {
                earlier.remove(column);
            }
            write(work.table(), key, earlier);
            erase(recommendationHistoryKind().table(), recommendationHistoryKind().key,
                  {{"recommendation", recommendation}, {"change_id", id}});
        }
    }
    // Asset by asset, so that one's damaged entries stop no other's.
    for (const SqlRow& row : m_database->rows("SELECT DISTINCT asset FROM alarms WHERE change_id = ?", {id})) {
        try {
            erase(alarmKind().table(), alarmKind().key, {{"asset", row["asset"]}, {"change_id", id}});
        } catch (const Damage& damage) {
            DamageWatch::note(*m_fleet, damage.parts());
        }
    }
    erase(assessmentKind().table(), assessmentKind().key, {{"change_id", id}});
    return created;
}

} // namespace remanence
