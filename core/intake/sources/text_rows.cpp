#include "core/intake/sources/encoding.h"
#include "core/intake/sources/rows.h"
#include "core/intake/sources/stray_quote.h"

#include <map>

namespace remanence::intake {
namespace {

/// Delimited text as RFC 4180 has it, with any line end, and with quotation marks inside a bare cell taken as text.
class TextRows final : public RowReader {
public:
    TextRows(const Source& source, const QString& encoding, char separator)
        : m_name(source.name), m_device(source.open()), m_decoder(encoding),
          m_isUtf8(encoding.compare("UTF-8", Qt::CaseInsensitive) == 0), m_separator(separator) {

        for (const char stop : {separator, '\n', '\r', '\0'}) {
            m_endsCell.at(static_cast<unsigned char>(stop)) = true;
        }
    }

    void takeQuotesAsText() { m_readsQuotes = false; }

    bool next(Row& row) override {
        while (m_position < m_text.size() || !m_exhausted) {
            if (const auto end = scanRecord()) {
                if (m_quotedLineEnds > 0) {
                    checkQuotes();
                }
                row.line = m_line;
                expose(row);
                m_line += 1 + m_quotedLineEnds;
                m_position = *end;
                return true;
            }
            readMore();
        }
        return false;
    }

    [[nodiscard]] double shareRead() const override {
        return static_cast<double>(m_device->pos()) / static_cast<double>(std::max<qint64>(1, m_device->size()));
    }

private:
    struct Span {
        std::size_t start;
        std::size_t end;
        bool quoted;
    };

    void readMore() {
        m_text.erase(0, m_position);
        m_position = 0;
        if (m_text.size() > longestLineBytes) {
            throw refusalAt(m_name, m_line,
                            fill(Text::tr("the line is longer than the limit of %1 MB"), longestLineBytes >> 20));
        }
        // Doubling keeps the time for a long line in proportion to its length.
        const QByteArray chunk =
            m_device->read(static_cast<qint64>(std::clamp<std::size_t>(m_text.size(), 1 << 16, 1 << 22)));
        if (chunk.isEmpty() && !m_device->atEnd()) {
            throw refusalAt(m_name, m_line, m_device->errorString());
        }
        m_exhausted = chunk.isEmpty();
        QByteArray utf8 = m_isUtf8 ? chunk : m_decoder.toUtf8(chunk);
        if (m_device->pos() == chunk.size() && utf8.startsWith("\xEF\xBB\xBF")) {
            utf8.remove(0, 3);
        }
        m_text.append(utf8.constData(), static_cast<std::size_t>(utf8.size()));
    }

    /// The position after the closing quotation mark; the end of the text where there is none yet.
    std::size_t skipQuoted(std::size_t at) {
        for (++at; at < m_text.size(); ++at) {
            if (m_text[at] == '"' && m_text[at + 1] != '"') {
                return at + 1;
            }
            at += m_text[at] == '"' ? 1 : 0;
            if (m_text[at] == '\n' || (m_text[at] == '\r' && m_text[at + 1] != '\n')) {
                ++m_quotedLineEnds;
            }
        }
        if (m_exhausted) {
            throw refusalAt(m_name, m_line, Text::tr("a quotation mark is opened and never closed"));
        }
        return m_text.size();
    }

    /// Finds the cells of the next record, and where it ends. Empty if more text is needed to tell.
    std::optional<std::size_t> scanRecord() {
        m_spans.clear();
        m_quotedLineEnds = 0;
        // The string's own terminator stops every loop here.
        const char* text = m_text.c_str();
        for (std::size_t at = m_position;; ++at) {
            while (text[at] == ' ') {
                ++at;
            }
            const Span cell{at, 0, text[at] == '"' && m_readsQuotes};
            at = cell.quoted ? skipQuoted(at) : at;
            while (!m_endsCell[static_cast<unsigned char>(text[at])]) {
                ++at;
            }
            m_spans.push_back({cell.start, at, cell.quoted});
            if (at - cell.start > longestCellBytes || m_spans.size() > mostColumns) {
                checkCellSize(at - cell.start, m_name, m_line);
                checkColumnCount(m_spans.size(), m_name, m_line);
            }
            if (text[at] != m_separator) {
                return endOfRecord(at);
            }
        }
    }

    [[nodiscard]] std::optional<std::size_t> endOfRecord(std::size_t at) const {
        if (at + 1 >= m_text.size() && !m_exhausted) {
            return std::nullopt;
        }
        if (at == m_text.size()) {
            return at;
        }
        if (m_text[at] == '\0') {
            throw refusalAt(m_name, m_line,
                            Text::tr("there is a zero byte, so either this is not a text table, or it needs --encoding "
                                     "UTF-16LE or UTF-16BE"));
        }
        return at + (m_text[at] == '\r' && m_text[at + 1] == '\n' ? 2 : 1);
    }

    void checkQuotes() const {
        std::vector<std::string_view> cells;
        cells.reserve(m_spans.size());
        for (const Span& span : m_spans) {
            cells.emplace_back(m_text.data() + span.start, span.end - span.start);
        }
        for (std::size_t column = 0; column < cells.size(); ++column) {
            if (m_spans[column].quoted && swallowsRows(cells, column, m_separator)) {
                throw refusalAt(m_name, m_line,
                                fill(Text::tr("a quotation mark is left open in column %1, and takes in the rows down "
                                              "to line %2; close it or remove it"),
                                     column + 1, m_line + m_quotedLineEnds));
            }
        }
    }

    /// Removes the quotation marks in place, and returns the cell's new end.
    std::size_t unquote(const Span& span) {
        std::size_t written = span.start;
        bool inside = true;
        for (std::size_t at = span.start + 1; at < span.end; ++at) {
            if (inside && m_text[at] == '"') {
                inside = at + 1 < span.end && m_text[at + 1] == '"';
                if (!inside) {
                    continue;
                }
                ++at;
            }
            m_text[written++] = m_text[at];
        }
        return written;
    }

    void expose(Row& row) {
        row.cells.clear();
        for (const Span& span : m_spans) {
            const std::size_t end = span.quoted ? unquote(span) : span.end;
            row.cells.push_back({trimmed({m_text.data() + span.start, end - span.start})});
        }
    }

    QString m_name;
    std::unique_ptr<QIODevice> m_device;
    Decoder m_decoder;
    bool m_isUtf8;
    char m_separator;
    bool m_readsQuotes = true;
    std::array<bool, 256> m_endsCell{};
    std::string m_text;
    std::size_t m_position = 0;
    bool m_exhausted = false;
    qint64 m_line = 1;
    qint64 m_quotedLineEnds = 0;
    std::vector<Span> m_spans;
};

/// How many of the first rows the separator cuts into one same number of cells.
double regularity(const Source& source, const QString& encoding, char separator, bool readsQuotes = true) {
    std::map<std::size_t, int> rowsByWidth;
    int most = 0;
    try {
        TextRows reader(source, encoding, separator);
        if (!readsQuotes) {
            reader.takeQuotesAsText();
        }
        Row row;
        for (int i = 0; i < 100 && reader.next(row); ++i) {
            const std::string_view first = row.cells.front().text;
            if (i == 0 && first == "sep=" && row.cells.size() > 1) {
                return std::numeric_limits<double>::max();
            }
            most = row.cells.size() > 1 ? std::max(most, ++rowsByWidth[row.cells.size()]) : most;
        }
    } catch (const Refusal&) {
        // A stray quotation mark must not hide the separator under which it can be named.
        if (readsQuotes) {
            return regularity(source, encoding, separator, false);
        }
        // Under the wrong separator a sound file can break a limit; the rows so far still count.
        return most;
    }
    // Commas are also decimal marks, and spaces are everywhere.
    return most * (separator == ' ' ? 0.3 : separator == ',' ? 0.8 : 1);
}

} // namespace

std::vector<TableView> textViews(const Source& source, const QString& statedEncoding) {
    const QString encoding = statedEncoding.isEmpty() ? encodingOf(source) : statedEncoding;
    std::ignore = Decoder(encoding);
    std::multimap<double, char, std::greater<>> separators;
    for (const char separator : {'\t', ';', '|', ',', ' '}) {
        const double score = regularity(source, encoding, separator);
        if (score > 0 || separator == ',') {
            separators.emplace(score, separator);
        }
    }
    std::vector<TableView> views;
    for (const auto& scored : separators) {
        const char separator = scored.second;
        views.push_back(
            {.open = [source, encoding, separator] { return std::make_unique<TextRows>(source, encoding, separator); },
             .encoding = encoding,
             .separator = separator});
    }
    return views;
}

} // namespace remanence::intake
