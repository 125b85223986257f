#include "core/assessment/trends.h"

#include "core/assessment/asset_assessment.h"
#include "core/assessment/proposals.h"
#include "core/engines/diagnostics/medians.h"
#include "core/engines/diagnostics/passage.h"
#include "core/records/diagnostic_fields.h"

namespace remanence {
namespace {

using namespace diagnostics;

/// A drift that chance alone would give more often than this proposes no work.
constexpr double mostDriftP = 0.1;

/// Readings of one instant, such as several spots, count with their highest.
void addReading(Series& readings, Instant time, std::optional<double> value) {
    if (value && !readings.empty() && readings.time.back() == time) {
        readings.value.back() = std::max(readings.value.back(), *value);
    } else if (value) {
        readings.add(time, *value);
    }
}

void setLimit(Trend& trend, double value, Standing standing) {
    trend.limit = {Field::number("threshold", Text::tr("Limit"), trend.quantity.unit), value, standing};
}

void takeLimit(Trend& trend, const AssetAssessment& asset, const QString& key) {
    Inputs inputs(asset.given());
    if (const auto value = inputs.optionalNumber(key)) {
        setLimit(trend, *value, inputs.used().back().standing);
    }
}

/// Returns whether they are a monitor's.
bool readGas(Trend& trend, const GasCheck& check) {
    const auto gas = static_cast<Gas>(keysOf(gasFields()).indexOf(trend.quantity.key));
    const bool isTotal = trend.quantity.key == "tdcg";
    for (const GasCheck::Sample& sample : check.samples) {
        if (check.governing && sample.history == check.governing) {
            addReading(trend.readings, sample.gases.time,
                       isTotal ? totalCombustiblePpm(sample.gases.ppm) : sample.gases.ppm[gas]);
        }
    }
    if (trend.readings.empty()) {
        return false;
    }
    if (isTotal) {
        const auto condition = static_cast<std::size_t>(conditionOf(trend.readings.value.back()));
        setLimit(trend, totalCombustibleLimitsPpm.at(std::min(condition, totalCombustibleLimitsPpm.size()) - 1),
                 Standing::Published);
    } else if (const auto& finding = check.latest->findings[gas]) {
        setLimit(trend, finding->percentile95Ppm, Standing::Published);
    } else {
        trend.direction = 0;
    }
    return check.histories[*check.governing].isOnline();
}

void readContacts(Trend& trend, AssetAssessment& asset) {
    const AssetRecords& records = asset.records();
    const Instant restored = std::max(
        {lastDone(records, "service_contacts"), lastDone(records, "chamber_overhaul"), lastDone(records, "overhaul")});
    Instant since = restored;
    for (const Record& entry : records.readingsOf(breakerLogKind())) {
        since = entry.text("event") == "overhaul" || entry.text("event") == "chamber_overhaul"
                    ? std::max(since, *entry.time("time"))
                    : since;
    }
    for (const Record& entry : records.readingsOf(breakerLogKind())) {
        if (entry.text("event") == "contact_resistance" && entry.time("time") >= since) {
            addReading(trend.readings, *entry.time("time"), entry.number("value"));
        }
    }
    takeLimit(trend, asset, "contact_limit_uohm");
}

void readResistance(Trend& trend, const AssetAssessment& asset, const QString& winding) {
    for (const auto& [name, readings] : resistancesAt20C(asset.records())) {
        if (winding.isEmpty() ? trend.readings.empty() || readings.value.back() < trend.readings.value.back()
                              : normalised(name) == normalised(winding)) {
            trend.readings = readings;
        }
    }
    trend.direction = -1;
    takeLimit(trend, asset, "insulation_eol_mohm");
}

void readColumn(Trend& trend, const AssetAssessment& asset) {
    const AssetRecords& records = asset.records();
    const QString& key = trend.quantity.key;
    // Drying takes water out, and an oil change water and furfural; nothing restores the paper.
    const auto oilChanged =
        key == "water_ppm" || key == "furfural_ppm" ? records.lastEvent("oil_change") : std::nullopt;
    const auto dried = key == "water_ppm" || key == "paper_moisture_pct" ? records.lastEvent("drying") : std::nullopt;
    const auto since = std::max({oilChanged, dried, key == "dp" ? std::nullopt : records.lastEvent("new_baseline")});
    for (const Kind* kind : {&oilKind(), &thermographyKind(), &dielectricKind()}) {
        for (const Record& reading : trend.readings.empty() ? records.readingsOf(*kind) : Records()) {
            if (reading.time("time") >= since) {
                addReading(trend.readings, *reading.time("time"), reading.number(key));
            }
        }
    }
    trend.direction = key == "dp" ? -1 : key == "capacitance_pf" || key == "alpha_per_k" ? 0 : 1;
    if (key == "dp" || key == "paper_moisture_pct") {
        takeLimit(trend, asset, key == "dp" ? "dp_alarm" : "wet_paper_pct");
    }
}

std::optional<Proposal> proposalFor(const Trend& trend, const AssetRecords& records, Years planned) {
    const Series& readings = trend.readings;
    const double distance = trend.limit ? std::get<double>(trend.limit->value) - readings.value.back() : 0;
    const ProcessFit fit = fitProcess(readings);
    if (distance <= 0 || fit.process.drift <= 0 || fit.driftP() > mostDriftP) {
        return std::nullopt;
    }
    const auto dateOf = [&](const Passage& passage, double chance) {
        const auto ahead = passage.quantile(chance);
        return ahead ? std::optional(after(readings.time.back(), *ahead)) : std::nullopt;
    };
    const Passage fitted = wienerPassage(fit.process, distance, ageing::longestShownLife);
    const auto due = dateOf(fitted, 0.1);
    if (!due || *due - records.asOf > planned) {
        return std::nullopt;
    }
    const Passage wider = uncertainWienerPassage(fit, distance, ageing::longestShownLife);
    const auto priority = std::min(planning::Priority::Medium, priorityOf(*due - records.asOf, planning::Band::Good));
    return Proposal{"follow_trend",
                    {"trend",
                     {{"quantity", trend.quantity.key},
                      {"level_reading", readings.value.back()},
                      {"limit_reading", trend.limit->value},
                      {"date", *due}}},
                    priority,
                    {due, std::min(due, dateOf(wider, 0.1)), dateOf(wider, 0.9)},
                    {static_cast<int>(priority), std::nullopt}};
}

} // namespace

Trend trendOf(AssetAssessment& asset, const QString& quantity, const QString& winding, bool everyReading) {
    const auto channel = channelNamed(quantity);
    Trend trend{channel ? channelField(*channel) : fieldOf(trendQuantities(), quantity)};
    bool online = false;
    if (channel) {
        trend.readings = asset.records().measured[*channel];
        trend.direction = 0;
        online = trend.readings.size() > 1000;
    } else if (quantity == "tdcg" || findField(gasFields(), quantity) != nullptr) {
        online = readGas(trend, asset.gases());
    } else if (quantity == "fra") {
        const WindingSweeps* sweeps = asset.windings().named(winding);
        trend.readings = sweeps == nullptr ? Series() : sweeps->deviationsDb();
        takeLimit(trend, asset, "fra_limit_db");
        trend.notes = {
            {"deformation_comes_in_steps", Text::tr("Windings deform in steps, at faults, and sweeps are rare. A "
                                                    "steady drift is a poor guide to the next step.")}};
    } else if (quantity == "contact_resistance") {
        readContacts(trend, asset);
    } else if (quantity == "resistance_mohm") {
        readResistance(trend, asset, winding);
    } else if (quantity == "tan_delta_pct" && !asset.isTransformer() && !asset.isBreaker()) {
        trend.readings = asset.condenser().corrected.percent;
        takeLimit(trend, asset, "tan_delta_alarm_pct");
    } else {
        readColumn(trend, asset);
    }
    if (!everyReading && (isMostlyNoise(trend.readings) || (online && channel))) {
        if (Series medians = monthlyMedians(trend.readings, trend.readings.time.back(), trend.readings.size());
            medians.size() >= fewestReadings && 2 * medians.size() < trend.readings.size()) {
            trend.readings = std::move(medians);
            trend.notes.push_back(
                {"monthly_medians",
                 Text::tr("From one reading to the next the change is mostly noise, so monthly medians are used.")});
        }
    }
    return trend;
}

QStringList watchedQuantities(AssetAssessment& asset) {
    // Paper and insulation resistance have their own methods of life, and the carbon oxides rise in every unit.
    QStringList keys = asset.isTransformer() ? QStringList{"c2h4", "h2", "ch4", "c2h6", "c2h2", "fra"}
                       : asset.isBreaker()   ? QStringList{"contact_resistance"}
                                             : QStringList{"tan_delta_pct"};
    keys.removeIf(
        [&asset](const QString& key) { return trendOf(asset, key, {}, true).readings.size() < fewestReadings; });
    return keys;
}

TestEvidence checkTrends(AssetAssessment& asset) {
    Inputs inputs(asset.given());
    TestEvidence evidence;
    for (const QString& key : watchedQuantities(asset)) {
        const auto proposal = proposalFor(trendOf(asset, key), asset.records(), Years(inputs.number("planning_years")));
        if (proposal && (evidence.proposals.empty() || proposal->due.date < evidence.proposals.front().due.date)) {
            evidence.proposals = {*proposal};
        }
    }
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
