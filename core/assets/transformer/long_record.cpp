#include "core/assets/transformer/long_record.h"

#include "core/assessment/asset_series.h"
#include "core/assessment/misreadings.h"
#include "core/engines/thermal/excerpt.h"
#include "core/store/damage_watch.h"
#include "core/store/stored_series.h"

namespace remanence {
namespace {

/// Half a year of minutes, and about 5 MB a channel.
constexpr double samplesInPart = 260'000;
constexpr Days shortestPart{30};
/// Dozens of the oil's time constants.
constexpr Days margin{5};

/// That of the densest channel, but over the period of all.
std::optional<ChannelExtent> extentOfLoad(const FleetFile& fleet, const QString& asset) {
    std::optional<ChannelExtent> all;
    for (const ChannelExtent& extent : fleet.extents(Owner::asset(asset))) {
        if (extent.channel <= Channel::CurrentL3A) {
            all = all.value_or(extent);
            all->period = {std::min(all->period.start, extent.period.start),
                           std::max(all->period.end, extent.period.end)};
            all->samples = std::max(all->samples, extent.samples);
        }
    }
    return all;
}

Measurements measuredIn(const FleetFile& fleet, const Owner& owner, Period period, AssetRecords& noting) {
    const StoredSeries stored(fleet, owner);
    const Records exclusions = exclusionsOf(fleet, owner);
    Measurements measured;
    for (const Channel channel : allChannels()) {
        if (isForecast(channel)) {
            continue;
        }
        Series& series = measured[channel] = stored.series(channel, period, &noting.damage);
        // A tap stays where it was last logged, however long ago.
        if (channel == Channel::TapPosition && series.countUntil(period.start) == 0) {
            series = stored.series(channel, {Instant::min(), period.end}, &noting.damage);
        }
        noting.excludedSamples += applyExclusions(series, channel, exclusions);
    }
    return measured;
}

/// Those samples that are later than all it has.
void append(Measurements& all, const Measurements& more) {
    for (const Channel channel : allChannels()) {
        Series& series = all[channel];
        const Series& added = more[channel];
        for (std::size_t i = series.empty() ? 0 : added.countUntil(series.time.back()); i < added.size(); ++i) {
            series.add(added.time[i], added.value[i]);
        }
    }
}

} // namespace

bool LongRecord::isLong(const FleetFile& fleet, const QString& asset) {
    const auto load = extentOfLoad(fleet, asset);
    return load && std::cmp_greater(load->samples, thermal::mostSamplesFittedWhole);
}

LongRecord::LongRecord(const FleetFile& fleet, const Assessment& asset) : m_fleet(&fleet) {
    const AssetRecords& records = asset.records();
    m_records = {.type = records.type,
                 .asset = records.asset,
                 .settings = records.settings,
                 .asOf = records.asOf,
                 .rows = records.rows,
                 .renewed = records.renewed};
    const ChannelExtent load = extentOfLoad(fleet, records.id()).value();
    const Days length =
        std::max<Days>(shortestPart, load.period.length() * samplesInPart / static_cast<double>(load.samples));
    const Instant start = std::max({load.period.start, records.renewed.value_or(Instant::min()),
                                    asset.given().time(key::from).value_or(Instant::min())});
    // From the end, so that the last days are never cut short.
    for (Instant end = std::min(load.period.end, records.asOf); end >= start;
         end = m_parts.back().start - Duration{1}) {
        m_parts.push_back({std::max(start, after(end, -length)), end});
    }
    std::ranges::reverse(m_parts);
}

AssetRecords LongRecord::read(Period period) const {
    AssetRecords records = m_records;
    const Period wider{after(period.start, -margin), std::min(after(period.end, margin), records.asOf)};
    const FleetFile::Snapshot snapshot(*m_fleet);
    records.measured = measuredIn(*m_fleet, Owner::asset(records.id()), wider, records);
    if (records.asset.has(key::site)) {
        records.siteWeather = std::make_shared<Measurements>(
            measuredIn(*m_fleet, Owner::site(records.asset.text(key::site)), wider, records));
    }
    DamageWatch::note(*m_fleet, records.damage);
    if (records.renewed) {
        for (Series& series : records.measured.channels) {
            series = within(series, {*records.renewed, records.asOf});
        }
    }
    screenSeries(records);
    return records;
}

AssetRecords LongRecord::excerpt(const std::vector<Period>& spans) const {
    AssetRecords records = m_records;
    Measurements weather;
    for (const Period& part : m_parts) {
        std::vector<Period> own;
        std::ranges::copy_if(spans, std::back_inserter(own),
                             [&part](const Period& span) { return part.contains(span.end); });
        if (own.empty()) {
            continue;
        }
        const AssetRecords around = read({own.front().start, own.back().end});
        append(records.measured, thermal::excerptOf(around.measured, own));
        append(weather, thermal::excerptOf(*around.siteWeather, own));
        records.excludedSamples += around.excludedSamples;
        std::ranges::copy(around.setAside, std::back_inserter(records.setAside));
    }
    records.siteWeather = std::make_shared<Measurements>(std::move(weather));
    return records;
}

} // namespace remanence
