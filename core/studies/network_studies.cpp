#include "core/assessment/importance.h"
#include "core/records/display.h"
#include "core/studies/catalogue.h"

#include <numbers>

namespace remanence {
namespace {

Field limitsSetting() {
    Field field = fieldOf(settingFields(), "reactive_limits");
    field.group.clear();
    return field;
}

const Fields& flowSettings() {
    static const Fields fields{
        Field::text("outage", Text::tr("Branches out")).otherwise(Text::tr("rows of the case, such as 7;14")),
        Field::number("system_load_pu", Text::tr("System load"), "pu").range(0, 100).published(1.0), limitsSetting()};
    return fields;
}

Fields branchColumns() {
    return {Field::year("branch", Text::tr("Branch")), Field::year("from_bus", Text::tr("From bus")),
            Field::year("to_bus", Text::tr("To bus"))};
}

Record branchRow(const network::Case& system, std::size_t i) {
    return {{"branch", countValue(i + 1)},
            {"from_bus", countValue(system.buses[system.branches[i].from].number)},
            {"to_bus", countValue(system.buses[system.branches[i].to].number)}};
}

Fields joined(Fields first, const Fields& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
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
                         joined(branchColumns(), {Field::number("flow_mva", Text::tr("Flow"), "MVA", 1),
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
        inputs.isGiven("outage") ? branchesNamed(*system, inputs.text("outage")) : std::vector<std::size_t>();
    if (!outages) {
        throw Refusal(fill(Text::tr("“%1” names no branch. The case has the rows 1 to %2."),
                           shortened(inputs.text("outage")), system->branches.size()));
    }
    findings.method = Text::tr("AC power flow by Newton-Raphson, with taps, phase shifts and shunts. A branch's flow "
                               "is that at its larger end.");
    findings.dataUsed = fill(Text::tr("%1 buses and %2 branches."), system->buses.size(), system->branches.size());
    addFlows(findings, *system,
             solveFlow(*system, {*outages, inputs.flag("reactive_limits"), inputs.number("system_load_pu")}));
    findings.inputs = inputs.used();
}

Fields lossColumns() {
    Fields columns;
    for (const char* key : {"lost_load_mw", "lost_generation_mw", "lost_margin_mw"}) {
        columns.push_back(Field::number(key, contingencyKind().field(key).label, "MW", 1));
    }
    return joined(columns, {Field::of(FieldType::Flag, "diverges", Text::tr("No solution"))});
}

Table singleOutages(const network::Case& system, bool reactiveLimits, Progress& progress) {
    const network::Flow intact = solveFlow(system, {.reactiveLimits = reactiveLimits});
    std::vector<network::FlowOptions> outages;
    for (std::size_t i = 0; i < system.branches.size() && intact.converged; ++i) {
        if (system.branches[i].inService) {
            outages.push_back({{i}, reactiveLimits});
        }
    }
    Records rows;
    for (const network::OutageEffect& effect : effectsOf(system, intact, outages, progress)) {
        rows.push_back(branchRow(system, outages[rows.size()].outages.front())
                           .overlaidWith({{"lost_load_mw", effect.lostLoadMw},
                                          {"lost_generation_mw", effect.lostGenerationMw},
                                          {"lost_margin_mw", valueOf(effect.lostMarginMw)},
                                          {"diverges", effect.lostMarginMw ? 0.0 : 1.0}}));
    }
    std::ranges::stable_sort(rows, std::greater(), [](const Record& row) {
        return std::tuple(row["diverges"], row["lost_load_mw"], row["lost_generation_mw"], row["lost_margin_mw"]);
    });
    return Table::ofRecords("outages", Text::tr("Every single outage"), joined(branchColumns(), lossColumns()), rows,
                            divergenceNote().text);
}

/// Equal values share a rank. An asset whose outage has no solution comes first.
void addRank(Records& rows, const QString& rank, const QStringList& indices) {
    const auto standing = [&indices](const Record& row) {
        std::vector<double> values;
        std::ranges::transform(indices, std::back_inserter(values), [&row](const QString& key) {
            return roundedToDigits(row.number(key).value_or(1e300), 9);
        });
        return values;
    };
    std::multimap<std::vector<double>, Record, std::greater<>> ranked;
    std::ranges::for_each(rows, [&](const Record& row) { ranked.emplace(standing(row), row); });
    rows.clear();
    for (auto each = ranked.begin(); each != ranked.end(); ++each) {
        const bool ties = each != ranked.begin() && std::prev(each)->first == each->first;
        rows.push_back(each->second.overlaidWith({{rank, ties ? rows.back()[rank] : countValue(rows.size() + 1)}}));
    }
}

/// The first few that do not cover one another.
std::vector<Chart::Caption> uncrowded(const std::vector<Chart::Caption>& all) {
    constexpr std::size_t mostCaptions = 8;
    std::vector<Chart::Caption> kept;
    for (const Chart::Caption& each : all) {
        const auto isNear = [&](const Chart::Caption& other) {
            return std::abs(other.position - each.position) <
                       0.15 * std::ranges::max(all, {}, &Chart::Caption::position).position &&
                   std::abs(other.value - each.value) < 0.13 * std::ranges::max(all, {}, &Chart::Caption::value).value;
        };
        if (each.value > 0 && kept.size() < mostCaptions && std::ranges::none_of(kept, isNear)) {
            kept.push_back(each);
        }
    }
    return kept;
}

void addLifeChart(Findings& findings, const Records& rows, const Field& index) {
    std::vector<std::pair<double, double>> points;
    std::vector<Chart::Caption> captions;
    for (const Record& row : rows) {
        if (row.has("life_used") && row.has(index.key)) {
            points.emplace_back(100 * *row.number("life_used"), *row.number(index.key));
            captions.push_back({row.text("asset"), points.back().first, points.back().second});
        }
    }
    // Those that are both worn and important.
    std::ranges::stable_sort(captions, std::greater(),
                             [](const Chart::Caption& each) { return each.position * each.value; });
    captions = uncrowded(captions);
    if (!captions.empty()) {
        findings.charts.push_back({.key = index.key,
                                   .title = fill(Text::tr("%1 against life used"), index.label),
                                   .axis = index,
                                   .traces = {Trace::across(Text::tr("Assets"), TraceStyle::Points, points)},
                                   .across = Field::number("life_used_pct", Text::tr("Life used"), "%", 0),
                                   .captions = captions});
    }
}

void runImportance(const StudyContext& context, Findings& findings) {
    const Record given = context.fleet->settings().given().overlaidWith(context.settings);
    Records assets = assetsInService(*context.fleet, context.asOf);
    Progress solving(*context.progress, 0, 0.3);
    const FleetImportance found = assessImportance(*context.fleet, assets, given, solving);
    std::erase_if(assets, [&found](const Record& asset) { return !found.byAsset.contains(asset.text("id")); });
    Records rows(assets.size());
    Progress assessing(*context.progress, 0.3, 0.6);
    assessEach(*context.fleet, assets, context.asOf, assessing, [&](std::size_t i, AssetAssessment& asset) {
        const Importance& of = found.byAsset.at(asset.records().id());
        const auto known = [&of](double value) { return of.diverges ? Value() : Value(value); };
        rows[i] = asset.verdict()
                      .toRecord(context.asOf)
                      .overlaidWith({{"supply_mwh", known(of.supplyMwh)},
                                     {"generation_mwh", known(of.generationMwh)},
                                     {"margin_mw", known(of.marginMw)}});
    });
    const Fields indices{Field::number("supply_mwh", Text::tr("Supply"), "MWh"),
                         Field::number("generation_mwh", Text::tr("Generation"), "MWh"),
                         Field::number("margin_mw", Text::tr("Margin"), "MW")};
    Fields columns{assetLinkField(), Field::number("rank", Text::tr("Rank"))};
    for (const Field& index : indices) {
        columns = joined(columns, {index, Field::number(index.key.section('_', 0, 0) + "_rank", Text::tr("Its rank"))});
        addRank(rows, columns.back().key, {index.key});
        addLifeChart(findings, rows, index);
    }
    addRank(rows, "rank", keysOf(indices));
    findings.method =
        Text::tr("An outage's unavailability is its rate times its duration over 8,760 h. Supply and generation are "
                 "the energy lost in a year; "
                 "margin is the mean overload that it causes. The rank goes by supply, then generation, then margin.");
    findings.figures = {{Field::text("most_important", Text::tr("Most important")),
                         rows.empty() ? Value() : rows.front()["asset"],
                         {},
                         findings.method},
                        {Field::number("assets", Text::tr("Assets ranked")),
                         countValue(rows.size()),
                         {},
                         Text::tr("Those with a contingency, or tied to a branch of the network.")}};
    findings.notes = found.notes;
    findings.inputs = found.inputs;
    const Kind& kind = contingencyKind();
    findings.tables = {
        Table::ofRecords("assets", Text::tr("Assets"),
                         joined(columns, {assessmentKind().field("life_used"), assessmentKind().field("band")}), rows),
        Table::ofRecords("events", Text::tr("Outage events"),
                         joined({kind.fields.begin(), kind.fields.begin() + 4}, lossColumns()), found.events)};
    if (const auto system = storedCase(*context.fleet)) {
        Progress screening(*context.progress, 0.6, 1);
        findings.tables.push_back(singleOutages(*system, Inputs(given).flag("reactive_limits"), screening));
        findings.addNotes(findings.tables.back().rowCount == 0 ? std::vector{divergenceNote()} : std::vector<Note>());
    }
    if (rows.empty()) {
        findings.notes.push_back(
            {"no_events",
             Text::tr(
                 "No asset can be ranked. Import contingencies, or import a network and give assets their branch.")});
    }
}

} // namespace

Study powerFlowStudy() {
    return {
        "power-flow",        Text::tr("Power flow"), Text::tr("What flows in the network, whole or with branches out?"),
        Study::Scope::Fleet, flowSettings(),         runFlow};
}

Study importanceStudy() {
    return {"importance",        Text::tr("Importance"), Text::tr("Whose outage costs the system most?"),
            Study::Scope::Fleet, {limitsSetting()},      runImportance};
}

} // namespace remanence
