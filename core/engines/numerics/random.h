#pragma once

#include <cstdint>
#include <random>

namespace remanence::numerics {

/// One of a seed's independent streams. Work that gives each of its parts a stream has the same result on any number
/// of threads, and on any standard library.
class RandomStream {
public:
    RandomStream(std::uint64_t seed, std::uint64_t stream);

    /// Strictly between 0 and 1.
    double uniform();
    double normal();
    double chiSquared(double degreesOfFreedom);

private:
    std::mt19937_64 m_engine;
};

} // namespace remanence::numerics
