#include "core/assessment/proposals.h"
#include "core/assessment/work_list.h"
#include "core/records/diagnostic_fields.h"
#include "core/records/display.h"
#include "core/studies/common_figures.h"

namespace remanence {
namespace {

QString sentenceOf(const Verdict& verdict, const AssetRecords& records, const Records& work) {
    const Zone& zone = records.zone();
    if (const auto retired = records.asset.time("retired"); retired && *retired <= records.asOf) {
        return fill(Text::tr("Retired on %1."), showDate(*retired, zone));
    }
    if (!inService(records.asset, records.asOf)) {
        return Text::tr("Not yet in service.");
    }
    const QString reason = lowerFirst(verdict.mainReason.sentence(zone));
    if (verdict.band == planning::Band::Unknown) {
        return fill(Text::tr("Its condition is unknown: %1."), reason);
    }
    const auto first =
        std::ranges::find_if(work, [](const Record& each) { return each.has("reason") && each.has("due_date"); });
    if (first == work.end()) {
        return fill(verdict.proposals.empty() ? Text::tr("No work is due: %1.")
                                              : Text::tr("Its recommended work was done or dismissed, but %1."),
                    reason);
    }
    const auto shown = [&](const QString& key) {
        return showValue(recommendationKind().field(key), (*first)[key], zone);
    };
    const bool overdue = first->time("due_date") < zone.startOfDay(records.asOf);
    return fill(overdue ? Text::tr("%1, overdue since %2: %3.") : Text::tr("%1 by %2: %3."), shown("action"),
                shown("due_date"), lowerFirst(shown("reason")));
}

/// What the list would hold for this asset after an assessment now.
Records workOf(const StudyContext& context, const Verdict& verdict) {
    const AssetRecords& records = context.asset->records();
    const Records stored = workAsOf(*context.fleet, context.asOf, {{"asset", records.id()}});
    Records work;
    for (RevisedWork& each :
         reviseWork(stored, inService(records.asset, context.asOf) ? std::vector{verdict} : std::vector<Verdict>(),
                    records.zone())) {
        if (each.record.has("asset")) {
            work.push_back(std::move(each.record));
        }
    }
    return openWork(work);
}

/// The bushings and other assets that name this one as their parent.
Table partsTable(const StudyContext& context) {
    Records rows;
    for (const Record& part : context.fleet->records(assetKind(), {{"parent", context.asset->records().id()}})) {
        if (inService(part, context.asOf)) {
            rows.push_back(AssetAssessment(loadAssetRecords(*context.fleet, part, context.asOf))
                               .verdict()
                               .toRecord(context.asOf)
                               .overlaidWith({{"type", part["type"]}}));
        }
    }
    const Kind& kind = assessmentKind();
    return Table::ofRecords("parts", Text::tr("Its bushings and other parts"),
                            {kind.field("asset"), assetKind().field("type"), kind.field("band"), kind.field("work_due"),
                             kind.field("reason")},
                            rows);
}

/// For a breaker, a current transformer or a bushing, the headlines are those of its reliability.
void addOtherHeadlines(AssetAssessment& asset, Findings& findings) {
    Findings reliability{.asOf = findings.asOf, .zone = findings.zone};
    (asset.isBreaker() ? addBreakerReliability : addCondenserReliability)(asset, Years{1}, reliability);
    std::ranges::copy_if(reliability.figures, std::back_inserter(findings.figures),
                         [](const Figure& figure) { return figure.isHeadline() && figure.field.key != "reliability"; });
    findings.dataUsed = reliability.dataUsed;
    findings.addNotes(reliability.notes);
    appendInputs(findings.inputs, reliability.inputs);
}

void run(const StudyContext& context, Findings& findings) {
    AssetAssessment& asset = *context.asset;
    const Verdict& verdict = asset.verdict();
    const Records work = workOf(context, verdict);
    findings.method =
        Text::tr("The band follows the chance of failure within a year. An alarm or an overdue date makes it at least "
                 "poor; illustrative values alone make it fair at worst; too little data leaves it unknown.");
    findings.figures = {
        {Field::text("verdict", Text::tr("Verdict")), sentenceOf(verdict, asset.records(), work)},
        {assessmentKind().field("band"), choiceOf(bandChoices(), verdict.band).key, {}, findings.method},
        {assessmentKind().field("reason"), verdict.mainReason.encode()}};
    findings.tables = {
        workTable(work, context.asOf, findings.zone, {"action", "priority", "due_date", "range", "status", "reason"})};
    findings.inputs = verdict.inputs;
    findings.tables.push_back(partsTable(context));
    if (const auto renewed = asset.records().renewed) {
        findings.notes.push_back({"renewed", fill(Text::tr("Its replacement was marked done on %1, so it counts as new "
                                                           "from then, and earlier data is not used."),
                                                  showDate(*renewed, findings.zone))});
    }
    if (!asset.isTransformer()) {
        addOtherHeadlines(asset, findings);
        return;
    }
    findings.dataUsed = describeRecord(asset.thermal(), findings.zone);
    findings.figures.push_back(transformerFailureFigure(verdict.failureWithinYear));
    if (verdict.failureWithinYear && !asset.life().account) {
        findings.figures.back().detail = Text::tr("by age alone");
    }
    if (Inputs inputs(asset.given());
        verdict.failureWithinYear && verdict.band > planning::Band::Unknown &&
        planning::bandOfProbability(*verdict.failureWithinYear, bandLimits(inputs)) < verdict.band) {
        findings.figures.back().detail = Text::tr("from age and wear alone; the findings make it higher");
    }
    findings.figures.push_back(lifeUsedFigure(asset.life()));
    findings.figures.push_back(dueFigure(verdict.due, asset.life().isFounded(), findings.zone));
    if (Figure& used = findings.figures[findings.figures.size() - 2]; isKnown(used.value)) {
        const QString method = choiceOf(assetKind().field("life_method").choices, asset.life().governing).label;
        used.detail = used.detail.isEmpty() ? method : fill(Text::tr("%1 (%2)"), used.detail, method);
    }
    findings.figures.push_back(
        {gasStatusField(), valueOf(verdict.gasStatus),
         asset.gases().latest ? showDate(asset.gases().latest->time, findings.zone) : QString(),
         Text::tr(
             "From the dissolved gases, by the method of IEEE C57.104-2019: 1 is normal, 2 makes the band at least "
             "fair, and 3 is an alarm. The chance of failure does not allow for it.")});
    for (const auto* notes : {&asset.gases().notes, &asset.cooling().notes, &asset.life().notes, &asset.thermal().notes,
                              &asset.outlook().notes}) {
        findings.addNotes(*notes);
    }
    for (const auto* inputs :
         {&asset.outlook().inputs, &asset.life().inputs, &asset.thermal().inputs, &asset.limits().inputs}) {
        appendInputs(findings.inputs, *inputs);
    }
}

} // namespace

Study verdictStudy() {
    return {"verdict",
            Text::tr("Verdict"),
            Text::tr("What does this asset need, by when, and why?"),
            Study::Scope::AnyAsset,
            {},
            run};
}

} // namespace remanence
