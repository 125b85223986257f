#pragma once

#include "core/findings/findings.h"

#include <QTableView>

namespace remanence {

/// Shows any `Table`: sortable, filterable, and with copy and export in its context menu.
class TableView : public QTableView {
    Q_OBJECT

public:
    /// A table that fits its rows takes its height from them, up to a dozen, and wraps its text.
    explicit TableView(const QString& name, bool fitsItsRows = false);

    void setTable(const Table& table, const Zone& zone);
    /// Keeps the rows that contain every word, and that `keep` accepts. `unshown` holds more words to find a row by,
    /// under the text of its first cell.
    void setFilter(const QString& words, const std::function<bool(const Record&)>& keep = {},
                   const QHash<QString, QString>& unshown = {});

    /// The index in the table of the row that has the cursor.
    [[nodiscard]] std::optional<std::size_t> currentRow() const;
    [[nodiscard]] Record currentRecord() const;
    /// Those that are selected, or else the one with the cursor.
    [[nodiscard]] Records chosenRecords() const;
    /// Filtered and sorted as on screen.
    [[nodiscard]] Table shownTable() const;

    void copy() const;
    void exportShown();

signals:
    void currentRowChanged();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    class Model;

    void fit();

    Model* m_model;
    bool m_fitsItsRows;
    std::vector<int> m_neededWidths;
};

/// Keeps a control disabled, saying why, while the table has no current row.
void enableWithRow(QWidget* control, const TableView* table);

} // namespace remanence
