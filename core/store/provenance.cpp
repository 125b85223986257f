#include "core/store/provenance.h"

#include "core/store/journal_rows.h"
#include "core/store/series_codec.h"

#include <QSet>
#include <ranges>

namespace remanence {
namespace {

std::vector<SqlRow> standingSteps(const FleetFile& fleet, const QString& condition, const QVariantList& arguments) {
    return fleet.database().rows("SELECT change_rows.*, time FROM changes JOIN change_rows ON id = change_id "
                                 "WHERE undone_by IS NULL AND " +
                                     condition + " ORDER BY change_rows.rowid DESC",
                                 arguments);
}

std::optional<Instant> timeOf(const SqlRow& step) {
    return fromIsoText(step["time"].toString());
}

} // namespace

std::optional<Instant> whenStored(const FleetFile& fleet, const Kind& kind, const Record& record) {
    const auto steps = standingSteps(fleet, "table_name = ? AND row_key = ? AND operation = 'insert'",
                                     {kind.table(), journalKey(toSqlRow(kind.key, record))});
    return steps.empty() ? std::nullopt : timeOf(steps.front());
}

std::optional<Instant> whenSeriesReached(const FleetFile& fleet, const QString& asset, Instant time) {
    // For each channel, the last step before which its block ended earlier; unless it still does.
    std::map<QString, std::optional<Instant>> reached;
    for (const SqlRow& step :
         standingSteps(fleet, "table_name = 'asset_series' AND asset = ? AND json_extract(row_key, '$.month') = ?",
                       {asset, monthOf(time)})) {
        const auto endBefore = fromIsoText(overwrittenBy(step).value("last_time").toString());
        const auto blocks = fleet.database().select("asset_series", keyOfStep(step));
        if (!blocks.empty() && fromIsoText(blocks.front()["last_time"].toString()) >= time &&
            (step["operation"] == "insert" || (endBefore && *endBefore < time))) {
            reached.try_emplace(step["row_key"].toString(), timeOf(step));
        }
    }
    return reached.empty() ? std::nullopt : std::ranges::min(std::views::values(reached));
}

std::optional<qint64> changeThatStored(const FleetFile& fleet, const Kind& kind, const Record& record, Period period) {
    const auto steps = standingSteps(
        fleet, "time BETWEEN ? AND ? AND table_name = ? AND row_key = ?",
        {isoText(period.start), isoText(period.end), kind.table(), journalKey(toSqlRow(kind.key, record))});
    return steps.empty() ? std::nullopt : std::optional(steps.front()["change_id"].toLongLong());
}

Records storedAfter(const FleetFile& fleet, qint64 change, const Kind& kind, Records ofOneAsset) {
    QSet<QString> keys;
    if (!ofOneAsset.empty()) {
        for (const SqlRow& step : standingSteps(fleet, "change_id > ? AND table_name = ? AND asset = ?",
                                                {change, kind.table(), ofOneAsset.front().text(key::asset)})) {
            keys << step["row_key"].toString();
        }
    }
    std::erase_if(ofOneAsset,
                  [&](const Record& record) { return !keys.contains(journalKey(toSqlRow(kind.key, record))); });
    return ofOneAsset;
}

std::vector<AdoptedFit> adoptedFits(const FleetFile& fleet, const QString& asset) {
    std::vector<AdoptedFit> fits;
    for (const SqlRow& step : standingSteps(
             fleet, "json_extract(summary, '$.code') GLOB 'adopted*' AND (table_name = 'settings' OR asset = ?)",
             {asset})) {
        AdoptedFit& fit = fits.emplace_back(timeOf(step).value_or(Instant()), step["table_name"] == "settings");
        const SqlRow before = overwrittenBy(step);
        for (const Field& field : fit.isOfFleet ? settingFields() : assetKind().fields) {
            if (fit.isOfFleet ? keyOfStep(step).value("key") == field.key : before.contains(field.key)) {
                fit.overwritten[field.key] = fromSql(field, before.value(fit.isOfFleet ? "value" : field.key));
            }
        }
    }
    return fits;
}

} // namespace remanence
