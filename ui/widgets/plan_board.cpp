#include "ui/widgets/plan_board.h"

#include "core/base/language.h"
#include "core/records/display.h"
#include "ui/widgets/controls.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDropEvent>
#include <QLabel>
#include <QListWidget>
#include <QPainter>
#include <QProgressBar>
#include <QStyledItemDelegate>
#include <QTimer>

namespace remanence {
namespace {

constexpr int costShareRole = Qt::UserRole;

/// A card grows with its cost, and has a bar as long as its share of the dearest.
class CardDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyleOptionViewItem inner = option;
        // Qt measures wrapped text without the style sheet's border, and would then cut off its last line.
        inner.rect.adjust(2, 0, -2, 0);
        return QStyledItemDelegate::sizeHint(inner, index) +
               QSize(0, static_cast<int>(60 * std::sqrt(index.data(costShareRole).toDouble())));
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        const QRectF card = QRectF(option.rect).adjusted(4, 0, -4, -5);
        painter->fillRect(
            QRectF(card.left(), card.bottom() - 4, card.width() * index.data(costShareRole).toDouble(), 4),
            Theme::ofWindow().accent);
    }
};

} // namespace

class PlanBoard::Column final : public QListWidget {
public:
    Column(PlanBoard& board, Value year) : m_board(&board), m_year(std::move(year)) {
        setDragDropMode(DragDrop);
        setFrameShape(NoFrame);
        setProperty("board", true);
        setWordWrap(true);
        setItemDelegate(new CardDelegate(this));
        setResizeMode(Adjust);
        setVerticalScrollMode(ScrollPerPixel);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    }

protected:
    void dropEvent(QDropEvent* event) override {
        // The plan is made again, and fills the columns; afterwards, since the drag still holds its source.
        if (event->source() != this && m_board->isAncestorOf(qobject_cast<QWidget*>(event->source()))) {
            QTimer::singleShot(0, m_board, [board = m_board, year = m_year] { board->moveTo(year); });
        }
        event->setDropAction(Qt::IgnoreAction);
    }

    void keyPressEvent(QKeyEvent* event) override {
        if (event->modifiers().testFlag(Qt::ControlModifier) &&
            (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right)) {
            m_board->moveCurrent((event->key() == Qt::Key_Right) == isLeftToRight() ? 1 : -1);
        } else {
            QListWidget::keyPressEvent(event);
        }
    }

private:
    PlanBoard* m_board;
    Value m_year;
};

PlanBoard::PlanBoard() : m_columns(new QHBoxLayout(new QWidget)) {
    setObjectName("planBoard");
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);
    setWidget(m_columns->parentWidget());
    m_columns->setContentsMargins({});
}

void PlanBoard::setPlan(const WorkPlan& plan, const AssetNames& names) {
    const bool hadFocus = isAncestorOf(QApplication::focusWidget());
    const Record before = pinKind().keyOf(std::exchange(m_current, {}));
    clearLayout(m_columns);
    m_years.clear();
    double dearest = 1;
    for (const Record& row : plan.work) {
        dearest = std::max(dearest, row.number(key::cost).value_or(0));
    }
    Records years = plan.years;
    // The last column is for what was left out.
    years.resize(years.empty() ? 0 : years.size() + 1);
    for (const Record& year : years) {
        Records work;
        std::ranges::copy_if(plan.work, std::back_inserter(work),
                             [&year](const Record& row) { return row["year"] == year["year"]; });
        std::ranges::stable_sort(work, std::greater(), [](const Record& row) { return row.number(key::cost); });
        addColumn(year, work, names, dearest);
        if (const auto again = std::ranges::find(work, before, [](const Record& row) { return pinKind().keyOf(row); });
            again != work.end()) {
            auto* list = m_columns->itemAt(m_columns->count() - 1)->widget()->findChild<QListWidget*>();
            list->setCurrentRow(asCount(again - work.begin()));
            if (hadFocus) {
                list->setFocus();
            }
        }
    }
    emit currentChanged();
}

void PlanBoard::addColumn(const Record& year, const Records& work, const AssetNames& names, double dearest) {
    const auto shown = [](const Record& row, const char* key) {
        return showValue(frozenWorkKind().field(key), row[key], {});
    };
    const QString title = year.empty() ? Text::tr("Left out") : shown(year, "year");
    auto* list = new Column(*this, m_years.emplace_back(year["year"]));
    list->setObjectName("work_" + (year.empty() ? "left_out" : title));
    list->setAccessibleName(title);
    for (const Record& row : work) {
        const QString pin = row.has("pinned") && !year.empty() ? " (" + Text::tr("pinned") + ')' : QString();
        auto* item = new QListWidgetItem(
            names.titleOf(row.text("asset")) + '\n' + shown(row, "action") + pin + '\n' + shown(row, "cost"), list);
        const double share = row.number(key::cost).value_or(0) / dearest;
        item->setData(costShareRole, share);
        QFont font = list->font();
        font.setWeight(share >= 0.1 ? QFont::DemiBold : QFont::Normal);
        item->setFont(font);
        item->setToolTip(plainToolTip(shown(row, "action") + ". " + shown(row, year.empty() ? "left_out" : "reason")));
    }
    connect(list, &QListWidget::itemSelectionChanged, this, [this, list, work] {
        if (list->selectedItems().isEmpty()) {
            return;
        }
        for (QListWidget* other : findChildren<QListWidget*>()) {
            if (other != list) {
                other->clearSelection();
            }
        }
        m_current = work[static_cast<std::size_t>(list->row(list->selectedItems().front()))];
        emit currentChanged();
    });

    QFrame* frame = card();
    frame->setMinimumWidth(150);
    frame->layout()->setContentsMargins(8, 6, 6, 6);
    frame->layout()->addWidget(plainLabel(title, TextRole::Heading));
    frame->layout()->addWidget(plainLabel(
        year.empty() ? Text::tr("%n job(s)", nullptr, asCount(work.size())) : shown(year, "cost"), TextRole::Muted));
    if (const auto budget = year.number("budget"); budget > 0) {
        auto* spent = new QProgressBar;
        spent->setAccessibleName(Text::tr("Share of the budget"));
        spent->setValue(static_cast<int>(100 * std::min(1.0, year.number("cost").value_or(0) / *budget)));
        spent->setTextVisible(false);
        spent->setFixedHeight(6);
        frame->layout()->addWidget(spent);
    }
    frame->layout()->addWidget(list);
    m_columns->addWidget(frame, 1);
}

void PlanBoard::moveCurrent(int columns) {
    const auto target = std::ranges::find(m_years, m_current["year"]) - m_years.begin() + columns;
    if (target >= 0 && target < std::ssize(m_years)) {
        moveTo(m_years[static_cast<std::size_t>(target)]);
    }
}

void PlanBoard::moveTo(const Value& year) {
    if (!m_current.empty()) {
        emit moved(pinKind().keyOf(m_current).overlaidWith(
            {{"year", year}, {"left_out", isKnown(year) ? Value() : Value(1.0)}}));
    }
}

} // namespace remanence
