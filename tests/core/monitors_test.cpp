#include "tests/support/suite.h"
#include "tests/support/test_fleet.h"

#include <random>

namespace remanence::test {
namespace {

const Instant today = utc("2026-12-01");

using Gases = std::map<QString, double>;

/// A year of daily readings of a sound unit, each changed by how many days before the last it was taken.
QString verdictOf(const std::function<void(Gases&, int daysAgo)>& change, const QByteArray& laboratory = {}) {
    std::mt19937 random(1);
    QByteArray csv = "asset,time,source,c2h2,c2h4,c2h6,ch4,co,co2,h2\n" + laboratory;
    for (int daysAgo = 365; daysAgo >= 0; --daysAgo) {
        Gases gases{{"h2", 20}, {"ch4", 10}, {"c2h6", 8}, {"c2h4", 9}, {"c2h2", 0.1}, {"co", 300}, {"co2", 2800}};
        for (auto& [gas, ppm] : gases) {
            ppm *= 0.95 + static_cast<double>(random() % 100) / 1000;
        }
        change(gases, daysAgo);
        csv += "T1," + isoText(after(today, -Days(daysAgo + 0.5))).toLatin1() + ",online";
        for (const auto& [gas, ppm] : gases) {
            csv += ',' + QByteArray::number(ppm, 'f', 1);
        }
        csv += '\n';
    }
    TestFleet fleet("id,type,commissioned\nT1,transformer,2010\n");
    fleet.import("oil", csv);
    const Findings verdict = fleet.study("verdict", today);
    return (text(verdict.result("band")) + ' ' + valueAs<QString>(verdict.result("fault_mode")).value_or(QString()))
        .trimmed();
}

class MonitorsTest : public QObject {
    Q_OBJECT

private slots:

    void aSoundUnitIsGoodAndOneWildDayIsForgotten() {
        QCOMPARE(verdictOf([](Gases&, int) {}), "good");
        QCOMPARE(verdictOf([](Gases& gases, int daysAgo) { gases["c2h2"] += daysAgo == 3 ? 300 : 0; }), "good");
    }

    void oneWildDayCondemnsNothing() {
        QCOMPARE(verdictOf([](Gases& gases, int daysAgo) { gases["c2h2"] += daysAgo == 0 ? 300 : 0; }), "poor arcing");
    }

    void arcingThatGrowsByTheDayIsCritical() {
        const auto arcing = [](Gases& gases, int daysAgo) {
            gases["c2h2"] += 12 * std::max(0, 4 - daysAgo);
            gases["h2"] += 50 * std::max(0, 4 - daysAgo);
        };
        QCOMPARE(verdictOf(arcing), "critical arcing");
    }

    void aStepThatTheLaboratoryDoesNotShareIsTheMonitorsOwn() {
        const auto step = [](Gases& gases, int daysAgo) { gases["c2h2"] += daysAgo < 60 ? 25 : 0; };
        QCOMPARE(verdictOf(step), "poor arcing");
        QCOMPARE(verdictOf(step, "T1,2026-11-10,lab,0,9,8,10,300,2800,20\n"), "fair doubtful-reading");
        QCOMPARE(verdictOf(step, "T1,2026-11-10,lab,23,9,8,10,300,2800,20\n"), "poor arcing");
        QCOMPARE(verdictOf(step, "T1,2026-08-10,lab,0,9,8,10,300,2800,20\n"), "poor arcing");
    }

    void aFrozenMonitorEarnsNothingAndClearsNothing() {
        const auto frozenAt = [](double acetylenePpm) {
            return [acetylenePpm](Gases& gases, int) {
                gases = {{"h2", 20},  {"ch4", 10},  {"c2h6", 8}, {"c2h4", 9}, {"c2h2", acetylenePpm},
                         {"co", 300}, {"co2", 2800}};
            };
        };
        QCOMPARE(verdictOf(frozenAt(0)), "unknown");
        QCOMPARE(verdictOf(frozenAt(20)), "poor arcing");
    }

    void aDegassingThatNobodyLoggedHidesNoFault() {
        const auto degassed = [](double ethylenePpmADay) {
            return [ethylenePpmADay](Gases& gases, int daysAgo) {
                for (auto& [gas, ppm] : gases) {
                    ppm *= daysAgo < 100 ? 0.2 + (100 - daysAgo) / 200.0 : 1;
                }
                gases["c2h4"] += daysAgo < 100 ? 0 : ethylenePpmADay * (365 - daysAgo);
            };
        };
        QCOMPARE(verdictOf(degassed(0)), "good");
        QCOMPARE(verdictOf(degassed(2)), "fair overheating");
    }
};

const bool registered = registerSuite<MonitorsTest>("monitors");

} // namespace
} // namespace remanence::test

#include "monitors_test.moc"
