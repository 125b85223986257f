#include "core/diagnosis/topics.h"

#include "core/assessment/signs.h"

namespace remanence {

const Topic gasTopic{
    "gases", QT_TRANSLATE_NOOP("Text", "Gases"), 60, oilKind, {key::h2, key::ch4, key::c2h6, key::c2h4, key::c2h2}};
const Topic oilTopic{"oil",
                     QT_TRANSLATE_NOOP("Text", "Oil quality"),
                     45,
                     oilKind,
                     {key::breakdownKv, key::acidityMgKohG, key::interfacialMnM, key::dissipation90c, key::waterPpm}};
const Topic paperTopic{"paper", QT_TRANSLATE_NOOP("Text", "Paper"), 10, nullptr, {key::dp, key::furfuralPpm}};
const Topic dielectricTopic{"dielectric",
                            QT_TRANSLATE_NOOP("Text", "Tan δ and capacitance"),
                            10,
                            dielectricKind,
                            {key::tanDeltaPct, key::capacitancePf}};
const Topic resistanceTopic{"insulation_resistance",
                            QT_TRANSLATE_NOOP("Text", "Insulation resistance"),
                            65,
                            insulationKind,
                            {key::resistanceMohm}};
const Topic infraredTopic{"infrared", QT_TRANSLATE_NOOP("Text", "Infrared"), 72, thermographyKind, {key::temperatureC}};
const Topic windingTopic{"windings", QT_TRANSLATE_NOOP("Text", "Windings"), 70, sweepKind, {key::fra}};
const Topic testTopic{"tests", QT_TRANSLATE_NOOP("Text", "Tests"), 68, testKind};
const Topic contactTopic{"contacts", QT_TRANSLATE_NOOP("Text", "Contacts"), 20, testKind, {key::contactUohm}};
const Topic mechanismTopic{"mechanism", QT_TRANSLATE_NOOP("Text", "Mechanism"), 30};
const Topic sf6Topic{"sf6", "SF6", 35};
const Topic inspectionTopic{"inspections", QT_TRANSLATE_NOOP("Text", "Inspections"), 74, inspectionKind};
const Topic tripTopic{"trips", QT_TRANSLATE_NOOP("Text", "Trips"), 62};

namespace {

const Topic compartmentGasTopic{
    "tap_changer", QT_TRANSLATE_NOOP("Text", "Tap changer's gases"), 76, nullptr, {key::c2h4}, Compartment::TapChanger};
const Topic compartmentOilTopic{"tap_changer_oil",
                                QT_TRANSLATE_NOOP("Text", "Tap changer's oil"),
                                77,
                                nullptr,
                                {key::breakdownKv, key::waterPpm},
                                Compartment::TapChanger};

// What an incident's review calls a warning by these quantities, or else by these topics.

const Sign gassing{.key = "gases", .label = gasTopic.label};
const Sign heating{.key = "tap_changer", .label = compartmentGasTopic.label, .quantities = {{u"heating_ratio"}}};
const Sign badOil{.key = "oil", .label = oilTopic.label};
const Sign wetPaper{
    .key = "moisture", .label = QT_TRANSLATE_NOOP("Text", "Wet paper"), .quantities = {key::paperMoisturePct}};
const Sign tanDelta{.key = "tan_delta", .label = QT_TRANSLATE_NOOP("Text", "Tan δ"), .quantities = {key::tanDeltaPct}};
const Sign capacitance{
    .key = "capacitance", .label = QT_TRANSLATE_NOOP("Text", "Capacitance"), .quantities = {key::capacitancePf}};
const Sign resistance{.key = "resistance", .label = resistanceTopic.label, .quantities = {key::resistanceMohm}};
const Sign heat{.key = "infrared", .label = infraredTopic.label};
const Sign movement{.key = "winding", .label = QT_TRANSLATE_NOOP("Text", "Winding movement"), .quantities = {key::fra}};
const Sign failedTest{.key = "tests", .label = testTopic.label};
const Sign contactWear{
    .key = "contacts", .label = QT_TRANSLATE_NOOP("Text", "Worn contacts"), .quantities = {key::contactResistance}};
const Sign leaking{.key = "sf6", .label = sf6Topic.label};
const Sign visible{.key = "inspections", .label = inspectionTopic.label};
const Sign trips{.key = "trips", .label = tripTopic.label};

} // namespace

const Topic& topicOf(const Method& method, Compartment compartment) {
    if (compartment == Compartment::TapChanger) {
        return method.key == method::gases ? compartmentGasTopic : compartmentOilTopic;
    }
    for (const Topic* topic :
         {&gasTopic, &oilTopic, &paperTopic, &dielectricTopic, &resistanceTopic, &infraredTopic, &windingTopic,
          &contactTopic, &mechanismTopic, &sf6Topic, &inspectionTopic, &tripTopic}) {
        if (method.topic == QLatin1StringView(topic->key)) {
            return *topic;
        }
    }
    return testTopic;
}

} // namespace remanence
