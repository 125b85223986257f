#include "core/diagnosis/examination.h"

#include "core/diagnosis/comparison.h"
#include "core/diagnosis/topics.h"
#include "core/diagnosis/tracks.h"

#include <set>

namespace remanence {
namespace {

using planning::Band;

const Wording oneBetter{
    "one_better_reading",
    QT_TRANSLATE_NOOP("Text",
                      "{leading}; the reading of {since} was better, but it takes a repair or a second to end this")};
const Wording treated{
    "until_treated", QT_TRANSLATE_NOOP("Text", "{leading}; the oil has been treated since, but no repair is recorded")};
const Wording laterNames{
    "not_measured_there",
    QT_TRANSLATE_NOOP("Text", "{leading}; later tests found nothing, but did not name this place")};
const Wording notShared{"monitor_not_shared",
                        QT_TRANSLATE_NOOP("Text",
                                          "Its monitor shows {level_reading} of {quantity}, where the laboratory found "
                                          "{first_reading} on {date}; check the monitor")};

/// A series has no tests. Its worst sample of the last 30 days on record stands for the latest, and that of the 30
/// days before for the one that may confirm it.
Track trackOfChannel(Assessment& asset, const QString& quantity, Channel channel) {
    constexpr Days span{30};
    const Series& series = asset.records().measured[channel];
    Inputs inputs(asset.given());
    const bool lowerIsWorse = limitOf(asset.records(), inputs, quantity).lowerIsWorse;
    Series worst;
    for (int back = 1; back >= 0 && !series.empty(); --back) {
        const Instant end = after(series.time.back(), -back * span);
        const Series part = within(series, {after(end, -span) + Duration{1}, end});
        if (!part.empty()) {
            const auto sample =
                lowerIsWorse ? std::ranges::min_element(part.value) : std::ranges::max_element(part.value);
            worst.add(part.time[static_cast<std::size_t>(sample - part.value.begin())], *sample);
        }
    }
    return plainTrack(quantity, worst);
}

void observeTests(Assessment& asset, const WorkLog& work, Observations& seen) {
    const AssetRecords& records = asset.records();
    const QStringList limited = limitedQuantities(records);
    for (const QString& quantity : testedQuantities(records)) {
        const Quantity* known = findQuantity(quantity);
        const bool isObservedElsewhere =
            known != nullptr && (known->kind == oilKind().name || quantity == key::temperatureC);
        // The rest of those that are no sign feed the models.
        const bool isOfModel = known != nullptr && (!isSign(quantity) || quantity == key::sf6AddedKg);
        if (isObservedElsewhere || (isOfModel && !limited.contains(quantity))) {
            continue;
        }
        std::vector<Track> tracks = tracksOf(readingsOf(records, quantity), records, asset.given(), work);
        std::ranges::move(differencesAmong(tracks, records), std::back_inserter(seen.tracks));
        std::ranges::move(tracks, std::back_inserter(seen.tracks));
    }
    for (const QString& quantity : limited) {
        if (const auto channel = channelNamed(quantity); channel && readingsOf(records, quantity).empty()) {
            seen.tracks.push_back(trackOfChannel(asset, quantity, *channel));
        }
    }
}

Grade gradeOf(const std::optional<Symptom>& symptom) {
    return symptom ? symptom->grade : Grade::Good;
}

class Examiner {
public:
    explicit Examiner(Assessment& asset)
        : m_asset(&asset), m_records(&asset.records()), m_inputs(asset.given()), m_found{{}, WorkLog(asset.records())} {
    }

    Examination examine() {
        for (const auto observe : {observeOil, observeInfrared, observeTests, observeEvents}) {
            observe(*m_asset, m_found.work, m_found);
        }
        for (const Observer observe : m_asset->type().whole.observers) {
            observe(*m_asset, m_found);
        }
        for (const Track& track : m_found.tracks) {
            askForRetest(track);
            if (!track.readings.empty()) {
                examineTrack(track);
            }
        }
        for (const Comparison& comparison : m_found.comparisons) {
            m_found.unjudged.erase(comparison.graded.quantity);
        }
        m_found.inputs = m_inputs.used();
        return std::move(m_found);
    }

private:
    Compared compare(const Track& track, std::size_t count) {
        return compareWithLimits(track, count, *m_records, m_inputs, m_found.work);
    }

    static Symptom doubtOf(const Track& track, const Reason& reason, Instant date) {
        return {.sign = "doubt",
                .method = &methodOf(track.quantity),
                .place = {methodOf(track.quantity).key},
                .grade = Grade::Fair,
                .reason = reason,
                .date = date,
                .compartment = track.compartment,
                .isDerived = true};
    }

    /// Where nothing has been measured since a reading that was set aside.
    void askForRetest(const Track& track) {
        for (const SetAside& doubt : track.doubts) {
            if (track.readings.empty() || doubt.period.end > track.readings.time.back()) {
                m_found.symptoms.push_back(doubtOf(track, doubt.why, doubt.period.end));
            }
        }
    }

    void examineTrack(const Track& track) {
        Compared now = compare(track, track.readings.size());
        std::optional<Symptom> symptom = now.symptom;
        std::vector<Instant> treatments = m_found.work.timesOf(methodOf(track.quantity).hiddenBy);
        std::ranges::copy(track.degassings, std::back_inserter(treatments));
        if (auto held = heldOver(track, now, treatments)) {
            symptom = held;
        } else if (auto hidden = gradeOf(symptom) == Grade::Good ? hiddenBy(treatments, track) : std::nullopt) {
            symptom = hidden;
        }
        if (now.comparisons.empty() && !track.isDerived) {
            m_found.unjudged[track.quantity] = track.readings.time.back();
        }
        std::ranges::move(now.comparisons, std::back_inserter(m_found.comparisons));
        if (!symptom) {
            return;
        }
        if (symptom->grade == Grade::Good || symptom->worst == Band::Good) {
            m_found.remarks.push_back({&topicOf(*symptom->method, track.compartment), symptom->reason});
            return;
        }
        weighOtherTracks(*symptom, track);
        if (symptom->sign == u"doubt") {
            // The monitor's excess rests on the same readings.
            std::erase_if(m_found.symptoms, [&track](const Symptom& each) {
                return each.isOnline && each.sign == track.quantity && each.compartment == track.compartment;
            });
        }
        m_found.symptoms.push_back(*symptom);
    }

    [[nodiscard]] std::vector<Instant> workOn(const Symptom& symptom) const {
        return m_found.work.possibleWorkOn(*homeOf(symptom.sign, *m_records, symptom.facts).mode);
    }

    /// What one test showed, one good retest ends. What two showed needs a repair, or two.
    std::optional<Symptom> heldOver(const Track& track, const Compared& now, const std::vector<Instant>& treatments) {
        const Series& readings = track.readings;
        const std::size_t count = readings.size();
        if (count < 3 || gradeOf(now.symptom) == Grade::Critical) {
            return std::nullopt;
        }
        // Most tracks are spared a second comparison.
        const bool isNearLimit = std::ranges::any_of(now.comparisons, [](const Comparison& each) {
            return each.graded.threshold.timesBeyond(each.graded.value, Grade::Fair) > 0.5;
        });
        if (!isNearLimit && std::abs(track.scatter.distance(readings.value[count - 2], readings.value.back())) < 2) {
            return std::nullopt;
        }
        std::optional<Symptom> before = compare(track, count - 1).symptom;
        if (before && !before->isRepeated) {
            // It is held at the grade that both showed.
            const std::optional<Symptom> earlier = compare(track, count - 2).symptom;
            before->grade =
                std::min(before->grade, std::max(gradeOf(earlier), before->isForetold ? Grade::Fair : Grade::Good));
        }
        const bool isSteadyNow = now.symptom && now.symptom->isSteady;
        if (gradeOf(before) <= gradeOf(now.symptom) || isSteadyNow ||
            anyBetween(workOn(*before), before->date, readings.time.back()) ||
            anyBetween(treatments, before->date, readings.time.back())) {
            return std::nullopt;
        }
        before->reason = before->reason.within(oneBetter, {{key::since, readings.time.back()}});
        return before;
    }

    /// Treating the oil removes the sign, and not the fault. So it is watched for a year, or until a repair.
    std::optional<Symptom> hiddenBy(const std::vector<Instant>& treatments, const Track& track) {
        const Series& readings = track.readings;
        for (const Instant treatment : treatments) {
            const std::size_t count = readings.countUntil(treatment - Duration{1});
            if (count == 0 || count == readings.size() || m_records->asOf - readings.time[count] > Years{1}) {
                continue;
            }
            std::optional<Symptom> before = compare(track, count).symptom;
            if (gradeOf(before) > Grade::Good && !before->isSteady &&
                !anyBetween(workOn(*before), before->date, m_records->asOf)) {
                before->grade = Grade::Fair;
                before->reason = before->reason.within(treated);
                before->since = readings.time[count];
                before->date = readings.time.back();
                before->facts.set("treated", 1.0);
                return before;
            }
        }
        return std::nullopt;
    }

    void weighOtherTracks(Symptom& symptom, const Track& track) const {
        std::set<Instant> laterDays;
        bool isFoundLater = false;
        for (const Track& other : m_found.tracks) {
            if (&other == &track || other.quantity != track.quantity || other.compartment != track.compartment ||
                other.readings.empty()) {
                continue;
            }
            if (track.isOnline && !other.isOnline && doubtMonitor(symptom, track, other)) {
                return;
            }
            for (const Instant time :
                 within(other.readings, {after(track.readings.time.back(), Years{1}), Instant::max()}).time) {
                laterDays.insert(m_records->zone().startOfDay(time));
            }
            // Its sisters have been measured all along, so it has not merely been renamed.
            isFoundLater = isFoundLater || (other.readings.time.front() <= symptom.date &&
                                            other.readings.time.back() > after(symptom.date, Years{1}));
        }
        if (laterDays.size() > 1 && !isFoundLater && symptom.grade > Grade::Fair) {
            symptom.grade = Grade::Fair;
            symptom.reason = symptom.reason.within(laterNames);
        }
    }

    /// A step or drift that the laboratory does not share is the monitor's own, unless much more gas has come since.
    static bool doubtMonitor(Symptom& symptom, const Track& monitor, const Track& laboratory) {
        const Instant sampled = laboratory.readings.time.back();
        const double found = laboratory.readings.value.back();
        const std::size_t count = monitor.readings.countUntil(sampled);
        if (count == 0 || symptom.date - sampled > Years{1} || symptom.isPastEnteredLimit) {
            return false;
        }
        const double shown = monitor.readings.value[count - 1];
        const double now = monitor.readings.value.back();
        if (monitor.scatter.distance(found, shown) < diagnostics::realFrom || now > 2 * shown) {
            return false;
        }
        symptom = doubtOf(monitor,
                          {notShared,
                           {{key::quantity, monitor.quantity},
                            {"level_reading", now},
                            {"first_reading", found},
                            {key::date, sampled}}},
                          sampled);
        return true;
    }

    Assessment* m_asset;
    const AssetRecords* m_records;
    Inputs m_inputs;
    Examination m_found;
};

} // namespace

const Symptom* Examination::worstOf(const QString& quantityOrMethod) const {
    const Symptom* worst = nullptr;
    for (const Symptom& symptom : symptoms) {
        const bool isAsked =
            symptom.sign == quantityOrMethod || (symptom.method->key == quantityOrMethod && symptom.sign != u"doubt");
        if (isAsked && !symptom.onlyAgrees && symptom.compartment == Compartment::Own &&
            (worst == nullptr ||
             std::pair(symptom.grade, !symptom.isSteady) > std::pair(worst->grade, !worst->isSteady))) {
            worst = &symptom;
        }
    }
    return worst;
}

std::optional<Instant> Examination::lastJudgedTest() const {
    std::optional<Instant> last;
    for (const Comparison& comparison : comparisons) {
        const QString& quantity = comparison.graded.quantity;
        if (methodOf(quantity).earnsGood && !channelNamed(quantity)) {
            last = std::max(last, std::optional(comparison.graded.time));
        }
    }
    return last;
}

std::vector<SetAside> Examination::doubts() const {
    std::vector<SetAside> all;
    for (const Track& track : tracks) {
        if (!track.isOnline) {
            all.insert(all.end(), track.doubts.begin(), track.doubts.end());
        }
    }
    return all;
}

const Examination& examinationOf(Assessment& asset) {
    return asset.once(+[](Assessment& unit) { return Examiner(unit).examine(); });
}

Readings trustedReadingsOf(const AssetRecords& records, const QString& quantity) {
    Readings readings = readingsOf(records, quantity);
    if (readings.empty()) {
        return readings;
    }
    const WorkLog work(records);
    const Instant start = work.freshStartOf(*homeOf(readings.front().quantity, records, {}).mode);
    readings = since(std::move(readings), start);
    const std::vector<Track> tracks =
        tracksOf(readings, records, records.settings.given().overlaidWith(records.asset), work);
    std::erase_if(readings, [&tracks](const Reading& reading) {
        return std::ranges::any_of(tracks, [&](const Track& track) {
            const bool isItsPlace = tracks.size() == 1 ||
                                    squashed(track.place.name()) == squashed(reading.place.name()) ||
                                    track.place.name().isEmpty();
            return isItsPlace && std::ranges::any_of(track.doubts, [&](const SetAside& doubt) {
                       return doubt.period.contains(reading.time);
                   });
        });
    });
    return readings;
}

} // namespace remanence
