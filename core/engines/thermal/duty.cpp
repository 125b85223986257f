#include "core/engines/thermal/duty.h"

#include "core/engines/numerics/vector_maths.h"
#include "core/engines/series/scans.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace remanence::thermal {
namespace {

constexpr Hours longestAmbientHole{24};
/// A voltage further than this from rated was measured on another winding, or during an outage.
constexpr double voltageTolerancePu = 0.3;

/// Takes the load at each time from the most direct measurement that exists then.
class LoadReader {
public:
    LoadReader(const Measurements& measured, const DutyRules& rules, DutyShortfalls& shortfalls)
        : m_rating(rules.rating), m_longestInterval(rules.longestInterval), m_shortfalls(&shortfalls) {
        m_cursors.reserve(channelCount);
        for (const Series& series : measured.channels) {
            m_cursors.emplace_back(series);
        }
        if (!m_rating.currentA && m_rating.powerMva && m_rating.voltageKv) {
            m_rating.currentA = 1000 * *m_rating.powerMva / (std::numbers::sqrt3 * *m_rating.voltageKv);
        }
    }

    std::optional<double> loadPu(Instant time) {
        if (const auto given = cursor(Channel::LoadPu).at(time)) {
            return std::abs(*given);
        }
        const auto currentA = highestCurrentA(time);
        if (currentA && m_rating.currentA) {
            return *currentA / *m_rating.currentA;
        }
        const auto powerMva = apparentPowerMva(time);
        if (powerMva && m_rating.powerMva) {
            const double voltage = voltagePu(time);
            return *powerMva / *m_rating.powerMva * (m_rating.constantImpedance ? voltage : 1 / voltage);
        }
        if (powerMva) {
            ++m_shortfalls->samplesWithoutRatedPower;
        } else if (currentA) {
            ++m_shortfalls->samplesWithoutRatedCurrent;
        }
        return std::nullopt;
    }

    bool energised(Instant time) { return cursor(Channel::Energised).at(time).value_or(1) != 0; }

private:
    SeriesCursor& cursor(Channel channel) { return m_cursors[static_cast<std::size_t>(channel)]; }

    std::optional<double> highestCurrentA(Instant time) {
        std::optional<double> highest;
        for (const Channel phase : {Channel::CurrentA, Channel::CurrentL1A, Channel::CurrentL2A, Channel::CurrentL3A}) {
            if (const auto current = cursor(phase).at(time)) {
                highest = std::max(highest.value_or(0), std::abs(*current));
            }
        }
        return highest;
    }

    std::optional<double> apparentPowerMva(Instant time) {
        if (const auto apparent = cursor(Channel::PowerMva).at(time)) {
            return std::abs(*apparent);
        }
        const auto activeMw = cursor(Channel::PowerMw).at(time);
        if (!activeMw) {
            return std::nullopt;
        }
        const auto reactiveMvar = cursor(Channel::ReactiveMvar).interpolated(time, m_longestInterval);
        if (!reactiveMvar) {
            ++m_shortfalls->samplesWithoutReactivePower;
        }
        return std::hypot(*activeMw, reactiveMvar.value_or(0));
    }

    double voltagePu(Instant time) {
        const auto measuredKv = cursor(Channel::VoltageKv).at(time);
        if (!measuredKv) {
            return 1;
        }
        if (!m_rating.voltageKv || std::abs(*measuredKv / *m_rating.voltageKv - 1) > voltageTolerancePu) {
            ++m_shortfalls->implausibleVoltages;
            return 1;
        }
        return *measuredKv / *m_rating.voltageKv;
    }

    Rating m_rating;
    Hours m_longestInterval;
    DutyShortfalls* m_shortfalls;
    std::vector<SeriesCursor> m_cursors;
};

/// Fills in the ambient, and returns where it had to be assumed. That is empty if it is nowhere.
std::vector<std::uint8_t> addAmbient(Duty& duty, const Series& ownC, const Series& siteC, const DutyRules& rules) {
    if (duty.time.empty()) {
        return {};
    }
    // As far as the weather was logged at the load's own times, it needs no interpolating.
    const Series& preferredC = ownC.empty() ? siteC : ownC;
    const auto first = std::ranges::lower_bound(preferredC.time, duty.time.front());
    const auto shared = std::mismatch(first, preferredC.time.end(), duty.time.begin(), duty.time.end()).first - first;
    const auto values = preferredC.value.begin() + (first - preferredC.time.begin());
    duty.ambientC.reserve(duty.time.size());
    duty.ambientC.assign(values, values + shared);
    if (duty.ambientC.size() == duty.time.size()) {
        return {};
    }

    // The weather may go back years further than the rest of the load.
    const Period rest{after(duty.time[duty.ambientC.size()], -longestAmbientHole),
                      after(duty.time.back(), longestAmbientHole)};
    const Series ownRestC = within(ownC, rest);
    const Series siteRestC = within(siteC, rest);
    SeriesCursor own(ownRestC);
    SeriesCursor site(siteRestC);
    std::vector<std::uint8_t> isAssumed;
    for (std::size_t i = duty.ambientC.size(); i < duty.time.size(); ++i) {
        auto ambientC = own.interpolated(duty.time[i], longestAmbientHole);
        if (!ambientC) {
            ambientC = site.interpolated(duty.time[i], longestAmbientHole);
        }
        duty.ambientC.push_back(ambientC.value_or(rules.assumedAmbientC));
        if (!ambientC) {
            isAssumed.resize(duty.time.size());
            isAssumed[i] = 1;
        }
    }
    return isAssumed;
}

/// Of the time that the samples cover, or all of it where they cover none.
double shareOfMarked(const std::vector<Instant>& time, const std::vector<std::uint8_t>& isMarked,
                     Hours longestInterval) {
    Duration covered{};
    Duration marked{};
    for (std::size_t i = 1; i < isMarked.size(); ++i) {
        if (const Duration interval = time[i] - time[i - 1]; interval <= longestInterval) {
            covered += interval;
            marked += isMarked[i] != 0 ? interval : Duration{};
        }
    }
    return covered > Duration{} ? Hours(marked) / covered : static_cast<double>(!isMarked.empty());
}

/// The first series that has a value at each time, else the fallback. Empty where all series are.
std::vector<double> sampled(const Duty& duty, const Series& first, const Series& second, Hours longestHole,
                            double fallback) {
    std::vector<double> values(first.empty() && second.empty() ? 0 : duty.time.size());
    SeriesCursor preferred(first);
    SeriesCursor other(second);
    for (std::size_t i = 0; i < values.size(); ++i) {
        const auto value = preferred.interpolated(duty.time[i], longestHole);
        values[i] = value ? *value : other.interpolated(duty.time[i], longestHole).value_or(fallback);
    }
    return values;
}

constexpr std::array loadChannels{Channel::LoadPu,     Channel::PowerMva,   Channel::PowerMw,    Channel::CurrentA,
                                  Channel::CurrentL1A, Channel::CurrentL2A, Channel::CurrentL3A, Channel::Energised};

void readLoads(DerivedDuty& derived, const Measurements& measured, const DutyRules& rules) {
    Duty& duty = derived.duty;
    LoadReader reader(measured, rules, derived.shortfalls);
    std::vector<const Series*> all;
    std::ranges::transform(loadChannels, std::back_inserter(all),
                           [&measured](Channel channel) { return &measured[channel]; });
    const std::vector<Instant> times = unitedTimes(all);
    duty.time.reserve(times.size());
    duty.loadPu.reserve(times.size());
    for (const Instant time : std::ranges::subrange(std::ranges::lower_bound(times, rules.from), times.end())) {
        const bool energised = reader.energised(time);
        const auto loadPu = energised ? reader.loadPu(time) : 0.0;
        if (loadPu > impossibleLoadPu) {
            derived.shortfalls.impossibleLoads.push_back(time);
        } else if (loadPu) {
            duty.time.push_back(time);
            duty.loadPu.push_back(*loadPu);
            duty.energised.push_back(energised ? 1 : 0);
        }
    }
}

/// The usual record is one sound channel that needs only scaling, which is several times faster than `readLoads`.
bool takeLoneChannel(Duty& duty, const Measurements& measured, const DutyRules& rules) {
    const bool inPerUnit = !measured[Channel::LoadPu].empty();
    const Series& lone = measured[inPerUnit ? Channel::LoadPu : Channel::PowerMva];
    const auto rated = inPerUnit ? 1 : rules.rating.powerMva;
    if (lone.empty() || !rated || !measured[Channel::VoltageKv].empty() ||
        std::ranges::count_if(loadChannels, [&measured](Channel channel) { return !measured[channel].empty(); }) > 1) {
        return false;
    }
    const auto first = std::ranges::lower_bound(lone.time, rules.from) - lone.time.begin();
    const auto values = std::span(lone.value).subspan(static_cast<std::size_t>(first));
    std::vector<double> loadPu;
    loadPu.reserve(values.size());
    // In pieces that stay in the cache between the passes.
    constexpr std::size_t piece = 2048;
    for (std::size_t done = 0; done < values.size(); done += piece) {
        const auto some = values.subspan(done, std::min(piece, values.size() - done));
        loadPu.insert(loadPu.end(), some.begin(), some.end());
        const auto added = std::span(loadPu).subspan(done);
        std::ranges::for_each(added, [](double& value) { value = std::abs(value); });
        numerics::divide(added, *rated);
        if (anyBeyond(added, impossibleLoadPu)) {
            return false;
        }
    }
    duty.time.assign(lone.time.begin() + first, lone.time.end());
    duty.energised.assign(loadPu.size(), 1);
    duty.loadPu = std::move(loadPu);
    return true;
}

/// Over its value at the principal tap, and 1 where it is not known.
double tapFactor(const ByTap& values, double position, double principal) {
    return values.size() < 2 ? 1 : valueAtTap(values, position) / valueAtTap(values, principal);
}

/// A tap stays where it was last logged. Power alone is a share of the rating on any tap, but a current is not.
void addTaps(Duty& duty, const Measurements& measured, const Taps& taps) {
    const Series& positions = measured[Channel::TapPosition];
    if (positions.empty() || (taps.loadLoss.empty() && taps.ratedCurrent.empty())) {
        return;
    }
    const std::array ofCurrent{Channel::CurrentA, Channel::CurrentL1A, Channel::CurrentL2A, Channel::CurrentL3A,
                               Channel::VoltageKv};
    const bool isCurrent =
        measured[Channel::LoadPu].empty() &&
        std::ranges::any_of(ofCurrent, [&measured](Channel channel) { return !measured[channel].empty(); });
    if (duty.oilLoadPu.empty()) {
        duty.oilLoadPu = duty.loadPu;
    }
    for (std::size_t i = 0, logged = 0; i < duty.time.size(); ++i) {
        while (logged < positions.size() && positions.time[logged] <= duty.time[i]) {
            ++logged;
        }
        const double position = logged == 0 ? taps.principal : positions.value[logged - 1];
        const double rated = isCurrent ? tapFactor(taps.ratedCurrent, position, taps.principal) : 1;
        duty.tapLossFactor.push_back(tapFactor(taps.loadLoss, position, taps.principal));
        duty.loadPu[i] /= rated;
        duty.oilLoadPu[i] *= std::sqrt(duty.tapLossFactor.back()) / rated;
    }
}

void addOtherWindings(DerivedDuty& derived, const Measurements& measured, const DutyRules& rules) {
    Duty& duty = derived.duty;
    const auto& windings = rules.rating.otherWindings;
    for (const Channel channel : {Channel::Load2Pu, Channel::Load3Pu, Channel::Power2Mva, Channel::Power3Mva}) {
        const auto reads = [channel](const OtherWinding& winding) {
            return winding.loadPu == channel || winding.powerMva == channel;
        };
        derived.shortfalls.hasUnratedWinding |= !measured[channel].empty() && std::ranges::none_of(windings, reads);
    }
    double firstShare = 1;
    std::vector<double> lossesPu(windings.empty() ? 0 : duty.time.size());
    for (const OtherWinding& winding : windings) {
        Series fromPowerPu = measured[winding.powerMva];
        std::ranges::for_each(fromPowerPu.value, [&winding](double& value) { value /= winding.ratedMva; });
        auto& loadPu = duty.otherLoadsPu.emplace_back(
            sampled(duty, measured[winding.loadPu], fromPowerPu, rules.longestInterval, noValue));
        loadPu.resize(duty.time.size(), noValue);
        for (std::size_t i = 0; i < loadPu.size(); ++i) {
            const bool known = std::abs(loadPu[i]) <= impossibleLoadPu;
            derived.shortfalls.samplesWithoutWindingLoad += known ? 0 : 1;
            loadPu[i] = known && duty.energised[i] ? std::abs(loadPu[i]) : duty.loadPu[i];
            lossesPu[i] += winding.lossShare * loadPu[i] * loadPu[i];
        }
        firstShare -= winding.lossShare;
    }
    for (std::size_t i = 0; i < lossesPu.size(); ++i) {
        duty.oilLoadPu.push_back(std::sqrt(lossesPu[i] + std::max(0.0, firstShare) * duty.loadPu[i] * duty.loadPu[i]));
    }
}

} // namespace

double valueAtTap(const ByTap& values, double position) {
    const auto next =
        std::ranges::lower_bound(values.begin() + 1, values.end() - 1, position, {}, &ByTap::value_type::first);
    const auto& [from, first] = *std::prev(next);
    return std::lerp(first, next->second, std::clamp((position - from) / (next->first - from), 0.0, 1.0));
}

DerivedDuty deriveDuty(const Measurements& measured, const Measurements& siteWeather, const DutyRules& rules) {
    DerivedDuty derived;
    Duty& duty = derived.duty;
    if (!takeLoneChannel(duty, measured, rules)) {
        readLoads(derived, measured, rules);
    }
    DutyShortfalls& lacking = derived.shortfalls;
    lacking.ambientIsAssumed = addAmbient(duty, measured[Channel::AmbientC], siteWeather[Channel::AmbientC], rules);
    lacking.assumedAmbientShare = shareOfMarked(duty.time, lacking.ambientIsAssumed, rules.longestInterval);
    duty.windMS = sampled(duty, measured[Channel::WindMS], siteWeather[Channel::WindMS], rules.longestInterval, 0);
    duty.coolingFraction = sampled(duty, measured[Channel::CoolingFraction], {}, rules.longestInterval, 1);
    duty.fansRunning = sampled(duty, measured[Channel::FansRunning], {}, Hours{0}, noValue);
    addOtherWindings(derived, measured, rules);
    addTaps(duty, measured, rules.rating.taps);
    return derived;
}

} // namespace remanence::thermal
