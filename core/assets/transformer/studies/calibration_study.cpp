#include "core/assets/transformer/bottom_oil_unit.h"
#include "core/assets/transformer/studies/shared_figures.h"
#include "core/assets/transformer/studies/studies.h"
#include "core/assets/transformer/thermal_unit.h"
#include "core/records/display.h"

#include <future>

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
                                             unit == &before ? TraceStyle::Second : TraceStyle::Main, errorK,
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

void run(const StudyContext& context, Findings& findings) {
    // A unit that ages on its measured hot-spot still has oil to calibrate.
    const bool byHotSpot = thermalOf(*context.asset).model == "measured";
    Assessment modelled(byHotSpot ? context.asset->records() : AssetRecords(),
                        context.settings.overlaidWith({{"model", "iec"}}));
    Assessment& asset = byHotSpot ? modelled : *context.asset;
    const ThermalRun& thermal = thermalOf(asset);
    const auto wanted = chosen<Model>(modelField().choices, thermal.model);
    findings.method = Text::tr("The rated top-oil rise and the oil's time constant are fitted by least squares to the "
                               "first 70 % of the measured top-oil, and the exponent, loss ratio and wind coefficient "
                               "too where the data tells them apart. Standard errors allow for the likeness of "
                               "neighbouring samples. Where the hot-spot is measured too, its rated gradient is fitted "
                               "to its rise over the measured top-oil.");
    findings.dataUsed = describeRecord(thermal, findings.zone);
    findings.inputs = thermal.inputs;

    const thermal::Observations all =
        thermal::observationsOf(thermal.duty, asset.records().measured[Channel::TopOilC], thermal.longestInterval);
    const auto& fault = coolingOf(asset).fault;
    const auto sound = std::ranges::partition_point(
        all.samples, [&](std::size_t i) { return !fault || thermal.duty.time[i] < fault->since; });
    const thermal::Observations observed = all.first(static_cast<std::size_t>(sound - all.samples.begin()));
    Inputs inputs(asset.given(), thermalRunSettings());
    const Series& hotSpotC = asset.records().measured[Channel::HotSpotC];
    std::vector<std::future<Calibration>> running;
    for (const Model model : modelsToTry(thermal, wanted)) {
        running.push_back(std::async(std::launch::async, [&, unit = thermalUnit(inputs, model)] {
            const thermal::Stepping stepping{.longestInterval = thermal.longestInterval};
            Calibration fit = thermal::calibrate(thermal.duty, observed, unit, stepping);
            thermal::calibrateGradient(fit, thermal.duty, observed, hotSpotC, stepping);
            return fit;
        }));
    }
    std::vector<Calibration> fits;
    for (auto& each : running) {
        context.progress->report(fits.size(), running.size());
        fits.push_back(each.get());
    }
    std::ranges::stable_sort(fits, {},
                             [](const Calibration& fit) { return fit.objection ? HUGE_VAL : fit.rmsErrorAfterK; });
    const Calibration& fit = *std::ranges::find(fits, wanted, [](const Calibration& each) { return each.unit.model; });
    addFigures(findings, fit);
    findings.figures.push_back(coolingFaultFigure(coolingOf(asset)));
    findings.figures.push_back(gradientFigure(fit, hotSpotC.empty() ? QString() : findings.method));
    if (fit.objection) {
        findings.notes = {objectionNote(fit, thermal)};
    } else {
        const thermal::Unit before = thermalUnit(inputs, wanted);
        findings.tables = {modelTable(fits), constantTable(fit, before)};
        findings.charts = {errorChart(thermal, all, before, fit)};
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
    if (fault) {
        findings.addNotes(coolingOf(asset).notes);
        findings.notes.push_back(
            {"fitted_before_fault", Text::tr("Only the record before the cooling fault is fitted and scored.")});
    }
    findings.addNotes(thermal.notes);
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
                             .tab = Text::tr("Calibration")};
    return study;
}

} // namespace remanence
