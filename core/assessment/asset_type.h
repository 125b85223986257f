#pragma once

#include "core/assessment/age_curve.h"
#include "core/assessment/asset_records.h"
#include "core/assessment/evidence.h"
#include "core/assessment/trends.h"
#include "core/findings/study.h"
#include "core/records/components.h"
#include "core/records/limit_rows.h"

namespace remanence {

/// Looks at one topic. It may ask for any stage or other check through `Assessment::once`, and never depends on the
/// order in which they run.
using Check = Evidence (*)(Assessment&);

/// What an action costs on one type of asset.
struct TypePrice {
    const Action* action;
    Price price;
    /// Empty for any size.
    std::optional<double> upToMva;
};

struct TypeStudy {
    const Study& (*study)();
    /// Whether an asset's page and report show it. Null for never.
    bool (*isShown)(Assessment&) = nullptr;
};

inline bool always(Assessment& /*asset*/) {
    return true;
}

/// How a type is shown. Each part may be left out.
struct Presentation {
    /// The body of the reliability study.
    void (*addReliability)(Assessment&, Years horizon, Findings&) = nullptr;
    /// The figures, notes and inputs beside the verdict. Otherwise those of its reliability.
    void (*addHeadlines)(Assessment&, Findings&) = nullptr;
    /// The charts and figures of an incident's time line. Returns the limits passed, each a `time` and a `detail`.
    Records (*addTimeline)(const std::shared_ptr<Assessment>&, Period period, Instant incident, Findings&) = nullptr;
    /// The study that says most about this asset. Otherwise the first that is shown.
    const Study& (*leadingStudy)(Assessment&) = nullptr;
    /// The reading whose trend says most. Otherwise the first that is watched.
    QString (*leadingQuantity)(Assessment&) = nullptr;
    /// How it is assessed, for the fleet's report.
    QStringList (*methods)(const Settings&) = nullptr;
    /// Otherwise each study's own.
    QString manualPage;
    QString readingsTitle = Text::tr("Tests");
};

struct Observations;
/// Adds what a component alone knows how to see, such as the shape of a sweep, to what is diagnosed.
using Observer = void (*)(Assessment&, Observations&);

/// One of the things that assets are made of, with all that it brings.
struct Component {
    Key key;
    std::vector<Check> checks;
    std::vector<Observer> observers;
    /// Those of its readings that its page shows as missing.
    std::vector<const Topic*> topics;
    std::vector<FieldSet> nameplate;
    /// The import kinds that its page offers.
    std::vector<const Kind*> kinds;
    /// Adds its series to its records. Null where it uses none.
    void (*loadSeries)(AssetRecords&, const FleetFile&, Memo& sharedByAssets) = nullptr;
    std::vector<TrendReader> trends;
    std::vector<TypeStudy> studies;
    /// What any study of it may be given, and what only its reliability study may.
    Fields runSettings;
    Fields whatIfs;
    Presentation shown;
};

/// One type of asset: what it is made of, how it ages, and what a new one costs.
struct AssetType {
    /// The first says how it is shown.
    std::vector<Component> components;
    /// Of the asset as a whole, such as its age.
    std::vector<Check> checks;
    /// Joins what the checks have found with what the readings show.
    void (*diagnose)(Assessment&, std::vector<Evidence>&) = nullptr;
    std::optional<TypicalLife> typicalLife;
    /// For the health score of a type that its method leaves out. Illustrative.
    Years normalLife{50};

    /// The action under which a new one is priced.
    const Action* replacement;
    /// One that is taken out of service is not repaired, and so counts as replaced.
    bool isScrappedWhenTakenOut = true;
    /// Its failure is its parent's too, so the two share band and consequence.
    bool failsItsParent = false;
    std::vector<TypePrice> prices;

    // `assetTypes` fills these, and adds the components' checks to its own.

    const TypeName* name = nullptr;
    /// What all its components bring together.
    Component whole;

    [[nodiscard]] bool has(const QString& component) const;
    [[nodiscard]] bool has(const Field& field) const;

    /// A transformer, or a part of one. Once poor, it is given no overload.
    [[nodiscard]] bool limitsLoading() const { return failsItsParent || has(component::winding); }
};

/// Every type of asset that the program knows.
const std::vector<const AssetType*>& assetTypes();
/// Null where there is none.
const AssetType* findAssetType(const QString& key);
/// Whether the type of this asset has that component.
bool hasComponent(const Record& asset, Key component);
Records assetsWith(const FleetFile& fleet, Key component, const Record& matching = {});

/// Whether a failure of this part is one of that asset, which it names as its parent.
bool failsItsParent(const Record& part, const Record& parent);

/// Whether this work, on this asset, puts a new one in its place. The action may be the planner's own words.
bool isReplacement(const QString& action, const Record& asset);

} // namespace remanence
