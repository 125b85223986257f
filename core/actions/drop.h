#pragma once

#include "core/actions/import.h"

#include <QFileInfo>

namespace remanence {

// Files of any kinds at once: a folder, and every sheet of each workbook.

/// One file, or one sheet of a workbook.
struct DropItem {
    enum class State { Waiting, Ready, Imported, Unchanged, NeedsAnswer, Refused, Unfinished, PassedOver };

    /// Its kind is null until it is found or chosen.
    ImportRequest request;
    QString title;
    /// For a recording.
    QString incident;
    State state = State::Waiting;
    /// What was read and stored, or what stands in the way.
    QStringList details;
    QString summary;
    std::vector<intake::Question> questions;
    /// Questions that do not stop it.
    std::vector<intake::Question> offers;

    /// Applies the answer's options, which may also be `kind`, `incident`, `skip-bad-rows` or `on-conflict`.
    void answer(const intake::Answer& given);
    [[nodiscard]] QString stateLabel() const;
    /// All of this as text, for a verb to print.
    [[nodiscard]] QString account() const;
};

/// By its name.
bool mayHoldRecords(const QFileInfo& file);

/// The folders' own files, but not those of folders within. Each item starts from `common`.
std::vector<DropItem> listDrop(const std::vector<intake::Source>& sources, const QStringList& folders,
                               const ImportRequest& common = {});

/// Finds each item's kind and state, with nothing stored. The items end in the order in which they would go in.
void previewDrop(const FleetFile& fleet, std::vector<DropItem>& items, Instant today, Progress& progress);
/// Takes what needs no answer, each item as a change of its own.
void importDrop(FleetFile& fleet, std::vector<DropItem>& items, const Stamp& stamp, Progress& progress);

/// Of choices that were made for a whole drop, those that can concern a file of this kind.
intake::ReadOptions optionsFor(const Kind& kind, intake::ReadOptions options);
/// The kinds whose columns fit the request's first source best. Empty where none fits.
std::vector<const Kind*> likeliestKinds(const FleetFile& fleet, const ImportRequest& request);

} // namespace remanence
