#include "tests/support/test_fleet.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace remanence::test {
namespace {

class VerbsTest : public QObject {
    Q_OBJECT

private slots:

    void helpVersionAndWrongUsage() {
        TestFleet fleet;
        VERIFY_CONTAINS(remanence({"--help"}).out, "remanence import FLEET KIND FILE...");
        VERIFY_CONTAINS(remanence({"import", "--help"}).out, "--on-conflict");
        QVERIFY(remanence({"--version"}).out.startsWith("remanence 0."));
        VERIFY_CONTAINS(remanence({"study", fleet.path()}).out, "horizon_years");
        const QString path = fleet.path();
        for (const QStringList& arguments :
             std::vector<QStringList>{{"frobnicate"},
                                      {"assess"},
                                      {"assess", path, "--colour"},
                                      {"assess", path, "--as-of", "soon"},
                                      {"import", path, "nonsense", "a.csv"},
                                      {"import", path, "series", "a.csv", "--map", "load"},
                                      {"import", path, "series", "a.csv", "--date-order", "x"},
                                      {"study", path, "nonsense"},
                                      {"report", path},
                                      {"set", path, "timezone"},
                                      {"demo", fleet.path("new"), "--transformers", "0"}}) {
            const Run run = remanence(arguments);
            QVERIFY2(run.exitCode == 2 && run.out.isEmpty() && !run.error.isEmpty(), qPrintable(arguments.join(' ')));
        }
    }

    void aRefusalExitsWithOneAndChangesNothing() {
        TestFleet fleet;
        const QString path = fleet.path();
        const QString bad = fleet.write("bad.csv", "id,type\nT2,teapot\n");
        const QByteArray before = fileBytes(path);
        for (const QStringList& arguments :
             std::vector<QStringList>{{"import", path, "assets", bad},
                                      {"import", fleet.path("new.fleet"), "assets", bad},
                                      {"demo", path},
                                      {"import", bad, "assets", bad},
                                      {"set", path, "colour=red"},
                                      {"set", path, "currency=EUR", "timezone=Mars"},
                                      {"assess", fleet.path("new.fleet")},
                                      {"study", path, "thermal"},
                                      {"study", path, "thermal", "--asset", "T9"},
                                      {"study", path, "thermal", "--asset", "T1", "--set", "rated_mva=-1"},
                                      {"report", path, "--out", path},
                                      {"report", path, "--out", fleet.path("no/such.pdf")},
                                      {"export", path, "assets", "--out", path},
                                      {path}}) {
            const Run run = remanence(arguments);
            QVERIFY2(run.exitCode == 1 && !run.error.isEmpty(), qPrintable(arguments.join(' ')));
        }
        QCOMPARE(fileBytes(path), before);
        QCOMPARE(fileText(bad), "id,type\nT2,teapot\n");
        QVERIFY(!QFile::exists(fleet.path("new.fleet")));
    }

    void aStudyPrintsJsonInTheFleetsZone() {
        TestFleet fleet;
        QCOMPARE(remanence({"set", fleet.path(), "timezone=Europe/Bucharest"}).exitCode, 0);
        const QString file =
            fleet.write("load.csv", "time,load_pu\n2024-07-01 03:00,1\n2024-07-01 04:30,1\n2024-07-01 05:00,2\n");
        VERIFY_CONTAINS(remanence({"import", fleet.path(), "series", file, "--asset", "T1"}).out,
                        "taken in Europe/Bucharest");
        const Run run = remanence({"study", fleet.path(), "thermal", "--asset", "T1", "--as-of", "2024-07-01 04:30",
                                   "--set", "ambient_c=26"});
        const QJsonDocument json = QJsonDocument::fromJson(run.out.toUtf8());
        QCOMPARE(json.object().keys(), (QStringList{"as_of", "inputs", "notes", "results", "study", "tables"}));
        QCOMPARE(json["as_of"].toString(), "2024-07-01T01:30:00Z");
        QCOMPARE(json["results"]["loss_of_life_h"].toDouble(), 3.0);
        QCOMPARE(json["inputs"]["ambient_c"]["standing"].toString(), "entered");
        QCOMPARE(json["tables"]["series"][1].toObject(), (QJsonObject{{"time", "2024-07-01T01:30:00Z"},
                                                                      {"load_pu", 1},
                                                                      {"ambient_c", 26},
                                                                      {"top_oil_c", 78},
                                                                      {"hot_spot_c", 104},
                                                                      {"ageing_rate", 2}}));
        QCOMPARE(json["notes"][0]["code"].toString(), "ambient_assumed");
        VERIFY_CONTAINS(remanence({"undo", fleet.path()}).out, "Imported series from load.csv");
        QVERIFY(QJsonDocument::fromJson(remanence({"study", fleet.path(), "thermal", "--asset", "T1"})
                                            .out.toUtf8())["results"]["max_hot_spot_c"]
                    .isNull());
    }

    void reportsHaveTheirConclusionFramesAndVectors() {
        TestFleet folder("");
        const QString sample = folder.path("sample.fleet");
        const QString pdf = folder.path("report.pdf");
        QCOMPARE(
            remanence({"demo", sample, "--transformers", "90", "--years", "0.1", "--as-of", "2025-06-01"}).exitCode, 0);
        QCOMPARE(remanence({"report", sample, "--out", pdf, "--as-of", "2025-06-01"}).exitCode, 0);
        const QStringList pages = pdfText(pdf).split('\f', Qt::SkipEmptyParts);
        QVERIFY(pages.size() >= 3);
        VERIFY_CONTAINS(pages.front(), "Of 108 assets in service");
        VERIFY_CONTAINS(pages.back(), "Approved by");
        for (qsizetype i = 0; i < pages.size(); ++i) {
            VERIFY_CONTAINS(pages[i], QString("page %1 of %2").arg(i + 1).arg(pages.size()));
            VERIFY_CONTAINS(pages[i].simplified(), "Sample fleet (synthetic data) · as of 1 Jun 2025");
            QVERIFY(!pages[i].contains("Transformer ") || pages[i].contains("Main reason"));
        }
        remanence({"set", sample, "page_size=letter"});
        QCOMPARE(remanence({"report", sample, "--out", pdf, "--asset", "COL-T1"}).exitCode, 0);
        VERIFY_CONTAINS(pdfText(pdf), "Temperature (°C)");
        VERIFY_CONTAINS(runProgram("pdfinfo", {pdf}).out, "letter");
        QCOMPARE(runProgram("pdfimages", {"-list", pdf}).out.count('\n'), 2);
    }

    void markupStaysTextOnPaper() {
        TestFleet fleet(fileBytes(inputFile("formula-names.csv")));
        remanence({"set", fleet.path(), "organisation=<i>%1 & Co</i>", "logo=resources/remanence.png"});
        QCOMPARE(remanence({"report", fleet.path(), "--asset", "T<2>", "--out", fleet.path("r.pdf")}).exitCode, 0);
        const QString printed = pdfText(fleet.path("r.pdf"));
        VERIFY_CONTAINS(printed, "Asset report: <b>Nord</b>'; --");
        VERIFY_CONTAINS(printed, "T<2>");
        VERIFY_CONTAINS(printed, "<i>%1 & Co</i>");
        VERIFY_CONTAINS(printed, "it has no load record");
        QVERIFY(runProgram("pdfimages", {"-list", fleet.path("r.pdf")}).out.count('\n') > 2);
    }
};

const bool registered = registerSuite<VerbsTest>("verbs");

} // namespace
} // namespace remanence::test

#include "verbs_test.moc"
