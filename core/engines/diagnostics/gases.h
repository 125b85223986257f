#pragma once

#include "core/engines/series/series.h"

namespace remanence::diagnostics {

enum class Gas { H2, Ch4, C2h6, C2h4, C2h2, Co, Co2, O2, N2 };

inline constexpr std::size_t gasCount = 9;
/// Those that tell one fault from another.
inline constexpr std::array faultGases{Gas::H2, Gas::Ch4, Gas::C2h6, Gas::C2h4, Gas::C2h2};
/// Those that have limits.
inline constexpr std::array judgedGases{Gas::H2, Gas::Ch4, Gas::C2h6, Gas::C2h4, Gas::C2h2, Gas::Co, Gas::Co2};

template <typename Type>
struct ByGas {
    std::array<Type, gasCount> values{};

    Type& operator[](Gas gas) { return values.at(static_cast<std::size_t>(gas)); }

    const Type& operator[](Gas gas) const { return values.at(static_cast<std::size_t>(gas)); }
};

/// In ppm. Empty where a gas was not measured; zero where it was below the detection limit.
using Gases = ByGas<std::optional<double>>;

struct GasSample {
    Instant time;
    Gases ppm;
};

/// TDCG. Empty unless all six combustible gases were measured.
std::optional<double> totalCombustiblePpm(const Gases& ppm);

/// Where conditions 1 to 3 of IEEE C57.104-2008 end.
inline constexpr std::array totalCombustibleLimitsPpm{720.0, 1920.0, 4630.0};

/// From 1 to 4.
int conditionOf(double totalCombustiblePpm);

std::optional<double> carbonOxideRatio(const Gases& ppm);

} // namespace remanence::diagnostics
