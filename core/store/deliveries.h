#pragma once

#include "core/store/change.h"
#include "core/store/news_start.h"

class QLockFile;

namespace remanence {

// What has been told. That is no change, and cannot be taken back.

/// While it lives, no other program tells this fleet's alarms. It keeps nobody from the fleet itself, since whoever
/// reads the output may pause.
class DeliveryLock {
public:
    /// Waits for its turn, and refuses if that does not come.
    explicit DeliveryLock(const FleetFile& fleet);
    ~DeliveryLock();
    DeliveryLock(const DeliveryLock&) = delete;
    DeliveryLock& operator=(const DeliveryLock&) = delete;

    void release();

private:
    std::unique_ptr<QLockFile> m_file;
};

/// Empty before the first, and where its row is damaged.
std::optional<NewsStart> lastUpdate(const FleetFile& fleet);

/// Enters that these entries of the ledger were written out, and where the next update's news starts.
void storeDelivery(FleetFile& fleet, const Records& entries, const std::optional<NewsStart>& next, const Stamp& stamp);

} // namespace remanence
