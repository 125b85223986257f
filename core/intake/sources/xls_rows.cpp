#include "core/intake/sources/biff_records.h"
#include "core/intake/sources/encoding.h"
#include "core/intake/sources/held_book.h"

#include <bit>

namespace remanence::intake {
namespace {

/// The types of record that matter here, by Microsoft's [MS-XLS].
namespace record {
constexpr unsigned formula = 0x0006;
constexpr unsigned end = 0x000A;
constexpr unsigned dateSystem = 0x0022;
constexpr unsigned password = 0x002F;
constexpr unsigned codePage = 0x0042;
constexpr unsigned sheet = 0x0085;
constexpr unsigned packedNumbers = 0x00BD;
constexpr unsigned formattedText = 0x00D6;
constexpr unsigned style = 0x00E0;
constexpr unsigned merges = 0x00E5;
constexpr unsigned sharedTexts = 0x00FC;
constexpr unsigned sharedText = 0x00FD;
constexpr unsigned number = 0x0203;
constexpr unsigned text = 0x0204;
constexpr unsigned truthOrError = 0x0205;
constexpr unsigned formulaText = 0x0207;
constexpr unsigned packedNumber = 0x027E;
constexpr unsigned format = 0x041E;
constexpr unsigned beginning = 0x0809;
} // namespace record

/// Thirty bits of an integer or of a double, perhaps in hundredths.
double unpacked(quint64 bits) {
    double number = std::bit_cast<double>(bits >> 2 << 34);
    if ((bits & 2) != 0) {
        number = static_cast<qint32>(bits) >> 2;
    }
    return (bits & 1) != 0 ? number / 100 : number;
}

std::string_view errorText(quint64 code) {
    switch (code) {
    case 0x00: return "#NULL!";
    case 0x07: return "#DIV/0!";
    case 0x0F: return "#VALUE!";
    case 0x17: return "#REF!";
    case 0x1D: return "#NAME?";
    case 0x24: return "#NUM!";
    default: return "#N/A";
    }
}

QString encodingOfCodePage(quint64 codePage) {
    switch (codePage) {
    case 367:
    case 1200:
    case 32769: return "CP1252";
    case 10000:
    case 32768: return "MACINTOSH";
    case 10007: return "MAC-CYRILLIC";
    case 10029: return "MAC-CENTRALEUROPE";
    case 65001: return "UTF-8";
    default: return "CP" + QString::number(codePage);
    }
}

/// A workbook of Excel 5 to 2003: BIFF5 and BIFF8.
class XlsReader {
public:
    XlsReader(const Source& source, QString statedEncoding)
        : m_file(source.name), m_records(source.name, biffStreamOf(source)), m_book(source),
          m_statedEncoding(std::move(statedEncoding)) {}

    std::vector<TableView> views() && {
        constexpr quint64 excel97 = 0x0600;
        if (m_records.next() != record::beginning) {
            throw m_records.damage();
        }
        m_isUnicode = m_records.take(2) >= excel97;
        for (unsigned type = 0; (type = m_records.next()) != record::end;) {
            readBookRecord(type);
        }
        for (const int id : m_formatIdOfStyle) {
            m_formatOfStyle.push_back(m_book.keepFormat(m_formats.value(id, CellFormat::builtIn(id))));
        }
        for (const auto& [offset, sheet] : m_sheetAt) {
            m_sheet = sheet;
            m_records.seek(offset);
            readSheet();
        }
        return std::move(m_book).views();
    }

private:
    /// It starts with its length, in so many bytes.
    QString takeText(int lengthBytes) {
        const auto length = static_cast<qsizetype>(m_records.take(lengthBytes));
        if (m_isUnicode) {
            return m_records.takeUnicode(length);
        }
        if (!m_decoder) {
            m_decoder.emplace(m_statedEncoding.isEmpty() ? encodingOfCodePage(m_codePage) : m_statedEncoding);
        }
        // The line end brings out a last letter that the decoder holds back for its accent.
        return QString::fromUtf8(m_decoder->toUtf8(m_records.takeBytes(length) + '\n')).section('\n', 0, -2);
    }

    void readBookRecord(unsigned type) {
        switch (type) {
        case record::password: throw lockedWorkbook(m_file);
        case record::dateSystem: m_book.datesFrom1904 = m_records.take(2) == 1; break;
        case record::codePage:
            m_codePage = m_records.take(2);
            m_decoder.reset();
            break;
        case record::format: {
            const auto id = static_cast<int>(m_records.take(2));
            m_formats[id] = CellFormat::ofCode(takeText(m_isUnicode ? 2 : 1));
            break;
        }
        case record::style:
            m_records.take(2);
            m_formatIdOfStyle.push_back(static_cast<int>(m_records.take(2)));
            break;
        case record::sheet: {
            const auto offset = static_cast<qsizetype>(m_records.take(4));
            const bool isHidden = (m_records.take(1) & 3) != 0;
            if (const bool holdsCells = m_records.take(1) == 0; holdsCells) {
                m_sheetAt[offset] = m_book.addSheet(takeText(1), isHidden);
            }
            break;
        }
        case record::sharedTexts:
            // Its two counts, which some writers get wrong.
            m_records.take(8);
            while (m_records.bytesLeft() > 1 || (m_records.bytesLeft() == 0 && m_records.hasMore())) {
                m_sharedTexts.push_back(m_book.keepText(takeText(2).toStdString(), 1).number);
                checkHeldSize(std::ssize(m_sharedTexts) * qint64{sizeof(double)}, m_file);
            }
            break;
        default: break;
        }
    }

    void readSheet() {
        if (m_records.next() != record::beginning) {
            throw m_records.damage();
        }
        // A chart lies within its sheet's records, and holds numbers of its own.
        for (int depth = 1; depth > 0;) {
            const unsigned type = m_records.next();
            if (type == record::beginning) {
                ++depth;
            } else if (type == record::end) {
                --depth;
            } else if (depth == 1) {
                readSheetRecord(type);
            }
        }
    }

    void readSheetRecord(unsigned type) {
        switch (type) {
        case record::number:
            takePlaceAndStyle();
            putNumber(std::bit_cast<double>(m_records.take(8)));
            break;
        case record::packedNumber:
        case record::packedNumbers:
            takePlaceAndStyle();
            putNumber(unpacked(m_records.take(4)));
            while (type == record::packedNumbers && m_records.bytesLeft() >= 6) {
                ++m_column;
                m_style = m_records.take(2);
                putNumber(unpacked(m_records.take(4)));
            }
            break;
        case record::text:
        case record::formattedText: takePlaceAndStyle(); [[fallthrough]];
        case record::formulaText: putText(takeText(2).toStdString()); break;
        case record::sharedText: readSharedText(); break;
        case record::truthOrError: {
            takePlaceAndStyle();
            const quint64 value = m_records.take(1);
            putTruthOrError(value, m_records.take(1) != 0);
            break;
        }
        case record::formula: readFormulaResult(); break;
        case record::merges: readMerges(); break;
        default: break;
        }
    }

    void readSharedText() {
        takePlaceAndStyle();
        const quint64 index = m_records.take(4);
        if (index >= m_sharedTexts.size()) {
            throw refusalAt(m_file, m_line, Text::tr("a cell refers to text that the workbook does not hold"));
        }
        m_book.put(m_sheet, m_line, m_column, {m_sharedTexts[index]});
    }

    /// A result that is text follows in a record of its own.
    void readFormulaResult() {
        constexpr quint64 truth = 1;
        constexpr quint64 error = 2;
        takePlaceAndStyle();
        const quint64 bits = m_records.take(8);
        if (bits >> 48 != 0xFFFF) {
            putNumber(std::bit_cast<double>(bits));
        } else if (const quint64 sort = bits & 0xFF; sort == truth || sort == error) {
            putTruthOrError(bits >> 16 & 0xFF, sort == error);
        }
    }

    void readMerges() {
        for (quint64 count = m_records.take(2); count > 0 && m_records.hasMore(); --count) {
            m_book.merge(m_sheet, {.firstLine = static_cast<qint64>(m_records.take(2)) + 1,
                                   .lastLine = static_cast<qint64>(m_records.take(2)) + 1,
                                   .firstColumn = m_records.take(2),
                                   .lastColumn = m_records.take(2)});
        }
    }

    void takePlaceAndStyle() {
        m_line = static_cast<qint64>(m_records.take(2)) + 1;
        m_column = m_records.take(2);
        m_style = m_records.take(2);
    }

    void putNumber(double number) {
        const auto format = m_style < m_formatOfStyle.size() ? m_formatOfStyle[m_style] : m_book.keepFormat({});
        m_book.put(m_sheet, m_line, m_column, {number, format});
    }

    void putText(std::string_view text) { m_book.put(m_sheet, m_line, m_column, m_book.keepText(text, m_line)); }

    void putTruthOrError(quint64 value, bool isError) {
        if (isError) {
            putText(errorText(value));
        } else {
            putText(value != 0 ? "1" : "0");
        }
    }

    QString m_file;
    BiffRecords m_records;
    HeldBook m_book;
    QString m_statedEncoding;
    bool m_isUnicode = false;
    quint64 m_codePage = 1252;
    std::optional<Decoder> m_decoder;
    QHash<int, CellFormat> m_formats;
    std::vector<int> m_formatIdOfStyle;
    std::vector<std::uint16_t> m_formatOfStyle;
    /// Their places among the book's texts.
    std::vector<double> m_sharedTexts;
    std::map<qsizetype, std::size_t> m_sheetAt;
    std::size_t m_sheet = 0;
    qint64 m_line = 1;
    std::size_t m_column = 0;
    std::size_t m_style = 0;
};

} // namespace

std::vector<TableView> xlsViews(const Source& source, const QString& statedEncoding) {
    return XlsReader(source, statedEncoding).views();
}

} // namespace remanence::intake
