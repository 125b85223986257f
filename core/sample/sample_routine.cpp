#include "core/sample/sample_data.h"

#include <cmath>
#include <numbers>

namespace remanence::sample {
namespace {

class RoutineMaker {
public:
    RoutineMaker(std::map<const Kind*, Records>& made, Instant end) : m_made(&made), m_end(end) {}

    /// A coking tap changer, and an arrester with one ageing phase.
    void addParts(const Record& transformer) {
        const Record part{{"parent", transformer["id"]}, {"site", transformer["site"]}};
        const QString tapChanger = addAsset(transformer.text("id") + "-TC", "tap-changer", 12,
                                            part.overlaidWith({{"medium", "oil"}, {"operations_reserve", 80'000.0}}));
        const QString arrester =
            addAsset(transformer.text("id") + "-F1", "arrester", 12, part.overlaidWith({{"voltage_kv", 110.0}}));
        add(breakerLogKind(), tapChanger, 4.3, {{"event", "overhaul"}});
        for (int year = 0; year < 4; ++year) {
            const double yearsAgo = 3.2 - year;
            const double heat = std::pow(1.9, year);
            add(breakerLogKind(), tapChanger, yearsAgo, {{"event", "counter"}, {"value", 61'000.0 + 7000 * year}});
            add(oilKind(), tapChanger, yearsAgo,
                {{"h2", 2100.0},
                 {"ch4", std::round(330 * heat)},
                 {"c2h6", std::round(80 * heat)},
                 {"c2h4", std::round(520 * heat)},
                 {"c2h2", 3200.0 - 800 * year},
                 {"breakdown_kv", 52.0 - 3 * year}});
            addTests(arrester, yearsAgo, key::leakageUa, {70.0 + year, 72.0 + 30 * year, 68.0 + 2 * year});
        }
    }

    /// Three faults on its secondary side, each cleared in time.
    void addThroughFaults(const Record& transformer) {
        const double ratedKa = transformer.number("rated_mva").value_or(0) / 20 / std::numbers::sqrt3;
        int number = 0;
        for (const auto& [currentPu, phases] : {std::pair(5.5, "ABC"), {3.1, "A-E"}, {6.4, "BC"}}) {
            ++number;
            (*m_made)[&incidentKind()].push_back({{"id", fill("TF-%1", number)},
                                                  {"asset", transformer["id"]},
                                                  {"start", dayBefore(m_end, 5.0 + number)},
                                                  {"duration_h", 0.1},
                                                  {"subsystem", "external"},
                                                  {"cause", "Cable fault"},
                                                  {"fault_current_ka", std::round(10 * currentPu * ratedKa) / 10},
                                                  {"clearing_ms", 200.0 * number},
                                                  {"phases", phases}});
        }
    }

    /// A reactor in natural ester with its usual ethane, a sound voltage transformer and disconnector, and a battery
    /// that fades.
    void addYard(const QString& site) {
        const QString code = site.left(3).toUpper();
        const Record yard{{"site", site}, {"voltage_kv", 110.0}};
        const QString reactor =
            addAsset(code + "-L1", "reactor", 7, yard.overlaidWith({{"fluid", "natural-ester"}, {"rated_mva", 20.0}}));
        const QString voltageTransformer = addAsset(code + "-VT1", "voltage-transformer", 14, yard);
        const QString disconnector = addAsset(code + "-Q9", "disconnector", 14, yard);
        const QString battery = addAsset(code + "-G1", "battery", 9, {{"site", site}});
        (*m_made)[&limitKind()].push_back(
            {{"quantity", "capacity"}, {"type", "battery"}, {"against", "level"}, {"interval_months", 12.0}});
        for (int year = 0; year < 5; ++year) {
            const double yearsAgo = 4.3 - year;
            add(oilKind(), reactor, yearsAgo,
                {{"h2", 48.0 + year},
                 {"ch4", 6.0},
                 {"c2h6", 160.0 + 4 * year},
                 {"c2h4", 5.0},
                 {"c2h2", 0.0},
                 {"co", 95.0},
                 {"water_ppm", 85.0 + 3 * year},
                 {"breakdown_kv", 68.0}});
            add(dielectricKind(), voltageTransformer, yearsAgo, {{"tan_delta_pct", 0.24}, {"capacitance_pf", 4400.0}});
            addTests(disconnector, yearsAgo, key::contactUohm, {58.0 + year, 61.0, 60.0});
            addTests(battery, yearsAgo, "capacity", {std::round(101 - 2.6 * year - 0.3 * year * year)});
        }
    }

    void addLeak(const QString& breaker) {
        for (int year = 0; year < 4; ++year) {
            addTests(breaker, 0.7 * (3.2 - year), key::sf6AddedKg, {0.4});
        }
        addTests(breaker, 0.1, key::sf6Kpa, {690.0});
        addTests(breaker, 0.1, key::sf6FrostPointC, {-43.0});
    }

    /// The tests that find nothing, in a round that takes most of a year.
    void addRound(const Record& asset, double yearsAgo, bool isRusty) {
        const QString id = asset.text("id");
        const QString type = asset.text("type");
        if (type == "transformer") {
            add(oilKind(), id, yearsAgo,
                {{"breakdown_kv", 72.0}, {"acidity_mg_koh_g", 0.04}, {"interfacial_mn_m", 36.0}});
            add(inspectionKind(), id, yearsAgo, {{"item", "coolers"}, {"state", isRusty ? "some" : "none"}});
        } else if (type == "breaker") {
            addTests(id, yearsAgo + 4, key::openMs, {31.0, 31.6, 32.1});
            addTests(id, yearsAgo, key::openMs, {31.5, 31.8, 32.4});
        }
        add(inspectionKind(), id, yearsAgo, {{"item", "earthing"}, {"state", "none"}});
    }

private:
    QString addAsset(const QString& id, const char* type, double ageYears, const Record& more) {
        (*m_made)[&assetKind()].push_back(
            more.overlaidWith({{"id", id}, {"type", type}, {"commissioned", dayBefore(m_end, ageYears)}}));
        return id;
    }

    void add(const Kind& kind, const QString& id, double yearsAgo, const Record& values) {
        (*m_made)[&kind].push_back(values.overlaidWith({{"asset", id}, {"time", dayBefore(m_end, yearsAgo)}}));
    }

    void addTests(const QString& id, double yearsAgo, const QString& quantity, const std::vector<double>& byPhase) {
        for (qsizetype phase = 0; const double value : byPhase) {
            add(testKind(), id, yearsAgo,
                {{"quantity", quantity},
                 {"value", value},
                 {"phase", byPhase.size() > 1 ? QString("ABC").mid(phase++, 1) : QString()}});
        }
    }

    std::map<const Kind*, Records>* m_made;
    Instant m_end;
};

} // namespace

void addRoutineRecords(std::map<const Kind*, Records>& made, const std::vector<Unit>& transformers, Instant end) {
    RoutineMaker maker(made, end);
    const Record& first = transformers.front().nameplate;
    Records assets = made[&assetKind()];
    std::erase_if(assets, [](const Record& asset) { return asset.text("type") != "breaker"; });
    maker.addLeak(assets.back().text("id"));
    maker.addParts(first);
    maker.addThroughFaults(first);
    maker.addYard(first.text("site"));
    assets = made[&assetKind()];
    for (const Unit& unit : transformers) {
        if (unit.story != Story::NoData) {
            assets.push_back(unit.nameplate);
        }
    }
    for (int place = 0; const Record& asset : assets) {
        maker.addRound(asset, 0.15 + 0.1 * (place++ % 10), asset["id"] == first["id"]);
    }
}

} // namespace remanence::sample
