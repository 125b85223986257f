#include "core/assets/assessing.h"
#include "core/assets/checks/sf6_check.h"
#include "core/assets/checks/shared_checks.h"
#include "core/assets/checks/studies/graded_table.h"
#include "core/records/display.h"

#include <numeric>

namespace remanence {

namespace {

const Fields& settings() {
    static const Fields fields{
        Field::of(FieldType::Date, key::from, Text::tr("From")).otherwise(Text::tr("a year before the end")),
        Field::of(FieldType::Date, "to", Text::tr("To")).otherwise(Text::tr("the as-of date"))};
    return fields;
}

/// Empty for an asset without SF6.
Record rowOf(Assessment& asset, Period period, double warmingPotential) {
    const Sf6Record& record = sf6Of(asset);
    if (!record.isLogged() && !asset.given().has(key::sf6Kg)) {
        return {};
    }
    const std::vector<double> addedKg = within(record.addedKg, period).value;
    const double emittedKg = std::reduce(addedKg.begin(), addedKg.end());
    return {{key::asset, asset.records().id()},
            {key::site, asset.given()[key::site]},
            {key::sf6Kg, asset.given()[key::sf6Kg]},
            {"leak_pct_year", record.leakPerYear ? Value(100 * *record.leakPerYear) : Value()},
            {"emitted_kg", emittedKg},
            {"co2_t", emittedKg * warmingPotential / 1000}};
}

Records fleetRows(const StudyContext& context, Period period, double warmingPotential) {
    Records rows;
    const Records assets = context.fleet->records(assetKind());
    for (std::size_t i = 0; i < assets.size(); ++i) {
        context.progress->report(i, assets.size());
        // One that was retired within the period has emitted too.
        if (inService(assets[i], period.start) || inService(assets[i], period.end)) {
            Assessment asset(loadAssetTests(*context.fleet, assets[i], period.end), context.settings);
            rows.push_back(rowOf(asset, period, warmingPotential));
        }
    }
    return rows;
}

void run(const StudyContext& context, Findings& findings) {
    Inputs inputs(context.fleet->settings().given().overlaidWith(context.settings), settings());
    const auto to = inputs.time("to");
    const Instant end = to ? std::min(context.asOf, knownFrom(*to, findings.zone)) : context.asOf;
    const Period period{inputs.time(key::from).value_or(after(end, Seconds{1} - Years{1})), end};
    if (period.start > period.end) {
        throw Refusal(Text::tr("The period ends before it starts."));
    }
    const double warmingPotential = inputs.number(key::sf6Gwp);
    Records rows = context.asset ? Records{rowOf(*context.asset, period, warmingPotential)}
                                 : fleetRows(context, period, warmingPotential);
    std::erase_if(rows, std::mem_fn(&Record::empty));
    std::ranges::stable_sort(rows, std::greater(), [](const Record& row) {
        return std::pair(row.number("emitted_kg"), row.number("leak_pct_year"));
    });

    findings.method = Text::tr("What was topped up in the period counts as emitted. The leak rate is the gas added "
                               "over the charge and the years between fillings, within the last three years; or the "
                               "fall in density since the last filling, where that is more.");
    const Field leak = Field::number("leak_pct_year", Text::tr("Leak a year"), "%", 1);
    const Field emitted = Field::number("emitted_kg", Text::tr("Emitted"), "kg", 1);
    const Field carbon = Field::number("co2_t", Text::tr("As CO₂"), "t", 1);
    findings.figures = {
        {emitted, sumOf(rows, "emitted_kg"),
         fill(Text::tr("%1 to %2"), showDate(period.start, findings.zone), showDate(period.end, findings.zone)),
         findings.method},
        {carbon, sumOf(rows, "co2_t"), fill(Text::tr("at a warming potential of %1"), showNumber(warmingPotential, 0)),
         Text::tr("The potential is a setting: 24,300 by the IPCC's sixth report, 23,500 by its fifth, 22,800 by its "
                  "fourth. Check which your law asks for.")}};
    findings.tables = {Table::ofRecords(
        "assets", Text::tr("SF6 by asset"),
        {assetLinkField(), assetKind().field(key::site), assetKind().field(key::sf6Kg), leak, emitted, carbon}, rows,
        Text::tr("No asset has an SF6 charge or a top-up."))};
    if (context.asset) {
        findings.figures.insert(findings.figures.begin(),
                                {leak, rows.empty() ? Value() : rows.front()[leak.key], {}, findings.method});
        findings.tables.front().dataOnly = true;
        if (const Series& kpa = sf6Of(*context.asset).pressureAt20CKpa; kpa.size() > 1) {
            findings.charts = {{"pressure",
                                Text::tr("Pressure at 20 °C"),
                                Field::number("kpa", Text::tr("Pressure"), "kPa"),
                                {Trace::owning(Text::tr("Readings"), TraceStyle::Main, kpa)},
                                limitLines(thresholdOf(context.asset->records(), key::sf6Kpa))}};
        }
    }
    findings.inputs = inputs.used();
}

} // namespace

const Study& sf6Study() {
    static const Study study{.name = "sf6",
                             .title = Text::tr("SF6 leaks and emissions"),
                             .question = Text::tr("Which assets leak SF6, and how much was emitted?"),
                             .scope = Study::Scope::AssetOrFleet,
                             .settings = settings(),
                             .run = run,
                             .tab = "SF6"};
    return study;
}

} // namespace remanence
