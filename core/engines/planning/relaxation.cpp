#include "core/engines/planning/relaxation.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>
#include <utility>

namespace remanence::planning {
namespace {

constexpr int mostSteps = 600;

struct Option {
    Candidate work;
    std::size_t candidate;
    /// The place of its limit on outages, after those of the budgets.
    std::optional<std::size_t> outageLimit;
    /// The least of an outage that it takes, where other jobs may share that.
    double outageShare = 1;
    /// Its benefit less the price of what it takes.
    double net = 0;
};

/// Of one asset's options, sorted by job: each job in its best year up to that of the replacement, if that gains.
double gainWithReplacement(std::span<const Option> options, std::size_t replaced, std::vector<const Option*>* chosen) {
    double gain = 0;
    const Option* best = nullptr;
    for (const Option& option : options) {
        const bool fits = option.work.replaces ? option.work.year == replaced : option.work.year <= replaced;
        best = fits && option.net > (best == nullptr ? 0 : best->net) ? &option : best;
        if (best != nullptr && (&option == &options.back() || (&option + 1)->work.job != option.work.job)) {
            gain += best->net;
            if (chosen != nullptr) {
                chosen->push_back(best);
            }
            best = nullptr;
        }
    }
    return gain;
}

double bestGain(std::span<const Option> options, std::vector<const Option*>* chosen = nullptr) {
    // Most assets have one job, whose best option is all that they can take.
    if (options.front().work.job == options.back().work.job) {
        const Option& best = *std::ranges::max_element(options, {}, &Option::net);
        if (chosen != nullptr && best.net > 0) {
            chosen->push_back(&best);
        }
        return std::max(0.0, best.net);
    }
    auto replaced = static_cast<std::size_t>(-1);
    double gain = gainWithReplacement(options, replaced, nullptr);
    for (const Option& option : options) {
        if (const double with =
                option.work.replaces && option.net > 0 ? gainWithReplacement(options, option.work.year, nullptr) : 0;
            with > gain) {
            gain = with;
            replaced = option.work.year;
        }
    }
    return chosen == nullptr ? gain : gainWithReplacement(options, replaced, chosen);
}

class Market {
public:
    explicit Market(const Ledger& fixed) {
        const Programme& programme = fixed.programme();
        for (std::size_t year = 0; year < programme.budgets.size(); ++year) {
            m_limits.push_back(fixed.moneyLeft(year));
        }
        std::map<std::pair<std::size_t, std::size_t>, std::size_t> outageLimits;
        for (std::size_t i = 0; i < programme.candidates.size(); ++i) {
            const Candidate& work = programme.candidates[i];
            if (work.benefit <= 0 || fixed.obstacle(i)) {
                continue;
            }
            Option& option = m_options.emplace_back(Option{work, i});
            if (fixed.takesOutage(work)) {
                const auto [entry, isNew] = outageLimits.try_emplace({*work.outageAt, work.year}, m_limits.size());
                option.outageLimit = entry->second;
                m_limits.resize(m_limits.size() + (isNew ? 1 : 0), fixed.outagesLeft(*work.outageAt, work.year));
            }
        }
        shareOutages();
        std::ranges::stable_sort(m_options, {},
                                 [](const Option& option) { return std::pair(option.work.asset, option.work.job); });
        for (auto first = m_options.begin(); first != m_options.end();) {
            const auto end = std::find_if(first, m_options.end(), [first](const Option& option) {
                return option.work.asset != first->work.asset;
            });
            m_assets.emplace_back(std::exchange(first, end), end);
        }
    }

    [[nodiscard]] const std::vector<double>& limits() const { return m_limits; }

    /// The bound at these prices. `used` gets what the assets then take of each limit.
    double boundAt(const std::vector<double>& prices, std::vector<double>& used) {
        for (Option& option : m_options) {
            option.net = option.work.benefit - prices[option.work.year] * option.work.cost -
                         (option.outageLimit ? option.outageShare * prices[*option.outageLimit] : 0);
        }
        m_chosen.clear();
        double bound = 0;
        std::ranges::for_each(m_assets, [&](std::span<Option> options) { bound += bestGain(options, &m_chosen); });
        used.assign(m_limits.size(), 0);
        for (const Option* option : m_chosen) {
            used[option->work.year] += option->work.cost;
            if (option->outageLimit) {
                used[*option->outageLimit] += option->outageShare;
            }
        }
        for (std::size_t i = 0; i < prices.size(); ++i) {
            bound += prices[i] > 0 ? prices[i] * m_limits[i] : 0;
        }
        return bound;
    }

    /// At the prices last tried.
    std::vector<Relaxation::Verdict> verdicts() {
        std::vector<bool> isChosen(m_options.size());
        std::ranges::for_each(m_chosen, [&](const Option* option) {
            isChosen[static_cast<std::size_t>(option - m_options.data())] = true;
        });
        std::vector<Relaxation::Verdict> all;
        for (const std::span<Option> options : m_assets) {
            const double gain = bestGain(options);
            for (Option& option : options) {
                // A net of zero keeps an option out; a bonus above all that the asset can gain forces it in.
                const bool chosen = isChosen[all.size()];
                const double net = std::exchange(option.net, chosen ? 0 : 2 * gain + 1);
                const double otherwise = bestGain(options) - (chosen ? 0 : option.net - net);
                option.net = net;
                all.push_back({option.candidate, chosen, std::max(0.0, gain - otherwise)});
            }
        }
        std::ranges::stable_sort(all, {}, &Relaxation::Verdict::regret);
        return all;
    }

private:
    void shareOutages() {
        std::map<std::pair<std::size_t, std::size_t>, std::set<std::size_t>> jobsByBayAndYear;
        for (const Option& option : m_options) {
            if (option.outageLimit && option.work.bay) {
                jobsByBayAndYear[{*option.work.bay, option.work.year}].insert(option.work.job);
            }
        }
        for (Option& option : m_options) {
            if (option.outageLimit && option.work.bay) {
                option.outageShare /=
                    static_cast<double>(jobsByBayAndYear[{*option.work.bay, option.work.year}].size());
            }
        }
    }

    std::vector<Option> m_options;
    std::vector<std::span<Option>> m_assets;
    std::vector<const Option*> m_chosen;
    std::vector<double> m_limits;
};

} // namespace

Relaxation relax(const Ledger& fixed) {
    Market market(fixed);
    const std::vector<double>& limits = market.limits();
    std::vector<double> prices(limits.size());
    std::vector<double> bestPrices = prices;
    std::vector<double> direction(limits.size());
    std::vector<double> used;
    const std::size_t years = fixed.programme().budgets.size();
    // A year's limits on outages together weigh as much as its budget.
    const auto weightOf = [&](std::size_t i) {
        return i < years ? 1 : static_cast<double>(years) / static_cast<double>(limits.size() - years);
    };
    double best = HUGE_VAL;
    // Subgradient steps, each aimed this share below the best bound so far. The share halves when progress stalls.
    double ambition = 0.5;
    for (int step = 0, stalled = 0; step < mostSteps && ambition > 1e-5; ++step) {
        const double bound = market.boundAt(prices, used);
        stalled = bound < best * (1 - ambition / 100) ? 0 : stalled + 1;
        if (bound < best) {
            best = bound;
            bestPrices = prices;
        }
        if (stalled == 12) {
            ambition /= 2;
            stalled = 0;
        }
        // Each limit's excess as a share of it, smoothed to damp a zigzag.
        double length = 0;
        for (std::size_t i = 0; i < limits.size(); ++i) {
            const bool isSlack = !(limits[i] > 0) || std::isinf(limits[i]) || (prices[i] == 0 && used[i] <= limits[i]);
            direction[i] = isSlack ? 0 : 0.6 * direction[i] + used[i] / limits[i] - 1;
            length += direction[i] * direction[i] * weightOf(i);
        }
        if (length == 0) {
            break;
        }
        for (std::size_t i = 0; i < limits.size(); ++i) {
            if (direction[i] != 0) {
                prices[i] = std::max(0.0, prices[i] + (bound - best * (1 - ambition)) * direction[i] * weightOf(i) /
                                                          length / limits[i]);
            }
        }
    }
    return {fixed.benefit() + market.boundAt(bestPrices, used), market.verdicts()};
}

} // namespace remanence::planning
