#include "core/assets/register/register.h"
#include "core/base/language.h"
#include "core/incidents/incident_figures.h"
#include "core/incidents/incidents.h"
#include "core/records/display.h"
#include "core/studies/catalogue.h"
#include "ui/report/sections.h"

namespace remanence {
namespace {

Table factsOf(const Record& logged, const AssetNames& names, const Zone& zone) {
    const Record incident = logged.overlaidWith({{key::asset, names.titleOf(logged.text(key::asset))}});
    Records rows;
    for (const Field& field : incidentKind().fields) {
        if (incident.has(field.key) && !field.isProse && field.key != "id" && field.key != key::attributes) {
            rows.push_back(
                {{"what", field.label},
                 {"detail", field.key == key::durationH ? showSpan(Hours(*incident.number(field.key)))
                                                        : showValueWithUnit(field, incident[field.key], zone)}});
        } else if (field.key == "end") {
            rows.push_back({{"what", field.label}, {"detail", Text::tr("still out")}});
        }
    }
    for (const auto& [name, value] : extraValues(incidentKind(), incident)) {
        rows.push_back({{"what", name}, {"detail", value}});
    }
    return Table::ofRecords("facts", Text::tr("What happened"),
                            {Field::text("what", Text::tr("What")), Field::text("detail", Text::tr("Detail"))}, rows);
}

} // namespace

Report incidentReport(const FleetFile& fleet, const QString& incident, Instant asOf, Progress& progress) {
    const StudyContext context =
        prepareStudy(fleet, {}, asOf, {{"incident", requireIncident(fleet, incident)["id"]}}, progress);
    const Record logged = incidentOf(context);
    const Findings review = runStudy("incident", context);
    const Record asset = requireAsset(fleet, logged.text("asset"));
    Report report{fill(Text::tr("Incident report %1"), incidentTitle(logged, review.names, review.zone)),
                  describeAsset(Register(fleet, asOf, asset).withDesign(asset), review.zone), fleet.settings(), asOf,
                  review.names};
    addConclusion(report, std::get<QString>(review.result("conclusion")));
    report.blocks.emplace_back(review.figures);
    Findings timeline = review.only({"timeline", "events"});
    if (!timeline.charts.empty()) {
        report.blocks.emplace_back(timeline.charts.front());
        timeline.charts.erase(timeline.charts.begin());
    }
    addTable(report, factsOf(logged, review.names, review.zone));
    for (const QString& key : QStringList{"findings", "root_cause"}) {
        report.blocks.emplace_back(Report::Heading{incidentKind().field(key).label});
        report.blocks.emplace_back(
            Report::Paragraph{logged.has(key) ? logged.text(key) : Text::tr("Not yet recorded.")});
    }
    addTable(report, review.table("follow_ups"));
    report.blocks.emplace_back(Report::Heading{Text::tr("Could we have seen it coming?")});
    addFindings(report, review.only({"warnings", "replay", "open_work", "sisters"}), everyRow);
    report.blocks.emplace_back(Report::Heading{Text::tr("Time line")});
    addFindings(report, timeline, everyRow);
    std::vector<Note> notes = review.notes;
    std::erase_if(notes, [](const Note& note) { return note.code == "no_warning"; });
    addNotes(report, notes);

    QStringList methods{review.method, review.dataUsed};
    for (const Record& stored : fleet.records(recordingKind(), {{"incident", logged["id"]}})) {
        StudyContext ofRecording = context;
        ofRecording.settings.set("recording", stored["name"]);
        Findings recording = runStudy("recording", ofRecording);
        std::erase_if(recording.notes, [](const Note& note) { return note.code == "synthetic"; });
        report.blocks.emplace_back(Report::Heading{recording.title});
        addFindings(report, recording);
        addNotes(report, recording.notes);
        methods << recording.method << recording.dataUsed;
    }
    methods.removeDuplicates();
    addClosing(report, methods, {pairedInputs(review.inputs, review.zone)});
    return report;
}

} // namespace remanence
