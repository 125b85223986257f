#include "core/actions/assess.h"

#include "core/actions/edits.h"
#include "core/actions/summaries.h"
#include "core/records/display.h"
#include "core/store/damage_watch.h"
#include "core/store/sound_records.h"
#include "core/work/fleet_risk.h"
#include "core/work/work_list.h"

#include <ranges>

namespace remanence {
namespace {

bool changedSince(const std::vector<JournalEntry>& journal, qint64 revision) {
    return std::ranges::any_of(
        journal, [revision](const JournalEntry& entry) { return entry.id > revision && entry.affectsResults; });
}

/// Work that a withdrawn assessment had proposed too keeps its id, which may have been passed on.
void storeRevisedWork(Change& change, const std::vector<Verdict>& verdicts, const Records& withdrawnWork) {
    const FleetFile& fleet = change.fleet();
    std::map<std::pair<QString, QString>, Value> freedIds;
    QStringList onWithdrawnTerms;
    for (const Record& work : withdrawnWork) {
        if (fleet.find(recommendationKind(), work)) {
            onWithdrawnTerms << work.text(key::id);
        } else {
            freedIds[{work.text(key::asset), work.text(key::action)}] = work[key::id];
        }
    }
    const DamageWatch watch(fleet, DamagedRows::LeaveOut);
    const Records stored = fleet.records(recommendationKind());
    for (auto& [work, event] : reviseWork(stored, verdicts, fleet.settings().zone(), onWithdrawnTerms)) {
        // Beside stored work that cannot be read, it would be proposed a second time.
        if (watch.owners().contains(work.text(key::asset))) {
            continue;
        }
        if (!work.has(key::id)) {
            work.set(key::id, freedIds[{work.text(key::asset), work.text(key::action)}]);
        }
        try {
            storeRecommendation(change, work, event);
        } catch (const Damage& damage) {
            DamageWatch::note(fleet, damage.parts());
        }
    }
}

} // namespace

QString AssessOutcome::sentence() const {
    QStringList sentences{Text::tr("Assessed %n asset(s).", nullptr, asCount(assets))};
    for (const QString& date : withdrawn) {
        sentences << fill(Text::tr("The assessment as of %1 lay in the future, and was withdrawn."), date);
    }
    if (lookedBack) {
        sentences << Text::tr("A later assessment is stored, so the recommendations were left as they are.");
    }
    return sentences.join(' ');
}

AssessOutcome assessFleet(FleetFile& fleet, Instant asOf, const Stamp& stamp, Progress& progress, Kept kept) {
    const DamageWatch watch(fleet, DamagedRows::LeaveOut);
    // The work is done outside the transaction, so that others need not wait; if they change the data, it is done
    // again.
    for (int attempt = 0; attempt < 3; ++attempt) {
        const qint64 revision = fleet.revision();
        std::vector<QByteArray> pasts;
        const Keeping keeping{kept == Kept::Use, fleet.assessmentsAfter(asOf).empty() ? &pasts : nullptr};
        const auto risk = std::make_shared<const FleetRisk>(assessWithConsequences(fleet, asOf, {}, progress, keeping));
        const std::vector<Verdict>& verdicts = risk->verdicts;
        std::optional<UncheckedReferences> unchecked;
        if (std::ranges::any_of(risk->assets, isStandIn)) {
            unchecked.emplace(fleet);
        }
        if (!watch.met().isEmpty()) {
            // They only save time, and their pages may be what is damaged.
            pasts.clear();
        }
        Change change(fleet, ChangeKind::Assess, stamp);
        if (changedSince(fleet.journal(), revision)) {
            continue;
        }
        AssessOutcome outcome{.assets = verdicts.size(), .risk = risk};
        Records withdrawnWork;
        const std::map<qint64, Instant> future = fleet.assessmentsAfter(std::max(asOf, stamp.time));
        for (const auto& [id, date] : std::views::reverse(future)) {
            std::ranges::move(change.withdrawAssessment(id), std::back_inserter(withdrawnWork));
            outcome.withdrawn << showDate(date, fleet.settings().zone());
        }
        outcome.withdrawn.removeDuplicates();
        outcome.lookedBack = !fleet.assessmentsAfter(asOf).empty();
        for (const Verdict& verdict : verdicts) {
            change.put(assessmentKind(), verdict.toRecord(asOf).overlaidWith({{"change_id", countValue(change.id())}}));
        }
        if (!outcome.lookedBack) {
            storeRevisedWork(change, verdicts, withdrawnWork);
            for (std::size_t i = 0; i < pasts.size(); ++i) {
                if (!pasts[i].isEmpty()) {
                    change.keepPastOf(verdicts[i].asset, pasts[i]);
                }
            }
        }
        change.commit({summaries::assessed, {{"date", asOf}}});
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
