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

-- The whole substation, and its routine records.
ALTER TABLE assets ADD COLUMN "sf6_kg" REAL;
ALTER TABLE assets ADD COLUMN "nameplate_capacitance_pf" REAL;
ALTER TABLE assets ADD COLUMN "nameplate_tan_delta_pct" REAL;
ALTER TABLE assets ADD COLUMN "model" TEXT;
ALTER TABLE assets ADD COLUMN "criticality" TEXT;
ALTER TABLE assets ADD COLUMN "secondary_kv" REAL;
ALTER TABLE assets ADD COLUMN "impedance_pct" REAL;
ALTER TABLE assets ADD COLUMN "communicating_tap_changer" INTEGER;
ALTER TABLE assets ADD COLUMN "fluid" TEXT;
ALTER TABLE assets ADD COLUMN "medium" TEXT;
ALTER TABLE assets ADD COLUMN "normal_zone" TEXT;
ALTER TABLE assets ADD COLUMN "full_interruptions" REAL;
ALTER TABLE assets ADD COLUMN "controlled_switching" INTEGER;
ALTER TABLE assets ADD COLUMN "vector_group" TEXT;
ALTER TABLE assets ADD COLUMN "functional_location" TEXT;
ALTER TABLE assets ADD COLUMN "serial" TEXT;
ALTER TABLE assets ADD COLUMN "status" TEXT;
ALTER TABLE assets ADD COLUMN "customers" REAL;
ALTER TABLE assets ADD COLUMN "attributes" TEXT;
ALTER TABLE designs ADD COLUMN "sf6_kg" REAL;
ALTER TABLE designs ADD COLUMN "nameplate_capacitance_pf" REAL;
ALTER TABLE designs ADD COLUMN "nameplate_tan_delta_pct" REAL;
ALTER TABLE designs ADD COLUMN "model" TEXT;
ALTER TABLE designs ADD COLUMN "criticality" TEXT;
ALTER TABLE designs ADD COLUMN "secondary_kv" REAL;
ALTER TABLE designs ADD COLUMN "impedance_pct" REAL;
ALTER TABLE designs ADD COLUMN "communicating_tap_changer" INTEGER;
ALTER TABLE designs ADD COLUMN "fluid" TEXT;
ALTER TABLE designs ADD COLUMN "medium" TEXT;
ALTER TABLE designs ADD COLUMN "normal_zone" TEXT;
ALTER TABLE designs ADD COLUMN "full_interruptions" REAL;
ALTER TABLE designs ADD COLUMN "controlled_switching" INTEGER;
ALTER TABLE designs ADD COLUMN "vector_group" TEXT;
ALTER TABLE thermography ADD COLUMN "load_pct" REAL;
ALTER TABLE incidents ADD COLUMN "clearing_ms" REAL;
ALTER TABLE incidents ADD COLUMN "phases" TEXT;
ALTER TABLE incidents ADD COLUMN "customer_minutes" REAL;

CREATE TABLE tests (
  "asset" TEXT NOT NULL REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  "time" TEXT NOT NULL,
  "quantity" TEXT NOT NULL,
  "value" REAL NOT NULL,
  "phase" TEXT,
  "position" TEXT,
  "temperature_c" REAL,
  "remark" TEXT,
  "attributes" TEXT,
  UNIQUE ("asset", "time", "quantity", "phase", "position"));

CREATE TABLE inspections (
  "asset" TEXT NOT NULL REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  "time" TEXT NOT NULL,
  "item" TEXT NOT NULL,
  "state" TEXT NOT NULL,
  "remark" TEXT,
  "attributes" TEXT,
  UNIQUE ("asset", "time", "item"));

CREATE TABLE limits (
  "quantity" TEXT NOT NULL,
  "type" TEXT,
  "design" TEXT,
  "unit" TEXT,
  "watch" REAL,
  "alarm" REAL,
  "worse" TEXT,
  "interval_months" REAL,
  UNIQUE ("quantity", "type", "design"));

-- A sample's compartment is part of its key, in the journal too.
CREATE TEMP TABLE kept_oil AS SELECT * FROM oil ORDER BY rowid;
DROP TABLE oil;
CREATE TABLE oil (
  "asset" TEXT NOT NULL REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  "time" TEXT NOT NULL,
  "h2" REAL,
  "ch4" REAL,
  "c2h6" REAL,
  "c2h4" REAL,
  "c2h2" REAL,
  "co" REAL,
  "co2" REAL,
  "o2" REAL,
  "n2" REAL,
  "water_ppm" REAL,
  "furfural_ppm" REAL,
  "dp" REAL,
  "paper_moisture_pct" REAL,
  "source" TEXT,
  "below_detection" TEXT,
  "compartment" TEXT DEFAULT 'main',
  "sample_c" REAL,
  "remark" TEXT,
  "breakdown_kv" REAL,
  "acidity_mg_koh_g" REAL,
  "interfacial_mn_m" REAL,
  "dissipation_90c" REAL,
  "resistivity_gohm_m" REAL,
  "inhibitor_pct" REAL,
  "colour" REAL,
  "corrosive_sulphur" INTEGER,
  "pcb_ppm" REAL,
  "passivator_ppm" REAL,
  "sludge_pct" REAL,
  "attributes" TEXT,
  UNIQUE ("asset", "time", "compartment"));
INSERT INTO oil (asset, time, h2, ch4, c2h6, c2h4, c2h2, co, co2, o2, n2, water_ppm, furfural_ppm, dp, paper_moisture_pct, source, below_detection)
SELECT * FROM kept_oil ORDER BY rowid;
DROP TABLE kept_oil;
UPDATE change_rows SET row_key = json_object('asset', row_key ->> 'asset', 'compartment', 'main', 'time', row_key ->> 'time')
WHERE table_name = 'oil';

-- An asset has a status too. The view does without json_extract, which SQLite bars where trusted_schema is off.
DROP VIEW open_recommendations;
CREATE VIEW open_recommendations AS
SELECT work.id, asset, site, type AS asset_type, action, work.status, priority, due_date, due_earliest, due_latest,
  owner, work_order, cost, remark, incident,
  CASE WHEN instr(reason, '"code":"') THEN substr(reason, instr(reason, '"code":"') + 8,
    instr(substr(reason, instr(reason, '"code":"') + 8), '"') - 1) END AS reason_code
FROM recommendations AS work LEFT JOIN assets ON assets.id = asset
WHERE work.status NOT IN ('done', 'dismissed') AND cause_gone IS NOT 1;

-- A file's further columns are kept, and so are the answers that it needed.
ALTER TABLE breaker_log ADD COLUMN "attributes" TEXT;
ALTER TABLE incidents ADD COLUMN "attributes" TEXT;
ALTER TABLE dielectric ADD COLUMN "nameplate_capacitance_pf" REAL;
ALTER TABLE dielectric ADD COLUMN "nameplate_tan_delta_pct" REAL;
ALTER TABLE dielectric ADD COLUMN "attributes" TEXT;

-- The health score, and the programme that follows from it.
ALTER TABLE assets ADD COLUMN "cnaim_class" TEXT;
ALTER TABLE assets ADD COLUMN "year_built" REAL;
ALTER TABLE assets ADD COLUMN "placement" TEXT;
ALTER TABLE assets ADD COLUMN "coast_km" REAL;
ALTER TABLE assets ADD COLUMN "altitude_m" REAL;
ALTER TABLE assets ADD COLUMN "corrosion_category" REAL;
ALTER TABLE assets ADD COLUMN "reliability_factor" REAL;
ALTER TABLE assets ADD COLUMN "reliability_collar" REAL;
ALTER TABLE assets ADD COLUMN "utilisation_pct" REAL;
ALTER TABLE assets ADD COLUMN "has_tap_changer" INTEGER;
ALTER TABLE assets ADD COLUMN "tap_age" REAL;
ALTER TABLE assets ADD COLUMN "taps_per_day" REAL;
ALTER TABLE assets ADD COLUMN "two_secondaries" INTEGER;
ALTER TABLE assets ADD COLUMN "duty" TEXT;
ALTER TABLE assets ADD COLUMN "new_truck" INTEGER;
ALTER TABLE assets ADD COLUMN "access" TEXT;
ALTER TABLE assets ADD COLUMN "location_risk" TEXT;
ALTER TABLE assets ADD COLUMN "type_risk" TEXT;
ALTER TABLE assets ADD COLUMN "water_m" REAL;
ALTER TABLE assets ADD COLUMN "bunded" INTEGER;
ALTER TABLE assets ADD COLUMN "load_at_risk_mva" REAL;
ALTER TABLE assets ADD COLUMN "secure" INTEGER;
ALTER TABLE assets ADD COLUMN "kva_per_customer" REAL;
ALTER TABLE assets ADD COLUMN "customer_sensitivity" REAL;
ALTER TABLE designs ADD COLUMN "cnaim_class" TEXT;
ALTER TABLE designs ADD COLUMN "placement" TEXT;
ALTER TABLE designs ADD COLUMN "coast_km" REAL;
ALTER TABLE designs ADD COLUMN "altitude_m" REAL;
ALTER TABLE designs ADD COLUMN "corrosion_category" REAL;
ALTER TABLE designs ADD COLUMN "reliability_factor" REAL;
ALTER TABLE designs ADD COLUMN "reliability_collar" REAL;
ALTER TABLE designs ADD COLUMN "utilisation_pct" REAL;
ALTER TABLE designs ADD COLUMN "has_tap_changer" INTEGER;
ALTER TABLE designs ADD COLUMN "taps_per_day" REAL;
ALTER TABLE designs ADD COLUMN "two_secondaries" INTEGER;
ALTER TABLE designs ADD COLUMN "duty" TEXT;
ALTER TABLE designs ADD COLUMN "new_truck" INTEGER;
ALTER TABLE designs ADD COLUMN "access" TEXT;
ALTER TABLE designs ADD COLUMN "location_risk" TEXT;
ALTER TABLE designs ADD COLUMN "type_risk" TEXT;
ALTER TABLE designs ADD COLUMN "water_m" REAL;
ALTER TABLE designs ADD COLUMN "bunded" INTEGER;
ALTER TABLE designs ADD COLUMN "load_at_risk_mva" REAL;
ALTER TABLE designs ADD COLUMN "secure" INTEGER;
ALTER TABLE designs ADD COLUMN "kva_per_customer" REAL;
ALTER TABLE designs ADD COLUMN "customer_sensitivity" REAL;
ALTER TABLE assessments ADD COLUMN "health_score" REAL;
ALTER TABLE assessments ADD COLUMN "health_band" TEXT;
ALTER TABLE assessments ADD COLUMN "criticality_band" TEXT;
ALTER TABLE plan_work ADD COLUMN "delay_cost" REAL;
ALTER TABLE plan_years ADD COLUMN "capital_cost" REAL;
ALTER TABLE plan_years ADD COLUMN "operating_cost" REAL;

-- The planner's week: a date for the crew, what is new, notes and attached files.
ALTER TABLE recommendations ADD COLUMN "scheduled_date" TEXT;
ALTER TABLE assessments ADD COLUMN "concerns" TEXT;
CREATE TABLE notes (
    "asset" TEXT NOT NULL REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
    "time" TEXT NOT NULL,
    "author" TEXT,
    "note" TEXT NOT NULL,
    "occurrence" REAL,
    UNIQUE ("asset", "time", "occurrence"));
CREATE TABLE attachments (
    "asset" TEXT NOT NULL REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
    "name" TEXT NOT NULL,
    "time" TEXT NOT NULL,
    "author" TEXT,
    "size_kb" REAL,
    "sha256" TEXT,
    UNIQUE ("asset", "name"));
CREATE TABLE attachment_contents (
    "asset" TEXT NOT NULL REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
    "name" TEXT NOT NULL,
    "block" BLOB NOT NULL,
    UNIQUE ("asset", "name"));

-- Loading in depth, and the fits that an asset or a design can adopt.
ALTER TABLE assets ADD COLUMN "bushing_current_a" REAL;
ALTER TABLE assets ADD COLUMN "tap_changer_current_a" REAL;
ALTER TABLE assets ADD COLUMN "tap_load_loss_kw" TEXT;
ALTER TABLE assets ADD COLUMN "tap_current_a" TEXT;
ALTER TABLE assets ADD COLUMN "principal_tap" REAL;
ALTER TABLE assets ADD COLUMN "no_load_loss_kw" REAL;
ALTER TABLE assets ADD COLUMN "harmonics" TEXT;
ALTER TABLE assets ADD COLUMN "stray_loss_share" REAL;
ALTER TABLE assets ADD COLUMN "constant_impedance" INTEGER;
ALTER TABLE assets ADD COLUMN "ester_ageing" INTEGER;
ALTER TABLE assets ADD COLUMN "overload_failure_rate" REAL;
ALTER TABLE assets ADD COLUMN "g_loss_mva" REAL;
ALTER TABLE assets ADD COLUMN "g_loss_c" REAL;
ALTER TABLE assets ADD COLUMN "g_i2r_w" REAL;
ALTER TABLE assets ADD COLUMN "g_eddy_w" REAL;
ALTER TABLE assets ADD COLUMN "g_stray_w" REAL;
ALTER TABLE assets ADD COLUMN "g_core_w" REAL;
ALTER TABLE assets ADD COLUMN "g_rated_ambient_c" REAL;
ALTER TABLE assets ADD COLUMN "g_guaranteed_rise_k" REAL;
ALTER TABLE assets ADD COLUMN "g_winding_rise_k" REAL;
ALTER TABLE assets ADD COLUMN "g_hot_spot_rise_k" REAL;
ALTER TABLE assets ADD COLUMN "g_top_rise_k" REAL;
ALTER TABLE assets ADD COLUMN "g_bottom_rise_k" REAL;
ALTER TABLE assets ADD COLUMN "g_hot_spot_eddy" REAL;
ALTER TABLE assets ADD COLUMN "g_hot_spot_height" REAL;
ALTER TABLE assets ADD COLUMN "g_winding_tau_min" REAL;
ALTER TABLE assets ADD COLUMN "g_core_coil_kg" REAL;
ALTER TABLE assets ADD COLUMN "g_tank_kg" REAL;
ALTER TABLE assets ADD COLUMN "g_fluid_l" REAL;
ALTER TABLE assets ADD COLUMN "g_duct_rise_k" REAL;
ALTER TABLE assets ADD COLUMN "g_overexcited_core_w" REAL;
ALTER TABLE assets ADD COLUMN "g_oil_tau_min" REAL;
ALTER TABLE assets ADD COLUMN "fault_level_ka" REAL;
ALTER TABLE assets ADD COLUMN "secondary_circuits" REAL;
ALTER TABLE assets ADD COLUMN "logistic_overhaul" REAL;
ALTER TABLE assets ADD COLUMN "logistic_secondary" REAL;
ALTER TABLE assets ADD COLUMN "cox_level" REAL;
ALTER TABLE assets ADD COLUMN "cox_level_se" REAL;
ALTER TABLE assets ADD COLUMN "cox_change" REAL;
ALTER TABLE assets ADD COLUMN "cox_change_se" REAL;
ALTER TABLE assets ADD COLUMN "cox_rate" REAL;
ALTER TABLE assets ADD COLUMN "cox_rate_se" REAL;
ALTER TABLE assets ADD COLUMN "cox_alpha" REAL;
ALTER TABLE assets ADD COLUMN "cox_alpha_se" REAL;
ALTER TABLE designs ADD COLUMN "bushing_current_a" REAL;
ALTER TABLE designs ADD COLUMN "tap_changer_current_a" REAL;
ALTER TABLE designs ADD COLUMN "tap_load_loss_kw" TEXT;
ALTER TABLE designs ADD COLUMN "tap_current_a" TEXT;
ALTER TABLE designs ADD COLUMN "principal_tap" REAL;
ALTER TABLE designs ADD COLUMN "no_load_loss_kw" REAL;
ALTER TABLE designs ADD COLUMN "harmonics" TEXT;
ALTER TABLE designs ADD COLUMN "stray_loss_share" REAL;
ALTER TABLE designs ADD COLUMN "constant_impedance" INTEGER;
ALTER TABLE designs ADD COLUMN "ester_ageing" INTEGER;
ALTER TABLE designs ADD COLUMN "g_loss_mva" REAL;
ALTER TABLE designs ADD COLUMN "g_loss_c" REAL;
ALTER TABLE designs ADD COLUMN "g_i2r_w" REAL;
ALTER TABLE designs ADD COLUMN "g_eddy_w" REAL;
ALTER TABLE designs ADD COLUMN "g_stray_w" REAL;
ALTER TABLE designs ADD COLUMN "g_core_w" REAL;
ALTER TABLE designs ADD COLUMN "g_rated_ambient_c" REAL;
ALTER TABLE designs ADD COLUMN "g_guaranteed_rise_k" REAL;
ALTER TABLE designs ADD COLUMN "g_winding_rise_k" REAL;
ALTER TABLE designs ADD COLUMN "g_hot_spot_rise_k" REAL;
ALTER TABLE designs ADD COLUMN "g_top_rise_k" REAL;
ALTER TABLE designs ADD COLUMN "g_bottom_rise_k" REAL;
ALTER TABLE designs ADD COLUMN "g_hot_spot_eddy" REAL;
ALTER TABLE designs ADD COLUMN "g_hot_spot_height" REAL;
ALTER TABLE designs ADD COLUMN "g_winding_tau_min" REAL;
ALTER TABLE designs ADD COLUMN "g_core_coil_kg" REAL;
ALTER TABLE designs ADD COLUMN "g_tank_kg" REAL;
ALTER TABLE designs ADD COLUMN "g_fluid_l" REAL;
ALTER TABLE designs ADD COLUMN "g_duct_rise_k" REAL;
ALTER TABLE designs ADD COLUMN "g_overexcited_core_w" REAL;
ALTER TABLE designs ADD COLUMN "g_oil_tau_min" REAL;
ALTER TABLE designs ADD COLUMN "logistic_overhaul" REAL;
ALTER TABLE designs ADD COLUMN "logistic_secondary" REAL;
ALTER TABLE designs ADD COLUMN "cox_level" REAL;
ALTER TABLE designs ADD COLUMN "cox_level_se" REAL;
ALTER TABLE designs ADD COLUMN "cox_change" REAL;
ALTER TABLE designs ADD COLUMN "cox_change_se" REAL;
ALTER TABLE designs ADD COLUMN "cox_rate" REAL;
ALTER TABLE designs ADD COLUMN "cox_rate_se" REAL;
ALTER TABLE designs ADD COLUMN "cox_alpha" REAL;
ALTER TABLE designs ADD COLUMN "cox_alpha_se" REAL;

-- Years of daily use. The program itself moves the monitors' stored readings into blocks.
CREATE TABLE reading_blocks (
  asset TEXT NOT NULL REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  table_name TEXT NOT NULL,
  month INTEGER NOT NULL,
  readings INTEGER NOT NULL,
  block BLOB NOT NULL,
  UNIQUE (asset, table_name, month));
CREATE TABLE change_additions (
  change_id INTEGER NOT NULL REFERENCES changes (id),
  table_name TEXT NOT NULL,
  first_time TEXT NOT NULL,
  last_time TEXT NOT NULL,
  additions BLOB NOT NULL,
  UNIQUE (change_id, table_name));
CREATE INDEX created_recommendations ON change_rows (row_key)
WHERE table_name = 'recommendations' AND operation != 'update';
ALTER TABLE change_files ADD COLUMN sheet TEXT;
CREATE TABLE seen_files (
  name TEXT NOT NULL,
  sha256 TEXT NOT NULL,
  sheet TEXT NOT NULL,
  PRIMARY KEY (name, sha256, sheet)) WITHOUT ROWID;
CREATE TABLE kept_pasts (
  asset TEXT NOT NULL UNIQUE REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  block BLOB NOT NULL);
CREATE TABLE told_assessments (
  asset TEXT PRIMARY KEY,
  change_id INTEGER NOT NULL) WITHOUT ROWID;
-- So that what the series cover, and whether they have changed, is known without reading their blocks.
CREATE INDEX site_series_blocks ON site_series (owner, channel, month, samples, substr(block, -4));
CREATE INDEX asset_series_blocks ON asset_series (owner, channel, month, samples, substr(block, -4));
