#include "core/diagnosis/tracks.h"

#include "core/engines/diagnostics/estimate.h"
#include "core/engines/diagnostics/monitor.h"
#include "core/engines/numerics/statistics.h"

namespace remanence {
namespace {

using diagnostics::Scatter;
using Correction = Quantity::Correction;

/// "Cell 07", "7" and a spreadsheet's "7.0" are one cell.
QString cellOf(const Place& place) {
    static const QRegularExpression numbered(R"(^(?:cell|jar|block|no)*0*(?=\d+$))");
    static const QRegularExpression noFraction(R"([.,]0+$)");
    return squashed(place.name().remove(noFraction)).replace(numbered, "#");
}

/// Gives each reading the place that it is compared in.
Readings placed(Readings readings, const Quantity& quantity, const Zone& zone) {
    if (quantity.method == method::dielectric) {
        return byInsulation(std::move(readings), zone);
    }
    for (std::size_t i = 0; i < readings.size(); ++i) {
        if (quantity.phases == Quantity::Phases::Cells) {
            readings[i].place = {cellOf(readings[i].place)};
        }
        // A log gives the three poles without their names.
        std::size_t count = 0;
        while (!quantity.event.isEmpty() && i + count < readings.size() &&
               readings[i + count].time == readings[i].time && readings[i + count].place.name().isEmpty()) {
            ++count;
        }
        for (std::size_t pole = 0; count > 1 && pole < count; ++pole) {
            readings[i + pole].place.phase = QString::number(pole + 1);
        }
    }
    return readings;
}

/// A test that was made again that day counts as it was left, and a monitor with its median.
Series oneADay(const Readings& readings, const Record& given, const Zone& zone) {
    constexpr std::size_t mostRepeats = 3;
    Series days;
    std::vector<double> values;
    for (std::size_t i = 0; i < readings.size(); ++i) {
        const Instant time = readings[i].time;
        values.push_back(valueAt20C(readings[i], given));
        if (i + 1 == readings.size() || readings[i + 1].time - time >= Days{1} ||
            zone.startOfDay(readings[i + 1].time) != zone.startOfDay(time)) {
            days.add(time, values.size() > mostRepeats ? numerics::median(values) : values.back());
            values.clear();
        }
    }
    return days;
}

double sharePerK(const Quantity& quantity) {
    switch (quantity.correction) {
    case Correction::Conductor: return 0.0039;
    case Correction::Insulation: return 0.058;
    case Correction::TanDelta: return 0.01;
    case Correction::Exponential: return quantity.sharePerK;
    // Most gauges are compensated.
    case Correction::Gas: return 0.0015;
    case Correction::None: break;
    }
    return 0;
}

/// A temperature that was noted is off by a little, and one that was not by a season.
Scatter overTheYears(const Quantity& quantity, const Readings& readings) {
    constexpr double notedErrorK = 2.5;
    constexpr double unnotedErrorK = 12;
    const bool isNoted =
        std::ranges::all_of(readings, [](const Reading& each) { return each.conditions.temperatureC.has_value(); });
    Scatter scatter = quantity.scatter;
    // A figure without its temperature has often been corrected already.
    const double byTemperature =
        std::min(sharePerK(quantity) * (isNoted ? notedErrorK : unnotedErrorK), std::max(0.05, scatter.share));
    scatter.share = std::hypot(scatter.share, byTemperature);
    return scatter;
}

/// More readings than anyone takes by hand.
bool isOfMonitor(const Series& days) {
    constexpr std::size_t count = 20;
    return days.size() >= count && days.time.back() - days.time[days.size() - count] < Days{2 * count};
}

} // namespace

std::vector<Track> tracksOf(const Readings& readings, const AssetRecords& records, const Record& given,
                            const WorkLog& work, const Record& facts) {
    if (readings.empty()) {
        return {};
    }
    static const Quantity ofPlanner;
    const QString& key = readings.front().quantity;
    const Quantity* known = findQuantity(key);
    const Quantity& quantity = known != nullptr ? *known : ofPlanner;
    const Instant start = work.freshStartOf(*homeOf(key, records, facts).mode);

    std::vector<Track> tracks;
    for (const auto& [name, ofPlace] : byPlace(placed(since(readings, start), quantity, records.zone()))) {
        Track track{key, ofPlace.back().place, oneADay(ofPlace, given, records.zone()),
                    overTheYears(quantity, ofPlace)};
        track.isOnline = ofPlace.back().conditions.isOnline || isOfMonitor(track.readings);
        track.isCorrected = valueAt20C(ofPlace.back(), given) != ofPlace.back().value;
        if (track.isOnline) {
            track.readings = diagnostics::thinned(track.readings);
        }
        const Record own = track.place.position == u"C2" ? facts.overlaidWith({{key::place, "c2"}}) : facts;
        track.factsAt = [own](Instant /*time*/) { return own; };
        setDoubtsAside(track, records, given, work);
        tracks.push_back(std::move(track));
    }
    return tracks;
}

Track plainTrack(const QString& quantity, Series readings) {
    const Quantity* known = findQuantity(quantity);
    return {quantity, {}, std::move(readings), known != nullptr ? known->scatter : Quantity().scatter};
}

} // namespace remanence
