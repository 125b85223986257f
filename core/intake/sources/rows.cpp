#include "core/intake/sources/rows.h"

#include "core/intake/sources/zip_part.h"
#include "core/records/display.h"

#include <QRegularExpression>
#include <QStringDecoder>

namespace remanence::intake {

QStringList Row::texts() const {
    QStringList all;
    all.reserve(static_cast<qsizetype>(cells.size()));
    for (const Cell& each : cells) {
        all << fromUtf8(each.text);
    }
    return all;
}

bool Row::isBlank() const {
    return std::ranges::all_of(cells, [](const Cell& each) { return each.text.empty(); });
}

std::size_t Row::bytes() const {
    std::size_t bytes = cells.size();
    for (const Cell& each : cells) {
        bytes += each.text.size();
    }
    return bytes;
}

void CellStore::put(std::size_t column, std::string text, bool isNumber) {
    m_cells.resize(std::max(m_cells.size(), column + 1));
    m_cells[column] = {std::move(text), isNumber};
}

void CellStore::putNumber(std::size_t column, double number) {
    put(column, exactNumber(number).toStdString(), true);
}

void CellStore::expose(Row& row) const {
    row.cells.clear();
    for (const auto& [text, isNumber] : m_cells) {
        row.cells.push_back({trimmed(text), isNumber});
    }
}

namespace {

/// Spends on each row once, however often its sheet is read.
class BudgetedRows final : public RowReader {
public:
    BudgetedRows(std::unique_ptr<RowReader> rows, std::shared_ptr<Budget> budget, std::shared_ptr<qint64> rowsPaid)
        : m_rows(std::move(rows)), m_budget(std::move(budget)), m_rowsPaid(std::move(rowsPaid)) {}

    bool next(Row& row) override {
        if (!m_rows->next(row)) {
            return false;
        }
        if (++m_rowsRead > *m_rowsPaid) {
            m_budget->spend(row.bytes());
            *m_rowsPaid = m_rowsRead;
        }
        return true;
    }

    [[nodiscard]] double shareRead() const override { return m_rows->shareRead(); }

private:
    std::unique_ptr<RowReader> m_rows;
    std::shared_ptr<Budget> m_budget;
    std::shared_ptr<qint64> m_rowsPaid;
    qint64 m_rowsRead = 0;
};

std::vector<TableView> viewsByContent(const Source& source, const QString& encoding) {
    const QByteArray head = source.open()->read(4096);
    if (head.startsWith("PK\x03\x04")) {
        const auto archive = std::make_shared<ZipArchive>(source);
        return archive->has("content.xml") ? odsViews(archive) : xlsxViews(archive);
    }
    static const QRegularExpression bareRecords(R"(^\x09\x08[\x08\x10]\x00)");
    if (head.startsWith("\xD0\xCF\x11\xE0") || QString::fromLatin1(head).contains(bareRecords)) {
        return xlsViews(source, encoding);
    }
    static const QRegularExpression firstTag(
        R"(^\s*(?:(?:<\?.*?\?>|<!--.*?-->|<!doctype[^>]*>)\s*)*+<(?:\w+:)?(\w+)[\s/>])",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::DotMatchesEverythingOption);
    static const QStringList pageTags =
        QString("html head body meta title style link script table div span p br b font center form h1 h2 h3 h4")
            .split(' ');
    const QString start =
        QStringDecoder(QStringConverter::encodingForData(head).value_or(QStringConverter::Latin1))(head);
    const QString tag = firstTag.match(start).captured(1).toLower();
    if (tag == "workbook") {
        return excelXmlViews(source);
    }
    if (tag == "document") {
        return flatOdsViews(source);
    }
    if (pageTags.contains(tag)) {
        return htmlViews(source, encoding);
    }
    if (isTouchstone(start)) {
        return touchstoneViews(source);
    }
    static const QRegularExpression listOfObjects(R"(^\x{FEFF}?\s*\[\s*[{\]])");
    if (listOfObjects.match(QString::fromUtf8(head)).hasMatch()) {
        return jsonViews(source);
    }
    return textViews(source, encoding);
}

} // namespace

std::vector<TableView> tableViews(const Source& source, const QString& encoding) {
    const Budget unspent(source);
    const auto ofAllSheets = std::make_shared<Budget>(unspent);
    std::vector<TableView> views = viewsByContent(source, encoding);
    for (TableView& view : views) {
        view.budget = unspent;
        // Delimited text is written out in full already.
        if (view.separator == 0) {
            view.open = [open = view.open, ofAllSheets, rowsPaid = std::make_shared<qint64>(0)] {
                return std::make_unique<BudgetedRows>(open(), ofAllSheets, rowsPaid);
            };
        }
    }
    return views;
}

std::string_view trimmed(std::string_view text) {
    const auto isPlain = [](char byte) { return byte > ' ' && byte < '\x7F'; };
    if (text.empty() || (isPlain(text.front()) && isPlain(text.back()))) {
        return text;
    }
    // With no-break and zero-width spaces, direction marks, a stray byte-order mark and the DOS end of file.
    static constexpr std::array<std::string_view, 11> blanks{" ",      "\t",     "\r",     "\n",     "\x1A",  "\u00A0",
                                                             "\u202F", "\u200B", "\u200E", "\u200F", "\uFEFF"};
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view blank : blanks) {
            text.remove_prefix(text.starts_with(blank) ? blank.size() : 0);
            text.remove_suffix(text.ends_with(blank) ? blank.size() : 0);
        }
    }
    return text;
}

Refusal refusalAt(const QString& file, qint64 line, const QString& cause) {
    return Refusal(fill(Text::tr("%1, line %2: %3."), file, line, cause));
}

Refusal unreadableWorkbook(const QString& file, const QString& cause) {
    return Refusal(fill(Text::tr("%1 cannot be read as a workbook: %2."), file, cause));
}

Refusal lockedWorkbook(const QString& file) {
    return Refusal(fill(Text::tr("%1 has a password. Open it, and save a copy without one."), file));
}

void checkColumnCount(std::size_t columns, const QString& file, qint64 line) {
    if (columns > mostColumns) {
        throw refusalAt(file, line, fill(Text::tr("there are more columns than the limit of %1"), mostColumns));
    }
}

void checkCellSize(std::size_t bytes, const QString& file, qint64 line) {
    if (bytes > longestCellBytes) {
        throw refusalAt(file, line,
                        fill(Text::tr("a cell is longer than the limit of %1 MB; a quotation mark may be left open"),
                             longestCellBytes >> 20));
    }
}

void checkRowSize(std::size_t bytes, const QString& file, qint64 line) {
    if (bytes > longestLineBytes) {
        throw refusalAt(file, line, fill(Text::tr("a row is longer than the limit of %1 MB"), longestLineBytes >> 20));
    }
}

void checkSheetCount(std::size_t sheets, const QString& file) {
    if (sheets > mostSheets) {
        throw Refusal(fill(Text::tr("%1 has more sheets than the limit of %2."), file, mostSheets));
    }
}

void checkUnpackedSize(quint64 bytes, qint64 largestBytes, const QString& file, const QString& part) {
    if (bytes > static_cast<quint64>(largestBytes)) {
        throw Refusal(fill(Text::tr("%1: its part %2 unpacks to more than the limit of %3 MB. Save the sheet as CSV, "
                                    "which has no such limit."),
                           file, part, largestBytes >> 20));
    }
}

void checkHeldSize(qint64 bytes, const QString& file) {
    if (bytes > largestHeldBytes) {
        throw Refusal(
            fill(Text::tr("%1 holds more than the limit of %2 MB for its format. Save it as CSV, which has no "
                          "such limit."),
                 file, largestHeldBytes >> 20));
    }
}

} // namespace remanence::intake
