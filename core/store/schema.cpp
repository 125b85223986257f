#include "core/store/schema.h"

#include "core/records/refusal.h"

namespace remanence {
namespace {

QString reference(Link link) {
    // Deferred, so that an undo may put rows back in any order.
    switch (link) {
    case Link::Asset: return " REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED";
    case Link::Site: return " REFERENCES sites (name) DEFERRABLE INITIALLY DEFERRED";
    case Link::None: break;
    }
    return {};
}

QString columnDefinition(const Field& field) {
    const bool whole = field.type == FieldType::Flag || field.key == "change_id";
    const QString type = whole ? " INTEGER" : field.isNumeric() ? " REAL" : " TEXT";
    const QString ofRecommendation = " REFERENCES recommendations (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED";
    return quotedName(field.key) + type + (field.required ? " NOT NULL" : "") +
           (field.key == "recommendation" ? ofRecommendation : reference(field.link));
}

void createTable(const Database& database, const Kind& kind) {
    QStringList columns;
    for (const Field& field : kind.fields) {
        columns << columnDefinition(field);
    }
    QStringList key;
    std::ranges::transform(kind.key, std::back_inserter(key), quotedName);
    database.run(fill("CREATE TABLE %1 (\n  %2,\n  UNIQUE (%3))", kind.table(), columns.join(",\n  "), key.join(", ")));
    if (findField(kind.fields, "asset") != nullptr && kind.key.front() != "asset") {
        database.run(fill("CREATE INDEX %1_by_asset ON %1 (asset)", kind.table()));
    }
}

} // namespace

void createSchema(const Database& database) {
    database.run("BEGIN IMMEDIATE");
    database.run(fill("PRAGMA application_id = %1", fleetApplicationId));
    database.run(fill("PRAGMA user_version = %1", fleetFormatVersion));
    database.run("CREATE TABLE settings (key TEXT PRIMARY KEY, value NOT NULL)");
    for (const Kind* kind : storedKinds()) {
        createTable(database, *kind);
    }
    for (const Link owner : {Link::Asset, Link::Site}) {
        database.run(fill(R"(CREATE TABLE %1 (
  owner TEXT NOT NULL%2,
  channel TEXT NOT NULL,
  month INTEGER NOT NULL,
  first_time TEXT NOT NULL,
  last_time TEXT NOT NULL,
  samples INTEGER NOT NULL,
  block BLOB NOT NULL,
  UNIQUE (owner, channel, month)))",
                          seriesTable(owner), reference(owner)));
        // So that listing what is covered reads no block.
        database.run(
            fill("CREATE INDEX %1_extents ON %1 (owner, channel, first_time, last_time, samples)", seriesTable(owner)));
    }
    database.run(R"(CREATE TABLE recording_parts (
  incident TEXT NOT NULL REFERENCES incidents (id) DEFERRABLE INITIALLY DEFERRED,
  name TEXT NOT NULL,
  part INTEGER NOT NULL,
  block BLOB NOT NULL,
  UNIQUE (incident, name, part)))");
    database.run(R"(CREATE TABLE changes (
  id INTEGER PRIMARY KEY,
  time TEXT NOT NULL,
  author TEXT NOT NULL,
  kind TEXT NOT NULL,
  summary TEXT NOT NULL,
  affects_results INTEGER NOT NULL,
  undone_by INTEGER REFERENCES changes (id)))");
    database.run(R"(CREATE TABLE change_files (
  change_id INTEGER NOT NULL REFERENCES changes (id),
  name TEXT NOT NULL,
  sha256 TEXT NOT NULL))");
    database.run(R"(CREATE TABLE change_rows (
  change_id INTEGER NOT NULL REFERENCES changes (id),
  table_name TEXT NOT NULL,
  row_key TEXT NOT NULL,
  operation TEXT NOT NULL,
  asset TEXT,
  site TEXT,
  overwritten BLOB))");
    database.run("CREATE INDEX change_rows_by_change ON change_rows (change_id)");
    database.run(R"(CREATE VIEW open_recommendations AS
SELECT work.id, asset, site, type AS asset_type, action, status, priority, due_date, due_earliest, due_latest, owner,
  work_order, cost, remark, incident, json_extract(reason, '$.code') AS reason_code
FROM recommendations AS work LEFT JOIN assets ON assets.id = asset
WHERE status NOT IN ('done', 'dismissed') AND cause_gone IS NOT 1)");
    database.run("COMMIT");
}

void checkFormat(const Database& database, const QString& path) {
    if (database.scalar("PRAGMA application_id").toInt() != fleetApplicationId) {
        throw Refusal(fill(Text::tr("%1 is not a fleet file. It was left untouched."), path));
    }
    const int version = database.scalar("PRAGMA user_version").toInt();
    if (version != fleetFormatVersion) {
        throw Refusal(fill(Text::tr("%1 has format %2, and this version of Remanence reads format %3. Open it with a "
                                    "newer version; it was left untouched."),
                           path, version, fleetFormatVersion));
    }
}

} // namespace remanence
