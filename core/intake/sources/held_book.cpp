#include "core/intake/sources/held_book.h"

namespace remanence::intake {

class HeldBook::Rows final : public RowReader {
public:
    Rows(std::shared_ptr<const HeldBook> book, std::size_t sheet)
        : m_book(std::move(book)), m_held(&m_book->m_sheets[sheet].cells) {}

    bool next(Row& row) override {
        if (m_next == m_held->size()) {
            return false;
        }
        m_cells.clear();
        row.line = (*m_held)[m_next].line;
        std::size_t bytes = 0;
        for (; m_next < m_held->size() && (*m_held)[m_next].line == row.line; ++m_next) {
            const HeldCell& held = (*m_held)[m_next];
            OwnedCell cell = cellOf(held);
            bytes += cell.text.size();
            checkRowSize(bytes, m_book->m_file, row.line);
            m_cells.put(held.column, std::move(cell.text), cell.isNumber);
        }
        m_cells.expose(row);
        return true;
    }

    [[nodiscard]] double shareRead() const override {
        return static_cast<double>(m_next) / static_cast<double>(m_held->size() + 1);
    }

private:
    [[nodiscard]] OwnedCell cellOf(const HeldCell& held) const {
        if (held.format == 0) {
            return {std::string(m_book->textAt(held.number))};
        }
        return m_book->m_formats[held.format].cellOf(held.number, m_book->datesFrom1904);
    }

    std::shared_ptr<const HeldBook> m_book;
    const std::deque<HeldCell>* m_held;
    std::size_t m_next = 0;
    CellStore m_cells;
};

std::size_t HeldBook::addSheet(const QString& name, bool isHidden) {
    checkSheetCount(m_sheets.size() + 1, m_file);
    m_sheets.push_back({.name = name, .isHidden = isHidden});
    return m_sheets.size() - 1;
}

std::uint16_t HeldBook::keepFormat(const CellFormat& format) {
    constexpr std::size_t mostMeanings = 1000;
    const auto place = std::find(m_formats.begin() + 1, m_formats.end(), format) - m_formats.begin();
    if (place == std::ssize(m_formats)) {
        if (m_formats.size() > mostMeanings) {
            throw unreadableWorkbook(m_file, Text::tr("it is damaged"));
        }
        m_formats.push_back(format);
    }
    return static_cast<std::uint16_t>(place);
}

HeldBook::Content HeldBook::keepText(std::string_view text, qint64 line) {
    checkCellSize(text.size(), m_file, line);
    checkHeldSize(std::ssize(m_texts) + std::ssize(text), m_file);
    m_texts += text;
    m_textEnds.push_back(static_cast<std::uint32_t>(m_texts.size()));
    return {static_cast<double>(m_textEnds.size() - 2)};
}

std::string_view HeldBook::textAt(double place) const {
    const auto index = static_cast<std::size_t>(place);
    return std::string_view(m_texts).substr(m_textEnds[index], m_textEnds[index + 1] - m_textEnds[index]);
}

void HeldBook::countCells(std::size_t cells) {
    m_cellCount += cells;
    if (m_cellCount > mostHeldCells) {
        throw Refusal(fill(Text::tr("%1 has more cells than the limit of %2 for its format. Save it as CSV, which has "
                                    "no such limit."),
                           m_file, mostHeldCells));
    }
}

void HeldBook::put(std::size_t sheet, qint64 line, std::size_t column, Content content) {
    checkColumnCount(column + 1, m_file, line);
    if (line > UINT32_MAX) {
        throw unreadableWorkbook(m_file, Text::tr("it is damaged"));
    }
    countCells(1);
    spend(1 + (content.format == 0 ? textAt(content.number).size() : 1));
    m_sheets[sheet].cells.push_back({.line = static_cast<std::uint32_t>(line),
                                     .column = static_cast<std::uint16_t>(column),
                                     .format = content.format,
                                     .number = content.number});
}

void HeldBook::merge(std::size_t sheet, const Merge& merge) {
    countCells(sizeof(Merge) / sizeof(HeldCell));
    m_sheets[sheet].merges.push_back(merge);
}

std::vector<TableView> HeldBook::views() && {
    if (m_sheets.empty()) {
        throw Refusal(fill(Text::tr("%1 holds no table."), m_file));
    }
    for (Sheet& sheet : m_sheets) {
        const auto place = [](const HeldCell& cell) { return std::pair(cell.line, cell.column); };
        if (!std::ranges::is_sorted(sheet.cells, {}, place)) {
            std::ranges::stable_sort(sheet.cells, {}, place);
        }
    }
    const auto book = std::make_shared<const HeldBook>(std::move(*this));
    std::vector<TableView> views;
    for (std::size_t i = 0; i < book->m_sheets.size(); ++i) {
        const auto open = [book, i] {
            return withMerges(std::make_unique<Rows>(book, i), book->m_sheets[i].merges, book->m_file);
        };
        views.push_back({.open = open,
                         .sheet = book->m_sheets[i].name,
                         .datesFrom1904 = book->datesFrom1904,
                         .isHidden = book->m_sheets[i].isHidden});
    }
    return views;
}

} // namespace remanence::intake
