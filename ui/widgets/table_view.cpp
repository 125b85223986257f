#include "ui/widgets/table_view.h"

#include "core/output/table_writer.h"
#include "core/records/display.h"
#include "ui/base/prompts.h"
#include "ui/base/tasks.h"
#include "ui/base/theme.h"
#include "ui/widgets/controls.h"

#include <QApplication>
#include <QClipboard>
#include <QCollator>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <numeric>

namespace remanence {

class TableView::Model final : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    Table table;
    Zone zone;
    QStringList words;
    std::function<bool(const Record&)> keep;
    QHash<QString, QString> unshown;

    /// The table's rows in the order shown.
    std::vector<std::size_t> rows;

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : asCount(rows.size());
    }

    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : asCount(table.columns.size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const auto column = static_cast<std::size_t>(index.column());
        const std::size_t row = rows[static_cast<std::size_t>(index.row())];
        const Field& field = table.columns[column];
        if (role == Qt::DecorationRole && field.key.startsWith("band")) {
            const auto band = bandNamed(valueAs<QString>(table.cell(row, column)).value_or(QString()));
            return band ? bandIcon(*band) : QVariant();
        }
        switch (role) {
        case Qt::DisplayRole: return shortened(text(row, column), 1000);
        case Qt::ToolTipRole: return plainToolTip(field.isNumeric() ? QString() : shortened(text(row, column), 1000));
        case Qt::TextAlignmentRole: return alignmentOf(field);
        default: return {};
        }
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation != Qt::Horizontal || section >= columnCount({})) {
            return {};
        }
        const Field& field = table.columns[static_cast<std::size_t>(section)];
        return role == Qt::DisplayRole         ? field.labelWithUnit()
               : role == Qt::TextAlignmentRole ? alignmentOf(field)
                                               : QVariant();
    }

    void sort(int column, Qt::SortOrder order) override {
        m_sortColumn = column;
        m_order = order;
        rearrange({});
    }

    void rearrange(const std::function<void()>& change) {
        beginResetModel();
        if (change) {
            change();
        }
        rows.resize(table.rowCount);
        std::iota(rows.begin(), rows.end(), 0);
        std::erase_if(rows, [this](std::size_t row) { return !passes(row); });
        if (m_sortColumn >= 0 && m_sortColumn < columnCount({})) {
            sortRows(static_cast<std::size_t>(m_sortColumn));
        }
        endResetModel();
    }

    [[nodiscard]] QString text(std::size_t row, std::size_t column) const {
        return showValue(table.columns[column], table.cell(row, column), zone);
    }

private:
    static QVariant alignmentOf(const Field& field) {
        return (Qt::AlignVCenter | (field.isNumeric() ? Qt::AlignRight | Qt::AlignAbsolute : Qt::AlignLeading)).toInt();
    }

    [[nodiscard]] bool passes(std::size_t row) const {
        QStringList missing = words;
        for (std::size_t column = 0; column < table.columns.size() && !missing.isEmpty(); ++column) {
            QString cell = text(row, column);
            if (column == 0) {
                cell += ' ' + unshown.value(cell);
            }
            missing.removeIf([&cell](const QString& word) { return cell.contains(word, Qt::CaseInsensitive); });
        }
        return missing.isEmpty() && (!keep || keep(table.record(row)));
    }

    /// Choices by their rank, text with T2 before T10, and what is not known last either way.
    void sortRows(std::size_t column) {
        const Field& field = table.columns[column];
        std::vector<Value> keys(table.rowCount);
        for (const std::size_t row : rows) {
            keys[row] = table.cell(row, column);
            if (const auto key = valueAs<QString>(keys[row])) {
                keys[row] = field.type == FieldType::Choice && !field.open
                                ? valueOf(findChosen<double>(field.choices, *key))
                                : Value(text(row, column));
            }
        }
        QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
        collator.setNumericMode(true);
        std::ranges::stable_sort(rows, [&](std::size_t a, std::size_t b) {
            if (!isKnown(keys[a]) || !isKnown(keys[b])) {
                return isKnown(keys[a]);
            }
            const Value& first = keys[m_order == Qt::AscendingOrder ? a : b];
            const Value& second = keys[m_order == Qt::AscendingOrder ? b : a];
            const bool areTexts = std::holds_alternative<QString>(first) && std::holds_alternative<QString>(second);
            return areTexts ? collator.compare(std::get<QString>(first), std::get<QString>(second)) < 0
                            : first < second;
        });
    }

    int m_sortColumn = -1;
    Qt::SortOrder m_order = Qt::AscendingOrder;
};

TableView::TableView(const QString& name, bool fitsItsRows) : m_model(new Model(this)), m_fitsItsRows(fitsItsRows) {
    setObjectName(name);
    setModel(m_model);
    setSelectionBehavior(SelectRows);
    setShowGrid(false);
    setAlternatingRowColors(true);
    setWordWrap(fitsItsRows);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(fontMetrics().height() + 10);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(80);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorClearable(true);
    setSortingEnabled(true);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(Text::tr("Copy"), this, &TableView::copy);
    addAction(Text::tr("Export…"), this, &TableView::exportShown);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, &TableView::currentRowChanged);
    connect(m_model, &QAbstractItemModel::modelReset, this, &TableView::currentRowChanged);
}

void TableView::setTable(const Table& table, const Zone& zone) {
    const Value current = currentRow() ? m_model->table.cell(currentRow().value_or(0), 0) : Value();
    m_model->rearrange([&] {
        m_model->table = table;
        m_model->zone = zone;
    });
    setAccessibleName(table.title);
    m_neededWidths.clear();
    for (std::size_t shown = 0; shown < m_model->rows.size() && isKnown(current) && !currentRow(); ++shown) {
        if (table.cell(m_model->rows[shown], 0) == current) {
            selectRow(asCount(shown));
        }
    }
    fit();
}

void TableView::setFilter(const QString& words, const std::function<bool(const Record&)>& keep,
                          const QHash<QString, QString>& unshown) {
    m_model->rearrange([&] {
        m_model->unshown = unshown;
        m_model->words = words.split(' ', Qt::SkipEmptyParts);
        m_model->keep = keep;
    });
}

void TableView::fit() {
    // Measuring costs more than all the rest, so it waits until the table is seen.
    if (!isVisible() && !m_fitsItsRows) {
        return;
    }
    const int columns = m_model->columnCount({});
    std::vector<int>& widths = m_neededWidths;
    for (int column = asCount(widths.size()); column < columns; ++column) {
        const QString heading = m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        widths.push_back(std::max(sizeHintForColumn(column) + 4, fontMetrics().horizontalAdvance(heading) + 22));
    }
    // The widest columns give way first, and any room to spare is shared.
    const auto totalUnder = [&widths](int cap) {
        return std::accumulate(widths.begin(), widths.end(), 0,
                               [cap](int sum, int width) { return sum + std::min(width, cap); });
    };
    int cap = viewport()->width();
    while (cap > 190 && totalUnder(cap) > viewport()->width()) {
        cap -= 2;
    }
    const int spare = std::max(0, viewport()->width() - totalUnder(cap)) / std::max(1, columns);
    for (int column = 0; column < columns; ++column) {
        setColumnWidth(column, std::min(widths[static_cast<std::size_t>(column)], cap) + spare);
    }
    if (m_fitsItsRows) {
        int height = horizontalHeader()->sizeHint().height() + 2 * frameWidth();
        height += totalUnder(cap) > viewport()->width() ? horizontalScrollBar()->sizeHint().height() : 0;
        for (int row = 0; row < std::min(12, m_model->rowCount({})); ++row) {
            resizeRowToContents(row);
            height += rowHeight(row);
        }
        setFixedHeight(height + (m_model->rows.empty() ? 36 : 0));
    }
}

std::optional<std::size_t> TableView::currentRow() const {
    return currentIndex().isValid() ? std::optional(m_model->rows[static_cast<std::size_t>(currentIndex().row())])
                                    : std::nullopt;
}

Record TableView::currentRecord() const {
    const auto row = currentRow();
    return row ? m_model->table.record(*row) : Record();
}

Records TableView::chosenRecords() const {
    Records chosen;
    for (const QModelIndex& index : selectionModel()->selectedRows()) {
        chosen.push_back(m_model->table.record(m_model->rows[static_cast<std::size_t>(index.row())]));
    }
    return chosen.empty() && currentRow() ? Records{currentRecord()} : chosen;
}

Table TableView::shownTable() const {
    Table shown = m_model->table;
    shown.rowCount = m_model->rows.size();
    shown.cell = [cell = shown.cell, rows = m_model->rows](std::size_t row, std::size_t column) {
        return cell(rows[row], column);
    };
    return shown;
}

void TableView::copy() const {
    const Fields& columns = m_model->table.columns;
    QStringList cells;
    std::ranges::transform(columns, std::back_inserter(cells), &Field::labelWithUnit);
    QStringList lines{cells.join('\t')};
    for (std::size_t shown = 0; shown < m_model->rows.size(); ++shown) {
        if (selectionModel()->hasSelection() && !selectionModel()->isRowSelected(asCount(shown))) {
            continue;
        }
        cells.clear();
        for (std::size_t column = 0; column < columns.size(); ++column) {
            const Value value = m_model->table.cell(m_model->rows[shown], column);
            const auto number = columns[column].isNumeric() ? valueAs<double>(value) : std::nullopt;
            cells << (number && std::isfinite(*number)
                          ? exactNumber(*number).replace('.', QLocale().decimalPoint())
                          : guardedText(m_model->text(m_model->rows[shown], column).simplified()));
        }
        lines << cells.join('\t');
    }
    QApplication::clipboard()->setText(lines.join('\n') + '\n');
}

void TableView::exportShown() {
    prompts::guarded(this, [this] {
        prompts::exportTable(this, m_model->table.title,
                             [rows = RowStream::of(shownTable()), zone = m_model->zone](
                                 const QString& path, Progress&) { saveTable(rows, path, zone, Audience::People); });
    });
}

void TableView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) {
        copy();
    } else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentIndex().isValid()) {
        emit doubleClicked(currentIndex());
    } else {
        QTableView::keyPressEvent(event);
    }
}

void TableView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width()) {
        fit();
    }
}

void TableView::showEvent(QShowEvent* event) {
    QTableView::showEvent(event);
    // One that fits its rows was measured before its style applied.
    m_neededWidths.resize(m_fitsItsRows ? 0 : m_neededWidths.size());
    if (m_neededWidths.empty()) {
        fit();
    }
}

void TableView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (m_model->rows.empty()) {
        QPainter painter(viewport());
        painter.setPen(Theme::ofWindow().mutedText);
        painter.drawText(viewport()->rect(), Qt::AlignCenter,
                         m_model->table.rowCount == 0 ? m_model->table.whenEmpty
                                                      : Text::tr("No row matches the filter."));
    }
}

void enableWithRow(QWidget* control, const TableView* table) {
    const auto follow = [control, table] {
        enableUnless(control, table->currentRow() ? QString() : Text::tr("Choose a row first."));
    };
    QObject::connect(table, &TableView::currentRowChanged, control, follow);
    follow();
}

} // namespace remanence
