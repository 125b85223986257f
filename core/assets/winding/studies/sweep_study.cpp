#include "core/assets/common/studies/graded_table.h"
#include "core/assets/winding/winding.h"
#include "core/assets/winding/winding_check.h"
#include "core/records/diagnostic_fields.h"
#include "core/records/display.h"

namespace remanence {
namespace {

using namespace diagnostics;

const Fields& settings() {
    static const Fields fields{sweepKind().field(key::winding).otherwise(Text::tr("the worst"))};
    return fields;
}

const Fields& resultFields() {
    static const Fields fields{Field::choice("verdict", Text::tr("Verdict"), deformationChoices()),
                               Field::number("deviation_db", Text::tr("Deviation"), "dB", 2),
                               Field::number("r_lf", Text::tr("Low band"), {}, 2),
                               Field::number("r_mf", Text::tr("Middle band"), {}, 2),
                               Field::number("r_hf", Text::tr("High band"), {}, 2),
                               Field::number("r_top", Text::tr("Top band"), {}, 2)};
    return fields;
}

Record resultsOf(const SweepComparison& found) {
    return {{"verdict", found.verdict ? choiceOf(deformationChoices(), *found.verdict).key : QString()},
            {"deviation_db", valueOf(found.deviationDb)},
            {"r_lf", valueOf(found.coefficients[0])},
            {"r_mf", valueOf(found.coefficients[1])},
            {"r_hf", valueOf(found.coefficients[2])},
            {"r_top", valueOf(found.coefficients[3])}};
}

Table sweepsTable(const WindingCheck& check) {
    Records rows;
    for (const WindingSweeps& winding : check.windings) {
        for (std::size_t i = 1; i < winding.times.size(); ++i) {
            rows.push_back(resultsOf(winding.comparisons[i])
                               .overlaidWith({{"winding", winding.winding}, {"time", winding.times[i]}}));
        }
    }
    Fields columns{sweepKind().field(key::winding), timeField()};
    std::ranges::copy(resultFields(), std::back_inserter(columns));
    return Table::ofRecords("sweeps", Text::tr("Each sweep against its winding's first"), columns, rows);
}

Table resonanceTable(const WindingSweeps& winding) {
    Records rows;
    for (const ResonanceChange& change : resonanceChanges(winding.sweeps.front(), winding.sweeps[winding.latest()])) {
        const bool both = change.beforeHz && change.afterHz;
        const char* onlyOne = change.afterHz ? "new" : "vanished";
        rows.push_back({{"shape", change.isPeak ? "peak" : "dip"},
                        {"change", both ? "shifted" : onlyOne},
                        {"before_hz", valueOf(change.beforeHz)},
                        {"after_hz", valueOf(change.afterHz)},
                        {"shift_pct", both ? Value(100 * (*change.afterHz / *change.beforeHz - 1)) : Value()}});
    }
    return Table::ofRecords(
        "resonances", Text::tr("Resonances that have changed"),
        {Field::choice("shape", Text::tr("Resonance"), {{"peak", Text::tr("Peak")}, {"dip", Text::tr("Dip")}}),
         Field::choice(
             "change", Text::tr("Change"),
             {{"shifted", Text::tr("Shifted")}, {"new", Text::tr("New")}, {"vanished", Text::tr("Vanished")}}),
         Field::number("before_hz", Text::tr("Was"), "Hz", 0), Field::number("after_hz", Text::tr("Is"), "Hz", 0),
         Field::number("shift_pct", Text::tr("Shift"), "%", 1)},
        rows, Text::tr("No resonance has moved by over 2 %, appeared or vanished."));
}

/// The last, the first, and the two before the last.
Chart overlay(const WindingSweeps& winding, const Zone& zone) {
    Chart chart{.key = "sweeps",
                .title =
                    winding.winding.isEmpty() ? sweepKind().label : fill(Text::tr("Sweeps of %1"), winding.winding),
                .axis = sweepKind().field(key::magnitudeDb),
                .across = Field::number("frequency_khz", Text::tr("Frequency"), "kHz"),
                .logarithmicAcross = true};
    const std::size_t last = winding.sweeps.size() - 1;
    for (std::size_t i = 0; i <= last; i = std::max(i + 1, std::max<std::size_t>(last, 2) - 2)) {
        std::vector<std::pair<double, double>> points;
        std::ranges::transform(winding.sweeps[i].frequencyHz, winding.sweeps[i].magnitudeDb, std::back_inserter(points),
                               [](double hertz, double decibels) { return std::pair(hertz / 1000, decibels); });
        TraceStyle style = TraceStyle::Fourth;
        if (i == last) {
            style = TraceStyle::Main;
        } else if (i == 0) {
            style = TraceStyle::Second;
        } else if (i + 1 == last) {
            style = TraceStyle::Third;
        }
        chart.traces.push_back(Trace::across(showDate(winding.times[i], zone), style, points));
    }
    chart.marks = {{Text::tr("low"), bandEdgesHz[0] / 1000},
                   {Text::tr("middle"), bandEdgesHz[1] / 1000},
                   {Text::tr("high"), bandEdgesHz[2] / 1000}};
    return chart;
}

std::vector<Note> notesOn(const WindingSweeps* winding, const Zone& zone) {
    if (winding == nullptr || winding->times.size() == 1) {
        return {{winding == nullptr ? "no_sweep" : "one_sweep",
                 Text::tr("A comparison needs two sweeps of one winding. Import them as frequency sweeps.")}};
    }
    std::vector<Note> notes;
    QStringList apart;
    for (std::size_t i = 1; i < winding->times.size(); ++i) {
        if (!winding->comparisons[i].deviationDb) {
            apart << showDate(winding->times[i], zone);
        }
    }
    if (!apart.isEmpty()) {
        notes.push_back(
            {"sweeps_do_not_overlap",
             fill(
                 Text::tr(
                     "The sweep of %1 does not overlap the first between 1 kHz and 1 MHz, or has too few points there. "
                     "Check the unit of its frequencies."),
                 listed(apart))});
    }
    const SweepComparison& last = winding->comparisons[winding->latest()];
    if (winding->latest() > 0 && std::ranges::any_of(last.coefficients, std::logical_not())) {
        notes.push_back(
            {"band_not_covered", Text::tr("The sweeps do not overlap in every frequency band, or one is flat there. "
                                          "The other bands can reveal a deformation, but cannot rule one out.")});
    }
    if (winding->latest() > 0 && last.verdict == Deformation::CheckHighBand) {
        notes.push_back(
            {"check_high_band",
             Text::tr(
                 "Only the bands above 600 kHz differ, for which DL/T 911 has no verdict. Shorted turns in a small "
                 "winding show there, but so do the test leads. Check the leads and their earthing, and sweep again."),
             true});
    }
    return notes;
}

void run(const StudyContext& context, Findings& findings) {
    const WindingCheck& check = windingsOf(*context.asset);
    const WindingSweeps* winding = check.named(context.settings.text(key::winding));
    const bool compared = winding != nullptr && winding->latest() > 0;
    findings.method =
        Text::tr("A sweep is compared with the same winding's first, on the coarser of their grids. By the method of "
                 "DL/T 911, each band's coefficient is −log₁₀(1 − r), at most 10, where r is the correlation of the "
                 "two curves in dB. The deviation is their RMS difference from 1 kHz to 1 MHz.");
    const Record results = compared ? resultsOf(winding->comparisons[winding->latest()]) : Record();
    const QStringList details{
        compared ? (winding->winding + ' ' + showDate(winding->times[winding->latest()], findings.zone)).trimmed()
                 : QString(),
        Text::tr("1 kHz to 1 MHz"),
        Text::tr("1 to 100 kHz; normal from 2"),
        Text::tr("to 600 kHz; normal from 1"),
        Text::tr("to 1 MHz; normal from 0.6"),
        Text::tr("to 2 MHz; normal from 0.6")};
    for (const Field& field : resultFields()) {
        findings.figures.push_back({field, results[field.key], details[asCount(findings.figures.size())],
                                    findings.method,
                                    field.key == "r_top" && compared ? Text::tr("Not swept") : QString()});
    }
    findings.notes = notesOn(winding, findings.zone);
    findings.tables = {sweepsTable(check)};
    if (winding == nullptr) {
        return;
    }
    findings.figures.push_back(
        {sweepKind().field(key::winding), winding->winding.isEmpty() ? Value() : Value(winding->winding)});
    findings.dataUsed =
        fill(Text::tr("%n sweep(s) from %1 to %2.", nullptr, asCount(winding->times.size())),
             showDate(winding->times.front(), findings.zone), showDate(winding->times.back(), findings.zone));
    findings.charts = {overlay(*winding, findings.zone)};
    if (compared) {
        Inputs inputs(context.asset->given());
        findings.tables.push_back(resonanceTable(*winding));
        findings.charts.push_back(
            {"deviation",
             Text::tr("Deviation over time"),
             resultFields()[1],
             {Trace::owning(Text::tr("From the first sweep"), TraceStyle::Main, winding->deviationsDb())},
             limitLines(limitOf(context.asset->records(), inputs, key::fra))});
        findings.charts.back().traces.front().marksSamples = true;
    }
}

} // namespace

const Study& sweepStudy() {
    static const Study study{.name = "fra",
                             .title = Text::tr("Frequency response"),
                             .question = Text::tr("Has a winding moved since its first sweep?"),
                             .scope = Study::Scope::Asset,
                             .settings = settings(),
                             .run = run,
                             .tab = Text::tr("Windings")};
    return study;
}

} // namespace remanence
