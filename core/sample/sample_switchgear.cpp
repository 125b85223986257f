#include "core/sample/sample_data.h"

#include <cmath>
#include <random>

namespace remanence::sample {
namespace {

class SwitchgearMaker {
public:
    SwitchgearMaker(Instant end, std::uint64_t seed) : m_end(end), m_random(seed) {}

    std::map<const Kind*, Records> made;

    /// A counter reading each half year and the faults between, since the last overhaul but one.
    void addBreaker(const QString& site, int number, double ageYears, double operationsPerYear, double faultsPerYear,
                    double overhauledYearsAgo) {
        const QString id = fill("%1-Q%2", site.left(3).toUpper(), number);
        made[&assetKind()].push_back({{"id", id},
                                      {"type", "breaker"},
                                      {"name", fill("%1 line %2", site, number)},
                                      {"site", site},
                                      {"design", "SF6 123 kV"},
                                      {"location", "outdoor"},
                                      {"voltage_kv", 110.0},
                                      {"commissioned", dayBefore(m_end, ageYears)},
                                      {"replacement_cost", 90'000.0}});
        const auto log = [&](double yearsAgo, const char* event, const Value& value) {
            made[&breakerLogKind()].push_back(
                {{"asset", id}, {"time", dayBefore(m_end, yearsAgo)}, {"event", event}, {"value", value}});
        };
        double counter = 0;
        double faults = 0;
        int faultNumber = 0;
        for (int halfYears = static_cast<int>(2 * ageYears) - 1; halfYears >= 0; --halfYears) {
            const double yearsAgo = 0.05 + halfYears / 2.0;
            counter += std::round(operationsPerYear / 2 * scatter(0.15));
            log(yearsAgo, "counter", counter);
            // Most faults are far from the station, and small.
            faults += faultsPerYear / 2 * scatter(0.2);
            while (faults >= 1) {
                --faults;
                ++faultNumber;
                log(yearsAgo + 0.02 + 0.4 * static_cast<double>(m_random() % 100) / 100, "interruption",
                    std::round(10 * (faultNumber % 9 == 0 ? 15 : 5) * scatter(0.1)) / 10);
            }
        }
        for (int cycle = 0; overhauledYearsAgo + 9 * cycle < ageYears - 2; ++cycle) {
            log(overhauledYearsAgo + 9 * cycle, "overhaul", {});
        }
        log(0.4, "contact_resistance", std::round(36 * scatter(0.06)));
    }

    /// Yearly tests; from three years ago, tan δ rises by `risePerYear` more than is natural.
    void addCondenser(Record nameplate, double ageYears, double risePerYear) {
        nameplate.set("commissioned", dayBefore(m_end, ageYears));
        made[&assetKind()].push_back(nameplate);
        for (int yearsAgo = 8; yearsAgo >= 0; --yearsAgo) {
            const double temperatureC = std::round(21 * scatter(0.08));
            const double at20C =
                (0.27 + 0.005 * (ageYears - yearsAgo) + risePerYear * std::max(0, 3 - yearsAgo)) * scatter(0.012);
            made[&dielectricKind()].push_back(
                {{"asset", nameplate["id"]},
                 {"time", dayBefore(m_end, 0.04 + yearsAgo)},
                 {"temperature_c", temperatureC},
                 {"tan_delta_pct", std::round(1000 * at20C * std::exp(0.01 * (temperatureC - 20))) / 1000},
                 {"capacitance_pf", std::round(6200 * scatter(0.001)) / 10}});
        }
    }

    /// The transformers of a wider grid, watched for the last 25 years.
    void addLifetimes() {
        std::weibull_distribution<double> life(3.2, 74);
        for (int i = 0; i < 400; ++i) {
            const double ageNow = 5 + static_cast<double>(m_random() % 650) / 10;
            const double lifeYears = std::ceil(10 * life(m_random)) / 10;
            if (const double entryAge = std::max(0.0, std::round(ageNow - 25)); lifeYears > entryAge) {
                made[&lifetimeKind()].push_back({{"exit_age", std::min(ageNow, lifeYears)},
                                                 {"failed", lifeYears <= ageNow ? 1.0 : 0.0},
                                                 {"entry_age", entryAge},
                                                 {"group", "transformer"}});
            }
        }
    }

private:
    double scatter(double share) { return std::clamp(1 + share * m_normal(m_random), 0.5, 1.5); }

    Instant m_end;
    std::mt19937_64 m_random;
    std::normal_distribution<double> m_normal;
};

} // namespace

std::map<const Kind*, Records> switchgearOf(const std::vector<Unit>& transformers, const QStringList& sites,
                                            Instant end, std::uint64_t seed) {
    SwitchgearMaker maker(end, seed);
    maker.made[&designKind()] = {{{"design", "SF6 123 kV"},
                                  {"type", "breaker"},
                                  {"rated_current_a", 2000.0},
                                  {"medium", "sf6"},
                                  {"sf6_kg", 9.0},
                                  {"operations_reserve", 2000.0},
                                  {"interruption_curve", "8:200;20:25;40:8"},
                                  {"contact_new_uohm", 32.0},
                                  {"contact_limit_uohm", 60.0}}};
    for (int i = 0; i < sites.size(); ++i) {
        const QString code = sites[i].left(3).toUpper();
        // The first site's line runs through a forest, and the third site's breaker switches a reactor.
        maker.addBreaker(sites[i], 1, std::array{20.2, 9.3, 16.5, 12.1, 33.4, 5.2}.at(static_cast<std::size_t>(i)),
                         i == 2 ? 230 : 45, i == 0 ? 16 : 1.5,
                         i == 0   ? 8.6
                         : i == 2 ? 5.2
                                  : 2.4);
        const Record& parent = transformers[static_cast<std::size_t>(i)].nameplate;
        if (i % 2 == 1) {
            maker.addCondenser({{"id", code + "-CT1"},
                                {"type", "current-transformer"},
                                {"site", sites[i]},
                                {"voltage_kv", 110.0},
                                {"replacement_cost", 18'000.0}},
                               16 + 2.5 * i, i == 1 ? 0.08 : 0);
        } else {
            maker.addCondenser({{"id", code + "-T1-H1"},
                                {"type", "bushing"},
                                {"parent", parent["id"]},
                                {"site", sites[i]},
                                {"voltage_kv", 110.0}},
                               14 + 2.0 * i, 0);
        }
    }
    maker.addLifetimes();

    return maker.made;
}

} // namespace remanence::sample
