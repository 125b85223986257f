#pragma once

#include "core/records/keys.h"
#include "core/records/kinds.h"

namespace remanence {

/// The ledger: an entry for each thing that has happened to a finding. Its `asset`, `mode`, `component` and `place` are
/// the finding's identity.
const Kind& alarmKind();

/// What an entry means to a planner, the most pressing first.
const Choices& newsChoices();

namespace key {

inline constexpr Key ledgerChange{u"change_id"};
inline constexpr Key news{u"news"};
inline constexpr Key isConfirmedFinding{u"confirmed"};
inline constexpr Key isModelledFinding{u"modelled"};
inline constexpr Key topicLabel{u"topic_label"};

} // namespace key

/// The values of an entry's `event`.
namespace alarm_event {

inline constexpr Key raised{u"raised"};
inline constexpr Key worsened{u"worsened"};
inline constexpr Key eased{u"eased"};
inline constexpr Key ended{u"ended"};
/// It wavers around a limit, and is past it again.
inline constexpr Key returned{u"returned"};
/// It is as it was, by a later record or with another next step.
inline constexpr Key revised{u"revised"};
inline constexpr Key delivered{u"delivered"};
inline constexpr Key acknowledged{u"acknowledged"};
/// What an earlier release had told, in its own terms. The next assessment puts `carried` findings in its place.
inline constexpr Key inherited{u"inherited"};
inline constexpr Key carried{u"carried"};

} // namespace alarm_event

/// The values of an entry's `cause`: why a finding has eased or ended.
namespace easing_cause {

inline constexpr Key reading{u"reading"};
inline constexpr Key work{u"work"};
inline constexpr Key overruled{u"override"};
inline constexpr Key other{u"other"};

} // namespace easing_cause

} // namespace remanence
