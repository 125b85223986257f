-- An approved plan keeps its lines when their recommendation goes. SQLite drops a reference only with its table.
CREATE TEMP TABLE kept_plan_work AS SELECT * FROM plan_work ORDER BY rowid;
DROP TABLE plan_work;
CREATE TABLE plan_work (
  "plan" TEXT NOT NULL,
  "line" REAL,
  "year" REAL,
  "asset" TEXT,
  "action" TEXT,
  "cost" REAL,
  "benefit" REAL,
  "pinned" TEXT,
  "due_date" TEXT,
  "recommendation" TEXT,
  "reason" TEXT,
  "left_out" TEXT,
  UNIQUE ("plan", "line"));
CREATE INDEX plan_work_by_asset ON plan_work (asset);
INSERT INTO plan_work SELECT * FROM kept_plan_work ORDER BY rowid;
DROP TABLE kept_plan_work;

-- Assessments are journalled, so that they can be taken back. Of the older ones, the history tells what they created.
INSERT INTO change_rows (change_id, table_name, row_key, operation, asset)
SELECT change_id, 'recommendations', json_object('id', recommendation), 'insert', asset
FROM recommendation_history
JOIN changes ON changes.id = change_id
JOIN recommendations ON recommendations.id = recommendation
WHERE kind = 'assess' AND event = 'created';

-- It also tells which dismissed work they proposed again. The blob is {"status": "dismissed", "severity": null} in CBOR.
INSERT INTO change_rows (change_id, table_name, row_key, operation, asset, overwritten)
SELECT change_id, 'recommendations', json_object('id', recommendation), 'update', asset,
  X'A266737461747573696469736D6973736564687365766572697479F6'
FROM (SELECT *, lag(status) OVER (PARTITION BY recommendation ORDER BY change_id) AS earlier_status
      FROM recommendation_history) AS history
JOIN changes ON changes.id = change_id
JOIN recommendations ON recommendations.id = recommendation
WHERE kind = 'assess' AND history.status = 'proposed' AND earlier_status = 'dismissed';

-- What verdicts need beyond the first release's records.
ALTER TABLE assets ADD COLUMN "breaking_ka" REAL;
ALTER TABLE assets ADD COLUMN "bushing_type" TEXT;
ALTER TABLE designs ADD COLUMN "breaking_ka" REAL;
ALTER TABLE designs ADD COLUMN "bushing_type" TEXT;
ALTER TABLE thermography ADD COLUMN "ambient_c" REAL;
ALTER TABLE thermography ADD COLUMN "reference_c" REAL;
ALTER TABLE incidents ADD COLUMN "fault_current_ka" REAL;
CREATE INDEX assets_by_parent ON assets (parent);

CREATE TABLE overrides (
  "asset" TEXT NOT NULL REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  "time" TEXT NOT NULL,
  "band" TEXT NOT NULL,
  "reason" TEXT NOT NULL,
  "until" TEXT,
  UNIQUE ("asset", "time"));

CREATE TABLE rulings (
  "asset" TEXT NOT NULL REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  "time" TEXT NOT NULL,
  "subject" TEXT NOT NULL,
  "ruling" TEXT NOT NULL,
  "until" TEXT,
  "remark" TEXT,
  UNIQUE ("asset", "time", "subject"));
