#include "core/assets/asset_types.h"
#include "core/assets/studies/shared_studies.h"

namespace remanence {
namespace {

const Fields& settings() {
    static const Fields fields = [] {
        Fields all{
            Field::number("horizon_years", Text::tr("Horizon"), Text::tr("years")).range(0, 100).illustrative(5.0),
            assetKind().field(key::reliabilityFloor).published({}).otherwise(Text::tr("the asset's")).ungrouped()};
        for (const AssetType* type : assetTypes()) {
            addNewFields(all, type->whatIfs);
        }
        return all;
    }();
    return fields;
}

void run(const StudyContext& context, Findings& findings) {
    Inputs inputs(context.settings, settings());
    const Years horizon(inputs.number("horizon_years"));
    findings.inputs = inputs.used();
    context.asset->type().shown.addReliability(*context.asset, horizon, findings);
}

} // namespace

Findings reliabilityOf(Assessment& asset) {
    Findings findings{.asOf = asset.records().asOf, .zone = asset.records().zone()};
    asset.type().shown.addReliability(asset, Years{1}, findings);
    return findings;
}

void addReliabilityCharts(Assessment& asset, const QStringList& keys, Findings& findings) {
    std::ranges::copy(reliabilityOf(asset).only(keys).charts, std::back_inserter(findings.charts));
}

const Study& reliabilityStudy() {
    static const Study study{.name = "reliability",
                             .title = Text::tr("Reliability"),
                             .question = Text::tr("How likely is this asset to last, and when is work due?"),
                             .scope = Study::Scope::Asset,
                             .settings = settings(),
                             .run = run,
                             .tab = Text::tr("Reliability")};
    return study;
}

} // namespace remanence
