#include "core/studies/catalogue.h"
#include "core/studies/plan_findings.h"
#include "core/work/action_terms.h"
#include "ui/report/sections.h"

namespace remanence {

Report planReport(const FleetFile& fleet, const Findings& plan, Progress& progress) {
    const Settings settings = fleet.settings();
    Report report{Text::tr("Maintenance plan"), settings.fleetTitle(), settings, plan.asOf, fleet.assetNames()};
    addConclusion(report, std::get<QString>(plan.result("conclusion")));
    report.blocks.emplace_back(plan.figures);
    addFindings(report, plan.only({"risk"}));
    addNotes(report, plan.notes);
    for (const Table& table : plan.tables) {
        addTable(report, table);
    }
    addFindings(report, plan.only({"failures", "budgets"}));
    const Findings age = runStudy("replacement-age", prepareStudy(fleet, {}, plan.asOf, {}, progress));
    report.blocks.emplace_back(Report::Heading{age.title});
    addFindings(report, age);
    std::vector<UsedInput> inputs = plan.inputs;
    appendInputs(inputs, age.inputs);
    // Today's costs need not be those of a plan that was frozen or imported.
    addClosing(report, {plan.method, age.method},
               {plan.hasNote("illustrative_effects") ? costTable(ActionTable(fleet).rows()) : Table(),
                pairedInputs(inputs, plan.zone)});
    return report;
}

} // namespace remanence
