#include "core/actions/edits.h"
#include "core/base/language.h"
#include "core/engines/numerics/memory.h"
#include "ui/base/prompts.h"
#include "ui/base/session.h"
#include "ui/main_window.h"
#include "ui/widgets/table_view.h"

#include <QAction>
#include <QApplication>
#include <QDialog>
#include <QElapsedTimer>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>
#include <QTableView>
#include <QTemporaryDir>
#include <QThread>
#include <QThreadPool>
#include <QTimer>
#include <cstdio>

namespace {

/// Prints how long the window took to be usable after `act` and to finish its work, and its longest freeze meanwhile.
void measure(const char* name, const std::function<void()>& act, const std::function<bool()>& isUsable = {}) {
    QElapsedTimer whole;
    QElapsedTimer sinceTick;
    qint64 longestFreezeMs = 0;
    std::optional<qint64> usableMs;
    QTimer ticker;
    QObject::connect(&ticker, &QTimer::timeout,
                     [&] { longestFreezeMs = std::max(longestFreezeMs, sinceTick.restart()); });
    ticker.start(1);
    whole.start();
    sinceTick.start();
    act();
    // A result may start the next job, so it takes a few quiet rounds to be sure.
    for (int quiet = 0; quiet < 4; QThread::msleep(1)) {
        quiet = QThreadPool::globalInstance()->activeThreadCount() == 0 ? quiet + 1 : 0;
        QApplication::processEvents();
        usableMs = !usableMs && isUsable && isUsable() ? whole.elapsed() : usableMs;
    }
    std::printf("%s: usable in %lld ms, complete in %lld ms, longest freeze %lld ms\n", name,
                usableMs.value_or(whole.elapsed()), whole.elapsed(), longestFreezeMs);
}

} // namespace

// Opens the fleet that is named, goes to each page and each tab of an asset, and then does the usual work.
// A second argument, "opening", ends it once the fleet is open.
int main(int argc, char** argv) {
    using namespace remanence;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    numerics::keepFreedMemory();
    const QApplication application(argc, argv);
    installLanguage("en");
    std::optional<MainWindow> window;
    measure("empty window", [&] { window.emplace().show(); });
    measure("opening the fleet", [&] { window->openFleet(QApplication::arguments().value(1)); });
    if (QApplication::arguments().value(2) == "opening") {
        return 0;
    }
    auto* fleetTabs = window->findChild<QTabWidget*>("fleetTabs");
    for (const int tab : {3, 2, 1}) {
        measure(qPrintable("its tab " + fleetTabs->tabText(tab)), [&] { fleetTabs->setCurrentIndex(tab); });
    }
    measure("grouping it by site", [&] { window->findChild<TableView*>("assets")->arrange({.groupsBySite = true}); });
    measure("sorting the fleet",
            [&] { window->findChild<QTableView*>("assets")->sortByColumn(0, Qt::AscendingOrder); });
    measure("filtering it", [&] { window->findChild<QLineEdit*>("assetFilter")->setText("ash"); });
    measure("a transformer", [&] { window->showAsset("ASH-T1"); });
    measure("a monitored one", [&] { window->showAsset("BIR-T1"); });
    auto* tabs = window->findChild<QTabWidget*>("assetTabs");
    for (int tab = 1; tab < tabs->count(); ++tab) {
        if (tabs->isTabVisible(tab)) {
            measure(qPrintable("its tab " + tabs->tabText(tab)), [&] { tabs->setCurrentIndex(tab); });
        }
    }
    const auto command = [&window](const QString& name) {
        return [&window, name] { window->findChild<QAction*>(name)->trigger(); };
    };
    const auto hasRows = [&window](const char* table) {
        return [&window, table] { return window->findChild<QTableView*>(table)->model()->rowCount() > 0; };
    };
    for (const char* page : {"show_incidentsPage", "show_studiesPage", "show_workPage"}) {
        measure(page, command(page));
    }
    measure("its calendar", [&] { window->findChild<QTabWidget*>("workTabs")->setCurrentIndex(1); });
    measure("show_dataPage", command("show_dataPage"), hasRows("coverage"));
    measure("show_planPage", command("show_planPage"), hasRows("costs"));
    measure("show_fleetPage", command("show_fleetPage"));
    for (const char* form : {"addAsset", "settings"}) {
        measure(form, command(form));
        delete window->findChild<QDialog*>("formDialog");
    }
    // So that nothing is left of the plan and the flags above.
    window->findChild<Session*>()->change({}, [](FleetFile& fleet, Progress&) {
        changeSettings(fleet, {{"longest_interval_h", fleet.settings().number("longest_interval_h") + 1}}, {},
                       Stamp::current());
    });
    measure("assess", command("assess"));
    // What was shown before is cleared first, and must not count.
    const auto anew = [](const std::function<bool()>& isShown) {
        return [isShown, wasCleared = false]() mutable { return (wasCleared = wasCleared || !isShown()) && isShown(); };
    };
    const auto hasPlan = anew([&window] { return window->findChild<QPushButton*>("approvePlan")->isEnabled(); });
    const auto hasFlags = anew([&window] { return window->findChild<TableView*>("flags")->shownTable().rowCount > 0; });
    measure("the plan after that", command("show_planPage"), hasPlan);
    measure("the flags after that", command("show_dataPage"), hasFlags);
    measure("the plan again", command("show_planPage"));
    measure("back to the fleet", command("show_fleetPage"));
    const QTemporaryDir folder;
    prompts::answerNextWith(folder.filePath("fleet.pdf"));
    measure("savePdf", command("savePdf"));
    measure("print", command("print"));
    window.emplace().show();
    measure("opening it in a new window", [&] { window->openFleet(QApplication::arguments().value(1)); });
    measure("the flags in a new window", command("show_dataPage"), hasFlags);
    measure("the plan in a new window", command("show_planPage"), hasPlan);
}
