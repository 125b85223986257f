#include "core/assets/breaker/breaker_outlook.h"

#include "core/assessment/limits.h"
#include "core/assets/breaker/breaker_duty.h"
#include "core/engines/ageing/life_account.h"
#include "core/engines/numerics/calculus.h"
#include "core/records/display.h"
#include "core/records/pairs.h"

namespace remanence {
namespace {

using namespace reliability;

const Lack noLog{{"no_log", QT_TRANSLATE_NOOP("Text", "It has no log of operations")},
                 &importTests,
                 QT_TRANSLATE_NOOP("Text", "Import its counter readings, interruptions and overhauls.")};
const Lack noReserves{
    {"no_reserves",
     QT_TRANSLATE_NOOP("Text", "Its allowed operations between overhauls and its interruption curve are not entered")},
    &completeNameplate,
    QT_TRANSLATE_NOOP("Text", "Enter them on the nameplate, or once for its design.")};

const Lack noCurve{{"no_curve", QT_TRANSLATE_NOOP("Text", "Its interruption curve is not entered")},
                   &completeNameplate,
                   noReserves.advice};
const Lack noOperationsReserve{
    {"no_operations_reserve", QT_TRANSLATE_NOOP("Text", "Its allowed operations between overhauls are not entered")},
    &completeNameplate,
    noReserves.advice};

/// A few test operations in a log's first days are no yearly rate.
constexpr Days shortestOperationSpan{30};
/// Without a log, only a breaker this young can be taken to have its reserves.
constexpr Years oldestWithoutLog{2};

double lastValue(const Series& series, Instant until = Instant::max()) {
    const std::size_t count = series.countUntil(until);
    return count == 0 ? 0 : series.value[count - 1];
}

void setOperationRate(BreakerOutlook& outlook, Inputs& inputs, std::optional<Years> logSpan) {
    const BreakerUse& use = outlook.use;
    const auto commissioned = inputs.time(key::commissioned);
    double& perYear = outlook.model.operationsPerYear;
    if (const auto stated = inputs.optionalNumber(key::operationsPerYear)) {
        perYear = *stated;
    } else if (use.loggedOperations > 0 && logSpan) {
        perYear = use.loggedOperations / std::max<Years>(*logSpan, shortestOperationSpan).count();
    } else if (use.firstCounter && commissioned) {
        perYear = use.firstCounter->value.value_or(0) /
                  std::max<Years>(use.firstCounter->time - *commissioned, Years{1}).count();
        outlook.notes.push_back(
            {"lifetime_operation_rate", Text::tr("The rate of operations is the counter's mean since commissioning.")});
    } else {
        outlook.notes.push_back(
            {"no_operation_rate",
             Text::tr(
                 "The log shows no rate of operations, so none are expected. Log them, or enter the yearly number.")});
    }
}

void setFaultRates(BreakerOutlook& outlook, Inputs& inputs, std::optional<Years> logSpan) {
    const InterruptionCurve& curve = outlook.curve;
    auto& faults = outlook.model.faults;
    const double years = std::max(Years{1}, logSpan.value_or(Years{1})).count();
    for (const auto& [currentKa, perYear] : numberPairs(inputs.text(key::faultsPerYear)).value_or(NumberPairs())) {
        faults.push_back({weightOf(curve, classOf(curve, currentKa)), perYear});
    }
    if (!inputs.isGiven(key::faultsPerYear)) {
        for (std::size_t i = 0; i < curve.size(); ++i) {
            if (outlook.use.faultsByClass[i] > 0) {
                faults.push_back({weightOf(curve, i), outlook.use.faultsByClass[i] / years});
            }
        }
    }
    if (faults.empty()) {
        faults.push_back({weightOf(curve, 0), 0.5 / years});
        outlook.notes.push_back(
            {"no_fault_seen",
             Text::tr("No fault has been logged yet, but faults can still come. Half a fault of the lowest current "
                      "class is assumed over the logged period; enter the faults a year if you know them.")});
    }
    const double factor = inputs.optionalNumber(key::faultRateFactor).value_or(1);
    std::ranges::for_each(faults, [factor](FaultStream& stream) { stream.perYear *= factor; });
}

void setContactWear(BreakerOutlook& outlook, const AssetRecords& records, Inputs& inputs) {
    const auto& reading = outlook.use.contactResistance;
    if (!reading || !reading->value) {
        return;
    }
    const double newUohm =
        inputs.number(key::contactNewUohm, outlook.use.firstContactResistance.value_or(0), Standing::Illustrative);
    const double alarmUohm = limitOf(records, inputs, key::contactUohm).alarm;
    auto limitUohm = std::isfinite(alarmUohm) ? std::optional(alarmUohm) : std::nullopt;
    if (const auto ratedA = limitUohm ? std::nullopt : inputs.optionalNumber(key::ratedCurrentA)) {
        limitUohm = 1e6 * inputs.number(key::softeningVoltageV) / *ratedA;
    }
    if (limitUohm > newUohm) {
        outlook.contactLimitUohm = limitUohm;
        outlook.contactWear = std::max(0.0, (*reading->value - newUohm) / (*limitUohm - newUohm));
    } else {
        outlook.notes.push_back(
            {"no_contact_limit",
             Text::tr("The contact resistance is not used. Enter its value when new and the maker's limit.")});
    }
}

double loadPuOf(BreakerOutlook& outlook, const AssetRecords& records, Inputs& inputs) {
    const auto measured = measuredLoadPu(records);
    const bool isWhatIf = inputs.given()[key::loadPu] != records.asset[key::loadPu];
    if (!measured || isWhatIf) {
        return inputs.number(key::loadPu);
    }
    outlook.notes.push_back({"measured_load", fill(Text::tr("Its load is the mean of its measured current, %1."),
                                                   showQuantity(*measured, "pu", 2))});
    return *measured;
}

void buildModel(BreakerOutlook& outlook, const AssetRecords& records, Inputs& inputs, std::optional<Years> logSpan) {
    Breaker& model = outlook.model;
    model.operationsReserve = inputs.optionalNumber(key::operationsReserve);
    model.operationsUsed = lastValue(outlook.use.operationsUsed);
    setOperationRate(outlook, inputs, logSpan);
    if (!outlook.curve.empty()) {
        model.chamberReserve = chamberReserve(outlook.curve);
        model.chamberUsed = lastValue(outlook.use.chamberUsed);
        setFaultRates(outlook, inputs, logSpan);
    }
    model.suddenPerYear = inputs.number(key::suddenFailureRate);
    model.infant = inputs.number(key::infantReliability);
    setContactWear(outlook, records, inputs);
    if (const auto commissioned = inputs.time(key::commissioned)) {
        const Years age = std::max(Years{0}, Years(records.asOf - *commissioned));
        model.sinceOverhaul = age;
        outlook.loadPu = loadPuOf(outlook, records, inputs);
        const auto ifGiven = [&inputs](Key term) { return inputs.isGiven(term) ? inputs.number(term) : 0; };
        model.covariates = {inputs.number(key::logisticLoad) * outlook.loadPu +
                                ifGiven(key::logisticSecondary) * ifGiven(key::secondaryCircuits) +
                                inputs.number(key::logisticOffset) - inputs.number(key::logisticIntercept),
                            inputs.number(key::logisticAge), age,
                            inputs.number(key::logisticContact) * outlook.contactWear, ifGiven(key::logisticOverhaul)};
    }
    if (!outlook.use.fullOverhauls.empty()) {
        model.sinceOverhaul = records.asOf - outlook.use.fullOverhauls.back();
    }
    if (const auto planned = inputs.time(key::overhaulOn); planned > records.asOf) {
        model.planned = {*planned - records.asOf, inputs.choice<Overhaul>(key::overhaulPart)};
    }
    outlook.founded = model;
    outlook.founded.suddenPerYear = inputs.isGiven(key::suddenFailureRate) ? model.suddenPerYear : 0;
    if (!inputs.isGiven(key::logisticIntercept) || !inputs.isGiven(key::logisticAge)) {
        outlook.founded.covariates.reset();
        outlook.notes.push_back(
            {"illustrative_covariates",
             Text::tr("The effect of age, load and contact wear is illustrative, and does not affect the band.")});
    }
}

/// A date ahead comes sooner or later with the duty; one that has passed is the log's.
DateRange datesOf(const BreakerOutlook& outlook, const Breaker& breaker, std::optional<Years> left, Instant asOf,
                  double uncertainty) {
    if (!left) {
        return {};
    }
    if (*left > Years{0}) {
        const Years latest = *left * uncertainty;
        return {after(asOf, *left), after(asOf, *left / uncertainty),
                latest < ageing::longestShownLife ? std::optional(after(asOf, latest)) : std::nullopt};
    }
    const auto margin = [&](double yearsAgo) {
        return product(factorsAfter(outlook.asItWas(breaker, after(asOf, -Years(yearsAgo)), asOf), Years{0})) -
               outlook.floor;
    };
    // Backwards in short steps, since an overhaul makes the past a saw-tooth.
    double yearsAgo = 0;
    while (yearsAgo < 100 && margin(yearsAgo + 0.05) <= 0) {
        yearsAgo += 0.05;
    }
    const Instant passed = after(asOf, -Years(numerics::rootBetween(margin, yearsAgo, yearsAgo + 0.05).value_or(0)));
    return {passed, passed, passed};
}

BreakerFactor costliest(const Breaker& breaker, Years ahead) {
    BreakerFactors factors = factorsAfter(breaker, ahead);
    factors[static_cast<std::size_t>(BreakerFactor::Infant)].reset();
    return static_cast<BreakerFactor>(
        std::ranges::min_element(factors, {}, [](const auto& factor) { return factor.value_or(2); }) - factors.begin());
}

void setDueDates(BreakerOutlook& outlook, Instant asOf, double uncertainty) {
    const auto byAll = timeUntil(outlook.model, outlook.floor, ageing::longestShownLife);
    const bool byWear = byAll > Years{0} && costliest(outlook.model, *byAll) <= BreakerFactor::Chamber;
    const auto byFounded =
        byWear || !byAll ? byAll : timeUntil(outlook.founded, outlook.floor, ageing::longestShownLife);
    outlook.workDue = datesOf(outlook, outlook.founded, byFounded, asOf, uncertainty);
    outlook.due = byAll > Years{0} ? datesOf(outlook, outlook.model, byAll, asOf, uncertainty) : outlook.workDue;
    outlook.needsReview = byAll && *byAll < Years{1} && !(byFounded && *byFounded < Years{1});
    if (byFounded) {
        outlook.cause = costliest(outlook.founded, *byFounded);
    }
    if (byAll == Years{0} && byFounded != Years{0}) {
        outlook.notes.push_back(
            {"below_floor_by_age", Text::tr("It falls below the reliability floor only because of illustrative values, "
                                            "so the due date comes from its logged operations and interruptions.")});
    }
}

void setCurve(BreakerOutlook& outlook, Inputs& inputs) {
    for (const auto& [currentKa, count] : numberPairs(inputs.text(key::interruptionCurve)).value_or(NumberPairs())) {
        outlook.curve.push_back({currentKa, count});
    }
    const auto breakingKa = outlook.curve.empty() ? inputs.optionalNumber(key::breakingKa) : std::nullopt;
    if (!breakingKa) {
        return;
    }
    WearLaw law{{*breakingKa, inputs.number(key::fullInterruptions)}};
    const auto ratedA = inputs.optionalNumber(key::ratedCurrentA);
    const auto operations = inputs.optionalNumber(key::operationsReserve);
    if (inputs.isGiven(key::fullInterruptions) && ratedA && *ratedA < 1000 * *breakingKa &&
        operations > law.atCapacity.count) {
        law.atRatedCurrent = {*ratedA / 1000, *operations};
    }
    outlook.curve = law.curveFor(outlook.log);
    outlook.curveIsAssumed = !inputs.isGiven(key::fullInterruptions);
    if (outlook.curveIsAssumed) {
        outlook.notes.push_back(
            {"assumed_curve", Text::tr("Without the maker's curve, it is assumed to withstand 20 faults at its "
                                       "breaking capacity, with wear rising as the square of the current. That is "
                                       "illustrative, so it cannot make the band worse than fair.")});
    }
}

BreakerOutlook assessBreaker(Assessment& asset) {
    const AssetRecords& records = asset.records();
    Inputs inputs(asset.given(), breakerWhatIfs());
    BreakerOutlook outlook{.floor = inputs.number(key::reliabilityFloor, 0.7)};
    outlook.log = logOf(records, inputs);
    setCurve(outlook, inputs);
    const auto breakingKa = inputs.optionalNumber(key::breakingKa);
    const auto faultLevelKa = inputs.optionalNumber(key::faultLevelKa);
    outlook.use = readLog(outlook.log, outlook.curve, faultLevelKa || !breakingKa ? faultLevelKa : *breakingKa / 4);
    if (auto& reading = outlook.use.contactResistance; reading && reading->time < records.lastRestored(contacts)) {
        reading.reset();
    }
    const std::vector<Instant> rows = timesOfLog(records);
    std::optional<Instant> first = rows.empty() ? std::nullopt : std::optional(rows.front());
    if (const auto trip = std::ranges::find(outlook.log, BreakerEvent::Interruption, &LogEntry::event);
        trip != outlook.log.end()) {
        first = std::min(first.value_or(trip->time), trip->time);
    }
    buildModel(outlook, records, inputs, first ? std::optional<Years>(records.asOf - *first) : std::nullopt);

    const Breaker& model = outlook.model;
    const bool dutyIsKnown =
        !outlook.use.operationsUsed.empty() || !outlook.use.chamberUsed.empty() ||
        (inputs.isGiven(key::operationsPerYear) && model.covariates && model.covariates->age < oldestWithoutLog);
    outlook.earnsBand = dutyIsKnown && (model.operationsReserve || model.chamberReserve);
    if (!dutyIsKnown) {
        outlook.lacks.push_back({&noLog});
    }
    if (!model.operationsReserve) {
        outlook.lacks.push_back({model.chamberReserve ? &noOperationsReserve : &noReserves});
    } else if (!model.chamberReserve) {
        outlook.lacks.push_back({&noCurve});
    }
    if (!model.covariates) {
        outlook.lacks.push_back({&noAge});
    }
    leadWithShortages(outlook.notes, outlook.lacks, records.zone());
    if (outlook.use.counterResets > 0) {
        outlook.notes.push_back(
            {"counter_reset", Text::tr("The counter fell %n time(s), and is taken to have been reset to zero.", nullptr,
                                       outlook.use.counterResets)});
    }
    if (outlook.use.chamberAssumed > 0) {
        outlook.notes.push_back(
            {"assumed_currents",
             Text::tr(
                 "Trips logged without a current are counted at its usual fault current, or else at the fault level of "
                 "its bay, or else at a quarter of its "
                 "breaking capacity or of its curve's highest current. That cannot make the band worse than fair.")});
    }
    if (const auto& above = outlook.use.aboveCurve) {
        outlook.notes.push_back(
            {"above_curve", fill(Text::tr("The interruption of %1 on %2 is above the interruption curve, and has used "
                                          "up all of the chamber's allowed interruptions."),
                                 showQuantity(above->value.value_or(0), "kA"), showDate(above->time, records.zone()))});
    }
    setDueDates(outlook, records.asOf, inputs.number(key::dutyUncertainty));
    outlook.dataUsed = first ? fill(Text::tr("%n row(s) of log since %1.", nullptr, asCount(rows.size())),
                                    showDate(*first, records.zone()))
                             : Text::tr("No log.");
    outlook.inputs = inputs.used();
    return outlook;
}

} // namespace

const Part mechanism{{choice::overhaul, choice::mechanismOverhaul}};
const Part chamber{{choice::overhaul, choice::chamberOverhaul}};
const Part contacts{chamber.events};

const Fields& breakerWhatIfs() {
    static const Fields fields = [] {
        const Choices& events = breakerLogKind().field(key::event).choices;
        Fields all;
        addGroup(all, Text::tr("What if, for a breaker"),
                 {Field::of(FieldType::Date, key::overhaulOn, Text::tr("Overhaul on")),
                  Field::choice(key::overhaulPart, Text::tr("Kind of overhaul"),
                                {events.begin() + static_cast<int>(BreakerEvent::Overhaul),
                                 events.begin() + static_cast<int>(BreakerEvent::ContactResistance)})
                      .published(choice::overhaul),
                  Field::number(key::faultRateFactor, Text::tr("Multiply fault rate by")).range(0, 100)},
                 FieldSet::Breaker);
        return all;
    }();
    return fields;
}

Breaker BreakerOutlook::asItWas(Breaker breaker, Instant time, Instant asOf) const {
    breaker.planned.reset();
    breaker.operationsUsed = lastValue(use.operationsUsed, time);
    breaker.chamberUsed = lastValue(use.chamberUsed, time);
    const auto later = std::ranges::upper_bound(use.fullOverhauls, time);
    const Years ageThen = std::max(Years{0}, model.covariates ? model.covariates->age - Years(asOf - time) : Years{0});
    breaker.sinceOverhaul = later == use.fullOverhauls.begin() ? ageThen : Years(time - *std::prev(later));
    if (auto& terms = breaker.covariates) {
        terms->age = ageThen;
        terms->contacts = use.contactResistance && use.contactResistance->time <= time ? terms->contacts : 0;
    }
    return breaker;
}

std::optional<double> BreakerOutlook::reserveUsed(BreakerFactor part) const {
    if (part == BreakerFactor::Mechanism && model.operationsReserve) {
        return model.operationsUsed / *model.operationsReserve;
    }
    if (part == BreakerFactor::Chamber && model.chamberReserve) {
        return model.chamberUsed / *model.chamberReserve;
    }
    return std::nullopt;
}

double failureWithinYear(const Breaker& breaker) {
    const double now = product(factorsAfter(breaker, Years{0}));
    return now == 0 ? 1 : std::max(0.0, 1 - product(factorsAfter(breaker, Years{1})) / now);
}

const BreakerOutlook& breakerOf(Assessment& asset) {
    return asset.once(assessBreaker);
}

} // namespace remanence
