#include "core/records/display.h"
#include "core/studies/common_figures.h"

namespace remanence {
namespace {

Table accountTable(const ageing::LifeAccount& account) {
    const Choices parts{{"entered", Text::tr("Before the record, as entered")},
                        {"before", Text::tr("Before the record, estimated")},
                        {"measured", Text::tr("Computed from the record")},
                        {"gaps", Text::tr("In gaps, estimated")},
                        {"since", Text::tr("Since the last sample, estimated")}};
    const std::array hours{account.enteredH, account.beforeRecordH, account.measuredH, account.inGapsH,
                           account.sinceRecordH};
    Records rows;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (hours.at(i) > 0) {
            rows.push_back(
                {{"part", parts[i].key}, {"life_h", hours.at(i)}, {"share", hours.at(i) / account.consumedH()}});
        }
    }
    return Table::ofRecords("account", Text::tr("Where the consumed life comes from"),
                            {Field::choice("part", Text::tr("Part"), parts),
                             Field::number("life_h", Text::tr("Life"), "h", 0),
                             Field::of(FieldType::Share, "share", Text::tr("Share"))},
                            rows);
}

Series inPercent(Series consumedH, double normalLifeH, double offsetH = 0) {
    for (double& value : consumedH.value) {
        value = 100 * (value + offsetH) / normalLifeH;
    }
    return consumedH;
}

Chart lifeChart(AssetAssessment& asset, const ageing::LifeAccount& account) {
    const double normalLifeH = asset.life().normalLifeH;
    const Period record{asset.thermal().duty.time.front(), asset.thermal().duty.time.back()};
    const Series used = inPercent(account.consumedOverTimeH, normalLifeH);
    Series outside = within(used, {Instant::min(), record.start});
    outside.add(record.start, noValue);
    const Series since = within(used, {record.end, Instant::max()});
    outside.time.insert(outside.time.end(), since.time.begin(), since.time.end());
    outside.value.insert(outside.value.end(), since.value.begin(), since.value.end());
    const Years ahead{10};
    outside.add(after(used.time.back(), ahead),
                used.value.back() + 100 * account.meanRate * Hours(ahead).count() / normalLifeH);

    Chart chart{"life_used",
                Text::tr("Life used"),
                Field::number("life_used_pct", Text::tr("Life used"), "%", 1),
                {Trace::owning(Text::tr("From the record"), TraceStyle::Main, within(used, record)),
                 Trace::owning(Text::tr("Entered or estimated"), TraceStyle::Projected, outside)},
                {{Text::tr("normal life"), 100}}};
    if (const Series& monitorH = asset.records().measured[Channel::MonitorLifeH]; !monitorH.empty()) {
        // A monitor counts from the day it was fitted, so its curve is laid onto ours there.
        const auto oursH = SeriesCursor(account.consumedOverTimeH).interpolated(monitorH.time.front(), Hours::max());
        chart.traces.push_back(
            Trace::owning(Text::tr("Monitor, from our value at its start"), TraceStyle::Measured,
                          inPercent(monitorH, normalLifeH, oursH.value_or(0) - monitorH.value.front())));
    }
    return chart;
}

void run(const StudyContext& context, Findings& findings) {
    AssetAssessment& asset = *context.asset;
    const Life& life = asset.life();
    const auto& account = life.account;
    const Series& monitorH = asset.records().measured[Channel::MonitorLifeH];
    const Figure used = lifeUsedFigure(life);
    findings.method = used.method;
    findings.dataUsed = describeRecord(asset.thermal(), findings.zone);
    findings.figures = {
        used,
        {Field::number("thermal_h", Text::tr("Consumed life"), "h", 0), account ? Value(account->consumedH()) : Value(),
         fill(Text::tr("of %1"), showQuantity(life.normalLifeH, "h")), used.method},
        {Field::number("yearly_h", Text::tr("Consumed each year"), "h"),
         account ? Value(account->meanRate * hoursPerYear) : Value(),
         {},
         Text::tr("The record's mean ageing rate times 8,760 hours.")},
        dateFigure(
            Field::of(FieldType::Date, "end_of_life", Text::tr("End of insulation life")), asset.outlook().endOfLife,
            account.has_value(),
            Text::tr(
                "The day on which the consumed life reaches the normal life, at the recorded mean rate. The range is "
                "1.28 standard deviations of that life either way, which holds eight units in ten."),
            findings.zone),
        {Field::number("monitor_h", Text::tr("By the monitor"), "h", 0),
         monitorH.empty() ? Value() : Value(monitorH.value.back())},
    };
    if (account) {
        findings.tables = {accountTable(*account)};
        findings.charts = {lifeChart(asset, *account)};
    }
    findings.addNotes(life.notes);
    findings.addNotes(asset.thermal().notes);
    findings.inputs = life.inputs;
    appendInputs(findings.inputs, asset.outlook().inputs);
    appendInputs(findings.inputs, asset.thermal().inputs);
}

} // namespace

Study lifeStudy() {
    return {"life",
            Text::tr("Insulation life"),
            Text::tr("How much of its insulation life has this transformer used?"),
            Study::Scope::Transformer,
            {},
            run};
}

} // namespace remanence
