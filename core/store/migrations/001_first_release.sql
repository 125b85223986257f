-- Format 1, as it was released. Files with these tables exist, so nothing here may change.

CREATE TABLE settings (key TEXT PRIMARY KEY, value NOT NULL);

CREATE TABLE assets (
  "id" TEXT NOT NULL,
  "type" TEXT NOT NULL,
  "name" TEXT,
  "aliases" TEXT,
  "site" TEXT REFERENCES sites (name) DEFERRABLE INITIALLY DEFERRED,
  "region" TEXT,
  "manufacturer" TEXT,
  "voltage_kv" REAL,
  "design" TEXT,
  "parent" TEXT,
  "branch" TEXT,
  "monitored" INTEGER,
  "rated_mva" REAL,
  "rated_current_a" REAL,
  "cooling" TEXT,
  "paper" TEXT,
  "ambient_c" REAL,
  "commissioned" TEXT,
  "retired" TEXT,
  "retired_reason" TEXT,
  "replaces" TEXT,
  "failure_cost" REAL,
  "replacement_cost" REAL,
  "outage_rate" REAL,
  "outage_duration_h" REAL,
  "thermal_model" TEXT,
  "top_oil_rise_k" REAL,
  "hot_spot_gradient_k" REAL,
  "loss_ratio" REAL,
  "oil_time_constant_min" REAL,
  "winding_time_constant_min" REAL,
  "calibrated_on" TEXT,
  "normal_life_h" REAL,
  "life_sigma_h" REAL,
  "prior_life_h" REAL,
  "random_failure_rate" REAL,
  "insulation_eol_mohm" REAL,
  "life_method" TEXT,
  "reliability_floor" REAL,
  "weibull_shape" REAL,
  "weibull_scale_years" REAL,
  "weibull_location_years" REAL,
  "growth_pct" REAL,
  "cap_pu" REAL,
  "reset_years" REAL,
  "warming_k_decade" REAL,
  "charging_pu" REAL,
  "charging_hour" REAL,
  "dp_new" REAL,
  "dp_end_of_life" REAL,
  "air_in_oil" INTEGER,
  "oil_pressure_torr" REAL,
  "gas_content_pct" REAL,
  "life_line" TEXT,
  "life_line_a" REAL,
  "life_line_b" REAL,
  "onan_mva" REAL,
  "fans_on_c" REAL,
  "fans_off_c" REAL,
  "onan_top_oil_rise_k" REAL,
  "onan_hot_spot_gradient_k" REAL,
  "onan_loss_ratio" REAL,
  "onan_oil_time_constant_min" REAL,
  "onan_winding_time_constant_min" REAL,
  "rated_2_mva" REAL,
  "hot_spot_gradient_2_k" REAL,
  "loss_share_2" REAL,
  "rated_3_mva" REAL,
  "hot_spot_gradient_3_k" REAL,
  "loss_share_3" REAL,
  "restricted_oil_flow" INTEGER,
  "oil_exponent" REAL,
  "winding_exponent" REAL,
  "k11" REAL,
  "k21" REAL,
  "k22" REAL,
  "ieee_m" REAL,
  "ieee_n" REAL,
  "air_side_share" REAL,
  "wind_coefficient" REAL,
  "viscosity_constant_k" REAL,
  "viscosity_exponent" REAL,
  "eddy_loss_share" REAL,
  "conductor" TEXT,
  "winding_viscosity" TEXT,
  "rated_top_oil_c" REAL,
  "rated_hot_spot_c" REAL,
  "operations_reserve" REAL,
  "interruption_curve" TEXT,
  "operations_per_year" REAL,
  "faults_per_year" TEXT,
  "load_pu" REAL,
  "location" TEXT,
  "contact_new_uohm" REAL,
  "contact_limit_uohm" REAL,
  "softening_voltage_v" REAL,
  "sudden_failure_rate" REAL,
  "infant_reliability" REAL,
  "logistic_intercept" REAL,
  "logistic_age" REAL,
  "logistic_load" REAL,
  "logistic_contact" REAL,
  "logistic_offset" REAL,
  "tan_delta_base_pct" REAL,
  "tan_delta_base_rate" REAL,
  "tan_delta_base_alpha" REAL,
  "rated_life_years" REAL,
  UNIQUE ("id"));

CREATE TABLE breaker_log (
  "asset" TEXT NOT NULL REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  "time" TEXT NOT NULL,
  "event" TEXT NOT NULL,
  "value" REAL,
  "occurrence" REAL,
  UNIQUE ("asset", "time", "event", "value", "occurrence"));

CREATE TABLE dielectric (
  "asset" TEXT NOT NULL REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  "time" TEXT NOT NULL,
  "tan_delta_pct" REAL,
  "capacitance_pf" REAL,
  "temperature_c" REAL,
  "alpha_per_k" REAL,
  UNIQUE ("asset", "time"));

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
  UNIQUE ("asset", "time"));

CREATE TABLE fra (
  "asset" TEXT NOT NULL REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  "time" TEXT NOT NULL,
  "frequency_hz" REAL NOT NULL,
  "magnitude_db" REAL NOT NULL,
  "phase_deg" REAL,
  "winding" TEXT,
  UNIQUE ("asset", "time", "winding", "frequency_hz"));

CREATE TABLE insulation (
  "asset" TEXT NOT NULL REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  "time" TEXT NOT NULL,
  "resistance_mohm" REAL NOT NULL,
  "temperature_c" REAL,
  "winding" TEXT,
  UNIQUE ("asset", "time", "winding"));

CREATE TABLE thermography (
  "asset" TEXT NOT NULL REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  "time" TEXT NOT NULL,
  "temperature_c" REAL,
  "corona_count" REAL,
  "spot" TEXT,
  "remark" TEXT,
  UNIQUE ("asset", "time", "spot"));

CREATE TABLE events (
  "asset" TEXT NOT NULL REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  "time" TEXT NOT NULL,
  "event" TEXT NOT NULL,
  "remark" TEXT,
  UNIQUE ("asset", "time", "event"));

CREATE TABLE designs (
  "design" TEXT NOT NULL,
  "type" TEXT NOT NULL,
  "manufacturer" TEXT,
  "voltage_kv" REAL,
  "rated_mva" REAL,
  "rated_current_a" REAL,
  "cooling" TEXT,
  "paper" TEXT,
  "ambient_c" REAL,
  "failure_cost" REAL,
  "replacement_cost" REAL,
  "outage_rate" REAL,
  "outage_duration_h" REAL,
  "thermal_model" TEXT,
  "top_oil_rise_k" REAL,
  "hot_spot_gradient_k" REAL,
  "loss_ratio" REAL,
  "oil_time_constant_min" REAL,
  "winding_time_constant_min" REAL,
  "normal_life_h" REAL,
  "life_sigma_h" REAL,
  "random_failure_rate" REAL,
  "insulation_eol_mohm" REAL,
  "life_method" TEXT,
  "reliability_floor" REAL,
  "weibull_shape" REAL,
  "weibull_scale_years" REAL,
  "weibull_location_years" REAL,
  "growth_pct" REAL,
  "cap_pu" REAL,
  "reset_years" REAL,
  "warming_k_decade" REAL,
  "charging_pu" REAL,
  "charging_hour" REAL,
  "dp_new" REAL,
  "dp_end_of_life" REAL,
  "air_in_oil" INTEGER,
  "oil_pressure_torr" REAL,
  "gas_content_pct" REAL,
  "life_line" TEXT,
  "life_line_a" REAL,
  "life_line_b" REAL,
  "onan_mva" REAL,
  "fans_on_c" REAL,
  "fans_off_c" REAL,
  "onan_top_oil_rise_k" REAL,
  "onan_hot_spot_gradient_k" REAL,
  "onan_loss_ratio" REAL,
  "onan_oil_time_constant_min" REAL,
  "onan_winding_time_constant_min" REAL,
  "rated_2_mva" REAL,
  "hot_spot_gradient_2_k" REAL,
  "loss_share_2" REAL,
  "rated_3_mva" REAL,
  "hot_spot_gradient_3_k" REAL,
  "loss_share_3" REAL,
  "restricted_oil_flow" INTEGER,
  "oil_exponent" REAL,
  "winding_exponent" REAL,
  "k11" REAL,
  "k21" REAL,
  "k22" REAL,
  "ieee_m" REAL,
  "ieee_n" REAL,
  "air_side_share" REAL,
  "wind_coefficient" REAL,
  "viscosity_constant_k" REAL,
  "viscosity_exponent" REAL,
  "eddy_loss_share" REAL,
  "conductor" TEXT,
  "winding_viscosity" TEXT,
  "rated_top_oil_c" REAL,
  "rated_hot_spot_c" REAL,
  "operations_reserve" REAL,
  "interruption_curve" TEXT,
  "operations_per_year" REAL,
  "faults_per_year" TEXT,
  "load_pu" REAL,
  "contact_new_uohm" REAL,
  "contact_limit_uohm" REAL,
  "softening_voltage_v" REAL,
  "sudden_failure_rate" REAL,
  "infant_reliability" REAL,
  "logistic_intercept" REAL,
  "logistic_age" REAL,
  "logistic_load" REAL,
  "logistic_contact" REAL,
  "logistic_offset" REAL,
  "tan_delta_base_pct" REAL,
  "tan_delta_base_rate" REAL,
  "tan_delta_base_alpha" REAL,
  "rated_life_years" REAL,
  UNIQUE ("design"));

CREATE TABLE life_pairs (
  "label" TEXT NOT NULL,
  "thermal_h" REAL NOT NULL,
  "reference_h" REAL NOT NULL,
  UNIQUE ("label"));

CREATE TABLE lifetimes (
  "exit_age" REAL NOT NULL,
  "failed" INTEGER NOT NULL,
  "entry_age" REAL,
  "group" TEXT,
  "covariates" TEXT,
  "occurrence" REAL,
  UNIQUE ("exit_age", "entry_age", "failed", "group", "covariates", "occurrence"));

CREATE TABLE exclusions (
  "asset" TEXT REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  "site" TEXT REFERENCES sites (name) DEFERRABLE INITIALLY DEFERRED,
  "channel" TEXT,
  "start" TEXT NOT NULL,
  "end" TEXT NOT NULL,
  "reason" TEXT NOT NULL,
  UNIQUE ("asset", "site", "channel", "start"));

CREATE TABLE incidents (
  "id" TEXT NOT NULL,
  "asset" TEXT NOT NULL REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  "start" TEXT NOT NULL,
  "end" TEXT,
  "duration_h" REAL,
  "subsystem" TEXT,
  "cause" TEXT,
  "energy_not_supplied_mwh" REAL,
  "customers" REAL,
  "monitored" INTEGER,
  "detectable" INTEGER,
  "remark" TEXT,
  "findings" TEXT,
  "root_cause" TEXT,
  UNIQUE ("id"));
CREATE INDEX incidents_by_asset ON incidents (asset);

CREATE TABLE recommendations (
  "id" TEXT NOT NULL,
  "asset" TEXT REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  "action" TEXT,
  "status" TEXT,
  "priority" TEXT,
  "due_date" TEXT,
  "due_earliest" TEXT,
  "due_latest" TEXT,
  "owner" TEXT,
  "work_order" TEXT,
  "done_on" TEXT,
  "cost" REAL,
  "remark" TEXT,
  "incident" TEXT,
  "reason" TEXT,
  "cause_gone" INTEGER,
  "proposed_due_date" TEXT,
  "proposed_cost" REAL,
  "severity" REAL,
  UNIQUE ("id"));
CREATE INDEX recommendations_by_asset ON recommendations (asset);

CREATE TABLE contingencies (
  "event" TEXT NOT NULL,
  "asset" TEXT NOT NULL REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  "rate_per_year" REAL NOT NULL,
  "duration_h" REAL NOT NULL,
  "lost_load_mw" REAL,
  "lost_generation_mw" REAL,
  "lost_margin_mw" REAL,
  "branches" TEXT,
  UNIQUE ("event", "asset"));
CREATE INDEX contingencies_by_asset ON contingencies (asset);

CREATE TABLE action_costs (
  "action" TEXT NOT NULL,
  "type" TEXT,
  "up_to_mva" REAL,
  "cost" REAL,
  "lead_time_months" REAL,
  "effect" REAL,
  "lasts_years" REAL,
  "outage" INTEGER,
  UNIQUE ("action", "type", "up_to_mva"));

CREATE TABLE candidates (
  "asset" TEXT NOT NULL REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  "action" TEXT NOT NULL,
  "year" REAL NOT NULL,
  "cost" REAL NOT NULL,
  "benefit" REAL NOT NULL,
  "pinned" INTEGER,
  UNIQUE ("asset", "action", "year"));

CREATE TABLE pins (
  "asset" TEXT REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  "action" TEXT NOT NULL,
  "year" REAL,
  "left_out" INTEGER,
  UNIQUE ("asset", "action"));

CREATE TABLE recording (
  "incident" TEXT NOT NULL,
  "name" TEXT NOT NULL,
  "sha256" TEXT,
  UNIQUE ("incident", "name"));

CREATE TABLE network (
  "name" TEXT NOT NULL,
  "matpower" TEXT NOT NULL,
  UNIQUE ("name"));

CREATE TABLE sites (
  "name" TEXT NOT NULL,
  UNIQUE ("name"));

CREATE TABLE recommendation_history (
  "recommendation" TEXT REFERENCES recommendations (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  "change_id" INTEGER,
  "time" TEXT NOT NULL,
  "author" TEXT,
  "event" TEXT,
  "status" TEXT,
  "due_date" TEXT,
  "owner" TEXT,
  "remark" TEXT,
  "reason" TEXT,
  UNIQUE ("recommendation", "change_id"));

CREATE TABLE assessments (
  "change_id" INTEGER,
  "asset" TEXT REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  "as_of" TEXT,
  "band" TEXT,
  "failure_probability_1y" REAL,
  "due_date" TEXT,
  "reason" TEXT,
  "due_earliest" TEXT,
  "due_latest" TEXT,
  "work_due" TEXT,
  "life_used" REAL,
  "short_of_data" INTEGER,
  "gas_status" REAL,
  "priority" TEXT,
  "consequence" REAL,
  "risk" REAL,
  UNIQUE ("change_id", "asset"));
CREATE INDEX assessments_by_asset ON assessments (asset);

CREATE TABLE profiles (
  "name" TEXT NOT NULL,
  "kind" TEXT,
  "headers" TEXT,
  "options" TEXT,
  UNIQUE ("name"));

CREATE TABLE plans (
  "plan" TEXT NOT NULL,
  "frozen_on" TEXT,
  "author" TEXT,
  "as_of" TEXT,
  "gap" REAL,
  UNIQUE ("plan"));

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
  "recommendation" TEXT REFERENCES recommendations (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  "reason" TEXT,
  "left_out" TEXT,
  UNIQUE ("plan", "line"));
CREATE INDEX plan_work_by_asset ON plan_work (asset);

CREATE TABLE plan_years (
  "plan" TEXT NOT NULL,
  "year" REAL,
  "budget" REAL,
  "cost" REAL,
  "risk_no_work" REAL,
  "risk_oldest_first" REAL,
  "risk_plan" REAL,
  "failures_no_work" REAL,
  "failures_oldest_first" REAL,
  "failures_plan" REAL,
  UNIQUE ("plan", "year"));

CREATE TABLE asset_series (
  owner TEXT NOT NULL REFERENCES assets (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  channel TEXT NOT NULL,
  month INTEGER NOT NULL,
  first_time TEXT NOT NULL,
  last_time TEXT NOT NULL,
  samples INTEGER NOT NULL,
  block BLOB NOT NULL,
  UNIQUE (owner, channel, month));
CREATE INDEX asset_series_extents ON asset_series (owner, channel, first_time, last_time, samples);

CREATE TABLE site_series (
  owner TEXT NOT NULL REFERENCES sites (name) DEFERRABLE INITIALLY DEFERRED,
  channel TEXT NOT NULL,
  month INTEGER NOT NULL,
  first_time TEXT NOT NULL,
  last_time TEXT NOT NULL,
  samples INTEGER NOT NULL,
  block BLOB NOT NULL,
  UNIQUE (owner, channel, month));
CREATE INDEX site_series_extents ON site_series (owner, channel, first_time, last_time, samples);

CREATE TABLE recording_parts (
  incident TEXT NOT NULL REFERENCES incidents (id) DEFERRABLE INITIALLY DEFERRED,
  name TEXT NOT NULL,
  part INTEGER NOT NULL,
  block BLOB NOT NULL,
  UNIQUE (incident, name, part));

CREATE TABLE changes (
  id INTEGER PRIMARY KEY,
  time TEXT NOT NULL,
  author TEXT NOT NULL,
  kind TEXT NOT NULL,
  summary TEXT NOT NULL,
  affects_results INTEGER NOT NULL,
  undone_by INTEGER REFERENCES changes (id));

CREATE TABLE change_files (
  change_id INTEGER NOT NULL REFERENCES changes (id),
  name TEXT NOT NULL,
  sha256 TEXT NOT NULL);

CREATE TABLE change_rows (
  change_id INTEGER NOT NULL REFERENCES changes (id),
  table_name TEXT NOT NULL,
  row_key TEXT NOT NULL,
  operation TEXT NOT NULL,
  asset TEXT,
  site TEXT,
  overwritten BLOB);
CREATE INDEX change_rows_by_change ON change_rows (change_id);

CREATE VIEW open_recommendations AS
SELECT work.id, asset, site, type AS asset_type, action, status, priority, due_date, due_earliest, due_latest, owner,
  work_order, cost, remark, incident, json_extract(reason, '$.code') AS reason_code
FROM recommendations AS work LEFT JOIN assets ON assets.id = asset
WHERE status NOT IN ('done', 'dismissed') AND cause_gone IS NOT 1;
