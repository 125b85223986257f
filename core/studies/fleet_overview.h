#pragma once

#include "core/base/progress.h"
#include "core/engines/planning/bands.h"
#include "core/findings/findings.h"
#include "core/store/fleet_file.h"
#include "core/store/news_start.h"

namespace remanence {

/// One assessment of a fleet, with what is needed to present it.
struct FleetState {
    Settings settings;
    Instant asOf;
    Records assets;
    /// Rows of `assessmentKind`.
    Records assessed;
    /// Rows of `alarmKind`, up to this assessment.
    Records ledger;
    /// The assessment that its news is counted from.
    std::optional<NewsStart> newsStart;
    Records recommendations;
    /// Those that had begun.
    Records incidents;
    /// For each of `assets`, what holds for it: see `Register`.
    Records nameplates;
    AssetNames names;

    /// The latest stored assessment dated no later than `asOf`. Its news is counted from the latest earlier one of
    /// those that were `seen`, or else from the one before it.
    static FleetState stored(const FleetFile& fleet, Instant asOf, const QList<qint64>& seen = {});
    /// What assessing would store, computed afresh and not stored.
    static FleetState computed(const FleetFile& fleet, Instant asOf, Progress& progress);
};

/// Counts of assets by band, and by the size of a failure's consequence.
struct RiskMatrix {
    std::vector<planning::Band> bands;
    QStringList sizes;
    /// The ids in each cell, by band and then by size.
    std::vector<std::vector<QStringList>> assets;
    QString caption;
};

struct FleetOverview {
    /// With the tables `assets`, `work`, `news` and `alarms`, and the bars `types` and `ages`.
    Findings findings;
    QString conclusion;
    RiskMatrix matrix;
};

FleetOverview overviewOf(const FleetState& state);

} // namespace remanence
