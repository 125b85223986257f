#pragma once

#include "core/engines/ageing/thermal_ageing.h"
#include "core/engines/series/flags.h"
#include "core/engines/thermal/exceedances.h"

#include <QByteArray>
#include <map>

namespace remanence {

// An assessment keeps the sums of a transformer's record up to a few months before its end. The next one runs its
// models only on the later samples, and carries the sums on. That gives the same result, or else `NeedsWholeRecord` is
// thrown.

/// What was kept does not suffice, and the asset must be assessed again from all its samples.
struct NeedsWholeRecord : std::exception {};

/// What a channel covers, and what in it looks suspect.
struct ChannelSurvey {
    /// Excluded samples count for this.
    std::optional<Period> period;
    std::size_t samples = 0;
    std::size_t excluded = 0;
    Duration covered{};
    std::size_t flagCount = 0;
    /// The earliest of them.
    std::vector<quality::Flag> flags;
};

/// The survey of a channel up to a few months before its end. It holds or fails by itself, whatever the sums do.
struct KeptSurvey {
    std::size_t channel = 0;
    /// The end of a stretch, and the first sample after it.
    Instant until;
    Instant nextSample;
    std::size_t checksum = 0;
    ChannelSurvey survey;
};

struct KeptPast {
    /// The end of a stretch.
    Instant until;
    /// The same or an earlier one, at least a year before the record's end. The samples are read from there.
    Instant readFrom;
    /// Of all that the sums follow from.
    std::size_t checksum = 0;
    /// Top-oil and hot-spot at the last sample, which the model must arrive at again from a stretch earlier.
    std::array<double, 2> lastTemperaturesC{};
    std::vector<ageing::HotSpell> hotSpells;
    /// The limits that the model passed in the year up to `until`: of the load, the top-oil and the hot-spot.
    std::array<std::vector<thermal::Exceedance>, 3> exceedances;
    /// As it was then judged. It is empty where it begins after `until`.
    std::optional<Period> oneOff;
    /// By a name for the law and its constants.
    std::map<QByteArray, ageing::ThermalAgeing> ageing;
    std::optional<Instant> lastSetAside;
    /// The top-oil rise and time constant of the unit while its coolers were sound. Empty where none could be fitted.
    std::optional<std::array<double, 2>> soundOil;
    std::vector<KeptSurvey> surveys;
    /// False once the assessment has met something that later samples could alter. It is not kept then.
    bool isSettled = true;

    /// Empty where the bytes are not such.
    static std::optional<KeptPast> decode(const QByteArray& bytes);
    [[nodiscard]] QByteArray encode() const;
};

} // namespace remanence
