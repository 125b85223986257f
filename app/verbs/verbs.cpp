#include "app/verbs/verbs.h"

#include "app/verbs/invocation.h"
#include "core/base/notices.h"
#include "core/base/printable.h"
#include "core/base/privacy.h"
#include "core/intake/tables/reading.h"
#include "core/output/exports.h"

#include <cstdio>

namespace remanence {
namespace {

struct Verb {
    QString name;
    QString operands;
    qsizetype fewestOperands;
    qsizetype mostOperands;
    QString purpose;
    QList<QCommandLineOption> options;
    void (*run)(Invocation&);
};

QString namesOf(const std::vector<const Kind*>& kinds) {
    QStringList names;
    std::ranges::transform(kinds, std::back_inserter(names), &Kind::name);
    return names.join(", ");
}

QList<QCommandLineOption> importOptions() {
    QList<QCommandLineOption> options{
        {"asset", Text::tr("The asset that the rows belong to."), "ID"},
        {"site", Text::tr("The site that the weather belongs to."), "NAME"},
        {"incident", Text::tr("The incident that a recording belongs to."), "ID"},
        {"map",
         Text::tr("Reads COLUMN as FIELD. In full: [ASSET/]FIELD[:UNIT][*SCALE]=COLUMN; ignore=COLUMN leaves one out."),
         "FIELD=COLUMN"},
        {"value", Text::tr("What each row holds in a field that the file leaves out."), "FIELD=VALUE"},
        {"translate", Text::tr("Reads the file's word FROM as TO in that field."), "FIELD:FROM=TO"}};
    for (const Field& field : intake::formatFields()) {
        QStringList keys;
        std::ranges::transform(field.open ? Choices() : field.choices, std::back_inserter(keys), &Choice::key);
        options.append({QString(field.key).replace('_', '-'),
                        fill(Text::tr("%1; otherwise %2."), field.label, field.whenBlank),
                        keys.isEmpty() ? "VALUE" : keys.join('|')});
    }
    options.append(
        {{"profile", Text::tr("Uses this profile, and saves the import's choices in it."), "NAME"},
         {"no-profile", Text::tr("Does not look for a profile with the file's headers.")},
         {"on-conflict", Text::tr("What wins where file and fleet differ; otherwise the import is refused."),
          "refuse|keep|replace"},
         {"skip-bad-rows", Text::tr("Takes the sound rows, and writes the others to this file."), "REJECTS.csv"}});
    return options;
}

/// The options that several verbs take.
struct CommonOptions {
    QCommandLineOption asOf{"as-of", Text::tr("Sees nothing later than this; otherwise now."), "TIME"};
    QCommandLineOption asset{"asset", Text::tr("One asset, by id, alias or name."), "ID"};
    QCommandLineOption incident{"incident", Text::tr("One incident, by its id."), "ID"};
    QCommandLineOption set{"set", Text::tr("A setting of the study, or an asset's field for this run."), "KEY=VALUE"};
};

std::vector<Verb> changingVerbs() {
    constexpr qsizetype many = std::numeric_limits<qsizetype>::max();
    const auto [asOf, asset, incident, set] = CommonOptions();
    return {
        {"demo",
         "FLEET",
         1,
         1,
         Text::tr("Makes a synthetic sample fleet, and assesses it."),
         {{"transformers", Text::tr("How many; otherwise 28."), "N"},
          {"years", Text::tr("Length of the records; otherwise 3."), "Y"},
          {"step-min", Text::tr("Minutes between samples; otherwise 60."), "M"},
          {"seed", Text::tr("The same seed gives the same fleet."), "S"},
          {"as-of", Text::tr("Where the records end; otherwise the start of today."), "TIME"}},
         runDemo},
        {"import", "FLEET KIND FILE...", 3, many,
         fill(Text::tr("Imports files of one kind: %1. The kind auto takes files and folders of any kinds."),
              namesOf(importKinds()) + ", " + namesOf(documentKinds())),
         importOptions(), runImport},
        {"set",
         "FLEET [KEY=VALUE...]",
         1,
         many,
         Text::tr("Changes the fleet's settings, or lists them. A blank value restores the default."),
         {},
         runSet},
        {"undo",
         "FLEET",
         1,
         1,
         Text::tr("Takes back the latest import or edit."),
         {{"change", Text::tr("An earlier one or an assessment, by its number in `export FLEET changes`."), "N"}},
         runUndo},
        {"assess",
         "FLEET",
         1,
         1,
         Text::tr("Assesses every asset, stores the recommendations and prints the work due."),
         {asOf, {"afresh", Text::tr("Uses nothing that earlier assessments have kept.")}},
         runAssess},
        {"update",
         "FLEET FOLDER",
         2,
         2,
         Text::tr("Imports the files not yet seen, assesses, and prints what is new. It exits with 3 on a new alarm."),
         {asOf},
         runUpdate},
        {"acknowledge",
         "FLEET ASSET",
         2,
         2,
         Text::tr("Enters under your name that you have seen an asset's open alarms."),
         {{"mode", Text::tr("Only those of this fault, as in `export FLEET alarms`."), "MODE"},
          {"place", Text::tr("Only those in this place."), "PLACE"}},
         runAcknowledge},
        {"adopt",
         "FLEET STUDY",
         2,
         2,
         Text::tr("Runs a study that fits something, and takes its values over."),
         {asset, incident, asOf, set},
         runAdopt},
        {"freeze", "FLEET NAME", 2, 2, Text::tr("Makes the plan, and keeps it under a name."), {asOf, set}, runFreeze},
    };
}

std::vector<Verb> readingVerbs() {
    const auto [asOf, asset, incident, set] = CommonOptions();
    return {
        {"study",
         "FLEET [NAME]",
         1,
         2,
         Text::tr("Prints a study as JSON, or lists the studies and their settings."),
         {asset, incident, asOf, set},
         runStudyVerb},
        {"template", "KIND FILE", 2, 2, Text::tr("Writes a blank workbook with a kind's columns."), {}, runTemplate},
        {"export",
         "FLEET TABLE",
         2,
         2,
         fill(Text::tr("Writes a table: %1."), namesOf(exportKinds()) + ", work-orders"),
         {asset,
          {"site", Text::tr("One site."), "NAME"},
          incident,
          {"recording", Text::tr("One of an incident's recordings; otherwise its first."), "NAME"},
          {"out", Text::tr("A .csv, .xlsx or .json file; otherwise CSV on standard output."), "FILE"}},
         runExport},
        {"report",
         "FLEET --out FILE.pdf",
         1,
         1,
         Text::tr("Writes the report of the fleet, an asset, an incident or the plan."),
         {{"out", Text::tr("The PDF to write."), "FILE.pdf"},
          asset,
          incident,
          {"plan", Text::tr("The plan, with the settings of --set.")},
          {"outlook", Text::tr("The budget paper, with the settings of --set.")},
          {"appendix", Text::tr("With --asset: adds every study, record and input to its two pages.")},
          {"work", Text::tr("The list of open jobs, the most urgent first.")},
          {"routine", Text::tr("The round of routine samples and tests.")},
          {"study", Text::tr("Prints this study instead."), "NAME"},
          set,
          asOf,
          {"language", Text::tr("The report's language; otherwise English."), "en|ro|uk|fa"}},
         runReport},
        {"check",
         "FLEET",
         1,
         1,
         Text::tr("Verifies every row and block of the file, and mends it if asked."),
         {{"mend", Text::tr("Mends what is damaged from the backups. Later changes are kept.")},
          {"from", Text::tr("With --mend: uses this backup; otherwise the fleet's own."), "BACKUP"},
          {"accept", Text::tr("Takes changed rows as they stand, and gives up the blocks that cannot be mended.")}},
         runCheck},
        {"backup",
         "FLEET COPY",
         2,
         2,
         Text::tr("Makes a verified copy, also while the fleet is in use. It overwrites nothing."),
         {{"no-history", Text::tr("Leaves out overwritten values and undone imports, for mailing.")}},
         runBackup},
    };
}

const std::vector<Verb>& verbs() {
    static const std::vector<Verb> all = [] {
        std::vector<Verb> joined = changingVerbs();
        std::ranges::move(readingVerbs(), std::back_inserter(joined));
        return joined;
    }();
    return all;
}

QString overview() {
    QStringList lines{Text::tr("Remanence tells which transformers, breakers, current transformers and bushings need "
                               "work, by when, and why."),
                      {},
                      "remanence [FLEET]",
                      "    " + Text::tr("Opens the window.")};
    for (const Verb& verb : verbs()) {
        lines << fill("remanence %1 %2", verb.name, verb.operands) << "    " + verb.purpose;
    }
    lines << QString()
          << Text::tr("remanence VERB --help lists a verb's options. Exit code 0: done; 1: refused, with nothing "
                      "changed; 2: wrong usage; 3: update found a new alarm; 4: done, but without damaged records.");
    return lines.join('\n');
}

void print(std::FILE* stream, const QString& text) {
    std::fputs((printable(text) + '\n').toUtf8().constData(), stream);
}

int run(const Verb& verb, const QStringList& arguments) {
    QCommandLineParser parser;
    parser.setApplicationDescription(verb.purpose);
    parser.addOptions(verb.options);
    parser.addOption({{"h", "help"}, Text::tr("Shows this help.")});
    const QString usage = fill(Text::tr("Usage: remanence %1 %2 [options]"), verb.name, verb.operands);
    if (!parser.parse(arguments)) {
        throw UsageError(parser.errorText() + '\n' + usage);
    }
    if (parser.isSet("help")) {
        print(stdout, usage + '\n' + parser.helpText().section('\n', 1).trimmed());
        return 0;
    }
    if (const qsizetype count = parser.positionalArguments().size();
        count < verb.fewestOperands || count > verb.mostOperands) {
        throw UsageError(usage);
    }
    Invocation call(parser);
    if (verb.operands.startsWith("FLEET")) {
        keepOutputAsPrivateAs(call.fleetPath());
    }
    verb.run(call);
    call.flush();
    return call.exitCode();
}

} // namespace

bool paintsPages(const QString& verb) {
    return verb == "report";
}

int runVerb(const QStringList& arguments) {
    const QString& first = arguments.front();
    const NoticeListener listener([](const QString& sentence) { print(stderr, sentence); });
    try {
        qInfo("%s", qUtf8Printable(arguments.join(' ')));
        if (const auto verb = std::ranges::find(verbs(), first, &Verb::name); verb != verbs().end()) {
            return run(*verb, arguments);
        }
        if (first == "--version") {
            print(stdout, "remanence " + QCoreApplication::applicationVersion());
        } else if (first == "--help" || first == "-h" || first == "help") {
            print(stdout, overview());
        } else {
            throw UsageError(fill(Text::tr("“%1” is neither a verb nor a fleet file. See remanence --help."), first));
        }
        return 0;
    } catch (const UsageError& error) {
        print(stderr, error.sentence());
        return 2;
    } catch (const std::exception& error) {
        qWarning("%s", error.what());
        print(stderr, QString::fromUtf8(error.what()));
        return 1;
    }
}

} // namespace remanence
