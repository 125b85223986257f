#include "ui/widgets/table_view.h"

#include "core/output/table_writer.h"
#include "core/records/display.h"
#include "core/records/keys.h"
#include "ui/base/prompts.h"
#include "ui/base/theme.h"
#include "ui/charts/sparkline.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table_menu.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace remanence {
namespace {

/// Draws the small trends, and keeps a group's heading out of the columns' widths.
class CellDelegate final : public QStyledItemDelegate {
public:
    explicit CellDelegate(TableModel* model) : QStyledItemDelegate(model), m_model(model) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        if (const auto row = m_model->rowAt(index.row()); row && isTrend(index)) {
            const QRectF frame(option.rect.left() + 6, option.rect.center().y() - 7, trendWidth - 12, 16);
            paintSparkline(*painter, frame, m_model->table().trend(*row), Theme::ofWindow());
        }
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        if (!m_model->rowAt(index.row()) || isTrend(index)) {
            return {isTrend(index) ? trendWidth : 0, 0};
        }
        // Qt wraps text without the style sheet's padding, and would then cut off its last line.
        QStyleOptionViewItem inner = option;
        inner.rect.adjust(0, 0, option.rect.width() > 20 ? -8 : 0, 0);
        return QStyledItemDelegate::sizeHint(inner, index) + QSize(0, 4);
    }

private:
    static constexpr int trendWidth = 72;

    [[nodiscard]] bool isTrend(const QModelIndex& index) const {
        return m_model->table().trend &&
               m_model->table().columns[static_cast<std::size_t>(index.column())].key == "trend";
    }

    TableModel* m_model;
};

bool isSentence(const Field& column) {
    return column.type == FieldType::Reason || column.isProse;
}

/// What tells a row from the others when the table is filled again.
Value identityOf(const Table& table, std::size_t row) {
    for (const Key column : {key::id, key::asset}) {
        if (findField(table.columns, column) != nullptr) {
            return table.value(row, column);
        }
    }
    return table.cell(row, 0);
}

} // namespace

TableView::TableView(const QString& name, bool fitsItsRows)
    : m_model(new TableModel(this)), m_fitsItsRows(fitsItsRows) {
    setObjectName(name);
    setModel(m_model);
    setItemDelegate(new CellDelegate(m_model));
    setSelectionBehavior(SelectRows);
    setShowGrid(false);
    setAlternatingRowColors(true);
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
    for (QWidget* part : std::initializer_list<QWidget*>{this, horizontalHeader()}) {
        part->setContextMenuPolicy(Qt::CustomContextMenu);
        connect(part, &QWidget::customContextMenuRequested, this, [this, part](QPoint place) {
            auto* menu = new QMenu(this);
            menu->setAttribute(Qt::WA_DeleteOnClose);
            fillTableMenu(*menu, *this);
            menu->popup((part == this ? viewport() : part)->mapToGlobal(place));
        });
    }
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, &TableView::currentRowChanged);
    connect(m_model, &QAbstractItemModel::modelReset, this, [this] {
        showColumns();
        spanHeadings();
        fit();
        emit currentRowChanged();
    });
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &TableView::fitRowsInView, Qt::QueuedConnection);
    arrange(lastArrangementOf(name));
}

void TableView::setTable(const Table& table, const Zone& zone) {
    const Value current = currentRow() ? identityOf(m_model->table(), *currentRow()) : Value();
    setAccessibleName(table.title);
    setWordWrap(m_fitsItsRows || std::ranges::any_of(table.columns, isSentence));
    m_neededWidths.clear();
    m_model->setTable(table, zone);
    for (int place = 0; place < m_model->rowCount({}) && isKnown(current) && !currentRow(); ++place) {
        if (const auto row = m_model->rowAt(place); row && identityOf(table, *row) == current) {
            selectRow(place);
        }
    }
}

void TableView::setFilter(const QString& words, const std::function<bool(const Record&)>& keep) {
    const RowChoice& before = m_model->choice();
    m_model->setChoice({words.split(' ', Qt::SkipEmptyParts), keep, before.filters, before.groupsBySite});
}

Arrangement TableView::arrangement() const {
    return {m_shownColumns, m_model->choice().filters, m_model->choice().groupsBySite};
}

void TableView::arrange(const Arrangement& arrangement) {
    const RowChoice& before = m_model->choice();
    m_shownColumns = arrangement.shown;
    m_neededWidths.clear();
    m_model->setChoice({before.words, before.keep, arrangement.filters, arrangement.groupsBySite});
    emit arranged();
}

void TableView::showColumns() {
    for (int column = 0; const Field& field : m_model->table().columns) {
        const bool isShown =
            m_model->choice().filters.contains(field.key) || m_shownColumns.value(field.key, !field.isAdvanced);
        setColumnHidden(column++, field.internal || !isShown);
    }
}

void TableView::spanHeadings() {
    clearSpans();
    for (int place = 0; place < m_model->rowCount({}) && m_model->choice().groupsBySite; ++place) {
        if (!m_model->rowAt(place)) {
            setSpan(place, 0, 1, m_model->columnCount({}));
        }
    }
}

void TableView::fit() {
    // Measuring costs more than all the rest, so it waits until the table is seen.
    if (!isVisible() && !m_fitsItsRows) {
        return;
    }
    const Fields& columns = m_model->table().columns;
    std::vector<int>& widths = m_neededWidths;
    for (int column = asCount(widths.size()); column < std::ssize(columns); ++column) {
        const QString heading = m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        widths.push_back(isColumnHidden(column)
                             ? 0
                             : std::max(sizeHintForColumn(column) + 4, fontMetrics().horizontalAdvance(heading) + 22));
    }
    // The widest columns give way first, a sentence last, and any room to spare is shared.
    const auto widthUnder = [&](int cap, std::size_t column) {
        return std::min(widths[column], isSentence(columns[column]) ? 2 * cap : cap);
    };
    const auto totalUnder = [&](int cap) {
        int total = 0;
        for (std::size_t column = 0; column < columns.size(); ++column) {
            total += widthUnder(cap, column);
        }
        return total;
    };
    int cap = viewport()->width();
    while (cap > (wordWrap() ? 112 : 190) && totalUnder(cap) > viewport()->width()) {
        cap -= 2;
    }
    const int shown = horizontalHeader()->count() - horizontalHeader()->hiddenSectionCount();
    const int spare = std::max(0, viewport()->width() - totalUnder(cap)) / std::max(1, shown);
    for (std::size_t column = 0; column < columns.size(); ++column) {
        setColumnWidth(asCount(column), widthUnder(cap, column) + spare);
    }
    if (m_fitsItsRows) {
        int height = (horizontalHeader()->isHidden() ? 0 : horizontalHeader()->sizeHint().height()) + 2 * frameWidth();
        height += totalUnder(cap) > viewport()->width() ? horizontalScrollBar()->sizeHint().height() : 0;
        for (int row = 0; row < std::min(m_mostRows, m_model->rowCount({})); ++row) {
            resizeRowToContents(row);
            height += rowHeight(row);
        }
        setFixedHeight(height + (m_model->rowCount({}) == 0 ? 36 : 0));
    }
    fitRowsInView();
}

void TableView::fitRowsInView() {
    const int rows = wordWrap() && isVisible() ? m_model->rowCount({}) : 0;
    for (int row = std::max(0, rowAt(0)); row < rows && rowViewportPosition(row) < viewport()->height(); ++row) {
        resizeRowToContents(row);
    }
}

std::optional<std::size_t> TableView::currentRow() const {
    return currentIndex().isValid() ? m_model->rowAt(currentIndex().row()) : std::nullopt;
}

Record TableView::currentRecord() const {
    const auto row = currentRow();
    return row ? m_model->table().record(*row) : Record();
}

Records TableView::chosenRecords() const {
    Records chosen;
    for (const QModelIndex& index : selectionModel()->selectedRows()) {
        if (const auto row = m_model->rowAt(index.row())) {
            chosen.push_back(m_model->table().record(*row));
        }
    }
    return chosen.empty() && currentRow() ? Records{currentRecord()} : chosen;
}

Table TableView::shownTable() const {
    std::vector<std::size_t> rows;
    for (int place = 0; place < m_model->rowCount({}); ++place) {
        if (const auto row = m_model->rowAt(place)) {
            rows.push_back(*row);
        }
    }
    return m_model->table().withRows(rows);
}

void TableView::copy() const {
    const Table& table = m_model->table();
    const auto lineOf = [&](const std::function<QString(std::size_t column)>& cell) {
        QStringList cells;
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            cells += isColumnHidden(asCount(column)) ? QStringList() : QStringList{cell(column)};
        }
        return cells.join('\t') + '\n';
    };
    QString lines = lineOf(
        [&table](std::size_t column) { return guardedText(table.columns[column].labelWithUnit().simplified()); });
    for (int place = 0; place < m_model->rowCount({}); ++place) {
        const auto row = m_model->rowAt(place);
        if (row && (!selectionModel()->hasSelection() || selectionModel()->rowIntersectsSelection(place))) {
            lines += lineOf([&](std::size_t column) {
                const auto number =
                    table.columns[column].isNumeric() ? valueAs<double>(table.cell(*row, column)) : std::nullopt;
                return number && std::isfinite(*number) ? exactNumber(*number).replace('.', QLocale().decimalPoint())
                                                        : guardedText(m_model->text(*row, column).simplified());
            });
        }
    }
    QApplication::clipboard()->setText(lines);
}

void TableView::exportShown() {
    QStringList keys;
    for (int column = 0; const Field& field : m_model->table().columns) {
        // Other systems know an asset by its id.
        keys += !isColumnHidden(column++) || field.key == key::asset ? QStringList{field.key} : QStringList();
    }
    prompts::guarded(this, [&] {
        prompts::exportTable(this, m_model->table().title,
                             [rows = RowStream::of(shownTable().withColumns(keys)), zone = m_model->zone()](
                                 const QString& path, Progress&) { saveTable(rows, path, zone, Audience::People); });
    });
}

void TableView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) {
        copy();
    } else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentRow()) {
        emit doubleClicked(currentIndex());
    } else {
        QTableView::keyPressEvent(event);
    }
}

void TableView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width()) {
        fit();
    } else {
        fitRowsInView();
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
    if (m_model->rowCount({}) == 0) {
        QPainter painter(viewport());
        painter.setPen(Theme::ofWindow().mutedText);
        painter.drawText(viewport()->rect(), Qt::AlignCenter,
                         m_model->table().rowCount == 0 ? m_model->table().whenEmpty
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
