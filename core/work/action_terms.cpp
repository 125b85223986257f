#include "core/work/action_terms.h"

#include "core/assessment/asset_type.h"
#include "core/assessment/proposals.h"

#include <cmath>

namespace remanence {
namespace {

using planning::Cause;

Record termsRow(const Action& action, const Price& price) {
    return {{key::action, action.key},
            {key::cost, price.cost},
            {key::leadTimeMonths, price.leadMonths},
            {key::effect, action.effect},
            {key::lastsYears, action.lastsYears},
            {key::outage, action.needsOutage ? 1.0 : 0.0}};
}

const Records& illustrativeRecords() {
    static const Records records = [] {
        Records all;
        for (const AssetType* type : assetTypes()) {
            for (const TypePrice& own : type->prices) {
                all.push_back(termsRow(*own.action, own.price)
                                  .overlaidWith({{key::type, type->name->key}, {key::upToMva, valueOf(own.upToMva)}}));
            }
        }
        for (const Choice& choice : actionChoices()) {
            if (const Action& action = *Action::find(choice.key); action.price) {
                all.push_back(termsRow(action, *action.price));
            }
        }
        return all;
    }();
    return records;
}

planning::Effect effectOf(const Action* action, const Record& terms) {
    planning::Effect effect{.share = terms.number(key::effect).value_or(0),
                            .lastsYears = static_cast<std::size_t>(terms.number(key::lastsYears).value_or(5))};
    if (action == nullptr || action->causes.empty()) {
        effect.causes.set().reset(static_cast<std::size_t>(Cause::Constant));
        return effect;
    }
    for (const Cause cause : action->causes) {
        effect.causes.set(static_cast<std::size_t>(cause));
    }
    return effect;
}

/// Without a rating, the usual one for its voltage.
double ratedMvaOf(const Record& asset) {
    double usualMva = 40;
    for (const auto& [mostKv, mva] : {std::pair(52.0, 20.0), {22.0, 1.0}}) {
        usualMva = asset.number(key::voltageKv).value_or(HUGE_VAL) <= mostKv ? mva : usualMva;
    }
    return asset.number(key::ratedMva).value_or(usualMva);
}

/// Of the rows for this action and type, the smallest that holds the size; one for the type before one for any.
Record closest(const Records& rows, const QString& action, const Record& asset) {

    const auto looseness = [](const Record& row) {
        return std::pair(row.number(key::upToMva).value_or(HUGE_VAL), !row.has(key::type));
    };
    const Record* best = nullptr;
    for (const Record& row : rows) {
        if (row.text(key::action) == action && (!row.has(key::type) || row[key::type] == asset[key::type]) &&
            looseness(row).first >= ratedMvaOf(asset) && (best == nullptr || looseness(row) < looseness(*best))) {
            best = &row;
        }
    }
    return best == nullptr ? Record() : *best;
}

} // namespace

ActionTable::ActionTable(const FleetFile& fleet) : m_entered(fleet.records(actionCostKind())) {}

ActionTerms ActionTable::termsOf(const QString& action, const Record& asset) const {
    const AssetType* type = findAssetType(asset.text(key::type));
    const bool replaces = isReplacement(action, asset);
    const QString listedAs = replaces && type != nullptr ? QString(type->replacement->key) : action;
    Record entered = closest(m_entered, listedAs, asset);
    if (replaces && asset.has(key::replacementCost)) {
        entered.set(key::cost, asset[key::replacementCost]);
    }
    const Record terms = closest(illustrativeRecords(), listedAs, asset).overlaidWith(entered);
    const Action* known = Action::find(action);
    const bool cannotWait = known != nullptr && known->cannotWait;
    return {.cost = terms.number(key::cost).value_or(0),
            .costIsEntered = entered.has(key::cost),
            .leadTime = Years(cannotWait ? 0 : terms.number(key::leadTimeMonths).value_or(0) / 12),
            .effect = effectOf(Action::find(listedAs), terms),
            .needsOutage = terms.flag(key::outage),
            .replaces = replaces,
            .isTest = known != nullptr && known->isTest};
}

ActionTerms ActionTable::replacementOf(const Record& asset) const {
    return termsOf(replaceUnit.key, asset);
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
        const Record like{{key::type, key[key::type]}, {key::ratedMva, key.number(key::upToMva).value_or(1e9)}};
        const Record entered = closest(m_entered, key.text(key::action), like);
        Record& row =
            rows.emplace_back(closest(illustrativeRecords(), key.text(key::action), like).overlaidWith(entered));
        std::ranges::for_each(kind.key, [&](const QString& part) { row.set(part, key[part]); });
        row.set("standing", standingLabel(entered.has(key::cost) ? Standing::Entered : Standing::Illustrative));
    }
    return rows;
}

Consequences::Consequences(const FleetFile& fleet, const Records& assets,
                           const std::vector<std::optional<double>>& peaksMva, const Record& settings,
                           Progress& progress)
    : m_actions(fleet), m_importance(assessImportance(fleet, assets, peaksMva, settings, progress)) {
    for (const Record& asset : assets) {
        m_assets.emplace(asset.text(key::id), asset);
    }
    Inputs inputs(settings);
    m_valueOfMwh = inputs.number(key::valueOfLostLoad);
    m_failureCostFactor = inputs.number(key::failureCostFactor);
    appendInputs(m_importance.inputs, inputs.used());
}

double Consequences::of(const Record& asset) const {
    const auto parent = m_assets.find(asset.text(key::parent));
    const bool sharesParents =
        parent != m_assets.end() && failsItsParent(asset, parent->second) && !asset.has(key::failureCost);
    return ofOwn(sharesParents ? parent->second : asset);
}

double Consequences::ofOwn(const Record& asset) const {
    // A part's failure takes its parent out.
    auto found = m_importance.byAsset.find(asset.text(key::id));
    if (found == m_importance.byAsset.end()) {
        found = m_importance.byAsset.find(asset.text(key::parent));
    }
    const double lostMwh = found == m_importance.byAsset.end() || found->second.outagesPerYear == 0
                               ? 0
                               : found->second.energyAtRiskMwh / found->second.outagesPerYear;
    return asset.number(key::failureCost).value_or(m_failureCostFactor * m_actions.replacementOf(asset).cost) +
           lostMwh * m_valueOfMwh;
}

} // namespace remanence
