#pragma once

#include "core/engines/numerics/vector_maths.h"
#include "core/engines/series/series.h"

#include <span>

namespace remanence::ageing {

enum class Paper { Kraft, Upgraded, Kraft55 };

/// The hot-spot at which the paper ages one hour in an hour.
double referenceHotSpotC(Paper paper);

/// V in IEC 60076-7, F_AA in IEEE C57.91.
double ageingRate(Paper paper, double hotSpotC);

// The same two laws for many hot-spots at once.
numerics::Exponential montsingerRate(double referenceC);
numerics::Exponential arrheniusRate(double referenceC);

/// J/(mol K).
inline constexpr double gasConstant = 8.314;

/// A user's own life D over temperature: Dakin's ln D = a + b / T, or Montsinger's ln D = a − b θ.
struct LifeLine {
    enum class Form { Dakin, Montsinger };

    Form form;
    double a;
    double b;

    [[nodiscard]] double logLifeH(double temperatureC) const {
        return a + (form == Form::Dakin ? b / (temperatureC + 273) : -b * temperatureC);
    }
};

struct AgeingLaw {
    Paper paper = Paper::Kraft;
    std::optional<LifeLine> ownLine;
    /// An own line's rate is this over D, so that the life used is ∫ dt / D.
    double normalLifeH = 0;
    /// The slower ageing of a sealed unit in natural ester. An own line goes before it.
    bool inEster = false;

    [[nodiscard]] double rate(double hotSpotC) const;
    /// The tuned form of `rate`.
    [[nodiscard]] numerics::Exponential rates() const;
};

struct ThermalAgeing {
    std::vector<double> rate;
    double lossOfLifeH = 0;
    Hours covered{};
    Hours inGaps{};
    std::vector<Period> gaps;
    /// Where an overload happened only once: the time that it covered, and the loss outside it.
    Hours oneOffCovered{};
    double usualLossH = 0;

    /// Equivalent ageing: loss of life over covered time.
    [[nodiscard]] std::optional<double> meanRate() const;
    /// The same without the one-off overload: the rate of the time outside the record.
    [[nodiscard]] std::optional<double> usualRate() const;
    void countOnce(std::span<const Instant> time, const std::optional<Period>& overload, Hours longestInterval);
};

/// The spell of at most a month above a hot-spot that aged the paper far more than all other such spells together.
std::optional<Period> oneOffOverload(std::span<const Instant> time, std::span<const double> hotSpotC, double limitC,
                                     const ThermalAgeing& ageing, Hours longestInterval);

/// Each interval ages at the rate of its end. One longer than `longestInterval` is a gap, and adds nothing.
ThermalAgeing ageAtRates(std::span<const Instant> time, std::vector<double> rates, Hours longestInterval);
ThermalAgeing ageThermally(std::span<const Instant> time, std::span<const double> hotSpotC, const AgeingLaw& law,
                           Hours longestInterval);

} // namespace remanence::ageing
