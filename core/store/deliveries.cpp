#include "core/store/deliveries.h"

#include "core/records/alarm_fields.h"
#include "core/store/damage_watch.h"
#include "core/store/sound_records.h"

#include <QFileInfo>
#include <QLockFile>

namespace remanence {

DeliveryLock::DeliveryLock(const FleetFile& fleet)
    : m_file(std::make_unique<QLockFile>(QFileInfo(fleet.path()).canonicalFilePath() + ".telling")) {
    using namespace std::chrono_literals;
    // Only for the lock of another computer. On this one, it is known whether its program still runs.
    m_file->setStaleLockTime(10min);
    // Where no lock can be made, an alarm is better told twice than never.
    if (!m_file->tryLock(60s) && m_file->error() == QLockFile::LockFailedError) {
        throw Refusal(fill(Text::tr("Another program is still telling the alarms of %1. What it leaves untold, the "
                                    "next update tells."),
                           fleet.path()));
    }
}

DeliveryLock::~DeliveryLock() = default;

void DeliveryLock::release() {
    m_file->unlock();
}

std::optional<NewsStart> lastUpdate(const FleetFile& fleet) {
    try {
        for (const SqlRow& row : fleet.database().select("last_update", {})) {
            if (const auto asOf = fromIsoText(row["as_of"].toString())) {
                return NewsStart{row["change_id"].toLongLong(), *asOf};
            }
        }
    } catch (const Damage& damage) {
        DamageWatch::note(fleet, damage.parts());
    }
    return std::nullopt;
}

void storeDelivery(FleetFile& fleet, const Records& entries, const std::optional<NewsStart>& next, const Stamp& stamp) {
    if (entries.empty() && !next) {
        return;
    }
    const Database& database = fleet.writableDatabase();
    // A damaged register may have lost the asset.
    std::optional<UncheckedReferences> unchecked;
    if (!entries.empty() && std::ranges::any_of(fleet.records(assetKind()), isStandIn)) {
        unchecked.emplace(fleet);
    }
    database.inTransaction([&] {
        for (const Record& entry : entries) {
            const Record delivery = entry.overlaidWith(
                {{key::event, alarm_event::delivered}, {key::time, stamp.time}, {key::author, stamp.author}});
            database.insert(alarmKind().table(), toSqlRow(keysOf(alarmKind().fields), delivery));
        }
        try {
            if (next) {
                database.remove("last_update", {});
                database.insert("last_update", {{"change_id", next->change}, {"as_of", isoText(next->asOf)}});
            }
        } catch (const Damage& damage) {
            DamageWatch::note(fleet, damage.parts());
        }
    });
}

} // namespace remanence
