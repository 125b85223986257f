#include "core/actions/edits.h"
#include "tests/support/test_fleet.h"

#include <random>

namespace remanence::test {
namespace {

Findings survival(TestFleet& fleet, const Record& settings = {}) {
    return fleet.study("survival", utc("2024-01-01"), settings, {});
}

class SurvivalTest : public QObject {
    Q_OBJECT

private slots:

    void heavyCensoring() {
        TestFleet fleet;
        fleet.import("lifetimes", "exit_age,failed\n1,1\n2,1\n3,1\n4,1\n5,1\n" + QByteArray("6,0\n").repeated(100));
        VERIFY_NEAR(number(survival(fleet).result("shape")), 1.215545, 1e-6);
        VERIFY_NEAR(number(survival(fleet).result("scale")), 71.83222, 1e-4);
        const Table steps = survival(fleet, {{"model", "kaplan-meier"}}).table("survival");
        QCOMPARE(number(steps.value(4, "survival")), 100 / 105.0);
        // Without censoring before it, Greenwood's error is the binomial one.
        VERIFY_NEAR(number(steps.value(4, "se")), std::sqrt(100.0 * 5 / 105 / 105 / 105), 1e-12);
    }

    void aLoneEarlyFailureDoesNotEndTheCurve() {
        TestFleet fleet;
        fleet.import("lifetimes", fileBytes(inputFile("field/lone-early-failure.csv")));
        const Findings found = survival(fleet, {{"model", "kaplan-meier"}});
        const auto gap = std::ranges::find(found.notes, "nobody_at_risk", &Note::code);
        QVERIFY(gap != found.notes.end());
        VERIFY_CONTAINS(gap->text, "from 2 to 10");
        const Table steps = found.table("survival");
        QCOMPARE(number(steps.value(1, "age")), 30);
        QCOMPARE(number(steps.value(1, "survival")), 0.75);
        QCOMPARE(number(steps.value(1, "given_age")), 10);
        VERIFY_NEAR(number(steps.value(1, "se")), std::sqrt(0.75 * 0.25 / 4), 1e-12);
    }

    void aFailureFreeAgeIsRecovered() {
        std::mt19937 random(5);
        QByteArray csv = "exit_age,failed\n";
        for (int i = 0; i < 1000; ++i) {
            csv += QByteArray::number(15 + std::weibull_distribution<double>(2.5, 30)(random), 'f', 3) + ",1\n";
        }
        TestFleet fleet;
        fleet.import("lifetimes", csv);
        const Table fitted = survival(fleet, {{"model", "weibull3"}}).table("coefficients");
        for (const auto& [row, truth] : std::map<std::size_t, double>{{0, 2.5}, {1, 30}, {2, 15}}) {
            VERIFY_NEAR(number(fitted.value(row, "estimate")), truth,
                        std::min(0.15 * truth, 3 * number(fitted.value(row, "se"))));
        }
    }

    void rowsOfOneUnitAndCategoriesAndADriftingEffect() {
        std::mt19937 random(11);
        QByteArray whole = "exit_age,failed,entry_age,maker,early\n";
        QByteArray split = whole;
        for (int i = 0; i < 600; ++i) {
            const bool early = i % 3 == 0;
            const double life = 0.01 + std::weibull_distribution<double>(early ? 1 : 4, i % 2 == 0 ? 40 : 30)(random);
            const QByteArray rest = QByteArray(i % 2 == 0 ? ",A," : ",B,") + (early ? "1\n" : "0\n");
            whole += QByteArray::number(life, 'f', 3) + ",1,0" + rest;
            split += QByteArray::number(life / 2, 'f', 3) + ",0,0" + rest + QByteArray::number(life, 'f', 3) + ",1," +
                     QByteArray::number(life / 2, 'f', 3) + rest;
        }
        TestFleet first;
        TestFleet second;
        first.import("lifetimes", whole);
        second.import("lifetimes", split);
        const Table terms = survival(first, {{"model", "cox"}, {"covariates", "maker, early"}}).table("coefficients");
        QCOMPARE(text(terms.value(0, "term")), "maker=B");
        QVERIFY(number(terms.value(0, "z")) > 3 && number(terms.value(1, "proportional_hazards_p")) < 0.001);
        VERIFY_NEAR(number(survival(second, {{"model", "cox"}}).table("coefficients").value(1, "estimate")),
                    number(terms.value(0, "estimate")), 1e-7);
    }

    void aFitThatCannotBeMadeNamesItsCause_data() {
        QTest::addColumn<QByteArray>("rows");
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("code");
        const auto row = [](const char* rows, const char* model, const char* code) {
            QTest::addRow("%s %s", model, code) << QByteArray(rows) << model << code;
        };
        for (const char* model : {"weibull", "kaplan-meier", "cox", "logistic"}) {
            row("5,0,1,2\n6,0,2,1\n", model, "no_failures");
        }
        row("5,0,1,2\n9,1,2,1\n", "weibull", "failure_at_greatest_age");
        for (const char* model : {"cox", "logistic"}) {
            row("1,1,1,3\n2,1,1,5\n3,1,1,4\n7,0,0,5\n8,0,0,3\n9,0,0,4\n", model, "separation");
            row("1,1,1,2\n2,0,2,4\n3,1,3,6\n7,0,1,2\n8,1,2,4\n9,0,3,6\n", model, "collinearity");
        }
    }

    void aFitThatCannotBeMadeNamesItsCause() {
        QFETCH(QByteArray, rows);
        QFETCH(QString, model);
        QFETCH(QString, code);
        TestFleet fleet;
        fleet.import("lifetimes", "exit_age,failed,a,b\n" + rows);
        const Findings found = survival(fleet, {{"model", model}});
        QCOMPARE(found.notes.at(0).code, code);
        QVERIFY(!isKnown(found.result("log_likelihood")) && !isKnown(found.result("shape")) && found.tables.empty());
        VERIFY_CONTAINS(refusalOf([&] { fleet.import("lifetimes", "exit_age,failed,entry_age\n5,1,9\n"); }),
                        "line 2: the age at exit is less than the age at entry");
    }

    void aRetirementThatDeniesAFailureIsNone() {
        const auto failures = [](const QByteArrayList& reasons) {
            QByteArray csv = "id,type,commissioned,retired,retired_reason\n";
            for (qsizetype i = 0; i < reasons.size(); ++i) {
                csv += 'T' + QByteArray::number(i) + ",transformer,1990,2020," + reasons[i] + '\n';
            }
            TestFleet fleet(csv);
            return number(survival(fleet).result("failures"));
        };
        QCOMPARE(
            failures({"Winding fault; not repairable", "Avarie", "відмова вводу", "No fire but a bushing failure"}),
            4.0);
        QCOMPARE(failures({"No fault found", "replaced before failure", "risk of a failure", "default age limit",
                           "fără defecte", "scos din exploatare", "без відмов"}),
                 0.0);
    }

    void theRegistersFitReplacesTheIllustrativeValuesOfItsGroup() {
        QByteArray csv = "id,type,commissioned,retired,retired_reason\nT1,transformer,1990,,\nB1,bushing,1990,,\n";
        for (int i = 0; i < 24; ++i) {
            const QByteArray rest =
                ',' + QByteArray::number(1960 + 2 * i) + ',' +
                (i % 3 == 0 || i == 1 ? QByteArray::number(2010 + i / 2) + (i == 21 ? ",sold\n" : ",Failure\n")
                                      : ",\n");
            csv +=
                'U' + QByteArray::number(i) + ",transformer" + rest + 'Q' + QByteArray::number(i) + ",breaker" + rest;
        }
        TestFleet fleet(csv);
        const Findings curve = survival(fleet);
        QCOMPARE(std::pair(number(curve.result("n")), number(curve.result("failures"))), std::pair(25.0, 8.0));
        QVERIFY(number(survival(fleet, {{"complete_since", utc("2005-01-01")}}).result("shape")) <
                number(curve.result("shape")));
        adopt(fleet.file(), {}, curve.adoptions.at(0), TestFleet::stamp());
        QVERIFY(!fleet.study("reliability", utc("2024-01-01")).hasNote("illustrative_age_curve"));
        QVERIFY(!fleet.file().find(assetKind(), {{"id", "B1"}}).value().has("weibull_shape"));

        const Findings logistic = survival(fleet, {{"model", "logistic"}, {"group", "breaker"}, {"covariates", "age"}});
        adopt(fleet.file(), {}, logistic.adoptions.at(0), TestFleet::stamp());
        const Table terms = logistic.table("coefficients");
        const double logOdds =
            number(terms.value(0, "estimate")) +
            number(terms.value(1, "estimate")) * Years(utc("2024-01-01") - utc("1964-01-01")).count();
        VERIFY_NEAR(
            number(fleet.study("reliability", utc("2024-01-01"), {{"horizon_years", 0.0}}, "Q2").result("covariates")),
            1 - 1 / (1 + std::exp(-logOdds)), 1e-12);
    }
};

const bool registered = registerSuite<SurvivalTest>("survival");

} // namespace
} // namespace remanence::test

#include "survival_test.moc"
