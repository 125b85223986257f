#include "tests/support/test_fleet.h"

#include "core/actions/assess.h"
#include "core/actions/edits.h"
#include "core/output/exports.h"
#include "core/studies/catalogue.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QFile>
#include <cstdlib>
#include <sys/wait.h>

namespace remanence::test {

TestFleet::TestFleet(const QByteArray& assets) {
    FleetFile::create(path());
    m_file = std::make_unique<FleetFile>(path());
    if (!assets.isEmpty()) {
        import("assets", assets);
    }
}

Stamp TestFleet::stamp() {
    return {"tester", utc("2026-01-15T12:00")};
}

QString TestFleet::write(const QString& name, const QByteArray& bytes) const {
    QFile file(path(name));
    file.open(QIODevice::WriteOnly);
    file.write(bytes);
    return file.fileName();
}

QString TestFleet::copyOfKept(int format, const QString& name) const {
    return write(name, fileBytes(keptFile(format, "kept.fleet")));
}

ImportOutcome TestFleet::import(const ImportRequest& request) {
    Progress progress;
    return importFiles(*m_file, request, stamp(), progress);
}

ImportOutcome TestFleet::import(const QString& kind, const QByteArray& bytes, const intake::ReadOptions& options,
                                OnConflict onConflict) {
    return import({.kind = &kindNamed(kind, importKinds()),
                   .sources = {intake::Source::memory("data.csv", bytes)},
                   .options = options,
                   .onConflict = onConflict});
}

ImportOutcome TestFleet::importSeries(const QByteArray& bytes, intake::ReadOptions options, OnConflict onConflict) {
    options.owner = options.owner.name.isEmpty() ? Owner::asset("T1") : options.owner;
    return import("series", bytes, options, onConflict);
}

void TestFleet::importSteady(const QString& column, double value, Instant start, int hours, const QString& asset) {
    QString csv = "time," + column + '\n';
    for (int hour = 0; hour <= hours; ++hour) {
        csv += isoText(start + std::chrono::hours(hour)) + ',' + QString::number(value, 'g', 17) + '\n';
    }
    importSeries(csv.toUtf8(), {.owner = Owner::asset(asset)}, OnConflict::Replace);
}

void TestFleet::edit(const Kind& kind, const QString& id, const Record& values) {
    const auto stored = m_file->find(kind, {{"id", id}});
    saveRecord(*m_file, kind, stored.value().overlaidWith(values), stored, stamp());
}

void TestFleet::assess(Instant asOf) {
    Progress progress;
    assessFleet(*m_file, asOf, stamp(), progress);
}

Findings TestFleet::study(const QString& name, Instant asOf, const Record& settings, const QString& asset) {
    Progress progress;
    return runStudy(name, prepareStudy(*m_file, asset, asOf, settings, progress));
}

QString TestFleet::exported(const QString& kind) {
    QBuffer out;
    out.open(QIODevice::WriteOnly);
    Progress progress;
    writeCsv(exportRows(*m_file, kindNamed(kind, exportKinds()), {}, progress), out, {});
    return QString::fromUtf8(out.data());
}

QString TestFleet::contents() {
    QString all = exported("sites") + exported("profiles");
    for (const Kind* kind : importKinds()) {
        all += exported(kind->name);
    }
    return all;
}

intake::ReadOptions mapping(const QStringList& bindings) {
    intake::ReadOptions options;
    for (const QString& binding : bindings) {
        options.bindings.push_back(intake::parseBinding(binding).value());
    }
    return options;
}

QByteArray fileBytes(const QString& path) {
    return intake::Source::file(path).open()->readAll();
}

// Not through QProcess, whose way of starting a child brings down the thread sanitizer.
Run runProgram(const QString& program, const QStringList& arguments) {
    const QTemporaryDir streams;
    const auto quoted = [](QString word) { return " '" + word.replace('\'', R"('\'')") + '\''; };
    QString command = "exec env -u QT_QPA_PLATFORM -u DISPLAY -u WAYLAND_DISPLAY LC_ALL=ro_RO.UTF-8" +
                      quoted("LOCPATH=" + QCoreApplication::applicationDirPath() + "/locales") + " timeout 120";
    for (const QString& word : QStringList{program} + arguments) {
        command += quoted(word);
    }
    command += " </dev/null >" + quoted(streams.filePath("out")) + " 2>" + quoted(streams.filePath("err"));
    // NOLINTNEXTLINE(bugprone-command-processor): every word is quoted.
    const int status = std::system(command.toUtf8().constData());
    const auto text = [&streams](const char* name) {
        QFile stream(streams.filePath(name));
        return stream.open(QIODevice::ReadOnly) ? QString::fromUtf8(stream.readAll()) : QString();
    };
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, text("out"), text("err")};
}

Run remanence(const QStringList& arguments) {
    return runProgram(programPath(), arguments);
}

QString programPath() {
    return QCoreApplication::applicationDirPath() + "/remanence";
}

QString sql(const QString& fleet, const QString& statements) {
    const Run run = runProgram("sqlite3", {fleet, statements});
    return (run.out + run.error).trimmed();
}

QString keptFile(int format, const QString& name) {
    return fill("tests/formats/%1/%2", format, name);
}

QString leadingCode(const QString& reason) {
    Reason leading = Reason::decode(reason);
    while (leading.code == "followed_by") {
        leading = Reason::decode(leading.arguments.text("leading"));
    }
    return leading.code;
}

QString pdfText(const QString& path) {
    return runProgram("pdftotext", {"-layout", path, "-"}).out.replace(QChar(0xA0), ' ');
}

} // namespace remanence::test
