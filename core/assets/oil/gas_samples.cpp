#include "core/assets/oil/gas_check.h"
#include "core/engines/diagnostics/medians.h"
#include "core/records/diagnostic_fields.h"
#include "core/records/display.h"

namespace remanence {

namespace {

using namespace diagnostics;

/// A laboratory that finds nothing writes its detection limits; a row of plain zeros is a form that nobody filled in.
bool isAllZero(const Record& sample, const Gases& ppm) {
    return !sample.has(belowDetectionKey) &&
           std::ranges::all_of(faultGases, [&ppm](Gas gas) { return ppm[gas].has_value(); }) &&
           std::ranges::none_of(ppm.values, [](const auto& level) { return level > 0; });
}

void readSamples(GasCheck& check, const AssetRecords& records) {
    std::vector<Instant> unlabelled;
    QStringList zeros;
    for (const Record& sample : oilSamplesOf(records)) {
        const GasSample gases{*sample.time(key::time), gasesIn(sample)};
        if (std::ranges::none_of(judgedGases, [&gases](Gas gas) { return gases.ppm[gas].has_value(); })) {
            continue;
        }
        const bool empty = isAllZero(sample, gases.ppm);
        check.samples.push_back(
            {gases, sample.text(key::source) == choice::online, empty ? std::nullopt : std::optional<std::size_t>(0)});
        if (empty) {
            zeros << showDate(gases.time, records.zone());
        }
        if (!sample.has(key::source)) {
            unlabelled.push_back(gases.time);
        }
    }
    const std::vector<bool> close = comeFromMonitor(unlabelled);
    for (std::size_t next = 0; GasCheck::Sample & sample : check.samples) {
        if (next < unlabelled.size() && unlabelled[next] == sample.gases.time) {
            sample.online = close[next++];
        }
    }
    if (std::ranges::find(close, true) != close.end()) {
        check.notes.push_back(
            {"taken_as_online",
             Text::tr("Samples that name no source and lie close together are taken as an online monitor's.")});
    }
    if (!zeros.isEmpty()) {
        check.notes.push_back(
            {"all_zero_sample",
             fill(Text::tr("Every gas is zero in the sample of %1, so it gives no status and no fault type. "
                           "Where nothing was detected, write ND or the limit, such as <0.5."),
                  listed(zeros))});
    }
}

void buildHistories(GasCheck& check, const AssetRecords& records, Inputs& inputs) {
    const std::vector<Instant> baselines = records.restorationsOf(gasLevels);
    std::map<std::pair<std::size_t, bool>, std::vector<GasCheck::Sample*>> groups;
    for (GasCheck::Sample& sample : check.samples) {
        if (sample.history) {
            groups[{std::ranges::upper_bound(baselines, sample.gases.time) - baselines.begin(), sample.online}]
                .push_back(&sample);
        }
    }
    for (const auto& [group, members] : groups) {
        const auto [baselinesBefore, online] = group;
        std::vector<GasSample> samples;
        for (GasCheck::Sample* member : members) {
            samples.push_back(member->gases);
            member->history = check.histories.size();
        }
        if (baselinesBefore == baselines.size()) {
            check.current.push_back(check.histories.size());
        }
        check.histories.emplace_back(
            samples, GasHistory::Rules{online, inputs.number(online ? key::acetyleneNoisePpm : key::acetyleneRisePpm),
                                       inputs.time(key::commissioned)});
    }
}

} // namespace

const Part gasLevels{{choice::degassing, choice::oilChange, choice::reconditioning, choice::reclaiming,
                      choice::overhaul, choice::repair, choice::newBaseline}};

Gases gasesIn(const Record& sample) {
    Gases ppm;
    std::ranges::transform(gasFields(), ppm.values.begin(),
                           [&sample](const Field& field) { return sample.number(field.key); });
    return ppm;
}

void readGasSamples(GasCheck& check, const AssetRecords& records, Inputs& inputs) {
    readSamples(check, records);
    buildHistories(check, records, inputs);
}

} // namespace remanence
