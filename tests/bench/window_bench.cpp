#include "core/numerics/memory.h"
#include "core/records/language.h"
#include "ui/main_window.h"

#include <QAction>
#include <QApplication>
#include <QElapsedTimer>
#include <QTableView>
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

// Opens the fleet that is named, and goes to each page and to two assets.
int main(int argc, char** argv) {
    using namespace remanence;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    numerics::keepFreedMemory();
    const QApplication application(argc, argv);
    installLanguage("en");
    std::optional<MainWindow> window;
    measure("empty window", [&] { window.emplace().show(); });
    measure("opening the fleet", [&] { window->openFleet(QApplication::arguments().value(1)); });
    measure("a transformer", [&] { window->showAsset("ASH-T1"); });
    measure("a monitored one", [&] { window->showAsset("BIR-T1"); });
    const auto show = [&window](const QString& page) {
        return [&window, page] { window->findChild<QAction*>("show_" + page)->trigger(); };
    };
    for (const char* page : {"incidentsPage", "studiesPage", "workPage"}) {
        measure(page, show(page));
    }
    measure("dataPage", show("dataPage"),
            [&] { return window->findChild<QTableView*>("coverage")->model()->rowCount() > 0; });
    measure("planPage", show("planPage"), [&] { return window->findChild<QWidget*>("planLimits")->isVisible(); });
}
