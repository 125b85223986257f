#include "core/base/language.h"
#include "core/output/exports.h"
#include "core/records/knowledge.h"
#include "core/sample/sample_fleet.h"
#include "tests/support/driver.h"
#include "ui/base/prompts.h"

#include <QLibraryInfo>
#include <QRegularExpression>
#include <QTabWidget>
#include <QXmlStreamReader>

namespace remanence::test {
namespace {

QString language() {
    return findLanguage(languageLocale().name())->code;
}

/// Each source text with its translated forms.
std::map<QString, QStringList> catalogueOf(const QString& path) {
    std::map<QString, QStringList> messages;
    QString source;
    for (QXmlStreamReader xml(fileBytes(path)); !xml.atEnd(); xml.readNext()) {
        if (xml.isStartElement() && xml.name() == u"source") {
            messages[source = xml.readElementText()];
        } else if (xml.isCharacters() && !xml.isWhitespace() && !source.isEmpty()) {
            messages[source] << xml.text().toString();
        } else if (xml.isEndElement() && xml.name() == u"message") {
            source.clear();
        }
    }
    return messages;
}

QStringList placeholdersOf(const QString& text) {
    static const QRegularExpression placeholder(R"(%\d|%n|\{\w+\})");
    QStringList found;
    for (const auto& match : placeholder.globalMatch(text)) {
        found << match.captured();
    }
    found.removeDuplicates();
    found.sort();
    return found;
}

/// CTest runs it once in each language.
class LanguagesTest : public QObject {
    Q_OBJECT

private slots:

    void everyTextHasItsTranslationWithTheSamePlaceholders() {
        const QTemporaryDir folder;
        runProgram(QLibraryInfo::path(QLibraryInfo::BinariesPath) + "/lupdate",
                   {"app", "core", "ui", "-ts", folder.filePath("all.ts")});
        auto sources = catalogueOf(folder.filePath("all.ts"));
        for (const Record& quantity : knowledgeTable("quantities")) {
            sources[quantity.text("label")];
        }
        QVERIFY(sources.size() > 1000);
        auto translated = catalogueOf(fill("translations/remanence_%1.ts", language()));
        for (const auto& [source, none] : sources) {
            QVERIFY2(!translated[source].isEmpty() || (language() == "en" && !source.contains("%n")),
                     qUtf8Printable(source));
            for (const QString& form : translated[source]) {
                QCOMPARE(placeholdersOf(form), placeholdersOf(source));
            }
        }
    }

    void outputForMachinesIsTheSameAsTheVerbs() {
        TestFleet folder("");
        const QString path = folder.path("sample.fleet");
        Progress progress;
        createSampleFleet(path, {.transformers = 12, .years = 1.1}, utc("2025-01-01"), TestFleet::stamp(), progress);
        Driver driver(path);
        for (const Kind* kind : exportKinds()) {
            if (kind != &seriesKind()) {
                prompts::answerNextWith(folder.path("out.csv"));
                driver.command("export_" + kind->name);
                QCOMPARE(fileText(folder.path("out.csv")), remanence({"export", path, kind->name}).out);
            }
        }
        driver.find<QTabWidget>("fleetTabs")->setCurrentIndex(2);
        QCOMPARE(driver.cells("assets").contains("of its insulation life is used"), language() == "en");
        QCOMPARE(remanence({"report", path, "--language", language(), "--out", folder.path("fleet.pdf")}).exitCode, 0);
        QCOMPARE(pdfText(folder.path("fleet.pdf")).contains("Approved by"), language() == "en");
    }

    void englishLabelsStillImport() {
        TestFleet fleet("Id,Type,Cost of a failure,Paper\nT1,Transformer,5,\"Kraft, 55 K rise\"\n");
        QCOMPARE(fleet.file().records(assetKind()).front(),
                 (Record{{"id", "T1"}, {"type", "transformer"}, {"failure_cost", 5.0}, {"paper", "kraft55"}}));
    }
};

const bool registered = registerSuite<LanguagesTest>("languages");

} // namespace
} // namespace remanence::test

#include "languages_test.moc"
