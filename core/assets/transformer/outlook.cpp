#include "core/assets/transformer/outlook.h"

#include "core/assessment/age_curve.h"
#include "core/assets/transformer/load_growth.h"
#include "core/records/display.h"

namespace remanence {
namespace {

void followScenario(Outlook& outlook, const AssetRecords& records, const ThermalRun& run, const Life& life,
                    Inputs& inputs) {
    const loading::Scenario scenario = scenarioOf(inputs, records);
    outlook.model.wearOut->planYears(
        yearlyLifeH(growthOf(run, scenario, static_cast<int>(ageing::longestShownLife.count())), life));
    outlook.notes.push_back(
        outlook.model.wearOut->plannedH.empty()
            ? Note{"growth_not_applied",
                   Text::tr(
                       "The adopted load growth is not applied, since it needs a load record and a thermal model.")}
            : Note{"growth_adopted",
                   fill(Text::tr("Reliability and due dates follow the adopted growth of load, %1 a year."),
                        showQuantity(100 * scenario.growth, "%"))});
}

/// As `LifeAccount::dateOfLife`, but ahead of today by the planned years.
std::optional<Instant> dateOfLife(const ageing::LifeAccount& account, const reliability::WearOut& wear, Instant asOf,
                                  double lifeH, double rateFactor) {
    const auto steady = account.dateOfLife(lifeH, rateFactor);
    if (wear.plannedH.empty() || steady.value_or(Instant::max()) <= asOf) {
        return steady;
    }
    const auto ahead = wear.timeToConsume(account.enteredH + (lifeH - account.enteredH) / rateFactor);
    return ahead ? std::optional(after(asOf, *ahead)) : std::nullopt;
}

/// Paper that is older than its years carries the unit along the age curve faster.
void quickenByPaper(Outlook& outlook, reliability::AgeCurve& curve, const Life& life) {
    const LifeEstimate& paper = life.by(LifeMethod::Polymerisation);
    if (paper.isAdequate() && curve.age >= Years{1}) {
        curve.pace = std::max(1.0, paper.account->consumedH() / life.normalLifeH / (curve.age / curve.meanLife()));
    }
    if (curve.pace > 1) {
        outlook.notes.push_back(
            {"paper_older_than_its_years",
             fill(Text::tr("The paper has aged faster than normal, so the age curve runs %1 times as fast."),
                  showNumber(curve.pace, 2))});
    }
}

} // namespace

std::optional<double> Outlook::failureWithinYear() const {
    const auto lasting = reliability::factorsAfter(model, Years{1}).reliability();
    return lasting ? std::optional(1 - *lasting) : std::nullopt;
}

Outlook assessOutlook(const AssetRecords& records, const ThermalRun& run, const Life& life, const Record& given) {
    Inputs inputs(given);
    Outlook outlook{.floor = inputs.number(key::reliabilityFloor)};
    if (const auto& account = life.account) {
        const double sigmaH = inputs.number(key::lifeSigmaH);
        outlook.model.randomFailuresPerYear = inputs.number(key::randomFailureRate);
        outlook.model.wearOut = {account->consumedH(), account->meanRate, life.normalLifeH, sigmaH};
        if (inputs.isGiven(key::growthPct)) {
            followScenario(outlook, records, run, life, inputs);
        }
        const auto dateOf = [&](double lifeH, double rateFactor) {
            return dateOfLife(*account, *outlook.model.wearOut, records.asOf, lifeH, rateFactor);
        };
        const double dueLifeH = reliability::lifeAtFloorH(life.normalLifeH, sigmaH, outlook.floor);
        outlook.due = {dateOf(dueLifeH, 1), dateOf(dueLifeH, life.rateUncertainty),
                       dateOf(dueLifeH, 1 / life.rateUncertainty)};
        const auto dateAtSurvival = [&](double share) {
            return dateOf(reliability::lifeAtFloorH(life.normalLifeH, sigmaH, share), 1);
        };
        outlook.endOfLife = {dateAtSurvival(0.5), dateAtSurvival(0.9), dateAtSurvival(0.1)};
        if (!outlook.due.date) {
            outlook.notes.push_back(
                {"due_beyond_horizon",
                 life.paper.sampledDp.empty()
                     ? Text::tr("The insulation would last over 50 years, so no due date is given. Lightly loaded "
                                "units usually last 30 to 40 years in all: a sample of furfural or DP would show the "
                                "paper's real age.")
                     : Text::tr("The insulation would last over 50 years, so no due date is given.")});
        }
    }
    if (const auto commissioned = inputs.time(key::commissioned); commissioned && *commissioned <= records.asOf) {
        outlook.model.ageCurve = ageCurveOf(inputs, records.asOf - *commissioned);
        quickenByPaper(outlook, *outlook.model.ageCurve, life);
        outlook.ageCurveIsEntered = ageCurveIsEntered(inputs);
        if (!outlook.ageCurveIsEntered) {
            outlook.notes.push_back(
                {"illustrative_age_curve",
                 Text::tr("The age curve is illustrative. The verdict takes the health score in its place.")});
        }
    } else {
        outlook.notes.push_back(
            {"no_age_curve", commissioned ? Text::tr("The unit was not yet commissioned, so it has no age curve.")
                                          : Text::tr("There is no age curve without a commissioning date.")});
    }
    outlook.model.overloadFailuresPerYear = inputs.optionalNumber(key::overloadFailureRate);
    outlook.inputs = inputs.used();
    return outlook;
}

} // namespace remanence
