#include "core/assets/winding/through_faults.h"
#include "core/assets/winding/winding.h"
#include "core/records/display.h"

#include <QRegularExpression>

namespace remanence {

namespace {

const Fields& settings() {
    static const Fields fields{Field::number("clearing_s", Text::tr("Time to clear, where none is logged"), "s")
                                   .range(0.01, 60)
                                   .illustrative(0.5),
                               Field::number("source_impedance_pct", Text::tr("Impedance of the source"), "%")
                                   .range(0, 100)
                                   .illustrative(0.0)};
    return fields;
}

/// As in "A-E", "BC" or "L1-L3". All three where none is named.
std::array<bool, 3> faultedPhases(const QString& text) {
    static const QRegularExpression otherWords("earth|ground|phase|ph|neutral|to");
    const QString letters = text.toLower().remove(otherWords);
    const bool byColour = letters.contains('r') || letters.contains('y');
    std::array<bool, 3> faulted{};
    for (int phase = 0; phase < 3; ++phase) {
        faulted.at(static_cast<std::size_t>(phase)) =
            letters.contains(QString(byColour ? "ryb" : "abc")[phase]) || letters.contains(fill("l%1", phase + 1));
    }
    return faulted == std::array<bool, 3>{} ? std::array{true, true, true} : faulted;
}

Table faultTable(const Records& rows) {
    return Table::ofRecords("faults", Text::tr("Through-faults"),
                            {incidentKind().field(key::start), incidentKind().field(key::faultCurrentKa),
                             Field::number("current_pu", Text::tr("Times rated current"), {}, 1),
                             incidentKind().field(key::phases), incidentKind().field(key::clearingMs),
                             Field::number("allowed_s", Text::tr("Allowed"), "s", 1), incidentKind().field(key::cause)},
                            rows, Text::tr("No incident gives a fault current."));
}

void run(const StudyContext& context, Findings& findings) {
    Inputs inputs(context.asset->given(), settings());
    findings.method = Text::tr(
        "Each logged fault current is taken to be on the secondary side, and compared with IEEE C57.109. That standard "
        "limits a single fault, not the total over a unit's life, so the sums serve only to rank units.");
    const auto faults = throughFaultsOf(context.asset->records(), inputs, inputs.number("source_impedance_pct"));
    Records rows = faultIncidentsOf(context.asset->records());
    std::array<double, 3> dutyByPhase{};
    for (std::size_t i = 0; faults && i < faults->size(); ++i) {
        const ThroughFault& fault = (*faults)[i];
        const double clearingS = fault.clearingS ? *fault.clearingS : inputs.number("clearing_s");
        const QString date = showDate(*fault.incident.time(key::start), findings.zone);
        rows[i] = rows[i].overlaidWith({{"current_pu", fault.currentPu}, {"allowed_s", valueOf(fault.allowedS)}});
        std::ranges::transform(dutyByPhase, faultedPhases(fault.incident.text(key::phases)), dutyByPhase.begin(),
                               [&](double sum, bool isFaulted) {
                                   return isFaulted ? sum + fault.currentPu * fault.currentPu * clearingS : sum;
                               });
        if (fault.isImpossible) {
            findings.notes.push_back(
                {"above_greatest_current",
                 fill(Text::tr("The current of %1 is more than its impedance lets through; check both."), date)});
        } else if (fault.allowedS && clearingS > *fault.allowedS) {
            findings.notes.push_back(
                {"outlasted", fill(Text::tr("The fault of %1 lasted longer than allowed. Sample the gases, measure the "
                                            "impedance and run a frequency sweep."),
                                   date)});
        }
    }
    if (!faults) {
        findings.notes.push_back(
            {"no_nameplate", Text::tr("Enter its rated power, secondary voltage and short-circuit impedance.")});
    }
    findings.figures = {{Field::number("heavy_faults", Text::tr("Heavy faults")),
                         faults ? countValue(std::ranges::count_if(*faults, &ThroughFault::isHeavy)) : Value(),
                         {},
                         findings.method}};
    for (std::size_t phase = 0; faults && phase < dutyByPhase.size(); ++phase) {
        findings.figures.push_back(
            {Field::number(fill("i2t_l%1", phase + 1), fill("Σ I²t, L%1", phase + 1), "pu²·s", 0),
             dutyByPhase.at(phase),
             {},
             findings.method});
    }
    findings.tables = {faultTable(rows)};
    findings.inputs = inputs.used();
}

} // namespace

const Study& throughFaultStudy() {
    static const Study study{.name = "through-faults",
                             .title = Text::tr("Through-faults"),
                             .question = Text::tr("How hard have faults in the network strained it?"),
                             .scope = Study::Scope::Asset,
                             .settings = settings(),
                             .run = run,
                             .tab = Text::tr("Through-faults")};
    return study;
}

} // namespace remanence
