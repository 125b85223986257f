#pragma once

#include "core/assessment/asset_type.h"
#include "core/intake/tables/reader.h"

namespace remanence::fuzz {

inline QByteArray bytesOf(const std::uint8_t* data, std::size_t size) {
    return {reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)};
}

/// Takes the bytes through every stage of the reader. A refusal is a right answer; anything else that is thrown is not.
inline void readTable(const QByteArray& bytes, const Kind& kind) {
    struct Discard final : intake::SampleSink {
        std::size_t track(const Owner& /*owner*/, Channel /*channel*/) override { return 0; }

        void add(std::size_t /*track*/, Instant /*time*/, double value, qint64 /*line*/) override {
            if (!std::isfinite(value)) {
                std::abort();
            }
        }
    } discard;

    static const intake::Directory directory({{{"id", "T1"}}}, {{{"name", "North"}}});
    // Or the linker would leave out the types, and no row of assets could be read.
    std::ignore = assetTypes();
    static const Zone zone("Europe/Bucharest");
    intake::SourceTables tables(intake::Source::memory("fuzz", bytes));
    const intake::ReadOptions options{.owner = Owner::asset("T1")};
    const intake::RejectSink skip = [](const auto&...) {};
    intake::Reading reading;
    Progress progress;
    try {
        intake::Reader reader(tables, kind, directory, reading);
        reader.findHeaders(options);
        reader.prepare(options, zone, Instant(std::chrono::days(20'000)), progress);
        if (&kind == &seriesKind()) {
            reader.readSamples(discard, skip, progress);
        } else {
            reader.readRecords([](const Record&) { return QString(); }, [](const auto&) {}, skip, progress);
        }
    } catch (const Refusal&) {
        return;
    }
}

} // namespace remanence::fuzz
