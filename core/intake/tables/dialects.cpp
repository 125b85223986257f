#include "core/intake/tables/dialects.h"

#include "core/intake/cells/units.h"
#include "core/records/display.h"

#include <QRegularExpression>

namespace remanence::intake {
namespace {

/// The weather services whose columns say nothing by their names, or not all.
void readWeatherService(Layout& layout) {
    const auto column = [&layout](const char* name) { return layout.columnNamed(name); };
    const auto rename = [&](const char* name, const QString& header) {
        if (const int found = column(name); found >= 0) {
            layout.headers[found] = header;
        }
    };
    bool isInUtc = column("messdatum") >= 0 || (column("t2m") >= 0 && column("hsun") >= 0);
    if (column("stn") >= 0 && column("yyyymmdd") >= 0) {
        // KNMI's, in tenths.
        isInUtc = true;
        rename("t", "Ambient (0.1 °C)");
        rename("fh", "Wind (0.1 m/s)");
        rename("tg", "Ambient (0.1 °C)");
        rename("fg", "Wind (0.1 m/s)");
        // A day's mean is dated at its start.
        rename("yyyymmdd", column("hh") < 0 ? "Date, start" : "Date");
        rename("hh", "Hour");
    } else if (column("tmp") >= 0 && column("wnd") >= 0) {
        // NOAA's integrated surface data, in tenths and with a code of quality, as in +0115,1.
        isInUtc = true;
        layout.replaceCells(column("tmp"), [](Cell cell, const Row&) {
            const bool isSuspect = cell.text.find_last_of("2367") == cell.text.size() - 1;
            return OwnedCell{std::string(isSuspect ? "bad" : cell.text.substr(0, cell.text.find(',')))};
        });
        rename("tmp", "Ambient (0.1 °C)");
    } else if (const int unit = column("windspeedunitid"); unit >= 0) {
        // The Met Office's archive, where the codes from 3 on mean knots.
        isInUtc = true;
        rename("windspeed", layout.samplesOf(unit).value(0).toInt() >= 3 ? "Wind (kn)" : "Wind (m/s)");
    }
    if (isInUtc && layout.titleHints.zone.isEmpty()) {
        layout.titleHints.zone = "UTC";
    }
}

/// Power that flows back loads a transformer too.
void netMeterFlows(Layout& layout) {
    const int in = layout.columnNamed("kwhimport|importkwh");
    const int out = layout.columnNamed("kwhexport|exportkwh");
    if (in < 0 || out < 0) {
        return;
    }
    layout.headers[in] = "Active energy (kWh)";
    layout.replaceCells(in, [out](Cell cell, const Row& row) {
        const auto taken = readNumber(cell.text, DecimalMark::Either);
        const auto given = readNumber(row.cell(out).text, DecimalMark::Either);
        if (taken && given) {
            return OwnedCell{exactNumber(tidied(*taken - std::abs(*given))).toStdString(), true};
        }
        // An export that cannot be read stands for both, so that it is reported.
        const Cell kept = given || isMissingMarker(row.cell(out).text) ? cell : row.cell(out);
        return OwnedCell{std::string(kept.text), kept.isNumber};
    });
}

void punctuateClocks(Layout& layout) {
    static const QRegularExpression ofClock(R"(^(time (off|on|out|in|restored)|(start|end|trip|restor\w*) time)$)");
    static const QRegularExpression digits(R"(^([01]?\d|2[0-4])[0-5]\d$|^[0-5]?\d$)");
    for (int column = 0; column < layout.headers.size(); ++column) {
        const QStringList cells =
            normalised(layout.headers[column]).contains(ofClock) ? layout.samplesOf(column) : QStringList();
        if (cells.filter(digits).size() == cells.size() &&
            std::ranges::any_of(cells, [](const QString& cell) { return cell.size() > 2; })) {
            layout.replaceCells(column, [](Cell cell, const Row&) {
                QString text = fromUtf8(cell.text);
                return OwnedCell{
                    (text.contains(digits) ? text.rightJustified(4, '0').insert(2, ':') : text).toStdString()};
            });
        }
    }
}

} // namespace

void rewriteDialects(Layout& layout, const HeaderMatcher& matcher) {
    if (&matcher.kind() == &seriesKind()) {
        readWeatherService(layout);
        netMeterFlows(layout);
    } else if (&matcher.kind() == &incidentKind()) {
        punctuateClocks(layout);
    }
}

} // namespace remanence::intake
