#pragma once

#include "core/base/progress.h"
#include "core/findings/findings.h"
#include "core/store/fleet_file.h"

namespace remanence {

class Assessment;

struct StudyContext {
    const FleetFile* fleet;
    Instant asOf;
    /// The study's own settings, and any fields overridden for this run.
    Record settings;
    /// Null for a study of the whole fleet. Findings keep it alive, since their series point into it.
    std::shared_ptr<Assessment> asset;
    Progress* progress;
};

/// One question that the program can answer.
struct Study {
    enum class Scope { Asset, AssetOrFleet, Fleet };

    QString name;
    QString title;
    QString question;
    Scope scope;
    Fields settings;
    void (*run)(const StudyContext&, Findings&);
    /// Its short name, where it can be a tab of an asset's page.
    QString tab;
    /// It may be run for any asset, and not only for the types that list it.
    bool takesAnyAsset = false;
    /// Where this holds for an asset, its series need not be loaded for the study.
    bool (*readsOwnSeries)(const FleetFile&, const QString& asset) = nullptr;
};

} // namespace remanence
