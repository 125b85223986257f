#include "core/assessment/gas_check.h"

#include "core/assessment/proposals.h"
#include "core/engines/diagnostics/medians.h"
#include "core/records/diagnostic_fields.h"
#include "core/records/display.h"

namespace remanence {
namespace {

using namespace diagnostics;
using planning::Band;
using planning::Priority;

std::vector<Instant> baselinesOf(const AssetRecords& records) {
    std::vector<Instant> times;
    for (const Record& event : records.readingsOf(eventKind())) {
        if (QStringList{"degassing", "oil_change", "new_baseline"}.contains(event.text("event"))) {
            times.push_back(*event.time("time"));
        }
    }
    return times;
}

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
        GasSample gases{*sample.time("time")};
        std::ranges::transform(gasFields(), gases.ppm.values.begin(),
                               [&sample](const Field& field) { return sample.number(field.key); });
        if (std::ranges::none_of(judgedGases, [&gases](Gas gas) { return gases.ppm[gas].has_value(); })) {
            continue;
        }
        const bool empty = isAllZero(sample, gases.ppm);
        check.samples.push_back(
            {gases, sample.text("source") == "online", empty ? std::nullopt : std::optional<std::size_t>(0)});
        zeros += empty ? QStringList{showDate(gases.time, records.zone())} : QStringList();
        if (!sample.has("source")) {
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
    const std::vector<Instant> baselines = baselinesOf(records);
    std::map<std::pair<std::size_t, bool>, std::vector<GasCheck::Sample*>> groups;
    for (GasCheck::Sample& sample : check.samples) {
        if (sample.history) {
            groups[{std::ranges::upper_bound(baselines, sample.gases.time) - baselines.begin(), sample.online}]
                .push_back(&sample);
        }
    }
    std::vector<std::size_t> current;
    for (const auto& [group, members] : groups) {
        const auto [baseline, online] = group;
        std::vector<GasSample> samples;
        for (GasCheck::Sample* member : members) {
            samples.push_back(member->gases);
            member->history = check.histories.size();
        }
        if (baseline == baselines.size()) {
            current.push_back(check.histories.size());
        }
        check.histories.emplace_back(
            samples, GasHistory::Rules{online, inputs.number(online ? "acetylene_noise_ppm" : "acetylene_rise_ppm"),
                                       inputs.time("commissioned")});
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
    const auto with = [&](const QString& code, double level, double limit) {
        return Reason{code,
                      {{"quantity", gasField(gas).key},
                       {"level_reading", level},
                       {"limit_reading", limit},
                       {"date", found.sampled},
                       {"fault", check.fault ? choiceOf(faultChoices(), *check.fault).key : QString()}}};
    };
    if (status.status() == 1) {
        return {"gas_normal", {{"date", status.time}}};
    }
    if (found.levelPpm > found.percentile95Ppm) {
        return with("gas_level", found.levelPpm, found.percentile95Ppm);
    }
    if (found.isRisingFast()) {
        return with("gas_rate", *found.ratePpmYear, *found.rateLimitPpmYear);
    }
    return found.levelPpm > found.percentile90Ppm ? with("gas_level", found.levelPpm, found.percentile90Ppm)
                                                  : with("gas_jump", *found.changePpm, found.changeLimitPpm);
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

void prescribe(GasCheck& check, const AssetRecords& records, Inputs& inputs) {
    const GasStatus& status = *check.latest;
    const bool online = check.histories[*check.governing].isOnline();
    const bool grave = check.fault && (*check.fault == Fault::D1 || *check.fault == Fault::D2 ||
                                       *check.fault == Fault::Dt || *check.fault == Fault::T3);
    const int level = status.status();
    const Days interval(inputs.number(level == 1                               ? "resample_normal_days"
                                      : level == 3 && grave                    ? "resample_grave_days"
                                      : level == 3 || status.needsConfirming() ? "resample_gassing_days"
                                                                               : "resample_doubtful_days"));
    // A monitor's warning is confirmed by a laboratory, and that falls due from its first day.
    const Instant from = online && level > 1
                             ? std::clamp(lastDone(records, "investigate_gassing"), check.since, status.time)
                             : status.time;
    check.nextSample = after(from, interval);

    TestEvidence& evidence = check.evidence;
    const Reason reason = *(evidence.reason = reasonOf(check));
    const GasFinding& leading = *status.findings[status.leadingGas()];
    const int severity = 100 * level + static_cast<int>(std::log2(std::max(1.0, leading.levelPpm)));
    const DateRange due{check.nextSample, from, check.nextSample};
    if (isRunningAway(status)) {
        evidence.band = Band::Critical;
        check.nextSample = status.time;
        evidence.proposals = {
            {"take_out", reason, Priority::Urgent, {status.time, status.time, status.time}, {severity, status.time}}};
    } else if (level == 3) {
        evidence.band = Band::Poor;
        evidence.proposals = {{"investigate_gassing",
                               reason,
                               grave ? Priority::Urgent : Priority::High,
                               due,
                               {severity, unansweredSince(check, lastDone(records, "investigate_gassing"))}}};
    } else if (level == 2) {
        // The sample that was asked for, once it is in, asks for the next.
        const Instant done = lastDone(records, "sample_gas");
        const bool isIn = !online && after(status.time, Days{14}) >= done;
        evidence.band = Band::Fair;
        evidence.proposals = {{"sample_gas",
                               reason,
                               Priority::Medium,
                               due,
                               {severity, isIn ? check.nextSample : unansweredSince(check, done)}}};
    } else if (records.asOf - status.time > Years(inputs.number("gas_valid_years"))) {
        evidence.shortage = Reason{"old_gas", {{"date", status.time}}};
        check.notes.push_back({"old_gas", evidence.shortage->sentence(records.zone()) + ". " +
                                              Text::tr("That is too old to earn a band.")});
    } else if (std::ranges::any_of(faultGases, [&status](Gas gas) { return status.findings[gas].has_value(); })) {
        evidence.band = Band::Good;
    }
}

} // namespace

std::optional<Instant> gasBaseline(const AssetRecords& records) {
    const std::vector<Instant> baselines = baselinesOf(records);
    return baselines.empty() ? std::nullopt : std::optional(baselines.back());
}

std::optional<Fault> likeliestFault(const GasStatus& status) {
    const bool triangleIsBlind = hasFaultGases(status) && !isRaised(status, Gas::Ch4) && !isRaised(status, Gas::C2h4) &&
                                 !isRaised(status, Gas::C2h2);
    return faultOf(triangleIsBlind ? Duval::Pentagon1 : Duval::Triangle1, status.levels());
}

bool hasFaultGases(const GasStatus& status) {
    return std::ranges::any_of(faultGases, [&status](Gas gas) { return isRaised(status, gas); });
}

GasCheck checkGases(const AssetRecords& records, const Record& given) {
    Inputs inputs(given);
    GasCheck check;
    readSamples(check, records);
    const std::vector<std::size_t> current = buildHistories(check, records, inputs);
    if (!current.empty()) {
        const GasHistory& history = check.histories[*(check.governing = governingOf(check, current))];
        check.latest = history.statusAt(history.times().back());
        check.since = history.statusSince();
        check.fault = hasFaultGases(*check.latest) ? likeliestFault(*check.latest) : std::nullopt;
        prescribe(check, records, inputs);
    } else if (!check.histories.empty()) {
        const Instant baseline = *gasBaseline(records);
        const Reason reason{"gas_baseline", {{"date", baseline}}};
        check.nextSample = after(baseline, Days(inputs.number("resample_gassing_days")));
        check.evidence.proposals = {
            {"sample_gas", reason, Priority::Medium, {check.nextSample, baseline, check.nextSample}, {0, baseline}}};
        check.notes.push_back({reason.code, reason.sentence(records.zone()) + '.'});
    } else if (check.samples.empty()) {
        check.notes.push_back({"no_gas", Text::tr("It has no gas sample, so nothing is known of an internal fault. "
                                                  "Import one as oil, or add it under Tests.")});
    }
    check.evidence.inputs = inputs.used();
    return check;
}

} // namespace remanence
