#include "core/studies/condition_card.h"

#include "core/assets/common/topic_readings.h"
#include "core/records/display.h"

#include <QRegularExpression>

namespace remanence {
namespace {

using planning::Band;

struct Row {
    Record cells;
    Series trend;
    int order;
};

/// The bands, and then what stands in for one.
const Choices& stateChoices() {
    static const Choices choices = [] {
        Choices all = bandChoices();
        all.insert(all.end(), {{"stale", Text::tr("Stale"), {}, "unknown"},
                               {"missing", Text::tr("Missing"), {}, "unknown"},
                               {"overruled", Text::tr("Overridden")},
                               {"noted", Text::tr("On record")}});
        return all;
    }();
    return choices;
}

QString stateOf(const Verdict& verdict, const Evidence& evidence, bool hasReadings) {
    const auto band = evidence.finding ? countedBand(*evidence.finding) : std::nullopt;
    const bool isStale = std::ranges::any_of(evidence.lacks, [](const Shortage& each) { return each.lack->isStale; });
    if (verdict.isOverruled(evidence)) {
        return "overruled";
    }
    // An assumption counts only once the asset has a band, and an old alarm stays an alarm.
    if (band && (verdict.band != Band::Unknown || evidence.finding->basis >= Basis::Modelled) &&
        (band > Band::Good || !isStale)) {
        return choiceOf(bandChoices(), *band).key;
    }
    if (isStale) {
        return "stale";
    }
    return evidence.finding || hasReadings ||
                   (evidence.lacks.empty() && (!evidence.remarks.empty() || !evidence.work.empty()))
               ? "noted"
               : "missing";
}

/// All that the check says of it, as one sentence.
std::optional<Reason> accountOf(const Evidence& evidence) {
    std::vector<Reason> reasons;
    if (evidence.finding) {
        reasons.push_back(evidence.finding->reason);
    } else if (!evidence.work.empty()) {
        reasons.push_back(evidence.work.front().reason);
    }
    std::ranges::copy(evidence.remarks, std::back_inserter(reasons));
    std::ranges::transform(evidence.lacks, std::back_inserter(reasons), &Shortage::reason);
    return reasons.empty()
               ? std::nullopt
               : std::optional(std::accumulate(reasons.begin() + 1, reasons.end(), reasons.front(), followedBy));
}

QString latestValue(const Evidence& evidence, const std::vector<Trend>& trends) {
    const auto shown = [](const Field& field, double value) {
        return fill(Text::tr("%1: %2"), field.label, showValueWithUnit(field.with(&Field::isRough), value, {}));
    };
    if (!trends.empty()) {
        return shown(trends.front().quantity, trends.front().readings.value.back());
    }
    if (evidence.lifeUsed) {
        return shown(assessmentKind().field(key::lifeUsed), *evidence.lifeUsed);
    }
    return evidence.healthScore
               ? shown(assessmentKind().field(key::healthScore), evidence.healthScore->present.after(0))
               : QString();
}

std::optional<Row> rowOf(Assessment& asset, const Evidence& evidence) {
    const Verdict& verdict = asset.verdict();
    const Topic& topic = *evidence.topic;
    const std::vector<Trend> trends = trendsOf(asset, evidence);
    const auto account = accountOf(evidence);
    if (!account && topic.kind == nullptr && trends.empty()) {
        return std::nullopt;
    }
    const QString state = stateOf(verdict, evidence, !trends.empty());
    Row row{{{key::topic, Text::tr(topic.label)},
             {key::state, state},
             {"latest", latestValue(evidence, trends)},
             {key::reason, account ? Value(account->encode()) : Value()},
             {"decides", verdict.isDeciding(evidence) ? Value(1.0) : Value()}},
            trends.empty() ? Series() : trends.front().readings,
            0};
    const auto date = !row.trend.empty() ? std::optional(row.trend.time.back())
                      : evidence.finding ? evidence.finding->date
                                         : std::nullopt;
    row.cells.set(key::date, date ? Value(*date) : account ? account->arguments[key::date] : Value());
    row.cells.set("remedy", evidence.lacks.empty() ? Value() : Value(evidence.lacks.front().lack->remedy->action.key));
    if (state == "missing" || state == "stale") {
        row.cells.set("kind", topic.kind != nullptr ? Value(topic.kind().name) : Value());
    }
    const QStringList order{"critical", "poor", "fair", "overruled", "stale", "good", "noted", "missing"};
    row.order =
        verdict.isDeciding(evidence) ? -1 : asCount(account || !trends.empty() ? order.indexOf(state) : order.size());
    return row;
}

} // namespace

Table conditionTable(Assessment& asset) {
    std::vector<Row> rows;
    for (const Evidence& evidence : asset.verdict().evidence) {
        if (auto row = rowOf(asset, evidence)) {
            rows.push_back(std::move(*row));
        }
    }
    std::ranges::stable_sort(rows, {}, &Row::order);
    Records cells;
    std::ranges::transform(rows, std::back_inserter(cells), &Row::cells);
    Table table = Table::ofRecords(
        "condition", Text::tr("Condition"),
        {Field::text(key::topic, Text::tr("Topic")), Field::choice(key::state, Text::tr("Band"), stateChoices()),
         Field::text("latest", Text::tr("Latest")), Field::text("trend", Text::tr("Trend")),
         Field::of(FieldType::Date, key::date, Text::tr("Date")),
         recommendationKind().field(key::reason).labelled(Text::tr("Finding")),
         Field::of(FieldType::Flag, "decides", Text::tr("Decided the band")).with(&Field::isAdvanced),
         Field::text("remedy", {}).with(&Field::internal), Field::text("kind", {}).with(&Field::internal)},
        cells);
    const auto shared = std::make_shared<const std::vector<Row>>(std::move(rows));
    table.trend = [shared](std::size_t row) { return (*shared)[row].trend; };
    table.isPastLimit = [shared](std::size_t row, const QString& column) {
        const QString state = (*shared)[row].cells.text(key::state);
        return column == "latest" && (state == "poor" || state == "critical");
    };
    return table;
}

std::vector<Note> notesBesideCard(const Findings& verdict) {
    QString said;
    for (const Record& row : verdict.table("condition").records()) {
        said += row.text(key::reason);
    }
    std::vector<Note> notes;
    for (const Note& note : verdict.notes) {
        if (!said.contains(
                QRegularExpression(R"(code\\*":\\*")" + QRegularExpression::escape(note.code) + R"(\\*")"))) {
            notes.push_back({note.code, note.text});
        }
    }
    return notes;
}

Table sisterUnits(const StudyContext& context) {
    const Record& own = context.asset->records().asset;
    const QStringList shared = own.has(key::design)
                                   ? QStringList{key::design}
                                   : QStringList{"manufacturer", own.has(key::model)      ? key::model
                                                                 : own.has(key::ratedMva) ? key::ratedMva
                                                                                          : key::voltageKv};
    Record matching{{key::type, own[key::type]}};
    for (const QString& field : shared) {
        matching.set(field, own[field]);
    }
    QSet<QString> ids;
    for (const Record& unit : own.has(shared.front()) ? context.fleet->records(assetKind(), matching) : Records()) {
        // Without a design or a model, only units of about one age are built alike.
        const auto built = unit.time(key::commissioned);
        const auto ownBuilt = own.time(key::commissioned);
        if (own.has(key::design) || own.has(key::model) || !built || !ownBuilt ||
            std::chrono::abs(*built - *ownBuilt) <= Years{10}) {
            ids << unit.text(key::id);
        }
    }
    ids.remove(own.text(key::id));
    Records rows = ids.isEmpty() ? Records() : context.fleet->assessment(context.asOf);
    std::erase_if(rows, [&ids](const Record& row) { return !ids.contains(row.text(key::asset)); });
    std::ranges::stable_sort(rows, std::greater(),
                             [](const Record& row) { return findChosen<int>(bandChoices(), row.text(key::band)); });
    const Kind& kind = assessmentKind();
    return Table::ofRecords("sisters", Text::tr("Sister units"),
                            {kind.field(key::asset), kind.field(key::band), kind.field(key::reason)}, rows);
}

} // namespace remanence
