#pragma once

#include "core/intake/sources/merged_rows.h"

namespace remanence::intake {

// Where things are in an XLSX archive.

struct Relationship {
    QString id;
    /// The last word of its type, such as `worksheet`, in lower case.
    QString role;
    QString part;
};

/// Those of a part, or of the whole archive where `part` is empty.
std::vector<Relationship> relationshipsOf(const std::shared_ptr<ZipArchive>& archive, const QString& part);

/// Gives `usualPart` where none has that role.
QString partFor(const std::vector<Relationship>& relationships, const QString& role, const QString& usualPart);

/// From 1 for A; 0 where the reference has no letters.
std::size_t columnOf(QStringView reference);

std::vector<Merge> mergesOf(const std::shared_ptr<ZipArchive>& archive, const QString& sheetPart);

} // namespace remanence::intake
