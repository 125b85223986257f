#include "core/incidents/incident_figures.h"

#include "core/assets/register/assessing.h"
#include "core/incidents/incidents.h"
#include "core/records/diagnostic_fields.h"
#include "core/records/display.h"

namespace remanence {
namespace {

/// Of each kind; a monitor or a busy breaker would else bury the rest.
constexpr std::size_t mostEventsOfKind = 15;

QString describeReading(const Kind& kind, const Record& reading, const Zone& zone) {
    QStringList parts;
    for (const Field& field : kind.fields) {
        const bool isOfOnePoint = &kind == &sweepKind() && field.isNumeric();
        if (reading.has(field.key) && field.isEditable() && field.link == Link::None && !field.isTemporal() &&
            !isOfOnePoint && !QStringList{"o2", "n2", belowDetectionKey, key::attributes}.contains(field.key)) {
            const bool isUndetected =
                reading.number(field.key) == 0.0 && reading.text(belowDetectionKey).contains(field.key);
            const QString shown =
                isUndetected ? Text::tr("not detected") : showValueWithUnit(field, reading[field.key], zone);
            parts << (field.isNumeric() && field.key != "value" ? lowerFirst(field.label) + ' ' + shown : shown);
        }
    }
    return parts.join(Text::tr(", "));
}

Table eventTable(const Assessment& asset, const Records& incidents, const Record& incident, Period period,
                 const Records& exceedances) {
    const Zone& zone = asset.records().zone();
    Records events;
    const auto add = [&](const QString& what, Records ofKind) {
        std::erase_if(ofKind, [period](const Record& event) { return !period.contains(*event.time(key::time)); });
        ofKind.erase(std::unique(ofKind.begin(), ofKind.end()), ofKind.end());
        std::ranges::stable_sort(ofKind, {}, [&incident](const Record& event) {
            return std::chrono::abs(*event.time(key::time) - *incident.time(key::start));
        });
        ofKind.resize(std::min(ofKind.size(), mostEventsOfKind));
        for (const Record& event : ofKind) {
            events.push_back(event.overlaidWith({{"what", what}}));
        }
    };
    for (const Kind* kind : readingKinds()) {
        Records readings;
        for (const Record& reading : asset.records().rowsOf(*kind)) {
            if (period.contains(*reading.time(key::time))) {
                readings.push_back({{"time", reading[key::time]}, {"detail", describeReading(*kind, reading, zone)}});
            }
        }
        add(kind->label, readings);
    }
    add(Text::tr("Limit passed"), exceedances);
    // Earlier incidents belong to the story however long ago they were.
    for (const Record& other : incidents) {
        events.push_back(
            {{"time", other[key::start]},
             {"what", other[key::id] == incident[key::id] ? Text::tr("This incident") : Text::tr("Incident")},
             {"detail", other.has("cause") ? fill(Text::tr("%1: %2"), other.text(key::id), other.text("cause"))
                                           : other.text(key::id)}});
    }
    std::ranges::stable_sort(events, {}, [](const Record& event) { return event.time(key::time); });
    return Table::ofRecords(
        "events", Text::tr("Events around it"),
        {timeField(), Field::text("what", Text::tr("What")), Field::text("detail", Text::tr("Detail"))}, events);
}

} // namespace

Field incidentSetting() {
    return Field::text("incident", Text::tr("Incident")).otherwise(Text::tr("the latest"));
}

Record incidentOf(const StudyContext& context) {
    Record matching;
    if (context.settings.has(key::incident)) {
        matching = incidentKind().keyOf(requireIncident(*context.fleet, context.settings.text(key::incident)));
    } else if (context.asset) {
        matching.set(key::asset, context.asset->records().id());
    }
    const Records incidents = incidentsAsOf(*context.fleet, context.asOf, matching);
    if (incidents.empty()) {
        throw Refusal(matching.has(key::id)
                          ? fill(Text::tr("Incident %1 had not begun by the as-of date."), matching.text(key::id))
                          : Text::tr("No incident has been logged."));
    }
    return incidents.back();
}

void addTimeline(Findings& findings, const StudyContext& context, const Record& incident, Period period) {
    const Instant start = *incident.time(key::start);
    const auto asset = std::make_shared<Assessment>(
        loadAssetRecords(*context.fleet, requireAsset(*context.fleet, incident.text(key::asset)), period.end),
        context.settings);
    const Records incidents = incidentsAsOf(*context.fleet, period.end, {{"asset", incident[key::asset]}});
    Records exceedances;
    if (const auto addOfType = asset->type().whole.shown.addTimeline) {
        exceedances = addOfType(asset, period, start, findings);
    }
    std::vector<LimitLine> marks;
    for (const Record& other : incidents) {
        marks.push_back({other[key::id] == incident[key::id] ? Text::tr("incident") : other.text(key::id),
                         positionOf(*other.time(key::start))});
    }
    if (const auto warned = valueAs<Instant>(findings.result("first_warning"))) {
        marks.push_back({Text::tr("first warning"), positionOf(*warned)});
    }
    for (Chart& chart : findings.charts) {
        chart.marks = marks;
        chart.linkedAs = "timeline";
        chart.view = {positionOf(period.start), positionOf(period.end)};
    }
    findings.tables.push_back(eventTable(*asset, incidents, incident, period, exceedances));
}

} // namespace remanence
