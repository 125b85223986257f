#pragma once

#include "core/assessment/breaker_outlook.h"
#include "core/assessment/condenser_outlook.h"
#include "core/assessment/gas_check.h"
#include "core/assessment/trends.h"
#include "core/assessment/winding_check.h"
#include "core/base/progress.h"

namespace remanence {

/// One asset's way from records to verdict. Each stage is computed once, when it is first asked for.
class AssetAssessment {
public:
    /// `overrides` replace the asset's fields and the fleet's settings for this assessment alone.
    explicit AssetAssessment(AssetRecords records, const Record& overrides = {});

    [[nodiscard]] const AssetRecords& records() const { return m_records; }

    [[nodiscard]] const Record& given() const { return m_given; }

    [[nodiscard]] bool isTransformer() const { return m_records.asset.text("type") == "transformer"; }

    [[nodiscard]] bool isBreaker() const { return m_records.asset.text("type") == "breaker"; }

    const BreakerOutlook& breaker();
    /// Of a current transformer or a bushing.
    const CondenserOutlook& condenser();
    const ThermalRun& thermal();
    const LimitCheck& limits();
    const CoolingCheck& cooling();
    const Life& life();
    const Outlook& outlook();
    const GasCheck& gases();
    const WindingCheck& windings();
    const TestEvidence& trends();
    const Verdict& verdict();

private:
    AssetRecords m_records;
    Record m_given;
    std::optional<ThermalRun> m_thermal;
    std::optional<LimitCheck> m_limits;
    std::optional<CoolingCheck> m_cooling;
    std::optional<Life> m_life;
    std::optional<Outlook> m_outlook;
    std::optional<BreakerOutlook> m_breaker;
    std::optional<CondenserOutlook> m_condenser;
    std::optional<GasCheck> m_gases;
    std::optional<WindingCheck> m_windings;
    std::optional<TestEvidence> m_trends;
    std::optional<Verdict> m_verdict;
};

/// Calls `work` for each index on all cores, with a connection to the fleet that is its thread's own.
void readInParallel(const FleetFile& fleet, std::size_t count, Progress& progress,
                    const std::function<void(std::size_t index, const FleetFile& own, unsigned thread)>& work);
/// On all cores, so `visit` may be called from several threads at once. Its index is the asset's place in `assets`.
void assessEach(const FleetFile& fleet, const Records& assets, Instant asOf, Progress& progress,
                const std::function<void(std::size_t, AssetAssessment&)>& visit);
/// Every asset in service, in the order of their ids.
std::vector<Verdict> assessAssets(const FleetFile& fleet, Instant asOf, Progress& progress);

} // namespace remanence
