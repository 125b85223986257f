#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>

template <typename Work>
double fastestSeconds(int runs, const Work& work) {
    double fastest = HUGE_VAL;
    for (int run = 0; run < runs; ++run) {
        const auto start = std::chrono::steady_clock::now();
        work();
        fastest = std::min(fastest, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    return fastest;
}
