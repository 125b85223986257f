#include "core/records/display.h"
#include "core/studies/catalogue.h"
#include "core/studies/plan_findings.h"

#include <numeric>

namespace remanence {
namespace {

Chart policyChart(const Records& years, const QString& key, const QString& title, const Field& axis) {
    Chart chart{.key = key,
                .title = title,
                .axis = axis,
                .linkedAs = "plan",
                .across = frozenYearKind().field(key::year),
                .fromZero = true};
    for (const auto& [policy, label, style] :
         {std::tuple("_plan", Text::tr("This plan"), TraceStyle::Main),
          {"_oldest_first", Text::tr("Oldest first, for the same money"), TraceStyle::Fourth},
          {"_no_work", Text::tr("No work"), TraceStyle::Second}}) {
        std::vector<std::pair<double, double>> points;
        for (const Record& year : years) {
            points.emplace_back(*year.number(key::year), year.number(key + policy).value_or(noValue));
        }
        chart.traces.push_back(Trace::across(label, style, points));
        chart.traces.back().marksSamples = true;
    }
    return chart;
}

void addHeadlines(Findings& findings, const WorkPlan& plan, const Records& work, const Settings& settings) {
    const bool exists = plan.summary.has(key::gap);
    const auto known = [exists](double value) { return exists ? Value(value) : Value(); };
    const auto money = [&settings](const QString& key, const QString& label) {
        return inCurrency(Field::money(key, label), settings);
    };
    const QString span = fill(Text::tr("%1 to %2"), exactNumber(*plan.years.front().number(key::year)),
                              exactNumber(*plan.years.back().number(key::year)));
    findings.figures = {{money("total_cost", Text::tr("Cost")), known(sumOf(work, "cost")),
                         exists ? Text::tr("%n job(s)", nullptr, asCount(work.size())) : QString(),
                         Text::tr("Of all planned work, undiscounted.")},
                        {money("total_benefit", Text::tr("Benefit")).with(&Field::isRough),
                         known(sumOf(work, "benefit")),
                         {},
                         Text::tr("The risk that the work removes, discounted to today, and counted up to 15 years "
                                  "after the plan's last year.")},
                        {frozenPlanKind().field(key::gap), plan.summary[key::gap],
                         plan.summary.number(key::gap) == 0 ? Text::tr("no better plan exists") : QString(),
                         Text::tr("No other choice of jobs could raise the benefit by more than this percentage.")}};
    QString conclusion = !exists ? plan.notes.front().text
                                 : fill(Text::tr("%n job(s) from %1, for %2.", nullptr, asCount(work.size())), span,
                                        findings.figures.front().shown({}));
    if (const double before = sumOf(plan.years, "risk_no_work"); before > 0) {
        const double removed = 1 - sumOf(plan.years, "risk_plan") / before;
        const double byAge = 1 - sumOf(plan.years, "risk_oldest_first") / before;
        const auto years = static_cast<double>(plan.years.size());
        findings.figures.insert(
            findings.figures.begin() + 2,
            {{Field::of(FieldType::Share, "risk_removed", Text::tr("Risk removed")), removed,
              fill(Text::tr("oldest first: %1"), showShare(byAge)),
              Text::tr("Of the fleet's risk within the plan's years.")},
             {Field::number("failures_per_year", Text::tr("Failures a year"), {}, 2),
              sumOf(plan.years, "failures_plan") / years,
              fill(Text::tr("%1 with no work"), showNumber(sumOf(plan.years, "failures_no_work") / years, 2)),
              Text::tr("Expected in the whole fleet, as a mean over the plan's years.")}});
        conclusion +=
            ' ' +
            fill(Text::tr("That removes %1 of the risk in those years; replacing the oldest first would remove %2."),
                 showShare(removed), showShare(byAge));
    }
    if (const auto count =
            std::ranges::count_if(plan.work, [](const Record& job) { return job.text(key::leftOut) == "budget"; });
        count > 0) {
        conclusion += ' ' + Text::tr("The budget leaves out %n job(s).", nullptr, asCount(count));
    }
    findings.figures.push_back({Field::text("conclusion", Text::tr("Conclusion")), conclusion});
}

const Fields& settings() {
    static const Fields fields = [] {
        Fields all = planSettings();
        all.push_back(
            Field::text("plan", Text::tr("An approved plan's name")).otherwise(Text::tr("none: make a new plan")));
        return all;
    }();
    return fields;
}

void run(const StudyContext& context, Findings& findings) {
    const RiskSource risk = riskSourceOf(context);
    findings = planFindings(context.settings.has("plan")
                                ? frozenPlan(*context.fleet, context.settings.text("plan"))
                                : makePlan(*context.fleet, context.asOf, context.settings, risk, *context.progress),
                            context.fleet->settings());
}

} // namespace

RiskSource riskSourceOf(const StudyContext& context) {
    Record overrides = context.settings;
    std::ranges::for_each(settings(), [&overrides](const Field& field) { overrides.set(field.key, {}); });
    return [&context, overrides](Progress& progress) {
        return std::make_shared<const FleetRisk>(assessRisk(*context.fleet, context.asOf, overrides, progress));
    };
}

Findings planFindings(const WorkPlan& plan, const Settings& settings) {
    Findings findings{.study = "plan",
                      .title = Text::tr("Plan"),
                      .asOf = plan.summary.time(key::asOf).value_or(Instant()),
                      .zone = settings.zone()};
    findings.method = Text::tr(
        "Risk is the chance of failure times its cost, including energy not supplied at the value of lost load. Tests "
        "remove no risk, and are done in the year when they are due. The other jobs are chosen for the greatest "
        "benefit within each year's budget. Each is done once at most, none follows its asset's replacement, and all "
        "pinned work is included. Critical work, scheduled work and the planner's own jobs are pinned.");
    findings.notes = plan.notes;
    findings.inputs = plan.inputs;
    Records work;
    Records leftOut;
    std::ranges::partition_copy(plan.work, std::back_inserter(leftOut), std::back_inserter(work),
                                [](const Record& row) { return row.has(key::leftOut); });
    addHeadlines(findings, plan, work, settings);

    const bool exists = plan.summary.has(key::gap);
    const bool hasRisk = plan.years.front().has("risk_plan");
    const Fields& columns = frozenWorkKind().fields;
    const Table years = Table::ofRecords("years", Text::tr("Year by year"), frozenYearKind().fields, plan.years);
    findings.tables = {
        years.withColumns(hasRisk ? keysOf(years.columns).mid(1)
                                  : QStringList{"year", "budget", "cost", "capital_cost", "operating_cost"}),
        Table::ofRecords(exists ? "work" : "pinned", exists ? Text::tr("Planned work") : Text::tr("Pinned work"),
                         columns, work, Text::tr("No work is planned."))
            .withColumns({"year", "asset", "action", "cost", "benefit", "due_date", "pinned", "reason", "delay_cost"}),
        Table::ofRecords("left_out", Text::tr("Left out"), columns, leftOut,
                         exists ? Text::tr("Nothing was left out.") : QString())
            .withColumns({"asset", "action", "cost", "benefit", "due_date", "left_out"})};
    if (!exists) {
        findings.tables.push_back(Table::ofRecords("work", {}, findings.tables[1].columns, {}));
    }
    if (hasRisk) {
        findings.charts = {policyChart(plan.years, "risk", Text::tr("Risk by year"),
                                       inCurrency(Field::money("risk", Text::tr("Risk")), settings)),
                           policyChart(plan.years, "failures", Text::tr("Expected failures"),
                                       Field::number("failures", Text::tr("Failures a year"), {}, 2))};
    }
    const Fields curve{inCurrency(Field::money("budget", Text::tr("Budget a year")), settings),
                       inCurrency(Field::money("benefit", Text::tr("Benefit")), settings)};
    Records rows;
    for (const auto& [budget, benefit] : plan.benefitByBudget) {
        rows.push_back({{"budget", budget}, {"benefit", benefit}});
    }
    findings.tables.push_back(Table::ofRecords("budgets", {}, curve, rows));
    findings.tables.back().dataOnly = true;
    if (rows.size() > 1) {
        Chart& chart = findings.charts.emplace_back(
            Chart{.key = "budgets",
                  .title = Text::tr("Benefit against budget"),
                  .axis = curve[1],
                  .traces = {Trace::across(Text::tr("Best plan"), TraceStyle::Main, plan.benefitByBudget)},
                  .across = curve[0],
                  .fromZero = true});
        chart.traces.front().marksSamples = true;
        if (const auto budget = plan.years.front().number(key::budget)) {
            chart.marks = {{Text::tr("this budget"), *budget}};
        }
    }
    return findings;
}

Field inCurrency(Field field, const Settings& settings) {
    field.unit = settings.text("currency");
    return field;
}

Table costTable(const Records& rows) {
    Fields columns = actionCostKind().fields;
    columns.push_back(Field::text("standing", Text::tr("Basis")));
    return Table::ofRecords("costs", actionCostKind().label, columns, rows);
}

const Study& planStudy() {
    static const Study study{.name = "plan",
                             .title = Text::tr("Plan"),
                             .question = Text::tr("Which work removes most risk for the money?"),
                             .scope = Study::Scope::Fleet,
                             .settings = settings(),
                             .run = run};
    return study;
}

} // namespace remanence
