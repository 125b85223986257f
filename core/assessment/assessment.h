#pragma once

#include "core/assessment/asset_type.h"
#include "core/assessment/verdict.h"

namespace remanence {

/// One asset's way from records to verdict.
class Assessment {
public:
    /// `overrides` replace the asset's fields and the fleet's settings for this assessment alone.
    explicit Assessment(AssetRecords records, const Record& overrides = {});

    [[nodiscard]] const AssetRecords& records() const { return m_records; }

    [[nodiscard]] const AssetType& type() const { return *m_records.type; }

    /// The fleet's settings, the nameplate over them, and the overrides over both.
    [[nodiscard]] const Record& given() const { return m_given; }

    /// The result of a stage or a check, which is computed when it is first asked for.
    template <typename Result>
    const Result& once(Result (*stage)(Assessment&)) {
        return m_stages.once(stage, *this);
    }

    const Verdict& verdict();

private:
    AssetRecords m_records;
    Record m_given;
    Memo m_stages;
};

} // namespace remanence
