#include "core/base/privacy.h"

#include <QFile>
#include <mutex>
#include <optional>

#ifdef Q_OS_UNIX
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace remanence {

#ifdef Q_OS_UNIX

namespace {

std::mutex guard;
std::optional<struct stat> model;

mode_t barredBy(mode_t mode) {
    const mode_t ofGroup = (mode & S_IRGRP) == 0 ? S_IRWXG : 0;
    const mode_t ofOthers = (mode & S_IROTH) == 0 ? S_IRWXO : 0;
    return ofGroup | ofOthers;
}

} // namespace

void keepOutputAsPrivateAs(const QString& path) {
    const std::scoped_lock lock(guard);
    static const mode_t usersMask = umask(S_IRWXG | S_IRWXO);
    struct stat status{};
    const bool isFile = stat(QFile::encodeName(path).constData(), &status) == 0 && S_ISREG(status.st_mode);
    model = isFile ? std::optional(status) : std::nullopt;
    // The mask also covers what libraries write, such as a page that is printed to a file.
    umask(usersMask | (isFile ? barredBy(status.st_mode) : 0));
}

void restrictOutput(QFileDevice& file) {
    const std::scoped_lock lock(guard);
    struct stat made{};
    if (!model || fstat(file.handle(), &made) != 0 || !S_ISREG(made.st_mode)) {
        return;
    }
    mode_t barred = barredBy(model->st_mode);
    // To the fleet, the members of another group are just others.
    if ((barred & S_IRWXO) != 0 && made.st_gid != model->st_gid &&
        fchown(file.handle(), static_cast<uid_t>(-1), model->st_gid) != 0) {
        barred |= S_IRWXG;
    }
    fchmod(file.handle(), made.st_mode & ~barred & (S_IRWXU | S_IRWXG | S_IRWXO));
}

#else

// There a new file takes the rights of its folder.

void keepOutputAsPrivateAs(const QString& /*path*/) {}

void restrictOutput(QFileDevice& /*file*/) {}

#endif

} // namespace remanence
