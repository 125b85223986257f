#include "core/assets/oil/gas_check.h"
#include "core/diagnosis/oil_samples.h"
#include "core/records/diagnostic_fields.h"
#include "core/records/display.h"

namespace remanence {

namespace {

using namespace diagnostics;

void readSamples(GasCheck& check, const AssetRecords& records) {
    const Records samples = oilSamplesOf(records);
    const std::vector<bool> online = areFromMonitor(samples);
    QStringList zeros;
    bool isGuessed = false;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const GasSample gases{*samples[i].time(key::time), gasesIn(samples[i])};
        if (std::ranges::none_of(judgedGases, [&gases](Gas gas) { return gases.ppm[gas].has_value(); })) {
            continue;
        }
        const bool empty = isBlankForm(samples[i]);
        check.samples.push_back({gases, online[i], empty ? std::nullopt : std::optional<std::size_t>(0)});
        if (empty) {
            zeros << showDate(gases.time, records.zone());
        }
        isGuessed = isGuessed || (online[i] && !samples[i].has(key::source));
    }
    if (isGuessed) {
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
                      choice::overhaul, choice::repair, choice::newBaseline, choice::rewind},
                     {"active-part", "insulation", "oil", "paper"}};

void readGasSamples(GasCheck& check, const AssetRecords& records, Inputs& inputs) {
    readSamples(check, records);
    buildHistories(check, records, inputs);
}

} // namespace remanence
