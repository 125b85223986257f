#include "core/assessment/asset_type.h"
#include "core/assets/common/studies/shared_studies.h"
#include "core/base/language.h"

namespace remanence {
namespace {

const Fields& settings() {
    static const Fields fields = [] {
        Fields all{
            Field::number("horizon_years", Text::tr("Look ahead"), Text::tr("years")).range(0, 100).illustrative(5.0),
            assetKind().field(key::reliabilityFloor).published({}).otherwise(Text::tr("the asset's")).ungrouped()};
        for (const AssetType* type : assetTypes()) {
            addNewFields(all, type->whole.whatIfs);
        }
        return all;
    }();
    return fields;
}

Trace verdictTrace(const Verdict& verdict, Instant asOf, Instant end) {
    Series lasting{{asOf}, {1}};
    for (const planning::YearHazards& year :
         verdict.hazardsAhead(static_cast<std::size_t>(Years(end - asOf).count() + 0.01), true)) {
        lasting.add(after(lasting.time.back(), Years{1}), lasting.value.back() * (1 - planning::chanceOfFailure(year)));
    }
    return Trace::owning(Text::tr("Verdict, from today"), TraceStyle::MeasuredSecond, lasting);
}

/// The model's own dates may rest on illustrative values, which the verdict does not go by.
void addVerdictsDates(const DateRange& due, Findings& findings) {
    for (const auto& [name, date] :
         {std::pair(key::dueDate, due.date), {key::dueEarliest, due.earliest}, {key::dueLatest, due.latest}}) {
        for (Figure& figure : findings.figures) {
            if (figure.field.key == name) {
                figure.field.key.prepend("model_");
            }
        }
        findings.figures.push_back({assessmentKind().field(name), valueOf(date)});
    }
}

void addVerdict(const Verdict& verdict, Findings& findings) {
    for (Figure& figure : findings.figures) {
        if (figure.field.key == "reliability" || figure.field.type == FieldType::Life) {
            const QString basis = Text::tr("by wear and age alone");
            figure.detail = figure.detail.isEmpty() ? basis : dotted({figure.detail, basis});
        }
    }
    const Figure chance = verdictChanceFigure(verdict);
    findings.figures.insert(findings.figures.begin(), chance);
    // The same, for scripts that must name whose chance they mean.
    Field named = chance.field;
    named.key.prepend("verdict_");
    findings.figures.push_back({named, chance.value});
    addVerdictsDates(verdict.due, findings);
    findings.notes.push_back({"wear_and_maintenance",
                              Text::tr("These published models cover wear and maintenance only. The chance of failure "
                                       "in a year, and the verdict's curve, also count what tests have found.")});
    const auto chart = std::ranges::find(findings.charts, "reliability", &Chart::key);
    if (chart != findings.charts.end() && verdict.failureWithinYear) {
        chart->traces.push_back(verdictTrace(verdict, findings.asOf, chart->traces.front().time.back()));
    }
}

void run(const StudyContext& context, Findings& findings) {
    Inputs inputs(context.settings, settings());
    const Years horizon(inputs.number("horizon_years"));
    findings.inputs = inputs.used();
    context.asset->type().whole.shown.addReliability(*context.asset, horizon, findings);
    addVerdict(context.asset->verdict(), findings);
}

} // namespace

Figure verdictChanceFigure(const Verdict& verdict) {
    const bool isByAge = verdict.band == planning::Band::Unknown && verdict.failureWithinYear;
    return {assessmentKind().field(key::failureProbability1y), valueOf(verdict.failureWithinYear),
            isByAge ? Text::tr("by age alone") : QString(),
            Text::tr("The chance of a major failure within a year: the highest of the chances from age, from wear and "
                     "from the worst finding. It is always within the range of the asset's band. The chance given to a "
                     "finding is illustrative, and serves to rank the assets.")};
}

Findings reliabilityOf(Assessment& asset) {
    Findings findings{.asOf = asset.records().asOf, .zone = asset.records().zone()};
    asset.type().whole.shown.addReliability(asset, Years{1}, findings);
    return findings;
}

void addReliabilityCharts(Assessment& asset, const QStringList& keys, Findings& findings) {
    std::ranges::copy(reliabilityOf(asset).only(keys).charts, std::back_inserter(findings.charts));
}

const Study& reliabilityStudy() {
    static const Study study{.name = "reliability",
                             .title = Text::tr("Reliability"),
                             .question = Text::tr("How likely is this asset to last, and when is work due?"),
                             .scope = Study::Scope::Asset,
                             .settings = settings(),
                             .run = run,
                             .tab = Text::tr("Reliability")};
    return study;
}

} // namespace remanence
