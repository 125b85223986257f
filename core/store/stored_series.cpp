#include "core/store/stored_series.h"

#include "core/store/checksums.h"
#include "core/store/series_blocks.h"
#include "core/store/series_codec.h"

#include <span>

namespace remanence {
namespace {

void keepFirst(Series& series, std::size_t samples) {
    series.time.resize(samples);
    series.value.resize(samples);
}

} // namespace

StoredSeries::StoredSeries(const FleetFile& fleet, const Owner& owner, std::optional<Channel> only)
    : m_database(&fleet.database()), m_owner(owner) {
    m_database->checksums().verifyList(seriesTable(owner.link), {{"owner", owner.name}});
    // An index holds all this, so that no block is read.
    const QString query = fill("SELECT channel, month, samples, substr(block, -4) FROM %1 INDEXED BY %1_blocks WHERE "
                               "owner = ? %2 ORDER BY channel, month",
                               seriesTable(owner.link), QString(only ? "AND +channel = ?" : ""));
    QVariantList arguments{owner.name};
    if (only) {
        arguments << channelField(*only).key;
    }
    m_database->forEachRow(query, arguments, [this](const QVariantList& row) {
        if (const auto channel = channelNamed(row[0].toString())) {
            m_blocks[*channel].push_back({row[1].toInt(), row[2].toULongLong(), row[3].toByteArray()});
        }
    });
}

Series StoredSeries::series(Channel channel, Period period, QStringList* damage) const {
    const auto found = m_blocks.find(channel);
    if (found == m_blocks.end()) {
        return {};
    }
    const std::vector<Block>& all = found->second;
    const auto end = period.end == Instant::max()
                         ? all.end()
                         : std::ranges::upper_bound(all, monthOf(period.end), {}, &Block::month);
    const auto first = period.start == Instant::min()
                           ? all.begin()
                           : std::ranges::lower_bound(all.begin(), end, monthOf(period.start), {}, &Block::month);
    std::size_t samples = 0;
    for (const Block& block : std::span(first, end)) {
        // Bounded, since a damaged file may claim any number.
        samples += std::min<std::size_t>(block.samples, 50'000);
    }
    Series whole;
    if (first == end) {
        return whole;
    }
    whole.time.reserve(samples);
    whole.value.reserve(samples);
    const BlockPlace place{seriesTable(m_owner.link), m_owner.name, channelField(channel).key, first->month};
    const int lastMonth = std::prev(end)->month;
    for (const KeptBlock& kept : keptBlocks(*m_database, {{"owner", place.owner}, {"table_name", place.table}})) {
        if (!kept.isMended && kept.place.channel == place.channel && kept.place.month >= place.month &&
            kept.place.month <= lastMonth) {
            kept.place.reportDamage(*m_database, damage);
        }
    }
    forEachBlock(*m_database, place, lastMonth, [&](const QVariantList& row) {
        const std::size_t before = whole.size();
        if (!appendUnpacked(whole, row[2].toByteArray()) || whole.size() - before != row[1].toULongLong()) {
            BlockPlace{place.table, place.owner, place.channel, row[0].toInt()}.reportDamage(*m_database, damage);
            keepFirst(whole, before);
        }
    });
    keepFirst(whole, whole.countUntil(period.end));
    return whole;
}

void StoredSeries::addChecksums(std::map<int, std::size_t>& byMonth) const {
    for (const auto& [channel, blocks] : m_blocks) {
        for (const Block& block : blocks) {
            std::size_t& sum = byMonth[block.month];
            sum = qHashMulti(sum, static_cast<int>(m_owner.link), static_cast<int>(channel), block.samples,
                             block.checksum);
        }
    }
}

} // namespace remanence
