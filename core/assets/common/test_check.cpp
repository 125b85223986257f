#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/common/common.h"
#include "core/assets/common/test_results.h"

namespace remanence {

namespace {

using planning::Band;

const Topic testTopic{"tests", QT_TRANSLATE_NOOP("Text", "Tests"), 68, testKind};

const Action mendAfterTest{.key = "mend_after_test",
                           .label = QT_TRANSLATE_NOOP("Text", "Inspect it, and mend what the tests show"),
                           .price = Price{1e4, 1},
                           .effect = 0.8,
                           .lastsYears = 10,
                           .causes = {planning::Cause::Finding},
                           .needsOutage = true};

const Action reclaimGas{.key = "reclaim_sf6",
                        .label = QT_TRANSLATE_NOOP("Text", "Find what spoils the SF6, and reclaim it"),
                        .price = Price{4e3, 1},
                        .effect = 0.8,
                        .causes = {planning::Cause::Finding},
                        .needsOutage = true};

const Wording offFirst{
    "test_off_first",
    QT_TRANSLATE_NOOP("Text",
                      "Its {quantity}{place} was {level_reading} on {date}, {change_share} off its first reading")};
const Wording offPlate{
    "test_off_plate",
    QT_TRANSLATE_NOOP("Text", "Its {quantity}{place} was {level_reading} on {date}, {change_share} off its nameplate")};
const Wording offSisters{
    "test_off_sisters",
    QT_TRANSLATE_NOOP("Text", "Its {quantity} differed between the phases by {change_share} on {date}")};
const Wording offCells{
    "test_off_cells",
    QT_TRANSLATE_NOOP("Text",
                      "Its {quantity}{place} was {level_reading} on {date}, {change_share} off the other cells")};
const Wording polesApart{
    "poles_apart",
    QT_TRANSLATE_NOOP(
        "Text",
        "Its {quantity} differed between the poles by {spread_reading} on {date}, past the limit of {limit_reading}")};
const Wording breaksApart{"breaks_apart",
                          QT_TRANSLATE_NOOP("Text", "Its {quantity} differed between the breaks of one pole{place} by "
                                                    "{spread_reading} on {date}, past the limit of {limit_reading}")};
const Wording passed{"tests_passed", QT_TRANSLATE_NOOP("Text", "It passed its tests, the latest on {date}")};
const Wording testNotJudged{
    "test_not_judged",
    QT_TRANSLATE_NOOP("Text", "Its {quantity} of {date} is not judged, without a limit or another reading")};

const Remedy nameTests{
    {.key = "name_tests", .label = QT_TRANSLATE_NOOP("Text", "Rename unknown tests, or give them limits")},
    {"name_tests", QT_TRANSLATE_NOOP("Text", "Tests of an unknown name are not being judged: {assets}")}};
const Lack unknownTest{
    {"unknown_test",
     QT_TRANSLATE_NOOP("Text", "Its test “{quantity}” of {date} is not judged, since that name is not known")},
    &nameTests};

const Wording higherIsWorse{
    "higher_is_worse",
    QT_TRANSLATE_NOOP("Text", "A higher {quantity} is taken as worse; if a lower one is, say so in its limit")};

const Sign failedTest{.key = "tests",
                      .label = QT_TRANSLATE_NOOP("Text", "Tests"),
                      .reasons = {&pastLimit, &offFirst, &offPlate, &offSisters, &offCells, &polesApart, &breaksApart}};

Reason reasonOf(const TestResult& result, const AssetRecords& records) {
    const Graded& graded = result.graded;
    const Record arguments = argumentsOf(graded, records)
                                 .overlaidWith({{"level_reading", result.reading},
                                                {"spread_reading", graded.value},
                                                {"change_share", graded.value / 100}});
    switch (result.against) {
    case Against::First: return {offFirst, arguments};
    case Against::Nameplate: return {offPlate, arguments};
    case Against::Breaks: return {breaksApart, arguments};
    case Against::Sisters: break;
    default: return {pastLimit, arguments};
    }
    switch (phasesOf(graded.quantity)) {
    case Quantity::Phases::Difference: return {polesApart, arguments};
    case Quantity::Phases::Cells: return {offCells, arguments};
    default: return {offSisters, arguments};
    }
}

bool leavesDirectionOpen(const Record& limit) {
    return !limit.has(key::worse) && limit.has(key::watch) + limit.has(key::alarm) + limit.has(key::danger) == 1;
}

} // namespace

const Action repeatTest{.key = "repeat_test",
                        .label = QT_TRANSLATE_NOOP("Text", "Repeat the test"),
                        .price = Price{1.5e3},
                        .needsOutage = true,
                        .isTest = true};

Evidence checkTests(Assessment& asset) {
    const TestResults& tests = testResultsOf(asset);
    Evidence evidence{&testTopic};
    const QStringList limited = limitedQuantities(asset.records());
    for (const auto& [quantity, time] : tests.unjudged) {
        const Record arguments{{key::quantity, quantity}, {key::date, time}};
        if (findQuantity(quantity) == nullptr && !limited.contains(quantity, Qt::CaseInsensitive)) {
            evidence.lacks.push_back({&unknownTest, arguments});
        } else {
            evidence.remarks.emplace_back(testNotJudged, arguments);
        }
    }
    for (const TestResult& result : tests.results) {
        const QString& quantity = result.graded.quantity;
        if (findQuantity(quantity) == nullptr && leavesDirectionOpen(enteredLimit(asset.records(), quantity))) {
            evidence.remarks.push_back({higherIsWorse, {{key::quantity, quantity}}});
        }
    }
    if (tests.results.empty()) {
        return evidence;
    }

    const TestResult& worst = tests.results.front();
    const Graded& graded = worst.graded;
    const bool passes = graded.band() == Band::Good && graded.grade < Grade::Poor;
    const Reason reason =
        passes ? Reason(passed, {{key::date, graded.time}}) : withDanger(graded, reasonOf(worst, asset.records()));
    evidence.finding = findingOf(graded, reason);
    if (!passes) {
        evidence.work = {responseTo(graded, reason)};
    }
    QStringList named{graded.quantity};
    for (const TestResult& other : tests.results) {
        if (other.graded.band() > Band::Good && !named.contains(other.graded.quantity)) {
            named << other.graded.quantity;
            evidence.remarks.push_back(reasonOf(other, asset.records()));
        }
    }
    return evidence;
}

} // namespace remanence
