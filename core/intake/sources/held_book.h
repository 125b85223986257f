#pragma once

#include "core/intake/sources/cell_format.h"
#include "core/intake/sources/merged_rows.h"

#include <deque>

namespace remanence::intake {

/// A workbook in memory, for the formats whose sheets cannot be read one by one. It refuses what passes a limit.
class HeldBook {
public:
    /// A number with its format, or a text.
    struct Content {
        /// The place of a text among the book's.
        double number = 0;
        /// Zero for a text.
        std::uint16_t format = 0;
    };

    explicit HeldBook(const Source& source) : m_file(source.name), m_budget(source) {}

    bool datesFrom1904 = false;

    /// These three give what the others take. What is kept once may be put in many cells.
    std::size_t addSheet(const QString& name, bool isHidden);
    std::uint16_t keepFormat(const CellFormat& format);
    Content keepText(std::string_view text, qint64 line);

    /// Lines count from 1 and columns from 0. Cells may come in any order, and the last for a place holds.
    void put(std::size_t sheet, qint64 line, std::size_t column, Content content);
    void merge(std::size_t sheet, const Merge& merge);

    /// For what takes time to read, and may not be put.
    void spend(std::size_t bytes) { m_budget.spend(bytes); }

    void hide(std::size_t sheet) { m_sheets[sheet].isHidden = true; }

    [[nodiscard]] std::vector<TableView> views() &&;

private:
    class Rows;

    struct HeldCell {
        std::uint32_t line;
        std::uint16_t column;
        std::uint16_t format;
        double number;
    };

    struct Sheet {
        QString name;
        bool isHidden;
        std::deque<HeldCell> cells;
        std::vector<Merge> merges;
    };

    [[nodiscard]] std::string_view textAt(double place) const;
    void countCells(std::size_t cells);

    QString m_file;
    Budget m_budget;
    std::vector<Sheet> m_sheets;
    std::vector<CellFormat> m_formats{CellFormat()};
    /// End to end, with where each ends.
    std::string m_texts;
    std::vector<std::uint32_t> m_textEnds{0};
    std::size_t m_cellCount = 0;
};

} // namespace remanence::intake
