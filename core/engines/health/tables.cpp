#include "core/engines/health/tables.h"

#include <charconv>
#include <cmath>
#include <sstream>

namespace remanence::health {
namespace {

std::vector<std::vector<std::string>> rowsOf(const std::string& csv) {
    std::vector<std::vector<std::string>> rows;
    std::istringstream lines(csv.substr(csv.find('\n') + 1));
    for (std::string line; std::getline(lines, line);) {
        std::istringstream cells(line.substr(0, line.find('\r')));
        auto& row = rows.emplace_back();
        for (std::string cell; std::getline(cells, cell, ',');) {
            row.push_back(cell);
        }
    }
    return rows;
}

std::optional<double> numberIn(const std::string& text) {
    double number = 0;
    const bool isRead = std::from_chars(text.data(), text.data() + text.size(), number).ec == std::errc();
    return isRead ? std::optional(number) : std::nullopt;
}

std::string keyOf(const std::string& appliesTo, const std::string& name, const std::string& option) {
    std::string key;
    key.reserve(appliesTo.size() + name.size() + option.size() + 2);
    key.append(appliesTo).append(",").append(name).append(",").append(option);
    return key;
}

} // namespace

Tables::Tables(const std::string& values, const std::string& bands, const std::string& conditions) {
    for (const auto& row : rowsOf(values)) {
        m_values[keyOf(row.at(1), row.at(2), row.at(3))] = row.at(4);
    }
    for (const auto& row : rowsOf(bands)) {
        m_bands[keyOf(row.at(1), row.at(2), row.at(3))].push_back({.lower = numberIn(row.at(4)).value_or(-HUGE_VAL),
                                                                   .upper = numberIn(row.at(5)).value_or(HUGE_VAL),
                                                                   .includesLower = row.at(6) == "lower",
                                                                   .value = row.at(7)});
    }
    for (const auto& row : rowsOf(conditions)) {
        m_conditionsByFamily[row.at(1)][row.at(4)][row.at(5)] = {.component = row.at(2),
                                                                 .kind = row.at(3),
                                                                 .factor = numberIn(row.at(6)).value_or(1),
                                                                 .collar = numberIn(row.at(8)).value_or(0)};
    }
}

std::string Tables::familyOf(const std::string& assetClass) const {
    const auto found = m_values.find(keyOf(assetClass, "family", {}));
    return found == m_values.end() ? std::string() : found->second;
}

template <typename Entry>
const Entry* Tables::find(const std::map<std::string, Entry>& entries, const std::string& assetClass,
                          const std::string& name, const std::string& option) const {
    auto found = entries.find(keyOf(assetClass, name, option));
    if (found == entries.end()) {
        found = entries.find(keyOf(familyOf(assetClass), name, option));
    }
    if (found == entries.end()) {
        found = entries.find(keyOf("all", name, option));
    }
    return found == entries.end() ? nullptr : &found->second;
}

std::string Tables::text(const std::string& assetClass, const std::string& parameter, const std::string& option) const {
    const std::string* found = find(m_values, assetClass, parameter, option);
    return found == nullptr ? std::string() : *found;
}

std::optional<double> Tables::value(const std::string& assetClass, const std::string& parameter,
                                    const std::string& option) const {
    return numberIn(text(assetClass, parameter, option));
}

std::string Tables::bandText(const std::string& assetClass, const std::string& quantity, double amount,
                             const std::string& option) const {
    if (const auto* ranges = find(m_bands, assetClass, quantity, option)) {
        for (const Range& range : *ranges) {
            if ((amount > range.lower && amount < range.upper) ||
                amount == (range.includesLower ? range.lower : range.upper)) {
                return range.value;
            }
        }
    }
    return {};
}

std::optional<double> Tables::band(const std::string& assetClass, const std::string& quantity,
                                   std::optional<double> amount, const std::string& option) const {
    return amount ? numberIn(bandText(assetClass, quantity, *amount, option)) : std::nullopt;
}

const std::map<std::string, std::map<std::string, Condition>>&
Tables::conditionsOf(const std::string& assetClass) const {
    return m_conditionsByFamily.at(familyOf(assetClass));
}

} // namespace remanence::health
