#include "core/assets/transformer/gas_check.h"

#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/transformer.h"
#include "core/engines/diagnostics/medians.h"
#include "core/records/diagnostic_fields.h"
#include "core/records/display.h"

namespace remanence {
namespace {

using namespace diagnostics;
using planning::Band;
using planning::Priority;

const Topic gasTopic{"gases", QT_TRANSLATE_NOOP("Text", "Gases"), 60};
const Part gasLevels{{choice::degassing, choice::oilChange, choice::newBaseline}};
const Action sampleGas{.key = "sample_gas",
                       .label = QT_TRANSLATE_NOOP("Text", "Sample the gases"),
                       .price = Price{400},
                       .effect = 0.2,
                       .lastsYears = 2,
                       .causes = {planning::Cause::Finding}};
const Action investigateGassing{.key = "investigate_gassing",
                                .label = QT_TRANSLATE_NOOP("Text", "Sample again and find the fault"),
                                .price = Price{2e4},
                                .effect = 0.6,
                                .lastsYears = 100,
                                .causes = {planning::Cause::Finding},
                                .needsOutage = true};
const Wording gasNormal{"gas_normal", QT_TRANSLATE_NOOP("Text", "Its gases were normal on {date}")};
const Wording gasLevel{
    "gas_level",
    QT_TRANSLATE_NOOP("Text",
                      "Its {quantity} was {level_reading} on {date}, above the limit of {limit_reading}{fault}")};
const Wording gasRate{
    "gas_rate",
    QT_TRANSLATE_NOOP("Text",
                      "Its {quantity} is rising by {level_reading} a year, above the limit of {limit_reading}{fault}")};
const Wording gasJump{
    "gas_jump", QT_TRANSLATE_NOOP(
                    "Text", "Its {quantity} jumped by {level_reading} on {date}, which a second sample must confirm")};
const Wording gasBaseline{
    "gas_baseline", QT_TRANSLATE_NOOP("Text", "Its gases have not been sampled since their new baseline of {date}")};
const Lack oldGas{{"old_gas", QT_TRANSLATE_NOOP("Text", "Its last gas sample is of {date}")},
                  &importTests,
                  QT_TRANSLATE_NOOP("Text", "That is too old to earn a band.")};
const Sign gassing{.key = "gases",
                   .label = QT_TRANSLATE_NOOP("Text", "Gases"),
                   .reasons = {&gasLevel, &gasRate, &gasJump},
                   .quantities = {key::h2, key::ch4, key::c2h6, key::c2h4, key::c2h2}};

/// A laboratory that finds nothing writes its detection limits; a row of plain zeros is a form that nobody filled in.
bool isAllZero(const Record& sample, const Gases& ppm) {
    return !sample.has(belowDetectionKey) &&
           std::ranges::all_of(faultGases, [&ppm](Gas gas) { return ppm[gas].has_value(); }) &&
           std::ranges::none_of(ppm.values, [](const auto& level) { return level > 0; });
}

void readSamples(GasCheck& check, const AssetRecords& records) {
    std::vector<Instant> unlabelled;
    QStringList zeros;
    for (const Record& sample : records.readingsOf(oilKind())) {
        GasSample gases{*sample.time(key::time)};
        std::ranges::transform(gasFields(), gases.ppm.values.begin(),
                               [&sample](const Field& field) { return sample.number(field.key); });
        if (std::ranges::none_of(judgedGases, [&gases](Gas gas) { return gases.ppm[gas].has_value(); })) {
            continue;
        }
        const bool empty = isAllZero(sample, gases.ppm);
        check.samples.push_back(
            {gases, sample.text(key::source) == choice::online, empty ? std::nullopt : std::optional<std::size_t>(0)});
        if (empty) {
            zeros << showDate(gases.time, records.zone());
        }
        if (!sample.has(key::source)) {
            unlabelled.push_back(gases.time);
        }
    }
    const std::vector<bool> close = comeFromMonitor(unlabelled);
    for (std::size_t next = 0; GasCheck::Sample & sample : check.samples) {
        if (next < unlabelled.size() && unlabelled[next] == sample.gases.time) {
            sample.online = close[next++];
        }
    }
    if (std::ranges::find(close, true) != close.end()) {
        check.notes.push_back(
            {"taken_as_online",
             Text::tr("Samples that name no source and lie close together are taken as an online monitor's.")});
    }
    if (!zeros.isEmpty()) {
        check.notes.push_back(
            {"all_zero_sample",
             fill(Text::tr("Every gas is zero in the sample of %1, so it gives no status and no fault type. "
                           "Where nothing was detected, write ND or the limit, such as <0.5."),
                  listed(zeros))});
    }
}

/// Returns the places of the histories since the last baseline.
std::vector<std::size_t> buildHistories(GasCheck& check, const AssetRecords& records, Inputs& inputs) {
    const std::vector<Instant> baselines = records.restorationsOf(gasLevels);
    std::map<std::pair<std::size_t, bool>, std::vector<GasCheck::Sample*>> groups;
    for (GasCheck::Sample& sample : check.samples) {
        if (sample.history) {
            groups[{std::ranges::upper_bound(baselines, sample.gases.time) - baselines.begin(), sample.online}]
                .push_back(&sample);
        }
    }
    std::vector<std::size_t> current;
    for (const auto& [group, members] : groups) {
        const auto [baselinesBefore, online] = group;
        std::vector<GasSample> samples;
        for (GasCheck::Sample* member : members) {
            samples.push_back(member->gases);
            member->history = check.histories.size();
        }
        if (baselinesBefore == baselines.size()) {
            current.push_back(check.histories.size());
        }
        check.histories.emplace_back(
            samples, GasHistory::Rules{online, inputs.number(online ? key::acetyleneNoisePpm : key::acetyleneRisePpm),
                                       inputs.time(key::commissioned)});
    }
    return current;
}

/// The worse of laboratory and monitor, unless it has long been silent while the other went on.
std::size_t governingOf(const GasCheck& check, const std::vector<std::size_t>& current) {
    const auto lastOf = [&check](std::size_t i) { return check.histories[i].times().back(); };
    const Instant newest = lastOf(std::ranges::max(current, {}, lastOf));
    return std::ranges::max(current, {}, [&](std::size_t i) {
        const GasHistory& history = check.histories[i];
        return std::tuple(newest - lastOf(i) <= (history.isOnline() ? month : Days(Years{1})),
                          history.statusAt(lastOf(i)).status(), lastOf(i));
    });
}

Reason reasonOf(const GasCheck& check) {
    const GasStatus& status = *check.latest;
    const Gas gas = status.leadingGas();
    const GasFinding& found = *status.findings[gas];
    const auto with = [&](const Wording& wording, double level, double limit) {
        return Reason{wording,
                      {{key::quantity, gasField(gas).key},
                       {"level_reading", level},
                       {"limit_reading", limit},
                       {key::date, found.sampled},
                       {"fault", check.fault ? choiceOf(faultChoices(), *check.fault).key : QString()}}};
    };
    if (status.status() == 1) {
        return {gasNormal, {{key::date, status.time}}};
    }
    if (found.levelPpm > found.percentile95Ppm) {
        return with(gasLevel, found.levelPpm, found.percentile95Ppm);
    }
    if (found.isRisingFast()) {
        return with(gasRate, *found.ratePpmYear, *found.rateLimitPpmYear);
    }
    return found.levelPpm > found.percentile90Ppm ? with(gasLevel, found.levelPpm, found.percentile90Ppm)
                                                  : with(gasJump, *found.changePpm, found.changeLimitPpm);
}

bool isRaised(const GasStatus& status, Gas gas) {
    return status.findings[gas] && status.findings[gas]->status() > 1;
}

/// In the gravest condition of the 2008 edition, and still rising.
bool isRunningAway(const GasStatus& status) {
    const auto rises = [&status](Gas gas) {
        return status.findings[gas] && (status.findings[gas]->hasJumped() || status.findings[gas]->isRisingFast());
    };
    const Gases ppm = status.levels();
    return (ppm[Gas::C2h2] > graveAcetylenePpm && rises(Gas::C2h2)) ||
           (totalCombustiblePpm(ppm) > totalCombustibleLimitsPpm.back() && std::ranges::any_of(faultGases, rises));
}

/// Work that was done answers the samples up to it, and a monitor's for a season more.
std::optional<Instant> unansweredSince(const GasCheck& check, Instant done) {
    const Days grace(check.histories[*check.governing].isOnline() ? 90 : 14);
    return check.since > done || check.latest->time - grace > done ? std::optional(check.latest->time) : std::nullopt;
}

Key resamplingSetting(const GasStatus& status, bool isGrave) {
    if (status.status() == 1) {
        return key::resampleNormalDays;
    }
    if (status.status() == 3 && isGrave) {
        return key::resampleGraveDays;
    }
    return status.status() == 3 || status.needsConfirming() ? key::resampleGassingDays : key::resampleDoubtfulDays;
}

void prescribe(GasCheck& check, const AssetRecords& records, Inputs& inputs) {
    const GasStatus& status = *check.latest;
    const bool online = check.histories[*check.governing].isOnline();
    const bool grave =
        check.fault == Fault::D1 || check.fault == Fault::D2 || check.fault == Fault::Dt || check.fault == Fault::T3;
    const int level = status.status();
    Instant from = status.time;
    if (online && level > 1) {
        // A monitor's warning is confirmed by a laboratory, and that falls due from its first day.
        from = std::clamp(records.lastDone(investigateGassing), check.since, status.time);
    }
    check.nextSample = after(from, Days(inputs.number(resamplingSetting(status, grave))));

    Evidence& evidence = check.evidence;
    const Reason reason = reasonOf(check);
    Finding& finding =
        evidence.finding.emplace(Finding{.basis = Basis::Measured, .reason = reason, .date = status.time});
    evidence.columns.set(key::gasStatus, countValue(level));
    const GasFinding& leading = *status.findings[status.leadingGas()];
    const int severity = 100 * level + static_cast<int>(std::log2(std::max(1.0, leading.levelPpm)));
    const DateRange due{check.nextSample, from, check.nextSample};
    if (isRunningAway(status)) {
        finding.band = Band::Critical;
        check.nextSample = status.time;
        evidence.work = {takeOutProposal(reason, status.time, severity)};
    } else if (level == 3) {
        finding.band = Band::Poor;
        evidence.work = {{.action = &investigateGassing,
                          .reason = reason,
                          .priority = grave ? Priority::Urgent : Priority::High,
                          .due = due,
                          .grounds = {severity, unansweredSince(check, records.lastDone(investigateGassing))}}};
    } else if (level == 2) {
        // The sample that was asked for, once it is in, asks for the next.
        const Instant done = records.lastDone(sampleGas);
        const bool isIn = !online && after(status.time, Days{14}) >= done;
        finding.band = Band::Fair;
        evidence.work = {{.action = &sampleGas,
                          .reason = reason,
                          .priority = Priority::Medium,
                          .due = due,
                          .grounds = {severity, isIn ? check.nextSample : unansweredSince(check, done)}}};
    } else if (records.asOf - status.time > Years(inputs.number(key::gasValidYears))) {
        evidence.lacks = {{&oldGas, {{key::date, status.time}}}};
        check.notes.push_back(shortageNote(evidence.lacks.front(), records.zone()));
    } else if (std::ranges::any_of(faultGases, [&status](Gas gas) { return status.findings[gas].has_value(); })) {
        finding.band = Band::Good;
    }
}

} // namespace

std::optional<Fault> likeliestFault(const GasStatus& status) {
    const bool triangleIsBlind = hasFaultGases(status) && !isRaised(status, Gas::Ch4) && !isRaised(status, Gas::C2h4) &&
                                 !isRaised(status, Gas::C2h2);
    return faultOf(triangleIsBlind ? Duval::Pentagon1 : Duval::Triangle1, status.levels());
}

bool hasFaultGases(const GasStatus& status) {
    return std::ranges::any_of(faultGases, [&status](Gas gas) { return isRaised(status, gas); });
}

GasCheck examineGases(const AssetRecords& records, const Record& given) {
    Inputs inputs(given);
    GasCheck check{.evidence = {&gasTopic}};
    readSamples(check, records);
    const std::vector<std::size_t> current = buildHistories(check, records, inputs);
    if (!current.empty()) {
        const GasHistory& history = check.histories[*(check.governing = governingOf(check, current))];
        check.latest = history.statusAt(history.times().back());
        check.since = history.statusSince();
        check.fault = hasFaultGases(*check.latest) ? likeliestFault(*check.latest) : std::nullopt;
        prescribe(check, records, inputs);
    } else if (!check.histories.empty()) {
        const Instant restored = *records.lastRestored(gasLevels);
        const Reason reason(gasBaseline, {{key::date, restored}});
        check.nextSample = after(restored, Days(inputs.number(key::resampleGassingDays)));
        check.evidence.work = {{.action = &sampleGas,
                                .reason = reason,
                                .priority = Priority::Medium,
                                .due = {check.nextSample, restored, check.nextSample},
                                .grounds = {0, restored}}};
        check.notes.push_back({reason.code, reason.sentence(records.zone()) + '.'});
    } else if (check.samples.empty()) {
        check.notes.push_back({"no_gas", Text::tr("It has no gas sample, so nothing is known of an internal fault. "
                                                  "Import one as oil, or add it under Tests.")});
    }
    check.evidence.inputs = inputs.used();
    return check;
}

Evidence checkGases(Assessment& asset) {
    return gasesOf(asset).evidence;
}

} // namespace remanence
