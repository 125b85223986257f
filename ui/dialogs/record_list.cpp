#include "ui/dialogs/record_list.h"

#include "core/actions/edits.h"
#include "ui/base/theme.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace remanence {

QWidget* recordList(Session& session, const Kind& kind, const Records& records, const Record& fixed,
                    const PastLimit& check) {
    Fields columns = kind.fields;
    std::erase_if(columns, [&fixed](const Field& field) { return fixed.has(field.key) || field.internal; });
    // A design has a hundred fields; the list shows the first few that any record uses.
    if (constexpr std::size_t mostColumns = 14; columns.size() > mostColumns) {
        std::erase_if(columns, [&records](const Field& field) {
            return !field.required &&
                   std::ranges::none_of(records, [&field](const Record& record) { return record.has(field.key); });
        });
        columns.resize(std::min(columns.size(), mostColumns));
    }
    auto* table = new TableView("list_" + kind.name, true);
    // The window owns the form, since this list is rebuilt when the form saves.
    const auto edit = [&session, &kind, table](const Record& values, bool isStored) {
        editRecord(table->window(), session, kind, kind.label, values, isStored);
    };
    const auto current = [table, shared = std::make_shared<const Records>(records)] {
        return shared->at(table->currentRow().value());
    };
    QPushButton* change =
        actionButton("edit_" + kind.name, Text::tr("Edit…"), [edit, current] { edit(current(), true); });
    QPushButton* remove = actionButton("remove_" + kind.name, Text::tr("Remove"),
                                       [&session, &kind, current] { removeStored(session, kind, current()); });
    enableWithRow(change, table);
    enableWithRow(remove, table);
    QObject::connect(table, &TableView::doubleClicked, change, &QPushButton::click);
    Table shown = readingsTable(kind, columns, records, check);
    shown.whenEmpty = Text::tr("None yet. Add one, or import a file.");
    table->setTable(shown.named(session.state().names), session.zone());

    auto* heading = new QHBoxLayout;
    heading->addWidget(plainLabel(kind.label, TextRole::Heading), 1);
    heading->addWidget(actionButton("add_" + kind.name, Text::tr("Add…"), [edit, fixed, &session] {
        edit(fixed.overlaidWith({{"time", session.zone().startOfDay(now())}}), false);
    }));
    heading->addWidget(change);
    heading->addWidget(remove);
    auto* list = new QWidget;
    auto* layout = new QVBoxLayout(list);
    layout->setContentsMargins(0, 10, 6, 0);
    layout->addLayout(heading);
    layout->addWidget(table);
    return list;
}

QWidget* adoptionButtons(Session& session, const Findings& findings) {
    if (findings.adoptions.empty()) {
        return nullptr;
    }
    auto* buttons = new QWidget;
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    for (const Adoption& adoption : findings.adoptions) {
        row->addWidget(actionButton(
            fill("adopt%1", row->count()), adoption.label,
            [&session, adoption, asset = findings.asset, buttons] {
                if (adoption.target == Adoption::Target::BreakerLog) {
                    editRecord(buttons->window(), session, breakerLogKind(), breakerLogKind().label, adoption.values,
                               false);
                    return;
                }
                session.change(Text::tr("Saving…"),
                               [&](FleetFile& fleet, Progress&) { adopt(fleet, asset, adoption, Stamp::current()); });
                emit session.announced(Text::tr("Adopted. Edit > Undo takes it back."));
            },
            row->count() == 0));
    }
    row->addStretch();
    return buttons;
}

} // namespace remanence
