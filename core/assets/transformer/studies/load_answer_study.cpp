#include "core/assets/register/assessing.h"
#include "core/assets/transformer/load_allowance.h"
#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/studies/load_answer.h"
#include "core/assets/transformer/studies/studies.h"
#include "core/assets/transformer/thermal_run.h"
#include "core/assets/transformer/thermal_unit.h"
#include "core/assets/transformer/transformer.h"
#include "core/records/display.h"

#include <cmath>

namespace remanence {
namespace {

using loading::LoadStep;

const Fields& settings() {
    static const Fields fields{
        Field::number("load", Text::tr("Load")).range(0, 1e6).otherwise(Text::tr("130 % of the rating")),
        Field::choice("load_in", Text::tr("Load is in"),
                      {{"pct", Text::tr("% of the rating"), "%|percent"},
                       {"mva", "MVA"},
                       {"a", Text::tr("A, high-voltage side")},
                       {"secondary_a", Text::tr("A, low-voltage side")}})
            .published("pct"),
        Field::number("duration_h", Text::tr("Duration"), "h")
            .range(0.001, 1e6)
            .otherwise(Text::tr("4; 0.5 for a short emergency")),
        ambientSetting(),
        Field::of(FieldType::Share, "coolers_out", Text::tr("Share of coolers out, 0 to 1"))
            .range(0, 1)
            .otherwise(Text::tr("none")),
        Field::of(FieldType::Flag, "coolers_just_lost", Text::tr("They have only just stopped")).published(0.0),
        loadSetting("preload_pu", Text::tr("Load before")).otherwise(Text::tr("its recent peak")),
        regimeSetting(),
        Field::of(FieldType::Flag, "forecast", Text::tr("Use the imported forecast")).published(0.0)};
    return fields;
}

double askedLoadPu(LoadingInputs& inputs) {
    if (!inputs.isGiven("load")) {
        return 1.3;
    }
    const QString unit = inputs.text("load_in");
    const auto secondaryKv = inputs.given().number(key::secondaryKv);
    const std::map<QString, std::optional<double>> ratings{
        {"pct", 100.0},
        {"mva", inputs.given().number(key::ratedMva)},
        {"a", ratedCurrentA(inputs.given())},
        {"secondary_a", secondaryKv ? ratedCurrentA(inputs.given(), secondaryKv) : std::nullopt}};
    if (!ratings.at(unit)) {
        throw Refusal(
            Text::tr("For a load in this unit, enter the rated power and that side's voltage on the nameplate."));
    }
    const double loadPu = inputs.number("load") / *ratings.at(unit);
    if (unit == "pct" && loadPu > 0 && loadPu <= 0.03) {
        throw Refusal(fill(Text::tr("The load is in per cent of the rating. For %1 times the rating, enter %2."),
                           showNumber(100 * loadPu), showNumber(10'000 * loadPu)));
    }
    if (loadPu > thermal::impossibleLoadPu) {
        throw Refusal(fill(Text::tr("That is %1 of its rating, which no unit carries. Check the load's unit."),
                           showShare(loadPu)));
    }
    return loadPu;
}

/// The highest of the last week of a record that is still going, or else of its last year's peak.
double preloadPu(LoadingInputs& inputs, Assessment& asset) {
    const thermal::Duty& duty = thermalOf(asset).duty;
    const auto ratedMva = inputs.given().number(key::ratedMva);
    const auto peakMva = peakMvaOf(asset);
    std::optional<double> recent;
    for (std::size_t i = duty.time.size(); i-- > 0 && asset.records().asOf - duty.time[i] <= Days{7};) {
        recent = std::isnan(duty.loadPu[i]) ? recent : std::max(recent.value_or(0), duty.loadPu[i]);
    }
    recent = !recent && peakMva && ratedMva ? std::optional(*peakMva / *ratedMva) : recent;
    return inputs.number("preload_pu", recent.value_or(0.7), recent ? Standing::Entered : Standing::Illustrative);
}

/// Without its fans a unit still cools as an ONAN one, but pumped coolers are all the cooling that there is.
void takeCoolersOut(Capability& capability, LoadingInputs& inputs, Findings& findings) {
    const double out = inputs.optionalNumber("coolers_out").value_or(0);
    if (out == 0) {
        return;
    }
    const QString cooling = inputs.given().text(key::cooling);
    const auto onanMva = inputs.optionalNumber(key::onanMva);
    const auto ratedMva = inputs.optionalNumber(key::ratedMva);
    const thermal::Parameters of = capability.unit.parameters;
    double left = 0;
    if (onanMva || cooling.endsWith("ONAF")) {
        const double share = onanMva && ratedMva ? *onanMva / *ratedMva : 0.6;

        left = std::pow((1 + of.lossRatio * share * share) / (1 + of.lossRatio), of.oilExponent);
    }
    const double working = std::max(thermal::leastAirFlow, std::lerp(1, left, out));
    if (inputs.flag("coolers_just_lost")) {
        capability.unitBefore = capability.unit;
    }
    if (capability.ban) {
        // What is left of its rating: the load that heats the oil as much as the rated one did.
        const double lossesPu = std::pow(working, 1 / of.oilExponent) * (1 + of.lossRatio);
        capability.limits.limitLoad(std::sqrt(std::max(0.0, lossesPu - 1) / of.lossRatio), loading::Bound::Condition);
    }
    capability.unit = thermal::withCoolerResistance(capability.unit, 1 / working);
    capability.unit.naturalStage.reset();
    findings.leadWith({"coolers_out", fill(Text::tr("With those coolers out, %1 of the rated cooling is taken to be "
                                                    "left. That is an estimate, so watch the oil's temperature."),
                                           showShare(working))});
}

/// The forecast for the month after the as-of time.
std::vector<LoadStep> forecastOf(const StudyContext& context, LoadingInputs& inputs, Findings& findings) {
    const auto hours = inputs.optionalNumber("duration_h");
    const Instant end = after(context.asOf, hours ? Hours(*hours) : Hours(Days{31}));
    const auto ahead = [&](Channel channel) {
        return context.fleet->series(Owner::asset(context.asset->records().id()), channel, end);
    };
    Measurements forecast;
    forecast[Channel::LoadPu] = ahead(Channel::ForecastPu);
    forecast[Channel::PowerMva] = ahead(Channel::ForecastMva);
    forecast[Channel::AmbientC] = ahead(Channel::ForecastAmbientC);
    Inputs ofRecord(inputs.given(), thermalRunSettings());
    thermal::DutyRules rules = dutyRules(ofRecord, forecast);
    rules.assumedAmbientC = noValue;
    rules.from = context.asOf + Duration{1};
    const thermal::DerivedDuty derived = thermal::deriveDuty(forecast, {}, rules);
    const thermal::Duty& duty = derived.duty;
    if (duty.time.empty() || !derived.shortfalls.impossibleLoads.empty()) {
        throw Refusal(Text::tr("It has no usable forecast. Import one as a series with the column “Forecast power” "
                               "(forecast_mva) or “Forecast load” (forecast_pu), and times that lie ahead."));
    }
    std::vector<LoadStep> steps;
    for (std::size_t i = 0; i < duty.time.size(); ++i) {
        const Hours since = duty.time[i] - (i == 0 ? context.asOf : duty.time[i - 1]);
        const bool isGap = i > 0 && since > rules.longestInterval;
        steps.push_back({i == 0 ? std::min(since, rules.longestInterval) : since,
                         isGap ? std::max(duty.loadPu[i - 1], duty.loadPu[i]) : duty.loadPu[i],
                         context.settings.has(key::ambientC) || std::isnan(duty.ambientC[i]) ? inputs.ambientC()
                                                                                             : duty.ambientC[i]});
        if (isGap) {
            findings.addNotes({{"coarse_forecast",
                                Text::tr("The forecast has long gaps between its values. The higher of the loads on "
                                         "either side is taken to last through each gap."),
                                true}});
        }
    }
    if (hours && end - duty.time.back() > rules.longestInterval) {
        throw Refusal(
            fill(Text::tr("The forecast ends after %1. Ask about a shorter time, or leave the duration blank."),
                 showSpan(duty.time.back() - context.asOf)));
    }
    return steps;
}

std::vector<Chart> chartsOf(const loading::LoadTrial& trial, const loading::Limits& limits, bool withLoad) {
    const auto trace = [&trial](const QString& label, TraceStyle style, double loading::LoadTrial::Point::* what) {
        std::vector<std::pair<double, double>> points;
        std::ranges::transform(trial.curve, std::back_inserter(points),
                               [what](const auto& point) { return std::pair(point.time.count(), point.*what); });
        return Trace::across(label, style, points);
    };
    using Point = loading::LoadTrial::Point;
    const Field hours = Field::number("hours", Text::tr("Time from the start"), "h");
    std::vector<Chart> charts{
        {.key = "temperatures",
         .title = Text::tr("Top-oil and hot-spot"),
         .axis = Field::number("temperature_c", Text::tr("Temperature"), "°C", 1),
         .traces = {trace(Text::tr("Hot-spot"), TraceStyle::Main, &Point::hotSpotC),
                    trace(Text::tr("Top-oil"), TraceStyle::Second, &Point::topOilC)},
         .limits = {{Text::tr("hot-spot limit"), std::round(std::min(limits.hotSpotC, limits.bubbleC))},
                    {Text::tr("top-oil limit"), limits.topOilC}},
         .linkedAs = "answer",
         .across = hours}};
    if (withLoad) {
        charts.push_back({.key = "load",
                          .title = Text::tr("Load"),
                          .axis = loadAxis(),
                          .traces = {trace(Text::tr("Load"), TraceStyle::Main, &Point::loadPu)},
                          .linkedAs = "answer",
                          .across = hours});
    }
    return charts;
}

void run(const StudyContext& context, Findings& findings) {
    findings.method = Text::tr("The unit's thermal model is run from the steady state of the load before. The answer "
                               "is Yes if current, top-oil "
                               "and hot-spot stay within the limits for this type of loading, below the temperature of "
                               "gas bubbles, and within the rated currents of "
                               "bushings and tap changer. A unit that is poor, has wet paper or has failed cooling is "
                               "given no overload, and a critical one no load. "
                               "Cables, switchgear and protection are not checked.");
    if (!context.asset) {
        answerWithNeighboursOut(context, settings(), findings);
        return;
    }
    Assessment& asset = *context.asset;
    LoadingInputs inputs(context, findings, settings());
    if (const Record& nameplate = asset.records().asset;
        !inService(nameplate, std::max(context.asOf, nameplate.time(key::commissioned).value_or(context.asOf)))) {
        throw Refusal(Text::tr("This unit is retired."));
    }
    const bool followsForecast = inputs.flag("forecast");
    const std::vector<LoadStep> steps =
        followsForecast ? forecastOf(context, inputs, findings)
                        : std::vector<LoadStep>{{askedDuration(inputs), askedLoadPu(inputs), inputs.ambientC()}};
    const Hours length = std::accumulate(steps.begin(), steps.end(), Hours{0},
                                         [](Hours sum, const LoadStep& step) { return sum + step.length; });
    Capability capability(inputs, asset, inputs.limitsFor(length));
    takeCoolersOut(capability, inputs, findings);
    const LoadStep before{{}, preloadPu(inputs, asset), steps.front().ambientC};
    const LoadAnswer answer = capability.answer(before, steps);
    const loading::LoadTrial& trial = answer.trial;

    const auto ratedMva = inputs.optionalNumber(key::ratedMva);
    const auto shown = [ratedMva](double loadPu) {
        return ratedMva ? fill(Text::tr("%1 (%2)"), showQuantity(loadPu * *ratedMva, "MVA", 1), showShare(loadPu))
                        : showShare(loadPu);
    };

    const QString question =
        fill(followsForecast
                 ? Text::tr("The forecast peaks at %1 and lasts %2, with the air at up to %3, after a load of %4.")
                 : Text::tr("That is for %1 during %2, with the air at %3, after a load of %4."),
             shown(trial.peakPu), showSpan(length),
             showQuantity(std::ranges::max(steps, {}, &LoadStep::ambientC).ambientC, "°C", 0), shown(before.loadPu));
    QStringList sentences{
        fill(answer.isPermitted ? Text::tr("Yes: %1.") : Text::tr("No: %1."), capability.cause(answer, findings)),
        question, capability.warning(answer, findings)};
    sentences.removeAll(QString());
    if (!asset.records().measured[Channel::TapPosition].empty()) {
        findings.notes.push_back(
            {"principal_tap",
             Text::tr("The answer is for the principal tap. On a tap with higher losses the unit runs hotter.")});
    }
    std::erase_if(findings.notes, [](const Note& note) { return note.code == "unit_not_sound"; });
    findings.figures = {
        {Field::text("conclusion", Text::tr("Conclusion")), sentences.join(' ')},
        {permittedField(), answer.isPermitted ? 1.0 : 0.0, {}, findings.method},
        {boundField().labelled(answer.isPermitted ? Text::tr("Nearest limit") : boundField().label),
         choiceOf(boundField().choices, trial.binding).key,
         answer.isBanned ? QString() : boundText(trial.binding, capability.limits), findings.method},
        {Field::number("peak_hot_spot_c", Text::tr("Highest hot-spot"), "°C", 1), trial.peakHotSpotC,
         fill(Text::tr("top-oil %1"), showQuantity(trial.peakTopOilC, "°C", 1)), findings.method},
        {Field::number("life_lost_h", Text::tr("Loss of life"), "h").with(&Field::isRough), trial.lifeLostH,
         fill(Text::tr("in %1"), showSpan(length)),
         Text::tr("The paper's ageing while the load lasts. The time that it takes to cool is left out.")},
        {Field::choice(key::band, {}, bandChoices()), choiceOf(bandChoices(), capability.band).key},
        {Field::number("peak_top_oil_c", {}), trial.peakTopOilC},
        {Field::number("time_left_h", {}), answer.isBanned ? Value(0.0)
                                           : trial.passed  ? Value(trial.passed->time.count())
                                                           : Value()}};
    findings.charts = chartsOf(trial, capability.limits, followsForecast);
    findings.inputs = inputs.used();
}

} // namespace

const Study& loadAnswerStudy() {
    static const Study study{.name = "overload",
                             .title = Text::tr("Can it carry that load?"),
                             .question = Text::tr("Yes or No for one load, or for each unit with its neighbour out."),
                             .scope = Study::Scope::AssetOrFleet,
                             .settings = settings(),
                             .run = run};
    return study;
}

} // namespace remanence
