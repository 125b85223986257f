#include "core/store/mend_blocks.h"

#include "core/store/check.h"
#include "core/store/compression.h"
#include "core/store/damaged_blocks.h"

namespace remanence {
namespace {

/// The newest samples are in no backup yet. But where just one bit has flipped, the block's checksum tells which.
std::optional<QByteArray> withOneBitFlipped(QByteArray block, Progress& progress) {
    // The work grows with the square of the size, and takes seconds at this one.
    constexpr qsizetype largestBytes = 16'384;
    if (decompress(block)) {
        return block;
    }
    for (qsizetype bit = 0; block.size() <= largestBytes && bit < 8 * block.size(); ++bit) {
        progress.report(1);
        const auto flip = [&] { block[bit / 8] = static_cast<char>(block[bit / 8] ^ (1 << bit % 8)); };
        flip();
        if (decompress(block)) {
            return block;
        }
        flip();
    }
    return std::nullopt;
}

/// Whether the backup is of this fleet, and nothing in that table of this owner was overwritten or taken back since.
/// Then all that the backup holds there still belongs to the fleet.
bool hasOnlyGrownSince(const FleetFile& backup, const Database& fleet, const QString& table, const QVariant& owner) {
    const QString stamp = "SELECT time || author || kind FROM changes WHERE id = ?";
    const qint64 revision = backup.revision();
    return backup.database().scalar(stamp, {revision}) == fleet.scalar(stamp, {revision}) &&
           fleet
               .rows(R"(
        SELECT 1 FROM change_rows JOIN changes ON id = change_id
        WHERE (table_name = ?2 OR table_name = 'assets' AND operation != 'update') AND (?3 IS NULL OR ?3 IN (asset, site))
          AND (id > ?1 AND undone_by IS NULL OR id <= ?1 AND undone_by > ?1)
        UNION ALL SELECT 1 FROM change_additions JOIN changes ON id = change_id
        WHERE table_name = ?2 AND id <= ?1 AND undone_by > ?1 LIMIT 1)",
                     {revision, table, owner})
               .empty();
}

class BlockMender {
public:
    BlockMender(const FleetFile& fleet, QString name, const MendRequest& request, MendSources& backups,
                Progress& progress)
        : m_database(&fleet.database()), m_name(std::move(name)), m_givesUp(request.acceptsRest), m_backups(&backups),
          m_progress(&progress), m_nextChange(fleet.revision() + 1) {}

    QStringList run() {
        for (const QString& table : blockTables()) {
            for (const SqlRow& row : damagedRowsOf(table)) {
                if (table == "damaged_blocks") {
                    // It only served an undo, which can do without.
                    m_database->run("DELETE FROM damaged_blocks WHERE rowid = ?", {row["rowid"]});
                } else if (row.contains("month")) {
                    keepIfDamaged(*m_database, BlockPlace::ofBlock(table, row), m_nextChange);
                } else {
                    mendFile(table, row);
                }
            }
        }
        for (const KeptBlock& kept : keptBlocks(*m_database, {{"mended", 0}})) {
            mendMonth(kept);
        }
        return m_done;
    }

private:
    [[nodiscard]] std::vector<SqlRow> damagedRowsOf(const QString& table) const {
        std::vector<SqlRow> damaged;
        for (const SqlRow& each : m_database->rows("SELECT rowid FROM " + table)) {
            m_progress->report(1);
            SqlRow row =
                m_database->rows(fill("SELECT rowid, * FROM %1 WHERE rowid = ?", table), each.values()).front();
            if (!hasSoundBlock(table, row)) {
                damaged.push_back(std::move(row));
            }
        }
        return damaged;
    }

    /// A part of a recording, or an attached file.
    void mendFile(const QString& table, const SqlRow& row) {
        SqlRow key = row;
        key.remove("rowid");
        const QByteArray damaged = key.take("block").toByteArray();
        std::optional<QByteArray> sound;
        m_backups->tryEach([&](const FleetFile& backup) {
            for (const SqlRow& old : backup.database().select(table, key)) {
                if (hasSoundBlock(table, old) && (isDamagedCopyOf(damaged, old["block"].toByteArray()) ||
                                                  hasOnlyGrownSince(backup, *m_database, table, {}))) {
                    sound = old["block"].toByteArray();
                }
            }
            return sound.has_value();
        });
        if (!sound) {
            sound = withOneBitFlipped(damaged, *m_progress);
        }
        const QString sentence = damagedBlockSentence(m_name, table, row);
        if (sound) {
            m_database->update(table, key, {{"block", *sound}});
            m_done << sentence + ' ' + Text::tr("That is mended.");
        } else if (m_givesUp) {
            key.remove("part");
            m_database->remove(table, key);
            m_database->remove((key.contains("incident") ? recordingKind() : attachmentKind()).table(), key);
            m_done << sentence + ' ' + Text::tr("That is given up.");
        }
    }

    void mendMonth(const KeptBlock& kept) {
        const BlockPlace& place = kept.place;
        std::optional<QByteArray> whole;
        QByteArray part;
        qint64 samplesOfPart = 0;
        m_backups->tryEach([&](const FleetFile& backup) {
            const QByteArray block = place.blockRow(backup.database()).value_or(SqlRow()).value("block").toByteArray();
            const qint64 samples = place.countIn(block).value_or(0);
            const bool isEarlierState = samples > 0 && backup.revision() < kept.change &&
                                        hasOnlyGrownSince(backup, *m_database, place.table, place.owner);
            if (samples == kept.samples && (isEarlierState || isDamagedCopyOf(kept.block, block))) {
                whole = block;
            } else if (isEarlierState && samples > samplesOfPart) {
                part = block;
                samplesOfPart = samples;
            }
            return whole.has_value();
        });
        if (!whole) {
            whole = withOneBitFlipped(kept.block, *m_progress);
        }
        const QString sentence = place.damageSentence(m_name) + ' ';
        // Where rows are taken as they stand, it may be the count that is wrong.
        const auto samplesOfWhole = whole ? place.countIn(*whole) : std::nullopt;
        if (samplesOfWhole && (samplesOfWhole == kept.samples || m_givesUp)) {
            place.fillFrom(*m_database, *whole);
            kept.markMended(*m_database, *whole);
            m_done << sentence + Text::tr("That is mended.");
            return;
        }
        const auto rowBefore = place.blockRow(*m_database);
        if (!part.isEmpty()) {
            place.fillFrom(*m_database, part);
        }
        if (mendFromOwnMonth(*m_database, kept)) {
            m_done << sentence + Text::tr("That is mended.");
            return;
        }
        if (place.blockRow(*m_database) != rowBefore) {
            m_done << sentence + fill(Text::tr("A backup gave back %1 of the %2; the others are newer than it."),
                                      samplesOfPart, kept.samples);
        }
        if (m_givesUp) {
            kept.remove(*m_database);
            m_done << sentence + Text::tr("That is given up.");
        } else {
            kept.putBackIfAlone(*m_database);
        }
    }

    const Database* m_database;
    QString m_name;
    bool m_givesUp;
    MendSources* m_backups;
    Progress* m_progress;
    qint64 m_nextChange;
    QStringList m_done;
};

} // namespace

QStringList mendBlocks(const FleetFile& fleet, const QString& name, const MendRequest& request, MendSources& backups,
                       Progress& progress) {
    return BlockMender(fleet, name, request, backups, progress).run();
}

} // namespace remanence
