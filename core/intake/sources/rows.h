#pragma once

#include "core/base/refusal.h"
#include "core/intake/sources/budget.h"

#include <functional>
#include <string_view>
#include <vector>

namespace remanence::intake {

// Above anything that users bring, and low enough that a file past one is refused in moments.
inline constexpr std::size_t mostColumns = 50'000;
inline constexpr std::size_t longestLineBytes = 16 << 20;
inline constexpr std::size_t longestCellBytes = 1 << 20;
inline constexpr qint64 largestSheetBytes = 1024 << 20;
/// For what has to be held whole: a workbook's shared text, and a file of XLS, HTML or plain XML.
inline constexpr qint64 largestHeldBytes = 64 << 20;
/// Filled cells, in a workbook of any format but XLSX.
inline constexpr std::size_t mostHeldCells = 10'000'000;
inline constexpr std::size_t mostSheets = 10'000;
inline constexpr std::size_t mostRecords = 500'000;
/// Of the kinds that monitors deliver, which are held more tightly.
inline constexpr std::size_t mostReadings = 10'000'000;

class ZipArchive;

struct Cell {
    /// UTF-8, without surrounding space.
    std::string_view text;
    /// A workbook's number, whose point is a decimal point whatever the text cells around it use.
    bool isNumber = false;
    /// Repeated from a cell that is merged downwards.
    bool isFromAbove = false;
};

struct OwnedCell {
    std::string text;
    bool isNumber = false;
};

/// Valid until the next row is read.
struct Row {
    qint64 line = 0;
    std::vector<Cell> cells;

    [[nodiscard]] Cell cell(int column) const {
        const auto index = static_cast<std::size_t>(column);
        return column >= 0 && index < cells.size() ? cells[index] : Cell();
    }

    [[nodiscard]] QStringList texts() const;
    [[nodiscard]] bool isBlank() const;
    /// As a line of delimited text.
    [[nodiscard]] std::size_t bytes() const;
};

/// One pass over a table, a row at a time, so that its size does not matter.
class RowReader {
public:
    RowReader() = default;
    virtual ~RowReader() = default;
    RowReader(const RowReader&) = delete;
    RowReader& operator=(const RowReader&) = delete;

    virtual bool next(Row& row) = 0;
    [[nodiscard]] virtual double shareRead() const = 0;
};

/// For readers that build each cell's text, and cannot point into their input.
class CellStore {
public:
    void clear() { m_cells.clear(); }

    void put(std::size_t column, std::string text, bool isNumber = false);
    void putNumber(std::size_t column, double number);
    void expose(Row& row) const;

private:
    std::vector<OwnedCell> m_cells;
};

/// One way of seeing a source as a table: a workbook's sheet, or a text with one encoding and separator.
struct TableView {
    std::function<std::unique_ptr<RowReader>()> open;
    QString sheet;
    QString encoding;
    /// Zero for anything but delimited text.
    char separator = 0;
    bool datesFrom1904 = false;
    std::vector<Note> notes;
    /// Its lines are the source's columns.
    bool isTurned = false;
    /// A sheet that the workbook does not show.
    bool isHidden = false;
    /// A JSON list without records, which is sound although it has no header.
    bool isEmptyList = false;
    /// Unspent. A stage that makes more of the rows takes a copy.
    Budget budget;
};

/// The ways in which a source could be a table, the likeliest first. The content decides, not the file's name.
/// All its sheets together keep to the source's budget. The views serve one thread.
std::vector<TableView> tableViews(const Source& source, const QString& encoding);

std::vector<TableView> textViews(const Source& source, const QString& statedEncoding);
std::vector<TableView> xlsxViews(const std::shared_ptr<ZipArchive>& archive);
std::vector<TableView> xlsViews(const Source& source, const QString& statedEncoding = {});
std::vector<TableView> odsViews(const std::shared_ptr<ZipArchive>& archive);
std::vector<TableView> flatOdsViews(const Source& source);
std::vector<TableView> excelXmlViews(const Source& source);
std::vector<TableView> htmlViews(const Source& source, const QString& statedEncoding);
std::vector<TableView> jsonViews(const Source& source);
/// A network analyser's two-port file, as a frequency sweep.
std::vector<TableView> touchstoneViews(const Source& source);
bool isTouchstone(const QString& start);

std::string_view trimmed(std::string_view text);
Refusal refusalAt(const QString& file, qint64 line, const QString& cause);
Refusal unreadableWorkbook(const QString& file, const QString& cause);
Refusal lockedWorkbook(const QString& file);
void checkColumnCount(std::size_t columns, const QString& file, qint64 line);
void checkCellSize(std::size_t bytes, const QString& file, qint64 line);
void checkRowSize(std::size_t bytes, const QString& file, qint64 line);
void checkSheetCount(std::size_t sheets, const QString& file);
void checkUnpackedSize(quint64 bytes, qint64 largestBytes, const QString& file, const QString& part);
void checkHeldSize(qint64 bytes, const QString& file);

} // namespace remanence::intake
