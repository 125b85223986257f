#pragma once

#include "core/store/fleet_file.h"

namespace remanence {

/// Tells what holds for an asset at an instant, which is more than its own stored record says.
class Register {
public:
    /// With `only`, it reads no more than that asset needs.
    Register(const FleetFile& fleet, Instant asOf, const std::optional<Record>& only = {});

    /// Empty where the asset names none, or one that is not in the fleet.
    [[nodiscard]] Record designOf(const Record& asset) const;
    /// Its own values over its design's.
    [[nodiscard]] Record withDesign(const Record& asset) const;
    /// The work marked done that put a new unit in its place, in order of time.
    [[nodiscard]] Records replacementsOf(const Record& asset) const;
    /// The latest of those, for an asset in service.
    [[nodiscard]] std::optional<Record> renewalOf(const Record& asset) const;
    /// With its design's values, and new from the day of its renewal.
    [[nodiscard]] Record nameplateOf(const Record& asset) const;
    [[nodiscard]] Records nameplatesOf(const Records& assets) const;
    /// Its recommendations that were done, in order of time.
    [[nodiscard]] const Records& doneWorkOf(const Record& asset) const;

private:
    Instant m_asOf;
    std::map<QString, Record> m_designs;
    std::map<QString, Records> m_doneWork;
};

} // namespace remanence
