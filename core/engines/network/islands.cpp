#include "core/engines/network/islands.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <optional>

namespace remanence::network {
namespace {

/// For each bus, one bus that stands for its island.
std::vector<std::size_t> islandsOf(const Case& system, const std::vector<bool>& carries) {
    std::vector<std::size_t> parent(system.buses.size());
    std::iota(parent.begin(), parent.end(), 0);
    const auto rootOf = [&parent](std::size_t bus) {
        while (parent[bus] != bus) {
            bus = parent[bus] = parent[parent[bus]];
        }
        return bus;
    };
    for (std::size_t i = 0; i < carries.size(); ++i) {
        if (carries[i]) {
            parent[rootOf(system.branches[i].from)] = rootOf(system.branches[i].to);
        }
    }
    for (std::size_t bus = 0; bus < parent.size(); ++bus) {
        parent[bus] = rootOf(bus);
    }
    return parent;
}

std::vector<bool> connectedBranches(const Case& system) {
    const auto isIsolated = [&system](std::size_t bus) { return system.buses[bus].type == Bus::Type::Isolated; };
    std::vector<bool> connected;
    connected.reserve(system.branches.size());
    for (const Branch& branch : system.branches) {
        connected.push_back(branch.inService && !isIsolated(branch.from) && !isIsolated(branch.to));
    }
    return connected;
}

struct Piece {
    std::size_t buses = 0;
    bool hasSlack = false;
    double spareMw = 0;
    const Generator* largest = nullptr;
};

} // namespace

Supply supplyOf(const Case& system, const std::vector<std::size_t>& outages) {
    Supply supply{.carries = connectedBranches(system)};
    const std::vector<std::size_t> whole = islandsOf(system, supply.carries);
    std::ranges::for_each(outages, [&supply](std::size_t branch) { supply.carries[branch] = false; });
    const std::vector<std::size_t> broken = islandsOf(system, supply.carries);

    std::map<std::size_t, Piece> pieces;
    std::vector<bool> wasFed(whole.size());
    for (std::size_t bus = 0; bus < whole.size(); ++bus) {
        Piece& piece = pieces[broken[bus]];
        ++piece.buses;
        piece.spareMw -= system.buses[bus].loadMw;
        if (system.buses[bus].type == Bus::Type::Slack) {
            wasFed[whole[bus]] = piece.hasSlack = true;
        }
    }
    for (const Generator& generator : system.generators) {
        Piece& piece = pieces[broken[generator.bus]];
        piece.spareMw += generator.mostMw;
        piece.largest =
            piece.largest == nullptr || generator.mostMw > piece.largest->mostMw ? &generator : piece.largest;
    }
    std::vector<std::optional<std::size_t>> survivor(whole.size());
    for (const auto& [root, piece] : pieces) {
        const auto rank = [](const Piece& each) { return std::pair(each.buses, each.hasSlack); };
        auto& best = survivor[whole[root]];
        if (wasFed[whole[root]] && (piece.hasSlack || (piece.largest != nullptr && piece.spareMw >= 0)) &&
            (!best || rank(piece) > rank(pieces[*best]))) {
            best = root;
        }
    }
    for (std::size_t bus = 0; bus < whole.size(); ++bus) {
        const Piece& piece = pieces[broken[bus]];
        supply.energised.push_back(survivor[whole[bus]] == broken[bus]);
        supply.isSlack.push_back(supply.energised.back() && (piece.hasSlack ? system.buses[bus].type == Bus::Type::Slack
                                                                            : piece.largest->bus == bus));
    }
    for (std::size_t i = 0; i < supply.carries.size(); ++i) {
        supply.carries[i] = supply.carries[i] && supply.energised[system.branches[i].from];
    }
    return supply;
}

void replaceIdleReferences(Case& system, const std::vector<std::size_t>& busesOfIdleGenerators) {
    std::vector<bool> generates(system.buses.size());
    for (const Generator& generator : system.generators) {
        generates[generator.bus] = true;
    }
    const std::vector<std::size_t> island = islandsOf(system, connectedBranches(system));
    std::vector<bool> lacksReference(island.size());
    for (const std::size_t bus : busesOfIdleGenerators) {
        if (system.buses[bus].type == Bus::Type::Slack && !generates[bus]) {
            system.buses[bus].type = Bus::Type::Load;
            lacksReference[island[bus]] = true;
        }
    }
    for (std::size_t bus = 0; bus < island.size(); ++bus) {
        if (system.buses[bus].type == Bus::Type::Slack) {
            lacksReference[island[bus]] = false;
        }
    }
    for (std::size_t bus = 0; bus < island.size(); ++bus) {
        if (lacksReference[island[bus]] && system.buses[bus].type == Bus::Type::Generator && generates[bus]) {
            system.buses[bus].type = Bus::Type::Slack;
            lacksReference[island[bus]] = false;
        }
    }
}

} // namespace remanence::network
