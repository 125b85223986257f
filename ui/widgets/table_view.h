#pragma once

#include "ui/widgets/table_model.h"

#include <QTableView>

namespace remanence {

/// How the user has arranged a table.
struct Arrangement {
    /// By column, where that differs from what the table asks for.
    QMap<QString, bool> shown;
    /// As in `RowChoice`.
    QMap<QString, QStringList> filters;
    bool groupsBySite = false;
};

/// Shows any `Table`. Its menu chooses columns, filters and groups, and copies and exports.
class TableView : public QTableView {
    Q_OBJECT

public:
    /// A table that fits its rows takes its height from them, up to a dozen.
    explicit TableView(const QString& name, bool fitsItsRows = false);

    void setTable(const Table& table, const Zone& zone);
    /// Keeps the rows that contain every word, and that `keep` accepts.
    void setFilter(const QString& words, const std::function<bool(const Record&)>& keep = {});

    /// Of a table that fits its rows; the rest scroll.
    void setMostRows(int rows) { m_mostRows = rows; }

    [[nodiscard]] Arrangement arrangement() const;
    void arrange(const Arrangement& arrangement);

    [[nodiscard]] const TableModel& contents() const { return *m_model; }

    /// The index in the table of the row that has the cursor.
    [[nodiscard]] std::optional<std::size_t> currentRow() const;
    [[nodiscard]] Record currentRecord() const;
    /// Those that are selected, or else the one with the cursor.
    [[nodiscard]] Records chosenRecords() const;
    /// With its rows filtered and sorted as on screen.
    [[nodiscard]] Table shownTable() const;

    void copy() const;
    void exportShown();

signals:
    void currentRowChanged();
    void arranged();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void showColumns();
    void spanHeadings();
    void fit();
    void fitRowsInView();

    TableModel* m_model;
    bool m_fitsItsRows;
    int m_mostRows = 12;
    QMap<QString, bool> m_shownColumns;
    std::vector<int> m_neededWidths;
};

/// Keeps a control disabled, saying why, while the table has no current row.
void enableWithRow(QWidget* control, const TableView* table);

} // namespace remanence
