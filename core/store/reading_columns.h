#pragma once

#include "core/records/kinds.h"

#include <QHash>

namespace remanence {

/// One asset's readings of one kind, column by column, which takes a twentieth of the room of records.
class ReadingColumns {
public:
    ReadingColumns() = default;
    explicit ReadingColumns(const Records& readings);

    /// Empty where the bytes are damaged.
    static std::optional<ReadingColumns> unpack(const QByteArray& block);
    /// Without loss. The layout is in docs/fleet-file.md.
    [[nodiscard]] QByteArray pack() const;

    /// Its asset is not kept.
    void add(const Record& reading);

    [[nodiscard]] const std::vector<Instant>& times() const { return m_times; }

    [[nodiscard]] Records records(const QString& asset) const;

private:
    struct Column {
        QString key;
        /// NaN for a blank. For text, the place in `words`.
        std::vector<double> cells;
        QStringList words;
        QHash<QString, qsizetype> placeOfWord;
    };

    std::vector<Instant> m_times;
    /// In the order of their keys.
    std::vector<Column> m_columns;
};

} // namespace remanence
