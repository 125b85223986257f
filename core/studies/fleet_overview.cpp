#include "core/studies/fleet_overview.h"

#include "core/assessment/inputs.h"
#include "core/assets/common/common.h"
#include "core/assets/register/register.h"
#include "core/incidents/incidents.h"
#include "core/records/display.h"
#include "core/store/damage_watch.h"
#include "core/studies/news.h"
#include "core/work/alarm_revision.h"
#include "core/work/fleet_risk.h"
#include "core/work/work_list.h"
#include "core/work/work_table.h"

#include <cmath>
#include <ranges>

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
    // Each asset's first job is its most pressing.
    const auto leadingWork = byAsset(work);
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
        const Reason reason = Reason::decode(row.text(key::reason));
        const auto job = leadingWork.find(reason.is(partAtFault) ? reason.arguments.text("part") : id);
        const Record leading = job == leadingWork.end() ? Record() : job->second;
        row.set(key::action, leading[key::action]);
        row.set(key::workDue, (leading.has(key::dueDate) ? leading : row)[key::dueDate]);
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
    const auto further = [](const Field& field) { return field.with(&Field::isAdvanced); };
    Fields columns{assetLinkField(),
                   assetKind().field(key::site),
                   assetKind().field(key::type),
                   Field::number("age_years", Text::tr("Age"), {}, 0),
                   assessments.field(key::band),
                   assessments.field(key::failureProbability1y),
                   further(assessments.field(key::healthScore)),
                   further(assessments.field(key::lifeUsed)),
                   further(assessments.field(key::gasStatus)),
                   assessments.field(key::workDue).labelled(Text::tr("Due date")),
                   further(assessments.field(key::faultMode)),
                   further(assessments.field(key::restriction)),
                   assessments.field(key::reason),
                   further(recommendationKind().field(key::action).labelled(Text::tr("What to do"))),
                   further(assessments.field(key::risk).with(&Field::isRough))};
    for (const QString& ofNameplate : QStringList{key::ratedMva, key::voltageKv, "manufacturer", key::model,
                                                  key::serial, key::parent, key::criticality}) {
        columns.push_back(further(assetKind().field(ofNameplate)));
    }
    Records whole = rows;
    for (Record& row : whole) {
        for (const auto& [name, value] : extraValues(assetKind(), row)) {
            addNewFields(columns, {further(Field::text("attribute_" + name, name))});
            row.set("attribute_" + name, value);
        }
    }
    return Table::ofRecords("assets", Text::tr("Assets"), columns, whole, Text::tr("The fleet has no assets yet."));
}

/// The assets in service, counted by band under each label, in the order of the labels' numbers.
Bars bandBars(const QString& key, const QString& title, const Records& rows,
              const std::function<std::pair<int, QString>(const Record&)>& groupOf) {
    std::map<std::pair<int, QString>, Bars::Bar> groups;
    for (const Record& row : rows) {
        if (row.has(key::band)) {
            const auto group = groupOf(row);
            Bars::Bar& bar = groups.try_emplace(group, Bars::Bar{group.second, 0}).first->second;
            ++bar.value;
            bar.byBand.set(row.text(key::band), bar.byBand.number(row.text(key::band)).value_or(0) + 1);
        }
    }
    Bars bars{key, title, Field::number("assets", Text::tr("Assets"))};
    std::ranges::copy(std::views::values(groups), std::back_inserter(bars.bars));
    return bars;
}

std::pair<int, QString> typeOf(const Record& row) {
    const Field& type = assetKind().field(key::type);
    return {findChosen<int>(type.choices, row.text(key::type)).value_or(0), showValue(type, row[key::type], {})};
}

std::pair<int, QString> decadeOf(const Record& row) {
    constexpr int oldest = 60;
    if (!row.has("age_years")) {
        return {oldest + 1, Text::tr("Not given")};
    }
    const int from = std::min(oldest, static_cast<int>(*row.number("age_years")) / 10 * 10);
    return {from, from < oldest ? fill(Text::tr("%1 to %2"), from, from + 9) : fill(Text::tr("%1 and over"), from)};
}

/// The latest of the `earlier` assessments that was seen, or else the latest of all. Assessing again on one day, with
/// nothing new, must not wipe out what was new.
std::optional<NewsStart> newsStartOf(const FleetFile& fleet, const FleetState& state, std::vector<qint64> earlier,
                                     const QList<qint64>& seen) {
    if (state.assessed.empty()) {
        return std::nullopt;
    }
    const auto isSeen = [&seen](qint64 change) { return seen.contains(change); };
    if (std::ranges::any_of(earlier, isSeen)) {
        std::erase_if(earlier, std::not_fn(isSeen));
    }
    double lastWithNews = 0;
    for (const Record& entry : state.ledger) {
        if (entry.has(key::news)) {
            lastWithNews = std::max(lastWithNews, entry.number(key::ledgerChange).value_or(0));
        }
    }
    const Instant day = state.settings.zone().startOfDay(state.assessed.front().time(key::asOf).value_or(Instant()));
    std::map<qint64, Instant> dates = fleet.assessmentsAfter(Instant());
    for (const qint64 change : earlier) {
        if (dates[change] < day || static_cast<double>(change) < lastWithNews) {
            return NewsStart{change, dates[change]};
        }
    }
    return std::nullopt;
}

FleetState withoutAssessment(const FleetFile& fleet, Instant asOf) {
    FleetState state{.settings = fleet.settings(),
                     .asOf = asOf,
                     .assets = fleet.records(assetKind()),
                     .recommendations = fleet.records(recommendationKind()),
                     .incidents = incidentsAsOf(fleet, asOf)};
    state.nameplates = Register(fleet, asOf).nameplatesOf(state.assets);
    state.names = AssetNames(state.assets);
    return state;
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
            Text::tr(
                "Assets with an alarm or worn to their limit, and a chance of failure within a year of %1 or more."),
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

FleetState FleetState::stored(const FleetFile& fleet, Instant asOf, const QList<qint64>& seen) {
    const FleetFile::Snapshot snapshot(fleet);
    const DamageWatch watch(fleet, DamagedRows::LeaveOut);
    FleetState state = withoutAssessment(fleet, asOf);
    if (const std::vector<qint64> changes = fleet.assessmentsUpTo(asOf); !changes.empty()) {
        state.assessed = fleet.records(assessmentKind(), {{"change_id", countValue(changes.front())}});
        state.ledger = ledgerUpTo(fleet.records(alarmKind()), asOf);
        state.newsStart = newsStartOf(fleet, state, {changes.begin() + 1, changes.end()}, seen);
    }
    return state;
}

FleetState FleetState::computed(const FleetFile& fleet, Instant asOf, Progress& progress) {
    const DamageWatch watch(fleet, DamagedRows::LeaveOut);
    FleetState state = withoutAssessment(fleet, asOf);
    const std::vector<Verdict> verdicts = assessWithConsequences(fleet, asOf, {}, progress).verdicts;
    for (const Verdict& verdict : verdicts) {
        state.assessed.push_back(verdict.toRecord(asOf));
    }
    state.ledger = ledgerUpTo(fleet.records(alarmKind()), asOf);
    const Record unstored{{key::ledgerChange, countValue(fleet.revision() + 1)}};
    for (const Record& entry : reviseLedger(fleet, verdicts, asOf).added) {
        state.ledger.push_back(unstored.overlaidWith(entry));
    }
    state.newsStart = newsStartOf(fleet, state, fleet.assessmentsUpTo(asOf), {});
    const auto revised = reviseWork(workAsOf(fleet, asOf), verdicts, state.settings.zone());
    state.recommendations.clear();
    std::ranges::transform(revised, std::back_inserter(state.recommendations), &RevisedWork::record);
    return state;
}

FleetOverview overviewOf(const FleetState& state) {
    const Zone& zone = state.settings.zone();
    const Records work = openWork(state.recommendations);
    const Records rows = assetRows(state, work);
    Findings findings{
        .study = "fleet", .title = Text::tr("Fleet"), .asOf = state.asOf, .zone = zone, .names = state.names};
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
                                         "whose nameplate lacks a rating, a limit or a date.")});
    const AlarmHistories histories = historiesOf(state.ledger);
    findings.tables = {assetTable(rows),
                       workTable(mostUrgentFirst(work, state.asOf, zone), state.asOf, zone,
                                 {"urgency", "asset", "action", "due_date", "status", "reason"}),
                       newsTable(newsSince(histories, state.newsStart), work, state.newsStart, state.asOf, zone),
                       alarmsTable(histories, work)};
    findings.bars = {bandBars("types", Text::tr("Bands by type"), rows, typeOf),
                     bandBars("ages", Text::tr("Bands by age in years"), rows, decadeOf)};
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
