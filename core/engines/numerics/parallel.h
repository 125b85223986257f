#pragma once

#include <cstddef>
#include <functional>

namespace remanence::numerics {

/// One for each core, up to eight: a worker may hold a whole record, so their number bounds the memory.
unsigned usualThreads();

/// Calls `work` once for each index, with the number of the thread that it runs on. What one throws stops the others,
/// and is thrown again here.
void inParallel(std::size_t count, unsigned threads,
                const std::function<void(std::size_t index, unsigned thread)>& work);

} // namespace remanence::numerics
