#include "core/engines/numerics/memory.h"
#include "core/engines/reliability/survival.h"
#include "tests/bench/timing.h"

#include <iostream>

// Reads rows of exit age, failed, entry age and three covariates, and prints the seconds of the fastest of nine fits.
int main() {
    using namespace remanence::reliability;
    // As the program does.
    remanence::numerics::keepFreedMemory();
    std::vector<Lifetime> lifetimes;
    for (Lifetime unit{0, 0, false, std::vector<double>(3)}; std::cin;) {
        double failed = 0;
        if (std::cin >> unit.exitAge >> failed >> unit.entryAge >> unit.covariates[0] >> unit.covariates[1] >>
            unit.covariates[2]) {
            unit.failed = failed != 0;
            lifetimes.push_back(unit);
        }
    }
    bool fitted = false;
    std::cout << fastestSeconds(9, [&] { fitted = std::holds_alternative<CoxFit>(fitCox(lifetimes)); }) << '\n';
    return fitted ? 0 : 1;
}
