#include "core/assessment/outlook.h"

#include "core/records/display.h"

namespace remanence {
namespace {

/// A year of samples has one interval fewer than it has samples, and may have a few holes.
constexpr Days nearlyAYear{355};

void remarkOnRecord(Life& life, const AssetRecords& records, const ThermalRun& run, Inputs& inputs) {
    const Days needed(inputs.number("least_record_days"));
    if (!life.account || run.ageing.covered < needed) {
        life.shortage = {"short_record",
                         {{"covered_h", run.ageing.covered.count()}, {"needed_h", Hours(needed).count()}}};
    } else if (!inputs.isGiven("commissioned") && !inputs.isGiven("prior_life_h")) {
        life.shortage = {"no_history"};
    }
    if (records.asOf - run.duty.time.back() > Years{1}) {
        life.staleness = {"stale_record", {{"date", run.duty.time.back()}}};
    }
    for (const auto& reason : {life.shortage, life.staleness}) {
        if (reason) {
            life.notes.push_back(shortageNote(*reason, records.zone()));
        }
    }
    if (life.account && run.ageing.covered < nearlyAYear) {
        life.notes.push_back({"record_under_a_year",
                              fill(Text::tr("The record covers %1. Under a year it misses a season, and its mean rate "
                                            "of ageing may be far off."),
                                   showSpan(run.ageing.covered))});
    }
    if (inputs.time("commissioned") > std::optional(after(run.duty.time.front(), Years{1}))) {
        life.notes.push_back({"record_before_commissioning",
                              Text::tr("The record starts over a year before the unit was commissioned, and all "
                                       "of it counts. Exclude what belongs to an earlier unit.")});
    }
}

void remarkOnAccount(Life& life, const ageing::LifeAccount& account) {
    if (account.beforeRecordH > account.measuredH) {
        life.notes.push_back(
            {"mostly_estimated",
             fill(Text::tr("%1 of the consumed life is estimated, by taking the recorded mean rate for "
                           "the years outside the record."),
                  showShare(account.estimatedH() / account.consumedH()))});
    }
    if (life.monitor && life.monitor->disagrees()) {
        life.notes.push_back(
            {"monitor_disagrees",
             fill(Text::tr("The unit's monitor counted %1 of life where this model gives %2. Check the "
                           "paper and the temperature rises in both."),
                  showQuantity(life.monitor->monitorH, "h", 0), showQuantity(life.monitor->computedH, "h", 0))});
    }
}

} // namespace

std::optional<double> Life::usedShare() const {
    return account ? std::optional(account->consumedH() / normalLifeH) : std::nullopt;
}

Life assessLife(const AssetRecords& records, const ThermalRun& run, const Record& given) {
    Inputs inputs(given);
    Life life{.normalLifeH = inputs.number("normal_life_h"), .shortage = run.shortage};
    if (!run.shortage) {
        const ageing::ServiceHistory history{inputs.time("commissioned"), inputs.optionalNumber("prior_life_h")};
        life.account = ageing::accountForLife(run.duty.time, run.ageing, history, records.asOf);
        life.rateUncertainty = ageing::ageingRate(run.paper, ageing::referenceHotSpotC(run.paper) +
                                                                 inputs.number("hot_spot_uncertainty_k"));
        remarkOnRecord(life, records, run, inputs);
    }
    if (life.account) {
        life.monitor = ageing::compareWithMonitor(*life.account, records.measured[Channel::MonitorLifeH]);
        remarkOnAccount(life, *life.account);
    }
    life.inputs = inputs.used();
    return life;
}

std::optional<double> Outlook::failureWithinYear() const {
    const auto lasting = reliability::factorsAfter(model, Years{1}).reliability();
    return lasting ? std::optional(1 - *lasting) : std::nullopt;
}

Outlook assessOutlook(const AssetRecords& records, const Life& life, const Record& given) {
    Inputs inputs(given);
    Outlook outlook{.floor = inputs.number("reliability_floor")};
    if (const auto& account = life.account) {
        const double sigmaH = inputs.number("life_sigma_h");
        outlook.model.randomFailuresPerYear = inputs.number("random_failure_rate");
        outlook.model.wearOut = {account->consumedH(), account->meanRate, life.normalLifeH, sigmaH};
        const double dueLifeH = reliability::lifeAtFloorH(life.normalLifeH, sigmaH, outlook.floor);
        outlook.due = {account->dateOfLife(dueLifeH), account->dateOfLife(dueLifeH, life.rateUncertainty),
                       account->dateOfLife(dueLifeH, 1 / life.rateUncertainty)};
        const auto dateAtSurvival = [&](double share) {
            return account->dateOfLife(reliability::lifeAtFloorH(life.normalLifeH, sigmaH, share));
        };
        outlook.endOfLife = {dateAtSurvival(0.5), dateAtSurvival(0.9), dateAtSurvival(0.1)};
        if (!outlook.due.date) {
            outlook.notes.push_back(
                {"due_beyond_horizon",
                 Text::tr("Heat alone would leave the paper over 50 years, so no due date is given. Moisture and "
                          "oxygen age cool paper too: such units usually last 30 to 40 years in all.")});
        }
    }
    if (const auto commissioned = inputs.time("commissioned"); commissioned && *commissioned <= records.asOf) {
        outlook.model.ageCurve = {records.asOf - *commissioned, inputs.number("weibull_shape"),
                                  Years(inputs.number("weibull_scale_years")),
                                  Years(inputs.number("weibull_location_years"))};
        outlook.ageCurveIsEntered = inputs.isGiven("weibull_shape") && inputs.isGiven("weibull_scale_years");
        if (!outlook.ageCurveIsEntered) {
            outlook.notes.push_back({"illustrative_age_curve",
                                     Text::tr("The age curve is illustrative. By itself it never makes work overdue, "
                                              "or a band worse than fair.")});
        }
    } else {
        outlook.notes.push_back(
            {"no_age_curve", commissioned ? Text::tr("The unit was not yet commissioned, so it has no age curve.")
                                          : Text::tr("There is no age curve without a commissioning date.")});
    }
    outlook.inputs = inputs.used();
    return outlook;
}

} // namespace remanence
