#include "core/assets/breaker/breaker_duty.h"

#include "core/assets/breaker/breaker_outlook.h"
#include "core/diagnosis/events.h"
#include "core/engines/numerics/statistics.h"

#include <QRegularExpression>

namespace remanence {

namespace {

using namespace reliability;

bool isTrip(const Record& incident, const AssetRecords& records) {
    static const QRegularExpression trip(
        "trip|fault|short.?circuit|lightning|flashover|declan|scurtcircuit|відключ|отключ|коротк|تریپ|اتصال کوتاه");

    const QString cause = incident.text(key::cause).toLower();
    const WordRow* words = meaningOfIncident(incident, records);
    return incident.has(key::faultCurrentKa) ||
           ((words == nullptr || words->meaning != u"refusal") &&
            (incident.text(key::subsystem) == choice::external || cause.contains(trip)));
}

/// Each interruption in the log answers for one incident of its day, and takes that one's current if it has none.
void addTrips(std::vector<LogEntry>& log, const AssetRecords& records) {
    std::multimap<Instant, std::size_t> logged;
    for (std::size_t i = 0; i < log.size(); ++i) {
        if (log[i].event == BreakerEvent::Interruption) {
            logged.emplace(records.zone().startOfDay(log[i].time), i);
        }
    }
    for (const Record& incident : records.rowsOf(incidentKind())) {
        if (!isTrip(incident, records)) {
            continue;
        }
        const Instant time = *incident.time(key::time);
        if (const auto same = logged.find(records.zone().startOfDay(time)); same != logged.end()) {
            std::optional<double>& currentKa = log[same->second].value;
            currentKa = currentKa ? currentKa : incident.number(key::faultCurrentKa);
            logged.erase(same);
        } else {
            log.push_back({time, BreakerEvent::Interruption, incident.number(key::faultCurrentKa)});
        }
    }
}

/// A count of trips since the count before adds only those that are not logged one by one.
void addCountedTrips(std::vector<LogEntry>& log, const AssetRecords& records) {
    Instant before = Instant::min();
    for (const Record& row : records.rowsOf(breakerLogKind())) {
        if (row.text(key::event) != choice::trips) {
            continue;
        }
        const Instant time = *row.time(key::time);
        const auto logged = std::ranges::count_if(log, [&](const LogEntry& entry) {
            return entry.event == BreakerEvent::Interruption && entry.time > before && entry.time <= time;
        });
        const double unlogged = std::max(0.0, row.number(key::value).value_or(0) - static_cast<double>(logged));
        log.insert(log.end(), static_cast<std::size_t>(unlogged), {time, BreakerEvent::Interruption});
        before = time;
    }
}

} // namespace

std::vector<LogEntry> logOf(const AssetRecords& records, Inputs& inputs) {
    const Choices& events = breakerLogKind().field(key::event).choices;
    std::vector<LogEntry> log;
    for (const Reading& counter : readingsOf(records, choice::counter)) {
        log.push_back({counter.time, BreakerEvent::Counter, counter.value});
    }
    for (const Record& row : records.rowsOf(breakerLogKind())) {
        const QString event = row.text(key::event);
        if (event != choice::trips && event != choice::counter && event != choice::contactResistance) {
            log.push_back({*row.time(key::time), chosen<BreakerEvent>(events, event), row.number(key::value)});
        }
    }
    for (const Record& work : records.doneWork) {
        if (restores(work, mechanism) && restores(work, chamber)) {
            log.push_back({effectiveFrom(work), BreakerEvent::Overhaul});
        } else if (restores(work, mechanism)) {
            log.push_back({effectiveFrom(work), BreakerEvent::MechanismOverhaul});
        } else if (restores(work, chamber)) {
            log.push_back({effectiveFrom(work), BreakerEvent::ChamberOverhaul});
        }
    }
    if (const auto planned = inputs.time(key::overhaulOn); planned && *planned <= records.asOf) {
        log.push_back({*planned, chosen<BreakerEvent>(events, inputs.text(key::overhaulPart)), std::nullopt});
    }
    const Series worstPoleUohm = seriesOf(readingsOf(records, key::contactUohm));
    for (std::size_t i = 0; i < worstPoleUohm.size(); ++i) {
        log.push_back({worstPoleUohm.time[i], BreakerEvent::ContactResistance, worstPoleUohm.value[i]});
    }
    addTrips(log, records);
    addCountedTrips(log, records);
    std::ranges::stable_sort(log, {}, &LogEntry::time);
    return log;
}

std::vector<Instant> timesOfLog(const AssetRecords& records) {
    std::vector<Instant> times = seriesOf(readingsOf(records, choice::counter)).time;
    for (const Record& row : records.rowsOf(breakerLogKind())) {
        if (row.text(key::event) != choice::counter && row.text(key::event) != choice::contactResistance) {
            times.push_back(*row.time(key::time));
        }
    }
    std::ranges::sort(times);
    return times;
}

std::optional<double> measuredLoadPu(const AssetRecords& records) {
    std::optional<double> highest;
    for (const Channel channel :
         {Channel::LoadPu, Channel::CurrentA, Channel::CurrentL1A, Channel::CurrentL2A, Channel::CurrentL3A}) {
        const Series& series = records.measured[channel];
        const auto rating = channel == Channel::LoadPu ? 1 : records.asset.number(key::ratedCurrentA);
        if (!series.empty() && rating) {
            const Series year = within(series, {after(series.time.back(), -Years{1}), series.time.back()});
            highest = std::max(highest, std::optional(numerics::mean(year.value) / *rating));
        }
    }
    return highest;
}

} // namespace remanence
