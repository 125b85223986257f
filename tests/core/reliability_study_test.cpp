#include "core/actions/edits.h"
#include "core/base/zone.h"
#include "tests/support/test_fleet.h"

#include <random>

namespace remanence::test {
namespace {

const Instant today = utc("2026-01-01");

/// Each unit has a steady tan δ above the natural one. Its hazard is that of a Weibull curve of shape 3 and scale 50
/// years, times exp(1.5 · that excess).
void addCurrentTransformers(TestFleet& fleet) {
    std::mt19937 random(3);
    std::uniform_real_distribution<double> uniform;
    QString assets =
        "id,type,design,voltage_kv,commissioned,retired,retired_reason,tan_delta_base_pct,tan_delta_base_rate\n";
    QString readings = "asset,time,tan_delta_pct\n";
    const Instant commissioned = utc("1985-01-01");
    for (int unit = 0; unit < 600; ++unit) {
        const double excessPercent = unit % 4 * 0.3;
        const Instant end =
            after(commissioned, Years(50 * std::cbrt(-std::log(uniform(random)) / std::exp(1.5 * excessPercent))));
        assets += QString("C%1,current-transformer,CT-400,400,1985-01-01,%2,0.3,0\n")
                      .arg(unit)
                      .arg(end < today ? isoText(end).left(10) + ",failure" : ",");
        readings += QString("C%1,1985-01-02,%2\n").arg(unit).arg(0.3 + excessPercent);
    }
    fleet.import("assets", assets.toLatin1());
    fleet.import("dielectric", readings.toLatin1());
    fleet.import("assets", "id,type,design,voltage_kv,commissioned,tan_delta_base_pct,tan_delta_base_rate\nNew,current-"
                           "transformer,CT-400,400,2025-12-01,0.3,0\n");
    fleet.import("dielectric", "asset,time,tan_delta_pct\nNew,2025-12-02,0.9\n");
}

class ReliabilityStudyTest : public QObject {
    Q_OBJECT

private slots:

    void anAdoptedCoxFitRecoversItsCoefficientAndChangesResidualLives() {
        TestFleet fleet;
        addCurrentTransformers(fleet);
        const Findings before = fleet.study("reliability", today, {}, "New");
        const Findings fit =
            fleet.study("survival", today, {{"model", "cox"}, {"group", "CT-400"}, {"covariates", "level"}}, {});
        adopt(fleet.file(), {}, fit.adoptions.at(0), TestFleet::stamp());
        const Record design = fleet.file().records(designKind()).at(0);
        VERIFY_NEAR(number(design["cox_level"]), 1.5, 0.3);
        VERIFY_NEAR(number(design["weibull_shape"]), 3, 0.3);
        VERIFY_NEAR(number(design["weibull_scale_years"]), 50, 4);
        const Findings adopted = fleet.study("reliability", today, {}, "New");
        VERIFY_NEAR(number(before.result("hazard_ratio")), std::exp(4.09973 * 0.6), 0.01);
        VERIFY_NEAR(number(adopted.result("hazard_ratio")), std::exp(0.6 * number(design["cox_level"])), 0.01);
        QVERIFY(std::abs(number(adopted.result("residual_life_years")) - number(before.result("residual_life_years"))) >
                1);
    }

    void overheatingCountsOnlyOnceItIsAdopted() {
        TestFleet fleet;
        std::mt19937 random(1);
        std::normal_distribution<double> normal;
        QString csv = "time,load_pu,ambient_c\n";
        double driftPu = 0;
        for (int hour = 8760; hour > 0; --hour) {
            driftPu = 0.8 * driftPu + 0.085 * normal(random);
            csv += isoText(after(today, Hours(-hour))) + QString::asprintf(",%.3f,20\n", std::abs(0.8 + driftPu));
        }
        fleet.importSeries(csv.toLatin1());
        const Record year{{"horizon_years", 1.0}};
        const Findings apart = fleet.study("reliability", today, year);
        const double perYear = number(apart.result("overheatings_per_year"));
        QVERIFY(perYear > 0.01);
        VERIFY_NEAR(number(apart.result("overload")), std::exp(-perYear), 1e-9);
        adopt(fleet.file(), "T1", apart.adoptions.at(0), TestFleet::stamp());
        VERIFY_NEAR(number(fleet.study("reliability", today, year).result("reliability")),
                    number(apart.result("reliability")) * std::exp(-perYear), 1e-9);
    }

    void theBreakersNewTermsDoNothingUntilTheyAreEntered() {
        TestFleet fleet("id,type,commissioned,secondary_circuits,logistic_intercept,logistic_age,logistic_load,"
                        "logistic_contact\nQ1,breaker,2006-01-01,1,5,0.1,0,0\n");
        fleet.import("breaker-log", "asset,time,event\nQ1,2016-01-01,overhaul\n");
        const auto logOdds = [&fleet] {
            const double factor =
                number(fleet.study("reliability", today, {{"horizon_years", 0.0}}, "Q1").result("covariates"));
            return std::log(factor / (1 - factor));
        };
        VERIFY_NEAR(logOdds(), 5 - 0.1 * 20, 0.01);
        fleet.edit(assetKind(), "Q1", {{"logistic_overhaul", 0.05}, {"logistic_secondary", 0.7}});
        VERIFY_NEAR(logOdds(), 5 - 0.1 * 20 - 0.05 * 10 - 0.7, 0.01);
        QCOMPARE(fleet.study("reliability", today, {}, "Q1").only({"age_and_load", "age_and_contacts"}).charts.size(),
                 2U);
    }

    void aBaysFaultLevelStandsInForUnknownCurrents() {
        TestFleet fleet(
            "id,type,commissioned,breaking_ka,fault_level_ka,interruption_curve\nQ1,breaker,2006,40,20,10:300;20:80;40:"
            "20\nQ2,breaker,2006,40,,10:300;20:80;40:20\nQ3,breaker,2006,40,,10:300;20:80;40:20\n");
        fleet.import("breaker-log", "asset,time,event,value\nQ1,2025-01-01,interruption,\nQ2,2025-01-01,interruption,"
                                    "20\nQ3,2025-01-01,interruption,\n");
        const auto used = [&fleet](const QString& id) {
            return number(fleet.study("reliability", today, {}, id).result("chamber_used"));
        };
        QCOMPARE(used("Q1"), used("Q2"));
        QVERIFY(used("Q1") > used("Q3"));
    }
};

const bool registered = registerSuite<ReliabilityStudyTest>("reliability_study");

} // namespace
} // namespace remanence::test

#include "reliability_study_test.moc"
