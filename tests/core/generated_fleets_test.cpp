#include "core/assessment/assessment.h"
#include "core/diagnosis/examination.h"
#include "tests/support/generated_fleet.h"
#include "tests/support/suite.h"
#include "tests/support/test_fleet.h"

#include <random>
#include <set>

namespace remanence::test {
namespace {

using planning::Band;

struct Rate {
    int hits = 0;
    int all = 0;

    void add(bool holds) {
        hits += holds ? 1 : 0;
        ++all;
    }

    [[nodiscard]] double percent() const { return 100.0 * hits / all; }
};

Verdict verdictOf(const AssetRecords& records) {
    return Assessment(records).verdict();
}

/// The band of each, by its mode and place.
std::map<QString, Band> findingsOf(const AssetRecords& records, bool onlyConfirmed = false) {
    std::map<QString, Band> findings;
    for (const Evidence& evidence : verdictOf(records).evidence) {
        if (const auto& finding = evidence.finding;
            finding && finding->diagnosis && (finding->diagnosis->isConfirmed || !onlyConfirmed)) {
            findings[finding->diagnosis->mode->key + ' ' + finding->diagnosis->place] = *finding->band;
        }
    }
    return findings;
}

bool hasConfirmedAlarm(const AssetRecords& records) {
    return std::ranges::any_of(findingsOf(records, true), [](const auto& each) { return each.second >= Band::Poor; });
}

QString told(const AssetRecords& records) {
    return records.id() + ": " + verdictOf(records).mainReason.englishSentence({});
}

void addRow(AssetRecords& records, const Kind& kind, const Record& row) {
    Records& rows = records.rows.at(kind.name);
    rows.push_back(row);
    std::ranges::stable_sort(rows, {}, [](const Record& each) { return each.time("time"); });
}

class GeneratedFleetsTest : public QObject {
    Q_OBJECT

private:
    /// With one value up to a thousand times higher or lower.
    AssetRecords altered(AssetRecords records) {
        Records& tests = records.rows.at("tests");
        // The latest readings weigh most, so half of the trials take one of those.
        Record& test =
            tests[tests.size() - 1 -
                  m_random() % (m_random() % 2 == 0 ? tests.size() : std::min<std::size_t>(12, tests.size()))];
        const Field& field = quantityField(test.text("quantity"));
        const double decades = static_cast<double>(m_random() % 25) / 4 - 3;
        test.set("value", std::clamp(*test.number("value") * std::pow(10, decades), field.least, field.most));
        return records;
    }

    std::vector<GeneratedUnit> m_units;
    std::mt19937 m_random{std::random_device::result_type{1}};

private slots:

    void initTestCase() { m_units = generateFleet({.seed = 7, .soundOfEachType = 12, .unitsOfEachFault = 3}); }

    void everyModeIsGenerated() {
        std::set<QString> missing;
        for (const FaultMode& mode : faultModes()) {
            if (mode.component != "record" && std::ranges::count(m_units, mode.key, &GeneratedUnit::mode) == 0) {
                missing.insert(mode.key);
            }
        }
        QVERIFY2(missing.empty(), missing.empty() ? "" : qPrintable(*missing.begin()));
    }

    void soundPlantIsQuietAndFaultsAreFound_data() {
        QTest::addColumn<double>("timesScatter");
        QTest::addColumn<int>("timesInterval");
        QTest::addColumn<double>("mostFairPercent");
        QTest::newRow("usual") << 1.0 << 1 << 2.0;
        QTest::newRow("half as often") << 1.0 << 2 << 2.0;
        QTest::newRow("half as much scatter again") << 1.5 << 1 << 8.0;
    }

    /// The manual's rates are printed here. They are shares of asset-years.
    void soundPlantIsQuietAndFaultsAreFound() {
        QFETCH(double, timesScatter);
        QFETCH(int, timesInterval);
        QFETCH(double, mostFairPercent);
        std::map<QString, Rate> rates;
        for (const GeneratedUnit& unit :
             generateFleet({.seed = 1, .timesScatter = timesScatter, .timesInterval = timesInterval})) {
            for (int year = firstGeneratedYear; year <= lastGeneratedYear; ++year) {
                const Instant time = utc(qPrintable(fill("%1-12-01", year)));
                const Verdict verdict = verdictOf(knownAt(unit.records, time));
                const QString mode = verdict.faultMode() != nullptr ? verdict.faultMode()->key : QString();
                const double progress = unit.progressAt(time);
                bool isWrong = false;
                if (progress == 0) {
                    rates["sound, fair or worse"].add(isWrong = verdict.band >= Band::Fair);
                    rates["sound, poor or worse"].add(verdict.band >= Band::Poor);
                    rates["sound, critical"].add(verdict.band == Band::Critical);
                } else if (progress >= 0.6) {
                    rates["evident, poor or worse"].add(verdict.band >= Band::Poor);
                    rates["evident, named"].add(mode == unit.mode);
                    isWrong = verdict.band < Band::Poor || mode != unit.mode;
                } else if (progress >= 0.3) {
                    rates["early, noticed"].add(verdict.band >= Band::Fair);
                    isWrong = verdict.band < Band::Fair;
                }
                if (isWrong && qEnvironmentVariableIsSet("REMANENCE_SHOW_MISTAKES")) {
                    qInfo("%s at %.1f: %s", qPrintable(unit.mode), progress,
                          qUtf8Printable(verdict.mainReason.englishSentence({})));
                }
            }
        }
        for (const auto& [name, rate] : rates) {
            qInfo("%s: %.2f %% of %d", qPrintable(name), rate.percent(), rate.all);
        }
        QVERIFY(rates["sound, fair or worse"].percent() <= mostFairPercent);
        QVERIFY(rates["sound, poor or worse"].percent() <= mostFairPercent / 10);
        QCOMPARE(rates["sound, critical"].hits, 0);
        QVERIFY(rates["early, noticed"].percent() >= 90);
        QVERIFY(rates["evident, poor or worse"].percent() >= 95);
        QVERIFY(rates["evident, named"].percent() >= 90);
    }

    void oneAlteredValueNeverMakesASoundAssetCritical() {
        for (const GeneratedUnit& unit : m_units) {
            for (int attempt = 0; attempt < 40 && unit.mode.isEmpty(); ++attempt) {
                const AssetRecords records = altered(unit.records);
                QVERIFY2(verdictOf(records).band < Band::Critical, qUtf8Printable(told(records)));
            }
        }
    }

    void oneAlteredValueNeverClearsAConfirmedFinding() {
        int tried = 0;
        for (const GeneratedUnit& unit : m_units) {
            // Of only two readings, altering the later is a good retest, which does end what one has shown.
            const bool isConfirmed =
                hasConfirmedAlarm(unit.records) && hasConfirmedAlarm(knownAt(unit.records, utc("2025-01-01")));
            for (int attempt = 0; attempt < 40 && isConfirmed; ++attempt, ++tried) {
                const AssetRecords records = altered(unit.records);
                QVERIFY2(verdictOf(records).band >= Band::Fair,
                         qUtf8Printable(told(unit.records) + " / " + told(records)));
            }
        }
        QVERIFY(tried > 800);
    }

    void workOrReadingsOfAnotherComponentChangeNoFinding() {
        for (const GeneratedUnit& unit : m_units) {
            AssetRecords records = unit.records;
            for (const char* day : {"2021-02-01", "2025-12-20", "2026-11-20"}) {
                const Record when{{"asset", records.id()}, {"time", utc(day)}};
                addRow(records, eventKind(),
                       when.overlaidWith({{"event", "repair"}, {"remark", "Cabinet heater changed"}}));
                if (unit.mode != "cooling-loss") {
                    addRow(records, eventKind(),
                           when.overlaidWith({{"event", "replacement"}, {"component", "cooling"}}));
                }
                if (records.type->has(component::mainTank)) {
                    addRow(records, oilKind(),
                           when.overlaidWith({{"compartment", "tap-changer"},
                                              {"h2", 900.0},
                                              {"ch4", 170.0},
                                              {"c2h4", 280.0},
                                              {"c2h2", 1400.0}}));
                }
            }
            QVERIFY2(findingsOf(records) == findingsOf(unit.records),
                     qUtf8Printable(told(unit.records) + " / " + told(records)));
        }
    }

    void aFurtherAgreeingSignNeverLowersABand() {
        int tried = 0;
        for (const GeneratedUnit& unit : m_units) {
            for (int year = 2022; year <= lastGeneratedYear && !unit.mode.isEmpty(); ++year) {
                const AssetRecords all = knownAt(unit.records, utc(qPrintable(fill("%1-12-01", year))));
                Assessment asset(all);
                for (const Symptom& symptom : examinationOf(asset).symptoms) {
                    AssetRecords without = all;
                    if (std::erase_if(without.rows.at("tests"),
                                      [&](const Record& test) { return test.text("quantity") == symptom.sign; }) > 0 &&
                        verdictOf(without).band != Band::Unknown) {
                        QVERIFY2(verdictOf(without).band <= asset.verdict().band,
                                 qUtf8Printable(told(all) + " / " + told(without)));
                        ++tried;
                    }
                }
            }
        }
        QVERIFY(tried > 200);
    }

    /// Also at levels past watch and past the alarm, where only steadiness excuses them.
    void halvingTheSamplesOfASteadyHistoryChangesNoBand() {
        int raised = 0;
        for (const GeneratedUnit& unit :
             generateFleet({.seed = 3, .soundOfEachType = 6, .unitsOfEachFault = 0, .timesScatter = 0.3})) {
            for (const double times : {1, 10, 40}) {
                AssetRecords all = unit.records;
                for (Record& test : all.rows.at("tests")) {
                    if (all.type->has(component::mainTank) &&
                        QStringList{"c2h4", "ch4"}.contains(test.text("quantity"))) {
                        test.set("value", *test.number("value") * times);
                    }
                }
                AssetRecords half = all;
                std::map<QString, std::set<Instant>> days;
                for (const Record& test : all.rowsOf(testKind())) {
                    days[test.text("quantity")].insert(*test.time("time"));
                }
                std::erase_if(half.rows.at("tests"), [&days](const Record& test) {
                    const std::set<Instant>& ofTest = days.at(test.text("quantity"));
                    return std::distance(ofTest.find(*test.time("time")), ofTest.end()) % 2 == 0;
                });
                QVERIFY2(verdictOf(half).band == verdictOf(all).band, qUtf8Printable(told(all) + " / " + told(half)));
                raised += verdictOf(all).band == Band::Fair ? 1 : 0;
            }
        }
        QVERIFY(raised >= 4);
    }
};

const bool registered = registerSuite<GeneratedFleetsTest>("generated_fleets");

} // namespace
} // namespace remanence::test

#include "generated_fleets_test.moc"
