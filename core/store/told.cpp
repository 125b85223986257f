#include "core/store/told.h"

#include "core/store/database.h"

namespace remanence {

Records toldAssessment(const FleetFile& fleet) {
    const FleetFile::Snapshot snapshot(fleet);
    QHash<QString, double> changes;
    for (const SqlRow& row : fleet.database().select("told_assessments", {})) {
        changes[row["asset"].toString()] = row["change_id"].toDouble();
    }
    // The row without an asset is for all that have none of their own.
    Records told = fleet.records(assessmentKind(), {{"change_id", changes.value("", -1)}});
    for (Record& row : told) {
        if (const auto own = changes.constFind(row.text(key::asset)); own != changes.cend()) {
            for (const Record& earlier :
                 fleet.records(assessmentKind(), {{"change_id", *own}, {key::asset, row[key::asset]}})) {
                row = earlier.overlaidWith({{key::asOf, row[key::asOf]}});
            }
        }
    }
    return told;
}

void markTold(FleetFile& fleet, const Records& latest, const Records& earlier) {
    const Database& database = fleet.writableDatabase();
    const auto mark = [&database](const QString& asset, const Record& row) {
        database.run("INSERT INTO told_assessments VALUES (coalesce(?, ''), ?)",
                     {asset, std::llround(row.number("change_id").value_or(0))});
    };
    database.inTransaction([&] {
        database.remove("told_assessments", {});
        if (!latest.empty()) {
            mark({}, latest.front());
        }
        for (const Record& row : earlier) {
            mark(row.text(key::asset), row);
        }
    });
}

} // namespace remanence
