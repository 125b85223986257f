#include "core/assessment/asset_type.h"
#include "core/assets/register/register.h"
#include "core/engines/numerics/normal.h"
#include "core/records/display.h"
#include "core/studies/catalogue.h"
#include "core/studies/condenser_fit.h"
#include "core/studies/lifetime_sample.h"

#include <cmath>

namespace remanence {
namespace {

using numerics::Maximum;
using reliability::Obstacle;
using Points = std::vector<std::pair<double, double>>;

constexpr double z95 = 1.959964;

Field ageField() {
    return Field::number("age", Text::tr("Age"), Text::tr("years"));
}

Field survivalField() {
    return Field::number("survival", Text::tr("Survival"), {}, 4);
}

Value twoSided(double z) {
    return std::isfinite(z) ? Value(2 * std::exp(numerics::logNormalSurvival(std::abs(z)))) : Value();
}

Note obstacleNote(Obstacle obstacle) {
    const std::array notes{
        Note{"no_failures", Text::tr("No fit is made: there are no failures among these units. In the register, a "
                                     "failure is a retirement whose reason says so.")},
        Note{"only_failures", Text::tr("No fit is made: every unit failed, so nothing tells failures from survivors.")},
        Note{"failure_at_greatest_age", Text::tr("No fit is made: the only failure, or every one, is at the greatest "
                                                 "age, where the shape would be infinite.")},
        Note{"no_finite_fit", Text::tr("No fit is made: the likelihood has no peak for these ages. Add more failures, "
                                       "or fit fewer parameters.")},
        Note{"separation", Text::tr("No fit is made: one covariate, or one of its categories, separates the failed "
                                    "units from the survivors perfectly, so its effect cannot be estimated.")},
        Note{"collinearity",
             Text::tr("No fit is made: one covariate is constant, or follows from the others. Leave it out.")}};
    return notes.at(static_cast<std::size_t>(obstacle));
}

Table coefficientTable(const QStringList& terms, const Maximum& fit, bool testsAgainstZero,
                       const std::vector<double>& driftScores = {}) {
    Fields columns{Field::choice("term", Text::tr("Term"),
                                 {{"shape", Text::tr("Shape")},
                                  {"scale", Text::tr("Scale (years)")},
                                  {"location", Text::tr("Failure-free age (years)")},
                                  {"intercept", Text::tr("Intercept")}})
                       .with(&Field::open),
                   Field::number("estimate", Text::tr("Estimate")),
                   Field::number("se", Text::tr("Standard error")).with(&Field::isAdvanced),
                   Field::number("low", Text::tr("95 % low")), Field::number("high", Text::tr("95 % high"))};
    if (testsAgainstZero) {
        columns.insert(columns.end(), {Field::number("z", "z", {}, 2).with(&Field::isAdvanced),
                                       Field::number("p", "p", {}, 4).with(&Field::isAdvanced)});
    }
    if (!driftScores.empty()) {
        columns.push_back(Field::number("proportional_hazards_p", Text::tr("p-value, effect constant with age"), {}, 4)
                              .with(&Field::isAdvanced));
    }
    Records rows;
    for (std::size_t i = 0; i < fit.estimates.size(); ++i) {
        const double estimate = fit.estimates[i];
        const double error = fit.standardError(i);
        // A parameter that must be positive gets its interval on the logarithmic scale.
        const auto bound = [&](double z) {
            return testsAgainstZero ? estimate + z * error : estimate * std::exp(z * error / estimate);
        };
        rows.push_back({{"term", terms[static_cast<qsizetype>(i)]},
                        {"estimate", estimate},
                        {"se", error},
                        {"low", bound(-z95)},
                        {"high", bound(z95)},
                        {"z", estimate / error},
                        {"p", twoSided(estimate / error)},
                        {"proportional_hazards_p", driftScores.empty() ? Value() : twoSided(driftScores[i])}});
    }
    return Table::ofRecords("coefficients", Text::tr("Coefficients"), columns, rows);
}

/// From 1 at age zero, with a corner at each step.
Points stairs(const Points& steps) {
    Points corners{{0, 1}};
    for (const auto& [age, value] : steps) {
        corners.emplace_back(age, corners.back().second);
        corners.emplace_back(age, value);
    }
    return corners;
}

Chart survivalChart(std::vector<Trace> traces) {
    return {.key = "survival",
            .title = Text::tr("Survival by age"),
            .axis = survivalField(),
            .traces = std::move(traces),
            .across = ageField()};
}

/// The age from which Kaplan-Meier's estimate starts afresh, after all at risk have failed at `failureAge`.
double restartAge(const std::vector<reliability::AgeSpan>& unwatched, double failureAge) {
    const auto span = std::ranges::lower_bound(unwatched, failureAge, {}, &reliability::AgeSpan::from);
    return span != unwatched.end() && span->from == failureAge ? span->to : failureAge;
}

void addGapNotes(Findings& findings, const std::vector<reliability::AgeSpan>& unwatched,
                 std::optional<double> givenAge) {
    QStringList spans;
    for (const auto& [from, to] : unwatched) {
        spans << fill(Text::tr("from %1 to %2"), showNumber(from), showNumber(to));
    }
    if (!spans.isEmpty()) {
        findings.notes.push_back(
            {"nobody_at_risk",
             fill(Text::tr(
                      "No unit was observed %1 years of age, so the Kaplan-Meier estimate shows no failures there."),
                  listed(spans, 5))});
    }
    if (givenAge) {
        findings.notes.push_back(
            {"survival_given_age",
             fill(Text::tr("Kaplan-Meier's estimate falls to zero before other units enter, and starts afresh with "
                           "them. Its last stretch is the survival of a unit that has reached %1 years."),
                  showNumber(*givenAge))});
    }
}

std::vector<reliability::SurvivalStep> addKaplanMeier(Findings& findings, reliability::Lifetimes lifetimes,
                                                      bool alone) {
    const auto steps = reliability::kaplanMeier(lifetimes);
    const auto unwatched = reliability::unwatchedSpans(lifetimes);
    std::optional<double> givenAge;
    Records rows;
    std::array<Points, 3> curves;
    for (const reliability::SurvivalStep& step : steps) {
        const std::array values{step.survival, std::max(0.0, step.survival - z95 * step.standardError),
                                std::min(1.0, step.survival + z95 * step.standardError)};
        rows.push_back({{"age", step.age},
                        {"at_risk", step.atRisk},
                        {"failures", step.failures},
                        {"survival", values[0]},
                        {"se", step.standardError},
                        {"low", values[1]},
                        {"high", values[2]},
                        {"given_age", valueOf(givenAge)}});
        for (std::size_t i = 0; i < curves.size(); ++i) {
            curves.at(i).emplace_back(step.age, values.at(i));
        }
        if (step.survival == 0 && &step != &steps.back()) {
            givenAge = restartAge(unwatched, step.age);
            std::ranges::for_each(curves, [&](Points& curve) { curve.emplace_back(*givenAge, 1); });
        }
    }
    Fields columns{ageField(),
                   Field::number("at_risk", Text::tr("Units observed")),
                   Field::number("failures", Text::tr("Failures")),
                   survivalField(),
                   Field::number("se", Text::tr("Standard error"), {}, 4),
                   Field::number("low", Text::tr("95 % low"), {}, 4),
                   Field::number("high", Text::tr("95 % high"), {}, 4)};
    if (givenAge) {
        columns.push_back(Field::number("given_age", Text::tr("Having reached age"), Text::tr("years")));
    }
    addGapNotes(findings, unwatched, givenAge);
    findings.tables.push_back(Table::ofRecords("survival", Text::tr("Kaplan-Meier estimate"), columns, rows));
    findings.tables.back().dataOnly = !alone;
    findings.charts = {survivalChart(
        {Trace::across(Text::tr("Kaplan-Meier"), alone ? TraceStyle::Main : TraceStyle::Second, stairs(curves[0]))})};
    for (std::size_t i = 1; i < curves.size() && alone; ++i) {
        findings.charts[0].traces.push_back(Trace::across(i == 1 ? Text::tr("95 % low") : Text::tr("95 % high"),
                                                          TraceStyle::Third, stairs(curves.at(i))));
    }
    return steps;
}

void addWeibullCharts(Findings& findings, const Maximum& fit, const std::vector<reliability::SurvivalStep>& steps,
                      double oldest) {
    Chart plot{.key = "probability",
               .title = Text::tr("Weibull probability plot"),
               .axis = Field::number("hazard", Text::tr("−ln of survival")),
               .logarithmic = true,
               .across = Field::number("log_age", Text::tr("ln of age in years"))};
    for (const auto& [label, errors] : {std::pair(Text::tr("Weibull"), 0.0), std::pair(Text::tr("95 % low"), z95),
                                        std::pair(Text::tr("95 % high"), -z95)}) {
        Points curve;
        Points line;
        for (int step = 0; step <= 200; ++step) {
            const double age = oldest * step / 200;
            curve.emplace_back(age, reliability::weibullSurvival(fit, age, errors));
            if (age >= 0.9 * steps.front().age && curve.back().second < 1 && curve.back().second > 0) {
                line.emplace_back(std::log(age), -std::log(curve.back().second));
            }
        }
        const TraceStyle style = errors == 0 ? TraceStyle::Main : TraceStyle::Projected;
        findings.charts[0].traces.push_back(Trace::across(label, style, curve));
        plot.traces.push_back(Trace::across(label, style, line));
    }
    Points observed;
    double before = 1;
    for (const reliability::SurvivalStep& step : steps) {
        if (const double middle = (std::exchange(before, step.survival) + step.survival) / 2; middle > 0) {
            observed.emplace_back(std::log(step.age), -std::log(middle));
        }
        // Later steps hold only from a given age on.
        if (step.survival == 0) {
            break;
        }
    }
    plot.traces.push_back(Trace::across(Text::tr("Failures"), TraceStyle::Points, observed));
    findings.charts.push_back(plot);
}

void addCox(Findings& findings, const reliability::CoxFit& fit, const QStringList& terms) {
    Records rows;
    Points steps;
    for (const auto& [age, hazard] : fit.meanHazard) {
        rows.push_back({{"age", age}, {"cumulative_hazard", hazard * fit.baselineFactor}});
        steps.emplace_back(age, std::exp(-hazard));
    }
    findings.tables = {
        coefficientTable(terms, fit.maximum, true, fit.driftScores),
        Table::ofRecords("baseline", Text::tr("Breslow baseline"),
                         {ageField(), Field::number("cumulative_hazard", Text::tr("Cumulative failure rate"))}, rows)};
    findings.tables.back().dataOnly = true;
    findings.charts = {
        survivalChart({Trace::across(Text::tr("A unit with the mean covariates"), TraceStyle::Main, stairs(steps))})};
    if (std::ranges::any_of(fit.driftScores, [](double score) { return std::abs(score) > z95; })) {
        findings.notes.push_back(
            {"hazards_not_proportional", Text::tr("At least one covariate's effect appears to change with age, so its "
                                                  "coefficient is a mean over ages.")});
    }
}

/// The breaker model's own coefficients for one asset; empty where the fit has a term that the model lacks.
std::optional<Record> breakerValues(const Maximum& fit, const QStringList& terms, const Record& asset) {
    static const std::map<QString, QString> fieldOfTerm{{"age", "logistic_age"},
                                                        {"exit_age", "logistic_age"},
                                                        {"load_pu", "logistic_load"},
                                                        {"contact_wear", "logistic_contact"},
                                                        {"since_overhaul", "logistic_overhaul"},
                                                        {"secondary_circuits", "logistic_secondary"}};
    Record values{{"logistic_intercept", -fit.estimates[0]},
                  {"logistic_load", 0.0},
                  {"logistic_contact", 0.0},
                  {key::logisticOverhaul, 0.0},
                  {key::logisticSecondary, 0.0}};
    double offset = 0;
    for (qsizetype i = 0; i < terms.size(); ++i) {
        const double estimate = fit.estimates[static_cast<std::size_t>(i) + 1];
        const QString name = terms[i].section('=', 0, 0);
        if (fieldOfTerm.contains(terms[i])) {
            values.set(fieldOfTerm.at(name), estimate);
        } else if (name == "manufacturer" || name == "location") {
            offset += asset.text(name).compare(terms[i].section('=', 1), Qt::CaseInsensitive) == 0 ? estimate : 0;
        } else {
            return std::nullopt;
        }
    }
    values.set(key::logisticOffset, offset);
    return values.has(key::logisticAge) ? std::optional(values) : std::nullopt;
}

void offerAdoption(Findings& findings, const StudyContext& context, const QString& group, const Maximum& fit,
                   const QStringList& terms, bool logistic) {
    Adoption adoption{{}, Adoption::Target::Assets};
    const Field& adopted = assetKind().field(logistic ? key::logisticAge : key::weibullShape);
    for (const Record& asset :
         Register(*context.fleet, context.asOf).nameplatesOf(context.fleet->records(assetKind()))) {
        const AssetType* type = findAssetType(asset.text(key::type));
        if (!isInGroup(asset, group) || type == nullptr || !type->has(adopted)) {
            continue;
        }
        const auto values = logistic
                                ? breakerValues(fit, terms, asset)
                                : Record{{"weibull_shape", fit.estimates[0]},
                                         {"weibull_scale_years", fit.estimates[1]},
                                         {"weibull_location_years", fit.estimates.size() > 2 ? fit.estimates[2] : 0.0}};
        if (values) {
            adoption.byAsset[asset.text(key::id)] = *values;
        }
    }
    if (adoption.byAsset.empty()) {
        findings.notes.push_back(
            {"nothing_to_adopt_for",
             logistic ? Text::tr("Breakers can adopt a logistic fit in age, and in any of load, contact wear, years "
                                 "since overhaul, secondary circuits, "
                                 "manufacturer and location. Name their group to adopt it for.")
                      : Text::tr("To adopt this curve, name the type, design, manufacturer or site to adopt it for.")});
        return;
    }
    adoption.label = Text::tr("Adopt for %n asset(s)", nullptr, asCount(adoption.byAsset.size()));
    findings.adoptions = {adoption};
}

/// Empty, with a note, where no fit can be made.
std::optional<Maximum> fitModel(Findings& findings, const QString& model, const LifetimeSample& sample) {
    const auto succeeded = [&findings](const auto& fitted) {
        if (const auto* obstacle = std::get_if<Obstacle>(&fitted)) {
            findings.leadWith(obstacleNote(*obstacle));
        }
        return std::get_if<0>(&fitted);
    };
    if (model == "cox") {
        const auto fitted = reliability::fitCox(sample.lifetimes);
        if (const auto* fit = succeeded(fitted)) {
            addCox(findings, *fit, sample.terms);
            return fit->maximum;
        }
        return std::nullopt;
    }
    const bool logistic = model == "logistic";
    const auto fitted = logistic ? reliability::fitLogistic(sample.lifetimes)
                                 : reliability::fitWeibull(sample.lifetimes, model == "weibull3");
    const Maximum* fit = succeeded(fitted);
    if (fit == nullptr) {
        return std::nullopt;
    }
    findings.tables = {
        coefficientTable(logistic ? QStringList{"intercept"} + sample.terms : QStringList{"shape", "scale", "location"},
                         *fit, logistic)};
    if (!logistic) {
        const auto steps = addKaplanMeier(findings, sample.lifetimes, false);
        addWeibullCharts(findings, *fit, steps,
                         std::ranges::max(sample.lifetimes, {}, &reliability::Lifetime::exitAge).exitAge);
    }
    return *fit;
}

void run(const StudyContext& context, Findings& findings) {
    Inputs inputs(context.settings, survivalSettings());
    const QString model = inputs.text(key::model);
    const bool weibull = model.startsWith("weibull");
    const bool mayBeCondensers = model == "cox" && inputs.isGiven("group") &&
                                 inputs.given().text(key::source) != "lifetimes" &&
                                 (inputs.isGiven(key::source) ||
                                  context.fleet->records(lifetimeKind(), {{"group", inputs.given()["group"]}}).empty());
    const auto ofCondensers = mayBeCondensers
                                  ? condenserSample(*context.fleet, context.asOf, inputs.text("group"),
                                                    inputs.text("covariates"), inputs.time("complete_since"))
                                  : std::nullopt;
    const LifetimeSample sample =
        ofCondensers ? *ofCondensers
                     : lifetimeSample(*context.fleet, context.asOf, inputs, model == "cox" || model == "logistic");
    const auto failures = std::ranges::count_if(sample.lifetimes, &reliability::Lifetime::failed);
    findings.method =
        Text::tr("A maximum-likelihood fit. Each unit counts only from the age at which it was first observed, and may "
                 "have left service without failing. Kaplan-Meier uses Greenwood's confidence bands, and Cox uses "
                 "Efron's method for ties. Logistic regression asks only whether a unit failed.");
    findings.dataUsed = sample.description;
    findings.notes = sample.notes;
    std::optional<Maximum> fit;
    if (sample.lifetimes.empty()) {
        findings.leadWith({"no_units", Text::tr("No fit is made: there are no units in this group. Import "
                                                "lifetimes, or give the assets their commissioning dates.")});
    } else if (model == "cox" && sample.terms.isEmpty()) {
        findings.leadWith({"no_covariates", Text::tr("No fit is made: a Cox model needs covariates. Name them.")});
    } else if (model != "kaplan-meier") {
        fit = fitModel(findings, model, sample);
    } else if (failures == 0) {
        findings.leadWith(obstacleNote(Obstacle::NoFailures));
    } else {
        addKaplanMeier(findings, sample.lifetimes, true);
    }
    const auto parameter = [&](const Field& field, std::size_t i, bool shown) {
        const bool known = weibull && fit && i < fit->estimates.size();
        return Figure{field,
                      known          ? Value(fit->estimates[i])
                      : fit && shown ? Value(0.0)
                                     : Value(),
                      known ? "± " + showNumber(fit->standardError(i)) : QString(),
                      shown ? findings.method : QString()};
    };
    findings.figures = {
        {Field::number("failures", Text::tr("Failures")), countValue(failures),
         Text::tr("in %n row(s)", nullptr, asCount(sample.lifetimes.size())), findings.method},
        parameter(Field::number("shape", Text::tr("Shape")), 0, weibull),
        parameter(Field::number("scale", Text::tr("Scale"), Text::tr("years")), 1, weibull),
        parameter(Field::number("location", Text::tr("Failure-free age"), Text::tr("years")), 2, model == "weibull3"),
        {Field::number("log_likelihood", Text::tr("Log-likelihood"), {}, 2),
         fit ? Value(fit->logLikelihood) : Value(),
         {},
         model == "kaplan-meier" ? QString() : findings.method},
        {Field::number("n", {}), countValue(sample.lifetimes.size())}};
    if (fit && failures < 10) {
        findings.notes.push_back(
            {"few_failures", Text::tr("With under ten failures the fit is rough, and its intervals are too narrow.")});
    }
    const QString adoptFor = inputs.isGiven("adopt_for") ? inputs.text("adopt_for") : sample.group;
    if (fit && ofCondensers) {
        offerCondenserFit(findings, *context.fleet, sample, *fit, adoptFor);
    } else if (fit && model != "cox") {
        offerAdoption(findings, context, adoptFor, *fit, sample.terms, !weibull);
    }
    findings.inputs = inputs.used();
}

} // namespace

const Study& survivalStudy() {
    static const Study study{.name = "survival",
                             .title = Text::tr("Survival"),
                             .question =
                                 Text::tr("How long do the fleet's own units last, and what shortens their lives?"),
                             .scope = Study::Scope::Fleet,
                             .settings = survivalSettings(),
                             .run = run};
    return study;
}

} // namespace remanence
