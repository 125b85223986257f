#include "core/assets/winding/winding_check.h"

#include "core/assessment/limit_findings.h"
#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/winding/winding.h"
#include "core/records/diagnostic_fields.h"

namespace remanence {
namespace {

using diagnostics::Deformation;
using planning::Band;

const Topic windingTopic{"windings", QT_TRANSLATE_NOOP("Text", "Windings"), 70, sweepKind, {key::fra}};
const Action inspectWinding{.key = "inspect_winding",
                            .label = QT_TRANSLATE_NOOP("Text", "Test and inspect the winding"),
                            .price = Price{2.5e4, 1},
                            .needsOutage = true,
                            .isTest = true};
const Action repeatSweep{.key = "repeat_sweep",
                         .label = QT_TRANSLATE_NOOP("Text", "Repeat the frequency sweep"),
                         .price = Price{3e3},
                         .needsOutage = true,
                         .isTest = true};
const Wording deformation{
    "deformation",
    QT_TRANSLATE_NOOP("Text", "Its sweep of {date} deviates from the first by {deviation_db}: {deformation}")};
const Wording unmoved{"unmoved", QT_TRANSLATE_NOOP("Text", "Its sweep of {date} matches the first")};
const Wording notCompared{
    "not_compared",
    QT_TRANSLATE_NOOP("Text", "Its sweep of {date} is not judged, since no earlier one covers the same frequencies")};

const Sign movement{.key = "winding",
                    .label = QT_TRANSLATE_NOOP("Text", "Winding movement"),
                    .reasons = {&deformation},
                    .quantities = {key::fra}};

/// Since the latest new baseline. Names that differ only in case or punctuation are one winding.
std::map<QString, std::vector<const Record*>> pointsByWinding(const AssetRecords& records) {
    const auto from = records.lastRestored(baseline);
    std::map<QString, QString> spellings;
    std::map<QString, std::vector<const Record*>> byWinding;
    for (const Record& point : records.rowsOf(sweepKind())) {
        if (point.time(key::time) >= from) {
            const QString name = point.text(key::winding).toUpper();
            byWinding[spellings.try_emplace(normalised(name), name).first->second].push_back(&point);
        }
    }
    return byWinding;
}

std::vector<WindingSweeps> sweepsOf(const AssetRecords& records) {
    std::vector<WindingSweeps> windings;
    for (const auto& [name, points] : pointsByWinding(records)) {
        std::map<Instant, std::map<double, double>> byTime;
        for (const Record* point : points) {
            byTime[*point->time(key::time)][*point->number(key::frequencyHz)] = *point->number(key::magnitudeDb);
        }
        WindingSweeps& winding = windings.emplace_back(WindingSweeps{name});
        for (const auto& [time, byFrequency] : byTime) {
            diagnostics::Sweep& sweep = winding.sweeps.emplace_back();
            for (const auto& [frequencyHz, magnitudeDb] : byFrequency) {
                sweep.frequencyHz.push_back(frequencyHz);
                sweep.magnitudeDb.push_back(magnitudeDb);
            }
            winding.times.push_back(time);
            winding.comparisons.push_back(diagnostics::compareSweeps(winding.sweeps.front(), sweep));
        }
    }
    return windings;
}

WindingCheck examineWindings(Assessment& asset) {
    const AssetRecords& records = asset.records();
    WindingCheck check{sweepsOf(records), {&windingTopic}};
    if (check.windings.empty()) {
        return check;
    }
    Inputs inputs(asset.given());
    const double limitDb = limitOf(records, inputs, key::fra).danger;
    check.evidence.inputs = inputs.used();
    std::ranges::stable_sort(check.windings, std::greater(), [limitDb](const WindingSweeps& each) {
        const auto& last = each.comparisons[each.latest()];
        return std::tuple(each.latest() > 0, last.deviationDb >= limitDb, last.verdict, last.deviationDb);
    });
    const WindingSweeps& worst = check.windings.front();
    const diagnostics::SweepComparison& found = worst.comparisons[worst.latest()];
    if (worst.times.back() < records.lastRestored(repaired)) {
        return check;
    }
    const bool endsService = found.deviationDb >= limitDb || found.verdict == Deformation::Severe;
    const bool isDeformed = found.verdict > Deformation::Normal;
    const Instant time = worst.times[worst.latest()];
    if (!endsService && !isDeformed) {
        if (worst.latest() > 0 && found.verdict) {
            check.evidence.finding = Finding{Band::Good, Basis::Measured, {unmoved, {{key::date, time}}}, time};
        } else {
            check.evidence.remarks = {{notCompared, {{key::date, worst.times.back()}}}};
        }
        return check;
    }
    const Reason reason{deformation,
                        {{key::date, time},
                         {"deviation_db", valueOf(found.deviationDb)},
                         {"deformation", isDeformed ? choiceOf(deformationChoices(), *found.verdict).key : QString()}}};
    const planning::Grounds grounds{static_cast<int>(found.verdict.value_or(Deformation::Severe)), time};
    Finding& finding = check.evidence.finding.emplace(
        Finding{.basis = Basis::Measured,
                .reason = reason,
                .date = time,
                .severity = planning::severityBeyond(1 + found.deviationDb.value_or(0) / limitDb)});
    if (endsService) {
        finding.band = Band::Critical;
        check.evidence.work = {takeOutProposal(reason, time, grounds.severity)};
    } else if (found.verdict == Deformation::Obvious) {
        finding.band = Band::Poor;
        check.evidence.work = {alarmProposal(inspectWinding, reason, time, grounds)};
    } else {
        // The high band alone moves with the test leads as readily as with the winding.
        if (found.verdict == Deformation::Slight) {
            finding.band = Band::Fair;
        }
        const Instant due = after(time, Years{1});
        check.evidence.work = {{.action = &repeatSweep,
                                .reason = reason,
                                .priority = planning::Priority::Low,
                                .due = {due, time, due},
                                .grounds = grounds}};
    }
    return check;
}

} // namespace

std::size_t WindingSweeps::latest() const {
    std::size_t last = comparisons.size() - 1;
    while (last > 0 && !comparisons[last].deviationDb) {
        --last;
    }
    return last;
}

Series WindingSweeps::deviationsDb() const {
    Series deviations;
    for (std::size_t i = 0; i < times.size(); ++i) {
        if (const auto deviationDb = comparisons[i].deviationDb) {
            deviations.add(times[i], *deviationDb);
        }
    }
    return deviations;
}

const WindingSweeps* WindingCheck::named(const QString& winding) const {
    if (windings.empty() || winding.isEmpty()) {
        return windings.empty() ? nullptr : &windings.front();
    }
    const auto found = std::ranges::find(windings, normalised(winding),
                                         [](const WindingSweeps& each) { return normalised(each.winding); });
    if (found == windings.end()) {
        QStringList names;
        std::ranges::transform(windings, std::back_inserter(names), &WindingSweeps::winding);
        throw Refusal(fill(Text::tr("There is no sweep of the winding “%1”. The windings are: %2."), shortened(winding),
                           listed(names)));
    }
    return &*found;
}

const WindingCheck& windingsOf(Assessment& asset) {
    return asset.once(examineWindings);
}

Evidence checkWindings(Assessment& asset) {
    const AssetRecords& records = asset.records();
    const WindingCheck& check = windingsOf(asset);
    Evidence evidence = check.evidence;
    Inputs inputs(asset.given());
    for (const WindingSweeps& winding : check.windings) {
        if (winding.latest() > 0 && winding.times.back() >= records.lastRestored(repaired)) {
            const Series deviationsDb = winding.deviationsDb();
            if (!deviationsDb.empty()) {
                heedEnteredLimit(
                    evidence, gradeLatest(key::fra, deviationsDb, limitOf(records, inputs, key::fra), winding.winding),
                    records);
            }
        }
    }
    return evidence;
}

} // namespace remanence
