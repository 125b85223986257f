#include "app/logging.h"

#include "core/base/printable.h"

#include <QDir>
#include <QStandardPaths>
#include <spdlog/sinks/rotating_file_sink.h>
#include <spdlog/spdlog.h>

namespace remanence {
namespace {

/// Never destroyed, since Qt still logs while the program's statics are.
spdlog::logger*& logger() {
    static spdlog::logger* instance = nullptr;
    return instance;
}

void logMessage(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    const auto level = type == QtDebugMsg     ? spdlog::level::debug
                       : type == QtInfoMsg    ? spdlog::level::info
                       : type == QtWarningMsg ? spdlog::level::warn
                                              : spdlog::level::err;
    if (logger() != nullptr) {
        logger()->log(level, printableLine(message).toStdString());
    }
    if (type == QtFatalMsg) {
        fputs(qPrintable(printable(message) + '\n'), stderr);
    }
}

} // namespace

QString logFile() {
    return QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation)).filePath("remanence.log");
}

void startLogging() {
    qInstallMessageHandler(logMessage);
    try {
        constexpr std::size_t bytesPerFile = 1 << 20;
        constexpr std::size_t olderFiles = 3;
        // It names the files and assets of every fleet that this user works on.
        const auto makePrivate = [](const std::string& path) {
            QFile::setPermissions(QFile::decodeName(path.c_str()), QFile::ReadOwner | QFile::WriteOwner);
        };
        const std::string path = QFile::encodeName(logFile()).toStdString();
        for (std::size_t older = 1; older <= olderFiles; ++older) {
            makePrivate(spdlog::sinks::rotating_file_sink_mt::calc_filename(path, older));
        }
        spdlog::file_event_handlers handlers;
        handlers.after_open = [makePrivate](const std::string& opened, std::FILE*) { makePrivate(opened); };
        const auto file =
            std::make_shared<spdlog::sinks::rotating_file_sink_mt>(path, bytesPerFile, olderFiles, false, handlers);
        logger() = new spdlog::logger("remanence", file);
        logger()->flush_on(spdlog::level::info);
    } catch (const spdlog::spdlog_ex&) {
        // An account without a home folder can still do its work.
        return;
    }
}

} // namespace remanence
