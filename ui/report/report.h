#pragma once

#include "core/studies/fleet_overview.h"
#include "ui/base/tasks.h"

class QPagedPaintDevice;

namespace remanence {

/// What a report says, before it is laid out on pages. It can be put together on any thread.
struct Report {
    struct Heading {
        QString text;
    };

    struct Paragraph {
        enum class Weight { Conclusion, Body, Aside };

        QString text;
        Weight weight = Weight::Body;
        /// A conclusion takes its colour and shape.
        std::optional<planning::Band> band;
    };

    struct Signatures {};

    using Block = std::variant<Heading, Paragraph, std::vector<Figure>, Table, Chart, std::vector<Diagram>, RiskMatrix,
                               Bars, Signatures>;

    QString title;
    QString subtitle;
    Settings settings;
    Instant asOf;
    AssetNames names;
    std::vector<Block> blocks;
};

/// Makes a report on a worker, and so holds copies of all that it uses.
using ReportMaker = std::function<Report(const FleetFile&, Instant asOf, Progress&)>;

/// Two pages. The appendix has every study, record and input.
Report assetReport(const FleetFile& fleet, const QString& asset, bool withAppendix, Instant asOf, Progress& progress);
/// One page, of what the study `overload` found for an asset.
Report loadAnswerReport(const FleetFile& fleet, const Findings& answer);
/// A Yes is green only for a unit in good condition.
planning::Band toneOfAnswer(const Findings& answer);
/// Of these recommendations, in this order.
Report workList(const FleetState& state, const Records& work, const QString& caveat = {});
Report fleetReport(const FleetFile& fleet, Instant asOf, Progress& progress);
Report incidentReport(const FleetFile& fleet, const QString& incident, Instant asOf, Progress& progress);
/// `plan` is what the study of that name found.
Report planReport(const FleetFile& fleet, const Findings& plan, Progress& progress);
/// `outlook` is what the study of that name found.
Report budgetPaper(const Settings& settings, const Findings& outlook);
/// Of one or more runs of a study, each under its description.
Report studyReport(const Settings& settings, const std::vector<std::pair<QString, Findings>>& runs,
                   const Table& comparison = {});

// These paint, and so belong on the GUI thread.

void preparePages(const Report& report, QPagedPaintDevice& device);
void printReport(const Report& report, QPagedPaintDevice& device, const Pause& pause);
void saveReport(const Report& report, const QString& path, const Pause& pause = [](double) {});

} // namespace remanence
