#include "core/records/kinds.h"
#include "core/records/switchgear_fields.h"

namespace remanence {
namespace {

Fields identityFields() {
    const Choices types{
        {"transformer", Text::tr("Transformer"),
         "power transformer|autotransformer|trafo|transformator|трансформатор|ترانسفورماتور|ترانس"},
        {"breaker", Text::tr("Circuit breaker"), "circuit breaker|cb|intreruptor|вимикач|выключатель|کلید قدرت|بریکر"},
        {"current-transformer", Text::tr("Current transformer"),
         "ct|transformator de curent|трансформатор струму|трансформатор тока|ترانسفورماتور جریان"},
        {"bushing", Text::tr("Bushing"), "trecere izolata|ввід|ввод|بوشینگ"}};
    return {
        Field::text("id", Text::tr("Id"))
            .needed()
            .alias("asset|asset id|asset tag|tag|equipment id|unit "
                   "id|code|cod|identificator|код|ідентифікатор|идентификатор|شناسه|کد"),
        Field::choice("type", Text::tr("Type"), types).needed().alias("asset type|equipment type|tip|тип|نوع"),
        Field::text("name", Text::tr("Name"))
            .alias("asset name|description|nume|denumire|назва|найменування|название|наименование|نام"),
        Field::text("aliases", Text::tr("Aliases"))
            .alias("alias|other names")
            .otherwise(Text::tr("other names, separated by ;")),
        Field::text("site", Text::tr("Site"))
            .linkedTo(Link::Site)
            .alias("substation|station|statie|statia|підстанція|подстанция|پست"),
        Field::text("region", Text::tr("Region")).alias("area|regiune|регіон|регион|منطقه"),
        Field::text("manufacturer", Text::tr("Manufacturer"))
            .alias("maker|make|producator|fabricant|виробник|производитель|изготовитель|سازنده"),
        Field::number("voltage_kv", Text::tr("Rated voltage"), "kV")
            .range(0.1, 1500)
            .alias("voltage|rated voltage|tensiune|tensiune nominala|напруга|номінальна напруга|напряжение|номинальное "
                   "напряжение|ولتاژ|ولتاژ نامی"),
        Field::text("design", Text::tr("Design")).otherwise(Text::tr("a design whose values it shares")),
        Field::text("parent", Text::tr("Part of")).otherwise(Text::tr("another asset's id")),
        Field::text("branch", Text::tr("Network branch")).otherwise(Text::tr("its row in the case, such as 7 or 7;14")),
        Field::of(FieldType::Flag, "monitored", Text::tr("Has an online monitor"))
            .alias("monitorizat|моніторинг|мониторинг"),
    };
}

Fields serviceFields() {
    return {
        Field::of(FieldType::Date, "commissioned", Text::tr("Commissioned"))
            .otherwise(Text::tr("a date or a year"))
            .alias("commissioning date|commissioning year|year commissioned|in service|in service since|in service "
                   "date|installed|year "
                   "installed|pif|an pif|data pif|punere in functiune|рік введення|введено в експлуатацію|год "
                   "ввода|дата ввода|ввод в эксплуатацию|سال بهره برداری|تاریخ بهره برداری"),
        Field::of(FieldType::Date, "retired", Text::tr("Retired"))
            .otherwise(Text::tr("still in service"))
            .alias("decommissioned|retirement date|casat|списано|списан"),
        Field::text("retired_reason", Text::tr("Reason for retiring")),
        Field::text("replaces", Text::tr("Replaces")).otherwise(Text::tr("another asset's id")),
        Field::money("failure_cost", Text::tr("Cost of a failure")),
        Field::money("replacement_cost", Text::tr("Cost of replacement")),
        Field::number("outage_rate", Text::tr("Its branch's outages a year")).range(0, 100).illustrative(0.02),
        Field::number("outage_duration_h", Text::tr("Their mean duration"), "h").range(0, 1e5).illustrative(24.0),
    };
}

Fields ratingFields() {
    const Choices cooling{{"ONAN", "ONAN", "oa|on|м"},
                          {"ONAF", "ONAF", "fa|д"},
                          {"OF", "OF", "ofaf|ofan|ofwf|foa|fow|дц|ц|мц"},
                          {"OD", "OD", "odaf|odan|odwf|ндц|нц"},
                          {"ONAN/ONAF", "ONAN/ONAF", "oa fa|м д"}};
    const Choices paper{{"kraft", Text::tr("Kraft"), "normal|non upgraded|not upgraded"},
                        {"upgraded", Text::tr("Thermally upgraded"), "thermally upgraded|tup|tuk"},
                        {"kraft55", Text::tr("Kraft, 55 K rise"), "kraft 55"}};
    return {
        Field::number("rated_mva", Text::tr("Rated power"), "MVA")
            .range(0.001, 3000)
            .alias("rating|rated|power|capacity|sn|putere|putere nominala|потужність|номінальна "
                   "потужність|мощность|номинальная мощность|ظرفیت|توان نامی"),
        Field::number("rated_current_a", Text::tr("Rated current"), "A")
            .range(0.1, 200'000)
            .otherwise(Text::tr("from power and voltage"))
            .alias("curent nominal|номінальний струм|номинальный ток|جریان نامی"),
        Field::choice("cooling", Text::tr("Cooling"), cooling)
            .illustrative("ONAN")
            .alias("cooling class|cooling type|racire|охолодження|охлаждение|خنک کاری"),
        Field::choice("paper", Text::tr("Paper"), paper)
            .published("kraft")
            .alias("paper type|insulation paper|hartie|папір|бумага|کاغذ"),
        Field::number("ambient_c", Text::tr("Ambient where unmeasured"), "°C")
            .range(-60, 60)
            .published(20.0)
            .alias("ambient"),
    };
}

Field byClass(const Field& field) {
    return field.otherwise(Text::tr("by cooling class"));
}

Fields heatRunFields() {
    const Choices models{{"iec", "IEC 60076-7"},
                         {"ieee", "IEEE C57.91"},
                         {"wind", Text::tr("Wind")},
                         {"viscosity", Text::tr("Viscosity")},
                         {"measured", Text::tr("Measured hot-spot")}};
    return {
        Field::choice("thermal_model", Text::tr("Thermal model"), models).published("iec"),
        byClass(Field::number("top_oil_rise_k", Text::tr("Rated top-oil rise"), "K").range(1, 120))
            .alias("top oil rise"),
        byClass(Field::number("hot_spot_gradient_k", Text::tr("Rated hot-spot gradient"), "K").range(0, 100))
            .alias("hot spot gradient"),
        byClass(Field::number("loss_ratio", Text::tr("Load over no-load losses")).range(0.01, 10'000)),
        byClass(Field::number("oil_time_constant_min", Text::tr("Oil time constant"), "min").range(1, 3000)),
        byClass(Field::number("winding_time_constant_min", Text::tr("Winding time constant"), "min").range(0.1, 300)),
        Field::of(FieldType::Date, "calibrated_on", Text::tr("Calibrated on"))
            .otherwise(Text::tr("set when a fit is adopted")),
    };
}

Fields naturalStageFields() {
    Fields fields{
        Field::number("onan_mva", Text::tr("ONAN rating"), "MVA")
            .range(0.001, 3000)
            .otherwise(Text::tr("the fans always run")),
        Field::number("fans_on_c", Text::tr("Fans start at a top-oil of"), "°C").range(-20, 120).illustrative(65.0),
        Field::number("fans_off_c", Text::tr("Fans stop at a top-oil of"), "°C").range(-20, 120).illustrative(55.0)};
    for (Field field : heatRunFields()) {
        if (field.isNumeric()) {
            field.key.prepend("onan_");
            fields.push_back(
                field.alias({}).labelled(fill(Text::tr("%1, ONAN"), field.label)).otherwise(Text::tr("typical")));
        }
    }
    return fields;
}

Fields windingFields() {
    Fields fields;
    for (const int winding : {2, 3}) {
        fields.insert(fields.end(), {Field::number(fill("rated_%1_mva", winding),
                                                   fill(Text::tr("Rated power, winding %1"), winding), "MVA")
                                         .range(0.001, 3000)
                                         .otherwise(Text::tr("not modelled apart")),
                                     Field::number(fill("hot_spot_gradient_%1_k", winding),
                                                   fill(Text::tr("Hot-spot gradient, winding %1"), winding), "K")
                                         .range(0, 100)
                                         .otherwise(Text::tr("as winding 1")),
                                     Field::of(FieldType::Share, fill("loss_share_%1", winding),
                                               fill(Text::tr("Share of load losses, winding %1"), winding))
                                         .otherwise(Text::tr("by its rating"))});
    }
    return fields;
}

Fields windAndViscosityFields() {
    return {
        Field::of(FieldType::Share, "air_side_share", Text::tr("Air side's share of resistance")).illustrative(0.8),
        Field::number("wind_coefficient", Text::tr("Wind coefficient")).range(0, 5).illustrative(0.1),
        Field::number("viscosity_constant_k", Text::tr("Oil's viscosity constant"), "K")
            .range(0, 10'000)
            .published(2797.3),
        Field::number("viscosity_exponent", Text::tr("Viscosity exponent")).range(0, 1).published(0.25),
        Field::of(FieldType::Share, "eddy_loss_share", Text::tr("Eddy share of winding losses")).illustrative(0.1),
        Field::choice("conductor", Text::tr("Conductor"),
                      {{"copper", Text::tr("Copper"), "cu"}, {"aluminium", Text::tr("Aluminium"), "al|aluminum"}})
            .illustrative("copper"),
        Field::choice("winding_viscosity", Text::tr("Winding's oil is taken at"),
                      {{"top_oil", Text::tr("Top-oil")}, {"hot_spot", Text::tr("Hot-spot")}})
            .published("top_oil"),
        Field::number("rated_top_oil_c", Text::tr("Rated top-oil temperature"), "°C")
            .range(20, 150)
            .otherwise(Text::tr("20 °C and the rise")),
        Field::number("rated_hot_spot_c", Text::tr("Rated hot-spot temperature"), "°C")
            .range(20, 200)
            .otherwise(Text::tr("that and the gradient")),
    };
}

Fields paperFields() {
    return {
        Field::number("dp_new", Text::tr("DP when new")).range(600, 2500).published(1000.0),
        Field::number("dp_end_of_life", Text::tr("DP at end of life")).range(50, 500).published(200.0),
        Field::of(FieldType::Flag, "air_in_oil", Text::tr("The oil holds air")).published(0.0),
        Field::number("oil_pressure_torr", Text::tr("Pressure at the hot-spot"), "torr")
            .range(300, 3000)
            .published(926.0),
        Field::number("gas_content_pct", Text::tr("Gas content of the oil"), "%").range(0, 15).published(1.0),
        Field::choice("life_line", Text::tr("Own life line"),
                      {{"dakin", Text::tr("Dakin"), "arrhenius"}, {"montsinger", Text::tr("Montsinger")}})
            .otherwise(Text::tr("the paper's law")),
        Field::number("life_line_a", Text::tr("Life line's a")).range(-200, 200),
        Field::number("life_line_b", Text::tr("Life line's b")).range(1e-6, 1e5),
    };
}

Fields modelConstantFields() {
    return {
        Field::of(FieldType::Flag, "restricted_oil_flow", Text::tr("Restricted oil flow")).published(0.0),
        byClass(Field::number("oil_exponent", Text::tr("IEC oil exponent x")).range(0.1, 2)),
        byClass(Field::number("winding_exponent", Text::tr("IEC winding exponent y")).range(0.1, 3)),
        byClass(Field::number("k11", Text::tr("IEC constant k11")).range(0.1, 5)),
        byClass(Field::number("k21", Text::tr("IEC constant k21")).range(1, 5)),
        byClass(Field::number("k22", Text::tr("IEC constant k22")).range(0.1, 5)),
        byClass(Field::number("ieee_m", Text::tr("IEEE winding exponent m")).range(0.1, 2)),
        byClass(Field::number("ieee_n", Text::tr("IEEE oil exponent n")).range(0.1, 2)),
    };
}

Fields lifeFields() {
    return {
        Field::number("normal_life_h", Text::tr("Normal insulation life"), "h").range(1000, 2e6).published(180'000.0),
        Field::number("life_sigma_h", Text::tr("Spread of insulation life"), "h").range(10, 1e6).published(15'000.0),
        Field::number("prior_life_h", Text::tr("Life consumed before the record"), "h")
            .range(0, 1e8)
            .otherwise(Text::tr("at the recorded mean rate")),
        Field::number("random_failure_rate", Text::tr("Random failures a year")).range(0, 1).published(0.0055),
        Field::number("insulation_eol_mohm", Text::tr("Insulation resistance at end of life"), "MΩ").range(0.001, 1e7),
        Field::choice("life_method", Text::tr("Method that governs"),
                      {{"thermal", Text::tr("Thermal")},
                       {"corrected", Text::tr("Corrected thermal")},
                       {"insulation", Text::tr("Resistance")},
                       {"dp", Text::tr("Paper DP")},
                       {"monitor", Text::tr("Monitor")}})
            .otherwise(Text::tr("the shortest life")),
    };
}

Fields reliabilityFields() {
    return {
        Field::number("reliability_floor", Text::tr("Reliability floor")).range(0.001, 0.9999).published(0.9),
        Field::number("weibull_shape", Text::tr("Age curve: Weibull shape")).range(0.2, 20).illustrative(3.466),
        Field::number("weibull_scale_years", Text::tr("Age curve: Weibull scale"), Text::tr("years"))
            .range(1, 1000)
            .illustrative(81.44),
        Field::number("weibull_location_years", Text::tr("Age curve: failure-free age"), Text::tr("years"))
            .range(0, 100)
            .illustrative(0.0),
    };
}

Fields assetFields() {
    const QStringList transformer{"transformer"};
    Fields fields;
    addGroup(fields, Text::tr("Identity"), identityFields());
    addGroup(fields, Text::tr("Rating"), ratingFields(), transformer);
    addGroup(fields, Text::tr("Service"), serviceFields());
    addGroup(fields, Text::tr("Heat run"), heatRunFields(), transformer);
    addGroup(fields, Text::tr("Insulation life"), lifeFields(), transformer);
    addGroup(fields, Text::tr("Reliability"), reliabilityFields());
    addGroup(fields, Text::tr("Load growth"),
             {Field::number("growth_pct", Text::tr("Growth a year"), "%")
                  .range(-50, 100)
                  .otherwise(Text::tr("none adopted")),
              Field::number("cap_pu", Text::tr("Load is capped at"), "pu").range(0.01, 5).published(1.2),
              Field::number("reset_years", Text::tr("Relieved every; 0 is never"), Text::tr("years"), 0)
                  .range(0, 200)
                  .published(5.0),
              Field::number("warming_k_decade", Text::tr("Warming a decade"), "K").range(-5, 10),
              Field::number("charging_pu", Text::tr("Added daily peak"), "pu").range(0, 2),
              Field::number("charging_hour", Text::tr("Its hour of the day")).range(0, 24).illustrative(20.0)},
             transformer);
    addGroup(fields, Text::tr("Paper"), paperFields(), transformer);
    addGroup(fields, Text::tr("With the fans off"), naturalStageFields(), transformer);
    addGroup(fields, Text::tr("Three windings"), windingFields(), transformer);
    addGroup(fields, Text::tr("Model constants"), modelConstantFields(), transformer);
    addGroup(fields, Text::tr("Wind and viscosity models"), windAndViscosityFields(), transformer);
    addSwitchgearFields(fields);
    for (Field& field : fields) {
        if (field.key == "rated_current_a") {
            field.assetTypes << "breaker";
        } else if (field.key.startsWith("weibull_")) {
            field.assetTypes = {"transformer", "current-transformer", "bushing"};
        }
    }
    return fields;
}

QString assetContradiction(const Record& asset) {
    if (asset.time("retired").value_or(Instant::max()) < asset.time("commissioned").value_or(Instant::min())) {
        return Text::tr("the asset is retired before it was commissioned");
    }
    if (asset.has("life_line") != asset.has("life_line_a") || asset.has("life_line") != asset.has("life_line_b")) {
        return Text::tr("an own life line needs its form, its a and its b");
    }
    if (asset.number("life_line_b") && (asset.text("life_line") == "dakin") != (asset.number("life_line_b") > 10)) {
        return Text::tr("b is some thousands of kelvin in Dakin's line, and about 0.1 a kelvin in Montsinger's");
    }
    if (asset.has("onan_mva") && asset.has("rated_mva") && asset.number("onan_mva") > asset.number("rated_mva")) {
        return Text::tr("the ONAN rating is above the rated power, which is the one with all cooling");
    }
    if (asset.number("loss_share_2").value_or(0) + asset.number("loss_share_3").value_or(0) >= 1) {
        return Text::tr("the further windings' shares leave no load losses for the first");
    }
    return switchgearContradiction(asset);
}

} // namespace

const Kind& designKind() {
    static const Kind kind = [] {
        const QStringList ofOneUnit{
            "id",        "name",         "aliases", "site",           "region",   "parent",        "branch",
            "monitored", "commissioned", "retired", "retired_reason", "replaces", "calibrated_on", "prior_life_h",
            "location",  "design"};
        Fields fields{assetKind().field("design").needed().otherwise({})};
        std::ranges::copy_if(assetKind().fields, std::back_inserter(fields),
                             [&ofOneUnit](const Field& field) { return !ofOneUnit.contains(field.key); });
        return Kind{"designs", Text::tr("Designs"), {"design"}, fields, false, assetContradiction};
    }();
    return kind;
}

const Kind& assetKind() {
    static const Kind kind{"assets", Text::tr("Assets"), {"id"}, assetFields(), false, assetContradiction};
    return kind;
}

} // namespace remanence
