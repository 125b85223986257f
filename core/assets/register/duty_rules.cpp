#include "core/assets/register/duty_rules.h"

#include "core/records/pairs.h"

namespace remanence {

thermal::Taps tapsOf(Inputs& inputs) {
    thermal::Taps taps{numberPairs(inputs.text(key::tapLoadLossKw)).value_or(NumberPairs()),
                       numberPairs(inputs.text(key::tapCurrentA)).value_or(NumberPairs())};
    if (const thermal::ByTap& any = taps.loadLoss.empty() ? taps.ratedCurrent : taps.loadLoss; !any.empty()) {
        taps.principal = inputs.number(key::principalTap,
                                       any.size() == 3 ? any[1].first : (any.front().first + any.back().first) / 2);
    }
    return taps;
}

std::vector<key::Winding> otherWindings(const Inputs& inputs) {
    std::vector<key::Winding> rated;
    std::ranges::copy_if(key::furtherWindings, std::back_inserter(rated),
                         [&inputs](const key::Winding& winding) { return inputs.isGiven(winding.ratedMva); });
    return rated;
}

thermal::DutyRules dutyRules(Inputs& inputs, const Measurements& measured) {
    thermal::Rating rating{.powerMva = inputs.optionalNumber(key::ratedMva),
                           .constantImpedance = inputs.flag(key::constantImpedance)};
    const std::array needVoltage{Channel::VoltageKv, Channel::CurrentA, Channel::CurrentL1A, Channel::CurrentL2A,
                                 Channel::CurrentL3A};
    if (std::ranges::any_of(needVoltage, [&measured](Channel channel) { return !measured[channel].empty(); })) {
        rating.voltageKv = inputs.optionalNumber(key::voltageKv);
        rating.currentA = inputs.optionalNumber(key::ratedCurrentA);
    }
    if (!measured[Channel::TapPosition].empty()) {
        rating.taps = tapsOf(inputs);
    }
    double allMva = rating.powerMva.value_or(0);
    for (const key::Winding& winding : otherWindings(inputs)) {
        allMva += inputs.number(winding.ratedMva);
    }
    for (const key::Winding& winding : otherWindings(inputs)) {
        const double ratedMva = inputs.number(winding.ratedMva);
        const bool second = winding.number == 2;
        rating.otherWindings.push_back({second ? Channel::Load2Pu : Channel::Load3Pu,
                                        second ? Channel::Power2Mva : Channel::Power3Mva, ratedMva,
                                        inputs.number(winding.lossShare, ratedMva / allMva, Standing::Illustrative)});
    }
    return {rating, inputs.number(key::ambientC), Hours(inputs.number(key::longestIntervalH)),
            inputs.time(key::from).value_or(Instant::min())};
}

} // namespace remanence
