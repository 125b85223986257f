#include "core/intake/sources/rows.h"
#include "core/records/display.h"

#include <QRegularExpression>
#include <complex>
#include <numbers>

namespace remanence::intake {
namespace {

/// The format has no date, but analysers write one in a comment, and people in the file's name.
QString dateIn(const QString& text) {
    static const QRegularExpression iso(R"((?<!\d)\d{4}-\d\d-\d\d(?!\d))");
    static const QRegularExpression written(R"([A-Z][a-z]{2} [A-Z][a-z]{2} +\d+ \d\d:\d\d:\d\d \d{4})");
    const QDate day = QDate::fromString(iso.match(text).captured(), Qt::ISODate);
    return (day.isValid() ? day : QDateTime::fromString(written.match(text).captured().simplified()).date())
        .toString(Qt::ISODate);
}

/// What the line that begins with # says.
struct Options {
    double hertzInUnit = 1e9;
    QString form = "ma";

    Options(const QString& file, qint64 line, const QStringList& words) {
        for (const QString& word : words) {
            if (const qsizetype thousands = QStringList{"hz", "khz", "mhz", "ghz"}.indexOf(word); thousands >= 0) {
                hertzInUnit = std::pow(1000, thousands);
            } else if (QStringList{"db", "ma", "ri"}.contains(word)) {
                form = word;
            } else if (QStringList{"y", "z", "h", "g"}.contains(word)) {
                throw refusalAt(file, line, Text::tr("a sweep needs S parameters; export those from the analyser"));
            }
        }
    }

    /// As a line of frequency, magnitude and phase.
    [[nodiscard]] QString lineOf(double frequency, double first, double second) const {
        const std::complex<double> parts(first, second);
        const double decibels = form == "db" ? first : 20 * std::log10(form == "ma" ? first : std::abs(parts));
        const double degrees = form == "ri" ? std::arg(parts) * 180 / std::numbers::pi : second;
        return QString::asprintf("%.11e,%.11e,%.11e", frequency * hertzInUnit, std::max(decibels, -300.0), degrees);
    }
};

} // namespace

bool isTouchstone(const QString& start) {
    static const QRegularExpression optionLine(
        R"(\A(?:\s*(?:!|\[version\])[^\n]*\n)*+\s*#(?:[ \t]*(?:[kmg]?hz|[syzhg]|db|ma|ri|r[ \t]+[\d.e+]+)\b)+[ \t]*(?:!|\r?\n))",
        QRegularExpression::CaseInsensitiveOption);
    return start.contains(optionLine);
}

std::vector<TableView> touchstoneViews(const Source& source) {
    // Frequency, and two numbers for each of S11, S21, S12 and S22.
    constexpr std::size_t numbersInPoint = 9;
    static const QRegularExpression calibration(R"(\bcal)", QRegularExpression::CaseInsensitiveOption);
    QString date = dateIn(source.name.section('/', -1));
    std::optional<Options> options;
    std::size_t transmission = 3;
    std::vector<double> point;
    double lastFrequency = -1;
    QStringList rows;
    qint64 line = 0;
    for (const QString& text : QString::fromUtf8(source.contents(largestHeldBytes)).split('\n')) {
        ++line;
        const QString data = text.section('!', 0, 0).toLower().simplified();
        date = date.isEmpty() && !text.contains(calibration) ? dateIn(text.section('!', 1)) : date;
        if (data.startsWith('#') || data.startsWith('[')) {
            options = options || data.startsWith('[') ? options : Options(source.name, line, data.mid(1).split(' '));
            transmission = data.contains("12_21") ? 5 : transmission;
            continue;
        }
        const QStringList words = data.split(' ', Qt::SkipEmptyParts);
        // Noise parameters follow, and start from a lower frequency again.
        if (point.empty() && words.size() == 5 && words.front().toDouble() <= lastFrequency) {
            break;
        }
        for (const QString& word : words) {
            bool isNumber = false;
            point.push_back(word.toDouble(&isNumber));
            if (!isNumber || !options || !std::isfinite(point.back())) {
                throw refusalAt(source.name, line, fill(Text::tr("“%1” is not a number"), shortened(word)));
            }
        }
        if (point.size() > numbersInPoint || (words.size() == 3 && point.size() == 3)) {
            throw refusalAt(
                source.name, line,
                Text::tr("a sweep needs a Touchstone file of two ports, with nine numbers for each frequency"));
        }
        if (point.size() == numbersInPoint) {
            rows << options->lineOf(lastFrequency = point.front(), point[transmission], point[transmission + 1]);
            point.clear();
        }
    }
    if (!point.empty()) {
        throw refusalAt(source.name, line, Text::tr("the file ends in the middle of a frequency's numbers"));
    }
    rows.prepend("frequency_hz,magnitude_db,phase_deg");
    for (qsizetype i = 0; i < rows.size() && !date.isEmpty(); ++i) {
        rows[i] += ',' + (i == 0 ? "time" : date);
    }
    std::vector<TableView> views = textViews(Source::memory(source.name, rows.join('\n').toUtf8()), "UTF-8");
    for (TableView& view : views) {
        view.notes.push_back(
            {"touchstone", date.isEmpty() ? Text::tr("S21 is read as the sweep.")
                                          : fill(Text::tr("S21 is read as the sweep, and %1 as its date."), date)});
    }
    return views;
}

} // namespace remanence::intake
