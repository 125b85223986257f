#include "core/engines/diagnostics/gas_limits.h"
#include "core/records/diagnostic_fields.h"
#include "tests/support/suite.h"

#include <numbers>
#include <rapidcheck.h>

namespace remanence::test {
namespace {

using namespace diagnostics;

std::vector<CsvRow> reference(const QString& name) {
    return plainCsv(fileText(referenceFile(name + ".csv")));
}

Gases gases(double h2, double ch4, double c2h6, double c2h4, double c2h2) {
    return {{h2, ch4, c2h6, c2h4, c2h2}};
}

QString keyOf(Fault fault) {
    return choiceOf(faultChoices(), fault).key;
}

QString zonesHolding(Duval figure, Point point) {
    QStringList keys;
    for (const FaultZone& zone : zonesOf(figure)) {
        keys += contains(zone, point) ? QStringList{keyOf(zone.fault)} : QStringList();
    }
    return keys.join('+');
}

bool fits(const QString& range, double ratio) {
    if (range.contains("..")) {
        return range.section("..", 0, 0).toDouble() <= ratio && ratio <= range.section("..", 1).toDouble();
    }
    return range == "any" || (range[0] == '<' ? ratio < range.mid(1).toDouble() : ratio > range.mid(1).toDouble());
}

class FaultTypesTest : public QObject {
    Q_OBJECT

private slots:

    void theLimitsAreThePublishedOnes() {
        const std::map<QString, std::optional<Years>> ages{
            {"unknown", std::nullopt}, {"1-9", Years{9.9}}, {"10-30", Years{30}}, {">30", Years{31}}};
        const std::map<QString, ByGas<double> GasLimits::*> tables{{"gas-90th-percentile", &GasLimits::percentile90Ppm},
                                                                   {"gas-95th-percentile", &GasLimits::percentile95Ppm},
                                                                   {"gas-change", &GasLimits::changePpm},
                                                                   {"gas-rate-per-year", &GasLimits::longRatePpmYear}};
        for (const auto& [name, table] : tables) {
            for (CsvRow row : reference(name)) {
                const GasLimits limits =
                    gasLimits(row["O2_N2"] == "<=0.2" ? 0.2 : 0.21,
                              row["age_years"].isEmpty() ? std::nullopt : ages.at(row["age_years"]));
                for (const Gas gas : judgedGases) {
                    QCOMPARE((row["span_months"] == "4-9" ? limits.shortRatePpmYear : limits.*table)[gas],
                             row.at(gasField(gas).key.toUpper()).toDouble());
                }
            }
        }
        QCOMPARE(gasLimits({}, {}).percentile90Ppm[Gas::H2], 40);
        QCOMPARE(gasLimits({}, {}).percentile90Ppm[Gas::C2h2], 2);
        for (const CsvRow& row : reference("gas-conditions-2008")) {
            QCOMPARE(conditionOf(row.at("TDCG").toDouble()), row.at("condition_upper_limit").toInt());
            QCOMPARE(conditionOf(row.at("TDCG").toDouble() + 1), row.at("condition_upper_limit").toInt() + 1);
        }
    }

    void thePentagonsPointIsTheCentroid() {
        const Point point = pointOf(Duval::Pentagon1, gases(31, 192, 130, 31, 0)).value();
        VERIFY_NEAR(point.x, -17.30, 0.005);
        VERIFY_NEAR(point.y, -9.10, 0.005);
        QCOMPARE(faultOf(Duval::Pentagon1, gases(0, 0, 0, 0, 9)), Fault::D1);
        QCOMPARE(faultOf(Duval::Pentagon1, gases(9, 0, 0, 0, 0)), Fault::Stray);
        QVERIFY(!faultOf(Duval::Pentagon1, gases(0, 0, 0, 0, 0)) && !faultOf(Duval::Triangle1, gases(9, 0, 9, 0, 0)));
    }

    void theDrawnZonesAreThePublishedOnes() {
        std::map<std::pair<Duval, QString>, std::vector<Point>> published;
        for (CsvRow row : reference("duval-pentagon-zones")) {
            published[{static_cast<Duval>(row["pentagon"].toInt()), row["zone"]}].push_back(
                {row["x"].toDouble(), row["y"].toDouble()});
        }
        for (CsvRow row : reference("duval-triangle1-zones")) {
            const double methane = row["CH4"].toDouble();
            published[{Duval::Triangle1, row["zone"]}].push_back(
                {row["C2H4"].toDouble() + methane / 2, methane * std::numbers::sqrt3 / 2});
        }
        for (const auto& [name, outline] : published) {
            const auto& zones = zonesOf(name.first);
            const auto zone =
                std::ranges::find(zones, name.second, [](const FaultZone& each) { return keyOf(each.fault); });
            QVERIFY(std::ranges::equal(zone->outline, outline, [](Point one, Point other) {
                return std::hypot(one.x - other.x, one.y - other.y) < 1e-9;
            }));
        }
        QCOMPARE(published.size(), 21U);
    }

    void everyPointLiesInOneZoneAndTheRulesAgree() {
        VERIFY_PROPERTY([] {
            for (int sample = 0; sample < 40; ++sample) {
                // Cubes reach the corners; the fractions keep off the triangle's edges, which the next test has.
                const auto draw = [](double fraction) {
                    return std::pow(*rc::gen::resize(100, rc::gen::inRange(0, 60)), 3) + fraction;
                };
                const Gases ppm =
                    gases(draw(0), draw(std::numbers::e), draw(0), draw(std::numbers::pi), draw(std::numbers::sqrt2));
                for (const Duval figure : {Duval::Triangle1, Duval::Pentagon1, Duval::Pentagon2}) {
                    RC_ASSERT(zonesHolding(figure, pointOf(figure, ppm).value()) ==
                              keyOf(faultOf(figure, ppm).value()));
                }
            }
        });
        // On a grid that runs along the edges and through the corners that zones share.
        for (int x = -44; x <= 44; ++x) {
            for (int y = -64; y <= 46; ++y) {
                for (const Duval figure : {Duval::Pentagon1, Duval::Pentagon2}) {
                    const QString zones = zonesHolding(figure, {x / 2.0, y / 2.0});
                    QVERIFY2(!zones.isEmpty() && !zones.contains('+'),
                             qPrintable(QString("%1 %2 %3").arg(x).arg(y).arg(zones)));
                }
            }
        }
    }

    void theTrianglesEdgesFollowTheRulesInOrder() {
        for (int ethylene = 0; ethylene <= 100; ++ethylene) {
            for (int acetylene = 0; acetylene + ethylene <= 100; ++acetylene) {
                const int methane = 100 - ethylene - acetylene;
                const std::vector<std::pair<const char*, bool>> rules{
                    {"PD", methane >= 98},
                    {"T1", ethylene < 20 && acetylene < 4},
                    {"T2", ethylene >= 20 && ethylene < 50 && acetylene < 4},
                    {"T3", ethylene >= 50 && acetylene < 15},
                    {"D1", ethylene < 23 && acetylene >= 13},
                    {"D2", ethylene >= 23 && (acetylene >= 29 || (acetylene >= 13 && ethylene < 40))},
                    {"DT", true}};
                QCOMPARE(
                    keyOf(
                        faultOf(Duval::Triangle1, gases(0, 0.7 * methane, 0, 0.7 * ethylene, 0.7 * acetylene)).value()),
                    std::ranges::find_if(rules, [](const auto& rule) { return rule.second; })->first);
            }
        }
    }

    void theRatioMethodsFollowTheirTables() {
        for (const RatioMethod method : {RatioMethod::Iec60599, RatioMethod::Rogers}) {
            const auto rules = reference(method == RatioMethod::Rogers ? "rogers-ratios" : "iec60599-ratios");
            const std::array ratios{0.05, 0.1, 0.15, 0.2, 0.5, 0.6, 1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 9.0};
            for (std::size_t i = 0; i < ratios.size() * ratios.size() * ratios.size(); ++i) {
                const double first = ratios.at(i % 13);
                const double second = ratios.at(i / 13 % 13);
                const double third = ratios.at(i / 169);
                QStringList expected;
                for (CsvRow rule : rules) {
                    if (fits(rule["C2H2/C2H4"], first) && fits(rule["CH4/H2"], second) &&
                        fits(rule["C2H4/C2H6"], third)) {
                        expected << rule["fault"] + rule["label"];
                    }
                }
                QStringList found;
                std::ranges::transform(faultsOf(method, gases(3, 3 * second, 7, 7 * third, 7 * third * first)).value(),
                                       std::back_inserter(found), keyOf);
                QCOMPARE(found, expected);
            }
        }
        QCOMPARE(faultsOf(RatioMethod::Iec60599, gases(10, 50, 0, 80, 0)), std::vector{Fault::T3});
    }
};

const bool registered = registerSuite<FaultTypesTest>("fault_types");

} // namespace
} // namespace remanence::test

#include "fault_types_test.moc"
