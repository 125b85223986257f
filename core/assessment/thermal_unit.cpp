#include "core/assessment/thermal_unit.h"

#include "core/records/display.h"

namespace remanence {
namespace {

using thermal::Model;

/// The numbers of the further windings that have a rating.
QStringList otherWindings(const Inputs& inputs) {
    QStringList numbers{"2", "3"};
    numbers.removeIf([&inputs](const QString& number) { return !inputs.isGiven(fill("rated_%1_mva", number)); });
    return numbers;
}

void takeHeatRun(Inputs& inputs, const QString& prefix, thermal::Parameters& unit) {
    unit.topOilRiseK = inputs.number(prefix + "top_oil_rise_k", unit.topOilRiseK);
    unit.hotSpotGradientK = inputs.number(prefix + "hot_spot_gradient_k", unit.hotSpotGradientK);
    unit.lossRatio = inputs.number(prefix + "loss_ratio", unit.lossRatio);
    unit.oilTimeConstant = Minutes(inputs.number(prefix + "oil_time_constant_min", unit.oilTimeConstant.count()));
    unit.windingTimeConstant =
        Minutes(inputs.number(prefix + "winding_time_constant_min", unit.windingTimeConstant.count()));
}

void takeModelConstants(Inputs& inputs, Model model, thermal::Parameters& unit) {
    const auto take = [&inputs](const QString& key, double& value) { value = inputs.number(key, value); };
    if (model == Model::Ieee) {
        take("ieee_m", unit.ieeeWindingExponent);
        take("ieee_n", unit.ieeeOilExponent);
    } else if (model == Model::Viscosity) {
        unit.viscosity = {inputs.number("viscosity_constant_k"),
                          inputs.number("viscosity_exponent"),
                          inputs.number("eddy_loss_share"),
                          inputs.text("conductor") == "aluminium" ? 225.0 : 235.0,
                          inputs.text("winding_viscosity") == "hot_spot",
                          inputs.optionalNumber("rated_top_oil_c"),
                          inputs.optionalNumber("rated_hot_spot_c")};
    } else {
        take("oil_exponent", unit.oilExponent);
        take("winding_exponent", unit.windingExponent);
        take("k11", unit.k11);
        take("k21", unit.k21);
        take("k22", unit.k22);
    }
    if (model == Model::Wind) {
        unit.airSide = {inputs.number("air_side_share"), inputs.number("wind_coefficient")};
    }
}

/// At its own rating a typical unit rises as much as with fans at the higher one, on the same no-load losses.
thermal::NaturalStage naturalStage(Inputs& inputs, const thermal::Parameters& forced, double ratingShare) {
    const thermal::Parameters typical =
        thermal::typicalParameters(thermal::Cooling::Onan, thermal::SizeClass::Medium, false);
    thermal::NaturalStage stage{forced, ratingShare, inputs.number("fans_on_c"), 0};
    stage.fansOffC = std::min(stage.fansOnC, inputs.number("fans_off_c"));
    stage.parameters.lossRatio *= ratingShare * ratingShare;
    stage.parameters.oilTimeConstant = typical.oilTimeConstant;
    stage.parameters.windingTimeConstant = typical.windingTimeConstant;
    stage.parameters.ieeeOilExponent = typical.ieeeOilExponent;
    takeHeatRun(inputs, "onan_", stage.parameters);
    return stage;
}

} // namespace

thermal::Unit thermalUnit(Inputs& inputs, Model model) {
    const auto ratedMva = inputs.optionalNumber("rated_mva");
    const bool staged =
        inputs.text("cooling") == "ONAN/ONAF" || (inputs.isGiven("onan_mva") && !inputs.isGiven("cooling"));
    thermal::Unit unit{
        model, thermal::typicalParameters(staged ? thermal::Cooling::Onaf : inputs.choice<thermal::Cooling>("cooling"),
                                          ratedMva ? thermal::sizeClass(*ratedMva) : thermal::SizeClass::Medium,
                                          inputs.isGiven("restricted_oil_flow") && inputs.flag("restricted_oil_flow"))};
    takeHeatRun(inputs, {}, unit.parameters);
    takeModelConstants(inputs, model, unit.parameters);
    if (const auto onanMva = inputs.optionalNumber("onan_mva"); onanMva && ratedMva) {
        unit.naturalStage = naturalStage(inputs, unit.parameters, *onanMva / *ratedMva);
    }
    for (const QString& number : otherWindings(inputs)) {
        unit.otherGradientsK.push_back(inputs.number(fill("hot_spot_gradient_%1_k", number),
                                                     unit.parameters.hotSpotGradientK, Standing::Illustrative));
    }
    return unit;
}

thermal::DutyRules dutyRules(Inputs& inputs, const Measurements& measured) {
    thermal::Rating rating{.powerMva = inputs.optionalNumber("rated_mva"),
                           .constantImpedance = inputs.flag("constant_impedance")};
    const std::array needVoltage{Channel::VoltageKv, Channel::CurrentA, Channel::CurrentL1A, Channel::CurrentL2A,
                                 Channel::CurrentL3A};
    if (std::ranges::any_of(needVoltage, [&measured](Channel channel) { return !measured[channel].empty(); })) {
        rating.voltageKv = inputs.optionalNumber("voltage_kv");
        rating.currentA = inputs.optionalNumber("rated_current_a");
    }
    double allMva = rating.powerMva.value_or(0);
    for (const QString& number : otherWindings(inputs)) {
        allMva += inputs.number(fill("rated_%1_mva", number));
    }
    for (const QString& number : otherWindings(inputs)) {
        const double ratedMva = inputs.number(fill("rated_%1_mva", number));
        const bool second = number == "2";
        rating.otherWindings.push_back(
            {second ? Channel::Load2Pu : Channel::Load3Pu, second ? Channel::Power2Mva : Channel::Power3Mva, ratedMva,
             inputs.number(fill("loss_share_%1", number), ratedMva / allMva, Standing::Illustrative)});
    }
    return {rating, inputs.number("ambient_c"), Hours(inputs.number("longest_interval_h")),
            inputs.time("from").value_or(Instant::min())};
}

std::vector<Note> unitNotes(const Inputs& inputs, const thermal::Unit& unit, const thermal::DerivedDuty& derived) {
    std::vector<Note> notes;
    const auto add = [&notes](bool holds, const QString& code, const QString& text) {
        if (holds) {
            notes.push_back({code, text});
        }
    };
    const thermal::Duty& duty = derived.duty;
    const bool isWind = unit.model == Model::Wind;
    add(!inputs.isGiven("top_oil_rise_k") || !inputs.isGiven("hot_spot_gradient_k"), "typical_parameters",
        inputs.isGiven("top_oil_rise_k") ? Text::tr("The hot-spot gradient is that of a typical unit of this cooling "
                                                    "class. Enter the unit's own from its heat-run report.")
        : inputs.isGiven("cooling")
            ? Text::tr("The temperature rises are those of a typical unit of this cooling class. Enter the unit's own "
                       "from its heat-run report.")
            : Text::tr("No cooling class is entered, so the unit is modelled as a typical ONAN one."));
    add(isWind && duty.windMS.empty(), "no_wind", Text::tr("No wind was measured, so the air is taken as still."));
    add(isWind && std::ranges::any_of(duty.coolingFraction, [](double share) { return share < thermal::leastAirFlow; }),
        "coolers_stopped",
        fill(Text::tr("With every cooler stopped the model would have no cooling at all, so %1 of the rated air flow "
                      "is assumed."),
             showShare(thermal::leastAirFlow)));
    add(!isWind && std::ranges::any_of(duty.coolingFraction, [](double share) { return share < 1; }),
        "cooling_fraction_unused",
        Text::tr("The record shows coolers out of service, which only the wind model takes into account."));
    add(inputs.given().text("cooling") == "ONAN/ONAF" && !unit.naturalStage, "no_onan_rating",
        Text::tr("Without both the ONAN rating and the full one, the fans are taken as always running."));
    add(unit.naturalStage && (duty.fansRunning.empty() ||
                              std::ranges::any_of(duty.fansRunning, [](double state) { return std::isnan(state); })),
        "fans_by_thermostat",
        Text::tr("Where the fans were not logged, a thermostat on the modelled top-oil switches them."));
    add(derived.shortfalls.samplesWithoutWindingLoad > 0, "winding_load_assumed",
        Text::tr("Where a further winding's load was not measured, it is taken as loaded like the first."));
    add(derived.shortfalls.hasUnratedWinding, "winding_not_rated",
        Text::tr("The load of a further winding is not used, since its rating is not entered."));
    return notes;
}

} // namespace remanence
