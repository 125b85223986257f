#include "ui/dialogs/import_preview.h"

#include "core/records/display.h"

namespace remanence {

std::vector<Chart> previewCharts(const std::vector<PreviewSeries>& all) {
    std::vector<Chart> charts;
    for (const PreviewSeries& each : all) {
        const Field& field = channelField(each.channel);
        auto chart = std::ranges::find(charts, field.unit, [](const Chart& known) { return known.axis.unit; });
        if (chart == charts.end()) {
            chart = charts.insert(chart, {field.key, field.label, field});
        }
        if (chart->traces.size() < 4) {
            const auto style =
                each.series.size() == 1 ? TraceStyle::Points : static_cast<TraceStyle>(chart->traces.size());
            chart->traces.push_back(Trace::owning(each.owner.name + ' ' + field.label, style, each.series));
        }
    }
    return charts;
}

Table recordTable(const Kind& kind, const Records& records) {
    Fields columns;
    std::ranges::copy_if(kind.fields, std::back_inserter(columns), [&records](const Field& field) {
        return !field.internal &&
               std::ranges::any_of(records, [&field](const Record& record) { return record.has(field.key); });
    });
    constexpr std::ptrdiff_t mostShown = 200;
    return Table::ofRecords(kind.name, kind.label, columns,
                            {records.begin(), records.begin() + std::min(mostShown, std::ssize(records))});
}

Table rawTable(const intake::Reading& reading) {
    Fields columns;
    for (const QString& header : reading.headers.mid(0, 50)) {
        columns.push_back(Field::text(QString::number(columns.size()), shortened(header)));
    }
    return {"raw", Text::tr("The file's first rows"), columns, reading.firstRows.size(),
            [rows = reading.firstRows](std::size_t row, std::size_t column) {
                return Value(rows[row].value(static_cast<qsizetype>(column)));
            }};
}

} // namespace remanence
