#include "core/actions/documents.h"
#include "core/incidents/incidents.h"
#include "tests/support/test_fleet.h"

#include <QDirIterator>

namespace remanence::test {
namespace {

class RealRecordingsTest : public QObject {
    Q_OBJECT

private slots:

    void eachOpensWithItsPublishedValues() {
        // Channels, samples, and the first channel's extremes as python-comtrade reads them, before any ratio.
        const std::map<QString, std::vector<double>> expected{{"sample_ascii.cfg", {4, 4, 40, -23.632507, 30.921570}},
                                                              {"sample_ascii.cff", {4, 4, 40, -23.632507, 30.921570}},
                                                              {"sample_bin.cfg", {4, 16, 5, -9.038626, -8.246539}},
                                                              {"sample_float32.cff", {1, 1, 301, 2.809693, 44.931446}},
                                                              {"3.cfg", {24, 64, 1360, -0.328104, 0.300762}},
                                                              {"4.CFG", {6, 16, 2399, -2.836770, 28.368008}},
                                                              {"1.cfg", {4, 15, 5316}},
                                                              {"keating_1999.CFG", {8, 0, 2048}},
                                                              {"sample_iso8859-1.cfg", {4, 4, 40}},
                                                              {"sample_iso8859-1_bin.cfg", {4, 4, 40}}};
        const QString folder = QFileInfo(publicDataFile("comtrade/wisp/1.cfg")).dir().filePath("..");
        QStringList names;
        std::size_t opened = 0;
        for (QDirIterator files(folder, {"*.cfg", "*.cff"}, QDir::Files, QDirIterator::Subdirectories); files.hasNext();
             ++opened) {
            TestFleet fleet;
            fleet.import("incidents", "id,asset,start\nI1,T1,2024-01-01\n");
            importRecordings(fleet.file(), "I1", {files.next()}, OnConflict::Refuse, TestFleet::stamp());
            const intake::Recording recording = openRecording(fleet.file(), requireRecording(fleet.file(), "I1", {}));
            const auto& of = recording.configuration();
            std::vector<double> first;
            Progress progress;
            recording.forEachSample(
                [&](const auto& sample) { first.push_back(sample.primary[0] / of.analogue[0].ratio); }, progress);
            const std::array found{static_cast<double>(of.analogue.size()), static_cast<double>(of.status.size()),
                                   static_cast<double>(first.size()), std::ranges::min(first), std::ranges::max(first)};
            for (std::size_t i = 0; const double value : expected.at(files.fileName())) {
                VERIFY_NEAR(found.at(i++), value, 5e-6);
            }
            QVERIFY(!fleet.study("recording", utc("2025-01-01"), {}, {}).charts.empty());
            names << of.station << of.status;
        }
        QCOMPARE(opened, expected.size());
        QVERIFY(names.contains("Реле Отказ") && names.contains("Estação de Medição"));
    }
};

const bool registered = registerSuite<RealRecordingsTest>("real_recordings");

} // namespace
} // namespace remanence::test

#include "real_recordings_test.moc"
