#include "core/assets/asset_trends.h"

#include "core/assessment/assessment.h"
#include "core/assets/asset_types.h"
#include "core/assets/checks/test_rules.h"
#include "core/records/diagnostic_fields.h"
#include "core/records/test_fields.h"

namespace remanence {
namespace {

/// The asset's own type goes first. Null for a plain column.
const TrendReader* readerOf(const QString& quantity, const AssetType& own) {
    const TrendReader* found = nullptr;
    for (const AssetType* type : assetTypes()) {
        for (const TrendReader& reader : type->trends) {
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
    const auto limit = testRulesOf(quantity, asset).limit;
    trend.direction = limit && limit->lowerIsWorse ? -1 : 1;
    if (limit) {
        setLimit(trend, std::isfinite(limit->alarm) ? limit->alarm : limit->watch, limit->standing);
    }
    const auto since = records.lastRestored(baseline);
    for (const Record& test : records.readingsOf(testKind())) {
        if (test.time(key::time) >= since && squashed(test.text(key::quantity)) == squashed(quantity)) {
            addReading(trend.readings, *test.time(key::time), trend.direction * *test.number(key::value));
        }
    }
    std::ranges::for_each(trend.readings.value, [&trend](double& value) { value *= trend.direction; });

    if (!limit) {
        trend.direction = 0;
    }
    return trend;
}

} // namespace

bool isTestQuantity(const QString& quantity) {
    return !channelNamed(quantity) &&
           (findField(trendQuantities(), quantity) == nullptr || findField(testQuantities(), quantity) != nullptr);
}

Trend trendOf(Assessment& asset, const QString& quantity, const QString& winding) {
    if (isTestQuantity(quantity)) {
        return trendOfTest(asset, quantity);
    }
    const auto channel = channelNamed(quantity);
    Trend trend{channel ? channelField(*channel) : fieldOf(trendQuantities(), quantity)};
    if (channel) {
        trend.readings = asset.records().measured[*channel];
        trend.direction = 0;
    } else if (const TrendReader* reader = readerOf(quantity, asset.type())) {
        reader->read(trend, asset, winding);
    } else {
        readColumn(trend, asset, asset.records().lastRestored(baseline));
    }
    return trend;
}

} // namespace remanence
