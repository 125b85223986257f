#include "core/intake/sources/rows.h"

#include <QFile>
#include <freexl.h>

namespace remanence::intake {
namespace {

using Handle = std::shared_ptr<const void>;

class XlsRows final : public RowReader {
public:
    XlsRows(Handle book, unsigned short sheet) : m_book(std::move(book)), m_sheet(sheet) {
        freexl_select_active_worksheet(m_book.get(), m_sheet);
        freexl_worksheet_dimensions(m_book.get(), &m_rows, &m_columns);
    }

    bool next(Row& row) override {
        if (m_next >= m_rows) {
            return false;
        }
        freexl_select_active_worksheet(m_book.get(), m_sheet);
        m_cells.clear();
        for (unsigned short column = 0; column < m_columns; ++column) {
            FreeXL_CellValue cell{};
            if (freexl_get_cell_value(m_book.get(), m_next, column, &cell) != FREEXL_OK ||
                cell.type == FREEXL_CELL_NULL) {
                continue;
            }
            if (cell.type == FREEXL_CELL_INT) {
                m_cells.putNumber(column, cell.value.int_value);
            } else if (cell.type == FREEXL_CELL_DOUBLE) {
                m_cells.putNumber(column, cell.value.double_value);
            } else if (cell.value.text_value != nullptr) {
                m_cells.put(column, cell.value.text_value);
            }
        }
        row.line = ++m_next;
        m_cells.expose(row);
        return true;
    }

    [[nodiscard]] double shareRead() const override { return m_next / std::max(1.0, static_cast<double>(m_rows)); }

private:
    Handle m_book;
    unsigned short m_sheet;
    unsigned m_rows = 0;
    unsigned short m_columns = 0;
    unsigned m_next = 0;
    CellStore m_cells;
};

} // namespace

std::vector<TableView> xlsViews(const Source& source) {
    checkHeldSize(source.open()->size(), source.name);
    const void* opened = nullptr;
    const int outcome = freexl_open(QFile::encodeName(source.path).constData(), &opened);
    const Handle book(opened, freexl_close);
    unsigned sheets = 0;
    unsigned protection = FREEXL_BIFF_OBFUSCATED;
    unsigned dateMode = 0;
    if (outcome == FREEXL_OK) {
        freexl_get_info(opened, FREEXL_BIFF_SHEET_COUNT, &sheets);
        freexl_get_info(opened, FREEXL_BIFF_PASSWORD, &protection);
        freexl_get_info(opened, FREEXL_BIFF_DATEMODE, &dateMode);
    }
    if (sheets == 0 || protection == FREEXL_BIFF_OBFUSCATED) {
        throw Refusal(fill(Text::tr("%1 cannot be read as a workbook: it is damaged, or has a password. Save it as "
                                    "XLSX or CSV."),
                           source.name));
    }
    const Note formulas{"xls_formulas", Text::tr("In an XLS file, cells with a formula read as empty. If it has any, "
                                                 "save it as XLSX and import that.")};
    std::vector<TableView> views;
    for (unsigned short sheet = 0; sheet < std::min(sheets, 1000U); ++sheet) {
        const char* name = nullptr;
        freexl_get_worksheet_name(opened, sheet, &name);
        views.push_back({.open = [book, sheet] { return std::make_unique<XlsRows>(book, sheet); },
                         .sheet = QString::fromUtf8(name),
                         .datesFrom1904 = dateMode == FREEXL_BIFF_DATEMODE_1904,
                         .notes = {formulas}});
    }
    return views;
}

} // namespace remanence::intake
