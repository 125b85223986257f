#include "core/assets/topic_readings.h"

#include "core/assets/asset_trends.h"
#include "core/assets/checks/oil_quality.h"
#include "core/records/diagnostic_fields.h"

namespace remanence {
namespace {

QString quantityIn(const Reason& reason) {
    return reason.arguments.has(key::leading) ? quantityIn(Reason::decode(reason.arguments.text(key::leading)))
                                              : reason.arguments.text(key::quantity);
}

Trend trendOfTapChanger(const AssetRecords& records, const QString& quantity) {
    Trend trend{fieldOf(trendQuantities(), quantity)};
    for (const Record& sample : records.type->isTapChanger ? records.readingsOf(oilKind()) : records.tapChangerOil()) {
        addReading(trend.readings, *sample.time(key::time), sample.number(quantity));
    }
    return trend;
}

/// Counted back from the latest sample.
Series weeklyPeaks(const Series& series) {
    Series peaks;
    for (std::size_t i = 0; i < series.size(); ++i) {
        const auto weeksBack = std::chrono::floor<std::chrono::weeks>(series.time.back() - series.time[i]);
        addReading(peaks, series.time.back() - weeksBack,
                   std::isnan(series.value[i]) ? std::nullopt : std::optional(series.value[i]));
    }
    return peaks;
}

/// With the limit that the asset is judged by.
Trend judgedTrend(Assessment& asset, const QString& quantity, bool ofTapChanger) {
    if (const auto channel = channelNamed(quantity)) {
        return {.quantity = channelField(*channel).labelled(Text::tr("Week's peak")),
                .readings = weeklyPeaks(asset.records().measured[*channel]),
                .direction = 0};
    }
    const bool isOfOil = findField(oilKind().fields, quantity) != nullptr;
    Trend trend = ofTapChanger && isOfOil ? trendOfTapChanger(asset.records(), quantity) : trendOf(asset, quantity);
    if (const auto threshold =
            isOfOil && !trend.readings.empty() ? oilThreshold(asset, quantity, ofTapChanger) : std::nullopt) {
        trend.direction = threshold->lowerIsWorse ? -1 : 1;
        setLimit(trend, std::isfinite(threshold->alarm) ? threshold->alarm : threshold->watch, threshold->standing);
    } else if (const auto gas = keysOf(gasFields()).indexOf(quantity); gas >= 0 && asset.type().typicalGases) {
        // A main tank's limits do not hold for it.
        trend.limit.reset();
    }
    return trend;
}

} // namespace

std::vector<Trend> trendsOf(Assessment& asset, const Evidence& evidence) {
    const Topic& topic = *evidence.topic;
    QStringList quantities{evidence.finding ? quantityIn(evidence.finding->reason) : QString()};
    std::ranges::copy(topic.quantities, std::back_inserter(quantities));
    if (const Records& tests = asset.records().readingsOf(testKind());
        topic.kind == testKind && topic.quantities.empty() && !tests.empty() && quantities.front().isEmpty()) {
        quantities << tests.back().text(key::quantity);
    }
    quantities.removeAll(QString());
    quantities.removeDuplicates();
    std::vector<Trend> trends;
    for (const QString& quantity : quantities) {
        if (Trend trend = judgedTrend(asset, quantity, topic.isOfTapChanger || asset.type().isTapChanger);
            !trend.readings.empty()) {
            trends.push_back(std::move(trend));
        }
    }
    return trends;
}

bool isPastLimit(const Trend& trend, double value) {
    return trend.limit && trend.direction * (value - std::get<double>(trend.limit->value)) > 0;
}

Table readingsTable(const Kind& kind, const Fields& columns, const Records& readings, const PastLimit& check) {
    Table table = Table::ofRecords(kind.name, kind.label, columns, readings);
    if (check) {
        table.isPastLimit = [check, rows = std::make_shared<const Records>(readings)](
                                std::size_t row, const QString& column) { return check((*rows)[row], column); };
    }
    return table;
}

PastLimit pastLimitOf(Assessment& asset) {
    QStringList quantities = keysOf(oilKind().fields) << key::tanDeltaPct;
    quantities.removeIf([](const QString& quantity) { return findField(trendQuantities(), quantity) == nullptr; });
    for (const Record& test : asset.records().readingsOf(testKind())) {
        quantities << test.text(key::quantity);
    }
    quantities.removeDuplicates();
    QHash<QString, Trend> trends;
    const bool isTapChanger = asset.type().isTapChanger;
    for (const QString& quantity : quantities) {
        trends.insert(quantity, judgedTrend(asset, quantity, isTapChanger))->readings = {};
    }
    return [trends, isTapChanger](const Record& reading, const QString& column) {
        const auto trend = trends.constFind(column == key::value ? reading.text(key::quantity) : column);
        const bool isOfOtherOil = !isTapChanger && reading.text(key::compartment) == choice::tapChangerOil;
        return trend != trends.constEnd() && !isOfOtherOil && reading.number(column) &&
               isPastLimit(*trend, *reading.number(column));
    };
}

} // namespace remanence
