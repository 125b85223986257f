#include "core/assessment/asset_records.h"

#include "core/assessment/load_estimate.h"
#include "core/base/refusal.h"
#include "core/intake/tables/directory.h"

#include <ranges>
#include <span>

namespace remanence {
namespace {

std::size_t loadChannels(Measurements& measured, const FleetFile& fleet, const Owner& owner, Instant asOf,
                         QStringList& damage) {
    const Records exclusions = exclusionsOf(fleet, owner);
    std::size_t excluded = 0;
    for (const Channel channel : allChannels()) {
        measured[channel] = fleet.series(owner, channel, asOf, &damage);
        excluded += applyExclusions(measured[channel], channel, exclusions);
    }
    return excluded;
}

bool isMetered(const Measurements& measured) {
    return std::ranges::any_of(allChannels(), [&measured](Channel channel) {
        return (channel <= Channel::CurrentL3A || channel == Channel::HotSpotC) && !measured[channel].empty();
    });
}

void renew(AssetRecords& records, Instant time) {
    records.renewed = time;
    records.asset.set("commissioned", time);
    records.asset.set("prior_life_h", {});
    records.asset.set("calibrated_on", {});
    for (Records& readings : std::views::values(records.readings)) {
        std::erase_if(readings, [time](const Record& reading) { return reading.time("time") < time; });
    }
    std::erase_if(records.doneWork, [time](const Record& work) { return work.time("done_on") < time; });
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

std::map<QString, std::vector<const Record*>> AssetRecords::readingsByWinding(const Kind& kind) const {
    const Instant baseline = lastEvent("new_baseline").value_or(Instant::min());
    std::map<QString, QString> spellings;
    std::map<QString, std::vector<const Record*>> byWinding;
    for (const Record& reading : readingsOf(kind)) {
        if (reading.time("time") >= baseline) {
            const QString name = reading.text("winding").toUpper();
            byWinding[spellings.try_emplace(normalised(name), name).first->second].push_back(&reading);
        }
    }
    return byWinding;
}

Record designOf(const FleetFile& fleet, const Record& asset) {
    return asset.has("design") ? fleet.find(designKind(), asset).value_or(Record()) : Record();
}

AssetRecords loadAssetRecords(const FleetFile& fleet, const Record& asset, Instant asOf, SharedRecords* kept) {
    const FleetFile::Snapshot snapshot(fleet);
    AssetRecords records = loadAssetTests(fleet, asset, asOf);
    if (asset.text("type") != "transformer") {
        return records;
    }
    SharedRecords fresh;
    auto& [weather, estimator] = kept != nullptr ? *kept : fresh;
    records.excludedSamples = loadChannels(records.measured, fleet, Owner::asset(records.id()), asOf, records.damage);
    if (asset.has("branch") && !isMetered(records.measured)) {
        estimator = estimator ? estimator : std::make_shared<LoadEstimator>(fleet, asOf);
        records.loadIsEstimated = !(records.measured[Channel::PowerMva] = estimator->powerMva(asset)).empty();
    }
    for (Series& series : records.renewed ? std::span<Series>(records.measured.channels) : std::span<Series>()) {
        series = within(series, {*records.renewed, asOf});
    }
    if (asset.has("site")) {
        if (weather.site != asset.text("site")) {
            const auto measured = std::make_shared<Measurements>();
            weather = {asset.text("site"), measured};
            weather.excludedSamples = loadChannels(*measured, fleet, Owner::site(weather.site), asOf, weather.damage);
        }
        records.siteWeather = weather.measured;
        records.excludedSamples += weather.excludedSamples;
        records.damage += weather.damage;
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
    records.doneWork = fleet.records(recommendationKind(), {{"asset", records.id()}, {"status", "done"}});
    std::erase_if(records.doneWork,
                  [asOf](const Record& work) { return work.time("done_on").value_or(Instant::max()) > asOf; });
    std::ranges::stable_sort(records.doneWork, {}, [](const Record& work) { return work.time("done_on"); });
    const auto replaced = std::find_if(records.doneWork.rbegin(), records.doneWork.rend(),
                                       [](const Record& work) { return isReplacement(work.text("action")); });
    if (replaced != records.doneWork.rend() && replaced->time("done_on") > asset.time("commissioned") &&
        inService(asset, asOf)) {
        renew(records, *replaced->time("done_on"));
    }
    return records;
}

Instant knownFrom(Instant time, const Zone& zone) {
    using namespace std::chrono;
    // Midnight in UTC too, since the fleet's zone may have been set after the import.
    if (time == zone.startOfDay(time)) {
        return zone.startOfDay(time + 36h) - 1s;
    }
    return time == floor<days>(time) ? time + 24h - 1s : time;
}

AssetRecords knownAt(const AssetRecords& records, Instant time) {
    const auto until = [time](const Measurements& all) {
        Measurements earlier;
        std::ranges::transform(all.channels, earlier.channels.begin(),
                               [time](const Series& series) { return within(series, {Instant::min(), time}); });
        return earlier;
    };
    const auto known = [&](const Records& all, const QString& key) {
        Records earlier;
        std::ranges::copy_if(all, std::back_inserter(earlier), [&](const Record& record) {
            return knownFrom(record.time(key).value_or(time), records.zone()) <= time;
        });
        return earlier;
    };
    AssetRecords earlier{.asset = records.asset,
                         .settings = records.settings,
                         .asOf = time,
                         .measured = until(records.measured),
                         .siteWeather = std::make_shared<Measurements>(until(*records.siteWeather)),
                         .doneWork = known(records.doneWork, "done_on"),
                         .design = records.design,
                         .loadIsEstimated = records.loadIsEstimated,
                         .renewed = records.renewed};
    for (const auto& [kind, readings] : records.readings) {
        earlier.readings[kind] = known(readings, "time");
    }
    return earlier;
}

bool isReplacement(const QString& action) {
    return QStringList{"replace", "replace unit", "replacement"}.contains(normalised(action));
}

Records assetsInService(const FleetFile& fleet, Instant asOf) {
    Records assets = fleet.records(assetKind());
    std::erase_if(assets, [asOf](const Record& asset) { return !inService(asset, asOf); });
    return assets;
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
