#include "core/assets/transformer/studies/load_answer.h"

#include "core/assets/transformer/load_allowance.h"
#include "core/assets/transformer/thermal_run.h"
#include "core/records/display.h"

namespace remanence {

Capability::Capability(LoadingInputs& inputs, Assessment& asset, const loading::Limits& allowed)
    : unit(inputs.unit()), law(ageingLawOf(inputs)), limits(allowed), coolingExcessK(inputs.coolingExcessK()),
      band(asset.verdict().band), mainReason(asset.verdict().mainReason), ban(overloadBan(asset)),
      mustStayOut(isKeptOut(asset)) {}

LoadAnswer Capability::answer(loading::LoadStep before, std::vector<loading::LoadStep> steps) const {
    before.ambientC += coolingExcessK;
    std::ranges::for_each(steps, [this](loading::LoadStep& step) { step.ambientC += coolingExcessK; });
    loading::LoadTrial trial = tryLoad(unit, law, limits, before, steps, unitBefore ? &*unitBefore : nullptr);
    const bool isBanned = ban && (mustStayOut || trial.peakPu > 1 + 1e-9);
    if (isBanned) {
        trial.binding = loading::Bound::Condition;
    }
    return {trial, !isBanned && !trial.passed, isBanned};
}

QString Capability::cause(const LoadAnswer& answer, const Findings& findings) const {
    const loading::LoadTrial& trial = answer.trial;
    if (answer.isBanned) {
        return fill(mustStayOut ? Text::tr("it should be out of service: %1")
                                : Text::tr("its condition allows no overload: %1"),
                    lowerFirst(findings.names.named(*ban).sentence(findings.zone)));
    }
    const QString limit = fill(Text::tr("%1 (%2)"), lowerFirst(choiceOf(boundField().choices, trial.binding).label),
                               boundText(trial.binding, limits));
    if (!trial.passed) {
        return fill(Text::tr("the nearest limit is that for %1"), limit);
    }
    return trial.passed->time < Minutes{1}
               ? fill(Text::tr("the limit for %1 is passed at once"), limit)
               : fill(Text::tr("the limit for %1 is passed after %2"), limit, showSpan(trial.passed->time));
}

QString Capability::warning(const LoadAnswer& answer, const Findings& findings) const {
    if (!answer.isPermitted || band == planning::Band::Good) {
        return {};
    }
    if (band == planning::Band::Unknown) {
        return Text::tr("Its condition is unknown, and this holds only if it is sound.");
    }
    return fill(Text::tr("Its condition is %1: %2."), lowerFirst(choiceOf(bandChoices(), band).label),
                lowerFirst(findings.names.named(mainReason).sentence(findings.zone)));
}

Hours askedDuration(Inputs& inputs) {
    return Hours(
        inputs.number("duration_h", inputs.text("regime") == "short-emergency" ? 0.5 : 4, Standing::Illustrative));
}

Field permittedField() {
    return Field::of(FieldType::Flag, "permitted", Text::tr("Permitted"));
}

} // namespace remanence
