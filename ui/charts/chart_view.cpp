#include "ui/charts/chart_view.h"

#include "core/base/whole_file.h"
#include "core/records/display.h"
#include "core/records/kinds.h"
#include "ui/base/prompts.h"
#include "ui/base/tasks.h"
#include "ui/charts/decimation.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QLabel>
#include <QPainter>
#include <QPdfWriter>
#include <QToolButton>
#include <cmath>

namespace remanence {

ChartView::ChartView(const Chart& chart, const Zone& zone, int heightPixels)
    : m_zone(zone), m_plot(new Plot(chart, zone)), m_readout(plainLabel({}, TextRole::Muted)) {
    setObjectName("chart_" + chart.key);
    setProperty("card", true);
    m_plot->setMinimumHeight(heightPixels);
    m_readout->setObjectName("readout");
    m_readout->setWordWrap(false);
    m_readout->setParent(this);
    m_readout->setProperty("card", true);
    m_readout->setMargin(6);
    m_readout->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_readout->hide();
    auto* heading = new QHBoxLayout;
    heading->addWidget(plainLabel(chart.title, TextRole::Heading));
    heading->addStretch();
    const auto addButton = [&](const QString& text, const QString& explanation, const std::function<void()>& act) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setToolTip(explanation);
        button->setAccessibleName(explanation);
        button->setProperty("link", true);
        connect(button, &QToolButton::clicked, this, [this, act] { prompts::guarded(this, act); });
        heading->addWidget(button);
    };
    addButton("+", Text::tr("Zoom in (Ctrl and the wheel; drag to pan)"), [this] { m_plot->zoom(2); });
    addButton("−", Text::tr("Zoom out"), [this] { m_plot->zoom(0.5); });
    addButton(Text::tr("Reset"), Text::tr("Show the whole chart"), [this] { m_plot->reset(); });
    addButton(Text::tr("Copy"), Text::tr("Copy the chart as a picture"),
              [this] { QApplication::clipboard()->setPixmap(m_plot->grab()); });
    addButton(Text::tr("Save…"), Text::tr("Save the chart as PNG, PDF or CSV"), [this] {
        const QString path = prompts::fileToSave(this, Text::tr("Save the chart"), m_plot->chart().title,
                                                 Text::tr("Picture (*.png);;Drawing (*.pdf);;Values (*.csv)"));
        if (!path.isEmpty()) {
            save(path);
        }
    });
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 8, 8, 4);
    layout->setSpacing(2);
    layout->addLayout(heading);
    layout->addWidget(m_plot, 1);
    connect(m_plot, &Plot::cursorMoved, this, &ChartView::showCursor);
}

void ChartView::linkWith(ChartView& other) {
    for (const auto& [from, to] : {std::pair(this, &other), std::pair(&other, this)}) {
        connect(from->m_plot, &Plot::rangeChanged, to->m_plot, &Plot::showRange);
        connect(from->m_plot, &Plot::cursorMoved, to, &ChartView::showCursor);
    }
}

void ChartView::showCursor(double position) {
    m_plot->placeCursor(position);
    const Chart& chart = m_plot->chart();
    const auto [from, to] = m_plot->shownRange();
    QStringList parts;
    for (const Trace& trace : chart.traces) {
        const auto index = std::isnan(position) ? std::nullopt : sampleNear(trace, position, (to - from) / 200);
        if (index && parts.isEmpty() && chart.levels.isEmpty()) {
            parts << (chart.across ? showValueWithUnit(*chart.across, trace.positions[*index], m_zone)
                                   : showTime(trace.time[*index], m_zone));
        }
        if (index && chart.levels.isEmpty()) {
            parts << trace.label + ' ' + showValueWithUnit(chart.axis, trace.values[*index], m_zone);
        }
    }
    m_readout->setText(parts.join('\n'));
    m_readout->adjustSize();
    // In the half of the chart that the cursor is not in.
    m_readout->move(position > (from + to) / 2 ? m_plot->x() + 84 : width() - m_readout->width() - 48,
                    m_plot->y() + 28);
    m_readout->setVisible(!parts.isEmpty());
    m_readout->raise();
}

RowStream ChartView::rows() const {
    const Chart chart = m_plot->chart();
    Fields columns{chart.across.value_or(timeField())};
    for (const Trace& trace : chart.traces) {
        columns.push_back(chart.axis.labelled(trace.label));
    }
    return {chart.title, columns, [chart](const RowVisitor& visit) {
                std::vector<std::size_t> next(chart.traces.size());
                const auto nextPosition = [&](std::size_t i) {
                    return next[i] < chart.traces[i].values.size() ? positionOf(chart.traces[i], next[i]) : HUGE_VAL;
                };
                for (std::vector<Value> values(next.size() + 1);; visit(values)) {
                    double position = HUGE_VAL;
                    for (std::size_t i = 0; i < next.size(); ++i) {
                        position = std::min(position, nextPosition(i));
                    }
                    if (position == HUGE_VAL) {
                        return;
                    }
                    values[0] = chart.across ? Value(position) : Value(timeAt(position));
                    for (std::size_t i = 0; i < next.size(); ++i) {
                        values[i + 1] =
                            nextPosition(i) == position ? Value(chart.traces[i].values[next[i]++]) : Value();
                    }
                }
            }};
}

void ChartView::save(const QString& path) {
    if (path.endsWith(".png", Qt::CaseInsensitive)) {
        saveFile(path, [this](QIODevice& out) { m_plot->grab().save(&out, "PNG"); });
    } else if (path.endsWith(".pdf", Qt::CaseInsensitive)) {
        saveFile(path, [this](QIODevice& out) {
            QPdfWriter writer(&out);
            writer.setResolution(96);
            writer.setTitle(m_plot->chart().title);
            writer.setPageLayout(QPageLayout(QPageSize(QSizeF(240, 110), QPageSize::Millimeter), QPageLayout::Portrait,
                                             {12, 12, 12, 12}));
            PagePainter(&writer).drawChart(m_plot->chart(), m_zone, QRect(0, 0, writer.width(), writer.height()),
                                           m_plot->shownRange());
        });
    } else {
        runModal(this, Text::tr("Saving…"),
                 [values = rows(), path, this](Progress&) { saveTable(values, path, m_zone, Audience::People); });
    }
}

} // namespace remanence
