#include "core/assessment/evidence.h"

#include "core/assessment/proposals.h"

namespace remanence {

void weigh(Verdict& verdict, const TestEvidence& evidence, const Record& given) {
    using planning::Band;
    Inputs inputs(given);
    const bool wasUnknown = verdict.band == Band::Unknown;
    const bool hadWork = !verdict.proposals.empty();
    if (wasUnknown && evidence.band) {
        verdict.band = planning::bandOf({0.0, verdict.failureWithinYear}, bandLimits(inputs));
    }
    const bool governs = evidence.band > Band::Good && evidence.band >= verdict.band;
    verdict.band = std::max(verdict.band, evidence.band.value_or(Band::Good));

    verdict.proposals.insert(governs ? verdict.proposals.begin() : verdict.proposals.end(), evidence.proposals.begin(),
                             evidence.proposals.end());
    std::ranges::stable_sort(verdict.proposals, std::greater(), &Proposal::priority);
    if (!verdict.proposals.empty() && verdict.band != Band::Unknown && (governs || wasUnknown || !hadWork)) {
        verdict.mainReason = verdict.proposals.front().reason;
    } else if (evidence.reason && evidence.band && (governs || wasUnknown)) {
        verdict.mainReason = *evidence.reason;
    }
    verdict.shortage = verdict.shortage ? verdict.shortage : evidence.shortage;
    appendInputs(verdict.inputs, evidence.inputs);
}

} // namespace remanence
