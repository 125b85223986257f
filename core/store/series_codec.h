#pragma once

#include "core/engines/series/series.h"

#include <QByteArray>
#include <QString>

namespace remanence {

/// Packs samples, in any order, without loss. The layout is in docs/fleet-file.md.
QByteArray packSeries(const Series& series);

/// Empty where the bytes are damaged.
std::optional<Series> unpackSeries(const QByteArray& block);
/// The same onto the end of a series. Where the bytes are damaged, it gives false and adds nothing of worth.
bool appendUnpacked(Series& series, const QByteArray& block);

/// The UTC month that names a sample's block: 202403.
int monthOf(Instant time);
/// 2024-03.
QString monthText(int month);

} // namespace remanence
