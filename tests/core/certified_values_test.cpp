#include "core/engines/numerics/least_squares.h"
#include "tests/support/test_fleet.h"

namespace remanence::test {
namespace {

/// NIST's Statistical Reference Datasets.
class CertifiedValuesTest : public QObject {
    Q_OBJECT

private slots:

    void norris() {
        QByteArray csv = "label,reference_h,thermal_h\n";
        const QStringList lines = fileText(publicDataFile("regression/Norris.dat")).split('\n');
        for (int line = 61; line <= 96; ++line) {
            csv += QByteArray::number(line) + ',' + lines[line - 1].simplified().replace(' ', ',').toLatin1() + '\n';
        }
        TestFleet fleet;
        fleet.import("life-pairs", csv);
        const Findings found = fleet.study("life-comparison", utc("2025-01-01"), {}, {});
        const std::map<QString, double> certified{{"intercept", -0.262323073774029},
                                                  {"slope", 1.00211681802045},
                                                  {"intercept_se", 0.232818234301152},
                                                  {"slope_se", 0.429796848199937e-3},
                                                  {"f", 5436385.54079785},
                                                  {"pearson_r", std::sqrt(0.999993745883712)}};
        for (const auto& [key, value] : certified) {
            VERIFY_NEAR(number(found.result(key)) / value, 1, 1e-10);
        }
    }

    void longley() {
        std::vector<std::vector<double>> columns(7);
        for (const QString& line :
             fileText(publicDataFile("regression/longley.csv")).split('\n', Qt::SkipEmptyParts).mid(1)) {
            const QStringList cells = line.split(',').last(7);
            for (std::size_t i = 0; i < columns.size(); ++i) {
                columns[i].push_back(cells[static_cast<qsizetype>(i)].toDouble());
            }
        }
        const numerics::Fit fit = numerics::linearFit({columns.begin() + 1, columns.end()}, columns.front()).value();
        const QStringList certified = fileText(publicDataFile("regression/longley_certified.csv")).split('\n').mid(1);
        for (std::size_t i = 0; i < fit.estimates.size(); ++i) {
            const QStringList cells = certified[static_cast<qsizetype>(i)].split(',');
            VERIFY_NEAR(fit.estimates[i] / cells[1].toDouble(), 1, 1e-8);
            VERIFY_NEAR(fit.standardErrors[i] / cells[2].toDouble(), 1, 1e-8);
        }
    }
};

const bool registered = registerSuite<CertifiedValuesTest>("certified_values");

} // namespace
} // namespace remanence::test

#include "certified_values_test.moc"
