#include "core/assessment/limit_findings.h"
#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/breaker/breaker.h"
#include "core/assets/breaker/breaker_outlook.h"
#include "core/assets/common/common.h"

#include <cmath>

namespace remanence {
namespace {

const Topic contactTopic{"contacts", QT_TRANSLATE_NOOP("Text", "Contacts"), 20, testKind, {key::contactResistance}};
const Action serviceContacts{.key = "service_contacts",
                             .label = QT_TRANSLATE_NOOP("Text", "Service the contacts"),
                             .price = Price{5e3},
                             .effect = 0.9,
                             .lastsYears = 10,
                             .causes = {planning::Cause::Finding},
                             .needsOutage = true,
                             .restores = {&contacts}};
const Wording wornContacts{
    "worn_contacts",
    QT_TRANSLATE_NOOP("Text", "Its contacts measured {resistance} µΩ on {date}, against a limit of {limit} µΩ")};
const Wording risenContacts{
    "risen_contacts",
    QT_TRANSLATE_NOOP("Text", "Its contacts measured {resistance} µΩ on {date}, against {first} µΩ at the first test")};
const Wording risenSinceNew{
    "contacts_risen_since_new",
    QT_TRANSLATE_NOOP("Text", "Its contacts measured {resistance} µΩ on {date}, against {first} µΩ when new")};
const Wording unevenContacts{
    "uneven_contacts",
    QT_TRANSLATE_NOOP("Text", "One pole measured {resistance} µΩ on {date}, against {lowest} µΩ on another")};
const Wording soundContacts{"sound_contacts",
                            QT_TRANSLATE_NOOP("Text", "Its contacts measured {resistance} µΩ on {date}")};

const Wording nothingToCompare{
    "contacts_not_judged",
    QT_TRANSLATE_NOOP(
        "Text",
        "Its contacts' {resistance} µΩ of {date} are not judged, without the maker's limit or another reading")};

const Wording unusuallyHigh{"contacts_unusually_high",
                            QT_TRANSLATE_NOOP("Text", "Its contacts measured {resistance} µΩ on {date}, which is high "
                                                      "for any breaker; check it against the maker's limit")};

const Wording notMeasuredSince{
    "contacts_not_measured_since",
    QT_TRANSLATE_NOOP("Text",
                      "Its contacts have not been measured since the work on them; measure them to confirm it")};

const Sign contactWear{.key = "contacts",
                       .label = QT_TRANSLATE_NOOP("Text", "Worn contacts"),
                       .reasons = {&wornContacts, &risenContacts, &risenSinceNew, &unevenContacts},
                       .quantities = {key::contactResistance}};

/// The poles' readings of one day.
struct Test {
    Instant time;
    double lowestUohm;
    double highestUohm;
};

std::vector<Test> testsSince(const AssetRecords& records, std::optional<Instant> from) {
    std::vector<Test> tests;
    for (const Reading& reading : since(readingsOf(records, key::contactUohm), from)) {
        const Instant time = reading.time;
        const double uohm = reading.value;
        // No contact has no resistance; that is an empty form.
        if (uohm <= 0) {
            continue;
        }
        if (tests.empty() || records.zone().startOfDay(tests.back().time) != records.zone().startOfDay(time)) {
            tests.push_back({time, uohm, uohm});
        }
        tests.back() = {time, std::min(tests.back().lowestUohm, uohm), std::max(tests.back().highestUohm, uohm)};
    }
    return tests;
}

} // namespace

Evidence checkContacts(Assessment& asset) {
    const AssetRecords& records = asset.records();
    Evidence evidence{&contactTopic};
    const std::vector<Test> tests = testsSince(records, records.lastRestored(baseline));
    const std::vector<Test> recent =
        testsSince(records, std::max(records.lastRestored(contacts), records.lastRestored(repaired)));
    if (recent.empty()) {
        if (!tests.empty()) {
            evidence.remarks = {notMeasuredSince};
        }
        return evidence;
    }

    Inputs inputs(asset.given());
    const Test& latest = recent.back();
    const double firstUohm = inputs.optionalNumber(key::contactNewUohm).value_or(tests.front().highestUohm);
    const auto limitAgainst = [&](Against against) { return limitOf(records, inputs, key::contactUohm, against); };
    const Threshold level = limitAgainst(Against::Level);
    const Threshold timesFirst = limitAgainst(Against::TimesFirst);
    const auto limitUohm = std::isfinite(level.alarm) ? std::optional(level.alarm) : std::nullopt;
    const Record arguments{{"resistance", latest.highestUohm},
                           {"limit", valueOf(limitUohm)},
                           {"first", firstUohm},
                           {"lowest", latest.lowestUohm},
                           {key::date, latest.time}};
    const bool hasYardstick = level.isSet() || inputs.isGiven(key::contactNewUohm);
    const bool isUnusual = !hasYardstick && latest.highestUohm > limitAgainst(Against::Typical).watch;
    if (!isUnusual && !hasYardstick && tests.size() == 1 && latest.lowestUohm == latest.highestUohm) {
        evidence.remarks = {{nothingToCompare, arguments}};
        return evidence;
    }
    evidence.finding = Finding{planning::Band::Good, Basis::Measured, {soundContacts, arguments}, latest.time};
    for (const auto& [wording, alarmUohm] :
         {std::pair(&wornContacts, limitUohm.value_or(HUGE_VAL)),
          {inputs.isGiven(key::contactNewUohm) ? &risenSinceNew : &risenContacts, timesFirst.alarm * firstUohm},
          {&unevenContacts, limitAgainst(Against::TimesLowest).alarm * latest.lowestUohm}}) {
        if (const double times = latest.highestUohm / alarmUohm; times >= 1 && evidence.work.empty()) {
            const Reason reason(*wording, arguments);
            evidence.finding =
                Finding{planning::Band::Poor, Basis::Measured, reason, latest.time, planning::severityBeyond(times)};
            evidence.work = {alarmProposal(serviceContacts, reason, latest.time,
                                           {static_cast<int>(std::min(1000.0, 2 * times)), latest.time})};
        }
    }
    const bool hasRisen =
        !limitUohm && inputs.isGiven(key::contactNewUohm) && latest.highestUohm > timesFirst.watch * firstUohm;
    if (evidence.work.empty() && (hasRisen || isUnusual)) {
        evidence.finding = Finding{
            planning::Band::Fair, Basis::Measured, {isUnusual ? unusuallyHigh : risenSinceNew, arguments}, latest.time};
        evidence.work = {
            routineProposal(repeatTest, evidence.finding->reason, latest.time, Years{1}, {0, latest.time})};
    }
    Series highestUohm;
    std::ranges::for_each(recent, [&highestUohm](const Test& test) { highestUohm.add(test.time, test.highestUohm); });
    heedEnteredLimit(evidence, gradeLatest(key::contactUohm, highestUohm, level), records);
    evidence.inputs = inputs.used();
    return evidence;
}

void readContactResistance(Trend& trend, Assessment& asset, const QString& /*winding*/) {
    for (const Test& test : testsSince(asset.records(), asset.records().lastRestored(contacts))) {
        trend.readings.add(test.time, test.highestUohm);
    }
    takeLimit(trend, asset, key::contactUohm);
}

} // namespace remanence
