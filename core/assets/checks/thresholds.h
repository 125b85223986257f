#pragma once

#include "core/assessment/asset_records.h"

namespace remanence {

enum class Grade { Good, Fair, Poor };

/// Where a quantity stops being good, and where it becomes poor. The two may be one.
struct Threshold {
    double watch;
    double alarm;
    bool lowerIsWorse = false;
    /// The standard or practice that gives it.
    QString source;
    Standing standing = Standing::Published;

    /// A value at `watch` is good, unless `watchIsFair`.
    [[nodiscard]] Grade gradeOf(double value, bool watchIsFair = false) const;
    /// How many times its limit a value is, on the worse side.
    [[nodiscard]] double timesBeyond(double value, Grade grade) const;
};

/// The planner's rows of `limitKind` for one quantity, as one.
Record enteredLimit(const AssetRecords& records, const QString& quantity);
/// A test's quantity, which may be the planner's own.
Field quantityField(const AssetRecords& records, const QString& quantity);
/// The planner's limits over the program's own.
std::optional<Threshold> thresholdOf(const AssetRecords& records, const QString& quantity,
                                     std::optional<Threshold> usual = {});

/// One value against one threshold.
struct Graded {
    QString quantity;
    /// The phase, winding or tap; and what the value is, where it is not the reading itself.
    QString place;
    Instant time;
    double value;
    Threshold threshold;
    Grade grade;
};

} // namespace remanence
