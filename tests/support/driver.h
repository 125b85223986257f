#pragma once

#include "tests/support/test_fleet.h"
#include "ui/main_window.h"

#include <QAbstractButton>
#include <QLabel>

namespace remanence::test {

/// Works the real window by the names of its widgets, and waits for each as a user would.
class Driver {
public:
    /// Opens the fleet, if one is named.
    explicit Driver(const QString& fleet = {});
    ~Driver();
    Driver(const Driver&) = delete;
    Driver& operator=(const Driver&) = delete;

    MainWindow window;

    /// The last one in view, which is the one in the topmost dialog. Throws if none appears.
    template <typename Widget = QWidget>
    Widget* find(const QString& name) {
        return qobject_cast<Widget*>(visible(name, Widget::staticMetaObject));
    }

    void click(const QString& name);
    void command(const QString& action);
    /// Types into a line, or picks from a list by key.
    void enter(const QString& name, const QString& value);
    void showTab(const QString& tabs, const QString& title);
    QString label(const QString& name);
    /// All cells of a table, as shown.
    QString cells(const QString& table);
    /// Until no worker runs and its results are shown.
    static void settle();

private:
    QWidget* visible(const QString& name, const QMetaObject& type);
};

} // namespace remanence::test
