#include "core/assessment/proposals.h"
#include "core/assets/common/common.h"
#include "core/diagnosis/examination.h"

namespace remanence {
namespace {

const Topic upkeepTopic{"upkeep", QT_TRANSLATE_NOOP("Text", "Upkeep"), 5};

const Wording lookedAt{"looked_at", QT_TRANSLATE_NOOP("Text", "It was last tested or inspected on {date}")};
const Lack neverLookedAt{
    {"never_looked_at", QT_TRANSLATE_NOOP("Text", "It has no inspection, and no test that could be judged")},
    &importTests};
const Lack longUnseen{{"long_unseen", QT_TRANSLATE_NOOP("Text", "Its last test or inspection is of {date}")},
                      &importTests,
                      nullptr,
                      true};

} // namespace

Evidence checkUpkeep(Assessment& asset) {
    const AssetRecords& records = asset.records();
    std::optional<Instant> last = examinationOf(asset).lastJudgedTest();
    if (const Records& inspections = records.rowsOf(inspectionKind()); !inspections.empty()) {
        last = std::max(last, inspections.back().time(key::time));
    }
    Inputs inputs(asset.given());
    Evidence evidence{.topic = &upkeepTopic,
                      .isCore = last && records.asOf - *last <= Years(inputs.number(key::serviceIntervalYears))};
    if (evidence.isCore) {
        evidence.finding = Finding{.basis = Basis::Measured, .reason = {lookedAt, {{key::date, *last}}}, .date = last};
    } else {
        evidence.lacks = {{last ? &longUnseen : &neverLookedAt, {{key::date, valueOf(last)}}}};
    }
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
