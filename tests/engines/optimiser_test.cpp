#include "core/engines/planning/optimiser.h"
#include "core/engines/planning/risk.h"
#include "tests/support/suite.h"

#include <random>
#include <rapidcheck.h>

namespace remanence::test {
namespace {

using namespace planning;

/// The rules, written out again from the method.
bool isAllowed(const Programme& programme, const std::vector<const Candidate*>& work) {
    for (const Candidate* one : work) {
        double cost = 0;
        std::set<std::pair<bool, std::size_t>> outages;
        for (const Candidate* other : work) {
            cost += other->year == one->year ? other->cost : 0;
            if (one->outageAt && other->year == one->year && other->outageAt == one->outageAt) {
                outages.emplace(other->bay.has_value(), other->bay.value_or(other->job));
            }
            if (other != one &&
                (other->job == one->job || (one->replaces && other->asset == one->asset && other->year > one->year))) {
                return false;
            }
        }
        if (cost > programme.budgets[one->year] ||
            static_cast<double>(outages.size()) > programme.outagesPerSite.value_or(HUGE_VAL)) {
            return false;
        }
    }
    return true;
}

/// Minus infinity where the pinned work does not fit.
double exhaustiveBest(const Programme& programme, std::size_t next = 0, std::vector<const Candidate*> work = {}) {
    if (next == programme.candidates.size()) {
        return 0;
    }
    const Candidate& candidate = programme.candidates[next];
    const double without = candidate.pinned ? -HUGE_VAL : exhaustiveBest(programme, next + 1, work);
    work.push_back(&candidate);
    return std::max(without, isAllowed(programme, work) ? candidate.benefit + exhaustiveBest(programme, next + 1, work)
                                                        : -HUGE_VAL);
}

Programme anyProgramme(std::uint64_t seed, std::size_t assets, std::size_t years, bool withPins) {
    std::mt19937_64 random(seed);
    const auto any = [&random](std::size_t count) { return static_cast<double>(random() % count); };
    Programme programme{{},
                        std::vector(years, 5 * static_cast<double>(assets) + any(10 * assets)),
                        any(2) == 0 ? std::optional(1 + any(1 + assets / 8)) : std::nullopt};
    for (std::size_t job = 0; job < 2 * assets; ++job) {
        for (std::size_t year = 0; year < years; ++year) {
            if (any(4) > 0) {
                programme.candidates.push_back(
                    {job / 2, job, year, any(60), any(100) - 10, job % 2 == 0, job / 2 % 2, withPins && any(25) == 0});
            }
        }
    }
    return programme;
}

/// The assets of a site form one bay, and some replacements have a cheaper alternative.
Programme withBaysAndAlternatives(Programme programme) {
    for (Candidate work : std::vector(programme.candidates)) {
        if (work.replaces && !work.pinned && work.asset % 3 == 0) {
            work.replaces = false;
            work.cost /= 2;
            work.benefit = std::round(0.7 * work.benefit);
            programme.candidates.push_back(work);
        }
    }
    std::ranges::for_each(programme.candidates,
                          [](Candidate& work) { work.bay = work.asset == 3 ? 3 : work.outageAt; });
    return programme;
}

class OptimiserTest : public QObject {
    Q_OBJECT

private slots:

    void smallPlansAreThoseOfAnExhaustiveSearch() {
        VERIFY_PROPERTY([] {
            const auto seed = *rc::gen::resize(100, rc::gen::arbitrary<std::uint64_t>());
            const Programme plain = anyProgramme(seed, 1 + seed % 4, 1 + seed / 4 % 3, true);
            const Programme programme = seed / 12 % 2 == 0 ? plain : withBaysAndAlternatives(plain);
            const double best = exhaustiveBest(programme);
            const auto found = optimise(programme);
            RC_ASSERT(std::holds_alternative<Conflict>(found) == std::isinf(best));
            if (const Solution* plan = std::get_if<Solution>(&found)) {
                std::vector<const Candidate*> work;
                std::ranges::for_each(plan->work.chosen(),
                                      [&](std::size_t i) { work.push_back(&programme.candidates[i]); });
                RC_ASSERT(isAllowed(programme, work));
                RC_ASSERT(plan->work.benefit() == best);
                RC_ASSERT(plan->gap() == 0.0);
            }
        });
    }

    void theGapOfAHastySearchHoldsWhatAPatientOneFinds() {
        for (std::uint64_t seed = 1; seed <= 4; ++seed) {
            const Programme programme = anyProgramme(seed, 120, 5, false);
            const Solution hasty = std::get<Solution>(optimise(programme, {1, 1e-3}));
            const Solution patient = std::get<Solution>(optimise(programme, {0.01, 0.2}));
            QVERIFY(hasty.bound + 1e-6 >= patient.work.benefit() && patient.bound + 1e-6 >= hasty.work.benefit());
            QVERIFY(patient.gap() <= 0.01);
        }
    }

    void moreMoneyNeverLowersTheBenefitByMoreThanTheGap() {
        for (std::uint64_t seed = 1; seed <= 3; ++seed) {
            Programme programme = withBaysAndAlternatives(anyProgramme(seed, 40, 4, false));
            double withLess = 0;
            for (const double budget : {50, 100, 200, 400, 800}) {
                std::ranges::fill(programme.budgets, budget);
                const Solution plan = std::get<Solution>(optimise(programme, {0.01, 0.05}));
                QVERIFY(plan.work.benefit() + 1e-6 >= withLess * (1 - plan.gap()));
                withLess = plan.work.benefit();
            }
        }
    }

    void aSearchCanBeCancelled() {
        int reports = 0;
        const auto cancel = [&reports](double) {
            if (++reports == 3) {
                throw std::range_error("cancelled");
            }
        };
        Programme programme = anyProgramme(1, 120, 5, false);
        programme.outagesPerSite.reset();
        QVERIFY_THROWS_EXCEPTION(std::range_error, optimise(programme, {0, 1, cancel}));
    }

    void theEconomicAgeIsThePublishedOne() {
        VERIFY_NEAR((Renewal{3.465972, 81.44324, 5}.economicAgeYears().value()), 42.22, 0.005);
        VERIFY_NEAR((Renewal{3.465972, 81.44324, 5, 0.04}.economicAgeYears().value()), 51.32, 0.005);
        QVERIFY(!(Renewal{1, 80, 5}.economicAgeYears()) && !(Renewal{3, 80, 1.001}.economicAgeYears()));
    }

    void workRemovesItsOwnCauseForAsLongAsItLasts() {
        const Hazards hazards(4, {0.01, 0, 0, 0, 0.2, 0});
        const auto failures = yearlyFailures(hazards, {{1, {1U << static_cast<unsigned>(Cause::Chamber), 1, 2}}});
        VERIFY_NEAR(failures[0], 1 - std::exp(-0.21), 1e-15);
        VERIFY_NEAR(failures[2], 1 - std::exp(-0.01), 1e-15);
        VERIFY_NEAR(failures[3], 1 - std::exp(-0.21), 1e-15);
        VERIFY_NEAR(presentValue({100, 110, 121}, 0.1), 300, 1e-12);
    }
};

const bool registered = registerSuite<OptimiserTest>("optimiser");

} // namespace
} // namespace remanence::test

#include "optimiser_test.moc"
