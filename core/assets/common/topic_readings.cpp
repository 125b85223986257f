#include "core/assets/common/topic_readings.h"

#include "core/assessment/assessment.h"
#include "core/assessment/limits.h"
#include "core/assets/common/asset_trends.h"
#include "core/records/diagnostic_fields.h"

namespace remanence {
namespace {

/// Its gases have no limit there, since it is arced in.
Trend trendOfTapChanger(Assessment& asset, const QString& quantity) {
    const bool isOwn = asset.type().has(component::tapChanger);
    Trend trend{quantityField(quantity),
                seriesOf(readingsOf(asset.records(), quantity, isOwn ? Compartment::Own : Compartment::TapChanger))};
    if (isOwn || findQuantity(quantity)->method != method::gases) {
        Inputs inputs(asset.given());
        takeLimit(trend, limitOf(asset.records(), inputs, quantity, Against::Level,
                                 oilFactsOf(asset.records(), Compartment::TapChanger)));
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
Trend judgedTrend(Assessment& asset, const QString& quantity, Compartment compartment = Compartment::Own) {
    if (const auto channel = channelNamed(quantity)) {
        return {.quantity = channelField(*channel).labelled(Text::tr("Week's peak")),
                .readings = weeklyPeaks(asset.records().measured[*channel]),
                .direction = 0};
    }
    const Quantity* known = findQuantity(quantity);
    const bool isOfOil = known != nullptr && known->kind == oilKind().name;
    if (isOfOil && (compartment == Compartment::TapChanger || asset.type().has(component::tapChanger))) {
        return trendOfTapChanger(asset, known->field.key);
    }
    Trend trend = trendOf(asset, quantity);
    if (isOfOil && known->method == method::oilQuality && !trend.readings.empty()) {
        Inputs inputs(asset.given());
        takeLimit(trend, limitOf(asset.records(), inputs, known->field.key, Against::Level,
                                 oilFactsOf(asset.records(), compartment)));
    } else if (isOfOil && asset.type().has(component::condenser) && trend.limit &&
               trend.limit->standing != Standing::Entered) {
        // A main tank's limits do not hold for it.
        trend.limit.reset();
    }
    return trend;
}

} // namespace

std::vector<Trend> trendsOf(Assessment& asset, const Evidence& evidence) {
    const Topic& topic = *evidence.topic;
    QStringList quantities{evidence.finding ? evidence.finding->reason.innermost().arguments.text(key::quantity)
                                            : QString()};
    std::ranges::copy(topic.quantities, std::back_inserter(quantities));
    if (const Records& tests = asset.records().rowsOf(testKind());
        topic.kind == testKind && topic.quantities.empty() && !tests.empty() && quantities.front().isEmpty()) {
        quantities << tests.back().text(key::quantity);
    }
    quantities.removeAll(QString());
    // A figure that is computed from others has no readings of its own.
    quantities.replaceInStrings("saturation_pct", key::waterPpm);
    quantities.removeDuplicates();
    std::vector<Trend> trends;
    for (const QString& quantity : quantities) {
        if (Trend trend = judgedTrend(asset, quantity, topic.compartment); !trend.readings.empty()) {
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
    QStringList quantities = testedQuantities(asset.records());
    for (const Field& field : oilKind().fields) {
        if (findField(trendQuantities(), field.key) != nullptr) {
            quantities << field.key;
        }
    }
    quantities.removeDuplicates();
    QHash<QString, Trend> trends;
    for (const QString& quantity : quantities) {
        trends.insert(quantity, judgedTrend(asset, quantity))->readings = {};
    }
    return [trends, type = &asset.type()](const Record& stored, const QString& column) {
        // In most kinds it is a condition of the reading.
        if (column == key::temperatureC) {
            return false;
        }
        const QString name = column == key::value ? stored.text(key::quantity) : column;
        const auto trend = trends.constFind(quantityOn(*type, name));
        const bool isOfOtherOil = !type->has(component::tapChanger) && compartmentOf(stored) == Compartment::TapChanger;
        return trend != trends.constEnd() && !isOfOtherOil && stored.number(column) &&
               isPastLimit(*trend, *stored.number(column) * scaleOn(*type, name));
    };
}

} // namespace remanence
