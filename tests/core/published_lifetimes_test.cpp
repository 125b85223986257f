#include "tests/support/test_fleet.h"

namespace remanence::test {
namespace {

const QStringList rteColumns{"exit_age=time", "failed=event", "entry_age=entry"};

Findings fitOf(const QString& file, const QStringList& columns, const Record& settings = {}) {
    TestFleet fleet;
    fleet.import({&lifetimeKind(), {intake::Source::file(publicDataFile(file))}, mapping(columns)});
    return fleet.study("survival", utc("2024-01-01"), settings, {});
}

/// Expected values are those of R's survival 3.5, lifelines 0.30 and SciPy.
class PublishedLifetimesTest : public QObject {
    Q_OBJECT

private slots:

    void truncatedTransformers() {
        const Findings found = fitOf("lifetime/rte_power_transformer.csv", rteColumns);
        VERIFY_NEAR(number(found.result("shape")), 3.465972, 5e-6);
        VERIFY_NEAR(number(found.result("scale")), 81.44324, 1e-4);
        VERIFY_NEAR(number(found.result("log_likelihood")), -1698.24275, 1e-5);
        VERIFY_NEAR(number(found.table("coefficients").value(0, "se")), 0.18448, 1e-5);
        VERIFY_NEAR(number(found.table("coefficients").value(1, "se")), 1.55716, 1e-5);
        const Table& steps = found.table("survival");
        for (const auto& [age, expected] : std::map<double, double>{{20, 0.975310}, {40, 0.910654}, {60, 0.724795}}) {
            std::size_t row = 0;
            while (number(steps.value(row + 1, "age")) <= age) {
                ++row;
            }
            VERIFY_NEAR(number(steps.value(row, "survival")), expected, 5e-7);
        }
    }

    void hongMeekerAndMcCalley() {
        const Findings found =
            fitOf("lifetime/hong_meeker_mccalley.csv", {"exit_age=age", "failed=failure", "entry_age=truncation.age"});
        VERIFY_NEAR(number(found.result("shape")), 1.472616, 5e-6);
        VERIFY_NEAR(number(found.result("scale")), 156.6233, 1e-3);
        VERIFY_NEAR(number(found.result("log_likelihood")), -361.09274, 1e-5);
    }

    void coxOnInsulators() {
        const Findings found = fitOf("lifetime/rte_insulator_string.csv", rteColumns,
                                     {{"model", "cox"}, {"covariates", "pHCl,pH2SO4,HNO3"}});
        const std::vector<std::pair<double, double>> expected{
            {4.406488, 0.121988}, {-2.985328, 0.357304}, {3.874289, 0.444778}};
        for (std::size_t i = 0; i < expected.size(); ++i) {
            VERIFY_NEAR(number(found.table("coefficients").value(i, "estimate")), expected[i].first, 1e-6);
            VERIFY_NEAR(number(found.table("coefficients").value(i, "se")), expected[i].second, 1e-6);
        }
        VERIFY_NEAR(number(found.result("log_likelihood")), -16918.17964, 1e-5);
    }

    void logisticOnVotes() {
        const Findings found = fitOf("regression/anes96.csv", {"exit_age=age", "failed=vote"},
                                     {{"model", "logistic"}, {"covariates", "selfLR,age,educ,income"}});
        const std::vector expected{-8.182006, 1.221482, 0.006249, 0.166684, 0.076900};
        for (std::size_t i = 0; i < expected.size(); ++i) {
            VERIFY_NEAR(number(found.table("coefficients").value(i, "estimate")), expected[i], 1e-6);
        }
        VERIFY_NEAR(number(found.result("log_likelihood")), -426.38046, 1e-5);
    }
};

const bool registered = registerSuite<PublishedLifetimesTest>("published_lifetimes");

} // namespace
} // namespace remanence::test

#include "published_lifetimes_test.moc"
