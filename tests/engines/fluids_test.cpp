#include "core/engines/diagnostics/moisture.h"
#include "core/engines/diagnostics/sf6.h"
#include "core/engines/diagnostics/tap_changer_ratios.h"
#include "tests/support/suite.h"

#include <QPolygonF>

namespace remanence::test {
namespace {

using namespace diagnostics;

const std::map<QString, Fluid> fluids{{"soybean_ester", Fluid::NaturalEster},
                                      {"sunflower_ester", Fluid::SunflowerEster},
                                      {"synthetic_ester", Fluid::SyntheticEster},
                                      {"silicone", Fluid::Silicone}};

QString zoneOf(const Triangle& triangle, double first, double second, double third) {
    Gases ppm;
    ppm[triangle.gases[0]] = first;
    ppm[triangle.gases[1]] = second;
    ppm[triangle.gases[2]] = third;
    return QString::fromStdString(std::string(triangle.zoneOf(ppm).value_or("")));
}

QStringList drawnZonesAt(const Triangle& triangle, QPointF shares) {
    QStringList names;
    for (const Triangle::Zone& zone : triangle.zones) {
        QPolygonF outline;
        for (const auto& [first, second] : zone.shares) {
            outline << QPointF(first, second);
        }
        if (outline.containsPoint(shares, Qt::OddEvenFill)) {
            names << QString::fromStdString(std::string(zone.name));
        }
    }
    return names;
}

class FluidsTest : public QObject {
    Q_OBJECT

private slots:

    void theTrianglesGiveThePublishedZones() {
        const std::map<QString, Triangle> mineral{{"2", triangle2()}, {"4", triangle4()}, {"5", triangle5()}};
        int checked = 0;
        for (CsvRow row : plainCsv(fileText(referenceFile("duval-triangle-points.csv")))) {
            if (row["triangle"] == "3" && !fluids.contains(row["fluid"])) {
                continue;
            }
            const Triangle triangle =
                row["triangle"] == "3" ? triangle3(fluids.at(row["fluid"])) : mineral.at(row["triangle"]);
            QCOMPARE(zoneOf(triangle, row["first_ppm"].toDouble(), row["second_ppm"].toDouble(),
                            row["third_ppm"].toDouble()),
                     row["zone"]);
            ++checked;
        }
        QVERIFY(checked >= 70);
        QCOMPARE(zoneOf(triangle3(Fluid::SunflowerEster), 540, 450, 10), "T1");
        QCOMPARE(zoneOf(triangle3(Fluid::NaturalEster), 540, 450, 10), "T2");
    }

    void everyPointIsDrawnInOneZoneAndThatIsItsRules() {
        std::vector triangles{triangle2(), triangle4(), triangle5()};
        for (const auto& [name, fluid] : fluids) {
            triangles.push_back(triangle3(fluid));
        }
        for (const Triangle& triangle : triangles) {
            // The borders lie on whole per cents, and these points between them.
            for (int first = 0; first < 100; ++first) {
                for (int second = 0; first + second < 100; ++second) {
                    for (const QPointF within : {QPointF(0.3, 0.3), QPointF(0.7, 0.7)}) {
                        const QPointF at = QPointF(first, second) + within;
                        if (const double third = 100 - at.x() - at.y(); third > 0) {
                            QCOMPARE(drawnZonesAt(triangle, at), {zoneOf(triangle, at.x(), at.y(), third)});
                        }
                    }
                }
            }
        }
    }

    void energyIntensityMeetsItsCheck() {
        Gases ppm;
        ppm[Gas::Ch4] = 100;
        ppm[Gas::C2h6] = 50;
        ppm[Gas::C2h4] = 200;
        QVERIFY(!energyIntensity(ppm));
        ppm[Gas::C2h2] = 5;
        VERIFY_NEAR(energyIntensity(ppm).value_or(0), 1.5472, 5e-5);
    }

    void waterGivesSaturationAndMoisture() {
        VERIFY_NEAR(relativeSaturation(20, 60, Fluid::Mineral), 0.08225, 5e-6);
        VERIFY_NEAR(saturationTemperatureC(20, Fluid::Mineral), -2.44, 5e-3);
        VERIFY_NEAR(relativeSaturation(20, 0, Fluid::Mineral), 0.8878, 5e-5);
        VERIFY_NEAR(paperMoisturePercent(relativeSaturation(20, 60, Fluid::Mineral), 60), 1.998, 5e-4);
        VERIFY_NEAR(paperMoisturePercent(relativeSaturation(40, 60, Fluid::Mineral), 60), 3.176, 5e-4);
    }

    void coldSf6ShowsNoFalseLeak() {
        VERIFY_NEAR(sf6DensityKgM3(700, 20), 45.985, 5e-4);
        VERIFY_NEAR(sf6PressureAt20CKpa(sf6DensityKgM3(600, -10)), 686.7, 0.05);
        QVERIFY(sf6IsLiquefying(600, -30));
        QVERIFY(!sf6IsLiquefying(600, -20));
    }

    void aFrostPointDependsOnThePressure() {
        VERIFY_NEAR(sf6WaterPpmv(-36, 101.325), 197.9, 0.05);
        VERIFY_NEAR(sf6FrostPointC(200, 700), -16.8, 0.05);
    }

    void aModelsRatiosGiveLimitsWithoutItsOutliers() {
        std::vector<double> ratios;
        for (int i = 0; i <= 100; ++i) {
            ratios.push_back(i / 100.0);
        }
        QVERIFY(!cautionWarningAlarm({ratios.begin(), ratios.begin() + 29}));
        ratios.insert(ratios.end(), {9.0, 40.0});
        const auto limits = cautionWarningAlarm(ratios).value_or(std::array<double, 3>());
        VERIFY_NEAR(limits[0], 0.9, 1e-9);
        VERIFY_NEAR(limits[1], 0.95, 1e-9);
        VERIFY_NEAR(limits[2], 0.99, 1e-9);
    }
};

const bool registered = registerSuite<FluidsTest>("fluids");

} // namespace
} // namespace remanence::test

#include "fluids_test.moc"
