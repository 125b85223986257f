#include "tests/fuzz/read_table.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace remanence;
    const QByteArray bytes = fuzz::bytesOf(data, size);
    // Workbooks have their own target.
    if (!bytes.startsWith("PK") && !bytes.startsWith("\xD0\xCF")) {
        fuzz::readTable(bytes, size % 2 == 0 ? seriesKind() : *importKinds()[size / 2 % importKinds().size()]);
    }
    return 0;
}
