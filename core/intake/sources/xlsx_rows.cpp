#include "core/intake/cells/times.h"
#include "core/intake/cells/units.h"
#include "core/intake/sources/rows.h"
#include "core/intake/sources/zip_part.h"
#include "core/records/display.h"

#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace remanence::intake {
namespace {

enum class NumberFormat { Plain, Percent, DateTime, Clock };

/// Walks the opening tags of one part of the archive.
class XmlPart {
public:
    XmlPart(const Source& source, const QString& name, qint64 largestBytes = largestHeldBytes)
        : m_fileName(source.name), m_part(source, name, largestBytes), m_xml(&m_part) {}

    /// False at the end of the part, or at the closing tag of `parent`.
    bool nextElement(QStringView parent = {}) {
        while (m_part.exists() && !m_xml.atEnd()) {
            const auto token = m_xml.readNext();
            if (token == QXmlStreamReader::StartElement) {
                return true;
            }
            if (token == QXmlStreamReader::EndElement && m_xml.name() == parent) {
                return false;
            }
            if (token == QXmlStreamReader::DTD) {
                m_xml.raiseError(Text::tr("it declares entities, which no spreadsheet does"));
            }
        }
        if (m_xml.hasError() || !m_part.failure().isEmpty()) {
            throw Refusal(fill(Text::tr("%1 cannot be read as a workbook: %2."), m_fileName,
                               m_part.failure().isEmpty() ? m_xml.errorString() : m_part.failure()));
        }
        return false;
    }

    [[nodiscard]] bool is(QStringView name) const { return m_xml.name() == name; }

    /// By its name without a prefix, since writers differ in their namespaces.
    [[nodiscard]] QString attribute(QStringView name) const {
        for (const auto& each : m_xml.attributes()) {
            if (each.name() == name) {
                return each.value().toString();
            }
        }
        return {};
    }

    QString text() { return m_xml.readElementText(QXmlStreamReader::SkipChildElements); }

    /// The runs of a formatted text, without its phonetic hints.
    QString richText(QStringView parent) {
        QString whole;
        while (nextElement(parent)) {
            if (is(u"t")) {
                whole += text();
            } else if (is(u"rPh")) {
                m_xml.skipCurrentElement();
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

    ZipPart& part() { return m_part; }

    [[nodiscard]] const ZipPart& part() const { return m_part; }

private:
    QString m_fileName;
    ZipPart m_part;
    QXmlStreamReader m_xml;
};

/// What the sheets of a workbook share.
struct Workbook {
    Source source;
    /// End to end, with where each ends: a string apiece would take ten times the memory.
    std::string sharedText;
    std::vector<std::size_t> sharedEnds{0};
    std::vector<NumberFormat> formatOfStyle;
    bool datesFrom1904 = false;
};

NumberFormat formatOfCode(QString code) {
    static const QRegularExpression literals(R"("[^"]*"|\\.|_.|\[(?![hms]+\])[^\]]*\]|general)");
    static const QRegularExpression dateLetters("[dy]|mmm");
    static const QRegularExpression clockLetters("[hs]");
    code = code.toLower().remove(literals);
    if (code.contains(dateLetters)) {
        return NumberFormat::DateTime;
    }
    if (code.contains(clockLetters)) {
        return NumberFormat::Clock;
    }
    return code.contains('%') ? NumberFormat::Percent : NumberFormat::Plain;
}

NumberFormat builtInFormat(int id) {
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) {
        return NumberFormat::Clock;
    }
    if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
        return NumberFormat::DateTime;
    }
    return id == 9 || id == 10 ? NumberFormat::Percent : NumberFormat::Plain;
}

void readStyles(Workbook& book) {
    XmlPart xml(book.source, "xl/styles.xml");
    std::map<int, NumberFormat> custom;
    while (xml.nextElement()) {
        if (xml.is(u"numFmt")) {
            custom.emplace(xml.attribute(u"numFmtId").toInt(), formatOfCode(xml.attribute(u"formatCode")));
        } else if (xml.is(u"cellXfs")) {
            while (xml.nextElement(u"cellXfs")) {
                if (xml.is(u"xf")) {
                    const int id = xml.attribute(u"numFmtId").toInt();
                    book.formatOfStyle.push_back(custom.contains(id) ? custom[id] : builtInFormat(id));
                }
            }
        }
    }
}

void readSharedText(Workbook& book) {
    XmlPart xml(book.source, "xl/sharedStrings.xml");
    while (xml.nextElement()) {
        if (xml.is(u"si")) {
            book.sharedText += xml.richText(u"si").toStdString();
            book.sharedEnds.push_back(book.sharedText.size());
            xml.part().renewAllowance();
        }
    }
}

class SheetRows final : public RowReader {
public:
    SheetRows(std::shared_ptr<const Workbook> book, const QString& partName)
        : m_book(std::move(book)), m_xml(m_book->source, partName, largestSheetBytes) {}

    bool next(Row& row) override {
        while (m_xml.nextElement()) {
            if (m_xml.is(u"row")) {
                m_line = std::max(m_line + 1, m_xml.attribute(u"r").toLongLong());
                readCells();
                row.line = m_line;
                m_cells.expose(row);
                m_xml.part().renewAllowance();
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] double shareRead() const override { return m_xml.part().shareRead(); }

private:
    /// From 1 for A; 0 where the cell has no reference.
    static std::size_t columnOf(const QString& reference) {
        std::size_t column = 0;
        for (qsizetype i = 0; i < reference.size() && reference[i].isLetter() && column <= mostColumns; ++i) {
            column = column * 26 + static_cast<std::size_t>(reference[i].toUpper().unicode() - u'A' + 1);
        }
        return column;
    }

    void readCells() {
        m_cells.clear();
        std::size_t column = 0;
        m_rowBytes = 0;
        while (m_xml.nextElement(u"row")) {
            if (m_xml.is(u"c")) {
                column = std::max(column + 1, columnOf(m_xml.attribute(u"r")));
                checkColumnCount(column, m_book->source.name, m_line);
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
                content = m_xml.richText(u"is");
            } else if (m_xml.is(u"f")) {
                formula = '=' + m_xml.text();
            }
        }
        bool isNumber = false;
        const double number = type.isEmpty() || type == "n" ? content.toDouble(&isNumber) : 0;
        if (isNumber) {
            putNumber(column, number,
                      style < m_book->formatOfStyle.size() ? m_book->formatOfStyle[style] : NumberFormat::Plain);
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
            throw refusalAt(m_book->source.name, m_line,
                            Text::tr("a cell refers to text that the workbook does not hold"));
        }
        return m_book->sharedText.substr(ends[index], ends[index + 1] - ends[index]);
    }

    void putText(std::size_t column, std::string text) {
        checkCellSize(text.size(), m_book->source.name, m_line);
        m_rowBytes += text.size();
        if (m_rowBytes > longestLineBytes) {
            throw refusalAt(m_book->source.name, m_line,
                            fill(Text::tr("a row is longer than the limit of %1 MB"), longestLineBytes >> 20));
        }
        if (!text.empty()) {
            m_cells.put(column, std::move(text));
        }
    }

    void putNumber(std::size_t column, double number, NumberFormat format) {
        const bool temporal =
            (format == NumberFormat::DateTime || format == NumberFormat::Clock) && number >= 0 && number < 1e6;
        if (temporal && number <= 1) {
            const auto seconds = static_cast<int>(std::lround(number * 86'400));
            m_cells.put(
                column,
                QString::asprintf("%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60).toStdString());
        } else if (temporal) {
            const Instant asIfUtc(fromSerialDate(number, m_book->datesFrom1904).time_since_epoch());
            m_cells.put(column, isoText(asIfUtc).chopped(1).remove("T00:00:00").toStdString());
        } else if (format == NumberFormat::Percent) {
            m_cells.put(column, exactNumber(tidied(100 * number)).toStdString() + '%', true);
        } else {
            m_cells.putNumber(column, number);
        }
    }

    std::shared_ptr<const Workbook> m_book;
    XmlPart m_xml;
    CellStore m_cells;
    qint64 m_line = 0;
    std::size_t m_rowBytes = 0;
};

std::map<QString, QString> partsById(const Source& source) {
    std::map<QString, QString> parts;
    XmlPart xml(source, "xl/_rels/workbook.xml.rels");
    while (xml.nextElement()) {
        const QString target = xml.attribute(u"Target");
        parts[xml.attribute(u"Id")] = target.startsWith('/') ? target.mid(1) : QDir::cleanPath("xl/" + target);
    }
    return parts;
}

} // namespace

std::vector<TableView> xlsxViews(const Source& source) {
    const auto book = std::make_shared<Workbook>(Workbook{.source = source});
    readStyles(*book);
    readSharedText(*book);
    auto parts = partsById(source);
    std::vector<TableView> views;
    XmlPart xml(source, "xl/workbook.xml");
    while (xml.nextElement()) {
        if (xml.is(u"workbookPr") && QStringList{"1", "true"}.contains(xml.attribute(u"date1904"))) {
            book->datesFrom1904 = true;
        } else if (xml.is(u"sheet") && !xml.attribute(u"state").contains("hidden", Qt::CaseInsensitive)) {
            const QString part = parts[xml.attribute(u"id")];
            views.push_back({.open = [book, part] { return std::make_unique<SheetRows>(book, part); },
                             .sheet = xml.attribute(u"name"),
                             .datesFrom1904 = book->datesFrom1904});
        }
    }
    if (views.empty()) {
        throw Refusal(fill(Text::tr("%1 is an archive, but no XLSX workbook. Unpack it, or save it as XLSX or CSV."),
                           source.name));
    }
    return views;
}

} // namespace remanence::intake
