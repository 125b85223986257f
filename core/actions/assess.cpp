#include "core/actions/assess.h"

#include "core/actions/edits.h"
#include "core/assessment/asset_assessment.h"
#include "core/assessment/work_list.h"

namespace remanence {
namespace {

bool changedSince(const std::vector<JournalEntry>& journal, qint64 revision) {
    return std::ranges::any_of(
        journal, [revision](const JournalEntry& entry) { return entry.id > revision && entry.affectsResults; });
}

} // namespace

QString AssessOutcome::sentence() const {
    const QString assessed = Text::tr("Assessed %n asset(s).", nullptr, asCount(assets));
    return lookedBack ? assessed + ' ' +
                            Text::tr("A later assessment is stored, so the recommendations were left as they are.")
                      : assessed;
}

AssessOutcome assessFleet(FleetFile& fleet, Instant asOf, const Stamp& stamp, Progress& progress) {
    // The work is done outside the transaction, so that others need not wait; if they change the data, it is done
    // again.
    for (int attempt = 0; attempt < 3; ++attempt) {
        const qint64 revision = fleet.revision();
        const std::vector<Verdict> verdicts = assessAssets(fleet, asOf, progress);
        Change change(fleet, ChangeKind::Assess, stamp);
        if (changedSince(fleet.journal(), revision)) {
            continue;
        }
        const AssessOutcome outcome{verdicts.size(), isLookingBack(fleet, asOf)};
        for (const Verdict& verdict : verdicts) {
            change.put(assessmentKind(), verdict.toRecord(asOf).overlaidWith({{"change_id", countValue(change.id())}}));
        }
        if (!outcome.lookedBack) {
            for (const RevisedWork& work :
                 reviseWork(fleet.records(recommendationKind()), verdicts, fleet.settings().zone())) {
                storeRecommendation(change, work.record, work.event);
            }
        }
        change.commit({"assessed", {{"date", asOf}}});
        return outcome;
    }
    throw Refusal(
        Text::tr("Another program keeps changing the fleet. Nothing was stored; assess again when it has finished."));
}

bool isOutdated(const Records& assessed, const std::vector<JournalEntry>& journal) {
    // Rows without a change were computed afresh.
    return !assessed.empty() && assessed.front().has("change_id") &&
           changedSince(journal, static_cast<qint64>(assessed.front().number("change_id").value_or(0)));
}

} // namespace remanence
