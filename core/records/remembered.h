#pragma once

#include "core/records/keys.h"
#include "core/records/record.h"

namespace remanence {

/// Starts the name of a profile that holds an import's answers, and that nobody named.
inline const QString rememberedMark = "↻ ";

inline bool isRemembered(const Record& profile) {
    return profile.text(key::name).startsWith(rememberedMark);
}

} // namespace remanence
