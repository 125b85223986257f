#include "core/engines/network/power_flow.h"

#include "core/engines/network/islands.h"

#include <Eigen/SparseLU>
#include <numbers>

namespace remanence::network {
namespace {

using Complex = std::complex<double>;

constexpr double radiansPerDegree = std::numbers::pi / 180;
constexpr double tolerancePu = 1e-9;
constexpr int mostIterations = 40;

/// The π model, with the transformer at the from end.
struct BranchAdmittance {
    explicit BranchAdmittance(const Branch& branch) {
        const Complex series = 1.0 / Complex(branch.resistancePu, branch.reactancePu);
        const Complex tap = std::polar(branch.tap, branch.shiftDeg * radiansPerDegree);
        toTo = series + Complex(0, branch.chargingPu / 2);
        fromFrom = toTo / std::norm(tap);
        fromTo = -series / std::conj(tap);
        toFrom = -series / tap;
    }

    Complex fromFrom;
    Complex fromTo;
    Complex toFrom;
    Complex toTo;
};

class Solver {
public:
    Solver(const Case& system, const FlowOptions& options, const Flow* start)
        : m_system(&system), m_supply(supplyOf(system, options.outages)), m_scale(options.scale),
          m_nodes(system.buses.size()) {
        for (std::size_t i = 0; i < m_nodes.size(); ++i) {
            const Bus& bus = system.buses[i];
            const Complex given = std::polar(bus.voltagePu > 0 ? bus.voltagePu : 1, bus.angleDeg * radiansPerDegree);
            m_nodes[i].voltage = !m_supply.energised[i]                           ? 0
                                 : start != nullptr && start->voltagePu[i] != 0.0 ? start->voltagePu[i]
                                                                                  : given;
            m_nodes[i].holdsVoltage = m_supply.isSlack[i];
            m_entries.push_back({i, i, Complex(bus.shuntMw, bus.shuntMvar) / system.baseMva});
        }
        for (const Generator& generator : system.generators) {
            Node& node = m_nodes[generator.bus];
            node.generationMva += Complex(m_scale * generator.mw, generator.mvar);
            node.mostMvar += generator.mostMvar;
            node.leastMvar += generator.leastMvar;
            if (m_supply.energised[generator.bus] &&
                (node.holdsVoltage || system.buses[generator.bus].type != Bus::Type::Load)) {
                node.holdsVoltage = true;
                node.voltage = std::polar(generator.voltagePu, std::arg(node.voltage));
            }
        }
        for (std::size_t i = 0; i < system.branches.size(); ++i) {
            if (const Branch& branch = system.branches[i]; m_supply.carries[i]) {
                const BranchAdmittance admittance(branch);
                m_entries[branch.from].admittance += admittance.fromFrom;
                m_entries[branch.to].admittance += admittance.toTo;
                m_entries.push_back({branch.from, branch.to, admittance.fromTo});
                m_entries.push_back({branch.to, branch.from, admittance.toFrom});
            }
        }
    }

    bool converge() {
        int unknowns = 0;
        for (std::size_t i = 0; i < m_nodes.size(); ++i) {
            m_nodes[i].angle = m_supply.energised[i] && !m_supply.isSlack[i] ? unknowns++ : -1;
            m_nodes[i].magnitude = m_supply.energised[i] && !m_nodes[i].holdsVoltage ? unknowns++ : -1;
        }
        Eigen::SparseLU<Eigen::SparseMatrix<double>> factors;
        double before = 0;
        for (int iteration = 0; iteration < mostIterations; ++iteration) {
            const Eigen::VectorXd residual = mismatches(unknowns);
            const double worst = unknowns == 0 ? 0 : residual.cwiseAbs().maxCoeff<Eigen::PropagateNaN>();
            if (std::isnan(worst) || worst <= tolerancePu || worst >= 1e8) {
                return worst <= tolerancePu;
            }
            // Factorising costs ten times a step, so the last Jacobian serves for as long as it does well.
            if (worst > 0.2 * before) {
                const Eigen::SparseMatrix<double> matrix = jacobian(unknowns);
                if (iteration == 0) {
                    factors.analyzePattern(matrix);
                }
                factors.factorize(matrix);
                if (factors.info() != Eigen::Success) {
                    return false;
                }
            }
            before = worst;
            const Eigen::VectorXd step = factors.solve(residual);
            const auto stepOf = [&step](int unknown) { return unknown < 0 ? 0 : step[unknown]; };
            for (Node& node : m_nodes) {
                node.voltage *= (1 - stepOf(node.magnitude)) * std::polar(1.0, -stepOf(node.angle));
            }
        }
        return false;
    }

    /// Says whether any generator had passed a limit.
    bool imposeReactiveLimits() {
        bool any = false;
        for (std::size_t i = 0; i < m_nodes.size(); ++i) {
            Node& node = m_nodes[i];
            const double mvar = generationMva(i).imag();
            const double allowedMvar = std::max(node.leastMvar, std::min(mvar, node.mostMvar));
            if (node.holdsVoltage && !m_supply.isSlack[i] && std::abs(mvar - allowedMvar) > 1e-5) {
                node.holdsVoltage = false;
                node.generationMva.imag(allowedMvar);
                any = true;
            }
        }
        return any;
    }

    [[nodiscard]] Flow flow(bool converged) const {
        Flow found{converged, m_supply.energised};
        for (std::size_t i = 0; i < m_nodes.size(); ++i) {
            found.voltagePu.push_back(m_nodes[i].voltage);
            found.generationMw.push_back(m_supply.energised[i] ? generationMva(i).real() : 0);
        }
        for (std::size_t i = 0; i < m_system->branches.size(); ++i) {
            if (!m_supply.carries[i]) {
                found.flowMva.push_back(0);
                continue;
            }
            const Branch& branch = m_system->branches[i];
            const BranchAdmittance y(branch);
            const Complex from = m_nodes[branch.from].voltage;
            const Complex to = m_nodes[branch.to].voltage;
            const double largerPu = std::max(std::abs(from * (y.fromFrom * from + y.fromTo * to)),
                                             std::abs(to * (y.toFrom * from + y.toTo * to)));
            found.flowMva.push_back(m_system->baseMva * largerPu);
        }
        return found;
    }

private:
    struct Node {
        Complex voltage;
        Complex injectionPu;
        Complex generationMva;
        double mostMvar = 0;
        double leastMvar = 0;
        bool holdsVoltage = false;
        /// The places of its unknowns and of their equations; negative where it has none.
        int angle = -1;
        int magnitude = -1;
    };

    struct Entry {
        std::size_t row;
        std::size_t column;
        Complex admittance;
    };

    [[nodiscard]] Complex loadMva(std::size_t bus) const {
        return m_scale * Complex(m_system->buses[bus].loadMw, m_system->buses[bus].loadMvar);
    }

    [[nodiscard]] Complex generationMva(std::size_t bus) const {
        return m_system->baseMva * m_nodes[bus].injectionPu + loadMva(bus);
    }

    [[nodiscard]] Complex termOf(const Entry& entry) const {
        return m_nodes[entry.row].voltage * std::conj(entry.admittance * m_nodes[entry.column].voltage);
    }

    Eigen::VectorXd mismatches(int unknowns) {
        std::ranges::for_each(m_nodes, [](Node& node) { node.injectionPu = 0; });
        std::ranges::for_each(m_entries,
                              [this](const Entry& entry) { m_nodes[entry.row].injectionPu += termOf(entry); });
        Eigen::VectorXd residual(unknowns);
        for (std::size_t i = 0; i < m_nodes.size(); ++i) {
            const Complex mismatchPu = (generationMva(i) - m_nodes[i].generationMva) / m_system->baseMva;
            for (const auto& [unknown, value] :
                 {std::pair(m_nodes[i].angle, mismatchPu.real()), {m_nodes[i].magnitude, mismatchPu.imag()}}) {
                if (unknown >= 0) {
                    residual[unknown] = value;
                }
            }
        }
        return residual;
    }

    /// By angle, and by the relative change of magnitude.
    [[nodiscard]] Eigen::SparseMatrix<double> jacobian(int unknowns) const {
        std::vector<Eigen::Triplet<double>> triplets;
        triplets.reserve(4 * m_entries.size());
        for (const Entry& entry : m_entries) {
            const Node& row = m_nodes[entry.row];
            const Node& column = m_nodes[entry.column];
            const Complex own = &entry < m_entries.data() + m_nodes.size() ? row.injectionPu : 0;
            for (const auto& [unknown, slope] : {std::pair(column.angle, Complex(0, 1) * (own - termOf(entry))),
                                                 {column.magnitude, own + termOf(entry)}}) {
                for (const auto& [equation, value] :
                     {std::pair(row.angle, slope.real()), {row.magnitude, slope.imag()}}) {
                    if (unknown >= 0 && equation >= 0) {
                        triplets.emplace_back(equation, unknown, value);
                    }
                }
            }
        }
        Eigen::SparseMatrix<double> matrix(unknowns, unknowns);
        matrix.setFromTriplets(triplets.begin(), triplets.end());
        return matrix;
    }

    const Case* m_system;
    Supply m_supply;
    double m_scale;
    std::vector<Node> m_nodes;
    /// Of the admittance matrix, its diagonal first.
    std::vector<Entry> m_entries;
};

} // namespace

Flow solveFlow(const Case& system, const FlowOptions& options, const Flow* start) {
    Solver solver(system, options, start);
    bool converged = solver.converge();
    while (converged && options.reactiveLimits && solver.imposeReactiveLimits()) {
        converged = solver.converge();
    }
    return solver.flow(converged);
}

OutageEffect effectOf(const Case& system, const Flow& intact, const FlowOptions& outage) {
    const Flow after = solveFlow(system, outage, &intact);
    OutageEffect effect;
    for (std::size_t bus = 0; bus < system.buses.size(); ++bus) {
        if (intact.energised[bus] && !after.energised[bus]) {
            effect.lostLoadMw += std::max(0.0, outage.scale * system.buses[bus].loadMw);
            effect.lostGenerationMw += intact.generationMw[bus] > 1e-6 ? intact.generationMw[bus] : 0;
        }
    }
    double newOverloadMva = 0;
    for (std::size_t i = 0; i < system.branches.size(); ++i) {
        if (const double ratingMva = system.branches[i].ratingMva; ratingMva > 0) {
            const double addedMva = after.flowMva[i] - std::max(ratingMva, intact.flowMva[i]);
            newOverloadMva += addedMva > 1e-5 ? addedMva : 0;
        }
    }
    effect.lostMarginMw = after.converged ? std::optional(newOverloadMva) : std::nullopt;
    std::ranges::for_each(outage.outages, [&](std::size_t branch) { effect.interruptedMva += intact.flowMva[branch]; });
    return effect;
}

} // namespace remanence::network
