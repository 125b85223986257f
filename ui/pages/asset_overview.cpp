#include "ui/pages/asset_overview.h"

#include "core/records/display.h"
#include "core/studies/condition_card.h"
#include "ui/base/prompts.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/record_list.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/findings_view.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <set>

namespace remanence {

AssetOverview::AssetOverview(Session& session, const Findings& verdict, const Records& notes) : m_session(&session) {
    auto* left = new QVBoxLayout;
    if (TableView* card = addTable(*left, verdict.table("condition"), verdict)) {
        card->setMostRows(40);
    }
    left->addLayout(makeGapButtons(verdict));
    left->addStretch();
    auto* top = new QHBoxLayout;
    top->setSpacing(12);
    top->addLayout(left, 1);
    if (QWidget* side = makeSide(verdict, notes)) {
        top->addWidget(side);
    }

    Findings rest = verdict;
    rest.notes = notesBesideCard(verdict);
    std::erase_if(rest.tables,
                  [](const Table& table) { return table.key != "attributes" && table.key != "set_aside"; });
    // The banner has the band, and its "Why?".
    std::erase_if(rest.figures, [](const Figure& figure) { return figure.field.key == key::band; });

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 8, 6, 0);
    column->addLayout(top);
    addTable(*column,
             verdict.table("work").withColumns(
                 {"urgency", key::action, key::dueDate, "range", key::scheduledDate, key::status, key::reason}),
             verdict);
    column->addWidget(new FindingsView(rest, 5, adoptionButtons(session, verdict)), 1);
}

QLayout* AssetOverview::makeGapButtons(const Findings& verdict) {
    std::set<QString> remedies;
    QStringList kinds;
    for (const Record& row : verdict.table("condition").records()) {
        remedies.insert(row.text("remedy"));
        kinds +=
            row.has("kind") && row.text("kind") != sweepKind().name ? QStringList{row.text("kind")} : QStringList();
    }
    kinds.removeDuplicates();
    remedies.erase(QString());
    auto* row = new QHBoxLayout;
    if (remedies.erase("complete_nameplate") > 0) {
        row->addWidget(
            actionButton("completeNameplate", Text::tr("Complete the nameplate"), [this] { emit nameplateWanted(); }));
    }
    if (remedies.erase("check_readings") > 0) {
        row->addWidget(actionButton("checkReadings", Text::tr("Check the doubtful readings"),
                                    [this] { emit commandWanted("show_dataPage"); }));
    }
    if (!remedies.empty() || !kinds.isEmpty()) {
        row->addWidget(actionButton("importMissing", Text::tr("Import what is missing…"),
                                    [this] { emit commandWanted("importFiles"); }));
    }
    if (!kinds.isEmpty()) {
        auto* type = new QPushButton(Text::tr("Type in what is missing"));
        type->setObjectName("typeMissing");
        type->setMenu(new QMenu(type));
        for (const QString& name : kinds) {
            const Kind& kind = kindNamed(name, readingKinds());
            type->menu()->addAction(kind.label + u'…', this, [this, &kind, asset = verdict.asset] {
                editRecord(window(), *m_session, kind, kind.label,
                           {{key::asset, asset}, {key::time, m_session->zone().startOfDay(now())}}, false);
            });
        }
        row->addWidget(type);
    }
    row->addStretch();
    return row;
}

QWidget* AssetOverview::makeSide(const Findings& verdict, const Records& notes) {
    auto side = std::make_unique<QWidget>();
    side->setFixedWidth(270);
    auto* column = new QVBoxLayout(side.get());
    column->setContentsMargins({});
    for (const char* key : {"parts", "sisters"}) {
        const Table& whole = verdict.table(key);
        Records rows = whole.records();
        std::ranges::for_each(
            rows, [&verdict](Record& row) { row.set(key::assetName, verdict.names.titleOf(row.text(key::asset))); });
        const Table relatives =
            Table::ofRecords(whole.key, whole.title,
                             {Field::text(key::assetName, Text::tr("Asset")), assessmentKind().field(key::band),
                              assetLinkField().with(&Field::isAdvanced)},
                             rows);
        if (TableView* table = addTable(*column, relatives, verdict)) {
            table->horizontalHeader()->hide();
            table->setMostRows(5);
            connect(table, &TableView::doubleClicked, this,
                    [this, table] { emit assetChosen(table->currentRecord().text(key::asset)); });
        }
    }
    if (!notes.empty()) {
        const Record& note = notes.back();
        column->addWidget(
            plainLabel(fill(Text::tr("Note of %1"), showDate(*note.time(key::time), verdict.zone)), TextRole::Heading));
        column->addWidget(plainLabel(shortened(note.text("note"), 240)));
    }
    if (column->count() == 0) {
        return nullptr;
    }
    column->addStretch();
    return side.release();
}

} // namespace remanence
