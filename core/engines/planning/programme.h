#pragma once

#include <map>
#include <optional>
#include <set>
#include <vector>

namespace remanence::planning {

/// One way to do a job in one year. Assets, jobs, sites and years are numbered from zero.
struct Candidate {
    std::size_t asset;
    std::size_t job;
    std::size_t year;
    double cost;
    double benefit;
    bool replaces = false;
    /// The site at which it takes an outage.
    std::optional<std::size_t> outageAt;
    bool pinned = false;
    /// Work in one bay and year takes one outage together.
    std::optional<std::size_t> bay;
    /// The caller's own number for it.
    std::size_t origin = 0;
};

struct Programme {
    std::vector<Candidate> candidates;
    /// By year; infinite for no limit.
    std::vector<double> budgets;
    /// In a year.
    std::optional<double> outagesPerSite;
};

enum class Rule { OncePerJob, NothingAfterReplacement, Outages, Budget };

/// Work that has been chosen, and the rules by which more can be.
class Ledger {
public:
    explicit Ledger(const Programme& programme);

    /// The first that adding the candidate would break.
    [[nodiscard]] std::optional<Rule> obstacle(std::size_t candidate) const;
    /// Says whether it could be.
    bool add(std::size_t candidate);

    [[nodiscard]] const Programme& programme() const { return *m_programme; }

    [[nodiscard]] const std::vector<std::size_t>& chosen() const { return m_chosen; }

    [[nodiscard]] double benefit() const { return m_benefit; }

    [[nodiscard]] double moneyLeft(std::size_t year) const { return m_programme->budgets[year] - m_spent[year]; }

    [[nodiscard]] double outagesLeft(std::size_t site, std::size_t year) const;

    /// False where its bay is out in that year already.
    [[nodiscard]] bool takesOutage(const Candidate& work) const;

private:
    struct AssetYears {
        std::size_t latestWork = 0;
        std::size_t replaced = static_cast<std::size_t>(-1);
    };

    const Programme* m_programme;
    std::vector<std::size_t> m_chosen;
    std::vector<double> m_spent;
    std::vector<bool> m_jobIsChosen;
    std::vector<AssetYears> m_assets;
    std::map<std::pair<std::size_t, std::size_t>, double> m_outages;
    std::set<std::pair<std::size_t, std::size_t>> m_baysOut;
    double m_benefit = 0;
};

} // namespace remanence::planning
