#include "core/assets/transformer/bottom_oil_unit.h"

namespace remanence {
namespace {

const Lack noBottomOilInputs{
    {"no_bottom_oil_inputs", QT_TRANSLATE_NOOP("Text", "The bottom-oil model lacks these values: {fields}")},
    &completeNameplate,
    QT_TRANSLATE_NOOP("Text", "Enter them from the test report, or choose another thermal model.")};
const Lack impossibleBottomOilInputs{
    {"impossible_bottom_oil_inputs",
     QT_TRANSLATE_NOOP("Text", "The values for the bottom-oil model cannot all be right")},
    &completeNameplate,
    QT_TRANSLATE_NOOP("Text", "The rises must grow from bottom oil over mean winding to hot-spot, and core and coils "
                              "must weigh more than the winding that the losses and its time constant imply.")};

const Lack lossesInKilowatts{
    {"bottom_oil_losses_too_low",
     QT_TRANSLATE_NOOP("Text", "The losses for the bottom-oil model are too low for a unit of this size")},
    &completeNameplate,
    QT_TRANSLATE_NOOP("Text", "They are in watts, not kilowatts.")};

thermal::Liquid liquidOf(const QString& fluid) {
    static const std::map<QString, thermal::Liquid> liquids{{choice::silicone, thermal::silicone},
                                                            {choice::hydrocarbon, thermal::highTemperatureHydrocarbon},
                                                            {choice::naturalEster, thermal::naturalEster},
                                                            {choice::sunflowerEster, thermal::naturalEster},
                                                            {choice::syntheticEster, thermal::syntheticEster}};
    const auto found = liquids.find(fluid);
    return found == liquids.end() ? thermal::mineralOil : found->second;
}

thermal::BottomOilUnit bottomOilUnit(Inputs& inputs) {
    const double ratedMva = inputs.number(key::ratedMva);
    const auto oilMinutes = inputs.optionalNumber(key::gOilTauMin);
    return {.cooling = inputs.text(key::cooling) == choice::onanOnaf ? thermal::Cooling::Onaf
                                                                     : inputs.choice<thermal::Cooling>(key::cooling),
            .liquid = liquidOf(inputs.text(key::fluid)),
            .metal = inputs.text(key::conductor) == choice::aluminium ? thermal::aluminium : thermal::copper,
            .ratingOverTested = ratedMva / inputs.number(key::gLossMva, ratedMva),
            .lossC = inputs.number(key::gLossC),
            .resistiveW = inputs.number(key::gI2rW),
            .eddyW = inputs.number(key::gEddyW),
            .strayW = inputs.number(key::gStrayW),
            .coreW = inputs.number(key::gCoreW),
            .ambientC = inputs.number(key::gRatedAmbientC),
            .guaranteedRiseK = inputs.number(key::gGuaranteedRiseK),
            .windingRiseK = inputs.number(key::gWindingRiseK),
            .hotSpotRiseK = inputs.number(key::gHotSpotRiseK),
            .topRiseK = inputs.number(key::gTopRiseK),
            .bottomRiseK = inputs.number(key::gBottomRiseK),
            .hotSpotEddyShare = inputs.number(key::gHotSpotEddy, 0),
            .hotSpotHeight = inputs.number(key::gHotSpotHeight),
            .windingTimeConstant = Minutes(inputs.number(key::gWindingTauMin)),
            .coreAndCoilKg = inputs.number(key::gCoreCoilKg),
            .tankKg = inputs.number(key::gTankKg),
            .liquidL = inputs.number(key::gFluidL),
            .ductRiseK = inputs.optionalNumber(key::gDuctRiseK),
            .overexcitedCoreW = inputs.optionalNumber(key::gOverexcitedCoreW),
            .oilTimeConstant = oilMinutes ? std::optional(Minutes(*oilMinutes)) : std::nullopt};
}

} // namespace

std::optional<Shortage> bottomOilShortage(Inputs inputs) {
    QStringList missing{key::ratedMva,      key::gI2rW,         key::gStrayW,   key::gCoreW,
                        key::gWindingRiseK, key::gHotSpotRiseK, key::gTopRiseK, key::gBottomRiseK,
                        key::gCoreCoilKg,   key::gTankKg,       key::gFluidL};
    missing.removeIf([&inputs](const QString& field) { return inputs.isGiven(field); });
    if (!missing.isEmpty()) {
        return Shortage{&noBottomOilInputs, {{"fields", missing.join(", ")}}};
    }
    // The best units lose over 500 W for each MVA in their windings, and over 50 W in their core.
    if (const double testedMva = inputs.number(key::gLossMva, inputs.number(key::ratedMva));
        inputs.number(key::gI2rW) < 100 * testedMva ||
        (inputs.number(key::gCoreW) > 0 && inputs.number(key::gCoreW) < 10 * testedMva)) {
        return Shortage{&lossesInKilowatts};
    }
    return thermal::BottomOilRated(bottomOilUnit(inputs)).isPossible
               ? std::nullopt
               : std::optional(Shortage{&impossibleBottomOilInputs});
}

Note bottomOilNote(const Shortage& shortage) {
    Note note = shortageNote(shortage, {});
    if (shortage.lack == &noBottomOilInputs) {
        note.text +=
            ' ' + fill(Text::tr("In a file, their columns are %1."), std::get<QString>(shortage.arguments["fields"]));
    }
    return note;
}

void takeBottomOil(Inputs& inputs, thermal::Unit& unit) {
    if (const auto shortage = bottomOilShortage(inputs)) {
        throw Refusal(bottomOilNote(*shortage).text);
    }
    const thermal::BottomOilUnit& own = unit.bottomOil.emplace(bottomOilUnit(inputs));
    const thermal::BottomOilRated rated(own);
    unit.parameters.topOilRiseK = own.topRiseK;
    unit.parameters.hotSpotGradientK = own.hotSpotRiseK - own.topRiseK;
    unit.parameters.oilTimeConstant = rated.oilTimeConstant();
    unit.parameters.lossRatio = (rated.totalW - own.coreW) / std::max(1.0, own.coreW);
}

Record fittedBottomOil(const thermal::BottomOilUnit& unit) {
    return {{key::gTopRiseK, unit.topRiseK},
            {key::gBottomRiseK, unit.bottomRiseK},
            {key::gWindingRiseK, unit.windingRiseK},
            {key::gHotSpotRiseK, unit.hotSpotRiseK},
            {key::gDuctRiseK, valueOf(unit.ductRiseK)},
            {key::gOilTauMin, thermal::BottomOilRated(unit).oilTimeConstant().count()}};
}

} // namespace remanence
