#pragma once

#include "core/assessment/age_curve.h"
#include "core/assessment/asset_records.h"
#include "core/assessment/evidence.h"
#include "core/assessment/trends.h"
#include "core/engines/diagnostics/gas_grade.h"
#include "core/findings/study.h"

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

/// A test that is made at intervals, which are illustrative.
struct RoutineTest {
    /// A quantity of `testKind`, or one of the rounds that the study `routine` knows.
    QString key;
    double months;
    /// Empty for any.
    QString medium;
};

/// All that makes one type of asset differ from another.
struct AssetType {
    const TypeName* name;
    std::vector<Check> checks;

    /// Beside those that every asset has.
    std::vector<FieldSet> nameplate;
    /// Those that its checks judge.
    std::vector<const Kind*> readings;
    /// Adds its series to its records. Null for a type that uses none.
    void (*loadSeries)(AssetRecords&, const FleetFile&, Memo& sharedByAssets) = nullptr;
    /// Its verdict is poorer without them.
    bool needsSeries = false;
    std::vector<TrendReader> trends;
    /// Empty for a main tank.
    std::optional<diagnostics::TypicalGases> typicalGases;
    /// It takes the samples of its parent's compartment `tap-changer`.
    bool isTapChanger = false;
    std::vector<RoutineTest> routine;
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

    std::vector<TypeStudy> studies;
    /// What any study of it may be given, and what only its reliability study may.
    Fields runSettings;
    Fields whatIfs;
    Presentation shown;

    [[nodiscard]] bool has(const Field& field) const {
        return field.set == FieldSet::Common || std::ranges::find(nameplate, field.set) != nameplate.end();
    }
};

} // namespace remanence
