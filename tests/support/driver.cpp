#include "tests/support/driver.h"

#include <QComboBox>
#include <QLineEdit>
#include <QTabWidget>
#include <QTableView>
#include <QThreadPool>

namespace remanence::test {

Driver::Driver(const QString& fleet) {
    window.resize(1366, 740);
    window.show();
    window.openFleet(fleet);
    settle();
}

Driver::~Driver() {
    settle();
}

void Driver::settle() {
    // A result may start the next job, so it takes a few quiet rounds to be sure.
    for (int quiet = 0; quiet < 3;) {
        quiet = QThreadPool::globalInstance()->activeThreadCount() == 0 ? quiet + 1 : 0;
        QThreadPool::globalInstance()->waitForDone();
        QTest::qWait(1);
    }
}

QWidget* Driver::visible(const QString& name, const QMetaObject& type) {
    QWidget* found = nullptr;
    const auto appeared = [&] {
        settle();
        for (QWidget* widget : window.findChildren<QWidget*>(name)) {
            const bool inFront = found == nullptr || widget->window() != &window;
            found = widget->isVisible() && widget->metaObject()->inherits(&type) && inFront ? widget : found;
        }
        return found != nullptr;
    };
    if (!QTest::qWaitFor(appeared, 10'000)) {
        throw std::runtime_error("no widget in view is named " + name.toStdString());
    }
    return found;
}

void Driver::click(const QString& name) {
    auto* button = find<QAbstractButton>(name);
    if (!button->isEnabled()) {
        throw std::runtime_error(("disabled: " + name + ": " + button->toolTip()).toStdString());
    }
    QTest::mouseClick(button, Qt::LeftButton, {}, QPoint(8, button->height() / 2));
    settle();
}

void Driver::command(const QString& action) {
    window.findChild<QAction*>(action)->trigger();
    settle();
}

void Driver::enter(const QString& name, const QString& value) {
    QWidget* editor = find(name);
    if (auto* box = qobject_cast<QComboBox*>(editor)) {
        box->setCurrentIndex(box->findData(value));
        emit box->activated(box->currentIndex());
    } else {
        qobject_cast<QLineEdit*>(editor)->selectAll();
        QTest::keyClicks(editor, value);
    }
    settle();
}

void Driver::showTab(const QString& tabs, const QString& title) {
    auto* widget = find<QTabWidget>(tabs);
    for (int i = 0; i < widget->count(); ++i) {
        if (widget->tabText(i) == title) {
            widget->setCurrentIndex(i);
        }
    }
    settle();
}

QString Driver::label(const QString& name) {
    QWidget* widget = find(name);
    const auto* text = qobject_cast<QLabel*>(widget);
    return (text != nullptr ? text : widget->findChild<QLabel*>())->text().replace(QChar(0xA0), ' ');
}

QString Driver::cells(const QString& table) {
    const QAbstractItemModel* model = find<QTableView>(table)->model();
    QString all;
    for (int row = 0; row < model->rowCount(); ++row) {
        for (int column = 0; column < model->columnCount(); ++column) {
            all += model->index(row, column).data().toString() + (column + 1 < model->columnCount() ? '|' : '\n');
        }
    }
    return all.replace(QChar(0xA0), ' ');
}

} // namespace remanence::test
