#pragma once

#include <functional>
#include <optional>

namespace remanence::numerics {

double integral(const std::function<double(double)>& function, double from, double to);

/// Where a function with one dip is lowest.
double minimumBetween(const std::function<double(double)>& function, double from, double to);

/// Empty where the function has the same sign at both ends.
std::optional<double> rootBetween(const std::function<double(double)>& function, double from, double to);

} // namespace remanence::numerics
