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

QString notesText(const std::vector<Note>& notes) {
    QStringList lines;
    std::ranges::transform(notes, std::back_inserter(lines), [](const Note& note) { return "• " + note.text; });
    return lines.join('\n');
}

/// Warnings stay in view. So do the rest where there is no result, since they then say why.
void addNotes(QLayout& layout, const Findings& findings) {
    const bool hasResult = !findings.charts.empty() || std::ranges::any_of(findings.figures, [](const Figure& figure) {
        return figure.isHeadline() && isKnown(figure.value);
    }) || std::ranges::any_of(findings.tables, [](const Table& table) { return table.rowCount > 0; });
    std::vector<Note> warnings;
    std::vector<Note> assumptions;
    for (const Note& note : findings.notes) {
        // The window's title says so already.
        if (note.code != "synthetic") {
            (note.isWarning || !hasResult ? warnings : assumptions).push_back(note);
        }
    }
    if (!warnings.empty()) {
        QLabel* label = plainLabel(notesText(warnings));
        label->setObjectName("warnings");
        layout.addWidget(label);
    }
    if (!assumptions.empty()) {
        QLabel* label = plainLabel(notesText(assumptions), TextRole::Muted);
        label->setObjectName("notes");
        layout.addWidget(
            fold("assumptions", Text::tr("%n assumption(s)", nullptr, asCount(assumptions.size())), label));
    }
}

QWidget* figureCard(const Figure& figure, const std::shared_ptr<const Findings>& findings) {
    QFrame* frame = card();
    auto* why = new QToolButton;
    why->setObjectName("why_" + figure.field.key);
    why->setText(Text::tr("Why?"));
    why->setAccessibleName(fill(Text::tr("Why: %1"), figure.field.label));
    why->setProperty("link", true);
    QObject::connect(why, &QToolButton::clicked, frame,
                     [frame, figure, findings] { explainFigure(frame->window(), figure, *findings); });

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

TableView* addTable(QLayout& layout, const Table& table, const Findings& findings) {
    if (table.dataOnly || (table.rowCount == 0 && table.whenEmpty.isEmpty())) {
        return nullptr;
    }
    layout.addWidget(plainLabel(table.title, TextRole::Heading));
    if (table.rowCount == 0) {
        layout.addWidget(plainLabel(table.whenEmpty, TextRole::Muted));
        return nullptr;
    }
    auto* view = new TableView("table_" + table.key, true);
    view->setTable(table.named(findings.names), findings.zone);
    layout.addWidget(view);
    if (!table.legend.isEmpty()) {
        layout.addWidget(plainLabel(table.legend, TextRole::Muted));
    }
    return view;
}

void explainFigure(QWidget* parent, const Figure& figure, const Findings& findings) {
    auto* content = new QWidget;
    QBoxLayout* column = pageLayout(content);
    const auto addPart = [column](const QString& heading, const QString& text) {
        if (!text.isEmpty() && !heading.isEmpty()) {
            column->addWidget(plainLabel(heading, TextRole::Heading));
        }
        if (!text.isEmpty()) {
            column->addWidget(plainLabel(text));
        }
    };
    column->addWidget(
        plainLabel(fill(Text::tr("%1: %2"), figure.field.label, figure.shown(findings.zone)), TextRole::Title));
    addPart({}, figure.detail);
    if (findings.study == "verdict" && figure.field.key == "band") {
        const Reason reason = Reason::decode(std::get<QString>(findings.result("reason")));
        addPart(Text::tr("What decided"), findings.names.named(reason).sentence(findings.zone) + '.');
        for (const char* table : {"faults", "signs", "evidence"}) {
            addTable(*column, findings.table(table), findings);
        }
    }
    addPart(Text::tr("Method"),
            figure.method == findings.method ? figure.method : (figure.method + "\n\n" + findings.method).trimmed());
    addPart(Text::tr("Data used"), findings.dataUsed);
    addPart(Text::tr("Assumptions"), notesText(findings.notes));
    addTable(*column, inputsTable(findings.inputs, findings.zone), findings);
    column->addStretch();
    auto* layout = new QVBoxLayout;
    layout->addWidget(scrolling(content));
    QDialog* dialog = closableDialog(parent, "why", Text::tr("Why?"), layout);
    dialog->resize(860, 640);
    dialog->show();
}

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
    // One or two figures do not stretch across the page.
    grid->setColumnStretch(mostInRow, std::max(0, std::min(mostInRow, 4) - grid->count()));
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
    addNotes(*column, findings);
    const auto addTables = [&](bool leading) {
        for (const Table& table : findings.tables) {
            if (table.leads == leading) {
                addTable(*column, table, findings);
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
        column->addWidget(titledCard(bars.title, new BarsView(bars)));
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
