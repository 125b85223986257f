#include "core/assets/common/test_results.h"

#include "core/assets/common/test_comparison.h"

#include <QRegularExpression>

namespace remanence {
namespace {

/// A phase that was measured again that day counts with its last reading, and a monitor with its median.
Reading ofTheDay(Readings readings) {
    constexpr std::size_t mostRepeats = 3;
    const Instant last = readings.back().time;
    if (readings.size() <= mostRepeats) {
        return readings.back();
    }
    std::ranges::sort(readings, {}, &Reading::value);
    Reading median = readings[readings.size() / 2];
    median.time = last;
    return median;
}

/// "Cell 07", "7" and a spreadsheet's "7.0" are one cell.
QString cellOf(const Place& place) {
    static const QRegularExpression numbered(R"(^(?:cell|jar|block|no)*0*(?=\d+$))");
    static const QRegularExpression noFraction(R"([.,]0+$)");
    return squashed(place.name().remove(noFraction)).replace(numbered, "#");
}

/// By position, in order of time. The cells of a battery are one position, as the phases of a winding are.
std::map<QString, std::vector<Test>> testsIn(const Readings& readings, bool areOfCells, const Zone& zone) {
    std::map<QString, std::map<Instant, std::map<QString, Readings>>> byPosition;
    for (Reading reading : readings) {
        const Instant day = zone.startOfDay(reading.time);
        if (areOfCells) {
            reading.place = {cellOf(reading.place)};
            byPosition[{}][day][reading.place.position].push_back(reading);
        } else {
            byPosition[squashed(reading.place.position)][day][reading.place.phase].push_back(reading);
        }
    }
    std::map<QString, std::vector<Test>> tests;
    for (const auto& [position, byDay] : byPosition) {
        std::map<QString, Reading> current;
        for (const auto& [day, byMember] : byDay) {
            // A few cells that are measured again say nothing of the rest.
            if (!areOfCells || 2 * byMember.size() > current.size()) {
                current.clear();
            }
            for (const auto& [member, ofMember] : byMember) {
                current.insert_or_assign(member, ofTheDay(ofMember));
            }
            Test& test = tests[position].emplace_back();
            for (const auto& [member, reading] : current) {
                test.push_back(reading);
            }
        }
    }
    return tests;
}

/// Only a second reading of the same cell confirms what one has shown.
bool confirms(const TestResult& earlier, const TestResult& result, bool isOfCells) {
    return earlier.graded.grade >= Grade::Poor &&
           (!isOfCells || (earlier.graded.place == result.graded.place && earlier.graded.time < result.graded.time));
}

/// A series has no tests. Its worst sample of the last 30 days on record stands for the latest, and that of the 30
/// days before for the one that may confirm it.
Readings worstOfChannel(Assessment& asset, const QString& quantity, Channel channel) {
    constexpr Days span{30};
    const Series& series = asset.records().measured[channel];
    Inputs inputs(asset.given());
    const bool lowerIsWorse = limitOf(asset.records(), inputs, quantity).lowerIsWorse;
    Readings worst;
    for (int back = 1; back >= 0 && !series.empty(); --back) {
        const Instant end = after(series.time.back(), -back * span);
        const Series part = within(series, {after(end, -span) + Duration{1}, end});
        if (!part.empty()) {
            const auto sample =
                lowerIsWorse ? std::ranges::min_element(part.value) : std::ranges::max_element(part.value);
            worst.push_back({quantity, {}, part.time[static_cast<std::size_t>(sample - part.value.begin())], *sample});
        }
    }
    return worst;
}

void examineQuantity(Assessment& asset, const QString& quantity, TestResults& found) {
    const AssetRecords& records = asset.records();
    Readings readings = readingsOf(records, quantity);
    if (const auto channel = channelNamed(quantity); channel && readings.empty()) {
        readings = worstOfChannel(asset, quantity, *channel);
    }
    readings = since(std::move(readings), records.lastRestored(baseline));
    const auto mended = records.lastRestored({{choice::repair, choice::overhaul, choice::mechanismOverhaul}});
    const bool isOfCells = phasesOf(quantity) == Quantity::Phases::Cells;
    TestComparison comparison(asset, quantity);
    Readings latestOfEach;
    std::optional<Instant> unjudged;
    for (const auto& [position, tests] : testsIn(readings, isOfCells, records.zone())) {
        const Test latest = since(tests.back(), mended);
        if (latest.empty()) {
            continue;
        }
        const auto results = comparison.resultsOf(latest, tests.front());
        const bool needsConfirming =
            std::ranges::any_of(results, [](const auto& each) { return each.second.graded.grade >= Grade::Poor; });
        const auto before = needsConfirming && tests.size() > 1
                                ? comparison.resultsOf(tests[tests.size() - 2], tests.front())
                                : std::map<Against, TestResult>();
        for (auto [against, result] : results) {
            result.graded.isConfirmed = before.contains(against) && confirms(before.at(against), result, isOfCells);
            found.results.push_back(result);
        }
        if (results.empty()) {
            unjudged = latest.front().time;
        }
        std::ranges::copy(latest, std::back_inserter(latestOfEach));
    }
    if (const auto apart = latestOfEach.empty() ? std::nullopt : comparison.breaksApart(latestOfEach)) {
        found.results.push_back(*apart);
    } else if (unjudged && asset.type().ownJudgementOf(quantity) == nullptr) {
        found.unjudged[quantity] = *unjudged;
    }
}

TestResults examineTests(Assessment& asset) {
    QStringList quantities = limitedQuantities(asset.records());
    for (const QString& tested : testedQuantities(asset.records())) {
        if (asset.type().ownJudgementOf(tested) == nullptr &&
            std::ranges::none_of(quantities, std::bind_front(isSameQuantity, tested))) {
            quantities << tested;
        }
    }
    quantities.sort();
    TestResults found;
    for (const QString& quantity : quantities) {
        examineQuantity(asset, quantity, found);
    }
    std::ranges::stable_sort(found.results, std::greater(), [](const TestResult& result) {
        const Graded& graded = result.graded;
        return std::tuple(graded.band(), graded.grade,
                          graded.grade == Grade::Good ? 0 : graded.threshold.timesBeyond(graded.value, graded.grade),
                          graded.time);
    });
    return found;
}

} // namespace

Quantity::Phases phasesOf(const QString& quantity) {
    const Quantity* known = findQuantity(quantity);
    return known != nullptr ? known->phases : Quantity::Phases::Ratio;
}

std::optional<Instant> lastJudgedTest(Assessment& asset) {
    std::optional<Instant> last;
    for (const TestResult& result : testResultsOf(asset).results) {
        // A limit that was added to a component's own check earns no more than that check does.
        if (asset.type().ownJudgementOf(result.graded.quantity) == nullptr && !channelNamed(result.graded.quantity)) {
            last = std::max(last, std::optional(result.graded.time));
        }
    }
    return last;
}

const TestResults& testResultsOf(Assessment& asset) {
    return asset.once(examineTests);
}

} // namespace remanence
