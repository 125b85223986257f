#include "core/assessment/asset_type.h"
#include "core/engines/diagnostics/fault_current.h"
#include "core/incidents/incident_figures.h"
#include "core/incidents/incident_studies.h"
#include "core/incidents/incidents.h"
#include "core/incidents/waveform_figures.h"
#include "core/records/display.h"

#include <QRegularExpression>

namespace remanence {
namespace {

using diagnostics::FaultCurrent;
using intake::AnalogueChannel;

constexpr double fewestSamplesInCycle = 6;

const Fields& settings() {
    static const Fields fields{incidentSetting(),
                               Field::text("recording", Text::tr("Recording")).otherwise(Text::tr("its first")),
                               Field::number("line_hz", Text::tr("Line frequency"), "Hz")
                                   .range(10, 1000)
                                   .otherwise(Text::tr("the recording's"))};
    return fields;
}

/// Zero for a channel that is no current.
double kiloamperesPerUnit(const AnalogueChannel& channel) {
    static const QRegularExpression amperes(R"(^(k|к)?(a|а|amps?|amperes?)$)");
    const auto match = amperes.match(normalised(channel.unit));
    if (!match.hasMatch()) {
        return 0;
    }
    return match.capturedLength(1) > 0 ? 1 : 1e-3;
}

bool isResidual(const AnalogueChannel& channel) {
    static const QRegularExpression residual(R"((^| )(3?i ?[0oneg]|[ng])( |$))");
    return normalised(channel.name + ' ' + channel.phase).contains(residual);
}

struct MeasuredFault {
    std::size_t channel;
    /// In kiloamperes.
    FaultCurrent current;
};

/// In each current that shows one, the highest phase first.
std::vector<MeasuredFault> measureFaults(const intake::Recording& recording, double lineHz, Progress& progress) {
    const auto& channels = recording.configuration().analogue;
    std::vector<std::tuple<std::size_t, double, diagnostics::CycleEnergy>> currents;
    for (std::size_t i = 0; i < channels.size(); ++i) {
        if (const double factor = kiloamperesPerUnit(channels[i]); factor > 0) {
            currents.emplace_back(i, factor, diagnostics::CycleEnergy(lineHz));
        }
    }
    recording.forEachSample(
        [&currents](const intake::Recording::Sample& sample) {
            for (auto& [channel, factor, energy] : currents) {
                energy.add(sample.timeS, factor * sample.primary[channel]);
            }
        },
        progress);
    std::vector<MeasuredFault> faults;
    for (const auto& [channel, factor, energy] : currents) {
        // A current transformer's ratio is in amperes, whatever the channel's unit.
        const double ratedKa = channels[channel].ratedPrimary.value_or(0) / 1000;
        // Noise on a dead line may double, and so may a load that is switched on.
        if (const auto fault = findFaultCurrent(energy); fault && fault->rms > ratedKa / 2) {
            faults.push_back({channel, *fault});
        }
    }
    std::ranges::stable_sort(faults, std::greater(), [&channels](const MeasuredFault& fault) {
        return std::pair(!isResidual(channels[fault.channel]), fault.current.rms);
    });
    return faults;
}

void addFaults(Findings& findings, const std::vector<MeasuredFault>& faults, const Fields& channels) {
    const Fields columns{Field::text("channel", Text::tr("Channel")),
                         Field::number("before_ka", Text::tr("Before"), "kA", 2),
                         Field::number("fault_current_ka", Text::tr("Fault current"), "kA", 2),
                         Field::number("highest_cycle_ka", Text::tr("Highest cycle"), "kA", 2),
                         Field::number("fault_start_ms", Text::tr("Start"), "ms", 0),
                         Field::number("fault_duration_ms", Text::tr("Fault duration"), "ms", 0)};
    Records rows;
    for (const auto& [channel, current] : faults) {
        rows.push_back({{"channel", channels[channel].key},
                        {"before_ka", current.rmsBefore},
                        {"fault_current_ka", current.rms},
                        {"highest_cycle_ka", current.highestRms},
                        {"fault_start_ms", 1000 * current.startS},
                        {"fault_duration_ms", 1000 * current.durationS}});
    }
    const Record first = rows.empty() ? Record() : rows.front();
    const bool lasts = !faults.empty() && faults.front().current.lastsToTheEnd;
    findings.figures = {
        {columns[2], first["fault_current_ka"], first.text(key::channel), findings.method, Text::tr("None found")},
        {columns[5], first["fault_duration_ms"], lasts ? Text::tr("at the least") : QString(), findings.method,
         Text::tr("None found")}};
    findings.tables.push_back(Table::ofRecords("currents", Text::tr("RMS currents"), columns, rows));
    if (lasts) {
        findings.notes.push_back({"fault_not_cleared", Text::tr("The recording ends before the fault current does.")});
    }
}

/// From the first trip signal during the fault to the end of the current in the last phase.
Figure tripToClear(const Table& changes, const std::vector<MeasuredFault>& faults, double lineHz) {
    static const QRegularExpression trip(R"(trip|trp|(^| )tr( |$)|declans|відкл|вимкн|откл|تریپ)");
    static const QRegularExpression noCommand(R"(supervis|circuit|fail|block|healthy|spring)");
    Figure figure{
        Field::number("trip_to_clear_ms", Text::tr("Trip to clear"), "ms", 0),
        {},
        {},
        Text::tr(
            "From the first status channel that is named as a trip and comes on during the fault, to the end of the "
            "fault current in the last phase. It is the breaker's time, without the relay's."),
        Text::tr("No trip signal")};
    double startMs = HUGE_VAL;
    double endMs = 0;
    for (const MeasuredFault& fault : faults) {
        startMs = std::min(startMs, 1000 * fault.current.startS);
        endMs = std::max(endMs, 1000 * (fault.current.startS + fault.current.durationS));
        if (fault.current.lastsToTheEnd) {
            figure.whenUnknown = Text::tr("Not cleared");
            return figure;
        }
    }
    for (const Record& change : changes.records()) {
        const QString name = normalised(change.text(key::channel));
        const double timeMs = *change.number("time_ms");
        if (change.flag(key::state) && name.contains(trip) && !name.contains(noCommand) &&
            timeMs > startMs - 1000 / lineHz && timeMs < endMs) {
            figure.value = endMs - timeMs;
            figure.detail = fill(Text::tr("from “%1”, %2 into the fault"), change.text(key::channel),
                                 showQuantity(std::max(0.0, timeMs - startMs), "ms", 0));
            break;
        }
    }
    return figure;
}

/// The incident's asset if that is a breaker, else a breaker that is part of it, else its site's only one.
QString interrupterOf(const FleetFile& fleet, const Record& incident) {
    const Record asset = requireAsset(fleet, incident.text(key::asset));
    for (const auto& [key, value] :
         {std::pair("id", asset[key::id]), {"parent", asset[key::id]}, {"site", asset[key::site]}}) {
        if (const Records breakers =
                isKnown(value) ? assetsWith(fleet, component::interrupter, {{key, value}}) : Records();
            breakers.size() == 1) {
            return breakers.front().text(key::id);
        }
    }
    return {};
}

void offerBooking(Findings& findings, const StudyContext& context, const Record& incident, double currentKa) {
    const auto start = valueAs<Instant>(findings.result("start"));
    const Instant logged = *incident.time(key::start);
    const bool clockIsRight = start && std::chrono::abs(*start - logged) < Days{1.5};
    if (start && !clockIsRight) {
        findings.notes.push_back(
            {"recorder_clock",
             fill(
                 Text::tr(
                     "The recorder's clock says %1, which is far from the incident. Check that this is its recording."),
                 showTime(*start, findings.zone)),
             true});
    }
    const Record entry{{"asset", interrupterOf(*context.fleet, incident)},
                       {"time", clockIsRight ? Instant(std::chrono::floor<std::chrono::seconds>(*start)) : logged},
                       {"event", "interruption"},
                       {"value", roundedToDigits(currentKa, 3)}};
    if (const Records booked =
            context.fleet->records(breakerLogKind(), {{"time", entry[key::time]}, {"event", entry[key::event]}});
        !booked.empty() && entry.time(key::time) <= context.asOf) {
        findings.notes.push_back({"booked",
                                  fill(Text::tr("The interruption is in the log of %1."),
                                       findings.names.titleOf(booked.front().text(key::asset))),
                                  true});
    } else {
        findings.adoptions = {
            {Text::tr("Add the interruption to a breaker's log…"), Adoption::Target::BreakerLog, entry}};
    }
}

void run(const StudyContext& context, Findings& findings) {
    const Record incident = incidentOf(context);
    const Record stored = requireRecording(*context.fleet, incident.text(key::id), context.settings.text("recording"));
    const intake::Recording recording = openRecording(*context.fleet, stored);
    const intake::RecordingConfiguration& of = recording.configuration();
    Inputs inputs(context.settings, settings());
    const bool statesFrequency = of.lineHz >= 10 && of.lineHz <= 1000;
    const double lineHz = inputs.number("line_hz", statesFrequency ? of.lineHz : 50,
                                        statesFrequency ? Standing::Entered : Standing::Illustrative);
    findings.title = fill(Text::tr("Recording %1"), stored.text(key::name));
    findings.method = Text::tr(
        "The fault is the stretch around the highest cycle of a current that at least doubles. Its current is the "
        "median over that stretch of the RMS of one cycle, in the highest phase, in primary values.");
    findings.dataUsed = fill(Text::tr("%1, %2: %3 analogue and %4 status channels."), of.station, of.device,
                             of.analogue.size(), of.status.size());
    findings.notes = recording.notes();
    Progress measuring(*context.progress, 0.2, 0.6);
    const bool isFineEnough =
        static_cast<double>(recording.samples()) >= fewestSamplesInCycle * lineHz * recording.lengthS();
    const auto faults = isFineEnough ? measureFaults(recording, lineHz, measuring) : std::vector<MeasuredFault>();
    addFaults(findings, faults, channelColumns(of));
    if (faults.empty()) {
        findings.notes.push_back(
            {"no_fault_current", isFineEnough
                                     ? Text::tr("No current rises to twice that of the recording's first cycle.")
                                     : Text::tr("There are too few samples in a cycle to measure a current.")});
    }
    std::optional<Instant> start;
    if (of.start) {
        start = of.utcOffset ? Instant(of.start->time_since_epoch() - *of.utcOffset)
                             : findings.zone.firstInstant(*of.start);
    }
    findings.figures.insert(
        findings.figures.end(),
        {{Field::of(FieldType::Time, "start", Text::tr("Recorded")), valueOf(start), of.station,
          Text::tr("By the recorder's clock; in the fleet's zone, unless the recording names its own.")},
         {Field::number("samples", Text::tr("Samples")), countValue(recording.samples()),
          fill(Text::tr("in %1"), showQuantity(recording.lengthS(), "s")), findings.dataUsed}});
    Progress drawing(*context.progress, 0.6, 1);
    addWaveforms(findings, recording, drawing);
    if (!faults.empty()) {
        findings.figures.insert(findings.figures.begin() + 2, tripToClear(findings.table("changes"), faults, lineHz));
        offerBooking(findings, context, incident, faults.front().current.rms);
    }
    findings.inputs = inputs.used();
}

} // namespace

const Study& recordingStudy() {
    static const Study study{.name = "recording",
                             .title = Text::tr("Fault recording"),
                             .question = Text::tr("What current flowed in an incident, and for how long?"),
                             .scope = Study::Scope::AssetOrFleet,
                             .settings = settings(),
                             .run = run};
    return study;
}

} // namespace remanence
