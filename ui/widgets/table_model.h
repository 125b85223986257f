#pragma once

#include "core/findings/findings.h"

#include <QAbstractTableModel>

namespace remanence {

/// Which rows of a table are shown.
struct RowChoice {
    /// A row must contain every one.
    QStringList words;
    std::function<bool(const Record&)> keep;
    /// By column, the rules of which a row must meet one: `=text`, `>number`, `<number`, or text that it contains.
    QMap<QString, QStringList> filters;
    bool groupsBySite = false;
};

/// A `Table`, filtered and sorted, and with a heading for each site where it is grouped.
class TableModel final : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setTable(const Table& table, const Zone& zone);
    void setChoice(const RowChoice& choice);
    void sort(int column, Qt::SortOrder order) override;

    [[nodiscard]] const Table& table() const { return m_table; }

    [[nodiscard]] const Zone& zone() const { return m_zone; }

    [[nodiscard]] const RowChoice& choice() const { return m_choice; }

    /// The table's row that is shown in this place. Empty for a heading.
    [[nodiscard]] std::optional<std::size_t> rowAt(int place) const;
    [[nodiscard]] QString text(std::size_t row, std::size_t column) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void arrange();
    [[nodiscard]] bool passes(std::size_t row) const;
    [[nodiscard]] bool meets(std::size_t row, std::size_t column, const QString& rule) const;
    void sortRows(std::size_t column, Qt::SortOrder order);
    void insertHeadings(std::size_t siteColumn);

    Table m_table;
    Zone m_zone;
    RowChoice m_choice;
    /// From the table's row count up, they stand for the headings.
    std::vector<std::size_t> m_rows;
    QStringList m_headings;
    int m_sortColumn = -1;
    Qt::SortOrder m_order = Qt::AscendingOrder;
};

} // namespace remanence
