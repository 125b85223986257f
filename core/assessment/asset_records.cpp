#include "core/assessment/asset_records.h"

#include "core/base/refusal.h"
#include "core/intake/tables/directory.h"
#include "core/records/fault_modes.h"
#include "core/store/damage_watch.h"
#include "core/store/sound_records.h"

#include <ranges>
#include <span>

namespace remanence {

const Part baseline{{choice::newBaseline, choice::rewind}, {"active-part", "insulation", "bushing", "paper"}};

Instant effectiveFrom(const Record& doneWork) {
    const Instant done = doneWork.time(key::doneOn).value_or(Instant());
    const auto found = Reason::decode(doneWork.text(key::reason)).arguments.time(key::date);
    if (found && *found >= done && *found - done < Days{1}) {
        return *found + Duration{1};
    }
    return done;
}

bool restores(const Record& doneWork, const Part& part) {
    const Action* action = Action::find(doneWork.text(key::action));
    return action != nullptr && std::ranges::find(action->restores, &part) != action->restores.end();
}

std::vector<Instant> AssetRecords::restorationsOf(const Part& part) const {
    std::vector<Instant> times;
    for (const Kind* kind : {&eventKind(), &breakerLogKind()}) {
        for (const Record& entry : rowsOf(*kind)) {
            if (std::ranges::none_of(part.events, [&entry](Key event) { return entry.text(key::event) == event; })) {
                continue;
            }
            const bool namesComponent = entry.has(key::component) || entry.text(key::event) == choice::repair;
            const QString component = namesComponent && !part.components.isEmpty() ? componentOf(entry) : QString();
            if (component.isEmpty() || part.components.contains(component)) {
                times.push_back(*entry.time(key::time));
            }
        }
    }
    for (const Record& work : doneWork) {
        if (restores(work, part)) {
            times.push_back(effectiveFrom(work));
        }
    }
    std::ranges::sort(times);
    return times;
}

std::optional<Instant> AssetRecords::lastRestored(const Part& part) const {
    const std::vector<Instant> times = restorationsOf(part);
    return times.empty() ? std::nullopt : std::optional(times.back());
}

Instant AssetRecords::lastDone(const Action& action) const {
    Instant last = Instant::min();
    for (const Record& work : doneWork) {
        if (work.text(key::action) == action.key) {
            last = work.time(key::doneOn).value_or(last);
        }
    }
    return last;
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
    records.cache.requireWholeRecord();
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
    AssetRecords earlier{.type = records.type,
                         .asset = records.asset,
                         .settings = records.settings,
                         .asOf = time,
                         .measured = until(records.measured),
                         .siteWeather = std::make_shared<Measurements>(until(*records.siteWeather)),
                         .doneWork = known(records.doneWork, "done_on"),
                         .design = records.design,
                         .loadIsEstimated = records.loadIsEstimated,
                         .renewed = records.renewed,
                         .limits = records.limits};
    for (const auto& [kind, readings] : records.rows) {
        earlier.rows[kind] = known(readings, "time");
    }
    for (const AssetRecords& part : records.parts) {
        if (inService(part.asset, time)) {
            earlier.parts.push_back(knownAt(part, time));
        }
    }
    return earlier;
}

Records assetsInService(const FleetFile& fleet, Instant asOf) {
    Records assets = fleet.records(assetKind());
    std::erase_if(assets, [asOf](const Record& asset) { return !inService(asset, asOf); });
    return assets;
}

Record requireAsset(const FleetFile& fleet, const QString& name) {
    DamageWatch watch(fleet, DamagedRows::LeaveOut);
    const Records assets = fleet.records(assetKind());
    const Record* asset = findRecord(assets, "id", intake::Directory(assets, {}).known(Owner::asset(name)).name);
    if (asset == nullptr) {
        throw Refusal(Text::tr("No asset was named."));
    }
    if (isStandIn(*asset)) {
        throw Damage(watch.take().join('\n') + '\n' + mendingAdvice());
    }
    return *asset;
}

} // namespace remanence
