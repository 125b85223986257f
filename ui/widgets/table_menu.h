#pragma once

#include "ui/widgets/table_view.h"

class QMenu;
class QPushButton;

namespace remanence {

/// Columns, filters, groups, kept views, copy and export.
void fillTableMenu(QMenu& menu, TableView& table);
/// Opens that menu, and says how many filters are on.
QPushButton* tableMenuButton(TableView* table);

/// The columns and groups that this user last chose. Filters are left out, since they would hide rows unasked.
Arrangement lastArrangementOf(const QString& table);

} // namespace remanence
