#include "core/intake/sources/rows.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace remanence::intake {
namespace {

/// A list of objects, as `export` writes it: the keys make the header, and each object a row.
class JsonRows final : public RowReader {
public:
    JsonRows(QJsonArray objects, QStringList keys) : m_objects(std::move(objects)), m_keys(std::move(keys)) {}

    bool next(Row& row) override {
        if (m_line > m_objects.size()) {
            return false;
        }
        m_cells.clear();
        const QJsonObject object = m_line == 0 ? QJsonObject() : m_objects.at(m_line - 1).toObject();
        std::size_t column = 0;
        for (const QString& key : std::as_const(m_keys)) {
            const QJsonValue value = m_line == 0 ? QJsonValue(key) : object.value(key);
            if (value.isDouble()) {
                m_cells.putNumber(column++, value.toDouble());
            } else {
                m_cells.put(column++, value.toVariant().toString().toStdString());
            }
        }
        row.line = ++m_line;
        m_cells.expose(row);
        return true;
    }

    [[nodiscard]] double shareRead() const override {
        return static_cast<double>(m_line) / static_cast<double>(m_objects.size() + 1);
    }

private:
    QJsonArray m_objects;
    QStringList m_keys;
    qsizetype m_line = 0;
    CellStore m_cells;
};

} // namespace

std::vector<TableView> jsonViews(const Source& source) {
    const auto device = source.open();
    checkHeldSize(device->size(), source.name);
    const QByteArray bytes = device->readAll();
    QJsonParseError error{};
    const QJsonArray objects = QJsonDocument::fromJson(bytes, &error).array();
    if (error.error != QJsonParseError::NoError) {
        throw refusalAt(source.name, bytes.left(error.offset).count('\n') + 1, error.errorString());
    }
    QSet<QString> known;
    QStringList keys;
    for (const auto& object : objects) {
        for (const QString& key : object.toObject().keys()) {
            if (!known.contains(key)) {
                known.insert(key);
                keys << key;
            }
        }
        checkColumnCount(static_cast<std::size_t>(keys.size()), source.name, 1);
    }
    return {{.open = [objects, keys] { return std::make_unique<JsonRows>(objects, keys); }}};
}

} // namespace remanence::intake
