#pragma once

#include "core/actions/import.h"
#include "core/records/remembered.h"

namespace remanence {

/// The profile that is named or recognised, if any, and the request's choices laid over that profile's.
/// Recognising uses `reader`, and so overwrites `reading`.
std::pair<QString, intake::ReadOptions> applyProfile(const FleetFile& fleet, const ImportRequest& request,
                                                     intake::Reader& reader, const intake::Reading& reading);

Record profileRecord(const QString& name, const Kind& kind, const intake::ReadOptions& options,
                     const intake::Reading& reading);

/// A profile that nobody asked for, and that only a request that `recalls` will use. Empty where there is nothing to
/// keep.
std::optional<Record> answersToRemember(const FleetFile& fleet, const ImportRequest& request,
                                        const ImportOutcome& outcome);

/// Whether the named profile was made from just these headers.
bool hasSameHeaders(const FleetFile& fleet, const Kind& kind, const QString& profile, const intake::Reading& reading);

} // namespace remanence
