#pragma once

#include "core/engines/network/case.h"

namespace remanence::network {

/// Which buses are fed, and from where.
struct Supply {
    std::vector<bool> energised;
    std::vector<bool> isSlack;
    std::vector<bool> carries;
};

/// Of a system that falls apart, the largest piece lives on that has the slack bus, or generators enough for its load.
Supply supplyOf(const Case& system, const std::vector<std::size_t>& outages);

/// A reference bus whose generators are all off becomes a load bus. Unless its island has another reference, the first
/// generator bus there with a generator in service takes over.
void replaceIdleReferences(Case& system, const std::vector<std::size_t>& busesOfIdleGenerators);

} // namespace remanence::network
