#pragma once

#include "core/actions/import.h"

#include <deque>

namespace remanence {

/// The samples of an import, sorted into the months in which they will be stored. Beyond a few million they are
/// held packed, so that a file of any length fits in memory.
class SeriesStage final : public intake::SampleSink {
public:
    /// `reading` must outlive the stage.
    void beginFile(const intake::Reading& reading);

    std::size_t track(const Owner& owner, Channel channel) override;
    void add(std::size_t track, Instant time, double value, qint64 line) override;

    /// Compares only, where there is no change to write to.
    ImportTally merge(const FleetFile& fleet, Change* change, OnConflict onConflict, Progress& progress) const;
    [[nodiscard]] std::vector<PreviewSeries> preview() const;

private:
    /// Samples with the line that each came from, counted on through all files.
    struct Samples {
        Series series;
        std::vector<std::uint32_t> lines;
    };

    struct Month {
        Samples open;
        std::vector<std::pair<QByteArray, QByteArray>> packed;

        [[nodiscard]] Samples sorted() const;
    };

    struct Track {
        Owner owner;
        Channel channel;
        std::map<int, Month> months;
        /// The day of the last sample and its month, which the next sample nearly always shares.
        std::chrono::sys_days day = std::chrono::sys_days::min();
        Month* month = nullptr;
    };

    class MonthMerge;

    void packAll();
    [[nodiscard]] std::pair<const intake::Reading*, qint64> placeOf(std::uint32_t line) const;

    std::deque<Track> m_tracks;
    std::map<std::pair<Owner, Channel>, std::size_t> m_trackNumbers;
    std::vector<std::pair<qint64, const intake::Reading*>> m_files;
    qint64 m_lastLine = 0;
    std::size_t m_openSamples = 0;
};

} // namespace remanence
