#include "core/engines/ageing/resistance.h"

#include <algorithm>
#include <cmath>

namespace remanence::ageing {

double resistanceAt20C(double resistance, double temperatureC) {
    return resistance * std::exp2((temperatureC - 20) / 10);
}

Series lifeUsedByResistance(const Series& resistanceAt20C, double endOfLife) {
    Series used = resistanceAt20C;
    double lowest = HUGE_VAL;
    for (double& value : used.value) {
        const double first = resistanceAt20C.value.front();
        lowest = std::min(lowest, value);
        value = first > endOfLife ? (first - lowest) / (first - endOfLife) : 1;
    }
    return used;
}

} // namespace remanence::ageing
