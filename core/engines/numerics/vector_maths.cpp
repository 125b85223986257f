#include "core/engines/numerics/vector_maths.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/engines/numerics/vector_maths.cpp"
#include <hwy/foreach_target.h>
// The next two must follow it.
#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();

namespace remanence::numerics::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using Doubles = hn::CappedTag<double, pathsInBatch>;
using Words = hn::RebindToUnsigned<Doubles>;
using Vector = hn::Vec<Doubles>;

/// The last, partial vector goes through a copy, so that every element takes the same arithmetic.
template <typename Function>
HWY_INLINE void transform(const double* x, double* results, std::size_t count, const Function& function) {
    const Doubles d;
    const std::size_t lanes = hn::Lanes(d);
    std::size_t i = 0;
    for (; i + lanes <= count; i += lanes) {
        hn::StoreU(function(hn::LoadU(d, x + i)), d, results + i);
    }
    if (i < count) {
        Batch rest{};
        std::copy(x + i, x + count, rest.begin());
        hn::StoreU(function(hn::LoadU(d, rest.data())), d, rest.data());
        std::copy_n(rest.begin(), count - i, results + i);
    }
}

void powersOfSquares(PowerOfSquare function, const double* x, double* results, std::size_t count) {
    const Doubles d;
    // Two short loops keep more vectors in flight than one long one.
    transform(x, results, count, [&](Vector value) HWY_ATTR {
        const Vector base =
            hn::MulAdd(hn::Mul(value, value), hn::Set(d, function.factor), hn::Set(d, function.constant));
        return hn::IfThenElse(hn::Eq(base, hn::Zero(d)), hn::Set(d, -2000),
                              hn::Mul(hn::Log(d, base), hn::Set(d, function.exponent)));
    });
    transform(results, results, count,
              [&](Vector logarithm) HWY_ATTR { return hn::Mul(hn::Exp(d, logarithm), hn::Set(d, function.scale)); });
}

void exponentials(Exponential function, const double* x, double* results, std::size_t count) {
    const Doubles d;
    transform(x, results, count, [&](Vector value) HWY_ATTR {
        const Vector factor = hn::Set(d, function.factor);
        const Vector shifted = hn::Sub(value, hn::Set(d, function.origin));
        const Vector exponent = hn::Add(hn::Set(d, function.constant),
                                        function.reciprocal ? hn::Div(factor, shifted) : hn::Mul(factor, shifted));
        // Highway's Exp is undefined for a NaN and where it would overflow, so it is given neither.
        const auto inRange = hn::Le(exponent, hn::Set(d, 700));
        return hn::IfThenElse(inRange, hn::Exp(d, hn::IfThenElseZero(inRange, exponent)),
                              hn::Mul(exponent, hn::Set(d, HUGE_VAL)));
    });
}

void quotients(double* values, std::size_t count, double divisor) {
    transform(values, values, count,
              [&](Vector value) HWY_ATTR { return hn::Div(value, hn::Set(Doubles(), divisor)); });
}

/// From 1 up to 2.
HWY_INLINE Vector nextUniform(std::uint64_t* state) {
    const Words w;
    auto first = hn::LoadU(w, state);
    auto second = hn::LoadU(w, state + pathsInBatch);
    auto third = hn::LoadU(w, state + 2 * pathsInBatch);
    auto fourth = hn::LoadU(w, state + 3 * pathsInBatch);
    const auto bits = hn::Add(first, fourth);
    third = hn::Xor(third, first);
    fourth = hn::Xor(fourth, second);
    hn::StoreU(hn::Xor(first, fourth), w, state);
    hn::StoreU(hn::Xor(second, third), w, state + pathsInBatch);
    hn::StoreU(hn::Xor(third, hn::ShiftLeft<17>(second)), w, state + 2 * pathsInBatch);
    hn::StoreU(hn::RotateRight<19>(fourth), w, state + 3 * pathsInBatch);
    return hn::BitCast(Doubles(), hn::Or(hn::ShiftRight<12>(bits), hn::Set(w, 0x3FF0'0000'0000'0000)));
}

void normalPairs(std::uint64_t* state, double* first, double* second) {
    const Doubles d;
    for (std::size_t i = 0; i < pathsInBatch; i += hn::Lanes(d)) {
        const Vector radius =
            hn::Sqrt(hn::Abs(hn::Mul(hn::Set(d, 2), hn::Log(d, hn::Sub(hn::Set(d, 2), nextUniform(state + i))))));
        const Vector angle = hn::Mul(nextUniform(state + i), hn::Set(d, 2 * std::numbers::pi));
        hn::StoreU(hn::Mul(radius, hn::Cos(d, angle)), d, first + i);
        hn::StoreU(hn::Mul(radius, hn::Sin(d, angle)), d, second + i);
    }
}

} // namespace remanence::numerics::HWY_NAMESPACE

HWY_AFTER_NAMESPACE();

#if HWY_ONCE

namespace remanence::numerics {

HWY_EXPORT(powersOfSquares);
HWY_EXPORT(exponentials);
HWY_EXPORT(quotients);
HWY_EXPORT(normalPairs);

void evaluate(const PowerOfSquare& function, std::span<const double> x, std::span<double> results) {
    HWY_DYNAMIC_DISPATCH(powersOfSquares)(function, x.data(), results.data(), x.size());
}

void evaluate(const Exponential& function, std::span<const double> x, std::span<double> results) {
    HWY_DYNAMIC_DISPATCH(exponentials)(function, x.data(), results.data(), x.size());
}

void divide(std::span<double> values, double divisor) {
    HWY_DYNAMIC_DISPATCH(quotients)(values.data(), values.size(), divisor);
}

BatchNormals::BatchNormals(std::uint64_t seed, std::uint64_t batch) {
    std::seed_seq words{seed, seed >> 32U, batch, batch >> 32U};
    std::ranges::generate(m_state, std::mt19937_64(words));
}

const Batch& BatchNormals::next() {
    if (m_given % 2 == 0) {
        HWY_DYNAMIC_DISPATCH(normalPairs)(m_state.data(), m_normals[0].data(), m_normals[1].data());
    }
    return m_normals[m_given++ % 2];
}

std::vector<std::string> instructionSets() {
    std::vector<std::string> names;
    std::ranges::transform(hwy::SupportedAndGeneratedTargets(), std::back_inserter(names), hwy::TargetName);
    return names;
}

void useInstructionSet(const std::string& name) {
    hwy::SetSupportedTargetsForTest(0);
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        if (name == hwy::TargetName(target)) {
            hwy::SetSupportedTargetsForTest(target);
        }
    }
}

} // namespace remanence::numerics

#endif
