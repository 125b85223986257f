#pragma once

#include "core/assessment/evidence.h"

namespace remanence {

// The rows of an asset's page under which its readings are shown. `methods.csv` names them by their keys.

extern const Topic gasTopic;
extern const Topic oilTopic;
extern const Topic paperTopic;
extern const Topic dielectricTopic;
extern const Topic resistanceTopic;
extern const Topic infraredTopic;
extern const Topic windingTopic;
extern const Topic testTopic;
extern const Topic contactTopic;
extern const Topic mechanismTopic;
extern const Topic sf6Topic;
extern const Topic inspectionTopic;
extern const Topic tripTopic;

const Topic& topicOf(const Method& method, Compartment compartment = Compartment::Own);

} // namespace remanence
