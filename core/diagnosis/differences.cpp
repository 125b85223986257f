// The phases, poles and cells of one test are measured alike, and so show a fault without any history.

#include "core/diagnosis/tracks.h"
#include "core/engines/numerics/statistics.h"

namespace remanence {
namespace {

using diagnostics::Scatter;
using Phases = Quantity::Phases;

const Wording offSisters{
    "off_other_phases",
    QT_TRANSLATE_NOOP("Text",
                      "Its {quantity}{place} was {level_reading} on {date}, against {other_reading} on another phase")};
const Wording offCells{
    "test_off_cells",
    QT_TRANSLATE_NOOP("Text",
                      "Its {quantity}{place} was {level_reading} on {date}, {change_share} off the other cells")};
const Wording polesApart{
    "poles_apart",
    QT_TRANSLATE_NOOP(
        "Text",
        "Its {quantity} differed between the poles by {spread_reading} on {date}, past the limit of {limit_reading}")};
const Wording breaksApart{"breaks_apart",
                          QT_TRANSLATE_NOOP("Text", "Its {quantity} differed between the breaks of one pole{place} by "
                                                    "{spread_reading} on {date}, past the limit of {limit_reading}")};
const Wording phasesApart{
    "phases_apart",
    QT_TRANSLATE_NOOP("Text", "Its {quantity}{place} was {change_share} off the other phases on {date}")};

struct Member {
    const Track* track;
    Instant time;
    double value;
};

/// The readings of one day, the lowest first.
using Test = std::vector<Member>;
using Group = std::vector<const Track*>;

std::map<Instant, Test> testsOf(const Group& group, const Zone& zone) {
    std::map<Instant, Test> byDay;
    for (const Track* track : group) {
        for (std::size_t i = 0; i < track->readings.size(); ++i) {
            const Instant time = track->readings.time[i];
            byDay[zone.startOfDay(time)].push_back({track, time, track->readings.value[i]});
        }
    }
    for (auto& [day, test] : byDay) {
        std::ranges::sort(test, {}, &Member::value);
    }
    return byDay;
}

double meanOf(const Test& test) {
    double sum = 0;
    for (const Member& member : test) {
        sum += member.value;
    }
    return sum / static_cast<double>(test.size());
}

double spreadOf(const Test& test, Phases phases) {
    const double low = test.front().value;
    const double high = test.back().value;
    const double mean = meanOf(test);
    switch (phases) {
    case Phases::Difference: return high - low;
    case Phases::Range: return 100 * (high - low) / mean;
    case Phases::Mean: return 100 * std::max(high - mean, mean - low) / mean;
    case Phases::Outer: return 100 * (std::min(test[2].value / test[1].value, test[1].value / low) - 1);
    default: return 100 * (high / low - 1);
    }
}

const Member& oddOneOf(const Test& test, const Quantity& quantity) {
    const double mean = meanOf(test);
    const bool isLow = quantity.worse == Quantity::Worse::Either ? mean - test.front().value > test.back().value - mean
                                                                 : quantity.worse == Quantity::Worse::Lower;
    return isLow ? test.front() : test.back();
}

/// How far one lies from the rest, in standard errors.
double errorsOf(const Member& odd, const Test& test, const Scatter& scatter) {
    const auto others = static_cast<double>(test.size() - 1);
    double sum = 0;
    for (const Member& member : test) {
        sum += scatter.standardised(odd.value) - scatter.standardised(member.value);
    }
    return std::abs(sum) / others / std::sqrt(1 + 1 / others);
}

Track differenceTrack(const Track& member, Against against, const Wording& wording) {
    return {.quantity = member.quantity,
            .place = member.place,
            .difference = against,
            .isDerived = true,
            .wording = &wording};
}

void addSpread(std::vector<Track>& tracks, const Group& group, Against against, const Quantity& quantity,
               const Zone& zone) {
    const bool isTiming = quantity.phases == Phases::Difference;
    const Wording* wording = quantity.phases == Phases::Ratio ? &offSisters : &phasesApart;
    if (isTiming) {
        wording = against == Against::Breaks ? &breaksApart : &polesApart;
    }
    Track track = differenceTrack(*group.front(), against, *wording);
    std::map<Instant, Record> facts;
    const Track* oddBefore = nullptr;
    double errorsBefore = 0;
    for (const auto& [day, test] : testsOf(group, zone)) {
        if (test.size() < (quantity.phases == Phases::Outer ? 3 : 2) || test.front().value <= 0) {
            continue;
        }
        const Member& odd = oddOneOf(test, quantity);
        const double spread = spreadOf(test, quantity.phases);
        // The same phase twice is plainer than either test. Poles are timed in one operation.
        const double errors = errorsOf(odd, test, quantity.scatter);
        const double together = odd.track == oddBefore ? (errors + std::min(errors, errorsBefore)) / std::sqrt(2.0) : 0;
        oddBefore = odd.track;
        errorsBefore = errors;
        track.readings.add(odd.time, against == Against::TimesLowest ? 1 + spread / 100 : spread);
        track.place = against == Against::Breaks ? Place{{}, odd.track->place.phase} : odd.track->place;
        facts[odd.time] = {{key::value, odd.value},
                           {"level_reading", odd.value},
                           {"other_reading", (&odd == &test.front() ? test.back() : test.front()).value},
                           {"spread_reading", spread},
                           {"change_share", spread / 100},
                           {"errors", isTiming ? Value() : Value(std::max(errors, together))}};
    }
    const double share = 1.2 * quantity.scatter.share;
    track.scatter = {share, isTiming ? 0.7 : std::max(1e-3, 100 * share)};
    if (against == Against::TimesLowest) {
        track.scatter = {share, 1e-3};
    }
    track.factsAt = [facts](Instant time) { return facts.at(time); };
    if (!track.readings.empty()) {
        tracks.push_back(std::move(track));
    }
}

/// Each cell against the median of all, in which a cell that was not measured that day counts with its last reading.
void addCells(std::vector<Track>& tracks, const Group& cells, const Quantity& quantity, const Zone& zone) {
    constexpr std::size_t fewestCells = 3;
    const double sign = quantity.worse == Quantity::Worse::Lower ? -1 : 1;
    std::map<const Track*, double> latest;
    std::map<const Track*, std::map<Instant, Record>> facts;
    for (const auto& [day, test] : testsOf(cells, zone)) {
        for (const Member& cell : test) {
            latest[cell.track] = cell.value;
        }
        std::vector<double> values;
        std::ranges::transform(latest, std::back_inserter(values), [](const auto& each) { return each.second; });
        const double median = numerics::median(values);
        for (const Member& cell : values.size() >= fewestCells && median > 0 ? test : Test()) {
            facts[cell.track][cell.time] = {
                {key::value, cell.value},
                {"level_reading", cell.value},
                {"change_share", sign * (cell.value / median - 1)},
                {"errors", std::abs(quantity.scatter.distance(median, cell.value)) * std::sqrt(2.0)}};
        }
    }
    for (const Track* cell : cells) {
        if (const std::map<Instant, Record>& ofCell = facts[cell]; !ofCell.empty()) {
            Track& track = tracks.emplace_back(differenceTrack(*cell, Against::Sisters, offCells));
            for (const auto& [time, each] : ofCell) {
                track.readings.add(time, 100 * *each.number("change_share"));
            }
            track.scatter = {0, std::max(0.4, 100 * quantity.scatter.share)};
            track.factsAt = [ofCell](Instant time) { return ofCell.at(time); };
        }
    }
}

} // namespace

std::vector<Track> differencesAmong(const std::vector<Track>& tracks, const AssetRecords& records) {
    static const Quantity ofPlanner;
    static const QRegularExpression ofBreak("break|chamber|interrupter|head|camer|камер|розрив|разрыв",
                                            QRegularExpression::CaseInsensitiveOption);
    std::vector<Track> differences;
    if (tracks.size() < 2) {
        return differences;
    }
    const QString& key = tracks.front().quantity;
    const Quantity* known = findQuantity(key);
    const Quantity& quantity = known != nullptr ? *known : ofPlanner;
    for (const Against against : {Against::Sisters, Against::TimesLowest, Against::Breaks}) {
        if (!mayHaveLimit(records, key, against)) {
            continue;
        }
        std::map<QString, Group> groups;
        for (const Track& track : tracks) {
            if (against != Against::Breaks) {
                groups[quantity.phases == Phases::Cells ? QString() : squashed(track.place.position)].push_back(&track);
            } else if (track.place.position.contains(ofBreak)) {
                groups[track.place.phase].push_back(&track);
            }
        }
        for (const auto& [name, group] : groups) {
            if (quantity.phases == Phases::Cells) {
                addCells(differences, group, quantity, records.zone());
            } else {
                addSpread(differences, group, against, quantity, records.zone());
            }
        }
    }
    return differences;
}

} // namespace remanence
