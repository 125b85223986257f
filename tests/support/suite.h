#pragma once

#include "core/records/record.h"

#include <QTest>
#include <cmath>
#include <functional>
#include <memory>

namespace remanence::test {

/// By the name of its file without `_test.cpp`, which is also its name in CTest.
std::map<QString, std::function<std::unique_ptr<QObject>()>>& suites();

template <typename Suite>
bool registerSuite(const char* name) {
    return suites().emplace(name, [] { return std::make_unique<Suite>(); }).second;
}

/// Tests run in the project's root.
QString referenceFile(const QString& name);
QString inputFile(const QString& name);
/// Public data sets that are not ours to ship. A suite that needs one is skipped where it is absent.
QString publicDataFile(const QString& name);
[[noreturn]] void skipSuite(const QString& reason);

using CsvRow = std::map<QString, QString>;
/// For reference files and exports without quoted cells; independent of the product's reader.
std::vector<CsvRow> plainCsv(const QString& text);
QString fileText(const QString& path);

Instant utc(const char* isoText);
double number(const Value& value);
QString text(const Value& value);
/// The sentence with which `action` refuses; empty if it does not.
QString refusalOf(const std::function<void()>& action);

/// Checks a RapidCheck property with a fixed seed.
#define VERIFY_PROPERTY(...) QVERIFY(rc::check(__VA_ARGS__))

#define VERIFY_NEAR(actual, expected, tolerance)                                                                       \
    do {                                                                                                               \
        const double checked = (actual);                                                                               \
        QVERIFY2(                                                                                                      \
            std::abs(checked - (expected)) <= (tolerance),                                                             \
            qPrintable(                                                                                                \
                QString("%1 is %2, not %3").arg(#actual).arg(checked, 0, 'g', 12).arg(double(expected), 0, 'g', 12))); \
    } while (false)

// The text is copied, since it may be part of a temporary result.
#define VERIFY_CONTAINS(whole, part)                                                                                   \
    do {                                                                                                               \
        const QString checked = QString().append(whole);                                                               \
        QVERIFY2(checked.contains(part), qUtf8Printable("in: " + checked.left(2000)));                                 \
    } while (false)

} // namespace remanence::test
