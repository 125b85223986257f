#include "core/studies/incident_figures.h"

#include "core/assessment/incidents.h"
#include "core/records/display.h"
#include "core/studies/common_figures.h"
#include "core/studies/gas_figures.h"
#include "core/studies/thermal_figures.h"

namespace remanence {
namespace {

/// Of each kind; a monitor or a busy breaker would else bury the rest.
constexpr std::size_t mostEventsOfKind = 15;

Series lifeLostH(const ThermalRun& run, Period period) {
    Series lostH;
    double sumH = 0;
    const auto& time = run.duty.time;
    for (auto i = static_cast<std::size_t>(std::ranges::lower_bound(time, period.start) - time.begin());
         i < time.size() && time[i] <= period.end; ++i) {
        const Hours interval = lostH.empty() ? Hours{0} : Hours(time[i] - time[i - 1]);
        lostH.add(time[i], sumH += interval > run.longestInterval ? 0 : interval.count() * run.ageing.rate[i]);
    }
    return lostH;
}

std::vector<Chart> chartsOf(const std::shared_ptr<AssetAssessment>& asset, const Series& lostH,
                            const Findings& findings) {
    if (!asset->isTransformer()) {
        Findings ofType{.asOf = asset->records().asOf, .zone = findings.zone};
        (asset->isBreaker() ? addBreakerReliability : addCondenserReliability)(*asset, Years{1}, ofType);
        return ofType.only({"reserves", "tan_delta"}).charts;
    }
    std::vector<Chart> charts = thermalCharts(asset);
    std::erase_if(charts, [](const Chart& chart) { return chart.key == "ageing_rate"; });
    if (lostH.size() > 1) {
        charts.push_back({"life_lost",
                          Text::tr("Insulation life lost"),
                          Field::number("life_h", Text::tr("Life"), "h"),
                          {Trace::owning(Text::tr("In this period"), TraceStyle::Main, lostH)}});
    }
    if (const GasCheck& gases = asset->gases(); gases.latest) {
        const bool isSign = gases.latest->status() > 1;
        std::vector<Chart> ofGases = gasCharts(gases);
        const QString leading = isSign && !ofGases.empty() ? ofGases.front().key : QString();
        std::erase_if(ofGases,
                      [&leading](const Chart& chart) { return chart.key != "fault_gases" && chart.key != leading; });
        charts.insert(isSign ? charts.begin() : charts.end(), ofGases.begin(), ofGases.end());
    }
    return charts;
}

QString describeReading(const Kind& kind, const Record& reading, const Zone& zone) {
    QStringList parts;
    for (const Field& field : kind.fields) {
        const bool isOfOnePoint = &kind == &sweepKind() && field.isNumeric();
        if (reading.has(field.key) && field.isEditable() && field.link == Link::None && !field.isTemporal() &&
            !isOfOnePoint && !QStringList{"o2", "n2", "below_detection"}.contains(field.key)) {
            const QString shown = showValueWithUnit(field, reading[field.key], zone);
            parts << (field.isNumeric() && field.key != "value" ? lowerFirst(field.label) + ' ' + shown : shown);
        }
    }
    return parts.join(Text::tr(", "));
}

Table eventTable(AssetAssessment& asset, const Records& incidents, const Record& incident, Period period) {
    const Zone& zone = asset.records().zone();
    Records events;
    const auto add = [&](const QString& what, Records ofKind) {
        std::erase_if(ofKind, [period](const Record& event) { return !period.contains(*event.time("time")); });
        ofKind.erase(std::unique(ofKind.begin(), ofKind.end()), ofKind.end());
        std::ranges::stable_sort(ofKind, {}, [&incident](const Record& event) {
            return std::chrono::abs(*event.time("time") - *incident.time("start"));
        });
        ofKind.resize(std::min(ofKind.size(), mostEventsOfKind));
        for (const Record& event : ofKind) {
            events.push_back(event.overlaidWith({{"what", what}}));
        }
    };
    for (const Kind* kind : readingKinds()) {
        Records readings;
        for (const Record& reading : asset.records().readingsOf(*kind)) {
            if (period.contains(*reading.time("time"))) {
                readings.push_back({{"time", reading["time"]}, {"detail", describeReading(*kind, reading, zone)}});
            }
        }
        add(kind->label, readings);
    }
    Records exceedances;
    for (const PassedLimit& passed : asset.isTransformer() ? asset.limits().passed : std::vector<PassedLimit>()) {
        const Field& quantity = channelField(passed.lowest.quantity);
        exceedances.push_back({{"time", passed.exceedance.period.start},
                               {"detail", fill(Text::tr("%1 up to %2, for %3"), quantity.label,
                                               showValueWithUnit(quantity, passed.exceedance.peak, zone),
                                               showSpan(passed.exceedance.period.length()))}});
    }
    add(Text::tr("Limit passed"), exceedances);
    // Earlier incidents belong to the story however long ago they were.
    for (const Record& other : incidents) {
        events.push_back(
            {{"time", other["start"]},
             {"what", other["id"] == incident["id"] ? Text::tr("This incident") : Text::tr("Incident")},
             {"detail", other.has("cause") ? fill(Text::tr("%1: %2"), other.text("id"), other.text("cause"))
                                           : other.text("id")}});
    }
    std::ranges::stable_sort(events, {}, [](const Record& event) { return event.time("time"); });
    return Table::ofRecords(
        "events", Text::tr("Events around it"),
        {timeField(), Field::text("what", Text::tr("What")), Field::text("detail", Text::tr("Detail"))}, events);
}

} // namespace

Field incidentSetting() {
    return Field::text("incident", Text::tr("Incident")).otherwise(Text::tr("the latest"));
}

Record incidentOf(const StudyContext& context) {
    const Record matching =
        context.settings.has("incident")
            ? incidentKind().keyOf(requireIncident(*context.fleet, context.settings.text("incident")))
        : context.asset ? Record{{"asset", context.asset->records().id()}}
                        : Record();
    const Records incidents = incidentsAsOf(*context.fleet, context.asOf, matching);
    if (incidents.empty()) {
        throw Refusal(matching.has("id")
                          ? fill(Text::tr("Incident %1 had not begun by the as-of date."), matching.text("id"))
                          : Text::tr("No incident has been logged."));
    }
    return incidents.back();
}

void addTimeline(Findings& findings, const StudyContext& context, const Record& incident, Period period) {
    const Instant start = *incident.time("start");
    const auto asset = std::make_shared<AssetAssessment>(
        loadAssetRecords(*context.fleet, requireAsset(*context.fleet, incident.text("asset")), period.end),
        context.settings);
    const Records incidents = incidentsAsOf(*context.fleet, period.end, {{"asset", incident["asset"]}});
    const Series lostH = asset->isTransformer() ? lifeLostH(asset->thermal(), period) : Series();
    if (const Series beforeH = within(lostH, {period.start, start}); asset->isTransformer()) {
        findings.figures.push_back(
            {Field::number("life_lost_h", Text::tr("Life lost before it"), "h"),
             beforeH.size() > 1 ? Value(beforeH.value.back()) : Value(),
             fill(Text::tr("in %1"), showSpan(start - period.start)),
             Text::tr("The thermal loss of life from the start of the time line to the incident.")});
        findings.dataUsed = describeRecord(asset->thermal(), findings.zone);
        findings.addNotes(asset->thermal().notes);
    }
    std::ranges::move(chartsOf(asset, lostH, findings), std::back_inserter(findings.charts));
    std::vector<LimitLine> marks;
    for (const Record& other : incidents) {
        marks.push_back({other["id"] == incident["id"] ? Text::tr("incident") : other.text("id"),
                         positionOf(*other.time("start"))});
    }
    if (const auto warned = valueAs<Instant>(findings.result("first_warning"))) {
        marks.push_back({Text::tr("first warning"), positionOf(*warned)});
    }
    for (Chart& chart : findings.charts) {
        chart.marks = marks;
        chart.linkedAs = "timeline";
        chart.view = {positionOf(period.start), positionOf(period.end)};
    }
    findings.tables.push_back(eventTable(*asset, incidents, incident, period));
}

} // namespace remanence
