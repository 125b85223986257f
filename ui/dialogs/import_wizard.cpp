#include "ui/dialogs/import_wizard.h"

#include "core/actions/drop.h"
#include "core/actions/profiles.h"
#include "core/records/display.h"
#include "ui/base/prompts.h"
#include "ui/charts/chart_view.h"
#include "ui/dialogs/column_map.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/help.h"
#include "ui/dialogs/import_preview.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>

namespace remanence {
namespace {

enum Tab { PreviewTab, ColumnsTab, FormatTab };

/// Cannot be a profile's name, which is trimmed.
constexpr auto noProfile = " none";

void choose(QComboBox* box, const QString& key) {
    box->setCurrentIndex(std::max(0, box->findData(key)));
}

qint64 total(const ImportOutcome& outcome, qint64 intake::Reading::* count) {
    qint64 sum = 0;
    for (const intake::Reading& reading : outcome.readings) {
        sum += reading.*count;
    }
    return sum;
}

} // namespace

ImportWizard::ImportWizard(QWidget* parent, Session& session, const ImportRequest& start, Owner suggestedOwner,
                           std::function<void(const ImportRequest&)> handBack)
    : QDialog(parent), m_session(&session), m_sources(start.sources), m_pending(start.pending),
      m_handBack(std::move(handBack)), m_suggestedOwner(std::move(suggestedOwner)), m_answers(start.options),
      m_kind(comboBox("kind", Text::tr("Contents"), {})), m_owner(comboBox("owner", Text::tr("Belongs to"), {})),
      m_profile(comboBox("profile", Text::tr("Profile"),
                         {{{}, Text::tr("recognise by the headers")}, {noProfile, Text::tr("none")}})),
      m_onConflict(comboBox("onConflict", Text::tr("On a conflict"), onConflictChoices())),
      m_skipBadRows(new QCheckBox(Text::tr("Skip the rows that cannot be read"))), m_newProfile(new QLineEdit),
      m_question(new Banner("question")), m_counts(plainLabel({}, TextRole::Heading)), m_tabs(new QTabWidget),
      m_contents(new QVBoxLayout(new QWidget)), m_columns(new ColumnMap), m_formatHolder(new QVBoxLayout(new QWidget)),
      m_job(new BackgroundJob) {
    setObjectName("importWizard");
    setAttribute(Qt::WA_DeleteOnClose);
    QStringList names;
    for (const intake::Source& source : m_sources) {
        names << QFileInfo(source.name).fileName();
    }
    setWindowTitle(fill(Text::tr("Import %1"), listed(names, 3)));
    m_counts->setObjectName("counts");
    m_contents->setContentsMargins(0, 8, 4, 0);
    m_tabs->setObjectName("wizardTabs");
    m_tabs->addTab(scrolling(m_contents->parentWidget()), Text::tr("What was read"));
    m_tabs->addTab(m_columns, Text::tr("Columns"));
    m_tabs->addTab(scrolling(m_formatHolder->parentWidget()), Text::tr("Format"));
    makeFormatForm({});

    QBoxLayout* layout = pageLayout(this);
    layout->addLayout(makeChoiceRow());
    layout->addWidget(m_question);
    layout->addWidget(m_job);
    layout->addWidget(m_tabs, 1);
    layout->addWidget(m_counts);
    layout->addLayout(makeButtonRow());
    resize(1040, 680);
    addAction({}, QKeySequence::HelpContents, this, [this] { showManual(this, "importing.md"); });

    connect(m_job, &BackgroundJob::failed, this, [this](const QString& sentence) { m_question->say(sentence); });
    connect(m_columns, &ColumnMap::bindingChanged, this, [this](const intake::Binding& binding) {
        std::erase_if(m_answers.bindings,
                      [&binding](const intake::Binding& other) { return other.column == binding.column; });
        // A column that is left to itself is a covariate, or an attribute.
        if (binding.field != covariatesKey && binding.field != key::attributes) {
            m_answers.bindings.push_back(binding);
        }
        preview();
    });
    connect(&session, &Session::changed, this, [this] {
        fillOwners();
        preview();
    });
    updateImportButton();

    m_job->start(
        [path = session.path(), start](Progress&) {
            const auto kinds = start.kind != nullptr ? std::vector{start.kind} : likeliestKinds(FleetFile(path), start);
            return kinds.empty() ? seriesKind().name : kinds.front()->name;
        },
        [this](const QString& kind) {
            const QSignalBlocker silent(m_kind);
            choose(m_kind, kind);
            preview();
        });
}

QLayout* ImportWizard::makeChoiceRow() {
    for (const Kind* kind : importKinds()) {
        m_kind->addItem(kind->label, kind->name);
    }
    for (const Record& profile : m_session->profiles()) {
        if (!isRemembered(profile)) {
            m_profile->addItem(profile.text("name"), profile.text("name"));
        }
    }
    fillOwners();
    auto* row = new QHBoxLayout;
    connect(m_kind, &QComboBox::currentIndexChanged, this, [this] { m_answers = {.sheet = m_answers.sheet}; });
    for (QComboBox* box : {m_kind, m_owner, m_profile}) {
        row->addWidget(new QLabel(box->accessibleName()));
        row->addWidget(box, 1);
        row->addSpacing(box == m_profile ? 0 : 12);
        connect(box, &QComboBox::currentIndexChanged, this, &ImportWizard::preview);
    }
    return row;
}

QLayout* ImportWizard::makeButtonRow() {
    m_onConflict->setItemText(0, Text::tr("Conflicts: choose which wins"));
    m_skipBadRows->setObjectName("skipBadRows");
    m_newProfile->setObjectName("newProfile");
    m_newProfile->setPlaceholderText(Text::tr("Keep these choices as the profile…"));
    m_newProfile->setAccessibleName(m_newProfile->placeholderText());
    m_newProfile->setMinimumWidth(250);
    m_import = actionButton(
        "import", m_handBack ? Text::tr("Use these choices") : Text::tr("Import"), [this] { import(); }, true);
    m_import->setDefault(true);
    connect(m_onConflict, &QComboBox::currentIndexChanged, this, &ImportWizard::updateImportButton);
    connect(m_skipBadRows, &QCheckBox::toggled, this, &ImportWizard::updateImportButton);
    auto* row = new QHBoxLayout;
    row->addWidget(m_newProfile);
    row->addStretch(1);
    row->addWidget(m_skipBadRows);
    row->addWidget(m_onConflict);
    row->addWidget(actionButton("cancel", Text::tr("Cancel"), [this] { reject(); }));
    row->addWidget(m_import);
    return row;
}

void ImportWizard::makeFormatForm(const QStringList& sheets) {
    Fields fields = intake::formatFields();
    Field& sheet = *std::ranges::find(fields, "sheet", &Field::key);
    for (const QString& name : sheets) {
        sheet.choices.push_back({name, name});
    }
    std::erase_if(fields, [&sheets](const Field& field) {
        return sheets.isEmpty() ? field.key == "sheet" : field.key == "encoding" || field.key == "separator";
    });
    m_sheets = sheets;
    clearLayout(m_formatHolder);
    m_format = new RecordForm(fields, *m_session, 1);
    m_formatHolder->addWidget(m_format);
    connect(m_format, &RecordForm::edited, this, &ImportWizard::preview);
}

Choices ImportWizard::owners() const {
    Records assets = m_session->state().assets;
    if (m_pending && m_pending->contains(&assetKind())) {
        std::ranges::copy(m_pending->at(&assetKind()), std::back_inserter(assets));
    }
    return ownerChoices(assets, m_session->sites());
}

void ImportWizard::fillOwners() {
    const QSignalBlocker silent(m_owner);
    const QString current = m_owner->currentData().toString();
    m_owner->clear();
    m_owner->addItem(Text::tr("as the file says"), QString());
    for (const Choice& choice : owners()) {
        m_owner->addItem(choice.label, choice.key);
    }
    choose(m_owner, current);
}

ImportRequest ImportWizard::request() const {
    ImportRequest request{&kindNamed(m_kind->currentData().toString(), importKinds()), m_sources,
                          intake::overlaid(m_answers, intake::formatOptions(m_format->record()))};
    request.recalls = true;
    request.pending = m_pending;
    if (m_owner->currentIndex() > 0 && request.kind != &assetKind()) {
        request.options.owner = ownerOfKey(m_owner->currentData().toString());
    }
    request.recogniseProfile = m_profile->currentData() != noProfile;
    request.profile = request.recogniseProfile ? m_profile->currentData().toString() : QString();
    request.onConflict = chosen<OnConflict>(onConflictChoices(), m_onConflict->currentData().toString());
    return request;
}

void ImportWizard::preview() {
    m_preview.reset();
    updateImportButton();
    enableUnless(m_owner, m_kind->currentData() == assetKind().name
                              ? Text::tr("Each row of a register is an asset itself.")
                              : QString());
    try {
        m_job->start([path = m_session->path(), wanted = request()](
                         Progress& progress) { return previewImport(FleetFile(path), wanted, now(), progress); },
                     [this](const ImportPreview& found) { showPreview(found); });
    } catch (const Refusal& refusal) {
        m_question->say(refusal.sentence());
    }
}

void ImportWizard::showPreview(const ImportPreview& found) {
    if (found.doubt && found.doubt->topic() == intake::Doubt::Topic::Owner && m_suggestedOwner.link != Link::None &&
        m_owner->currentIndex() == 0) {
        choose(m_owner, ownerKey(std::exchange(m_suggestedOwner, {})));
        return;
    }
    m_preview = found;
    const ImportOutcome& outcome = found.outcome;
    const intake::Reading reading = outcome.readings.empty() ? intake::Reading() : outcome.readings.back();
    if (reading.sheets != m_sheets && !reading.sheets.isEmpty()) {
        makeFormatForm(reading.sheets);
    }
    m_columns->showReading(*request().kind, reading, owners());
    showContents(outcome);
    m_question->say(QString(found.refusal).replace(reading.name, QFileInfo(reading.name).fileName()));
    if (found.doubt) {
        ask(*found.doubt);
    }
    const auto count = [](qint64 number) { return showNumber(static_cast<double>(number)); };
    const ImportTally& tally = outcome.tally;
    m_counts->setText(
        found.doubt
            ? QString()
            : fill(request().kind == &seriesKind()
                       ? Text::tr("Values: %1 new, %2 the same, %3 conflicting.   Rows: %4 unmatched, %5 unreadable.")
                       : Text::tr(
                             "Records: %1 new or updated, %2 the same, %3 conflicting, %4 unmatched, %5 unreadable."),
                   count(tally.added + tally.updated), count(tally.same), count(tally.conflicting),
                   count(total(outcome, &intake::Reading::unmatchedRows)),
                   count(total(outcome, &intake::Reading::badRows))));
    updateImportButton();
    if (!found.doubt && !reading.questions.empty()) {
        ask(reading.questions.front());
    } else if (!found.doubt && found.refusal.isEmpty() && !reading.offers.empty()) {
        ask(reading.offers.front());
    }
}

void ImportWizard::showContents(const ImportOutcome& outcome) {
    clearLayout(m_contents);
    QStringList trouble = outcome.tally.conflicts.mid(0, 4);
    for (const intake::Reading& reading : outcome.readings) {
        for (const auto& [cause, group] : reading.problemGroups) {
            trouble << group.sentence(QFileInfo(reading.name).fileName());
        }
    }
    for (const auto& [lines, role] : {std::pair(outcome.detected(*request().kind), TextRole::Muted),
                                      std::pair(trouble.mid(0, 8), TextRole::Body)}) {
        if (!lines.isEmpty()) {
            QLabel* label = plainLabel(lines.join('\n'), role);
            label->setObjectName(role == TextRole::Body ? "trouble" : "detected");
            m_contents->addWidget(label);
        }
    }
    for (const Chart& chart : previewCharts(outcome.series)) {
        m_contents->addWidget(new ChartView(chart, m_session->zone(), 160), 1);
    }
    // Until the file can be read, its rows as they stand help to answer the question.
    if (outcome.series.empty() && !outcome.readings.empty()) {
        auto* table = new TableView("previewRecords");
        table->setTable(outcome.records.empty() ? rawTable(outcome.readings.back())
                                                : recordTable(*request().kind, outcome.records),
                        m_session->zone());
        m_contents->addWidget(table, 1);
    }
    m_contents->addStretch();
}

void ImportWizard::ask(const intake::Doubt& doubt) {
    using Topic = intake::Doubt::Topic;
    switch (doubt.topic()) {
    case Topic::DateOrder:
    case Topic::Decimal: break;
    case Topic::Columns: m_tabs->setCurrentIndex(ColumnsTab); break;
    case Topic::Profile: m_profile->setFocus(); break;
    case Topic::Owner:
        m_owner->setFocus();
        ask({doubt.questions().front().text},
            {actionButton("chooseOwner", Text::tr("Choose…"), [this] { m_owner->showPopup(); }),
             actionButton("addAsset", Text::tr("Add the asset…"), [this] { addAsset(this, *m_session); })});
        return;
    case Topic::TimeZone:
    case Topic::Sheet:
    case Topic::Quality: m_tabs->setCurrentIndex(FormatTab); break;
    }
    ask(doubt.questions().front());
}

void ImportWizard::ask(const intake::Question& question, std::vector<QPushButton*> buttons) {
    constexpr std::size_t mostButtons = 3;
    if (question.answers.size() > mostButtons) {
        buttons.push_back(actionButton("answers", Text::tr("Choose…"), [] {}));
        buttons.back()->setMenu(new QMenu(buttons.back()));
    }
    for (const intake::Answer& answer : question.answers) {
        const auto give = [this, answer] {
            DropItem item{.request = {.options = m_answers}};
            item.answer(answer);
            m_answers = item.request.options;
            preview();
        };
        const QString label = upperFirst(answer.label).replace('&', "&&");
        if (question.answers.size() > mostButtons) {
            buttons.back()->menu()->addAction(label, this, give);
        } else {
            buttons.push_back(actionButton("answer_" + answer.options.front().second, label, give));
        }
    }
    const QString path = m_sources.front().name;
    m_question->say(QString(question.text).replace(path, QFileInfo(path).fileName()), buttons);
}

void ImportWizard::updateImportButton() {
    const bool conflicts = m_preview && m_preview->outcome.tally.conflicting > 0;
    const bool badRows = m_preview && total(m_preview->outcome, &intake::Reading::badRows) +
                                              total(m_preview->outcome, &intake::Reading::unmatchedRows) >
                                          0;
    m_onConflict->setVisible(conflicts);
    m_skipBadRows->setVisible(badRows);
    QString obstacle;
    if (!m_preview) {
        obstacle = Text::tr("The file is being read.");
    } else if (m_preview->doubt || !m_preview->refusal.isEmpty()) {
        obstacle = Text::tr("First resolve the message at the top.");
    } else if (badRows && !m_skipBadRows->isChecked()) {
        obstacle = Text::tr("Some rows cannot be read. Correct the file, or skip them.");
    } else if (conflicts && m_onConflict->currentIndex() == 0) {
        obstacle = Text::tr("Some values differ from those in the fleet. Choose below which to keep.");
    }
    if (m_preview && !m_preview->doubt && m_preview->refusal.isEmpty()) {
        m_question->say(obstacle);
    }
    enableUnless(m_import, obstacle);
}

void ImportWizard::import() {
    ImportRequest wanted = request();
    if (const QString name = m_newProfile->text().trimmed(); !name.isEmpty() && m_preview) {
        wanted.profile = name;
        wanted.options = m_preview->outcome.options;
    }
    if (m_skipBadRows->isVisible() && m_skipBadRows->isChecked()) {
        wanted.rejectsPath = prompts::fileToSave(this, Text::tr("Where to keep the skipped rows"),
                                                 Text::tr("skipped rows"), Text::tr("CSV (*.csv)"));
        if (wanted.rejectsPath.isEmpty()) {
            return;
        }
    }
    disconnect(m_session, &Session::changed, this, nullptr);
    if (m_handBack) {
        m_handBack(wanted);
        accept();
        return;
    }
    ImportOutcome outcome;
    m_session->change(Text::tr("Importing…"), [&](FleetFile& fleet, Progress& progress) {
        outcome = importFiles(fleet, wanted, Stamp::current(), progress);
    });
    emit m_session->announced(outcome.result(*wanted.kind, wanted.onConflict).join(' '));
    accept();
}

} // namespace remanence
