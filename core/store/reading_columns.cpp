#include "core/store/reading_columns.h"

#include "core/store/compression.h"
#include "core/store/series_codec.h"

#include <QCborArray>
#include <QCborValue>
#include <cmath>

namespace remanence {

ReadingColumns::ReadingColumns(const Records& readings) {
    for (const Record& reading : readings) {
        add(reading);
    }
}

void ReadingColumns::add(const Record& reading) {
    auto column = m_columns.begin();
    for (const auto& [key, value] : reading) {
        const auto* word = std::get_if<QString>(&value);
        if (std::holds_alternative<Instant>(value) || (word != nullptr && key == key::asset)) {
            continue;
        }
        if (column == m_columns.end() || column->key != key) {
            column = std::ranges::lower_bound(m_columns, key, {}, &Column::key);
            if (column == m_columns.end() || column->key != key) {
                column = m_columns.insert(column, {key});
            }
        }
        column->cells.resize(m_times.size(), noValue);
        if (word == nullptr) {
            column->cells.push_back(std::get<double>(value));
        } else {
            const qsizetype place = column->placeOfWord.value(*word, column->words.size());
            if (place == column->words.size()) {
                column->placeOfWord.insert(*word, place);
                column->words << *word;
            }
            column->cells.push_back(static_cast<double>(place));
        }
        ++column;
    }
    m_times.push_back(reading.time(key::time).value_or(Instant()));
}

Records ReadingColumns::records(const QString& asset) const {
    Records readings(m_times.size());
    for (std::size_t row = 0; row < readings.size(); ++row) {
        Record& reading = readings[row];
        reading.reserve(std::ssize(m_columns) + 2);
        reading.set(key::asset, asset);
        for (const auto& [key, cells, words, places] : m_columns) {
            if (row < cells.size() && !std::isnan(cells[row])) {
                reading.set(key, words.isEmpty() ? Value(cells[row]) : words[static_cast<qsizetype>(cells[row])]);
            }
        }
        reading.set(key::time, m_times[row]);
    }
    return readings;
}

QByteArray ReadingColumns::pack() const {
    QCborArray parts{packSeries({m_times, std::vector<double>(m_times.size())})};
    for (const Column& column : m_columns) {
        // Several readings may share an instant, so a cell has its row's number for a time.
        Series cells;
        for (std::size_t row = 0; row < column.cells.size(); ++row) {
            if (std::isfinite(column.cells[row])) {
                cells.add(Instant(Duration(row)), column.cells[row]);
            }
        }
        parts.append(QCborArray{column.key, packSeries(cells), QCborArray::fromStringList(column.words)});
    }
    return compress(parts.toCborValue().toCbor());
}

std::optional<ReadingColumns> ReadingColumns::unpack(const QByteArray& block) {
    constexpr qsizetype mostColumns = 200;
    const QCborArray parts = QCborValue::fromCbor(decompress(block).value_or(QByteArray())).toArray();
    auto times = unpackSeries(parts.at(0).toByteArray());
    if (!times || parts.size() > mostColumns) {
        return std::nullopt;
    }
    ReadingColumns all;
    all.m_times = std::move(times->time);
    for (qsizetype i = 1; i < parts.size(); ++i) {
        const QCborArray part = parts.at(i).toArray();
        Column& column = all.m_columns.emplace_back(part.at(0).toString());
        column.words = part.at(2).toVariant().toStringList();
        const auto cells = unpackSeries(part.at(1).toByteArray());
        if (!cells) {
            return std::nullopt;
        }
        column.cells.resize(all.m_times.size(), noValue);
        for (std::size_t cell = 0; cell < cells->size(); ++cell) {
            const auto row = static_cast<std::size_t>(cells->time[cell].time_since_epoch().count());
            const double value = cells->value[cell];
            const bool namesWord = value >= 0 && value < static_cast<double>(column.words.size());
            if (row >= column.cells.size() || (!column.words.isEmpty() && !namesWord)) {
                return std::nullopt;
            }
            column.cells[row] = value;
        }
    }
    return all;
}

} // namespace remanence
