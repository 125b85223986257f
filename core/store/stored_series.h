#pragma once

#include "core/store/fleet_file.h"

namespace remanence {

/// The list of one owner's blocks. They are read and unpacked as they are needed.
class StoredSeries {
public:
    StoredSeries(const FleetFile& fleet, const Owner& owner, std::optional<Channel> only = std::nullopt);

    /// Whole months from that of the period's start on. A damaged month is refused or, given `damage`, left out and
    /// named there.
    [[nodiscard]] Series series(Channel channel, Period period, QStringList* damage) const;
    /// Stirs each month's blocks into its checksum.
    void addChecksums(std::map<int, std::size_t>& byMonth) const;

private:
    struct Block {
        int month;
        std::size_t samples;
        /// Zstandard ends each with a checksum of what it holds.
        QByteArray checksum;
    };

    const Database* m_database;
    Owner m_owner;
    std::map<Channel, std::vector<Block>> m_blocks;
};

} // namespace remanence
