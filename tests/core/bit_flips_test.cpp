#include "core/output/exports.h"
#include "core/store/backups.h"
#include "core/store/compression.h"
#include "core/store/mend.h"
#include "core/store/series_codec.h"
#include "tests/support/damage.h"

#include <QBuffer>
#include <QDir>
#include <QLoggingCategory>
#include <random>

namespace remanence::test {
namespace {

using Answers = std::map<QString, QByteArray>;

const Instant firstDay = utc("2027-03-01T06:00");

/// Each export, and what a verdict reads of each asset. An answer that is refused is left out.
Answers answersOf(const QString& path, const QStringList& assets) {
    Answers answers;
    std::optional<FleetFile> fleet;
    const auto ask = [&](const QString& question, const std::function<void(QIODevice&)>& write) {
        QBuffer out;
        out.open(QIODevice::WriteOnly);
        if (refusalOf([&] { write(out); }).isEmpty()) {
            answers[question] = out.data();
        }
    };
    if (!refusalOf([&] { fleet.emplace(path); }).isEmpty()) {
        return answers;
    }
    Progress progress;
    const auto askFor = [&](const Kind& kind, const Owner& owner) {
        ask(kind.name + ' ' + owner.name, [&](QIODevice& out) {
            // Not as text, which would take most of the test's time.
            QByteArray bytes;
            exportRows(*fleet, kind, owner, progress).forEachRow([&bytes](const std::vector<Value>& row) {
                for (const Value& value : row) {
                    if (const auto* text = std::get_if<QString>(&value)) {
                        bytes += text->toUtf8();
                    } else if (const auto* number = std::get_if<double>(&value)) {
                        bytes.append(reinterpret_cast<const char*>(number), sizeof *number);
                    } else if (const auto* time = std::get_if<Instant>(&value)) {
                        bytes.append(reinterpret_cast<const char*>(time), sizeof *time);
                    }
                    bytes += ',';
                }
            });
            out.write(bytes);
        });
    };
    // First, since a look at a whole table vouches for each asset's part of it.
    for (const QString& asset : assets) {
        for (const Kind* kind : {&assetKind(), &oilKind(), &incidentKind(), &recommendationKind()}) {
            ask(kind->name + " of " + asset, [&](QIODevice& out) {
                for (const Record& record : fleet->records(*kind, {{kind == &assetKind() ? "id" : "asset", asset}})) {
                    out.write(Reason(*Wording::all().front(), record).encode().toUtf8());
                }
            });
        }
    }
    for (const Kind* kind : exportKinds()) {
        if (kind != &seriesKind()) {
            askFor(*kind, {});
        }
    }
    // By channel, which is many times as quick as the rows of their export.
    ask("series", [&](QIODevice& out) {
        for (const auto& [owner, channel, period, samples] : fleet->extents()) {
            out.write((owner.name + isoText(period.start) + isoText(period.end) + QString::number(samples)).toUtf8());
            out.write(packSeries(fleet->series(owner, channel)));
        }
    });
    askFor(networkKind(), {});
    ask("settings",
        [&](QIODevice& out) { out.write(Reason(*Wording::all().front(), fleet->givenSettings()).encode().toUtf8()); });
    ask("files", [&](QIODevice& out) {
        for (const Record& recording : fleet->records(recordingKind())) {
            const RecordingFiles files = fleet->filesOf(recording);
            out.write(files.configuration + files.data);
        }
        for (const Record& attachment : fleet->records(attachmentKind())) {
            out.write(fleet->contentsOf(attachment));
        }
    });
    return answers;
}

/// Every row as another program reads it, but for the tables whose loss changes no result.
QByteArray storedData(const QString& path) {
    const Database database(path);
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    for (const SqlRow& table : database.rows("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT IN "
                                             "('kept_pasts', 'verification') ORDER BY name")) {
        database.forEachRow("SELECT * FROM " + quotedName(table.first().toString()), {}, [&](QVariantList row) {
            // A flip in a frame's unused bits leaves what it holds.
            for (QVariant& value : row) {
                if (value.typeId() == QMetaType::QByteArray) {
                    value = decompress(value.toByteArray()).value_or(value.toByteArray());
                }
            }
            out << row;
        });
    }
    return bytes;
}

/// REMANENCE_FLIP_SEED gives other flips, and then each that is found is mended too.
class BitFlipsTest : public QObject {
    Q_OBJECT

private slots:

    void eachIsFoundOrHarmlessAndLeavesASoundBackup_data() {
        QTest::addColumn<int>("hundred");
        for (int hundred = 0; hundred < 5; ++hundred) {
            QTest::addRow("%d", hundred) << hundred;
        }
    }

    void eachIsFoundOrHarmlessAndLeavesASoundBackup() {
        QFETCH(int, hundred);
        // Or each notice would be printed.
        QLoggingCategory::setFilterRules("default.info=false");
        TestFleet folder("");
        const QString path = folder.copyOfKept(2);
        for (int day = 0; day < 6; ++day) {
            runDay(path, firstDay + std::chrono::days(day));
        }
        const QStringList backups = dailyBackups(path);
        QCOMPARE(backups.size(), 5);
        const QDir backupFolder(backupFolderOf(path));
        QVERIFY(QFile::rename(backupFolder.path(), folder.path("sound")));
        const QByteArray original = fileBytes(path);
        const QStringList assets = sql(path, "SELECT id FROM assets").split('\n');
        const Answers right = answersOf(path, assets);
        const QByteArray data = storedData(path);
        QVERIFY(right.size() > 150);

        const int seed = qEnvironmentVariableIntValue("REMANENCE_FLIP_SEED");
        std::mt19937_64 random(static_cast<std::uint64_t>(5 * seed + hundred));
        std::map<QString, int> counts;
        for (int flip = 0; flip < 100; ++flip) {
            const auto bit = static_cast<qint64>(random() % static_cast<std::uint64_t>(8 * original.size()));
            const QByteArray where = "bit " + QByteArray::number(bit);
            folder.write("old.fleet", original);
            flipBit(path, bit);
            const Answers answers = answersOf(path, assets);
            for (const auto& [question, answer] : answers) {
                QVERIFY2(answer == right.at(question), where + ": " + question.toUtf8());
            }
            if (isSound(path)) {
                QVERIFY2(answers.size() == right.size() && storedData(path) == data, where);
                ++counts["harmless"];
                continue;
            }
            ++counts["found"];
            QDir(backupFolder).removeRecursively();
            QVERIFY(QDir().mkdir(backupFolder.path()));
            for (const QString& name : backups) {
                QVERIFY(QFile::link(folder.path("sound/" + name), backupFolder.filePath(name)));
            }
            const QByteArray damaged = fileBytes(path);
            setWrittenAt(path, firstDay + std::chrono::days(5) + std::chrono::seconds(flip));
            // A day that removes no backup leaves the next day as it found this one.
            for (int day = 6; day < (flip % 25 == 0 ? 13 : 7); ++day) {
                QVERIFY2(!runDay(path, firstDay + std::chrono::days(day)).isEmpty(), where);
                QVERIFY2(dailyBackups(path) == backups, where);
            }
            if (seed != 0 || flip % 10 == 0) {
                folder.write("old.fleet", damaged);
                Progress progress;
                const QString refusal = refusalOf([&] { mendFleet(path, {}, TestFleet::stamp(), progress); });
                ++counts[refusal.isEmpty() && isSound(path) ? "mended" : "not mended"];
                if (!refusal.isEmpty()) {
                    qDebug() << where << refusal.left(150);
                }
                for (const auto& [question, answer] : answersOf(path, assets)) {
                    QVERIFY2(question == "changes " || answer == right.at(question), where + ": " + question.toUtf8());
                }
            }
        }
        qDebug() << counts;
        QVERIFY(counts["found"] > 30 && counts["mended"] > 2 * counts["not mended"]);
        for (const QString& name : backups) {
            QVERIFY(isSound(folder.path("sound/" + name)));
        }
    }
};

const bool registered = registerSuite<BitFlipsTest>("bit_flips");

} // namespace
} // namespace remanence::test

#include "bit_flips_test.moc"
