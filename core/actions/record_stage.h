#pragma once

#include "core/actions/import.h"

namespace remanence {

/// The records of an import, between reading and storing.
class RecordStage {
public:
    RecordStage(const FleetFile& fleet, const Kind& kind) : m_fleet(&fleet), m_kind(&kind) {}

    /// Why a row cannot be taken, judged together with what is stored under its key.
    [[nodiscard]] QString fault(const Record& record) const;
    void add(const QString& file, std::vector<intake::LineRecord> records);

    /// Compares only, where there is no change to write to.
    ImportTally merge(Change* change, OnConflict onConflict, Progress& progress) const;
    [[nodiscard]] Records preview() const;

private:
    const FleetFile* m_fleet;
    const Kind* m_kind;
    std::vector<std::pair<QString, intake::LineRecord>> m_rows;
};

} // namespace remanence
