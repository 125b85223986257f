#include "core/store/check.h"

#include "core/store/backups.h"
#include "core/store/checksums.h"
#include "core/store/compression.h"
#include "core/store/damage.h"
#include "core/store/damage_watch.h"
#include "core/store/damaged_blocks.h"
#include "core/store/drafts.h"

#include <QFileInfo>
#include <bitset>

namespace remanence {
namespace {

constexpr std::size_t sharesOfWeek = 7;
using Shares = std::bitset<sharesOfWeek>;

/// Looks at some shares of a file, and goes on after whatever it finds.
class Inspection {
public:
    Inspection(const FleetFile& fleet, Shares shares)
        : m_fleet(&fleet), m_database(&fleet.database()), m_shares(shares) {}

    void run(Progress& progress) {
        attempt(0, [this] { return structuralDamage(); });
        std::size_t tables = 0;
        for (const auto& named : m_database->checksums().tables()) {
            attempt(++tables % sharesOfWeek, [&] { return m_database->checksums().damageIn(named.second); });
        }
        for (std::size_t share = 0; share < sharesOfWeek; ++share) {
            Progress part(progress, Progress::shareOf(share, sharesOfWeek), Progress::shareOf(share + 1, sharesOfWeek));
            for (const QString& table : blockTables()) {
                attempt(share, [&] { return damagedBlocks(table, share, part); });
            }
            attempt(share, [this] {
                QStringList kept;
                reportKeptBlocks(*m_database, {}, &kept);
                return kept;
            });
        }
        damage.removeDuplicates();
    }

    QStringList damage;
    Shares damagedShares;

private:
    void attempt(std::size_t share, const std::function<QStringList()>& look) {
        if (!m_shares[share]) {
            return;
        }
        QStringList found;
        try {
            found = look();
        } catch (const Damage& refusal) {
            found = refusal.parts();
        }
        damage += found;
        damagedShares[share] = damagedShares[share] || !found.isEmpty();
    }

    [[nodiscard]] QStringList structuralDamage() const {
        QStringList found;
        for (const SqlRow& row : m_database->rows("PRAGMA integrity_check(10)")) {
            if (const QString finding = row.first().toString(); finding != "ok") {
                found << fill(Text::tr("The file's structure is damaged: %1."), finding.simplified());
            }
        }
        for (const SqlRow& row : m_database->rows(
                 R"(SELECT DISTINCT "table", parent FROM pragma_foreign_key_check WHERE "table" != 'kept_pasts')")) {
            found << fill(Text::tr("Rows of %1 refer to %2 that are not there."), row["table"].toString(),
                          row["parent"].toString());
        }
        return found;
    }

    /// A share is every seventh run of rows: those lie on the same pages, and stay in their share as the table grows.
    [[nodiscard]] QStringList damagedBlocks(const QString& table, std::size_t share, Progress& progress) const {
        const auto rowids =
            m_database->rows(fill("SELECT rowid FROM %1 WHERE abs(rowid / 32) % 7 = ?", table), {asCount(share)});
        const QString query = fill("SELECT * FROM %1 WHERE rowid = ?", table);
        QStringList found;
        for (std::size_t i = 0; i < rowids.size(); ++i) {
            progress.report(table == blockTables().front() ? Progress::shareOf(i, rowids.size()) : 1);
            for (const SqlRow& row : m_database->rows(query, rowids[i].values())) {
                if (!hasSoundBlock(table, row)) {
                    found << damagedBlockSentence(m_fleet->path(), table, row);
                }
            }
        }
        return found;
    }

    const FleetFile* m_fleet;
    const Database* m_database;
    Shares m_shares;
};

} // namespace

const QStringList& blockTables() {
    static const QStringList tables{"asset_series",    "site_series",         "reading_blocks",
                                    "recording_parts", "attachment_contents", "damaged_blocks"};
    return tables;
}

bool hasSoundBlock(const QString& table, const QVariantMap& row) {
    // One that is known to be damaged is named by its month.
    if (table == "damaged_blocks" && !row["mended"].toBool()) {
        return true;
    }
    if (row.contains("month")) {
        return BlockPlace::ofBlock(table, row).isSound(row);
    }
    return decompress(row["block"].toByteArray()).has_value();
}

QString damagedBlockSentence(const QString& path, const QString& table, const QVariantMap& row) {
    const QString file = QFileInfo(path).fileName();
    if (table == "recording_parts") {
        return fill(Text::tr("In %1, the recording %2 of incident %3 is damaged."), file, row["name"].toString(),
                    row["incident"].toString());
    }
    if (table == "attachment_contents") {
        return fill(Text::tr("In %1, the file %2 of %3 is damaged."), file, row["name"].toString(),
                    row["asset"].toString());
    }
    return BlockPlace::ofBlock(table, row).damageSentence(file);
}

QStringList findDamage(const FleetFile& fleet, Progress& progress) {
    Inspection inspection(fleet, Shares().set());
    inspection.run(progress);
    return inspection.damage;
}

QString checkFleet(const FleetFile& fleet, Progress& progress) {
    if (isDraft(fleet.path())) {
        throw Refusal(fill(Text::tr("%1 is the draft of a file that was never finished."), fleet.path()));
    }
    if (const QStringList damage = findDamage(fleet, progress); !damage.isEmpty()) {
        throw Damage(damage.mid(0, 100).join('\n') + '\n' + mendingAdvice());
    }
    qint64 samples = fleet.database().scalar("SELECT sum(readings) FROM reading_blocks").toLongLong();
    for (const ChannelExtent& extent : fleet.extents()) {
        samples += extent.samples;
    }
    return fill(Text::tr("%1 is sound. Samples: %2; recordings: %3."), QFileInfo(fleet.path()).fileName(), samples,
                fleet.records(recordingKind()).size());
}

void verifyDailyShare(FleetFile& fleet, Instant today, Progress& progress) {
    const Database& database = fleet.database();
    // Before the note below makes the file look as if it had been backed up today.
    rotateBackups(fleet, today);
    const qint64 day = std::chrono::floor<std::chrono::days>(today).time_since_epoch().count();
    const std::vector<SqlRow> notes = database.select("verification", {});
    const SqlRow last = notes.empty() ? SqlRow{{"day", day}} : notes.front();
    // The shares go by runs and not by dates, so that a clock that stands or jumps skips none.
    const qint64 lastDay = std::clamp<qint64>(last["day"].toLongLong(), day - qint64{sharesOfWeek}, day - 1);
    std::size_t next = last["next_share"].toULongLong() % sharesOfWeek;
    Shares shares(last["damaged_shares"].toULongLong());
    for (qint64 each = lastDay; each < day; ++each) {
        shares.set(next);
        next = (next + 1) % sharesOfWeek;
    }
    Inspection inspection(fleet, shares);
    inspection.run(progress);
    const DamageWatch watch(fleet, DamagedRows::Refuse);
    DamageWatch::note(fleet, inspection.damage);
    const auto note = [&] {
        database.remove("verification", {});
        database.insert("verification", {{"next_share", asCount(next)},
                                         {"day", day},
                                         {"damaged_shares", asCount(inspection.damagedShares.to_ulong())}});
    };
    try {
        fleet.writableDatabase().inTransaction(note);
    } catch (const Refusal& refusal) {
        // The same share comes again, and the run's own changes meet the same refusal.
        qInfo("%s", refusal.what());
    }
}

} // namespace remanence
