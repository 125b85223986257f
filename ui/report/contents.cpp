#include "core/assets/asset_types.h"
#include "core/records/diagnostic_fields.h"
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

Report assetReport(const FleetFile& fleet, const QString& asset, Instant asOf, Progress& progress) {
    const StudyContext context = prepareStudy(fleet, asset, asOf, {}, progress);
    const AssetRecords& records = context.asset->records();
    const Findings verdict = runStudy("verdict", context);
    Report report{fill(Text::tr("Asset report: %1"), assetTitle(records.asset)),
                  describeAsset(records.asset, verdict.zone), records.settings, asOf};
    report.blocks.emplace_back(Report::Paragraph{std::get<QString>(verdict.result("verdict")), Weight::Conclusion});
    addFindings(report, verdict);
    addNotes(report, verdict.notes);

    QStringList methods{verdict.method};
    Findings all = verdict;
    const QStringList studies = studiesFor(*context.asset);
    bool usesCorrection = false;
    for (const QString& name : studies) {
        Findings findings = runStudy(name, context);
        usesCorrection = usesCorrection || findings.result("governing") == Value("corrected");
        // Where it is the first study, its headlines stand just above it already.
        std::erase_if(findings.figures, [&](const Figure& figure) {
            return name == studies.front() && name == "reliability" && figure.field.key != "reliability";
        });
        const auto hasRows = [](const Table& table) { return table.rowCount > 0; };
        if (findings.charts.empty() && std::ranges::none_of(findings.tables, hasRows) && name != "calibration") {
            continue;
        }
        report.blocks.emplace_back(Report::Heading{findings.title});
        addFindings(report, findings);
        const auto known = static_cast<std::ptrdiff_t>(all.notes.size());
        all.addNotes(findings.notes);
        addNotes(report, {all.notes.begin() + known, all.notes.end()});
        appendInputs(all.inputs, findings.inputs);
        methods << findings.method;
    }
    for (const Kind* kind : {&breakerLogKind(), &dielectricKind(), &oilKind(), &inspectionKind(), &eventKind()}) {
        Fields columns;
        std::copy_if(kind->fields.begin() + 1, kind->fields.end(), std::back_inserter(columns), [](const Field& field) {
            return field.isEditable() && findField(gasFields(), field.key) == nullptr && field.key != belowDetectionKey;
        });
        // The gases have their own section.
        Records rows = records.readingsOf(*kind);
        std::erase_if(rows, [&](const Record& row) {
            return kind == &oilKind() && std::ranges::none_of(columns, [&row](const Field& field) {
                       return row.number(field.key).has_value();
                   });
        });
        std::erase_if(columns, [&rows](const Field& field) {
            return field.key == key::compartment ||
                   std::ranges::none_of(rows, [&field](const Record& row) { return row.has(field.key); });
        });
        addTable(report, Table::ofRecords(kind->name, kind->label, columns, rows), mostEventRows);
    }
    if (usesCorrection && context.asset->given().has("correction_slope")) {
        const Findings comparison = runStudy("life-comparison", prepareStudy(fleet, {}, asOf, {}, progress));
        report.blocks.emplace_back(Report::Heading{Text::tr("The fleet's own correction")});
        report.blocks.emplace_back(comparison.figures);
        methods << comparison.method;
    }
    const Table coverage =
        runStudy("data-quality", context)
            .table("coverage")
            .withColumns({"channel", "site", "first", "last", "samples", "covered", "flags", "excluded"});
    addClosing(report, methods << verdict.dataUsed,
               {context.asset->type().needsSeries || coverage.rowCount > 0 ? coverage : Table(),
                pairedInputs(all.inputs, all.zone)});
    return report;
}

Report fleetReport(const FleetFile& fleet, Instant asOf, Progress& progress) {
    const FleetState state = FleetState::computed(fleet, asOf, progress);
    const FleetOverview overview = overviewOf(state);
    const Findings& findings = overview.findings;
    Report report{Text::tr("Fleet report"), state.settings.fleetTitle(), state.settings, asOf};
    report.blocks = {Report::Paragraph{overview.conclusion, Weight::Conclusion},
                     findings.figures,
                     findings.table("work"),
                     overview.matrix,
                     findings.table("changes"),
                     findings.table("assets")};
    QStringList methods;
    for (const AssetType* type : assetTypes()) {
        if (type->shown.methods != nullptr && findRecord(state.assets, key::type, type->name->key) != nullptr) {
            methods << type->shown.methods(state.settings);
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
    Report report{last.title, findStudy(last.study)->question, settings, last.asOf};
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
