#include "core/assets/common/sf6_check.h"

#include "core/assessment/limit_findings.h"
#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/common/common.h"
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

/// Unless the nameplate's levels are entered, by its highest reading. From 52 kV, no breaker works near the air's
/// pressure.
Threshold pressureLimitOf(Assessment& asset, const Series& kpa) {
    Inputs inputs(asset.given());
    const Record facts{{"highest", kpa.empty() ? Value() : Value(std::ranges::max(kpa.value))}};
    Threshold limit = limitOf(asset.records(), inputs, key::sf6Kpa, Against::Level, facts);
    if (!limit.isEntered.front()) {
        limit.watch = std::max(limit.watch, limitOf(asset.records(), inputs, key::sf6Kpa, Against::Typical).watch);
    }
    return limit;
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
    for (const Reading& added : readingsOf(records, key::sf6AddedKg)) {
        if (added.value > 0) {
            record.addedKg.add(added.time, added.value);
        }
    }
    for (const Reading& kpa : readingsOf(records, key::sf6Kpa)) {
        // Most gauges show the pressure at 20 °C already.
        if (const double gasC = kpa.conditions.temperatureC.value_or(20); !sf6IsLiquefying(kpa.value, gasC)) {
            double& density = lowestDensity.try_emplace(kpa.time, HUGE_VAL).first->second;
            density = std::min(density, sf6DensityKgM3(kpa.value, gasC));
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
    record.pressureLimit = pressureLimitOf(asset, record.pressureAt20CKpa);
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
        const Graded graded{key::sf6AddedKg,
                            {},
                            record.leakSeen,
                            100 * *leak,
                            limitOf(records, inputs, key::sf6AddedKg, Against::Leak)};
        const double limit = graded.threshold.watch / 100;
        evidence.finding =
            Finding{graded.band(),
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
    const bool isCurrent = !kpa.empty() && kpa.time.back() >= records.lastRestored(seals) &&
                           (record.addedKg.empty() || kpa.time.back() > record.addedKg.time.back());
    const auto pressure = isCurrent ? std::optional(gradeLatest(key::sf6Kpa, kpa, record.pressureLimit)) : std::nullopt;
    if (pressure && pressure->grade > Grade::Good) {
        const Band band = std::min(pressure->band(), Band::Poor);
        if (!evidence.finding || evidence.finding->band <= band) {
            evidence.finding =
                Finding{band, Basis::Measured, {lowPressure, argumentsOf(*pressure, records)}, pressure->time, 0.5};
        }
    }
    if (const auto& found = evidence.finding; found && found->band > Band::Good) {
        const planning::Grounds grounds{100 * static_cast<int>(*found->band) + static_cast<int>(10 * found->severity),
                                        found->date};
        evidence.work = {found->band == Band::Poor
                             ? alarmProposal(findLeak, found->reason, *found->date, grounds)
                             : routineProposal(findLeak, found->reason, *found->date, Days{182}, grounds)};
    }
    if (pressure) {
        heedEnteredLimit(evidence, *pressure, records);
    }
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
