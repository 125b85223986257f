#include "core/intake/cells/cells.h"
#include "core/records/display.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace remanence;
    static const Zone zone("Asia/Tehran");
    const std::string_view cell(reinterpret_cast<const char*>(data), size);
    intake::DateClues clues;
    clues.observe(cell, 1);
    for (const intake::DateOrder order : clues.possibleOrders()) {
        try {
            const intake::CellTime read =
                intake::readTime(Field::of(FieldType::Date, {}, {}), cell, {.order = order, .latestYear = 2049});
            // Whatever is accepted must survive the fleet file.
            if (const Instant time = intake::instantsOf(read, zone).earlier; fromIsoText(isoText(time)) != time) {
                std::abort();
            }
        } catch (const intake::BadCell&) {
            continue;
        }
    }
    return 0;
}
