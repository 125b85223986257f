#include "core/intake/sources/cell_format.h"
#include "core/intake/sources/xlsx_package.h"
#include "core/intake/sources/xml_walker.h"

#include <QRegularExpression>

namespace remanence::intake {
namespace {

/// The runs of a formatted text, without its phonetic hints.
QString richText(XmlWalker& xml, QStringView parent) {
    QString whole;
    while (xml.nextElement(parent)) {
        if (xml.is(u"t")) {
            whole += xml.text();
        } else if (xml.is(u"rPh")) {
            xml.skip();
        }
    }
    // A workbook spells control characters, and an underscore that would look like one, as _x000D_.
    static const QRegularExpression escaped("_x([0-9A-Fa-f]{4})_");
    QRegularExpressionMatch match;
    for (qsizetype at = whole.indexOf(u"_x"); at >= 0 && (at = whole.indexOf(escaped, at, &match)) >= 0; ++at) {
        whole.replace(at, match.capturedLength(), QChar(match.captured(1).toUShort(nullptr, 16)));
    }
    return whole;
}

/// What the sheets of a workbook share.
struct Workbook {
    std::shared_ptr<ZipArchive> archive;
    QString file;
    /// End to end, with where each ends: a string apiece would take ten times the memory.
    std::string sharedText;
    std::vector<std::size_t> sharedEnds{0};
    std::vector<CellFormat> formatOfStyle;
    bool datesFrom1904 = false;
};

void readStyles(Workbook& book, const QString& part) {
    XmlWalker xml(book.archive, part);
    std::map<int, CellFormat> custom;
    while (xml.nextElement()) {
        if (xml.is(u"numFmt")) {
            custom.emplace(xml.attribute(u"numFmtId").toInt(), CellFormat::ofCode(xml.attribute(u"formatCode")));
        } else if (xml.is(u"cellXfs")) {
            while (xml.nextElement(u"cellXfs")) {
                if (xml.is(u"xf")) {
                    const int id = xml.attribute(u"numFmtId").toInt();
                    book.formatOfStyle.push_back(custom.contains(id) ? custom[id] : CellFormat::builtIn(id));
                }
            }
        }
    }
}

void readSharedText(Workbook& book, const QString& part) {
    XmlWalker xml(book.archive, part);
    while (xml.nextElement()) {
        if (xml.is(u"si")) {
            book.sharedText += richText(xml, u"si").toStdString();
            book.sharedEnds.push_back(book.sharedText.size());
            xml.renewAllowance();
        }
    }
}

class SheetRows final : public RowReader {
public:
    SheetRows(std::shared_ptr<const Workbook> book, const QString& partName)
        : m_book(std::move(book)), m_xml(m_book->archive, partName, largestSheetBytes) {}

    bool next(Row& row) override {
        while (m_xml.nextElement()) {
            if (m_xml.is(u"row")) {
                m_line = std::max(m_line + 1, m_xml.count(u"r", 0));
                readCells();
                row.line = m_line;
                m_cells.expose(row);
                m_xml.renewAllowance();
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] double shareRead() const override { return m_xml.shareRead(); }

private:
    void readCells() {
        m_cells.clear();
        std::size_t column = 0;
        m_rowBytes = 0;
        while (m_xml.nextElement(u"row")) {
            if (m_xml.is(u"c")) {
                column = std::max(column + 1, columnOf(m_xml.attribute(u"r")));
                checkColumnCount(column, m_book->file, m_line);
                readCell(column - 1);
            }
        }
    }

    void readCell(std::size_t column) {
        const QString type = m_xml.attribute(u"t");
        const std::size_t style = m_xml.attribute(u"s").toUInt();
        QString content;
        QString formula;
        while (m_xml.nextElement(u"c")) {
            if (m_xml.is(u"v")) {
                content = m_xml.text();
            } else if (m_xml.is(u"is")) {
                content = richText(m_xml, u"is");
            } else if (m_xml.is(u"f")) {
                formula = '=' + m_xml.text();
            }
        }
        bool isNumber = false;
        const double number = type.isEmpty() || type == "n" ? content.toDouble(&isNumber) : 0;
        if (isNumber) {
            putNumber(column, number, style);
        } else if (type == "s" && !content.isEmpty()) {
            putText(column, sharedText(content.toUInt()));
        } else {
            // A formula that was never calculated must not pass for an empty cell.
            putText(column, (content.isEmpty() && type != "str" ? formula : content).toStdString());
        }
    }

    [[nodiscard]] std::string sharedText(std::size_t index) const {
        const auto& ends = m_book->sharedEnds;
        if (index + 1 >= ends.size()) {
            throw refusalAt(m_book->file, m_line, Text::tr("a cell refers to text that the workbook does not hold"));
        }
        return m_book->sharedText.substr(ends[index], ends[index + 1] - ends[index]);
    }

    void putText(std::size_t column, std::string text) {
        checkCellSize(text.size(), m_book->file, m_line);
        m_rowBytes += text.size();
        checkRowSize(m_rowBytes, m_book->file, m_line);
        if (!text.empty()) {
            m_cells.put(column, std::move(text));
        }
    }

    void putNumber(std::size_t column, double number, std::size_t style) {
        if (style >= m_book->formatOfStyle.size()) {
            m_cells.putNumber(column, number);
            return;
        }
        OwnedCell cell = m_book->formatOfStyle[style].cellOf(number, m_book->datesFrom1904);
        m_cells.put(column, std::move(cell.text), cell.isNumber);
    }

    std::shared_ptr<const Workbook> m_book;
    XmlWalker m_xml;
    CellStore m_cells;
    qint64 m_line = 0;
    std::size_t m_rowBytes = 0;
};

/// Its merged cells are looked for once, and only if it is read.
class Sheet {
public:
    Sheet(std::shared_ptr<const Workbook> book, QString part) : m_book(std::move(book)), m_part(std::move(part)) {}

    std::unique_ptr<RowReader> open() {
        if (!m_merges) {
            m_book->archive->spendOn(m_part);
            m_merges = mergesOf(m_book->archive, m_part);
        }
        return withMerges(std::make_unique<SheetRows>(m_book, m_part), *m_merges, m_book->file);
    }

private:
    std::shared_ptr<const Workbook> m_book;
    QString m_part;
    std::optional<std::vector<Merge>> m_merges;
};

} // namespace

std::vector<TableView> xlsxViews(const std::shared_ptr<ZipArchive>& archive) {
    const Source& source = archive->source();
    const QString mainPart = partFor(relationshipsOf(archive, {}), "officedocument", "xl/workbook.xml");
    if (mainPart.endsWith(".bin", Qt::CaseInsensitive)) {
        throw Refusal(fill(Text::tr("%1 is a binary workbook (XLSB). Save it as XLSX or CSV."), source.name));
    }
    const std::vector<Relationship> parts = relationshipsOf(archive, mainPart);
    const auto book = std::make_shared<Workbook>(Workbook{.archive = archive, .file = source.name});
    QHash<QString, QString> partById;
    for (const Relationship& related : parts) {
        partById.insert(related.id, related.part);
    }
    readStyles(*book, partFor(parts, "styles", "xl/styles.xml"));
    readSharedText(*book, partFor(parts, "sharedstrings", "xl/sharedStrings.xml"));
    std::vector<TableView> views;
    XmlWalker xml(archive, mainPart);
    while (xml.nextElement()) {
        if (xml.is(u"workbookPr") && QStringList{"1", "true"}.contains(xml.attribute(u"date1904"))) {
            book->datesFrom1904 = true;
        } else if (xml.is(u"sheet")) {
            checkSheetCount(views.size() + 1, source.name);
            const auto sheet = std::make_shared<Sheet>(book, partById.value(xml.attribute(u"id")));
            views.push_back({.open = [sheet] { return sheet->open(); },
                             .sheet = xml.attribute(u"name"),
                             .datesFrom1904 = book->datesFrom1904,
                             .isHidden = xml.attribute(u"state").contains("hidden", Qt::CaseInsensitive)});
        }
    }
    if (views.empty()) {
        throw Refusal(
            fill(Text::tr("%1 is an archive, but not an XLSX workbook. Unpack it, or save it as XLSX or CSV."),
                 source.name));
    }
    return views;
}

} // namespace remanence::intake
