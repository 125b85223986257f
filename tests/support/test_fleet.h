#pragma once

#include "core/actions/import.h"
#include "core/findings/findings.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

namespace remanence::test {

/// A fresh fleet in a folder of its own, with short ways to fill and question it.
class TestFleet {
public:
    /// With these assets, as CSV; by default the 40 MVA unit T1 at the site North.
    explicit TestFleet(
        const QByteArray& assets =
            "id,type,site,rated_mva,voltage_kv,cooling,commissioned\nT1,transformer,North,40,110,ONAF,1998-06-01\n");

    FleetFile& file() { return *m_file; }

    [[nodiscard]] QString path(const QString& name = "test.fleet") const { return m_folder.filePath(name); }

    QString write(const QString& name, const QByteArray& bytes) const;
    /// Of the fleet that a release wrote.
    QString copyOfKept(int format, const QString& name = "old.fleet") const;

    ImportOutcome import(const ImportRequest& request);
    ImportOutcome import(const QString& kind, const QByteArray& bytes, const intake::ReadOptions& options = {},
                         OnConflict onConflict = OnConflict::Refuse);
    /// For T1, unless the options name an owner.
    ImportOutcome importSeries(const QByteArray& bytes, intake::ReadOptions options = {},
                               OnConflict onConflict = OnConflict::Refuse);
    /// Hourly samples of one value, from `start` for so many hours.
    void importSteady(const QString& column, double value, Instant start, int hours, const QString& asset = "T1");
    void edit(const Kind& kind, const QString& id, const Record& values);
    void assess(Instant asOf);

    Series series(Channel channel, const Owner& owner = Owner::asset("T1")) { return m_file->series(owner, channel); }

    Findings study(const QString& name, Instant asOf, const Record& settings = {}, const QString& asset = "T1");
    QString exported(const QString& kind);
    /// Everything that an import or an edit can change.
    QString contents();

    static Stamp stamp();

private:
    QTemporaryDir m_folder;
    std::unique_ptr<FleetFile> m_file;
};

intake::ReadOptions mapping(const QStringList& bindings);
QByteArray fileBytes(const QString& path);

struct Run {
    int exitCode;
    QString out;
    QString error;
};

Run runProgram(const QString& program, const QStringList& arguments);
/// The real program, without a display and in a locale with decimal commas.
Run remanence(const QStringList& arguments);
QString programPath();
/// What the sqlite3 shell prints, errors included.
QString sql(const QString& fleet, const QString& statements);
QString keptFile(int format, const QString& name);
/// Of a stored reason, without the clauses that follow it.
QString leadingCode(const QString& reason);
QString pdfText(const QString& path);

} // namespace remanence::test
