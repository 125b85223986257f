#include "core/engines/diagnostics/gas_limits.h"

namespace remanence::diagnostics {
namespace {

/// H2, CH4, C2H6, C2H4, C2H2, CO, CO2.
using Row = std::array<double, gasCount>;

/// Percentiles are by age: unknown, 1 to 9, 10 to 30, and over 30 years.
struct Tables {
    std::array<Row, 4> percentile90;
    std::array<Row, 4> percentile95;
    Row change;
    Row shortRate;
    Row longRate;
};

constexpr Tables lowOxygen{{{{80, 90, 90, 50, 1, 900, 9000},
                             {75, 45, 30, 20, 1, 900, 5000},
                             {75, 90, 90, 50, 1, 900, 10'000},
                             {100, 110, 150, 90, 1, 900, 10'000}}},
                           {{{200, 150, 175, 100, 2, 1100, 12'500},
                             {200, 100, 70, 40, 2, 1100, 7000},
                             {200, 150, 175, 95, 2, 1100, 14'000},
                             {200, 200, 250, 175, 4, 1100, 14'000}}},
                           {40, 30, 25, 20, 0, 250, 2500},
                           {50, 15, 15, 10, 0, 200, 1750},
                           {20, 10, 9, 7, 0, 100, 1000}};

constexpr Tables highOxygen{{{{40, 20, 15, 50, 2, 500, 5000},
                              {40, 20, 15, 25, 2, 500, 3500},
                              {40, 20, 15, 60, 2, 500, 5500},
                              {40, 20, 15, 60, 2, 500, 5500}}},
                            {{{90, 50, 40, 100, 7, 600, 7000},
                              {90, 60, 30, 80, 7, 600, 5000},
                              {90, 60, 40, 125, 7, 600, 8000},
                              {90, 30, 40, 125, 7, 600, 8000}}},
                            {25, 10, 7, 20, 0, 175, 1750},
                            {25, 4, 3, 7, 0, 100, 1000},
                            {10, 3, 2, 5, 0, 80, 800}};

} // namespace

GasLimits gasLimits(std::optional<double> oxygenOverNitrogen, std::optional<Years> age) {
    const std::size_t row = !age ? 0 : *age < Years{10} ? 1 : *age < Years{31} ? 2 : 3;
    const Tables& tables = oxygenOverNitrogen.value_or(1) > 0.2 ? highOxygen : lowOxygen;
    return {{tables.percentile90.at(row)},
            {tables.percentile95.at(row)},
            {tables.change},
            {tables.shortRate},
            {tables.longRate}};
}

} // namespace remanence::diagnostics
