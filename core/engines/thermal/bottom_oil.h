#pragma once

#include "core/engines/series/series.h"

#include <optional>

namespace remanence::thermal {

// The bottom-oil model of IEEE C57.91-2011, annex G. Units are W, s, kg, litres and °C.

struct Liquid {
    double specificHeat;
    double densityKgL;
    /// G in μ = exp(G / T).
    double viscosityK;
};

inline constexpr Liquid mineralOil{1841.3, 0.87527, 2797.3};
inline constexpr Liquid silicone{1519.9, 0.96049, 1782.3};
inline constexpr Liquid highTemperatureHydrocarbon{1924.6, 0.87967, 4434.7};
inline constexpr Liquid naturalEster{1880, 0.92, 2815};
inline constexpr Liquid syntheticEster{1880, 0.97, 3257};

struct Metal {
    double specificHeat;
    /// How far below 0 °C its resistance would vanish.
    double zeroK;
};

inline constexpr Metal copper{384.93, 234.5};
inline constexpr Metal aluminium{899.22, 225};

enum class Cooling { Onan, Onaf, Of, Od };

/// What the test report and the nameplate say. Rises are over the rated ambient.
struct BottomOilUnit {
    Cooling cooling;
    Liquid liquid;
    Metal metal;
    /// The rating over the power at which the losses were measured, and the winding's temperature then.
    double ratingOverTested;
    double lossC;
    double resistiveW;
    double eddyW;
    double strayW;
    double coreW;
    double ambientC;
    double guaranteedRiseK;
    double windingRiseK;
    double hotSpotRiseK;
    double topRiseK;
    double bottomRiseK;
    double hotSpotEddyShare;
    double hotSpotHeight;
    Minutes windingTimeConstant;
    double coreAndCoilKg;
    double tankKg;
    double liquidL;
    /// Otherwise the top-oil's, or for OF cooling the winding's.
    std::optional<double> ductRiseK;
    std::optional<double> overexcitedCoreW;
    /// A fitted one, in place of what the masses give.
    std::optional<Minutes> oilTimeConstant;
    /// F_HL and F_STR of IEEE C57.110.
    double eddyHarmonicFactor = 1;
    double strayHarmonicFactor = 1;
    /// The coolers' thermal resistance over its rated value.
    double coolerResistance = 1;
};

/// What follows from those once.
struct BottomOilRated {
    explicit BottomOilRated(const BottomOilUnit& unit);

    double resistiveW;
    double eddyW;
    double strayW;
    double totalW;
    double hotResistiveW;
    double hotEddyW;
    double meanOilRiseK;
    double ductRiseK;
    /// Of the metal over its oil.
    double windingGradientK;
    double hotGradientK;
    double windingJPerK;
    double oilJPerK;
    /// The rises are in the order of a real unit's, and the winding weighs less than core and coil.
    bool isPossible;

    [[nodiscard]] Minutes oilTimeConstant() const { return Seconds(oilJPerK * meanOilRiseK / totalW); }
};

/// The squares of the load, each with the factor of its tap's losses.
struct BottomOilLoad {
    double ofAllWindings;
    double atHotSpot;
    double ambientC;
    bool energised;
};

class BottomOilModel {
public:
    /// It starts at the rated temperatures.
    explicit BottomOilModel(const BottomOilUnit& unit);

    void settle(const BottomOilLoad& load);
    /// Warms or cools all of it to this top-oil, and puts the hot-spot above that.
    void shiftTo(double topOilC, double gradientK);
    void advance(Minutes interval, const BottomOilLoad& load);

    [[nodiscard]] double topOilC() const { return m_topC; }

    [[nodiscard]] double hotSpotC() const { return m_hotSpotC; }

private:
    /// The thickness of the oil against its rated state, as (μr / μ)^0.25.
    [[nodiscard]] double fluidity(double meanC, double ratedMeanC) const;
    [[nodiscard]] double transfer(double metalC, double oilC, double ratedGradientK, double ratedMetalC) const;
    /// Of the mean winding, over that at its guaranteed temperature.
    [[nodiscard]] double resistance() const;
    [[nodiscard]] double windingHeatW(const BottomOilLoad& load, double resistance) const;
    [[nodiscard]] double hotSpotHeatW(const BottomOilLoad& load) const;
    [[nodiscard]] double otherHeatW(const BottomOilLoad& load, double resistance) const;
    [[nodiscard]] double oilAtHotSpotC() const;
    void warmDuct(double passed);
    void spreadOil(double shed, double ambientC);
    void step(double seconds, const BottomOilLoad& load);

    BottomOilUnit m_unit;
    BottomOilRated m_rated;
    double m_windingC;
    double m_hotSpotC;
    double m_ductC;
    double m_topC;
    double m_meanC;
    double m_bottomC;
};

} // namespace remanence::thermal
