#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/studies/studies.h"
#include "core/engines/ageing/life_line.h"
#include "core/records/display.h"
#include "core/records/pairs.h"

#include <cmath>

namespace remanence {
namespace {

using ageing::LifeLine;

const Fields& settings() {
    static const Fields fields{
        Field::choice("law", Text::tr("Form of the line"), assetKind().field(key::lifeLine).choices).published("dakin"),
        Field::text("points", Text::tr("Ageing tests, as °C:hours"))
            .otherwise(Text::tr("none; such as 150:1200;170:260")),
    };
    return fields;
}

std::vector<ageing::AgeingTest> testsIn(const QString& text) {
    const auto pairs = numberPairs(text);
    if (!pairs || std::ranges::any_of(*pairs, [](const auto& pair) {
            return pair.first < 20 || pair.first > 400 || pair.second == 0;
        })) {
        throw Refusal(
            fill(Text::tr("“%1” is not a list of ageing tests. Write °C and hours, such as 150:1200;170:260."),
                 shortened(text)));
    }
    std::vector<ageing::AgeingTest> tests(pairs->size());
    std::ranges::transform(*pairs, tests.begin(),
                           [](const auto& pair) { return ageing::AgeingTest{pair.first, pair.second}; });
    return tests;
}

Chart lawChart(double normalLifeH, const std::optional<LifeLine>& own, const std::vector<ageing::AgeingTest>& tests) {
    Chart chart{.key = "laws",
                .title = Text::tr("Life at a steady hot-spot"),
                .axis = Field::number("life_h", Text::tr("Life"), "h"),
                .logarithmic = true,
                .across = channelField(Channel::HotSpotC)};
    const auto addLaw = [&](const QString& label, TraceStyle style, const ageing::AgeingLaw& law) {
        std::vector<std::pair<double, double>> points;
        for (int temperatureC = 80; temperatureC <= std::max(160.0, tests.empty() ? 0 : tests.back().temperatureC + 2);
             temperatureC += 2) {
            points.emplace_back(temperatureC, normalLifeH / law.rate(temperatureC));
        }
        chart.traces.push_back(Trace::across(label, style, points));
    };
    const Choices& papers = assetKind().field(key::paper).choices;
    for (std::size_t i = 0; i < papers.size(); ++i) {
        addLaw(papers[i].label, static_cast<TraceStyle>(i + 1), {static_cast<ageing::Paper>(i)});
    }
    if (own) {
        addLaw(Text::tr("Own line"), TraceStyle::Main, {{}, own, normalLifeH});
    }
    std::vector<std::pair<double, double>> tested(tests.size());
    std::ranges::transform(tests, tested.begin(),
                           [](const ageing::AgeingTest& test) { return std::pair(test.temperatureC, test.lifeH); });
    if (!tested.empty()) {
        chart.traces.push_back(Trace::across(Text::tr("Tests"), TraceStyle::Points, tested));
    }
    return chart;
}

void run(const StudyContext& context, Findings& findings) {
    Inputs inputs(context.asset ? context.asset->given() : context.settings, settings());
    const auto tests = testsIn(inputs.text("points"));
    const auto fitted = tests.empty() ? std::nullopt : ageing::fitLifeLine(inputs.choice<LifeLine::Form>("law"), tests);
    std::optional<LifeLine> line = tests.empty() ? ageingLawOf(inputs).ownLine : std::nullopt;
    if (fitted && fitted->line.b > 0) {
        line = fitted->line;
    } else if (!line) {
        findings.notes = {
            fitted
                ? Note{"life_rises_with_heat",
                       Text::tr("No line is fitted: in these tests the life does not fall as the temperature rises.")}
                : Note{"too_few_tests", Text::tr("For a line of your own, give ageing tests at two temperatures or "
                                                 "more, or enter a and b on the nameplate.")}};
    }
    const bool dakin = line && line->form == LifeLine::Form::Dakin;
    const auto error = [&](double value) {
        return line && std::isfinite(value) ? "± " + showNumber(value) : QString();
    };
    findings.method = Text::tr("Dakin's line is ln D = a + b / T, with T in kelvin and b the activation energy over "
                               "8.314. Montsinger's is ln D = a − b θ. D is the life in hours; a and b are fitted to "
                               "ln D by least squares. A unit with its own line uses up ∫ dt / D of its life.");
    findings.figures = {
        {assetKind().field(key::lifeLineA), line ? Value(line->a) : Value(),
         fitted ? error(fitted->errorOfA) : QString(), findings.method},
        {assetKind().field(key::lifeLineB), line ? Value(line->b) : Value(),
         fitted ? error(fitted->errorOfB) : QString(), findings.method},
        {Field::number("life_at_98c_h", Text::tr("Life at 98 °C"), "h", 0),
         line ? Value(std::exp(line->logLifeH(98))) : Value(),
         {},
         findings.method},
        {Field::number("activation_energy_kj_mol", Text::tr("Activation energy"), "kJ/mol"),
         dakin ? Value(line->b * ageing::gasConstant / 1000) : Value(),
         {},
         dakin ? findings.method : QString()},
    };
    findings.charts = {lawChart(inputs.number(key::normalLifeH), line, tests)};
    if (line && fitted) {
        findings.notes.push_back(
            {"extrapolated",
             fill(Text::tr("The tests lie between %1 and %2; outside that, the line is an extrapolation."),
                  showQuantity(tests.front().temperatureC, "°C"), showQuantity(tests.back().temperatureC, "°C"))});
        if (context.asset) {
            findings.adoptions = {
                {Text::tr("Adopt this line"),
                 Adoption::Target::Asset,
                 {{"life_line", inputs.text("law")}, {"life_line_a", line->a}, {"life_line_b", line->b}}}};
        }
    }
    findings.inputs = inputs.used();
}

} // namespace

const Study& lifeLineStudy() {
    static const Study study{.name = "life-line",
                             .title = Text::tr("Ageing laws"),
                             .question =
                                 Text::tr("What life line do your own ageing tests give, beside the standard ones?"),
                             .scope = Study::Scope::AssetOrFleet,
                             .settings = settings(),
                             .run = run,
                             .tab = Text::tr("Life line"),
                             .takesAnyAsset = true};
    return study;
}

} // namespace remanence
