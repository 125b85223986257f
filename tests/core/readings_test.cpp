#include "core/assessment/asset_type.h"
#include "core/assets/register/assessing.h"
#include "core/records/display.h"
#include "tests/support/test_fleet.h"

#include <random>

namespace remanence::test {
namespace {

const Instant today = utc("2026-12-01");

/// Band, chance, reason and work.
QString verdictOf(TestFleet& fleet, const QString& id) {
    Assessment asset(loadAssetRecords(fleet.file(), *fleet.file().find(assetKind(), {{"id", id}}), today));
    const Verdict& verdict = asset.verdict();
    QString all = choiceOf(bandChoices(), verdict.band).key + ' ' + verdict.mainReason.sentence({}) + ' ' +
                  QString::number(verdict.failureWithinYear.value_or(0));
    for (const Proposal& proposal : verdict.proposals) {
        all += ' ' + QString(proposal.action->key) + ' ' + isoText(*proposal.due.date);
    }
    return all;
}

/// The same readings of twin assets, by their own kind and as tests.
class TwoWays {
public:
    void add(const QString& type, const Quantity& quantity, const std::vector<double>& values) {
        const QString id = QString::number(m_cases.size());
        m_cases << type + ' ' + quantity.field.key;
        m_assets += fill("K%1,%2,2015\nT%1,%2,2015\n", id, type).toUtf8();
        int year = 2027 - asCount(values.size());
        for (const double value : values) {
            const QString when = fill("%1-06-01", year++);
            const QString number = QString::number(value, 'g', 9);
            m_tests += fill("T%1,%2,%3,%4\n", id, when, quantity.field.key, number).toUtf8();
            if (quantity.event.isEmpty()) {
                m_files[{quantity.kind, quantity.field.key}] += fill("K%1,%2,%3\n", id, when, number).toUtf8();
            } else {
                m_files[{"breaker-log", "event,value"}] +=
                    fill("K%1,%2,%3,%4\n", id, when, quantity.event, number).toUtf8();
            }
        }
    }

    /// Returns how many were poor or worse.
    int compare() {
        TestFleet fleet("id,type,commissioned\n" + m_assets);
        fleet.import("tests", "asset,time,quantity,value\n" + m_tests);
        for (const auto& [file, rows] : m_files) {
            fleet.import(file.first, "asset,time," + file.second.toUtf8() + '\n' + rows);
        }
        int alarms = 0;
        for (qsizetype i = 0; i < m_cases.size(); ++i) {
            const QString byKind = verdictOf(fleet, fill("K%1", i));
            QTest::qCompare(m_cases[i] + ": " + verdictOf(fleet, fill("T%1", i)), m_cases[i] + ": " + byKind,
                            "as tests", "by its kind", __FILE__, __LINE__);
            alarms += byKind.startsWith("poor") || byKind.startsWith("critical") ? 1 : 0;
        }
        return alarms;
    }

private:
    QStringList m_cases;
    QByteArray m_assets;
    QByteArray m_tests;
    std::map<std::pair<QString, QString>, QByteArray> m_files;
};

class ReadingsTest : public QObject {
    Q_OBJECT

private slots:

    void aReadingMeansTheSameByAnyKind() {
        std::mt19937 random(3);
        TwoWays ways;
        for (const AssetType* type : assetTypes()) {
            for (const Quantity& quantity : quantities()) {
                const QString name = quantity.event.isEmpty() ? quantity.kind : "breaker-log";
                const Field* column =
                    name.isEmpty() ? nullptr : findField(kindNamed(name, importKinds()).fields, quantity.field.key);
                // These two cannot stand alone in their kinds.
                if ((column == nullptr && quantity.event.isEmpty()) || quantity.field.key == "alpha_per_k" ||
                    quantity.field.type == FieldType::Flag) {
                    continue;
                }
                const Field& field = column != nullptr ? *column : quantity.field;
                const double most = std::min(field.most, 5000.0);
                std::uniform_real_distribution decades(std::log(std::max(field.least, most / 1000)), std::log(most));
                std::vector<double> values(3);
                std::ranges::generate(values, [&] { return std::exp(decades(random)); });
                if (!quantity.event.isEmpty()) {
                    std::ranges::for_each(values, [](double& value) { value = std::ceil(value); });
                }
                ways.add(type->name->key, quantity, values);
            }
        }
        QVERIFY(ways.compare() > 30);
    }

    void aBushingsTanDeltaIsPastDangerUnderAnyOfItsNames() {
        for (const char* name :
             {"tan_delta_pct", "Tan δ", "tan delta (%)", "power factor", "winding_power_factor_pct"}) {
            TestFleet fleet("id,type,commissioned\nT1,bushing,2010\n");
            fleet.import("tests", QByteArray("asset,time,quantity,value\nT1,2026-06-01,") + name + ",2.5\n");
            VERIFY_CONTAINS(verdictOf(fleet, "T1"), "its tan δ was 2.5\u00A0% on 1 Jun 2026, past the limit of 1.5");
        }
    }

    void aSheetOfTestsMayHaveAColumnForAnyQuantity() {
        TestFleet fleet("id,type,commissioned\nT1,bushing,2010\n");
        fleet.import("tests", "asset,time,tan_delta_pct,capacitance_pf\nT1,2026-06-01,2.5,400\n");
        VERIFY_CONTAINS(verdictOf(fleet, "T1"), "its tan δ was 2.5\u00A0% on 1 Jun 2026, past the limit of 1.5");
    }

    void oneHistoryRunsThroughSeveralKinds() {
        TestFleet fleet("id,type,commissioned\nT1,bushing,2010\n");
        fleet.import("dielectric", "asset,time,capacitance_pf\nT1,2020-06-01,400\n");
        fleet.import("tests", "asset,time,quantity,value,position,unit\nT1,2026-06-01,capacitance,0.416,C1,nF\n");
        VERIFY_CONTAINS(verdictOf(fleet, "T1"), "its capacitance was 416\u00A0pF on 1 Jun 2026, 4.0");
    }

    void aBanksCapacitanceIsOneHistoryInAnyUnit() {
        TestFleet fleet("id,type\nT1,capacitor-bank\n");
        fleet.import("tests", "Asset,Date,Capacitance (uF)\nT1,2023-05-19,55\n");
        fleet.import("tests", "asset,time,quantity,value\nT1,2026-05-19,capacitance_uf,49.5\n");
        VERIFY_CONTAINS(
            verdictOf(fleet, "T1"),
            "poor Failed capacitor cans, suspected: its bank capacitance was 49.5\u00A0µF on 19 May 2026, 10");
    }

    void aTestOfAnUnknownNameIsNamedByImportAndVerdict() {
        TestFleet fleet("id,type\nT1,battery\n");
        fleet.import("inspections", "asset,time,item,state\nT1,2026-06-01,cells,none\n");
        const Run run = remanence({"import", fleet.path(), "tests",
                                   fleet.write("t.csv", "asset,time,quantity,value\nT1,2026-06-01,Ripple,72\n")});
        VERIFY_CONTAINS(run.out + run.error, "knows no test of this name: Ripple");
        VERIFY_CONTAINS(verdictOf(fleet, "T1"), "“Ripple” of 1 Jun 2026 is not judged");
    }

    void aDatedRowWithAPhaseIsNoIncident() {
        TestFleet fleet("id,type\nT1,breaker\n");
        remanence(
            {"import", fleet.path(), "auto", fleet.write("t.csv", "Asset,Date,Phase,Wipe\nT1,2026-06-01,A,41\n")});
        QVERIFY(fleet.file().records(incidentKind()).empty());
    }

    void aResistanceBeyondTheTestersRangeIsThatFigure() {
        TestFleet fleet;
        fleet.import("insulation", "asset,time,resistance_mohm\nT1,2026-06-01,>10000\n");
        QCOMPARE(fleet.file().records(insulationKind()).at(0).number("resistance_mohm"), 10'000.0);
    }

    void eachFailedTestIsNamed() {
        TestFleet fleet("id,type\nT1,battery\n");
        fleet.import("tests", "asset,time,capacity,cell_voltage_v,cell\nT1,2026-05-19,76,,\nT1,2026-05-20,,2.04,23\n");
        const QString said = text(fleet.study("verdict", today).table("condition").value(0, "reason"));
        VERIFY_CONTAINS(said, "capacity");
        VERIFY_CONTAINS(said, "#23");
    }

    void theInsulationOfTheTestTapIsNotTheMainOne() {
        TestFleet fleet("id,type,commissioned\nT1,bushing,2010\n");
        fleet.import("tests", "asset,time,quantity,value,position\nT1,2026-06-01,tan_delta_pct,0.3,C1\n"
                              "T1,2026-06-01,tan_delta_pct,0.9,C2\nT1,2020-06-01,capacitance_pf,400,C1\n"
                              "T1,2026-06-01,capacitance_pf,3100,C2\n");
        QVERIFY(verdictOf(fleet, "T1").startsWith("good"));
    }

    void oneBadUnitOfAThreePhaseSetIsNotHiddenByTheOthers() {
        TestFleet fleet("id,type,commissioned\nT1,current-transformer,2010\n");
        fleet.import("tests", "asset,time,quantity,value,phase\nT1,2026-06-01,tan_delta_pct,0.3,A\n"
                              "T1,2026-06-01,tan_delta_pct,1.9,B\nT1,2026-06-01,tan_delta_pct,0.3,C\n");
        VERIFY_CONTAINS(verdictOf(fleet, "T1"), "its tan δ (B) was 1.9");
    }

    void aTransformersTanDeltaIsItsWindingsPowerFactor() {
        TestFleet fleet;
        fleet.import("dielectric", "asset,time,tan_delta_pct\nT1,2026-06-01,2.5\n");
        VERIFY_CONTAINS(verdictOf(fleet, "T1"),
                        "poor Moisture in the insulation, suspected: its winding power factor was 2.5");
    }

    void aTapChangersGasesStayOutOfTheMainTankAsTestsToo() {
        QByteArray tests = "asset,time,quantity,value,position\n";
        for (const char* gas : {"h2,2300", "ch4,3800", "c2h6,1000", "c2h4,6100", "c2h2,1500"}) {
            tests += QByteArray("T1,2026-06-01,") + gas + ",OLTC\n";
        }
        TestFleet fleet;
        fleet.import("tests", tests);
        VERIFY_CONTAINS(verdictOf(fleet, "T1"), "poor Coking of the tap changer's contacts");
        fleet.import("assets", "id,type,parent\nTC,tap-changer,T1\n");
        VERIFY_CONTAINS(verdictOf(fleet, "TC"), "poor Coking of the tap changer's contacts");
        VERIFY_CONTAINS(verdictOf(fleet, "T1"), "poor Its part TC is poor");
    }

    void aRoutineTestIsDoneByAnyKind() {
        TestFleet fleet("id,type,commissioned\nT1,bushing,2010\n");
        fleet.import("tests", "asset,time,quantity,value\nT1,2026-06-01,tan_delta_pct,0.3\n");
        fleet.import("limits", "quantity,interval_months\ntan_delta,12\n");
        const Records due = fleet.study("routine", today).table("due").records();
        const Record* test = findRecord(due, "test", "tan_delta");
        QVERIFY(test != nullptr);
        QCOMPARE(isoText(*test->time("due_date")).left(7), "2027-06");
    }
};

const bool registered = registerSuite<ReadingsTest>("readings");

} // namespace
} // namespace remanence::test

#include "readings_test.moc"
