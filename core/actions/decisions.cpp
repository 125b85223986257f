#include "core/actions/decisions.h"

#include "core/actions/edits.h"
#include "core/actions/summaries.h"

namespace remanence {

void decideWork(FleetFile& fleet, const Records& shown, const Record& values, const Stamp& stamp) {
    Change change(fleet, ChangeKind::Edit, stamp);
    QStringList ids;
    for (const Record& work : shown) {
        Record decided = unchangedSince(fleet, recommendationKind(), work).overlaidWith(values);
        decided.set(key::doneOn, decided.text(key::status) == "done" ? decided[key::doneOn] : Value());
        refuseFault(faultOf(recommendationKind(), decided));
        ids << storeRecord(change, recommendationKind(), decided).text(key::id);
    }
    change.commit({summaries::decided, {{"ids", listedPlainly(ids)}}});
}

void pinWork(FleetFile& fleet, const Record& pin, const Stamp& stamp) {
    Change change(fleet, ChangeKind::Edit, stamp);
    const bool frees = !pin.has(key::year) && !pin.flag(key::leftOut);
    if (frees) {
        change.remove(pinKind(), pin);
    } else {
        change.put(pinKind(), pin);
    }
    change.commit(
        {frees ? summaries::removed : summaries::edited, {{"kind", pinKind().name}, {"record", pin[key::asset]}}});
}

void freezePlan(FleetFile& fleet, const QString& name, const WorkPlan& plan, const Stamp& stamp) {
    if (!plan.summary.has(key::gap)) {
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
    change.commit({summaries::frozen, key});
}

} // namespace remanence
