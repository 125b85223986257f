#include "ui/pages/studies_page.h"

#include "core/base/language.h"
#include "core/records/display.h"
#include "ui/base/prompts.h"
#include "ui/base/theme.h"
#include "ui/dialogs/help.h"
#include "ui/dialogs/record_list.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/findings_view.h"
#include "ui/widgets/record_form.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QStandardItemModel>
#include <QStyledItemDelegate>

namespace remanence {
namespace {

/// More would leave no column wide enough for a chart.
constexpr std::size_t mostRuns = 2;
constexpr int questionRole = Qt::UserRole + 1;

/// In the open list, each study says what it answers.
class QuestionDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        if (const QString question = index.data(questionRole).toString(); !question.isEmpty()) {
            option->text = "    " + fill(Text::tr("%1: %2"), option->text, question);
        } else {
            option->font.setWeight(QFont::DemiBold);
            option->palette.setColor(QPalette::Text, Theme::ofWindow().accent);
        }
    }
};

void listStudies(QComboBox& box) {
    for (const StudyGroup& group : studyGroups()) {
        box.addItem(group.question);
        qobject_cast<QStandardItemModel*>(box.model())->item(box.count() - 1)->setFlags(Qt::NoItemFlags);
        for (const Study* study : group.studies) {
            box.addItem(study->title, study->name);
            box.setItemData(box.count() - 1, study->question, questionRole);
        }
    }
    box.setItemDelegate(new QuestionDelegate(&box));
    box.view()->setMinimumWidth(760);
}

} // namespace

StudiesPage::StudiesPage(Session& session)
    : Page(session), m_study(comboBox("study", Text::tr("Study"), {})), m_question(plainLabel({}, TextRole::Muted)),
      m_asset(comboBox("studyAsset", Text::tr("Asset"), {})),
      m_override(comboBox("override", Text::tr("Change another input"), {})), m_formArea(scrolling(new QWidget)),
      m_banner(new Banner("studyBanner")), m_job(new BackgroundJob), m_results(scrolling(new QWidget)) {
    setObjectName("studiesPage");
    listStudies(*m_study);
    m_study->setCurrentIndex(m_study->findData("dga"));
    m_print = actionButton("printStudy", Text::tr("Print…"), [this] { emit commandWanted("print"); });
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_print);
    buttons->addWidget(actionButton("runStudy", Text::tr("Run"), [this] { run(); }, true), 1);
    auto* left = new QWidget;
    left->setFixedWidth(270);
    auto* form = new QVBoxLayout(left);
    form->setContentsMargins({});
    for (QWidget* widget : std::initializer_list<QWidget*>{plainLabel(Text::tr("Studies"), TextRole::Title), m_study,
                                                           m_question, m_asset, m_formArea, m_override}) {
        form->addWidget(widget, widget == m_formArea ? 1 : 0);
    }
    form->addLayout(buttons);
    auto* right = new QVBoxLayout;
    right->addWidget(m_banner);
    right->addWidget(m_job);
    right->addWidget(m_results, 1);
    QBoxLayout* layout = pageLayout(this);
    layout->setDirection(QBoxLayout::LeftToRight);
    layout->setSpacing(14);
    layout->addWidget(left);
    layout->addLayout(right, 1);

    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(std::chrono::milliseconds(300));
    connect(&m_typingPause, &QTimer::timeout, this, &StudiesPage::redraw);
    connect(m_asset, &QComboBox::activated, &m_typingPause, qOverload<>(&QTimer::start));
    connect(m_study, &QComboBox::currentIndexChanged, this, &StudiesPage::chooseStudy);
    connect(m_job, &BackgroundJob::failed, this, [this](const QString& sentence) { m_banner->say(sentence); });
    connect(m_override, &QComboBox::activated, this, [this] {
        prompts::guarded(this, [this] {
            if (const Fields all = overridableIn(study());
                const Field* field = findField(all, m_override->currentData().toString())) {
                m_fields.push_back(field->published({}).otherwise(Text::tr("as in the fleet")).ungrouped());
            }
            makeForm();
        });
    });
}

const Study& StudiesPage::study() const {
    return *findStudy(m_study->currentData().toString());
}

QString StudiesPage::manualPage() const {
    return manualPageOfStudy(study().name);
}

void StudiesPage::start(const QString& study, const QString& asset) {
    m_study->setCurrentIndex(m_study->findData(study));
    chooseStudy();
    m_asset->setCurrentIndex(m_asset->findData(asset));
    run();
}

void StudiesPage::chooseStudy() {
    m_question->setText(study().question);
    m_fields = study().settings;
    m_form = nullptr;
    m_runs.clear();
    m_lastNumber = 0;
    makeForm();
    refresh();
}

void StudiesPage::makeForm() {
    const Record typed = m_form != nullptr ? m_form->record() : Record();
    m_form = new RecordForm(m_fields, session(), 1);
    for (QFormLayout* rows : m_form->findChildren<QFormLayout*>()) {
        rows->setRowWrapPolicy(QFormLayout::WrapAllRows);
    }
    for (QLabel* label : m_form->findChildren<QLabel*>()) {
        label->setWordWrap(true);
    }
    m_form->setRecord(typed);
    m_formArea->setWidget(m_form);
    connect(m_form, &RecordForm::edited, &m_typingPause, qOverload<>(&QTimer::start));
    m_override->clear();
    m_override->addItem(Text::tr("Change another input…"));
    for (const Field& field : overridableIn(study())) {
        if (findField(m_fields, field.key) == nullptr && (field.type != FieldType::Text || field.link != Link::None)) {
            m_override->addItem(field.labelWithUnit(), field.key);
        }
    }
}

QString StudiesPage::likelyAsset(const QString& before) const {
    if (study().scope != Study::Scope::Asset || m_asset->findData(before) >= 0) {
        return before;
    }
    // The worst that it is for, and one whose load is known if there is any.
    const Table& assets = session().overview().findings.table("assets");
    for (const bool needsLoad : {true, false}) {
        for (std::size_t row = 0; row < assets.rowCount; ++row) {
            const QString id = std::get<QString>(assets.value(row, key::asset));
            if ((!needsLoad || isKnown(assets.value(row, key::lifeUsed))) && m_asset->findData(id) >= 0) {
                return id;
            }
        }
    }
    return {};
}

void StudiesPage::refresh() {
    if (std::exchange(m_runsOfFleet, session().path()) != session().path()) {
        chooseStudy();
        return;
    }
    const QVariant current = m_asset->currentData();
    const Study::Scope scope = study().scope;
    m_asset->clear();
    if (scope != Study::Scope::Asset) {
        m_asset->addItem(Text::tr("The whole fleet"), QString());
    }
    for (const Record& asset : session().state().assets) {
        if (scope != Study::Scope::Fleet && isStudyFor(study(), asset)) {
            m_asset->addItem(assetTitle(asset), asset.text("id"));
        }
    }
    m_asset->setCurrentIndex(std::max(0, m_asset->findData(m_asset->findData(current) >= 0 && !m_runs.empty()
                                                               ? current
                                                               : likelyAsset(current.toString()))));
    showRuns();
    // The page opens with a result.
    if (m_runs.empty() && m_asset->count() > 0) {
        m_typingPause.start();
    }
}

void StudiesPage::redraw() {
    try {
        if (isVisible() && session().isOpen()) {
            run(true);
        }
    } catch (const Refusal& refusal) {
        m_banner->say(refusal.sentence());
    }
}

void StudiesPage::run(bool asDraft) {
    m_typingPause.stop();
    if (m_asset->count() == 0) {
        throw Refusal(Text::tr("The fleet has no asset that this study is for."));
    }
    const Record settings = m_form->record();
    QStringList parts{m_asset->currentText()};
    for (const auto& [key, value] : settings) {
        parts << fieldOf(m_fields, key).label + ' ' +
                     showValueWithUnit(fieldOf(m_fields, key), value, session().zone());
    }
    const Run started{0,
                      dotted(parts),
                      {},
                      session().journal().empty() ? 0 : session().journal().front().id,
                      session().chosenDay(),
                      asDraft};
    m_job->start(
        [path = session().path(), name = study().name, asset = m_asset->currentData().toString(),
         asOf = session().asOf(), settings](Progress& progress) {
            const FleetFile fleet(path);
            return runStudy(name, prepareStudy(fleet, asset, asOf, settings, progress, findStudy(name)));
        },
        [this, started](const Findings& findings) {
            if (findings.study == study().name) {
                m_lastNumber -= asCount(std::erase_if(m_runs, std::mem_fn(&Run::isDraft)));
                m_runs.erase(m_runs.begin(),
                             m_runs.end() - static_cast<std::ptrdiff_t>(std::min(m_runs.size(), mostRuns - 1)));
                m_runs.push_back(
                    {++m_lastNumber, started.description, findings, started.revision, started.day, started.isDraft});
                showRuns();
            }
        });
}

bool StudiesPage::isOutdated(const Run& run) const {
    return run.day != session().chosenDay() ||
           std::ranges::any_of(session().journal(), [&run](const JournalEntry& entry) {
               return entry.id > run.revision && entry.affectsResults;
           });
}

Table StudiesPage::comparison() const {
    Fields columns{Field::text("figure", Text::tr("Figure"))};
    Records rows;
    for (const Run& each : m_runs) {
        columns.push_back(Field::text(fill("run%1", each.number), fill(Text::tr("Run %1"), each.number)));
        for (const Figure& figure : each.findings.figures) {
            auto row =
                std::ranges::find(rows, Value(figure.field.label), [](const Record& known) { return known["figure"]; });
            if (figure.isHeadline()) {
                row = row == rows.end() ? rows.insert(row, {{"figure", figure.field.label}}) : row;
                row->set(columns.back().key, figure.shown(each.findings.zone));
            }
        }
    }
    return Table::ofRecords("comparison", Text::tr("The runs compared"), columns, rows);
}

void StudiesPage::showRuns() {
    enableUnless(m_print, m_runs.empty() ? Text::tr("Run the study first.") : QString());
    m_banner->say(m_runs.empty() ? Text::tr("Run keeps a result. Then change a setting to see both side by side.")
                                 : QString());
    auto* content = new QWidget;
    auto* abreast = new QHBoxLayout(content);
    abreast->setContentsMargins({});
    for (const Run& each : m_runs) {
        auto* heading = new QHBoxLayout;
        heading->addWidget(plainLabel(fill(isOutdated(each) ? Text::tr("Run %1, outdated")
                                           : each.isDraft   ? Text::tr("Run %1, updates as you change the settings")
                                                            : Text::tr("Run %1"),
                                           each.number),
                                      TextRole::Heading),
                           1);
        heading->addWidget(
            actionButton(fill("closeRun%1", each.number), Text::tr("Close"), [this, number = each.number] {
                std::erase_if(m_runs, [number](const Run& other) { return other.number == number; });
                showRuns();
            }));
        auto* column = new QWidget;
        column->setObjectName(fill("run%1", each.number));
        column->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        auto* layout = new QVBoxLayout(column);
        layout->setContentsMargins({});
        layout->addLayout(heading);
        layout->addWidget(plainLabel(each.description, TextRole::Muted));
        if (const auto conclusion = valueAs<QString>(each.findings.result("conclusion"))) {
            layout->addWidget(plainLabel(*conclusion));
        }
        auto* view = new FindingsView(each.findings, m_runs.size() > 1 ? 2 : 4,
                                      isOutdated(each) ? nullptr : adoptionButtons(session(), each.findings));
        connect(view, &FindingsView::assetChosen, this, &Page::assetChosen);
        layout->addWidget(view, 1);
        abreast->addWidget(column, 1);
    }
    replaceContent(m_results, content);
}

ReportMaker StudiesPage::reportMaker() const {
    if (m_runs.empty()) {
        return Page::reportMaker();
    }
    std::vector<std::pair<QString, Findings>> runs;
    runs.reserve(m_runs.size());
    for (const Run& each : m_runs) {
        runs.emplace_back(fill(Text::tr("Run %1: %2"), each.number, each.description), each.findings);
    }
    return [runs, compared = runs.size() > 1 ? comparison() : Table()](const FleetFile& fleet, Instant, Progress&) {
        return studyReport(fleet.settings(), runs, compared);
    };
}

} // namespace remanence
