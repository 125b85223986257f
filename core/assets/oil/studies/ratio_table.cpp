#include "core/assets/common/studies/graded_table.h"
#include "core/assets/oil/gas_check.h"
#include "core/assets/register/assessing.h"
#include "core/assets/register/register.h"
#include "core/diagnosis/oil_samples.h"
#include "core/engines/diagnostics/tap_changer_ratios.h"

namespace remanence {

namespace {

using namespace diagnostics;
using Ratio = std::optional<double> (*)(const Gases&);

/// The samples of the other tap changers of its model.
Records sisterSamples(const StudyContext& context) {
    const Record& own = context.asset->records().asset;
    const Key sameIn = own.has(key::model) ? key::model : key::design;
    const Register known(*context.fleet, context.asOf);
    Records samples;
    for (const Record& other : context.fleet->records(assetKind(), {{key::type, own[key::type]}})) {
        if (own.has(sameIn) && known.withDesign(other)[sameIn] == own[sameIn] && other[key::id] != own[key::id]) {
            std::ranges::copy(oilSamplesOf(loadAssetTests(*context.fleet, other, context.asOf)),
                              std::back_inserter(samples));
        }
    }
    return samples;
}

std::vector<double> ratiosOf(const Records& samples, Ratio ratio) {
    std::vector<double> values;
    for (const Record& sample : samples) {
        if (const auto value = ratio(gasesIn(sample))) {
            values.push_back(*value);
        }
    }
    return values;
}

} // namespace

Table tapChangerRatioTable(const StudyContext& context) {
    const Choices levels{{"usual", Text::tr("Usual")},
                         {"caution", Text::tr("Caution")},
                         {"warning", Text::tr("Warning")},
                         {"alarm", Text::tr("Alarm")}};
    const Records sisters = sisterSamples(context);
    Records rows;
    for (const auto& [name, ratio] : {std::pair<QString, Ratio>("C₂H₄ / C₂H₂", ethyleneOverAcetylene),
                                      {"(CH₄ + C₂H₆ + C₂H₄) / C₂H₂", heatingOverAcetylene}}) {
        const std::vector<double> own = ratiosOf(oilSamplesOf(context.asset->records()), ratio);
        if (own.empty()) {
            continue;
        }
        Record& row = rows.emplace_back(Record{{"ratio", name}, {"first", own.front()}, {key::value, own.back()}});
        auto limits = cautionWarningAlarm(ratiosOf(sisters, ratio));
        if (limits) {
            row.set("standing", standingKey(Standing::Entered));
        } else if (ratio == ethyleneOverAcetylene) {
            limits = {0.5, 1, 1};
            row.set("standing", standingKey(Standing::Illustrative));
        } else {
            continue;
        }
        const auto passed = std::ranges::lower_bound(*limits, own.back()) - limits->begin();
        row = row.overlaidWith({{"level", choiceOf(levels, passed).key},
                                {"caution", (*limits)[0]},
                                {"warning", (*limits)[1]},
                                {"alarm", (*limits)[2]}});
    }
    Fields columns{Field::text("ratio", Text::tr("Ratio")), Field::number("first", Text::tr("First value"), {}, 2),
                   Field::number(key::value, Text::tr("Latest"), {}, 2),
                   Field::choice("level", Text::tr("Level"), levels)};
    for (const Choice& level : std::span(levels).subspan(1)) {
        columns.push_back(Field::number(level.key, level.label, {}, 2));
    }
    columns.push_back(gradedColumns().back());
    Table table = Table::ofRecords("ratios", Text::tr("Ratios that rise with heating"), columns, rows);
    table.legend = Text::tr("By IEEE C57.139, the limits are the 90th, 95th and 99th percentiles of your other tap "
                            "changers of this model, once those have 30 samples.");
    return table;
}

} // namespace remanence
