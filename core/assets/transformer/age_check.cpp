#include "core/assessment/proposals.h"
#include "core/assets/transformer/paper_check.h"
#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/transformer.h"

namespace remanence {
namespace {

using planning::Band;
using planning::Cause;

Lasting lastingOf(const reliability::Transformer& model, Years ahead) {
    const reliability::Factors factors = factorsAfter(model, ahead);
    // The age curve counts only by what it is lower than the other two.
    const double inSeries = factors.inSeries().value_or(1);
    return lastingBy({{Cause::Constant, factors.random.value_or(1)},
                      {Cause::Age, inSeries > 0 ? std::min(1.0, factors.age.value_or(1) / inSeries) : 1},
                      {Cause::Paper, factors.wearOut.value_or(1)}});
}

} // namespace

Evidence checkTransformerAge(Assessment& asset) {
    const Outlook& outlook = outlookOf(asset);
    Evidence evidence{.topic = &ageTopic,
                      .failureWithinYear = outlook.failureWithinYear(),
                      .lasting = std::bind_front(lastingOf, outlook.model)};
    Inputs inputs(asset.given());
    const Band band = planning::bandOfProbability(evidence.failureWithinYear.value_or(0), bandLimits(inputs));
    if (band == Band::Good) {
        return evidence;
    }
    const auto statistical = statisticalReason(asset);
    const Evidence& paper = asset.once(checkPaper);
    // The chance is the paper's, which has said so itself.
    if (!statistical && paper.finding && paper.finding->band >= Band::Fair) {
        return evidence;
    }
    evidence.finding = Finding{band, Basis::Assumed, statistical.value_or(wearReason(asset))};
    if (statistical && paper.work.empty()) {
        // What cannot make the band worse than fair does not make a review more pressing either.
        const Band founded = paper.finding ? *paper.finding->band : Band::Good;
        proposeReview(evidence, asset.records(), *statistical, std::min(band, std::max(founded, Band::Fair)));
    }
    return evidence;
}

} // namespace remanence
