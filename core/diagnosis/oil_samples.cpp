#include "core/diagnosis/oil_samples.h"

#include "core/engines/diagnostics/medians.h"
#include "core/records/diagnostic_fields.h"

namespace remanence {

using namespace diagnostics;

Gases gasesIn(const Record& sample) {
    Gases ppm;
    std::ranges::transform(gasFields(), ppm.values.begin(),
                           [&sample](const Field& field) { return sample.number(field.key); });
    return ppm;
}

bool isBlankForm(const Record& sample) {
    if (sample.number(key::h2) != 0.0 || sample.has(belowDetectionKey)) {
        return false;
    }
    const Gases ppm = gasesIn(sample);
    return std::ranges::all_of(faultGases, [&ppm](Gas gas) { return ppm[gas].has_value(); }) &&
           std::ranges::none_of(ppm.values, [](const auto& level) { return level > 0; });
}

std::vector<bool> areFromMonitor(const Records& samples) {
    std::vector<bool> online(samples.size());
    std::vector<std::size_t> unlabelled;
    std::vector<Instant> times;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const Record& sample = samples[i];
        if (sample.has(key::source)) {
            online[i] = sample.text(key::source) == choice::online;
        } else if (std::ranges::any_of(judgedGases, [&sample](Gas gas) { return sample.has(gasField(gas).key); })) {
            unlabelled.push_back(i);
            times.push_back(*sample.time(key::time));
        }
    }
    const std::vector<bool> close = comeFromMonitor(times);
    for (std::size_t i = 0; i < unlabelled.size(); ++i) {
        online[unlabelled[i]] = close[i];
    }
    return online;
}

} // namespace remanence
