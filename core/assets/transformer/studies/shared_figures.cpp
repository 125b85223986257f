#include "core/assets/transformer/studies/shared_figures.h"

#include "core/records/display.h"

namespace remanence {

Figure lifeUsedFigure(const Life& life) {
    QString range;
    if (const auto& account = life.account) {
        const auto usedAt = [&](double rateFactor) {
            return showShare((account->enteredH + rateFactor * (account->consumedH() - account->enteredH)) /
                             life.normalLifeH);
        };
        const QString low = usedAt(1 / life.rateUncertainty);
        const QString high = usedAt(life.rateUncertainty);
        range = low == high ? QString() : fill(Text::tr("%1 to %2"), low, high);
    }
    return {assessmentKind().field(key::lifeUsed), valueOf(life.usedShare()), range,
            Text::tr("Consumed life as a share of the normal insulation life, by the deciding method. By the thermal "
                     "model it is the sum of the life entered for the time before the record, the loss computed from "
                     "the record, and the record's mean rate for all other time in service. The range takes the "
                     "hot-spot as higher or lower by its assumed error.")};
}

Figure coolingFaultFigure(const CoolingCheck& cooling) {
    return {Field::of(FieldType::Time, "cooling_fault_since", Text::tr("Cooling fault since")),
            cooling.fault ? Value(cooling.fault->since) : Value()};
}

Figure dueFigure(const DateRange& due, bool computed, const Zone& zone) {
    return dateFigure(
        assessmentKind().field(key::dueDate).labelled(Text::tr("Insulation work due")), due, computed,
        Text::tr("The day on which the wear-out curve alone falls to the reliability floor, with life consumed at the "
                 "deciding method's rate. The range takes the hot-spot as higher or lower by its assumed error."),
        zone);
}

QString describeRecord(const ThermalRun& run, const Zone& zone) {
    if (run.duty.time.empty()) {
        return Text::tr("There is no usable record of load.");
    }
    return fill(Text::tr("%1 samples from %2 to %3, covering %4; gaps %5."),
                showNumber(static_cast<double>(run.duty.time.size())), showTime(run.duty.time.front(), zone),
                showTime(run.duty.time.back(), zone), showSpan(run.ageing.covered),
                run.ageing.gaps.empty() ? Text::tr("none") : showSpan(run.ageing.inGaps));
}

} // namespace remanence
