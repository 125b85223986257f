#pragma once

#include "core/assessment/asset_records.h"
#include "core/engines/diagnostics/triangles.h"
#include "core/records/quantities.h"

namespace remanence {

// The import kinds are ways into the fleet file. Above it a measurement is a `Reading`, whichever way it came.

/// The oil of a tap changer that is no asset of its own is filed under its transformer.
enum class Compartment { Own, TapChanger };

struct Place {
    /// The winding, tap, break, spot or cell.
    QString position;
    QString phase;

    [[nodiscard]] QString name() const { return (position + ' ' + phase).trimmed(); }
};

struct Reading {
    /// Each only where it was noted.
    struct Conditions {
        std::optional<double> temperatureC;
        std::optional<double> ambientC;
        /// Of a similar part.
        std::optional<double> referenceC;
        std::optional<double> loadPct;
        /// Its own coefficient of temperature.
        std::optional<double> sharePerK;
        bool isOnline = false;
    };

    QString quantity;
    Place place;
    Instant time;
    double value;
    Conditions conditions;
};

/// In order of time.
using Readings = std::vector<Reading>;

/// The key that a quantity has on this type of asset. One of the planner's own keeps its name.
QString quantityOn(const AssetType& type, const QString& name);
/// What a value under that name must be multiplied by, to be in the unit of that key.
double scaleOn(const AssetType& type, const QString& name);
bool isSameQuantity(const QString& one, const QString& other);

Readings readingsOf(const AssetRecords& records, const QString& name, Compartment compartment = Compartment::Own);
/// The keys of all that it has readings of, the columns of its `oil` records aside.
QStringList testedQuantities(const AssetRecords& records);
/// The readings of one oil, with those of one instant together as a record of `oilKind`.
Records oilSamplesOf(const AssetRecords& records, Compartment compartment = Compartment::Own);
diagnostics::Fluid fluidOf(const Record& nameplate);
/// Of a stored record of any kind.
Compartment compartmentOf(const Record& stored);

Readings since(Readings readings, std::optional<Instant> time);
/// Names that differ only in case or punctuation are one place.
std::map<QString, Readings> byPlace(const Readings& readings);
/// Readings of one instant, such as several spots, count with their highest, or their lowest for a `direction` of −1.
Series seriesOf(const Readings& readings, int direction = 1);
/// Names a condenser's insulation: `C2`, blank for the main one, or its unit's name in a set of several.
Readings byInsulation(Readings readings, const Zone& zone);
/// By its quantity's law. A reading without a temperature is taken as corrected.
double valueAt20C(const Reading& reading, const Record& given);

} // namespace remanence
