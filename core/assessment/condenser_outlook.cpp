#include "core/assessment/condenser_outlook.h"

#include "core/assessment/age_curve.h"
#include "core/assessment/proposals.h"
#include "core/assessment/shortages.h"
#include "core/records/display.h"

namespace remanence {
namespace {

using namespace reliability;

/// Under this, the readings differ from a sound unit's by no more than their scatter, and the baseline is the cause.
constexpr double leastTellingHazardRatio = 2;
constexpr Years readingKeeps{6};
/// Eight in ten.
constexpr double rangeInStandardErrors = 1.2816;

void takeReadings(CondenserOutlook& outlook, const AssetRecords& records) {
    const Instant baseline = records.lastEvent("new_baseline").value_or(Instant::min());
    int early = 0;
    for (const Record& row : records.readingsOf(dielectricKind())) {
        const Instant time = row.time("time").value_or(Instant());
        early += time < outlook.commissioned ? 1 : 0;
        if (time < outlook.commissioned || time < baseline) {
            continue;
        }
        if (const auto percent = row.number("tan_delta_pct")) {
            outlook.readings.push_back({time, *percent, row.number("temperature_c"), row.number("alpha_per_k")});
        }
        if (const auto picofarads = row.number("capacitance_pf")) {
            outlook.capacitancePf.add(time, *picofarads);
        }
    }
    outlook.capacitancePf = mediansByDate(outlook.capacitancePf);
    outlook.corrected = correctedTo20C(outlook.readings, outlook.natural.alphaPerK);
    if (early > 0) {
        outlook.notes.push_back(
            {"reading_before_commissioning",
             Text::tr("%n reading(s) from before commissioning left out. Check the dates.", nullptr, early)});
    }
    if (std::ranges::any_of(outlook.readings, [](const TanDeltaReading& reading) { return !reading.temperatureC; })) {
        outlook.notes.push_back({"tan_delta_without_temperature",
                                 Text::tr("Readings of tan δ without a temperature are taken as corrected to 20 °C.")});
    }
}

/// S at the rated life, for a unit whose tan δ has risen steadily to its alarm by then.
double floorAtRatedLife(Condenser unit, const NaturalAgeing& natural, Years ratedLife, double alarmPercent) {
    const double excess = std::max(0.0, alarmPercent - natural.percentAt(ratedLife));
    unit.baseline.age = ratedLife;
    unit.hazardRatio = hazardRatio({excess, excess, excess / ratedLife.count(), 0});
    return std::clamp(unit.survival(Years{0}), 0.001, 0.9999);
}

Years timeLeft(const CondenserOutlook& outlook, int end) {
    const double ratio = hazardRatio(outlook.deviations.value_or(Deviations{}), end * rangeInStandardErrors) *
                         std::pow(outlook.baselineUncertainty, end);
    return Condenser{outlook.model->baseline, ratio}.timeUntil(outlook.floor);
}

void setDue(CondenserOutlook& outlook, Instant asOf) {
    if (!outlook.isFounded && timeLeft(outlook, 0) <= Years{0}) {
        outlook.notes.push_back(
            {"below_floor_by_age",
             Text::tr("Only the illustrative baseline puts it below the floor, so no due date is given.")});
        return;
    }
    const auto date = [&](int end) {
        const Years left = timeLeft(outlook, end);
        return left < ageing::longestShownLife ? std::optional(after(asOf, left)) : std::nullopt;
    };
    outlook.due = {date(0), date(1), date(-1)};
}

void addCaveats(CondenserOutlook& outlook, bool baselineIsEntered, bool isBushing) {
    outlook.notes.push_back(
        {"cox_coefficients",
         Text::tr("The coefficients were fitted to current transformers of 330 to 750 kV, and their units are our "
                  "reading of that study.") +
             (isBushing ? ' ' + Text::tr("Their use on a bushing is an extrapolation.") : QString())});
    if (!baselineIsEntered) {
        outlook.notes.push_back(
            {"illustrative_baseline", Text::tr("The baseline curve is illustrative. With a hazard ratio under 2, it "
                                               "never makes work overdue, or a band worse than fair.")});
    }
}

/// A finding that acts at once, whatever the model says. `critical` asks for those that take the unit out.
std::optional<std::pair<Reason, Instant>> findingOf(const CondenserOutlook& outlook, Inputs& inputs, bool critical) {
    const QString level = critical ? "critical" : "alarm";
    if (const auto change = outlook.capacitanceChange();
        change && std::abs(*change) >= inputs.number("capacitance_" + level) - 1e-12) {
        const Instant time = outlook.capacitancePf.time.back();
        return {{{"capacitance_changed", {{"change_share", std::abs(*change)}, {"date", time}}}, time}};
    }
    const Series& percent = outlook.corrected.percent;
    if (percent.empty()) {
        return std::nullopt;
    }
    const double limit = inputs.number("tan_delta_" + level + "_pct");
    const bool high = percent.value.back() > limit;
    if (high || (!critical && percent.value.back() > 2 * percent.value.front())) {
        return {{{high ? "high_tan_delta" : "doubled_tan_delta",
                  {{"reading_pct", percent.value.back()}, {"limit_pct", limit}, {"date", percent.time.back()}}},
                 percent.time.back()}};
    }
    return std::nullopt;
}

} // namespace

std::optional<double> CondenserOutlook::capacitanceChange() const {
    return capacitancePf.size() < 2 ? std::nullopt
                                    : std::optional(capacitancePf.value.back() / capacitancePf.value.front() - 1);
}

std::optional<Years> CondenserOutlook::residualLife(int end) const {
    return model && deviations ? std::optional(std::clamp(timeLeft(*this, end), Years{0}, ageing::longestShownLife))
                               : std::nullopt;
}

Series CondenserOutlook::residualLifeRevisions() const {
    Series years;
    const std::size_t stride = readings.size() / 60 + 1;
    for (std::size_t count = (readings.size() + stride - 1) % stride + 1;
         count <= readings.size() && model && commissioned; count += stride) {
        const Instant time = readings[count - 1].time;
        Condenser then{model->baseline,
                       hazardRatio(deviationsOf(correctedTo20C(std::span(readings).first(count), natural.alphaPerK),
                                                *commissioned, natural))};
        then.baseline.age = time - *commissioned;
        years.add(time, std::clamp(then.timeUntil(floor), Years{0}, ageing::longestShownLife).count());
    }
    return years;
}

CondenserOutlook assessCondenser(const AssetRecords& records, const Record& given) {
    Inputs inputs(given);
    CondenserOutlook outlook{.natural = {inputs.number("tan_delta_base_pct"), inputs.number("tan_delta_base_rate"),
                                         inputs.number("tan_delta_base_alpha")},
                             .commissioned = inputs.time("commissioned")};
    takeReadings(outlook, records);
    const Series& percent = outlook.corrected.percent;
    if (percent.empty() || !outlook.commissioned) {
        outlook.shortage = {percent.empty() ? "no_tan_delta" : "no_age"};
    } else {
        outlook.deviations = deviationsOf(outlook.corrected, *outlook.commissioned, outlook.natural);
        if (records.asOf - percent.time.back() > readingKeeps) {
            outlook.shortage = {"old_tan_delta", {{"date", percent.time.back()}}};
        }
    }
    if (outlook.shortage) {
        outlook.notes.insert(outlook.notes.begin(), shortageNote(*outlook.shortage, records.zone()));
    }
    if (outlook.commissioned) {
        const AgeCurve baseline = ageCurveOf(inputs, records.asOf - *outlook.commissioned, true);
        const Condenser& model =
            outlook.model.emplace(Condenser{baseline, hazardRatio(outlook.deviations.value_or(Deviations{}))});
        const auto ratedLife =
            inputs.isGiven("reliability_floor") ? std::nullopt : inputs.optionalNumber("rated_life_years");
        outlook.floor = ratedLife ? floorAtRatedLife(model, outlook.natural, Years(*ratedLife),
                                                     inputs.number("tan_delta_alarm_pct"))
                                  : inputs.number("reliability_floor");
        const bool baselineIsEntered = ageCurveIsEntered(inputs);
        outlook.isFounded = outlook.deviations && (baselineIsEntered || model.hazardRatio >= leastTellingHazardRatio);
        outlook.baselineUncertainty = baselineIsEntered ? 1 : leastTellingHazardRatio;
        setDue(outlook, records.asOf);
        addCaveats(outlook, baselineIsEntered, records.asset.text("type") == "bushing");
    }
    outlook.dataUsed =
        percent.empty()
            ? Text::tr("No readings of tan δ.")
            : fill(Text::tr("%n reading(s) of tan δ, from %1 to %2.", nullptr, asCount(outlook.readings.size())),
                   showDate(percent.time.front(), records.zone()), showDate(percent.time.back(), records.zone()));
    outlook.inputs = inputs.used();
    return outlook;
}

Verdict judgeCondenser(const AssetRecords& records, const CondenserOutlook& outlook, const Record& given) {
    using planning::Band;
    Inputs inputs(given);
    const planning::BandLimits bands = bandLimits(inputs);
    const auto critical = findingOf(outlook, inputs, true);
    const auto alarm = findingOf(outlook, inputs, false);
    Verdict verdict{
        .asset = records.id(), .due = outlook.deviations ? outlook.due : DateRange(), .shortage = outlook.shortage};
    verdict.failureWithinYear = outlook.model ? std::optional(outlook.model->failureWithinYear()) : std::nullopt;
    const bool overdue = outlook.isFounded && outlook.due.date.value_or(Instant::max()) < records.asOf;
    const auto founded = outlook.isFounded    ? verdict.failureWithinYear
                         : outlook.deviations ? std::optional(0.0)
                                              : std::nullopt;
    verdict.band =
        planning::bandOf({founded, verdict.failureWithinYear, alarm || overdue, critical.has_value()}, bands);

    const Series& percent = outlook.corrected.percent;
    const Reason ofReadings{"hazard_ratio",
                            {{"reading_pct", percent.empty() ? Value() : Value(percent.value.back())},
                             {"ratio_times", outlook.model ? Value(outlook.model->hazardRatio) : Value()}}};
    const Reason ofAge{"old_age",
                       {{"age", outlook.model ? std::floor(outlook.model->baseline.age.count()) : 0.0},
                        {"year_share", valueOf(verdict.failureWithinYear)}}};
    const bool readingsTell = outlook.model && outlook.model->hazardRatio >= leastTellingHazardRatio;
    std::vector<std::optional<Proposal>> work;
    if (critical) {
        const Instant time = critical->second;
        work.emplace_back(Proposal{"take_out",
                                   critical->first,
                                   planning::Priority::Urgent,
                                   {time, time, time},
                                   {0, time},
                                   inputs.optionalNumber("replacement_cost")});
    } else if (alarm) {
        work.emplace_back(
            alarmProposal("retest", alarm->first, alarm->second,
                          {static_cast<int>(percent.empty() ? 0 : 10 * percent.value.back()), alarm->second}));
    }
    if (!critical && outlook.isFounded && outlook.due.date &&
        *outlook.due.date - records.asOf <= Years(inputs.number("planning_years"))) {
        const auto priority = priorityOf(*outlook.due.date - records.asOf, verdict.band);
        work.emplace_back(Proposal{"replace_unit",
                                   readingsTell ? ofReadings : ofAge,
                                   priority,
                                   outlook.due,
                                   {static_cast<int>(priority), std::nullopt},
                                   inputs.optionalNumber("replacement_cost")});
    } else if (work.empty() && outlook.deviations && outlook.residualLife() < Years{1}) {
        work.push_back(reviewProposal(records, ofAge, Band::Fair));
    }
    conclude(verdict, work, verdict.band == Band::Good || readingsTell ? ofReadings : ofAge);
    verdict.inputs = inputs.used();
    return verdict;
}

} // namespace remanence
