#pragma once

#include "core/engines/planning/risk.h"
#include "core/work/importance.h"

namespace remanence {

/// What an action takes and does on one asset.
struct ActionTerms {
    double cost;
    bool costIsEntered;
    Years leadTime;
    planning::Effect effect;
    bool needsOutage;
    bool replaces;
    bool isTest = false;
};

/// The rows of `actionCostKind`: the planner's own over illustrative ones, value by value.
class ActionTable {
public:
    explicit ActionTable(const FleetFile& fleet);

    [[nodiscard]] ActionTerms termsOf(const QString& action, const Record& asset) const;
    [[nodiscard]] ActionTerms replacementOf(const Record& asset) const;
    /// Every row as it holds, with the `standing` of its cost.
    [[nodiscard]] Records rows() const;

private:
    Records m_entered;
};

/// What a failure costs: its own cost, and the energy not supplied at the value of lost load.
class Consequences {
public:
    Consequences(const FleetFile& fleet, const Records& assets, const std::vector<std::optional<double>>& peaksMva,
                 const Record& settings, Progress& progress);

    /// Here and above, assets are nameplates.
    [[nodiscard]] double of(const Record& asset) const;

    [[nodiscard]] const FleetImportance& importance() const { return m_importance; }

private:
    [[nodiscard]] double ofOwn(const Record& asset) const;

    ActionTable m_actions;
    FleetImportance m_importance;
    std::map<QString, Record> m_assets;
    double m_valueOfMwh = 0;
    double m_failureCostFactor = 0;
};

} // namespace remanence
