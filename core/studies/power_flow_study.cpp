#include "core/records/display.h"
#include "core/studies/catalogue.h"
#include "core/studies/network_figures.h"
#include "core/work/importance.h"

#include <numbers>

namespace remanence {
namespace {

const Fields& flowSettings() {
    static const Fields fields{
        Field::text("outage", Text::tr("Branches out"))
            .otherwise(Text::tr("branch rows of the network case, such as 7;14")),
        Field::number("system_load_pu", Text::tr("System load"), "pu").range(0, 100).published(1.0),
        reactiveLimitsSetting()};
    return fields;
}

void addFlows(Findings& findings, const network::Case& system, const network::Flow& flow) {
    Records buses;
    Records branches;
    double lostMw = 0;
    std::optional<double> lowestPu;
    for (std::size_t i = 0; i < system.buses.size() && flow.converged; ++i) {
        const bool fed = flow.energised[i];
        const double voltagePu = std::abs(flow.voltagePu[i]);
        buses.push_back({{"bus", countValue(system.buses[i].number)},
                         {"vm_pu", voltagePu},
                         {"va_deg", fed ? Value(std::arg(flow.voltagePu[i]) * 180 / std::numbers::pi) : Value()}});
        lostMw += fed ? 0 : system.buses[i].loadMw;
        lowestPu = fed ? std::min(voltagePu, lowestPu.value_or(voltagePu)) : lowestPu;
    }
    std::optional<double> highest;
    for (std::size_t i = 0; i < system.branches.size() && flow.converged; ++i) {
        const double ratingMva = system.branches[i].ratingMva;
        const auto loading = ratingMva > 0 ? std::optional(flow.flowMva[i] / ratingMva) : std::nullopt;
        branches.push_back(
            branchRow(system, i).overlaidWith({{"flow_mva", flow.flowMva[i]}, {"loading", valueOf(loading)}}));
        highest = std::max(highest, loading);
    }
    findings.figures = {
        {Field::of(FieldType::Flag, "converged", Text::tr("Converged")),
         flow.converged ? 1.0 : 0.0,
         {},
         findings.method},
        {Field::number("lowest_vm_pu", Text::tr("Lowest voltage"), "pu", 3), valueOf(lowestPu), {}, findings.method},
        {Field::of(FieldType::Share, "highest_loading", Text::tr("Highest loading")),
         valueOf(highest),
         {},
         findings.method},
        {Field::number("lost_load_mw", Text::tr("Lost load"), "MW", 1),
         flow.converged ? Value(lostMw) : Value(),
         {},
         Text::tr("The case's load at the buses that are cut off.")}};
    findings.tables = {
        Table::ofRecords("branches", Text::tr("Branches"),
                         branchColumns({Field::number("flow_mva", Text::tr("Flow"), "MVA", 1),
                                        Field::of(FieldType::Share, "loading", Text::tr("Of its rating"))}),
                         branches),
        Table::ofRecords("buses", Text::tr("Buses"),
                         {Field::year("bus", Text::tr("Bus")), Field::number("vm_pu", Text::tr("Voltage"), "pu", 4),
                          Field::number("va_deg", Text::tr("Angle"), "°", 2)},
                         buses)};
    if (!flow.converged) {
        findings.notes.push_back(divergenceNote());
    } else if (const auto cut = std::ranges::count(flow.energised, false); cut > 0) {
        findings.notes.push_back(
            {"islanded", Text::tr("%n bus(es) cut off. Load and generation there are lost.", nullptr, asCount(cut))});
    }
}

void runFlow(const StudyContext& context, Findings& findings) {
    const auto system = storedCase(*context.fleet);
    if (!system) {
        throw Refusal(Text::tr("The fleet has no network. Import a MATPOWER case."));
    }
    Inputs inputs(context.fleet->settings().given().overlaidWith(context.settings), flowSettings());
    const auto outages =
        inputs.isGiven(key::outage) ? branchesNamed(*system, inputs.text(key::outage)) : std::vector<std::size_t>();
    if (!outages) {
        throw Refusal(fill(Text::tr("“%1” names no branch. The case has the rows 1 to %2."),
                           shortened(inputs.text(key::outage)), system->branches.size()));
    }
    findings.method = Text::tr("AC power flow by Newton-Raphson, with taps, phase shifts and shunts. A branch's flow "
                               "is that at its larger end.");
    findings.dataUsed = fill(Text::tr("%1 buses and %2 branches."), system->buses.size(), system->branches.size());
    addFlows(findings, *system,
             solveFlow(*system, {*outages, inputs.flag(key::reactiveLimits), inputs.number("system_load_pu")}));
    findings.inputs = inputs.used();
}

} // namespace

const Study& powerFlowStudy() {
    static const Study study{.name = "power-flow",
                             .title = Text::tr("Power flow"),
                             .question = Text::tr("What flows in the network, whole or with branches out?"),
                             .scope = Study::Scope::Fleet,
                             .settings = flowSettings(),
                             .run = runFlow};
    return study;
}

} // namespace remanence
