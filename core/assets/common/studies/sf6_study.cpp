#include "core/assets/common/common.h"
#include "core/assets/common/sf6_check.h"
#include "core/assets/common/studies/graded_table.h"
#include "core/assets/register/assessing.h"
#include "core/assets/register/register.h"
#include "core/engines/diagnostics/sf6.h"
#include "core/records/display.h"

#include <numeric>

namespace remanence {

namespace {

/// The store's account, each with the sign that it has in the emission.
const std::vector<std::pair<Field, double>>& balanceTerms() {
    static const std::vector<std::pair<Field, double>> terms{
        {Field::number("stored_start_kg", Text::tr("In store at the start"), "kg"), 1},
        {Field::number("stored_end_kg", Text::tr("In store at the end"), "kg"), -1},
        {Field::number("acquired_kg", Text::tr("Acquired, also in new equipment"), "kg"), 1},
        {Field::number("disbursed_kg", Text::tr("Sold, returned or destroyed"), "kg"), -1}};
    return terms;
}

const Fields& settings() {
    static const Fields fields = [] {
        Fields all{Field::of(FieldType::Date, key::from, Text::tr("From")).otherwise(Text::tr("a year before the end")),
                   Field::of(FieldType::Date, "to", Text::tr("To")).otherwise(Text::tr("the as-of date"))};
        for (const auto& [term, sign] : balanceTerms()) {
            addGroup(all, Text::tr("For the fleet's mass balance"), {term.range(0, 1e7)});
        }
        return all;
    }();
    return fields;
}

/// By the EU's rule, without automatic detection. Empty where it asks for none.
Value monthsBetweenLeakChecks(std::optional<double> chargeKg, double warmingPotential) {
    constexpr double exemptKg = 6;
    for (const auto& [leastTonnes, months] : {std::pair(500.0, 3.0), {50.0, 6.0}, {5.0, 12.0}}) {
        if (chargeKg >= exemptKg && *chargeKg * warmingPotential / 1000 >= leastTonnes) {
            return months;
        }
    }
    return {};
}

void addMassBalance(const StudyContext& context, Period period, Inputs& inputs, Findings& findings) {
    const auto isGiven = [&inputs](const auto& term) { return inputs.isGiven(term.first.key); };
    if (std::ranges::none_of(balanceTerms(), isGiven)) {
        return;
    }
    if (!std::ranges::all_of(balanceTerms(), isGiven)) {
        throw Refusal(Text::tr("A mass balance needs all four amounts; give 0 where there was none."));
    }
    double emittedKg = 0;
    for (const auto& [term, sign] : balanceTerms()) {
        emittedKg += sign * inputs.number(term.key);
    }
    const Register known(*context.fleet, period.end);
    for (const Record& asset : context.fleet->records(assetKind())) {
        const double chargeKg = known.withDesign(asset).number(key::sf6Kg).value_or(0);
        emittedKg += inService(asset, period.start) ? chargeKg : 0;
        emittedKg -= inService(asset, period.end) ? chargeKg : 0;
    }
    findings.figures.push_back(
        {Field::number("mass_balance_kg", Text::tr("Emitted, by mass balance"), "kg", 1),
         emittedKg,
         {},
         Text::tr("As in 40 CFR 98, subpart DD: the fall in stored gas, plus what was acquired, less what was given "
                  "away, less the rise in the charge of the assets in service.")});
}

/// From the latest reading of water, in whichever way it was taken.
void addHumidity(Assessment& asset, Findings& findings) {
    constexpr double atmosphereKpa = 101.325;
    const Series& workingKpa = sf6Of(asset).pressureAt20CKpa;
    std::optional<double> waterPpmv;
    Readings readings;
    for (const Key quantity : {key::sf6FrostPointC, key::sf6WaterPpmv, key::sf6WorkingFrostPointC}) {
        std::ranges::move(readingsOf(asset.records(), quantity), std::back_inserter(readings));
    }
    std::ranges::stable_sort(readings, {}, &Reading::time);
    for (const Reading& reading : readings) {
        const QString& quantity = reading.quantity;
        const double value = reading.value;
        if (quantity == key::sf6WaterPpmv) {
            waterPpmv = value;
        } else if (quantity == key::sf6FrostPointC) {
            waterPpmv = diagnostics::sf6WaterPpmv(value, atmosphereKpa);
        } else if (quantity == key::sf6WorkingFrostPointC && !workingKpa.empty()) {
            waterPpmv = diagnostics::sf6WaterPpmv(value, workingKpa.value.back());
        }
    }
    if (waterPpmv <= 0) {
        return;
    }
    const QString method =
        Text::tr("Water and frost point follow from each other and the pressure, by Magnus's formula.");
    findings.figures.push_back(
        {Field::number("water_ppmv", Text::tr("Water in SF6"), "µL/L", 0), *waterPpmv, {}, method});
    if (!workingKpa.empty()) {
        findings.figures.push_back({Field::number("frost_point_c", Text::tr("Frost forms inside below"), "°C", 0),
                                    diagnostics::sf6FrostPointC(*waterPpmv, workingKpa.value.back()),
                                    {},
                                    method});
    }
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
            {"check_months", monthsBetweenLeakChecks(asset.given().number(key::sf6Kg), warmingPotential)},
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

    findings.method = Text::tr("Gas topped up in the period counts as emitted. The leak rate is the gas added, divided "
                               "by the SF6 charge and by the years between fillings, within the last three years. The "
                               "fall in density since the last filling is used instead if it is larger.");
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
    findings.tables = {
        Table::ofRecords("assets", Text::tr("SF6 by asset"),
                         {assetLinkField(), assetKind().field(key::site), assetKind().field(key::sf6Kg), leak, emitted,
                          carbon, Field::number("check_months", Text::tr("Months between leak checks"), {}, 0)},
                         rows, Text::tr("No asset has an SF6 charge or a top-up."))};
    findings.tables.front().legend = Text::tr("Leak checks are by the EU's rule. Automatic detection halves them, and "
                                              "a density monitor may exempt switchgear; confirm the law in force.");
    if (!context.asset) {
        addMassBalance(context, period, inputs, findings);
    } else {
        addHumidity(*context.asset, findings);
        findings.figures.insert(findings.figures.begin(),
                                {leak, rows.empty() ? Value() : rows.front()[leak.key], {}, findings.method});
        findings.tables.front().dataOnly = true;
        if (const Series& kpa = sf6Of(*context.asset).pressureAt20CKpa; kpa.size() > 1) {
            findings.charts = {{"pressure",
                                Text::tr("Pressure at 20 °C"),
                                Field::number("kpa", Text::tr("Pressure"), "kPa"),
                                {Trace::owning(Text::tr("Readings"), TraceStyle::Main, kpa)},
                                limitLines(sf6Of(*context.asset).pressureLimit)}};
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
