#include "core/assessment/signs.h"
#include "core/assets/register/assessing.h"
#include "core/assets/register/register.h"
#include "core/incidents/incident_figures.h"
#include "core/incidents/incident_studies.h"
#include "core/incidents/replay.h"
#include "core/records/display.h"
#include "core/work/work_list.h"
#include "core/work/work_table.h"

#include <QRegularExpression>
#include <ranges>

namespace remanence {
namespace {

const Fields& settings() {
    static const Fields fields{
        incidentSetting(),
        Field::number("days_before", Text::tr("Time line: days before"))
            .range(0.01, 36'500)
            .otherwise(Text::tr("a year, or to the first warning")),
        Field::number("days_after", Text::tr("Time line: days after")).range(0, 3650).illustrative(30.0)};
    return fields;
}

Field signField() {
    return Field::choice("sign", Text::tr("Warning sign"), signChoices());
}

Field leadField() {
    return Field::number("lead_time_days", Text::tr("Lead time"), Text::tr("days"), 0);
}

QString conclusionOf(const Replay& replay, Instant start, const Zone& zone) {
    if (replay.warnings.empty()) {
        if (replay.isBlind) {
            return Text::tr("There was no warning: nothing had been measured on this unit.");
        }
        if (replay.steps.rbegin()->second.band == planning::Band::Unknown) {
            return Text::tr("There was no warning: too little had been measured to know this unit's condition.");
        }
        return Text::tr("There was no warning: nothing that had been measured foretold it.");
    }
    const Replay::Warning& first = replay.warnings.front();
    return fill(Text::tr("The first warning came on %1, %2 ahead: %3."), showDate(first.since, zone),
                showSpan(start - first.since), lowerFirst(first.reason.sentence(zone)));
}

/// What the engineer wrote, and the alarms of the month after it. Empty where there is neither.
QString foundAfterwards(const StudyContext& context, const Record& incident, const Record& asset,
                        const Findings& findings) {
    const Instant start = *incident.time(key::start);
    Assessment later(loadAssetTests(*context.fleet, asset, std::min(context.asOf, after(start, Days{31}))),
                     context.settings);
    QStringList found;
    for (const char* written : {"root_cause", "findings"}) {
        if (found.isEmpty() && incident.has(written)) {
            found << shortened(incident.text(written).simplified(), 200).remove(QRegularExpression(R"(\.$)"));
        }
    }
    for (const Evidence& evidence : later.verdict().evidence) {
        const auto& finding = evidence.finding;
        const bool isRecord = evidence.topic->kind != nullptr || evidence.isOfPart;
        // A sign that only supports a finding is told with that.
        const bool speaks = finding && (finding->diagnosis || finding->sign.isEmpty());
        if (speaks && isRecord && finding->band >= planning::Band::Poor && finding->basis == Basis::Measured &&
            finding->date && knownFrom(*finding->date, findings.zone) > start) {
            found << lowerFirst(findings.names.named(finding->reason).sentence(findings.zone));
        }
    }
    return found.isEmpty() ? QString() : fill(Text::tr("Found afterwards: %1."), found.mid(0, 3).join("; "));
}

void addHeadlines(Findings& findings, const Replay& replay, Instant start, const QString& afterwards) {
    const Replay::Warning* first = replay.warnings.empty() ? nullptr : replay.warnings.data();
    const auto stored = first != nullptr ? first->stored : std::nullopt;
    const QString none = Text::tr("None");
    findings.figures = {
        {Field::text("conclusion", Text::tr("Conclusion")),
         (conclusionOf(replay, start, findings.zone) + ' ' + afterwards).trimmed()},
        {Field::of(FieldType::Date, "first_warning", Text::tr("First warning")),
         first != nullptr ? Value(first->since) : Value(),
         first != nullptr ? showValue(signField(), first->sign, findings.zone) : QString(), findings.method, none},
        {leadField(),
         first != nullptr ? Value(Days(start - first->since).count()) : Value(),
         {},
         Text::tr("From the first warning to the start of the incident."),
         none},
        {Field::of(FieldType::Flag, "imported_in_time", Text::tr("Data imported in time")),
         stored ? Value(*stored < start ? 1.0 : 0.0) : Value(),
         stored ? fill(Text::tr("on %1"), showDate(*stored, findings.zone)) : QString(),
         first != nullptr
             ? Text::tr("Whether the measurement behind the first warning was in the fleet file before the incident.")
             : QString()},
        {assessmentKind().field(key::band).labelled(Text::tr("Band just before")),
         choiceOf(bandChoices(), replay.steps.rbegin()->second.band).key,
         {},
         findings.method},
        {Field::of(FieldType::Reason, "warning", {}), first != nullptr ? Value(first->reason.encode()) : Value()},
        {Field::of(FieldType::Time, "imported_on", {}), valueOf(stored)}};
}

void addReplay(Findings& findings, const Replay& replay, Instant start) {
    Records warnings;
    for (const Replay::Warning& warning : replay.warnings) {
        warnings.push_back({{"sign", warning.sign},
                            {"since", warning.since},
                            {"lead_time_days", Days(start - warning.since).count()},
                            {"imported_on", valueOf(warning.stored)},
                            {"reason", warning.reason.encode()}});
    }
    const Field& reason = recommendationKind().field(key::reason);
    findings.tables.push_back(
        Table::ofRecords("warnings", Text::tr("Warnings active at the time"),
                         {signField(), Field::of(FieldType::Date, "since", Text::tr("Since")), leadField(),
                          Field::of(FieldType::Date, "imported_on", Text::tr("Imported")), reason},
                         warnings));
    findings.tables.back().leads = true;

    Records changes;
    Series bands;
    std::optional<Instant> lapsed;
    for (const auto& [time, step] : replay.steps) {
        QStringList signs;
        for (const QString& sign : std::views::keys(step.warnings)) {
            signs << showValue(signField(), sign, findings.zone);
        }
        const Record row{{"as_of", time},
                         {"band", choiceOf(bandChoices(), step.band).key},
                         {"signs", listed(signs)},
                         {key::faultMode, step.mode},
                         {key::restriction, choiceOf(restrictionChoices(), step.restriction).key},
                         {"reason", step.mainReason.encode()}};
        if (changes.empty() || row[key::band] != changes.back()[key::band] || row["signs"] != changes.back()["signs"] || row[key::faultMode] != changes.back()[key::faultMode]) {
            changes.push_back(row);
        }
        if (!bands.empty()) {
            bands.add(time - Duration{1}, bands.value.back());
        }
        bands.add(time, static_cast<double>(step.band));
        if (!signs.isEmpty() && (warnings.empty() || time < replay.warnings.front().since)) {
            lapsed = time;
        }
    }
    findings.tables.push_back(
        Table::ofRecords("replay", Text::tr("What the assessment would have said"),
                         {Field::of(FieldType::Date, "as_of", Text::tr("As of")), assessmentKind().field(key::band),
                          Field::text("signs", Text::tr("Warnings")), reason.labelled(Text::tr("Main reason"))},
                         changes));
    if (bands.size() > 1) {
        Chart& chart = findings.charts.emplace_back(Chart{"bands",
                                                          Text::tr("The band at earlier dates"),
                                                          Field::number("band", Text::tr("Band")),
                                                          {Trace::owning(Text::tr("Band"), TraceStyle::Main, bands)}});
        std::ranges::transform(bandChoices(), std::back_inserter(chart.levels), &Choice::label);
    }
    if (lapsed) {
        findings.notes.push_back(
            {"lapsed_warning", fill(Text::tr("An earlier warning, last seen on %1, had ended or been dealt with."),
                                    showDate(*lapsed, findings.zone))});
    }
    if (replay.leftOutFits) {
        findings.notes.push_back(
            {"later_fits_left_out",
             Text::tr("In this look back, fitted values count only from the day they were adopted.")});
    }
}

Table sisterTable(const StudyContext& context, const Record& asset, const Replay& replay, Progress& progress) {
    const Register known(*context.fleet, context.asOf);
    const auto makerOf = [&known](const Record& unit) {
        return normalised(known.withDesign(unit).text("manufacturer"));
    };
    const QString maker = makerOf(asset);
    Records sisters;
    if (!maker.isEmpty() && !replay.warnings.empty()) {
        sisters = assetsInService(*context.fleet, context.asOf);
    }
    std::erase_if(sisters, [&](const Record& unit) {
        return unit[key::id] == asset[key::id] || unit[key::type] != asset[key::type] || makerOf(unit) != maker;
    });
    Records rows(sisters.size());
    assessEach(*context.fleet, sisters, context.asOf, progress, [&](std::size_t i, Assessment& sister) {
        for (const auto& [sign, reason] : warningsOf(sister.verdict(), context.asOf)) {
            if (std::ranges::count(replay.warnings, sign, &Replay::Warning::sign) > 0) {
                rows[i] =
                    sister.verdict()
                        .toRecord(context.asOf)
                        .overlaidWith({{"site", sisters[i][key::site]}, {"sign", sign}, {"reason", reason.encode()}});
            }
        }
    });
    std::erase(rows, Record());
    QString whenEmpty =
        Text::tr("None among the %n other unit(s) of this maker and type.", nullptr, asCount(sisters.size()));
    if (replay.warnings.empty()) {
        whenEmpty = Text::tr("There was no warning sign to look for.");
    } else if (maker.isEmpty()) {
        whenEmpty = Text::tr("Enter the unit's manufacturer to find its sister units.");
    }
    return Table::ofRecords("sisters", Text::tr("Sister units with the same warning sign now"),
                            {assetLinkField(), assetKind().field(key::site), assessmentKind().field(key::band),
                             signField(), recommendationKind().field(key::reason)},
                            rows, whenEmpty);
}

void addWork(Findings& findings, const StudyContext& context, const Record& incident) {
    const Instant start = *incident.time(key::start);
    Table open = workTable(openWork(workAt(*context.fleet, start, {{"asset", incident[key::asset]}})), start,
                           findings.zone, {"id", "action", "due_date", "alert", "status", "reason"});
    open.key = "open_work";
    open.title = Text::tr("Recommendations open at the time");
    open.whenEmpty = Text::tr("None was open.");
    Table followUps = workTable(workAsOf(*context.fleet, context.asOf, {{"incident", incident[key::id]}}), context.asOf,
                                findings.zone, {"id", "asset", "action", "due_date", "status", "owner", "remark"});
    followUps.key = "follow_ups";
    followUps.title = Text::tr("Follow-up actions");
    followUps.whenEmpty = Text::tr("None has been recorded.");
    findings.tables.insert(findings.tables.end(), {open, followUps});
}

void run(const StudyContext& context, Findings& findings) {
    const Record incident = incidentOf(context);
    const Record asset = requireAsset(*context.fleet, incident.text(key::asset));
    const Instant start = *incident.time(key::start);
    findings.asset = asset.text(key::id);
    findings.method =
        Text::tr("The assessment is run again at earlier dates, using only what had been measured by then. A reading "
                 "without a time counts from the end of its day, and fitted values from the day they were adopted. A "
                 "warning is work due within a year for a measured cause, or a band of poor or worse; age and missing "
                 "data are not warnings. A warning counts from when it began, if it was still active at the incident. "
                 "An earlier warning does not prove the cause of the incident.");
    Progress replaying(*context.progress, 0, 0.7);
    const Replay replay = replayBefore(*context.fleet, asset, start, context.settings, replaying);
    addHeadlines(findings, replay, start, foundAfterwards(context, incident, asset, findings));
    addReplay(findings, replay, start);
    if (replay.warnings.empty()) {
        findings.leadWith({"no_warning", conclusionOf(replay, start, findings.zone)});
    }

    Inputs inputs(context.settings.overlaidWith({{"incident", incident[key::id]}}), settings());
    inputs.text(key::incident);
    const double leadDays = valueAs<double>(findings.result("lead_time_days")).value_or(0);
    const Days before(
        inputs.number("days_before", std::max(365.0, std::ceil(1.25 * leadDays)), Standing::Illustrative));
    addTimeline(findings, context, incident,
                {after(start, -before), std::min(context.asOf, after(start, Days(inputs.number("days_after"))))});
    Progress comparing(*context.progress, 0.7, 1);
    findings.tables.push_back(sisterTable(context, asset, replay, comparing));
    addWork(findings, context, incident);
    findings.inputs = inputs.used();
    appendInputs(findings.inputs, replay.inputs);
}

} // namespace

const Study& incidentStudy() {
    static const Study study{.name = "incident",
                             .title = Text::tr("Review of an incident"),
                             .question = Text::tr("What happened, and could we have seen it coming?"),
                             .scope = Study::Scope::AssetOrFleet,
                             .settings = settings(),
                             .run = run};
    return study;
}

} // namespace remanence
