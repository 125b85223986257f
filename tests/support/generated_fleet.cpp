#include "tests/support/generated_fleet.h"

#include "core/assets/register/assessing.h"
#include "tests/support/test_fleet.h"

#include <numbers>
#include <random>
#include <set>

namespace remanence::test {
namespace {

struct Truth {
    QString id;
    QString type;
    QString mode;
    double onsetYear;
    double years;
    std::map<Instant, double> progress;
};

class Generator {
public:
    explicit Generator(const GeneratorOptions& options) : m_options(options), m_random(options.seed) {}

    std::vector<GeneratedUnit> generate() {
        std::set<std::pair<QString, QString>> sorts;
        for (const CsvRow& row : m_sound) {
            sorts.emplace(row.at("type"), QString());
        }
        for (const CsvRow& row : m_faults) {
            sorts.emplace(row.at("type"), row.at("mode"));
        }
        std::vector<Truth> truths;
        for (const auto& [type, mode] : sorts) {
            for (int i = 0; i < (mode.isEmpty() ? m_options.soundOfEachType : m_options.unitsOfEachFault); ++i) {
                addUnit(truths.emplace_back(
                    Truth{fill("U%1", truths.size()), type, mode, between(2020, 2023), between(3, 6)}));
            }
        }
        TestFleet fleet(m_assets.toUtf8());
        fleet.import("tests", m_tests.toUtf8());
        fleet.import("inspections", m_inspections.toUtf8());
        std::vector<GeneratedUnit> units;
        for (const Truth& truth : truths) {
            const Record asset = *fleet.file().find(assetKind(), {{"id", truth.id}});
            units.push_back({loadAssetRecords(fleet.file(), asset, utc("2026-12-01")), truth.mode, truth.progress});
        }
        return units;
    }

private:
    // The standard's distributions differ between libraries, and its engine does not.
    double between(double least, double most) {
        return std::lerp(least, most, (static_cast<double>(m_random()) + 0.5) / 4294967296.0);
    }

    double about(double value, double share) {
        const double radius = std::sqrt(-2 * std::log(between(0, 1)));
        return value * std::exp(share * radius * std::cos(between(0, 2 * std::numbers::pi)));
    }

    [[nodiscard]] const CsvRow* effectOn(const Truth& truth, const QString& quantity) const {
        const auto found = std::ranges::find_if(m_faults, [&](const CsvRow& row) {
            return row.at("mode") == truth.mode && row.at("type") == truth.type && row.at("quantity") == quantity;
        });
        return found == m_faults.end() ? nullptr : &*found;
    }

    void addUnit(Truth& truth) {
        const CsvRow* overduty = effectOn(truth, "fault_level_ka");
        m_assets += fill("%1,%2,%3,110,%4,%5\n", truth.id, truth.type,
                         static_cast<int>(between(truth.type == "battery" ? 2014 : 2000, 2016)),
                         truth.type == "breaker" ? "31.5" : "", overduty != nullptr ? overduty->at("plus") : QString());
        if (overduty != nullptr) {
            truth.progress[Instant::min()] = 1;
        }
        for (int year = firstGeneratedYear; year <= lastGeneratedYear; ++year) {
            m_visits[year] = QDate(year, 3, 1).addDays(static_cast<qint64>(between(0, 240)));
        }
        for (const CsvRow& test : m_sound) {
            if (test.at("type") == truth.type) {
                addTests(truth, test);
            }
        }
    }

    void addTests(Truth& truth, const CsvRow& test) {
        const QString& quantity = test.at("quantity");
        const CsvRow* effect = effectOn(truth, quantity);
        const double level = about(test.at("median").toDouble(), test.at("spread").toDouble());
        for (int year = firstGeneratedYear; year <= lastGeneratedYear;
             year += test.at("years").toInt() * m_options.timesInterval) {
            const QString day = m_visits.at(year).toString(Qt::ISODate);
            const double years = year + m_visits.at(year).dayOfYear() / 365.0 - truth.onsetYear;
            const double progress = effect != nullptr ? std::clamp(years / truth.years, 0.0, 1.0) : 0;
            if (effect != nullptr) {
                truth.progress[utc(qPrintable(day))] = progress;
            }
            if (quantity.startsWith("seen ")) {
                const QStringList states{m_random() % 5 == 0 ? "minor" : "none", "some", "substantial", "substantial"};
                m_inspections +=
                    fill("%1,%2,%3,%4\n", truth.id, day, quantity.mid(5), states.at(static_cast<int>(progress / 0.3)));
                continue;
            }
            for (const QString& phase : test.at("phases").isEmpty() ? QStringList{""} : QStringList{"A", "B", "C"}) {
                double value = level;
                if (effect != nullptr && (effect->at("phase").isEmpty() || effect->at("phase") == phase)) {
                    value *= effect->at("times").isEmpty() ? 1 : std::pow(effect->at("times").toDouble(), progress);
                    value += effect->at("plus").toDouble() * progress * progress;
                }
                value = about(value, test.at("scatter").toDouble() * m_options.timesScatter);
                value = std::min(value, quantityField(quantity).most);
                m_tests += fill("%1,%2,%3,%4,%5,%6\n", truth.id, day, quantity, QString::number(value, 'g', 5), phase,
                                quantity == "temperature_c" ? "Terminal" : "");
            }
        }
    }

    GeneratorOptions m_options;
    std::mt19937 m_random;
    std::vector<CsvRow> m_sound = plainCsv(fileText("tests/cases/generator/sound.csv"));
    std::vector<CsvRow> m_faults = plainCsv(fileText("tests/cases/generator/faults.csv"));
    std::map<int, QDate> m_visits;
    QString m_assets = "id,type,commissioned,voltage_kv,breaking_ka,fault_level_ka\n";
    QString m_tests = "asset,time,quantity,value,phase,position\n";
    QString m_inspections = "asset,time,item,state\n";
};

} // namespace

double GeneratedUnit::progressAt(Instant time) const {
    const auto later = progress.upper_bound(time);
    return later == progress.begin() ? 0 : std::prev(later)->second;
}

std::vector<GeneratedUnit> generateFleet(const GeneratorOptions& options) {
    return Generator(options).generate();
}

} // namespace remanence::test
