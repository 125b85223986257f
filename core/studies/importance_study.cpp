#include "core/records/display.h"
#include "core/studies/catalogue.h"
#include "core/studies/network_figures.h"
#include "core/work/fleet_risk.h"
#include "core/work/importance.h"

namespace remanence {
namespace {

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
        return std::tuple(row["diverges"], row[key::lostLoadMw], row["lost_generation_mw"], row["lost_margin_mw"]);
    });
    return Table::ofRecords("outages", Text::tr("Every single outage"), branchColumns(lossColumns()), rows,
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

void addLifeChart(Findings& findings, const Records& rows, const Field& index) {
    std::vector<std::pair<double, double>> points;
    std::vector<Chart::Caption> captions;
    for (const Record& row : rows) {
        if (row.has(key::lifeUsed) && row.has(index.key)) {
            points.emplace_back(100 * *row.number(key::lifeUsed), *row.number(index.key));
            captions.push_back({row.text(key::asset), points.back().first, points.back().second});
        }
    }
    // Those that are both worn and important.
    std::ranges::stable_sort(captions, std::greater(),
                             [](const Chart::Caption& each) { return each.position * each.value; });
    constexpr std::size_t mostCaptions = 40;
    std::erase_if(captions, [](const Chart::Caption& each) { return each.value <= 0; });
    captions.resize(std::min(captions.size(), mostCaptions));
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
    Progress assessing(*context.progress, 0, 0.6);
    const FleetRisk risk = assessWithConsequences(*context.fleet, context.asOf, context.settings, assessing);
    const FleetImportance& found = risk.importance;
    Records rows;
    for (const Verdict& verdict : risk.verdicts) {
        const auto entry = found.byAsset.find(verdict.asset);
        if (entry == found.byAsset.end()) {
            continue;
        }
        const Importance& of = entry->second;
        const auto known = [&of](double value) { return of.diverges ? Value() : Value(value); };
        rows.push_back(verdict.toRecord(context.asOf)
                           .overlaidWith({{"supply_mwh", known(of.supplyMwh)},
                                          {"generation_mwh", known(of.generationMwh)},
                                          {"margin_mw", known(of.marginMw)},
                                          {"basis", of.basis}}));
    }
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
    findings.method = Text::tr("An outage's unavailability is its rate times its duration over 8,760 h. Supply and "
                               "generation are the energy lost in a year; margin is the mean overload that it causes. "
                               "The rank goes by supply, then generation, then margin.");
    findings.figures = {
        {Field::text("most_important", Text::tr("Most important")),
         rows.empty() ? Value() : rows.front()[key::asset],
         {},
         findings.method},
        {Field::number("assets", Text::tr("Assets ranked")),
         countValue(rows.size()),
         {},
         Text::tr("Those with a contingency, a branch of the network, customers, a peak load or a criticality.")}};
    findings.notes = found.notes;
    findings.inputs = found.inputs;
    const Kind& kind = contingencyKind();
    findings.tables = {
        Table::ofRecords("assets", Text::tr("Assets"),
                         joined(columns, {assessmentKind().field(key::lifeUsed), assessmentKind().field(key::band),
                                          Field::choice("basis", Text::tr("Taken from"), importanceBases())}),
                         rows),
        Table::ofRecords("events", Text::tr("Outage events"),
                         joined({kind.fields.begin(), kind.fields.begin() + 4}, lossColumns()), found.events)};
    if (const auto system = storedCase(*context.fleet)) {
        Progress screening(*context.progress, 0.6, 1);
        findings.tables.push_back(singleOutages(*system, Inputs(given).flag(key::reactiveLimits), screening));
        if (findings.tables.back().rowCount == 0) {
            findings.addNotes({divergenceNote()});
        }
    }
    if (!rows.empty() && rows.size() < risk.verdicts.size()) {
        findings.notes.push_back(
            {"unranked", Text::tr("%n asset(s) not ranked, for want of customers, a peak load or a criticality.",
                                  nullptr, asCount(risk.verdicts.size() - rows.size()))});
    }
    if (rows.empty()) {
        findings.notes.push_back(
            {"no_events", Text::tr("No asset can be ranked. Give assets their customers or criticality, or import "
                                   "their load, contingencies or a network.")});
    }
}

} // namespace

const Study& importanceStudy() {
    static const Study study{.name = "importance",
                             .title = Text::tr("Importance"),
                             .question = Text::tr("Whose outage costs the system most?"),
                             .scope = Study::Scope::Fleet,
                             .settings = {reactiveLimitsSetting()},
                             .run = runImportance};
    return study;
}

} // namespace remanence
