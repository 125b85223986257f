#include "core/studies/catalogue.h"

namespace remanence {

const std::vector<Study>& studyCatalogue() {
    static const std::vector<Study> studies{
        verdictStudy(),    thermalStudy(),        calibrationStudy(),         lifeStudy(),
        lifeLineStudy(),   lifeComparisonStudy(), reliabilityStudy(),         survivalStudy(),
        gasStudy(),        sweepStudy(),          prognosisStudy(),           growthStudy(),
        ratingStudy(),     overloadRiskStudy(),   probabilisticRatingStudy(), coldLoadStudy(),
        indicesStudy(),    incidentStudy(),       recordingStudy(),           powerFlowStudy(),
        importanceStudy(), planStudy(),           replacementAgeStudy(),      dataQualityStudy(),
    };
    return studies;
}

const Study* findStudy(const QString& name) {
    const auto found = std::ranges::find(studyCatalogue(), name, &Study::name);
    return found == studyCatalogue().end() ? nullptr : &*found;
}

Fields Study::overridable() const {
    Fields fields = settings;
    const auto add = [&fields](const Fields& more, const auto& wanted) {
        for (const Field& field : more) {
            if (wanted(field) && findField(fields, field.key) == nullptr) {
                fields.push_back(field);
            }
        }
    };
    if (scope != Scope::Fleet) {
        add(thermalRunSettings(), [](const Field&) { return true; });
        add(assetKind().fields, [](const Field& field) { return !field.required; });
    }
    add(settingFields(), [](const Field& field) { return field.group != settingFields().front().group; });
    return fields;
}

QStringList studiesFor(AssetAssessment& asset) {
    const QStringList ofTrends = watchedQuantities(asset).isEmpty() ? QStringList() : QStringList{"prognosis"};
    if (!asset.isTransformer()) {
        return QStringList{"reliability"} + ofTrends;
    }
    QStringList names = QStringList{"thermal", "calibration", "life", "life-line", "reliability", "dga", "fra"} +
                        ofTrends + QStringList{"rating"};
    names.removeAll(asset.given().has("rated_mva") ? "" : "rating");
    if (asset.verdict().gasStatus > 1) {
        names.move(names.indexOf("dga"), 0);
    }
    names.removeAll(asset.windings().windings.empty() ? "fra" : "");
    names.removeAll(asset.records().measured[Channel::TopOilC].empty() ? "calibration" : "");
    names.removeAll(asset.given().has("life_line") ? "" : "life-line");
    return names;
}

StudyContext prepareStudy(const FleetFile& fleet, const QString& asset, Instant asOf, const Record& settings,
                          Progress& progress) {
    StudyContext context{&fleet, asOf, settings, nullptr, &progress};
    if (!asset.isEmpty()) {
        Record record = requireAsset(fleet, asset);
        // Site and design decide what is loaded, so those overrides cannot wait.
        record.set("design", settings.has("design") ? settings["design"] : record["design"]);
        record.set("site", settings.has("site") ? settings["site"] : record["site"]);
        if (const QString fault = assetKind().contradiction(record.overlaidWith(settings)); !fault.isEmpty()) {
            throw Refusal(fill(Text::tr("These settings cannot hold: %1."), fault));
        }
        context.asset = std::make_shared<AssetAssessment>(loadAssetRecords(fleet, record, asOf), settings);
    }
    return context;
}

Findings runStudy(const Study& study, const StudyContext& context) {
    if (!study.takesFleet() && !context.asset) {
        throw Refusal(fill(Text::tr("The study %1 is about one asset. Name it with --asset."), study.name));
    }
    if (study.scope == Study::Scope::Fleet && context.asset) {
        throw Refusal(fill(Text::tr("The study %1 is about the whole fleet, and takes no asset."), study.name));
    }
    if (study.isForTransformers() && context.asset && !context.asset->isTransformer()) {
        throw Refusal(fill(Text::tr("The study %1 is for transformers, and %2 is none."), study.name,
                           context.asset->records().id()));
    }
    context.progress->report(0);
    const Settings settings = context.fleet->settings();
    Findings findings{.study = study.name, .title = study.title, .asOf = context.asOf, .zone = settings.zone()};
    findings.asset = context.asset ? context.asset->records().id() : QString();
    study.run(context, findings);
    if (settings.given().flag("synthetic")) {
        findings.notes.push_back({"synthetic", Text::tr("This is the sample fleet: its data is synthetic.")});
    }
    return findings;
}

Findings runStudy(const QString& name, const StudyContext& context) {
    const Study* study = findStudy(name);
    if (study == nullptr) {
        throw Refusal(fill(Text::tr("There is no study “%1”."), name));
    }
    return runStudy(*study, context);
}

} // namespace remanence
