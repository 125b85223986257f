#include "core/assets/winding/winding.h"

#include "core/assets/winding/through_faults.h"
#include "core/assets/winding/winding_check.h"

namespace remanence {
namespace {

void readSweeps(Trend& trend, Assessment& asset, const QString& winding) {
    if (const WindingSweeps* sweeps = windingsOf(asset).named(winding)) {
        trend.readings = sweeps->deviationsDb();
    }
    takeLimit(trend, asset, key::fra);
    trend.notes = {
        {"deformation_comes_in_steps", Text::tr("Windings deform in steps, at faults, and sweeps are rare. A "
                                                "steady drift is a poor guide to the next step.")}};
}

} // namespace

Component windingComponent() {
    return {
        .key = component::winding,
        .checks = {checkWindings},
        .observers = {observeSweeps, observeThroughFaults},
        .nameplate = {FieldSet::Winding, FieldSet::RatedCurrent},
        .kinds = {&sweepKind()},
        .trends = {{.quantity = key::fra, .read = readSweeps, .isWatched = true}},
        .studies = {{sweepStudy, [](Assessment& unit) { return !windingsOf(unit).windings.empty(); }},
                    {throughFaultStudy, [](Assessment& unit) { return !faultIncidentsOf(unit.records()).empty(); }}}};
}

} // namespace remanence
