#pragma once

#include <QByteArray>
#include <optional>

namespace remanence {

/// One zstd frame, with its content's checksum.
QByteArray compress(QByteArrayView bytes);
/// Empty where the frame is damaged.
std::optional<QByteArray> decompress(const QByteArray& frame);

} // namespace remanence
