#include "core/assessment/kept_past.h"
#include "core/store/reading_columns.h"
#include "core/store/series_codec.h"

#include <QCborArray>
#include <QCborValue>
#include <zstd.h>

namespace {

/// Made here, since a mutated frame fails its checksum and never reaches our code.
QByteArray frameOf(const QByteArray& bytes) {
    const auto size = static_cast<std::size_t>(bytes.size());
    QByteArray block(static_cast<qsizetype>(ZSTD_compressBound(size)), 0);
    static ZSTD_CCtx* const context = ZSTD_createCCtx();
    block.resize(static_cast<qsizetype>(
        ZSTD_compressCCtx(context, block.data(), static_cast<std::size_t>(block.size()), bytes.data(), size, 1)));
    return block;
}

/// The parts between form feeds are the times and then the columns, of which every other one has words.
QByteArray readingsOf(const QByteArrayList& parts) {
    QCborArray all{frameOf(parts.front())};
    for (qsizetype i = 1; i < std::min<qsizetype>(parts.size(), 5); ++i) {
        all.append(QCborArray{QString::number(parts[i].size()), frameOf(parts[i]),
                              i % 2 == 0 ? QCborArray{"a", "b"} : QCborArray()});
    }
    return frameOf(all.toCborValue().toCbor());
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace remanence;
    const QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    const QByteArray block = frameOf(bytes);
    if (const auto series = unpackSeries(block)) {
        if (packSeries(unpackSeries(packSeries(*series)).value()) != packSeries(*series)) {
            std::abort();
        }
    }
    for (const QByteArray& packed : {block, readingsOf(bytes.split('\f'))}) {
        if (const auto readings = ReadingColumns::unpack(packed)) {
            std::ignore = readings->records("T1");
        }
    }
    std::ignore = KeptPast::decode(bytes);
    return 0;
}
