#pragma once

#include "core/base/progress.h"
#include "core/base/refusal.h"
#include "core/base/zone.h"

#include <QStringList>
#include <cmath>
#include <functional>
#include <vector>

// Recordings in the format of IEEE C37.111, of 1991, 1999 and 2013.
namespace remanence::intake {

inline constexpr qint64 largestRecordingBytes = 400 << 20;

struct AnalogueChannel {
    QString name;
    QString phase;
    QString unit;
    double scale = 1;
    double offset = 0;
    /// Of the stored numbers, as declared.
    double least = -HUGE_VAL;
    double most = HUGE_VAL;
    /// Primary over secondary, where the values are secondary.
    double ratio = 1;
    /// The instrument transformer's, where it has a ratio.
    std::optional<double> ratedPrimary;
};

struct RecordingConfiguration {
    enum class Encoding { Ascii, Binary, Binary32, Float32 };

    struct Rate {
        double perSecond;
        std::size_t lastSample;
    };

    QString station;
    QString device;
    bool isOf1991 = false;
    std::vector<AnalogueChannel> analogue;
    QStringList status;
    double lineHz = 0;
    /// Empty where the samples' own stamps give the time.
    std::vector<Rate> rates;
    std::size_t declaredSamples = 0;
    std::optional<LocalTime> start;
    std::optional<double> triggerS;
    std::optional<Duration> utcOffset;
    Encoding encoding = Encoding::Ascii;
    double stampS = 1e-6;

    /// As text, the least that a sample can take.
    [[nodiscard]] std::size_t sampleBytes() const;
};

/// Refuses by line what cannot be read, and counts that no recording has.
RecordingConfiguration readConfiguration(const QString& name, const QByteArray& bytes);

/// The samples stay as they are in the file, and are decoded on each pass, so that a recording takes no more memory
/// than its file.
class Recording {
public:
    struct Sample {
        /// Since the first.
        double timeS = 0;
        /// NaN where a value is missing.
        std::vector<double> primary;
        std::vector<std::uint8_t> status;
    };

    /// Without `configuration`, `data` is a combined file. Refuses a recording without one sound sample.
    Recording(const QString& name, const QByteArray& configuration, QByteArray data);

    [[nodiscard]] const RecordingConfiguration& configuration() const { return m_configuration; }

    [[nodiscard]] std::size_t samples() const { return m_samples; }

    [[nodiscard]] double lengthS() const { return m_lengthS; }

    /// What is missing from it, or was left out.
    [[nodiscard]] const std::vector<Note>& notes() const { return m_notes; }

    void forEachSample(const std::function<void(const Sample&)>& visit, Progress& progress) const;

private:
    void survey(const QString& name);

    QByteArray m_file;
    QByteArrayView m_data;
    RecordingConfiguration m_configuration;
    std::size_t m_samples = 0;
    double m_lengthS = 0;
    std::vector<Note> m_notes;
};

} // namespace remanence::intake
