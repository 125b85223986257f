#pragma once

#include "core/assessment/assessment.h"

namespace remanence {

/// Reads a transformer's series part by part, where all of them at once would take hundreds of megabytes.
class LongRecord {
public:
    /// Whether so many samples of load are stored that the record should not be read whole.
    static bool isLong(const FleetFile& fleet, const QString& asset);

    /// Of an asset whose record is long. Its series need not have been loaded.
    LongRecord(const FleetFile& fleet, const Assessment& asset);

    /// They follow each other without a gap, and cover its load from the setting `from` to the as-of time.
    [[nodiscard]] const std::vector<Period>& parts() const { return m_parts; }

    [[nodiscard]] const Zone& zone() const { return m_records.zone(); }

    /// The asset's records with the screened series of a period, and enough around it for a model to forget its start.
    [[nodiscard]] AssetRecords read(Period period) const;
    /// With only the series of these spans, each of which lies within one part.
    [[nodiscard]] AssetRecords excerpt(const std::vector<Period>& spans) const;

private:
    const FleetFile* m_fleet;
    /// Without series.
    AssetRecords m_records;
    std::vector<Period> m_parts;
};

} // namespace remanence
