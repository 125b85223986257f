#include "core/assets/transformer/studies/load_answer.h"
#include "core/assets/transformer/studies/loading_inputs.h"
#include "core/assets/transformer/studies/studies.h"
#include "core/engines/loading/rating.h"
#include "core/records/display.h"

namespace remanence {
namespace {

using namespace loading;

constexpr std::array cardAmbientsC{-20.0, -10.0, 0.0, 10.0, 20.0, 30.0, 40.0};
/// Zero stands for continuous.
constexpr std::array cardHours{0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 0.0};

const Fields& settings() {
    static const Fields fields{regimeSetting(), ambientSetting(),
                               loadSetting("preload_pu", Text::tr("Load before")).illustrative(0.7),
                               Field::number("duration_h", Text::tr("Duration"), "h")
                                   .range(0.001, 1e6)
                                   .otherwise(Text::tr("continuous; 0.5 for a short emergency")),
                               loadSetting("overload_pu", Text::tr("Time left at a load of")).illustrative(1.3)};
    return fields;
}

Rating ratingFor(const thermal::Unit& unit, double ambientC, const Limits& limits, double preloadPu, double hours) {
    return hours == 0 ? continuousRating(unit, ambientC, limits)
                      : timedRating(unit, ambientC, limits, preloadPu, Hours(hours));
}

/// Downwards, since a rating that is rounded up passes its limit.
double shownPu(double loadPu) {
    return std::floor(100 * loadPu + 1e-4) / 100;
}

void addCard(Findings& findings, const thermal::Unit& unit, const Limits& limits, double preloadPu, double excessK,
             Progress& progress) {
    const QStringList marks{Text::tr("I"), Text::tr("H"), Text::tr("O"), Text::tr("B"),
                            Text::tr("C"), Text::tr("P"), Text::tr("P")};
    Fields columns{Field::number("ambient_c", Text::tr("Ambient"), "°C")};
    Records card(cardAmbientsC.size());
    Records numbers;
    Chart chart{
        .key = "ratings", .title = Text::tr("Rating against ambient"), .axis = loadAxis(), .across = columns.front()};
    const std::map<double, TraceStyle> drawn{{0, TraceStyle::Main}, {0.5, TraceStyle::Second}, {2, TraceStyle::Fourth}};
    for (const double hours : cardHours) {
        columns.push_back(Field::text(hours == 0 ? "continuous" : fill("min_%1", static_cast<int>(60 * hours)),
                                      hours == 0 ? Text::tr("Continuous") : showSpan(Hours(hours))));
        std::vector<std::pair<double, double>> points;
        for (std::size_t row = 0; row < card.size(); ++row) {
            progress.report(numbers.size(), cardHours.size() * card.size());
            const double ambientC = cardAmbientsC.at(row);
            const Rating rating = ratingFor(unit, ambientC + excessK, limits, preloadPu, hours);
            card[row].set(key::ambientC, ambientC);
            card[row].set(columns.back().key, rating.loadPu ? showNumber(shownPu(*rating.loadPu), 2) + ' ' +
                                                                  marks[static_cast<int>(rating.bound)]
                                                            : Text::tr("none"));
            numbers.push_back({{"ambient_c", ambientC},
                               {"duration_h", hours == 0 ? Value() : Value(hours)},
                               {"load_pu", valueOf(rating.loadPu)},
                               {"limited_by", choiceOf(boundField().choices, rating.bound).key}});
            points.emplace_back(ambientC, rating.loadPu.value_or(noValue));
        }
        if (drawn.contains(hours) &&
            std::ranges::any_of(points, [](const auto& point) { return !std::isnan(point.second); })) {
            chart.traces.push_back(Trace::across(columns.back().label, drawn.at(hours), points));
        }
    }
    findings.tables = {Table::ofRecords("card",
                                        fill(Text::tr("Loading card: multiples of rated load, after a load of %1"),
                                             showQuantity(preloadPu, "pu")),
                                        columns, card),
                       Table::ofRecords("ratings", {},
                                        {columns.front(), fieldOf(settings(), "duration_h"), loadAxis(), boundField()},
                                        numbers)};
    findings.tables.front().leads = true;
    findings.tables.front().legend =
        fill(Text::tr("Limited by %1: %2, %3; H: hot-spot, %4; O: top-oil, %5; B: gas bubbles, %6."),
             marks[static_cast<int>(limits.loadBound)],
             lowerFirst(choiceOf(boundField().choices, limits.loadBound).label), boundText(limits.loadBound, limits),
             boundText(Bound::HotSpot, limits), boundText(Bound::TopOil, limits), boundText(Bound::Bubble, limits));
    findings.tables.back().dataOnly = true;
    if (!chart.traces.empty()) {
        findings.charts = {chart};
    }
}

Figure cycleFigure(LoadingInputs& inputs) {
    const auto& shape = inputs.shape();
    auto factor = shape ? normalAgeingFactor(inputs.unit(), ageingLawOf(inputs), inputs.ambientC(), shape->peakDayPu)
                        : std::nullopt;
    if (factor) {
        factor = inputs.allowedPu(*factor * std::ranges::max(shape->peakDayPu)) / std::ranges::max(shape->peakDayPu);
    }
    return {Field::number("cycle_multiplier", Text::tr("Daily load factor for normal ageing"), "×", 2), valueOf(factor),
            factor ? fill(Text::tr("a peak of %1"), showQuantity(*factor * std::ranges::max(shape->peakDayPu), "pu", 2))
            : shape ? QString()
                    : Text::tr("needs a week of load"),
            Text::tr("Multiply the average day of the record's heaviest month by this factor, and the paper ages at "
                     "the normal rate at this ambient. The loading limits are not checked.")};
}

void run(const StudyContext& context, Findings& findings) {
    LoadingInputs inputs(context, findings, settings());
    const Limits limits = inputs.limits();
    const double excessK = inputs.coolingExcessK();
    const double ambientC = inputs.ambientC();
    const double preloadPu = inputs.number("preload_pu");
    const double hours = inputs.text("regime") == "short-emergency" ? inputs.number("duration_h", 0.5)
                                                                    : inputs.optionalNumber("duration_h").value_or(0);
    const Rating rating = ratingFor(inputs.unit(), ambientC + excessK, limits, preloadPu, hours);
    const double overloadPu = inputs.number("overload_pu");
    const LoadAnswer answer =
        Capability(inputs, *context.asset, limits)
            .answer({{}, preloadPu, ambientC}, {{hours == 0 ? Hours(Years{1}) : Hours(hours), overloadPu, ambientC}});
    const auto left = answer.isBanned ? TimeLeft{Hours{0}, Bound::Condition}
                                      : timeLeft(inputs.unit(), ambientC + excessK, limits, preloadPu, overloadPu);
    const auto ratedMva = inputs.optionalNumber(key::ratedMva);
    const Choice& bound = choiceOf(boundField().choices, rating.bound);

    findings.method = Text::tr(
        "The highest load at which current, top-oil and hot-spot stay within the limits for this type of loading, and "
        "the hot-spot stays below the temperature of gas bubbles. A rating for a limited time starts from the steady "
        "state of the load before. It is checked over the whole time, since the hot-spot can overshoot. The rated "
        "currents of bushings and tap changer count where they are entered. Cables and switchgear have limits of their "
        "own, which are not known here.");
    QStringList detail{hours == 0 ? Text::tr("continuous") : fill(Text::tr("for %1"), showSpan(Hours(hours))),
                       fill(Text::tr("at %1"), showQuantity(ambientC, "°C"))};
    if (ratedMva && rating.loadPu) {
        detail.prepend(showQuantity(*ratedMva * shownPu(*rating.loadPu), "MVA", 1) + ',');
    }
    findings.figures = {
        {Field::number("rating_pu", Text::tr("Rating", "permitted load"), "pu", 2),
         rating.loadPu ? Value(shownPu(*rating.loadPu)) : Value(), detail.join(' '), findings.method, Text::tr("None")},
        {boundField(), bound.key, boundText(rating.bound, limits), findings.method},
        {Field::number("time_left_h", fill(Text::tr("Time left at %1"), showQuantity(overloadPu, "pu")), "h", 2),
         left ? Value(left->time.count()) : Value(),
         left ? choiceOf(boundField().choices, left->bound).label : QString(),
         Text::tr("From the steady state of the load before, until the first limit is reached."), Text::tr("No limit")},
        cycleFigure(inputs),
        {loadAxis(), valueOf(rating.loadPu)},
        {Field::number("max_hot_spot_c", {}), rating.loadPu ? Value(rating.peakHotSpotC) : Value()},
        {Field::number("max_top_oil_c", {}), rating.loadPu ? Value(rating.peakTopOilC) : Value()}};
    if (!rating.loadPu) {
        findings.leadWith(
            {hours == 0 ? "no_load_within_limits" : "preload_past_limit",
             fill(hours == 0
                      ? Text::tr("Even without load the unit is past a limit (%1, %2), so it has no rating.")
                      : Text::tr(
                            "The preload is already past a limit (%1, %2), so there is no rating to start from it."),
                  lowerFirst(bound.label), boundText(rating.bound, limits))});
    } else if (hours == 0 && inputs.isGiven("preload_pu") && preloadPu > *rating.loadPu) {
        findings.leadWith({"preload_past_limit", Text::tr("The preload is already past the continuous rating.")});
    }
    findings.figures.insert(findings.figures.end(),
                            {{permittedField(), answer.isPermitted ? 1.0 : 0.0},
                             {Field::number("peak_hot_spot_c", {}), answer.trial.peakHotSpotC},
                             {Field::number("life_lost_h", {}), hours == 0 ? Value() : Value(answer.trial.lifeLostH)}});
    addCard(findings, inputs.unit(), limits, preloadPu, excessK, *context.progress);
    findings.inputs = inputs.used();
}

} // namespace

const Study& ratingStudy() {
    static const Study study{.name = "rating",
                             .title = Text::tr("Rating and loading card"),
                             .question = Text::tr("How much can it carry, and for how long?"),
                             .scope = Study::Scope::Asset,
                             .settings = settings(),
                             .run = run,
                             .tab = Text::tr("Rating", "permitted load")};
    return study;
}

} // namespace remanence
