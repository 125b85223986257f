#include "core/assets/oil/gas_check.h"

#include "core/assessment/proposals.h"
#include "core/assets/common/common.h"
#include "core/assets/oil/gas_reason.h"
#include "core/assets/oil/oil_quality.h"
#include "core/engines/diagnostics/medians.h"
#include "core/records/diagnostic_fields.h"

#include <ranges>

namespace remanence {

namespace {

using namespace diagnostics;
using planning::Band;
using planning::Priority;
using Ground = GasGrade::Ground;

const Topic gasTopic{
    "gases", QT_TRANSLATE_NOOP("Text", "Gases"), 60, oilKind, {key::h2, key::ch4, key::c2h6, key::c2h4, key::c2h2}};

const Action investigateGassing{.key = "investigate_gassing",
                                .label = QT_TRANSLATE_NOOP("Text", "Sample again and find the fault"),
                                .price = Price{2e4},
                                .needsOutage = true,
                                .isTest = true};

const Wording gasNormal{"gas_normal", QT_TRANSLATE_NOOP("Text", "Its gases were normal on {date}")};
const Wording gasPartial{"gas_partial", QT_TRANSLATE_NOOP("Text", "The few gases measured on {date} were normal")};
const Wording gasBaseline{
    "gas_baseline", QT_TRANSLATE_NOOP("Text", "Its gases have not been sampled since their new baseline of {date}")};
const Wording gasDegassed{
    "gas_degassed",
    QT_TRANSLATE_NOOP("Text",
                      "Its gases showed a fault until the oil was treated on {date}, and no repair is recorded")};

const Wording gasVanished{
    "gas_vanished", QT_TRANSLATE_NOOP("Text", "Its {quantity} fell from {first_reading} on {since} to {level_reading} "
                                              "on {date}; one sample is wrong, or the oil was treated")};
const Wording raisedSince{"raised_since", QT_TRANSLATE_NOOP("Text", "Its monitor has shown this since {date}")};

const Lack noGas{{"never_sampled", QT_TRANSLATE_NOOP("Text", "Its oil has never been sampled for gases")},
                 &importTests};
const Lack noFullSample{
    {"no_full_sample", QT_TRANSLATE_NOOP("Text", "No sample gives hydrogen and the hydrocarbons together")},
    &importTests};
const Lack noAcetylene{{"no_acetylene", QT_TRANSLATE_NOOP("Text", "Acetylene was not measured on {date}")},
                       &importTests};
const Lack oldGas{{"old_gas", QT_TRANSLATE_NOOP("Text", "Its last gas sample is of {date}")},
                  &importTests,
                  QT_TRANSLATE_NOOP("Text", "That is too old to judge its condition by."),
                  true};

const Wording mayBeLeak{"tap_changer_leak",
                        QT_TRANSLATE_NOOP("Text", "Its acetylene of {date} is over twice its hydrogen, which points to "
                                                  "a leak from the tap changer; compare with a sample from there")};

bool isRaised(const GasStatus& status, Gas gas) {
    return status.findings[gas] && status.findings[gas]->status() > 1;
}

bool isFull(const Gases& ppm) {
    return ppm[Gas::H2] && ppm[Gas::Ch4] && ppm[Gas::C2h6] && ppm[Gas::C2h4];
}

/// Work that was done answers the samples up to it, and a monitor's for a season more.
std::optional<Instant> unansweredSince(const GasCheck& check, Instant done) {
    const Days grace(check.histories[*check.governing].isOnline() ? 90 : 14);
    return check.since > done || check.latest->time - grace > done ? std::optional(check.latest->time) : std::nullopt;
}

class GasExaminer {
public:
    explicit GasExaminer(Assessment& asset) : m_records(&asset.records()), m_inputs(asset.given()) {}

    GasCheck examine() {
        readGasSamples(m_check, *m_records, m_inputs);
        // Limits that nothing is held against are no inputs.
        Inputs unused(m_inputs.given());
        m_rules = gasRulesOf(*m_records, m_check.histories.empty() ? unused : m_inputs);
        if (m_rules.typicalPpm) {
            m_typical = TypicalGases{*m_rules.typicalPpm, m_rules.substantialPpm};
        }
        if (!m_check.current.empty()) {
            chooseGoverning();
            prescribe();
            weighAsCore();
            doubtVanishedGas();
        } else if (!m_check.histories.empty()) {
            askForFirstSample();
        } else if (!m_records->type->has(component::condenser)) {
            m_check.evidence.lacks = {{&noGas}};
            m_check.notes.push_back(
                {"no_gas", Text::tr("It has no gas sample, so nothing is known about internal faults. Import the "
                                    "laboratory's results, or add a sample under Tests.")});
        }
        rememberTreatedFault();
        m_check.typical = m_typical;
        m_check.evidence.inputs = m_inputs.used();
        return std::move(m_check);
    }

private:
    GasGrade gradeOfHistory(const GasHistory& history, std::optional<Instant> time = {}) {
        GradeRules rules = m_rules;
        for (const Instant accepted : m_records->restorationsOf({{choice::acceptGases}})) {
            if (const Instant known = knownFrom(accepted, m_records->zone()); known >= history.times().front()) {
                rules.acceptedPpm = history.statusAt(known).levels();
            }
        }
        return gradeOf(history, time.value_or(history.times().back()), rules);
    }

    /// The samples of the year before the latest, newest first. Of a monitor's, ever fewer.
    static std::vector<Instant> earlierTimes(const GasHistory& history) {
        const Instant latest = history.times().back();
        std::vector<Instant> times;
        for (const Instant time : std::views::reverse(history.times()) | std::views::drop(1)) {
            const bool isSkipped = history.isOnline() && !times.empty() && 8 * (times.back() - time) < latest - time;
            if (!isSkipped && latest - time <= Years{1}) {
                times.push_back(time);
            }
        }
        return times;
    }

    /// From when it has had its band, looking back a year at most.
    Instant bandSince(const GasHistory& history) {
        Instant since = history.times().back();
        for (const Instant time : earlierTimes(history)) {
            if (gradeOfHistory(history, time).band < m_grade.band) {
                break;
            }
            since = time;
        }
        return since;
    }

    [[nodiscard]] const GasCheck::Sample* lastFullSampleOf(std::size_t history) const {
        const auto samples = std::views::reverse(m_check.samples);
        const auto found = std::ranges::find_if(samples, [history](const GasCheck::Sample& sample) {
            return sample.history == history && isFull(sample.gases.ppm);
        });
        return found == samples.end() ? nullptr : &*found;
    }

    /// The worse of laboratory and monitor, unless it has long been silent while the other went on with all gases.
    void chooseGoverning() {
        for (const std::size_t i : m_check.current) {
            if (const GasCheck::Sample* full = lastFullSampleOf(i);
                full != nullptr && full->gases.time > m_check.lastFullSample) {
                m_check.lastFullSample = full->gases.time;
                m_lacksAcetylene = !full->gases.ppm[Gas::C2h2];
            }
        }
        const std::size_t governing = std::ranges::max(m_check.current, {}, [this](std::size_t i) {
            const GasHistory& history = m_check.histories[i];
            const Instant last = history.times().back();
            const bool isHeard =
                m_check.lastFullSample.value_or(last) - last <= (history.isOnline() ? month : Days(Years{1}));
            return std::tuple(isHeard, gradeOfHistory(history).band, history.statusAt(last).status(), last);
        });
        const GasHistory& history = m_check.histories[governing];
        m_grade = gradeOfHistory(history);
        m_check.governing = governing;
        m_check.latest = history.statusAt(history.times().back());
        m_check.since = history.statusSince();
        // The fit and the pentagon are for mineral oil.
        if (hasFaultGases(*m_check.latest) && m_grade.band > Band::Good &&
            fluidOf(m_inputs.given()) == Fluid::Mineral) {
            m_check.family = likeliestFamily(m_check.latest->levels());
            m_check.fault = agreedFault(*m_check.latest);
        }
    }

    [[nodiscard]] bool isGrave() const {
        const auto fault = faultOf(Duval::Triangle1, m_check.latest->levels());
        return m_grade.band >= Band::Poor && m_grade.gas != Gas::H2 &&
               (fault == Fault::D1 || fault == Fault::D2 || fault == Fault::Dt || fault == Fault::T3);
    }

    [[nodiscard]] Key resamplingSetting() const {
        if (m_grade.band == Band::Good) {
            return key::resampleNormalDays;
        }
        if (m_grade.isUnconfirmed || isGrave()) {
            return key::resampleGraveDays;
        }
        const GasStatus& status = *m_check.latest;
        const bool isSettled = m_typical || m_grade.ground == Ground::Stable || m_grade.ground == Ground::Accepted;
        const bool isPressing =
            m_grade.band >= Band::Poor || (!isSettled && (status.status() == 3 || status.needsConfirming()));
        return isPressing ? key::resampleGassingDays : key::resampleDoubtfulDays;
    }

    void prescribe() {
        const GasStatus& status = *m_check.latest;
        const bool online = m_check.histories[*m_check.governing].isOnline();
        Instant from = status.time;
        if (online && m_grade.band > Band::Good && !m_grade.isUnconfirmed) {
            // A monitor's warning is confirmed by a laboratory, and that falls due from its first day.
            from = std::clamp(m_records->lastDone(investigateGassing), bandSince(m_check.histories[*m_check.governing]),
                              status.time);
        }
        m_check.nextSample = after(from, Days(m_inputs.number(resamplingSetting())));

        Evidence& evidence = m_check.evidence;
        if (!m_typical) {
            evidence.columns.set(key::gasStatus, countValue(status.status()));
        }
        if (m_grade.band == Band::Good) {
            evidence.finding = Finding{
                .basis = Basis::Measured, .reason = {gasPartial, {{key::date, status.time}}}, .date = status.time};
            return;
        }
        Reason reason = gasReason(m_check, m_grade, !m_typical);
        if (status.time - from > Days{1}) {
            reason = followedBy(reason, {raisedSince, {{key::date, from}}});
        }
        evidence.finding = Finding{m_grade.band, Basis::Measured, reason, status.time, m_grade.severity, from};
        const int severity = 100 * status.status() + static_cast<int>(std::log2(std::max(1.0, m_grade.levelPpm)));
        const DateRange due{m_check.nextSample, from, m_check.nextSample};
        if (m_grade.band == Band::Critical) {
            m_check.nextSample = status.time;
            evidence.work = {takeOutProposal(reason, status.time, severity)};
            evidence.work.front().cost =
                m_records->type->isScrappedWhenTakenOut ? m_inputs.optionalNumber(key::replacementCost) : std::nullopt;
            return;
        }
        const Priority ofFault = isGrave() || m_grade.isUnconfirmed ? Priority::Urgent : Priority::High;
        const auto unanswered = unansweredSince(m_check, m_records->lastDone(investigateGassing));
        if (m_grade.band == Band::Poor) {
            evidence.work = {{.action = &investigateGassing,
                              .reason = reason,
                              .priority = ofFault,
                              .due = due,
                              .grounds = {severity, unanswered}}};
        }
        // A fault that has been looked into, and is still there, is never left without its next sample.
        if (m_grade.band == Band::Fair || (!unanswered && !online)) {
            // The sample that was asked for, once it is in, asks for the next.
            const Instant done = m_records->lastDone(sampleGas);
            const bool isIn = !online && after(status.time, Days{14}) >= done;
            evidence.work.push_back(
                {.action = &sampleGas,
                 .reason = reason,
                 .priority = m_grade.band == Band::Fair ? Priority::Medium : ofFault,
                 .due = due,
                 .grounds = {severity, isIn ? m_check.nextSample : unansweredSince(m_check, done)}});
        }
    }

    /// Only hydrogen and the hydrocarbons of one recent date earn a band.
    void weighAsCore() {
        Evidence& evidence = m_check.evidence;
        const auto sampled = m_check.lastFullSample;
        if (!sampled) {
            evidence.lacks = {{&noFullSample}};
            return;
        }
        const Record date{{key::date, *sampled}};
        evidence.isCore = m_records->asOf - *sampled <= Years(m_inputs.number(key::gasValidYears));
        if (!evidence.isCore) {
            evidence.lacks = {{&oldGas, date}};
            m_check.notes.push_back(shortageNote(evidence.lacks.front(), m_records->zone()));
        } else if (m_lacksAcetylene) {
            evidence.lacks = {{&noAcetylene, date}};
        }
        if (m_grade.band == Band::Good) {
            evidence.finding = Finding{evidence.isCore ? std::optional(Band::Good) : std::nullopt,
                                       Basis::Measured,
                                       {gasNormal, date},
                                       sampled};
        }
        const auto isQuiet = [this](Gas gas) {
            const auto& found = m_check.latest->findings[gas];
            return !isRaised(*m_check.latest, gas) ||
                   (found->changePpm && !found->hasJumped() && !found->isRisingFast());
        };
        if (m_grade.band == Band::Good || (m_grade.band == Band::Fair && std::ranges::all_of(faultGases, isQuiet))) {
            m_check.lastCleanSample = sampled;
        }
    }

    /// Gas does not leave the oil by itself.
    void doubtVanishedGas() {
        const GasHistory& history = m_check.histories[*m_check.governing];
        for (const Instant time : m_grade.band < Band::Poor ? earlierTimes(history) : std::vector<Instant>()) {
            const GasGrade then = gradeOfHistory(history, time);
            if (then.band < Band::Poor || m_records->asOf - time > Years{1}) {
                continue;
            }
            const double thenPpm = history.statusAt(time).findings[then.gas]->levelPpm;
            const double nowPpm = m_check.latest->findings[then.gas]->levelPpm;
            // A typing error that the next sample has disproved is no reason to doubt a sound unit.
            if (nowPpm < thenPpm / 2 && (!then.isUnconfirmed || m_grade.band == Band::Fair)) {
                m_check.family.reset();
                m_check.fault.reset();
                watchQuarterly({gasVanished,
                                {{key::quantity, gasField(then.gas).key},
                                 {"first_reading", thenPpm},
                                 {"since", time},
                                 {"level_reading", nowPpm},
                                 {key::date, m_check.latest->time}}},
                               m_check.latest->time);
                return;
            }
        }
    }

    void watchQuarterly(const Reason& reason, Instant last) {
        const Instant due =
            std::min(*m_check.nextSample, after(last, Days(m_inputs.number(key::resampleDegassedDays))));
        m_check.nextSample = due;
        m_check.evidence.finding = Finding{Band::Fair, Basis::Measured, reason, last, std::max(0.6, m_grade.severity)};
        m_check.evidence.work = {routineProposal(sampleGas, reason, last, due - last, {200, due})};
    }

    void askForFirstSample() {
        const Instant restored = *m_records->lastRestored(gasLevels);
        const Reason reason(gasBaseline, {{key::date, restored}});
        const Days within(m_inputs.number(key::resampleGassingDays));
        m_check.nextSample = after(restored, within);
        m_check.evidence.work = {routineProposal(sampleGas, reason, restored, within, {0, restored})};
        m_check.evidence.whyUnknown = reason;
        m_check.notes.push_back({reason.code, reason.sentence(m_records->zone()) + '.'});
    }

    /// Degassing hides a fault, and mends none.
    void rememberTreatedFault() {
        const std::vector<Instant> treatments = m_records->restorationsOf(
            {{choice::degassing, choice::oilChange, choice::reconditioning, choice::reclaiming}});
        const auto mended = m_records->lastRestored({{choice::repair}});
        for (const GasHistory& history : m_check.histories) {
            const auto treated = std::ranges::upper_bound(treatments, history.times().back());
            if (treated == treatments.end() || (m_check.latest && m_records->asOf - *treated > Years{1}) ||
                mended > history.times().back() || m_grade.band >= Band::Poor ||
                gradeOfHistory(history).band < Band::Poor) {
                continue;
            }
            watchQuarterly({gasDegassed, {{key::date, *treated}}}, m_check.latest ? m_check.latest->time : *treated);
        }
    }

    const AssetRecords* m_records;
    Inputs m_inputs;
    GradeRules m_rules{};
    std::optional<TypicalGases> m_typical;
    GasCheck m_check{.evidence = {&gasTopic}};
    /// Of the history that governs.
    GasGrade m_grade;
    bool m_lacksAcetylene = false;
};

} // namespace

const Action sampleGas{
    .key = "sample_gas", .label = QT_TRANSLATE_NOOP("Text", "Sample the gases"), .price = Price{400}, .isTest = true};

std::optional<Fault> agreedFault(const GasStatus& status) {
    const Gases ppm = status.levels();
    const bool triangleIsBlind = hasFaultGases(status) && !isRaised(status, Gas::Ch4) && !isRaised(status, Gas::C2h4) &&
                                 !isRaised(status, Gas::C2h2);
    const auto fault = faultOf(Duval::Pentagon1, ppm);
    const auto family = likeliestFamily(ppm);
    if (!fault || !family || (!triangleIsBlind && fault != faultOf(Duval::Triangle1, ppm))) {
        return std::nullopt;
    }
    // Stray gassing is of no family.
    return fault == Fault::Stray || familyOf(*fault) == likelyFamilies.at(family->index) ? fault : std::nullopt;
}

bool hasFaultGases(const GasStatus& status) {
    return std::ranges::any_of(faultGases, [&status](Gas gas) { return isRaised(status, gas); });
}

const GasCheck& gasesOf(Assessment& asset) {
    return asset.once(+[](Assessment& unit) { return GasExaminer(unit).examine(); });
}

Evidence checkGases(Assessment& asset) {
    const GasCheck& check = gasesOf(asset);
    Evidence evidence = check.evidence;
    const bool mayHaveTapChanger = asset.type().has(component::mainTank);
    if (const auto& latest = check.latest; latest && mayHaveTapChanger && isRaised(*latest, Gas::C2h2) &&
                                           !asset.given().flag(key::communicatingTapChanger)) {
        if (const Gases ppm = latest->levels(); ppm[Gas::H2] && ppm[Gas::C2h2] > 2 * *ppm[Gas::H2]) {
            evidence.remarks.push_back({mayBeLeak, {{key::date, latest->time}}});
        }
    }
    return evidence;
}

} // namespace remanence
