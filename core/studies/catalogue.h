#pragma once

#include "core/assessment/asset_assessment.h"
#include "core/studies/findings.h"

namespace remanence {

struct StudyContext {
    const FleetFile* fleet;
    Instant asOf;
    /// The study's own settings, and any fields overridden for this run.
    Record settings;
    /// Null for a study of the whole fleet. Findings keep it alive, since their series point into it.
    std::shared_ptr<AssetAssessment> asset;
    Progress* progress;
};

/// One question that the program can answer.
struct Study {
    enum class Scope { Transformer, AnyAsset, AssetOrFleet, TransformerOrFleet, Fleet };

    QString name;
    QString title;
    QString question;
    Scope scope;
    Fields settings;
    void (*run)(const StudyContext&, Findings&);

    /// Its own settings, and the asset's fields and fleet's settings that a run may override.
    [[nodiscard]] Fields overridable() const;

    [[nodiscard]] bool takesFleet() const { return scope >= Scope::AssetOrFleet; }

    [[nodiscard]] bool isForTransformers() const {
        return scope == Scope::Transformer || scope == Scope::TransformerOrFleet;
    }
};

const std::vector<Study>& studyCatalogue();
/// Null where there is none.
const Study* findStudy(const QString& name);

/// Those that an asset's page and report show after its verdict.
QStringList studiesFor(AssetAssessment& asset);

/// `asset` is an id, an alias or a name, or empty for the whole fleet.
StudyContext prepareStudy(const FleetFile& fleet, const QString& asset, Instant asOf, const Record& settings,
                          Progress& progress);
Findings runStudy(const Study& study, const StudyContext& context);
Findings runStudy(const QString& name, const StudyContext& context);

Study verdictStudy();
Study thermalStudy();
Study calibrationStudy();
Study lifeStudy();
Study lifeLineStudy();
Study lifeComparisonStudy();
Study reliabilityStudy();
Study survivalStudy();
Study growthStudy();
Study ratingStudy();
Study overloadRiskStudy();
Study probabilisticRatingStudy();
Study coldLoadStudy();
Study gasStudy();
Study sweepStudy();
Study prognosisStudy();
Study indicesStudy();
Study incidentStudy();
Study recordingStudy();
Study powerFlowStudy();
Study importanceStudy();
Study planStudy();
Study replacementAgeStudy();
Study dataQualityStudy();

} // namespace remanence
