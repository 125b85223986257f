#include "core/assets/tap_changer/tap_changer.h"

#include "core/assets/common/common.h"
#include "core/assets/oil/oil.h"

namespace remanence {

Component tapChangerComponent() {
    return {.key = component::tapChanger,
            .checks = {checkTapChangerGases, checkTapChangerDuty, checkTrips},
            .judges = {{choice::counter}},
            .nameplate = {FieldSet::Switch, FieldSet::TapChanger, FieldSet::RatedCurrent},
            .kinds = {&breakerLogKind()},
            .studies = {{gasStudy, [](Assessment& unit) { return !oilSamplesOf(unit.records()).empty(); }}},
            .shown = {.manualPage = "routine.md"}};
}

} // namespace remanence
