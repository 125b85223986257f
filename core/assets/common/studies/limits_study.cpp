#include "core/assessment/loading_limits.h"
#include "core/assets/common/common.h"
#include "core/assets/common/studies/graded_table.h"
#include "core/diagnosis/gases.h"
#include "core/records/components.h"

namespace remanence {
namespace {

/// Its components' quantities, and whatever else was measured on it or given a limit.
QStringList quantitiesFor(const Assessment& asset) {
    const QStringList further = testedQuantities(asset.records()) + limitedQuantities(asset.records());
    QStringList keys;
    for (const Quantity& quantity : quantities()) {
        if (further.contains(quantity.field.key) ||
            std::ranges::any_of(quantity.components,
                                [&asset](const QString& each) { return asset.type().has(each); })) {
            keys << quantity.field.key;
        }
    }
    keys << further;
    keys.removeDuplicates();
    return keys;
}

void addLoadingLimits(Inputs& inputs, Records& rows, Choices& names) {
    for (const Channel quantity : loadingQuantities) {
        const Field& field = channelField(quantity);
        if (!findChosen<int>(names, field.key)) {
            names.push_back({field.key, field.label});
        }
        for (const LoadingRegime& regime : regimesLimiting(quantity, inputs)) {
            rows.push_back(thresholdRow(loadingLimitOf(quantity, regime.key, inputs))
                               .overlaidWith({{key::quantity, field.key},
                                              {key::against, choiceOf(againstChoices(), Against::Level).key},
                                              {"loading", regime.key},
                                              {key::unit, field.unit},
                                              {key::worse, "higher"}}));
        }
    }
}

Field regimeField(Inputs& inputs) {
    Choices regimes;
    for (const LoadingRegime& regime : regimesLimiting(Channel::HotSpotC, inputs)) {
        regimes.push_back({regime.key, regime.label});
    }
    return Field::choice("loading", Text::tr("Loading"), regimes);
}

void run(const StudyContext& context, Findings& findings) {
    Assessment& asset = *context.asset;
    const AssetRecords& records = asset.records();
    findings.method = Text::tr("The limits that hold for this asset: your own where you have entered any, and "
                               "otherwise those for its components, fluid and voltage. Add yours under Data, Limits.");
    Inputs inputs(asset.given());
    Records rows;
    Choices names;
    for (const QString& quantity : quantitiesFor(asset)) {
        const Field field = quantityField(records, quantity);
        names.push_back({quantity, field.label});
        Record facts = oilFactsOf(records, Compartment::Own)
                           .overlaidWith(gasFactsOf(records, oilSamplesOf(records), Compartment::Own))
                           .overlaidWith({{choice::online, 0.0}});
        if (const Series read = seriesOf(readingsOf(records, quantity)); !read.empty()) {
            facts.set(key::value, read.value.back());
        }
        for (const Choice& choice : againstChoices()) {
            const auto against = chosen<Against>(againstChoices(), choice.key);
            if (const Threshold limit = limitOf(records, inputs, quantity, against, facts); limit.isSet()) {
                rows.push_back(
                    thresholdRow(limit).overlaidWith({{key::quantity, quantity},
                                                      {key::against, choice.key},
                                                      {key::unit, unitOfLimit(quantity, against, field.unit)},
                                                      {key::worse, limit.lowerIsWorse ? "lower" : "higher"}}));
            }
        }
    }
    const bool isLoaded = asset.type().has(component::mainTank);
    if (isLoaded) {
        addLoadingLimits(inputs, rows, names);
    }
    Fields columns{Field::choice(key::quantity, Text::tr("Quantity"), names),
                   Field::choice(key::against, Text::tr("Limit of"), againstChoices())};
    if (isLoaded) {
        columns.push_back(regimeField(inputs));
    }
    for (const Key column : {key::watch, key::alarm, key::danger, key::unit, key::worse}) {
        columns.push_back(limitKind().field(column));
    }
    for (const char* column : {"source", "standing"}) {
        columns.push_back(fieldOf(gradedColumns(), column));
    }
    findings.tables = {Table::ofRecords("limits", Text::tr("Limits in force"), columns, rows,
                                        Text::tr("No limit holds for it until something is measured."))};
    findings.tables.front().leads = true;
}

} // namespace

const Study& limitsStudy() {
    static const Study study{.name = "limits",
                             .title = Text::tr("Limits in force"),
                             .question = Text::tr("Which limits is this asset held to, and where do they come from?"),
                             .scope = Study::Scope::Asset,
                             .run = run};
    return study;
}

} // namespace remanence
