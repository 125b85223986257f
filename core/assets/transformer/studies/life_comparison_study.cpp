#include "core/assets/register/assessing.h"
#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/studies/studies.h"
#include "core/assets/transformer/transformer.h"
#include "core/engines/ageing/correction.h"
#include "core/engines/numerics/statistics.h"
#include "core/records/display.h"

#include <cmath>

namespace remanence {
namespace {

const Fields& settings() {
    static const Fields fields{
        Field::choice("source", Text::tr("Pairs"),
                      {{"imported", Text::tr("Imported")},
                       {"insulation", Text::tr("The fleet's insulation resistance")},
                       {"monitor", Text::tr("The fleet's monitors")}})
            .otherwise(Text::tr("the first of these with data")),
        Field::number("precision_h", Text::tr("Wanted precision"), "h").range(0.001, 1e6).illustrative(100.0),
    };
    return fields;
}

struct Pairs {
    QStringList labels;
    std::vector<double> thermalH;
    std::vector<double> referenceH;

    /// Each unit's latest pair.
    std::map<QString, std::size_t> byUnit;

    void add(const QString& label, double thermal, double reference, const QString& unit) {
        byUnit[unit] = thermalH.size();
        labels << label;
        thermalH.push_back(thermal);
        referenceH.push_back(reference);
    }
};

/// At every sample, since the account's own curve is thinned. Gaps count at the mean rate, as they do there.
Series lifeOverRecordH(const ThermalRun& run, double meanRate) {
    Series lifeH{run.duty.time, std::vector<double>(run.duty.time.size())};
    for (std::size_t i = 1; i < lifeH.size(); ++i) {
        const Hours interval = lifeH.time[i] - lifeH.time[i - 1];
        lifeH.value[i] =
            lifeH.value[i - 1] + (interval > run.longestInterval ? meanRate : run.ageing.rate[i]) * interval.count();
    }
    return lifeH;
}

/// One pair for each stretch of about a year or more between the reference's readings that the load record covers, as
/// life a year.
void addAssetsPairs(Pairs& pairs, Assessment& asset, LifeMethod reference) {
    const auto& thermal = lifeOf(asset).by(LifeMethod::Thermal).account;
    const auto& tested = lifeOf(asset).by(reference).account;
    if (!thermal || !tested) {
        return;
    }
    const Series& monitorH = asset.records().measured[Channel::MonitorLifeH];
    const Readings readings = readingsOf(asset.records(), key::resistanceMohm);
    const Instant lastReading = reference == LifeMethod::Monitor ? monitorH.time.back() : readings.back().time;
    const Series referenceH =
        within(tested->consumedOverTimeH,
               {thermalOf(asset).duty.time.front(), std::min(lastReading, thermalOf(asset).duty.time.back())});
    const Series lifeH = lifeOverRecordH(thermalOf(asset), thermal->meanRate);
    SeriesCursor thermalH(lifeH);
    const auto thermalAt = [&](std::size_t i) {
        return thermalH.interpolated(referenceH.time[i], Hours::max()).value_or(0);
    };
    for (std::size_t from = 0, to = 1; to < referenceH.size(); ++to) {
        if (const Years span = referenceH.time[to] - referenceH.time[from]; span >= nearlyAYear) {
            const double startH = thermalAt(from);
            pairs.add(assetTitle(asset.records().asset) + ' ' +
                          QString::number(asset.records().zone().wallClock(referenceH.time[to]).date().year()),
                      (thermalAt(to) - startH) / span.count(),
                      (referenceH.value[to] - referenceH.value[from]) / span.count(),
                      assetTitle(asset.records().asset));
            from = to;
        }
    }
}

Pairs pairsFrom(const StudyContext& context, const QString& source) {
    Pairs pairs;
    if (source == "imported") {
        for (const Record& pair : context.fleet->records(lifePairKind())) {
            pairs.add(pair.text("label"), pair.number("thermal_h").value_or(0), pair.number("reference_h").value_or(0),
                      pair.text("label"));
        }
        return pairs;
    }
    const Records assets = assetsWith(*context.fleet, component::secondary);
    for (std::size_t i = 0; i < assets.size(); ++i) {
        context.progress->report(i, assets.size());
        Assessment asset(loadAssetRecords(*context.fleet, assets[i], context.asOf), context.settings);
        const bool byMonitor = source == "monitor";
        if (byMonitor ? !asset.records().measured[Channel::MonitorLifeH].empty()
                      : !readingsOf(asset.records(), key::resistanceMohm).empty()) {
            addAssetsPairs(pairs, asset, byMonitor ? LifeMethod::Monitor : LifeMethod::Insulation);
        }
    }
    return pairs;
}

Field hours(const QString& key, const QString& label) {
    return Field::number(key, label, "h");
}

void addTables(Findings& findings, const Pairs& pairs, const ageing::Regression& line) {
    Records coefficients;
    for (std::size_t i = 0; i < 2; ++i) {
        const double t = line.fit.estimates[i] / line.fit.standardErrors[i];
        coefficients.push_back({{"term", i == 0 ? "intercept" : "slope"},
                                {"estimate", line.fit.estimates[i]},
                                {"se", line.fit.standardErrors[i]},
                                {"t", line.f ? Value(t) : Value()},
                                {"p", line.f ? Value(numerics::twoSidedP(t, line.residualFreedom)) : Value()}});
    }
    const Record explained{{"source", "regression"},
                           {"df", 1.0},
                           {"sum_of_squares", line.explainedSquares},
                           {"mean_square", line.explainedSquares},
                           {"f", valueOf(line.f)},
                           {"p", coefficients[1]["p"]}};
    const Record left{{"source", "residual"},
                      {"df", line.residualFreedom},
                      {"sum_of_squares", line.fit.squaredError},
                      {"mean_square", line.fit.squaredError / line.residualFreedom}};
    Records curves;
    const Choices shapes{
        {"linear", Text::tr("Straight line")}, {"quadratic", Text::tr("Quadratic")}, {"cubic", Text::tr("Cubic")}};
    for (int degree = 1; degree <= 3; ++degree) {
        if (const auto curve = ageing::regress(pairs.thermalH, pairs.referenceH, degree)) {
            curves.push_back(
                {{"fit", choiceOf(shapes, degree - 1).key},
                 {"r_squared", curve->explainedSquares / (curve->explainedSquares + curve->fit.squaredError)},
                 {"residual_sd_h", std::sqrt(curve->fit.squaredError / curve->residualFreedom)},
                 {"leave_one_out_h", valueOf(curve->leaveOneOutErrorH)}});
        }
    }
    Records rows;
    for (std::size_t i = 0; i < pairs.thermalH.size(); ++i) {
        rows.push_back({{"label", pairs.labels[static_cast<qsizetype>(i)]},
                        {"thermal_h", pairs.thermalH[i]},
                        {"reference_h", pairs.referenceH[i]},
                        {"residual_h", line.fit.residuals[i]}});
    }
    Fields pairColumns = lifePairKind().fields;
    pairColumns.push_back(hours("residual_h", Text::tr("Residual")));
    const Field p = Field::number("p", "p", {}, 4);
    findings.tables = {
        Table::ofRecords("coefficients", Text::tr("Reference life against thermal life"),
                         {Field::choice("term", Text::tr("Term"),
                                        {{"intercept", Text::tr("Intercept (h)")}, {"slope", Text::tr("Slope")}}),
                          Field::number("estimate", Text::tr("Estimate")),
                          Field::number("se", Text::tr("Standard error")), Field::number("t", "t"), p},
                         coefficients),
        Table::ofRecords("anova", Text::tr("Analysis of variance"),
                         {Field::choice("source", Text::tr("Source"),
                                        {{"regression", Text::tr("Regression")}, {"residual", Text::tr("Residual")}}),
                          Field::number("df", Text::tr("Degrees of freedom")),
                          Field::number("sum_of_squares", Text::tr("Sum of squares")),
                          Field::number("mean_square", Text::tr("Mean square")), Field::number("f", "F"), p},
                         {explained, left}),
        Table::ofRecords("fits", Text::tr("Curves for comparison"),
                         {Field::choice("fit", Text::tr("Fit"), shapes), Field::number("r_squared", "R²", {}, 4),
                          hours("residual_sd_h", Text::tr("Scatter")),
                          hours("leave_one_out_h", Text::tr("Leave-one-out error"))},
                         curves),
        Table::ofRecords("pairs", Text::tr("Pairs"), pairColumns, rows)};
}

Bars barsByUnit(const Pairs& pairs) {
    constexpr std::size_t mostBars = 40;
    Bars bars{"by_unit", Text::tr("Thermal and reference life by unit, in hours"), hours("life_h", {})};
    for (const auto& [unit, i] : pairs.byUnit) {
        bars.bars.push_back({fill(Text::tr("%1, thermal"), unit), pairs.thermalH[i]});
        bars.bars.push_back({fill(Text::tr("%1, reference"), unit), pairs.referenceH[i]});
    }
    bars.bars.resize(std::min(bars.bars.size(), mostBars));
    return bars;
}

void addCharts(Findings& findings, const Pairs& pairs, const numerics::Fit& line) {
    std::vector<std::pair<double, double>> points;
    std::vector<std::pair<double, double>> residuals;
    for (std::size_t i = 0; i < pairs.thermalH.size(); ++i) {
        points.emplace_back(pairs.thermalH[i], pairs.referenceH[i]);
        residuals.emplace_back(pairs.thermalH[i], line.residuals[i]);
    }
    const auto straight = [&pairs](double intercept, double slope) {
        const auto [least, most] = std::ranges::minmax(pairs.thermalH);
        return std::vector{std::pair(least, intercept + slope * least), std::pair(most, intercept + slope * most)};
    };
    const Field& thermal = lifePairKind().field("thermal_h");
    findings.charts = {
        {.key = "pairs",
         .title = Text::tr("Reference life against thermal life"),
         .axis = lifePairKind().field("reference_h"),
         .traces = {Trace::across(Text::tr("Fitted"), TraceStyle::Main, straight(line.estimates[0], line.estimates[1])),
                    Trace::across(Text::tr("Equal"), TraceStyle::Projected, straight(0, 1)),
                    Trace::across(Text::tr("Pairs"), TraceStyle::Points, points)},
         .across = thermal},
        {.key = "residuals",
         .title = Text::tr("Residuals"),
         .axis = hours("residual_h", Text::tr("Residual")),
         .traces = {Trace::across(Text::tr("Fitted"), TraceStyle::Projected, straight(0, 0)),
                    Trace::across(Text::tr("Pairs"), TraceStyle::Points, residuals)},
         .across = thermal}};
}

void addFigures(Findings& findings, const Pairs& pairs, const std::optional<ageing::PairedTest>& test,
                const std::optional<ageing::Regression>& line, double precisionH) {
    const auto ofLine = [&line](std::vector<double> numerics::Fit::* values, std::size_t i) {
        return line ? Value((line->fit.*values)[i]) : Value();
    };
    const auto error = [&line](std::size_t i) {
        return line ? "± " + showNumber(line->fit.standardErrors[i]) : QString();
    };
    const QString paired = Text::tr(
        "The paired t-test of thermal life minus reference life, two-sided, with the 95 % interval of the mean.");
    findings.figures = {
        {hours("mean_difference_h", Text::tr("Thermal minus reference")), test ? Value(test->meanH) : Value(),
         test ? fill(Text::tr("%1 to %2"), showNumber(test->meanH - test->marginH),
                     showQuantity(test->meanH + test->marginH, "h"))
              : QString(),
         paired},
        {Field::number("p", Text::tr("p-value of the difference"), {}, 3), test ? valueOf(test->p) : Value(),
         test && test->t ? "t = " + showNumber(*test->t, 3) : QString(), paired},
        {Field::number("pearson_r", Text::tr("Pearson's r"), {}, 3),
         line ? valueOf(numerics::correlation(pairs.thermalH, pairs.referenceH)) : Value(),
         Text::tr("%n pair(s)", nullptr, asCount(pairs.thermalH.size())), findings.method},
        {Field::number("slope", Text::tr("Slope")), ofLine(&numerics::Fit::estimates, 1), error(1), findings.method},
        {hours("intercept", Text::tr("Intercept")), ofLine(&numerics::Fit::estimates, 0), error(0), findings.method},
        {Field::number("durbin_watson", Text::tr("Durbin-Watson"), {}, 2),
         line && line->f ? valueOf(numerics::durbinWatson(line->fit.residuals)) : Value(), Text::tr("2 is independent"),
         Text::tr("How alike neighbouring residuals are, in the order of the rows. It runs from 0 to 4.")},
        {Field::number("units_needed", Text::tr("Pairs needed")),
         test ? Value(ageing::pairsNeeded(test->deviationH, precisionH)) : Value(),
         fill(Text::tr("for ± %1"), showQuantity(precisionH, "h")),
         Text::tr("How many pairs with this scatter are needed to know the mean difference to the wanted precision, "
                  "with 95 % confidence.")},
        {Field::number("n", {}), countValue(pairs.thermalH.size())},
        {Field::number("t", {}), test ? valueOf(test->t) : Value()},
        {hours("difference_low_h", {}), test ? Value(test->meanH - test->marginH) : Value()},
        {hours("difference_high_h", {}), test ? Value(test->meanH + test->marginH) : Value()},
        {Field::number("slope_se", {}), ofLine(&numerics::Fit::standardErrors, 1)},
        {hours("intercept_se", {}), ofLine(&numerics::Fit::standardErrors, 0)},
        {Field::number("f", {}), line ? valueOf(line->f) : Value()},
        {hours("leave_one_out_h", {}), line ? valueOf(line->leaveOneOutErrorH) : Value()}};
}

void run(const StudyContext& context, Findings& findings) {
    Inputs inputs(context.settings, settings());
    Pairs pairs;
    for (const Choice& source : settings().front().choices) {
        if (pairs.labels.isEmpty() &&
            context.settings.text(key::source) == (inputs.isGiven(key::source) ? source.key : QString())) {
            pairs = pairsFrom(context, source.key);
            findings.dataUsed = fill(Text::tr("%1: %n pair(s).", nullptr, asCount(pairs.labels.size())), source.label);
        }
    }
    std::ignore = inputs.text(key::source);
    findings.method = Text::tr(
        "Life by the thermal model is set against life by a reference method, for each unit and year. The reference is "
        "regressed on the thermal life by least squares; that line can replace the published correction.");
    const auto test =
        pairs.labels.size() >= 3 ? std::optional(ageing::pairedTest(pairs.thermalH, pairs.referenceH)) : std::nullopt;
    const auto line = test ? ageing::regress(pairs.thermalH, pairs.referenceH, 1) : std::nullopt;
    addFigures(findings, pairs, test, line, inputs.number("precision_h"));
    findings.inputs = inputs.used();
    if (!line) {
        findings.notes = {
            test ? Note{"same_thermal_life", Text::tr("No line is fitted: every pair has the same thermal life.")}
                 : Note{"too_few_pairs",
                        Text::tr("A comparison needs three pairs or more. Import pairs of thermal and reference life. "
                                 "Or import readings of insulation resistance, or of a monitor's consumed life, that "
                                 "are a year apart and within a unit's load record.")}};
        return;
    }
    addTables(findings, pairs, *line);
    addCharts(findings, pairs, line->fit);
    findings.bars = {barsByUnit(pairs)};
    if (!line->f || !test->t) {
        findings.notes.push_back({"no_scatter", Text::tr("The pairs have no scatter, so some tests are undefined.")});
    }
    if (findings.table("coefficients").record(0).number("p") > 0.05) {
        findings.notes.push_back(
            {"intercept_uncertain", Text::tr("The intercept is too uncertain to tell from zero.")});
    }
    if (line->fit.estimates[1] > 0) {
        findings.adoptions = {
            {Text::tr("Adopt as the fleet's correction"),
             Adoption::Target::Fleet,
             {{"correction_slope", line->fit.estimates[1]}, {"correction_intercept_h", line->fit.estimates[0]}}}};
    } else {
        findings.notes.push_back({"slope_not_positive", Text::tr("The reference life does not rise with the thermal "
                                                                 "life, so this line cannot serve as a correction.")});
    }
}

} // namespace

const Study& lifeComparisonStudy() {
    static const Study study{
        .name = "life-comparison",
        .title = Text::tr("Life comparison"),
        .question = Text::tr("How does the thermal model's life compare with a reference, across the fleet?"),
        .scope = Study::Scope::Fleet,
        .settings = settings(),
        .run = run};
    return study;
}

} // namespace remanence
