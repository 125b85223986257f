#include "core/assets/condenser/condenser_outlook.h"

#include "core/assets/condenser/condenser.h"
#include "core/engines/ageing/life_account.h"
#include "core/records/display.h"

namespace remanence {
namespace {

using namespace reliability;

const Lack noTanDelta{{"no_tan_delta", QT_TRANSLATE_NOOP("Text", "It has no reading of tan δ")},
                      &importTests,
                      QT_TRANSLATE_NOOP("Text", "Import one, or add it under Tests.")};
const Lack oldTanDelta{{"old_tan_delta", QT_TRANSLATE_NOOP("Text", "Its last reading of tan δ is of {date}")},
                       &importTests,
                       QT_TRANSLATE_NOOP("Text", "Test it again."),
                       true};

/// That which the published coefficients come from.
constexpr Key fittedType{u"current-transformer"};
/// Eight in ten.
constexpr double rangeInStandardErrors = 1.2816;

void takeReadings(CondenserOutlook& outlook, const AssetRecords& records, Inputs& inputs) {
    outlook.histories = dielectricHistoriesOf(records, inputs, outlook.natural.alphaPerK);
    static_cast<DielectricHistory&>(outlook) = outlook.histories.front();
    if (const auto early = std::ranges::count(records.setAside, dielectricKind().name, &SetAside::subject); early > 0) {
        outlook.notes.push_back(
            {"reading_before_commissioning",
             Text::tr("%n reading(s) from before commissioning left out. Check the dates.", nullptr, asCount(early))});
    }
    if (std::ranges::any_of(outlook.readings, [](const TanDeltaReading& reading) { return !reading.temperatureC; })) {
        outlook.notes.push_back({"tan_delta_without_temperature",
                                 Text::tr("Readings of tan δ without a temperature are taken as corrected to 20 °C.")});
    }
}

/// S at the rated life, for a unit whose tan δ has risen steadily to its alarm by then.
double floorAtRatedLife(Condenser unit, const CondenserOutlook& outlook, Years ratedLife, double alarmPercent) {
    const double excess = std::max(0.0, alarmPercent - outlook.natural.percentAt(ratedLife));
    unit.baseline.age = ratedLife;
    unit.hazardRatio = hazardRatio({excess, excess, excess / ratedLife.count(), 0}, outlook.coefficients);
    return std::clamp(unit.survival(Years{0}), 0.001, 0.9999);
}

Years timeLeft(const CondenserOutlook& outlook, int end) {
    const double ratio =
        hazardRatio(outlook.deviations.value_or(Deviations{}), outlook.coefficients, end * rangeInStandardErrors) *
        std::pow(outlook.baselineUncertainty, end);
    return Condenser{outlook.model->baseline, ratio}.timeUntil(outlook.floor);
}

void setDue(CondenserOutlook& outlook, Instant asOf) {
    if (!outlook.isFounded && timeLeft(outlook, 0) <= Years{0}) {
        outlook.notes.push_back(
            {"below_floor_by_age", Text::tr("It falls below the reliability floor only because of the illustrative age "
                                            "curve, so no due date is given.")});
        return;
    }
    const auto date = [&](int end) {
        const Years left = timeLeft(outlook, end);
        return left < ageing::longestShownLife ? std::optional(after(asOf, left)) : std::nullopt;
    };
    outlook.due = {date(0), date(1), date(-1)};
}

void addCaveats(CondenserOutlook& outlook, bool isOwnFit, bool isExtrapolated) {
    outlook.notes.push_back(
        isOwnFit
            ? Note{"own_cox_coefficients", Text::tr("The coefficients are the fleet's own, fitted or entered.")}
            : Note{"cox_coefficients",
                   Text::tr("The coefficients were fitted to current transformers of 330 to 750 kV, and their units of "
                            "measurement are our interpretation of that study.") +
                       (isExtrapolated ? ' ' + Text::tr("Their use on this type is an extrapolation.") : QString())});
    if (!outlook.baselineIsEntered) {
        outlook.notes.push_back(
            {"illustrative_baseline", Text::tr("The age curve is illustrative. By itself it never calls for a "
                                               "replacement, or makes a band worse than fair.")});
    }
}

CondenserOutlook assessCondenser(Assessment& asset) {
    const AssetRecords& records = asset.records();
    Inputs inputs(asset.given());
    constexpr double resinBondedBasePercent = 0.8;
    const double basePercent = asset.given().text(key::bushingType) == choice::rbp
                                   ? inputs.number(key::tanDeltaBasePct, resinBondedBasePercent, Standing::Illustrative)
                                   : inputs.number(key::tanDeltaBasePct);
    CondenserOutlook outlook;
    outlook.natural = {basePercent, inputs.number(key::tanDeltaBaseRate), inputs.number(key::tanDeltaBaseAlpha)};
    outlook.commissioned = inputs.time(key::commissioned);
    takeReadings(outlook, records, inputs);
    const bool isOwnFit = std::ranges::any_of(key::coxTerms, [&inputs](Key term) { return inputs.isGiven(term); });
    for (std::size_t i = 0; i < key::coxTerms.size() && isOwnFit; ++i) {
        outlook.coefficients.estimates.at(i) = inputs.number(key::coxTerms.at(i));
        outlook.coefficients.standardErrors.at(i) = inputs.number(QString(key::coxTerms.at(i)) + "_se");
    }
    const Series& percent = outlook.corrected.percent;
    if (percent.empty()) {
        outlook.lacks.push_back({&noTanDelta});
    } else if (outlook.commissioned) {
        outlook.deviations = deviationsOf(outlook.corrected, *outlook.commissioned, outlook.natural);
    }
    if (!outlook.commissioned) {
        outlook.lacks.push_back({&noAge});
    }
    outlook.isCurrent =
        !percent.empty() && records.asOf - percent.time.back() <= Years(inputs.number(key::tanDeltaValidYears));
    if (!percent.empty() && !outlook.isCurrent) {
        outlook.lacks.push_back({&oldTanDelta, {{key::date, percent.time.back()}}});
    }
    leadWithShortages(outlook.notes, outlook.lacks, records.zone());
    if (outlook.commissioned) {
        const AgeCurve curve = ageCurveOf(inputs, records.asOf - *outlook.commissioned, asset.type().typicalLife);
        const Condenser& model = outlook.model.emplace(
            Condenser{curve, hazardRatio(outlook.deviations.value_or(Deviations{}), outlook.coefficients)});
        const auto ratedLife =
            inputs.isGiven(key::reliabilityFloor) ? std::nullopt : inputs.optionalNumber(key::ratedLifeYears);
        outlook.floor = ratedLife ? floorAtRatedLife(model, outlook, Years(*ratedLife),
                                                     limitOf(records, inputs, key::tanDeltaPct).alarm)
                                  : inputs.number(key::reliabilityFloor);
        const bool baselineIsEntered = outlook.baselineIsEntered = ageCurveIsEntered(inputs);
        outlook.isFounded = outlook.deviations && (baselineIsEntered || model.hazardRatio >= leastTellingHazardRatio);
        outlook.baselineUncertainty = baselineIsEntered ? 1 : leastTellingHazardRatio;
        setDue(outlook, records.asOf);
        addCaveats(outlook, isOwnFit, records.asset.text(key::type) != fittedType);
    }
    outlook.dataUsed =
        percent.empty()
            ? Text::tr("No readings of tan δ.")
            : fill(Text::tr("%n reading(s) of tan δ, from %1 to %2.", nullptr, asCount(outlook.readings.size())),
                   showDate(percent.time.front(), records.zone()), showDate(percent.time.back(), records.zone()));
    outlook.inputs = inputs.used();
    return outlook;
}

} // namespace

std::optional<Years> CondenserOutlook::residualLife(int end) const {
    return model && deviations ? std::optional(std::clamp(timeLeft(*this, end), Years{0}, ageing::longestShownLife))
                               : std::nullopt;
}

Series CondenserOutlook::residualLifeRevisions() const {
    if (!model || !commissioned) {
        return {};
    }
    Series years;
    const std::size_t stride = readings.size() / 60 + 1;
    for (std::size_t count = (readings.size() + stride - 1) % stride + 1; count <= readings.size(); count += stride) {
        const Instant time = readings[count - 1].time;
        Condenser then{model->baseline,
                       hazardRatio(deviationsOf(correctedTo20C(std::span(readings).first(count), natural.alphaPerK),
                                                *commissioned, natural),
                                   coefficients)};
        then.baseline.age = time - *commissioned;
        years.add(time, std::clamp(then.timeUntil(floor), Years{0}, ageing::longestShownLife).count());
    }
    return years;
}

const CondenserOutlook& condenserOf(Assessment& asset) {
    return asset.once(assessCondenser);
}

} // namespace remanence
