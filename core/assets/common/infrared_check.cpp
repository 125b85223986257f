#include "core/assessment/limit_findings.h"
#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/common/common.h"

#include <QRegularExpression>
#include <cmath>

namespace remanence {

namespace {

using planning::Band;

const Topic infraredTopic{"infrared", QT_TRANSLATE_NOOP("Text", "Infrared"), 72, thermographyKind, {key::temperatureC}};

const Part joints{{choice::repair, choice::newBaseline}};
const Action repairHotJoint{.key = "repair_hot_spot",
                            .label = QT_TRANSLATE_NOOP("Text", "Find and mend the hot spot"),
                            .price = Price{3e3},
                            .effect = 0.9,
                            .lastsYears = 100,
                            .causes = {planning::Cause::Finding},
                            .needsOutage = true,
                            .restores = {&joints}};

const Wording hotOnInfrared{
    "hot_on_infrared",
    QT_TRANSLATE_NOOP("Text", "Infrared showed {reading_c}{spot} on {date}, above the limit of {limit_c}")};
const Wording overSimilarPart{
    "over_similar_part",
    QT_TRANSLATE_NOOP("Text",
                      "Infrared showed {reading_c}{spot} on {date}, {rise} K above a similar part: class {class}")};
const Wording overAir{
    "over_air",
    QT_TRANSLATE_NOOP("Text", "Infrared showed {reading_c}{spot} on {date}, {rise} K above the air: class {class}")};
const Wording atFullLoad{"at_full_load",
                         QT_TRANSLATE_NOOP("Text", "Infrared showed {reading_c}{spot} on {date} at {load_share} of its "
                                                   "load, a rise of about {rise} K at full load: class {class}")};
const Wording lightLoad{
    "light_load_survey",
    QT_TRANSLATE_NOOP("Text", "Its infrared survey of {date} was made under 40 % of its load, and proves little")};
const Wording coolOnInfrared{"cool_on_infrared",
                             QT_TRANSLATE_NOOP("Text", "Infrared showed at most {reading_c}{spot} on {date}")};
const Wording coronaNotJudged{
    "corona_not_judged",
    QT_TRANSLATE_NOOP("Text",
                      "Its corona count of {date} is not judged, since no single limit applies to all cameras")};

const Sign heat{.key = "infrared",
                .label = QT_TRANSLATE_NOOP("Text", "Infrared"),
                .reasons = {&hotOnInfrared, &overSimilarPart, &overAir, &atFullLoad}};

constexpr double leastTellingLoad = 0.4;

QString inAnyOrder(const QString& spot) {
    QStringList words = spot.toLower().split(' ');
    words.sort();
    return normalised(words.join(' '));
}

/// Spots that differ only in their phase are similar parts.
QString withoutPhase(const QString& spot) {
    static const QRegularExpression phase(R"((?<!\w)(l[123]|[abcrstuvwавс])(?!\w))",
                                          QRegularExpression::UseUnicodePropertiesOption);
    return inAnyOrder(spot.toLower().remove(phase));
}

/// A tank is warm by design, so on a transformer only a spot that is named as a joint is held against the air.
bool isJoint(const QString& spot, Assessment& asset) {
    static const QRegularExpression joint("terminal|joint|clamp|contact|connect|lug|born|clem|conexiun|контакт|затиск|"
                                          "зажим|клем|з.єднан|соединен|ترمینال|اتصال|کلمپ");
    return spot.toLower().contains(joint) || !asset.type().has(component::winding);
}

/// A tap changer's compartment should be no warmer than the main tank.
bool isHeldAgainst(const QString& spot, const QString& other) {
    static const QRegularExpression compartment("(tap.?changer|o?ltc)( (compartment|tank))?$");
    return withoutPhase(other) == withoutPhase(spot) ||
           (spot.toLower().contains(compartment) && normalised(other).remove("main ") == "tank");
}

std::optional<double> similarPartC(const Reading& reading, const Readings& all) {
    if (reading.conditions.referenceC) {
        return reading.conditions.referenceC;
    }
    const QString spot = reading.place.name();
    std::optional<double> coolest;
    for (const Reading& other : all) {
        if (std::chrono::abs(other.time - reading.time) <= Hours{1} && other.place.name() != spot &&
            isHeldAgainst(spot, other.place.name())) {
            coolest = std::min(coolest.value_or(HUGE_VAL), other.value);
        }
    }
    return coolest;
}

Finding findingOf(const Reading& reading, const Readings& all, Assessment& asset, Inputs& inputs) {
    const Instant time = reading.time;
    const double readingC = reading.value;
    const QString spot = reading.place.name();
    const double limitC = limitOf(asset.records(), inputs, key::temperatureC).alarm;
    const Record arguments{
        {key::readingC, readingC}, {"limit_c", limitC}, {key::spot, inBrackets(spot)}, {key::date, time}};
    Finding worst{Band::Good, Basis::Measured, {coolOnInfrared, arguments}, time};
    if (readingC > limitC) {
        worst = {
            Band::Poor, Basis::Measured, {hotOnInfrared, arguments}, time, planning::severityBeyond(readingC / limitC)};
    }
    // A joint's rise goes with the square of its current.
    const double load = reading.conditions.loadPct.value_or(100) / 100;
    const double toFullLoad = 1 / std::pow(std::clamp(load, leastTellingLoad, 1.0), 2);
    const auto compare = [&](std::optional<double> otherC, const Wording& wording, Against against) {
        const Threshold limit = limitOf(asset.records(), inputs, key::temperatureC, against);
        constexpr double cameraErrorK = 1;
        const double seenK = readingC - otherC.value_or(readingC);
        const double riseK = seenK > cameraErrorK ? seenK * toFullLoad : seenK;
        if (riseK <= limit.watch) {
            return;
        }
        const Band band = riseK > limit.alarm ? Band::Poor : Band::Fair;
        const double severity = planning::severityBeyond(limit.timesBeyond(riseK, limit.gradeOf(riseK)));
        const double fairClass = &wording == &overAir && riseK > 20 ? 3 : 2;
        const Record found{{"rise", riseK}, {"class", band == Band::Poor ? 4 : fairClass}, {"load_share", load}};
        if (std::pair(std::optional(band), severity) > std::pair(worst.band, worst.severity)) {
            worst = {band,
                     Basis::Measured,
                     {load < 1 ? atFullLoad : wording, arguments.overlaidWith(found)},
                     time,
                     severity};
        }
    };
    compare(similarPartC(reading, all), overSimilarPart, Against::SimilarPart);
    if (isJoint(spot, asset)) {
        compare(reading.conditions.ambientC, overAir, Against::Air);
    }
    return worst;
}

} // namespace

Evidence checkInfrared(Assessment& asset) {
    Evidence evidence{&infraredTopic};
    const AssetRecords& records = asset.records();
    if (const Readings counts = readingsOf(records, key::coronaCount);
        !counts.empty() && enteredLimit(records, key::coronaCount).empty()) {
        evidence.remarks = {{coronaNotJudged, {{key::date, counts.back().time}}}};
    }
    const Readings all = readingsOf(records, key::temperatureC);
    std::map<QString, Readings> bySpot;
    for (const Reading& reading : since(all, records.lastRestored(joints))) {
        bySpot[inAnyOrder(reading.place.name())].push_back(reading);
    }
    if (bySpot.empty()) {
        return evidence;
    }

    Inputs inputs(asset.given());
    const auto weight = [](const Finding& finding) {
        return std::tuple(finding.band, finding.severity, finding.date, finding.reason.arguments.number(key::readingC));
    };
    const Threshold level = limitOf(records, inputs, key::temperatureC);
    for (const auto& [spot, readings] : bySpot) {
        const Reading& latest = readings.back();
        if (latest.conditions.loadPct.value_or(100) < 100 * leastTellingLoad) {
            evidence.remarks = {{lightLoad, {{key::date, latest.time}}}};
        }
        if (Finding found = findingOf(latest, all, asset, inputs);
            !evidence.finding || weight(found) > weight(*evidence.finding)) {
            evidence.finding = std::move(found);
        }
    }
    if (auto& found = evidence.finding; found && found->band > Band::Good) {
        const double readingC = *found->reason.arguments.number(key::readingC);
        noteLaterNames(*found, all);
        const planning::Grounds grounds{100 * static_cast<int>(*found->band) + static_cast<int>(readingC / 20),
                                        found->date};
        evidence.work = {found->band == Band::Poor
                             ? alarmProposal(repairHotJoint, found->reason, *found->date, grounds)
                             : routineProposal(repairHotJoint, found->reason, *found->date, Years{1}, grounds)};
        if (readingC > 1.5 * level.alarm) {
            evidence.work = {routineProposal(repairHotJoint, found->reason, *found->date, Days{7}, grounds)};
            evidence.work.front().priority = planning::Priority::Urgent;
        }
    }
    for (const auto& [spot, readings] : bySpot) {
        heedEnteredLimit(
            evidence, gradeLatest(key::temperatureC, seriesOf(readings), level, readings.back().place.name()), records);
    }
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
