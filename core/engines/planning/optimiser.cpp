#include "core/engines/planning/optimiser.h"

#include "core/engines/planning/relaxation.h"
#include "core/engines/planning/search.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace remanence::planning {
namespace {

constexpr std::size_t firstCore = 250;
constexpr std::size_t largestCore = 16'000;
/// Nodes times candidates: so many are spent on a proof of the optimum, and at most so many on the wanted gap.
constexpr double workOnProof = 5e5;
constexpr double mostWork = 4e6;

double gapBetween(double benefit, double bound) {
    return bound > 0 && bound - benefit > 1e-9 * bound ? (bound - benefit) / bound : 0;
}

/// Searches among the closest calls, and decides all others as the relaxation did.
void improve(Solution& solution, const Ledger& pinned, const Relaxation& relaxed, std::size_t core,
             const Effort& effort) {
    Ledger fixed = pinned;
    std::vector<std::size_t> open;
    for (std::size_t i = relaxed.verdicts.size(); i-- > 0;) {
        if (const auto& verdict = relaxed.verdicts[i];
            i < core || (verdict.isChosen && !fixed.add(verdict.candidate))) {
            open.push_back(verdict.candidate);
        }
    }
    std::erase_if(open, [&fixed](std::size_t candidate) { return fixed.obstacle(candidate).has_value(); });
    const double boundOutside =
        core < relaxed.verdicts.size() ? relaxed.bound - relaxed.verdicts[core].regret : -HUGE_VAL;
    const auto boundWith = [&](const SearchResult& found) {
        return std::min(solution.bound, std::max(boundOutside, found.bound));
    };
    SearchResult found = searchAmong(fixed, open, [&](int nodes, const SearchResult& sofar) {
        const double work = nodes * static_cast<double>(open.size()) / effort.patience;
        effort.report(work / mostWork);
        const double benefit = std::max(solution.work.benefit(), sofar.best.benefit());
        const bool coreSuffices = gapBetween(sofar.bound, boundWith(sofar)) < effort.wantedGap;
        return work <
               (gapBetween(benefit, boundWith(sofar)) > effort.wantedGap && coreSuffices ? mostWork : workOnProof);
    });
    // Money that the core left over may still buy something outside it.
    std::ranges::for_each(relaxed.verdicts, [&found](const auto& verdict) { found.best.add(verdict.candidate); });
    solution = {found.best.benefit() > solution.work.benefit() ? found.best : solution.work, boundWith(found)};
}

} // namespace

double Solution::gap() const {
    return gapBetween(work.benefit(), bound);
}

std::variant<Solution, Conflict> optimise(const Programme& programme, const Effort& effort) {
    Ledger pinned(programme);
    for (std::size_t i = 0; i < programme.candidates.size(); ++i) {
        if (programme.candidates[i].pinned && !pinned.add(i)) {
            return Conflict{*pinned.obstacle(i), i};
        }
    }
    const Relaxation relaxed = relax(pinned);
    Solution solution{pinned, relaxed.bound};
    for (std::size_t core = firstCore;; core *= 4) {
        effort.report(0);
        improve(solution, pinned, relaxed, core, effort);
        if (solution.gap() <= effort.wantedGap || core >= std::min(largestCore, relaxed.verdicts.size())) {
            return solution;
        }
    }
}

} // namespace remanence::planning
