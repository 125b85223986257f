#include "core/assets/transformer/studies/loading_inputs.h"

#include "core/assets/transformer/thermal_unit.h"
#include "core/engines/numerics/parallel.h"
#include "core/engines/thermal/linear.h"

namespace remanence {

LoadingInputs::LoadingInputs(const StudyContext& context, Findings& findings, const Fields& settings)
    : Inputs(context.asset->given(), settings), m_context(&context), m_findings(&findings) {
    QString model = isGiven("model") ? given().text(key::model) : text("thermal_model", "iec");
    if (model == "measured") {
        model = "iec";
        findings.notes.push_back(
            {"no_thermal_model",
             Text::tr(
                 "A measured hot-spot cannot predict the temperature at another load, so the IEC model is used.")});
    }
    m_unit = thermalUnit(*this, chosen<thermal::Model>(field("thermal_model").choices, model));
    for (const double gradientK : std::exchange(m_unit.otherGradientsK, {})) {
        if (gradientK > m_unit.parameters.hotSpotGradientK) {
            m_unit = thermal::withGradient(m_unit, gradientK);
        }
    }
    findings.addNotes(unitNotes(*this, m_unit, {}));
}

double LoadingInputs::ambientC() {
    const Field& ofAsset = assetKind().field(key::ambientC);
    return number("ambient_c", std::get<double>(ofAsset.fallback), ofAsset.fallbackStanding);
}

double LoadingInputs::bubbleC() {
    const LimitCheck& check = limitsOf(*m_context->asset);
    m_findings->addNotes(check.notes);
    return check.bubbleC;
}

double LoadingInputs::thresholdC() {
    constexpr double highestDefaultC = 160;
    return number("threshold_c", isGiven("threshold_c") ? 0 : std::min(highestDefaultC, bubbleC()));
}

const std::optional<loading::LoadShape>& LoadingInputs::shape() {
    if (!m_shape) {
        const ThermalRun& run = thermalOf(*m_context->asset);
        m_shape.emplace(run.unit ? loading::shapeOf(run.duty) : std::nullopt);
    }
    return *m_shape;
}

std::optional<loading::Fluctuation> LoadingInputs::fluctuation() {
    const bool fromRecord = !isGiven("sd_pu") || !isGiven("correlation_h");
    const auto fitted = fromRecord && shape() ? shape()->fluctuation : std::nullopt;
    if (!fitted && !isGiven("sd_pu")) {
        m_findings->leadWith({"no_fluctuation", Text::tr("How much the load fluctuates is not known. Import a week "
                                                         "or more of it, or enter its standard deviation.")});
        return std::nullopt;
    }
    if (fitted) {
        m_findings->dataUsed = Text::tr("The record's last year, without its daily, weekly and seasonal shape.");
    }
    return loading::Fluctuation{number("sd_pu", fitted ? fitted->deviationPu : 0, Standing::Entered),
                                Hours(number("correlation_h", fitted ? fitted->correlationTime.count() : 2,
                                             fitted ? Standing::Entered : Standing::Illustrative))};
}

loading::Run LoadingInputs::run() {
    return {static_cast<std::uint64_t>(number("seed")), numerics::usualThreads(),
            [progress = m_context->progress](double share) { progress->report(share); }};
}

bool LoadingInputs::isFast() const {
    return thermal::linearModelOf(m_unit).has_value();
}

Field ambientSetting() {
    return Field::number("ambient_c", Text::tr("Ambient"), "°C").range(-60, 70).otherwise(Text::tr("the asset's"));
}

Field thresholdSetting() {
    return Field::number("threshold_c", Text::tr("Hot-spot threshold"), "°C")
        .range(0, 400)
        .otherwise(Text::tr("bubble temperature, at most 160"));
}

Field loadSetting(const QString& key, const QString& label) {
    return Field::number(key, label, "pu").range(0, thermal::impossibleLoadPu);
}

Field loadAxis() {
    return Field::number("load_pu", Text::tr("Load"), "pu", 2);
}

Field hotSpotAxis() {
    return Field::number("hot_spot_c", Text::tr("Hot-spot"), "°C", 1);
}

} // namespace remanence
