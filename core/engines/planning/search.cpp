#include "core/engines/planning/search.h"

#include <algorithm>
#include <cmath>
#include <exception>
#include <glpk.h>
#include <numeric>
#include <ranges>
#include <utility>

namespace remanence::planning {
namespace {

/// GLPK counts from one, and leaves the first place of each array unused.
struct Row {
    std::vector<int> columns{0};
    std::vector<double> coefficients{0};

    void add(std::size_t place, double coefficient = 1) {
        columns.push_back(static_cast<int>(place) + 1);
        coefficients.push_back(coefficient);
    }
};

class Search {
public:
    using GoesOn = std::function<bool(int, const SearchResult&)>;

    Search(const Ledger& fixed, const std::vector<std::size_t>& candidates, const GoesOn& goesOn)
        : m_fixed(&fixed), m_candidates(&candidates), m_goesOn(&goesOn), m_result{fixed, HUGE_VAL} {
        glp_term_out(GLP_OFF);
        glp_set_obj_dir(m_problem, GLP_MAX);
        glp_add_cols(m_problem, static_cast<int>(candidates.size()));
        for (std::size_t i = 0; i < candidates.size(); ++i) {
            m_unit = std::max(m_unit, work(i).benefit / 1000);
        }
        for (std::size_t i = 0; i < candidates.size(); ++i) {
            glp_set_col_kind(m_problem, static_cast<int>(i) + 1, GLP_BV);
            glp_set_obj_coef(m_problem, static_cast<int>(i) + 1, work(i).benefit / m_unit);
        }
        addLimits();
        addReplacementRules();
    }

    /// All that GLPK holds belongs to this thread, and goes with its environment.
    ~Search() { glp_free_env(); }

    Search(const Search&) = delete;
    Search& operator=(const Search&) = delete;

    SearchResult run() {
        glp_smcp simplex;
        glp_init_smcp(&simplex);
        glp_iocp branching;
        glp_init_iocp(&branching);
        branching.tol_int = 1e-9;
        branching.tol_obj = 1e-10;
        branching.cb_info = this;
        branching.cb_func = [](glp_tree* tree, void* search) { static_cast<Search*>(search)->follow(tree); };
        if (glp_simplex(m_problem, &simplex) == 0 && glp_get_status(m_problem) == GLP_OPT) {
            m_result.bound = benefitOf(glp_get_obj_val(m_problem));
            round(glp_get_col_prim);
            if (glp_intopt(m_problem, &branching) == 0 && glp_mip_status(m_problem) == GLP_OPT) {
                round(glp_mip_col_val);
                m_result.bound = benefitOf(glp_mip_obj_val(m_problem));
            }
        }
        if (m_thrown) {
            std::rethrow_exception(m_thrown);
        }
        return m_result;
    }

private:
    [[nodiscard]] const Candidate& work(std::size_t place) const {
        return m_fixed->programme().candidates[(*m_candidates)[place]];
    }

    [[nodiscard]] double benefitOf(double objective) const { return m_fixed->benefit() + m_unit * objective; }

    void addRow(const Row& row, double most) {
        const auto gain = [](double coefficient) { return std::max(0.0, coefficient); };
        if (std::transform_reduce(row.coefficients.begin(), row.coefficients.end(), 0.0, std::plus(), gain) > most) {
            const int number = glp_add_rows(m_problem, 1);
            glp_set_row_bnds(m_problem, number, GLP_UP, 0, most);
            glp_set_mat_row(m_problem, number, static_cast<int>(row.columns.size()) - 1, row.columns.data(),
                            row.coefficients.data());
        }
    }

    void addLimits() {
        std::map<std::size_t, Row> years;
        std::map<std::size_t, Row> jobs;
        std::map<std::pair<std::size_t, std::size_t>, Row> outages;
        for (std::size_t i = 0; i < m_candidates->size(); ++i) {
            const Candidate& each = work(i);
            years[each.year].add(i, each.cost / std::max(m_fixed->moneyLeft(each.year), std::max(each.cost, 1e-9)));
            jobs[each.job].add(i);
            if (!m_fixed->takesOutage(each)) {
                continue;
            }
            if (!each.bay) {
                outages[{*each.outageAt, each.year}].add(i);
                continue;
            }
            const auto [bay, isNew] =
                m_bayPlaces.try_emplace({*each.bay, each.year}, m_candidates->size() + m_bayPlaces.size());
            if (isNew) {
                glp_set_col_bnds(m_problem, glp_add_cols(m_problem, 1), GLP_DB, 0, 1);
                outages[{*each.outageAt, each.year}].add(bay->second);
            }
            Row needsBayOut;
            needsBayOut.add(i);
            needsBayOut.add(bay->second, -1);
            addRow(needsBayOut, 0);
        }
        for (const auto* rows : {&years, &jobs}) {
            std::ranges::for_each(std::views::values(*rows), [this](const Row& row) { addRow(row, 1); });
        }
        for (const auto& [place, row] : outages) {
            addRow(row, m_fixed->outagesLeft(place.first, place.second));
        }
    }

    /// For each year of a replacement and each other job: replaced by then, or that job later, but not both.
    void addReplacementRules() {
        std::map<std::size_t, std::vector<std::size_t>> byAsset;
        for (std::size_t i = 0; i < m_candidates->size(); ++i) {
            byAsset[work(i).asset].push_back(i);
        }
        for (const auto& places : std::views::values(byAsset)) {
            for (const std::size_t replacing : places) {
                const Candidate& replacement = work(replacing);
                Row byThen;
                std::map<std::size_t, Row> rows;
                for (const std::size_t i : places) {
                    if (work(i).replaces && work(i).job == replacement.job && work(i).year <= replacement.year) {
                        byThen.add(i);
                    }
                }
                for (const std::size_t i : places) {
                    if (replacement.replaces && work(i).job != replacement.job && work(i).year > replacement.year) {
                        rows.try_emplace(work(i).job, byThen).first->second.add(i);
                    }
                }
                std::ranges::for_each(std::views::values(rows), [this](const Row& row) { addRow(row, 1); });
            }
        }
    }

    /// Takes candidates in the order of their values, as far as the rules allow. Returns the plan as GLPK's columns if
    /// it is the best so far. So no plan rests on GLPK's tolerances.
    std::vector<double> round(double (*valueOf)(glp_prob*, int)) {
        std::vector<std::pair<double, std::size_t>> order;
        for (std::size_t i = 0; i < m_candidates->size(); ++i) {
            const int column = static_cast<int>(i) + 1;
            const double value = valueOf(m_problem, column);
            order.emplace_back(value > 1e-9 ? value : std::min(0.0, glp_get_col_dual(m_problem, column)), i);
        }
        std::ranges::sort(order, std::greater());
        Ledger plan = *m_fixed;
        std::vector<double> columns(order.size() + m_bayPlaces.size() + 1);
        for (const std::size_t i : std::views::values(order)) {
            columns[i + 1] = plan.add((*m_candidates)[i]) ? 1 : 0;
            if (columns[i + 1] > 0 && work(i).bay && m_fixed->takesOutage(work(i))) {
                columns[m_bayPlaces.at({*work(i).bay, work(i).year}) + 1] = 1;
            }
        }
        if (plan.benefit() <= m_result.best.benefit() && std::exchange(m_isOffered, true)) {
            return {};
        }
        m_result.best = plan.benefit() > m_result.best.benefit() ? plan : m_result.best;
        return columns;
    }

    void follow(glp_tree* tree) {
        const int reason = glp_ios_reason(tree);
        if (reason == GLP_IBINGO) {
            round(glp_mip_col_val);
        } else if (reason == GLP_IHEUR) {
            if (const std::vector<double> columns = round(glp_get_col_prim); !columns.empty()) {
                glp_ios_heur_sol(tree, columns.data());
            }
        } else if (reason == GLP_ISELECT) {
            m_result.bound =
                std::min(m_result.bound, std::max(m_result.best.benefit(),
                                                  benefitOf(glp_ios_node_bound(tree, glp_ios_best_node(tree)))));
            // Nothing may be thrown through C.
            try {
                if (!(*m_goesOn)(++m_nodes, m_result)) {
                    glp_ios_terminate(tree);
                }
            } catch (...) {
                m_thrown = std::current_exception();
                glp_ios_terminate(tree);
            }
        }
    }

    glp_prob* m_problem = glp_create_prob();
    const Ledger* m_fixed;
    const std::vector<std::size_t>* m_candidates;
    const GoesOn* m_goesOn;
    SearchResult m_result;
    /// By bay and year, the place of the column that says whether it is out.
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> m_bayPlaces;
    /// Of benefit in the objective.
    double m_unit = 1e-300;
    bool m_isOffered = false;
    int m_nodes = 0;
    std::exception_ptr m_thrown;
};

} // namespace

SearchResult searchAmong(const Ledger& fixed, const std::vector<std::size_t>& candidates,
                         const std::function<bool(int nodes, const SearchResult&)>& goesOn) {
    return candidates.empty() ? SearchResult{fixed, fixed.benefit()} : Search(fixed, candidates, goesOn).run();
}

} // namespace remanence::planning
