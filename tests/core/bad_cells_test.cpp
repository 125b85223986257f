#include "core/actions/drop.h"
#include "tests/support/test_fleet.h"

namespace remanence::test {
namespace {

const QByteArray twoUnits = "id,type,name\nT1,transformer,\nT2,transformer,Peak Hill T2\n";

class BadCellsTest : public QObject {
    Q_OBJECT

private slots:

    void aBadCellOfAnyDeclaredColumnRefusesTheFile() {
        const std::vector<std::tuple<const Kind*, QString, QString>> sound{
            {&assetKind(), "id,type,site", "T9,transformer,North"},
            {&designKind(), designKind().key.front(), "D1"},
            {&oilKind(), "asset,time,h2", "T1,2024-05-14,5"},
            {&seriesKind(), "asset,time,load_pu", "T1,2024-05-14T06:00Z,0.5"},
            {&thermographyKind(), "asset,time,temperature_c", "T1,2024-05-14,50"},
            {&incidentKind(), "id,asset,start", "I1,T1,2024-05-14T06:00Z"},
            {&lifetimeKind(), "exit_age,failed", "30,1"},
            {&recommendationKind(), "id,asset,action", "R-1,T1,overhaul"}};
        TestFleet fleet(twoUnits);
        const QString before = fleet.contents();
        int columns = 0;
        for (const auto& [kind, header, row] : sound) {
            for (const Field& field : joined(kind->fields, kind->sheetFields)) {
                if (field.type == FieldType::Text || field.open || !field.isEditable() ||
                    header.split(',').contains(field.key)) {
                    continue;
                }
                const QByteArray table = fill("%1,%2\n%3,2OO\n", header, field.key, row).toUtf8();
                const QString refusal = refusalOf([&, name = kind->name] { fleet.import(name, table); });
                QVERIFY2(refusal.contains("2OO") && refusal.contains(field.key),
                         qUtf8Printable(fill("%1 of %2: %3", field.key, kind->name, refusal)));
                ++columns;
            }
        }
        QVERIFY(columns > 100);
        QCOMPARE(fleet.contents(), before);
    }

    void aBadCellIsFoundWhateverItsColumnOrRowIsCalled() {
        for (const auto& [kind, table, cell] :
             {std::tuple("oil", "Asset,Date,H2,Moisture\nT1,2024-05-14,5,1O\n", "1O"),
              {"oil", "Asset,Date,H2,Moisture\nT1,2024-05-14,5,O.5\n", "O.5"},
              {"oil", "Asset,Date,H2,Moisture (ppm)\nT1,2024-05-14,5,wet\n", "wet"},
              {"oil", "Asset,Date,H2,Moisture\nT1,2024-05-14,5,9\nT1,2024-05-15,5,wet\n", "wet"},
              {"oil", "Asset,Date,H2,Sample point\nT1,2024-05-14,5,Cable box\n", "Cable box"},
              {"oil", "Asset,Date,H2,Sample point\nT1,2024-05-14,5,Selector bottom\n", "Selector bottom"},
              {"oil", "Asset,Date,H2\nT1,2024-05-14,5\nPeak Hill T2,2024-05-14,2OO\n", "2OO"},
              {"assets", "Id,Type,Location\nT9,transformer,Outdor\n", "Outdor"},
              {"assets", "Id,Type,Oil type\nT9,transformer,Ester\n", "Ester"},
              {"assets", "Id,Type,Status\nT9,transformer,Retierd\n", "Retierd"},
              {"assets", "Id,Type,Status\nT9,transformer,not in service\nT8,transformer,spare\n", "not in service"},
              {"series", "Asset,Time,Load (pu)\nT1,2024-05-14 06:00,1\nPeak Hill T2,2O24-05-14 06:00,1\n", "2O24"},
              {"series", "Asset,Time,kWh import,kWh export\nT1,2024-05-14 06:00,0,2OO\nT1,2024-05-14 07:00,5,0\n",
               "2OO"}}) {
            TestFleet fleet(twoUnits);
            VERIFY_CONTAINS(refusalOf([&, name = kind, text = table] { fleet.import(name, text); }), cell);
        }
    }

    void aDropAsksAboutIt() {
        TestFleet fleet;
        auto items = listDrop(
            {intake::Source::memory("r.csv", "id,type,bushing_current_a\nT1,transformer,2OO\nT2,transformer,900\n")},
            {});
        Progress progress;
        importDrop(fleet.file(), items, TestFleet::stamp(), progress);
        QCOMPARE(items.front().state, DropItem::State::NeedsAnswer);
        VERIFY_CONTAINS(items.front().account(), "line 2, column “bushing_current_a”: “2OO” is not a number");
    }

    void aNamesakeOfAFieldIsTheFilesOwnColumn() {
        TestFleet fleet(twoUnits);
        fleet.import("assets", "Id,Criticality,Customers\nT1,Vital,Steel works\n");
        const Record asset = fleet.file().records(assetKind()).front();
        QCOMPARE(extraValues(assetKind(), asset), (Record{{"Criticality", "Vital"}, {"Customers", "Steel works"}}));

        fleet.import("oil", "Asset,Date,H2,Colour,Comments,Notes\nT1,2024-05-14,5,Amber,Clear,Resample\n");
        const Record sample = fleet.file().records(oilKind()).front();
        QCOMPARE(sample.text("remark"), "Clear");
        QCOMPARE(extraValues(oilKind(), sample), (Record{{"Colour", "Amber"}, {"Notes", "Resample"}}));

        QCOMPARE(fleet.import("recommendations", "Id,Asset,Action,Priority\nR-1,T1,overhaul,P2\n").tally.added, 1);
    }

    void theTradesSpellingsAreNoBadCells() {
        TestFleet fleet(twoUnits);
        fleet.import("oil", "Asset,Date,H2,Colour,Compartment\nT1,2024-05-14,5,< 1.5,Main tank - bottom valve\n"
                            "T1,2024-05-15,5,L2.0,Diverter switch 2\n");
        const Records samples = fleet.file().records(oilKind());
        QCOMPARE(samples.at(0).text("compartment"), "main");
        QCOMPARE(samples.at(0).number("colour"), 1.5);
        QCOMPARE(samples.at(1).text("compartment"), "tap-changer");

        fleet.import("recommendations", "Id,Asset,Action,Priority\nR-1,T1,overhaul,2 - High\n");
        QCOMPARE(fleet.file().records(recommendationKind()).at(0).text("priority"), "high");

        fleet.importSeries("Time,Tap\n2024-05-14 06:00,3L\n2024-05-14 07:00,N\n2024-05-14 08:00,16R\n");
        QCOMPARE(fleet.series(*channelNamed("tap_position")).value, (std::vector{-3.0, 0.0, 16.0}));
    }
};

const bool registered = registerSuite<BadCellsTest>("bad_cells");

} // namespace
} // namespace remanence::test

#include "bad_cells_test.moc"
