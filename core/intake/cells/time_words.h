#pragma once

#include <string_view>

namespace remanence::intake {

/// What a word inside a date or a time means.
struct TimeWord {
    enum Meaning { Unknown, Month, Morning, Afternoon, Utc, IsoSeparator, Filler };

    Meaning meaning = Unknown;
    int month = 0;
};

TimeWord timeWord(std::string_view word);

} // namespace remanence::intake
