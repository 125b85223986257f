#include "core/assets/checks/sf6_check.h"

#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/checks/shared_checks.h"
#include "core/assets/checks/thresholds.h"
#include "core/engines/diagnostics/sf6.h"

#include <cmath>

namespace remanence {

namespace {

using namespace diagnostics;
using planning::Band;

const Topic sf6Topic{"sf6", "SF6", 35};

const Part seals{{choice::repair, choice::overhaul, choice::chamberOverhaul}};
const Action findLeak{.key = "find_leak",
                      .label = QT_TRANSLATE_NOOP("Text", "Find and seal the SF6 leak"),
                      .price = Price{6e3, 1},
                      .effect = 0.9,
                      .lastsYears = 10,
                      .causes = {planning::Cause::Finding},
                      .needsOutage = true,
                      .restores = {&seals}};

const Wording leaks{
    "sf6_leak",
    QT_TRANSLATE_NOOP("Text", "Up to {date} it lost {leak_share} of its SF6 a year, where {limit_share} is allowed")};
const Wording lowPressure{
    "sf6_low",
    QT_TRANSLATE_NOOP("Text",
                      "Its {quantity} was {level_reading} at 20 °C on {date}, under the limit of {limit_reading}")};
const Wording toppedUp{
    "sf6_topped_up",
    QT_TRANSLATE_NOOP("Text", "It has needed {count} top-ups of SF6 in three years, the latest on {date}")};

const Lack noCharge{
    {"no_sf6_charge", QT_TRANSLATE_NOOP("Text", "Its SF6 charge is not entered, so its top-ups give no leak rate")},
    &completeNameplate};

const Sign leaking{.key = "sf6", .label = "SF6", .reasons = {&leaks, &lowPressure, &toppedUp}};

/// A leak that has needed no gas for so long has been mended, or was none.
constexpr Years memory{3};
/// A breaker that loses so much in a year is soon locked out.
constexpr double wholeCharge = 1;

/// Where the nameplate's levels are not entered. From 52 kV, no breaker works near the air's pressure.
Threshold usualLowPressure(const Series& kpa, const Record& nameplate) {
    const double highestKpa = kpa.empty() ? 0 : std::ranges::max(kpa.value);
    const double leastKpa = nameplate.number(key::voltageKv) >= 52 ? 200 : 0;
    return {std::max(leastKpa, std::round(0.8 * highestKpa)),
            std::round(0.65 * highestKpa),
            true,
            {},
            Standing::Illustrative};
}

Series recentTopUps(const Sf6Record& record, const AssetRecords& records) {
    // Gas that goes in with a repair is no sign of a leak after it.
    const Instant sealed = after(records.lastRestored(seals).value_or(after(records.asOf, -Years{200})), Days{1});
    return within(record.addedKg, {std::max(sealed, after(records.asOf, -memory)), records.asOf});
}

Sf6Record readSf6(Assessment& asset) {
    const AssetRecords& records = asset.records();
    Sf6Record record;
    std::map<Instant, double> lowestDensity;
    for (const Record& test : records.readingsOf(testKind())) {
        const Instant time = *test.time(key::time);
        const double value = *test.number(key::value);
        if (test.text(key::quantity) == key::sf6AddedKg && value > 0) {
            record.addedKg.add(time, value);
        } else if (test.text(key::quantity) == key::sf6Kpa) {
            // Most gauges show the pressure at 20 °C already.
            if (const double gasC = test.number(key::temperatureC).value_or(20); !sf6IsLiquefying(value, gasC)) {
                double& density = lowestDensity.try_emplace(time, HUGE_VAL).first->second;
                density = std::min(density, sf6DensityKgM3(value, gasC));
            }
        }
    }

    const auto sealed = records.lastRestored(seals);
    const auto filled =
        std::max(sealed, record.addedKg.empty() ? std::nullopt : std::optional(record.addedKg.time.back()));
    Series sinceFilled;
    for (const auto& [time, density] : lowestDensity) {
        record.pressureAt20CKpa.add(time, sf6PressureAt20CKpa(density));
        if (time > filled) {
            sinceFilled.add(time, density);
        }
    }
    const Series recent = recentTopUps(record, records);
    if (const auto chargeKg = asset.given().number(key::sf6Kg); chargeKg && !recent.empty()) {
        // One top-up counts from the filling before it. Without that, the first of several is where the count starts.
        const std::size_t earlier = record.addedKg.size() - recent.size();
        std::optional<Instant> before =
            earlier > 0 ? std::max(sealed, std::optional(record.addedKg.time[earlier - 1])) : sealed;
        before = before || recent.size() > 1 ? before : records.asset.time(key::commissioned);
        record.leakPerYear = leakByTopUps(recent, *chargeKg, before);
        record.leakSeen = recent.time.back();
    }
    if (const auto byDensity = leakByDensity(sinceFilled); byDensity > record.leakPerYear) {
        record.leakPerYear = std::max(0.0, *byDensity);
        record.leakSeen = sinceFilled.time.back();
    }
    return record;
}

} // namespace

const Sf6Record& sf6Of(Assessment& asset) {
    return asset.once(readSf6);
}

Evidence checkSf6(Assessment& asset) {
    const AssetRecords& records = asset.records();
    const Sf6Record& record = sf6Of(asset);
    Evidence evidence{&sf6Topic};
    Inputs inputs(asset.given());
    if (const auto leak = record.leakPerYear) {
        const double limit = inputs.number(key::sf6LeakPct) / 100;
        evidence.finding =
            Finding{*leak > std::max(limit, wholeCharge) ? Band::Poor
                    : *leak > limit                      ? Band::Fair
                                                         : Band::Good,
                    Basis::Measured,
                    {leaks, {{"leak_share", *leak}, {"limit_share", limit}, {key::date, record.leakSeen}}},
                    record.leakSeen,
                    planning::severityBeyond(*leak / limit)};
    } else if (const Series recent = recentTopUps(record, records); !recent.empty() && !inputs.isGiven(key::sf6Kg)) {
        evidence.lacks = {{&noCharge}};
        if (recent.size() > 1) {
            evidence.finding =
                Finding{Band::Fair,
                        Basis::Measured,
                        {toppedUp, {{"count", countValue(recent.size())}, {key::date, recent.time.back()}}},
                        recent.time.back()};
        }
    }

    const Series& kpa = record.pressureAt20CKpa;
    const auto threshold = thresholdOf(records, key::sf6Kpa, usualLowPressure(kpa, asset.given()));
    const bool isCurrent = !kpa.empty() && kpa.time.back() >= records.lastRestored(seals) &&
                           (record.addedKg.empty() || kpa.time.back() > record.addedKg.time.back());
    if (const Grade grade = isCurrent ? threshold->gradeOf(kpa.value.back()) : Grade::Good; grade > Grade::Good) {
        const Reason reason(lowPressure, {{key::quantity, key::sf6Kpa},
                                          {"level_reading", kpa.value.back()},
                                          {"limit_reading", grade == Grade::Poor ? threshold->alarm : threshold->watch},
                                          {key::date, kpa.time.back()}});
        evidence.finding =
            Finding{grade == Grade::Poor ? Band::Poor : Band::Fair, Basis::Measured, reason, kpa.time.back(), 0.5};
    }
    if (const auto& found = evidence.finding; found && found->band > Band::Good) {
        const planning::Grounds grounds{100 * static_cast<int>(*found->band) + static_cast<int>(10 * found->severity),
                                        found->date};
        evidence.work = {found->band == Band::Poor
                             ? alarmProposal(findLeak, found->reason, *found->date, grounds)
                             : routineProposal(findLeak, found->reason, *found->date, Days{182}, grounds)};
    }
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
