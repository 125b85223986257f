#include "core/assessment/asset_type.h"
#include "core/records/display.h"
#include "core/studies/catalogue.h"
#include "ui/report/sections.h"

namespace remanence {
namespace {

QString describeCoverage(const FleetFile& fleet, Instant asOf, const Zone& zone) {
    QSet<QString> assets;
    std::optional<Period> whole;
    for (const ChannelExtent& extent : fleet.extents()) {
        if (extent.owner.link == Link::Asset && extent.period.start <= asOf) {
            assets << extent.owner.name;
            whole = {std::min(extent.period.start, whole.value_or(extent.period).start),
                     std::max(extent.period.end, whole.value_or(extent.period).end)};
        }
    }
    return whole ? fill(Text::tr("Series exist for %n asset(s), between %1 and %2.", nullptr, asCount(assets.size())),
                        showDate(whole->start, zone), showDate(std::min(whole->end, asOf), zone))
                 : Text::tr("No asset has a series.");
}

} // namespace

Report fleetReport(const FleetFile& fleet, Instant asOf, Progress& progress) {
    const FleetState state = FleetState::computed(fleet, asOf, progress);
    const FleetOverview overview = overviewOf(state);
    const Findings& findings = overview.findings;
    Report report{Text::tr("Fleet report"), state.settings.fleetTitle(), state.settings, asOf, state.names};
    addConclusion(report, overview.conclusion);
    report.blocks.insert(report.blocks.end(), {findings.figures, overview.matrix});
    const Table& assets = findings.table("assets");
    std::vector<std::size_t> worst;
    for (std::size_t row = 0; row < assets.rowCount && worst.size() < 10; ++row) {
        if (const Value band = assets.value(row, key::band); isKnown(band) && band != Value("good")) {
            worst.push_back(row);
        }
    }
    Table leading = assets.withRows(worst).withColumns({key::asset, key::band, key::action, key::workDue, key::reason});
    leading.title = Text::tr("The assets that matter most");
    leading.whenEmpty = Text::tr("Every asset in service is good.");
    addTable(report, leading);
    report.blocks.insert(report.blocks.end(), findings.bars.begin(), findings.bars.end());
    if (state.newsStart) {
        addTable(report, findings.table("news"));
    }
    addTable(report, findings.table("alarms"));
    addTable(report, findings.table("work"));
    addTable(report, assets);
    QStringList methods;
    for (const AssetType* type : assetTypes()) {
        if (type->whole.shown.methods != nullptr && findRecord(state.assets, key::type, type->name->key) != nullptr) {
            methods << type->whole.shown.methods(state.settings);
        }
    }
    methods.removeDuplicates();
    for (const Figure& figure : findings.figures) {
        methods << fill(Text::tr("%1: %2"), figure.field.label, figure.method);
    }
    addClosing(report, methods << describeCoverage(fleet, asOf, findings.zone),
               {pairedInputs(findings.inputs, findings.zone)});
    return report;
}

Report studyReport(const Settings& settings, const std::vector<std::pair<QString, Findings>>& runs,
                   const Table& comparison) {
    const Findings& last = runs.back().second;
    Report report{last.title, findStudy(last.study)->question, settings, last.asOf, last.names};
    addTable(report, comparison);
    std::vector<Table> inputs;
    QStringList methods;
    for (const auto& [description, findings] : runs) {
        report.blocks.emplace_back(Report::Heading{description});
        addFindings(report, findings, everyRow);
        addNotes(report, findings.notes);
        methods << findings.method << findings.dataUsed;
        inputs.push_back(pairedInputs(findings.inputs, findings.zone));
        inputs.back().title = fill(Text::tr("Inputs – %1"), description);
    }
    methods.removeDuplicates();
    addClosing(report, methods, inputs);
    return report;
}

} // namespace remanence
