#include "core/intake/sources/rows.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QSet>

namespace remanence::intake {
namespace {

/// Cuts a list into its objects, so that only one is held at a time.
class ObjectList {
public:
    explicit ObjectList(const Source& source) : m_name(source.name), m_device(source.open()) {
        // Only a byte-order mark and space come before it.
        while (take() != '[') {
        }
    }

    bool next() {
        if (m_hasEnded) {
            return false;
        }
        char letter = takeAfterSpace();
        if (letter == ']') {
            while (hasMore()) {
                expect(isSpace(take()));
            }
            m_hasEnded = true;
            return false;
        }
        if (!m_object.isEmpty()) {
            expect(letter == ',');
            letter = takeAfterSpace();
        }
        expect(letter == '{');
        takeObject();
        return true;
    }

    [[nodiscard]] QJsonObject object() const {
        QJsonParseError error{};
        const QJsonDocument document = QJsonDocument::fromJson(m_object, &error);
        if (error.error != QJsonParseError::NoError) {
            throw refusalAt(m_name, m_line - m_object.mid(error.offset).count('\n'), error.errorString());
        }
        return document.object();
    }

    /// The same for objects with the same keys, and far cheaper than parsing.
    [[nodiscard]] const std::string& spellingOfKeys() const { return m_keys; }

    [[nodiscard]] double shareRead() const {
        return static_cast<double>(m_device->pos()) / static_cast<double>(m_device->size());
    }

private:
    static bool isSpace(char letter) { return letter == ' ' || letter == '\n' || letter == '\r' || letter == '\t'; }

    void expect(bool isSound) const {
        if (!isSound) {
            throw refusalAt(m_name, m_line, Text::tr("the list of records is damaged or cut off"));
        }
    }

    bool hasMore() {
        if (m_position == m_piece.size()) {
            m_piece = m_device->read(1 << 16);
            m_position = 0;
        }
        return !m_piece.isEmpty();
    }

    char take() {
        expect(hasMore());
        const char letter = m_piece.at(m_position++);
        if (letter == '\n') {
            ++m_line;
        }
        return letter;
    }

    char takeAfterSpace() {
        char letter = take();
        while (isSpace(letter)) {
            letter = take();
        }
        return letter;
    }

    char keep() {
        if (m_text.size() > longestLineBytes) {
            checkRowSize(m_text.size(), m_name, m_line);
        }
        m_text += take();
        return m_text.back();
    }

    void takeObject() {
        m_text.assign(1, '{');
        m_keys.clear();
        std::size_t lastString = 0;
        for (int depth = 1; depth > 0;) {
            const char letter = keep();
            if (letter == '"') {
                lastString = m_text.size();
                for (char inside = keep(); inside != '"'; inside = keep()) {
                    if (inside == '\\') {
                        keep();
                    }
                }
            } else if (letter == ':') {
                m_keys.append(m_text, std::exchange(lastString, m_text.size()));
            } else if (letter == '{') {
                ++depth;
            } else if (letter == '}') {
                --depth;
            }
        }
        m_object = QByteArray::fromRawData(m_text.data(), std::ssize(m_text));
    }

    QString m_name;
    std::unique_ptr<QIODevice> m_device;
    QByteArray m_piece;
    qsizetype m_position = 0;
    qint64 m_line = 1;
    bool m_hasEnded = false;
    std::string m_text;
    /// Points into `m_text`.
    QByteArray m_object;
    std::string m_keys;
};

/// A list of objects, as `export` writes it: the keys make the header, and each object a row.
class JsonRows final : public RowReader {
public:
    JsonRows(const Source& source, QStringList keys) : m_name(source.name), m_list(source), m_keys(std::move(keys)) {}

    bool next(Row& row) override {
        m_cells.clear();
        if (m_line == 0) {
            for (qsizetype i = 0; i < m_keys.size(); ++i) {
                m_cells.put(static_cast<std::size_t>(i), m_keys[i].toStdString());
            }
        } else if (m_list.next()) {
            putValues(m_list.object());
        } else {
            return false;
        }
        row.line = ++m_line;
        m_cells.expose(row);
        return true;
    }

    [[nodiscard]] double shareRead() const override { return m_list.shareRead(); }

private:
    void putValues(const QJsonObject& object) {
        std::size_t column = 0;
        for (const QString& key : std::as_const(m_keys)) {
            const QJsonValue value = object.value(key);
            if (value.isDouble()) {
                m_cells.putNumber(column++, value.toDouble());
            } else {
                std::string text = value.toVariant().toString().toStdString();
                checkCellSize(text.size(), m_name, m_line + 1);
                m_cells.put(column++, std::move(text));
            }
        }
    }

    QString m_name;
    ObjectList m_list;
    QStringList m_keys;
    qint64 m_line = 0;
    CellStore m_cells;
};

} // namespace

std::vector<TableView> jsonViews(const Source& source) {
    QSet<QString> known;
    QStringList keys;
    std::string lastSpelling;
    for (ObjectList list(source); list.next();) {
        if (list.spellingOfKeys() == lastSpelling) {
            continue;
        }
        lastSpelling = list.spellingOfKeys();
        for (const QString& key : list.object().keys()) {
            if (!known.contains(key)) {
                known.insert(key);
                keys << key;
            }
        }
        checkColumnCount(static_cast<std::size_t>(keys.size()), source.name, 1);
    }
    return {
        {.open = [source, keys] { return std::make_unique<JsonRows>(source, keys); }, .isEmptyList = keys.isEmpty()}};
}

} // namespace remanence::intake
