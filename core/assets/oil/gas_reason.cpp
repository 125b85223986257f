#include "core/assets/oil/gas_reason.h"

#include "core/assessment/signs.h"
#include "core/records/diagnostic_fields.h"

namespace remanence {

namespace {

using namespace diagnostics;

const Wording gasLevel{
    "gas_level",
    QT_TRANSLATE_NOOP("Text",
                      "Its {quantity} was {level_reading} on {date}, above the limit of {limit_reading}{fault}")};
const Wording gasRate{
    "gas_rate",
    QT_TRANSLATE_NOOP("Text",
                      "Its {quantity} is rising by {level_reading} a year, above the limit of {limit_reading}{fault}")};
const Wording gasRise{
    "gas_rise",
    QT_TRANSLATE_NOOP(
        "Text",
        "Its {quantity} has risen by {level_reading} a year since {since}, above the limit of {limit_reading}{fault}")};
const Wording gasJump{
    "gas_jump", QT_TRANSLATE_NOOP(
                    "Text", "Its {quantity} jumped by {level_reading} on {date}, which a second sample must confirm")};
const Wording gasAlone{"gas_alone",
                       QT_TRANSLATE_NOOP("Text", "Its {quantity} alone stood out on {date}, at {level_reading}; a new "
                                                 "sample must rule out a laboratory or typing error")};
const Wording gasSum{
    "gas_sum",
    QT_TRANSLATE_NOOP(
        "Text",
        "Its hydrogen and hydrocarbons came to {level_reading} on {date}, above the limit of {limit_reading}{fault}")};
const Wording gasDoubled{
    "gas_doubled",
    QT_TRANSLATE_NOOP("Text", "Its {quantity} has doubled within a year, to {level_reading} on {date}{fault}")};
const Wording gasStable{"gas_stable",
                        QT_TRANSLATE_NOOP("Text", "Its {quantity} is raised but stable, at {level_reading} on {date}")};
const Wording gasAccepted{
    "gas_accepted",
    QT_TRANSLATE_NOOP("Text", "Its {quantity} was {level_reading} on {date}, a level that has been accepted as known")};
const Wording gasStray{"gas_stray",
                       QT_TRANSLATE_NOOP("Text", "Its {quantity} was {level_reading} on {date}, with no sign of arcing "
                                                 "or high heat: stray gassing of the oil, or mild corona")};

// The rate without its span is in reasons that earlier assessments stored.
const Sign gassing{.key = "gases",
                   .label = QT_TRANSLATE_NOOP("Text", "Gases"),
                   .reasons = {&gasLevel, &gasRate, &gasRise, &gasJump, &gasAlone, &gasSum, &gasDoubled, &gasStray},
                   .quantities = {key::h2, key::ch4, key::c2h6, key::c2h4, key::c2h2}};

} // namespace

Reason gasReason(const GasCheck& check, const GasGrade& grade, bool isMainTank) {
    const GasFinding& found = *check.latest->findings[grade.gas];
    const auto with = [&](const Wording& wording, double level, double limit) {
        Record arguments{{key::quantity, gasField(grade.gas).key},
                         {"level_reading", level},
                         {"limit_reading", limit},
                         {key::date, found.sampled},
                         {"since", valueOf(found.rateSince)}};
        if (check.family) {
            arguments.set(key::family, familyChoices().at(check.family->index).key);
            arguments.set(key::familyShare, check.family->probability);
            arguments.set("fault", check.fault ? choiceOf(faultChoices(), *check.fault).key : QString());
        }
        return Reason(wording, arguments);
    };
    const auto ofLevel = [&](const Wording& wording) { return with(wording, grade.levelPpm, grade.limitPpm); };
    if (grade.isUnconfirmed) {
        return with(gasAlone, found.levelPpm, grade.limitPpm);
    }
    switch (grade.ground) {
    case GasGrade::Ground::Stable: return ofLevel(gasStable);
    case GasGrade::Ground::Accepted: return ofLevel(gasAccepted);
    case GasGrade::Ground::Stray: return ofLevel(gasStray);
    case GasGrade::Ground::Doubled: return ofLevel(gasDoubled);
    case GasGrade::Ground::GraveSum: return ofLevel(gasSum);
    case GasGrade::Ground::Substantial:
    case GasGrade::Ground::Grave: return ofLevel(gasLevel);
    case GasGrade::Ground::Normal:
    case GasGrade::Ground::Raised: break;
    }
    if (isMainTank && found.levelPpm > found.percentile95Ppm) {
        return with(gasLevel, found.levelPpm, found.percentile95Ppm);
    }
    if (isMainTank && found.isRisingFast()) {
        return with(gasRise, *found.ratePpmYear, *found.rateLimitPpmYear);
    }
    return grade.levelPpm > grade.limitPpm ? ofLevel(gasLevel)
                                           : with(gasJump, found.changePpm.value_or(0), found.changeLimitPpm);
}

} // namespace remanence
