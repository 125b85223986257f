#pragma once

#include <optional>
#include <vector>

namespace remanence::diagnostics {

/// The mean square of an alternating current in each sixteenth of a cycle, gathered a sample at a time.
class CycleEnergy {
public:
    explicit CycleEnergy(double lineHz) : m_slotsPerS(slotsInCycle * lineHz) {}

    static constexpr std::size_t slotsInCycle = 16;

    /// Times start at zero and rise. A NaN is bridged by its neighbours.
    void add(double timeS, double value);

    /// Only whole slots.
    [[nodiscard]] const std::vector<double>& meanSquares() const { return m_meanSquares; }

    [[nodiscard]] double slotS() const { return 1 / m_slotsPerS; }

private:
    double m_slotsPerS;
    std::vector<double> m_meanSquares;
    double m_gathered = 0;
    double m_position = 0;
    std::optional<double> m_square;
};

struct FaultCurrent {
    double startS;
    double durationS;
    /// The median over the fault of the RMS of one cycle, which a decaying offset hardly moves.
    double rms;
    /// Of the highest cycle, with its offset.
    double highestRms;
    double rmsBefore;
    bool lastsToTheEnd;
};

/// The stretch around the highest cycle, if that is at least twice the first one.
std::optional<FaultCurrent> findFaultCurrent(const CycleEnergy& energy);

} // namespace remanence::diagnostics
