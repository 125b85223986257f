#include "core/actions/series_stage.h"

#include "core/records/display.h"
#include "core/store/series_codec.h"

#include <numeric>
#include <span>

namespace remanence {
namespace {

constexpr std::size_t mostOpenSamples = 5'000'000;
constexpr std::size_t mostPreviewedTracks = 24;
constexpr std::size_t previewPointsOfMonth = 1000;

/// Keeps the least and the greatest of each stretch, so that no spike is lost.
void appendThinned(Series& thinned, const Series& series) {
    const std::size_t stride = series.size() / previewPointsOfMonth + 1;
    for (std::size_t start = 0; start < series.size(); start += stride) {
        const auto stretch = std::span(series.value).subspan(start, std::min(stride, series.size() - start));
        const auto [least, greatest] = std::ranges::minmax_element(stretch);
        for (const auto extreme : {std::min(least, greatest), std::max(least, greatest)}) {
            const Instant time = series.time[start + static_cast<std::size_t>(extreme - stretch.begin())];
            if (thinned.empty() || thinned.time.back() < time) {
                thinned.add(time, *extreme);
            }
        }
    }
}

} // namespace

/// Lays one month of read samples into the stored ones.
class SeriesStage::MonthMerge {
public:
    MonthMerge(const SeriesStage& stage, const Track& track, OnConflict onConflict, ImportTally& tally)
        : m_stage(&stage), m_track(&track), m_replace(onConflict == OnConflict::Replace), m_tally(&tally) {}

    Series merged(const Series& stored, const Samples& read) {
        Series result;
        result.time.reserve(stored.size() + read.series.size());
        result.value.reserve(stored.size() + read.series.size());
        std::size_t next = 0;
        const auto copyStoredUntil = [&](Instant time) {
            for (; next < stored.size() && stored.time[next] <= time; ++next) {
                result.add(stored.time[next], stored.value[next]);
            }
        };
        for (std::size_t i = 0; i < read.series.size(); ++i) {
            const Instant time = read.series.time[i];
            copyStoredUntil(time);
            if (result.empty() || result.time.back() != time) {
                result.add(time, read.series.value[i]);
                ++m_tally->added;
            } else if (result.value.back() == read.series.value[i]) {
                ++m_tally->same;
            } else if (isForecast(m_track->channel)) {
                ++m_tally->updated;
                result.value.back() = read.series.value[i];
            } else {
                m_tally->addConflict([&] { return describe(read, i, result.value.back()); });
                result.value.back() = m_replace ? read.series.value[i] : result.value.back();
            }
        }
        copyStoredUntil(Instant::max());
        return result;
    }

private:
    [[nodiscard]] QString describe(const Samples& read, std::size_t i, double other) const {
        const auto [reading, line] = m_stage->placeOf(read.lines[i]);
        const QString time = isoText(read.series.time[i]);
        const QString value = exactNumber(read.series.value[i]);
        QString cause = fill(Text::tr("for %1 at %2 the file has %3 and the fleet %4"), m_track->owner.name, time,
                             value, exactNumber(other));
        if (i > 0 && read.series.time[i - 1] == read.series.time[i] &&
            read.series.value[i - 1] != read.series.value[i]) {
            const auto [otherReading, otherLine] = m_stage->placeOf(read.lines[i - 1]);
            const QString otherPlace = otherReading == reading
                                           ? QString::number(otherLine)
                                           : fill(Text::tr("%1 of %2"), otherLine, otherReading->name);
            const QString asWritten =
                reading->hasLocalTimes
                    ? Zone(reading->zone).wallClock(read.series.time[i]).toString("yyyy-MM-dd HH:mm:ss")
                    : time;
            cause = fill(Text::tr("the time %1 is repeated for %2, with %3 here and %4 on line %5"), asWritten,
                         m_track->owner.name, value, exactNumber(read.series.value[i - 1]), otherPlace);
            cause += reading->hasLocalTimes
                         ? Text::tr("; if the clocks went back then, name the file's time zone with --timezone")
                         : QString();
        }
        return intake::Problem{line, channelField(m_track->channel).key, cause}.sentence(reading->name);
    }

    const SeriesStage* m_stage;
    const Track* m_track;
    bool m_replace;
    ImportTally* m_tally;
};

void SeriesStage::beginFile(const intake::Reading& reading) {
    m_files.emplace_back(m_lastLine, &reading);
}

std::pair<const intake::Reading*, qint64> SeriesStage::placeOf(std::uint32_t line) const {
    const auto file =
        std::find_if(m_files.rbegin(), m_files.rend(), [line](const auto& each) { return each.first < line; });
    return {file->second, line - file->first};
}

std::size_t SeriesStage::track(const Owner& owner, Channel channel) {
    const auto [entry, isNew] = m_trackNumbers.try_emplace({owner, channel}, m_tracks.size());
    if (isNew) {
        m_tracks.push_back({owner, channel});
    }
    return entry->second;
}

void SeriesStage::add(std::size_t track, Instant time, double value, qint64 line) {
    Track& target = m_tracks[track];
    if (const auto day = std::chrono::floor<std::chrono::days>(time); day != target.day) {
        target.day = day;
        target.month = &target.months[monthOf(time)];
    }
    line += m_files.back().first;
    m_lastLine = std::max(m_lastLine, line);
    target.month->open.series.add(time, value);
    target.month->open.lines.push_back(static_cast<std::uint32_t>(line));
    if (++m_openSamples >= mostOpenSamples) {
        packAll();
    }
}

void SeriesStage::packAll() {
    for (Track& each : m_tracks) {
        for (auto& [number, month] : each.months) {
            const Samples open = std::exchange(month.open, {});
            if (!open.series.empty()) {
                const Series lines{std::vector<Instant>(open.lines.size()), {open.lines.begin(), open.lines.end()}};
                month.packed.emplace_back(packSeries(open.series), packSeries(lines));
            }
        }
    }
    m_openSamples = 0;
}

SeriesStage::Samples SeriesStage::Month::sorted() const {
    Samples all;
    const auto append = [&all](const Series& series, const auto& lines) {
        all.series.time.insert(all.series.time.end(), series.time.begin(), series.time.end());
        all.series.value.insert(all.series.value.end(), series.value.begin(), series.value.end());
        std::ranges::transform(lines, std::back_inserter(all.lines),
                               [](auto line) { return static_cast<std::uint32_t>(line); });
    };
    for (const auto& [samples, lines] : packed) {
        append(unpackSeries(samples).value_or(Series()), unpackSeries(lines).value_or(Series()).value);
    }
    append(open.series, open.lines);
    if (std::ranges::is_sorted(all.series.time)) {
        return all;
    }
    std::vector<std::uint32_t> order(all.lines.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&all](std::uint32_t i) { return all.series.time[i]; });
    Samples ordered;
    for (const std::uint32_t i : order) {
        ordered.series.add(all.series.time[i], all.series.value[i]);
        ordered.lines.push_back(all.lines[i]);
    }
    return ordered;
}

ImportTally SeriesStage::merge(const FleetFile& fleet, Change* change, OnConflict onConflict,
                               Progress& progress) const {
    ImportTally tally;
    for (std::size_t i = 0; i < m_tracks.size(); ++i) {
        const Track& each = m_tracks[i];
        for (const auto& [number, month] : each.months) {
            progress.report(i, m_tracks.size());
            // Importing a damaged month again is the way to mend it.
            QStringList damage;
            const Series stored = fleet.seriesOfMonth(each.owner, each.channel, number, &damage);
            const Series merged = MonthMerge(*this, each, onConflict, tally).merged(stored, month.sorted());
            const bool doomed = tally.conflicting > 0 && onConflict == OnConflict::Refuse;
            if (change != nullptr && !doomed && merged != stored) {
                change->putSeriesOfMonth(each.owner, each.channel, merged,
                                         damage.isEmpty() ? std::optional(stored) : std::nullopt);
            }
        }
    }
    return tally;
}

std::vector<PreviewSeries> SeriesStage::preview() const {
    std::vector<PreviewSeries> previews;
    for (std::size_t i = 0; i < std::min(m_tracks.size(), mostPreviewedTracks); ++i) {
        previews.push_back({m_tracks[i].owner, m_tracks[i].channel, {}});
        for (const auto& [number, month] : m_tracks[i].months) {
            appendThinned(previews.back().series, month.sorted().series);
        }
    }
    return previews;
}

} // namespace remanence
