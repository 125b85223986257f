#pragma once

#include "core/engines/planning/bands.h"
#include "core/records/field.h"
#include "core/records/knowledge.h"

#include <array>

namespace remanence {

/// What a limit is a limit of.
enum class Against {
    /// The reading itself.
    Level,
    /// Its change for the worse, in per cent.
    First,
    Nameplate,
    /// The other phases, poles or cells of its test.
    Sisters,
    /// The other breaks of its pole.
    Breaks,
    /// The reading itself, where the planner limits it on the side that is usually harmless.
    OtherSide,

    /// Its real rise within a year, in its own unit.
    Rise,
    TimesFirst,
    TimesLowest,
    SimilarPart,
    Air,
    Leak,
    /// What a reading can be believed at. Past watch it needs a second one, and past danger the planner's word.
    Credible,
    Overhaul,
};

/// In the order of the enumeration.
const Choices& againstChoices();
/// That of its levels, for a quantity that is read in `ownUnit`.
QString unitOfLimit(const QString& quantity, Against against, const QString& ownUnit);

/// A row of `limits.csv`. Of those that hold for an asset, the last counts.
struct LimitRow {
    struct Level {
        std::optional<double> value;
        /// The setting, or the field of the nameplate, that takes its place where that is entered.
        QString setting;
    };

    QStringList quantities;
    Against against = Against::Level;
    Conditions when;
    /// Watch, alarm and danger.
    std::array<Level, 3> levels;
    /// The fact that its values are multiples of, such as `cycle_ms`.
    QString times;
    /// The worst band that it can give.
    planning::Band worst = planning::Band::Critical;
    /// A share of the reading, where this equipment's scatter is not the quantity's usual one.
    std::optional<double> scatter;
    QString source;
    Standing standing = Standing::Published;

    /// A level over its setting's value. A change is in per cent here, and a share in the settings.
    [[nodiscard]] double scaleOf(const Field& setting) const;
};

const std::vector<LimitRow>& limitRows();
/// Null where no limit is set by that name.
const LimitRow* limitRowOfSetting(const QString& key);
/// The setting, with the default and the standing that its row gives it.
Field asLimit(const Field& setting);

/// A row of `oil-categories.csv`. The first holds for any asset.
struct OilCategory {
    QString name;
    Conditions when;
};

const std::vector<OilCategory>& oilCategories();

/// A row of `intervals.csv`.
struct IntervalRow {
    QString test;
    Conditions when;
    double months;
};

const std::vector<IntervalRow>& intervalRows();

} // namespace remanence
