#include "core/assessment/proposals.h"
#include "core/assets/transformer/studies/shared_figures.h"
#include "core/assets/transformer/studies/studies.h"
#include "core/records/diagnostic_fields.h"
#include "core/records/display.h"

namespace remanence {

void addTransformerHeadlines(Assessment& asset, Findings& findings) {
    const Verdict& verdict = asset.verdict();
    findings.dataUsed = describeRecord(thermalOf(asset), findings.zone);
    findings.figures.push_back(transformerFailureFigure(verdict.failureWithinYear));
    if (verdict.failureWithinYear && !lifeOf(asset).account) {
        findings.figures.back().detail = Text::tr("by age alone");
    }
    if (Inputs inputs(asset.given());
        verdict.failureWithinYear && verdict.band > planning::Band::Unknown &&
        planning::bandOfProbability(*verdict.failureWithinYear, bandLimits(inputs)) < verdict.band) {
        findings.figures.back().detail = Text::tr("from age and wear alone; the findings make it higher");
    }
    Figure used = lifeUsedFigure(lifeOf(asset));
    if (isKnown(used.value)) {
        const QString method = choiceOf(assetKind().field(key::lifeMethod).choices, lifeOf(asset).governing).label;
        used.detail = used.detail.isEmpty() ? method : fill(Text::tr("%1 (%2)"), used.detail, method);
    }
    findings.figures.push_back(used);
    findings.figures.push_back(dueFigure(verdict.due, lifeOf(asset).isFounded(), findings.zone));
    findings.figures.push_back(
        {gasStatusField(), verdict.toRecord(findings.asOf)[key::gasStatus],
         gasesOf(asset).latest ? showDate(gasesOf(asset).latest->time, findings.zone) : QString(),
         Text::tr(
             "From the dissolved gases, by the method of IEEE C57.104-2019: 1 is normal, 2 makes the band at least "
             "fair, and 3 is an alarm. The chance of failure does not allow for it.")});
    for (const auto* notes : {&gasesOf(asset).notes, &coolingOf(asset).notes, &lifeOf(asset).notes,
                              &thermalOf(asset).notes, &outlookOf(asset).notes}) {
        findings.addNotes(*notes);
    }
    for (const auto* inputs :
         {&outlookOf(asset).inputs, &lifeOf(asset).inputs, &thermalOf(asset).inputs, &limitsOf(asset).inputs}) {
        appendInputs(findings.inputs, *inputs);
    }
}

QStringList transformerMethods(const Settings& settings) {
    QStringList methods{Text::tr(
        "For each transformer, load and ambient give top-oil and hot-spot temperature by the method of IEC 60076-7 or "
        "IEEE C57.91, and the hot-spot gives the insulation life used. Time outside the record is taken at the "
        "record's mean rate. The chance of failure is random failure and wear-out in series, or an age curve where "
        "that is higher. Where a nameplate gives no heat-run values, those of a typical unit are used. Each "
        "asset's own report lists its inputs.")};
    methods << Text::tr("Where tests of the insulation, a monitor or the corrected thermal model leave a shorter life, "
                        "that one governs. Dissolved gases, by the method of IEEE C57.104-2019, and frequency sweeps, "
                        "by that of DL/T 911, can make the band worse, but are not in the chance of failure.");
    if (!settings.given().has(key::correctionInterceptH)) {
        methods << publishedCorrectionNote().text;
    }
    return methods;
}

} // namespace remanence
