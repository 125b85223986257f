#include "core/assets/health/health.h"
#include "core/records/display.h"
#include "core/studies/catalogue.h"
#include "core/studies/health_findings.h"

namespace remanence {
namespace {

QString fromAscii(const std::string& text) {
    return QString::fromStdString(text);
}

const Choices& componentChoices() {
    static const Choices choices{{"main", Text::tr("The unit")}, {"tap", Text::tr("Tap changer")}};
    return choices;
}

/// The factors that were given nothing, and so took the method's default.
bool tookDefault(const health::Unit& unit, const std::string& component, const std::string& modifier) {
    if (modifier == "oil") {
        const health::Oil& oil = component == "tap" ? unit.tapOil : unit.oil;
        return !oil.moisturePpm && !oil.acidityMgKohG && !oil.breakdownKv;
    }
    if (modifier == "dga" || modifier == "ffa") {
        return modifier == "dga" ? unit.gases.empty() : !unit.furfuralPpm;
    }
    return std::ranges::none_of(unit.conditions, [&](const auto& each) {
        const health::Condition& condition = cnaimTables().conditionsOf(unit.assetClass).at(each.first).at(each.second);
        return condition.component == component && condition.kind == modifier;
    });
}

Table factorTable(const Health& found) {
    const health::Unit& unit = found.unit;
    const QString governing = governingFactorOf(*found.score, unit);
    Choices names = healthFactorChoices();
    names.insert(names.end(), {{key::location, Text::tr("Place")}, {key::duty, Text::tr("Duty")}});
    Records rows;
    for (const auto& entry : found.score->components) {
        const std::string& name = entry.first;
        const health::Component& component = entry.second;
        const auto add = [&](const QString& key, const Value& factor, const Value& collar, bool isDefault) {
            const bool governs = key == governing && component.score >= found.score->after(0);
            rows.push_back({{"component", fromAscii(name)},
                            {"input", key},
                            {"factor", factor},
                            {"collar", collar},
                            {"governs", governs ? 1.0 : 0.0},
                            {"default", isDefault ? 1.0 : 0.0}});
        };
        add(key::age, {}, {}, false);
        if (unit.assetClass.empty()) {
            continue;
        }
        add(key::location, found.score->locationFactor, {},
            !unit.coastKm && !unit.altitudeM && !unit.corrosionCategory);
        add(key::duty, component.dutyFactor, {},
            name == "tap" ? !unit.tapsPerDay : !unit.utilisationPercent && !unit.isHighDuty);
        for (const auto& [modifier, effect] : component.modifiers) {
            add(fromAscii(modifier), effect.factor, effect.collar, tookDefault(unit, name, modifier));
        }
        add("make", unit.reliabilityFactor, unit.reliabilityCollar,
            unit.reliabilityFactor == 1 && unit.reliabilityCollar == health::newScore);
    }
    Table table = Table::ofRecords("factors", Text::tr("What makes the score"),
                                   {Field::choice("component", Text::tr("Component"), componentChoices()),
                                    Field::choice("input", Text::tr("Input"), names),
                                    Field::number("factor", Text::tr("Factor"), {}, 2),
                                    Field::number("collar", Text::tr("Minimum score"), {}, 1),
                                    Field::of(FieldType::Flag, "governs", Text::tr("Decides")),
                                    Field::of(FieldType::Flag, "default", Text::tr("Default used"))},
                                   rows);
    table.leads = true;
    table.legend = Text::tr("Place and duty shorten the expected life. The other factors multiply the score from age, "
                            "and the result is never below the highest minimum score.");
    return table;
}

Table componentTable(const health::Score& score) {
    Records rows;
    for (const auto& [name, component] : score.components) {
        rows.push_back({{"component", fromAscii(name)},
                        {"expected_life", component.expectedLifeYears},
                        {"initial_score", component.initialScore},
                        {"factor", component.overall.factor},
                        {"collar", component.overall.collar},
                        {"score", component.score}});
    }
    return Table::ofRecords("components", Text::tr("Its components"),
                            {Field::choice("component", Text::tr("Component"), componentChoices()),
                             Field::number("expected_life", Text::tr("Expected life"), Text::tr("years"), 1),
                             Field::number("initial_score", Text::tr("Score by age"), {}, 2),
                             Field::number("factor", Text::tr("Factor"), {}, 2),
                             Field::number("collar", Text::tr("Minimum score"), {}, 1),
                             Field::number("score", Text::tr("Score"), {}, 2)},
                            rows);
}

/// What was taken from its records, beside what was entered.
std::vector<UsedInput> inputsOf(const Health& found) {
    const health::Unit& unit = found.unit;
    std::vector<UsedInput> inputs = found.inputs;
    const auto add = [&inputs](const Field& field, std::optional<double> value) {
        if (value) {
            appendInputs(inputs, {{field, roundedToDigits(*value, 3), Standing::Entered}});
        }
    };
    add(fieldOf(healthRunSettings(), key::age), unit.ageYears);
    add(assetKind().field(key::utilisationPct), unit.utilisationPercent);
    add(assetKind().field(key::tapAge), unit.tapAgeYears);
    add(assetKind().field(key::tapsPerDay), unit.tapsPerDay);
    add(oilKind().field(key::waterPpm), unit.oil.moisturePpm);
    add(oilKind().field(key::acidityMgKohG), unit.oil.acidityMgKohG);
    add(oilKind().field(key::breakdownKv), unit.oil.breakdownKv);
    add(oilKind().field(key::furfuralPpm), unit.furfuralPpm);
    for (const auto& [gas, ppm] : unit.gases) {
        add(oilKind().field(fromAscii(gas)), ppm);
    }
    return inputs;
}

Chart scoreChart(const health::Score& score, Instant asOf, double years) {
    Series ahead;
    for (int year = 0; year <= std::max(years, 20.0); ++year) {
        ahead.add(after(asOf, Years(year)), score.after(year));
    }
    return {.key = "score",
            .title = Text::tr("Health score with no work"),
            .axis = assessmentKind().field(key::healthScore),
            .traces = {Trace::owning(assessmentKind().field(key::healthScore).label, TraceStyle::Main, ahead)},
            .limits = {{"HI3", 5.5}, {"HI5", 8}},
            .fromZero = true};
}

void addNotes(Assessment& asset, const Table& factors, Findings& findings) {
    const Health& found = healthOf(asset);
    if (found.unit.assetClass.empty()) {
        findings.notes.push_back(
            {"outside_method",
             Text::tr("CNAIM does not cover this type here. Its score is by age alone, with an illustrative life.")});
    }
    if (found.isExtrapolated) {
        findings.notes.push_back({"extrapolated", Text::tr("Its voltage is above the method's classes. The score is "
                                                           "extrapolated from 132 kV, and no costs are given.")});
    }
    if (!inService(asset.given(), asset.records().asOf)) {
        findings.notes.push_back({"not_in_service", Text::tr("It is not in service. The figures are as if it were.")});
    }
    QStringList defaults;
    if (!found.unit.assetClass.empty() && !asset.given().has(key::voltageKv) && !asset.given().has(key::cnaimClass)) {
        defaults << lowerFirst(assetKind().field(key::voltageKv).label);
    }
    for (const Record& row : factors.records()) {
        if (row.flag("default") && row.text("component") == "main") {
            defaults << lowerFirst(showValue(fieldOf(factors.columns, "input"), row["input"], {}));
        }
    }
    defaults.removeDuplicates();
    if (!defaults.isEmpty()) {
        findings.notes.push_back(
            {"defaults", fill(Text::tr("Not known, and so at the method's default: %1."), listed(defaults, 10))});
    }
    if (const auto& used = asset.verdict().healthScore;
        used && std::abs(used->present.after(0) - found.score->after(0)) > 0.05) {
        findings.notes.push_back({"gases_tempered", fill(Text::tr("The verdict uses a score of %1, since it counts the "
                                                                  "gases in full only where they raise an alarm."),
                                                         showNumber(used->present.after(0), 1))});
    }
}

void addAssetHealth(Assessment& asset, double years, Findings& findings) {
    const Health& found = healthOf(asset);
    const Record results = healthResultsOf(asset, years);
    const QString governing =
        found.score
            ? fill(Text::tr("%1 The deciding factor here is: %2."), findings.method,
                   lowerFirst(choiceOf(healthFactorChoices(),
                                       chosen<int>(healthFactorChoices(), governingFactorOf(*found.score, found.unit)))
                                  .label))
            : findings.method;
    const std::map<QString, std::pair<QString, QString>> headlines{
        {"score", {results.text(key::healthBand), governing}},
        {"future_score",
         {Text::tr("in %n year(s)", nullptr, asCount(std::lround(years))),
          Text::tr("The score grows at the rate that it has had so far, more slowly once it is high.")}},
        {"pof",
         {{},
          Text::tr("By CNAIM, with small defects counted too. The verdict's chance is of a major failure, and so is "
                   "lower.")}},
        {"cof",
         {results.text(key::criticalityBand),
          Text::tr("The method's reference costs, in pounds sterling of 2020/21, each multiplied by its factors.")}},
        {key::risk, {{}, Text::tr("The probability of failure times its consequence.")}}};
    for (const Field& field : healthResultFields()) {
        Figure& figure = findings.figures.emplace_back(Figure{field, results[field.key]});
        if (const auto headline = headlines.find(field.key); headline != headlines.end()) {
            std::tie(figure.detail, figure.method) = headline->second;
        }
    }
    if (!found.score) {
        findings.notes.push_back(
            {"no_commissioning_date", Text::tr("There is no health score without a commissioning date.")});
        return;
    }
    findings.inputs = inputsOf(found);
    findings.tables = {factorTable(found), componentTable(*found.score)};
    if (found.consequence) {
        const auto& cost = *found.consequence;
        findings.bars = {{"consequence",
                          Text::tr("Consequence of failure"),
                          fieldOf(healthResultFields(), "cof"),
                          {{Text::tr("Repair"), cost.financial},
                           {Text::tr("Safety"), cost.safety},
                           {Text::tr("Environment"), cost.environmental},
                           {Text::tr("Supply"), cost.network}}}};
    }
    findings.charts = {scoreChart(*found.score, asset.records().asOf, years)};
    addNotes(asset, findings.tables.front(), findings);
}

const Fields& settings() {
    static const Fields fields =
        joined({Field::number("years", Text::tr("Years ahead"), {}, 0).range(0, 100).illustrative(5.0),
                Field::of(FieldType::Date, "complete_since", Text::tr("Failures are in the register since"))
                    .otherwise(Text::tr("the first retirement"))},
               healthRunSettings());
    return fields;
}

void run(const StudyContext& context, Findings& findings) {
    findings.method = Text::tr("The health score of CNAIM 2.1 runs from 0.5 when new to 10. Age, place and duty give a "
                               "first score, which inspections, tests, oil and gases then raise or lower.");
    Inputs inputs(context.settings, settings());
    const double years = inputs.number("years");
    if (context.asset) {
        addAssetHealth(*context.asset, years, findings);
    } else {
        addFleetHealth(context, years, findings);
    }
    appendInputs(findings.inputs, inputs.used());
}

} // namespace

const Fields& healthResultFields() {
    const auto pounds = [](const QString& key, const QString& label) { return Field::number(key, label, "GBP", 0); };
    static const Fields fields{Field::number("score", Text::tr("Health score"), {}, 1),
                               assessmentKind().field(key::healthBand),
                               Field::number("future_score", Text::tr("Future score"), {}, 1),
                               Field::of(FieldType::Share, "pof", Text::tr("Probability, any defect")),
                               pounds("cof", Text::tr("Consequence of failure")),
                               assessmentKind().field(key::criticalityBand),
                               pounds(key::risk, Text::tr("Risk a year")),
                               assetKind().field(key::cnaimClass),
                               Field::of(FieldType::Flag, "extrapolated", Text::tr("Extrapolated")),
                               Field::text("future_health_band", {}),
                               Field::number("future_pof", {}),
                               pounds("cof_financial", {}),
                               pounds("cof_safety", {}),
                               pounds("cof_environmental", {}),
                               pounds("cof_network", {}),
                               pounds("long_term_risk", {}),
                               pounds("matrix_risk", {}),
                               pounds("matrix_long_term_risk", {})};
    return fields;
}

Record healthResultsOf(Assessment& asset, double years) {
    const Health& found = healthOf(asset);
    Record results{{key::asset, asset.records().id()}};
    if (!found.score) {
        return results;
    }
    const health::Tables& tables = cnaimTables();
    const std::string& assetClass = found.unit.assetClass;
    for (const auto& [prefix, score] :
         {std::pair<QString, double>("", found.score->after(0)), {"future_", found.score->after(years)}}) {
        results.set(prefix + "score", score);
        results.set(prefix + key::healthBand, fromAscii(tables.bandText({}, "health_band", score)));
        results.set(prefix + "pof",
                    assetClass.empty() ? Value() : Value(probabilityOfFailure(score, assetClass, tables)));
    }
    results.set(key::cnaimClass, fromAscii(assetClass));
    results.set("extrapolated", found.isExtrapolated ? 1.0 : 0.0);
    if (const auto& cost = found.consequence) {
        const health::Risk risk = riskOf(*found.score, *cost, assetClass, tables);
        results = results.overlaidWith({{"cof", cost->total()},
                                        {key::criticalityBand, fromAscii(cost->criticalityBand)},
                                        {key::risk, risk.inYear},
                                        {"cof_financial", cost->financial},
                                        {"cof_safety", cost->safety},
                                        {"cof_environmental", cost->environmental},
                                        {"cof_network", cost->network},
                                        {"long_term_risk", risk.longTerm},
                                        {"matrix_risk", risk.matrixInYear},
                                        {"matrix_long_term_risk", risk.matrixLongTerm}});
    }
    return results;
}

const Study& healthIndexStudy() {
    static const Study study{.name = "health-index",
                             .title = Text::tr("Health score"),
                             .question = Text::tr("What is its health index by the regulator's method?"),
                             .scope = Study::Scope::AssetOrFleet,
                             .settings = settings(),
                             .run = run,
                             .tab = Text::tr("Health"),
                             .takesAnyAsset = true};
    return study;
}

} // namespace remanence
