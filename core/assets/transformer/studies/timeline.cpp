#include "core/assets/oil/studies/gas_figures.h"
#include "core/assets/transformer/studies/shared_figures.h"
#include "core/assets/transformer/studies/studies.h"
#include "core/assets/transformer/studies/thermal_figures.h"
#include "core/records/display.h"

namespace remanence {
namespace {

Series lifeLostH(const ThermalRun& run, Period period) {
    Series lostH;
    double sumH = 0;
    const auto& time = run.duty.time;
    for (auto i = static_cast<std::size_t>(std::ranges::lower_bound(time, period.start) - time.begin());
         i < time.size() && time[i] <= period.end; ++i) {
        const Hours interval = lostH.empty() ? Hours{0} : Hours(time[i] - time[i - 1]);
        lostH.add(time[i], sumH += interval > run.longestInterval ? 0 : interval.count() * run.ageing.rate[i]);
    }
    return lostH;
}

std::vector<Chart> chartsOf(const std::shared_ptr<Assessment>& asset, const Series& lostH) {
    std::vector<Chart> charts = thermalCharts(asset);
    std::erase_if(charts, [](const Chart& chart) { return chart.key == "ageing_rate"; });
    if (lostH.size() > 1) {
        charts.push_back({"life_lost",
                          Text::tr("Insulation life lost"),
                          Field::number("life_h", Text::tr("Life"), "h"),
                          {Trace::owning(Text::tr("In this period"), TraceStyle::Main, lostH)}});
    }
    if (const GasCheck& gases = gasesOf(*asset); gases.latest) {
        const bool isSign = gases.latest->status() > 1;
        std::vector<Chart> ofGases = gasCharts(gases);
        const QString leading = isSign && !ofGases.empty() ? ofGases.front().key : QString();
        std::erase_if(ofGases,
                      [&leading](const Chart& chart) { return chart.key != "fault_gases" && chart.key != leading; });
        charts.insert(isSign ? charts.begin() : charts.end(), ofGases.begin(), ofGases.end());
    }
    return charts;
}

} // namespace

Records addTransformerTimeline(const std::shared_ptr<Assessment>& asset, Period period, Instant incident,
                               Findings& findings) {
    const ThermalRun& run = thermalOf(*asset);
    const Series lostH = lifeLostH(run, period);
    const Series beforeH = within(lostH, {period.start, incident});
    findings.figures.push_back({Field::number("life_lost_h", Text::tr("Life lost before it"), "h"),
                                beforeH.size() > 1 ? Value(beforeH.value.back()) : Value(),
                                fill(Text::tr("in %1"), showSpan(incident - period.start)),
                                Text::tr("The thermal loss of life from the start of the time line to the incident.")});
    findings.dataUsed = describeRecord(run, findings.zone);
    findings.addNotes(run.notes);
    std::ranges::move(chartsOf(asset, lostH), std::back_inserter(findings.charts));
    Records exceedances;
    for (const PassedLimit& passed : limitsOf(*asset).passed) {
        const Field& quantity = channelField(passed.lowest.quantity);
        exceedances.push_back({{"time", passed.exceedance.period.start},
                               {"detail", fill(Text::tr("%1 up to %2, for %3"), quantity.label,
                                               showValueWithUnit(quantity, passed.exceedance.peak, findings.zone),
                                               showSpan(passed.exceedance.period.length()))}});
    }
    return exceedances;
}

} // namespace remanence
