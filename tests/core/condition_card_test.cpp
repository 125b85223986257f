#include "core/actions/attachments.h"
#include "core/actions/edits.h"
#include "core/assets/common/topic_readings.h"
#include "core/store/check.h"
#include "core/studies/catalogue.h"
#include "tests/support/suite.h"
#include "tests/support/test_fleet.h"

#include <QTest>

namespace remanence::test {
namespace {

constexpr auto units =
    "id,name,site,type,rated_mva,voltage_kv,manufacturer,commissioned\n100,T1,Harbour,transformer,24,33,Acme,2015\n"
    "101,Mill Lane T2,Mill "
    "Lane,transformer,24,33,Acme,2018\n102,T3,Harbour,transformer,24,33,Acme,1970\n103,T4,Harbour,transformer,40,33,"
    "Acme,2015\n";
const Instant today = utc("2026-12-01");

class ConditionCardTest : public QObject {
    Q_OBJECT

private slots:

    void eachTopicHasItsBandValueTrendAndDateOrSaysWhatIsWrong() {
        TestFleet fleet(units);
        fleet.import("oil", "asset,time,h2,ch4,c2h6,c2h4,c2h2,breakdown_kv\n100,2019-06-01,10,5,5,4,0,60\n100,2026-03-"
                            "01,,,,,,25\n100,2026-06-01,,,,,,24\n");
        const Table card = fleet.study("verdict", today, {}, "100").table("condition");
        const Records rows = card.records();
        QCOMPARE(rows[0].text("topic") + '|' + rows[0].text("state") + '|' + rows[0].text("latest"),
                 "Oil quality|poor|Breakdown voltage: 24\u00A0kV");
        QVERIFY(rows[0].flag("decides") && card.isPastLimit(0, "latest"));
        QCOMPARE(rows[0].time("date"), utc("2026-06-01"));
        QCOMPARE(card.trend(0).value, (std::vector{60.0, 25.0, 24.0}));
        QCOMPARE(findRecord(rows, "topic", "Gases")->text("state"), "stale");
        QCOMPARE(findRecord(rows, "topic", "Infrared")->text("state"), "missing");
        QCOMPARE(findRecord(rows, "topic", "Infrared")->text("kind"), "thermography");
    }

    void valuesPastALimitAreToldInBothDirections() {
        TestFleet fleet(units);
        fleet.import("oil", "asset,time,h2,ch4,c2h6,c2h4,c2h2,breakdown_kv\n100,2026-06-01,10,5,5,4,50,25\n");
        Progress progress;
        const PastLimit isPast = pastLimitOf(*prepareStudy(fleet.file(), "100", today, {}, progress).asset);
        const Record sample = fleet.file().records(oilKind()).front();
        QVERIFY(isPast(sample, "c2h2") && isPast(sample, "breakdown_kv") && !isPast(sample, "h2") &&
                !isPast(sample, "time"));
        QVERIFY(!isPast(sample.overlaidWith({{"breakdown_kv", 70.0}}), "breakdown_kv"));
        QVERIFY(!isPast(sample.overlaidWith({{"compartment", "tap-changer"}}), "c2h2"));
    }

    void sistersAreOfItsMakeRatingAndAge() {
        TestFleet fleet(units);
        fleet.assess(today);
        const Records sisters = fleet.study("verdict", today, {}, "100").table("sisters").records();
        QCOMPARE(sisters.size(), 1);
        QCOMPARE(sisters[0].text("asset"), "101");
    }

    void tablesAndReasonsShowNamesAndSites() {
        TestFleet fleet(units);
        fleet.import("assets", "id,name,type,parent\n900,Bushing B,bushing,100\n");
        fleet.import("dielectric", "asset,time,tan_delta_pct\n900,2026-03-01,2.4\n900,2026-06-01,2.5\n");
        const Findings verdict = fleet.study("verdict", today, {}, "100");
        VERIFY_CONTAINS(text(verdict.result("verdict")), "its part Bushing B is");
        QCOMPARE(verdict.names.titleOf("100") + '|' + verdict.names.titleOf("101"), "Harbour T1|Mill Lane T2");
        const Record part = verdict.table("parts").named(verdict.names).record(0);
        QCOMPARE(part.text("asset_name") + '|' + part.text("asset"), "Bushing B|900");
    }

    void anAttachedFileComesBackWholeAndOutlivesAnUndoneRemoval() {
        TestFleet fleet(units);
        const QByteArray photograph = QByteArray::fromHex("ffd8ff00fe") + QByteArray(70'000, '\0');
        const auto attach = [&fleet](const QByteArray& bytes) {
            attachFiles(fleet.file(), "100", {fleet.write("leak.jpg", bytes)}, TestFleet::stamp());
        };
        attach(photograph);
        attach(photograph);
        attach("another");
        const Records files = fleet.file().records(attachmentKind());
        QCOMPARE(files.size(), 2);
        QCOMPARE(files[0].text("name"), "leak (2).jpg");
        QVERIFY(!fleet.file().journal().front().affectsResults);
        VERIFY_CONTAINS(refusalOf([&] { attach(QByteArray((20 << 20) + 1, 'x')); }), "limit of 20 MB");

        removeRecord(fleet.file(), assetKind(), fleet.file().records(assetKind()).front(), TestFleet::stamp());
        QCOMPARE(sql(fleet.path(), "SELECT count(*) FROM attachment_contents"), "0");
        undoChange(fleet.file(), {}, TestFleet::stamp());
        QCOMPARE(fleet.file().contentsOf(files[1]), photograph);

        sql(fleet.path(), "UPDATE attachment_contents SET block = substr(block, 1, 9)");
        Progress progress;
        VERIFY_CONTAINS(refusalOf([&] { checkFleet(fleet.file(), progress); }), "the file leak.jpg of 100 is damaged");
    }
};

const bool registered = registerSuite<ConditionCardTest>("condition_card");

} // namespace
} // namespace remanence::test

#include "condition_card_test.moc"
