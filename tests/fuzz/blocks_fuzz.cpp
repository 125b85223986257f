#include "core/store/series_codec.h"

#include <zstd.h>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace remanence;
    // Compressed here, since a mutated frame fails its checksum and never reaches our code.
    QByteArray block(static_cast<qsizetype>(ZSTD_compressBound(size)), 0);
    static ZSTD_CCtx* const context = ZSTD_createCCtx();
    block.resize(static_cast<qsizetype>(
        ZSTD_compressCCtx(context, block.data(), static_cast<std::size_t>(block.size()), data, size, 1)));
    if (const auto series = unpackSeries(block)) {
        if (packSeries(unpackSeries(packSeries(*series)).value()) != packSeries(*series)) {
            std::abort();
        }
    }
    return 0;
}
