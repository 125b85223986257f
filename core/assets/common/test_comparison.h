#pragma once

#include "core/assets/common/test_results.h"

namespace remanence {

/// The readings of one day, one for each phase or cell.
using Test = Readings;

/// Holds the tests of one quantity against its limits.
class TestComparison {
public:
    TestComparison(Assessment& asset, QString quantity);

    /// The worst phase against each thing. `firsts` holds the first reading of each phase.
    std::map<Against, TestResult> resultsOf(const Test& test, const Test& firsts);
    /// The worst pole, among the latest readings of positions that are named as its breaks.
    std::optional<TestResult> breaksApart(const Readings& latest);

private:
    /// Empty where there is none, or where a component's own check applies it.
    std::optional<Threshold> limitFor(Against against, const Reading& reading);
    void offer(std::map<Against, TestResult>& results, Against against, const Reading& reading,
               std::optional<double> value);
    [[nodiscard]] double forTheWorse(double change) const;
    [[nodiscard]] std::optional<double> percentSince(const Reading& first, const Reading& reading) const;
    [[nodiscard]] std::optional<double> spreadOf(const Test& test) const;
    [[nodiscard]] std::optional<double> nameplateValue() const;

    Assessment* m_asset;
    Inputs m_inputs;
    QString m_key;
    Quantity m_quantity;
    const Judged* m_own;
};

} // namespace remanence
