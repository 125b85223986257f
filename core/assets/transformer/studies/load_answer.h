#pragma once

#include "core/assets/transformer/studies/loading_inputs.h"

namespace remanence {

struct LoadAnswer {
    loading::LoadTrial trial;
    bool isPermitted;
    /// Its condition is why not.
    bool isBanned;
};

/// All that decides what one unit may carry. It holds copies, and so outlives the assessment.
struct Capability {
    Capability(LoadingInputs& inputs, Assessment& asset, const loading::Limits& allowed);

    /// From the steady state of `before`.
    [[nodiscard]] LoadAnswer answer(loading::LoadStep before, std::vector<loading::LoadStep> steps) const;
    /// Why it is refused, or else what comes nearest to its limit. It starts in lower case and has no full stop.
    [[nodiscard]] QString cause(const LoadAnswer& answer, const Findings& findings) const;

    /// What a Yes must not keep quiet about the unit's condition, as a sentence. Empty for a good one, and for a No.
    [[nodiscard]] QString warning(const LoadAnswer& answer, const Findings& findings) const;

    thermal::Unit unit;
    /// Where it cooled better until the load began.
    std::optional<thermal::Unit> unitBefore;
    ageing::AgeingLaw law;
    loading::Limits limits;
    double coolingExcessK;
    planning::Band band;
    Reason mainReason;
    std::optional<Reason> ban;
    bool mustStayOut;
};

Hours askedDuration(Inputs& inputs);
Field permittedField();

/// The fleet's half of the study `overload`.
void answerWithNeighboursOut(const StudyContext& context, const Fields& settings, Findings& findings);

} // namespace remanence
