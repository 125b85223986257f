#include "core/intake/sources/held_book.h"
#include "core/intake/sources/xml_walker.h"

#include <QRegularExpression>
#include <QSet>

namespace remanence::intake {
namespace {

using Meaning = CellFormat::Meaning;

/// From PT30H15M00S and the like.
std::optional<double> daysOfPeriod(const QString& period) {
    static const QRegularExpression parts(
        R"(^(-?)P(?:0+Y)?(?:0+M)?(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$)");
    const auto match = parts.match(period);
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    const auto part = [&match](int group) { return match.capturedView(group).toDouble(); };
    const double days = part(2) + (3600 * part(3) + 60 * part(4) + part(5)) / 86'400;
    return match.capturedLength(1) > 0 ? -days : days;
}

/// An OpenDocument spreadsheet, packed or flat.
class OdsReader {
public:
    explicit OdsReader(const Source& source) : m_file(source.name), m_book(source) {}

    void read(XmlWalker xml) {
        while (xml.nextElement()) {
            if (xml.is(u"number-style")) {
                readNumberStyle(xml);
            } else if (xml.is(u"percentage-style")) {
                m_formats[xml.attribute(u"name")] = {Meaning::Percent};
            } else if (xml.is(u"time-style") && xml.attribute(u"truncate-on-overflow") == "false") {
                m_formats[xml.attribute(u"name")] = {Meaning::Duration};
            } else if (xml.is(u"style")) {
                m_lastStyle = xml.attribute(u"name");
                m_styles[m_lastStyle] = {xml.attribute(u"data-style-name"), xml.attribute(u"parent-style-name")};
            } else if (xml.is(u"table-properties") && xml.attribute(u"display") == "false") {
                m_hidingStyles << m_lastStyle;
            } else if (xml.is(u"dde-links") || xml.is(u"tracked-changes")) {
                xml.skip();
            } else if (xml.is(u"table")) {
                readSheet(xml);
            }
        }
    }

    std::vector<TableView> views() && { return std::move(m_book).views(); }

private:
    struct Style {
        QString format;
        QString parent;
    };

    /// Spelt as Excel's code, so that one function says what it means.
    void readNumberStyle(XmlWalker& xml) {
        const QString name = xml.attribute(u"name");
        QString code;
        while (xml.nextElement(u"number-style")) {
            if (xml.is(u"number") || xml.is(u"scientific-number")) {
                const double factor = std::clamp(xml.attribute(u"display-factor").toDouble(), 1.0, 1e12);
                code += '0' + QString(std::lround(std::log10(factor) / 3), ',');
            } else if (xml.is(u"text")) {
                code += '"' + xml.text().remove('"') + '"';
            }
        }
        m_formats[name] = CellFormat::ofCode(code);
    }

    [[nodiscard]] CellFormat formatOf(QString styleName) const {
        // Bounded, since parents may form a ring.
        for (int generation = 0; generation < 10 && m_styles.contains(styleName); ++generation) {
            const Style style = m_styles[styleName];
            if (!style.format.isEmpty()) {
                return m_formats.value(style.format);
            }
            styleName = style.parent;
        }
        return {};
    }

    void readSheet(XmlWalker& xml) {
        m_sheet = m_book.addSheet(xml.attribute(u"name"), m_hidingStyles.contains(xml.attribute(u"style-name")));
        m_line = 1;
        m_columnStyles.clear();
        while (xml.nextElement(u"table")) {
            if (xml.is(u"table-column")) {
                const auto columns = static_cast<std::size_t>(xml.count(u"number-columns-repeated", 1));
                m_columnStyles.resize(std::min(m_columnStyles.size() + columns, mostColumns),
                                      xml.attribute(u"default-cell-style-name"));
            } else if (xml.is(u"table-row")) {
                readRow(xml);
                xml.renewAllowance();
            } else if (xml.is(u"shapes")) {
                xml.skip();
            }
        }
    }

    void readRow(XmlWalker& xml) {
        const qint64 lines = xml.count(u"number-rows-repeated", 1);
        const QString rowStyle = xml.attribute(u"default-cell-style-name");
        std::vector<std::pair<std::size_t, HeldBook::Content>> cells;
        for (std::size_t column = 0; xml.nextElement(u"table-row");) {
            const auto columns = static_cast<std::size_t>(xml.count(u"number-columns-repeated", 1));
            const qint64 down = xml.count(u"number-rows-spanned", 1);
            const auto across = static_cast<std::size_t>(xml.count(u"number-columns-spanned", 1));
            if (down > 1 || across > 1) {
                m_book.merge(m_sheet, {m_line, m_line + down - 1, column, column + across - 1});
            }
            QString style = xml.attribute(u"style-name");
            if (style.isEmpty()) {
                style = rowStyle;
            }
            if (style.isEmpty() && column < m_columnStyles.size()) {
                style = m_columnStyles[column];
            }
            if (!xml.is(u"table-cell")) {
                xml.skip();
            } else if (const auto content = readCell(xml, style)) {
                checkColumnCount(column + columns, m_file, m_line);
                for (std::size_t i = 0; i < columns; ++i) {
                    cells.emplace_back(column + i, *content);
                }
            }
            column += columns;
        }
        for (qint64 i = 0; i < lines && !cells.empty(); ++i) {
            for (const auto& [column, content] : cells) {
                m_book.put(m_sheet, m_line + i, column, content);
            }
        }
        m_line += lines;
    }

    /// The cell's number, and what its type adds to `format`.
    static std::optional<double> numberOf(const XmlWalker& xml, CellFormat& format) {
        if (const QString date = xml.attribute(u"date-value"); !date.isEmpty()) {
            format = {Meaning::Date};
            return serialOfIsoDate(date);
        }
        if (const QString period = xml.attribute(u"time-value"); !period.isEmpty()) {
            if (format.meaning != Meaning::Duration) {
                format = {Meaning::Clock};
            }
            return daysOfPeriod(period);
        }
        if (const QString truth = xml.attribute(u"boolean-value"); !truth.isEmpty()) {
            format = {};
            return truth == "true" ? 1 : 0;
        }
        if (xml.attribute(u"value-type") == "percentage") {
            format = {Meaning::Percent};
        }
        bool isNumber = false;
        const double number = xml.attribute(u"value").toDouble(&isNumber);
        return isNumber ? std::optional(number) : std::nullopt;
    }

    std::optional<HeldBook::Content> readCell(XmlWalker& xml, const QString& style) {
        CellFormat format = formatOf(style);
        const auto number = numberOf(xml, format);
        const QString stated = xml.attribute(u"string-value") + xml.attribute(u"date-value");
        const QString formula = xml.attribute(u"formula");
        const bool isCalculated = !xml.attribute(u"value-type").isEmpty();
        const QStringList paragraphs = readParagraphs(xml);
        QString text = paragraphs.join('\n');
        // An error may come with a value of zero.
        static const QRegularExpression error(R"(^(#\p{Lu}|Err:\d))");
        if (!formula.isEmpty() && text.contains(error)) {
            return m_book.keepText(text.startsWith('#') ? text.toStdString() : "#VALUE!", m_line);
        }
        if (number) {
            return HeldBook::Content{*number, m_book.keepFormat(format)};
        }
        if (!stated.isEmpty()) {
            text = stated;
        } else if (paragraphs.isEmpty() && !isCalculated) {
            // A formula that was never calculated must not pass for an empty cell.
            text = formula;
        }
        if (text.isEmpty()) {
            return std::nullopt;
        }
        return m_book.keepText(text.toStdString(), m_line);
    }

    QStringList readParagraphs(XmlWalker& xml) {
        QStringList paragraphs;
        std::size_t letters = 0;
        while (xml.nextElement(u"table-cell")) {
            if (!xml.is(u"p")) {
                // Comments and drawings have paragraphs too.
                xml.skip();
                continue;
            }
            QString text;
            while (xml.nextElement(u"p", text)) {
                if (xml.is(u"s")) {
                    const qint64 spaces = xml.count(u"c", 1);
                    checkCellSize(letters + static_cast<std::size_t>(text.size() + spaces), m_file, m_line);
                    m_book.spend(static_cast<std::size_t>(spaces));
                    text += QString(spaces, ' ');
                } else if (xml.is(u"tab")) {
                    text += '\t';
                } else if (xml.is(u"line-break")) {
                    text += '\n';
                }
            }
            letters += static_cast<std::size_t>(text.size()) + 1;
            checkCellSize(letters - 1, m_file, m_line);
            paragraphs << text;
        }
        return paragraphs;
    }

    QString m_file;
    HeldBook m_book;
    QHash<QString, CellFormat> m_formats;
    QHash<QString, Style> m_styles;
    QString m_lastStyle;
    QSet<QString> m_hidingStyles;
    std::vector<QString> m_columnStyles;
    std::size_t m_sheet = 0;
    qint64 m_line = 1;
};

} // namespace

std::vector<TableView> odsViews(const std::shared_ptr<ZipArchive>& archive) {
    const Source& source = archive->source();
    for (XmlWalker manifest(archive, "META-INF/manifest.xml"); manifest.nextElement();) {
        if (manifest.is(u"encryption-data")) {
            throw lockedWorkbook(source.name);
        }
    }
    OdsReader reader(source);
    reader.read(XmlWalker(archive, "styles.xml"));
    archive->spendOn("content.xml");
    reader.read(XmlWalker(archive, "content.xml", largestSheetBytes));
    return std::move(reader).views();
}

std::vector<TableView> flatOdsViews(const Source& source) {
    OdsReader reader(source);
    reader.read(XmlWalker(source));
    return std::move(reader).views();
}

} // namespace remanence::intake
