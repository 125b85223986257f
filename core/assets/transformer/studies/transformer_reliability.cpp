#include "core/assets/transformer/load_allowance.h"
#include "core/assets/transformer/studies/shared_figures.h"
#include "core/assets/transformer/studies/studies.h"
#include "core/engines/loading/overload_risk.h"
#include "core/engines/numerics/parallel.h"
#include "core/engines/thermal/linear.h"
#include "core/records/display.h"

#include <cmath>

namespace remanence {
namespace {

Fields factorFields() {
    return {Field::number("random", Text::tr("Random failure"), {}, 3),
            Field::number("wear_out", Text::tr("Wear-out"), {}, 3), Field::number("age", Text::tr("Age curve"), {}, 3),
            Field::number("overload", Text::tr("Overheating"), {}, 3)};
}

Chart curveChart(const Outlook& outlook, Instant asOf, Years span) {
    constexpr int steps = 240;
    std::array<Series, 5> curves;
    for (int step = 0; step <= steps; ++step) {
        const Years ahead = span * step / steps;
        const auto factors = reliability::factorsAfter(outlook.model, ahead);
        const auto& wear = outlook.model.wearOut;
        const std::array values{factors.reliability(), factors.wearOut, factors.random, factors.age,
                                wear ? std::optional(std::exp(wear->logSurvival(ahead))) : std::nullopt};
        for (std::size_t i = 0; i < curves.size(); ++i) {
            if (const auto value = values.at(i)) {
                curves.at(i).add(after(asOf, ahead), *value);
            }
        }
    }
    Chart chart{"reliability", Text::tr("Chance of lasting from today"), reliabilityField()};
    if (!outlook.model.wearOut) {
        chart.traces = {Trace::owning(Text::tr("Age curve"), TraceStyle::Main, curves[0])};
        return chart;
    }
    chart.limits = {{Text::tr("reliability floor for wear-out"), outlook.floor}};
    chart.traces = {Trace::owning(Text::tr("Reliability"), TraceStyle::Main, curves[0]),
                    Trace::owning(Text::tr("Wear-out"), TraceStyle::Second, curves[1]),
                    Trace::owning(Text::tr("Random failure"), TraceStyle::Third, curves[2])};
    if (outlook.model.ageCurve) {
        chart.traces.push_back(Trace::owning(Text::tr("Age curve"), TraceStyle::Fourth, curves[3]));
    }
    // The due date is read off this one; it differs from the one above only once the paper is worn.
    if (curves[4].value.front() < 0.995) {
        chart.traces.push_back(Trace::owning(Text::tr("Wear-out, from new"), TraceStyle::Projected, curves[4]));
    }
    return chart;
}

/// If its last year of load and weather came again, with other random fluctuations. Empty without a week of load.
std::optional<double> simulatedOverheatings(Assessment& asset) {
    constexpr double highestThresholdC = 160;
    const ThermalRun& run = thermalOf(asset);
    const auto shape = run.unit ? loading::shapeOf(run.duty) : std::nullopt;
    if (!shape) {
        return std::nullopt;
    }
    Inputs inputs(asset.given());
    const loading::RiskCase risk{*run.unit,
                                 0,
                                 shape->fluctuation.value_or(loading::Fluctuation{0, Hours{1}}),
                                 0,
                                 std::min(highestThresholdC, bubbleLimitC(asset, inputs)),
                                 Minutes{10},
                                 Hours(thermal::linearModelOf(*run.unit) ? 4e5 : 1e4)};
    return loading::yearlyCrossings(risk, run.duty, {.threads = numerics::usualThreads()});
}

Chart overloadChart(const reliability::Transformer& joined, Instant asOf, Years span) {
    constexpr int steps = 240;
    std::array<Series, 3> curves;
    for (int step = 0; step <= steps; ++step) {
        const Years ahead = span * step / steps;
        reliability::Factors factors = reliability::factorsAfter(joined, ahead);
        curves[0].add(after(asOf, ahead), factors.reliability().value_or(noValue));
        curves[1].add(after(asOf, ahead), *std::exchange(factors.overload, std::nullopt));
        curves[2].add(after(asOf, ahead), factors.reliability().value_or(noValue));
    }
    return {"overload",
            Text::tr("Overheating and ageing together"),
            reliabilityField(),
            {Trace::owning(Text::tr("Both"), TraceStyle::Main, curves[0]),
             Trace::owning(Text::tr("Overheating alone"), TraceStyle::Second, curves[1]),
             Trace::owning(Text::tr("Ageing alone"), TraceStyle::Fourth, curves[2])}};
}

void addOverheating(Assessment& asset, Years horizon, Findings& findings) {
    reliability::Transformer joined = outlookOf(asset).model;
    const auto adopted = joined.overloadFailuresPerYear;
    const auto simulated = simulatedOverheatings(asset);
    joined.overloadFailuresPerYear = adopted ? adopted : simulated;
    findings.figures.push_back({factorFields()[3], valueOf(reliability::factorsAfter(joined, horizon).overload)});
    findings.figures.push_back(
        {Field::number("overheatings_per_year", Text::tr("Overheating a year")).with(&Field::isRough),
         valueOf(simulated),
         adopted ? fill(Text::tr("%1 is adopted"), showNumber(roundedToDigits(*adopted, 3))) : Text::tr("not adopted"),
         simulated > 0 || adopted
             ? Text::tr(
                   "Each month of the last year of load is simulated many times, with its own daily shape, the ambient "
                   "of its peak hour and random "
                   "fluctuation. Each rise of the hot-spot past the temperature of gas bubbles counts as a failure, "
                   "which is cautious. It counts in the reliability and the chance of failure only once it is adopted.")
             : QString()});
    if (joined.overloadFailuresPerYear > 0) {
        findings.charts.push_back(overloadChart(joined, findings.asOf, std::max(horizon, Years{20})));
    }
    if (simulated && simulated != adopted.value_or(0)) {
        findings.adoptions = {{Text::tr("Count overheating in its chance of failure"),
                               Adoption::Target::Asset,
                               {{key::overloadFailureRate, *simulated}}}};
    }
}

Table curveTable(const Outlook& outlook, Instant asOf) {
    Fields columns{Field::number("years", Text::tr("Years ahead")),
                   Field::of(FieldType::Date, "date", Text::tr("Date")), reliabilityField()};
    std::ranges::copy(factorFields(), std::back_inserter(columns));
    columns.back().isAdvanced = !outlook.model.overloadFailuresPerYear;
    Records rows;
    for (const double years : {1, 2, 5, 10, 20}) {
        const auto factors = reliability::factorsAfter(outlook.model, Years(years));
        if (factors.reliability()) {
            rows.push_back({{"years", years},
                            {"date", after(asOf, Years(years))},
                            {"reliability", valueOf(factors.reliability())},
                            {"random", valueOf(factors.random)},
                            {"wear_out", valueOf(factors.wearOut)},
                            {"age", valueOf(factors.age)},
                            {"overload", valueOf(factors.overload)}});
        }
    }
    return Table::ofRecords("curve", Text::tr("Chance of lasting, by cause"), columns, rows);
}

} // namespace

void addTransformerReliability(Assessment& asset, Years horizon, Findings& findings) {
    const Outlook& outlook = outlookOf(asset);
    const auto& account = lifeOf(asset).account;
    const auto factors = reliability::factorsAfter(outlook.model, horizon);
    const auto meanLife = reliability::meanRemainingLife(outlook.model);

    findings.method = Text::tr("Combines random failure, at a constant rate, with wear-out, a normal distribution over "
                               "consumed insulation life. A Weibull curve over calendar age is used instead where it "
                               "is lower. All are for a unit that has lasted until the as-of date.");
    findings.dataUsed = describeRecord(thermalOf(asset), findings.zone);
    findings.figures = {
        failureFigure(outlook.failureWithinYear()),
        horizonFigure(factors.reliability(), horizon, findings.method),
        dueFigure(outlook.due, account.has_value(), findings.zone),
        {Field::of(FieldType::Life, "mean_remaining_life_years", Text::tr("Mean remaining life")),
         meanLife ? Value(std::min(*meanLife, ageing::longestShownLife).count()) : Value(),
         {},
         Text::tr("The area under the reliability curve, shown up to 50 years. Eight such units in ten would fail "
                  "within the range.")},
        {Field::number("consumed_life_h", Text::tr("Consumed life"), "h"),
         account ? Value(account->consumedH()) : Value()},
        {factorFields()[0], valueOf(factors.random)},
        {factorFields()[1], valueOf(factors.wearOut)},
        {factorFields()[2], valueOf(factors.age)},
    };
    addRangeResults(findings, outlook.due);
    findings.tables = {curveTable(outlook, findings.asOf)};
    if (meanLife) {
        findings.figures[3].detail = fill(Text::tr("%1 to %2"), showLife(reliability::timeUntil(outlook.model, 0.9)),
                                          showLife(reliability::timeUntil(outlook.model, 0.1)));
        findings.charts = {curveChart(outlook, findings.asOf, std::max(horizon, Years{20}))};
    }
    addOverheating(asset, horizon, findings);
    for (const auto* notes : {&lifeOf(asset).notes, &thermalOf(asset).notes, &outlook.notes}) {
        findings.addNotes(*notes);
    }
    for (const auto* used : {&outlook.inputs, &lifeOf(asset).inputs, &thermalOf(asset).inputs}) {
        appendInputs(findings.inputs, *used);
    }
}

} // namespace remanence
