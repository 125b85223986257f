#pragma once

#include "core/assessment/asset_records.h"
#include "core/engines/thermal/models.h"

namespace remanence {

/// Sums the ageing of a record by any law. It carries the kept past on, and notes what is to be kept next.
class RecordSums {
public:
    /// Gives the rates of so many samples from a first one on.
    using Rates = std::function<std::vector<double>(std::size_t first, std::size_t count)>;

    RecordSums() = default;
    /// `rates` are the thermal law's. Where `mayBeKept` is false, something in the record needs all of it to be judged.
    RecordSums(const AssetRecords& records, const std::vector<Instant>& time, const thermal::Temperatures& temperatures,
               const std::vector<double>& rates, Hours longestInterval, bool mayBeKept);

    /// An overload that happened only once.
    [[nodiscard]] const std::optional<Period>& oneOff() const { return m_oneOff; }

    /// `law` names it together with each constant that is not on the nameplate or in the settings.
    [[nodiscard]] ageing::ThermalAgeing aged(const QByteArray& law, const std::vector<Instant>& time,
                                             const Rates& rates) const;
    /// Of the covered time. `flags` has 1 or 0 for each sample, or is empty for none.
    [[nodiscard]] double shareWith(const QByteArray& name, const std::vector<Instant>& time,
                                   const std::vector<std::uint8_t>& flags, std::uint8_t wanted = 1) const;

private:
    void beginNextPast(const AssetRecords& records, const std::vector<Instant>& time,
                       const thermal::Temperatures& temperatures);

    std::shared_ptr<const KeptPast> m_past;
    std::shared_ptr<KeptPast> m_next;
    /// After the kept past; the first `m_runsToKeep` of them go into the next.
    std::vector<ageing::Run> m_runs;
    std::size_t m_runsToKeep = 0;
    std::optional<Period> m_oneOff;
    Hours m_longestInterval{};
};

/// The name of the law that the unit's own paper ages by.
inline constexpr auto thermalLaw = "thermal";

} // namespace remanence
