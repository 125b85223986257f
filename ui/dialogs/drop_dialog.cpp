#include "ui/dialogs/drop_dialog.h"

#include "ui/dialogs/help.h"
#include "ui/dialogs/import_wizard.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace remanence {
namespace {

using State = DropItem::State;

/// Two folders may hold files of one name.
QString keyOf(const DropItem& item) {
    return item.request.sources.empty() ? item.title : item.request.sources.front().name + '\n' + item.title;
}

/// With the item's title in place of its path.
QString withoutFolder(QString text, const DropItem& item) {
    return item.request.sources.empty() ? text : text.replace(item.request.sources.front().name, item.title);
}

bool isConflict(const intake::Question& question) {
    return !question.answers.empty() && question.answers.front().options.front().first == "on-conflict";
}

Table listTable(const std::vector<DropItem>& items) {
    Records rows;
    for (const DropItem& item : items) {
        rows.push_back({{"file", item.title},
                        {"kind", item.request.kind != nullptr ? item.request.kind->label : QString()},
                        {"state", item.stateLabel()},
                        {"summary", withoutFolder(item.summary.section('\n', 0, 0), item)}});
    }
    return Table::ofRecords("drop", {},
                            {Field::text("file", Text::tr("File")), Field::text("kind", Text::tr("Contents")),
                             Field::text("state", Text::tr("Status")),
                             Field::text("summary", Text::tr("What was read"))},
                            rows);
}

} // namespace

DropDialog::DropDialog(QWidget* parent, Session& session, const std::vector<intake::Source>& sources,
                       const QStringList& folders)
    : QDialog(parent), m_session(&session), m_list(new TableView("dropList")),
      m_details(plainLabel({}, TextRole::Muted)), m_questions(new QVBoxLayout),
      m_counts(plainLabel({}, TextRole::Heading)),
      m_open(actionButton("openItem", Text::tr("Open this one…"), [this] { openCurrent(); })),
      m_import(actionButton("import", Text::tr("Import"), [this] { import(); }, true)), m_job(new BackgroundJob) {
    setObjectName("dropDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Text::tr("Import"));
    m_counts->setObjectName("counts");
    m_details->setObjectName("details");
    m_import->setDefault(true);
    auto* lower = new QVBoxLayout(new QWidget);
    lower->setContentsMargins(0, 0, 4, 0);
    lower->addLayout(m_questions);
    lower->addWidget(m_details);
    lower->addStretch();
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_counts, 1);
    buttons->addWidget(m_open);
    buttons->addWidget(actionButton("cancel", Text::tr("Close"), [this] { reject(); }));
    buttons->addWidget(m_import);
    QBoxLayout* layout = pageLayout(this);
    layout->addWidget(m_list, 1);
    layout->addWidget(scrolling(lower->parentWidget()), 1);
    layout->addWidget(m_job);
    layout->addLayout(buttons);
    resize(1100, 700);
    addAction({}, QKeySequence::HelpContents, this, [this] { showManual(this, "importing.md"); });

    connect(m_job, &BackgroundJob::failed, m_counts, &QLabel::setText);
    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &DropDialog::showDetails);
    connect(m_list, &TableView::doubleClicked, m_open, &QPushButton::click);
    connect(&session, &Session::changed, this, &DropDialog::preview);
    showDetails();
    enableUnless(m_import, Text::tr("The file is being read."));
    m_job->start([sources, folders](Progress&) { return listDrop(sources, folders); },
                 [this](const std::vector<DropItem>& items) {
                     m_listed = items;
                     m_list->setTable(listTable(items), m_session->zone());
                     preview();
                 });
}

std::vector<DropItem> DropDialog::answeredItems() const {
    std::vector<DropItem> items = m_listed;
    for (DropItem& item : items) {
        for (const Asked& asked : m_asked) {
            if (asked.items.contains(keyOf(item)) && asked.answer >= 0) {
                item.answer(asked.question.answers[static_cast<std::size_t>(asked.answer)]);
            }
        }
    }
    return items;
}

void DropDialog::preview() {
    enableUnless(m_import, Text::tr("The file is being read."));
    m_job->start(
        [path = m_session->path(), wanted = answeredItems()](Progress& progress) {
            std::vector<DropItem> items = wanted;
            previewDrop(FleetFile(path), items, now(), progress);
            return items;
        },
        [this](const std::vector<DropItem>& items) { showItems(items); });
}

void DropDialog::showItems(const std::vector<DropItem>& items) {
    m_shown = items;
    std::erase_if(m_asked, [](const Asked& asked) { return asked.answer < 0; });
    bool hasProposal = false;
    QHash<QString, DropItem*> listedByKey;
    for (DropItem& listed : m_listed) {
        listedByKey.insert(keyOf(listed), &listed);
    }
    for (const DropItem& item : items) {
        // Its kind need not be looked for again.
        if (DropItem* listed = listedByKey.value(keyOf(item))) {
            listed->request.kind = item.request.kind;
        }
        for (const intake::Question& question : item.questions.empty() ? item.offers : item.questions) {
            hasProposal = ask(item, question) || hasProposal;
        }
    }
    m_list->setTable(listTable(items), m_session->zone());
    showQuestions();
    showDetails();
    const auto countOf = [&items](State state) { return std::ranges::count(items, state, &DropItem::state); };
    m_counts->setText(fill(Text::tr("Ready: %1.   To answer: %2.   Unreadable: %3."), countOf(State::Ready),
                           countOf(State::NeedsAnswer), countOf(State::Refused)));
    enableUnless(m_import, countOf(State::Ready) > 0 ? QString() : Text::tr("Nothing is ready yet."));
    if (hasProposal) {
        preview();
    }
}

bool DropDialog::ask(const DropItem& item, const intake::Question& question) {
    // One answer settles all conflicts that are open together.
    auto asked = std::ranges::find_if(m_asked, [&question](const Asked& other) {
        return other.question.text == question.text ||
               (other.answer < 0 && isConflict(other.question) && isConflict(question));
    });
    if (asked == m_asked.end()) {
        const bool isChosen = question.isProposal && !m_everAsked.contains(question.text);
        m_everAsked << question.text;
        asked = m_asked.insert(asked, {.question = question, .answer = isChosen ? 0 : -1});
    }
    if (asked->items.contains(keyOf(item))) {
        return false;
    }
    asked->items << keyOf(item);
    asked->texts << withoutFolder(question.text, item);
    asked->texts.removeDuplicates();
    return asked->answer >= 0;
}

void DropDialog::showQuestions() {
    clearLayout(m_questions);
    for (std::size_t i = 0; i < m_asked.size(); ++i) {
        const Asked& asked = m_asked[i];
        Choices choices{{{}, Text::tr("Not answered")}};
        for (const intake::Answer& answer : asked.question.answers) {
            choices.push_back({answer.options.front().second, upperFirst(answer.label)});
        }
        QComboBox* box = comboBox(fill("answer_%1", i), Text::tr("Answer"), choices);
        box->setFixedWidth(320);
        box->setCurrentIndex(asked.answer + 1);
        box->setEnabled(choices.size() > 1);
        connect(box, &QComboBox::currentIndexChanged, this, [this, i](int index) {
            m_asked[i].answer = index - 1;
            preview();
        });
        auto* frame = new QFrame;
        frame->setProperty("banner", true);
        auto* row = new QHBoxLayout(frame);
        row->addWidget(plainLabel(asked.texts.join('\n')), 1);
        row->addWidget(box);
        m_questions->addWidget(frame);
    }
}

const DropItem* DropDialog::currentItem() const {
    const QString title = m_list->currentIndex().isValid() ? m_list->currentRecord().text("file") : QString();
    const auto found = std::ranges::find(m_shown, title, &DropItem::title);
    return found == m_shown.end() ? nullptr : &*found;
}

void DropDialog::showDetails() {
    const DropItem* item = currentItem();
    m_details->setText(item == nullptr
                           ? Text::tr("Choose a line to see how it was read.")
                           : withoutFolder((QStringList{item->summary} + item->details).join('\n'), *item).trimmed());
    const bool isTable = item != nullptr && !item->request.sources.empty() &&
                         std::ranges::count(documentKinds(), item->request.kind) == 0;
    enableUnless(m_open, isTable ? QString() : Text::tr("Choose a table in the list, to see and change its columns."));
}

void DropDialog::openCurrent() {
    if (const DropItem* item = currentItem()) {
        const auto take = [this, key = keyOf(*item)](const ImportRequest& chosen) {
            std::ranges::find(m_listed, key, keyOf)->request = chosen;
            std::ranges::for_each(m_asked, [&key](Asked& asked) { asked.items.removeAll(key); });
            std::erase_if(m_asked, [](const Asked& asked) { return asked.items.isEmpty(); });
            preview();
        };
        (new ImportWizard(this, *m_session, item->request, {}, take))->open();
    }
}

void DropDialog::import() {
    std::vector<DropItem> items = answeredItems();
    const auto taken = [&items] {
        return std::ranges::count_if(items, [](const DropItem& item) {
            return item.state == State::Imported || item.state == State::Unchanged;
        });
    };
    m_session->change(Text::tr("Importing…"), [&](FleetFile& fleet, Progress& progress) {
        importDrop(fleet, items, Stamp::current(), progress);
    });
    emit m_session->announced(Text::tr("Imported %n file(s) and sheet(s).", nullptr, asCount(taken())));
    // What is left stays on show.
    QSet<QString> left;
    for (const DropItem& item : items) {
        if (item.state == State::NeedsAnswer || item.state == State::Refused) {
            left << keyOf(item);
        }
    }
    std::erase_if(m_listed, [&left](const DropItem& listed) { return !left.contains(keyOf(listed)); });
    std::erase_if(m_asked, [this](const Asked& asked) {
        return std::ranges::none_of(m_listed,
                                    [&asked](const DropItem& item) { return asked.items.contains(keyOf(item)); });
    });
    if (m_listed.empty()) {
        accept();
    } else {
        preview();
    }
}

} // namespace remanence
