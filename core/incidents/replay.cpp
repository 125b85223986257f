#include "core/incidents/replay.h"

#include "core/assessment/signs.h"
#include "core/assets/register/assessing.h"
#include "core/engines/numerics/parallel.h"
#include "core/store/provenance.h"

#include <ranges>
#include <set>

namespace remanence {
namespace {

using namespace std::chrono_literals;

/// A warning that comes back within this is the same warning.
constexpr Days longestLull{183};
/// A monitor has thousands of readings. Bisection finds the one that matters.
constexpr std::size_t mostReadingDates = 40;

class Replayer {
public:
    Replayer(const FleetFile& fleet, const Record& asset, Instant last, Record overrides)
        : m_fleet(&fleet), m_records(knownAt(loadAssetRecords(fleet, asset, last), last)),
          m_fits(adoptedFits(fleet, asset.text(key::id))), m_overrides(std::move(overrides)) {
        for (const Kind* kind : readingKinds()) {
            for (const Record& reading : m_records.rowsOf(*kind)) {
                m_readings[knownFrom(reading.time(key::time).value_or(last), m_records.zone())] = {kind, &reading};
            }
        }
    }

    [[nodiscard]] bool hasFits() const { return !m_fits.empty(); }

    [[nodiscard]] Verdict verdictAt(Instant time) const {
        AssetRecords known = knownAt(m_records, time);
        Record settings = known.settings.given();
        for (const AdoptedFit& fit : m_fits) {
            if (fit.time <= time) {
                continue;
            }
            for (const auto& [key, value] : fit.overwritten) {
                if (fit.isOfFleet) {
                    settings.set(key, value);
                } else {
                    known.asset.set(key, isKnown(value) ? value : known.design[key]);
                }
            }
        }
        known.settings = Settings(settings);
        return Assessment(std::move(known), m_overrides).verdict();
    }

    [[nodiscard]] Replay::Step stepAt(Instant time) const {
        const Verdict verdict = verdictAt(time);
        return {verdict.band, verdict.mainReason, warningsOf(verdict, time),
                verdict.faultMode() != nullptr ? verdict.faultMode()->key : QString(), verdict.restriction};
    }

    [[nodiscard]] std::optional<Instant> firstMeasured() const {
        Instant first = m_readings.empty() ? Instant::max() : m_readings.begin()->first;
        for (const Series& series : m_records.measured.channels) {
            if (!series.empty()) {
                first = std::min(first, series.time.front());
            }
        }
        return first == Instant::max() ? std::nullopt : std::optional(first);
    }

    /// The latest readings' dates, one a day at most; each month of the last two years, and each quarter before them.
    [[nodiscard]] std::vector<Instant> dates() const {
        const Instant last = m_records.asOf;
        const Instant first =
            std::min(last, std::max(firstMeasured().value_or(last),
                                    m_records.asset.time(key::commissioned).value_or(Instant::min())));
        std::set dates{first, last};
        for (Instant time = last; time > first; time = after(time, -Days(last - time < Years{2} ? 30 : 91))) {
            dates.insert(time);
        }
        Instant later = Instant::max();
        for (const Instant time :
             m_readings | std::views::keys | std::views::reverse | std::views::take(mostReadingDates)) {
            if (time + 23h < later) {
                dates.insert(later = std::max(first, time));
            }
        }
        return {dates.begin(), dates.end()};
    }

    /// Of the reading that came at this instant, or else of the series that reached it.
    [[nodiscard]] std::optional<Instant> whenEvidenceWasStored(Instant time) const {
        const auto later = m_readings.upper_bound(time);
        const auto* reading = later == m_readings.begin() ? nullptr : &*std::prev(later);
        std::optional<Instant> lastSample;
        for (const Series& series : m_records.measured.channels) {
            if (const std::size_t count = series.countUntil(time); count > 0) {
                lastSample = std::max(lastSample, std::optional(series.time[count - 1]));
            }
        }
        if (reading != nullptr && reading->first >= lastSample) {
            return whenStored(*m_fleet, *reading->second.first, *reading->second.second);
        }
        return lastSample ? whenSeriesReached(*m_fleet, m_records.id(), *lastSample) : std::nullopt;
    }

private:
    const FleetFile* m_fleet;
    AssetRecords m_records;
    std::vector<AdoptedFit> m_fits;
    Record m_overrides;
    std::map<Instant, std::pair<const Kind*, const Record*>> m_readings;
};

/// The step at which a sign that stands at the end began.
auto onsetOf(const std::map<Instant, Replay::Step>& steps, const QString& sign) {
    auto onset = std::prev(steps.end());
    for (auto step = onset; step != steps.begin() && (step == onset || onset->first - step->first < longestLull);) {
        --step;
        if (step->second.warnings.contains(sign)) {
            onset = step;
        }
    }
    return onset;
}

/// To the second, between a step without the sign and the next one with it.
std::pair<Instant, Replay::Step> sharpened(const Replayer& replayer, const QString& sign, Instant quiet,
                                           std::pair<Instant, Replay::Step> warned, Progress& progress) {
    // Most often a reading raised it, and the second before is quiet.
    for (Instant tried = warned.first - 1s; tried > quiet;
         tried = std::chrono::floor<std::chrono::seconds>(quiet + (warned.first - quiet) / 2)) {
        progress.report(0.9);
        if (Replay::Step step = replayer.stepAt(tried); step.warnings.contains(sign)) {
            warned = {tried, std::move(step)};
        } else {
            quiet = tried;
        }
    }
    return warned;
}

} // namespace

Replay replayBefore(const FleetFile& fleet, const Record& asset, Instant event, const Record& overrides,
                    Progress& progress) {
    const Replayer replayer(fleet, asset, event - 1s, overrides);
    const std::vector<Instant> dates = replayer.dates();
    std::vector<Replay::Step> steps(dates.size());
    numerics::inParallel(dates.size(), numerics::usualThreads(), [&](std::size_t i, unsigned /*thread*/) {
        progress.report(0.9 * Progress::shareOf(i, dates.size()));
        steps[i] = replayer.stepAt(dates[i]);
    });
    Replay replay{.isBlind = !replayer.firstMeasured(),
                  .leftOutFits = replayer.hasFits(),
                  .inputs = replayer.verdictAt(dates.back()).inputs};
    for (std::size_t i = 0; i < dates.size(); ++i) {
        replay.steps[dates[i]] = steps[i];
    }
    for (const QString& sign : std::views::keys(steps.back().warnings)) {
        const auto onset = onsetOf(replay.steps, sign);
        const Instant quiet = onset == replay.steps.begin() ? onset->first : std::prev(onset)->first;
        const auto [since, step] = sharpened(replayer, sign, quiet, *onset, progress);
        replay.steps[since] = step;
        replay.warnings.push_back({sign, since, step.warnings.at(sign), replayer.whenEvidenceWasStored(since)});
    }
    std::ranges::stable_sort(replay.warnings, {}, &Replay::Warning::since);
    return replay;
}

} // namespace remanence
