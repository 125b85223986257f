#pragma once

#include <QString>
#include <optional>
#include <vector>

namespace remanence {

using NumberPairs = std::vector<std::pair<double, double>>;

/// `8:200;20:25`, in order of the first number. Empty where the text has another form, or a negative number.
std::optional<NumberPairs> numberPairs(const QString& text);

} // namespace remanence
