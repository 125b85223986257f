#include "core/base/whole_file.h"
#include "core/intake/cells/cells.h"
#include "tests/support/test_fleet.h"

#include <QStringEncoder>
#include <random>
#include <rapidcheck.h>

namespace remanence::test {
namespace {

using namespace std::chrono_literals;

const std::vector cleanLoadPu{0.82, 0.74, 0.61, 0.58, 0.9, 1.15};
const std::vector cleanAmbientC{4.5, 3.0, -0.5, -1.5, -2.0, 0.5};

ImportOutcome importInput(TestFleet& fleet, const QString& name, intake::ReadOptions options = {}) {
    options.owner = Owner::asset("T1");
    return fleet.import({&seriesKind(), {intake::Source::file(inputFile(name))}, options});
}

/// Writes a table of time, power and ambient in a random mixture of forms, sharing no code with the reader.
class RandomTable {
public:
    explicit RandomTable(unsigned seed) : m_random(seed) {
        m_separator = pick<QString>({",", ";", "\t", "|"});
        m_decimalComma = coin();
        m_thousands = pick<QString>({"", " ", QString(QChar(0xA0)), m_decimalComma ? "." : ","});
        m_quoteAll = coin();
        // The 13th and later, so that day and month can be told apart.
        const Instant first = utc("2023-01-13") + std::chrono::days(365 * below(3)) + 15min * below(96);
        const auto step = pick<Duration>({1min, 15min, 1h, 24h});
        for (int i = 0, rows = 2 + below(40); i < rows; ++i) {
            powerMva.add(first + i * step, (1000 + below(60'000)) / 1000.0);
            ambientC.add(first + i * step, (below(700) - 300) / 10.0);
        }
    }

    Series powerMva;
    Series ambientC;

    /// Empty where its bytes are Unicode.
    QString codePageUsed;

    QByteArray bytes() {
        struct Language {
            QStringList headers;
            const char* codePage;
        };

        const auto language =
            pick<Language>({{{"Timestamp", "Load", "Ambient"}, "windows-1252"},
                            {{"DATA ŞI ORA", "Putere aparentă", "Temperatura aerului"}, "windows-1250"},
                            {{"Дата і час", "Навантаження", "Температура повітря"}, "windows-1251"},
                            {{"Время", "Нагрузка", "Температура воздуха"}, "windows-1251"},
                            {{"زمان", "بار", "دماي محيط"}, "windows-1256"}});
        const bool kva = coin();
        const bool fahrenheit = coin();
        const int unitsPlace = below(3);
        const QStringList units{"", kva ? "kVA" : "MVA", fahrenheit ? "°F" : "°C"};
        const QString timeFormat =
            pick<QString>({"yyyy-MM-ddTHH:mm:ssZ", "yyyy/MM/dd H:mm", "dd.MM.yyyy HH:mm", "d.M.yy HH:mm:ss",
                           "M/d/yyyy h:mm AP", "dd-MMM-yyyy HH:mm:ss.zzz", "dddd, MMMM d, yyyy HH:mm", "yyyyMMddHHmm",
                           "epoch", "epoch_ms", "serial", "offset"});
        std::vector<QStringList> rows;
        for (std::size_t i = 0; i < powerMva.size(); ++i) {
            rows.push_back({timeText(powerMva.time[i], timeFormat),
                            numberText(powerMva.value[i] * (kva ? 1000 : 1), kva ? 1 : 4),
                            numberText(fahrenheit ? ambientC.value[i] * 1.8 + 32 : ambientC.value[i], 2)});
            for (int column = 1; column < 3 && unitsPlace == 2; ++column) {
                rows.back()[column] += ' ' + units[column];
            }
        }
        rows.push_back({timeText(powerMva.time.back() + 24h, timeFormat),
                        pick<QString>({"Bad", "#N/A", "-9999", "NaN", "-", ""}), "I/O Timeout"});
        rows.emplace_back(3);
        std::ranges::shuffle(rows, m_random);
        rows.insert(rows.end(), static_cast<std::size_t>(below(2)), {"Average", "1", "2"});
        rows.insert(rows.begin(), unitsPlace == 1 ? 1 : 0, units);
        QStringList headers = language.headers;
        for (int column = 1; column < 3 && unitsPlace == 0; ++column) {
            headers[column] += pick<QString>({" (%1)", " [%1]", ", %1"}).arg(units[column]);
        }
        rows.insert(rows.begin(), headers);
        return encoded(rows, language.codePage);
    }

private:
    int below(int limit) { return static_cast<int>(m_random() % static_cast<unsigned>(limit)); }

    bool coin() { return below(2) == 1; }

    template <typename Option>
    Option pick(const std::vector<Option>& options) {
        return options[m_random() % options.size()];
    }

    QString numberText(double value, int decimals) const {
        QString digits = QString::number(value, 'f', decimals).replace('.', m_decimalComma ? ',' : '.');
        return std::abs(value) >= 1000 ? digits.insert(digits.size() - decimals - 4, m_thousands) : digits;
    }

    QString timeText(Instant time, const QString& format) const {
        const qint64 milliseconds = time.time_since_epoch().count();
        if (format.startsWith("epoch")) {
            return QString::number(format == "epoch" ? milliseconds / 1000 : milliseconds);
        }
        if (format == "serial") {
            return QString::number(static_cast<double>(milliseconds) / 86'400'000 + 25'569, 'f', 7)
                .replace('.', m_decimalComma ? ',' : '.');
        }
        const QDateTime clock = QDateTime::fromMSecsSinceEpoch(milliseconds, Qt::UTC);
        return format == "offset" ? clock.toOffsetFromUtc(-12'600).toString(Qt::ISODate)
                                  : QLocale::c().toString(clock, format);
    }

    QByteArray encoded(const std::vector<QStringList>& rows, const char* codePage) {
        QStringList lines = coin() ? QStringList{"Monthly export, station North", ""} : QStringList();
        const int turn = below(3);
        for (QStringList row : rows) {
            std::rotate(row.begin(), row.begin() + turn, row.end());
            for (QString& cell : row) {
                cell = m_quoteAll || cell.contains(m_separator) ? '"' + cell + '"' : cell;
            }
            lines << row.join(m_separator);
        }
        const QString ending = pick<QString>({"\n", "\r\n", "\r"});
        const char* encoding = pick<const char*>({"UTF-8", "UTF-16LE", "UTF-16BE", codePage});
        codePageUsed = encoding == codePage ? codePage : "";
        const bool marked = QByteArray(encoding).startsWith("UTF-16") || (encoding != codePage && coin());
        return QStringEncoder(encoding)((marked ? QString(QChar(0xFEFF)) : QString()) + lines.join(ending) +
                                        (coin() ? ending : QString()));
    }

    std::mt19937 m_random;
    QString m_separator;
    bool m_decimalComma;
    QString m_thousands;
    bool m_quoteAll;
};

class ImportFormsTest : public QObject {
    Q_OBJECT

private slots:

    void oneAccentedNameInUtf8StaysAsItIs() {
        for (const char* site : {"Braşov", "Timișoara", "Müllheim", "Plzeň", "Київ"}) {
            TestFleet fleet(QByteArray("id,type,site\nT1,transformer,") + site + "\nT2,transformer,North\n");
            QCOMPARE(fleet.file().records(assetKind()).front().text("site"), site);
        }
    }

    void aGuessedCodePageShowsItsLettersAndNamingItMendsThem() {
        TestFleet fleet("");
        const QString file = fleet.path("register.csv");
        saveFile(file, [](QIODevice& out) { out.write("id;type;site\nT1;transformer;Gala\xFEi\n"); });
        const Run guessed = remanence({"import", fleet.path(), "assets", file});
        VERIFY_CONTAINS(guessed.out, "is a guess, and gives: " + sql(fleet.path(), "SELECT site FROM assets") + '.');
        remanence({"undo", fleet.path()});
        const Run named = remanence({"import", fleet.path(), "assets", file, "--encoding", "windows-1250"});
        QVERIFY(!named.out.contains("guess"));
        QCOMPARE(sql(fleet.path(), "SELECT site FROM assets"), "Galaţi");
    }

    void solarHijriDatesAreThoseOfIransCalendar() {
        // 1403 has a leap day that the 2,820-year rule lacks.
        TestFleet fleet("id,type,commissioned\nA,breaker,1403/12/30\nB,breaker,1404/01/01\nC,breaker,1357/11/22\n");
        QCOMPARE(sql(fleet.path(), "SELECT date(commissioned) FROM assets"), "2025-03-20\n2025-03-21\n1979-02-11");
    }

    void filesAsPeopleSaveThem_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"clean.csv", "romanian-excel.csv", "ukrainian-date-and-time.csv", "us-units.txt",
                                 "units-row-newest-first.csv", "persian.csv", "hour-24.csv", "historian-long.csv",
                                 "bad-cells.csv", "workbook.xlsx", "workbook-1904.xlsx", "workbook.xls"}) {
            QTest::newRow(name) << name;
        }
    }

    void filesAsPeopleSaveThem() {
        QFETCH(QString, name);
        TestFleet fleet;
        importInput(fleet, name,
                    name.startsWith("historian") ? mapping({"load_pu=T1_Load", "ambient_c=T1_Amb"})
                                                 : intake::ReadOptions());
        const Table series = fleet.study("thermal", utc("2025-01-01")).table("series");
        QCOMPARE(series.rowCount, cleanLoadPu.size());
        for (std::size_t i = 0; i < series.rowCount; ++i) {
            QVERIFY(series.value(i, "time") == Value(utc("2024-03-14T22:00") + std::chrono::hours(i)));
            QCOMPARE(number(series.value(i, "load_pu")), cleanLoadPu[i]);
        }
        QCOMPARE(fleet.series(Channel::AmbientC).value, cleanAmbientC);
    }

    void randomTablesInRandomFormsReadBackTheSame() {
        TestFleet fleet;
        VERIFY_PROPERTY([&fleet] {
            for (int i = 0; i < 5; ++i) {
                RandomTable table(*rc::gen::noShrink(rc::gen::resize(100, rc::gen::arbitrary<unsigned>())));
                const QByteArray bytes = table.bytes();
                RC_LOG() << bytes.left(600).replace('\0', "").replace('\r', "\n").toStdString();
                // Three short headers are too little for any detector to be sure of.
                const intake::ReadOptions options{.owner = Owner::asset("T1"), .encoding = table.codePageUsed};
                Progress progress;
                const ImportPreview read =
                    previewImport(fleet.file(), {&seriesKind(), {intake::Source::memory("t", bytes)}, options},
                                  utc("2026-01-01"), progress);
                RC_ASSERT((read.refusal + (read.doubt ? read.doubt->questions().front().text : QString()))
                              .toStdString()
                              .empty());
                for (const intake::Problem& problem : read.outcome.readings.at(0).problems) {
                    RC_FAIL(problem.sentence("table").toStdString());
                }
                RC_ASSERT(read.outcome.series.size() == 2U);
                for (const PreviewSeries& each : read.outcome.series) {
                    RC_ASSERT(each.series == (each.channel == Channel::PowerMva ? table.powerMva : table.ambientC));
                }
            }
        });
    }

    void timeSpellings_data() {
        QTest::addColumn<QString>("cell");
        QTest::addColumn<QString>("expected");
        const std::vector<std::pair<const char*, const char*>> spellings{
            {"2024-03-14 22:00:00.250+02:00", "2024-03-14T20:00:00.250Z"},
            {"2024-03-14T22:00-0330", "2024-03-15T01:30:00Z"},
            {"Thu Mar 14 22:00:00 UTC 2024", "2024-03-14T22:00:00Z"},
            {"14 martie 2024 22.30", "2024-03-14T22:30:00Z"},
            {"14 березня 2024 р. 22:00", "2024-03-14T22:00:00Z"},
            {"14 марта 2024 г.", "2024-03-14T00:00:00Z"},
            {"22:00 14/03/2024", "2024-03-14T22:00:00Z"},
            {"March 14th, 2024 12:05 a.m.", "2024-03-14T00:05:00Z"},
            {"20240314T220000Z", "2024-03-14T22:00:00Z"},
            {"2023-12-31 24:00", "2024-01-01T00:00:00Z"},
            {"1710453600000000", "2024-03-14T22:00:00Z"},
            // 1403 was a leap year, so 1404 began on 21 March.
            {"1403/12/30", "2025-03-20T00:00:00Z"},
            {"۱ فروردین ۱۴۰۴", "2025-03-21T00:00:00Z"},
            {"2023-02-29", ""},
            {"2024-03-14 24:30", ""},
            {"2024-03-14 01:00-02:00", ""},
            {"2024-03-14 22:00 EET", ""},
            {"2024", ""},
            {"17", ""},
            {"22:00", ""},
            {"03/04/2024", ""},
            {"2024-03", ""}};
        for (const auto& [cell, expected] : spellings) {
            QTest::newRow(cell) << cell << expected;
        }
    }

    void timeSpellings() {
        QFETCH(QString, cell);
        QFETCH(QString, expected);
        QString read;
        refusalOf([&] { read = isoText(std::get<Instant>(intake::readTyped(timeField(), cell, {}))); });
        QCOMPARE(read, expected);
    }

    void aRepeatedHourNeedsItsZone() {
        TestFleet fleet;
        const QString refusal = refusalOf([&] { importInput(fleet, "clock-change.csv"); });
        VERIFY_CONTAINS(refusal, "2023-10-29 03:00");
        VERIFY_CONTAINS(refusal, "--timezone");
        const Instant first = utc("2023-10-28T23:00");
        const Series expected{{first, first + 1h, first + 2h, first + 3h}, {0.5, 0.6, 0.7, 0.8}};
        importInput(fleet, "clock-change.csv", {.zone = "Europe/Bucharest"});
        QVERIFY(fleet.series(Channel::LoadPu) == expected);
        const QByteArray newestFirst =
            "time,load_pu\n2023-10-29 04:00,0.8\n2023-10-29 03:00,0.7\n2023-10-29 03:00,Bad\n2023-10-29 02:00,0.5\n";
        QCOMPARE(fleet.importSeries(newestFirst, {.zone = "Europe/Bucharest"}).tally.same, 3);
        VERIFY_CONTAINS(
            refusalOf([&] { fleet.importSeries("time,load_pu\n2024-03-31 03:30,1\n", {.zone = "Europe/Bucharest"}); }),
            "skip 2024-03-31 03:30");
    }

    void doubtsAreRefusedWithTheirCause_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* name, const QByteArray& bytes, const char* cause) {
            QTest::newRow(name) << bytes << cause;
        };
        row("day or month", fileBytes(inputFile("ambiguous-dates.csv")), "--date-order");
        row("mixed order", "time,load_pu\n13/04/2024,1\n04/14/2024,1\n", "mixes the order");
        row("year or day", "time,load_pu\n24-03-14 10:00,1\n", "day, month and year");
        row("per cent", fileBytes(inputFile("percent-as-per-unit.csv")),
            "line 2, column “load_pu”: 82 per unit is impossible; per cent");
        row("per unit headed per cent", "time,Load (%)\n2024-01-01,0.8\n", "as if it were per unit");
        row("load without unit", "time,Load\n2024-01-01,3.9\n", "gives no unit");
        row("power without unit", "time,Active power\n2024-01-01,800\n", "does not give its unit");
        row("thousands or decimals", "time\tLoad (kVA)\n2024-01-01\t32,800\n", "--decimal");
        row("two columns", "time,Ambient,Air temperature\n2024-01-01,1,2\n", "could be ambient_c");
        row("unclear zone", "Time (CET),load_pu\n2024-01-01,1\n", "--timezone");
        row("unclear quality", "time,tag,value,quality\n2024-01-01,load_pu,1,0\n", "--good-quality");
        row("no number", "time,load_pu\n2024-01-01,1\n2024-01-02,0.8x\n",
            "data.csv, line 3, column “load_pu”: “0.8x” is not a number");
        row("infinity", "time,load_pu\n2024-01-01,inf\n", "not a number");
        row("wrong unit in a cell", "time,load_pu\n2024-01-01,3 MVA\n", "not in a unit of load_pu");
        row("unquoted comma", "time,load_pu\n2024-01-01,0,8\n", "3 cells and the header 2");
        row("no time", "time,load_pu\n2024-01-01,1\n,1\n", "line 3, column “time”: the time is missing");
        row("open quote", "time,load_pu\n2024-01-01,\"1\n2024-01-02,1\n", "line 2: a quotation mark");
        row("no header", "2024-01-01,1\n", "--header-line 0");
        row("header alone", "time,load_pu\n", "no values");
        row("empty", "\n\n", "is empty");
        row("binary",
            QByteArray("\x7F"
                       "ELF\0\0\0\0\1\2",
                       10),
            "not a text table");
        row("broken workbook", "PK\x03\x04 and then nothing", "damaged workbook");
    }

    void doubtsAreRefusedWithTheirCause() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, cause);
        TestFleet fleet;
        const QByteArray before = fileBytes(fleet.path());
        VERIFY_CONTAINS(refusalOf([&] { fleet.importSeries(bytes); }), cause);
        QCOMPARE(fileBytes(fleet.path()), before);
    }

    void aColumnsFormComesFromAllItsRows() {
        QByteArray bytes = "time\tLoad (kVA)\n";
        for (int minute = 0; minute < 1000; ++minute) {
            bytes += QString::asprintf("03/04/2024 %02d:%02d\t1.250\n", minute / 60, minute % 60).toLatin1();
        }
        TestFleet fleet;
        fleet.importSeries(bytes + "03/25/2024 00:00\t990,5\n");
        QVERIFY(fleet.series(Channel::PowerMva).time.front() == utc("2024-03-04"));
        QCOMPARE(fleet.series(Channel::PowerMva).value.front(), 1.25);
    }

    void aUnixTimeIsNotTakenForADateAndAnHour() {
        // 1421010900 could be a Solar Hijri date, and 2001010500 a Gregorian one.
        for (const auto& [first, expected] :
             {std::pair(1'421'010'000LL, "2015-01-11T21:00:00Z"), std::pair(2'001'009'600LL, "2033-05-29T20:00:00Z")}) {
            QByteArray bytes = "time,load_pu\n";
            for (int i = 0; i < 8; ++i) {
                bytes += QByteArray::number(first + 900LL * i) + ",0.5\n";
            }
            TestFleet fleet;
            fleet.importSeries(bytes);
            const Series read = fleet.series(Channel::LoadPu);
            QCOMPARE(read.size(), 8U);
            QCOMPARE(isoText(read.time.front()), expected);
            QVERIFY(read.time.back() - read.time.front() == 105min);
        }
    }

    void aMistypedDateAndHourIsNotTakenForAUnixTime() {
        TestFleet fleet;
        const QByteArray sound = "time,load_pu\n1403123022,0.5\n1403123023,0.6\n";
        QVERIFY(
            refusalOf([&] { fleet.importSeries(sound + "1403133022,0.7\n"); }).contains("“1403133022” is not a date"));
        for (const QByteArray typo : {"140312302", "1403123022000"}) {
            VERIFY_CONTAINS(refusalOf([&] { fleet.importSeries(sound + typo + ",0.7\n"); }), "is not a date");
        }
        fleet.importSeries(sound);
        QVERIFY(fleet.series(Channel::LoadPu).time.front() == utc("2025-03-20T22:00:00Z"));
    }

    void zerosForNoDateAreNoUnixTime() {
        intake::DateClues clues;
        for (const char* cell : {"19980601", "00000000", "00000000", "99991231"}) {
            clues.observe(cell, 1);
        }
        QVERIFY(clues.bareDigits() == intake::BareDigits::Date);
    }

    void aFewTimesThatFitBothFormsAreAskedAbout() {
        const QByteArray rows = ",load_pu\n1400070600,0.5\n1400071200,0.6\n1400071800,0.7\n";
        const auto firstTime = [&rows](const QByteArray& header, std::optional<intake::DateOrder> order) {
            TestFleet fleet;
            const QString refusal = refusalOf(
                [&] { fleet.importSeries(header + rows, {.owner = Owner::asset("T1"), .dateOrder = order}); });
            return refusal.isEmpty() ? isoText(fleet.series(Channel::LoadPu).time.front()) : refusal;
        };
        VERIFY_CONTAINS(firstTime("time", {}), "--date-order unix");
        QCOMPARE(firstTime("time", intake::DateOrder::UnixTime), "2014-05-14T12:30:00Z");
        QCOMPARE(firstTime("unix_time", {}), "2014-05-14T12:30:00Z");
        // 6 Mehr 1400.
        QCOMPARE(firstTime("time", intake::DateOrder::YearFirst), "2021-09-28T00:00:00Z");
    }

    void optionsAndHeadersSettleDoubts() {
        TestFleet fleet;
        importInput(fleet, "ambiguous-dates.csv", {.dateOrder = intake::DateOrder::DayFirst});
        QVERIFY(fleet.series(Channel::LoadPu).time.front() == utc("2024-04-03T10:00"));
        importInput(fleet, "percent-as-per-unit.csv", mapping({"load_pu:%=load_pu"}));
        QCOMPARE(fleet.series(Channel::LoadPu).value.front(), 0.82);
        fleet.importSeries("Interval start (UTC+2),W\n2024-01-01 02:00,36\n2024-01-01 02:15,72\n",
                           mapping({"wind_m_s:km/h=W"}));
        QVERIFY(fleet.series(Channel::WindMS) ==
                (Series{{utc("2024-01-01T00:15"), utc("2024-01-01T00:30")}, {10, 20}}));
    }

    void markersAreCountedAndReportedByLine() {
        TestFleet fleet;
        const ImportOutcome outcome = importInput(fleet, "bad-cells.csv");
        QCOMPARE(outcome.readings.front().missingCells, 5);
        VERIFY_CONTAINS(outcome.detected(seriesKind()).join(' '), "line 2, 6, 7");
    }

    void aRegisterInAPlannersOwnWords() {
        TestFleet fleet("Asset register;;;;;\nCod;Tip;Staţia;Putere nominală (kVA);Răcire;An "
                        "PIF\n007;Transformator;Nord;40.000;OFAF;1998\n"
                        "8;TRANSFORMER;NORD;630,5;onan;14.03.65\nTotal;;;40.630,5;;\n");
        const Records assets = fleet.file().records(assetKind());
        QCOMPARE(assets.size(), 2U);
        QVERIFY(assets[0] == (Record{{"id", "007"},
                                     {"type", "transformer"},
                                     {"site", "Nord"},
                                     {"rated_mva", 40.0},
                                     {"cooling", "OF"},
                                     {"commissioned", utc("1998-01-01")}}));
        QVERIFY(assets[1] == (Record{{"id", "8"},
                                     {"type", "transformer"},
                                     {"site", "Nord"},
                                     {"rated_mva", 0.6305},
                                     {"cooling", "ONAN"},
                                     {"commissioned", utc("1965-03-14")}}));
    }
};

const bool registered = registerSuite<ImportFormsTest>("import_forms");

} // namespace
} // namespace remanence::test

#include "import_forms_test.moc"
