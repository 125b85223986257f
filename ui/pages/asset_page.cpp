#include "ui/pages/asset_page.h"

#include "core/actions/edits.h"
#include "core/assessment/asset_type.h"
#include "core/incidents/incidents.h"
#include "core/studies/catalogue.h"
#include "core/work/work_list.h"
#include "core/work/work_table.h"
#include "ui/base/theme.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/help.h"
#include "ui/dialogs/notes_and_files.h"
#include "ui/dialogs/record_list.h"
#include "ui/pages/asset_overview.h"
#include "ui/pages/load_question.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/findings_view.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QScrollArea>
#include <QTabWidget>
#include <QTimer>

namespace remanence {
namespace {

Findings historyOf(const FleetFile& fleet, const QString& id, Instant asOf, const StudyContext& context) {
    Findings history = runStudy("data-quality", context);
    Records assessments = fleet.records(assessmentKind(), {{"asset", id}});
    std::erase_if(assessments, [asOf](const Record& row) { return row.time("as_of") > asOf; });
    std::ranges::stable_sort(assessments, std::greater(), [](const Record& row) { return row.time("as_of"); });
    const Kind& kind = assessmentKind();
    const Fields columns{kind.field("as_of"), kind.field("band"), kind.field("failure_probability_1y"),
                         kind.field("life_used"), kind.field("reason")};
    history.tables.insert(
        history.tables.begin(),
        {Table::ofRecords("assessments", kind.label, columns, assessments, Text::tr("It has not been assessed yet.")),
         workTable(workAsOf(fleet, asOf, {{"asset", id}}), asOf, history.zone,
                   {"id", "action", "status", "due_date", "done_on", "alert", "remark"}),
         Table::ofRecords("incidents", incidentKind().label, incidentKind().fields,
                          incidentsAsOf(fleet, asOf, {{"asset", id}}))
             .withColumns({"id", "start", "duration_h", "subsystem", "cause"})});
    return history;
}

} // namespace

struct AssetPage::Contents {
    const AssetType* type;
    Findings verdict;
    /// Those that fit the asset.
    QStringList tabs;
    /// The one that the rest is for.
    QString tab;
    std::optional<Findings> findings;
    /// Newest first.
    std::map<const Kind*, Records> readings;
    PastLimit pastLimit;
    Records notes;
    Records files;
};

AssetPage::AssetPage(Session& session)
    : Page(session), m_title(plainLabel({}, TextRole::Title)), m_subtitle(plainLabel({}, TextRole::Muted)),
      m_verdict(new Banner("verdict", TextRole::Heading)), m_job(new BackgroundJob), m_tabs(new QTabWidget) {
    setObjectName("assetPage");
    m_title->setObjectName("assetTitle");
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    m_tabs->setObjectName("assetTabs");
    Choices tabs;
    for (const Study* study : studyCatalogue()) {
        if (!study->tab.isEmpty()) {
            tabs.push_back({study->name, study->tab});
        }
    }
    tabs.insert(tabs.begin() + 1, {"overload", Text::tr("Can it carry…?")});
    tabs.insert(
        tabs.end(),
        {{"tests", Text::tr("Tests")}, {"history", Text::tr("History")}, {"notes", Text::tr("Notes and files")}});
    for (const Choice& tab : tabs) {
        m_tabs->addTab(m_areas[tab.key] = scrolling(new QWidget), tab.label);
    }
    m_tabs->addTab(makeNameplateTab(), Text::tr("Nameplate"));

    auto* heading = new QHBoxLayout;
    heading->addWidget(m_title, 1);
    heading->addWidget(actionButton("whatIf", Text::tr("What if…"), [this] {
        const Study* study = findStudy(shownTab());
        emit studyWanted(study != nullptr && !study->settings.empty() ? study->name : "reliability", m_id);
    }));
    heading->addWidget(
        actionButton("importForAsset", Text::tr("Import its data…"), [this] { emit commandWanted("importFiles"); }));
    heading->addWidget(
        actionButton("saveAssetPdf", Text::tr("Save its report…"), [this] { emit commandWanted("savePdf"); }));
    heading->addWidget(actionButton("saveAssetAppendix", Text::tr("With appendix…"), [this] {
        const QScopedValueRollback asked(m_withAppendix, true);
        emit commandWanted("savePdf");
    }));

    QBoxLayout* layout = pageLayout(this);
    layout->setSpacing(6);
    layout->addLayout(heading);
    layout->addWidget(m_subtitle);
    layout->addWidget(m_verdict);
    layout->addWidget(m_job);
    layout->addWidget(m_tabs, 1);
    connect(m_job, &BackgroundJob::failed, this, [this](const QString& sentence) { m_verdict->say(sentence); });
    connect(m_tabs, &QTabWidget::currentChanged, this, &AssetPage::fillShownTab);
}

QWidget* AssetPage::makeNameplateTab() {
    m_save = actionButton(
        "saveNameplate", Text::tr("Save"),
        [this] {
            const Record edited = m_form->record();
            session().change(Text::tr("Saving…"), [&](FleetFile& fleet, Progress&) {
                saveRecord(fleet, assetKind(), edited, m_shown, Stamp::current());
            });
            resetNameplate();
        },
        true);
    m_revert = actionButton("revertNameplate", Text::tr("Discard changes"), [this] { resetNameplate(); });
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(actionButton("replaceAsset", Text::tr("Replace by a new asset…"),
                                    [this] { replaceWithNewAsset(this, session(), m_shown); }));
    buttons->addWidget(actionButton("removeAsset", Text::tr("Remove with all its data"),
                                    [this] { removeStored(session(), assetKind(), Record(m_shown)); }));
    buttons->addStretch();
    buttons->addWidget(m_revert);
    buttons->addWidget(m_save);
    QBoxLayout* layout = tabLayout();
    layout->addWidget(m_formArea = scrolling(new QWidget), 1);
    layout->addLayout(buttons);
    return layout->parentWidget();
}

void AssetPage::resetNameplate() {
    const Record* asset = findRecord(session().state().assets, "id", m_id);
    m_shown = asset != nullptr ? *asset : Record();
    // Made anew, since its lists of sites and its zone belong to the fleet as it is now.
    m_form = new RecordForm(assetKind().fields, session(), 2, m_formArea->viewport());
    connect(m_form, &RecordForm::edited, this, [this] {
        for (QPushButton* button : {m_save, m_revert}) {
            enableUnless(button, m_form->isModified() ? QString() : Text::tr("Nothing has been changed."));
        }
    });
    m_form->setRecord(m_shown);
    m_form->lock("id");
    // Last, so that only the fields of its type are laid out.
    replaceContent(m_formArea, m_form);
}

void AssetPage::showAsset(const QString& id) {
    if (id != m_id) {
        m_id = id;
        m_form = nullptr;
        m_loadAsked = {};
        m_tabs->setCurrentIndex(0);
        replaceContent(m_areas.at("verdict"), new QWidget);
    }
    markStale();
}

QString AssetPage::shownTab() const {
    const auto shown =
        std::ranges::find(m_areas, m_tabs->currentWidget(), [](const auto& area) -> QWidget* { return area.second; });
    return shown == m_areas.end() ? QString() : shown->first;
}

QString AssetPage::manualPage() const {
    if (shownTab().isEmpty()) {
        return "columns.md";
    }
    if (const AssetType* type = findAssetType(m_shown.text("type"));
        type != nullptr && !type->whole.shown.manualPage.isEmpty()) {
        return type->whole.shown.manualPage;
    }
    return manualPageOfStudy(shownTab());
}

ReportMaker AssetPage::reportMaker() const {
    if (const auto* question = qobject_cast<LoadQuestion*>(m_areas.at("overload")->widget());
        question != nullptr && shownTab() == "overload" && !m_withAppendix) {
        if (!question->answer()) {
            throw Refusal(Text::tr("There is no answer to print yet."));
        }
        return [answer = *question->answer()](const FleetFile& fleet, Instant, Progress&) {
            return loadAnswerReport(fleet, answer);
        };
    }
    return [id = m_id, withAppendix = m_withAppendix](const FleetFile& fleet, Instant asOf, Progress& progress) {
        return assetReport(fleet, id, withAppendix, asOf, progress);
    };
}

AssetPage::Contents AssetPage::compute(const FleetFile& fleet, const QString& id, const QString& tab, Instant asOf,
                                       bool looksBack, Progress& progress) {
    const StudyContext context = prepareStudy(fleet, id, asOf, {}, progress);
    const QStringList studies = studiesFor(*context.asset);
    Contents contents{.type = &context.asset->type(),
                      .verdict = runStudy("verdict", context),
                      .tabs = studies + QStringList{"verdict", "tests", "history", "notes"},
                      .tab = tab,
                      .notes = fleet.records(noteKind(), {{key::asset, id}}),
                      .files = fleet.records(attachmentKind(), {{key::asset, id}})};
    if (isStudyFor(*findStudy("overload"), context.asset->records().asset)) {
        contents.tabs << "overload";
    }
    if (tab == "verdict") {
        contents.verdict.charts = leadingFindings(context).charts;
    } else if (tab == "history") {
        contents.findings = historyOf(fleet, id, asOf, context);
    } else if (tab == "tests") {
        contents.pastLimit = pastLimitOf(*context.asset);
        for (const Kind* kind : readingKinds()) {
            // One that is dated in the future by mistake, or is set aside, must be there to be corrected.
            std::ranges::reverse(contents.readings[kind] = looksBack ? context.asset->records().rowsOf(*kind)
                                                                     : fleet.records(*kind, {{"asset", id}}));
        }
    } else if (studies.contains(tab)) {
        contents.findings = runStudy(tab, context);
    }
    return contents;
}

void AssetPage::refresh() {
    const Record* asset = findRecord(session().state().assets, "id", m_id);
    if (asset == nullptr) {
        emit assetGone();
        return;
    }
    m_title->setText(assetTitle(*asset));
    m_subtitle->setText(describeAsset(*findRecord(session().state().nameplates, "id", m_id), session().zone()));
    m_verdict->say(Text::tr("Assessing…"));
    // What the user has typed is kept; saving it is refused if the record has changed underneath.
    if (m_form == nullptr || !m_form->isModified()) {
        m_form = nullptr;
        m_shown = *asset;
    }
    m_filledTabs.clear();
    for (const auto& [key, area] : m_areas) {
        if (key != shownTab()) {
            replaceContent(area, new QWidget);
        }
    }
    fillShownTab();
}

void AssetPage::fillShownTab() {
    const QString tab = shownTab();
    if (!isVisible() || m_filledTabs.contains(tab)) {
        return;
    }
    if (tab.isEmpty() && m_form == nullptr) {
        resetNameplate();
    }
    m_job->start([path = session().path(), id = m_id, tab, asOf = session().asOf(),
                  looksBack = session().chosenDay().has_value()](
                     Progress& progress) { return compute(FleetFile(path), id, tab, asOf, looksBack, progress); },
                 [this, id = m_id](const Contents& contents) {
                     if (id == m_id) {
                         showContents(contents);
                     }
                 });
}

void AssetPage::showContents(const Contents& contents) {
    m_filledTabs << contents.tab;
    showVerdict(contents.verdict);
    if (m_form != nullptr) {
        m_form->showDefaults(contents.verdict.inputs);
    }
    m_tabs->setTabText(m_tabs->indexOf(m_areas.at("tests")), contents.type->whole.shown.readingsTitle);
    const std::size_t kept = contents.notes.size() + contents.files.size();
    m_tabs->setTabText(m_tabs->indexOf(m_areas.at("notes")),
                       kept == 0 ? Text::tr("Notes and files")
                                 : fill(Text::tr("%1 (%2)"), Text::tr("Notes and files"), kept));
    for (const auto& [key, area] : m_areas) {
        m_tabs->setTabVisible(m_tabs->indexOf(area), contents.tabs.contains(key));
    }
    if (contents.findings) {
        auto* view = new FindingsView(*contents.findings, 5, adoptionButtons(session(), *contents.findings));
        connect(view, &FindingsView::assetChosen, this, &Page::assetChosen);
        replaceContent(m_areas.at(contents.tab), view);
    } else if (contents.tab == "verdict") {
        auto* overview = new AssetOverview(session(), contents.verdict, contents.notes);
        connect(overview, &AssetOverview::assetChosen, this, &Page::assetChosen);
        connect(overview, &AssetOverview::commandWanted, this, &Page::commandWanted);
        connect(overview, &AssetOverview::nameplateWanted, this,
                [this] { m_tabs->setCurrentIndex(m_tabs->count() - 1); });
        replaceContent(m_areas.at("verdict"), overview);
    } else if (contents.tab == "overload") {
        auto* question = new LoadQuestion(session(), m_id, m_loadAsked);
        connect(question, &LoadQuestion::commandWanted, this, &Page::commandWanted);
        replaceContent(m_areas.at("overload"), question);
    } else if (contents.tab == "notes") {
        replaceContent(m_areas.at("notes"), notesAndFiles(session(), m_id, contents.notes, contents.files));
    } else if (contents.tab == "tests") {
        showReadings(contents);
    }
}

void AssetPage::showVerdict(const Findings& verdict) {
    const Figure band =
        *std::ranges::find(verdict.figures, QString(key::band), [](const Figure& figure) { return figure.field.key; });
    const QString sentence = std::get<QString>(verdict.result("verdict"));
    if (const Record* nameplate = findRecord(session().state().nameplates, key::id, m_id);
        nameplate == nullptr || !inService(*nameplate, verdict.asOf)) {
        m_verdict->say(sentence);
        return;
    }
    m_verdict->say(
        sentence,
        {actionButton("why_band", Text::tr("Why?"), [this, band, verdict] { explainFigure(window(), band, verdict); }),
         actionButton("overrideBand", Text::tr("Override…"), [this] {
             editRecord(window(), session(), overrideKind(), Text::tr("Override the band by your own judgement"),
                        {{key::asset, m_id}, {key::time, Instant(std::chrono::floor<std::chrono::minutes>(now()))}},
                        false);
         })});
    m_verdict->showBand(bandNamed(std::get<QString>(band.value)));
}

void AssetPage::showReadings(const Contents& contents) {
    auto* tests = new QVBoxLayout(new QWidget);
    tests->setContentsMargins({});
    tests->addStretch();
    for (const Kind* kind : readingKinds()) {
        if (std::ranges::count(contents.type->whole.kinds, kind) > 0 || kind == &overrideKind() ||
            !contents.readings.at(kind).empty()) {
            // One list at a time, so that the window stays alive.
            QTimer::singleShot(
                0, tests,
                [this, tests, kind, id = m_id, readings = contents.readings.at(kind), check = contents.pastLimit] {
                    tests->insertWidget(tests->count() - 1,
                                        recordList(session(), *kind, readings, {{"asset", id}}, check));
                });
        }
    }
    replaceContent(m_areas.at("tests"), tests->parentWidget());
}

} // namespace remanence
