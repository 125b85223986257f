#include "core/assessment/override.h"

#include "core/assessment/proposals.h"

namespace remanence {

namespace {

using planning::Band;

const Topic overrideTopic{"override", QT_TRANSLATE_NOOP("Text", "The engineer's judgement"), 1};

const Wording overridden{"overridden", QT_TRANSLATE_NOOP("Text", "The engineer judged it {band} on {date}: {words}")};
const Wording overrideOvertaken{
    "override_overtaken",
    QT_TRANSLATE_NOOP("Text", "The engineer judged it {band} on {date}, but the evidence has worsened since")};

const Wording overrideEnds{"override_ends", QT_TRANSLATE_NOOP("Text", "The override ends on {date}")};

bool hasWorsened(const Evidence& now, const Verdict& then, Band judged) {
    if (!now.finding || now.finding->basis < Basis::Modelled || now.finding->band <= judged) {
        return false;
    }
    // What only supports a finding is weighed with that.
    const auto& diagnosis = now.finding->diagnosis;
    if (!diagnosis && !now.finding->sign.isEmpty()) {
        return false;
    }
    const auto before = std::ranges::find_if(then.evidence, [&](const Evidence& each) {
        if (!diagnosis) {
            return each.topic == now.topic;
        }
        return each.finding && each.finding->diagnosis && each.finding->diagnosis->mode == diagnosis->mode &&
               each.finding->diagnosis->place == diagnosis->place;
    });
    return before == then.evidence.end() || !before->finding ||
           std::pair(now.finding->band, now.finding->severity) >
               std::pair(before->finding->band, before->finding->severity + leastWorsening);
}

} // namespace

Evidence checkOverride(const AssetRecords& records, const Verdict& unaided,
                       const std::function<Verdict(Instant)>& unaidedAt) {
    Evidence evidence{&overrideTopic};
    const Records& overrides = records.rowsOf(overrideKind());
    if (overrides.empty()) {
        return evidence;
    }
    const Record& latest = overrides.back();
    if (const auto until = latest.time(key::until); until && knownFrom(*until, records.zone()) < records.asOf) {
        return evidence;
    }

    const Instant time = *latest.time(key::time);
    const auto band = chosen<Band>(bandChoices(), latest.text(key::band));
    // With nothing measured, a good word grows old like any other evidence.
    if (band == Band::Good && unaided.band == Band::Unknown && !latest.has(key::until) &&
        records.asOf - time > Years{5}) {
        return evidence;
    }
    const Record arguments{{key::band, latest[key::band]}, {key::date, time}, {"words", latest[key::reason]}};
    if (const Instant judged = knownFrom(time, records.zone());
        unaided.band > band && (judged < records.asOf || !records.cameAfterOverride.empty())) {
        const Verdict then = unaidedAt(std::min(judged, records.asOf));
        if (std::ranges::any_of(unaided.evidence, [&](const Evidence& now) { return hasWorsened(now, then, band); })) {
            evidence.finding =
                Finding{.basis = Basis::Measured, .reason = {overrideOvertaken, arguments}, .date = time};
            return evidence;
        }
    }
    evidence.overrules = true;
    if (latest.has(key::until)) {
        evidence.remarks = {{overrideEnds, {{key::date, latest[key::until]}}}};
    }
    evidence.finding = Finding{band, Basis::Measured, {overridden, arguments}, time};
    if (band >= Band::Poor && band > unaided.band) {
        evidence.work = {
            alarmProposal(reviewCondition, evidence.finding->reason, time, {static_cast<int>(band), time})};
        if (band == Band::Critical) {
            evidence.work.front().priority = planning::Priority::Urgent;
            evidence.work.front().due = {time, time, time};
        }
    }
    return evidence;
}

} // namespace remanence
