#include "core/assessment/action_terms.h"

#include "core/assessment/asset_records.h"

#include <cmath>

namespace remanence {
namespace {

using planning::Cause;

struct Illustrative {
    const char* action;
    const char* type;
    /// Zero for any size.
    double upToMva;
    double cost;
    double leadMonths;
    double effect;
    double lastsYears;
    bool outage;
    /// Empty for all that work can change.
    std::vector<Cause> causes;
};

/// Round figures of the order of euros, which nobody has validated.
const std::vector<Illustrative>& illustrative() {
    static const std::vector<Illustrative> rows{
        {"replace", "transformer", 2.5, 6e4, 6, 1, 100, true},
        {"replace", "transformer", 25, 6e5, 12, 1, 100, true},
        {"replace", "transformer", 63, 1.2e6, 12, 1, 100, true},
        {"replace", "transformer", 160, 2.2e6, 18, 1, 100, true},
        {"replace", "transformer", 0, 3.8e6, 24, 1, 100, true},
        {"replace_unit", "breaker", 0, 9e4, 6, 1, 100, true},
        {"replace_unit", "current-transformer", 0, 1.8e4, 3, 1, 100, true},
        {"replace_unit", "bushing", 0, 2.5e4, 3, 1, 100, true},
        {"take_out", "transformer", 0, 1.5e5, 0, 0.9, 100, true, {Cause::Finding}},
        {"investigate_gassing", "", 0, 2e4, 0, 0.6, 100, true, {Cause::Finding}},
        {"inspect_winding", "", 0, 2.5e4, 1, 0.6, 100, true, {Cause::Finding}},
        {"inspect_cooling", "", 0, 6e3, 0, 0.9, 100, false, {Cause::Finding}},
        {"sample_oil", "", 0, 1.5e3, 0, 0.5, 100, false, {Cause::Finding}},
        {"sample_gas", "", 0, 400, 0, 0.2, 2, false, {Cause::Finding}},
        {"repeat_sweep", "", 0, 3e3, 0, 0.2, 5, true, {Cause::Finding}},
        {"retest", "", 0, 1.5e3, 0, 0.2, 2, true, {Cause::Finding}},
        {"follow_trend", "", 0, 2e3, 0, 0.1, 3, false},
        {"dry_paper", "", 0, 6e4, 2, 0.3, 10, true, {Cause::Paper, Cause::Age}},
        {"review_loading", "", 0, 1e3, 0, 0.1, 5, false, {Cause::Paper, Cause::Age}},
        {"review_condition", "", 0, 3e3, 0, 0.05, 5, false},
        {"mechanism_overhaul", "", 0, 1.2e4, 2, 1, 10, true, {Cause::Mechanism}},
        {"chamber_overhaul", "", 0, 1.8e4, 2, 1, 10, true, {Cause::Chamber, Cause::Finding}},
        {"overhaul", "", 0, 2.8e4, 3, 1, 10, true, {Cause::Mechanism, Cause::Chamber, Cause::Finding}},
        {"service_contacts", "", 0, 5e3, 0, 0.9, 10, true, {Cause::Finding}}};
    return rows;
}

const Records& illustrativeRecords() {
    static const Records records = [] {
        Records all;
        for (const Illustrative& row : illustrative()) {
            all.push_back({{"action", row.action},
                           {"type", row.type},
                           {"up_to_mva", row.upToMva > 0 ? Value(row.upToMva) : Value()},
                           {"cost", row.cost},
                           {"lead_time_months", row.leadMonths},
                           {"effect", row.effect},
                           {"lasts_years", row.lastsYears},
                           {"outage", row.outage ? 1.0 : 0.0}});
        }
        return all;
    }();
    return records;
}

/// Of the rows for this action and type, the smallest that holds the size; one for the type before one for any.
Record closest(const Records& rows, const QString& action, const Record& asset) {
    constexpr double usualMva = 40;
    const auto looseness = [](const Record& row) {
        return std::pair(row.number("up_to_mva").value_or(HUGE_VAL), !row.has("type"));
    };
    const Record* best = nullptr;
    for (const Record& row : rows) {
        if (row.text("action") == action && (!row.has("type") || row["type"] == asset["type"]) &&
            looseness(row).first >= asset.number("rated_mva").value_or(usualMva) &&
            (best == nullptr || looseness(row) < looseness(*best))) {
            best = &row;
        }
    }
    return best == nullptr ? Record() : *best;
}

} // namespace

ActionTable::ActionTable(const FleetFile& fleet) : m_entered(fleet.records(actionCostKind())) {}

ActionTerms ActionTable::termsOf(const QString& action, const Record& asset) const {
    // A bushing or a current transformer that is taken out is not repaired.
    const bool isTransformer = asset.text("type") == "transformer";
    const bool replaces = isReplacement(action) || (action == "take_out" && !isTransformer);
    const QString listedAs = !replaces ? action : isTransformer ? "replace" : "replace_unit";
    Record entered = closest(m_entered, listedAs, asset);
    entered = replaces ? entered.overlaidWith({{"cost", asset["replacement_cost"]}}) : entered;
    const Record terms = closest(illustrativeRecords(), listedAs, asset).overlaidWith(entered);
    planning::Effect effect{
        {}, terms.number("effect").value_or(0), static_cast<std::size_t>(terms.number("lasts_years").value_or(5))};
    const auto known =
        std::ranges::find_if(illustrative(), [&listedAs](const Illustrative& row) { return listedAs == row.action; });
    for (const Cause cause : known == illustrative().end() ? std::vector<Cause>() : known->causes) {
        effect.causes.set(static_cast<std::size_t>(cause));
    }
    if (effect.causes.none()) {
        effect.causes.set().reset(static_cast<std::size_t>(Cause::Constant));
    }
    return {terms.number("cost").value_or(0),
            entered.has("cost"),
            Years(action == "take_out" ? 0 : terms.number("lead_time_months").value_or(0) / 12),
            effect,
            terms.flag("outage"),
            replaces};
}

ActionTerms ActionTable::replacementOf(const Record& asset) const {
    return termsOf("replace", asset);
}

Records ActionTable::rows() const {
    const Kind& kind = actionCostKind();
    Records keys;
    for (const Records* rows : {&illustrativeRecords(), &m_entered}) {
        for (const Record& row : *rows) {
            if (std::ranges::count(keys, kind.keyOf(row)) == 0) {
                keys.push_back(kind.keyOf(row));
            }
        }
    }
    Records rows;
    for (const Record& key : keys) {
        const Record like{{"type", key["type"]}, {"rated_mva", key.number("up_to_mva").value_or(1e9)}};
        const Record entered = closest(m_entered, key.text("action"), like);
        Record& row = rows.emplace_back(closest(illustrativeRecords(), key.text("action"), like).overlaidWith(entered));
        std::ranges::for_each(kind.key, [&](const QString& part) { row.set(part, key[part]); });
        row.set("standing", standingLabel(entered.has("cost") ? Standing::Entered : Standing::Illustrative));
    }
    return rows;
}

Consequences::Consequences(const FleetFile& fleet, const Records& assets, const Record& settings, Progress& progress)
    : m_actions(fleet), m_importance(assessImportance(fleet, assets, settings, progress)) {
    Inputs inputs(settings);
    m_valueOfMwh = inputs.number("value_of_lost_load");
    m_failureCostFactor = inputs.number("failure_cost_factor");
    appendInputs(m_importance.inputs, inputs.used());
}

double Consequences::of(const Record& asset) const {
    // A part's failure takes its parent out.
    auto found = m_importance.byAsset.find(asset.text("id"));
    found = found == m_importance.byAsset.end() ? m_importance.byAsset.find(asset.text("parent")) : found;
    const double lostMwh = found == m_importance.byAsset.end() || found->second.outagesPerYear == 0
                               ? 0
                               : found->second.energyAtRiskMwh / found->second.outagesPerYear;
    return asset.number("failure_cost").value_or(m_failureCostFactor * m_actions.replacementOf(asset).cost) +
           lostMwh * m_valueOfMwh;
}

} // namespace remanence
