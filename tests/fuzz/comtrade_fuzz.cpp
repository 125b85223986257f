#include "core/intake/documents/comtrade.h"
#include "tests/fuzz/read_table.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace remanence;
    try {
        const intake::Recording recording("fuzz", {}, fuzz::bytesOf(data, size));
        Progress progress;
        double beforeS = 0;
        recording.forEachSample(
            [&beforeS](const intake::Recording::Sample& sample) {
                if (!(sample.timeS >= std::exchange(beforeS, sample.timeS))) {
                    std::abort();
                }
            },
            progress);
    } catch (const Refusal&) {
        return 0;
    }
    return 0;
}
