#include "ui/pages/incident_review.h"

#include "core/actions/edits.h"
#include "core/base/language.h"
#include "core/incidents/incidents.h"
#include "core/output/exports.h"
#include "core/records/display.h"
#include "core/studies/catalogue.h"
#include "ui/base/prompts.h"
#include "ui/base/theme.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/record_list.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/findings_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>

namespace remanence {

struct IncidentReview::Contents {
    Record stored;
    Findings review;
    /// One that cannot be opened has only a note, which says why.
    std::vector<std::pair<Record, Findings>> recordings;
};

IncidentReview::IncidentReview(Session& session)
    : Page(session), m_title(plainLabel({}, TextRole::Title)), m_subtitle(plainLabel({}, TextRole::Muted)),
      m_conclusion(new Banner("conclusion", TextRole::Heading)), m_job(new BackgroundJob), m_tabs(new QTabWidget),
      m_timeline(scrolling(new QWidget)), m_replay(scrolling(new QWidget)), m_recordings(scrolling(new QWidget)),
      m_followUps(scrolling(new QWidget)) {
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* heading = new QHBoxLayout;
    heading->addWidget(m_title, 1);
    heading->addWidget(actionButton("backToLog", Text::tr("Back to the log"), [this] { emit closed(); }));
    heading->addWidget(actionButton("openIncidentAsset", Text::tr("Open the asset"),
                                    [this] { emit assetChosen(m_stored.text("asset")); }));
    heading->addWidget(
        actionButton("saveIncidentPdf", Text::tr("Save its report…"), [this] { emit commandWanted("savePdf"); }));
    m_tabs->setObjectName("reviewTabs");
    m_tabs->addTab(m_timeline, Text::tr("Time line"));
    m_tabs->addTab(m_replay, Text::tr("Earlier warnings and sister units"));
    m_tabs->addTab(m_recordings, Text::tr("Recordings"));
    m_tabs->addTab(makeFindingsTab(), Text::tr("Findings and follow-up"));

    QBoxLayout* layout = pageLayout(this);
    layout->setSpacing(6);
    layout->addLayout(heading);
    layout->addWidget(m_subtitle);
    layout->addWidget(m_conclusion);
    layout->addWidget(m_job);
    layout->addWidget(m_tabs, 1);
    connect(m_job, &BackgroundJob::failed, this, [this](const QString& sentence) { m_conclusion->say(sentence); });
}

QWidget* IncidentReview::makeFindingsTab() {
    Fields fields = incidentKind().fields;
    std::erase_if(fields, std::not_fn(std::mem_fn(&Field::isProse)));
    m_form = new RecordForm(fields, session(), 1);
    QPushButton* save = actionButton("saveFindings", Text::tr("Save"), [this] { saveFindings(); }, true);
    connect(m_form, &RecordForm::edited, save, [this, save] {
        enableUnless(save, m_form->isModified() ? QString() : Text::tr("Nothing has been changed."));
    });
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(actionButton("addFollowUp", Text::tr("Add a follow-up action…"), [this] { addFollowUp(); }));
    buttons->addStretch();
    buttons->addWidget(save);
    QBoxLayout* layout = tabLayout();
    layout->addWidget(m_form);
    layout->addLayout(buttons);
    layout->addWidget(m_followUps, 1);
    return layout->parentWidget();
}

void IncidentReview::saveFindings() {
    const Record edited = m_form->record();
    Record saved;
    session().change(Text::tr("Saving…"), [&](FleetFile& fleet, Progress&) {
        saved = saveRecord(fleet, incidentKind(), edited, m_stored, Stamp::current());
    });
    m_form->setRecord(m_stored = saved);
}

void IncidentReview::addFollowUp() {
    editRecord(this, session(), recommendationKind(), Text::tr("Add a follow-up action"),
               {{"incident", m_id}, {"asset", m_stored["asset"]}, {"status", "proposed"}}, false);
}

void IncidentReview::showIncident(const QString& id) {
    if (std::exchange(m_id, id) != id) {
        m_form->setRecord(m_stored = {});
        m_tabs->setCurrentIndex(0);
        for (QScrollArea* area : {m_timeline, m_replay, m_recordings, m_followUps}) {
            replaceContent(area, new QWidget);
        }
    }
    markStale();
}

ReportMaker IncidentReview::reportMaker() const {
    return [id = m_id](const FleetFile& fleet, Instant asOf, Progress& progress) {
        return incidentReport(fleet, id, asOf, progress);
    };
}

void IncidentReview::refresh() {
    const Record* incident = findRecord(session().state().incidents, "id", m_id);
    if (incident == nullptr) {
        emit closed();
        return;
    }
    QStringList facts;
    for (const char* key : {"start", "duration_h", "subsystem", "cause", "energy_not_supplied_mwh"}) {
        const auto hours = key == QString(key::durationH) ? incident->number(key) : std::nullopt;
        facts << (hours ? showSpan(Hours(*hours))
                        : shortened(showValueWithUnit(incidentKind().field(key), (*incident)[key], session().zone())));
    }
    facts.removeAll(QString());
    m_title->setText(incidentTitle(*incident, session().state().names, session().zone()));
    m_subtitle->setText(dotted(facts));
    m_conclusion->say(Text::tr("Replaying the assessment…"));
    m_job->start(
        [path = session().path(), id = m_id, asOf = session().asOf()](Progress& progress) {
            const FleetFile fleet(path);
            StudyContext context = prepareStudy(fleet, {}, asOf, {{"incident", id}}, progress);
            Contents contents{requireIncident(fleet, id), runStudy("incident", context)};
            for (const Record& recording : fleet.records(recordingKind(), {{"incident", id}})) {
                context.settings.set("recording", recording["name"]);
                try {
                    contents.recordings.emplace_back(recording, runStudy("recording", context));
                } catch (const Refusal& refusal) {
                    contents.recordings.emplace_back(recording, Findings{.notes = {{"refused", refusal.sentence()}}});
                }
            }
            return contents;
        },
        [this](const Contents& contents) { showContents(contents); });
}

void IncidentReview::showContents(const Contents& contents) {
    const Findings& review = contents.review;
    m_conclusion->say(std::get<QString>(review.result("conclusion")));
    // What the engineer has typed is kept; saving it is refused if the record has changed underneath.
    if (!m_form->isModified() || m_stored.empty()) {
        m_form->setRecord(m_stored = contents.stored);
    }
    const auto show = [&](QScrollArea* area, const QStringList& keys) {
        Findings part = review.only(keys);
        std::erase_if(part.notes, [&](const Note& note) { return area != m_replay || note.code == "no_warning"; });
        auto* view = new FindingsView(part);
        connect(view, &FindingsView::assetChosen, this, &Page::assetChosen);
        replaceContent(area, view);
    };
    show(m_timeline, {"timeline", "events", "open_work"});
    show(m_replay, {"first_warning", "lead_time_days", "imported_in_time", "band", "life_lost_h", "warnings", "bands",
                    "replay", "sisters"});
    show(m_followUps, {"follow_ups"});
    showRecordings(contents);
}

void IncidentReview::showRecordings(const Contents& contents) {
    auto* column = new QVBoxLayout(new QWidget);
    column->setContentsMargins(0, 10, 6, 0);
    const auto addRow = [column](QLabel* label, const std::vector<QPushButton*>& buttons) {
        auto* row = new QHBoxLayout;
        row->addWidget(label, 1);
        std::ranges::for_each(buttons, [row](QPushButton* button) { row->addWidget(button); });
        column->addLayout(row);
    };
    addRow(plainLabel(contents.recordings.empty() ? Text::tr("No recording is attached. A relay's COMTRADE file is "
                                                             "kept in the fleet, and its fault current measured.")
                                                  : QString(),
                      TextRole::Muted),
           {actionButton("attachRecording", Text::tr("Attach a recording…"), [this] {
               if (const QStringList paths = prompts::filesToOpen(this, Text::tr("Attach the recording"),
                                                                  Text::tr("Recordings (*.cfg *.CFG *.cff *.CFF)"));
                   !paths.isEmpty()) {
                   attachRecordings(this, session(), paths, m_id);
               }
           })});
    for (const auto& [stored, findings] : contents.recordings) {
        const auto save = [this, name = stored.text("name")] {
            prompts::exportTable(
                this, name, [path = session().path(), id = m_id, name](const QString& target, Progress& progress) {
                    const FleetFile fleet(path);
                    saveTable(incidentRows(fleet, recordingKind(), id, name, progress), target, {}, Audience::Machine);
                });
        };
        addRow(plainLabel(stored.text("name"), TextRole::Heading),
               {actionButton("exportRecording", Text::tr("Export…"), save),
                actionButton("removeRecording", Text::tr("Remove"),
                             [this, record = stored] { removeStored(session(), recordingKind(), record); })});
        column->addWidget(new FindingsView(findings, 4, adoptionButtons(session(), findings)));
    }
    column->addStretch();
    replaceContent(m_recordings, column->parentWidget());
}

} // namespace remanence
