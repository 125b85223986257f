#include "core/output/workbook.h"

#include "core/intake/sources/zip_part.h"
#include "core/records/display.h"

#include <QRegularExpression>
#include <QTemporaryDir>
#include <QXmlStreamReader>
#include <cmath>
#include <xlsxwriter.h>

namespace remanence {
namespace {

class SheetWriter {
public:
    SheetWriter(lxw_workbook* book, const RowStream& rows, const Zone& zone, Audience audience)
        : m_rows(&rows), m_zone(&zone), m_audience(audience), m_heading(workbook_add_format(book)),
          m_text(numberFormat(book, "@")), m_date(numberFormat(book, "yyyy-mm-dd")),
          m_time(numberFormat(book, "yyyy-mm-dd hh:mm")), m_share(numberFormat(book, "0.0%")) {
        static const QRegularExpression notInSheetNames(R"([\[\]:*?/\\'])");
        const QByteArray name = QString(rows.title).remove(notInSheetNames).left(31).toUtf8();
        m_sheet = workbook_add_worksheet(book, name.isEmpty() ? nullptr : name.constData());
        format_set_bold(m_heading);
    }

    void write() {
        for (lxw_col_t column = 0; column < columnCount(); ++column) {
            const Field& field = m_rows->columns[column];
            const QString heading = m_audience == Audience::People ? field.labelWithUnit() : field.key;
            const double width = field.type == FieldType::Reason ? 70
                                                                 : std::max(field.isTemporal() ? 21.0 : 12.0,
                                                                            2 + static_cast<double>(heading.size()));
            // The text format keeps the zeros of an id that is typed in later.
            worksheet_set_column(m_sheet, column, column, width, field.type == FieldType::Text ? m_text : nullptr);
            check(worksheet_write_string(m_sheet, 0, column, heading.toUtf8().constData(), m_heading));
        }
        worksheet_freeze_panes(m_sheet, 1, 0);
        lxw_row_t row = 0;
        m_rows->forEachRow([&](const std::vector<Value>& values) {
            if (++row >= LXW_ROW_MAX) {
                throw Refusal(
                    Text::tr("The table has more rows than a sheet holds. Export it as CSV, or one asset at a time."));
            }
            for (lxw_col_t column = 0; column < columnCount(); ++column) {
                check(writeCell(row, column, m_rows->columns[column], values[column]));
            }
        });
    }

private:
    [[nodiscard]] lxw_col_t columnCount() const { return static_cast<lxw_col_t>(m_rows->columns.size()); }

    static lxw_format* numberFormat(lxw_workbook* book, const char* code) {
        lxw_format* format = workbook_add_format(book);
        format_set_num_format(format, code);
        return format;
    }

    static void check(lxw_error error) {
        if (error != LXW_NO_ERROR) {
            throw Refusal(fill(Text::tr("The workbook cannot be written: %1"), QString::fromUtf8(lxw_strerror(error))));
        }
    }

    lxw_error writeCell(lxw_row_t row, lxw_col_t column, const Field& field, const Value& value) {
        const bool forPeople = m_audience == Audience::People;
        if (const auto time = valueAs<Instant>(value); time && forPeople) {
            constexpr double serialOf1970 = 25'569;
            const double serial = serialOf1970 + Days(m_zone->toLocal(*time).time_since_epoch()).count();
            return worksheet_write_number(m_sheet, row, column, serial,
                                          field.type == FieldType::Date ? m_date : m_time);
        }
        // The library writes 16 digits. A number that needs 17 goes as text, so that it comes back the same.
        const auto number = valueAs<double>(value);
        if (number && std::isfinite(*number) &&
            (forPeople || QString::number(*number, 'g', 16).toDouble() == *number)) {
            return worksheet_write_number(m_sheet, row, column, *number,
                                          forPeople && field.type == FieldType::Share ? m_share : nullptr);
        }
        // In a workbook _x000D_ spells a control character, and the library does not guard text that looks so.
        static const QRegularExpression likeAnEscape("_(?=x[0-9A-Fa-f]{4}_)");
        QString text = forPeople ? showValue(field, value, *m_zone) : machineText(field, value, *m_zone);
        text.replace(likeAnEscape, "_x005F_");
        return text.isEmpty() ? LXW_NO_ERROR
                              : worksheet_write_string(m_sheet, row, column, text.toUtf8().constData(), nullptr);
    }

    const RowStream* m_rows;
    const Zone* m_zone;
    Audience m_audience;
    lxw_worksheet* m_sheet = nullptr;
    lxw_format* m_heading;
    lxw_format* m_text;
    lxw_format* m_date;
    lxw_format* m_time;
    lxw_format* m_share;
};

/// The library writes each part to a temporary file without looking at the result, and packs whatever got there.
bool isWhole(const QString& workbook, std::size_t sheets) {
    QStringList parts{"[Content_Types].xml", "_rels/.rels",      "xl/_rels/workbook.xml.rels",
                      "xl/workbook.xml",     "xl/styles.xml",    "xl/sharedStrings.xml",
                      "xl/theme/theme1.xml", "docProps/app.xml", "docProps/core.xml"};
    for (std::size_t sheet = 1; sheet <= sheets; ++sheet) {
        parts << fill("xl/worksheets/sheet%1.xml", sheet);
    }
    return std::ranges::all_of(parts, [&workbook](const QString& name) {
        intake::ZipPart part(intake::Source::file(workbook), name, std::numeric_limits<qint64>::max());
        // There are no shared strings where there is no column.
        if (!part.exists()) {
            return true;
        }
        QXmlStreamReader xml(&part);
        while (!xml.atEnd()) {
            part.renewAllowance();
            xml.readNext();
        }
        return !xml.hasError();
    });
}

} // namespace

void writeWorkbook(const std::vector<RowStream>& sheets, QIODevice& out, const Zone& zone, Audience audience) {
    const QTemporaryDir folder;
    QFile draft(folder.filePath("draft.xlsx"));
    std::unique_ptr<lxw_workbook, decltype(&workbook_close)> book(
        workbook_new(QFile::encodeName(draft.fileName()).constData()), workbook_close);
    for (const RowStream& rows : sheets) {
        SheetWriter(book.get(), rows, zone, audience).write();
    }
    if (workbook_close(book.release()) != LXW_NO_ERROR || !isWhole(draft.fileName(), sheets.size()) ||
        !draft.open(QIODevice::ReadOnly)) {
        throw Refusal(Text::tr("The workbook cannot be written: the folder for temporary files is full or closed."));
    }
    out.write(draft.readAll());
}

} // namespace remanence
