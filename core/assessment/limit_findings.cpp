#include "core/assessment/limit_findings.h"

#include "core/assessment/proposals.h"

namespace remanence {

using planning::Band;

namespace {

const Wording awaitsSecond{
    "awaits_second",
    QT_TRANSLATE_NOOP("Text", "That is its danger level, and a second such reading would make it critical")};

} // namespace

const Wording pastLimit{
    "test_past_limit",
    QT_TRANSLATE_NOOP("Text",
                      "Its {quantity}{place} was {level_reading} on {date}, past the limit of {limit_reading}")};

Graded gradeLatest(const QString& quantity, const Series& values, const Threshold& threshold, const QString& place) {
    Graded graded{quantity, place, values.time.back(), values.value.back(), threshold};
    graded.isConfirmed = values.size() > 1 && threshold.gradeOf(values.value[values.size() - 2]) >= Grade::Poor;
    return graded;
}

Record argumentsOf(const Graded& graded, const AssetRecords& records) {
    return {{key::quantity, graded.quantity},
            {key::unit, enteredLimit(records, graded.quantity)[key::unit]},
            {"place", inBrackets(graded.place)},
            {"level_reading", graded.value},
            {"limit_reading", graded.threshold.levelOf(graded.grade)},
            {key::date, graded.time}};
}

Reason withDanger(const Graded& graded, const Reason& reason) {
    return graded.grade == Grade::Critical && !graded.isConfirmed ? followedBy(reason, awaitsSecond) : reason;
}

Finding findingOf(const Graded& graded, const Reason& reason) {
    // Past danger and not yet confirmed, it lies high in its band.
    const Grade passed = graded.band() == Band::Critical ? Grade::Critical : std::min(graded.grade, Grade::Poor);
    return {graded.band(), Basis::Measured, reason, graded.time,
            planning::severityBeyond(graded.threshold.timesBeyond(graded.value, passed))};
}

Proposal responseTo(const Graded& graded, const Reason& reason) {
    const Finding finding = findingOf(graded, reason);
    const planning::Grounds grounds{100 * static_cast<int>(*finding.band) + static_cast<int>(10 * finding.severity),
                                    graded.time};
    if (finding.band == Band::Critical) {
        return takeOutProposal(reason, graded.time, grounds.severity);
    }
    const Quantity* quantity = findQuantity(graded.quantity);
    const Responses responses = responsesOf(quantity != nullptr ? quantity->method : QString());
    if (finding.band < Band::Poor) {
        return routineProposal(*Action::find(responses.whenFair), reason, graded.time, Years{1}, grounds);
    }
    const Action& action = *Action::find(graded.isConfirmed ? responses.whenConfirmed : responses.whenPoor);
    if (graded.grade < Grade::Critical) {
        return alarmProposal(action, reason, graded.time, grounds);
    }
    Proposal check = routineProposal(action, reason, graded.time, Days{7}, grounds);
    check.priority = planning::Priority::Urgent;
    return check;
}

void heedEnteredLimit(Evidence& evidence, const Graded& graded, const AssetRecords& records) {
    Graded entered = graded;
    entered.grade = graded.threshold.enteredGradeOf(graded.value);
    const Band found = evidence.finding ? evidence.finding->band.value_or(Band::Good) : Band::Good;
    const bool isUrgent = entered.grade == Grade::Critical && found < Band::Critical;
    if (entered.band() <= found && !isUrgent) {
        return;
    }
    const Reason reason = withDanger(entered, {pastLimit, argumentsOf(entered, records)});
    const Proposal response = responseTo(entered, reason);
    evidence.finding = findingOf(entered, reason);
    std::erase_if(evidence.work, [&response](const Proposal& other) { return other.action == response.action; });
    evidence.work.insert(evidence.work.begin(), response);
}

} // namespace remanence
