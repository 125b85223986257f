#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace remanence::numerics {

// Each uses the widest vectors that the processor has, and may write over its input.

/// scale · (constant + factor · x²)^exponent, for a base that is not negative.
struct PowerOfSquare {
    double scale;
    double constant;
    double factor;
    double exponent;
};

void evaluate(const PowerOfSquare& function, std::span<const double> x, std::span<double> results);

/// exp(constant + factor · (x − origin)), or with `reciprocal` exp(constant + factor / (x − origin)).
struct Exponential {
    double constant = 0;
    double factor = 1;
    double origin = 0;
    bool reciprocal = false;
};

void evaluate(const Exponential& function, std::span<const double> x, std::span<double> results);

void divide(std::span<double> values, double divisor);

/// Paths are simulated so many at a time, whatever the width of the vectors.
inline constexpr std::size_t pathsInBatch = 64;
using Batch = std::array<double, pathsInBatch>;

/// A standard normal number for each path of a batch, from that path's own generator.
class BatchNormals {
public:
    BatchNormals(std::uint64_t seed, std::uint64_t batch);

    const Batch& next();

private:
    /// xoshiro256+, word by word.
    std::array<std::uint64_t, 4 * pathsInBatch> m_state{};
    /// Box and Muller's method gives two at a time.
    std::array<Batch, 2> m_normals{};
    std::size_t m_given = 0;
};

/// The best first.
std::vector<std::string> instructionSets();

/// For tests and benchmarks. An empty name restores the best.
void useInstructionSet(const std::string& name);

} // namespace remanence::numerics
