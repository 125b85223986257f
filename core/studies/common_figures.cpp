#include "core/studies/common_figures.h"

#include "core/assessment/work_list.h"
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
    return {assessmentKind().field("life_used"), valueOf(life.usedShare()), range,
            Text::tr("Consumed life over the normal insulation life, by the method that governs. By the thermal law it "
                     "is the life entered for the time before the record, the loss computed from the record, and the "
                     "record's mean rate for all other time in service. The range takes what is computed as faster or "
                     "slower by the hot-spot's assumed error.")};
}

Figure failureFigure(std::optional<double> failureWithinYear) {
    return {assessmentKind().field("failure_probability_1y"),
            valueOf(failureWithinYear),
            {},
            Text::tr("One less the chance of lasting the next 8,760 hours.")};
}

Figure transformerFailureFigure(std::optional<double> failureWithinYear) {
    Figure figure = failureFigure(failureWithinYear);
    figure.method +=
        ' ' +
        Text::tr(
            "That is random failure and wear-out of the insulation in series, or the age curve where it is lower.");
    return figure;
}

Figure coolingFaultFigure(const CoolingCheck& cooling) {
    return {Field::of(FieldType::Time, "cooling_fault_since", Text::tr("Cooling fault since")),
            cooling.fault ? Value(cooling.fault->since) : Value()};
}

Field seedField() {
    return Field::number("seed", Text::tr("Seed of the random numbers"), {}, 0).range(0, 1e15).illustrative(1.0);
}

Field reliabilityField() {
    return Field::number("reliability", Text::tr("Reliability"), {}, 3);
}

Figure horizonFigure(std::optional<double> reliability, Years horizon, const QString& method) {
    return {reliabilityField(), valueOf(reliability),
            fill(Text::tr("in %1"), showQuantity(horizon.count(), Text::tr("years"))), method};
}

void addRangeResults(Findings& findings, const DateRange& due) {
    findings.figures.push_back({assessmentKind().field("due_earliest"), valueOf(due.earliest)});
    findings.figures.push_back({assessmentKind().field("due_latest"), valueOf(due.latest)});
}

Figure dateFigure(const Field& field, const DateRange& range, bool computed, const QString& method, const Zone& zone) {
    return {field, valueOf(range.date), showDateRange(range.earliest, range.latest, zone), method,
            computed ? Text::tr("Over 50 years") : QString()};
}

Figure dueFigure(const DateRange& due, bool computed, const Zone& zone) {
    return dateFigure(
        assessmentKind().field("due_date").labelled(Text::tr("Insulation due")), due, computed,
        Text::tr("The day on which the wear-out curve alone falls to the reliability floor, with life consumed at "
                 "the governing method's rate. The range takes the hot-spot as higher or lower by its assumed error."),
        zone);
}

QString describeRecord(const ThermalRun& run, const Zone& zone) {
    if (run.duty.time.empty()) {
        return Text::tr("No usable samples.");
    }
    return fill(Text::tr("%1 samples from %2 to %3, covering %4; gaps %5."),
                showNumber(static_cast<double>(run.duty.time.size())), showTime(run.duty.time.front(), zone),
                showTime(run.duty.time.back(), zone), showSpan(run.ageing.covered),
                run.ageing.gaps.empty() ? Text::tr("none") : showSpan(run.ageing.inGaps));
}

Table workTable(const Records& recommendations, Instant asOf, const Zone& zone, const QStringList& columnKeys) {
    Fields all = recommendationKind().fields;
    all.push_back(Field::text("range", Text::tr("Range")));
    all.push_back(Field::choice("alert", Text::tr("Alert"),
                                {{"cause_gone", Text::tr("Cause has gone")}, {"overdue", Text::tr("Overdue")}}));
    Fields columns;
    for (const QString& key : columnKeys) {
        columns.push_back(fieldOf(all, key));
    }
    Records rows = recommendations;
    for (Record& row : rows) {
        row.set("range", showDateRange(row.time("due_earliest"), row.time("due_latest"), zone));
        const bool overdue = isOpenWork(row) && row.time("due_date").value_or(Instant::max()) < zone.startOfDay(asOf);
        row.set("alert", row.flag("cause_gone") ? "cause_gone" : overdue ? "overdue" : "");
    }
    return Table::ofRecords("work", Text::tr("Recommended work"), columns, rows, Text::tr("No work is recommended."));
}

} // namespace remanence
