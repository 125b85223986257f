#include "core/engines/diagnostics/fault_current.h"

#include "core/engines/numerics/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace remanence::diagnostics {

void CycleEnergy::add(double timeS, double value) {
    if (std::isnan(value)) {
        return;
    }
    const double square = value * value;
    // Each sample stands for half of the interval on either side of it.
    const double position = timeS * m_slotsPerS;
    for (const auto& [until, held] :
         {std::pair((m_position + position) / 2, m_square.value_or(square)), {position, square}}) {
        while (static_cast<double>(m_meanSquares.size() + 1) <= until) {
            const auto slotEnd = static_cast<double>(m_meanSquares.size() + 1);
            m_meanSquares.push_back(m_gathered + held * (slotEnd - m_position));
            m_gathered = 0;
            m_position = slotEnd;
        }
        m_gathered += held * (until - m_position);
        m_position = until;
    }
    m_square = square;
}

std::optional<FaultCurrent> findFaultCurrent(const CycleEnergy& energy) {
    constexpr std::size_t cycle = CycleEnergy::slotsInCycle;
    const std::vector<double>& squares = energy.meanSquares();
    // Of the cycle that starts at each slot.
    std::vector<double> rms;
    for (auto first = squares.begin(); squares.end() - first >= static_cast<std::ptrdiff_t>(cycle); ++first) {
        rms.push_back(std::sqrt(std::reduce(first, first + cycle) / cycle));
    }
    const auto highest = std::ranges::max_element(rms);
    if (rms.empty() || !std::isfinite(*highest) || *highest <= 2 * rms.front()) {
        return std::nullopt;
    }
    // Above the crest of the load before, and low enough to catch the fault's first and last slope.
    const double threshold = std::pow(std::max(1.7 * rms.front(), 0.15 * *highest), 2);
    const auto peakCycle = squares.begin() + (highest - rms.begin());
    auto first = static_cast<std::size_t>(std::max_element(peakCycle, peakCycle + cycle) - squares.begin());
    std::size_t last = first;
    for (std::size_t after = first; after > 0 && first - after < cycle; --after) {
        first = squares[after - 1] > threshold ? after - 1 : first;
    }
    for (std::size_t slot = last; slot < squares.size() && slot - last <= cycle; ++slot) {
        last = squares[slot] > threshold ? slot : last;
    }
    const std::size_t length = last + 1 - first;
    const double during = length >= cycle ? numerics::median(std::span(rms).subspan(first, length - cycle + 1))
                                          : std::sqrt(numerics::mean(std::span(squares).subspan(first, length)));
    return FaultCurrent{static_cast<double>(first) * energy.slotS(),
                        static_cast<double>(length) * energy.slotS(),
                        during,
                        *highest,
                        rms.front(),
                        squares.size() - last <= cycle / 2};
}

} // namespace remanence::diagnostics
