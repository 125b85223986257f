#include "tests/support/test_fleet.h"

#include <QRegularExpression>

namespace remanence::test {
namespace {

/// The options of each question's first answer, as the verb printed them.
QStringList firstAnswersIn(const QString& account) {
    static const QRegularExpression option("(--[a-z-]+) \"?([^\" ]+)");
    QStringList options;
    for (const QString& line : account.split('\n').filter("Answer with")) {
        for (const auto& match : option.globalMatch(line.section("is right:", 1).section("); ", 0, 0))) {
            options << match.captured(1) << match.captured(2);
        }
    }
    return options;
}

class OneDropTest : public QObject {
    Q_OBJECT

    TestFleet m_fleet{""};

    Record assessmentOf(const QString& name) {
        const Value id = m_fleet.file().records(assetKind(), {{"name", name}}).at(0)["id"];
        const Records all = m_fleet.file().assessment();
        const Record* found = findRecord(all, "asset", id);
        return found == nullptr ? Record() : *found;
    }

    Findings studyOf(const QString& study, const QString& name) {
        return m_fleet.study(study, utc("2026-12-01"), {}, assessmentOf(name).text("asset"));
    }

private slots:

    void initTestCase() {
        const QStringList drop{"import", m_fleet.path(), "auto", inputFile("utility")};
        const Run first = remanence(drop);
        QCOMPARE(first.exitCode, 0);
        VERIFY_CONTAINS(first.out, "9 taken, 2 to answer, 0 unreadable");
        QVERIFY(!first.out.contains("Not read"));
        VERIFY_CONTAINS(remanence(drop + firstAnswersIn(first.out)).out, "11 taken, 0 to answer");
        m_fleet.assess(utc("2026-12-01"));
    }

    void everyAssetsReportHasTwoPagesAndNoBareNumberForAName() {
        for (const char* name : {"Northgate T1", "Harbour T1", "Quarry Road CB201", "Mill Lane T1 OLTC"}) {
            remanence({"report", m_fleet.path(), "--asset", name, "--as-of", "2026-12-01", "--out",
                       m_fleet.path("asset.pdf")});
            const QString printed = pdfText(m_fleet.path("asset.pdf"));
            QVERIFY2(printed.count('\f') <= 2 && printed.count(QRegularExpression(R"(10004\d{3})")) == 1,
                     qUtf8Printable(printed));
        }
        remanence(
            {"report", m_fleet.path(), "--asset", "Harbour T1", "--appendix", "--out", m_fleet.path("asset.pdf")});
        VERIFY_CONTAINS(pdfText(m_fleet.path("asset.pdf")), "Each gas against its limits");
        for (const QStringList& paper : {QStringList(),
                                         {"--outlook"},
                                         {"--plan"},
                                         {"--routine"},
                                         {"--study", "indices"},
                                         {"--study", "health-index"}}) {
            remanence(
                QStringList{"report", m_fleet.path(), "--as-of", "2026-12-01", "--out", m_fleet.path("fleet.pdf")} +
                paper);
            const QString printed = pdfText(m_fleet.path("fleet.pdf"));
            QVERIFY2(!printed.contains(QRegularExpression(R"(10004\d{3})")),
                     qUtf8Printable(paper.join(' ') + printed.split('\n').filter("10004").join('\n')));
        }
    }

    void theFleetReportOpensWithBandsMatrixAndTenAssets() {
        remanence({"report", m_fleet.path(), "--as-of", "2026-12-01", "--out", m_fleet.path("fleet.pdf")});
        const QString first = pdfText(m_fleet.path("fleet.pdf")).section('\f', 0, 0);
        for (const char* part : {"3 rated critical", "Risk matrix", "The assets that matter most", "Harbour T1"}) {
            VERIFY_CONTAINS(first, part);
        }
    }

    void everyStoryIsFound_data() {
        QTest::addColumn<QString>("band");
        QTest::addColumn<QString>("words");
        QTest::newRow("Harbour T1") << "critical" << "Arcing";
        QTest::newRow("Northgate T3") << "poor" << "Overheating";
        QTest::newRow("Northgate T1 HV bushing B") << "critical" << "capacitance";
        QTest::newRow("Northgate T1") << "critical" << "its part";
        QTest::newRow("Mill Lane T1 OLTC") << "poor" << "Coking";
        QTest::newRow("Harbour T2") << "poor" << "breakdown voltage";
        QTest::newRow("Airport T2") << "poor" << "breakdown voltage";
        QTest::newRow("Elmfield T2") << "fair" << "hydrogen";
        QTest::newRow("Quarry Road T1") << "poor" << "DP";
        QTest::newRow("Airport T1") << "fair" << "stable";
        QTest::newRow("Oakham T1") << "poor" << "rusted through";
        QTest::newRow("Riverside T1") << "fair" << "breather";
        QTest::newRow("Fernley T1") << "unknown" << "never been sampled";
        QTest::newRow("Northgate CB101") << "poor" << "SF6";
        QTest::newRow("Elmfield CB201") << "fair" << "10,240 operations";
        QTest::newRow("Quarry Road CB201") << "poor" << "opening time";
        QTest::newRow("Kingsmead CB201") << "poor" << "190";
        QTest::newRow("Oakham CB101") << "good" << "has not moved since";
    }

    void everyStoryIsFound() {
        QFETCH(QString, band);
        QFETCH(QString, words);
        QCOMPARE(assessmentOf(QTest::currentDataTag()).text("band"), band);
        VERIFY_CONTAINS(text(studyOf("verdict", QTest::currentDataTag()).result("verdict")), words);
    }

    void theRestOfTheStoriesHold() {
        QVERIFY(assessmentOf("Airport CB203").empty());
        QCOMPARE(text(studyOf("dga", "Elmfield T2").result("family")), "partial-discharge");
        QVERIFY(assessmentOf("Airport T1").number("failure_probability_1y") <
                assessmentOf("Elmfield T2").number("failure_probability_1y"));
        for (const Record& breaker : m_fleet.file().records(assetKind(), {{"type", "breaker"}})) {
            QVERIFY(assessmentOf(breaker.text("name")).text("band") != "unknown");
        }
    }

    void nextMonthNeedsOnlyAWordOnItsConflicts() {
        const QStringList drop{"import", m_fleet.path(), "auto", inputFile("utility/next-month")};
        QStringList answers = firstAnswersIn(remanence(drop).out);
        answers.removeDuplicates();
        QCOMPARE(answers, (QStringList{"--on-conflict", "replace"}));
        VERIFY_CONTAINS(remanence(drop + answers).out, "6 taken, 0 to answer");
    }

    void aFileIsTakenForTheAssetInItsName() {
        TestFleet fleet;
        QCOMPARE(
            remanence({"import", fleet.path(), "auto", fleet.write("T1 May.csv", "Time,MVA\n2024-05-14 06:00,12\n")})
                .exitCode,
            0);
        QCOMPARE(fleet.series(Channel::PowerMva).value, std::vector{12.0});
    }

    void rowNumbersDoNotOverwriteLastMonthsIncidents() {
        TestFleet fleet;
        fleet.import("incidents", "No,Asset,Start,Hours off\n1,T1,2024-04-14 06:00,1\n");
        const QStringList drop{"import", fleet.path(), "auto",
                               fleet.write("log.csv", "No,Asset,Start,Hours off\n1,T1,2024-05-14 06:00,2\n")};
        remanence(drop + firstAnswersIn(remanence(drop).error));
        QCOMPARE(fleet.file().records(incidentKind()).size(), 2);
    }

    void itFailsOnlyWhereNothingIsTaken() {
        const Run run = remanence({"import", m_fleet.path(), "auto", m_fleet.write("note.csv", "Dear,all\nsee,you\n")});
        QCOMPARE(run.exitCode, 1);
        VERIFY_CONTAINS(run.error, "fit no kind of record");
    }
};

const bool registered = registerSuite<OneDropTest>("one_drop");

} // namespace
} // namespace remanence::test

#include "one_drop_test.moc"
