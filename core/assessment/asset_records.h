#pragma once

#include "core/store/fleet_file.h"

namespace remanence {

/// All that had been measured or done on one asset by an instant, and nothing later.
struct AssetRecords {
    Record asset;
    Settings settings;
    Instant asOf;
    Measurements measured;
    std::shared_ptr<const Measurements> siteWeather = std::make_shared<Measurements>();
    std::size_t excludedSamples = 0;
    /// Sentences on the blocks of series that were left out as damaged.
    QStringList damage;
    /// Its recommendations that were done, in order of time.
    Records doneWork;

    /// By the name of their kind, in order of time.
    std::map<QString, Records> readings;

    /// The values that it shares with others of its design.
    Record design;
    /// Its power comes from the network's flow, and not from a meter.
    bool loadIsEstimated = false;
    /// When its replacement was marked done. It is a new unit from then, and nothing earlier is here.
    std::optional<Instant> renewed;

    [[nodiscard]] const Records& readingsOf(const Kind& kind) const { return readings.at(kind.name); }

    [[nodiscard]] std::optional<Instant> lastEvent(const QString& event) const;

    /// Since the latest new baseline, in order of time. Names that differ only in case or punctuation are one winding.
    [[nodiscard]] std::map<QString, std::vector<const Record*>> readingsByWinding(const Kind& kind) const;

    [[nodiscard]] QString id() const { return asset.text("id"); }

    [[nodiscard]] const Zone& zone() const { return settings.zone(); }
};

class LoadEstimator;

/// Kept from one asset to the next of the same as-of time.
struct SharedRecords {
    struct Weather {
        QString site;
        std::shared_ptr<const Measurements> measured;
        std::size_t excludedSamples = 0;
        QStringList damage;
    } weather;

    std::shared_ptr<const LoadEstimator> estimator;
};

AssetRecords loadAssetRecords(const FleetFile& fleet, const Record& asset, Instant asOf, SharedRecords* kept = nullptr);
/// The same without the series, which take most of the time.
AssetRecords loadAssetTests(const FleetFile& fleet, const Record& asset, Instant asOf);

/// A reading that has only a date may have been taken at any time of that day, and is known for sure at its end.
Instant knownFrom(Instant time, const Zone& zone);
/// What was known for sure at an earlier instant.
AssetRecords knownAt(const AssetRecords& records, Instant time);
/// Empty where the asset names none, or one that is not in the fleet.
Record designOf(const FleetFile& fleet, const Record& asset);

/// Takes the excluded stretches out of one channel, and returns how many samples that was.
std::size_t applyExclusions(Series& series, Channel channel, const Records& exclusions);
Records exclusionsOf(const FleetFile& fleet, const Owner& owner);

/// By id, alias or name. Refuses one that is not in the fleet.
Record requireAsset(const FleetFile& fleet, const QString& name);
/// Of the whole asset, and not of a part.
bool isReplacement(const QString& action);
Records assetsInService(const FleetFile& fleet, Instant asOf);

} // namespace remanence
