#include "core/assessment/asset_records.h"

#include "core/intake/directory.h"
#include "core/records/refusal.h"

namespace remanence {
namespace {

std::size_t loadChannels(Measurements& measured, const FleetFile& fleet, const Owner& owner, Instant asOf) {
    const Records exclusions = exclusionsOf(fleet, owner);
    std::size_t excluded = 0;
    for (const Channel channel : allChannels()) {
        measured[channel] = fleet.series(owner, channel, asOf);
        excluded += applyExclusions(measured[channel], channel, exclusions);
    }
    return excluded;
}

} // namespace

Records exclusionsOf(const FleetFile& fleet, const Owner& owner) {
    return fleet.records(exclusionKind(), {{owner.link == Link::Site ? "site" : "asset", owner.name}});
}

std::size_t applyExclusions(Series& series, Channel channel, const Records& exclusions) {
    const std::size_t before = series.size();
    for (const Record& exclusion : exclusions) {
        const auto start = exclusion.time("start");
        const auto end = exclusion.time("end");
        if (start && end && (!exclusion.has("channel") || exclusion.text("channel") == channelField(channel).key)) {
            series = without(series, {*start, *end});
        }
    }
    return before - series.size();
}

std::optional<Instant> AssetRecords::lastEvent(const QString& event) const {
    std::optional<Instant> last;
    for (const Record& each : readingsOf(eventKind())) {
        last = each.text("event") == event ? each.time("time") : last;
    }
    return last;
}

Record designOf(const FleetFile& fleet, const Record& asset) {
    return asset.has("design") ? fleet.find(designKind(), asset).value_or(Record()) : Record();
}

AssetRecords loadAssetRecords(const FleetFile& fleet, const Record& asset, Instant asOf, SiteWeather* kept) {
    const FleetFile::Snapshot snapshot(fleet);
    AssetRecords records = loadAssetTests(fleet, asset, asOf);
    const bool usesSeries = asset.text("type") == "transformer";
    if (usesSeries) {
        records.excludedSamples = loadChannels(records.measured, fleet, Owner::asset(records.id()), asOf);
    }
    if (usesSeries && asset.has("site")) {
        SiteWeather fresh;
        SiteWeather& weather = kept != nullptr ? *kept : fresh;
        if (weather.site != asset.text("site")) {
            const auto measured = std::make_shared<Measurements>();
            weather = {asset.text("site"), measured,
                       loadChannels(*measured, fleet, Owner::site(asset.text("site")), asOf)};
        }
        records.siteWeather = weather.measured;
        records.excludedSamples += weather.excludedSamples;
    }
    return records;
}

AssetRecords loadAssetTests(const FleetFile& fleet, const Record& asset, Instant asOf) {
    const FleetFile::Snapshot snapshot(fleet);
    AssetRecords records{asset, fleet.settings(), asOf};
    records.design = designOf(fleet, asset);
    for (const Kind* kind : readingKinds()) {
        Records& readings = records.readings[kind->name] = fleet.records(*kind, {{"asset", records.id()}});
        std::erase_if(readings,
                      [asOf](const Record& reading) { return reading.time("time").value_or(Instant::max()) > asOf; });
        std::ranges::stable_sort(readings, {}, [](const Record& reading) { return reading.time("time"); });
    }
    for (const Record& work : fleet.records(recommendationKind(), {{"asset", records.id()}, {"status", "done"}})) {
        if (const auto done = work.time("done_on"); done && *done <= asOf) {
            Instant& latest = records.doneOn.try_emplace(work.text("action"), *done).first->second;
            latest = std::max(latest, *done);
        }
    }
    return records;
}

Record requireAsset(const FleetFile& fleet, const QString& name) {
    const Records assets = fleet.records(assetKind());
    const Record* asset = findRecord(assets, "id", intake::Directory(assets, {}).known(Owner::asset(name)).name);
    if (asset == nullptr) {
        throw Refusal(Text::tr("No asset was named."));
    }
    return *asset;
}

} // namespace remanence
