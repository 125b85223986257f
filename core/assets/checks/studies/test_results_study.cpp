#include "core/assets/checks/shared_checks.h"
#include "core/assets/checks/studies/graded_table.h"
#include "core/assets/checks/test_results.h"

namespace remanence {

namespace {

Table resultTable(Assessment& asset) {
    const Choices against{{"limit", Text::tr("Its limit")},
                          {"first", Text::tr("Its first reading, in %")},
                          {"nameplate", Text::tr("Its nameplate, in %")},
                          {"sisters", Text::tr("The other phases, in %")},
                          {"breaks", Text::tr("The pole's other breaks, in ms")},
                          {"poles", Text::tr("The other poles, in ms")}};
    Records rows;
    Choices names;
    for (const TestResult& result : testResultsOf(asset).results) {
        const QString& quantity = result.graded.quantity;
        const bool isOfPoles =
            result.against == TestResult::Against::Sisters && (quantity == key::openMs || quantity == key::closeMs);
        names.push_back({quantity, quantityField(asset.records(), quantity).labelWithUnit()});
        rows.push_back(
            gradedRow(result.graded)
                .overlaidWith({{"place", result.graded.place},
                               {"against", (isOfPoles ? against.back() : choiceOf(against, result.against)).key}}));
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

std::vector<Chart> chartsOf(Assessment& asset) {
    constexpr std::array styles{TraceStyle::Main, TraceStyle::Second, TraceStyle::Third, TraceStyle::Fourth};
    constexpr std::size_t mostTraces = 8;
    std::map<QString, std::map<QString, Series>> byQuantity;
    for (const Record& test : asset.records().readingsOf(testKind())) {
        const QString place = (test.text(key::position) + ' ' + test.text(key::phase)).trimmed();
        byQuantity[test.text(key::quantity)][place].add(*test.time(key::time), *test.number(key::value));
    }
    std::vector<Chart> charts;
    for (const auto& [quantity, byPlace] : byQuantity) {
        const Field field = quantityField(asset.records(), quantity);
        Chart chart{quantity, field.label, field};
        for (const auto& [place, readings] : byPlace) {
            if (readings.size() > 1 && chart.traces.size() < mostTraces) {
                chart.traces.push_back(Trace::owning(place.isEmpty() ? Text::tr("Readings") : place,
                                                     styles.at(chart.traces.size() % styles.size()), readings));
                chart.traces.back().marksSamples = true;
            }
        }
        for (const TestResult& result : testResultsOf(asset).results) {
            if (result.graded.quantity == quantity && result.against == TestResult::Against::Limit) {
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
    for (const Reason& remark : asset.once(checkTests).remarks) {
        findings.notes.push_back({remark.code, remark.sentence(findings.zone) + '.'});
    }
    Records all = asset.records().readingsOf(testKind());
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
