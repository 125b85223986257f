#include "core/engines/numerics/random.h"

#include <boost/random/chi_squared_distribution.hpp>
#include <boost/random/normal_distribution.hpp>

namespace remanence::numerics {

RandomStream::RandomStream(std::uint64_t seed, std::uint64_t stream) {
    std::seed_seq words{seed, seed >> 32U, stream, stream >> 32U};
    m_engine.seed(words);
}

double RandomStream::uniform() {
    return (static_cast<double>(m_engine() >> 12U) + 0.5) * 0x1p-52;
}

double RandomStream::normal() {
    return boost::random::normal_distribution<double>()(m_engine);
}

double RandomStream::chiSquared(double degreesOfFreedom) {
    return boost::random::chi_squared_distribution<double>(degreesOfFreedom)(m_engine);
}

} // namespace remanence::numerics
