#include "core/records/health_fields.h"

#include "core/records/keys.h"

namespace remanence {
namespace {

Choices classChoices() {
    Choices classes;
    for (const int kv : {11, 20, 33, 66, 132}) {
        classes.push_back({fill("transformer_%1kv", kv), fill(Text::tr("Transformer, %1 kV"), kv)});
    }
    for (const int kv : {11, 20}) {
        classes.push_back({fill("breaker_%1kv", kv), fill(Text::tr("Breaker, %1 kV"), kv)});
    }
    const Choices builds{{"ais_indoor", Text::tr("Breaker, %1 kV, air-insulated, indoors")},
                         {"ais_outdoor", Text::tr("Breaker, %1 kV, air-insulated, outdoors")},
                         {"gis_indoor", Text::tr("Breaker, %1 kV, gas-insulated, indoors")},
                         {"gis_outdoor", Text::tr("Breaker, %1 kV, gas-insulated, outdoors")}};
    for (const int kv : {33, 66, 132}) {
        for (const Choice& build : builds) {
            classes.push_back({fill("breaker_%1kv_%2", kv, build.key), fill(build.label, kv)});
        }
    }
    return classes;
}

Field flag(const QString& key, const QString& label) {
    return Field::of(FieldType::Flag, key, label);
}

Field bandField(const QString& key, const QString& label, const QString& letters, int count) {
    Choices bands;
    for (int band = 1; band <= count; ++band) {
        bands.push_back({letters + QString::number(band), letters + QString::number(band)});
    }
    return Field::choice(key, label, bands);
}

} // namespace

void addHealthFields(Fields& fields) {
    const QString group = Text::tr("Health score");
    const QString fromRecords = Text::tr("from its records");
    addGroup(
        fields, group,
        {Field::choice(key::cnaimClass, Text::tr("CNAIM class"), classChoices()).otherwise(Text::tr("by its voltage")),
         Field::year(key::yearBuilt, Text::tr("Year built"))
             .range(1850, 2200)
             .otherwise(Text::tr("that of commissioning")),
         Field::choice(key::placement, Text::tr("Placement"),
                       {{"indoor", Text::tr("Indoor")}, {"outdoor", Text::tr("Outdoor")}})
             .otherwise(Text::tr("as usual for its class")),
         Field::number(key::coastKm, Text::tr("Distance from the coast"), "km").range(0, 5000),
         Field::number(key::altitudeM, Text::tr("Altitude"), "m").range(-500, 6000),
         Field::number(key::corrosionCategory, Text::tr("Corrosion category, 1 to 5"), {}, 0).range(1, 5),
         Field::number(key::reliabilityFactor, Text::tr("Factor for its make")).range(0.6, 1.5).published(1.0),
         Field::number(key::reliabilityCollar, Text::tr("Least score for its make")).range(0.5, 10).published(0.5)},
        FieldSet::Health);
    addGroup(fields, group,
             {Field::number(key::utilisationPct, Text::tr("Peak load, of its rating"), "%")
                  .range(0, 500)
                  .otherwise(fromRecords),
              flag(key::hasTapChanger, Text::tr("It has an on-load tap changer")).published(1.0),
              Field::number(key::tapAge, Text::tr("Its tap changer's age"), Text::tr("years"))
                  .range(0, 150)
                  .otherwise(fromRecords),
              Field::number(key::tapsPerDay, Text::tr("Tap changes a day")).range(0, 5000).otherwise(fromRecords),
              flag(key::twoSecondaries, Text::tr("It has two like secondary windings"))},
             FieldSet::Transformer);
    addGroup(fields, group,
             {Field::choice(key::duty, Text::tr("Switching duty"),
                            {{"normal", Text::tr("Usual")}, {"high", Text::tr("Frequent, as with reclosing")}})
                  .published("normal"),
              flag(key::newTruck, Text::tr("It has had a new truck"))},
             FieldSet::Breaker);
    const Choices risks{{"low", Text::tr("Low")}, {"medium", Text::tr("Medium")}, {"high", Text::tr("High")}};
    addGroup(
        fields, Text::tr("Consequence, by CNAIM"),
        {Field::choice(key::access, Text::tr("Access"),
                       {{"normal", Text::tr("Usual")},
                        {"constrained", Text::tr("Constrained")},
                        {"underground", Text::tr("Underground")}})
             .published("normal"),
         Field::choice(key::locationRisk, Text::tr("Danger to people at its place"), risks).published("medium"),
         Field::choice(key::typeRisk, Text::tr("Danger to people of its type"), risks).published("medium"),
         Field::number(key::waterM, Text::tr("Distance from a watercourse"), "m").range(0, 1e6),
         flag(key::bunded, Text::tr("It stands in a bund")).published(0.0),
         Field::number(key::loadAtRiskMva, Text::tr("Load at risk"), "MVA").range(0, 1e4),
         flag(key::secure, Text::tr("Supply survives its outage")).published(1.0),
         Field::number(key::kvaPerCustomer, Text::tr("Demand of each customer"), "kVA").range(0, 1e6),
         Field::number(key::customerSensitivity, Text::tr("Sensitivity of its customers")).range(1, 2).published(1.0)},
        FieldSet::Health);
}

Fields healthColumns() {
    return {Field::number(key::healthScore, Text::tr("Health score"), {}, 1),
            bandField(key::healthBand, Text::tr("Health band"), "HI", 5),
            bandField(key::criticalityBand, Text::tr("Criticality band"), "C", 4)};
}

} // namespace remanence
