#include "core/actions/edits.h"
#include "core/base/whole_file.h"
#include "tests/support/test_fleet.h"

namespace remanence::test {
namespace {

constexpr auto today = "2026-06-02";
constexpr auto mistyped = "2126-06-01";

Run assess(const QString& fleet, const char* asOf) {
    return remanence({"assess", fleet, "--as-of", asOf});
}

QString workList(const QString& fleet) {
    return remanence({"export", fleet, "recommendations"}).out;
}

QString stateOf(const QString& fleet) {
    return workList(fleet) + remanence({"export", fleet, "assessments"}).out +
           remanence({"export", fleet, "recommendation-history"}).out;
}

Run undoLatest(const QString& fleet, const QString& kind = "assess") {
    return remanence({"undo", fleet, "--change",
                      sql(fleet, "SELECT max(id) FROM changes WHERE undone_by IS NULL AND kind = '" + kind + '\'')});
}

/// With decisions made, and assessed.
QString workingFleet(TestFleet& folder) {
    const QString fleet = folder.copyOfKept(1);
    assess(fleet, today);
    return fleet;
}

class FutureAssessmentTest : public QObject {
    Q_OBJECT

private slots:

    void itPrintsAndExportsUntilAnotherIsRun() {
        TestFleet folder("");
        const QString fleet = workingFleet(folder);
        const QString before = stateOf(fleet);
        VERIFY_CONTAINS(assess(fleet, mistyped).out, "replace or rewind");
        VERIFY_CONTAINS(remanence({"export", fleet, "assessments"}).out, "ASH-T1,2126-");
        QVERIFY(workList(fleet).count('\n') > 25);

        const Run run = assess(fleet, today);
        VERIFY_CONTAINS(run.out, "as of 1 Jun 2126 lay in the future");
        VERIFY_CONTAINS(run.out, "Overhaul the chamber");
        QCOMPARE(stateOf(fleet), before);
    }

    void aLookBackWithdrawsItToo() {
        TestFleet folder("");
        const QString fleet = workingFleet(folder);
        const QString before = stateOf(fleet);
        assess(fleet, mistyped);
        VERIFY_CONTAINS(assess(fleet, "2026-01-01").out, "A later assessment is stored");
        QCOMPARE(stateOf(fleet), before);
    }

    void itIsTakenBackByItsNumberAndPassedOverWithout() {
        TestFleet folder("");
        const QString fleet = workingFleet(folder);
        const QString before = stateOf(fleet);
        assess(fleet, mistyped);
        const QString mistaken = stateOf(fleet);
        VERIFY_CONTAINS(remanence({"undo", fleet}).out, "Approved the plan");
        assess(fleet, today);
        QCOMPARE(undoLatest(fleet).exitCode, 0);
        QCOMPARE(stateOf(fleet), mistaken);
        VERIFY_CONTAINS(undoLatest(fleet).out, "as of 1 Jun 2126");
        QCOMPARE(stateOf(fleet), before);
    }

    void takingBackAnEarlierOneLeavesTheWorkListToTheLater() {
        TestFleet folder("");
        const QString fleet = workingFleet(folder);
        const QString before = stateOf(fleet);
        QCOMPARE(remanence({"undo", fleet, "--change", "36"}).exitCode, 0);
        QCOMPARE(stateOf(fleet), before);
        QCOMPARE(sql(fleet, "SELECT count(*) FROM assessments WHERE change_id = 36"), "0");
    }

    void anEditMeanwhileKeepsOnlyWhatWasEntered() {
        const auto listAfter = [](bool isMistyped) {
            TestFleet folder("");
            const QString fleet = workingFleet(folder);
            const auto enter = [&](const QByteArray& rows) {
                saveFile(folder.path("edit.csv"), [&rows](QIODevice& out) { out.write(rows); });
                remanence({"import", fleet, "recommendations", folder.path("edit.csv")});
            };
            enter("id,status\nR-0005,dismissed\n");
            if (isMistyped) {
                assess(fleet, mistyped);
            }
            enter("id,status,owner\nR-0013,accepted,\nR-0005,,Night shift\n");
            assess(fleet, today);
            return workList(fleet);
        };
        VERIFY_CONTAINS(listAfter(false), "Night shift");
        QCOMPARE(listAfter(true), listAfter(false));
    }

    void workThatItCreatedTakesItsTrueDateEvenIfAccepted() {
        const auto dueDateAfter = [](const char* asOf) {
            TestFleet fleet("id,type,commissioned\nT1,transformer,1980\n");
            fleet.import("oil", "asset,time,dp\nT1,2026-01-01,260\n");
            assess(fleet.path(), asOf);
            const QString replacement = "FROM recommendations WHERE action = 'replace'";
            fleet.edit(recommendationKind(), sql(fleet.path(), "SELECT id " + replacement), {{"status", "accepted"}});
            assess(fleet.path(), today);
            return sql(fleet.path(), "SELECT status, due_date " + replacement);
        };
        VERIFY_CONTAINS(dueDateAfter(today), "accepted|202");
        QCOMPARE(dueDateAfter("2036-06-01"), dueDateAfter(today));
    }

    void workKeepsItsIdAndThePlannersDecision() {
        TestFleet fleet("id,type,commissioned\nB1,bushing,2000\nB2,bushing,2000\n");
        fleet.import(
            "dielectric",
            "asset,time,tan_delta_pct\nB1,2024-12-01,1.5\nB2,2024-12-01,1.6\nB1,2025-01-01,2.4\nB2,2025-01-01,2.5\n");
        assess(fleet.path(), mistyped);
        const QString takenOut = "SELECT id, status FROM recommendations WHERE action = 'take_out' ORDER BY asset";
        QCOMPARE(sql(fleet.path(), takenOut), "R-0002|proposed\nR-0003|proposed");
        fleet.edit(recommendationKind(), "R-0003", {{"status", "accepted"}});
        VERIFY_CONTAINS(undoLatest(fleet.path()).error, "Edited R-0003");
        assess(fleet.path(), today);
        QCOMPARE(sql(fleet.path(), takenOut), "R-0002|proposed\nR-0003|accepted");
        // Their tests are not out of date yet.
        QCOMPARE(sql(fleet.path(), "SELECT count(*) FROM recommendations"), "2");
    }
};

const bool registered = registerSuite<FutureAssessmentTest>("future_assessment");

} // namespace
} // namespace remanence::test

#include "future_assessment_test.moc"
