#pragma once

#include "tests/support/test_fleet.h"

namespace remanence::test {

void flipBit(const QString& path, qint64 bit);
/// In the file itself, as a failing disk would: in the block that this query gives, at a share of its length.
void flipInBlock(const QString& path, const QString& query, double share = 0.5);
void setWrittenAt(const QString& path, Instant time);
/// The part of a daily run that looks after the file, and a change, on a clock that shows `time`. Returns its notices.
QString runDay(const QString& path, Instant time);
bool isSound(const QString& path);
/// The names of the daily backups, the earliest first.
QStringList dailyBackups(const QString& path);

} // namespace remanence::test
