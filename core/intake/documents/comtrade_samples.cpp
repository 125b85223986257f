#include "core/engines/series/series.h"
#include "core/intake/documents/comtrade.h"
#include "core/intake/sources/rows.h"

#include <QRegularExpression>
#include <QtEndian>
#include <cfloat>
#include <charconv>

namespace remanence::intake {
namespace {

using Encoding = RecordingConfiguration::Encoding;

bool isFiller(char byte) {
    return byte == '\0' || byte == '\x1A' || byte == ' ' || (byte >= '\t' && byte <= '\r');
}

/// NaN for a blank; empty for what is no number.
std::optional<double> numberIn(std::string_view field) {
    field = trimmed(field);
    field.remove_prefix(field.starts_with('+') ? 1 : 0);
    double value = noValue;
    const auto [end, error] = std::from_chars(field.data(), field.data() + field.size(), value);
    return field.empty() || (error == std::errc() && end == field.data() + field.size()) ? std::optional(value)
                                                                                         : std::nullopt;
}

/// One pass over the data.
class SampleReader {
public:
    enum class Stop { None, End, BadLine, BadTime };

    SampleReader(const RecordingConfiguration& configuration, QByteArrayView data)
        : m_of(&configuration), m_rest(data.data(), static_cast<std::size_t>(data.size())) {
        sample.primary.resize(configuration.analogue.size());
        sample.status.resize(static_cast<std::size_t>(configuration.status.size()));
    }

    Recording::Sample sample;
    std::size_t count = 0;
    qint64 line = 0;

    Stop next() {
        const Stop stop = m_of->encoding == Encoding::Ascii ? readLine() : readBinary();
        if (stop != Stop::None || !advanceTime()) {
            return stop != Stop::None ? stop : Stop::BadTime;
        }
        ++count;
        return Stop::None;
    }

private:
    void take(std::size_t channel, double stored) {
        const AnalogueChannel& of = m_of->analogue[channel];
        const double value = (of.scale * stored + of.offset) * of.ratio;
        sample.primary[channel] = std::abs(value) < FLT_MAX / 2 ? value : noValue;
    }

    [[nodiscard]] bool marksMissing(double stored, const AnalogueChannel& channel) const {
        const bool isInRange = stored < channel.most && std::isfinite(channel.most);
        return stored == (m_of->isOf1991 ? 999'999 : 99'999) && !isInRange;
    }

    Stop readLine() {
        std::string_view text;
        while (text.empty() && !m_rest.empty()) {
            text = m_rest.substr(0, m_rest.find('\n'));
            // Without its line end, the last number of a cut-off file may have lost digits.
            if (text.size() == m_rest.size() && count + 1 < m_of->declaredSamples) {
                return Stop::End;
            }
            m_rest.remove_prefix(std::min(m_rest.size(), text.size() + 1));
            ++line;
            while (!text.empty() && isFiller(text.back())) {
                text.remove_suffix(1);
            }
        }
        const std::size_t analogue = sample.primary.size();
        for (std::size_t field = 0, at = 0; field < 2 + analogue + sample.status.size(); ++field) {
            const std::size_t end = std::min(text.find(',', at), text.size());
            const auto number = at <= text.size() ? numberIn(text.substr(at, end - at)) : std::nullopt;
            if (!number) {
                return std::ranges::all_of(m_rest, isFiller) ? Stop::End : Stop::BadLine;
            }
            if (field == 1) {
                m_stamp = *number;
            } else if (field >= 2 + analogue) {
                sample.status[field - 2 - analogue] = *number > 0 ? 1 : 0;
            } else if (field > 1) {
                take(field - 2, marksMissing(*number, m_of->analogue[field - 2]) ? noValue : *number);
            }
            at = end + 1;
        }
        return Stop::None;
    }

    template <typename Number>
    Number takeBinary() {
        const auto number = qFromLittleEndian<Number>(m_rest.data());
        m_rest.remove_prefix(sizeof(Number));
        return number;
    }

    double takeStored(const AnalogueChannel& channel) {
        if (m_of->encoding == Encoding::Float32) {
            const float stored = takeBinary<float>();
            return std::abs(stored) < FLT_MAX ? static_cast<double>(stored) : noValue;
        }
        if (m_of->encoding == Encoding::Binary32) {
            const auto stored = takeBinary<qint32>();
            return stored == INT32_MIN ? noValue : stored;
        }
        const auto stored = takeBinary<qint16>();
        // In 1991 the mark was FFFF, which is also the ordinary value −1 wherever the range allows that.
        return stored == INT16_MIN || (m_of->isOf1991 && stored == -1 && channel.least > -1) ? noValue : stored;
    }

    Stop readBinary() {
        if (m_rest.size() < m_of->sampleBytes()) {
            return Stop::End;
        }
        takeBinary<quint32>();
        const auto stamp = takeBinary<quint32>();
        constexpr double wrap = 4'294'967'296.0;
        m_stampBase += m_stampBase + stamp < m_stamp - wrap / 2 ? wrap : 0;
        m_stamp = stamp == UINT32_MAX ? noValue : m_stampBase + stamp;
        for (std::size_t channel = 0; channel < sample.primary.size(); ++channel) {
            take(channel, takeStored(m_of->analogue[channel]));
        }
        unsigned word = 0;
        for (std::size_t bit = 0; bit < sample.status.size(); ++bit) {
            word = bit % 16 == 0 ? takeBinary<quint16>() : word >> 1;
            sample.status[bit] = static_cast<std::uint8_t>(word & 1);
        }
        return Stop::None;
    }

    bool advanceTime() {
        const double stampedStepS = (m_stamp - std::exchange(m_stampBefore, m_stamp)) * m_of->stampS;
        if (m_of->rates.empty()) {
            m_firstStamp = count == 0 ? m_stamp : m_firstStamp;
            sample.timeS = (m_stamp - m_firstStamp) * m_of->stampS;
            return std::isfinite(sample.timeS) && (count == 0 || stampedStepS >= 0);
        }
        const double stepBeforeS = 1 / m_of->rates[m_rate].perSecond;
        const std::size_t rateBefore = m_rate;
        while (count >= m_of->rates[m_rate].lastSample && m_rate + 1 < m_of->rates.size()) {
            ++m_rate;
        }
        const double perSecond = m_of->rates[m_rate].perSecond;
        if (m_rate != rateBefore && count > 0) {
            // Recorders differ on which rate the step between two has, so the stamps decide where there are any.
            const bool keepsStep = std::abs(stampedStepS - stepBeforeS) < std::abs(stampedStepS - 1 / perSecond);
            m_rateStartS = sample.timeS + (keepsStep ? stepBeforeS : 1 / perSecond);
            m_rateStart = count;
        }
        sample.timeS = m_rateStartS + static_cast<double>(count - m_rateStart) / perSecond;
        return true;
    }

    const RecordingConfiguration* m_of;
    std::string_view m_rest;
    double m_stamp = 0;
    double m_stampBefore = 0;
    double m_stampBase = 0;
    double m_firstStamp = 0;
    std::size_t m_rate = 0;
    std::size_t m_rateStart = 0;
    double m_rateStartS = 0;
};

/// A combined file's configuration, and its data, which is always its last section.
std::pair<QByteArray, QByteArrayView> sectionsOf(const QString& name, const QByteArray& file) {
    static const QRegularExpression heading(R"(--- *file type: *(CFG|INF|HDR|DAT)[^\r\n]*\r?\n)",
                                            QRegularExpression::CaseInsensitiveOption);
    const QString head = QString::fromLatin1(file.left(16 << 20));
    QByteArray configuration;
    qsizetype begun = -1;
    for (const auto& match : heading.globalMatch(head)) {
        if (begun >= 0) {
            configuration = file.mid(begun, match.capturedStart() - begun);
        }
        const QString type = match.captured(1).toUpper();
        begun = type == "CFG" ? match.capturedEnd() : -1;
        if (type == "DAT" && !configuration.isEmpty()) {
            return {configuration, QByteArrayView(file).sliced(match.capturedEnd())};
        }
    }
    throw Refusal(fill(Text::tr("%1 is not a COMTRADE file with a configuration and data."), name));
}

} // namespace

Recording::Recording(const QString& name, const QByteArray& configuration, QByteArray data)
    : m_file(std::move(data)), m_data(m_file) {
    QByteArray described = configuration;
    if (configuration.isEmpty()) {
        std::tie(described, m_data) = sectionsOf(name, m_file);
    }
    m_configuration = readConfiguration(name, described);
    survey(name);
}

void Recording::survey(const QString& name) {
    using Stop = SampleReader::Stop;
    const std::size_t declared = m_configuration.declaredSamples;
    SampleReader reader(m_configuration, m_data);
    Stop stop = Stop::None;
    std::size_t missing = 0;
    while ((reader.count < declared || declared == 0) && (stop = reader.next()) == Stop::None) {
        m_lengthS = reader.sample.timeS;
        missing += static_cast<std::size_t>(
            std::ranges::count_if(reader.sample.primary, [](double value) { return std::isnan(value); }));
    }
    m_samples = reader.count;
    const QString cause = stop == Stop::BadLine ? fill(Text::tr("line %1 of its data cannot be read"), reader.line)
                          : stop == Stop::BadTime
                              ? fill(Text::tr("the time of sample %1 is missing or goes back"), m_samples + 1)
                              : Text::tr("its data ends early");
    if (m_samples == 0) {
        throw Refusal(fill(Text::tr("%1 has no sample: %2."), name, cause));
    }
    if (m_samples < declared || stop > Stop::End) {
        m_notes.push_back(
            {"recording_cut_off", fill(Text::tr("Only %1 of the %2 samples that it declares are there: %3. "
                                                "The rest is missing."),
                                       m_samples, declared, cause)});
    } else if (reader.next() == Stop::None) {
        m_notes.push_back(
            {"undeclared_samples",
             fill(Text::tr("Its data goes on past the %1 samples that it declares. Only those are used."), declared)});
    }
    if (missing > 0) {
        m_notes.push_back({"missing_values", Text::tr("%n value(s) marked as missing.", nullptr, asCount(missing))});
    }
}

void Recording::forEachSample(const std::function<void(const Sample&)>& visit, Progress& progress) const {
    for (SampleReader reader(m_configuration, m_data); reader.count < m_samples;) {
        if (reader.count % 65'536 == 0) {
            progress.report(reader.count, m_samples);
        }
        reader.next();
        visit(reader.sample);
    }
}

} // namespace remanence::intake
