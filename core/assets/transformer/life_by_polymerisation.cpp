#include "core/assets/common/common.h"
#include "core/assets/oil/oil_quality.h"
#include "core/assets/transformer/life.h"
#include "core/engines/ageing/polymerisation.h"
#include "core/records/display.h"

#include <ranges>

namespace remanence {
namespace {

/// Furfural takes this long to leave the paper for new oil, and a sample of it speaks for as long.
constexpr Years furfuralRecovery{5};
/// Chendong's line reaches zero at 32 ppm, and means nothing down there.
constexpr double lowestDp = 50;

bool followsOilChange(const AssetRecords& records, Instant time) {
    return std::ranges::any_of(records.restorationsOf(oilChemistry), [time](Instant changed) {
        return time >= changed && time - changed < furfuralRecovery;
    });
}

/// With only the DP and the furfural that can be believed, since its paper was new.
Records paperSamplesOf(const AssetRecords& records) {
    std::map<Instant, Record> byTime;
    for (const Key quantity : {key::dp, key::furfuralPpm}) {
        for (const Reading& reading : trustedReadingsOf(records, quantity)) {
            byTime[reading.time].set(key::time, reading.time);
            byTime[reading.time].set(quantity, reading.value);
        }
    }
    Records samples;
    std::ranges::copy(std::views::values(byTime), std::back_inserter(samples));
    return samples;
}

/// A measured DP stands as it is. Furfural only ever lowers the DP, since oil treatment removes it and paper does not
/// heal.
void readSamples(PaperState& paper, const AssetRecords& records, ageing::Paper kind, const ageing::DpScale& scale,
                 std::vector<Note>& notes) {
    Series& sampled = paper.sampledDp;
    std::map<QString, QString> remarks;
    std::vector<double> each;
    for (const Record& sample : paperSamplesOf(records)) {
        const Instant time = sample.time(key::time).value_or(Instant());
        const auto furfuralPpm = sample.number(key::furfuralPpm);
        if (const auto measured = sample.number(key::dp)) {
            sampled.add(time, *measured);
            each.push_back(*measured);
            if (furfuralPpm) {
                each.push_back(ageing::dpFromFurfural(std::max(1e-3, *furfuralPpm)));
            }
            paper.latestIsMeasured = paper.samplesGovern = true;
            continue;
        }
        if (!furfuralPpm) {
            continue;
        }
        const bool readsLow = kind == ageing::Paper::Upgraded || followsOilChange(records, time);
        if (kind == ageing::Paper::Upgraded) {
            remarks["furfural_not_for_upgraded"] =
                Text::tr("Thermally upgraded paper gives off little furfural, so furfural is used only where it "
                         "shortens the estimated life.");
        } else if (readsLow) {
            remarks["furfural_after_oil_change"] = Text::tr("Furfural reads low for five years after an oil change, so "
                                                            "it is used only where it shortens the estimated life.");
        } else {
            remarks["dp_from_furfural"] = Text::tr("The DP comes from furfural by Chendong's line, which is for kraft "
                                                   "paper and reads too high after any oil treatment.");
        }
        const double before = sampled.empty() ? scale.newDp : sampled.value.back();
        const double dp = std::max(lowestDp, ageing::dpFromFurfural(*furfuralPpm));
        each.push_back(dp);
        // One that does not bear an earlier sample out must not stop the ageing since then from counting.
        if (dp < before || sampled.empty() || (!readsLow && !paper.latestIsMeasured && dp < 1.15 * before)) {
            sampled.add(time, std::min(before, dp));
            paper.latestIsMeasured = false;
        }
        paper.samplesGovern |= !readsLow && records.asOf - time <= furfuralRecovery;
    }
    std::ranges::sort(each);
    paper.secondLowestDp = each.size() > 1 ? std::optional(each[1]) : std::nullopt;
    for (const auto& [code, text] : remarks) {
        notes.push_back({code, text});
    }
}

/// In hours of normal life an hour, with each moisture holding before the first sample and after the last.
ageing::ThermalAgeing ageChemically(const ThermalRun& run, const Series& moisturePercent, bool withAir,
                                    double hoursPerScission) {
    const bool isConstant = moisturePercent.size() == 1;
    std::size_t checksum = qHashRange(moisturePercent.value.begin(), moisturePercent.value.end());
    for (std::size_t i = 0; i < moisturePercent.size() && !isConstant; ++i) {
        checksum = qHashMulti(checksum, moisturePercent.time[i].time_since_epoch().count());
    }
    SeriesCursor moisture(moisturePercent);
    return run.sums.aged(
        "moisture " + QByteArray::number(checksum), run.duty.time, [&](std::size_t first, std::size_t count) {
            std::vector<double> percent(isConstant ? 1 : count);
            for (std::size_t i = 0; i < percent.size(); ++i) {
                const Instant time =
                    std::clamp(run.duty.time[first + i], moisturePercent.time.front(), moisturePercent.time.back());
                percent[i] = moisture.interpolated(time, Hours::max()).value_or(0);
            }
            return ageing::chainScissionRates(run.law.paper, std::span(run.temperatures.hotSpotC).subspan(first, count),
                                              percent, withAir, hoursPerScission);
        });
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
    auto account = ageing::accountForLife(aged, {inputs.time(key::commissioned), priorH}, records.asOf);
    if (account && moisturePercent.size() > 1) {
        account->meanRate =
            ageChemically(run, {{records.asOf}, {moisturePercent.value.back()}}, withAir, hoursPerScission)
                .usualRate()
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

std::optional<double> latestPaperMoisture(const AssetRecords& records) {
    const Series moisturePercent = seriesOf(readingsOf(records, key::paperMoisturePct));
    return moisturePercent.empty() || moisturePercent.time.back() < records.lastRestored(paperDryness)
               ? std::nullopt
               : std::optional(moisturePercent.value.back());
}

std::optional<double> latestFurfuralPpm(const AssetRecords& records) {
    std::optional<double> latest;
    for (const Record& sample : paperSamplesOf(records)) {
        if (sample.has(key::furfuralPpm)) {
            latest = sample.number(key::furfuralPpm);
        } else if (sample.has(key::dp)) {
            latest.reset();
        }
    }
    return latest;
}

LifeEstimate estimateByPolymerisation(const AssetRecords& records, const ThermalRun& run, Inputs& inputs, Life& life) {
    LifeEstimate estimate{.method = LifeMethod::Polymerisation};
    const ageing::DpScale scale{inputs.number(key::dpNew), inputs.number(key::dpEndOfLife)};
    Series moisturePercent = seriesOf(readingsOf(records, key::paperMoisturePct));
    PaperState& paper = life.paper;
    paper = {.moisturePercent = latestPaperMoisture(records),
             .moistureSampled = moisturePercent.empty() ? Instant() : moisturePercent.time.back(),
             .endOfLifeDp = scale.endDp};
    readSamples(paper, records, run.law.paper, scale, estimate.notes);
    if (!moisturePercent.empty() && !paper.moisturePercent) {
        const Instant dried = *records.lastRestored(paperDryness);
        moisturePercent.add(dried, moisturePercent.value.back());
        moisturePercent.add(dried + Duration{1}, ageing::driestPaperPercent);
    }
    estimate.account = modelledAccount(records, run, inputs, moisturePercent, life.normalLifeH / scale.wholeLife());
    if (estimate.account) {
        estimate.notes.push_back({"paper_constants_unverified",
                                  Text::tr("The constants for paper ageing by moisture and air are attributed to IEC "
                                           "60076-7, but were not checked against the standard's text.")});
    }
    if (paper.moisturePercent > ageing::wettestPaperPercent) {
        estimate.notes.push_back(
            {"wetter_than_constants",
             Text::tr("The paper is wetter than the 3.5 % that the constants cover, and ages faster than shown.")});
    }
    std::optional<ageing::LifeAccount> anchored;
    if (!paper.sampledDp.empty()) {
        Series sampledH = paper.sampledDp;
        std::ranges::for_each(sampledH.value, [&](double& value) { value = life.normalLifeH * scale.usedAt(value); });
        const auto commissioned = std::max(inputs.time(key::commissioned), records.lastRestored({{choice::rewind}}));
        // A short record says nothing of other years, where the unit's age does.
        const bool recordSpeaks = !commissioned || run.ageing.covered >= Days(inputs.number(key::fullRecordDays));
        anchored = anchoredAccount(sampledH, recordSpeaks ? estimate.account : std::nullopt, !moisturePercent.empty(),
                                   commissioned, records.asOf);
    }
    const double modelledH =
        std::max({life.by(LifeMethod::Thermal).consumedH.value_or(life.normalLifeH / 2),
                  estimate.account && !moisturePercent.empty() ? estimate.account->consumedH() : 0});
    if (anchored && !paper.samplesGovern && anchored->consumedH() < std::min(modelledH, life.normalLifeH / 2)) {
        anchored.reset();
        paper.sampledDp = {};
    }
    if (anchored) {
        estimate.account = anchored;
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
