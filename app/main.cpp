#include "app/logging.h"
#include "app/verbs/standard_output.h"
#include "app/verbs/verbs.h"
#include "core/base/language.h"
#include "core/engines/numerics/memory.h"
#include "ui/main_window.h"

#include <QApplication>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSettings>
#include <csignal>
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

QString languageIn(const QStringList& arguments) {
    static const QRegularExpression option(R"(\n--language[=\n](.*))");
    return option.match(arguments.join('\n')).captured(1);
}

void speak(const QString& language) {
    installLanguage(language);
    if (qobject_cast<QApplication*>(QCoreApplication::instance()) != nullptr) {
        QApplication::setLayoutDirection(languageLocale().textDirection());
    }
}

int runWindow(int& argc, char** argv, const QString& path) {
    if (!hasDisplay()) {
        fputs(qUtf8Printable(
                  Text::tr("There is no display for the window. The verbs need none: see remanence --help.\n")),
              stderr);
        return 1;
    }
    QApplication application(argc, argv);
    application.setProperty("logFile", logFile());
    QApplication::setDesktopFileName("remanence");
    // English with Latin digits, unless the system's own English says otherwise.
    QLocale::setDefault(QLocale::system().language() == QLocale::English ? QLocale::system()
                                                                         : QLocale(QLocale::English));
    speak(QSettings().value("language", QLocale::system().uiLanguages().value(0)).toString());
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
    // Before the verbs are set up, since they ask for labels. They refuse a language that there is not.
    speak(paintsPages(arguments.front()) ? languageIn(arguments) : QString());
    return runVerb(arguments);
}

} // namespace

int main(int argc, char** argv) {
    reserveStandardStreams();
    QCoreApplication::setApplicationName("remanence");
    QCoreApplication::setOrganizationName("remanence");
    QCoreApplication::setApplicationVersion(REMANENCE_VERSION);
#ifdef SIGXFSZ
    // A file past the system's limit on size is then a failed write, which is told and cleaned up, and no sudden end.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    numerics::keepFreedMemory();
    startLogging();
    QStringList arguments;
    for (int i = 1; i < argc; ++i) {
        arguments << QString::fromLocal8Bit(argv[i]);
    }
    return asksForWindow(arguments) ? runWindow(argc, argv, arguments.value(0)) : runWithoutWindow(arguments, argv[0]);
}
