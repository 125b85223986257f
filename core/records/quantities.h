#pragma once

#include "core/engines/diagnostics/scatter.h"
#include "core/records/field.h"
#include "core/records/keys.h"

namespace remanence {

/// The methods that code names. The rest are in `methods.csv`.
namespace method {

inline constexpr Key gases{u"gases"};
inline constexpr Key oilQuality{u"oil-quality"};
inline constexpr Key sulphur{u"sulphur"};
inline constexpr Key paper{u"paper"};
inline constexpr Key dielectric{u"dielectric"};
inline constexpr Key infrared{u"infrared"};

} // namespace method

/// Something that is measured now and then: a row of `quantities.csv`.
struct Quantity {
    enum class Worse { Higher, Lower, Either };

    /// How the phases of one test are compared with each other.
    enum class Phases {
        None,
        /// The highest over the lowest.
        Ratio,
        /// The highest less the lowest, in its own unit.
        Difference,
        /// That difference over their mean.
        Range,
        /// The farthest from their mean.
        Mean,
        /// The two that are nearest, since the middle limb of a core draws less.
        Outer,
        /// Each position is a cell, and is held against the median of all.
        Cells,
    };

    /// By which law it is brought to 20 °C.
    enum class Correction { None, Conductor, Insulation, TanDelta, Exponential, Gas };

    Field field;
    QString method;
    Worse worse = Worse::Higher;
    /// The import kind that has a column for it. Any quantity may come as `tests` too.
    QString kind;
    /// Under which a breaker's log holds it.
    QString event;
    Phases phases = Phases::Ratio;
    Correction correction = Correction::None;
    /// Of the exponential law.
    double sharePerK = 0;
    /// Of one reading. The planner's own quantities have this one.
    diagnostics::Scatter scatter{.share = 0.05, .floor = 1e-9};
    /// It may show something that has stopped, such as old gas, so that years without a change excuse it.
    bool mayHaveStopped = false;
    /// Those that bring it. Empty for any asset.
    QStringList components;
    /// Quantities that share this word are one measurement, under the name that each component gives it.
    QString measures;
    /// Its unit, in that of the others.
    double scale = 1;
};

const std::vector<Quantity>& quantities();
/// By its key, its label or another spelling. Null for one of the planner's own.
const Quantity* findQuantity(const QString& name);
/// For keys that the program itself names.
const Field& quantityField(const QString& key);
/// Those that an import kind has a column for.
Fields quantityFieldsOf(const QString& method);

} // namespace remanence
