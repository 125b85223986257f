#include "core/assets/common/asset_trends.h"

#include "core/assessment/assessment.h"
#include "core/assessment/asset_type.h"
#include "core/assessment/limits.h"
#include "core/records/diagnostic_fields.h"

namespace remanence {
namespace {

/// The asset's own type goes first. Null for a plain column.
const TrendReader* readerOf(const QString& quantity, const AssetType& own) {
    const TrendReader* found = nullptr;
    for (const AssetType* type : assetTypes()) {
        for (const TrendReader& reader : type->whole.trends) {
            if (quantity == reader.quantity && (type == &own || (found == nullptr && !reader.isOfOwnTypeOnly))) {
                found = &reader;
            }
        }
    }
    return found;
}

/// Each test counts with its worst phase.
Trend trendOfTest(Assessment& asset, const QString& quantity) {
    const AssetRecords& records = asset.records();
    Trend trend{quantityField(records, quantity)};
    Inputs inputs(asset.given());
    const Readings readings = since(readingsOf(records, quantity), records.lastRestored(baseline));
    const Record facts{{key::value, readings.empty() ? Value() : Value(readings.back().value)}};
    const Threshold limit = limitOf(records, inputs, quantity, Against::Level, facts);
    trend.readings = seriesOf(readings, limit.lowerIsWorse ? -1 : 1);
    // Where either way is worse, the phase that has moved most.
    if (const Quantity* known = findQuantity(quantity);
        known != nullptr && known->worse == Quantity::Worse::Either && !readings.empty()) {
        const Series lowest = seriesOf(readings, -1);
        if (lowest.value.front() - lowest.value.back() > trend.readings.value.back() - trend.readings.value.front()) {
            trend.readings = lowest;
        }
    }
    trend.direction = 0;
    takeLimit(trend, limit);
    return trend;
}

} // namespace

bool isTestQuantity(const QString& quantity) {
    const Quantity* known = findQuantity(quantity);
    return !channelNamed(quantity) && quantity != key::contactResistance && (known == nullptr || known->kind.isEmpty());
}

Trend trendOf(Assessment& asset, const QString& name, const QString& winding) {
    if (const auto channel = channelNamed(name)) {
        return {.quantity = channelField(*channel), .readings = asset.records().measured[*channel], .direction = 0};
    }
    // A breaker's contacts have a trend of their own, under the name of their event.
    const QString quantity = name == key::contactResistance ? name : quantityOn(asset.type(), name);
    if (isTestQuantity(quantity)) {
        return trendOfTest(asset, quantity);
    }
    const Field* field = findField(trendQuantities(), quantity);
    Trend trend{field != nullptr ? *field : quantityField(quantity)};
    if (const TrendReader* reader = readerOf(quantity, asset.type())) {
        reader->read(trend, asset, winding);
    } else {
        takeLimit(trend, asset, quantity);
        readPlainly(trend, asset, asset.records().lastRestored(baseline));
    }
    Inputs inputs(asset.given());
    if (const Threshold limit = limitOf(asset.records(), inputs, quantity);
        limit.standing == Standing::Entered && (!trend.limit || trend.limit->standing != Standing::Entered)) {
        takeLimit(trend, limit);
    }
    return trend;
}

} // namespace remanence
