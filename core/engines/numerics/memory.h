#pragma once

namespace remanence::numerics {

/// Work on long series frees and takes again tens of megabytes for each asset. Returned to the system each time, they
/// cost more in page faults than all the arithmetic. Call it once, at the start.
void keepFreedMemory();

} // namespace remanence::numerics
