#include "core/base/refusal.h"
#include "core/store/change.h"
#include "core/store/journal_rows.h"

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

} // namespace

void Change::refuseIfBuiltUpon(const JournalEntry& earlier) const {
    // An assessment stands in no undo's way, since it can be run again.
    const QVariant later = m_database->scalar(R"(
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
    if (later.isNull()) {
        return;
    }
    const std::vector<JournalEntry> journal = m_fleet->journal();
    const JournalEntry& obstacle = *std::ranges::find(journal, later.toLongLong(), &JournalEntry::id);
    throw Refusal(fill(Text::tr("Change %1 cannot be taken back, because change %2 (%3) touched the same "
                                "records later. Take that one back first."),
                       earlier.id, obstacle.id, obstacle.summary.sentence(m_fleet->settings().zone())));
}

void Change::restoreSteps(qint64 id) {
    for (const SqlRow& step : stepsNewestFirst(*m_database, id)) {
        const QString table = step["table_name"].toString();
        if (step["operation"] == "insert") {
            m_database->remove(table, keyOfStep(step));
        } else if (step["operation"] == "update") {
            m_database->update(table, keyOfStep(step), overwrittenBy(step));
        } else {
            m_database->insert(table, overwrittenBy(step));
        }
    }
}

void Change::revert(const JournalEntry& earlier) {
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
    erase(assessmentKind().table(), assessmentKind().key, {{"change_id", id}});
    return created;
}

} // namespace remanence
