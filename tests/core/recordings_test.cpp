#include "core/actions/edits.h"
#include "core/engines/diagnostics/fault_current.h"
#include "core/intake/documents/comtrade.h"
#include "tests/support/test_fleet.h"

#include <QDataStream>
#include <numbers>
#include <rapidcheck.h>

namespace remanence::test {
namespace {

using intake::Recording;

std::vector<Recording::Sample> samplesOf(const Recording& recording) {
    std::vector<Recording::Sample> samples;
    Progress progress;
    recording.forEachSample([&samples](const Recording::Sample& sample) { samples.push_back(sample); }, progress);
    return samples;
}

/// One secondary current and 17 status channels.
QByteArray configurationOf(const QByteArray& revision, const QByteArray& rates, const QByteArray& type) {
    const bool old = revision.isEmpty();
    QByteArray text =
        "Station,Relay" + revision + "\r\n18,1A,17D\r\n1,I,,,A,2,1,,-1000,1000" + (old ? "" : ",300,5,S") + "\r\n";
    for (int i = 1; i <= 17; ++i) {
        text += QByteArray::number(i) + (old ? ",Off,0\r\n" : ",Off,,,0\r\n");
    }
    return text + "50\r\n" + rates + "\r\n02/03/24,10:00:00.5\r\n02/03/24,10:00:00.6\r\n" + type +
           (old ? "\r\n" : "\r\n2\r\n");
}

/// A sample each 250 stamps, with the last status channel set in the odd ones. A NaN is written as missing.
QByteArray dataOf(const QByteArray& type, const std::vector<double>& stored) {
    QByteArray data;
    QDataStream out(&data, QIODevice::WriteOnly);
    out.setByteOrder(QDataStream::LittleEndian);
    out.setFloatingPointPrecision(QDataStream::SinglePrecision);
    for (quint32 i = 0; i < stored.size(); ++i) {
        const bool missing = std::isnan(stored[i]);
        if (type == "ASCII") {
            data += fill("%1,%2,%3,%4%5\r\n", i + 1, 1000 + 250 * i, missing ? QString() : QString::number(stored[i]),
                         QString("0,").repeated(16), i % 2)
                        .toLatin1();
            continue;
        }
        out << i + 1 << 1000 + 250 * i;
        if (type == "FLOAT32") {
            out << stored[i];
        } else if (type == "BINARY32") {
            out << (missing ? INT32_MIN : static_cast<qint32>(stored[i]));
        } else {
            out << static_cast<qint16>(missing ? INT16_MIN : stored[i]);
        }
        out << quint16{0} << static_cast<quint16>(i % 2);
    }
    return data;
}

class RecordingsTest : public QObject {
    Q_OBJECT

private slots:

    void everyFormGivesTheSameSamples() {
        VERIFY_PROPERTY([] {
            const QByteArray type =
                QByteArray::fromStdString(*rc::gen::element<std::string>("ASCII", "BINARY", "BINARY32", "FLOAT32"));
            const QByteArray revision =
                QByteArray::fromStdString(*rc::gen::element<std::string>("", ",1997", ",1999", ",2013"));
            const bool byStamps = *rc::gen::arbitrary<bool>();
            std::vector<double> stored;
            for (const int value :
                 *rc::gen::nonEmpty(rc::gen::container<std::vector<int>>(rc::gen::inRange(-999, 999)))) {
                stored.push_back(value % 7 == 3 ? noValue : value);
            }
            const QByteArray count = QByteArray::number(static_cast<int>(stored.size()));
            const QByteArray configuration =
                configurationOf(revision, (byStamps ? "0\r\n0," : "1\r\n800,") + count, type);
            const QByteArray data = dataOf(type, stored) + "\x1A";
            const auto samples =
                samplesOf(*rc::gen::arbitrary<bool>() ? Recording("r", configuration, data)
                                                      : Recording("r", {},
                                                                  "--- file type: CFG ---\r\n" + configuration +
                                                                      "--- file type: HDR ---\r\n--- file type: DAT " +
                                                                      type + " ---\r\n" + data));
            RC_ASSERT(samples.size() == stored.size());
            const double stepS = !byStamps ? 1 / 800.0 : revision.isEmpty() ? 250e-6 : 500e-6;
            for (std::size_t i = 0; i < stored.size(); ++i) {
                RC_ASSERT(std::abs(samples[i].timeS - stepS * static_cast<double>(i)) < 1e-12);
                const double primary = (2 * stored[i] + 1) * (revision.isEmpty() ? 1 : 60);
                RC_ASSERT(samples[i].primary[0] == primary ||
                          (std::isnan(primary) && std::isnan(samples[i].primary[0])));
                RC_ASSERT(samples[i].status[16] == i % 2 && samples[i].status[0] == 0);
            }
        });
    }

    void aRecordingIsKeptExportedAndUndone() {
        TestFleet fleet;
        fleet.import("incidents", "id,asset,start\nI1,T1,2024-02-03 08:00\n");
        const QStringList import{"import", fleet.path(), "recording", inputFile("fault.cff"), "--incident", "I1"};
        QCOMPARE(remanence(import).exitCode, 0);
        VERIFY_CONTAINS(remanence(import).out, "Nothing was changed");
        const QStringList exporting{"export", fleet.path(), "recording", "--incident", "I1"};
        const QString expected =
            "time_s,IA,UA,Trip\n0,480,1,0\n0.001,-720,,0\n0.002,,3,1\n0.004,1680,4,1\n0.006,2080,5,0\n";
        QCOMPARE(remanence(exporting).out, expected);
        QCOMPARE(fleet.study("recording", utc("2025-01-01"), {}, {}).result("start"),
                 Value(utc("2024-02-03T08:00:00.250")));
        VERIFY_CONTAINS(refusalOf([&] { undoChange(fleet.file(), 2, TestFleet::stamp()); }), "change 3");
        removeRecord(fleet.file(), assetKind(), fleet.file().records(assetKind()).front(), TestFleet::stamp());
        QVERIFY(fleet.file().records(recordingKind()).empty());
        undoChange(fleet.file(), {}, TestFleet::stamp());
        QCOMPARE(remanence(exporting).out, expected);
    }

    void aRatioIsNoRatingInKiloamperes() {
        TestFleet fleet(fileBytes(inputFile("field/assets.csv")));
        fleet.import("incidents", fileBytes(inputFile("field/incident.csv")));
        QCOMPARE(remanence({"import", fleet.path(), "recording", inputFile("field/kiloamps.cfg"), "--incident", "I1"})
                     .exitCode,
                 0);
        const Findings found = fleet.study("recording", utc("2025-01-01"), {}, {});
        VERIFY_NEAR(number(found.result("fault_current_ka")), 5, 0.005);
        VERIFY_NEAR(number(found.result("fault_duration_ms")), 100, 2);
    }

    void aCutOffRecordingGivesWhatIsThere() {
        for (const QByteArray type : {"ASCII", "BINARY"}) {
            const Recording cut("r", configurationOf(",1999", "1\r\n800,100", type),
                                dataOf(type, {1, 2, 3, 4}).chopped(5));
            QCOMPARE(cut.samples(), 3);
            VERIFY_CONTAINS(cut.notes().front().text, "Only 3 of the 100 samples");
        }
    }

    void absurdCountsAreRefusedByLine() {
        const QByteArray sound = configurationOf(",1999", "1\r\n800,4", "BINARY");
        for (const auto& [from, to, line] : {std::tuple("18,1A,17D", "2000000017,2000000000A,17D", "line 2"),
                                             {"800,4", "800,2000000000", "line 23"},
                                             {"50\r\n1\r\n", "50\r\n99999999\r\n", "line 22"},
                                             {"18,1A", "19,1A", "line 2"},
                                             {"BINARY", "XML", "line 26"}}) {
            const QByteArray spoilt = QByteArray(sound).replace(from, to);
            VERIFY_CONTAINS(refusalOf([&] { Recording("r", spoilt, dataOf("BINARY", {1, 2, 3, 4})); }), line);
        }
    }

    void theFaultCurrentIsMeasuredWhateverItsOffset() {
        VERIFY_PROPERTY([] {
            const auto any = [](int least, int most) { return *rc::gen::resize(100, rc::gen::inRange(least, most)); };
            const double lineHz = 50 + 10 * any(0, 2);
            const double perSecond = any(1000, 6000);
            const double startS = any(60, 100) / 1000.0;
            const double lengthS = any(90, 300) / 1000.0;
            const double angle = any(0, 63) / 10.0;
            diagnostics::CycleEnergy energy(lineHz);
            for (int i = 0; i < perSecond / 2; ++i) {
                const double sinceS = i / perSecond - startS;
                const double wave = std::sin(2 * std::numbers::pi * lineHz * sinceS + angle);
                energy.add(i / perSecond,
                           std::numbers::sqrt2 * (sinceS < 0 ? 0.3 * wave
                                                  : sinceS < lengthS
                                                      ? 8 * (wave - std::sin(angle) * std::exp(-sinceS / 0.02))
                                                      : 0));
            }
            const auto fault = findFaultCurrent(energy);
            RC_ASSERT(fault && std::abs(fault->rms - 8) < 0.3 && std::abs(fault->durationS - lengthS) < 0.006 &&
                      !fault->lastsToTheEnd);
        });
    }
};

const bool registered = registerSuite<RecordingsTest>("recordings");

} // namespace
} // namespace remanence::test

#include "recordings_test.moc"
