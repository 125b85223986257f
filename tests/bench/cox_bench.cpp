#include "core/reliability/survival.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <iostream>

// Reads rows of exit age, failed, entry age and three covariates, and prints the seconds of the fastest of nine fits.
int main() {
    using namespace remanence::reliability;
    std::vector<Lifetime> lifetimes;
    for (Lifetime unit{0, 0, false, std::vector<double>(3)}; std::cin;) {
        double failed = 0;
        if (std::cin >> unit.exitAge >> failed >> unit.entryAge >> unit.covariates[0] >> unit.covariates[1] >>
            unit.covariates[2]) {
            unit.failed = failed != 0;
            lifetimes.push_back(unit);
        }
    }
    double fastest = HUGE_VAL;
    for (int run = 0; run < 9; ++run) {
        const auto start = std::chrono::steady_clock::now();
        if (!std::holds_alternative<CoxFit>(fitCox(lifetimes))) {
            return 1;
        }
        fastest = std::min(fastest, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    std::cout << fastest << '\n';
}
