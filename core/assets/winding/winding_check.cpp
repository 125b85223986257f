#include "core/assets/winding/winding_check.h"

#include "core/assessment/limits.h"
#include "core/assets/winding/winding.h"
#include "core/diagnosis/topics.h"
#include "core/diagnosis/tracks.h"
#include "core/records/diagnostic_fields.h"

namespace remanence {
namespace {

using diagnostics::Deformation;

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
const Wording onlyShifted{
    "sweep_only_shifted",
    QT_TRANSLATE_NOOP(
        "Text", "Its sweep of {date} has the shape of the first, but lies {deviation_db} off it; check the leads")};
const Wording unmoved{"unmoved", QT_TRANSLATE_NOOP("Text", "Its sweep of {date} matches the first")};
const Wording notCompared{
    "not_compared",
    QT_TRANSLATE_NOOP("Text", "Its sweep of {date} is not judged, since no earlier one covers the same frequencies")};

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
    WindingCheck check{sweepsOf(asset.records())};
    std::ranges::stable_sort(check.windings, std::greater(), [](const WindingSweeps& each) {
        const auto& last = each.comparisons[each.latest()];
        return std::tuple(each.latest() > 0, last.verdict, last.deviationDb);
    });
    return check;
}

/// By its shape. The high band alone moves with the test leads as readily as with the winding, and a curve that is only
/// shifted has a poor contact or another cable.
Grade gradeOf(const diagnostics::SweepComparison& found, double dangerDb) {
    switch (found.verdict.value_or(Deformation::Normal)) {
    case Deformation::Severe: return Grade::Critical;
    case Deformation::Obvious: return found.deviationDb >= dangerDb ? Grade::Critical : Grade::Poor;
    case Deformation::Slight: return found.deviationDb >= dangerDb ? Grade::Poor : Grade::Fair;
    default: return Grade::Good;
    }
}

void observeWinding(const WindingSweeps& winding, double dangerDb, Observations& seen) {
    const std::size_t latest = winding.latest();
    const diagnostics::SweepComparison& found = winding.comparisons[latest];
    const Instant time = winding.times[latest];
    const Grade grade = gradeOf(found, dangerDb);
    const Record arguments{{key::date, time},
                           {"deviation_db", valueOf(found.deviationDb)},
                           {"deformation", found.verdict > Deformation::Normal
                                               ? choiceOf(deformationChoices(), *found.verdict).key
                                               : QString()},
                           {key::quantity, key::fra}};
    Symptom symptom{.sign = key::fra,
                    .method = &methodOf(key::fra),
                    .place = {winding.winding},
                    .grade = grade,
                    .reason = {deformation, arguments},
                    .date = time,
                    .timesLimit = 1 + found.deviationDb.value_or(0) / dangerDb};
    if (grade == Grade::Good) {
        if (found.verdict == Deformation::CheckHighBand || found.deviationDb >= dangerDb) {
            symptom.sign = "doubt";
            symptom.grade = Grade::Fair;
            symptom.reason =
                found.verdict == Deformation::CheckHighBand ? symptom.reason : Reason(onlyShifted, arguments);
            seen.symptoms.push_back(symptom);
        } else if (latest == 0 || !found.verdict) {
            seen.remarks.push_back({&windingTopic, {notCompared, {{key::date, winding.times.back()}}}});
        }
        return;
    }
    for (std::size_t i = latest - 1; i > 0 && gradeOf(winding.comparisons[i], dangerDb) >= grade; --i) {
        symptom.since = winding.times[i];
    }
    symptom.isRepeated = gradeOf(winding.comparisons[latest - 1], dangerDb) >= std::min(grade, Grade::Poor);
    seen.symptoms.push_back(symptom);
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
    Evidence evidence{&windingTopic};
    const WindingSweeps* worst = windingsOf(asset).named({});
    if (worst != nullptr && worst->latest() > 0 && worst->comparisons[worst->latest()].verdict == Deformation::Normal) {
        const Instant time = worst->times[worst->latest()];
        evidence.finding = Finding{planning::Band::Good, Basis::Measured, {unmoved, {{key::date, time}}}, time};
    }
    return evidence;
}

void observeSweeps(Assessment& asset, Observations& seen) {
    Inputs inputs(asset.given());
    for (const WindingSweeps& winding : windingsOf(asset).windings) {
        observeWinding(winding, limitOf(asset.records(), inputs, key::fra).danger, seen);
        if (winding.latest() > 0 && !enteredLimit(asset.records(), key::fra).empty()) {
            seen.tracks.push_back(plainTrack(key::fra, winding.deviationsDb()));
            seen.tracks.back().place = {winding.winding};
        }
    }
}

} // namespace remanence
