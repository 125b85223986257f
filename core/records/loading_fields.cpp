#include "core/records/loading_fields.h"

#include "core/records/keys.h"
#include "core/records/pairs.h"

namespace remanence {
namespace {

Fields bottomOilFields() {
    const QString needed = Text::tr("needed for this model");
    const auto watts = [](Key key, const QString& label) { return Field::number(key, label, "W").range(0, 1e8); };
    const auto rise = [&needed](Key key, const QString& label) {
        return Field::number(key, label, "K").range(1, 200).otherwise(needed);
    };
    return {
        Field::number(key::gLossMva, Text::tr("Losses were measured at"), "MVA")
            .range(0.001, 3000)
            .otherwise(Text::tr("the rated power")),
        Field::number(key::gLossC, Text::tr("Losses are for a winding at"), "°C").range(0, 200).published(75.0),
        watts(key::gI2rW, Text::tr("Winding I²R losses")).range(1, 1e8).otherwise(needed),
        watts(key::gEddyW, Text::tr("Winding eddy losses")).published(0.0),
        watts(key::gStrayW, Text::tr("Other stray losses")).otherwise(needed),
        watts(key::gCoreW, Text::tr("Core losses")).otherwise(needed),
        Field::number(key::gRatedAmbientC, Text::tr("Ambient of the rating"), "°C").range(-20, 60).published(30.0),
        rise(key::gGuaranteedRiseK, Text::tr("Guaranteed mean winding rise")).otherwise({}).published(65.0),
        rise(key::gWindingRiseK, Text::tr("Tested mean winding rise")),
        rise(key::gHotSpotRiseK, Text::tr("Tested hot-spot rise")),
        rise(key::gTopRiseK, Text::tr("Tested top-oil rise")),
        rise(key::gBottomRiseK, Text::tr("Tested bottom-oil rise")),
        Field::number(key::gHotSpotEddy, Text::tr("Eddy over I²R losses at the hot-spot"))
            .range(0, 10)
            .otherwise(Text::tr("as in the whole winding")),
        Field::number(key::gHotSpotHeight, Text::tr("Hot-spot's share of the winding's height"))
            .range(0.1, 1)
            .published(1.0),
        Field::number(key::gWindingTauMin, Text::tr("Time constant of the mean winding"), "min")
            .range(1, 300)
            .published(5.0),
        Field::number(key::gCoreCoilKg, Text::tr("Mass of core and coils"), "kg").range(1, 2e6).otherwise(needed),
        Field::number(key::gTankKg, Text::tr("Mass of tank and fittings"), "kg").range(1, 2e6).otherwise(needed),
        Field::number(key::gFluidL, Text::tr("Volume of fluid"), "l").range(1, 1e6).otherwise(needed),
        rise(key::gDuctRiseK, Text::tr("Oil rise at the top of the ducts")).otherwise(Text::tr("by cooling class")),
        watts(key::gOverexcitedCoreW, Text::tr("Core losses when overexcited")).otherwise(Text::tr("not overexcited")),
        Field::number(key::gOilTauMin, Text::tr("Fitted time constant of the mean oil"), "min")
            .range(10, 3000)
            .otherwise(Text::tr("from the masses")),
    };
}

Fields loadingFields() {
    const auto amperes = [](Key key, const QString& label) {
        return Field::number(key, label, "A")
            .range(0.1, 200'000)
            .otherwise(Text::tr("that of the part, if it is an asset"));
    };
    return {
        amperes(key::bushingCurrentA, Text::tr("High-voltage bushings' rated current")),
        amperes(key::tapChangerCurrentA, Text::tr("Tap changer's rated current")),
        Field::text(key::tapLoadLossKw, Text::tr("Load losses by tap"))
            .otherwise(Text::tr("position:kW, such as 1:135;9:120;17:112")),
        Field::text(key::tapCurrentA, Text::tr("Rated current by tap"))
            .otherwise(Text::tr("position:A, such as 1:191;9:210;17:233")),
        Field::number(key::principalTap, Text::tr("Principal tap"))
            .range(-100, 100)
            .otherwise(Text::tr("midway between the end taps")),
        Field::number(key::noLoadLossKw, Text::tr("No-load losses"), "kW")
            .range(0.001, 1e5)
            .otherwise(Text::tr("by the loss ratio")),
        Field::text(key::harmonics, Text::tr("Harmonic currents"))
            .otherwise(Text::tr("order:share, such as 5:0.23;7:0.11")),
        Field::of(FieldType::Share, key::strayLossShare, Text::tr("Other stray share of load losses"))
            .range(0, 0.9)
            .illustrative(0.1),
        Field::of(FieldType::Flag, key::constantImpedance, Text::tr("Forecast of a constant-impedance load")),
        Field::of(FieldType::Flag, key::esterAgeing, Text::tr("Sealed, and ages as in natural ester")),
        Field::number(key::overloadFailureRate, Text::tr("Failures a year by overheating"))
            .range(0, 1e5)
            .otherwise(Text::tr("none adopted")),
    };
}

} // namespace

void addLoadingFields(Fields& fields) {
    addGroup(fields, Text::tr("Loading, taps and harmonics"), loadingFields(), FieldSet::Transformer);
    addGroup(fields, Text::tr("Bottom-oil model (IEEE annex G)"), bottomOilFields(), FieldSet::Transformer);
}

QString loadingContradiction(const Record& asset) {
    for (const Key byTap : {key::tapLoadLossKw, key::tapCurrentA}) {
        const auto values = numberPairs(asset.text(byTap));
        if (!values || values->size() == 1 || std::ranges::count(*values, 0.0, &NumberPairs::value_type::second) > 0 ||
            std::ranges::adjacent_find(*values, {}, &NumberPairs::value_type::first) != values->end()) {
            return Text::tr(
                "values by tap must be pairs of position and value for two taps or more, such as 1:135;9:120;17:112");
        }
    }
    const auto spectrum = numberPairs(asset.text(key::harmonics));
    const bool hasFundamental = spectrum && !spectrum->empty() && spectrum->front().first == 1;
    if (!spectrum || std::ranges::any_of(*spectrum, [&](const auto& order) {
            return order.first < 1 || order.first > 100 ||
                   order.second > (hasFundamental ? spectrum->front().second : 1);
        })) {
        return Text::tr("harmonics must be pairs of order and share of the fundamental, such as 5:0.23;7:0.11");
    }
    return {};
}

} // namespace remanence
