#include "core/assessment/importance.h"

#include "core/assessment/asset_records.h"
#include "core/engines/numerics/parallel.h"
#include "core/intake/documents/matpower.h"

#include <QRegularExpression>

namespace remanence {
namespace {

Records eventsOf(const FleetFile& fleet, const Records& assets, bool hasCase, std::vector<UsedInput>& used) {
    std::map<QString, Records> listed;
    for (const Record& event : fleet.records(contingencyKind())) {
        listed[event.text("asset")].push_back(event);
    }
    Records events;
    for (const Record& asset : assets) {
        const Records& own = listed[asset.text("id")];
        events.insert(events.end(), own.begin(), own.end());
        if (own.empty() && hasCase && asset.has("branch")) {
            Inputs inputs(designOf(fleet, asset).overlaidWith(asset));
            events.push_back({{"event", asset["id"]},
                              {"asset", asset["id"]},
                              {"branches", asset["branch"]},
                              {"rate_per_year", inputs.number("outage_rate")},
                              {"duration_h", inputs.number("outage_duration_h")}});
            std::ranges::for_each(inputs.used(), [&used](const UsedInput& input) {
                appendInputs(used, input.standing == Standing::Entered ? std::vector<UsedInput>() : std::vector{input});
            });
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
                system && event.has("branches") ? branchesNamed(*system, event.text("branches")) : std::nullopt) {
            outages.push_back({*branches, reactiveLimits});
            solved.push_back(&event);
        } else if (event.has("branches") && !event.has("lost_load_mw")) {
            unknown << std::exchange(event, {}).text("event");
        }
    }
    const network::Flow intact =
        outages.empty() ? network::Flow{true} : solveFlow(*system, {.reactiveLimits = reactiveLimits});
    const auto effects = intact.converged && !outages.empty() ? effectsOf(*system, intact, outages, progress)
                                                              : std::vector<network::OutageEffect>(outages.size());
    for (std::size_t i = 0; i < effects.size(); ++i) {
        const network::OutageEffect& effect = effects[i];
        *solved[i] = Record{{"lost_load_mw", effect.lostLoadMw},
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

} // namespace

std::optional<network::Case> storedCase(const FleetFile& fleet) {
    const Records stored = fleet.records(networkKind());
    return stored.empty() ? std::nullopt
                          : std::optional(intake::readMatpower(stored.front().text("name"),
                                                               stored.front().text("matpower").toUtf8()));
}

std::optional<std::vector<std::size_t>> branchesNamed(const network::Case& system, const QString& text) {
    static const QRegularExpression separator(R"([;,+\s]+)");
    std::vector<std::size_t> branches;
    for (const QString& name : text.split(separator, Qt::SkipEmptyParts)) {
        const auto ends = std::minmax({name.section('-', 0, 0).toInt(), name.section('-', 1).toInt()});
        const std::size_t before = branches.size();
        const double row = name.toDouble();
        for (std::size_t i = 0; i < system.branches.size(); ++i) {
            const network::Branch& branch = system.branches[i];
            if (row == static_cast<double>(i + 1) ||
                ends == std::minmax({system.buses[branch.from].number, system.buses[branch.to].number})) {
                branches.push_back(i);
            }
        }
        if (branches.size() != before + 1) {
            return std::nullopt;
        }
    }
    return branches.empty() ? std::nullopt : std::optional(branches);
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

FleetImportance assessImportance(const FleetFile& fleet, const Records& assets, const Record& settings,
                                 Progress& progress) {
    Inputs inputs(settings);
    const auto system = storedCase(fleet);
    FleetImportance found;
    found.events = eventsOf(fleet, assets, system.has_value(), found.inputs);
    solveEvents(found, system, system && inputs.flag("reactive_limits"), progress);
    appendInputs(found.inputs, inputs.used());
    QStringList diverging;
    for (const Record& event : found.events) {
        const auto valueIn = [&event](const char* key) { return event.number(key).value_or(0); };
        const double unavailability = valueIn("rate_per_year") * valueIn("duration_h") / hoursPerYear;
        Importance& of = found.byAsset[event.text("asset")];
        of.supplyMwh += hoursPerYear * valueIn("lost_load_mw") * unavailability;
        of.generationMwh += hoursPerYear * valueIn("lost_generation_mw") * unavailability;
        of.marginMw += valueIn("lost_margin_mw") * unavailability;
        of.outagesPerYear += valueIn("rate_per_year");
        of.diverges = of.diverges || event.flag("diverges");
        of.energyAtRiskMwh +=
            hoursPerYear * unavailability *
            std::max(valueIn("lost_load_mw"), event.flag("diverges") ? valueIn("interrupted_mva") : 0);
        diverging += event.flag("diverges") ? QStringList{event.text("event")} : QStringList();
    }
    if (!diverging.isEmpty()) {
        found.notes.push_back({"outage_not_converged",
                               fill(Text::tr("The power flow does not converge without %1. Such an outage may collapse "
                                             "the voltage: its indices are unknown, and it ranks first."),
                                    listed(diverging))});
    }
    return found;
}

} // namespace remanence
