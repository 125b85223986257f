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

/// Samples at equal intervals within one UTC day.
struct Run {
    std::size_t first;
    std::size_t end;
    Duration interval;
    /// No later sample lies in its stretch.
    bool endsStretch;
};

/// Of the intervals that end at `first` and at each later sample.
std::vector<Run> runsOf(std::span<const Instant> time, std::size_t first = 1);

/// The sums of a record's ageing. Carried on from the end of a stretch, they come out as they would in one go.
struct ThermalAgeing {
    /// For each sample, where a study needs them.
    std::vector<double> rate;
    double lossOfLifeH = 0;
    Hours covered{};
    Hours inGaps{};
    std::vector<Period> gaps;
    /// The time that a one-off overload covered, and the loss outside it.
    Hours oneOffCovered{};
    double usualLossH = 0;
    /// From the first sample to the last: at each end of a gap or a stretch, and after each further 12 h of life.
    Series lossOverTimeH;

    /// Equivalent ageing: loss of life over covered time.
    [[nodiscard]] std::optional<double> meanRate() const;
    /// The same without the one-off overload: the rate of the time outside the record.
    [[nodiscard]] std::optional<double> usualRate() const;
    /// Each interval ages at the rate of its end; `rates` begins with that of the first run. An interval longer than
    /// `longestInterval` is a gap, and adds nothing.
    void add(std::span<const Instant> time, std::span<const Run> runs, std::span<const double> rates,
             const std::optional<Period>& oneOff, Hours longestInterval);
};

/// The samples above a hot-spot with no more than a week between them.
struct HotSpell {
    Period period;
    double lossH;
};

/// Carries `spells` on over the runs.
void addHotSpells(std::vector<HotSpell>& spells, std::span<const Instant> time, std::span<const Run> runs,
                  std::span<const double> hotSpotC, std::span<const double> rates, double limitC,
                  Hours longestInterval);
/// The spell of at most a month that aged the paper far more than all others together.
std::optional<Period> oneOffOverload(const std::vector<HotSpell>& spells, Hours covered);

ThermalAgeing ageThermally(std::span<const Instant> time, std::span<const double> hotSpotC, const AgeingLaw& law,
                           Hours longestInterval);

} // namespace remanence::ageing
