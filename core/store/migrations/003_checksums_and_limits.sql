-- Damage is found early, and never spreads. The program itself fills in the checksums.
CREATE TABLE checksums (
  table_name TEXT NOT NULL,
  column_name TEXT NOT NULL,
  value TEXT NOT NULL,
  row_count INTEGER NOT NULL,
  checksum INTEGER NOT NULL,
  PRIMARY KEY (table_name, column_name, value)) WITHOUT ROWID;

CREATE TABLE damaged_blocks (
  table_name TEXT NOT NULL,
  owner TEXT NOT NULL,
  channel TEXT NOT NULL,
  month INTEGER NOT NULL,
  change_id INTEGER NOT NULL,
  samples INTEGER NOT NULL,
  first_time TEXT,
  last_time TEXT,
  mended INTEGER NOT NULL,
  block BLOB NOT NULL,
  UNIQUE (owner, table_name, channel, month, change_id));

CREATE TABLE verification (next_share INTEGER NOT NULL, day INTEGER NOT NULL, damaged_shares INTEGER NOT NULL);
CREATE TABLE dropped_history (last_change INTEGER NOT NULL);

-- One index holds all that is known of a series without its blocks, so that this is verified without reading them.
DROP INDEX asset_series_extents;
DROP INDEX site_series_extents;
DROP INDEX asset_series_blocks;
DROP INDEX site_series_blocks;
CREATE INDEX asset_series_blocks ON asset_series (owner, channel, month, first_time, last_time, samples, substr(block, -4));
CREATE INDEX site_series_blocks ON site_series (owner, channel, month, first_time, last_time, samples, substr(block, -4));

-- A limit says what it is a limit of, which is part of its key, in the journal too.
CREATE TEMP TABLE kept_limits AS SELECT * FROM limits ORDER BY rowid;
DROP TABLE limits;
CREATE TABLE limits (
  "quantity" TEXT NOT NULL,
  "type" TEXT,
  "design" TEXT,
  "unit" TEXT,
  "watch" REAL,
  "alarm" REAL,
  "worse" TEXT,
  "interval_months" REAL,
  "danger" REAL,
  "against" TEXT DEFAULT 'level',
  UNIQUE ("quantity", "type", "design", "against"));
INSERT INTO limits (quantity, type, design, unit, watch, alarm, worse, interval_months)
SELECT * FROM kept_limits ORDER BY rowid;
DROP TABLE kept_limits;
UPDATE change_rows SET row_key = '{"against":"level",' || substr(row_key, 2) WHERE table_name = 'limits';

-- Work names its component, and a verdict its fault.
ALTER TABLE events ADD COLUMN "component" TEXT;
ALTER TABLE assessments ADD COLUMN "fault_mode" TEXT;
ALTER TABLE assessments ADD COLUMN "restriction" TEXT;
