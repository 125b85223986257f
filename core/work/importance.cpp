#include "core/work/importance.h"

#include "core/engines/numerics/parallel.h"

namespace remanence {
namespace {

/// One asset's entered values say nothing of the fleet.
void addDefaults(std::vector<UsedInput>& used, const Inputs& inputs) {
    for (const UsedInput& input : inputs.used()) {
        if (input.standing != Standing::Entered) {
            appendInputs(used, {input});
        }
    }
}

Records eventsOf(const FleetFile& fleet, const Records& assets, bool hasCase, std::vector<UsedInput>& used) {
    std::map<QString, Records> listed;
    for (const Record& event : fleet.records(contingencyKind())) {
        listed[event.text(key::asset)].push_back(event);
    }
    Records events;
    for (const Record& asset : assets) {
        const Records& own = listed[asset.text(key::id)];
        events.insert(events.end(), own.begin(), own.end());
        if (own.empty() && hasCase && asset.has(key::branch)) {
            Inputs inputs(asset);
            events.push_back({{key::event, asset[key::id]},
                              {key::asset, asset[key::id]},
                              {key::branches, asset[key::branch]},
                              {"rate_per_year", inputs.number(key::outageRate)},
                              {"duration_h", inputs.number(key::outageDurationH)}});
            addDefaults(used, inputs);
        }
    }
    return events;
}

/// Gives the events that name branches their losses, and takes out those whose branches the case lacks.
void solveEvents(FleetImportance& found, const std::optional<network::Case>& system, bool reactiveLimits,
                 Progress& progress) {
    std::vector<network::FlowOptions> outages;
    std::vector<Record*> solved;
    QStringList unknown;
    for (Record& event : found.events) {
        if (const auto branches =
                system && event.has(key::branches) ? branchesNamed(*system, event.text(key::branches)) : std::nullopt) {
            outages.push_back({*branches, reactiveLimits});
            solved.push_back(&event);
        } else if (event.has(key::branches) && !event.has(key::lostLoadMw)) {
            unknown << std::exchange(event, {}).text(key::event);
        }
    }
    const network::Flow intact =
        outages.empty() ? network::Flow{true} : solveFlow(*system, {.reactiveLimits = reactiveLimits});
    const auto effects = intact.converged && !outages.empty() ? effectsOf(*system, intact, outages, progress)
                                                              : std::vector<network::OutageEffect>(outages.size());
    for (std::size_t i = 0; i < effects.size(); ++i) {
        const network::OutageEffect& effect = effects[i];
        *solved[i] = Record{{key::lostLoadMw, effect.lostLoadMw},
                            {"lost_generation_mw", effect.lostGenerationMw},
                            {"lost_margin_mw", valueOf(effect.lostMarginMw)},
                            {"diverges", effect.lostMarginMw ? Value() : Value(1.0)},
                            {"interrupted_mva", effect.interruptedMva}}
                         .overlaidWith(*solved[i]);
    }
    std::erase(found.events, Record());
    if (!intact.converged) {
        found.notes.push_back(divergenceNote());
    }
    if (!unknown.isEmpty()) {
        found.notes.push_back(
            {"unknown_branch",
             fill(Text::tr("Left out, since the network case has no such branch: %1."), listed(unknown))});
    }
}

/// What its outage cuts off, with the key of how that is known.
std::optional<std::pair<QString, double>> lostLoadMwOf(const Record& asset, std::optional<double> peakMva,
                                                       Inputs& settings) {
    static const std::map<QString, double> illustrativeMwByClass{{"a", 10}, {"b", 3}, {"c", 1}};
    if (const auto customers = asset.number(key::customers)) {
        return {{key::customers, *customers * settings.number(key::loadPerCustomerKw) / 1000}};
    }
    if (peakMva) {
        return {{"peak", *peakMva}};
    }
    if (asset.has(key::criticality)) {
        return {{key::criticality, illustrativeMwByClass.at(asset.text(key::criticality))}};
    }
    return std::nullopt;
}

void addWithoutEvents(FleetImportance& found, const Record& asset, std::optional<double> peakMva, Inputs& settings) {
    const auto lost =
        found.byAsset.contains(asset.text(key::id)) ? std::nullopt : lostLoadMwOf(asset, peakMva, settings);
    if (!lost) {
        return;
    }
    Inputs inputs(asset);
    const double outagesPerYear = inputs.number(key::outageRate);
    const double mwh = lost->second * outagesPerYear * inputs.number(key::outageDurationH);
    found.byAsset[asset.text(key::id)] = {
        .basis = lost->first, .supplyMwh = mwh, .outagesPerYear = outagesPerYear, .energyAtRiskMwh = mwh};
    addDefaults(found.inputs, inputs);
    if (std::ranges::count(found.notes, "importance_estimated", &Note::code) == 0) {
        found.notes.push_back(
            {"importance_estimated",
             Text::tr(
                 "Where no network or contingency says otherwise, an outage is taken to cut off all of the asset's "
                 "customers or peak load. Enter its own outage duration where supply is restored sooner.")});
    }
}

} // namespace

const Choices& importanceBases() {
    static const Choices bases{{"events", Text::tr("Its contingencies or the network")},
                               {key::customers, Text::tr("Its customers")},
                               {"peak", Text::tr("Its peak load")},
                               {key::criticality, Text::tr("Its criticality class")}};
    return bases;
}

std::vector<network::OutageEffect> effectsOf(const network::Case& system, const network::Flow& intact,
                                             const std::vector<network::FlowOptions>& outages, Progress& progress) {
    std::vector<network::OutageEffect> effects(outages.size());
    numerics::inParallel(outages.size(), numerics::usualThreads(), [&](std::size_t i, unsigned /*thread*/) {
        progress.report(i, outages.size());
        effects[i] = effectOf(system, intact, outages[i]);
    });
    return effects;
}

Note divergenceNote() {
    return {"not_converged",
            Text::tr("The power flow does not converge, so no voltage or flow is given. The load may be more "
                     "than the network can carry; else check the impedances and their base.")};
}

FleetImportance assessImportance(const FleetFile& fleet, const Records& assets,
                                 const std::vector<std::optional<double>>& peaksMva, const Record& settings,
                                 Progress& progress) {
    Inputs inputs(settings);
    const auto system = storedCase(fleet);
    FleetImportance found;
    found.events = eventsOf(fleet, assets, system.has_value(), found.inputs);
    solveEvents(found, system, system && inputs.flag(key::reactiveLimits), progress);
    QStringList diverging;
    for (const Record& event : found.events) {
        const auto valueIn = [&event](const char* key) { return event.number(key).value_or(0); };
        const double unavailability = valueIn("rate_per_year") * valueIn("duration_h") / hoursPerYear;
        Importance& of = found.byAsset[event.text(key::asset)];
        of.basis = "events";
        of.supplyMwh += hoursPerYear * valueIn("lost_load_mw") * unavailability;
        of.generationMwh += hoursPerYear * valueIn("lost_generation_mw") * unavailability;
        of.marginMw += valueIn("lost_margin_mw") * unavailability;
        of.outagesPerYear += valueIn("rate_per_year");
        of.diverges = of.diverges || event.flag("diverges");
        of.energyAtRiskMwh +=
            hoursPerYear * unavailability *
            std::max(valueIn("lost_load_mw"), event.flag("diverges") ? valueIn("interrupted_mva") : 0);
        if (event.flag("diverges")) {
            diverging << event.text(key::event);
        }
    }
    for (std::size_t i = 0; i < assets.size(); ++i) {
        addWithoutEvents(found, assets[i], peaksMva[i], inputs);
    }
    appendInputs(found.inputs, inputs.used());
    if (!diverging.isEmpty()) {
        found.notes.push_back({"outage_not_converged",
                               fill(Text::tr("The power flow does not converge without %1. Such an outage may collapse "
                                             "the voltage: its indices are unknown, and it ranks first."),
                                    listed(diverging))});
    }
    return found;
}

} // namespace remanence
