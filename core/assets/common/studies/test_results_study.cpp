#include "core/assets/common/common.h"
#include "core/assets/common/studies/graded_table.h"
#include "core/diagnosis/diagnosis.h"
#include "core/diagnosis/examination.h"
#include "core/diagnosis/topics.h"
#include "core/engines/reliability/condenser.h"

#include <ranges>

namespace remanence {

namespace {

Quantity::Phases phasesOf(const QString& quantity) {
    const Quantity* known = findQuantity(quantity);
    return known != nullptr ? known->phases : Quantity::Phases::Ratio;
}

QString againstKeyOf(const Comparison& result) {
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
                          {"first", Text::tr("Its early readings, in %")},
                          {"times-first", Text::tr("Its early readings, as a multiple")},
                          {"times-lowest", Text::tr("The lowest pole, as a multiple")},
                          {"rise", Text::tr("A year before")},
                          {"nameplate", Text::tr("Its nameplate, in %")},
                          {"sisters", Text::tr("The other phases, in %")},
                          {"breaks", Text::tr("The pole's other breaks, in ms")},
                          {"poles", Text::tr("The other poles, in ms")},
                          {"cells", Text::tr("The other cells, in %")}};
    Records rows;
    Choices names;
    for (const Comparison& result : testResultsOf(asset)) {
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
    const std::vector<Comparison> results = testResultsOf(asset);
    QStringList quantities;
    for (const Record& test : asset.records().rowsOf(testKind())) {
        quantities << quantityOn(asset.type(), test.text(key::quantity));
    }
    quantities.sort();
    // The worst comes first, and so stands for the asset.
    for (const Comparison& result : std::views::reverse(results)) {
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
        for (const Comparison& result : results) {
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
        Text::tr("The latest test of each quantity and position is compared with its limit, its early readings and the "
                 "other phases. A difference counts only where it stands out from the scatter of the test.");
    findings.tables = {resultTable(asset)};
    findings.charts = chartsOf(asset);
    leadWithShortages(findings.notes, unknownTestsOf(asset), findings.zone);
    for (const Evidence& evidence : asset.verdict().evidence) {
        for (const Reason& remark : evidence.topic == &testTopic ? evidence.remarks : std::vector<Reason>()) {
            findings.notes.push_back({remark.code, remark.sentence(findings.zone) + '.'});
        }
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

std::vector<Comparison> testResultsOf(Assessment& asset) {
    const auto gravity = [](const Comparison& result) {
        const Graded& graded = result.graded;
        return std::pair(graded.grade, graded.threshold.timesBeyond(graded.value, std::max(graded.grade, Grade::Fair)));
    };
    std::map<std::tuple<QString, QString, Against>, Comparison> worst;
    for (const Comparison& result : examinationOf(asset).comparisons) {
        const QString& quantity = result.graded.quantity;
        const Method& method = methodOf(quantity);
        const bool hasOwnPage = !method.earnsGood && method.key != u"sf6" && method.key != u"seal";
        if (hasOwnPage && enteredLimit(asset.records(), quantity, result.against).empty()) {
            continue;
        }
        const QString position = phasesOf(quantity) == Quantity::Phases::Cells ? QString() : result.place.position;
        Comparison& kept = worst.try_emplace({quantity, position, result.against}, result).first->second;
        if (gravity(result) > gravity(kept)) {
            kept = result;
        }
    }
    std::vector<Comparison> results;
    std::ranges::copy(std::views::values(worst), std::back_inserter(results));
    std::ranges::stable_sort(results, std::greater(), [](const Comparison& result) { return result.graded.grade; });
    return results;
}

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
