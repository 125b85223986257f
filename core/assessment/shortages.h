#pragma once

#include "core/base/refusal.h"
#include "core/records/reason.h"

namespace remanence {

// What to say, and what to do, where an asset's data is missing, out of date or damaged.

/// The sentence of a shortage, followed by what to do about it.
Note shortageNote(const Reason& shortage, const Zone& zone);
Note damageNote(const QStringList& damage);
/// The action that is recommended for a shortage, by its code.
QString remedyFor(const QString& shortage);

} // namespace remanence
