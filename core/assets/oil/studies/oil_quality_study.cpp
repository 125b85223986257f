#include "core/assets/common/common.h"
#include "core/assets/common/studies/graded_table.h"
#include "core/assets/oil/oil_quality.h"
#include "core/engines/diagnostics/moisture.h"
#include "core/records/display.h"

namespace remanence {

namespace {

/// Its values are shown in the unit of its limits.
Field shownField(const Graded& graded) {
    const Field& field = oilKind().field(graded.quantity);
    const bool isShareOfFirst = field.key == key::inhibitorPct && graded.threshold.standing != Standing::Entered;
    return Field::number(field.key, isShareOfFirst ? Text::tr("Inhibitor left") : field.label, field.unit);
}

void addProperties(Assessment& asset, const OilQuality& quality, Findings& findings) {
    Records rows;
    Choices names;
    for (const Graded& graded : quality.properties) {
        const Field field = shownField(graded);
        names.push_back({field.key, field.labelWithUnit()});
        rows.push_back(gradedRow(graded));
        Trend trend{field};
        readPlainly(trend, asset, std::nullopt);
        if (trend.readings.size() > 1 && field.key != key::inhibitorPct && field.key != key::colour) {
            Trace trace = Trace::owning(Text::tr("Samples"), TraceStyle::Main, trend.readings);
            trace.marksSamples = trend.readings.size() <= 100;
            findings.charts.insert(graded.grade >= Grade::Poor ? findings.charts.begin() : findings.charts.end(),
                                   {field.key, field.label, field, {trace}, limitLines(graded.threshold)});
        }
    }
    findings.tables = {Table::ofRecords(
        "properties", Text::tr("Each property against its limits"),
        joined(
            {Field::choice(key::quantity, Text::tr("Property"), names), Field::number(key::value, Text::tr("Value"))},
            gradedColumns()),
        rows, Text::tr("No sample gives water, breakdown voltage or another property that has a limit."))};
    findings.tables.front().leads = true;
}

void addColdSaturation(Assessment& asset, Findings& findings) {
    const AssetRecords& records = asset.records();
    const Series& ownC = records.measured[Channel::AmbientC];
    const Series& airC = ownC.empty() ? (*records.siteWeather)[Channel::AmbientC] : ownC;
    const double coldestC = airC.empty() ? 0 : std::ranges::min(airC.value);
    Value percent;
    Value saturatedC;
    for (const Graded& property : oilQualityOf(asset).properties) {
        if (property.quantity == key::waterPpm) {
            percent = 100 * diagnostics::relativeSaturation(property.value, coldestC, fluidOf(asset.given()));
            saturatedC = diagnostics::saturationTemperatureC(std::max(0.1, property.value), fluidOf(asset.given()));
        }
    }
    findings.figures.push_back({Field::number("cold_saturation_pct", Text::tr("Saturation when cold"), "%", 0), percent,
                                fill(Text::tr("at %1"), showQuantity(coldestC, "°C", 0)),
                                Text::tr("The same water at the coldest air on record, or else at 0 °C. At 100 % free "
                                         "water forms, which endangers a cold start.")});
    findings.figures.push_back({Field::number("saturation_c", Text::tr("Free water forms below"), "°C", 0),
                                saturatedC,
                                {},
                                findings.figures.back().method});
}

Figure moistureFigure(Assessment& asset) {
    const auto estimate = oilQualityOf(asset).paperMoisturePercent;
    Figure figure{Field::number(key::paperMoisturePct, Text::tr("Moisture in paper"), "%", 1), valueOf(estimate),
                  estimate ? Text::tr("± 1 percentage point") : Text::tr("it needs a sample of 40 °C or more"),
                  Text::tr("By Fessler's formula, as the median of the last three samples. Samples are left out if the "
                           "oil was under 40 °C, over 30 % saturated, or treated in the three months before. A "
                           "measured paper moisture is used instead where there is one.")};
    const auto dried = asset.records().lastRestored(paperDryness);
    if (const Readings measured = since(readingsOf(asset.records(), key::paperMoisturePct), dried); !measured.empty()) {
        figure = {figure.field, measured.back().value, showDate(measured.back().time, asset.records().zone()),
                  figure.method};
    }
    return figure;
}

void run(const StudyContext& context, Findings& findings) {
    Assessment& asset = *context.asset;
    const OilQuality& quality = oilQualityOf(asset);
    findings.method = Text::tr("Each property's latest value is compared with the limits for this fluid, equipment and "
                               "voltage. The worst property, apart from colour, sets the oil's grade.");
    const auto grade = quality.grade();
    const auto saturation = quality.relativeSaturation;
    findings.figures = {
        {gradeField(), grade ? Value(choiceOf(gradeField().choices, *grade).key) : Value(), {}, findings.method},
        {Field::number("relative_saturation_pct", Text::tr("Relative saturation"), "%", 1),
         saturation ? Value(100 * *saturation) : Value(),
         saturation ? QString() : Text::tr("it needs the oil's temperature"),
         Text::tr("Water content as a share of the most that the fluid could hold at its sampling temperature. Under "
                  "10 % is good, and over 20 % poor.")},
        moistureFigure(asset)};
    addColdSaturation(asset, findings);
    addProperties(asset, quality, findings);
    if (quality.paperMoisturePercent && quality.moistureSampleC < 50) {
        findings.notes.push_back(
            {"cool_sample",
             Text::tr("The oil was under 50 °C, where it lags the paper, so the paper may be drier than shown.")});
    }
    if (!asset.given().has(key::voltageKv) && !asset.type().has(component::tapChanger)) {
        findings.notes.push_back(
            {"no_voltage", Text::tr("Its rated voltage is not entered, so the least strict limits are used.")});
    }
    Inputs inputs(asset.given());
    std::ignore = std::pair(inputs.text(key::oilStandard), inputs.text(key::fluid));
    findings.inputs = inputs.used();
}

} // namespace

const Study& oilQualityStudy() {
    static const Study study{.name = "oil-quality",
                             .title = Text::tr("Oil quality"),
                             .question = Text::tr("Is the oil still fit, and how wet is the paper?"),
                             .scope = Study::Scope::Asset,
                             .run = run,
                             .tab = Text::tr("Oil"),
                             .takesAnyAsset = true};
    return study;
}

} // namespace remanence
