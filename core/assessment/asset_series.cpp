#include "core/assessment/asset_series.h"

#include "core/engines/series/flags.h"
#include "core/store/stored_series.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QFileInfo>
#include <ranges>

namespace remanence {
namespace {

std::size_t checksumOf(const Records& records, std::size_t sum) {
    for (const Record& record : records) {
        for (const auto& [key, value] : record) {
            sum = qHashMulti(sum, key, record.text(key), record.number(key).value_or(0),
                             record.time(key).value_or(Instant()).time_since_epoch().count());
        }
        sum = qHashMulti(sum, record.size());
    }
    return qHashMulti(sum, records.size());
}

/// The series of an asset or a site, from an instant on.
struct OwnerSeries {
    Owner owner;
    StoredSeries stored;
    Records exclusions;
    Instant from = Instant::max();
    std::shared_ptr<Measurements> measured;
    std::size_t excludedSamples = 0;
    QStringList damage;

    OwnerSeries(const FleetFile& fleet, const Owner& whose)
        : owner(whose), stored(fleet, whose), exclusions(exclusionsOf(fleet, whose)) {}

    void unpack(Period period) {
        from = period.start;
        measured = std::make_shared<Measurements>();
        excludedSamples = 0;
        damage.clear();
        // In reverse, since the top-oil is needed whole beside a hot-spot.
        for (const Channel channel : std::views::reverse(allChannels())) {
            if (isForecast(channel)) {
                continue;
            }
            const bool isWhole =
                isJudgedWhole(channel) || (channel == Channel::TopOilC && !(*measured)[Channel::HotSpotC].empty());
            Series& series = (*measured)[channel];
            std::size_t excluded = 0;
            const auto readFrom = [&](Instant start) {
                series = stored.series(channel, {start, period.end}, &damage);
                excluded = applyExclusions(series, channel, exclusions);
            };
            readFrom(isWhole ? Instant::min() : from);
            if (!isWhole && from != Instant::min() &&
                series.countUntil(from + Stretch{1}) < quality::samplesBehindSpike) {
                readFrom(Instant::min());
            }
            excludedSamples += excluded;
        }
        damage.removeDuplicates();
    }
};

/// The site that was read last, which the next asset most often shares.
std::optional<OwnerSeries> noWeather() {
    return std::nullopt;
}

Checksums checksumsOf(const AssetRecords& records, const OwnerSeries& own, const OwnerSeries* site) {
    Checksums sums;
    sums.ofTerms = checksumOfTerms({{records.asset, records.settings.given(), {{key::date, valueOf(records.renewed)}}},
                                    records.readingsOf(rulingKind()),
                                    own.exclusions,
                                    site != nullptr ? site->exclusions : Records()});
    own.stored.addChecksums(sums.ofSamplesByMonth);
    if (site != nullptr) {
        site->stored.addChecksums(sums.ofSamplesByMonth);
    }
    return sums;
}

} // namespace

std::size_t checksumOfTerms(const std::vector<Records>& terms) {
    // Any other build may compute otherwise.
    static const QFileInfo program(QCoreApplication::applicationFilePath());
    static const std::size_t ofProgram = qHashMulti(0, program.size(), program.lastModified().toMSecsSinceEpoch());
    std::size_t sum = ofProgram;
    for (const Records& records : terms) {
        sum = checksumOf(records, sum);
    }
    return sum;
}

bool isJudgedWhole(Channel channel) {
    return channel == Channel::HotSpotC || channel == Channel::MonitorLifeH;
}

Records exclusionsOf(const FleetFile& fleet, const Owner& owner) {
    return fleet.records(exclusionKind(), {{owner.link == Link::Site ? "site" : "asset", owner.name}});
}

std::size_t applyExclusions(Series& series, Channel channel, const Records& exclusions) {
    const std::size_t before = series.size();
    if (before == 0) {
        return 0;
    }
    std::vector<Period> periods;
    for (const Record& exclusion : exclusions) {
        const auto start = exclusion.time(key::start);
        const auto end = exclusion.time(key::end);
        if (start && end &&
            (!exclusion.has(key::channel) || exclusion.text(key::channel) == channelField(channel).key)) {
            periods.push_back({*start, *end});
        }
    }
    removePeriods(series, std::move(periods));
    return before - series.size();
}

void addSeries(AssetRecords& records, const FleetFile& fleet, Memo& sharedByAssets) {
    OwnerSeries own(fleet, Owner::asset(records.id()));
    OwnerSeries* site = nullptr;
    if (records.asset.has(key::site)) {
        std::optional<OwnerSeries>& last = sharedByAssets.once(noWeather);
        const Owner owner = Owner::site(records.asset.text(key::site));
        site = last && last->owner == owner ? &*last : &last.emplace(fleet, owner);
    }
    if (records.past || records.nextPast) {
        records.checksums = checksumsOf(records, own, site);
    }
    if (records.past && (records.past->checksum != records.checksums.until(records.past->until) ||
                         records.asOf - records.past->readFrom < Years{1})) {
        records.past.reset();
    }
    const Period period{records.past ? records.past->readFrom - Stretch{1} : Instant::min(), records.asOf};
    own.unpack(period);
    records.measured = std::move(*own.measured);
    records.excludedSamples = own.excludedSamples;
    records.damage += own.damage;
    if (site != nullptr) {
        if (site->from > period.start) {
            site->unpack(period);
        }
        records.siteWeather = site->measured;
        records.excludedSamples += site->excludedSamples;
        records.damage += site->damage;
    }
}

} // namespace remanence
