#pragma once

#include <QString>
#include <array>
#include <string_view>

namespace remanence {

/// A word that is stored, and that checks read by name. Its field's declaration uses the same object, so that a typing
/// error does not compile.
struct Key {
    std::u16string_view text;

    operator QString() const {
        return QString::fromRawData(reinterpret_cast<const QChar*>(text.data()), std::ssize(text));
    }
};

/// The keys of fields.
namespace key {

// Nameplates.
inline constexpr Key type{u"type"};
inline constexpr Key site{u"site"};
inline constexpr Key voltageKv{u"voltage_kv"};
inline constexpr Key design{u"design"};
inline constexpr Key parent{u"parent"};
inline constexpr Key branch{u"branch"};
inline constexpr Key commissioned{u"commissioned"};
inline constexpr Key failureCost{u"failure_cost"};
inline constexpr Key replacementCost{u"replacement_cost"};
inline constexpr Key outageRate{u"outage_rate"};
inline constexpr Key outageDurationH{u"outage_duration_h"};
inline constexpr Key ratedMva{u"rated_mva"};
inline constexpr Key ratedCurrentA{u"rated_current_a"};
inline constexpr Key cooling{u"cooling"};
inline constexpr Key paper{u"paper"};
inline constexpr Key ambientC{u"ambient_c"};
inline constexpr Key thermalModel{u"thermal_model"};
inline constexpr Key topOilRiseK{u"top_oil_rise_k"};
inline constexpr Key hotSpotGradientK{u"hot_spot_gradient_k"};
inline constexpr Key lossRatio{u"loss_ratio"};
inline constexpr Key oilTimeConstantMin{u"oil_time_constant_min"};
inline constexpr Key windingTimeConstantMin{u"winding_time_constant_min"};
inline constexpr Key calibratedOn{u"calibrated_on"};
inline constexpr Key onanMva{u"onan_mva"};
inline constexpr Key fansOnC{u"fans_on_c"};
inline constexpr Key fansOffC{u"fans_off_c"};
inline constexpr Key airSideShare{u"air_side_share"};
inline constexpr Key windCoefficient{u"wind_coefficient"};
inline constexpr Key viscosityConstantK{u"viscosity_constant_k"};
inline constexpr Key viscosityExponent{u"viscosity_exponent"};
inline constexpr Key eddyLossShare{u"eddy_loss_share"};
inline constexpr Key conductor{u"conductor"};
inline constexpr Key windingViscosity{u"winding_viscosity"};
inline constexpr Key ratedTopOilC{u"rated_top_oil_c"};
inline constexpr Key ratedHotSpotC{u"rated_hot_spot_c"};
inline constexpr Key dpNew{u"dp_new"};
inline constexpr Key dpEndOfLife{u"dp_end_of_life"};
inline constexpr Key airInOil{u"air_in_oil"};
inline constexpr Key oilPressureTorr{u"oil_pressure_torr"};
inline constexpr Key gasContentPct{u"gas_content_pct"};
inline constexpr Key lifeLine{u"life_line"};
inline constexpr Key lifeLineA{u"life_line_a"};
inline constexpr Key lifeLineB{u"life_line_b"};
inline constexpr Key restrictedOilFlow{u"restricted_oil_flow"};
inline constexpr Key oilExponent{u"oil_exponent"};
inline constexpr Key windingExponent{u"winding_exponent"};
inline constexpr Key k11{u"k11"};
inline constexpr Key k21{u"k21"};
inline constexpr Key k22{u"k22"};
inline constexpr Key ieeeM{u"ieee_m"};
inline constexpr Key ieeeN{u"ieee_n"};
inline constexpr Key normalLifeH{u"normal_life_h"};
inline constexpr Key lifeSigmaH{u"life_sigma_h"};
inline constexpr Key priorLifeH{u"prior_life_h"};
inline constexpr Key randomFailureRate{u"random_failure_rate"};
inline constexpr Key insulationEolMohm{u"insulation_eol_mohm"};
inline constexpr Key lifeMethod{u"life_method"};
inline constexpr Key reliabilityFloor{u"reliability_floor"};
inline constexpr Key weibullShape{u"weibull_shape"};
inline constexpr Key weibullScaleYears{u"weibull_scale_years"};
inline constexpr Key weibullLocationYears{u"weibull_location_years"};
inline constexpr Key growthPct{u"growth_pct"};
inline constexpr Key capPu{u"cap_pu"};
inline constexpr Key resetYears{u"reset_years"};
inline constexpr Key warmingKDecade{u"warming_k_decade"};
inline constexpr Key chargingPu{u"charging_pu"};
inline constexpr Key chargingHour{u"charging_hour"};
inline constexpr Key operationsReserve{u"operations_reserve"};
inline constexpr Key interruptionCurve{u"interruption_curve"};
inline constexpr Key operationsPerYear{u"operations_per_year"};
inline constexpr Key faultsPerYear{u"faults_per_year"};
inline constexpr Key contactNewUohm{u"contact_new_uohm"};
inline constexpr Key contactLimitUohm{u"contact_limit_uohm"};
inline constexpr Key softeningVoltageV{u"softening_voltage_v"};
inline constexpr Key suddenFailureRate{u"sudden_failure_rate"};
inline constexpr Key infantReliability{u"infant_reliability"};
inline constexpr Key logisticIntercept{u"logistic_intercept"};
inline constexpr Key logisticAge{u"logistic_age"};
inline constexpr Key logisticLoad{u"logistic_load"};
inline constexpr Key logisticContact{u"logistic_contact"};
inline constexpr Key logisticOffset{u"logistic_offset"};
inline constexpr Key tanDeltaBasePct{u"tan_delta_base_pct"};
inline constexpr Key tanDeltaBaseRate{u"tan_delta_base_rate"};
inline constexpr Key tanDeltaBaseAlpha{u"tan_delta_base_alpha"};
inline constexpr Key ratedLifeYears{u"rated_life_years"};
inline constexpr Key breakingKa{u"breaking_ka"};
inline constexpr Key bushingType{u"bushing_type"};
inline constexpr Key retired{u"retired"};
inline constexpr Key attributes{u"attributes"};
inline constexpr Key fluid{u"fluid"};
inline constexpr Key communicatingTapChanger{u"communicating_tap_changer"};
inline constexpr Key medium{u"medium"};
inline constexpr Key sf6Kg{u"sf6_kg"};
inline constexpr Key normalZone{u"normal_zone"};
inline constexpr Key secondaryKv{u"secondary_kv"};
inline constexpr Key vectorGroup{u"vector_group"};
inline constexpr Key fullInterruptions{u"full_interruptions"};
inline constexpr Key controlledSwitching{u"controlled_switching"};
inline constexpr Key serial{u"serial"};
inline constexpr Key aliases{u"aliases"};
inline constexpr Key functionalLocation{u"functional_location"};
inline constexpr Key impedancePct{u"impedance_pct"};
inline constexpr Key nameplateCapacitancePf{u"nameplate_capacitance_pf"};
inline constexpr Key nameplateTanDeltaPct{u"nameplate_tan_delta_pct"};

/// Before a key of the heat run, it gives the same with the fans off.
inline constexpr Key onanPrefix{u"onan_"};

struct Winding {
    int number;
    Key ratedMva;
    Key hotSpotGradientK;
    Key lossShare;
};

inline constexpr std::array furtherWindings{
    Winding{2, {u"rated_2_mva"}, {u"hot_spot_gradient_2_k"}, {u"loss_share_2"}},
    Winding{3, {u"rated_3_mva"}, {u"hot_spot_gradient_3_k"}, {u"loss_share_3"}}};

// The fleet's settings.
inline constexpr Key name{u"name"};
inline constexpr Key bandGoodBelow{u"band_good_below"};
inline constexpr Key bandFairBelow{u"band_fair_below"};
inline constexpr Key bandPoorBelow{u"band_poor_below"};
inline constexpr Key longestIntervalH{u"longest_interval_h"};
inline constexpr Key leastRecordDays{u"least_record_days"};
inline constexpr Key hotSpotUncertaintyK{u"hot_spot_uncertainty_k"};
inline constexpr Key planningYears{u"planning_years"};
inline constexpr Key limits{u"limits"};
inline constexpr Key bubbleC{u"bubble_c"};
inline constexpr Key correctionSlope{u"correction_slope"};
inline constexpr Key correctionInterceptH{u"correction_intercept_h"};
inline constexpr Key dpAlarm{u"dp_alarm"};
inline constexpr Key dpCritical{u"dp_critical"};
inline constexpr Key dutyUncertainty{u"duty_uncertainty"};
inline constexpr Key tanDeltaAlarmPct{u"tan_delta_alarm_pct"};
inline constexpr Key tanDeltaCriticalPct{u"tan_delta_critical_pct"};
inline constexpr Key capacitanceAlarm{u"capacitance_alarm"};
inline constexpr Key capacitanceCritical{u"capacitance_critical"};
inline constexpr Key wetPaperPct{u"wet_paper_pct"};
inline constexpr Key acetyleneRisePpm{u"acetylene_rise_ppm"};
inline constexpr Key acetyleneNoisePpm{u"acetylene_noise_ppm"};
inline constexpr Key resampleNormalDays{u"resample_normal_days"};
inline constexpr Key resampleDoubtfulDays{u"resample_doubtful_days"};
inline constexpr Key resampleGassingDays{u"resample_gassing_days"};
inline constexpr Key resampleGraveDays{u"resample_grave_days"};
inline constexpr Key gasValidYears{u"gas_valid_years"};
inline constexpr Key fraLimitDb{u"fra_limit_db"};
inline constexpr Key valueOfLostLoad{u"value_of_lost_load"};
inline constexpr Key failureCostFactor{u"failure_cost_factor"};
inline constexpr Key reactiveLimits{u"reactive_limits"};
inline constexpr Key smallPu{u"small_pu"};
inline constexpr Key mediumPu{u"medium_pu"};
inline constexpr Key largePu{u"large_pu"};
inline constexpr Key fullRecordDays{u"full_record_days"};
inline constexpr Key spikePu{u"spike_pu"};
inline constexpr Key oilStandard{u"oil_standard"};
inline constexpr Key sf6LeakPct{u"sf6_leak_pct"};
inline constexpr Key sf6Gwp{u"sf6_gwp"};
inline constexpr Key gridFrequencyHz{u"grid_frequency_hz"};
inline constexpr Key veryWetPaperPct{u"very_wet_paper_pct"};
inline constexpr Key leastInsulationMohm{u"least_insulation_mohm"};
inline constexpr Key insulationFallShare{u"insulation_fall_share"};
inline constexpr Key hottestSpotC{u"hottest_spot_c"};
inline constexpr Key jointWatchK{u"joint_watch_k"};
inline constexpr Key jointAlarmK{u"joint_alarm_k"};
inline constexpr Key jointOverAirWatchK{u"joint_over_air_watch_k"};
inline constexpr Key jointOverAirAlarmK{u"joint_over_air_alarm_k"};
inline constexpr Key serviceIntervalYears{u"service_interval_years"};
inline constexpr Key usualOperationsReserve{u"usual_operations_reserve"};
inline constexpr Key contactRiseFactor{u"contact_rise_factor"};
inline constexpr Key contactPoleFactor{u"contact_pole_factor"};
inline constexpr Key tanDeltaValidYears{u"tan_delta_valid_years"};
inline constexpr Key tanDeltaRiseFromPct{u"tan_delta_rise_from_pct"};
inline constexpr Key otherFailureRate{u"other_failure_rate"};
inline constexpr Key rbpNormalPct{u"rbp_normal_pct"};
inline constexpr Key rbpAlarmPct{u"rbp_alarm_pct"};
inline constexpr Key rbpCriticalPct{u"rbp_critical_pct"};
inline constexpr Key acetyleneCriticalPpm{u"acetylene_critical_ppm"};
inline constexpr Key acetyleneRisingPpm{u"acetylene_rising_ppm"};
inline constexpr Key faultGasesCriticalPpm{u"fault_gases_critical_ppm"};
inline constexpr Key strayGassingPpm{u"stray_gassing_ppm"};
inline constexpr Key gasScatter{u"gas_scatter"};
inline constexpr Key gasDrift{u"gas_drift"};
inline constexpr Key resampleDegassedDays{u"resample_degassed_days"};

// Readings, work and other records.
inline constexpr Key action{u"action"};
inline constexpr Key reason{u"reason"};
inline constexpr Key id{u"id"};
inline constexpr Key status{u"status"};
inline constexpr Key priority{u"priority"};
inline constexpr Key dueDate{u"due_date"};
inline constexpr Key dueEarliest{u"due_earliest"};
inline constexpr Key dueLatest{u"due_latest"};
inline constexpr Key doneOn{u"done_on"};
inline constexpr Key cost{u"cost"};
inline constexpr Key incident{u"incident"};
inline constexpr Key causeGone{u"cause_gone"};
inline constexpr Key proposedDueDate{u"proposed_due_date"};
inline constexpr Key severity{u"severity"};
inline constexpr Key author{u"author"};
inline constexpr Key event{u"event"};
inline constexpr Key asOf{u"as_of"};
inline constexpr Key band{u"band"};
inline constexpr Key failureProbability1y{u"failure_probability_1y"};
inline constexpr Key workDue{u"work_due"};
inline constexpr Key lifeUsed{u"life_used"};
inline constexpr Key shortOfData{u"short_of_data"};
inline constexpr Key consequence{u"consequence"};
inline constexpr Key risk{u"risk"};
inline constexpr Key start{u"start"};
inline constexpr Key end{u"end"};
inline constexpr Key h2{u"h2"};
inline constexpr Key ch4{u"ch4"};
inline constexpr Key c2h6{u"c2h6"};
inline constexpr Key c2h4{u"c2h4"};
inline constexpr Key c2h2{u"c2h2"};
inline constexpr Key co{u"co"};
inline constexpr Key co2{u"co2"};
inline constexpr Key o2{u"o2"};
inline constexpr Key n2{u"n2"};
inline constexpr Key gasStatus{u"gas_status"};
inline constexpr Key tdcg{u"tdcg"};
inline constexpr Key fra{u"fra"};
inline constexpr Key contactResistance{u"contact_resistance"};
inline constexpr Key temperatureC{u"temperature_c"};
inline constexpr Key waterPpm{u"water_ppm"};
inline constexpr Key furfuralPpm{u"furfural_ppm"};
inline constexpr Key dp{u"dp"};
inline constexpr Key paperMoisturePct{u"paper_moisture_pct"};
inline constexpr Key source{u"source"};
inline constexpr Key winding{u"winding"};
inline constexpr Key value{u"value"};
inline constexpr Key tanDeltaPct{u"tan_delta_pct"};
inline constexpr Key capacitancePf{u"capacitance_pf"};
inline constexpr Key alphaPerK{u"alpha_per_k"};
inline constexpr Key frequencyHz{u"frequency_hz"};
inline constexpr Key magnitudeDb{u"magnitude_db"};
inline constexpr Key resistanceMohm{u"resistance_mohm"};
inline constexpr Key year{u"year"};
inline constexpr Key benefit{u"benefit"};
inline constexpr Key lostLoadMw{u"lost_load_mw"};
inline constexpr Key branches{u"branches"};
inline constexpr Key matpower{u"matpower"};
inline constexpr Key upToMva{u"up_to_mva"};
inline constexpr Key leadTimeMonths{u"lead_time_months"};
inline constexpr Key effect{u"effect"};
inline constexpr Key lastsYears{u"lasts_years"};
inline constexpr Key outage{u"outage"};
inline constexpr Key pinned{u"pinned"};
inline constexpr Key leftOut{u"left_out"};
inline constexpr Key frozenOn{u"frozen_on"};
inline constexpr Key gap{u"gap"};
inline constexpr Key asset{u"asset"};
inline constexpr Key budget{u"budget"};
inline constexpr Key time{u"time"};
inline constexpr Key loadPu{u"load_pu"};
inline constexpr Key channel{u"channel"};
inline constexpr Key durationH{u"duration_h"};
inline constexpr Key until{u"until"};
inline constexpr Key subject{u"subject"};
inline constexpr Key ruling{u"ruling"};
inline constexpr Key spot{u"spot"};
inline constexpr Key referenceC{u"reference_c"};
inline constexpr Key loadPct{u"load_pct"};
inline constexpr Key coronaCount{u"corona_count"};
inline constexpr Key subsystem{u"subsystem"};
inline constexpr Key cause{u"cause"};
inline constexpr Key remark{u"remark"};
inline constexpr Key faultCurrentKa{u"fault_current_ka"};
inline constexpr Key clearingMs{u"clearing_ms"};
inline constexpr Key count{u"count"};
inline constexpr Key phases{u"phases"};
inline constexpr Key compartment{u"compartment"};
inline constexpr Key sampleC{u"sample_c"};
inline constexpr Key breakdownKv{u"breakdown_kv"};
inline constexpr Key acidityMgKohG{u"acidity_mg_koh_g"};
inline constexpr Key interfacialMnM{u"interfacial_mn_m"};
inline constexpr Key dissipation90c{u"dissipation_90c"};
inline constexpr Key resistivityGohmM{u"resistivity_gohm_m"};
inline constexpr Key inhibitorPct{u"inhibitor_pct"};
inline constexpr Key colour{u"colour"};
inline constexpr Key corrosiveSulphur{u"corrosive_sulphur"};
inline constexpr Key pcbPpm{u"pcb_ppm"};
inline constexpr Key passivatorPpm{u"passivator_ppm"};
inline constexpr Key sludgePct{u"sludge_pct"};
inline constexpr Key phase{u"phase"};
inline constexpr Key position{u"position"};
inline constexpr Key item{u"item"};
inline constexpr Key state{u"state"};
inline constexpr Key unit{u"unit"};
inline constexpr Key watch{u"watch"};
inline constexpr Key alarm{u"alarm"};
inline constexpr Key worse{u"worse"};
inline constexpr Key intervalMonths{u"interval_months"};
inline constexpr Key openMs{u"open_ms"};
inline constexpr Key closeMs{u"close_ms"};
inline constexpr Key contactUohm{u"contact_uohm"};
inline constexpr Key sf6AddedKg{u"sf6_added_kg"};
inline constexpr Key sf6Kpa{u"sf6_kpa"};
inline constexpr Key windingPowerFactorPct{u"winding_power_factor_pct"};
inline constexpr Key ratioErrorPct{u"ratio_error_pct"};
inline constexpr Key windingResistanceOhm{u"winding_resistance_ohm"};
inline constexpr Key excitationMa{u"excitation_ma"};
inline constexpr Key polarisationIndex{u"polarisation_index"};
inline constexpr Key coreMohm{u"core_mohm"};
inline constexpr Key leakageUa{u"leakage_ua"};
inline constexpr Key partialDischargePc{u"partial_discharge_pc"};
inline constexpr Key peakMva{u"peak_mva"};
inline constexpr Key windingCapacitancePf{u"winding_capacitance_pf"};
inline constexpr Key turnsRatio{u"turns_ratio"};
inline constexpr Key coreEarthA{u"core_earth_a"};
inline constexpr Key tevDb{u"tev_db"};
inline constexpr Key uhfDbmv{u"uhf_dbmv"};
inline constexpr Key acousticDb{u"acoustic_db"};
inline constexpr Key sf6PurityPct{u"sf6_purity_pct"};
inline constexpr Key sf6WaterPpmv{u"sf6_water_ppmv"};
inline constexpr Key sf6So2Ppmv{u"sf6_so2_ppmv"};
inline constexpr Key sf6FrostPointC{u"sf6_frost_point_c"};
inline constexpr Key sf6WorkingFrostPointC{u"sf6_working_frost_point_c"};

// What only one run is given.
inline constexpr Key model{u"model"};
inline constexpr Key solver{u"solver"};
inline constexpr Key topOil{u"top_oil"};
inline constexpr Key from{u"from"};
inline constexpr Key startTopOilC{u"start_top_oil_c"};
inline constexpr Key startGradientK{u"start_gradient_k"};
inline constexpr Key constantImpedance{u"constant_impedance"};
inline constexpr Key overhaulOn{u"overhaul_on"};
inline constexpr Key overhaulPart{u"overhaul_part"};
inline constexpr Key faultRateFactor{u"fault_rate_factor"};

// The arguments of reasons that are read again.
inline constexpr Key date{u"date"};
inline constexpr Key quantity{u"quantity"};
inline constexpr Key estimated{u"estimated"};
inline constexpr Key leading{u"leading"};
inline constexpr Key readingC{u"reading_c"};
inline constexpr Key byLoad{u"by_load"};
inline constexpr Key family{u"family"};
inline constexpr Key familyShare{u"family_share"};

} // namespace key

/// The keys of choices that have no enumeration.
namespace choice {

inline constexpr Key onanOnaf{u"ONAN/ONAF"};
inline constexpr Key iec{u"iec"};
inline constexpr Key measured{u"measured"};
inline constexpr Key aluminium{u"aluminium"};
inline constexpr Key hotSpot{u"hot_spot"};
inline constexpr Key longEmergency{u"long_emergency"};
inline constexpr Key shortEmergency{u"short_emergency"};
inline constexpr Key online{u"online"};
inline constexpr Key done{u"done"};
inline constexpr Key degassing{u"degassing"};
inline constexpr Key drying{u"drying"};
inline constexpr Key oilChange{u"oil_change"};
inline constexpr Key newBaseline{u"new_baseline"};
inline constexpr Key review{u"review"};
inline constexpr Key repair{u"repair"};
inline constexpr Key acceptGases{u"accept_gases"};
inline constexpr Key retired{u"retired"};
inline constexpr Key mainTank{u"main"};
inline constexpr Key tapChangerOil{u"tap-changer"};
inline constexpr Key reclaiming{u"reclaiming"};
inline constexpr Key reconditioning{u"reconditioning"};
inline constexpr Key naturalEster{u"natural-ester"};
inline constexpr Key sunflowerEster{u"sunflower-ester"};
inline constexpr Key syntheticEster{u"synthetic-ester"};
inline constexpr Key silicone{u"silicone"};
inline constexpr Key sf6{u"sf6"};
inline constexpr Key vacuum{u"vacuum"};
inline constexpr Key oil{u"oil"};
inline constexpr Key air{u"air"};
inline constexpr Key lower{u"lower"};
inline constexpr Key some{u"some"};
inline constexpr Key slight{u"slight"};
inline constexpr Key trips{u"trips"};
inline constexpr Key substantial{u"substantial"};
inline constexpr Key counter{u"counter"};
inline constexpr Key operation{u"operation"};
inline constexpr Key interruption{u"interruption"};
inline constexpr Key confirmed{u"confirmed"};
inline constexpr Key excluded{u"excluded"};
inline constexpr Key rbp{u"rbp"};
inline constexpr Key activePart{u"active_part"};
inline constexpr Key tapChanger{u"tap_changer"};
inline constexpr Key external{u"external"};
inline constexpr Key overhaul{u"overhaul"};
inline constexpr Key mechanismOverhaul{u"mechanism_overhaul"};
inline constexpr Key chamberOverhaul{u"chamber_overhaul"};
inline constexpr Key contactResistance{u"contact_resistance"};

} // namespace choice

} // namespace remanence
