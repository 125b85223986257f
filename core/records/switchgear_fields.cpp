#include "core/records/switchgear_fields.h"

#include "core/engines/reliability/condenser.h"
#include "core/records/keys.h"
#include "core/records/pairs.h"

namespace remanence {
namespace {

Fields dutyFields() {
    return {
        Field::number(key::operationsReserve, Text::tr("Operations between overhauls"))
            .range(1, 1e6)
            .alias("mechanical endurance"),
        Field::text(key::interruptionCurve, Text::tr("Interruption curve"))
            .otherwise(Text::tr("kA:count, such as 8:200;20:25;40:8")),
        Field::number(key::operationsPerYear, Text::tr("Operations a year"))
            .range(0, 1e5)
            .otherwise(Text::tr("from the log")),
        Field::text(key::faultsPerYear, Text::tr("Faults a year"))
            .otherwise(Text::tr("from the log; or kA:rate, such as 8:6;20:1")),
        Field::number(key::loadPu, Text::tr("Usual load"), "pu").range(0, 3).illustrative(0.5),
        Field::choice(
            "location", Text::tr("Location"),
            {{"indoor", Text::tr("Indoor")}, {"outdoor", Text::tr("Outdoor")}, {"polluted", Text::tr("Polluted")}}),
        Field::number(key::contactNewUohm, Text::tr("Contact resistance when new"), "µΩ")
            .range(0.1, 1e5)
            .otherwise(Text::tr("the first reading")),
        Field::number(key::contactLimitUohm, Text::tr("Limit of contact resistance"), "µΩ")
            .range(0.1, 1e5)
            .otherwise(Text::tr("twice the value when new")),
        Field::number(key::softeningVoltageV, Text::tr("Contacts' softening voltage"), "V")
            .range(0.01, 1)
            .illustrative(0.09),
    };
}

Fields breakerModelFields() {
    const auto coefficient = [](const QString& key, const QString& label, double value) {
        return Field::number(key, label).range(-1000, 1000).illustrative(value);
    };
    return {
        Field::number(key::suddenFailureRate, Text::tr("Sudden failures a year")).range(0, 1).illustrative(0.003),
        Field::number(key::infantReliability, Text::tr("Infant reliability")).range(0.5, 1).published(0.995),
        coefficient(key::logisticIntercept, Text::tr("Logistic β0"), 6),
        coefficient(key::logisticAge, Text::tr("Logistic β of age"), 0.1404),
        coefficient(key::logisticLoad, Text::tr("Logistic β of load"), 1.5),
        coefficient(key::logisticContact, Text::tr("Logistic β of contact wear"), 1.079),
        coefficient(key::logisticOffset, Text::tr("Logistic term of maker and location"), 0),
    };
}

Fields condenserFields() {
    return {
        Field::number(key::tanDeltaBasePct, Text::tr("Tan δ when new"), "%").range(0, 5).illustrative(0.3),
        Field::number(key::tanDeltaBaseRate, Text::tr("Its natural rise, points a year"))
            .range(0, 1)
            .illustrative(0.005),
        Field::number(key::tanDeltaBaseAlpha, Text::tr("Its temperature coefficient"), "1/K")
            .range(-0.05, 0.2)
            .illustrative(0.01),
        Field::number(key::ratedLifeYears, Text::tr("Rated life, to set the floor by"), Text::tr("years"))
            .range(1, 100)
            .otherwise(Text::tr("use the reliability floor")),
    };
}

Fields coxFields() {
    const reliability::CoxCoefficients published;
    const QStringList terms{Text::tr("level"), Text::tr("change"), Text::tr("rate"),
                            Text::tr("temperature coefficient")};
    Fields fields;
    for (std::size_t i = 0; i < key::coxTerms.size(); ++i) {
        const QString& term = terms[static_cast<qsizetype>(i)];
        fields.push_back(Field::number(key::coxTerms.at(i), fill(Text::tr("Cox coefficient of %1"), term))
                             .range(-1e4, 1e4)
                             .published(published.estimates.at(i)));
        fields.push_back(
            Field::number(QString(key::coxTerms.at(i)) + "_se", fill(Text::tr("Standard error for %1"), term))
                .range(0, 1e6)
                .published(published.standardErrors.at(i)));
    }
    return fields;
}

} // namespace

void addSwitchgearFields(Fields& fields) {
    addGroup(fields, Text::tr("Switching"),
             {Field::choice(key::medium, Text::tr("Switching medium"),
                            {{choice::sf6, "SF6", "gas"},
                             {choice::vacuum, Text::tr("Vacuum")},
                             {choice::oil, Text::tr("Oil"), "bulk oil|minimum oil|min oil"},
                             {choice::air, Text::tr("Air"), "air blast"}})
                  .alias("interrupting medium")},
             FieldSet::Switch);
    addGroup(
        fields, Text::tr("Breaking"),
        {Field::number(key::breakingKa, Text::tr("Breaking capacity"), "kA").range(0.1, 200).alias("breaking current"),
         Field::number(key::sf6Kg, Text::tr("SF6 charge"), "kg").range(0.01, 1e4).alias("sf6|sf6 mass|gas mass"),
         Field::number(key::fullInterruptions, Text::tr("Faults it stands at its breaking capacity"), {}, 0)
             .range(1, 1e4)
             .illustrative(20.0),
         Field::of(FieldType::Flag, key::controlledSwitching, Text::tr("Its poles are staggered on purpose"))},
        FieldSet::Breaker);
    addGroup(fields, Text::tr("Allowed operations and duty"), dutyFields(), FieldSet::Breaker);
    addGroup(fields, Text::tr("Breaker model"), breakerModelFields(), FieldSet::Breaker);
    addGroup(fields, Text::tr("Its bay and upkeep"),
             {Field::number(key::faultLevelKa, Text::tr("Fault level of its bay"), "kA")
                  .range(0.1, 200)
                  .alias("fault level"),
              Field::number(key::secondaryCircuits, Text::tr("Secondary circuits: 0 sound, 1 defective"))
                  .range(0, 1)
                  .illustrative(0.0),
              Field::number(key::logisticOverhaul, Text::tr("Logistic β of years since overhaul"))
                  .range(-1000, 1000)
                  .illustrative(0.0),
              Field::number(key::logisticSecondary, Text::tr("Logistic β of secondary circuits"))
                  .range(-1000, 1000)
                  .illustrative(0.0)},
             FieldSet::Breaker);
    addGroup(fields, Text::tr("Tap changer"),
             {Field::choice(key::normalZone, Text::tr("Its gases' normal zone in triangle 2"),
                            {{"N", "N"}, {"X3", "X3"}, {"T2", "T2"}, {"T3", "T3"}})
                  .published("N")},
             FieldSet::TapChanger);
    addGroup(fields, Text::tr("Construction"),
             {Field::choice(key::bushingType, Text::tr("Bushing's insulation"),
                            {{"oip", Text::tr("Oil-impregnated paper")},
                             {"rip", Text::tr("Resin-impregnated paper")},
                             {choice::rbp, Text::tr("Resin-bonded paper"), "srbp"}})
                  .illustrative("oip"),
              Field::number(key::nameplateCapacitancePf, Text::tr("Nameplate capacitance"), "pF")
                  .range(1, 1e6)
                  .otherwise(Text::tr("the first reading")),
              Field::number(key::nameplateTanDeltaPct, Text::tr("Nameplate tan δ"), "%")
                  .range(0.001, 30)
                  .otherwise(Text::tr("the first reading"))},
             FieldSet::Condenser);
    addGroup(fields, Text::tr("Natural ageing"), condenserFields(), FieldSet::Condenser);
    addGroup(fields, Text::tr("Cox model"), coxFields(), FieldSet::Condenser);
}

QString switchgearContradiction(const Record& asset) {
    const auto curve = numberPairs(asset.text(key::interruptionCurve));
    const auto faults = numberPairs(asset.text(key::faultsPerYear));
    const auto isAbsurd = [](const auto& point) {
        return point.first <= 0 || point.first > 200 || point.second > 100'000;
    };
    if (!curve || std::ranges::any_of(*curve, [&](const auto& point) { return isAbsurd(point) || point.second < 1; })) {
        return Text::tr("the interruption curve must be pairs of kA and count, such as 8:200;20:25;40:8");
    }
    if (std::ranges::adjacent_find(*curve, [](const auto& lower, const auto& higher) {
            return lower.first == higher.first || lower.second < higher.second;
        }) != curve->end()) {
        return Text::tr("the interruption curve must allow fewer interruptions as the current rises");
    }
    if (!faults || std::ranges::any_of(*faults, isAbsurd)) {
        return Text::tr("the faults a year must be pairs of kA and rate, such as 8:6;20:1;40:0.2");
    }
    if (asset.has(key::contactLimitUohm) && asset.number(key::contactLimitUohm) <= asset.number(key::contactNewUohm)) {
        return Text::tr("the limit of contact resistance must lie above its value when new");
    }
    return {};
}

} // namespace remanence
