#include "core/assets/register/series_survey.h"

#include "core/assessment/asset_series.h"
#include "core/assessment/content_key.h"
#include "core/assets/register/duty_rules.h"
#include "core/engines/series/scans.h"
#include "core/store/stored_series.h"

namespace remanence {
namespace {

using quality::Flag;

/// Each sample is judged together with those before it.
constexpr std::size_t leadingSamples = quality::samplesBehindSpike + 1;

std::vector<Instant> impossibleTimes(Series series, Channel channel, const Record& nameplate) {
    Measurements alone;
    alone[channel == Channel::ReactiveMvar ? Channel::PowerMva : channel] = std::move(series);
    Inputs inputs(nameplate, {Field::of(FieldType::Time, key::from, {})});
    return thermal::deriveDuty(alone, {}, dutyRules(inputs, alone)).shortfalls.impossibleLoads;
}

/// Power or current that no unit of this rating could carry. Other impossible values never pass the import.
void addImpossible(std::vector<Flag>& flags, const Series& series, Channel channel, const Record& nameplate,
                   Hours longestInterval) {
    if (nameplate.empty() || series.empty() || channel == Channel::LoadPu || channel > Channel::CurrentL3A) {
        return;
    }
    const auto [least, most] = std::ranges::minmax(series.value);
    if (impossibleTimes({{Instant()}, {std::max(-least, most)}}, channel, nameplate).empty()) {
        return;
    }
    const std::vector<Instant> times = impossibleTimes(series, channel, nameplate);
    SeriesCursor values(series);
    for (std::size_t i = 0; i < times.size(); ++i) {
        const auto previous = std::ranges::lower_bound(series.time, times[i]);
        if (i > 0 && *std::prev(previous) == times[i - 1] && times[i] - times[i - 1] <= longestInterval) {
            flags.back().period.end = times[i];
        } else {
            flags.push_back(
                {quality::Suspicion::Impossible, {times[i], times[i]}, values.at(times[i]).value_or(noValue)});
        }
    }
}

/// The later part of a channel, or all of it.
struct Examined {
    /// With the excluded samples.
    Series stored;
    Series counted;
    std::vector<Flag> flags;
    QStringList damage;

    /// Whether all that ends after an instant was seen from its start.
    [[nodiscard]] bool reachesBackFrom(Instant until) const {
        return counted.countUntil(until) >= leadingSamples && std::ranges::none_of(flags, [&](const Flag& flag) {
                   return flag.period.start == counted.time.front() && flag.period.end > until;
               });
    }

    /// Adds what ends after `from` and no later than `until`.
    void addTo(ChannelSurvey& survey, Instant from, Instant until, Hours longestInterval) const {
        const std::size_t firstStored = stored.countUntil(from);
        const std::size_t endStored = stored.countUntil(until);
        if (firstStored >= endStored) {
            return;
        }
        survey.period = {survey.period ? survey.period->start : stored.time[firstStored], stored.time[endStored - 1]};
        const std::size_t first = counted.countUntil(from);
        const auto time = std::span(counted.time).first(counted.countUntil(until));
        survey.samples += time.size() - first;
        survey.excluded += (endStored - firstStored) - (time.size() - first);
        for (std::size_t i = std::max<std::size_t>(first, 1); i < time.size();) {
            const std::size_t end = endOfEvenSteps(time, i);
            survey.covered += time[i] - time[i - 1] <= longestInterval ? time[end - 1] - time[i - 1] : Duration{};
            i = end;
        }
        for (const Flag& flag : flags) {
            if (flag.period.end > from && flag.period.end <= until) {
                survey.flags.push_back(flag);
                ++survey.flagCount;
            }
        }
        std::ranges::sort(survey.flags, {},
                          [](const Flag& flag) { return std::pair(flag.period.start, flag.suspicion); });
        survey.flags.resize(std::min(survey.flags.size(), mostFlagsOfChannel));
    }
};

} // namespace

SeriesSurvey surveySeries(const FleetFile& fleet, const Owner& owner, const Record& nameplate, Hours longestInterval,
                          Instant asOf) {
    const QByteArray stored = owner.link == Link::Asset ? fleet.keptPastOf(owner.name) : QByteArray();
    return surveySeries(fleet, owner, nameplate, longestInterval, asOf,
                        KeptPast::decode(stored).value_or(KeptPast()).surveys);
}

SeriesSurvey surveySeries(const FleetFile& fleet, const Owner& owner, const Record& nameplate, Hours longestInterval,
                          Instant asOf, const std::vector<KeptSurvey>& kept) {
    const FleetFile::Snapshot snapshot(fleet);
    const StoredSeries stored(fleet, owner);
    const Records exclusions = exclusionsOf(fleet, owner);
    ContentKey content({{nameplate, {{key::longestIntervalH, longestInterval.count()}}}, exclusions});
    content.add(stored);
    const auto examine = [&](Channel channel, Instant from) {
        Examined part;
        part.counted = part.stored = stored.series(channel, {from, asOf}, &part.damage);
        applyExclusions(part.counted, channel, exclusions);
        part.flags = quality::findFlags(part.counted, channel, longestInterval);
        addImpossible(part.flags, part.counted, channel, nameplate, longestInterval);
        return part;
    };

    SeriesSurvey found;
    for (const Channel channel : allChannels()) {
        const KeptSurvey none{static_cast<std::size_t>(channel), Instant::min()};
        const auto own = std::ranges::find(kept, none.channel, &KeptSurvey::channel);
        const bool holds =
            own != kept.end() && own->nextSample <= asOf && own->contentKey == content.until(own->nextSample);
        KeptSurvey past = holds ? *own : none;
        Examined part = examine(channel, holds ? past.until - Stretch{1} : Instant::min());
        if (holds && !part.reachesBackFrom(past.until)) {
            past = none;
            part = examine(channel, Instant::min());
        }
        found.damage += part.damage;
        if (part.stored.empty()) {
            continue;
        }
        part.addTo(found.channels[channel] = past.survey, past.until, asOf, longestInterval);

        // So far back that no month which it depends on is still growing.
        const Instant until = std::max(past.until, endOfStretch(part.stored.time.back()) - Stretch{3});
        const std::size_t next = part.counted.countUntil(until);
        if (part.damage.isEmpty() && next >= leadingSamples && next < part.counted.size()) {
            part.addTo(past.survey, past.until, until, longestInterval);
            const Instant nextSample = part.counted.time[next];
            found.toKeep.push_back({past.channel, until, nextSample, content.until(nextSample), past.survey});
        }
    }
    return found;
}

} // namespace remanence
