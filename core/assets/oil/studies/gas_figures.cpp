#include "core/assets/oil/studies/gas_figures.h"

#include "core/engines/diagnostics/medians.h"
#include "core/records/diagnostic_fields.h"

#include <ranges>
#include <set>

namespace remanence {
namespace {

using namespace diagnostics;

constexpr std::array duvalFigures{Duval::Triangle1, Duval::Pentagon1, Duval::Pentagon2};

/// In the order of `faultMethodFields`. Empty for a method that lacks a gas.
std::vector<std::optional<std::vector<Fault>>> faultsByMethod(const Gases& ppm) {
    std::vector<std::optional<std::vector<Fault>>> all;
    for (const Duval figure : duvalFigures) {
        const auto fault = faultOf(figure, ppm);
        all.push_back(fault ? std::optional(std::vector{*fault}) : std::nullopt);
    }
    all.push_back(faultsOf(RatioMethod::Iec60599, ppm));
    all.push_back(faultsOf(RatioMethod::Rogers, ppm));
    return all;
}

QStringList named(const std::vector<Fault>& faults, QString Choice::* part) {
    QStringList names;
    std::ranges::transform(faults, std::back_inserter(names),
                           [part](Fault fault) { return choiceOf(faultChoices(), fault).*part; });
    return names;
}

Diagram diagramOf(Duval figure, const GasHistory& history) {
    const Field& field = faultMethodFields().at(static_cast<std::size_t>(figure));
    Diagram diagram{field.key, field.label};
    for (const FaultZone& zone : zonesOf(figure)) {
        diagram.zones.push_back({choiceOf(faultChoices(), zone.fault).key, zone.outline});
    }
    for (const auto& [gas, corner] : cornersOf(figure)) {
        diagram.corners.emplace_back(formulaOf(gas), corner);
    }
    // A monitor's path would be a scribble; one point a month shows where it is going.
    const auto& times = history.times();
    Instant next = times.back();
    for (const Instant time : std::views::reverse(times)) {
        if (time <= next) {
            next = history.isOnline() ? after(time, -month) : time;
            if (const auto point = pointOf(figure, history.statusAt(time).levels())) {
                diagram.path.insert(diagram.path.begin(), *point);
            }
        }
    }
    if (const auto fault = faultOf(figure, history.statusAt(times.back()).levels())) {
        diagram.currentZone = choiceOf(faultChoices(), *fault).key;
    }
    return diagram;
}

/// Of both sources and all baselines, with a break at each change of baseline.
std::vector<Trace> tracesOf(const GasCheck& check, Gas gas, TraceStyle style) {
    Series laboratory;
    Series monitor;
    for (const GasHistory& history : check.histories) {
        Series& series = history.isOnline() ? monitor : laboratory;
        const Series& levels = history.levels(gas);
        if (!series.empty() && !levels.empty()) {
            series.add(levels.time.front() - Duration{1}, noValue);
        }
        std::ranges::copy(levels.time, std::back_inserter(series.time));
        std::ranges::copy(levels.value, std::back_inserter(series.value));
    }
    const bool online = check.histories[*check.governing].isOnline();
    std::vector traces{Trace::owning(formulaOf(gas), style, online ? monitor : laboratory)};
    traces.front().marksSamples = !online;
    if (const Series& other = online ? laboratory : monitor; !other.empty()) {
        traces.push_back(Trace::owning(online ? Text::tr("Laboratory") : Text::tr("Online monitor"),
                                       online ? TraceStyle::Points : TraceStyle::Second, other));
    }
    return traces;
}

} // namespace

QString formulaOf(Gas gas) {
    return gasField(gas).key.toUpper().replace('2', u'₂').replace('4', u'₄').replace('6', u'₆');
}

const Fields& faultMethodFields() {
    static const Fields fields{
        Field::text("triangle1", Text::tr("Triangle 1")), Field::text("pentagon1", Text::tr("Pentagon 1")),
        Field::text("pentagon2", Text::tr("Pentagon 2")), Field::text("iec_ratios", Text::tr("IEC 60599 ratios")),
        Field::text("rogers", Text::tr("Rogers ratios"))};
    return fields;
}

Record faultTypes(const Gases& ppm) {
    Record types;
    for (std::size_t i = 0; const auto& faults : faultsByMethod(ppm)) {
        const QString& method = faultMethodFields()[i++].key;
        if (faults) {
            types.set(method, faults->empty() ? "none" : named(*faults, &Choice::key).join('/'));
        }
    }
    return types;
}

void addFaultTypes(Findings& findings, const GasCheck& check) {
    Records rows;
    std::set<FaultFamily> families;
    for (const auto& faults : faultsByMethod(check.latest->levels())) {
        const std::vector<Fault> found = faults.value_or(std::vector<Fault>());
        QString meaning = named(found, &Choice::label).join(Text::tr(", or "));
        if (!faults) {
            meaning = Text::tr("its gases were not all measured, or are all zero");
        } else if (found.empty()) {
            meaning = Text::tr("no fault fits these ratios");
        }
        rows.push_back({{"method", faultMethodFields()[rows.size()].label},
                        {"fault", named(found, &Choice::key).join('/')},
                        {"meaning", meaning}});
        std::ranges::transform(found, std::inserter(families, families.end()), familyOf);
    }
    families.erase(FaultFamily::Mixed);
    if (families.size() > 1) {
        findings.notes.push_back({"methods_disagree", Text::tr("The methods disagree on the kind of fault. That may "
                                                               "mean two faults at once, or gases too low to tell.")});
    }
    findings.tables.insert(findings.tables.begin(), Table::ofRecords("methods", Text::tr("The fault by each method"),
                                                                     {Field::text("method", Text::tr("Method")),
                                                                      Field::text("fault", Text::tr("Fault")),
                                                                      Field::text("meaning", Text::tr("Meaning"))},
                                                                     rows));
    for (const Duval figure : duvalFigures) {
        if (Diagram diagram = diagramOf(figure, check.histories[*check.governing]); !diagram.currentZone.isEmpty()) {
            findings.diagrams.push_back(std::move(diagram));
        }
    }
}

Field statusField() {
    Field field = gasStatusField();
    field.key = "status";
    return field;
}

Table gasLimitsTable(const GasStatus& status) {
    Records rows;
    Choices gases;
    for (const Gas gas : judgedGases) {
        gases.push_back({gasField(gas).key, gasField(gas).label});
        if (const auto& found = status.findings[gas]) {
            rows.push_back({{"gas", gasField(gas).key},
                            {"status", countValue(found->status())},
                            {"level_ppm", found->levelPpm},
                            {"percentile_90_ppm", found->percentile90Ppm},
                            {"percentile_95_ppm", found->percentile95Ppm},
                            {"change_ppm", valueOf(found->changePpm)},
                            {"change_limit_ppm", found->changePpm ? Value(found->changeLimitPpm) : Value()},
                            {"rate_ppm_year", valueOf(found->ratePpmYear)},
                            {"rate_limit_ppm_year", valueOf(found->rateLimitPpmYear)},
                            {"rate_since", valueOf(found->rateSince)}});
        }
    }
    Table table =
        Table::ofRecords("gases", Text::tr("Each gas against its limits, in ppm"),
                         {Field::choice("gas", Text::tr("Gas"), gases), statusField().labelled(Text::tr("Status")),
                          Field::number("level_ppm", Text::tr("Level"), {}, 1),
                          Field::number("percentile_90_ppm", Text::tr("Normal up to")),
                          Field::number("percentile_95_ppm", Text::tr("Status 3 above")),
                          Field::number("change_ppm", Text::tr("Last change"), {}, 1),
                          Field::number("change_limit_ppm", Text::tr("Its limit")),
                          Field::number("rate_ppm_year", Text::tr("Rise a year"), {}, 1),
                          Field::number("rate_limit_ppm_year", Text::tr("Its limit"), {}, 1),
                          Field::of(FieldType::Date, "rate_since", Text::tr("Rise since"))},
                         rows);
    table.isPastLimit = [rows](std::size_t row, const QString& column) {
        static const QHash<QString, QString> limits{{"level_ppm", "percentile_90_ppm"},
                                                    {"change_ppm", "change_limit_ppm"},
                                                    {"rate_ppm_year", "rate_limit_ppm_year"}};
        const auto limit = rows[row].number(limits.value(column));
        return limit && rows[row].number(column) > limit;
    };
    return table;
}

std::vector<Chart> gasCharts(const GasCheck& check) {
    constexpr std::size_t mostSingleCharts = 3;
    constexpr std::array styles{TraceStyle::Main,     TraceStyle::Second, TraceStyle::Third, TraceStyle::Fourth,
                                TraceStyle::Measured, TraceStyle::Main,   TraceStyle::Second};
    const GasStatus& status = *check.latest;
    const Field axis = Field::number("ppm", Text::tr("Level"), "ppm");
    std::vector<Chart> charts;
    Chart faults{
        .key = "fault_gases", .title = Text::tr("Hydrogen and hydrocarbons"), .axis = axis, .linkedAs = "gases"};
    Chart oxides{.key = "carbon_oxides", .title = Text::tr("Carbon oxides"), .axis = axis, .linkedAs = "gases"};
    for (const Gas gas : judgedGases) {
        const auto& found = status.findings[gas];
        if (!found) {
            continue;
        }
        (gas < Gas::Co ? faults : oxides)
            .traces.push_back(tracesOf(check, gas, styles.at(static_cast<std::size_t>(gas))).front());
        if (const bool leads = gas == status.leadingGas(); leads || found->status() > 1) {
            charts.insert(leads ? charts.begin() : charts.end(),
                          {.key = gasField(gas).key,
                           .title = gasField(gas).label,
                           .axis = axis,
                           .traces = tracesOf(check, gas, TraceStyle::Main),
                           .limits = {{Text::tr("normal up to"), found->percentile90Ppm},
                                      {Text::tr("status 3"), found->percentile95Ppm}},
                           .linkedAs = "gases"});
        }
    }
    charts.resize(std::min(charts.size(), mostSingleCharts));
    std::ranges::copy_if(std::array{faults, oxides}, std::back_inserter(charts),
                         [](const Chart& chart) { return chart.traces.size() > 1; });
    // One sample is no trend, and the table shows it against its limits.
    return check.samples.size() > 1 ? charts : std::vector<Chart>();
}

} // namespace remanence
