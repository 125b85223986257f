#include "core/engines/numerics/memory.h"

#if __has_include(<malloc.h>)
#include <malloc.h>
#endif

namespace remanence::numerics {

void keepFreedMemory() {
#ifdef __GLIBC__
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TOP_PAD, 64 << 20);
    mallopt(M_TRIM_THRESHOLD, 128 << 20);
#endif
}

} // namespace remanence::numerics
