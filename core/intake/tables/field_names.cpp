#include "core/intake/tables/field_names.h"

namespace remanence::intake {
namespace {

/// A field's key, and its names separated by `|`. A name may end in its unit, after a colon.
using Names = std::vector<std::pair<const char*, const char*>>;

/// SAP PM, Maximo and their like.
const Names registerNames{
    {"id", "equipment|equipment no|equipment number|equnr|assetnum|asset no|asset number|asset code|plant no|plant "
           "number|unit|unit no"},
    {"type", "object type|technical object type|eqart|assettype|asset class|equipment category|equipment "
             "class|classification|class|category"},
    {"name", "equipment description|description of technical object|asset description|eqktx|designation"},
    {"site", "siteid|site name|substation name|zone substation|primary substation|location description"},
    {"parent",
     "superord equip|superord equipment|superordinate equipment|hequi|parent asset|parent id|parent equipment"},
    {"manufacturer", "manufacturer of asset|herst|manuf|mfr|mfg"},
    {"serial", "manufserialnumber|manufserialno|manuf serial number|serialnum|serge|ser no|s n"},
    {"model", "typbz|modelnum|type designation|model type"},
    {"commissioned", "start up date|startup date|inbdt|installdate|installation date|date installed|commission "
                     "date|date commissioned|energised|energisation date|year of installation|install year|year"},
    {"year_built",
     "year of manuf|year of manufacture|manufacture year|construction year|constructyear|baujj|year manufactured|yom"},
    {"status", "user status|asset status|operating status|system status"},
    {"criticality", "abc indic|abckz"},
    {"replacement_cost", "replacecost|replacement value"},
    {"rated_mva", "nameplate rating|nameplate|size|rated capacity|capacity|rating onaf|onaf rating|rating ofaf"},
    {"onan_mva", "rating onan|onan rating"},
    {"sf6_kg", "sf6 weight|gas weight"},
    {"voltage_kv", "voltage ratio|voltages|primary voltage|hv voltage|hv|nominal voltage|un"},
    {"secondary_kv", "lv voltage|lv"},
    {"impedance_pct", "uk|ucc|z"},
    {"breaking_ka", "breaking cap|interrupting rating|short circuit rating|fault rating"},
    {"medium", "quenching medium|arc medium"}};

/// Historians, meters and weather services.
const Names seriesNames{
    {"time", "time measured|valid time|observation time|read time|reading time|interval ending|settlementdate|mess "
             "datum|zeit|zeitstempel|fecha"},
    {"tag", "series|series name|name|item|pi point|description"},
    {"power_mw", "energy|active energy|consumption|demand|import|kwh:kWh|kwh import:kWh|mwh:MWh"},
    {"power_mva", "demand"},
    {"reactive_mvar", "reactive energy|kvarh:kvarh"},
    {"current_a", "amps:A|amperes:A|demand"},
    {"voltage_kv", "volts:V"},
    {"ambient_c", "temperature 2m|t2m|2m temperature|tt tu|dry bulb|dry bulb "
                  "temperature|hourlydrybulbtemperature:?|tmpf:°F|tmpc|tair|t air|air t|oat|lufttemperatur|tavg:?|mean "
                  "temp|temperature|temp|t|temperatura|температура"},
    {"wind_m_s",
     "wind speed 10m|windspeed 10m|ws10m|ws2m|wind spd|wspd:km/h|sknt:kn|hourlywindspeed:?|windgeschwindigkeit"},
    {"top_oil_c", "top oil t|tot|t oil"},
    {"hot_spot_c", "wdg temp|winding hot spot|winding hot spot temp"}};

const Names oilNames{{"time",
                      "date sampled|sampled date|sampling date|sampled on|sampled|date of sample|date of sampling|date "
                      "taken|collection date|date collected"},
                     {"compartment", "tank|sample location|sample source|oil compartment"},
                     {"water_ppm", "moisture|water content|moisture in oil|water in oil"},
                     {"furfural_ppm", "2 furaldehyde|2 furfuraldehyde|furfuraldehyde|2 furfural"},
                     {"breakdown_kv", "breakdown|dielectric breakdown|electric strength"},
                     {"acidity_mg_koh_g", "nn|acid no|acid|total acid number|neutralisation value"}};

const Names dielectricNames{{"tan_delta_pct", "pf:?|power factor:?|c1 pf:?|df:?|c1 tan delta|c1 power factor:?"},
                            {"capacitance_pf", "c1 capacitance|c1 cap|cap"},
                            {"nameplate_capacitance_pf", "nameplate c1|np c1|c1 nameplate"},
                            {"nameplate_tan_delta_pct", "nameplate pf:?|np pf:?|nameplate power factor:?"}};

const Names infraredNames{
    {"temperature_c", "hot spot temp|hot spot temperature|hot spot|spot temp|spot temperature|max temp|measured temp"},
    {"reference_c", "reference temp|ref temp"},
    {"spot", "component|item"}};

const Names incidentNames{
    {"id", "incident no|incident number|incident ref|event id|event no|outage id|outage no|outage number|fault "
           "no|reference|ref|ticket"},
    {"start",
     "date time off|time off|time out|date off|off|start date time|outage date|outage time|date event began|time event "
     "began|interruption start|trip time|trip date|fault date|fault time|event start|event date|incident "
     "date|date time|timestamp|date|time"},
    {"end",
     "date time restored|time restored|date restored|date time on|time on|time in|date on|on|end date time|restoration "
     "time|restoration date|date of restoration|time of restoration|interruption end|event end|restored at|finish"},
    {"duration_h",
     "outage length|length|mins:min|minutes:min|downtime|restoration duration|minutes off:min|hours off:h"},
    {"cause", "cause description|direct cause|fault cause|outage cause|cause category|event type"},
    {"customers", "customers off|customers off supply|number of customers affected|customers out|num customers out|no "
                  "of customers|ci"},
    {"energy_not_supplied_mwh", "energy lost|unserved energy|lost energy"}};

const Names lifetimeNames{{"exit_age", "exit|age|time|lifetime|life|age at failure|time to failure|duration|stop"},
                          {"failed", "event|failure|state|status|f s|f or s"},
                          {"entry_age", "entry|entry time|age at start|truncation|start"},
                          {"count", "quantity|qty|units|number|n|frequency|number in state"}};

const Names readingNames{
    {"asset",
     "equipment no|equipment number|asset no|asset number|asset name|assetnum|plant no|breaker|circuit breaker"},
    {"time", "test date|date tested|date of test|tested on|inspection date|date inspected|inspected on|reading "
             "date|date read|survey date"},
    {"remark", "lab comment|lab comments|laboratory comment|defect notes|defects|observations|observation"}};

} // namespace

std::vector<ForeignName> foreignNamesOf(const Kind& kind) {
    const std::map<const Kind*, const Names*> byKind{
        {&assetKind(), &registerNames},        {&seriesKind(), &seriesNames},     {&oilKind(), &oilNames},
        {&dielectricKind(), &dielectricNames}, {&incidentKind(), &incidentNames}, {&lifetimeKind(), &lifetimeNames},
        {&thermographyKind(), &infraredNames}};
    Names names;
    if (const auto own = byKind.find(&kind); own != byKind.end()) {
        names = *own->second;
    }
    names.insert(names.end(), readingNames.begin(), readingNames.end());
    std::vector<ForeignName> all;
    for (const auto& [field, spellings] : names) {
        for (const QString& spelling : QString(spellings).split('|')) {
            all.push_back({spelling.section(':', 0, 0), field, spelling.section(':', 1)});
        }
    }
    return all;
}

bool hasCommonName(const Kind& kind, const Field& field) {
    static const std::map<const Kind*, QStringList> byKind{
        {&assetKind(), {"criticality", "status", "customers", "sf6_kg"}},
        {&oilKind(), {"colour", "inhibitor_pct", "passivator_ppm", "sludge_pct"}},
        {&recommendationKind(), {"priority"}},
        {&seriesKind(), {"tap_position", "forecast_pu"}}};
    const auto keys = byKind.find(&kind);
    return keys != byKind.end() && keys->second.contains(field.key);
}

bool isFillerWord(const QString& word) {
    static const QStringList fillers =
        QString("avg average mean inst instant instantaneous value val pv measured actual hourly total 3ph smp result")
            .split(' ');
    return fillers.contains(word);
}

} // namespace remanence::intake
