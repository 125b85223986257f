#include "core/engines/network/power_flow.h"
#include "core/intake/documents/matpower.h"
#include "tests/fuzz/read_table.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace remanence;
    try {
        // Whatever is accepted must be safe to solve.
        const network::Case system = intake::readMatpower("fuzz", fuzz::bytesOf(data, size));
        if (const network::Flow intact = solveFlow(system, {.reactiveLimits = true}); intact.converged) {
            effectOf(system, intact, {{0}});
        }
    } catch (const Refusal&) {
        return 0;
    }
    return 0;
}
