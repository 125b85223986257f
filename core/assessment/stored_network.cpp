#include "core/assessment/stored_network.h"

#include "core/intake/documents/matpower.h"

#include <QRegularExpression>

namespace remanence {

std::optional<network::Case> storedCase(const FleetFile& fleet) {
    const Records stored = fleet.records(networkKind());
    if (stored.empty()) {
        return std::nullopt;
    }
    return intake::readMatpower(stored.front().text(key::name), stored.front().text(key::matpower).toUtf8());
}

std::optional<std::vector<std::size_t>> branchesNamed(const network::Case& system, const QString& text) {
    static const QRegularExpression separator(R"([;,+\s]+)");
    std::vector<std::size_t> branches;
    for (const QString& name : text.split(separator, Qt::SkipEmptyParts)) {
        const auto ends = std::minmax({name.section('-', 0, 0).toInt(), name.section('-', 1).toInt()});
        const std::size_t before = branches.size();
        const double row = name.toDouble();
        for (std::size_t i = 0; i < system.branches.size(); ++i) {
            const network::Branch& branch = system.branches[i];
            if (row == static_cast<double>(i + 1) ||
                ends == std::minmax({system.buses[branch.from].number, system.buses[branch.to].number})) {
                branches.push_back(i);
            }
        }
        if (branches.size() != before + 1) {
            return std::nullopt;
        }
    }
    return branches.empty() ? std::nullopt : std::optional(branches);
}

} // namespace remanence
