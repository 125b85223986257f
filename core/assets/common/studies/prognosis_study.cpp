#include "core/assessment/asset_type.h"
#include "core/assessment/limits.h"
#include "core/assets/common/asset_trends.h"
#include "core/assets/common/studies/shared_studies.h"
#include "core/engines/diagnostics/passage.h"
#include "core/findings/common_figures.h"
#include "core/records/diagnostic_fields.h"
#include "core/records/display.h"
#include "core/records/test_fields.h"

#include <QHash>

namespace remanence {
namespace {

using namespace diagnostics;

constexpr std::size_t plausibleCount = 400;

const Fields& settings() {
    static const Fields fields = [] {
        const QHash<QString, QString> columnNames{{key::contactResistance, "value"}, {key::fra, "deviation_db"}};
        Choices quantities;
        for (const Field& field : trendQuantities()) {
            quantities.push_back({field.key, field.label, columnNames.value(field.key)});
        }
        for (const Channel channel : allChannels()) {
            quantities.push_back({channelField(channel).key, channelField(channel).label});
        }
        return Fields{Field::choice("quantity", Text::tr("Reading"), quantities)
                          .with(&Field::open)
                          .otherwise(Text::tr("the most pressing")),
                      Field::number("threshold", Text::tr("Limit, in the reading's unit"))
                          .range(-1e9, 1e9)
                          .otherwise(Text::tr("the reading's own")),
                      Field::choice("process", Text::tr("Process"),
                                    {{"wiener", Text::tr("Steady drift (Wiener)")},
                                     {"ou", Text::tr("Levelling off (Ornstein-Uhlenbeck)")}})
                          .published("wiener")
                          .with(&Field::isAdvanced),
                      Field::choice("direction", Text::tr("The limit is"),
                                    {{"rising", Text::tr("An upper one")}, {"falling", Text::tr("A lower one")}})
                          .otherwise(Text::tr("as usual for the reading")),
                      sweepKind().field(key::winding).otherwise(Text::tr("the worst")),
                      Field::of(FieldType::Flag, "every_reading", Text::tr("Use every monitor reading"))
                          .published(0.0)
                          .with(&Field::isAdvanced),
                      Field::number("horizon_years", Text::tr("Look ahead"), Text::tr("years"))
                          .range(0.01, 200)
                          .illustrative(50.0),
                      Field::number("paths", Text::tr("Simulated paths"), {}, 0)
                          .range(100, 100'000)
                          .illustrative(10'000.0)
                          .with(&Field::isAdvanced),
                      seedField()};
    }();
    return fields;
}

/// All in the direction of the limit, and counted from the last reading.
struct Prognosis {
    Trend trend;
    double threshold = 0;
    std::optional<ProcessFit> fit;
    std::vector<Process> plausible;
    std::optional<Passage> fitted;
    std::optional<Passage> wider;
    /// A path that only wanders would arrive too, in the end; that is no date to plan by.
    bool headsForLimit = false;

    [[nodiscard]] double distance() const { return trend.direction * (threshold - trend.readings.value.back()); }

    [[nodiscard]] bool hasCrossed() const { return fit && distance() <= 0; }

    [[nodiscard]] Instant dateOf(Years ahead) const { return after(trend.readings.time.back(), ahead); }

    [[nodiscard]] std::optional<Years> years(const std::optional<Passage>& passage, double chance) const {
        if (hasCrossed()) {
            return Years{0};
        }
        return passage && headsForLimit ? passage->quantile(chance) : std::nullopt;
    }
};

QString mostPressing(Assessment& asset) {
    if (const Evidence& trends = asset.once(checkTrends); !trends.work.empty()) {
        return trends.work.front().reason.arguments.text(key::quantity);
    }
    const AssetType& type = asset.type();
    if (type.whole.shown.leadingQuantity != nullptr) {
        return type.whole.shown.leadingQuantity(asset);
    }
    return watchedQuantities(asset).value(0, type.whole.trends.empty() ? key::temperatureC
                                                                       : type.whole.trends.front().quantity);
}

Trend trendToProject(Assessment& asset, const QString& quantity, const QString& winding, bool everyReading) {
    constexpr std::size_t fewestSamplesOfMonitor = 1000;
    Trend trend = trendOf(asset, quantity, winding);
    const bool isChannel = channelNamed(quantity).has_value();
    if (trend.readings.empty() && !isChannel && findField(trendQuantities(), quantity) == nullptr &&
        findQuantity(quantity) == nullptr) {
        refuseChoice(fieldOf(settings(), key::quantity).choices, quantity);
    }
    if (!everyReading && !isTestQuantity(quantity)) {
        takeNoiseOut(trend, isChannel && trend.readings.size() > fewestSamplesOfMonitor);
    }
    return trend;
}

void project(Prognosis& prognosis, Inputs& inputs, std::vector<Note>& notes) {
    Series toward = prognosis.trend.readings;
    std::ranges::for_each(toward.value, [&prognosis](double& value) { value *= prognosis.trend.direction; });
    const bool reverting = inputs.text("process") == "ou";
    prognosis.fit = reverting ? fitReverting(toward) : fitProcess(toward);
    if (!prognosis.fit) {
        notes.push_back({"no_memory", Text::tr("The readings are too far apart to show how fast they level off. "
                                               "Measure more often, or choose steady drift.")});
        return;
    }
    const Process& process = prognosis.fit->process;
    const auto seed = static_cast<std::uint64_t>(inputs.number("seed"));
    const Years horizon(inputs.number("horizon_years"));
    const double distance = prognosis.distance();
    if (distance <= 0) {
        notes.push_back({"already_crossed", Text::tr("The reading has already crossed the limit.")});
        return;
    }
    prognosis.plausible = plausibleProcesses(toward, reverting, plausibleCount, seed);
    if (reverting) {
        const auto paths = static_cast<std::size_t>(inputs.number("paths"));
        prognosis.fitted = simulatedPassage({process}, distance, horizon, paths, seed);
        prognosis.wider = simulatedPassage(prognosis.plausible, distance, horizon, 5 * plausibleCount, seed);
    } else {
        prognosis.fitted = wienerPassage(process, distance, horizon);
        prognosis.wider = uncertainWienerPassage(*prognosis.fit, distance, horizon);
    }
    prognosis.headsForLimit = process.reversion > 0 || process.drift > 0;
    if (reverting && process.reversion == 0) {
        notes.push_back({"no_reversion",
                         Text::tr("The readings show no sign of levelling off, so the best fit is a steady drift.")});
    }
    if (!prognosis.years(prognosis.fitted, 0.5)) {
        notes.push_back({"not_expected",
                         fill(Text::tr("A crossing is not expected within the horizon of %1: its probability is %2."),
                              showSpan(prognosis.fitted->horizon),
                              showShare(prognosis.fitted->chanceBy(prognosis.fitted->horizon)))});
    } else if (!reverting && prognosis.fit->driftP() > 0.1) {
        notes.push_back({"drift_within_scatter", Text::tr("The trend is too weak to tell from the scatter of the "
                                                          "readings, so no work is proposed from these dates.")});
    }
}

Chart fanChart(const Prognosis& prognosis, Years span) {
    constexpr int steps = 40;
    const Trend& trend = prognosis.trend;
    Chart chart{.key = "fan",
                .title = fill(Text::tr("%1, and where it is heading"), trend.quantity.label),
                .axis = trend.quantity.labelled(Text::tr("Reading")),
                .limits = {{Text::tr("limit"), prognosis.threshold}}};
    const auto curve = [&](const std::vector<Process>& processes, double share) {
        Series series;
        for (int step = 0; step <= steps; ++step) {
            const Years ahead = span * step * step / (steps * steps);
            const double value =
                trend.readings.value.back() +
                trend.direction * quantileAfter(processes, ahead, trend.direction > 0 ? share : 1 - share);
            series.add(prognosis.dateOf(ahead),
                       std::max(value, trend.quantity.unit == "°C"
                                           ? trend.quantity.least
                                           : std::min(0.0, std::ranges::min(trend.readings.value))));
        }
        return series;
    };
    if (prognosis.fitted) {
        const std::vector fitted{prognosis.fit->process};
        chart.traces = {
            Trace::owning(Text::tr("Wider range, from"), TraceStyle::RangeFloor, curve(prognosis.plausible, 0.1)),
            Trace::owning(Text::tr("With the fit's uncertainty"), TraceStyle::WideRange,
                          curve(prognosis.plausible, 0.9)),
            Trace::owning(Text::tr("Range, from"), TraceStyle::RangeFloor, curve(fitted, 0.1)),
            Trace::owning(Text::tr("10 to 90 %"), TraceStyle::Range, curve(fitted, 0.9)),
            Trace::owning(Text::tr("Median"), TraceStyle::Projected, curve(fitted, 0.5))};
    }
    chart.traces.push_back(Trace::owning(Text::tr("Readings"), TraceStyle::Main, trend.readings));
    chart.traces.back().marksSamples = trend.readings.size() <= 100;
    return chart;
}

Chart crossingChart(const Prognosis& prognosis, Years span) {
    constexpr int steps = 200;
    std::array<Series, 2> curves;
    for (int step = 0; step <= steps; ++step) {
        const Years ahead = span * step / steps;
        curves[0].add(prognosis.dateOf(ahead), 100 * prognosis.fitted->chanceBy(ahead));
        curves[1].add(prognosis.dateOf(ahead), 100 * prognosis.wider->chanceBy(ahead));
    }
    return {"crossing",
            Text::tr("Chance of having crossed the limit"),
            Field::number("chance_pct", Text::tr("Chance"), "%", 0),
            {Trace::owning(Text::tr("As fitted"), TraceStyle::Main, curves[0]),
             Trace::owning(Text::tr("With the fit's uncertainty"), TraceStyle::Second, curves[1])}};
}

void addFigures(Findings& findings, const Prognosis& prognosis) {
    const Trend& trend = prognosis.trend;
    const auto count = [](std::optional<Years> ahead) { return ahead ? Value(ahead->count()) : Value(); };
    const auto date = [&prognosis](std::optional<Years> ahead) {
        return ahead ? std::optional(prognosis.dateOf(*ahead)) : std::nullopt;
    };
    const bool crossed = prognosis.hasCrossed();
    QString withoutDate;
    Value probability;
    if (crossed) {
        withoutDate = Text::tr("Already crossed");
        probability = 1.0;
    } else if (prognosis.fitted) {
        withoutDate = Text::tr("Not expected");
        probability = prognosis.fitted->chanceBy(prognosis.fitted->horizon);
    }
    for (const int percent : {10, 50, 90}) {
        const auto fitted = prognosis.years(prognosis.fitted, percent / 100.0);
        const auto wider = prognosis.years(prognosis.wider, percent / 100.0);
        QString detail;
        if (fitted && !crossed) {
            detail = wider ? fill(Text::tr("%1 with the fit's uncertainty"),
                                  showDateRange(date(wider), date(wider), findings.zone))
                           : Text::tr("beyond the horizon with the fit's uncertainty");
        }
        findings.figures.push_back(
            {Field::of(FieldType::Date, fill("p%1_date", percent), fill(Text::tr("%1 % chance by"), percent)),
             crossed ? Value() : valueOf(date(fitted)), detail, findings.method, withoutDate});
        findings.figures.push_back({Field::number(fill("p%1_years", percent), {}), count(fitted)});
        findings.figures.push_back({Field::number(fill("wide_p%1_years", percent), {}), count(wider)});
    }
    const auto& fit = prognosis.fit;
    const bool reverts = fit && fit->process.reversion > 0;
    const Value level =
        reverts ? Value(trend.readings.value.back() + trend.direction * fit->process.drift / fit->process.reversion)
                : Value();
    if (const auto& rise = trend.recentRise) {
        findings.figures.insert(
            findings.figures.begin(),
            {Field::number("recent_rate", Text::tr("Recent rise a year"), trend.quantity.unit, 1), rise->first,
             fill(Text::tr("since %1"), showDate(rise->second, findings.zone)),
             Text::tr("The slope of the last three to six samples within two years, as under Gases.")});
        if (prognosis.fitted && rise->first > std::max(1.0, 2 * fit->process.drift)) {
            findings.leadWith(
                {"rise_has_quickened",
                 Text::tr(
                     "Lately it has risen over twice as fast as its mean drift, so these dates may come too late.")});
        }
    }
    const QString span = trend.readings.empty() ? trend.quantity.label
                                                : fill(Text::tr("%1, mean since %2"), trend.quantity.label,
                                                       showDate(trend.readings.time.front(), findings.zone));
    findings.figures.insert(
        findings.figures.end(),
        {{Field::number("drift", Text::tr("Drift a year"), trend.quantity.unit),
          fit ? Value(trend.direction * fit->process.drift + 0.0) : Value(),
          reverts ? fill(Text::tr("now; it levels off at %1"), showValueWithUnit(trend.quantity, level, findings.zone))
                  : span,
          findings.method},
         {Field::number("sigma", {}), fit ? Value(fit->process.sigma) : Value()},
         {Field::number("theta", {}), reverts ? Value(fit->process.reversion) : Value()},
         {Field::number("mean", {}), level},
         {Field::number("probability", {}), probability},
         {Field::text("quantity", {}), trend.quantity.key}});
}

void run(const StudyContext& context, Findings& findings) {
    Inputs inputs(context.settings, settings());
    const QString quantity =
        inputs.isGiven("quantity") ? inputs.text("quantity") : inputs.text("quantity", mostPressing(*context.asset));
    Prognosis prognosis{
        trendToProject(*context.asset, quantity, inputs.text(key::winding), context.settings.flag("every_reading"))};
    Trend& trend = prognosis.trend;
    findings.method =
        Text::tr("The readings are fitted by maximum likelihood as a drift with random steps, steady (Wiener) or "
                 "levelling off (Ornstein-Uhlenbeck). The dates are those by which the process has first crossed the "
                 "limit with that chance, from the last reading. The wider range also allows for what so few readings "
                 "leave open about the drift and the scatter. Neither allows for a fault that changes its pace.");
    findings.notes = trend.notes;
    std::optional<double> threshold = inputs.optionalNumber("threshold");
    if (!threshold && trend.limit) {
        threshold = valueAs<double>(trend.limit->value);
    }
    if (trend.readings.size() < fewestReadings) {
        findings.leadWith(
            {"too_few_readings",
             fill(Text::tr(
                      "A prognosis needs at least four readings of %1 since its last baseline, and there are only %2."),
                  lowerFirst(trend.quantity.label), trend.readings.size())});
    } else if (!threshold) {
        findings.leadWith(
            {"no_threshold", fill(Text::tr("No limit is known for %1. Enter one in this study's settings."),
                                  lowerFirst(trend.quantity.label))});
    } else {
        prognosis.threshold = *threshold;
        if (inputs.isGiven("direction") || trend.direction == 0) {
            const QString usual = *threshold >= trend.readings.value.front() ? "rising" : "falling";
            trend.direction = inputs.text("direction", usual) == "rising" ? 1 : -1;
        }
        project(prognosis, inputs, findings.notes);
        const Years record = trend.readings.time.back() - trend.readings.time.front();
        const auto median = prognosis.fitted ? prognosis.years(prognosis.fitted, 0.5) : std::nullopt;
        const Years span =
            prognosis.fitted ? std::min(prognosis.fitted->horizon, median ? 2.2 * *median : std::max(record, Years{10}))
                             : Years{0};
        findings.charts = {fanChart(prognosis, span)};
        if (prognosis.fitted) {
            findings.charts.push_back(crossingChart(prognosis, std::min(span, prognosis.wider->horizon)));
        }
        findings.dataUsed = fill(Text::tr("%n reading(s) from %1 to %2.", nullptr, asCount(trend.readings.size())),
                                 showDate(trend.readings.time.front(), findings.zone),
                                 showDate(trend.readings.time.back(), findings.zone));
    }
    addFigures(findings, prognosis);
    findings.inputs = inputs.used();
    if (trend.limit) {
        appendInputs(findings.inputs, {*trend.limit});
    }
}

} // namespace

bool hasTrends(Assessment& asset) {
    return !watchedQuantities(asset).isEmpty();
}

const Study& prognosisStudy() {
    static const Study study{.name = "prognosis",
                             .title = Text::tr("Prognosis"),
                             .question = Text::tr("When will a reading cross its limit?"),
                             .scope = Study::Scope::Asset,
                             .settings = settings(),
                             .run = run,
                             .tab = Text::tr("Prognosis")};
    return study;
}

} // namespace remanence
