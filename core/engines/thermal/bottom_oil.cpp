#include "core/engines/thermal/bottom_oil.h"

#include <algorithm>
#include <cmath>

namespace remanence::thermal {
namespace {

constexpr double steelSpecificHeat = 464.29;
/// Directed oil has no steady state under some four times its rating, and this keeps the numbers finite.
constexpr double hottestC = 5000;

/// y. The exponents x and z are a half or one.
double coolerExponent(Cooling cooling) {
    return cooling == Cooling::Onan ? 0.8 : cooling == Cooling::Od ? 1 : 0.9;
}

} // namespace

BottomOilRated::BottomOilRated(const BottomOilUnit& unit)
    : meanOilRiseK((unit.topRiseK + unit.bottomRiseK) / 2),
      ductRiseK(unit.ductRiseK.value_or(unit.cooling == Cooling::Of ? unit.windingRiseK : unit.topRiseK)),
      windingGradientK(unit.windingRiseK - (ductRiseK + unit.bottomRiseK) / 2),
      hotGradientK(unit.hotSpotRiseK - std::lerp(unit.bottomRiseK, ductRiseK, unit.hotSpotHeight)) {
    const double guaranteedK = unit.ambientC + unit.guaranteedRiseK + unit.metal.zeroK;
    const double squared = unit.ratingOverTested * unit.ratingOverTested;
    const double warmer = guaranteedK / (unit.lossC + unit.metal.zeroK);
    resistiveW = squared * warmer * unit.resistiveW;
    eddyW = squared * unit.eddyW / warmer;
    strayW = squared * unit.strayW / warmer;
    totalW = resistiveW + eddyW + strayW + unit.coreW;
    hotResistiveW = resistiveW * (unit.ambientC + unit.hotSpotRiseK + unit.metal.zeroK) / guaranteedK;
    hotEddyW = hotResistiveW * std::max(unit.hotSpotEddyShare, eddyW / resistiveW);
    windingJPerK = (resistiveW + eddyW) * Seconds(unit.windingTimeConstant).count() / windingGradientK;
    const double windingKg = windingJPerK / unit.metal.specificHeat;
    oilJPerK = unit.oilTimeConstant ? Seconds(*unit.oilTimeConstant).count() * totalW / meanOilRiseK
                                    : steelSpecificHeat * (unit.coreAndCoilKg - windingKg + unit.tankKg) +
                                          unit.liquid.specificHeat * unit.liquid.densityKgL * unit.liquidL;
    isPossible = unit.bottomRiseK <= std::min(unit.topRiseK, ductRiseK) && windingGradientK > 0 && hotGradientK > 0 &&
                 unit.hotSpotRiseK >= unit.windingRiseK && windingKg <= unit.coreAndCoilKg;
}

BottomOilModel::BottomOilModel(const BottomOilUnit& unit)
    : m_unit(unit), m_rated(unit), m_windingC(unit.ambientC + unit.windingRiseK),
      m_hotSpotC(unit.ambientC + unit.hotSpotRiseK), m_ductC(unit.ambientC + m_rated.ductRiseK),
      m_topC(unit.ambientC + unit.topRiseK), m_meanC(unit.ambientC + m_rated.meanOilRiseK),
      m_bottomC(unit.ambientC + unit.bottomRiseK) {}

double BottomOilModel::fluidity(double meanC, double ratedMeanC) const {
    return std::exp(m_unit.liquid.viscosityK / 4 * (1 / (ratedMeanC + 273) - 1 / (meanC + 273)));
}

double BottomOilModel::transfer(double metalC, double oilC, double ratedGradientK, double ratedMetalC) const {
    const double share = std::max(metalC - oilC, 0.0) / ratedGradientK;
    return m_unit.cooling == Cooling::Od
               ? share
               : share * std::sqrt(std::sqrt(share)) * fluidity((metalC + oilC) / 2, ratedMetalC - ratedGradientK / 2);
}

double BottomOilModel::windingHeatW(const BottomOilLoad& load, double resistance) const {
    return load.ofAllWindings *
           (m_rated.resistiveW * resistance + m_unit.eddyHarmonicFactor * m_rated.eddyW / resistance);
}

double BottomOilModel::hotSpotHeatW(const BottomOilLoad& load) const {
    const double resistance =
        (m_hotSpotC + m_unit.metal.zeroK) / (m_unit.ambientC + m_unit.hotSpotRiseK + m_unit.metal.zeroK);
    return load.atHotSpot *
           (m_rated.hotResistiveW * resistance + m_unit.eddyHarmonicFactor * m_rated.hotEddyW / resistance);
}

double BottomOilModel::otherHeatW(const BottomOilLoad& load, double resistance) const {
    return load.ofAllWindings * m_unit.strayHarmonicFactor * m_rated.strayW / resistance +
           (load.energised ? m_unit.overexcitedCoreW.value_or(m_unit.coreW) : 0);
}

double BottomOilModel::resistance() const {
    return (m_windingC + m_unit.metal.zeroK) / (m_unit.ambientC + m_unit.guaranteedRiseK + m_unit.metal.zeroK);
}

void BottomOilModel::warmDuct(double passed) {
    m_ductC = m_bottomC +
              (m_rated.ductRiseK - m_unit.bottomRiseK) * (m_unit.cooling == Cooling::Od ? passed : std::sqrt(passed));
}

double BottomOilModel::oilAtHotSpotC() const {
    return m_ductC + 0.1 < m_topC ? m_topC : m_bottomC + m_unit.hotSpotHeight * (m_ductC - m_bottomC);
}

void BottomOilModel::spreadOil(double shed, double ambientC) {
    const double positive = std::max(shed, 0.0);
    const double halfK =
        (m_unit.topRiseK - m_unit.bottomRiseK) / 2 * (m_unit.cooling >= Cooling::Of ? positive : std::sqrt(positive));
    m_topC = m_meanC + halfK;
    // In air that is warmer than the oil, the oil is all of one temperature.
    m_bottomC = shed < 0 ? m_meanC : std::max(m_meanC - halfK, ambientC);
    m_ductC = std::max(m_ductC, m_bottomC);
}

void BottomOilModel::step(double seconds, const BottomOilLoad& load) {
    const double before = resistance();
    const double passed = transfer(m_windingC, (m_ductC + m_bottomC) / 2, m_rated.windingGradientK,
                                   m_unit.ambientC + m_unit.windingRiseK);
    const double passedW = passed * (m_rated.resistiveW + m_rated.eddyW);
    m_windingC = std::min(hottestC, std::max(m_windingC, m_bottomC) +
                                        seconds * (windingHeatW(load, before) - passedW) / m_rated.windingJPerK);
    warmDuct(passed);

    const double oilC = oilAtHotSpotC();
    const double madeW = hotSpotHeatW(load);
    m_hotSpotC = std::max({m_hotSpotC, m_windingC, oilC});
    const double lostW = transfer(m_hotSpotC, oilC, m_rated.hotGradientK, m_unit.ambientC + m_unit.hotSpotRiseK) *
                         (m_rated.hotResistiveW + m_rated.hotEddyW);
    m_hotSpotC =
        std::clamp(m_hotSpotC + seconds * (madeW - lostW) / m_rated.windingJPerK, std::min(oilC, hottestC), hottestC);

    const double rise = (m_meanC - load.ambientC) / (m_unit.coolerResistance * m_rated.meanOilRiseK);
    const double shed = std::copysign(std::pow(std::abs(rise), 1 / coolerExponent(m_unit.cooling)), rise);
    m_meanC += seconds * (passedW + otherHeatW(load, before) - shed * m_rated.totalW) / m_rated.oilJPerK;
    spreadOil(shed, load.ambientC);
}

void BottomOilModel::advance(Minutes interval, const BottomOilLoad& load) {
    Seconds longest{30};
    while (m_unit.windingTimeConstant / longest <= 9) {
        longest /= 2;
    }
    const auto steps = static_cast<long>(std::ceil(interval / longest - 1e-9));
    for (long done = 0; done < steps; ++done) {
        step(Seconds(interval).count() / static_cast<double>(steps), load);
    }
}

/// Each temperature follows from the heat that it must pass on. That depends on it only weakly, so repeating converges.
void BottomOilModel::settle(const BottomOilLoad& load) {
    const auto metalC = [this](double nowC, double oilC, double passed, double ratedGradientK, double ratedRiseK) {
        const double share =
            m_unit.cooling == Cooling::Od
                ? passed
                : std::pow(passed / fluidity((nowC + oilC) / 2, m_unit.ambientC + ratedRiseK - ratedGradientK / 2),
                           0.8);
        return std::min(hottestC, (nowC + oilC + share * ratedGradientK) / 2);
    };
    for (int round = 0; round < 100; ++round) {
        const double madeW = windingHeatW(load, resistance());
        const double shed = (madeW + otherHeatW(load, resistance())) / m_rated.totalW;
        m_meanC = load.ambientC +
                  m_unit.coolerResistance * m_rated.meanOilRiseK * std::pow(shed, coolerExponent(m_unit.cooling));
        spreadOil(shed, load.ambientC);
        const double passed = madeW / (m_rated.resistiveW + m_rated.eddyW);
        warmDuct(passed);
        m_windingC =
            metalC(m_windingC, (m_ductC + m_bottomC) / 2, passed, m_rated.windingGradientK, m_unit.windingRiseK);
        m_hotSpotC = std::max(m_windingC, metalC(m_hotSpotC, oilAtHotSpotC(),
                                                 hotSpotHeatW(load) / (m_rated.hotResistiveW + m_rated.hotEddyW),
                                                 m_rated.hotGradientK, m_unit.hotSpotRiseK));
    }
}

void BottomOilModel::shiftTo(double topOilC, double gradientK) {
    const double shiftK = topOilC - m_topC;
    for (double* temperatureC : {&m_windingC, &m_ductC, &m_topC, &m_meanC, &m_bottomC}) {
        *temperatureC += shiftK;
    }
    m_hotSpotC = topOilC + gradientK;
}

} // namespace remanence::thermal
