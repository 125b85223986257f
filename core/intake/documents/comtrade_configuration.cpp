#include "core/intake/documents/comtrade.h"
#include "core/intake/sources/encoding.h"
#include "core/intake/sources/rows.h"

#include <QRegularExpression>

namespace remanence::intake {
namespace {

using Encoding = RecordingConfiguration::Encoding;

constexpr qsizetype largestConfigurationBytes = 8 << 20;

/// A configuration's lines, each as its trimmed fields.
class Lines {
public:
    Lines(QString name, const QString& text) : m_name(std::move(name)), m_text(text) {}

    /// Empty past the end.
    const QStringList& optionalNext(bool mayBeBlank = false) {
        m_fields.clear();
        for (const qint64 before = m_line;
             m_fields.isEmpty() && m_next < m_text.size() && (!mayBeBlank || m_line == before);) {
            const qsizetype end = m_text.indexOf('\n', m_next);
            const QStringView line = QStringView(m_text).mid(m_next, end < 0 ? -1 : end - m_next).trimmed();
            m_next = end < 0 ? m_text.size() : end + 1;
            ++m_line;
            for (const QStringView field : line.isEmpty() ? QList<QStringView>() : line.left(4000).split(',')) {
                m_fields << field.trimmed().toString();
            }
        }
        return m_fields;
    }

    const QStringList& next(const QString& expected) {
        if (optionalNext().isEmpty()) {
            throw refusal(fill(Text::tr("the configuration ends before %1"), expected));
        }
        return m_fields;
    }

    [[nodiscard]] std::optional<double> optionalNumber(qsizetype field) const {
        bool isNumber = false;
        const double value = m_fields.value(field).toDouble(&isNumber);
        return isNumber && std::isfinite(value) ? std::optional(value) : std::nullopt;
    }

    [[nodiscard]] double number(qsizetype field) const {
        if (const auto value = optionalNumber(field)) {
            return *value;
        }
        throw refusal(fill(Text::tr("“%1” is not a number"), shortened(m_fields.value(field))));
    }

    /// A whole number up to `most`, which may be followed by `letter`.
    std::size_t count(qsizetype field, double most, QChar letter = ' ') {
        if (m_fields.value(field).endsWith(letter, Qt::CaseInsensitive)) {
            m_fields[field].chop(1);
        }
        const double value = number(field);
        if (value < 0 || value > most || value != std::floor(value)) {
            throw refusal(fill(Text::tr("it declares a count of %1, which this recording cannot have"),
                               shortened(m_fields[field])));
        }
        return static_cast<std::size_t>(value);
    }

    [[nodiscard]] double linesLeft() const { return static_cast<double>(QStringView(m_text).mid(m_next).count('\n')); }

    [[nodiscard]] Refusal refusal(const QString& cause) const { return refusalAt(m_name, m_line, cause); }

private:
    QString m_name;
    QString m_text;
    qsizetype m_next = 0;
    qint64 m_line = 0;
    QStringList m_fields;
};

AnalogueChannel readAnalogue(Lines& lines) {
    const QStringList& fields = lines.next(Text::tr("its analogue channels"));
    AnalogueChannel channel{fields.value(1),
                            fields.value(2),
                            fields.value(4),
                            lines.number(5),
                            fields.value(6).isEmpty() ? 0 : lines.number(6),
                            lines.optionalNumber(8).value_or(-HUGE_VAL),
                            lines.optionalNumber(9).value_or(HUGE_VAL)};
    const double primary = lines.optionalNumber(10).value_or(0);
    const double secondary = lines.optionalNumber(11).value_or(0);
    if (fields.value(12).startsWith('s', Qt::CaseInsensitive)) {
        if (primary <= 0 || secondary <= 0) {
            throw lines.refusal(Text::tr("the values are secondary, but their ratio is missing"));
        }
        channel.ratio = primary / secondary;
    }
    channel.ratedPrimary = secondary > 0 && primary > secondary ? std::optional(primary) : std::nullopt;
    return channel;
}

void readChannels(RecordingConfiguration& read, Lines& lines) {
    lines.next(Text::tr("its count of channels"));
    const double most = std::min<double>(lines.linesLeft(), mostColumns);
    const std::size_t analogue = lines.count(1, most, 'A');
    const std::size_t status = lines.count(2, most, 'D');
    if (lines.count(0, most) != analogue + status || analogue + status == 0) {
        throw lines.refusal(Text::tr("the counts of channels do not add up"));
    }
    for (std::size_t i = 0; i < analogue; ++i) {
        read.analogue.push_back(readAnalogue(lines));
    }
    for (std::size_t i = 0; i < status; ++i) {
        read.status << lines.next(Text::tr("its status channels")).value(1);
    }
}

void readRates(RecordingConfiguration& read, Lines& lines) {
    lines.next(Text::tr("its sample rates"));
    const std::size_t rates = lines.count(0, lines.linesLeft());
    bool allAreGiven = rates > 0;
    for (std::size_t i = 0; i < std::max<std::size_t>(1, rates); ++i) {
        lines.next(Text::tr("its sample rates"));
        const double perSecond = lines.number(0);
        const std::size_t last =
            lines.count(1, static_cast<double>(largestRecordingBytes) / static_cast<double>(read.sampleBytes()));
        if (perSecond < 0 || (perSecond > 0 && perSecond < 1e-6) || last < read.declaredSamples) {
            throw lines.refusal(Text::tr("a sample rate is impossible, or ends before the one above it"));
        }
        allAreGiven = allAreGiven && perSecond > 0;
        read.rates.push_back({perSecond, read.declaredSamples = last});
    }
    read.rates.resize(allAreGiven ? rates : 0);
}

struct Stamp {
    LocalTime minute;
    double seconds;
    bool hasNanoseconds;
};

/// A recorder's clock that was never set leaves the samples as good as they were.
std::optional<Stamp> stampOf(const QStringList& fields, bool monthFirst) {
    static const QRegularExpression form(R"(^(\d\d?)[/.-](\d\d?)[/.-](\d{2,4}),(\d\d?):(\d\d?):(\d\d?(?:\.(\d*))?)$)");
    const auto match = form.match(fields.join(','));
    const auto part = [&match](int index) { return match.captured(index).toInt(); };
    const bool swapped = monthFirst ? part(1) <= 12 : part(2) > 12;
    const int year = part(3) + (part(3) >= 100 ? 0 : part(3) < 70 ? 2000 : 1900);
    const QDateTime minute(QDate(year, part(swapped ? 1 : 2), part(swapped ? 2 : 1)), QTime(part(4), part(5)), Qt::UTC);
    if (!match.hasMatch() || !minute.isValid() || year < 1970) {
        return std::nullopt;
    }
    return Stamp{LocalTime(Duration(minute.toMSecsSinceEpoch())), match.captured(6).toDouble(),
                 match.capturedLength(7) > 6};
}

std::optional<Duration> utcOffsetOf(const QString& timeCode) {
    static const QRegularExpression form(R"(^([+-]?)(\d\d?)(?:h(\d\d)?)?$)");
    const auto match = form.match(timeCode);
    const std::chrono::minutes size(60 * match.captured(2).toInt() + match.captured(3).toInt());
    return match.hasMatch() ? std::optional<Duration>(match.captured(1) == "-" ? -size : size) : std::nullopt;
}

void readTimes(RecordingConfiguration& read, Lines& lines) {
    const auto first = stampOf(lines.next(Text::tr("its start time")), read.isOf1991);
    const auto trigger = stampOf(lines.next(Text::tr("its trigger time")), read.isOf1991);
    if (first) {
        read.start = first->minute + std::chrono::round<Duration>(Seconds(first->seconds));
    }
    if (first && trigger) {
        read.triggerS = Seconds(trigger->minute - first->minute).count() + trigger->seconds - first->seconds;
    }
    const QString encoding = lines.next(Text::tr("its file type")).front();
    const qsizetype index = QStringList{"ASCII", "BINARY", "BINARY32", "FLOAT32"}.indexOf(encoding.toUpper());
    if (index < 0) {
        throw lines.refusal(
            fill(Text::tr("“%1” is not one of: %2"), shortened(encoding), QString("ASCII, BINARY, BINARY32, FLOAT32")));
    }
    read.encoding = static_cast<Encoding>(index);
    lines.optionalNext();
    const double multiplier = lines.optionalNumber(0).value_or(1);
    read.stampS = (multiplier > 0 ? multiplier : 1) * (first && first->hasNanoseconds ? 1e-9 : 1e-6);
    read.utcOffset = utcOffsetOf(lines.optionalNext().value(0));
}

} // namespace

std::size_t RecordingConfiguration::sampleBytes() const {
    const auto bits = static_cast<std::size_t>(status.size());
    if (encoding == Encoding::Ascii) {
        return 4 + 2 * analogue.size() + bits / 8;
    }
    return 8 + analogue.size() * (encoding == Encoding::Binary ? 2 : 4) + (bits + 15) / 16 * 2;
}

RecordingConfiguration readConfiguration(const QString& name, const QByteArray& bytes) {
    if (bytes.size() > largestConfigurationBytes) {
        throw Refusal(fill(Text::tr("%1 is too large to be a recording's configuration."), name));
    }
    static const QRegularExpression lineEnd("\r+\n?");
    QString text = QString::fromUtf8(Decoder(encodingOf(Source::memory(name, bytes))).toUtf8(bytes));
    Lines lines(name, text.remove(QChar(0x1A)).replace(lineEnd, "\n") + '\n');
    RecordingConfiguration read;
    const QStringList& heading = lines.next(Text::tr("its station's name"));
    read.station = heading.value(0);
    read.device = heading.value(1);
    // Recorders also write the years of drafts, such as 1997 and 2000, for the form of 1999.
    read.isOf1991 = heading.value(2).toInt() <= 1991;
    readChannels(read, lines);
    lines.optionalNext(true);
    read.lineHz = lines.optionalNumber(0).value_or(0);
    readRates(read, lines);
    readTimes(read, lines);
    return read;
}

} // namespace remanence::intake
