#include "core/actions/assess.h"

#include "core/actions/edits.h"
#include "core/actions/summaries.h"
#include "core/records/display.h"
#include "core/store/damage_watch.h"
#include "core/store/sound_records.h"
#include "core/work/alarm_history.h"
#include "core/work/alarm_revision.h"
#include "core/work/fleet_risk.h"
#include "core/work/work_list.h"

#include <ranges>
#include <set>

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

void storeLedger(Change& change, const LedgerRevision& revision) {
    for (const Record& entry : revision.settled) {
        change.remove(alarmKind(), entry);
    }
    const Record ofChange{{key::ledgerChange, countValue(change.id())}};
    const Record byWhom{{key::time, change.stamp().time}, {key::author, change.stamp().author}};
    for (const Record& entry : revision.added) {
        try {
            change.put(alarmKind(), ofChange.overlaidWith(entry).overlaidWith(byWhom));
        } catch (const Damage& damage) {
            DamageWatch::note(change.fleet(), damage.parts());
        }
    }
}

/// The past ends and eases nothing. It only adds the alarms of findings that have no later entry.
void keepUnheardAlarms(LedgerRevision& revision, const FleetFile& fleet, Instant asOf) {
    std::set<QStringList> heardSince;
    QSet<QString> inherited;
    for (const Record& entry : fleet.records(alarmKind())) {
        if (entry.text(key::event) == alarm_event::inherited && bandOfEntry(entry) >= planning::Band::Poor) {
            inherited << entry.text(key::asset);
        } else if (entry.time(key::asOf) > asOf) {
            heardSince.insert(identityOf(entry));
        }
    }
    revision.settled.clear();
    std::erase_if(revision.added, [&](const Record& entry) {
        return !isRise(entry) || bandOfEntry(entry) < planning::Band::Poor || heardSince.contains(identityOf(entry)) ||
               inherited.contains(entry.text(key::asset));
    });
}

enum class Attendance { ByHand, Unattended };

/// Later assessments that lie in the future are about to be withdrawn, and do not count.
bool looksBack(const FleetFile& fleet, Instant asOf, const Stamp& stamp) {
    return fleet.assessmentsAfter(asOf).size() > fleet.assessmentsAfter(std::max(asOf, stamp.time)).size();
}

LedgerRevision revisionFor(const FleetFile& fleet, const std::vector<Verdict>& verdicts, Instant asOf,
                           const Stamp& stamp, Attendance attendance) {
    const FleetFile::Snapshot snapshot(fleet);
    if (!looksBack(fleet, asOf, stamp)) {
        return reviseLedger(fleet, verdicts, asOf);
    }
    if (attendance == Attendance::ByHand) {
        return {};
    }
    LedgerRevision revision = reviseLedger(fleet, verdicts, asOf);
    keepUnheardAlarms(revision, fleet, asOf);
    return revision;
}

/// Damage is no change in the journal, but the stored assessment must say it.
bool haveSameReasons(const Records& stored, const std::vector<Verdict>& verdicts) {
    return std::ranges::equal(stored, verdicts, [](const Record& row, const Verdict& verdict) {
        return Reason::decode(row.text(key::reason)).code == verdict.mainReason.code;
    });
}

bool isStoredAlready(const FleetFile& fleet, const std::vector<Verdict>& verdicts, Instant asOf, const Stamp& stamp,
                     bool hasMetDamage) {
    const std::vector<qint64> changes = fleet.assessmentsUpTo(asOf);
    if (changes.empty() || changedSince(fleet.journal(), changes.front()) ||
        !fleet.assessmentsAfter(std::max(asOf, stamp.time)).empty()) {
        return false;
    }
    const Instant dayBefore = fleet.settings().zone().startOfDay(asOf) - std::chrono::seconds(1);
    return fleet.assessmentsAfter(dayBefore).contains(changes.front()) &&
           (!hasMetDamage || haveSameReasons(fleet.assessment(asOf), verdicts));
}

/// Returns the work that they had created.
Records withdrawFuture(Change& change, Instant asOf, AssessOutcome& outcome) {
    const FleetFile& fleet = change.fleet();
    Records withdrawnWork;
    const std::map<qint64, Instant> future = fleet.assessmentsAfter(std::max(asOf, change.stamp().time));
    for (const auto& [id, date] : std::views::reverse(future)) {
        std::ranges::move(change.withdrawAssessment(id), std::back_inserter(withdrawnWork));
        outcome.withdrawn << showDate(date, fleet.settings().zone());
    }
    outcome.withdrawn.removeDuplicates();
    return withdrawnWork;
}

AssessOutcome storeAssessment(Change& change, const std::vector<Verdict>& verdicts, const LedgerRevision& ledger,
                              const std::vector<QByteArray>& pasts, Instant asOf) {
    AssessOutcome outcome{.assets = verdicts.size(), .unrecordedAlarms = ledger.unrecorded};
    const Records withdrawnWork = withdrawFuture(change, asOf, outcome);
    outcome.lookedBack = !change.fleet().assessmentsAfter(asOf).empty();
    for (const Verdict& verdict : verdicts) {
        change.put(assessmentKind(), verdict.toRecord(asOf).overlaidWith({{"change_id", countValue(change.id())}}));
    }
    storeLedger(change, ledger);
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

std::optional<AssessOutcome> assess(FleetFile& fleet, Instant asOf, const Stamp& stamp, Progress& progress, Kept kept,
                                    Attendance attendance) {
    const DamageWatch watch(fleet, DamagedRows::LeaveOut);
    // The work is done outside the transaction, so that others need not wait; if they change the data, it is done
    // again.
    for (int attempt = 0; attempt < 3; ++attempt) {
        const qint64 revision = fleet.revision();
        std::vector<QByteArray> pasts;
        const Keeping keeping{kept == Kept::Use, fleet.assessmentsAfter(asOf).empty() ? &pasts : nullptr};
        const auto risk = std::make_shared<const FleetRisk>(assessWithConsequences(fleet, asOf, {}, progress, keeping));
        const std::vector<Verdict>& verdicts = risk->verdicts;
        LedgerRevision ledger = revisionFor(fleet, verdicts, asOf, stamp, attendance);
        const bool hasMetDamage = !watch.met().isEmpty();
        if (attendance == Attendance::Unattended && ledger.added.empty() && ledger.unrecorded.empty() &&
            isStoredAlready(fleet, verdicts, asOf, stamp, hasMetDamage)) {
            return std::nullopt;
        }
        std::optional<UncheckedReferences> unchecked;
        if (std::ranges::any_of(risk->assets, isStandIn)) {
            unchecked.emplace(fleet);
        }
        if (hasMetDamage) {
            // They only save time, and their pages may be what is damaged.
            pasts.clear();
        }
        Change change(fleet, ChangeKind::Assess, stamp);
        if (changedSince(fleet.journal(), revision)) {
            continue;
        }
        // Another assessment may have raised the same findings meanwhile.
        if (change.id() != revision + 1) {
            ledger = revisionFor(fleet, verdicts, asOf, stamp, attendance);
        }
        AssessOutcome outcome = storeAssessment(change, verdicts, ledger, pasts, asOf);
        outcome.risk = risk;
        return outcome;
    }
    throw Refusal(
        Text::tr("Another program keeps changing the fleet. Nothing was stored; assess again when it has finished."));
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
    return assess(fleet, asOf, stamp, progress, kept, Attendance::ByHand).value_or(AssessOutcome());
}

std::optional<AssessOutcome> assessIfNew(FleetFile& fleet, Instant asOf, const Stamp& stamp, Progress& progress) {
    return assess(fleet, asOf, stamp, progress, Kept::Use, Attendance::Unattended);
}

bool isOutdated(const Records& assessed, const std::vector<JournalEntry>& journal) {
    // Rows without a change were computed afresh.
    return !assessed.empty() && assessed.front().has("change_id") &&
           changedSince(journal, static_cast<qint64>(assessed.front().number("change_id").value_or(0)));
}

} // namespace remanence
