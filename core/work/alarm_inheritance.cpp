#include "core/work/alarm_inheritance.h"

#include "core/assets/register/assessing.h"
#include "core/store/provenance.h"
#include "core/work/alarm_findings.h"
#include "core/work/alarm_history.h"

#include <set>

namespace remanence {
namespace {

using planning::Band;

/// A laboratory's result arrives weeks after its date, so the date alone does not say what was known.
AssetRecords recordsWhenTold(const FleetFile& fleet, const Record& asset, const Record& told) {
    AssetRecords records = loadAssetRecords(fleet, asset, told.time(key::asOf).value_or(Instant()));
    const qint64 change = std::llround(told.number(key::ledgerChange).value_or(0));
    for (const Kind* kind : measurementKinds()) {
        std::set<std::vector<Value>> later;
        for (const Record& row : storedAfter(fleet, change, *kind, records.rowsOf(*kind))) {
            later.insert(kind->keyValuesOf(row));
        }
        std::erase_if(records.rows[kind->name],
                      [&](const Record& row) { return later.contains(kind->keyValuesOf(row)); });
    }
    return records;
}

bool namesPlaceOf(const Record& told, const Record& finding) {
    const QString place = squashed(finding.text(key::place));
    const Reason reason = Reason::decode(told.text(key::reason)).innermost();
    return !place.isEmpty() && std::ranges::any_of(reason.arguments, [&place](const auto& argument) {
        return squashed(valueAs<QString>(argument.second).value_or(QString())) == place;
    });
}

/// Of one fault in several places, it told only one: that which its reason names, or else the gravest.
bool isPlaceThatWasTold(const Record& told, const Record& finding, const Records& alarms) {
    const Record* chosen = nullptr;
    for (const Record& each : alarms) {
        if (each[key::mode] == finding[key::mode] && (chosen == nullptr || namesPlaceOf(told, each))) {
            chosen = &each;
        }
    }
    return chosen != nullptr && identityOf(*chosen) == identityOf(finding);
}

bool wasTold(const Record& finding, const Records& alarms, const Records& inherited) {
    return std::ranges::any_of(inherited, [&](const Record& told) {
        if (bandOfEntry(told) < Band::Poor) {
            return false;
        }
        // A topic without an alarm of its own is now told under another. Format 1 named no topic at all.
        const bool hasMoved = findRecord(alarms, key::topic, told[key::topic]) == nullptr;
        return (hasMoved || told[key::topic] == finding[key::topic]) && isPlaceThatWasTold(told, finding, alarms);
    });
}

} // namespace

Records carriedFindings(const FleetFile& fleet, const Record& asset, const Records& inherited) {
    const Record& told = inherited.front();
    Assessment then(recordsWhenTold(fleet, asset, told));
    const Records findings = alarmFindingsOf(then.verdict()).standing;
    Records alarms = findings;
    std::erase_if(alarms, [](const Record& finding) { return bandOfEntry(finding) < Band::Poor; });
    Records carried;
    for (const Record& finding : findings) {
        if (bandOfEntry(finding) < Band::Poor || wasTold(finding, alarms, inherited)) {
            // With the old change, it outlasts a withdrawal of the assessment that carries it over.
            carried.push_back(finding.overlaidWith({{key::event, alarm_event::carried},
                                                    {key::ledgerChange, told[key::ledgerChange]},
                                                    {key::asOf, told[key::asOf]}}));
        }
    }
    return carried;
}

} // namespace remanence
