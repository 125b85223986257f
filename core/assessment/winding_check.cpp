#include "core/assessment/winding_check.h"

#include "core/assessment/proposals.h"
#include "core/records/diagnostic_fields.h"

namespace remanence {
namespace {

using diagnostics::Deformation;
using planning::Band;

std::vector<WindingSweeps> sweepsOf(const AssetRecords& records) {
    std::vector<WindingSweeps> windings;
    for (const auto& [name, points] : records.readingsByWinding(sweepKind())) {
        std::map<Instant, std::map<double, double>> byTime;
        for (const Record* point : points) {
            byTime[*point->time("time")][*point->number("frequency_hz")] = *point->number("magnitude_db");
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

WindingCheck checkWindings(const AssetRecords& records, const Record& given) {
    WindingCheck check{sweepsOf(records)};
    if (check.windings.empty()) {
        return check;
    }
    Inputs inputs(given);
    const double limitDb = inputs.number("fra_limit_db");
    check.evidence.inputs = inputs.used();
    std::ranges::stable_sort(check.windings, std::greater(), [limitDb](const WindingSweeps& each) {
        const auto& last = each.comparisons[each.latest()];
        return std::tuple(each.latest() > 0, last.deviationDb >= limitDb, last.verdict, last.deviationDb);
    });
    const WindingSweeps& worst = check.windings.front();
    const diagnostics::SweepComparison& found = worst.comparisons[worst.latest()];
    const bool endsService = found.deviationDb >= limitDb || found.verdict == Deformation::Severe;
    const bool isDeformed = found.verdict > Deformation::Normal;
    if (!endsService && !isDeformed) {
        return check;
    }
    const Instant time = worst.times[worst.latest()];
    const Reason reason{"deformation",
                        {{"date", time},
                         {"deviation_db", valueOf(found.deviationDb)},
                         {"deformation", isDeformed ? choiceOf(deformationChoices(), *found.verdict).key : QString()}}};
    const planning::Evidence evidence{static_cast<int>(found.verdict.value_or(Deformation::Severe)), time};
    check.evidence.reason = reason;
    if (endsService) {
        check.evidence.band = Band::Critical;
        check.evidence.proposals = {{"take_out", reason, planning::Priority::Urgent, {time, time, time}, evidence}};
    } else if (found.verdict == Deformation::Obvious) {
        check.evidence.band = Band::Poor;
        check.evidence.proposals = {alarmProposal("inspect_winding", reason, time, evidence)};
    } else {
        // The high band alone moves with the test leads as readily as with the winding.
        const Instant due = after(time, Years{1});
        check.evidence.band = found.verdict == Deformation::Slight ? std::optional(Band::Fair) : std::nullopt;
        check.evidence.proposals = {{"repeat_sweep", reason, planning::Priority::Low, {due, time, due}, evidence}};
    }
    return check;
}

} // namespace remanence
