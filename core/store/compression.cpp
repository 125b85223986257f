#include "core/store/compression.h"

#include <memory>
#include <stdexcept>
#include <vector>
#include <zstd.h>

namespace remanence {

QByteArray compress(QByteArrayView bytes) {
    thread_local const std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)> context(ZSTD_createCCtx(), ZSTD_freeCCtx);
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_checksumFlag, 1);
    const auto plainSize = static_cast<std::size_t>(bytes.size());
    std::vector<char> packed(ZSTD_compressBound(plainSize));
    const std::size_t size = ZSTD_compress2(context.get(), packed.data(), packed.size(), bytes.data(), plainSize);
    if (ZSTD_isError(size) != 0) {
        throw std::runtime_error(ZSTD_getErrorName(size));
    }
    return {packed.data(), static_cast<qsizetype>(size)};
}

std::optional<QByteArray> decompress(const QByteArray& frame) {
    // A month of samples ten times a second stays below this.
    constexpr unsigned long long largestBytes = 400'000'000;
    thread_local const std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context(ZSTD_createDCtx(), ZSTD_freeDCtx);
    const auto frameSize = static_cast<std::size_t>(frame.size());
    const unsigned long long size = ZSTD_getFrameContentSize(frame.data(), frameSize);
    if (size > largestBytes) {
        return std::nullopt;
    }
    QByteArray bytes(static_cast<qsizetype>(size), Qt::Uninitialized);
    if (ZSTD_decompressDCtx(context.get(), bytes.data(), size, frame.data(), frameSize) != size) {
        return std::nullopt;
    }
    return bytes;
}

} // namespace remanence
