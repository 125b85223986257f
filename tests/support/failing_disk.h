#pragma once

namespace remanence::test {

/// While it lives, every file that SQLite opens goes through it.
class FailingDisk {
public:
    /// So many writes, syncs, truncations and deletions succeed. The next fails with `errorCode`, as do all after it
    /// if the failure `lasts`.
    FailingDisk(int soundWrites, int errorCode, bool lasts);
    ~FailingDisk();
    FailingDisk(const FailingDisk&) = delete;
    FailingDisk& operator=(const FailingDisk&) = delete;

    [[nodiscard]] static bool hasFailed();
    /// As for a user who may not write, which root cannot be made by permissions.
    static void makeReadOnly();
};

} // namespace remanence::test
