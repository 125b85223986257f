#include "core/studies/fleet_overview.h"

#include "core/assessment/inputs.h"
#include "core/assets/register.h"
#include "core/incidents/incidents.h"
#include "core/records/display.h"
#include "core/work/fleet_assessment.h"
#include "core/work/work_list.h"
#include "core/work/work_table.h"

#include <cmath>

namespace remanence {
namespace {

using planning::Band;

const Wording notAssessed{"not_assessed", QT_TRANSLATE_NOOP("Text", "It has not been assessed yet")};
const Wording notCommissioned{"not_commissioned", QT_TRANSLATE_NOOP("Text", "It is not yet in service")};
const Wording retiredUndated{"retired_undated", QT_TRANSLATE_NOOP("Text", "It is retired")};
const Wording retired{"retired", QT_TRANSLATE_NOOP("Text", "It was retired on {date}")};

constexpr std::array bandsByNeed{Band::Critical, Band::Poor, Band::Fair, Band::Good, Band::Unknown};

std::map<QString, Record> byAsset(const Records& rows) {
    std::map<QString, Record> index;
    for (const Record& row : rows) {
        index.emplace(row.text(key::asset), row);
    }
    return index;
}

Band bandOfRow(const Record& row) {
    return row.has(key::band) ? chosen<Band>(bandChoices(), row.text(key::band)) : Band::Unknown;
}

/// One row for each asset, by band, then by the priority of its work, then by risk. Retired ones come last.
Records assetRows(const FleetState& state, const Records& work) {
    auto assessed = byAsset(state.assessed);
    std::map<QString, Instant> workDue;
    for (const Record& each : work) {
        if (const auto due = each.time(key::dueDate)) {
            Instant& earliest = workDue.try_emplace(each.text(key::asset), *due).first->second;
            earliest = std::min(earliest, *due);
        }
    }
    Records rows;
    for (const Record& asset : state.nameplates) {
        const QString id = asset.text(key::id);
        Record& row = rows.emplace_back(asset);
        row.set(key::asset, id);
        if (!inService(asset, state.asOf)) {
            const Wording& gone = asset.has(key::retired) ? retired : retiredUndated;
            row.set(key::reason, Reason{asset.time(key::commissioned) > state.asOf ? notCommissioned : gone,
                                        {{"date", asset["retired"]}}}
                                     .encode());
            continue;
        }
        row = row.overlaidWith({{"band", "unknown"}, {"reason", Reason(notAssessed).encode()}})
                  .overlaidWith(assessed[id]);
        row.set(key::workDue, workDue.contains(id) ? Value(workDue[id]) : row[key::dueDate]);
        if (const auto commissioned = asset.time(key::commissioned)) {
            row.set("age_years", std::floor(Years(state.asOf - *commissioned).count()));
        }
    }
    std::ranges::stable_sort(rows, std::greater(), [](const Record& row) {
        return std::tuple(row.has(key::band), bandOfRow(row),
                          findChosen<int>(priorityChoices(), row.text(key::priority)),
                          row.number(key::risk).value_or(0), row.number(key::lifeUsed).value_or(0));
    });
    return rows;
}

Table assetTable(const Records& rows) {
    const Kind& assessments = assessmentKind();
    return Table::ofRecords(
        "assets", Text::tr("Assets"),
        {assetLinkField(), assetKind().field(key::site), assetKind().field(key::type),
         Field::number("age_years", Text::tr("Age"), {}, 0), assessments.field(key::band),
         assessments.field(key::failureProbability1y), assessments.field(key::healthScore).labelled(Text::tr("Score")),
         assessments.field(key::lifeUsed), assessments.field(key::gasStatus).labelled(Text::tr("Gas")),
         assessments.field(key::workDue).labelled(Text::tr("Due date")), assessments.field(key::reason)},
        rows, Text::tr("The fleet has no assets yet."));
}

Table changeTable(const FleetState& state) {
    auto before = byAsset(state.assessedBefore);
    Records rows;
    for (const Record& row : state.assessed) {
        const Record& earlier = before[row.text(key::asset)];
        if (!state.assessedBefore.empty() && earlier[key::band] != row[key::band]) {
            rows.push_back(row.overlaidWith({{"band_before", earlier[key::band]}}));
        }
    }
    std::ranges::stable_sort(rows, std::greater(), bandOfRow);
    const auto since = state.assessedBefore.empty() ? std::nullopt : state.assessedBefore.front().time(key::asOf);
    return Table::ofRecords(
        "changes",
        since ? fill(Text::tr("Changed since %1"), showDate(*since, state.settings.zone())) : Text::tr("Changes"),
        {assetLinkField(), Field::choice("band_before", Text::tr("Was"), bandChoices()),
         assessmentKind().field(key::band).labelled(Text::tr("Is")), assessmentKind().field(key::reason)},
        rows,
        since ? Text::tr("No asset changed its band.") : Text::tr("There is no earlier assessment to compare with."));
}

QString roundSum(double money) {
    const int thousands = std::clamp(static_cast<int>(std::log10(money) / 3 + 1e-9), 0, 4);
    return showNumber(money / std::pow(1000, thousands)) + QStringList{"", "k", "M", "G", "T"}.at(thousands);
}

/// Its columns are powers of ten below the fleet's greatest consequence, whatever the currency.
RiskMatrix matrixOf(const Records& rows, const Settings& settings) {
    const auto consequenceOf = [](const Record& row) { return row.number(key::consequence).value_or(0); };
    const double top =
        std::pow(10, std::floor(std::log10(
                         std::max(1e3, rows.empty() ? 0 : consequenceOf(std::ranges::max(rows, {}, consequenceOf))))));
    const std::array limits{top / 100, top / 10, top};
    RiskMatrix matrix{{bandsByNeed.begin(), bandsByNeed.end()},
                      {},
                      {},
                      Field::number({}, Text::tr("Consequence"), settings.text("currency")).labelWithUnit()};
    std::ranges::transform(limits, std::back_inserter(matrix.sizes),
                           [](double limit) { return '<' + roundSum(limit); });
    matrix.sizes << "≥" + roundSum(top);
    matrix.assets.assign(matrix.bands.size(), std::vector<QStringList>(limits.size() + 1));
    for (const Record& row : rows) {
        const auto size = std::ranges::upper_bound(limits, consequenceOf(row)) - limits.begin();
        const auto band = std::ranges::find(bandsByNeed, bandOfRow(row)) - bandsByNeed.begin();
        if (row.has(key::band)) {
            matrix.assets[static_cast<std::size_t>(band)][static_cast<std::size_t>(size)] << row.text(key::asset);
        }
    }
    return matrix;
}

QString bandMethod(Band band, Inputs& inputs) {
    const auto limit = [&inputs](const QString& key) { return showShare(inputs.number(key)); };
    switch (band) {
    case Band::Critical:
        return fill(
            Text::tr("Assets that a measurement condemns, with a chance of failure within a year of %1 or more."),
            limit("band_poor_below"));
    case Band::Poor:
        return fill(
            Text::tr("Assets with an alarm or a spent reserve, and a chance of failure within a year of %1 or more."),
            limit("band_fair_below"));
    case Band::Fair:
        return fill(Text::tr("Assets with something to watch, and a chance of failure within a year of %1 or more. "
                             "Illustrative values alone never give a worse band."),
                    limit("band_good_below"));
    case Band::Good:
        return fill(Text::tr("Assets with enough data, no alarm, and a chance of failure within a year under %1."),
                    limit("band_good_below"));
    case Band::Unknown: break;
    }
    return fill(Text::tr("Assets with too little data for a band; their chance of failure is by age alone. A "
                         "transformer needs a recent gas sample, or %1 of load."),
                showSpan(Days(inputs.number(key::fullRecordDays))));
}

} // namespace

FleetState FleetState::stored(const FleetFile& fleet, Instant asOf) {
    const FleetFile::Snapshot snapshot(fleet);
    FleetState state{fleet.settings(),           asOf,
                     fleet.records(assetKind()), fleet.assessment(asOf),
                     fleet.assessment(asOf, 1),  fleet.records(recommendationKind()),
                     incidentsAsOf(fleet, asOf)};
    state.nameplates = Register(fleet, asOf).nameplatesOf(state.assets);
    // Assessing again on one day, to the same bands, must not wipe out what had changed.
    const auto repeats = [&state](const Records& before) {
        const auto dayOf = [&state](const Records& rows) {
            return state.settings.zone().startOfDay(rows.front().time(key::asOf).value_or(Instant()));
        };
        return !before.empty() && dayOf(before) == dayOf(state.assessed) &&
               std::ranges::equal(before, state.assessed, {}, bandOfRow, bandOfRow);
    };
    for (int stepsBack = 2; repeats(state.assessedBefore); ++stepsBack) {
        state.assessedBefore = fleet.assessment(asOf, stepsBack);
    }
    return state;
}

FleetState FleetState::computed(const FleetFile& fleet, Instant asOf, Progress& progress) {
    FleetState state = stored(fleet, asOf);
    const std::vector<Verdict> verdicts = assessAssets(fleet, asOf, progress);
    // An assessment stored on the same day is this one, and not the one before it.
    if (!state.assessed.empty() && state.assessed.front().time(key::asOf) < state.settings.zone().startOfDay(asOf)) {
        state.assessedBefore = state.assessed;
    }
    state.assessed.clear();
    for (const Verdict& verdict : verdicts) {
        state.assessed.push_back(verdict.toRecord(asOf));
    }
    const auto revised = reviseWork(workAsOf(fleet, asOf), verdicts, state.settings.zone());
    state.recommendations.clear();
    std::ranges::transform(revised, std::back_inserter(state.recommendations), &RevisedWork::record);
    return state;
}

FleetOverview overviewOf(const FleetState& state) {
    const Zone& zone = state.settings.zone();
    const Records work = openWork(state.recommendations);
    const Records rows = assetRows(state, work);
    Findings findings{.study = "fleet", .title = Text::tr("Fleet"), .asOf = state.asOf, .zone = zone};
    Inputs inputs(state.settings.given());
    const auto inBand = [&rows](Band band) {
        return std::ranges::count_if(
            rows, [band](const Record& row) { return row.has(key::band) && bandOfRow(row) == band; });
    };
    for (const Band band : bandsByNeed) {
        const Choice& choice = choiceOf(bandChoices(), band);
        findings.figures.push_back(
            {Field::number(choice.key, choice.label), countValue(inBand(band)), {}, bandMethod(band, inputs)});
    }
    const auto dueBefore = [&work](Instant time) {
        return asCount(std::ranges::count_if(
            work, [time](const Record& each) { return each.time(key::dueDate).value_or(Instant::max()) < time; }));
    };
    const int due = dueBefore(after(state.asOf, Years{1}) + Duration{1});
    const int overdue = dueBefore(zone.startOfDay(state.asOf));
    const int lacking =
        asCount(std::ranges::count_if(rows, [](const Record& row) { return row.flag(key::shortOfData); }));
    findings.figures.push_back(
        {Field::number("work_due", Text::tr("Due in 12 months")), countValue(due),
         overdue > 0 ? Text::tr("%n overdue", nullptr, overdue) : QString(),
         Text::tr("Recommendations that are neither done nor dismissed, and are overdue or due within a year.")});
    findings.figures.push_back({Field::number("short_of_data", Text::tr("Short of data")),
                                countValue(lacking),
                                {},
                                Text::tr("Assets whose load record, log or tests are missing, short or out of date, or "
                                         "whose nameplate lacks a rating, a reserve or a date.")});
    findings.tables = {
        assetTable(rows),
        workTable(work, state.asOf, zone, {"asset", "action", "priority", "due_date", "range", "status", "reason"}),
        changeTable(state)};
    findings.inputs = inputs.used();
    const int serving = asCount(std::ranges::count_if(rows, [](const Record& row) { return row.has(key::band); }));
    findings.dataUsed = Text::tr("%n asset(s) in service.", nullptr, serving);

    QStringList conclusion{fill(Text::tr("Of %n asset(s) in service, %1 rated critical and %2 poor.", nullptr, serving),
                                inBand(Band::Critical), inBand(Band::Poor)),
                           due == 0
                               ? Text::tr("No work is due within 12 months.")
                               : fill(Text::tr("%n job(s) due within 12 months, %1 overdue.", nullptr, due), overdue)};
    if (const auto unknown = inBand(Band::Unknown); unknown > 0) {
        conclusion << Text::tr("The condition of %n asset(s) is unknown.", nullptr, asCount(unknown));
    }
    return {findings, conclusion.join(' '), matrixOf(rows, state.settings)};
}

} // namespace remanence
