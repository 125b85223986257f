#include "core/sample/sample_data.h"

#include "core/engines/ageing/thermal_ageing.h"
#include "core/engines/thermal/models.h"
#include "core/output/table_writer.h"

#include <QBuffer>
#include <charconv>
#include <cmath>
#include <numbers>
#include <random>

namespace remanence::sample {
namespace {

using namespace std::chrono;

/// Noise that remembers its past for about `memory`, with a standard deviation of one.
class Drift {
public:
    Drift(std::uint64_t seed, std::uint64_t stream, Hours step, Hours memory)
        : m_random(seed * 1'000'003 + stream), m_kept(std::exp(-step / memory)),
          m_fresh(std::sqrt(1 - m_kept * m_kept)) {}

    double next() { return m_value = m_kept * m_value + m_fresh * m_normal(m_random); }

private:
    std::mt19937_64 m_random;
    std::normal_distribution<double> m_normal;
    double m_kept;
    double m_fresh;
    double m_value = 0;
};

/// One at `peak` and minus one half a period away.
double wave(Instant time, Days period, Days peak) {
    return std::cos(2 * std::numbers::pi * (Days(time.time_since_epoch()) - peak) / period);
}

double summerness(Instant time) {
    return wave(time, Days{365.2425}, Days{200});
}

/// The latest such day of the year whose following week lies before `end`.
Instant lastSeason(Instant end, month_day day) {
    const year current = year_month_day(floor<days>(end)).year();
    const Instant thisYear = sys_days(current / day);
    return thisYear + days{7} < end ? thisYear : Instant(sys_days((current - years{1}) / day));
}

Unit makeUnit(std::size_t index, const QStringList& sites, Instant end, std::mt19937_64& random) {
    struct Part {
        Story story;
        int ageYears;
        double peakPu;
        double priorLifeH;
    };

    static const std::map<std::size_t, Part> cast{{0, {Story::SummerOverload, 24, 0.80, 21'000}},
                                                  {1, {Story::Monitored, 12, 0.88, 0}},
                                                  {2, {Story::WornOut, 43, 1.00, 166'000}},
                                                  {3, {Story::OldAndWet, 52, 0.55, 0}},
                                                  {8, {Story::StuckFan, 16, 0.86, 0}},
                                                  {6, {Story::PublishedGrowth, 8, 0.99, 0}},
                                                  {4, {Story::NearlyWorn, 37, 0.99, 139'000}},
                                                  {5, {Story::NoData, 31, 0, 0}},
                                                  {7, {Story::WinterPeak, 19, 0.84, 0}},
                                                  {9, {Story::RaggedRecord, 27, 0.78, 0}},
                                                  {10, {Story::RisingEthylene, 26, 0.82, 0}},
                                                  {11, {Story::CreepingHydrogen, 21, 0.7, 0}},
                                                  {14, {Story::StaleRecord, 22, 0.7, 0}},
                                                  {16, {Story::OldAndCool, 49, 0.5, 0}},
                                                  {22, {Story::Unmetered, 14, 0.7, 0}},
                                                  {19, {Story::NearlyWorn, 34, 0.97, 118'000}}};
    const auto pick = [&random](std::size_t count) { return static_cast<std::size_t>(random() % count); };
    const Part ordinary{Story::Healthy, 11 + static_cast<int>(pick(30)), 0.62 + 0.01 * static_cast<double>(pick(30)),
                        0};
    const Part part = cast.contains(index) ? cast.at(index) : ordinary;
    const bool monitored = part.story == Story::Monitored || part.story == Story::StuckFan;
    const double ratedMva =
        std::max(monitored ? 40 : 0, std::array{16, 25, 25, 40, 40, 40, 63, 63, 100, 125, 200, 250}.at(pick(12)));
    const auto siteCount = static_cast<std::size_t>(sites.size());
    const QString& site = sites[static_cast<qsizetype>(index % siteCount)];
    const double replacementCost = 10'000 * std::round(7.5 * std::pow(ratedMva, 0.7));
    const auto commissioned = floor<days>(after(end, -Years(part.ageYears) - Days(static_cast<double>(pick(300)))));
    Unit unit{
        {{"id", fill("%1-T%2", site.left(3).toUpper(), index / siteCount + 1)},
         {"type", "transformer"},
         {"name", fill("%1 T%2", site, index / siteCount + 1)},
         {"site", site},
         {"region", index % siteCount < 3 ? "North" : "South"},
         {"manufacturer", fill("Maker %1", QString(QChar('A' + static_cast<int>(pick(4)))))},
         {"commissioned", Instant(commissioned)},
         {"rated_mva", ratedMva},
         {"voltage_kv", ratedMva > 100 ? 220.0 : 110.0},
         {"cooling", ratedMva > 100 && part.story == Story::Healthy ? "OF"
                     : ratedMva > 25                                ? "ONAF"
                                                                    : "ONAN"},
         {"paper", part.story == Story::Healthy && part.ageYears < 18 ? "upgraded" : "kraft"},
         {"monitored", monitored ? 1.0 : 0.0},
         {"branch", index < unitsInNetwork && part.story != Story::NoData ? QString::number(index + 1) : QString()},
         {"insulation_eol_mohm", part.story == Story::Healthy && index % 3 == 0 ? Value(600.0) : Value()},
         {"prior_life_h", part.priorLifeH > 0 ? Value(part.priorLifeH) : Value()},
         {"replacement_cost", replacementCost},
         {"failure_cost", 2.5 * replacementCost}},
        part.story,
        index % siteCount,
        part.peakPu};
    if (part.story == Story::SummerOverload) {
        unit.nameplate = unit.nameplate.overlaidWith({{"secondary_kv", 20.0}, {"impedance_pct", 12.0}});
    }
    if (part.story == Story::PublishedGrowth) {
        // The unit of Pourahmad, Ahmadi and Barforoushi's study of load growth. Its load is made up.
        unit.nameplate = unit.nameplate.overlaidWith({{"rated_mva", 200.0},
                                                      {"voltage_kv", 220.0},
                                                      {"cooling", "ONAF"},
                                                      {"paper", "upgraded"},
                                                      {"thermal_model", "ieee"},
                                                      {"top_oil_rise_k", 45.0},
                                                      {"hot_spot_gradient_k", 45.0},
                                                      {"loss_ratio", 4.7},
                                                      {"oil_time_constant_min", 210.0},
                                                      {"winding_time_constant_min", 6.0},
                                                      {"replacement_cost", 3.06e6},
                                                      {"failure_cost", 7.65e6}});
    }
    return unit;
}

struct Column {
    const char* key;
    int decimals;
    std::vector<double> values;
};

/// A row is left out where its first column has no value.
QByteArray seriesFile(const std::vector<Instant>& times, const std::vector<Column>& columns) {
    QByteArray text = "time";
    for (const Column& column : columns) {
        text += ',' + QByteArray(column.key);
    }
    std::array<char, 32> digits{};
    const auto append = [&](char separator, auto... number) {
        text.append(separator).append(
            digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number...).ptr - digits.data());
    };
    for (std::size_t i = 0; i < times.size(); ++i) {
        if (std::isnan(columns.front().values[i])) {
            continue;
        }
        append('\n', floor<seconds>(times[i]).time_since_epoch().count());
        for (const Column& column : columns) {
            append(',', column.values[i], std::chars_format::fixed, column.decimals);
        }
    }
    return text + '\n';
}

/// What a monitor would log on a unit that runs a little warmer than its class.
std::vector<Column> monitorColumns(thermal::Duty duty, Drift noise, bool fanSticks) {
    thermal::Unit unit{thermal::Model::Wind,
                       thermal::typicalParameters(thermal::Cooling::Onaf, thermal::SizeClass::Medium, false)};
    unit.parameters.topOilRiseK += 3.5;
    unit.parameters.oilTimeConstant = Minutes{185};
    unit.parameters.airSide = {0.8, 0};
    // Nothing logs the fan: it shows only in the oil.
    const Instant stuckSince =
        after(duty.time.back(), -std::min(Days{23}, Days(duty.time.back() - duty.time.front()) / 4));
    for (const Instant time : duty.time) {
        duty.coolingFraction.push_back(fanSticks && time > stuckSince ? 0.72 : 1);
    }
    auto temperatures = thermal::temperaturesOf(duty, unit, {.longestInterval = Hours::max()});
    auto lifeH = ageing::ageThermally(duty.time, temperatures.hotSpotC, {}, Hours::max()).rate;
    for (std::size_t i = 0; i < lifeH.size(); ++i) {
        temperatures.topOilC[i] += 0.6 * noise.next();
        lifeH[i] = i == 0 ? 0 : lifeH[i - 1] + lifeH[i] * Hours(duty.time[i] - duty.time[i - 1]).count();
    }
    return {{"top_oil_c", 1, temperatures.topOilC}, {"monitor_life_h", 1, lifeH}};
}

QByteArray recordFile(const Kind& kind, const Records& records) {
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    Fields columns;
    std::ranges::copy_if(kind.fields, std::back_inserter(columns), &Field::isEditable);
    writeCsv(RowStream::of(Table::ofRecords({}, {}, columns, records)), file, {});
    return file.data();
}

} // namespace

Generator::Generator(const SampleOptions& options, Instant end)
    : m_seed(options.seed), m_sites{"Ashford", "Birchwood", "Colliery", "Dunmore", "Eastgate", "Fernhill"} {
    const minutes step(options.stepMinutes);
    const auto steps = static_cast<long>(Years(options.years) / step);
    for (long i = steps; i >= 0; --i) {
        m_times.push_back(end - i * step);
    }
    m_sites.resize(std::min<qsizetype>(m_sites.size(), options.transformers));
    for (std::uint64_t site = 0; site < static_cast<std::uint64_t>(m_sites.size()); ++site) {
        Drift weather(m_seed, 0, step, Hours{90});
        Drift local(m_seed, 1 + site, step, Hours{8});
        auto& ambientC = m_ambientC.emplace_back();
        for (const Instant time : m_times) {
            ambientC.push_back(11 + 0.3 * static_cast<double>(site) + 11 * summerness(time) +
                               4.5 * wave(time, Days{1}, Hours{14}) + 2.8 * weather.next() + 0.9 * local.next());
        }
    }
    std::mt19937_64 random(m_seed);
    for (std::size_t i = 0; i < static_cast<std::size_t>(options.transformers); ++i) {
        m_units.push_back(makeUnit(i, m_sites, end, random));
    }
    m_records = switchgearOf(m_units, m_sites, end, m_seed);
    m_records[&incidentKind()] = incidentsOf(m_units, end, m_seed);
    addRoutineRecords(m_records, m_units, end);
}

QByteArray Generator::recordsFile(const Kind& kind, Instant until) const {
    Records readings = m_records.contains(&kind) ? m_records.at(&kind) : Records();
    if (&kind == &assetKind()) {
        std::ranges::transform(m_units, std::back_inserter(readings), &Unit::nameplate);
    }
    for (std::size_t unit = 0; unit < m_units.size(); ++unit) {
        const Record& nameplate = m_units[unit].nameplate;
        for (const Record& reading : readingsOf(kind, m_units[unit], m_times.back(), m_seed * 1'000'003 + unit)) {
            if (reading.time("time") > nameplate.time("commissioned")) {
                readings.push_back(reading.overlaidWith({{"asset", nameplate["id"]}}));
            }
        }
    }
    std::erase_if(readings, [until](const Record& reading) { return reading.time("time") > until; });
    return recordFile(kind, readings);
}

QByteArray Generator::weatherFile(std::size_t site) const {
    std::vector<Column> columns{{"ambient_c", 1, m_ambientC[site]}};
    if (const auto unmetered = std::ranges::find(m_units, Story::Unmetered, &Unit::story);
        unmetered != m_units.end() && unmetered->site == site) {
        columns.push_back({"system_load_pu", 3, loadOf(static_cast<std::size_t>(unmetered - m_units.begin()))});
        std::ranges::for_each(columns.back().values, [unmetered](double& loadPu) { loadPu /= unmetered->peakPu; });
    }
    return seriesFile(m_times, columns);
}

std::vector<double> Generator::loadOf(std::size_t unit) const {
    const Unit& which = m_units[unit];
    const Instant end = m_times.back();
    const bool industrial = which.story == Story::WornOut || which.story == Story::NearlyWorn;
    const double swing = industrial ? 0.3 : 1;
    const Instant overloadStart = lastSeason(end, which.story == Story::SummerOverload ? July / 18 : February / 3);
    Drift drift(m_seed, 100 + unit, m_times[1] - m_times[0], Hours{20});
    std::vector<double> loadPu;
    loadPu.reserve(m_times.size());
    for (const Instant time : m_times) {
        const double daily =
            0.16 * (wave(time, Days{1}, Hours{15}) - 1) + 0.05 * (wave(time, Hours{12}, Hours{7}) - 0.5);
        const double weekend = weekday(floor<days>(time)).iso_encoding() > 5 ? -0.08 : 0;
        const double seasonal = 0.06 * (summerness(time) * summerness(time) - 1);
        const double growth = -0.012 * Years(end - time).count();
        double load = which.peakPu * (1 + swing * (daily + weekend + seasonal + growth) + 0.025 * drift.next());
        // It carries its neighbour's load too, while that is out.
        if (time >= overloadStart && time < overloadStart + days{5}) {
            load *= which.story == Story::SummerOverload ? 1.78 : which.story == Story::WinterPeak ? 1.72 : 1;
        }
        loadPu.push_back(load);
    }
    return loadPu;
}

QByteArray Generator::loadFile(std::size_t unit) const {
    const Unit& which = m_units[unit];
    if (which.story == Story::NoData || which.story == Story::Unmetered) {
        return {};
    }
    const std::vector<double> loadPu = loadOf(unit);
    std::vector<Column> columns{{"power_mva", 2, loadPu}};
    std::vector<double>& powerMva = columns.front().values;
    for (std::size_t i = 0; i < powerMva.size(); ++i) {
        const Days ago = m_times.back() - m_times[i];
        powerMva[i] *= which.nameplate.number("rated_mva").value_or(0);
        if (which.story == Story::RaggedRecord && ago > Days{60} && ago < Days{63} && i > 0) {
            powerMva[i] = powerMva[i - 1];
        }
        const bool lost = which.story == Story::RaggedRecord
                              ? ago > Days{200} && ago < Days{241}
                              : which.story == Story::StaleRecord && ago < Days{420} && 2 * i > powerMva.size();
        if (lost) {
            powerMva[i] = noValue;
        }
    }
    if (which.nameplate.flag("monitored")) {
        const thermal::Duty duty{m_times, loadPu, m_ambientC[which.site], std::vector<std::uint8_t>(m_times.size(), 1)};
        std::ranges::move(monitorColumns(duty, Drift(m_seed, 50 + unit, m_times[1] - m_times[0], Hours{3}),
                                         which.story == Story::StuckFan),
                          std::back_inserter(columns));
    }
    return seriesFile(m_times, columns);
}

} // namespace remanence::sample
