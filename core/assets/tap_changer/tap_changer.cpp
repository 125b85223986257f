#include "core/assets/tap_changer/tap_changer.h"

#include "core/assets/common/common.h"
#include "core/assets/oil/oil.h"
#include "core/diagnosis/work_log.h"

namespace remanence {

namespace {

const Wording counterStands{
    "tap_counter_stands",
    QT_TRANSLATE_NOOP("Text", "Its counter has stood at {count} from {since} to {date}, where it used to move daily")};

/// One that no longer switches holds no voltage, and its contacts coke where they rest.
void observeCounter(Assessment& asset, Observations& seen) {
    constexpr Days longestRest{60};
    const Series counts = seriesOf(readingsOf(asset.records(), choice::counter));
    std::size_t first = counts.size();
    while (first > 0 && counts.value[first - 1] == counts.value.back()) {
        --first;
    }
    if (first == 0 || counts.time.back() - counts.time[first] < longestRest) {
        return;
    }
    const double perDay =
        (counts.value[first] - counts.value[first - 1]) / Days(counts.time[first] - counts.time[first - 1]).count();
    const Instant shown = counts.time[counts.countUntil(after(counts.time[first], longestRest) - Duration{1})];
    const Instant mended = WorkLog(asset.records()).lastWorkOn(*homeOf("counter-stands", asset.records(), {}).mode, {});
    if (perDay >= 0.5 && mended <= counts.time.back()) {
        seen.symptoms.push_back({.sign = "counter-stands",
                                 .method = &methodOf(choice::counter),
                                 .grade = Grade::Fair,
                                 .reason = {counterStands,
                                            {{"count", counts.value.back()},
                                             {key::date, counts.time.back()},
                                             {key::since, counts.time[first]}}},
                                 .date = counts.time.back(),
                                 .since = shown});
    }
}

} // namespace

Component tapChangerComponent() {
    return {.key = component::tapChanger,
            .checks = {checkGases, checkTapChangerDuty},
            .observers = {observeCounter},
            .nameplate = {FieldSet::Switch, FieldSet::TapChanger, FieldSet::RatedCurrent},
            .kinds = {&breakerLogKind()},
            .studies = {{gasStudy, [](Assessment& unit) { return !oilSamplesOf(unit.records()).empty(); }}},
            .shown = {.manualPage = "routine.md"}};
}

} // namespace remanence
