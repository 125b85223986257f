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
    for (const QString& name : studiesFor(*context.asset)) {
        Findings findings = runStudy(name, context);
        // Where it is the first study, its headlines stand just above it already.
        std::erase_if(findings.figures, [&](const Figure& figure) {
            return !context.asset->isTransformer() && name == "reliability" && figure.field.key != "reliability";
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
    for (const Kind* kind : {&breakerLogKind(), &dielectricKind(), &oilKind(), &eventKind()}) {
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
        addTable(report, Table::ofRecords(kind->name, kind->label, columns, rows), mostEventRows);
    }
    if (context.asset->isTransformer() && context.asset->life().governing == LifeMethod::Corrected &&
        context.asset->given().has("correction_slope")) {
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
               {context.asset->isTransformer() ? coverage : Table(), pairedInputs(all.inputs, all.zone)});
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
    QStringList methods{Text::tr(
        "For each transformer, load and ambient give top-oil and hot-spot temperature by the method of IEC 60076-7 or "
        "IEEE C57.91, and the hot-spot gives the insulation life used. Time outside the record is taken at the "
        "record's mean rate. The chance of failure is random failure and wear-out in series, or an age curve where "
        "that is higher. Where a nameplate gives no heat-run values, those of a typical unit are used. Each "
        "asset's own report lists its inputs.")};
    methods << Text::tr("Where tests of the insulation, a monitor or the corrected thermal model leave a shorter life, "
                        "that one governs. Dissolved gases, by the method of IEEE C57.104-2019, and frequency sweeps, "
                        "by that of DL/T 911, can make the band worse, but are not in the chance of failure.")
            << (state.settings.given().has("correction_intercept_h") ? QString() : publishedCorrectionNote().text);
    if (std::ranges::any_of(state.assets, [](const Record& asset) { return asset.text("type") != "transformer"; })) {
        methods << Text::tr(
            "A breaker's reliability is the product of its mechanism's and chamber's reserves, sudden and infant "
            "failure, and an illustrative term in age, load and contact wear. That of a current transformer or a "
            "bushing comes from a Cox model on tan δ, whose coefficients were fitted to current transformers of 330 to "
            "750 kV; their units are our reading, and their use on bushings is an extrapolation.");
    }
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
