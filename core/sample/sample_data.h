#pragma once

#include "core/sample/sample_fleet.h"

namespace remanence::sample {

/// What there is to find in a unit's data.
enum class Story {
    Healthy,
    SummerOverload,
    WornOut,
    NearlyWorn,
    OldAndCool,
    OldAndWet,
    StuckFan,
    NoData,
    Monitored,
    WinterPeak,
    RaggedRecord,
    PublishedGrowth,
    RisingEthylene,
    CreepingHydrogen,
    StaleRecord,
    Unmetered
};

struct Unit {
    Record nameplate;
    Story story;
    std::size_t site;
    /// The load of an ordinary day's peak.
    double peakPu;
};

/// A unit's tests of one kind, without its id.
Records readingsOf(const Kind& kind, const Unit& unit, Instant end, std::uint64_t seed);

Records gasSamples(const Unit& unit, Instant end, std::uint64_t seed);
Records sweeps(const Unit& unit, Instant end, std::uint64_t seed);

/// So many are its first branches.
inline constexpr std::size_t unitsInNetwork = 28;
/// A MATPOWER case.
QByteArray networkFile(const std::vector<Unit>& units, std::size_t sites);

Records incidentsOf(const std::vector<Unit>& units, Instant end, std::uint64_t seed);
/// The start of the incident that has a recording.
Instant recordedFaultTime(Instant end);
/// A combined COMTRADE file.
QByteArray recordingFile(Instant start);

/// Breakers, current transformers and bushings at the transformers' sites, with all their records, by kind.
std::map<const Kind*, Records> switchgearOf(const std::vector<Unit>& transformers, const QStringList& sites,
                                            Instant end, std::uint64_t seed);

/// The rest of the substation, and everyone's routine records. They are added to those of `switchgearOf`.
void addRoutineRecords(std::map<const Kind*, Records>& made, const std::vector<Unit>& transformers, Instant end);

inline Instant dayBefore(Instant end, double years) {
    return std::chrono::floor<std::chrono::days>(after(end, -Years(years)));
}

/// The made-up measurements of a fleet, as the files that a utility would have. The same seed gives the same files.
class Generator {
public:
    Generator(const SampleOptions& options, Instant end);

    [[nodiscard]] const std::vector<Unit>& units() const { return m_units; }

    [[nodiscard]] const QStringList& sites() const { return m_sites; }

    /// Of any kind but the series, with the readings up to an instant.
    [[nodiscard]] QByteArray recordsFile(const Kind& kind, Instant until) const;
    [[nodiscard]] QByteArray weatherFile(std::size_t site) const;
    /// Empty for a unit without data.
    [[nodiscard]] QByteArray loadFile(std::size_t unit) const;

private:
    [[nodiscard]] std::vector<double> loadOf(std::size_t unit) const;

    std::uint64_t m_seed;
    std::vector<Instant> m_times;
    QStringList m_sites;
    std::vector<std::vector<double>> m_ambientC;
    std::vector<Unit> m_units;
    std::map<const Kind*, Records> m_records;
};

} // namespace remanence::sample
