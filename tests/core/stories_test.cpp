#include "tests/support/stories.h"

#include <QDir>

namespace remanence::test {

namespace {

class StoriesTest : public QObject {
    Q_OBJECT

private slots:

    void eachStoryHasItsRightVerdict_data() {
        QTest::addColumn<QString>("path");
        for (const QFileInfo& file : QDir("tests/cases/verdicts").entryInfoList({"*.txt"})) {
            QTest::newRow(qPrintable(file.baseName())) << file.filePath();
        }
    }

    void eachStoryHasItsRightVerdict() {
        QFETCH(QString, path);
        StoryFleet told(fileText(path));
        QStringList faults;
        for (const auto& [id, story] : told.stories) {
            faults += told.faultsOf(id);
        }
        for (const QString& fault : faults) {
            qWarning("%s", qUtf8Printable(fault));
        }
        QCOMPARE(faults.size(), 0);

        const Findings plan = told.fleet.study("plan", StoryFleet::asOf(), {}, {});
        const Records years = plan.table("years").records();
        QVERIFY(std::ranges::is_sorted(
            years, {}, [](const Record& year) { return std::round(1e9 * *year.number("failures_no_work")); }));
        for (const Record& job : plan.table("work").records()) {
            if (job.has("due_date") && job.time("due_date") < utc("2028-01-01") &&
                !job.text("action").startsWith("replace")) {
                QCOMPARE(job.number("year"), 2027);
            }
        }
        for (const Record& job : plan.table("left_out").records()) {
            QVERIFY2(!job.has("due_date") || job.time("due_date") >= utc("2032-01-01") ||
                         job.text("left_out") == "replaced",
                     qPrintable(job.text("asset")));
        }
    }
};

const bool registered = registerSuite<StoriesTest>("stories");

} // namespace

} // namespace remanence::test

#include "stories_test.moc"
