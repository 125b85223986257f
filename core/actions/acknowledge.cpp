#include "core/actions/acknowledge.h"

#include "core/actions/summaries.h"
#include "core/base/refusal.h"
#include "core/work/alarm_history.h"

namespace remanence {
namespace {

bool selects(const Record& selection, const Record& entry) {
    return std::ranges::all_of(std::array{key::mode, key::component, key::place}, [&](const Key part) {
        return !selection.has(part) || squashed(selection.text(part)) == squashed(entry.text(part));
    });
}

std::vector<AlarmHistory> selectedAlarms(const FleetFile& fleet, const Record& selection) {
    std::vector<AlarmHistory> alarms;
    for (const auto& [identity, history] :
         historiesOf(fleet.records(alarmKind(), {{key::asset, selection[key::asset]}}))) {
        if (history.isAlarm() && selects(selection, history.latest())) {
            alarms.push_back(history);
        }
    }
    if (alarms.empty()) {
        throw Refusal(fill(Text::tr("%1 has no such open alarm."), selection.text(key::asset)));
    }
    if (selection.has("raised_on")) {
        std::erase_if(alarms,
                      [&](const AlarmHistory& alarm) { return alarm.lastRise()[key::asOf] != selection["raised_on"]; });
    }
    if (alarms.empty()) {
        throw Refusal(fill(Text::tr("The alarm of %1 has changed since it was shown. Look at it again."),
                           selection.text(key::asset)));
    }
    return alarms;
}

} // namespace

Records acknowledgeAlarms(FleetFile& fleet, const Records& selections, const Stamp& stamp) {
    Change change(fleet, ChangeKind::Edit, stamp);
    Records entries;
    QStringList assets;
    for (const Record& selection : selections) {
        for (const AlarmHistory& alarm : selectedAlarms(fleet, selection)) {
            if (!alarm.acknowledgement.empty()) {
                continue;
            }
            Record entry = alarm.latest().overlaidWith({{key::event, alarm_event::acknowledged},
                                                        {key::ledgerChange, countValue(change.id())},
                                                        {key::time, stamp.time},
                                                        {key::author, stamp.author}});
            entry.set(key::news, {});
            entry.set(key::cause, {});
            change.put(alarmKind(), entry);
            entries.push_back(entry);
            assets << entry.text(key::asset);
        }
    }
    assets.removeDuplicates();
    change.commit({summaries::acknowledged, {{"assets", listed(assets)}}});
    return entries;
}

} // namespace remanence
