#include "core/actions/edits.h"
#include "tests/support/test_fleet.h"

#include <QRegularExpression>

namespace remanence::test {
namespace {

/// A fleet with the assets that the files from the field name.
class FieldFleet : public TestFleet {
public:
    FieldFleet() : TestFleet(fileBytes(inputFile("field/assets.csv"))) {}

    /// `source` is a file's name, or its text. Each option is spelt as `name=value`.
    ImportOutcome take(const QString& kind, const QString& source, const QStringList& options = {}) {
        intake::ReadOptions chosen;
        for (const QString& option : options) {
            intake::applyOption(chosen, option.section('=', 0, 0), option.section('=', 1));
        }
        return import(kind, source.contains('\n') ? source.toUtf8() : fileBytes(inputFile("field/" + source)), chosen);
    }

    /// These columns of its export, with a bar between rows.
    QString cells(const QString& kind, const QString& columns) {
        QStringList rows;
        for (const CsvRow& row : plainCsv(exported(kind))) {
            QStringList values;
            for (const QString& column : columns.split(' ')) {
                values << (row.contains(column) ? row.at(column) : QString());
            }
            values.removeAll(QString());
            rows << values.join(' ').remove("2024-").remove(":00Z");
        }
        rows.removeAll(QString());
        return rows.join('|');
    }

    /// The options of the first answer, as the refusal spells them.
    QStringList adviceOn(const QString& kind, const QString& source, const QStringList& options) {
        static const QRegularExpression option("--([a-z-]+) (?:\"([^\"]*)\"|([^ ]+))");
        const QString advice =
            refusalOf([&] { take(kind, source, options); }).section("is right:", 1).section(';', 0, 0);
        QStringList advised;
        for (const auto& match : option.globalMatch(advice)) {
            advised << match.captured(1) + '=' + match.captured(2) + match.captured(3);
        }
        return advised;
    }
};

struct Case {
    const char* kind;
    const char* source;
    QStringList options;
    const char* columns;
    const char* expected;
};

const QStringList ofT1{"asset=T1"};
const QStringList ofNorth{"site=North"};

void verifyAll(const std::vector<Case>& cases, bool followsAdvice = false) {
    QStringList faults;
    for (const Case& each : cases) {
        FieldFleet fleet;
        const QStringList advice = followsAdvice ? fleet.adviceOn(each.kind, each.source, each.options) : QStringList();
        const QString refusal = refusalOf([&] { fleet.take(each.kind, each.source, each.options + advice); });
        if (const QString found = fleet.cells(each.kind, each.columns);
            found != each.expected || advice.isEmpty() == followsAdvice) {
            faults << fill("%1 gives “%2” %3 %4", each.source, found, advice.join(' '), refusal);
        }
    }
    QVERIFY2(faults.isEmpty(), qUtf8Printable(faults.join('\n')));
}

class FieldFilesTest : public QObject {
    Q_OBJECT

private slots:

    void aStatedUnitIsUsed() {
        verifyAll({{"series", "unit-column.csv", ofT1, "power_mw", "0.042|0.057"},
                   {"series", "logger-fahrenheit.csv", ofNorth, "time ambient_c", "01-14T11:00 0|01-14T18:00 10"},
                   {"series", "energy.csv", ofT1, "power_mw", "0.048|0.06"},
                   {"incidents", "minutes.csv", {}, "duration_h", "2.5"},
                   {"incidents", "minutes-row.csv", {}, "duration_h", "2.5"},
                   {"series", "zone-above.csv", ofNorth, "time ambient_c", "07-14T05:00 33.5|07-14T06:00 34"}});
    }

    void timesAreFoundInAnyLayout() {
        const char* morning = "05-14T06:00 11.5|05-14T07:00 12.5";
        verifyAll({{"series", "year-month-day-hour.csv", ofNorth, "time ambient_c", morning},
                   {"series", "colon-stamps.csv", ofNorth, "time ambient_c", morning},
                   {"series", "from-to.csv", ofT1, "time power_mw", "05-14T06:30 5|05-14T07:00 6"},
                   {"series", "odd-time-name.csv", ofT1, "time power_mw current_a", "05-14T06:00 5.1 270"},
                   {"series",
                    "day-per-row.csv",
                    {},
                    "time power_mw",
                    "05-14T06:00 5.1|05-14T12:00 7.2|05-14T18:00 9.3|05-15T00:00 4.4|"
                    "05-15T06:00 5.5|05-15T12:00 7.6|05-15T18:00 9.7|05-16T00:00 4.8"},
                   {"series", "no-header.csv", ofT1 + QStringList{"header-line=0", "map=time=#1", "map=power_mw:MW=#2"},
                    "power_mw", "5.1|5.2|5.3"},
                   {"incidents",
                    "start-date-and-time.csv",
                    {},
                    "start end",
                    "05-14T06:30 05-14T09:00|05-20T22:15 05-21T01:45"},
                   {"oil", "date-sampled.csv", {}, "time", "05-14T00:00"}});
    }

    void columnsAreToldByTheirCells() {
        verifyAll({{"series", "names-beside-time.csv", {}, "asset power_mw reactive_mvar", "T1 5 1|T2 7 2"},
                   {"series", "weather-names.csv", ofNorth, "site ambient_c wind_m_s", "North 11.5 5"},
                   {"series", "station-column.csv", ofNorth, "site ambient_c", "North 11.5"},
                   {"series", "weather-p-u.csv", ofNorth, "site ambient_c power_mw voltage_kv", "North 11.5"},
                   {"series", "series-time-value.csv", {}, "asset power_mva", "T1 5.5"},
                   {"series", "historian-error.csv", {}, "asset power_mw", "T1 5.2"},
                   {"series", "winding-alarm.csv", ofT1, "hot_spot_c", ""},
                   {"oil", "acetylene-spelling.csv", {}, "c2h2 o2", "60 3000"},
                   {"oil", "compartment.csv", {}, "compartment c2h2", "main 0|main 0|tap-changer 1200"},
                   {"incidents", "log-without-id.csv", {}, "id end", "T1-20240514-0630 05-14T09:00"},
                   {"lifetimes", "failed-letters.csv", {}, "exit_age failed", "12 1|21 1|30 0"}});
    }

    void layoutsOfPublicServicesAreRead() {
        verifyAll({{"series", "Date/Time,Year,Month,Day,Time,Temp (°C)\n2024-05-14 06:00,2024,05,14,06:00,11.5\n",
                    ofNorth, "time ambient_c", "05-14T06:00 11.5"},
                   {"series", "# STN,YYYYMMDD,FG,TG,Q\n1,20240514,25,115,93\n1,20240515,30,120,90\n", ofNorth,
                    "time ambient_c", "05-15T00:00 11.5|05-16T00:00 12"},
                   {"incidents",
                    "outageId,dateServiceOut,estDateRestored,dateServiceRestored\n7,2024-05-14 06:00,2024-05-14 "
                    "07:00,2024-05-14 08:00\n",
                    ofT1, "start end", "05-14T06:00 05-14T08:00"},
                   {"oil",
                    "Point,sampled_date,name,result,units\nT1,2024-05-14,Hydrogen - H2,12,PPM\nT1,2024-05-14,Methane - "
                    "CH4,3,PPM\nT1,2024-05-14,Ethane - C2H6,2,PPM\nT1,2024-05-14,2-furaldehyde (2-FAL),50,PPB\n",
                    {},
                    "h2 furfural_ppm",
                    "12 0.05"}});
    }

    void aTradesOwnSpellingsAreRead() {
        verifyAll(
            {{"incidents",
              "Asset,Date,Time out,Time in\nT1,2024-05-14,2340,115\n",
              {},
              "start end",
              "05-14T23:40 05-15T01:15"},
             {"series", "Time,kWh import,kWh export\n2024-05-14 06:00,500,0\n2024-05-14 06:30,0,250\n", ofT1,
              "power_mw", "1|-0.5"},
             {"tests",
              "Breaker,Date,Trip time (ms),,\n,,R,Y,B\nB1,2024-05-14,31,32,55\n",
              {},
              "phase value",
              "A 31|B 32|C 55"},
             {"tests", "Asset,Date,Peak MVA,Power factor\nT1,2024-01-14,12,0.97\n", {}, "quantity", "peak_mva"},
             {"oil",
              "Asset,Date,C2H2,Comments\nT1,2024-05-14,>1000,OLTC diverter sample\nT1,2024-05-15,2,OLTC leaks\n",
              {},
              "compartment c2h2",
              "tap-changer 1000|main 2"},
             {"inspections",
              "Asset,Date,Tank OK?,Oil leaks?\nT1,2024-05-14,N,N\n",
              {},
              "item state",
              "Tank OK? some|oil_leaks none"},
             {"inspections", "Asset,Date,Item,Condition (5=good 1=bad)\nT1,2024-05-14,Tank,5\n", {}, "state", "none"},
             {"assets",
              "Substation,Unit,Type\nAsh,Q1,Vacuum CB\nOak,Q1,OCB\n",
              {},
              "id medium",
              "Ash Q1 vacuum|B1|K1|Oak Q1 oil|T1|T2"},
             {"assets",
              "Id,Type,Rating (MVA),Cooling,Voltage\nX1,XFMR,40/31.5,ONAF/ONAN,138-13.8kV\n",
              {},
              "cooling onan_mva secondary_kv",
              "ONAN/ONAF 31.5 13.8"}});
    }

    void localStandardTimeHasNoSummer() {
        FieldFleet fleet;
        changeSettings(fleet.file(), {{"timezone", "America/Toronto"}}, {}, TestFleet::stamp());
        fleet.take("series", "Date/Time (LST),Temp (°C)\n2024-07-14 06:00,11.5\n", ofNorth);
        QCOMPARE(fleet.cells("series", "time"), "07-14T11:00");
    }

    void registersAreReadAsTheyAreWritten() {
        verifyAll({{"assets", "hash-in-id.csv", {}, "id", "# 2 Main|B1|K1|T1|T2|X1|X3"},
                   {"assets", "register-without-type.csv", {"value=type=transformer"}, "manufacturer", "Acme"},
                   {"assets", "nameplate-stages.csv", {}, "rated_mva onan_mva", "20|20|20 12|30 15"},
                   {"assets",
                    "ASSETNUM,ASSETTYPE,Voltage,STATUS\nX1,XFMR,110/20,DECO\n",
                    {},
                    "secondary_kv status",
                    "20 retired"},
                   {"assets",
                    "id,type,Model\nX1,Kettle,K\n",
                    {"translate=type:Kettle=reactor"},
                    "type",
                    "breaker|bushing|transformer|transformer|reactor"}});
    }

    void theFirstAdviceGivesRightData() {
        verifyAll(
            {{"oil", "furan-no-unit.csv", {}, "furfural_ppm", "0.12"},
             {"series", "volts-in-kv.csv", ofT1, "voltage_kv", "10|10"},
             {"series", "Time,Active power\n2024-05-14 06:00,9000\n", ofT1, "power_mw", "9"},
             {"series", "Time,MW\n2024-05-14 06:00,900\n2024-05-14 07:00,950\n", ofT1, "power_mw", "0.9|0.95"},
             {"series", "Time,Load\n2024-05-14 06:00,85\n", ofT1, "load_pu", "0.85"},
             {"series", "Time,Ambient\n2024-05-14 06:00,283.15\n2024-05-14 07:00,284.15\n2024-05-14 08:00,285.15\n",
              ofNorth, "ambient_c", "10|11|12"},
             {"incidents",
              "Asset,Start,End,Duration\nT1,2024-05-14 06:30,2024-05-14 09:00,150\n",
              {},
              "duration_h",
              "2.5"},
             {"incidents", "Id,Asset,Start,Duration\nN1,T1,2024-05-14 06:30,150\n", {}, "duration_h", "2.5"},
             {"oil", "Tap changer oil\nAsset,Date,C2H2\nT1,2024-05-14,600\n", {}, "compartment", "tap-changer"},
             {"oil", "Asset,Date,H2,Acetilenul\nT1,2024-05-14,30,60\n", {}, "c2h2", "60"},
             {"oil", "Asset,Date,Where,C2H2\nT1,2024-05-14,OLTC,600\n", {}, "compartment", "tap-changer"}},
            true);
    }

    void whatCannotBeToldIsAsked() {
        FieldFleet fleet;
        VERIFY_CONTAINS(refusalOf([&] { fleet.take("series", "no-header.csv", ofT1); }), "--header-line 0");
        VERIFY_CONTAINS(refusalOf([&] { fleet.take("assets", "register-without-type.csv"); }), "--value type=");
        VERIFY_CONTAINS(
            refusalOf([&] { fleet.take("incidents", "Id,Asset,Start,Duration (shifts)\nN1,T1,2024-05-14 06:30,3\n"); }),
            "Duration (shifts)");
        for (const auto& [kind, table, words] :
             {std::tuple("inspections", "Asset,Date,Bushings\nT1,2024-05-14,surface tracking\n",
                         "What does “surface tracking” mean"),
              {"breaker-log", "Asset,Date,Operations\nB1,2024-01-31,40\nB1,2024-02-28,41\nB1,2024-03-31,38\n",
               "goes up and down"},
              {"series", "Asset,Time,Amps\nT1,2024-05-14 06:00,4000\n", "which is rated 1,050"}}) {
            VERIFY_CONTAINS(refusalOf([&, name = kind, text = table] { fleet.take(name, text); }), words);
        }
        QCOMPARE(fleet.take("series", "historian-error.csv").readings.front().missingCells, 1);
    }

    void lifetimesKeepTheirEntryAndTheirCounts() {
        for (const auto& [name, units, shape, scale] :
             {std::tuple("entry.csv", 10, 1.19244, 24.5284), {"grouped.csv", 71, 2.48035, 91.4888}}) {
            FieldFleet fleet;
            fleet.take("lifetimes", name);
            const Findings fit = fleet.study("survival", utc("2024-01-01"), {}, {});
            QCOMPARE(number(fit.result("n")), units);
            VERIFY_NEAR(number(fit.result("shape")), shape, 1e-5);
            VERIFY_NEAR(number(fit.result("scale")), scale, 1e-4);
        }
    }

    void badRowsAreGroupedByTheirCause() {
        FieldFleet fleet;
        Progress progress;
        const QByteArray csv = "asset,time,h2\nT1,2024-01-01,-5\nT1,2024-01-02,-7\nT9,2024-01-03,5\nT1,2024-01-04,5\n";
        const ImportPreview preview = previewImport(
            fleet.file(), {&oilKind(), {intake::Source::memory("lab.csv", csv)}}, utc("2025-01-01"), progress);
        const auto& groups = preview.outcome.readings.front().problemGroups;
        QCOMPARE(groups.size(), 2);
        VERIFY_CONTAINS(groups.rbegin()->second.sentence("lab.csv"), "1 more row. Check the column's unit");
    }
};

const bool registered = registerSuite<FieldFilesTest>("field_files");

} // namespace
} // namespace remanence::test

#include "field_files_test.moc"
