#include "tests/support/failing_disk.h"

#include <map>
#include <mutex>
#include <sqlite3.h>

namespace remanence::test {
namespace {

struct Disk {
    sqlite3_vfs* real = nullptr;
    sqlite3_vfs failing{};
    int writesLeft = 0;
    int errorCode = 0;
    bool lasts = false;
    bool isReadOnly = false;
} disk;

/// A file's own methods with three replaced, and the originals after them.
struct Methods {
    sqlite3_io_methods failing;
    const sqlite3_io_methods* real;
};

bool fails() {
    --disk.writesLeft;
    return disk.writesLeft == -1 || (disk.lasts && disk.writesLeft < 0);
}

const sqlite3_io_methods& realOf(sqlite3_file* file) {
    return *reinterpret_cast<const Methods*>(file->pMethods)->real;
}

int openFile(sqlite3_vfs* /*vfs*/, const char* name, sqlite3_file* file, int flags, int* opened) {
    static std::mutex mutex;
    static std::map<const sqlite3_io_methods*, Methods> wrapped;
    const int allowed =
        disk.isReadOnly ? (flags & ~(SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE)) | SQLITE_OPEN_READONLY : flags;
    const int result = disk.real->xOpen(disk.real, name, file, allowed, opened);
    if (result == SQLITE_OK) {
        Methods methods{*file->pMethods, file->pMethods};
        methods.failing.xWrite = [](sqlite3_file* to, const void* bytes, int count, sqlite3_int64 at) {
            return fails() ? disk.errorCode : realOf(to).xWrite(to, bytes, count, at);
        };
        methods.failing.xSync = [](sqlite3_file* /*file*/, int /*how*/) {
            return fails() ? disk.errorCode : SQLITE_OK;
        };
        methods.failing.xTruncate = [](sqlite3_file* of, sqlite3_int64 size) {
            return fails() ? disk.errorCode : realOf(of).xTruncate(of, size);
        };
        const std::scoped_lock lock(mutex);
        file->pMethods = &wrapped.try_emplace(file->pMethods, methods).first->second.failing;
    }
    return result;
}

} // namespace

FailingDisk::FailingDisk(int soundWrites, int errorCode, bool lasts) {
    sqlite3_vfs* real = sqlite3_vfs_find(nullptr);
    disk = {real, *real, soundWrites, errorCode, lasts};
    disk.failing.zName = "failing";
    disk.failing.xOpen = openFile;
    disk.failing.xDelete = [](sqlite3_vfs* /*vfs*/, const char* name, int /*sync*/) {
        return fails() ? disk.errorCode : disk.real->xDelete(disk.real, name, 0);
    };
    sqlite3_vfs_register(&disk.failing, 1);
}

FailingDisk::~FailingDisk() {
    sqlite3_vfs_unregister(&disk.failing);
    sqlite3_vfs_register(disk.real, 1);
}

bool FailingDisk::hasFailed() {
    return disk.writesLeft < 0;
}

void FailingDisk::makeReadOnly() {
    disk.isReadOnly = true;
}

} // namespace remanence::test
