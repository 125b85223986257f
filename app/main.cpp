#include "app/logging.h"
#include "app/verbs/verbs.h"
#include "core/numerics/memory.h"
#include "ui/main_window.h"

#include <QApplication>
#include <QFileInfo>
#include <cstdio>

namespace {

using namespace remanence;

bool hasDisplay() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               [](const char* name) { return !qEnvironmentVariableIsEmpty(name); });
#else
    return true;
#endif
}

bool asksForWindow(const QStringList& arguments) {
    const QString first = arguments.value(0);
    const bool namesFleet = first.endsWith(".fleet", Qt::CaseInsensitive) || QFileInfo(first).isFile();
    return arguments.isEmpty() || (arguments.size() == 1 && namesFleet);
}

int runWindow(int& argc, char** argv, const QString& path) {
    if (!hasDisplay()) {
        fputs(qUtf8Printable(
                  Text::tr("There is no display for the window. The verbs need none: see remanence --help.\n")),
              stderr);
        return 1;
    }
    const QApplication application(argc, argv);
    installEnglish();
    MainWindow window;
    window.show();
    QTimer::singleShot(0, &window, [&window, path] { window.openFleet(path); });
    return QApplication::exec();
}

int runWithoutWindow(const QStringList& arguments, char* programName) {
    // Output for machines must not depend on the locale.
    QLocale::setDefault(QLocale(QLocale::English));
    // Qt gets no arguments, or it would take a value such as "-style" for its own.
    int count = 1;
    std::unique_ptr<QCoreApplication> application;
    if (paintsPages(arguments.front())) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        application = std::make_unique<QApplication>(count, &programName);
    } else {
        application = std::make_unique<QCoreApplication>(count, &programName);
    }
    installEnglish();
    return runVerb(arguments);
}

} // namespace

int main(int argc, char** argv) {
    QCoreApplication::setApplicationName("remanence");
    QCoreApplication::setOrganizationName("remanence");
    QCoreApplication::setApplicationVersion(REMANENCE_VERSION);
    numerics::keepFreedMemory();
    startLogging();
    QStringList arguments;
    for (int i = 1; i < argc; ++i) {
        arguments << QString::fromLocal8Bit(argv[i]);
    }
    return asksForWindow(arguments) ? runWindow(argc, argv, arguments.value(0)) : runWithoutWindow(arguments, argv[0]);
}
