#include "app/logging.h"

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
        logger()->log(level, message.toStdString());
    }
    if (type == QtFatalMsg) {
        fputs(qPrintable(message + '\n'), stderr);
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
        const auto file = std::make_shared<spdlog::sinks::rotating_file_sink_mt>(
            QFile::encodeName(logFile()).toStdString(), bytesPerFile, 3);
        logger() = new spdlog::logger("remanence", file);
        logger()->flush_on(spdlog::level::info);
    } catch (const spdlog::spdlog_ex&) {
        // An account without a home folder can still do its work.
        return;
    }
}

} // namespace remanence
