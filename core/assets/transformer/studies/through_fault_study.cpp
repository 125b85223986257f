#include "core/assets/transformer/studies/studies.h"
#include "core/engines/diagnostics/through_fault.h"
#include "core/records/display.h"

#include <numbers>

namespace remanence {

namespace {

const Fields& settings() {
    static const Fields fields{
        Field::number("clearing_s", Text::tr("Time to clear a fault"), "s").range(0.01, 60).illustrative(0.5),
        Field::number("source_impedance_pct", Text::tr("Impedance of the source"), "%")
            .range(0, 100)
            .illustrative(0.0)};
    return fields;
}

Records faultsOf(const AssetRecords& records) {
    Records faults = records.readingsOf(incidentKind());
    std::erase_if(faults, [](const Record& incident) { return incident.number(key::faultCurrentKa) <= 0; });
    return faults;
}

Table faultTable(const Records& rows) {
    return Table::ofRecords("faults", Text::tr("Through-faults"),
                            {incidentKind().field(key::start), incidentKind().field(key::faultCurrentKa),
                             Field::number("current_pu", Text::tr("Times rated current"), {}, 1),
                             Field::number("allowed_s", Text::tr("Allowed"), "s", 1), incidentKind().field(key::cause)},
                            rows, Text::tr("No incident gives a fault current."));
}

void run(const StudyContext& context, Findings& findings) {
    Inputs inputs(context.asset->given(), settings());
    findings.method = Text::tr("Each logged fault current is taken on the secondary side, and held against IEEE "
                               "C57.109. That limits one fault and not a life, so the sums only rank units.");
    const auto ratedMva = inputs.optionalNumber(key::ratedMva);
    const auto secondaryKv = inputs.optionalNumber("secondary_kv");
    const auto impedancePercent = inputs.optionalNumber(key::impedancePct);
    Records rows = faultsOf(context.asset->records());
    Value heavy;
    Value duty;
    if (ratedMva && secondaryKv && impedancePercent) {
        const diagnostics::ThroughFaultLimits limits{*ratedMva,
                                                     (*impedancePercent + inputs.number("source_impedance_pct")) / 100};
        const auto perUnit = [&](const Record& fault) {
            return *fault.number(key::faultCurrentKa) * std::numbers::sqrt3 * *secondaryKv / *ratedMva;
        };
        const int heavyCount =
            asCount(std::ranges::count_if(rows, [&](const Record& fault) { return limits.isHeavy(perUnit(fault)); }));
        const double clearingS = inputs.number("clearing_s");
        double sum = 0;
        for (Record& fault : rows) {
            const double currentPu = perUnit(fault);
            const auto allowedS = limits.allowedSeconds(currentPu, heavyCount);
            const QString date = showDate(*fault.time(key::start), findings.zone);
            fault = fault.overlaidWith({{"current_pu", currentPu}, {"allowed_s", valueOf(allowedS)}});
            sum += currentPu * currentPu * clearingS;
            if (currentPu > 1.1 * limits.greatestCurrentPu()) {
                findings.notes.push_back(
                    {"above_greatest_current",
                     fill(Text::tr("The current of %1 is more than its impedance lets through; check both."), date)});
            } else if (allowedS && clearingS > *allowedS) {
                findings.notes.push_back(
                    {"outlasted",
                     fill(Text::tr("The fault of %1 outlasted its limit. Test the gases, the impedance and a sweep."),
                          date)});
            }
        }
        heavy = countValue(heavyCount);
        duty = sum;
    } else {
        findings.notes.push_back(
            {"no_nameplate", Text::tr("Enter its rated power, secondary voltage and short-circuit impedance.")});
    }
    findings.figures = {{Field::number("heavy_faults", Text::tr("Heavy faults")), heavy, {}, findings.method},
                        {Field::number("i2t", "Σ I²t", "pu²·s", 0), duty, {}, findings.method}};
    findings.tables = {faultTable(rows)};
    findings.inputs = inputs.used();
}

} // namespace

bool hasThroughFaults(Assessment& asset) {
    return !faultsOf(asset.records()).empty();
}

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
