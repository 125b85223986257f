#pragma once

#include "core/engines/planning/bands.h"
#include "core/records/fault_modes.h"

#include <array>
#include <cmath>

namespace remanence {

/// The limits that hold for one quantity on one asset. A level that is not set lies with the next, or at infinity.
struct Threshold {
    double watch = HUGE_VAL;
    double alarm = HUGE_VAL;
    double danger = HUGE_VAL;
    bool lowerIsWorse = false;
    /// The standard or practice that gives it.
    QString source;
    Standing standing = Standing::Published;
    /// The worst band that its usual levels can give.
    planning::Band worst = planning::Band::Critical;
    /// As in `LimitRow`.
    std::optional<double> scatter;
    /// Which of the three the planner has entered. Those always count in full.
    std::array<bool, 3> isEntered{};

    [[nodiscard]] bool isSet() const { return std::isfinite(watch); }

    /// The level that a value of this grade has passed; for a good one, the first that it would pass.
    [[nodiscard]] double levelOf(Grade grade) const;

    /// The alarm, or else the level to watch.
    [[nodiscard]] double leadingLevel() const { return std::isfinite(alarm) ? alarm : watch; }

    /// A value at `watch` is good, unless `watchIsFair`.
    [[nodiscard]] Grade gradeOf(double value, bool watchIsFair = false) const;
    /// By the entered levels alone.
    [[nodiscard]] Grade enteredGradeOf(double value) const;
    /// How many times its limit a value is, on the worse side.
    [[nodiscard]] double timesBeyond(double value, Grade grade) const;
};

/// That of a finding past this limit, with nothing else weighed.
planning::Band bandOf(Grade grade);

/// One value against one threshold.
struct Graded {
    QString quantity;
    /// The phase, winding or tap; and what the value is, where it is not the reading itself.
    QString place;
    Instant time;
    double value;
    Threshold threshold;
    Grade grade = threshold.gradeOf(value);
};

} // namespace remanence
