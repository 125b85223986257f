#include "core/records/kinds.h"

#include <cmath>

namespace remanence {
namespace {

Field actionField() {
    return recommendationKind().field(key::action).needed();
}

Field yearField() {
    return Field::year(key::year, Text::tr("Year")).alias("an|anul|рік|год|سال");
}

Field planField() {
    return Field::text("plan", Text::tr("Plan")).needed();
}

/// Work that costs more risk than it removes is for the optimiser to leave out, and no error.
Field benefitField() {
    return Field::money(key::benefit, Text::tr("Benefit")).range(-1e15, 1e15);
}

Field riskField(const QString& key, const QString& label) {
    return Field::money(key, label).with(&Field::isRough);
}

QString yearContradiction(const Record& record) {
    const double year = record.number(key::year).value_or(0);
    return year != std::floor(year) ? Text::tr("a year is a whole number") : QString();
}

QString pinContradiction(const Record& pin) {
    return pin.has(key::year) || pin.flag(key::leftOut) ? yearContradiction(pin)
                                                        : Text::tr("pinned work needs a year, unless it is left out");
}

} // namespace

const Kind& contingencyKind() {
    const auto lost = [](const QString& key, const QString& label) {
        return Field::number(key, label, "MW").range(0, 1e6).otherwise(Text::tr("by its branches, or none"));
    };
    static const Kind kind{
        "contingencies",
        Text::tr("Contingencies"),
        {"event", "asset"},
        {Field::text(key::event, Text::tr("Event")).needed().alias("contingency"), assetLinkField().needed(),
         Field::number("rate_per_year", Text::tr("Outages a year"))
             .range(0, 1e4)
             .needed()
             .alias("rate|outage rate|failure rate"),
         Field::number("duration_h", Text::tr("Duration"), "h").range(0, 1e6).needed(),
         lost(key::lostLoadMw, Text::tr("Lost load")), lost("lost_generation_mw", Text::tr("Lost generation")),
         lost("lost_margin_mw", Text::tr("Lost margin")),
         Field::text(key::branches, Text::tr("Branches that trip together"))
             .otherwise(Text::tr("branch rows of the network case, such as 7;14"))}};
    return kind;
}

const Kind& networkKind() {
    static const Kind kind{
        "network",
        Text::tr("Network"),
        {"name"},
        {Field::text(key::name, Text::tr("Name")).needed(), Field::text(key::matpower, {}).needed()}};
    return kind;
}

const Kind& actionCostKind() {
    const auto orIllustrative = [](const Field& field) { return field.otherwise(Text::tr("illustrative")); };
    static const Kind kind{
        "action-costs",
        Text::tr("Actions and costs"),
        {"action", "type", "up_to_mva"},
        {actionField(),
         Field::choice(key::type, Text::tr("Type"), assetKind().field(key::type).choices).otherwise(Text::tr("any")),
         Field::number(key::upToMva, Text::tr("Up to"), "MVA").range(0.001, 3000).otherwise(Text::tr("any")),
         orIllustrative(Field::money(key::cost, Text::tr("Cost"))),
         orIllustrative(Field::number(key::leadTimeMonths, Text::tr("Lead time"), Text::tr("months")).range(0, 240)),
         orIllustrative(Field::of(FieldType::Share, key::effect, Text::tr("Effect"))),
         orIllustrative(Field::number(key::lastsYears, Text::tr("Lasts"), Text::tr("years")).range(1, 100)),
         orIllustrative(Field::of(FieldType::Flag, key::outage, Text::tr("Needs an outage")))}};
    return kind;
}

const Kind& candidateKind() {
    static const Kind kind{"candidates",
                           Text::tr("Candidates"),
                           {"asset", "action", "year"},
                           {assetLinkField().needed(), actionField(), yearField().needed(),
                            Field::money(key::cost, Text::tr("Cost")).needed(), benefitField().needed(),
                            Field::of(FieldType::Flag, key::pinned, Text::tr("Pinned"))},
                           false,
                           yearContradiction};
    return kind;
}

const Kind& pinKind() {
    static const Kind kind{
        "pins",
        Text::tr("Pinned work"),
        {"asset", "action"},
        {assetLinkField(), actionField(), yearField(), Field::of(FieldType::Flag, key::leftOut, Text::tr("Left out"))},
        true,
        pinContradiction};
    return kind;
}

const Kind& frozenPlanKind() {
    static const Kind kind{"plans",
                           Text::tr("Approved plans"),
                           {"plan"},
                           {planField(), Field::of(FieldType::Time, key::frozenOn, Text::tr("Approved")),
                            Field::text(key::author, Text::tr("By")),
                            Field::of(FieldType::Time, key::asOf, Text::tr("As of")),
                            Field::of(FieldType::Share, key::gap, Text::tr("Room for improvement"))}};
    return kind;
}

const Kind& frozenWorkKind() {
    static const Choices pins{{"planner", Text::tr("By the planner")},
                              {"critical", Text::tr("Critical")},
                              {"scheduled", Text::tr("Scheduled")},
                              {"due", Text::tr("A test, when due")}};
    static const Choices omissions{{"budget", Text::tr("The budget is not enough for it")},
                                   {"outages", Text::tr("The site's outages are taken")},
                                   {"replaced", Text::tr("The asset is replaced first")},
                                   {"no_benefit", Text::tr("It removes no risk")},
                                   {"outside", Text::tr("It falls outside the plan's years")},
                                   {"planner", Text::tr("The planner left it out")}};
    // Its asset is plain text, since an approved plan outlives the removal of one.
    static const Kind kind{
        "plan-work",
        Text::tr("Work of approved plans"),
        {"plan", "line"},
        {planField(), Field::number("line", {}).with(&Field::internal), yearField(),
         Field::text(key::asset, Text::tr("Asset")), recommendationKind().field(key::action),
         Field::money(key::cost, Text::tr("Cost")), benefitField().with(&Field::isRough),
         Field::choice(key::pinned, Text::tr("Pinned"), pins), recommendationKind().field(key::dueDate),
         Field::text("recommendation", Text::tr("Recommendation")), recommendationKind().field(key::reason),
         Field::choice(key::leftOut, Text::tr("Why it is left out"), omissions),
         riskField(key::delayCost, Text::tr("Risk of a year's delay"))}};
    return kind;
}

const Kind& frozenYearKind() {
    const auto failures = [](const QString& key, const QString& label) { return Field::number(key, label, {}, 2); };
    static const Kind kind{"plan-years",
                           Text::tr("Years of approved plans"),
                           {"plan", "year"},
                           {planField(), yearField(), Field::money(key::budget, Text::tr("Budget")),
                            Field::money(key::cost, Text::tr("Cost")),
                            riskField("risk_no_work", Text::tr("Risk, no work")),
                            riskField("risk_oldest_first", Text::tr("Risk, oldest first")),
                            riskField("risk_plan", Text::tr("Risk, this plan")),
                            failures("failures_no_work", Text::tr("Failures, no work")),
                            failures("failures_oldest_first", Text::tr("Failures, oldest first")),
                            failures("failures_plan", Text::tr("Failures, this plan")),
                            Field::money(key::capitalCost, Text::tr("Repairs and renewals")),
                            Field::money(key::operatingCost, Text::tr("Tests"))}};
    return kind;
}

} // namespace remanence
