#pragma once

#include "core/base/progress.h"
#include "core/output/table_writer.h"
#include "core/store/fleet_file.h"

namespace remanence {

/// The import kinds, and the tables that only the program writes.
std::vector<const Kind*> exportKinds();

/// A kind's records in the columns that import it. Without an owner, those of the whole fleet.
RowStream exportRows(const FleetFile& fleet, const Kind& kind, const Owner& owner, Progress& progress);

/// Of an incident: its recording's samples, or its rows of any other kind.
RowStream incidentRows(const FleetFile& fleet, const Kind& kind, const QString& incident, const QString& recording,
                       Progress& progress);

/// Accepted and scheduled work, for people and for their work-order system. Its status imports again.
Table workOrders(const FleetFile& fleet, const Owner& owner = {});

Table journalTable(const std::vector<JournalEntry>& journal);

/// What each column of a kind takes.
Table columnsTable(const Fields& fields);

/// A workbook with a kind's headers, and a second sheet that explains them.
void saveTemplate(const Kind& kind, const QString& path);

} // namespace remanence
