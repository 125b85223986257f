#pragma once

#include "core/records/reason.h"

namespace remanence {

/// What the journal says of each kind of change.
namespace summaries {

inline const Wording imported{"imported", QT_TRANSLATE_NOOP("Text", "Imported {kind} from {files}")};
inline const Wording added{"added", QT_TRANSLATE_NOOP("Text", "Added {record} to {kind}")};
inline const Wording edited{"edited", QT_TRANSLATE_NOOP("Text", "Edited {record} in {kind}")};
inline const Wording removed{"removed", QT_TRANSLATE_NOOP("Text", "Removed {record} from {kind}")};
inline const Wording replaced{"replaced", QT_TRANSLATE_NOOP("Text", "Replaced {old} by {new}")};
inline const Wording adopted{"adopted", QT_TRANSLATE_NOOP("Text", "Adopted a fit for {assets}")};
inline const Wording adoptedByFleet{"adopted_by_fleet", QT_TRANSLATE_NOOP("Text", "Adopted a fit for the fleet")};
inline const Wording settings{"settings", QT_TRANSLATE_NOOP("Text", "Changed the settings {keys}")};
inline const Wording decided{"decided", QT_TRANSLATE_NOOP("Text", "Decided on the recommendations {ids}")};
inline const Wording frozen{"frozen", QT_TRANSLATE_NOOP("Text", "Approved the plan {plan}")};
inline const Wording assessed{"assessed", QT_TRANSLATE_NOOP("Text", "Assessed the fleet as of {date}")};
inline const Wording acknowledged{"acknowledged", QT_TRANSLATE_NOOP("Text", "Acknowledged the alarms of {assets}")};
inline const Wording undone{"undone", QT_TRANSLATE_NOOP("Text", "Took back change {change}")};

} // namespace summaries

} // namespace remanence
