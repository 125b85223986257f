#include "core/actions/edits.h"
#include "tests/support/test_fleet.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace remanence::test {
namespace {

const QString hostileName = QString("North\x1b[2J") + QChar(0x202E) + QChar(0x9B) + "gnp";

bool steersTerminal(const QString& text) {
    return text.contains(QRegularExpression(R"([\x{1b}\x{9b}\x{202e}])"));
}

QString modeOf(const QString& path) {
    return runProgram("stat", {"-c", "%a", path}).out.trimmed();
}

/// With its log in the fleet's folder, and a mask that hides nothing.
Run logged(const TestFleet& fleet, const QStringList& arguments) {
    return runProgram("bash",
                      QStringList{"-c", R"(umask 022; XDG_DATA_HOME=$0 exec "$@")", fleet.path("data"), programPath()} +
                          arguments);
}

QString logOf(const TestFleet& fleet) {
    return fleet.path("data/remanence/remanence/remanence.log");
}

class PrivacyTest : public QObject {
    Q_OBJECT

private slots:

    void noOutputIsMoreReadableThanItsFleet() {
        TestFleet fleet;
        const QString bad = fleet.write("oil.csv", "asset,time,h2\nT1,2024-01-01,5\nT9,2024-01-01,5\n");
        // Each round replaces the files of the one before.
        for (const char* mode : {"644", "640", "600"}) {
            runProgram("chmod", {mode, fleet.path()});
            for (const QStringList& verb :
                 {QStringList{"export", fleet.path(), "assets", "--out", fleet.path("a.csv")},
                  {"export", fleet.path(), "assets", "--out", fleet.path("a.xlsx")},
                  {"report", fleet.path(), "--out", fleet.path("a.pdf")},
                  {"import", fleet.path(), "oil", bad, "--skip-bad-rows", fleet.path("r.csv")}}) {
                QCOMPARE(logged(fleet, verb).exitCode, 0);
                QCOMPARE(modeOf(verb.last()), mode);
            }
            QCOMPARE(modeOf(logOf(fleet)), "600");
        }
    }

    void aCopyForMailingHoldsNoEarlierValue() {
        TestFleet fleet("id,type,name\nT1,transformer,SECRET-name\nSECRET-T2,transformer,\n");
        fleet.import("oil", "asset,time,c2h2,remark\nT1,2024-01-01,120,SECRET-overwritten\nSECRET-T2,2024-01-01,90,\n");
        fleet.importSteady("load_pu", 0.5, utc("2024-01-01"), 48, "SECRET-T2");
        fleet.import("recommendations", "id,asset,action,remark\nW1,T1,Paint it,SECRET-remark\n");
        fleet.assess(utc("2024-02-01"));
        fleet.import("recommendations", "id,remark\nW1,In spring\n");
        fleet.import("oil", "asset,time,c2h2,remark\nT1,2024-01-01,120,plain\n", {}, OnConflict::Replace);
        fleet.edit(assetKind(), "T1", {{"name", "Main"}});
        removeRecord(fleet.file(), assetKind(), *fleet.file().find(assetKind(), {{"id", "SECRET-T2"}}),
                     TestFleet::stamp());
        remanence({"import", fleet.path(), "events",
                   fleet.write("SECRET-file.csv", "asset,time,event,remark\nT1,2024-01-05,drying,SECRET-undone\n")});
        QCOMPARE(remanence({"undo", fleet.path()}).exitCode, 0);
        fleet.assess(utc("2024-02-02"));

        const QString copy = fleet.path("mail.fleet");
        QVERIFY(fileBytes(fleet.path()).count("SECRET") > 5);
        QCOMPARE(remanence({"backup", fleet.path(), copy, "--no-history"}).exitCode, 0);
        const QByteArray bytes = fileBytes(copy);
        QVERIFY2(!bytes.contains("SECRET"), bytes.mid(bytes.indexOf("SECRET") - 80, 160).toPercentEncoding());
        QCOMPARE(sql(copy, "PRAGMA freelist_count; SELECT count(*) FROM change_additions"), "0\n0");
        for (const char* table : {"assets", "oil", "assessments"}) {
            QCOMPARE(remanence({"export", copy, table}).out, fleet.exported(table));
        }
        VERIFY_CONTAINS(remanence({"export", copy, "recommendations"}).out, "In spring");
        VERIFY_CONTAINS(remanence({"undo", copy}).error, "without its history");
        for (const QStringList& verb : {QStringList{"set", copy, "currency=RON"}, {"undo", copy}, {"check", copy}}) {
            QCOMPARE(remanence(verb).exitCode, 0);
        }
    }

    void aCopyForMailingGivesTheSameVerdicts() {
        TestFleet folder("");
        const QString fleet = folder.copyOfKept(2);
        QCOMPARE(remanence({"backup", fleet, folder.path("mail.fleet"), "--no-history"}).exitCode, 0);
        QStringList verdicts;
        for (const QString& each : {fleet, folder.path("mail.fleet")}) {
            QCOMPARE(remanence({"assess", each, "--as-of", "2026-07-01"}).exitCode, 0);
            verdicts << remanence({"export", each, "assessments"}).out +
                            sql(each, "SELECT * FROM open_recommendations ORDER BY id");
        }
        QVERIFY(verdicts[0] == verdicts[1]);
    }

    void usersTextSteersNoTerminalAndStillRoundTrips() {
        TestFleet fleet(("id,type,name\nT1,transformer," + hostileName + '\n').toUtf8());
        const QString name = fleet.file().records(assetKind()).front().text("name");
        QVERIFY(steersTerminal(name));
        fleet.import("oil", "asset,time,c2h2\nT1,2024-01-01,120\n");
        const QString bad = fleet.write(hostileName + ".csv", ("asset,time,h2\nT1,2024-02-01," + hostileName).toUtf8());
        const QString shown = logged(fleet, {"assess", fleet.path(), "--as-of", "2024-02-01"}).out;
        const QString refused = logged(fleet, {"import", fleet.path(), "oil", bad}).error;
        const QString onTerminal =
            runProgram("script", {"-qc", fill("'%1' export '%2' assets", programPath(), fleet.path()), "/dev/null"})
                .out;
        for (const QString& text : {shown, refused, onTerminal, fileText(logOf(fleet))}) {
            VERIFY_CONTAINS(text, "North\\u001b[2J");
            QVERIFY(!steersTerminal(text));
        }
        VERIFY_CONTAINS(remanence({"export", fleet.path(), "assets"}).out, name);
        remanence({"export", fleet.path(), "assets", "--out", fleet.path("a.json")});
        QCOMPARE(QJsonDocument::fromJson(fileBytes(fleet.path("a.json")))[0]["name"].toString(), name);
    }

    void jsonGivesEveryFlagAsTrueOrFalseAndTakesItBack() {
        TestFleet fleet("id,type,monitored\nT1,transformer,1\nT2,transformer,0\n");
        fleet.importSeries("time,energised\n2024-01-01T00:00Z,1\n2024-01-01T01:00Z,0\n");
        TestFleet again("");
        for (const auto& [kind, key] : {std::pair<QString, QString>("assets", "monitored"), {"series", "energised"}}) {
            const QString file = fleet.path(kind + ".json");
            remanence({"export", fleet.path(), kind, "--out", file});
            const QJsonDocument rows = QJsonDocument::fromJson(fileBytes(file));
            QCOMPARE(rows[0][key], QJsonValue(true));
            QCOMPARE(rows[1][key], QJsonValue(false));
            QCOMPARE(remanence({"import", again.path(), kind, file}).error, "");
            QCOMPARE(again.exported(kind), fleet.exported(kind));
        }
    }
};

const bool registered = registerSuite<PrivacyTest>("privacy");

} // namespace
} // namespace remanence::test

#include "privacy_test.moc"
