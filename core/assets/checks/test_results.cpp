#include "core/assets/checks/test_results.h"

#include "core/assessment/proposals.h"
#include "core/assets/checks/test_rules.h"
#include "core/engines/numerics/statistics.h"

#include <QRegularExpression>
#include <cmath>

namespace remanence {

namespace {

using Against = TestResult::Against;

/// The phases' readings of one day.
using Test = std::vector<const Record*>;

double valueOfTest(const Record* reading) {
    return *reading->number(key::value);
}

/// Empty where the two cannot be compared.
std::optional<double> percentSince(const Record& first, const Record& reading, Assessment& asset) {
    double ratio = valueOfTest(&reading) / valueOfTest(&first);
    if (reading.text(key::quantity) == key::windingResistanceOhm) {
        // Ten kelvin change it by twice its limit.
        if (!first.has(key::temperatureC) || !reading.has(key::temperatureC)) {
            return std::nullopt;
        }
        const double constantK = asset.given().text(key::conductor) == choice::aluminium ? 225 : 234.5;
        ratio *= (constantK + *first.number(key::temperatureC)) / (constantK + *reading.number(key::temperatureC));
    }
    return std::isfinite(ratio) ? std::optional(100 * (ratio - 1)) : std::nullopt;
}

std::optional<double> spreadOf(const QString& quantity, const Test& test) {
    std::vector<double> values;
    std::ranges::transform(test, std::back_inserter(values), valueOfTest);
    std::ranges::sort(values);
    const double mean = numerics::mean(values);
    if (values.size() < (quantity == key::excitationMa ? 3 : 2) || values.front() <= 0) {
        return std::nullopt;
    }
    if (quantity == key::openMs || quantity == key::closeMs) {
        return values.back() - values.front();
    }
    if (quantity == key::windingResistanceOhm) {
        return 100 * (values.back() - values.front()) / mean;
    }
    if (quantity == key::impedancePct) {
        return 100 * std::max(values.back() - mean, mean - values.front()) / mean;
    }
    // On three limbs the middle phase draws less, so the two that are nearest are the outer ones.
    if (quantity == key::excitationMa) {
        return 100 * (std::min(values[2] / values[1], values[1] / values[0]) - 1);
    }
    return 100 * (values.back() / values.front() - 1);
}

/// The worst phase against each thing.
std::map<Against, TestResult> resultsOf(const Test& test, const std::vector<Test>& all, const TestRules& rules,
                                        Assessment& asset) {
    std::map<Against, TestResult> results;
    const QString quantity = test.front()->text(key::quantity);
    const auto offer = [&](Against against, const Record& reading, std::optional<double> value,
                           const Threshold& threshold) {
        if (!value) {
            return;
        }
        // To a millionth, so that 103 against 100 is not over 3 %.
        const double tidy = std::round(*value * 1e6) / 1e6;
        const QString place = (reading.text(key::position) + ' ' + reading.text(key::phase)).trimmed();
        // So small a current multiplies with the damp on the housing.
        constexpr double noiseUa = 50;
        const bool isNoise = quantity == key::leakageUa && against != Against::Limit && valueOfTest(&reading) < noiseUa;
        const Grade grade = std::min(threshold.gradeOf(tidy), isNoise ? Grade::Fair : Grade::Poor);
        const TestResult result{
            {quantity, place, *reading.time(key::time), tidy, threshold, grade}, against, valueOfTest(&reading)};
        TestResult& kept = results.try_emplace(against, result).first->second;
        if (threshold.lowerIsWorse ? tidy < kept.graded.value : tidy > kept.graded.value) {
            kept = result;
        }
    };
    const auto sized = [&rules](std::optional<double> percent) {
        return percent && rules.eitherWay ? std::abs(*percent) : percent;
    };
    for (const Record* reading : test) {
        if (rules.limit) {
            offer(Against::Limit, *reading,
                  quantity == key::ratioErrorPct ? std::abs(valueOfTest(reading)) : valueOfTest(reading), *rules.limit);
        }
        const auto first = std::ranges::find(all.front(), (*reading)[key::phase],
                                             [](const Record* each) { return (*each)[key::phase]; });
        if (rules.first && first != all.front().end() && *first != reading) {
            offer(Against::First, *reading, sized(percentSince(**first, *reading, asset)), *rules.first);
        }
        if (const auto plate = nameplateValueOf(quantity, asset.given()); plate && !reading->has(key::position)) {
            offer(Against::Nameplate, *reading, sized(100 * (valueOfTest(reading) / *plate - 1)), *rules.nameplate);
        }
    }
    if (rules.sisters) {
        offer(Against::Sisters, *std::ranges::max(test, {}, valueOfTest), spreadOf(quantity, test), *rules.sisters);
    }
    return results;
}

/// The worst pole, among the latest tests of positions that are named as its breaks.
std::optional<TestResult> breaksApart(const Test& readings, const Threshold& threshold) {
    static const QRegularExpression ofBreak("break|chamber|interrupter|head|camer|камер|розрив|разрыв",
                                            QRegularExpression::CaseInsensitiveOption);
    const Instant latest =
        *std::ranges::max(readings, {}, [](const Record* each) { return each->time(key::time); })->time(key::time);
    std::map<QString, Test> byPole;
    for (const Record* reading : readings) {
        if (reading->text(key::position).contains(ofBreak) && latest - *reading->time(key::time) < Days{1}) {
            byPole[reading->text(key::phase)].push_back(reading);
        }
    }
    std::optional<TestResult> worst;
    for (const auto& [pole, breaks] : byPole) {
        const QString quantity = breaks.front()->text(key::quantity);
        if (const auto ms = spreadOf(quantity, breaks); ms && (!worst || *ms > worst->graded.value)) {
            worst = {{quantity, pole, latest, *ms, threshold, threshold.gradeOf(*ms)},
                     Against::Breaks,
                     valueOfTest(std::ranges::max(breaks, {}, valueOfTest))};
        }
    }
    return worst;
}

bool hasItsOwnCheck(const QString& quantity, Assessment& asset) {
    return quantity == key::sf6AddedKg || quantity == key::sf6Kpa ||
           (quantity == key::peakMva && asset.type().has(assetKind().field(key::ratedMva))) ||
           (quantity == key::contactUohm && asset.type().has(assetKind().field(key::contactLimitUohm)));
}

TestResults examineTests(Assessment& asset) {
    const AssetRecords& records = asset.records();
    const auto since = records.lastRestored(baseline);
    std::map<std::pair<QString, QString>, std::vector<Test>> bySubject;
    for (const Record& reading : records.readingsOf(testKind())) {
        if (reading.time(key::time) < since || hasItsOwnCheck(reading.text(key::quantity), asset)) {
            continue;
        }
        std::vector<Test>& tests =
            bySubject[{squashed(reading.text(key::quantity)), squashed(reading.text(key::position))}];
        if (tests.empty() || records.zone().startOfDay(*tests.back().front()->time(key::time)) !=
                                 records.zone().startOfDay(*reading.time(key::time))) {
            tests.emplace_back();
        }
        // A phase that was measured again that day counts with its last reading.
        std::erase_if(tests.back(),
                      [&reading](const Record* earlier) { return (*earlier)[key::phase] == reading[key::phase]; });
        tests.back().push_back(&reading);
    }

    TestResults found;
    std::map<QString, Test> timings;
    const auto mended = records.lastRestored({{choice::repair, choice::overhaul, choice::mechanismOverhaul}});
    for (const auto& [subject, tests] : bySubject) {
        const Record& latest = *tests.back().front();
        if (latest.time(key::time) < mended) {
            continue;
        }
        const TestRules rules = testRulesOf(latest.text(key::quantity), asset);
        const auto before = tests.size() > 1 ? resultsOf(tests[tests.size() - 2], tests, rules, asset)
                                             : std::map<Against, TestResult>();
        const auto results = resultsOf(tests.back(), tests, rules, asset);
        for (auto [against, result] : results) {
            result.isConfirmed = before.contains(against) && before.at(against).graded.grade == Grade::Poor;
            found.results.push_back(result);
        }
        if (results.empty()) {
            found.unjudged[latest.text(key::quantity)] = *latest.time(key::time);
        }
        if (rules.breaks) {
            std::ranges::copy(tests.back(), std::back_inserter(timings[latest.text(key::quantity)]));
        }
    }
    for (const auto& [quantity, readings] : timings) {
        if (const auto result = breaksApart(readings, *testRulesOf(quantity, asset).breaks)) {
            found.results.push_back(*result);
            found.unjudged.erase(quantity);
        }
    }
    return found;
}

} // namespace

std::optional<Instant> lastJudgedTest(Assessment& asset) {
    std::optional<Instant> last;
    for (const TestResult& result : testResultsOf(asset).results) {
        last = std::max(last, std::optional(result.graded.time));
    }
    return last;
}

const TestResults& testResultsOf(Assessment& asset) {
    return asset.once(examineTests);
}

} // namespace remanence
