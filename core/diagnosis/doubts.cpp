// Which readings are set aside. Such a reading neither condemns nor clears.

#include "core/assessment/misreadings.h"
#include "core/diagnosis/tracks.h"
#include "core/engines/diagnostics/estimate.h"

namespace remanence {
namespace {

using diagnostics::realFrom;

const Wording loneReading{
    "lone_reading",
    QT_TRANSLATE_NOOP("Text", "Its {quantity}{place} of {level_reading} on {date} is not used, since the readings "
                              "around it agree with each other")};
const Wording slipped{
    "slipped_point", QT_TRANSLATE_NOOP("Text", "Its {quantity}{place} of {level_reading} on {date} is not used: beside "
                                               "{first_reading}, it looks like a slipped decimal point or unit")};
const Wording incredible{
    "incredible_reading",
    QT_TRANSLATE_NOOP("Text",
                      "Its {quantity}{place} of {level_reading} on {date} is not used, since it is hard to believe")};
const Wording swapped{
    "swapped_columns",
    QT_TRANSLATE_NOOP("Text", "Its {quantity} of {level_reading} on {date} is not used, since two columns of that "
                              "sample seem to have changed places")};

/// The kind under which the planner rules on it.
QString subjectOf(const Track& track, Instant time, const AssetRecords& records) {
    const Quantity* known = findQuantity(track.quantity);
    const bool hasOwnRow = known != nullptr && !known->kind.isEmpty() &&
                           findRecord(records.rows.at(known->kind), key::time, time) != nullptr;
    if (hasOwnRow) {
        return known->kind;
    }
    const bool isLogged = known != nullptr && !known->event.isEmpty() &&
                          findRecord(records.rowsOf(breakerLogKind()), key::time, time) != nullptr;
    return isLogged ? breakerLogKind().name : testKind().name;
}

/// Returns false where the planner has confirmed it.
bool setAside(Track& track, std::size_t index, const Wording& why, const AssetRecords& records, double other = 0) {
    Series& readings = track.readings;
    const Instant time = readings.time[index];
    const QString subject = subjectOf(track, time, records);
    if (isConfirmedByPlanner(records, subject, time)) {
        return false;
    }
    track.doubts.push_back({subject,
                            {time, time},
                            {why,
                             {{key::quantity, track.quantity},
                              {key::place, inBrackets(track.place.name())},
                              {"level_reading", readings.value[index]},
                              {"first_reading", other},
                              {key::date, time}}}});
    readings.time.erase(readings.time.begin() + static_cast<std::ptrdiff_t>(index));
    readings.value.erase(readings.value.begin() + static_cast<std::ptrdiff_t>(index));
    return true;
}

class Screen {
public:
    Screen(Track& track, const AssetRecords& records, const Record& given)
        : m_track(&track), m_values(&track.readings.value), m_records(&records), m_inputs(given),
          m_quantity(findQuantity(track.quantity)) {}

    void dropIncredible() {
        const bool hasLimit = mayHaveLimit(*m_records, m_track->quantity, Against::Credible);
        const Threshold limit =
            hasLimit ? limitOf(*m_records, m_inputs, m_track->quantity, Against::Credible) : Threshold();
        const auto beyond =
            std::ranges::count_if(*m_values, [&limit](double value) { return limit.gradeOf(value) > Grade::Good; });
        for (std::size_t i = m_values->size(); i-- > 0;) {
            const Grade grade = limit.gradeOf(at(i));
            if (isFiller(at(i)) || grade == Grade::Critical || (grade > Grade::Good && beyond == 1)) {
                setAside(*m_track, i, incredible, *m_records);
            }
        }
    }

    /// Work after a reading explains why the next is better.
    void dropLoneReadings(const std::vector<Instant>& work) {
        const std::vector<Instant>& times = m_track->readings.time;
        for (std::size_t i = 1; i + 1 < m_values->size();) {
            const double overBefore = distance(i - 1, i);
            const double overNext = distance(i + 1, i);
            // One that carries on a change has the reading before for its witness.
            const bool carriesOn = i > 1 && distance(i - 2, i - 1) * std::copysign(1.0, overBefore) > realFrom;
            const bool isLone = !carriesOn && overBefore * overNext > 0 &&
                                std::min(std::abs(overBefore), std::abs(overNext)) > realFrom;
            if (!isLone || anyBetween(work, times[i - 1], times[i + 1]) ||
                !setAside(*m_track, i, loneReading, *m_records)) {
                ++i;
            }
        }
    }

    /// A fault grows for years without landing on a power of ten, and then does not stand still within its limits.
    void dropSlippedFirst() {
        const std::vector<Instant>& times = m_track->readings.time;
        if (m_values->size() < 3 || !isPowerOfTenApart(at(0), at(1), m_track->scatter) ||
            std::abs(distance(1, 2)) > realFrom) {
            return;
        }
        const Record facts = m_track->factsOf(times[1]).overlaidWith({{key::value, at(1)}});
        const bool isWithinLimits =
            limitOf(*m_records, m_inputs, m_track->quantity, Against::Level, facts).gradeOf(at(1)) == Grade::Good;
        if (isConstant() || (isWithinLimits && times.back() - times[1] > Years{1.9})) {
            setAside(*m_track, 0, slipped, *m_records, at(1));
        }
    }

    /// No fault makes a capacitance or a ratio ten times what it was, to the per cent.
    void dropSlippedLatest() {
        for (std::size_t i = 1; isConstant() && i < m_values->size();) {
            if (!isPowerOfTenApart(at(i - 1), at(i), m_track->scatter) ||
                !setAside(*m_track, i, slipped, *m_records, at(i - 1))) {
                ++i;
            }
        }
    }

private:
    [[nodiscard]] double at(std::size_t index) const { return (*m_values)[index]; }

    [[nodiscard]] double distance(std::size_t from, std::size_t to) const {
        return m_track->scatter.distance(at(from), at(to));
    }

    [[nodiscard]] bool isConstant() const {
        return m_quantity != nullptr && m_quantity->worse == Quantity::Worse::Either && m_quantity->field.least > 0;
    }

    /// What a form holds in place of a result. An insulation tester shows it for more than it can measure.
    [[nodiscard]] bool isFiller(double value) const {
        const bool isNines = value == 9999 || value == 99'999 || value == 999'999 || value == 999.9;
        return isNines && m_quantity != nullptr && m_quantity->worse != Quantity::Worse::Lower &&
               std::ranges::none_of(*m_values, [&](double other) {
                   return other != value && std::abs(m_track->scatter.distance(other, value)) < realFrom;
               });
    }

    Track* m_track;
    const std::vector<double>* m_values;
    const AssetRecords* m_records;
    Inputs m_inputs;
    const Quantity* m_quantity;
};

} // namespace

bool isPowerOfTenApart(double one, double other, const diagnostics::Scatter& scatter) {
    const auto [low, high] = std::minmax(one, other);
    const double decades = low > 0 ? std::round(std::log10(high / low)) : 0;
    return decades >= 1 && std::abs(scatter.distance(low, high / std::pow(10, decades))) < realFrom;
}

void setDoubtsAside(Track& track, const AssetRecords& records, const Record& given, const WorkLog& work) {
    track.scatter = diagnostics::scatterShownBy(track.readings, track.scatter);
    if (track.readings.empty()) {
        return;
    }
    const FaultMode& mode = *homeOf(track.quantity, records, track.factsOf(track.readings.time.back())).mode;
    std::vector<Instant> explaining = work.possibleWorkOn(mode);
    std::ranges::copy(work.timesOf(methodOf(track.quantity).hiddenBy), std::back_inserter(explaining));
    std::ranges::copy(track.degassings, std::back_inserter(explaining));

    Screen screen(track, records, given);
    screen.dropIncredible();
    screen.dropLoneReadings(explaining);
    screen.dropSlippedFirst();
    screen.dropSlippedLatest();
}

void doubtSwap(Track& one, Track& other, const AssetRecords& records) {
    if (one.readings.size() < 2 || other.readings.size() < 2 ||
        one.readings.time.back() != other.readings.time.back()) {
        return;
    }
    const auto before = [](const Track& track) { return track.readings.value[track.readings.size() - 2]; };
    const auto tookOver = [&before](const Track& track, const Track& from) {
        const double latest = track.readings.value.back();
        return std::abs(track.scatter.distance(before(track), latest)) > 2 * realFrom &&
               std::abs(track.scatter.distance(before(from), latest)) < 2;
    };
    if (tookOver(one, other) && tookOver(other, one)) {
        setAside(one, one.readings.size() - 1, swapped, records);
        setAside(other, other.readings.size() - 1, swapped, records);
    }
}

} // namespace remanence
