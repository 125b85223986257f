#include "core/studies/set_aside.h"

#include "core/assets/register/assessing.h"
#include "core/diagnosis/examination.h"

namespace remanence {

Records setAsideRows(Assessment& asset) {
    const AssetRecords& records = asset.records();
    std::vector<SetAside> all = records.setAside;
    std::ranges::move(examinationOf(asset).doubts(), std::back_inserter(all));
    Records rows;
    for (const auto& [subject, period, why] : all) {
        rows.push_back({{key::asset, records.id()},
                        {key::subject, subject},
                        {key::time, period.start},
                        {key::until, period.end > period.start ? Value(period.end) : Value()},
                        {key::reason, why.encode()}});
    }
    return rows;
}

Table setAsideTable(Records rows, const QString& whenEmpty) {
    const Kind& kind = rulingKind();
    return Table::ofRecords("set_aside", Text::tr("Set aside until confirmed or excluded, under Data"),
                            {kind.field(key::asset), kind.field(key::subject), kind.field(key::time),
                             kind.field(key::until), recommendationKind().field(key::reason)},
                            std::move(rows), whenEmpty);
}

Table setAsideInFleet(const FleetFile& fleet, Instant asOf, Progress& progress) {
    const Records assets = assetsInService(fleet, asOf);
    std::vector<Records> byAsset(assets.size());
    assessEach(fleet, assets, asOf, progress,
               [&byAsset](std::size_t i, Assessment& asset) { byAsset[i] = setAsideRows(asset); }, {.usesKept = true});
    Records rows;
    for (const Records& ofAsset : byAsset) {
        rows.insert(rows.end(), ofAsset.begin(), ofAsset.end());
    }
    return setAsideTable(std::move(rows), Text::tr("No reading is set aside."));
}

} // namespace remanence
