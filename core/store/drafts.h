#pragma once

#include "core/store/database.h"

#include <functional>

namespace remanence {

// A new database is made under another name and then moved, so that no program ever sees half of one.

/// `write` gets the path of an empty file. Refuses a path that exists.
void createThroughDraft(const QString& path, const std::function<void(const QString& draft)>& write);
/// The copy is of one moment, and nobody can read it who cannot read `original`, which is otherwise the source.
/// `finish` may change or refuse it before it takes its name.
void copyDatabase(const Database& source, const QString& path, const QString& original = {},
                  const std::function<void(const QString& draft)>& finish = {});
/// Lets those use the copy who may use the original, and no others.
void givePermissionsOf(const QString& original, const QString& copy);

bool isDraft(const QString& path);
/// Removes what killed programs left in the folder of this file.
void removeAbandonedDraftsBeside(const QString& path);

} // namespace remanence
