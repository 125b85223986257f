#include "core/assessment/age_curve.h"
#include "core/engines/planning/risk.h"
#include "core/records/display.h"
#include "core/studies/catalogue.h"

namespace remanence {
namespace {

const Fields& settings() {
    static const Fields fields{
        assetKind().field(key::weibullShape).ungrouped(), assetKind().field(key::weibullScaleYears).ungrouped(),
        assetKind().field(key::weibullLocationYears).ungrouped(),
        fieldOf(settingFields(), "failure_cost_factor").ungrouped(),
        Field::number("discount_pct", Text::tr("Discount rate"), "%").range(0, 100).otherwise(Text::tr("the plan's"))};
    return fields;
}

void run(const StudyContext& context, Findings& findings) {
    if (context.asset && !context.asset->type().has(assetKind().field(key::weibullShape))) {
        throw Refusal(Text::tr("This type of asset has no age curve to find a replacement age from."));
    }
    Record given =
        context.asset ? context.asset->given() : context.fleet->settings().given().overlaidWith(context.settings);
    if (given.has(key::failureCost) && given.number(key::replacementCost) > 0 &&
        !context.settings.has(key::failureCostFactor)) {
        given.set(key::failureCostFactor, *given.number(key::failureCost) / *given.number(key::replacementCost));
    }
    Inputs inputs(given, settings());
    const reliability::AgeCurve curve =
        ageCurveOf(inputs, {}, context.asset ? context.asset->type().typicalLife : std::nullopt);
    const planning::Renewal renewal{
        curve.shape, curve.scale.count(), inputs.number(key::failureCostFactor),
        inputs.number(inputs.isGiven("discount_pct") ? "discount_pct" : "plan_discount_pct") / 100,
        curve.failureFreeAge.count()};
    const auto age = renewal.economicAgeYears();
    findings.method = Text::tr("The replacement age that gives the lowest cost a year, counting the units that fail "
                               "before it. Lives follow the Weibull curve, and discounting is continuous. It is a "
                               "policy for a type of asset: a unit's own test results take priority.");
    findings.figures = {{Field::number("age_years", Text::tr("Economic replacement age"), Text::tr("years"), 0),
                         valueOf(age),
                         fill(Text::tr("a failure costs %1 times a replacement"), showNumber(renewal.failureCost)),
                         findings.method, Text::tr("Run to failure")}};
    std::vector<std::pair<double, double>> points;
    for (int step = 10; step <= 100; ++step) {
        const double years = step * 0.02 * age.value_or(renewal.failureFreeYears + renewal.scaleYears);
        points.emplace_back(years, 100 * renewal.yearlyCost(years));
    }
    findings.charts = {
        {.key = "yearly_cost",
         .title = Text::tr("Cost a year, by the age of replacement"),
         .axis = Field::number("cost_pct", Text::tr("Share of replacement cost"), "%", 2),
         .traces = {Trace::across(Text::tr("Cost a year"), TraceStyle::Main, points)},
         .across = Field::number("age_years", Text::tr("Age"), Text::tr("years"), 1),
         .marks = age ? std::vector<LimitLine>{{Text::tr("lowest cost"), *age}} : std::vector<LimitLine>()}};
    findings.inputs = inputs.used();
}

} // namespace

const Study& replacementAgeStudy() {
    static const Study study{.name = "replacement-age",
                             .title = Text::tr("Economic replacement age"),
                             .question = Text::tr("At what age does replacement cost least?"),
                             .scope = Study::Scope::AssetOrFleet,
                             .settings = settings(),
                             .run = run};
    return study;
}

} // namespace remanence
