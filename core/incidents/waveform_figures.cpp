#include "core/incidents/waveform_figures.h"

#include <QSet>

namespace remanence {
namespace {

using Points = std::vector<std::pair<double, double>>;

/// Of all waveforms together. A longer recording is drawn from the extremes of each few samples.
constexpr std::size_t mostPoints = 2'000'000;
constexpr std::size_t mostCharts = 8;
constexpr std::size_t mostLanes = 12;
constexpr std::size_t mostChanges = 500;

Field timeAxis() {
    return Field::number("time_ms", Text::tr("Time"), "ms", 1);
}

/// Keeps the least and the greatest of each group of samples.
class Envelope {
public:
    Points points;

    void add(double timeMs, double value, bool endsGroup) {
        if (std::isnan(m_least.second) || value < m_least.second) {
            m_least = {timeMs, value};
        }
        if (std::isnan(m_greatest.second) || value > m_greatest.second) {
            m_greatest = {timeMs, value};
        }
        if (endsGroup) {
            points.push_back(std::min(m_least, m_greatest));
            if (m_least.first != m_greatest.first) {
                points.push_back(std::max(m_least, m_greatest));
            }
            m_least.second = m_greatest.second = noValue;
        }
    }

private:
    std::pair<double, double> m_least{0, noValue};
    std::pair<double, double> m_greatest{0, noValue};
};

std::vector<Chart> waveformCharts(const Fields& columns, std::vector<Envelope> envelopes) {
    std::vector<Chart> charts;
    for (std::size_t i = 0; i < envelopes.size(); ++i) {
        Points& points = envelopes[i].points;
        const auto differs = [&points](const auto& point) {
            return !std::isnan(point.second) && point.second != points.front().second;
        };
        if (std::ranges::none_of(points, differs)) {
            continue;
        }
        auto chart = std::ranges::find_if(
            charts, [&](const Chart& each) { return each.axis.unit == columns[i].unit && each.traces.size() < 4; });
        if (chart == charts.end()) {
            chart = charts.insert(chart, {.key = fill("waveforms_%1", charts.size() + 1),
                                          .axis = Field::number("value", Text::tr("Primary"), columns[i].unit)});
        }
        chart->title += (chart->traces.empty() ? QString() : Text::tr(", ")) + columns[i].label;
        chart->traces.push_back(
            Trace::across(columns[i].label, static_cast<TraceStyle>(chart->traces.size()), std::move(points)));
    }
    return charts;
}

/// Each channel in a lane of its own, the first on top.
Chart statusChart(const QStringList& names, const std::vector<Points>& changes, double lengthMs) {
    Chart chart{.key = "status", .title = Text::tr("Status channels that change")};
    std::vector<std::size_t> changing;
    for (std::size_t i = 0; i < changes.size() && changing.size() < mostLanes; ++i) {
        if (changes[i].size() > 1) {
            changing.insert(changing.begin(), i);
        }
    }
    for (const std::size_t i : changing) {
        const auto lane = static_cast<double>(chart.levels.size());
        Points steps;
        for (const auto& [timeMs, state] : changes[i]) {
            if (!steps.empty()) {
                steps.emplace_back(timeMs, steps.back().second);
            }
            steps.emplace_back(timeMs, lane + 0.6 * state);
        }
        steps.emplace_back(lengthMs, steps.back().second);
        chart.levels << names[static_cast<qsizetype>(i)];
        chart.traces.push_back(Trace::across(chart.levels.back(), TraceStyle::Main, steps));
    }
    return chart;
}

} // namespace

Fields channelColumns(const intake::RecordingConfiguration& configuration) {
    Fields columns;
    QSet<QString> taken{"time_s"};
    const auto add = [&](const QString& name, const QString& unit) {
        const QString stem = name.isEmpty() ? fill("channel_%1", columns.size() + 1) : name;
        const QString key = taken.contains(stem) ? fill("%1 (%2)", stem, columns.size() + 1) : stem;
        taken << key;
        columns.push_back(Field::number(key, key, unit));
    };
    for (const intake::AnalogueChannel& channel : configuration.analogue) {
        add(channel.name, channel.unit);
    }
    for (const QString& name : configuration.status) {
        add(name, {});
    }
    return columns;
}

void addWaveforms(Findings& findings, const intake::Recording& recording, Progress& progress) {
    const intake::RecordingConfiguration& configuration = recording.configuration();
    const Fields columns = channelColumns(configuration);
    const std::size_t analogue = configuration.analogue.size();
    const std::size_t values = recording.samples() * analogue;
    const std::size_t group = values <= mostPoints ? 1 : 2 * values / mostPoints + 1;
    std::vector<Envelope> envelopes(analogue);
    std::vector<Points> changes(columns.size() - analogue);
    Records changeRows;
    std::size_t seen = 0;
    std::size_t kept = 0;
    recording.forEachSample(
        [&](const intake::Recording::Sample& sample) {
            const double timeMs = 1000 * sample.timeS;
            ++seen;
            const bool endsGroup = seen % group == 0 || seen == recording.samples();
            for (std::size_t i = 0; i < analogue; ++i) {
                envelopes[i].add(timeMs, sample.primary[i], endsGroup);
            }
            for (std::size_t i = 0; i < changes.size(); ++i) {
                if (const double state = sample.status[i];
                    seen == 1 || (changes[i].back().second != state && ++kept < mostPoints / 10)) {
                    changes[i].emplace_back(timeMs, state);
                    if (seen > 1 && changeRows.size() < mostChanges) {
                        changeRows.push_back(
                            {{"time_ms", timeMs}, {"channel", columns[analogue + i].key}, {"state", state}});
                    }
                }
            }
        },
        progress);

    findings.charts = waveformCharts(columns, std::move(envelopes));
    if (findings.charts.size() > mostCharts || group > 1 || kept > mostChanges) {
        findings.charts.resize(std::min(findings.charts.size(), mostCharts));
        findings.notes.push_back(
            {"recording_thinned",
             Text::tr("This recording is too large to show whole. Its export has every channel and sample.")});
    }
    if (Chart status =
            statusChart(keysOf(columns).mid(static_cast<qsizetype>(analogue)), changes, 1000 * recording.lengthS());
        !status.traces.empty()) {
        findings.charts.insert(findings.charts.begin() + (findings.charts.empty() ? 0 : 1), status);
    }
    for (Chart& chart : findings.charts) {
        chart.across = timeAxis();
        chart.linkedAs = "recording";
        if (configuration.triggerS > 0 && configuration.triggerS < recording.lengthS()) {
            chart.marks = {{Text::tr("trigger"), 1000 * *configuration.triggerS}};
        }
    }
    findings.tables.push_back(Table::ofRecords(
        "changes", Text::tr("Changes of status"),
        {timeAxis(), Field::text("channel", Text::tr("Channel")), Field::number("state", Text::tr("State"))},
        changeRows, changes.empty() ? QString() : Text::tr("No status channel changes.")));
}

} // namespace remanence
