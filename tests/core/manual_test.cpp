#include "core/intake/tables/reading.h"
#include "core/output/exports.h"
#include "core/studies/catalogue.h"
#include "tests/support/limits_page.h"
#include "tests/support/suite.h"

namespace remanence::test {
namespace {

QString section(const QString& title, const QString& introduction, const Fields& fields) {
    QString page = "\n## " + title + "\n\n" + introduction + '\n';
    const Table table = columnsTable(fields);
    if (table.rowCount > 0) {
        page += "\n| Key | Meaning | Takes | If blank |\n|---|---|---|---|\n";
    }
    for (std::size_t i = 0; i < table.rowCount; ++i) {
        const Record row = table.record(i);
        page += fill("| `%1` | %2 | %3 | %4 |\n", row.text("key"), row.text("meaning"), row.text("takes"),
                     row.text("blank"));
    }
    return page;
}

QString columnsPage() {
    QString page = "# Columns and settings\n\nMade from the program's own declarations by `REMANENCE_UPDATE_MANUAL=1 "
                   "scripts/test -R manual`.\n";
    for (const Kind* kind : importKinds()) {
        QString introduction = fill("%1. Key: %2.", kind->label, kind->key.join(", "));
        if (kind->key.contains("occurrence")) {
            introduction = kind->label +
                           ". Identical rows of one file are separate records, and importing them again adds nothing.";
        }
        introduction += kind == &lifetimeKind() ? " Every other column is a covariate." : "";
        introduction += kind == &designKind() ? " The columns of `assets` that are not one unit's own. An asset that "
                                                "names a design takes its values where its own are blank."
                                              : "";
        page += section(fill("Import `%1`", kind->name), introduction, kind == &designKind() ? Fields() : kind->fields);
    }
    page +=
        section("Fleet settings",
                "For `remanence set`, and under Edit > Fleet settings. `logo` takes the path of a PNG or JPEG file.",
                settingFields());
    for (const Study* study : studyCatalogue()) {
        page += section(fill("Study `%1`", study->name), study->question, study->settings);
    }
    return page;
}

class ManualTest : public QObject {
    Q_OBJECT

private slots:

    void theGeneratedPagesAreCurrent() {
        for (const auto& [name, text] :
             {std::pair("docs/columns.md", columnsPage()), {"docs/limits.md", limitsPage()}}) {
            QFile page(name);
            if (qEnvironmentVariableIsSet("REMANENCE_UPDATE_MANUAL") && page.open(QIODevice::WriteOnly)) {
                page.write(text.toUtf8());
                page.close();
            }
            QCOMPARE(fileText(name), text);
        }
    }
};

const bool registered = registerSuite<ManualTest>("manual");

} // namespace
} // namespace remanence::test

#include "manual_test.moc"
