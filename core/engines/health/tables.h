#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace remanence::health {

/// What one state of an inspected or tested item does to a score.
struct Condition {
    std::string component;
    /// `observed` or `measured`.
    std::string kind;
    double factor;
    double collar;
};

/// The tables of CNAIM 2.1. A look-up tries the class, then its family, then all.
class Tables {
public:
    /// Each is the text of a CSV file with a header, and without quoted cells.
    Tables(const std::string& values, const std::string& bands, const std::string& conditions);

    /// Empty where the tables have none.
    [[nodiscard]] std::string text(const std::string& assetClass, const std::string& parameter,
                                   const std::string& option = {}) const;
    [[nodiscard]] std::optional<double> value(const std::string& assetClass, const std::string& parameter,
                                              const std::string& option = {}) const;
    [[nodiscard]] std::string bandText(const std::string& assetClass, const std::string& quantity, double amount,
                                       const std::string& option = {}) const;
    /// Empty too for an amount that is not known.
    [[nodiscard]] std::optional<double> band(const std::string& assetClass, const std::string& quantity,
                                             std::optional<double> amount, const std::string& option = {}) const;
    /// By input, and then by state.
    [[nodiscard]] const std::map<std::string, std::map<std::string, Condition>>&
    conditionsOf(const std::string& assetClass) const;

    [[nodiscard]] std::string familyOf(const std::string& assetClass) const;

private:
    struct Range {
        double lower;
        double upper;
        bool includesLower;
        std::string value;
    };

    template <typename Entry>
    [[nodiscard]] const Entry* find(const std::map<std::string, Entry>& entries, const std::string& assetClass,
                                    const std::string& name, const std::string& option) const;

    // By what a row applies to, its name and its option, joined by commas.
    std::map<std::string, std::string> m_values;
    std::map<std::string, std::vector<Range>> m_bands;
    std::map<std::string, std::map<std::string, std::map<std::string, Condition>>> m_conditionsByFamily;
};

} // namespace remanence::health
