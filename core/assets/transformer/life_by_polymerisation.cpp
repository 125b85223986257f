#include "core/assets/transformer/life.h"
#include "core/engines/ageing/polymerisation.h"
#include "core/records/display.h"

namespace remanence {
namespace {

/// Furfural takes years to leave the paper for new oil.
constexpr Years furfuralRecovery{2};
/// Chendong's line reaches zero at 32 ppm, and means nothing down there.
constexpr double lowestDp = 50;

Series columnOf(const AssetRecords& records, const QString& key) {
    Series values;
    for (const Record& sample : records.readingsOf(oilKind())) {
        if (const auto value = sample.number(key)) {
            values.add(sample.time(key::time).value_or(Instant()), *value);
        }
    }
    return values;
}

bool followsOilChange(const AssetRecords& records, Instant time) {
    return std::ranges::any_of(records.restorationsOf(furfuralInOil), [time](Instant changed) {
        return time >= changed && time - changed < furfuralRecovery;
    });
}

/// A measured DP stands as it is. Furfural only ever lowers the DP, since oil treatment removes it and paper does not
/// heal.
Series sampledDp(const AssetRecords& records, ageing::Paper paper, const ageing::DpScale& scale,
                 std::vector<Note>& notes) {
    Series sampled;
    std::map<QString, QString> remarks;
    for (const Record& sample : records.readingsOf(oilKind())) {
        const Instant time = sample.time(key::time).value_or(Instant());
        const auto furfuralPpm = sample.number(key::furfuralPpm);
        if (const auto measured = sample.number(key::dp)) {
            sampled.add(time, *measured);
        } else if (furfuralPpm && paper == ageing::Paper::Upgraded) {
            remarks["furfural_not_for_upgraded"] =
                Text::tr("Furfural is not used: upgraded paper gives off too little for the kraft line to hold.");
        } else if (furfuralPpm && followsOilChange(records, time)) {
            remarks["furfural_after_oil_change"] =
                Text::tr("Furfural within two years of an oil change reads low, and is not used.");
        } else if (furfuralPpm) {
            remarks["dp_from_furfural"] = Text::tr("The DP comes from furfural by Chendong's line, which is for kraft "
                                                   "paper and reads too high after any oil treatment.");
            sampled.add(time, std::min(sampled.empty() ? scale.newDp : sampled.value.back(),
                                       std::max(lowestDp, ageing::dpFromFurfural(*furfuralPpm))));
        }
    }
    for (const auto& [code, text] : remarks) {
        notes.push_back({code, text});
    }
    return sampled;
}

/// In hours of normal life an hour, with each moisture holding before the first sample and after the last.
ageing::ThermalAgeing ageChemically(const ThermalRun& run, const Series& moisturePercent, bool withAir,
                                    double hoursPerScission) {
    SeriesCursor moisture(moisturePercent);
    std::vector<double> percent(moisturePercent.size() == 1 ? 1 : run.duty.time.size());
    for (std::size_t i = 0; i < percent.size(); ++i) {
        const Instant time = std::clamp(run.duty.time[i], moisturePercent.time.front(), moisturePercent.time.back());
        percent[i] = moisture.interpolated(time, Hours::max()).value_or(0);
    }
    std::vector<double> rates = ageing::chainScissionRates(run.law.paper, run.temperatures.hotSpotC, percent, withAir);
    std::ranges::for_each(rates, [hoursPerScission](double& rate) { rate *= hoursPerScission; });
    return ageing::ageAtRates(run.duty.time, std::move(rates), run.longestInterval);
}

std::optional<ageing::LifeAccount> modelledAccount(const AssetRecords& records, const ThermalRun& run, Inputs& inputs,
                                                   Series moisturePercent, double hoursPerScission) {
    const auto thermalRate = run.ageing.meanRate();
    if (!thermalRate) {
        return std::nullopt;
    }
    if (moisturePercent.empty()) {
        moisturePercent.add(records.asOf, ageing::driestPaperPercent);
    }
    const bool withAir = inputs.flag(key::airInOil);
    const ageing::ThermalAgeing aged = ageChemically(run, moisturePercent, withAir, hoursPerScission);
    // The life entered for the years before is thermal life; those years are taken as alike in all but length.
    auto priorH = inputs.optionalNumber(key::priorLifeH);
    if (priorH) {
        priorH = *priorH * aged.meanRate().value_or(0) / std::max(1e-300, *thermalRate);
    }
    auto account = ageing::accountForLife(run.duty.time, aged, {inputs.time(key::commissioned), priorH}, records.asOf);
    if (account && moisturePercent.size() > 1) {
        account->meanRate =
            ageChemically(run, {{records.asOf}, {moisturePercent.value.back()}}, withAir, hoursPerScission)
                .meanRate()
                .value_or(0);
    }
    return account;
}

/// The samples' own curve, going on at the model's rate, or at the unit's lifetime mean where that is faster.
ageing::LifeAccount anchoredAccount(const Series& sampledH, const std::optional<ageing::LifeAccount>& modelled,
                                    bool moistureIsKnown, std::optional<Instant> commissioned, Instant asOf) {
    Series curveH;
    if (commissioned && *commissioned < sampledH.time.front()) {
        curveH.add(*commissioned, 0);
    }
    // A later, higher DP corrects an earlier one, so the curve is kept from falling by lowering its past.
    for (std::size_t i = 0; i < sampledH.size(); ++i) {
        std::ranges::for_each(curveH.value,
                              [&](double& earlierH) { earlierH = std::min(earlierH, sampledH.value[i]); });
        curveH.add(sampledH.time[i], sampledH.value[i]);
    }
    const Hours span = curveH.time.back() - curveH.time.front();
    const double lifetimeRate = span >= Years{1} ? (curveH.value.back() - curveH.value.front()) / span.count() : 0;
    const double modelRate = modelled ? modelled->meanRate : 0;
    const double rate = std::max(modelRate, lifetimeRate);
    double sinceH = rate * Hours(asOf - curveH.time.back()).count();
    // Where the record covers the time since the sample, it knows better than any mean.
    if (const auto thenH =
            modelled ? SeriesCursor(modelled->consumedOverTimeH).interpolated(curveH.time.back(), Hours::max())
                     : std::nullopt) {
        sinceH = std::max(rate > modelRate && !moistureIsKnown ? sinceH : 0, modelled->consumedH() - *thenH);
    }
    ageing::LifeAccount account{
        .enteredH = curveH.value.back(), .sinceRecordH = sinceH, .meanRate = rate, .consumedOverTimeH = curveH};
    if (asOf > curveH.time.back()) {
        account.consumedOverTimeH.add(asOf, account.consumedH());
    }
    return account;
}

} // namespace

const Part furfuralInOil{{choice::oilChange}};

std::optional<double> latestPaperMoisture(const AssetRecords& records) {
    const Series moisturePercent = columnOf(records, key::paperMoisturePct);
    return moisturePercent.empty() ? std::nullopt : std::optional(moisturePercent.value.back());
}

LifeEstimate estimateByPolymerisation(const AssetRecords& records, const ThermalRun& run, Inputs& inputs, Life& life) {
    LifeEstimate estimate{.method = LifeMethod::Polymerisation};
    const ageing::DpScale scale{inputs.number(key::dpNew), inputs.number(key::dpEndOfLife)};
    const Series moisturePercent = columnOf(records, key::paperMoisturePct);
    PaperState& paper = life.paper;
    paper = {.moisturePercent = latestPaperMoisture(records),
             .moistureSampled = moisturePercent.empty() ? Instant() : moisturePercent.time.back(),
             .sampledDp = sampledDp(records, run.law.paper, scale, estimate.notes),
             .endOfLifeDp = scale.endDp};
    estimate.account = modelledAccount(records, run, inputs, moisturePercent, life.normalLifeH / scale.wholeLife());
    if (estimate.account) {
        estimate.notes.push_back(
            {"paper_constants_unverified",
             Text::tr("The constants of paper ageing by moisture and air are unverified: they were recalled "
                      "from IEC 60076-7, and not read in it.")});
    }
    if (paper.moisturePercent > ageing::wettestPaperPercent) {
        estimate.notes.push_back(
            {"wetter_than_constants",
             Text::tr("The paper is wetter than the 3.5 % that the constants cover, and ages faster than shown.")});
    }
    if (!paper.sampledDp.empty()) {
        Series sampledH = paper.sampledDp;
        std::ranges::for_each(sampledH.value, [&](double& value) { value = life.normalLifeH * scale.usedAt(value); });
        estimate.account = anchoredAccount(sampledH, estimate.account, !moisturePercent.empty(),
                                           inputs.time(key::commissioned), records.asOf);
        if (estimate.account->meanRate == 0 && estimate.account->consumedH() > 0) {
            estimate.notes.push_back(
                {"no_rate_of_ageing",
                 Text::tr(
                     "With neither a load record nor a commissioning date, the paper is taken to age no further.")});
        }
    } else if (moisturePercent.empty()) {
        estimate.objection =
            Text::tr("It needs a sample of paper moisture, furfural or DP; without one, the paper is taken as dry.");
    } else {
        estimate.objection = life.by(LifeMethod::Thermal).objection;
    }
    if (const auto& account = estimate.account) {
        estimate.consumedH = account->consumedH();
        paper.dp = scale.dpAt(account->consumedH() / life.normalLifeH);
        paper.dpOverTime = account->consumedOverTimeH;
        std::ranges::for_each(paper.dpOverTime.value,
                              [&](double& value) { value = scale.dpAt(value / life.normalLifeH); });
    }
    return estimate;
}

} // namespace remanence
