#include "core/store/row_sums.h"

#include <QtEndian>
#include <bit>
#include <sqlite3.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace remanence {
namespace {

quint64 hashOfBytes(const void* bytes, std::size_t size, quint64 seed) {
    return XXH3_64bits_withSeed(bytes, size, seed);
}

quint64 hashOfWord(quint64 word, quint64 seed) {
    const quint64 bytes = qToLittleEndian(word);
    return hashOfBytes(&bytes, sizeof bytes, seed);
}

/// SQLite stores a whole number of a REAL column as an integer, so the two must count alike.
std::optional<qint64> asWhole(double number) {
    constexpr double largest = 9e15;
    if (std::abs(number) > largest || number != std::trunc(number)) {
        return std::nullopt;
    }
    return static_cast<qint64>(number);
}

quint64 hashOfValue(sqlite3_value* value, int type, quint64 seed) {
    if (type == SQLITE_TEXT || type == SQLITE_BLOB) {
        const void* bytes = sqlite3_value_blob(value);
        return hashOfBytes(bytes, static_cast<std::size_t>(sqlite3_value_bytes(value)),
                           seed + static_cast<quint64>(type));
    }
    const double number = sqlite3_value_double(value);
    if (const auto whole = asWhole(number)) {
        return hashOfWord(static_cast<quint64>(*whole), seed + SQLITE_INTEGER);
    }
    return hashOfWord(std::bit_cast<quint64>(number), seed + SQLITE_FLOAT);
}

} // namespace

RowValues valuesAt(sqlite3_stmt* row) {
    return [row](int column) { return sqlite3_column_value(row, column); };
}

quint64 hashOfName(const QString& name) {
    const QByteArray bytes = name.toUtf8();
    return hashOfBytes(bytes.constData(), static_cast<std::size_t>(bytes.size()), 0);
}

quint64 hashOfRow(const TableShape& table, const RowValues& values) {
    quint64 sum = 0;
    for (int column = 0; column < table.columns.size(); ++column) {
        sqlite3_value* value = column == table.blockColumn ? nullptr : values(column);
        if (const int type = value == nullptr ? SQLITE_NULL : sqlite3_value_type(value); type != SQLITE_NULL) {
            sum += hashOfValue(value, type, table.columnHashes[static_cast<std::size_t>(column)]);
        }
    }
    // Once more, or two rows could swap a value unseen.
    return hashOfWord(sum, 0);
}

void addRow(GroupSums& sums, const TableShape& table, const RowValues& values, int count) {
    const RowSum row{count, hashOfRow(table, values)};
    for (const QString& column : table.groupColumns) {
        sums[{column, groupValue(variantOf(values(asCount(table.columns.indexOf(column)))))}] += row;
    }
}

QString groupValue(const QVariant& value) {
    if (value.typeId() == QMetaType::QString || value.typeId() == QMetaType::QByteArray) {
        return '\'' + value.toString();
    }
    if (value.isNull()) {
        return "";
    }
    const double number = value.toDouble();
    const auto whole = asWhole(number);
    return whole ? QString::number(*whole) : QString::number(number, 'g', 17);
}

std::vector<Group> differingGroups(GroupSums one, const GroupSums& other) {
    for (const auto& [group, sum] : other) {
        one[group] += {-sum.rows, sum.bits};
    }
    std::vector<Group> differing;
    for (const auto& [group, difference] : one) {
        if (difference != RowSum()) {
            differing.push_back(group);
        }
    }
    return differing;
}

} // namespace remanence
