#include "core/engines/numerics/parallel.h"

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace remanence::numerics {

unsigned usualThreads() {
    return std::clamp(std::thread::hardware_concurrency(), 1U, 8U);
}

void inParallel(std::size_t count, unsigned threads,
                const std::function<void(std::size_t index, unsigned thread)>& work) {
    std::atomic<std::size_t> next = 0;
    const auto takeWork = [&](unsigned thread) {
        try {
            for (std::size_t index = next++; index < count; index = next++) {
                work(index, thread);
            }
        } catch (...) {
            next = count;
            throw;
        }
    };
    std::vector<std::future<void>> others;
    for (unsigned thread = 1; thread < std::min<std::size_t>(threads, count); ++thread) {
        others.push_back(std::async(std::launch::async, takeWork, thread));
    }
    takeWork(0);
    for (auto& other : others) {
        other.get();
    }
}

} // namespace remanence::numerics
