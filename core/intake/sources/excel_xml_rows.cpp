#include "core/intake/sources/held_book.h"
#include "core/intake/sources/xml_walker.h"

namespace remanence::intake {
namespace {

using Meaning = CellFormat::Meaning;

/// A format is a code, or a name such as "Short Date".
CellFormat formatNamed(const QString& name) {
    if (name == "Percent") {
        return {Meaning::Percent};
    }
    if (name.endsWith(" Date")) {
        return {Meaning::Date};
    }
    if (name.endsWith(" Time")) {
        return {Meaning::Clock};
    }
    static const QStringList plain{"Fixed",  "Standard", "Scientific", "Currency",      "Euro Currency",
                                   "Yes/No", "On/Off",   "True/False", "General Number"};
    return plain.contains(name) ? CellFormat() : CellFormat::ofCode(name);
}

/// The XML spreadsheet of Excel 2003.
class ExcelXmlReader {
public:
    explicit ExcelXmlReader(const Source& source) : m_xml(source), m_book(source) {}

    std::vector<TableView> views() && {
        QString style;
        while (m_xml.nextElement()) {
            if (m_xml.is(u"Style")) {
                style = m_xml.attribute(u"ID");
                const CellFormat inherited = m_formats.value(m_xml.attribute(u"Parent"));
                m_formats[style] = inherited;
            } else if (m_xml.is(u"NumberFormat")) {
                m_formats[style] = formatNamed(m_xml.attribute(u"Format"));
            } else if (m_xml.is(u"Worksheet")) {
                readSheet();
            }
        }
        return std::move(m_book).views();
    }

private:
    void readSheet() {
        m_sheet = m_book.addSheet(m_xml.attribute(u"Name"), false);
        m_line = 0;
        m_columnStyles.clear();
        while (m_xml.nextElement(u"Worksheet")) {
            if (m_xml.is(u"Column")) {
                const qint64 first = m_xml.count(u"Index", m_columnStyles.size() + 1);
                m_columnStyles.resize(std::min<qint64>(first, mostColumns) - 1);
                const qint64 last = std::min<qint64>(first + m_xml.count(u"Span", 0), mostColumns);
                m_columnStyles.resize(last, m_xml.attribute(u"StyleID"));
            } else if (m_xml.is(u"Row")) {
                readRow();
            } else if (m_xml.is(u"Visible") && m_xml.text().endsWith("Hidden")) {
                m_book.hide(m_sheet);
            }
        }
    }

    void readRow() {
        m_line = std::max(m_line + 1, m_xml.count(u"Index", 0));
        const qint64 furtherLines = m_xml.count(u"Span", 0);
        const QString rowStyle = m_xml.attribute(u"StyleID");
        for (qint64 next = 0; m_xml.nextElement(u"Row");) {
            const qint64 column = std::max(next, m_xml.count(u"Index", 0) - 1);
            next = column + 1 + m_xml.count(u"MergeAcross", 0);
            if (const qint64 down = m_xml.count(u"MergeDown", 0); down > 0) {
                m_book.merge(m_sheet, {m_line, m_line + down, static_cast<std::size_t>(column),
                                       static_cast<std::size_t>(next - 1)});
            }
            QString style = m_xml.attribute(u"StyleID");
            if (style.isEmpty()) {
                style = rowStyle.isEmpty() ? m_columnStyles.value(column) : rowStyle;
            }
            while (m_xml.nextElement(u"Cell")) {
                if (m_xml.is(u"Data")) {
                    m_book.put(m_sheet, m_line, static_cast<std::size_t>(column), readData(m_formats.value(style)));
                } else {
                    m_xml.skip();
                }
            }
        }
        m_line += furtherLines;
    }

    HeldBook::Content readData(CellFormat format) {
        const QString type = m_xml.attribute(u"Type");
        const QString text = m_xml.text();
        bool isNumber = false;
        if (const double number = text.toDouble(&isNumber); isNumber && type == "Number") {
            return {number, m_book.keepFormat(format)};
        }
        if (auto serial = serialOfIsoDate(text); serial && type == "DateTime") {
            if (format.meaning != Meaning::Duration && format.meaning != Meaning::Clock) {
                format = {Meaning::Date};
            }
            // Excel's day zero is 1899-12-31, until its 29 February 1900.
            if (*serial >= 1 && *serial < 61) {
                --*serial;
            }
            return {*serial, m_book.keepFormat(format)};
        }
        return m_book.keepText(text.toStdString(), m_line);
    }

    XmlWalker m_xml;
    HeldBook m_book;
    QHash<QString, CellFormat> m_formats;
    QStringList m_columnStyles;
    std::size_t m_sheet = 0;
    qint64 m_line = 0;
};

} // namespace

std::vector<TableView> excelXmlViews(const Source& source) {
    return ExcelXmlReader(source).views();
}

} // namespace remanence::intake
