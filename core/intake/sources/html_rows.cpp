#include "core/intake/sources/encoding.h"
#include "core/intake/sources/held_book.h"

#include <QRegularExpression>
#include <QStringConverter>
#include <libxml/HTMLparser.h>

namespace remanence::intake {
namespace {

std::string_view textOf(const xmlChar* text) {
    return text == nullptr ? "" : reinterpret_cast<const char*>(text);
}

/// LibreOffice writes a cell's note as a `comment`.
bool isUnseen(std::string_view tag) {
    return tag == "script" || tag == "style" || tag == "comment";
}

/// The attributes are names and values in turn.
qint64 spanOf(const xmlChar** attributes, std::string_view name) {
    for (; attributes != nullptr && *attributes != nullptr; attributes += 2) {
        if (textOf(attributes[0]) == name) {
            const std::string_view value = textOf(attributes[1]);
            return std::clamp<qint64>(QByteArrayView(value).toLongLong(), 1, INT32_MAX);
        }
    }
    return 1;
}

/// Takes the parser's events. Each table becomes a sheet, a table inside a cell too, and its caption a title row.
class Tables {
public:
    explicit Tables(const Source& source) : m_file(source.name), m_book(source) {}

    void open(std::string_view tag, const xmlChar** attributes) {
        // The parser's time for each tag grows with the depth.
        constexpr int deepest = 1000;
        if (++m_depth > deepest) {
            throw unreadableWorkbook(m_file, Text::tr("it is damaged"));
        }
        if (isUnseen(tag)) {
            ++m_unseenDepth;
        }
        if (tag == "table") {
            // Not translated, since a profile keeps the name.
            m_open.push_back({.sheet = m_book.addSheet("Table " + QString::number(++m_count), false)});
        } else if (m_open.empty()) {
            return;
        } else if (tag == "tr") {
            endRow();
        } else if (tag == "td" || tag == "th" || tag == "caption") {
            startCell(spanOf(attributes, "rowspan"), static_cast<std::size_t>(spanOf(attributes, "colspan")));
        } else if (tag == "br" || tag == "p" || tag == "div" || tag == "li") {
            m_open.back().text += '\n';
        }
    }

    void close(std::string_view tag) {
        --m_depth;
        if (isUnseen(tag)) {
            --m_unseenDepth;
        }
        if (m_open.empty()) {
            return;
        }
        if (tag == "td" || tag == "th") {
            endCell();
        } else if (tag == "tr" || tag == "caption") {
            endRow();
        } else if (tag == "thead" || tag == "tbody") {
            m_open.back().coveredUntil.clear();
        } else if (tag == "table") {
            endRow();
            m_open.pop_back();
        }
    }

    void add(std::string_view letters) {
        if (m_open.empty() || !m_open.back().cellColumn || m_unseenDepth > 0) {
            return;
        }
        std::string& text = m_open.back().text;
        for (const char letter : letters) {
            if (static_cast<unsigned char>(letter) > ' ') {
                text += letter;
            } else if (!text.ends_with(' ') && !text.ends_with('\n')) {
                text += ' ';
            }
        }
        checkCellSize(text.size(), m_file, m_open.back().line);
    }

    std::vector<TableView> views() && {
        while (!m_open.empty()) {
            close("table");
        }
        return std::move(m_book).views();
    }

private:
    struct Cover {
        qint64 lastLine;
        std::size_t columns;
    };

    struct Table {
        std::size_t sheet;
        qint64 line = 1;
        std::size_t nextColumn = 0;
        /// Of the cell that is open.
        std::optional<std::size_t> cellColumn;
        std::string text;
        /// By first column, the cells that reach down into later rows.
        std::map<std::size_t, Cover> coveredUntil;
    };

    void startCell(qint64 lines, std::size_t columns) {
        endCell();
        Table& table = m_open.back();
        for (auto cover = table.coveredUntil.find(table.nextColumn);
             cover != table.coveredUntil.end() && cover->second.lastLine >= table.line;
             cover = table.coveredUntil.find(table.nextColumn)) {
            table.nextColumn += cover->second.columns;
            m_book.spend(1);
        }
        const std::size_t column = table.nextColumn;
        checkColumnCount(column + 1, m_file, table.line);
        table.cellColumn = column;
        table.text.clear();
        table.nextColumn += columns;
        if (lines > 1) {
            const qint64 lastLine = table.line + lines - 1;
            table.coveredUntil[column] = {lastLine, columns};
            m_book.merge(table.sheet, {table.line, lastLine, column, column + columns - 1});
        }
    }

    void endCell() {
        Table& table = m_open.back();
        if (const std::string_view text = trimmed(table.text); table.cellColumn && !text.empty()) {
            m_book.put(table.sheet, table.line, *table.cellColumn, m_book.keepText(text, table.line));
        }
        table.cellColumn.reset();
    }

    void endRow() {
        endCell();
        if (Table& table = m_open.back(); table.nextColumn > 0) {
            ++table.line;
            table.nextColumn = 0;
        }
    }

    QString m_file;
    HeldBook m_book;
    std::vector<Table> m_open;
    int m_count = 0;
    int m_depth = 0;
    int m_unseenDepth = 0;
};

struct Parse {
    Tables tables;
    std::exception_ptr failure;

    /// An exception must not pass through the parser, which is C.
    template <typename Step>
    static void run(void* context, const Step& step) {
        auto* parser = static_cast<htmlParserCtxt*>(context);
        auto* parse = static_cast<Parse*>(parser->_private);
        try {
            if (!parse->failure) {
                step(parse->tables);
            }
        } catch (...) {
            parse->failure = std::current_exception();
        }
    }

    static htmlSAXHandler handler() {
        htmlSAXHandler events{};
        events.startElement = [](void* context, const xmlChar* tag, const xmlChar** attributes) {
            run(context, [&](Tables& tables) { tables.open(textOf(tag), attributes); });
        };
        events.endElement = [](void* context, const xmlChar* tag) {
            run(context, [&](Tables& tables) { tables.close(textOf(tag)); });
        };
        events.characters = events.ignorableWhitespace = [](void* context, const xmlChar* text, int bytes) {
            const std::string_view letters(reinterpret_cast<const char*>(text), static_cast<std::size_t>(bytes));
            run(context, [&](Tables& tables) { tables.add(letters); });
        };
        return events;
    }

    /// The parser's input, which ends early after a failure.
    QByteArrayView unread;

    static int read(void* context, char* buffer, int mostBytes) {
        auto* parse = static_cast<Parse*>(context);
        if (parse->failure) {
            return 0;
        }
        const qsizetype bytes = std::min<qsizetype>(mostBytes, parse->unread.size());
        std::ranges::copy(parse->unread.first(bytes), buffer);
        parse->unread = parse->unread.sliced(bytes);
        return static_cast<int>(bytes);
    }
};

QString encodingOfPage(const Source& source, const QByteArray& head) {
    static const QRegularExpression declaration(R"(<meta[^<>]*charset\s*=\s*["']?(?!utf|unicode)([\w-]+))",
                                                QRegularExpression::CaseInsensitiveOption);
    const auto declared = declaration.match(QString::fromLatin1(head));
    if (declared.hasMatch() && !QStringConverter::encodingForData(head)) {
        return declared.captured(1).toLower();
    }
    return encodingOf(source);
}

} // namespace

std::vector<TableView> htmlViews(const Source& source, const QString& statedEncoding) {
    const auto device = source.open();
    checkHeldSize(device->size(), source.name);
    const QString encoding = statedEncoding.isEmpty() ? encodingOfPage(source, device->peek(4096)) : statedEncoding;
    Decoder decoder(encoding);
    QByteArray page;
    for (QByteArray piece; !(piece = device->read(1 << 20)).isEmpty();) {
        // The parser would stop at a zero byte.
        page += decoder.toUtf8(piece).replace('\0', ' ');
    }
    [[maybe_unused]] static const bool isReady = (xmlInitParser(), true);
    const std::unique_ptr<htmlParserCtxt, decltype(&htmlFreeParserCtxt)> parser(htmlNewParserCtxt(),
                                                                                htmlFreeParserCtxt);
    Parse parse{.tables = Tables(source), .unread = page};
    *parser->sax = Parse::handler();
    parser->_private = &parse;
    htmlCtxtReadIO(parser.get(), Parse::read, nullptr, &parse, nullptr, "UTF-8",
                   HTML_PARSE_NONET | HTML_PARSE_NOERROR | HTML_PARSE_NOWARNING | HTML_PARSE_IGNORE_ENC);
    if (parse.failure) {
        std::rethrow_exception(parse.failure);
    }
    if (!parse.unread.isEmpty()) {
        throw unreadableWorkbook(source.name, Text::tr("it is damaged"));
    }
    std::vector<TableView> views = std::move(parse.tables).views();
    for (TableView& view : views) {
        view.encoding = encoding;
    }
    return views;
}

} // namespace remanence::intake
