#include "core/records/display.h"
#include "core/studies/catalogue.h"
#include "core/studies/plan_findings.h"

#include <cmath>

namespace remanence {
namespace {

using Scenario = FleetOutlook::Scenario;

QString moneyText(double amount, const Settings& settings) {
    return showQuantity(roundedToDigits(amount, 3), settings.text("currency"), 0);
}

QString labelOf(const Scenario& scenario, const Settings& settings) {
    if (scenario.key == "no_work") {
        return Text::tr("No work");
    }
    return scenario.key == "plan" ? Text::tr("This plan")
                                  : fill(Text::tr("%1 a year"), moneyText(scenario.budget, settings));
}

double poorIn(const Record& year) {
    return *year.number("poor") + *year.number("critical");
}

Chart chartOf(const FleetOutlook& outlook, const Settings& settings, const QString& title, const Field& axis,
              const std::function<double(const Record&)>& valueIn) {
    constexpr std::array styles{TraceStyle::Second, TraceStyle::Main, TraceStyle::Third, TraceStyle::Fourth};
    Chart chart{.key = axis.key,
                .title = title,
                .axis = axis,
                .linkedAs = "outlook",
                .across = frozenYearKind().field(key::year),
                .fromZero = true};
    for (const Scenario& scenario : outlook.scenarios) {
        std::vector<std::pair<double, double>> points;
        for (const Record& year : scenario.years) {
            points.emplace_back(*year.number(key::year), valueIn(year));
        }
        chart.traces.push_back(Trace::across(labelOf(scenario, settings), styles.at(chart.traces.size()), points));
    }
    return chart;
}

Table ageTable(const FleetOutlook& outlook, const QString& lastYear) {
    static constexpr int oldestDecade = 7;
    const std::array<std::pair<const char*, const std::vector<double>*>, 3> profiles{
        {{"now", &outlook.agesYears},
         {"no_work", &outlook.scenarios[0].finalAgesYears},
         {"plan", &outlook.scenarios[1].finalAgesYears}}};
    Records rows;
    for (int decade = 0; decade <= oldestDecade; ++decade) {
        Record& row = rows.emplace_back(
            Record{{key::age, decade < oldestDecade ? fill(Text::tr("%1 to %2"), 10 * decade, 10 * decade + 9)
                                                    : fill(Text::tr("%1 and over"), 10 * decade)}});
        for (const auto& [column, ages] : profiles) {
            row.set(column, countValue(std::ranges::count_if(*ages, [decade](double age) {
                        return std::clamp(static_cast<int>(age / 10), 0, oldestDecade) == decade;
                    })));
        }
    }
    return Table::ofRecords("ages", Text::tr("Assets by age"),
                            {Field::text(key::age, Text::tr("Age in years")), Field::number("now", Text::tr("Today")),
                             Field::number("no_work", fill(Text::tr("After %1, no work"), lastYear)),
                             Field::number("plan", fill(Text::tr("After %1, this plan"), lastYear))},
                            rows);
}

void addScenarioTables(Findings& findings, const FleetOutlook& outlook, const Settings& settings,
                       const QString& lastYear) {
    Choices names;
    Records years;
    Records summaries;
    for (const Scenario& scenario : outlook.scenarios) {
        names.push_back({scenario.key, labelOf(scenario, settings)});
        for (const Record& year : scenario.years) {
            years.push_back(year.overlaidWith({{"scenario", scenario.key}}));
        }
        summaries.push_back({{"scenario", scenario.key},
                             {key::budget, std::isinf(scenario.budget) ? Value() : Value(scenario.budget)},
                             {key::cost, sumOf(scenario.years, key::cost)},
                             {"failures", sumOf(scenario.years, "failures")},
                             {key::risk, scenario.years.back()[key::risk]},
                             {"poor", poorIn(scenario.years.back())}});
    }
    const Field scenario = Field::choice("scenario", Text::tr("Scenario"), names);
    const Field cost = Field::money(key::cost, Text::tr("Cost")).with(&Field::isRough);
    const Field failures = Field::number("failures", Text::tr("Expected failures"), {}, 1);
    Fields columns{frozenYearKind().field(key::year), scenario};
    for (const char* band : {"good", "fair", "poor", "critical", "unknown"}) {
        columns.push_back(Field::number(band, std::ranges::find(bandChoices(), band, &Choice::key)->label));
    }
    findings.tables.push_back(
        Table::ofRecords("scenarios", Text::tr("The choices side by side"),
                         {scenario, frozenYearKind().field(key::budget), cost, failures,
                          Field::money(key::risk, fill(Text::tr("Risk in %1"), lastYear)).with(&Field::isRough),
                          Field::number("poor", fill(Text::tr("Poor or critical in %1"), lastYear))},
                         summaries));
    findings.tables.push_back(Table::ofRecords(
        "years", Text::tr("Year by year"),
        joined(columns, {failures, Field::money(key::risk, Text::tr("Risk")).with(&Field::isRough), cost}), years));
}

Table programmeTable(const WorkPlan& plan) {
    const Kind& kind = frozenWorkKind();
    return Table::ofRecords("programme", Text::tr("The programme"),
                            {kind.field(key::year), kind.field(key::asset), assetKind().field(key::name),
                             assetKind().field(key::site), kind.field(key::action), kind.field(key::cost),
                             kind.field(key::delayCost), kind.field(key::reason)},
                            plan.work, Text::tr("No work is planned."));
}

QString whatItBuys(const Records& work) {
    std::map<QString, int> replaced;
    for (const Record& job : work) {
        if (job.flag("replaces")) {
            ++replaced[showValue(assetKind().field(key::type), job[key::type], {})];
        }
    }
    QStringList byType;
    int count = 0;
    for (const auto& [type, units] : replaced) {
        byType << fill(Text::tr("%1: %2"), lowerFirst(type), units);
        count += units;
    }
    QString replacements = Text::tr("%n replacement(s)", nullptr, count);
    if (count > 0) {
        replacements += " (" + byType.join(Text::tr(", ")) + ')';
    }
    if (count == std::ssize(work)) {
        return fill(Text::tr("The whole sum pays for %1."), replacements);
    }
    return fill(Text::tr("The whole sum pays for %1 and %2."), replacements,
                Text::tr("%n other job(s)", nullptr, asCount(work.size()) - count));
}

bool isWithoutData(const FleetOutlook& outlook) {
    return sumOf(outlook.scenarios[0].years, "failures") <= 0;
}

QString conclusionOf(const FleetOutlook& outlook, const Settings& settings, const QString& lastYear) {
    if (isWithoutData(outlook)) {
        return Text::tr("There is no outlook yet. Give the assets their commissioning dates.");
    }
    const Records& without = outlook.scenarios[0].years;
    const Records& with = outlook.scenarios[1].years;
    const auto riskIn = [&settings](const Record& year) { return moneyText(*year.number(key::risk), settings); };
    const double cost = sumOf(with, key::cost);
    const Record dearest = std::ranges::max(with, {}, [](const Record& year) { return year.number(key::cost); });
    QStringList sentences{Text::tr("No work is planned.")};
    if (cost > 0) {
        sentences = {
            fill(Text::tr("The plan needs %1 up to %2: on average %3 a year. The most expensive year is %4, at %5."),
                 moneyText(cost, settings), lastYear, moneyText(cost / static_cast<double>(with.size()), settings),
                 exactNumber(*dearest.number(key::year)), moneyText(*dearest.number(key::cost), settings)),
            whatItBuys(outlook.plan.work)};
        if (outlook.steadyBudget > cost / static_cast<double>(with.size())) {
            sentences << Text::tr(
                "The budget to keep today's risk is above that average, since a single year must pay for a large job.");
        }
    }
    sentences << fill(Text::tr("The yearly risk is %1 now. In %2 it is %3 with no work, and %4 with this plan."),
                      riskIn(without.front()), lastYear, riskIn(without.back()), riskIn(with.back()));
    if (poorIn(without.back()) > 0) {
        sentences << fill(
            Text::tr("Assets in poor or critical condition by then: %1 with no work, and %2 with this plan."),
            showNumber(poorIn(without.back())), showNumber(poorIn(with.back())));
    }
    for (const Note& note : outlook.plan.notes) {
        if (note.code == "spread" || note.code == "illustrative_costs" || note.code == "unknown_assets") {
            sentences << note.text;
        }
    }
    return sentences.join(' ');
}

void addHeadlines(Findings& findings, const FleetOutlook& outlook, const Settings& settings, const QString& lastYear) {
    const Records& without = outlook.scenarios[0].years;
    const Records& with = outlook.scenarios[1].years;
    const auto money = [&settings](const QString& key, const QString& label) {
        return inCurrency(Field::money(key, label), settings).with(&Field::isRough);
    };
    const QString withoutWork = Text::tr("%1 with no work");
    const QString besideSteady = outlook.pinnedBeyondSteady > 0 ? fill(Text::tr("a year, plus %1 of urgent work"),
                                                                       moneyText(outlook.pinnedBeyondSteady, settings))
                                                                : Text::tr("each year");
    findings.figures = {{money("total_cost", Text::tr("Sum asked for")), sumOf(with, key::cost),
                         Text::tr("in %n year(s)", nullptr, asCount(with.size())),
                         Text::tr("Of all planned work, undiscounted.")},
                        {money("steady_budget", Text::tr("Budget to keep today's risk")), valueOf(outlook.steadyBudget),
                         outlook.steadyBudget ? besideSteady : QString(),
                         Text::tr("The smallest constant yearly budget that keeps the risk no higher than today's, "
                                  "both on average and in the last year. It is accurate to within 10 %."),
                         Text::tr("No budget is enough")},
                        {money("final_risk", fill(Text::tr("Risk in %1"), lastYear)), with.back()[key::risk],
                         fill(withoutWork, moneyText(*without.back().number(key::risk), settings)),
                         Text::tr("The chance of each asset's failure times its cost, summed over the fleet.")},
                        {Field::number("failures", Text::tr("Expected failures"), {}, 1), sumOf(with, "failures"),
                         fill(withoutWork, showNumber(sumOf(without, "failures"), 1)),
                         Text::tr("In the whole fleet, over all the years.")},
                        {money("risk_today", Text::tr("Risk a year")), without.front()[key::risk]},
                        {money("urgent_beyond_steady_budget", {}), outlook.pinnedBeyondSteady}};
    if (isWithoutData(outlook)) {
        std::ranges::for_each(findings.figures,
                              [](Figure& figure) { figure = {.field = figure.field, .method = figure.method}; });
    }
    findings.figures.push_back(
        {Field::text("conclusion", Text::tr("Conclusion")), conclusionOf(outlook, settings, lastYear)});
}

const Fields& settings() {
    static const Fields fields = [] {
        Fields all = planSettings();
        std::erase_if(all, [](const Field& field) { return field.key == key::source; });
        std::ranges::find(all, "years", &Field::key)->whenBlank = "20";
        all.push_back(Field::of(FieldType::Flag, "spread", Text::tr("With no budget, spread the work"))
                          .otherwise(Text::tr("only in the budget paper")));
        return all;
    }();
    return fields;
}

void run(const StudyContext& context, Findings& findings) {
    StudyContext ofPlan = context;
    ofPlan.settings.set("spread", {});
    findings = outlookFindings(
        makeOutlook(*context.fleet, context.asOf, context.settings, riskSourceOf(ofPlan), *context.progress),
        context.fleet->settings());
}

} // namespace

Findings outlookFindings(const FleetOutlook& outlook, const Settings& settings) {
    Findings findings{.study = "outlook",
                      .title = Text::tr("Outlook"),
                      .asOf = *outlook.plan.summary.time(key::asOf),
                      .zone = settings.zone()};
    findings.method = Text::tr(
        "Each asset's chance of failure follows its health score and its findings, year by year. A failure counts as a "
        "cost, and the asset is not taken as renewed by it. Each year's budget is spent on the work that removes most "
        "risk, and what is left does not carry over. Tests are counted only where they are due now.");
    findings.notes = outlook.plan.notes;
    findings.notes.push_back(
        {"untested_joining",
         Text::tr(
             "The step from health score to chance of failure is our own, and has not been tested against failures.")});
    findings.notes.push_back(
        {"beside_time_line", Text::tr("The time line is planned over its own years, and spreads no work without a "
                                      "budget. So it can put a job in another year than this outlook does.")});
    if (!outlook.steadyBudget) {
        findings.notes.push_back(
            {"risk_cannot_be_held",
             Text::tr("No budget keeps the risk at today's level, since assets are renewed only once they reach the "
                      "chosen health band. Choose an earlier health band to renew them sooner.")});
    }
    findings.inputs = outlook.plan.inputs;
    const QString lastYear = exactNumber(*outlook.plan.years.back().number(key::year));
    addHeadlines(findings, outlook, settings, lastYear);
    const auto column = [](const QString& name) { return [name](const Record& year) { return *year.number(name); }; };
    findings.charts = {chartOf(outlook, settings, Text::tr("Risk by year"),
                               inCurrency(Field::money(key::risk, Text::tr("Risk")), settings), column(key::risk)),
                       chartOf(outlook, settings, Text::tr("Assets in poor or critical condition"),
                               Field::number("poor", Text::tr("Assets"), {}, 0), poorIn),
                       chartOf(outlook, settings, Text::tr("Expected failures"),
                               Field::number("failures_per_year", Text::tr("Failures a year"), {}, 2),
                               column("failures"))};
    // A chart of nothing says nothing.
    std::erase_if(findings.charts, [&outlook](const Chart& chart) {
        return isWithoutData(outlook) || (chart.key == "poor" && poorIn(outlook.scenarios[0].years.back()) == 0);
    });
    addScenarioTables(findings, outlook, settings, lastYear);
    findings.tables.insert(findings.tables.begin() + 1, {ageTable(outlook, lastYear), programmeTable(outlook.plan)});
    if (isWithoutData(outlook)) {
        std::ranges::for_each(findings.tables, [](Table& table) { table.rowCount = 0; });
    }
    return findings;
}

const Study& outlookStudy() {
    static const Study study{.name = "outlook",
                             .title = Text::tr("Outlook"),
                             .question =
                                 Text::tr("What does the fleet need over 20 years, and what happens without it?"),
                             .scope = Study::Scope::Fleet,
                             .settings = settings(),
                             .run = run};
    return study;
}

} // namespace remanence
