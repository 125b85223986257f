#include "core/assets/transformer/bottom_oil_unit.h"
#include "core/assets/transformer/long_record.h"
#include "core/assets/transformer/studies/shared_figures.h"
#include "core/assets/transformer/studies/studies.h"
#include "core/assets/transformer/thermal_unit.h"
#include "core/engines/numerics/parallel.h"
#include "core/engines/thermal/excerpt.h"
#include "core/records/display.h"

namespace remanence {
namespace {

using thermal::Calibration;
using thermal::Constant;
using thermal::Model;

Field modelField() {
    Choices models = assetKind().field(key::thermalModel).choices;
    models.pop_back();
    return Field::choice("model", Text::tr("Thermal model"), models).otherwise(Text::tr("the asset's"));
}

const Field& fieldOf(Constant constant, Model model) {
    const QStringList keys{"top_oil_rise_k", "oil_time_constant_min", model == Model::Ieee ? "ieee_n" : "oil_exponent",
                           "loss_ratio",     "wind_coefficient",      "hot_spot_gradient_k"};
    return assetKind().field(keys.at(static_cast<int>(constant)));
}

Field errorField(bool after) {
    return Field::number(after ? "rmse_after_k" : "rmse_before_k",
                         after ? Text::tr("Error after fitting") : Text::tr("Error before fitting"), "K", 2);
}

Note objectionNote(const Calibration& refused, const ThermalRun& run) {
    switch (refused.objection.value_or(thermal::Objection::TooLittleData)) {
    case thermal::Objection::LoadDoesNotExplain: {
        const QString follows = refused.loadCorrelation
                                    ? fill(Text::tr("the oil's temperature barely follows the load (r = %1)"),
                                           showNumber(*refused.loadCorrelation, 2))
                                    : Text::tr("the load or the oil's temperature never changes");
        return {"load_does_not_explain",
                fill(run.assumedAmbientShare() > 0.5
                         ? Text::tr("No fit is made: %1, and no ambient was measured. Import the site's weather.")
                         : Text::tr("No fit is made: %1. Check that both series belong to this unit, and that their "
                                    "clocks agree."),
                     follows)};
    }
    case thermal::Objection::Absurd:
        return {"absurd_fit", Text::tr("No fit is made: the best one has constants that no oil-immersed transformer "
                                       "has. Check the rating, and the units of load and temperature.")};
    case thermal::Objection::Imprecise:
        return {"imprecise_fit", Text::tr("No fit is made: this record leaves the constants too uncertain. Add a "
                                          "longer one, with larger changes of load.")};
    case thermal::Objection::TooLittleData: break;
    }
    return {"too_little_top_oil", Text::tr("No fit is made: it needs load and measured top-oil side by side, for two "
                                           "days and 36 samples at the least. Import them.")};
}

Adoption adoptionOf(const Calibration& fit, Instant asOf) {
    const Choice model = choiceOf(modelField().choices, fit.unit.model);
    Adoption adoption{fill(Text::tr("Adopt the %1 fit"), model.label),
                      Adoption::Target::Asset,
                      {{"thermal_model", model.key}, {"calibrated_on", asOf}}};
    if (fit.unit.bottomOil) {
        adoption.values = adoption.values.overlaidWith(fittedBottomOil(*fit.unit.bottomOil));
        return adoption;
    }
    for (const thermal::FittedConstant& each : fit.constants) {
        adoption.values.set(fieldOf(each.constant, fit.unit.model).key, valueOf(fit.unit, each.constant));
    }
    return adoption;
}

Table modelTable(const std::vector<Calibration>& ranked) {
    Records rows;
    for (const Calibration& fit : ranked) {
        Record& row = rows.emplace_back(Record{{"model", choiceOf(modelField().choices, fit.unit.model).key}});
        if (!fit.objection) {
            row = row.overlaidWith({{key::topOilRiseK, valueOf(fit.unit, Constant::TopOilRise)},
                                    {key::oilTimeConstantMin, valueOf(fit.unit, Constant::OilTimeConstant)},
                                    {"rank", countValue(rows.size())},
                                    {"rmse_before_k", fit.rmsErrorBeforeK},
                                    {"rmse_after_k", fit.rmsErrorAfterK}});
        }
    }
    return Table::ofRecords("models", Text::tr("The models, ranked on data not used for fitting"),
                            {modelField(), Field::number("rank", Text::tr("Rank")), errorField(false), errorField(true),
                             fieldOf(Constant::TopOilRise, {}), fieldOf(Constant::OilTimeConstant, {})},
                            rows);
}

Table constantTable(const Calibration& fit, const thermal::Unit& before) {
    Choices names;
    Records rows;
    for (const thermal::FittedConstant& each : fit.constants) {
        const Field& field = fieldOf(each.constant, fit.unit.model);
        names.push_back({field.key, field.labelWithUnit()});
        rows.push_back({{"term", field.key},
                        {"before", valueOf(before, each.constant)},
                        {"estimate", valueOf(fit.unit, each.constant)},
                        {"se", each.standardError}});
    }
    return Table::ofRecords(
        "coefficients", Text::tr("Fitted constants"),
        {Field::choice("term", Text::tr("Constant"), names), Field::number("before", Text::tr("Present value")),
         Field::number("estimate", Text::tr("Fitted")), Field::number("se", Text::tr("Standard error"))},
        rows);
}

/// Over the whole record, so that a later cooling fault shows.
Chart errorChart(const ThermalRun& run, const thermal::Observations& observed, const thermal::Unit& before,
                 const Calibration& fit) {
    Chart chart{"calibration", Text::tr("Measured minus modelled top-oil"),
                Field::number("error_k", Text::tr("Difference"), "K", 1)};
    for (const thermal::Unit* unit : {&before, &fit.unit}) {
        const std::vector<double> modelledC =
            thermal::topOilOf(run.duty, *unit, {.longestInterval = run.longestInterval}, run.duty.time.size());
        Series errorK;
        for (std::size_t i = 0; i < observed.size(); ++i) {
            errorK.add(run.duty.time[observed.samples[i]], observed.topOilC[i] - modelledC[observed.samples[i]]);
        }
        chart.traces.push_back(Trace::owning(unit == &before ? Text::tr("Present value") : Text::tr("Fitted"),
                                             unit == &before ? TraceStyle::Second : TraceStyle::Main, std::move(errorK),
                                             run.longestInterval));
    }
    return chart;
}

void addFigures(Findings& findings, const Calibration& fit) {
    const auto known = [&fit](double value) { return fit.objection ? Value() : Value(value); };
    for (const Constant constant : {Constant::TopOilRise, Constant::OilTimeConstant}) {
        const Field& field = fieldOf(constant, {});
        const QString error =
            fit.objection ? QString()
                          : "± " + showQuantity(fit.constants.at(static_cast<std::size_t>(constant)).standardError,
                                                field.unit, 2);
        findings.figures.push_back({Field::number(field.key, field.label, field.unit, 1),
                                    known(valueOf(fit.unit, constant)), error, findings.method});
    }
    const QString scoring = Text::tr("The root-mean-square difference from the measured top-oil, on the last 30 % of "
                                     "the record, which the fit did not see.");
    findings.figures.push_back({errorField(false), known(fit.rmsErrorBeforeK), {}, scoring});
    findings.figures.push_back({errorField(true), known(fit.rmsErrorAfterK), {}, scoring});
    findings.figures.push_back({modelField(), choiceOf(modelField().choices, fit.unit.model).key});
    findings.figures.push_back({Field::number("load_correlation", Text::tr("Correlation of load and oil rise")),
                                valueOf(fit.loadCorrelation)});
}

/// Without a method, it is not shown.
Figure gradientFigure(const Calibration& fit, const QString& method) {
    const Field& field = fieldOf(Constant::HotSpotGradient, {});
    const bool isFitted = !fit.constants.empty() && fit.constants.back().constant == Constant::HotSpotGradient;
    return {Field::number(field.key, field.label, field.unit, 1),
            isFitted ? Value(valueOf(fit.unit, Constant::HotSpotGradient)) : Value(),
            isFitted ? "± " + showQuantity(fit.constants.back().standardError, field.unit, 2)
                     : Text::tr("the measured hot-spot is too short, or does not follow the load"),
            method, Text::tr("Not fitted")};
}

/// The wind model is the IEC's own where there is neither wind nor a record of the coolers.
std::vector<Model> modelsToTry(const ThermalRun& run, Model wanted) {
    std::vector models{Model::Iec, Model::Ieee, Model::Viscosity};
    if (wanted == Model::Wind || !run.duty.windMS.empty() || !run.duty.coolingFraction.empty()) {
        models.push_back(Model::Wind);
    }
    if (wanted == Model::BottomOil) {
        models.push_back(wanted);
    }
    return models;
}

/// A unit that ages on its measured hot-spot still has oil to calibrate.
std::shared_ptr<Assessment> withOilModel(std::shared_ptr<Assessment> asset) {
    if (thermalOf(*asset).model != choice::measured) {
        return asset;
    }
    return std::make_shared<Assessment>(asset->records(), asset->given().overlaidWith({{key::model, choice::iec}}));
}

/// The record, or where that is too long, excerpts of it.
struct Material {
    std::shared_ptr<Assessment> drawn;
    /// The same, unless a cooling fault calls for an excerpt of the time before it.
    std::shared_ptr<Assessment> fitted;
    CoolingCheck cooling;
    /// Of `fitted`. Empty for the whole record.
    std::vector<Period> spans;
};

Material wholeOf(const std::shared_ptr<Assessment>& asset) {
    const std::shared_ptr<Assessment> modelled = withOilModel(asset);
    return {modelled, modelled, coolingOf(*modelled)};
}

Material materialOf(const StudyContext& context) {
    if (!LongRecord::isLong(*context.fleet, context.asset->records().id())) {
        return wholeOf(context.asset);
    }
    const Record& given = context.asset->given();
    const LongRecord record(*context.fleet, *context.asset);
    const auto excerptOf = [&](const std::vector<Period>& spans) {
        return withOilModel(std::make_shared<Assessment>(record.excerpt(spans), given));
    };
    std::vector<thermal::Span> all;
    std::size_t loadSamples = 0;
    for (const Period& part : record.parts()) {
        context.progress->report(0);
        const Measurements measured = record.read(part).measured;
        std::ranges::copy(thermal::spansIn(measured, part), std::back_inserter(all));
        loadSamples += thermal::loadSamplesIn(measured, part);
    }
    if (loadSamples == 0) {
        return wholeOf(excerptOf({}));
    }
    if (loadSamples <= thermal::mostSamplesFittedWhole) {
        return wholeOf(std::make_shared<Assessment>(record.read({record.parts().front().start, context.asOf}), given));
    }
    Material material{.spans = thermal::spansToFit(all)};
    material.drawn = material.fitted = excerptOf(material.spans);
    // A fault is found and dated on every sample, as the verdict does it.
    if (mayHaveCoolingFault(material.drawn->records(), thermalOf(*material.drawn), given)) {
        material.cooling = watchCooling(record, thermalOf(*material.drawn), given);
    }
    if (const auto& fault = material.cooling.fault) {
        std::erase_if(all, [&fault](const thermal::Span& span) { return span.period.start >= fault->since; });
        material.spans = thermal::spansToFit(all);
        material.fitted = excerptOf(material.spans);
    }
    return material;
}

thermal::Observations observationsIn(Assessment& asset) {
    const ThermalRun& run = thermalOf(asset);
    return thermal::observationsOf(run.duty, asset.records().measured[Channel::TopOilC], run.longestInterval);
}

/// The best first.
std::vector<Calibration> fitModels(const Material& material, Model wanted, Progress& progress) {
    const ThermalRun& run = thermalOf(*material.fitted);
    thermal::Observations observed = observationsIn(*material.fitted);
    if (const auto& fault = material.cooling.fault) {
        const auto sound = std::ranges::partition_point(observed.samples,
                                                        [&](std::size_t i) { return run.duty.time[i] < fault->since; });
        observed = observed.first(static_cast<std::size_t>(sound - observed.samples.begin()));
    }
    Inputs inputs(material.fitted->given(), thermalRunSettings());
    std::vector<thermal::Unit> units;
    for (const Model model : modelsToTry(run, wanted)) {
        units.push_back(thermalUnit(inputs, model));
    }
    const Series& hotSpotC = material.fitted->records().measured[Channel::HotSpotC];
    const thermal::Stepping stepping{.longestInterval = run.longestInterval};
    // Each fit of spans takes tens of megabytes.
    const unsigned threads = material.spans.empty() ? numerics::usualThreads() : 2;
    std::vector<Calibration> fits(units.size());
    numerics::inParallel(units.size(), threads, [&](std::size_t i, unsigned /*thread*/) {
        progress.report(i, units.size());
        fits[i] = thermal::calibrate(run.duty, observed, units[i], stepping);
        thermal::calibrateGradient(fits[i], run.duty, observed, hotSpotC, stepping);
    });
    std::ranges::stable_sort(fits, {},
                             [](const Calibration& fit) { return fit.objection ? HUGE_VAL : fit.rmsErrorAfterK; });
    return fits;
}

void describeData(const Material& material, Findings& findings) {
    const ThermalRun& run = thermalOf(*material.fitted);
    std::vector<Note> notes = run.notes;
    findings.dataUsed = describeRecord(run, findings.zone);
    if (!material.spans.empty()) {
        findings.dataUsed = fill(
            Text::tr("%n span(s) of about three days, from %1 to %2.", nullptr, asCount(material.spans.size())),
            showDate(material.spans.front().start, findings.zone), showDate(material.spans.back().end, findings.zone));
        // The time between the spans is no gap in the record.
        std::erase_if(notes, [](const Note& note) { return note.code == "gaps"; });
        notes.insert(notes.begin(),
                     {"fitted_on_spans", Text::tr("The record is very long, so spans spread over it stand for the "
                                                  "whole. The chart and the other notes describe those spans.")});
    }
    findings.addNotes(notes);
}

void run(const StudyContext& context, Findings& findings) {
    const Material material = materialOf(context);
    Assessment& asset = *material.drawn;
    const ThermalRun& thermal = thermalOf(asset);
    const auto wanted = chosen<Model>(modelField().choices, thermal.model);
    findings.method = Text::tr("The rated top-oil rise and the oil's time constant are fitted by least squares to the "
                               "first 70 % of the measured top-oil, and the exponent, loss ratio and wind coefficient "
                               "too where the data tells them apart. Standard errors allow for the likeness of "
                               "neighbouring samples. Where the hot-spot is measured too, its rated gradient is fitted "
                               "to its rise over the measured top-oil.");
    findings.inputs = thermal.inputs;

    const std::vector<Calibration> fits = fitModels(material, wanted, *context.progress);
    const Series& hotSpotC = asset.records().measured[Channel::HotSpotC];
    const Calibration& fit = *std::ranges::find(fits, wanted, [](const Calibration& each) { return each.unit.model; });
    addFigures(findings, fit);
    findings.figures.push_back(coolingFaultFigure(material.cooling));
    findings.figures.push_back(gradientFigure(fit, hotSpotC.empty() ? QString() : findings.method));
    if (fit.objection) {
        findings.notes = {objectionNote(fit, thermal)};
    } else {
        Inputs inputs(asset.given(), thermalRunSettings());
        const thermal::Unit before = thermalUnit(inputs, wanted);
        findings.tables = {modelTable(fits), constantTable(fit, before)};
        findings.charts = {errorChart(thermal, observationsIn(asset), before, fit)};
        findings.adoptions = {adoptionOf(fit, context.asOf)};
        if (fits.front().rmsErrorAfterK < 0.98 * fit.rmsErrorAfterK) {
            findings.adoptions.push_back(adoptionOf(fits.front(), context.asOf));
        }
        if (fit.rmsErrorAfterK > 1.05 * fit.rmsErrorBeforeK) {
            findings.notes.push_back(
                {"no_improvement",
                 Text::tr("On the data not used for fitting, the fit does worse than the present constants.")});
        }
    }
    if (material.cooling.fault) {
        findings.addNotes(material.cooling.notes);
        findings.notes.push_back(
            {"fitted_before_fault", Text::tr("Only the record before the cooling fault is fitted and scored.")});
    }
    describeData(material, findings);
}

} // namespace

const Study& calibrationStudy() {
    static const Study study{.name = "calibration",
                             .title = Text::tr("Calibration"),
                             .question =
                                 Text::tr("Which model and constants match this transformer's measured top-oil?"),
                             .scope = Study::Scope::Asset,
                             .settings = {modelField(), remanence::fieldOf(thermalRunSettings(), "from")},
                             .run = run,
                             .tab = Text::tr("Calibration"),
                             .readsOwnSeries = LongRecord::isLong};
    return study;
}

} // namespace remanence
