#include "app/verbs/invocation.h"
#include "core/base/language.h"
#include "core/base/notices.h"
#include "core/base/whole_file.h"
#include "core/intake/cells/cells.h"
#include "core/intake/tables/directory.h"
#include "core/output/exports.h"
#include "core/output/findings_json.h"
#include "core/records/alarm_fields.h"
#include "core/store/backups.h"
#include "core/store/check.h"
#include "core/store/damage_watch.h"
#include "core/store/mend.h"
#include "core/studies/catalogue.h"
#include "core/work/work_list.h"
#include "core/work/work_table.h"
#include "ui/report/report.h"

#include <QTemporaryFile>

namespace remanence {
namespace {

void listStudies(Invocation& call) {
    for (const Study* each : studyCatalogue()) {
        const Study& study = *each;
        call.say(fill("%1: %2", study.name, study.question));
        const Table settings = columnsTable(study.settings);
        for (std::size_t row = 0; row < settings.rowCount; ++row) {
            const Record setting = settings.record(row);
            call.say(fill("    %1: %2; %3", setting.text("key"), setting.text("meaning"), setting.text("takes")) +
                     (setting.has("blank") ? fill(Text::tr("; otherwise %1"), setting.text("blank")) : QString()));
        }
    }
}

void exportNetwork(Invocation& call, const FleetFile& fleet) {
    const Records stored = fleet.records(networkKind());
    if (stored.empty()) {
        throw Refusal(Text::tr("The fleet has no network. Import a MATPOWER case."));
    }
    const auto write = [&stored](QIODevice& out) { out.write(stored.front().text("matpower").toUtf8()); };
    call.has("out") ? saveFile(call.text("out"), write) : write(call.out());
}

Owner knownOwner(const Invocation& call, const FleetFile& fleet) {
    const DamageWatch watch(fleet, DamagedRows::LeaveOut);
    return intake::Directory(fleet.records(assetKind()), fleet.records(siteKind())).known(call.owner());
}

/// Whoever reads the output may pause, and must not keep the fleet locked meanwhile. So all is written to a file first.
void writeRows(Invocation& call, const FleetFile& fleet, Audience audience, const std::function<RowStream()>& rows) {
    const Zone zone = fleet.settings().zone();
    std::optional<FleetFile::Snapshot> snapshot(fleet);
    if (call.has("out")) {
        saveTable(rows(), call.text("out"), zone, audience);
        return;
    }
    QTemporaryFile spool;
    if (spool.open()) {
        writeCsv(rows(), spool, zone, audience);
    }
    if (!spool.flush() || spool.error() != QFile::NoError || !spool.reset()) {
        throw Refusal(fill(Text::tr("%1 cannot be created: %2."), spool.fileTemplate(), spool.errorString()));
    }
    snapshot.reset();
    while (!spool.atEnd() && call.out().write(spool.read(1 << 16)) > 0) {
    }
}

/// One asset's damage must not withhold what was found on the others.
void writeResults(Invocation& call, const FleetFile& fleet, Audience audience, const std::function<RowStream()>& rows) {
    const DamageWatch watch(fleet, DamagedRows::LeaveOut);
    writeRows(call, fleet, audience, rows);
    if (!watch.met().isEmpty() && (!call.has("asset") || watch.owners().contains(knownOwner(call, fleet).name))) {
        call.noteDamage();
    }
}

Record settingsOf(const Invocation& call, const FleetFile& fleet, const Study& study) {
    const Zone zone = fleet.settings().zone();
    QStringList cleared;
    const QStringList ofIncident =
        call.has("incident") ? QStringList{"incident=" + call.text("incident")} : QStringList();
    Record settings =
        intake::readAssignments(assignmentsIn(call.texts("set")) + ofIncident, overridableIn(study), zone, &cleared);
    if (!cleared.isEmpty()) {
        throw UsageError(fill(Text::tr("--set %1 needs a value."), cleared.front()));
    }
    return settings;
}

} // namespace

Findings studyOf(Invocation& call, const FleetFile& fleet, const QString& name, const Record& defaults) {
    const Study* study = findStudy(name);
    if (study == nullptr) {
        QStringList names;
        std::ranges::transform(studyCatalogue(), std::back_inserter(names), &Study::name);
        throw UsageError(fill(Text::tr("There is no study “%1”. The studies are: %2."), name, names.join(", ")));
    }
    Progress progress;
    const DamageWatch watch(fleet, DamagedRows::Refuse);
    Findings findings =
        runStudy(*study, prepareStudy(fleet, call.text("asset"), call.asOf(fleet.settings().zone()),
                                      defaults.overlaidWith(settingsOf(call, fleet, *study)), progress, study));
    if (const auto note = std::ranges::find(findings.notes, damageNote({}).code, &Note::code);
        note != findings.notes.end()) {
        if (watch.met().isEmpty()) {
            notify(note->text);
        }
        call.noteDamage();
    }
    return findings;
}

void runStudyVerb(Invocation& call) {
    const FleetFile fleet(call.fleetPath());
    if (call.operands().size() == 1) {
        listStudies(call);
    } else {
        writeFindingsJson(studyOf(call, fleet, call.operands()[1]), call.out());
    }
}

void runExport(Invocation& call) {
    if (call.operands()[1] == "work-orders") {
        const FleetFile fleet(call.fleetPath());
        writeResults(call, fleet, Audience::People,
                     [&] { return RowStream::of(workOrders(fleet, knownOwner(call, fleet))); });
        return;
    }
    std::vector kinds = exportKinds();
    kinds.push_back(&networkKind());
    const Kind& kind = call.kind(kinds);
    const FleetFile fleet(call.fleetPath());
    if (&kind == &networkKind()) {
        exportNetwork(call, fleet);
        return;
    }
    Progress progress;
    const bool isResult = &kind == &assessmentKind() || &kind == &recommendationKind() || &kind == &alarmKind();
    (isResult ? writeResults : writeRows)(call, fleet, Audience::Machine, [&] {
        return call.has("incident") ? incidentRows(fleet, kind, call.text("incident"), call.text("recording"), progress)
                                    : exportRows(fleet, kind, knownOwner(call, fleet), progress);
    });
}

void runReport(Invocation& call) {
    if (call.text("out").isEmpty()) {
        throw UsageError(Text::tr("Name the PDF to write with --out."));
    }
    if (std::ranges::count(std::array{call.has("asset"), call.has("incident"), call.has("plan"), call.has("outlook"),
                                      call.has("work")},
                           true) > 1 &&
        !call.has("study")) {
        throw UsageError(Text::tr("A report is of one asset, one incident or the plan."));
    }
    if (call.has("language") && findLanguage(call.text("language")) == nullptr) {
        throw Refusal(fill(Text::tr("There is no translation for “%1”. The languages are: %2."), call.text("language"),
                           QString("en, ro, uk, fa")));
    }
    const FleetFile fleet(call.fleetPath());
    const Instant asOf = call.asOf(fleet.settings().zone());
    Progress progress;
    const DamageWatch watch(fleet, DamagedRows::Refuse);
    if (call.has("study") || call.has("routine")) {
        const Findings findings = studyOf(call, fleet, call.has("routine") ? "routine" : call.text("study"));
        saveReport(
            findings.study == "overload" && !findings.asset.isEmpty()
                ? loadAnswerReport(fleet, findings)
                : studyReport(fleet.settings(), {{findings.asset.isEmpty() ? Text::tr("The whole fleet")
                                                                           : findings.names.titleOf(findings.asset),
                                                  findings}}),
            call.text("out"));
    } else if (call.has("outlook")) {
        saveReport(budgetPaper(fleet.settings(), studyOf(call, fleet, "outlook", {{"spread", 1.0}})), call.text("out"));
    } else if (call.has("plan")) {
        saveReport(planReport(fleet, studyOf(call, fleet, "plan"), progress), call.text("out"));
    } else if (call.has("set")) {
        throw UsageError(Text::tr("--set belongs with --study or --plan."));
    } else if (call.has("work")) {
        const FleetState state = FleetState::computed(fleet, asOf, progress);
        saveReport(workList(state, mostUrgentFirst(openWork(state.recommendations), asOf, state.settings.zone())),
                   call.text("out"));
    } else {
        saveReport(call.has("incident") ? incidentReport(fleet, call.text("incident"), asOf, progress)
                   : call.has("asset")  ? assetReport(fleet, call.text("asset"), call.has("appendix"), asOf, progress)
                                        : fleetReport(fleet, asOf, progress),
                   call.text("out"));
    }
    if (!watch.met().isEmpty()) {
        call.noteDamage();
    }
    call.say(fill(Text::tr("Saved %1."), call.text("out")));
}

void runCheck(Invocation& call) {
    Progress progress;
    const MendRequest request{call.has("mend"), call.has("accept"), call.texts("from")};
    if (request.mendsRows || request.acceptsRest) {
        for (const QString& sentence : mendFleet(call.fleetPath(), request, Stamp::current(), progress)) {
            call.say(sentence);
        }
    } else if (call.has("from")) {
        throw UsageError(Text::tr("--from belongs with --mend."));
    }
    call.say(checkFleet(FleetFile(call.fleetPath()), progress));
}

void runBackup(Invocation& call) {
    Progress progress;
    backUp(FleetFile(call.fleetPath()), call.operands()[1], progress,
           call.has("no-history") ? History::Drop : History::Keep);
    call.say(fill(Text::tr("Saved %1."), call.operands()[1]));
}

void runTemplate(Invocation& call) {
    saveTemplate(call.kind(importKinds(), 0), call.operands()[1]);
}

} // namespace remanence
