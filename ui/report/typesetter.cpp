#include "ui/report/typesetter.h"

#include "core/records/display.h"
#include "ui/charts/bars.h"
#include "ui/charts/diagram.h"
#include "ui/charts/risk_matrix.h"
#include "ui/charts/sparkline.h"

#include <QGuiApplication>
#include <QPainter>
#include <QRegularExpression>
#include <QTextOption>
#include <numeric>

namespace remanence {
namespace {

constexpr int cellPixels = 9;
constexpr double cellPadding = 5;
constexpr double markWidth = 12;
constexpr double trendWidth = 58;
/// A date or a quantity, which stays on one line.
constexpr double shortCellWidth = 76;
/// Keeps any one row well under a page.
constexpr qsizetype longestCellText = 500;

QTextOption optionFor(const Typesetter::Style& style) {
    QTextOption option(style.alignment);
    // Qt then takes left for the leading side.
    option.setTextDirection(QGuiApplication::layoutDirection());
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    return option;
}

bool hasMarks(const Field& column) {
    return std::ranges::any_of(column.choices, [](const Choice& choice) { return !choice.mark.isEmpty(); });
}

} // namespace

void Typesetter::draw(const QRectF& frame, const QString& text, const Style& style) const {
    QPainter& painter = m_page->painter();
    painter.setFont(paperFont(style.pixels, style.bold));
    painter.setPen(style.colour);
    drawUnmirrored(frame, [&] { painter.drawText(frame, text, optionFor(style)); });
}

void Typesetter::drawUnmirrored(const QRectF& frame, const std::function<void()>& paint) const {
    QPainter& painter = m_page->painter();
    painter.save();
    if (painter.transform().m11() < 0) {
        painter.setTransform(QTransform(-1, 0, 0, 1, frame.left() + frame.right(), 0), true);
    }
    painter.setLayoutDirection(Qt::LeftToRight);
    paint();
    painter.restore();
}

void Typesetter::addPicture(double height, double spaceAbove, const std::function<void(const QRectF&)>& paint) {
    const QRectF frame(0, 0, m_width, height);
    m_strips.push_back({height, [this, frame, paint] { drawUnmirrored(frame, [&] { paint(frame); }); }, spaceAbove});
}

double Typesetter::heightOf(const QString& text, double width, const Style& style) const {
    QPainter& painter = m_page->painter();
    painter.setFont(paperFont(style.pixels, style.bold));
    return painter.boundingRect(QRectF(0, 0, width, 1e5), text, optionFor(style)).height();
}

void Typesetter::addText(const QString& text, const Style& style, double spaceAbove, bool keepWithNext) {
    const QString fitting = shortened(text, 40'000 / (style.pixels * style.pixels) * 10);
    const double height = heightOf(fitting, m_width, style);
    m_strips.push_back({height, [this, fitting, style, height] { draw({0, 0, m_width, height + 2}, fitting, style); },
                        spaceAbove, keepWithNext});
}

void Typesetter::addSubheading(const QString& text) {
    addText(text, {11, true}, 14, true);
}

void Typesetter::operator()(const Report::Heading& heading) {
    addText(heading.text, {15, true, m_theme.accent}, 24, true);
}

void Typesetter::operator()(const Report::Paragraph& paragraph) {
    using Weight = Report::Paragraph::Weight;
    if (paragraph.weight == Weight::Body) {
        // A user's own text may be of any length, and a page can break only between strips.
        static const QRegularExpression piece(R"([^\n]{1,1500}(?=\s|$)|[^\n]{1,1500})");
        for (const auto& match : piece.globalMatch(paragraph.text)) {
            addText(match.captured().trimmed(), {10}, 5);
        }
        return;
    }
    const bool conclusion = paragraph.weight == Weight::Conclusion;
    const Style style = conclusion ? Style{14, true} : Style{10, false, m_theme.mutedText};
    const double padding = conclusion ? 11 : 1;
    const double indent = paragraph.band ? 34 : 12;
    const QRectF inner(indent, padding, m_width - indent - 12,
                       heightOf(paragraph.text, m_width - indent - 12, style) + 1);
    const double height = inner.height() + 2 * padding;
    const QColor colour = paragraph.band ? m_theme.bandColour(*paragraph.band) : m_theme.accent;
    const auto paint = [=, this] {
        if (conclusion) {
            m_page->painter().fillRect(QRectF(0, 0, m_width, height),
                                       m_theme.tint(colour, paragraph.band ? 0.14 : 0.08));
        }
        m_page->painter().fillRect(QRectF(0, 0, conclusion ? 3 : 2, height), conclusion ? colour : m_theme.rule);
        if (paragraph.band) {
            paintBandMark(m_page->painter(), QRectF(12, padding + 2, 14, 14), *paragraph.band, m_theme);
        }
        draw(inner, paragraph.text, style);
    };
    m_strips.push_back({height, paint, conclusion ? 14.0 : 7.0});
}

void Typesetter::addFigureRow(const std::vector<Figure>& figures) {
    constexpr double gap = 6;
    const double width = (m_width + gap) / static_cast<double>(figures.size()) - gap;
    const Style aside{9, false, m_theme.mutedText};
    double labelHeight = 0;
    double detailHeight = 0;
    for (const Figure& figure : figures) {
        labelHeight = std::max(labelHeight, heightOf(figure.field.label, width - 14, aside));
        detailHeight = std::max(detailHeight, figure.detail.isEmpty() ? 0 : heightOf(figure.detail, width - 14, aside));
    }
    const double height = labelHeight + detailHeight + 37;
    const auto paint = [=, this] {
        QPainter& painter = m_page->painter();
        double left = 0;
        for (const Figure& figure : figures) {
            painter.setPen(QPen(m_theme.rule, 0.8));
            painter.drawRoundedRect(QRectF(left, 0, width, height), 4, 4);
            draw({left + 8, 7, width - 14, labelHeight + 1}, figure.field.label, aside);
            const auto band =
                bandNamed(figure.field.key == "band" ? std::get<QString>(figure.value) : figure.field.key);
            if (band) {
                paintBandMark(painter, QRectF(left + 8, labelHeight + 14, 11, 11), *band, m_theme);
            }
            const QString value = figure.shown(m_zone);
            const double indent = band ? 24 : 8;
            Style large{16, true};
            while (large.pixels > 9 &&
                   QFontMetricsF(paperFont(large.pixels, true)).horizontalAdvance(value) > width - indent - 8) {
                --large.pixels;
            }
            draw({left + indent, labelHeight + 10, width - indent - 2, 24}, value, large);
            draw({left + 8, labelHeight + 31, width - 14, detailHeight + 1}, figure.detail, aside);
            left += width + gap;
        }
    };
    m_strips.push_back({height, paint, 10, true});
}

void Typesetter::operator()(const std::vector<Figure>& figures) {
    std::vector<Figure> headlines;
    std::ranges::copy_if(figures, std::back_inserter(headlines), &Figure::isHeadline);
    const auto count = static_cast<std::ptrdiff_t>(headlines.size());
    const std::ptrdiff_t inRow = count <= 7 ? count : 5;
    for (std::ptrdiff_t first = 0; first < count; first += inRow) {
        addFigureRow({headlines.begin() + first, headlines.begin() + std::min(count, first + inRow)});
    }
}

/// Narrow columns get what they need. The wide ones wrap, and share the rest by how much text each holds.
std::vector<double> Typesetter::columnWidths(const std::vector<QStringList>& rows, const Fields& columns) const {
    struct Need {
        double unbroken = 0;
        double whole = 0;
        double mean = 0;
    };

    const QFontMetricsF metrics(paperFont(cellPixels));
    const auto longestWord = [](const QFontMetricsF& font, const QString& text) {
        double widest = 0;
        for (const QString& word : text.split(' ')) {
            widest = std::max(widest, font.horizontalAdvance(word));
        }
        return widest;
    };
    std::vector<Need> needs;
    for (const Field& column : columns) {
        const double margin = 2 * cellPadding + 2;
        const double cellMargin = margin + (hasMarks(column) ? markWidth : 0);
        Need need{longestWord(QFontMetricsF(paperFont(cellPixels, true)), column.labelWithUnit()) + margin};
        need.whole = need.unbroken = std::max(need.unbroken, column.key == "trend" ? trendWidth : 0);
        QHash<QString, double> measured;
        for (const QStringList& row : rows) {
            const QString& text = row[std::ssize(needs)];
            double& width = measured[text];
            if (width == 0) {
                width = metrics.horizontalAdvance(text) + cellMargin;
                // A sentence gets its room by its length.
                const double word = width < shortCellWidth ? width
                                    : text.size() > 60     ? 0
                                                           : longestWord(metrics, text) + cellMargin;
                need.unbroken = std::max(need.unbroken, std::min(word, m_width / 5));
                m_pause(0);
            }
            need.whole = std::max({need.whole, need.unbroken, width});
            need.mean += width / static_cast<double>(rows.size());
        }
        needs.push_back(need);
    }
    std::vector<double> widths(needs.size());
    const auto totalAt = [&](double level) {
        std::ranges::transform(needs, widths.begin(), [level](const Need& need) {
            return std::clamp(level * std::sqrt(need.mean), need.unbroken, need.whole);
        });
        return std::reduce(widths.begin(), widths.end());
    };
    for (double level = 200; totalAt(level) > m_width && level > 0.01;) {
        level *= 0.98;
    }
    const double stretch = m_width / std::reduce(widths.begin(), widths.end());
    std::ranges::for_each(widths, [stretch](double& width) { width *= stretch; });
    return widths;
}

Strip Typesetter::tableRow(const QStringList& cells, const std::vector<double>& widths, const Table& table,
                           std::optional<std::size_t> row) const {
    struct Placed {
        QRectF frame;
        QString text;
        Style style;
        std::optional<planning::Band> band;
        Series trend;
    };

    std::vector<Placed> placed;
    double left = 0;
    double height = 0;
    for (std::size_t i = 0; i < widths.size(); ++i) {
        const Field& column = table.columns[i];
        const auto band = row && hasMarks(column) ? markOf(column, table.cell(*row, i)) : std::nullopt;
        const bool standsOut = row && table.isPastLimit && table.isPastLimit(*row, column.key);
        const double indent = cellPadding + (band ? markWidth : 0);
        Placed cell{{left + indent, 3.5, widths[i] - indent - cellPadding, 0},
                    cells[static_cast<qsizetype>(i)],
                    {cellPixels, !row || standsOut,
                     standsOut ? m_theme.bandColour(planning::Band::Critical) : m_theme.text,
                     column.isNumeric() ? Qt::AlignRight : Qt::AlignLeft},
                    band,
                    row && table.trend && column.key == "trend" ? table.trend(*row) : Series()};
        cell.frame.setHeight(heightOf(cell.text, cell.frame.width(), cell.style) + 1);
        height = std::max(height, cell.frame.bottom() + 2.5);
        placed.push_back(cell);
        left += widths[i];
    }
    return {height, [this, placed, height, isHeader = !row] {
                QPainter& painter = m_page->painter();
                painter.fillRect(QRectF(0, height - 0.6, m_width, 0.6), isHeader ? m_theme.mutedText : m_theme.rule);
                for (const Placed& cell : placed) {
                    draw(cell.frame, cell.text, cell.style);
                    if (const QRectF small(cell.frame.left(), 4, trendWidth - 2 * cellPadding, 10);
                        !cell.trend.empty()) {
                        drawUnmirrored(small, [&] { paintSparkline(painter, small, cell.trend, m_theme); });
                    }
                    if (cell.band) {
                        paintBandMark(painter, QRectF(cell.frame.left() - markWidth, 5, 8, 8), *cell.band, m_theme);
                    }
                }
            }};
}

void Typesetter::operator()(const Table& table) {
    addSubheading(table.title);
    if (table.rowCount == 0) {
        addText(table.whenEmpty, {10, false, m_theme.mutedText}, 4);
        return;
    }
    QStringList headings;
    std::ranges::transform(table.columns, std::back_inserter(headings), &Field::labelWithUnit);
    std::vector<QStringList> rows(table.rowCount);
    for (std::size_t row = 0; row < rows.size(); ++row) {
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            rows[row] << shortened(showValue(table.columns[column], table.cell(row, column), m_zone).simplified(),
                                   longestCellText);
        }
        m_pause(0);
    }
    const std::vector<double> widths = columnWidths(rows, table.columns);
    const auto header = std::make_shared<Strip>(tableRow(headings, widths, table, std::nullopt));
    m_strips.push_back({header->height, header->paint, 3, true});
    for (std::size_t row = 0; row < rows.size(); ++row) {
        m_strips.push_back(tableRow(rows[row], widths, table, row));
        m_strips.back().header = header;
        m_pause(Progress::shareOf(row, rows.size()));
    }
    if (!table.legend.isEmpty()) {
        m_strips.back().keepWithNext = true;
        addText(table.legend, {9, false, m_theme.mutedText}, 4);
    }
}

void Typesetter::operator()(const Chart& chart) {
    addSubheading(chart.title);
    addPicture(chart.traces.size() > 1 || !chart.captions.empty() ? 235 : 170, 4,
               [this, chart](const QRectF& frame) { m_page->drawChart(chart, m_zone, frame.toRect()); });
}

void Typesetter::operator()(const std::vector<Diagram>& diagrams) {
    if (!diagrams.empty()) {
        addPicture(225, 12, [this, diagrams](const QRectF& frame) {
            paintDiagrams(m_page->painter(), frame, diagrams, m_theme, 9);
        });
    }
}

void Typesetter::operator()(const RiskMatrix& matrix) {
    addSubheading(Text::tr("Risk matrix"));
    addPicture(145, 6, [this, matrix](const QRectF& frame) {
        paintRiskMatrix(m_page->painter(), frame.adjusted(0.15 * m_width, 0, -0.2 * m_width, 0), matrix, m_theme,
                        paperFont(10));
    });
}

void Typesetter::operator()(const Bars& bars) {
    constexpr double rowHeight = 16;
    constexpr std::size_t mostBars = 40;
    Bars first = bars;
    first.bars.resize(std::min(first.bars.size(), mostBars));
    addSubheading(bars.title);
    addPicture(rowHeight * static_cast<double>(first.bars.size()), 4, [this, first](const QRectF& frame) {
        paintBars(m_page->painter(), frame, first, rowHeight, m_theme, paperFont(cellPixels));
    });
}

void Typesetter::operator()(Report::Signatures /*signatures*/) {
    // A signature belongs under something that it signs.
    double kept = 0;
    for (auto strip = m_strips.rbegin(); strip != m_strips.rend() && kept < 140; ++strip) {
        strip->keepWithNext = true;
        kept += strip->height + strip->spaceAbove;
    }
    const auto paint = [this] {
        const double width = 0.45 * m_width;
        for (const auto& [left, role] :
             {std::pair(0.0, Text::tr("Prepared by")), std::pair(m_width - width, Text::tr("Approved by"))}) {
            m_page->painter().fillRect(QRectF(left, 36, width, 0.7), m_theme.text);
            draw({left, 40, width, 14}, role, {10});
            draw({left, 40, width, 14}, Text::tr("Date"), {10, false, m_theme.mutedText, Qt::AlignRight});
        }
    };
    m_strips.push_back({56, paint, 16});
}

} // namespace remanence
