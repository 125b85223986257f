#include "core/store/history.h"

#include "core/store/additions.h"

namespace remanence {
namespace {

constexpr auto forgetting = R"(
    CREATE TEMP VIEW gone AS SELECT id FROM changes WHERE undone_by IS NOT NULL;
    DELETE FROM change_files WHERE change_id IN gone;
    DELETE FROM change_rows WHERE change_id IN gone;

    -- A step's key names its record, so the steps of what was removed go too.
    DELETE FROM change_rows
    WHERE (table_name, row_key) IN (SELECT table_name, row_key FROM change_rows WHERE operation = 'delete')
       OR asset NOT IN (SELECT id FROM assets)
       OR (operation = 'update' AND table_name IN ('assets', 'settings', 'recommendations'));
    UPDATE change_rows SET overwritten = NULL, site = NULL;
    UPDATE changes SET summary = '{"code":"forgotten"}' WHERE id IN gone OR kind = 'edit';

    -- Its reason quotes the data that has gone.
    UPDATE recommendations SET reason = '{"code":"forgotten"}' WHERE cause_gone AND status = 'proposed';
    UPDATE recommendation_history AS past SET
        remark = iif(past.remark IS work.remark, past.remark, NULL),
        owner = iif(past.owner IS work.owner, past.owner, NULL),
        due_date = iif(past.due_date IS work.due_date, past.due_date, NULL),
        reason = iif(past.reason IS work.reason, past.reason, NULL)
    FROM recommendations AS work WHERE work.id = past.recommendation;

    -- The ledger keeps which open findings were told, and quotes no more than the latest assessment does.
    DELETE FROM change_rows WHERE table_name = 'alarms';
    CREATE TEMP TABLE latest_entries AS
    SELECT asset, mode, component, place, event, max(change_id) FROM alarms
    WHERE event != 'acknowledged' GROUP BY asset, mode, component, place;
    DELETE FROM alarms WHERE EXISTS (
        SELECT 1 FROM latest_entries AS latest WHERE latest.event = 'ended' AND latest.asset = alarms.asset
        AND (latest.mode, latest.component, latest.place) IS (alarms.mode, alarms.component, alarms.place));
    UPDATE alarms SET reason = '{"code":"forgotten"}' WHERE change_id NOT IN (SELECT change_id FROM assessments);
    DROP TABLE latest_entries;

    DELETE FROM damaged_blocks;
    DELETE FROM kept_pasts;
    DELETE FROM seen_files;
    DELETE FROM dropped_history;
    INSERT INTO dropped_history SELECT coalesce(max(id), 0) FROM changes;)";

void keepAdditionsThatStand(const FleetFile& copy) {
    const Database& database = copy.database();
    std::map<qint64, std::vector<Addition>> standing;
    forEachAddition(database, "1", {}, [&](const Addition& added) {
        if (added.table == seriesTable(Link::Site) || copy.find(assetKind(), {{key::id, added.owner}})) {
            standing[added.change].push_back(added);
        }
    });
    database.remove("change_additions", {});
    for (const auto& [change, additions] : standing) {
        journalAdditions(database, change, additions);
    }
}

} // namespace

const Wording forgotten{"forgotten", QT_TRANSLATE_NOOP("Text", "Left out of this copy")};

void dropHistory(const FleetFile& copy) {
    const Database& database = copy.database();
    database.inTransaction([&] {
        // An earlier assessment quotes the values of its day.
        const std::vector<qint64> assessments = copy.assessmentsUpTo(Instant::max());
        database.run("DELETE FROM assessments WHERE change_id != ?", {assessments.empty() ? 0 : assessments.front()});
        keepAdditionsThatStand(copy);
        database.runScript(forgetting);
    });
    database.run("VACUUM");
}

} // namespace remanence
