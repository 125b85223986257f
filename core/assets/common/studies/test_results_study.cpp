#include "core/assets/common/common.h"
#include "core/assets/common/studies/graded_table.h"
#include "core/assets/common/test_results.h"
#include "core/engines/reliability/condenser.h"

#include <ranges>

namespace remanence {

namespace {

QString againstKeyOf(const TestResult& result) {
    const Quantity::Phases phases = phasesOf(result.graded.quantity);
    if (result.against == Against::Level || result.against == Against::OtherSide) {
        return "limit";
    }
    if (result.against == Against::Sisters && phases == Quantity::Phases::Difference) {
        return "poles";
    }
    if (result.against == Against::Sisters && phases == Quantity::Phases::Cells) {
        return "cells";
    }
    return choiceOf(againstChoices(), result.against).key;
}

Table resultTable(Assessment& asset) {
    const Choices against{{"limit", Text::tr("Its limit")},
                          {"first", Text::tr("Its first reading, in %")},
                          {"nameplate", Text::tr("Its nameplate, in %")},
                          {"sisters", Text::tr("The other phases, in %")},
                          {"breaks", Text::tr("The pole's other breaks, in ms")},
                          {"poles", Text::tr("The other poles, in ms")},
                          {"cells", Text::tr("The other cells, in %")}};
    Records rows;
    Choices names;
    for (const TestResult& result : testResultsOf(asset).results) {
        const QString& quantity = result.graded.quantity;
        names.push_back({quantity, quantityField(asset.records(), quantity).labelWithUnit()});
        rows.push_back(
            gradedRow(result.graded).overlaidWith({{"place", result.graded.place}, {"against", againstKeyOf(result)}}));
    }
    Table table = Table::ofRecords(
        "results", Text::tr("The latest of each test"),
        joined({Field::choice(key::quantity, Text::tr("Test"), names), Field::text("place", Text::tr("Where")),
                Field::choice("against", Text::tr("Compared with"), against),
                Field::number(key::value, Text::tr("Value"), {}, 2)},
               gradedColumns()),
        rows);
    table.leads = true;
    return table;
}

/// By their labels. Of a battery's many cells, the worst and the median of each day.
std::map<QString, Series> tracesOf(Assessment& asset, const QString& quantity) {
    const Readings readings = readingsOf(asset.records(), quantity);
    std::map<QString, Series> traces;
    if (phasesOf(quantity) != Quantity::Phases::Cells) {
        for (const Reading& reading : readings) {
            const QString place = reading.place.name();
            traces[place.isEmpty() ? Text::tr("Readings") : place].add(reading.time, reading.value);
        }
        return traces;
    }
    Series all;
    std::ranges::for_each(readings, [&all](const Reading& reading) { all.add(reading.time, reading.value); });
    const bool isLower = findQuantity(quantity)->worse == Quantity::Worse::Lower;
    return {{Text::tr("Worst cell"), seriesOf(readings, isLower ? -1 : 1)},
            {Text::tr("Median cell"), reliability::mediansByDate(all)}};
}

std::vector<Chart> chartsOf(Assessment& asset) {
    constexpr std::array styles{TraceStyle::Main, TraceStyle::Second, TraceStyle::Third, TraceStyle::Fourth};
    constexpr std::size_t mostTraces = 8;
    const std::vector<TestResult>& results = testResultsOf(asset).results;
    QStringList quantities;
    for (const Record& test : asset.records().rowsOf(testKind())) {
        quantities << quantityOn(asset.type(), test.text(key::quantity));
    }
    quantities.sort();
    // The worst comes first, and so stands for the asset.
    for (const TestResult& result : std::views::reverse(results)) {
        quantities.prepend(result.graded.quantity);
    }
    quantities.removeDuplicates();
    std::vector<Chart> charts;
    for (const QString& quantity : quantities) {
        const Field field = quantityField(asset.records(), quantity);
        Chart chart{quantity, field.label, field};
        for (const auto& [label, readings] : tracesOf(asset, quantity)) {
            if (readings.size() > 1 && chart.traces.size() < mostTraces) {
                chart.traces.push_back(Trace::owning(label, styles.at(chart.traces.size() % styles.size()), readings));
                chart.traces.back().marksSamples = readings.size() <= 100;
            }
        }
        for (const TestResult& result : results) {
            if (result.graded.quantity == quantity && result.against == Against::Level) {
                chart.limits = limitLines(result.graded.threshold);
            }
        }
        if (!chart.traces.empty()) {
            charts.push_back(std::move(chart));
        }
    }
    return charts;
}

void run(const StudyContext& context, Findings& findings) {
    Assessment& asset = *context.asset;
    findings.method =
        Text::tr("The latest test of each quantity and position is compared with its limit, its first reading and the "
                 "other phases. One failed test calls for a repeat, and two for an inspection.");
    findings.tables = {resultTable(asset)};
    findings.charts = chartsOf(asset);
    leadWithShortages(findings.notes, asset.once(checkTests).lacks, findings.zone);
    for (const Reason& remark : asset.once(checkTests).remarks) {
        findings.notes.push_back({remark.code, remark.sentence(findings.zone) + '.'});
    }
    Records all = asset.records().rowsOf(testKind());
    std::ranges::reverse(all);
    constexpr std::size_t mostShown = 24;
    all.resize(std::min(all.size(), mostShown));
    findings.tables.push_back(Table::ofRecords("latest", Text::tr("The latest readings"),
                                               {testKind().fields.begin() + 1, testKind().fields.end()}, all,
                                               Text::tr("It has no test result.")));
}

} // namespace

const Study& testResultsStudy() {
    static const Study study{.name = "test-results",
                             .title = Text::tr("Test results"),
                             .question = Text::tr("Did it pass its electrical and mechanical tests?"),
                             .scope = Study::Scope::Asset,
                             .run = run,
                             .tab = Text::tr("Results")};
    return study;
}

} // namespace remanence
