#include "core/store/check.h"

#include "core/base/refusal.h"
#include "core/store/database.h"
#include "core/store/drafts.h"
#include "core/store/reading_columns.h"

#include <QFileInfo>

namespace remanence {
namespace {

QStringList structuralDamage(const Database& database) {
    QStringList damage;
    for (const SqlRow& row : database.rows("PRAGMA integrity_check(10)")) {
        if (const QString finding = row.first().toString(); finding != "ok") {
            damage << fill(Text::tr("The file's structure is damaged: %1."), finding.simplified());
        }
    }
    for (const SqlRow& row : database.rows(R"(SELECT DISTINCT "table", parent FROM pragma_foreign_key_check)")) {
        damage << fill(Text::tr("Rows of %1 refer to %2 that are not there."), row["table"].toString(),
                       row["parent"].toString());
    }
    return damage;
}

} // namespace

QString checkFleet(const FleetFile& fleet, Progress& progress) {
    if (isDraft(fleet.path())) {
        throw Refusal(fill(Text::tr("%1 is the draft of a file that was never finished."), fleet.path()));
    }
    QStringList damage = structuralDamage(fleet.database());
    qint64 samples = 0;
    const std::vector<ChannelExtent> extents = damage.isEmpty() ? fleet.extents() : std::vector<ChannelExtent>();
    for (std::size_t i = 0; i < extents.size(); ++i) {
        progress.report(i, extents.size());
        samples += std::ssize(fleet.series(extents[i].owner, extents[i].channel, Instant::max(), &damage).time);
    }
    for (const SqlRow& row : fleet.database().select("reading_blocks", {})) {
        if (const auto readings = ReadingColumns::unpack(row["block"].toByteArray())) {
            samples += std::ssize(readings->times());
        } else {
            reportDamage(fleet.database(), row["table_name"].toString(), row["asset"].toString(), row["month"].toInt(),
                         &damage);
        }
    }
    const Records recordings = fleet.records(recordingKind());
    const auto readEach = [&](const Records& records, auto read) {
        for (const Record& record : records) {
            try {
                std::ignore = (fleet.*read)(record);
            } catch (const Refusal& refusal) {
                damage << refusal.sentence();
            }
        }
    };
    readEach(recordings, &FleetFile::filesOf);
    readEach(fleet.records(attachmentKind()), &FleetFile::contentsOf);
    if (!damage.isEmpty()) {
        throw Refusal(damage.mid(0, 100).join('\n') + '\n' +
                      Text::tr("What is damaged is left out. Import it again, or restore a backup."));
    }
    return fill(Text::tr("%1 is sound. Samples: %2; recordings: %3."), QFileInfo(fleet.path()).fileName(), samples,
                recordings.size());
}

} // namespace remanence
