#include "ui/charts/axes.h"

#include "core/records/display.h"
#include "ui/charts/decimation.h"
#include "ui/charts/time_ticks.h"

#include <qcustomplot.h>

namespace remanence {
namespace {

constexpr double decadesShown = 6;

class ZoneTicker final : public QCPAxisTicker {
public:
    explicit ZoneTicker(Zone zone) : m_zone(std::move(zone)) {}

    void generate(const QCPRange& range, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/,
                  QVector<double>& ticks, QVector<double>* /*subTicks*/, QVector<QString>* labels) override {
        const TimeTicks chosen = timeTicks({timeAt(range.lower), timeAt(range.upper)}, mTickCount, m_zone);
        ticks.clear();
        QVector<QString> texts;
        for (const Instant time : chosen.times) {
            ticks << positionOf(time);
            texts << showWallClock(time, m_zone, chosen.format);
        }
        if (labels != nullptr) {
            *labels = texts;
        }
    }

private:
    Zone m_zone;
};

/// Shows its numbers as the rest of the program does.
template <typename Base>
class NumberTicker final : public Base {
    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
        return showNumber(std::abs(tick) < 1e-12 ? 0 : tick);
    }
};

QSharedPointer<QCPAxisTicker> numberTicker(bool logarithmic) {
    return logarithmic ? QSharedPointer<QCPAxisTicker>(new NumberTicker<QCPAxisTickerLog>)
                       : QSharedPointer<QCPAxisTicker>(new NumberTicker<QCPAxisTicker>);
}

class YearTicker final : public QCPAxisTicker {
    double getTickStep(const QCPRange& range) override { return std::ceil(range.size() / (2 * mTickCount)); }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
        return exactNumber(tick);
    }
};

QSharedPointer<QCPAxisTicker> levelTicker(const QStringList& levels, const QFont& font) {
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (int level = 0; level < levels.size(); ++level) {
        ticker->addTick(level, QFontMetrics(font).elidedText(levels[level], Qt::ElideMiddle, 2 * axisMarginPixels));
    }
    return ticker;
}

} // namespace

void buildAxes(QCustomPlot& plot, const Chart& chart, const Zone& zone, const Theme& theme) {
    for (QCPAxis* axis : {plot.xAxis, plot.yAxis}) {
        axis->setBasePen(QPen(axis == plot.xAxis ? theme.mutedText : theme.rule));
        axis->setTickPen(axis->basePen());
        axis->setTickLength(0, 3);
        axis->setSubTicks(false);
        axis->setTickLabelColor(theme.mutedText);
        axis->setLabelColor(theme.mutedText);
        axis->setTickLabelFont(plot.font());
        axis->setLabelFont(plot.font());
        axis->grid()->setPen(QPen(theme.tint(theme.rule, 0.55)));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    plot.xAxis->setScaleType(chart.logarithmicAcross ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    plot.xAxis->setTicker(!chart.across                   ? QSharedPointer<QCPAxisTicker>(new ZoneTicker(zone))
                          : chart.across->groupsThousands ? numberTicker(chart.logarithmicAcross)
                                                          : QSharedPointer<QCPAxisTicker>(new YearTicker));
    plot.xAxis->setLabel(chart.across ? chart.across->labelWithUnit() : fill(Text::tr("Time (%1)"), zone.name()));
    plot.yAxis->setTicker(chart.levels.isEmpty() ? numberTicker(chart.logarithmic)
                                                 : levelTicker(chart.levels, plot.font()));
    plot.yAxis->setScaleType(chart.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    plot.yAxis->setLabel(chart.levels.isEmpty() ? chart.axis.labelWithUnit() : QString());
    // Fixed, so that charts above one another share their time axis to the pixel.
    plot.axisRect()->setMinimumMargins(QMargins(axisMarginPixels + 8, 6, 34, 4));
}

QCPRange wholeRange(const Chart& chart) {
    if (chart.view) {
        return {chart.view->first, chart.view->second};
    }
    std::optional<QCPRange> whole;
    for (const Trace& trace : chart.traces) {
        if (!trace.values.empty()) {
            const QCPRange range(positionOf(trace, 0), positionOf(trace, trace.values.size() - 1));
            whole = whole.value_or(range).expanded(range);
        }
    }
    const QCPRange range = whole.value_or(QCPRange(0, 1));
    const bool hasPoints = std::ranges::any_of(chart.traces, [&chart](const Trace& trace) {
        return (isPoints(trace.style) && chart.linkedAs.isEmpty()) || trace.marksSamples;
    });
    const double margin = range.size() == 0 ? (chart.across ? 1 : 1800) : hasPoints ? 0.02 * range.size() : 0;
    return {range.lower - margin, range.upper + margin};
}

QCPRange valueRange(const Chart& chart, QCPRange drawn) {
    if (!chart.levels.isEmpty()) {
        return {-0.3, static_cast<double>(chart.levels.size()) - 0.2};
    }
    if (chart.fromZero) {
        drawn.expand(0);
    }
    for (const LimitLine& limit : chart.limits) {
        // A limit far above the data would press the curve flat.
        if (chart.logarithmic || limit.value <= 2.5 * std::abs(drawn.upper)) {
            drawn.expand(limit.value);
        }
    }
    if (chart.logarithmic) {
        return {std::max(drawn.lower, drawn.upper / std::pow(10, decadesShown)) / 1.5, drawn.upper * 4};
    }
    const double margin = drawn.size() > 0 ? 0.09 * drawn.size() : std::max(0.1, 0.1 * std::abs(drawn.upper));
    return {drawn.lower >= 0 ? std::max(0.0, drawn.lower - margin) : drawn.lower - margin,
            drawn.upper + (chart.limits.empty() ? 1 : 1.8) * margin};
}

} // namespace remanence
