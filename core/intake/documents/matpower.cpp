#include "core/intake/documents/matpower.h"

#include "core/engines/network/islands.h"
#include "core/intake/documents/case_script.h"
#include "core/intake/sources/rows.h"
#include "core/records/display.h"

#include <cmath>

namespace remanence::intake {
namespace {

using network::Bus;

class CaseReader {
public:
    CaseReader(const QString& name, const QByteArray& text) : m_name(name), m_matrices(runCaseScript(name, text)) {}

    network::Case read() {
        if (m_matrices["version"].empty() || m_matrices["version"].front().cells != std::vector{2.0}) {
            throw Refusal(
                fill(Text::tr("%1 is not a MATPOWER case of version 2: it lacks mpc.version = '2'."), m_name));
        }
        if (!m_matrices["dcline"].empty()) {
            throw refusalAt(m_name, m_matrices["dcline"].front().line,
                            Text::tr("DC lines are not modelled; enter them as generators"));
        }
        forEachRow("baseMVA", 1, [this] { m_case.baseMva = positive(0); });
        forEachRow("bus", 9, [this] { addBus(); });
        forEachRow("gen", 9, [this] { addGenerator(); });
        forEachRow("branch", 11, [this] { addBranch(); });
        if (!hasReference()) {
            throw Refusal(fill(Text::tr("%1 has no reference bus, of type 3."), m_name));
        }
        network::replaceIdleReferences(m_case, m_busesOfIdleGenerators);
        if (!hasReference()) {
            throw Refusal(fill(
                Text::tr("In %1 the generator of the reference bus is off, and no bus of type 2 has one to take over."),
                m_name));
        }
        return m_case;
    }

private:
    [[nodiscard]] bool hasReference() const {
        return std::ranges::count(m_case.buses, Bus::Type::Slack, &Bus::type) > 0;
    }

    void forEachRow(const QString& matrix, std::size_t leastColumns, const std::function<void()>& take) {
        const auto& rows = m_matrices[matrix];
        if (rows.empty()) {
            throw Refusal(fill(Text::tr("%1 has no mpc.%2."), m_name, matrix));
        }
        const std::size_t columns = std::max(leastColumns, rows.front().cells.size());
        for (const MatrixRow& row : rows) {
            m_row = &row;
            if (row.cells.size() != columns) {
                throw refusal(fill(Text::tr("this row of mpc.%1 has %2 columns, and needs %3"), matrix,
                                   row.cells.size(), columns));
            }
            take();
        }
    }

    [[nodiscard]] Refusal refusal(const QString& cause) const { return refusalAt(m_name, m_row->line, cause); }

    [[nodiscard]] double limit(std::size_t column) const {
        const double value = m_row->cells[column];
        if (std::isnan(value)) {
            throw refusal(fill(Text::tr("“%1” is not a number"), "NaN"));
        }
        return value;
    }

    [[nodiscard]] double checked(std::size_t column, const std::function<bool(double)>& isPossible) const {
        if (const double value = limit(column); std::abs(value) < 1e9 && isPossible(value)) {
            return value;
        }
        throw refusal(
            fill(Text::tr("“%1” is not a possible value in column %2"), exactNumber(m_row->cells[column]), column + 1));
    }

    [[nodiscard]] double number(std::size_t column) const {
        return checked(column, [](double) { return true; });
    }

    [[nodiscard]] double positive(std::size_t column) const {
        return checked(column, [](double value) { return value > 1e-9; });
    }

    [[nodiscard]] int whole(std::size_t column, int most = INT_MAX) const {
        return static_cast<int>(checked(
            column, [most](double value) { return value >= 1 && value <= most && value == std::floor(value); }));
    }

    [[nodiscard]] std::size_t bus(std::size_t column) const {
        if (const auto found = m_places.find(whole(column)); found != m_places.end()) {
            return found->second;
        }
        throw refusal(fill(Text::tr("there is no bus %1"), whole(column)));
    }

    void addBus() {
        if (!m_places.emplace(whole(0), m_case.buses.size()).second) {
            throw refusal(fill(Text::tr("bus %1 is there twice"), whole(0)));
        }
        m_case.buses.push_back({whole(0), static_cast<Bus::Type>(whole(1, 4)), number(2), number(3), number(4),
                                number(5), number(7), number(8)});
    }

    void addGenerator() {
        if (const std::size_t at = bus(0); number(7) > 0) {
            m_case.generators.push_back({at, number(1), number(2), limit(3), limit(4), positive(5), limit(8)});
        } else {
            m_busesOfIdleGenerators.push_back(at);
        }
    }

    void addBranch() {
        if (number(10) > 0 && std::hypot(number(2), number(3)) < 1e-12) {
            throw refusal(Text::tr("the branch has no impedance"));
        }
        m_case.branches.push_back({bus(0), bus(1), number(2), number(3), number(4), limit(5),
                                   number(8) == 0 ? 1 : positive(8), number(9), number(10) > 0});
    }

    QString m_name;
    std::map<QString, Matrix> m_matrices;
    const MatrixRow* m_row = nullptr;
    std::map<int, std::size_t> m_places;
    std::vector<std::size_t> m_busesOfIdleGenerators;
    network::Case m_case;
};

} // namespace

network::Case readMatpower(const QString& name, const QByteArray& text) {
    return CaseReader(name, text).read();
}

} // namespace remanence::intake
