#include "core/actions/documents.h"
#include "tests/support/test_fleet.h"

namespace remanence::test {
namespace {

class PublishedNetworkTest : public QObject {
    Q_OBJECT

private slots:

    void theReliabilityTestSystemGivesItsFlows() {
        TestFleet fleet("id,type,branch\nL11,transformer,7-8\n");
        importNetwork(fleet.file(), intake::Source::file(publicDataFile("network/pglib_opf_case24_ieee_rts.m")),
                      OnConflict::Refuse, TestFleet::stamp());
        const auto rows = plainCsv(fileText(referenceFile("power-flow-rts24.csv")));
        QCOMPARE(rows.size(), 124);
        for (const CsvRow& row : rows) {
            const bool isVoltage = row.at("quantity") == "vm_pu";
            const Table table = fleet.study("power-flow", {}, {{"outage", row.at("outage_branch")}}, {})
                                    .table(isVoltage ? "buses" : "branches");
            VERIFY_NEAR(number(table.value(row.at("number").toULong() - 1, row.at("quantity"))),
                        row.at("value").toDouble(), isVoltage ? 1e-7 : 1e-5);
        }
        // Bus 7 hangs on one line, with 125 MW of load and three units of 62.5 MW.
        const Record event = fleet.study("importance", {}, {}, {}).table("events").record(0);
        QCOMPARE(event.number("lost_load_mw"), 125);
        VERIFY_NEAR(number(event["lost_generation_mw"]), 187.5, 1e-6);
    }
};

const bool registered = registerSuite<PublishedNetworkTest>("published_network");

} // namespace
} // namespace remanence::test

#include "published_network_test.moc"
