#pragma once

#include "core/intake/tables/reader.h"
#include "core/store/change.h"

namespace remanence {

enum class OnConflict { Refuse, Keep, Replace };

const Choices& onConflictChoices();

class ImportContext;

/// By kind, for a preview: the records that other files of the same drop would add.
using PendingRecords = std::map<const Kind*, Records>;

struct ImportRequest {
    const Kind* kind = nullptr;
    std::vector<intake::Source> sources;
    intake::ReadOptions options;
    /// Used if it exists, and afterwards saved with this import's choices.
    QString profile;
    /// Without a name, look for a profile with the file's headers.
    bool recogniseProfile = true;
    /// Also among the answers that were remembered from earlier files, and remember this file's kind too.
    bool recalls = false;
    OnConflict onConflict = OnConflict::Refuse;
    /// Take the sound rows, and write the others to this file.
    QString rejectsPath;
    /// Null outside a drop.
    std::shared_ptr<const PendingRecords> pending;
};

/// How the file compares with the fleet: in values for series, in records for all else.
struct ImportTally {
    qint64 added = 0;
    qint64 same = 0;
    /// Records that gain values, or whose kind is there to be revised.
    qint64 updated = 0;
    qint64 conflicting = 0;
    /// The first few, as sentences.
    QStringList conflicts;

    void addConflict(const std::function<QString()>& sentence);
};

/// A thinned copy of one channel that was read.
struct PreviewSeries {
    Owner owner;
    Channel channel;
    Series series;
};

struct ImportOutcome {
    std::vector<intake::Reading> readings;
    ImportTally tally;
    /// The profile that was applied, and the choices with it.
    QString profile;
    intake::ReadOptions options;
    std::vector<PreviewSeries> series;
    /// What a preview has read: all of it, but for the first thousands of a monitor's readings.
    Records records;
    bool changed = false;

    /// How each file was read, as sentences.
    [[nodiscard]] QStringList detected(const Kind& kind) const;
    [[nodiscard]] QString counts(const Kind& kind, OnConflict onConflict) const;
    /// What was stored, as sentences.
    [[nodiscard]] QStringList result(const Kind& kind, OnConflict onConflict) const;
};

/// All files go in as one change, or nothing does.
ImportOutcome importFiles(FleetFile& fleet, const ImportRequest& request, const Stamp& stamp, Progress& progress);
/// For one import among many.
ImportOutcome importFiles(FleetFile& fleet, ImportContext& context, const ImportRequest& request, const Stamp& stamp,
                          Progress& progress);

/// The same reading and comparing, with nothing stored. It tells why it stopped instead of refusing.
struct ImportPreview {
    ImportOutcome outcome;
    std::optional<intake::Doubt> doubt;
    QString refusal;
};

ImportPreview previewImport(const FleetFile& fleet, const ImportRequest& request, Instant today, Progress& progress);
ImportPreview previewImport(ImportContext& context, const ImportRequest& request, Instant today, Progress& progress);

} // namespace remanence
