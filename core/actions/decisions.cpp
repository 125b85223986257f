#include "core/actions/decisions.h"

#include "core/actions/edits.h"

namespace remanence {

void decideWork(FleetFile& fleet, const Records& shown, const Record& values, const Stamp& stamp) {
    Change change(fleet, ChangeKind::Edit, stamp);
    QStringList ids;
    for (const Record& work : shown) {
        Record decided = unchangedSince(fleet, recommendationKind(), work).overlaidWith(values);
        decided.set("done_on", decided.text("status") == "done" ? decided["done_on"] : Value());
        refuseFault(faultOf(recommendationKind(), decided));
        ids << storeRecord(change, recommendationKind(), decided).text("id");
    }
    change.commit({"decided", {{"ids", listedPlainly(ids)}}});
}

void pinWork(FleetFile& fleet, const Record& pin, const Stamp& stamp) {
    Change change(fleet, ChangeKind::Edit, stamp);
    const bool frees = !pin.has("year") && !pin.flag("left_out");
    if (frees) {
        change.remove(pinKind(), pin);
    } else {
        change.put(pinKind(), pin);
    }
    change.commit({frees ? "removed" : "edited", {{"kind", pinKind().name}, {"record", pin["asset"]}}});
}

void freezePlan(FleetFile& fleet, const QString& name, const WorkPlan& plan, const Stamp& stamp) {
    if (!plan.summary.has("gap")) {
        throw Refusal(plan.notes.front().text);
    }
    const Record key{{"plan", name.trimmed()}};
    Change change(fleet, ChangeKind::Edit, stamp);
    refuseFault(key.empty()                         ? Text::tr("a plan needs a name")
                : fleet.find(frozenPlanKind(), key) ? Text::tr("there is already a plan of this name")
                                                    : QString());
    change.put(frozenPlanKind(),
               plan.summary.overlaidWith(key).overlaidWith({{"frozen_on", stamp.time}, {"author", stamp.author}}));
    for (std::size_t line = 0; line < plan.work.size(); ++line) {
        change.put(frozenWorkKind(), plan.work[line].overlaidWith(key).overlaidWith({{"line", countValue(line)}}));
    }
    for (const Record& year : plan.years) {
        change.put(frozenYearKind(), year.overlaidWith(key));
    }
    change.commit({"frozen", key});
}

} // namespace remanence
