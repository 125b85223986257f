#pragma once

#include "ui/base/theme.h"
#include "ui/charts/plot.h"
#include "ui/report/report.h"

namespace remanence {

/// A piece of a page that is never cut: a paragraph, a table's row, a chart.
struct Strip {
    double height;
    /// Paints with its top left corner at the origin.
    std::function<void()> paint;
    double spaceAbove = 0;
    bool keepWithNext = false;
    /// Painted first if this strip starts a page.
    std::shared_ptr<Strip> header;
};

/// Turns a report's blocks into strips of one width. All text is drawn as plain text.
class Typesetter {
public:
    Typesetter(const PagePainter& page, double width, Zone zone, Pause pause)
        : m_page(&page), m_width(width), m_zone(std::move(zone)), m_pause(std::move(pause)) {}

    struct Style {
        int pixels;
        bool bold = false;
        QColor colour = Theme::ofPaper().text;
        Qt::Alignment alignment = Qt::AlignLeft;
    };

    void draw(const QRectF& frame, const QString& text, const Style& style) const;
    /// A page that reads from right to left is painted mirrored, but what is on it must not be.
    void drawUnmirrored(const QRectF& frame, const std::function<void()>& paint) const;
    void addText(const QString& text, const Style& style, double spaceAbove, bool keepWithNext = false);

    void operator()(const Report::Heading& heading);
    void operator()(const Report::Paragraph& paragraph);
    void operator()(const std::vector<Figure>& figures);
    void operator()(const Table& table);
    void operator()(const Chart& chart);
    void operator()(const std::vector<Diagram>& diagrams);
    void operator()(const RiskMatrix& matrix);
    void operator()(const Bars& bars);
    void operator()(Report::Signatures signatures);

    [[nodiscard]] const std::vector<Strip>& strips() const { return m_strips; }

private:
    [[nodiscard]] double heightOf(const QString& text, double width, const Style& style) const;
    [[nodiscard]] std::vector<double> columnWidths(const std::vector<QStringList>& rows, const Fields& columns) const;
    [[nodiscard]] Strip tableRow(const QStringList& cells, const std::vector<double>& widths, const Table& table,
                                 std::optional<std::size_t> row) const;
    void addFigureRow(const std::vector<Figure>& figures);
    void addPicture(double height, double spaceAbove, const std::function<void(const QRectF&)>& paint);
    void addSubheading(const QString& text);

    const PagePainter* m_page;
    double m_width;
    Zone m_zone;
    /// Told how far a long table has come.
    Pause m_pause;
    Theme m_theme = Theme::ofPaper();
    std::vector<Strip> m_strips;
};

} // namespace remanence
