#pragma once

#include "core/actions/import.h"

namespace remanence {

/// The records of an import, between reading and storing. Readings that may be a monitor's are held and merged month by
/// month, so that years of them fit in memory.
class RecordStage {
public:
    RecordStage(const FleetFile& fleet, const Kind& kind) : m_fleet(&fleet), m_kind(&kind) {}

    /// Why a row cannot be taken, judged together with what is stored under its key.
    [[nodiscard]] QString fault(const Record& record) const;
    void beginFile(const QString& name);
    void add(intake::LineRecord row);

    /// Compares only, where there is no change to write to.
    ImportTally merge(Change* change, OnConflict onConflict, Progress& progress) const;

    [[nodiscard]] const Records& preview() const { return m_rows; }

private:
    struct Place {
        std::uint32_t file;
        std::uint32_t line;
    };

    struct Month {
        ReadingColumns readings;
        std::vector<Place> places;
        /// Its times rise, and each reading can be stored as it is.
        bool isPlain = true;
    };

    class Merge;

    const FleetFile* m_fleet;
    const Kind* m_kind;
    QStringList m_files;
    Records m_rows;
    std::vector<Place> m_places;
    std::map<std::pair<QString, int>, Month> m_months;
    std::map<std::vector<Value>, int> m_occurrences;
};

} // namespace remanence
