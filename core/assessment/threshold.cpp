#include "core/assessment/threshold.h"

namespace remanence {
namespace {

using planning::Band;

constexpr std::array gravestFirst{Grade::Critical, Grade::Poor, Grade::Fair};

bool passes(const Threshold& threshold, double value, Grade grade) {
    return threshold.lowerIsWorse ? value < threshold.levelOf(grade) : value > threshold.levelOf(grade);
}

} // namespace

double Threshold::levelOf(Grade grade) const {
    if (grade == Grade::Critical) {
        return danger;
    }
    return grade == Grade::Poor ? alarm : watch;
}

Grade Threshold::gradeOf(double value, bool watchIsFair) const {
    for (const Grade grade : gravestFirst) {
        if (passes(*this, value, grade)) {
            return grade;
        }
    }
    return watchIsFair && value == watch && watch != alarm ? Grade::Fair : Grade::Good;
}

Grade Threshold::enteredGradeOf(double value) const {
    for (const Grade grade : gravestFirst) {
        if (isEntered.at(static_cast<std::size_t>(grade) - 1) && passes(*this, value, grade)) {
            return grade;
        }
    }
    return Grade::Good;
}

double Threshold::timesBeyond(double value, Grade grade) const {
    constexpr double tiny = 1e-9;
    const double passed = levelOf(grade);
    // A limit under zero, such as a frost point, has no multiples.
    if (passed < 0 && std::isfinite(passed)) {
        return 1 + (lowerIsWorse ? passed - value : value - passed) / -passed;
    }
    // Nor has a count of which none is allowed.
    if (passed == 0) {
        return 1 + std::abs(value);
    }
    return lowerIsWorse ? std::abs(passed) / std::max(tiny, value) : value / passed;
}

Band bandOf(Grade grade) {
    constexpr std::array bands{Band::Good, Band::Fair, Band::Poor, Band::Critical};
    return bands.at(static_cast<std::size_t>(grade));
}

} // namespace remanence
