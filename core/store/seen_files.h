#pragma once

#include "core/store/fleet_file.h"

#include <QSet>

namespace remanence {

/// The files that an update need not look at again: those that were imported, even if that was taken back, and those
/// that were found to hold nothing new.
class SeenFiles {
public:
    explicit SeenFiles(const FleetFile& fleet);

    [[nodiscard]] bool contains(const SourceStamp& file) const;

private:
    QSet<QStringList> m_files;
};

/// It is no change, and cannot be taken back.
void markSeen(FleetFile& fleet, const std::vector<SourceStamp>& files);

} // namespace remanence
