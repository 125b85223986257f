#include "tests/support/suite.h"

#include "core/base/language.h"
#include "core/base/refusal.h"

#include <QApplication>
#include <QTemporaryDir>

namespace remanence::test {

std::map<QString, std::function<std::unique_ptr<QObject>()>>& suites() {
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> all;
    return all;
}

QString referenceFile(const QString& name) {
    return "tests/reference/" + name;
}

QString inputFile(const QString& name) {
    return "tests/inputs/" + name;
}

QString publicDataFile(const QString& name) {
    const QString path = qEnvironmentVariable("REMANENCE_DATA", "../shared/data") + '/' + name;
    if (!QFile::exists(path)) {
        skipSuite(path + " is absent");
    }
    return path;
}

void skipSuite(const QString& reason) {
    std::printf("SKIP: %s\n", qUtf8Printable(reason));
    std::fflush(stdout);
    std::_Exit(77);
}

std::vector<CsvRow> plainCsv(const QString& text) {
    QStringList lines = text.split('\n', Qt::SkipEmptyParts);
    const QStringList keys = lines.takeFirst().trimmed().split(',');
    std::vector<CsvRow> rows;
    for (const QString& line : lines) {
        static const QRegularExpression outsideQuotes(R"(,(?=(?:[^"]*"[^"]*")*[^"]*$))");
        const QStringList cells = line.trimmed().split(outsideQuotes);
        CsvRow& row = rows.emplace_back();
        for (qsizetype i = 0; i < keys.size(); ++i) {
            row[keys[i]] = cells.value(i);
        }
    }
    return rows;
}

QString fileText(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

Instant utc(const char* isoText) {
    QDateTime time = QDateTime::fromString(isoText, Qt::ISODateWithMs);
    time.setTimeSpec(Qt::UTC);
    return Instant(Duration(time.toMSecsSinceEpoch()));
}

double number(const Value& value) {
    return valueAs<double>(value).value_or(std::nan(""));
}

QString text(const Value& value) {
    return valueAs<QString>(value).value_or(QString());
}

QString refusalOf(const std::function<void()>& action) {
    try {
        action();
        return {};
    } catch (const Refusal& refusal) {
        return refusal.sentence();
    }
}

} // namespace remanence::test

int main(int argc, char** argv) {
    const QTemporaryDir home;
    for (const char* folder : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(folder, home.path().toLocal8Bit());
    }
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("RC_PARAMS", qEnvironmentVariable("RC_PARAMS", "seed=1 max_success=100").toLatin1());
    QLocale::setDefault(QLocale(QLocale::English));
    const QApplication application(argc, argv);
    QCoreApplication::setOrganizationName("remanence");
    remanence::installLanguage(qEnvironmentVariable("REMANENCE_TEST_LANGUAGE", "en"));
    const auto suite = remanence::test::suites().find(QCoreApplication::arguments().value(1));
    if (suite == remanence::test::suites().end()) {
        std::puts("Usage: remanence_tests SUITE [Qt Test options]");
        return 2;
    }
    return QTest::qExec(suite->second().get(), QCoreApplication::arguments().mid(1)) == 0 ? 0 : 1;
}
