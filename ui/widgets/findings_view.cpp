#include "ui/widgets/findings_view.h"

#include "ui/charts/bars.h"
#include "ui/charts/chart_view.h"
#include "ui/charts/diagram.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table_view.h"

#include <QDialog>
#include <QGridLayout>
#include <QLabel>
#include <QScrollArea>
#include <QToolButton>

namespace remanence {
namespace {

void addTable(QLayout& layout, const Table& table, const Zone& zone) {
    if (table.dataOnly || (table.rowCount == 0 && table.whenEmpty.isEmpty())) {
        return;
    }
    layout.addWidget(plainLabel(table.title, TextRole::Heading));
    if (table.rowCount == 0) {
        layout.addWidget(plainLabel(table.whenEmpty, TextRole::Muted));
        return;
    }
    auto* view = new TableView("table_" + table.key, true);
    view->setTable(table, zone);
    layout.addWidget(view);
    if (!table.legend.isEmpty()) {
        layout.addWidget(plainLabel(table.legend, TextRole::Muted));
    }
}

QString notesText(const std::vector<Note>& notes) {
    QStringList lines;
    for (const Note& note : notes) {
        // The window's title says so already.
        if (note.code != "synthetic") {
            lines << "•  " + note.text;
        }
    }
    return lines.join('\n');
}

void explain(QWidget* parent, const Figure& figure, const Findings& findings) {
    auto* content = new QWidget;
    QBoxLayout* column = pageLayout(content);
    column->addWidget(
        plainLabel(fill(Text::tr("%1: %2"), figure.field.label, figure.shown(findings.zone)), TextRole::Title));
    const QString method =
        figure.method == findings.method ? figure.method : (figure.method + "\n\n" + findings.method).trimmed();
    for (const auto& [heading, text] : {std::pair(QString(), figure.detail), std::pair(Text::tr("Method"), method),
                                        std::pair(Text::tr("Data used"), findings.dataUsed),
                                        std::pair(Text::tr("Assumptions"), notesText(findings.notes))}) {
        if (!text.isEmpty() && !heading.isEmpty()) {
            column->addWidget(plainLabel(heading, TextRole::Heading));
        }
        if (!text.isEmpty()) {
            column->addWidget(plainLabel(text));
        }
    }
    addTable(*column, inputsTable(findings.inputs, findings.zone), findings.zone);
    column->addStretch();

    auto* layout = new QVBoxLayout;
    layout->addWidget(scrolling(content));
    QDialog* dialog = closableDialog(parent, "why", Text::tr("Why?"), layout);
    dialog->resize(720, 640);
    dialog->show();
}

QWidget* figureCard(const Figure& figure, const std::shared_ptr<const Findings>& findings) {
    QFrame* frame = card();
    auto* why = new QToolButton;
    why->setObjectName("why_" + figure.field.key);
    why->setText(Text::tr("Why?"));
    why->setAccessibleName(fill(Text::tr("Why: %1"), figure.field.label));
    why->setProperty("link", true);
    QObject::connect(why, &QToolButton::clicked, frame,
                     [frame, figure, findings] { explain(frame->window(), figure, *findings); });

    auto* middle = new QHBoxLayout;
    if (const auto band = bandNamed(figure.field.key == "band" ? std::get<QString>(figure.value) : figure.field.key)) {
        auto* mark = new QLabel;
        mark->setPixmap(bandIcon(*band).pixmap(20, 20));
        middle->addWidget(mark);
    }
    QLabel* value = plainLabel(figure.shown(findings->zone), TextRole::Figure);
    value->setObjectName("figure_" + figure.field.key);
    middle->addWidget(value, 1);
    middle->addWidget(why);

    auto* column = qobject_cast<QBoxLayout*>(frame->layout());
    column->addWidget(plainLabel(figure.field.label, TextRole::Muted));
    column->addLayout(middle);
    if (!figure.detail.isEmpty()) {
        column->addWidget(plainLabel(figure.detail, TextRole::Muted));
    }
    column->addStretch();
    return frame;
}

} // namespace

QWidget* figureCards(const Findings& findings, int mostInRow) {
    const auto shared = std::make_shared<const Findings>(findings);
    auto* cards = new QWidget;
    auto* grid = new QGridLayout(cards);
    grid->setContentsMargins({});
    grid->setSpacing(8);
    for (const Figure& figure : findings.figures) {
        if (const int index = grid->count(); figure.isHeadline()) {
            grid->addWidget(figureCard(figure, shared), index / mostInRow, index % mostInRow);
            grid->setColumnStretch(index % mostInRow, 1);
        }
    }
    return cards;
}

FindingsView::FindingsView(const Findings& findings, int mostFiguresInRow, QWidget* actions) {
    setObjectName("findings_" + findings.study);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 10, 6, 10);
    column->setSpacing(10);
    column->addWidget(figureCards(findings, mostFiguresInRow));
    if (actions != nullptr) {
        column->addWidget(actions);
    }
    if (const QString notes = notesText(findings.notes); !notes.isEmpty()) {
        QLabel* label = plainLabel(notes, TextRole::Muted);
        label->setObjectName("notes");
        column->addWidget(label);
    }
    const auto addTables = [&](bool leading) {
        for (const Table& table : findings.tables) {
            if (table.leads == leading) {
                addTable(*column, table, findings.zone);
            }
        }
    };
    addTables(true);
    if (!findings.diagrams.empty()) {
        QFrame* frame = card();
        frame->layout()->addWidget(new DiagramView(findings.diagrams));
        column->addWidget(frame);
    }

    for (const Bars& bars : findings.bars) {
        QFrame* frame = card();
        frame->layout()->addWidget(plainLabel(bars.title, TextRole::Heading));
        frame->layout()->addWidget(new BarsView(bars));
        column->addWidget(frame);
    }
    std::multimap<QString, ChartView*> linked;
    for (const Chart& chart : findings.charts) {
        auto* view = new ChartView(chart, findings.zone, chart.traces.size() > 1 ? 270 : 190);
        for (auto [other, last] = linked.equal_range(chart.linkedAs); other != last && !chart.linkedAs.isEmpty();
             ++other) {
            view->linkWith(*other->second);
        }
        linked.emplace(chart.linkedAs, view);
        column->addWidget(view);
    }
    addTables(false);
    for (const TableView* view : findChildren<TableView*>()) {
        connect(view, &TableView::doubleClicked, this, [this, view] {
            if (const Record row = view->currentRecord(); row.has("asset")) {
                emit assetChosen(row.text("asset"));
            }
        });
    }
    column->addStretch(1);
}

} // namespace remanence
