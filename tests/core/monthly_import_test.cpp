#include "core/actions/drop.h"
#include "core/output/exports.h"
#include "tests/support/test_fleet.h"

#include <zip.h>

namespace remanence::test {
namespace {

const QByteArray twoUnits =
    "id,type,name,aliases,site,rated_mva\nT1,transformer,Main,TR-101;Nord 1,North,40\nT2,transformer,,,North,25\n";

ImportRequest seriesRequest(const QByteArray& bytes, const intake::ReadOptions& options = {}) {
    return {&seriesKind(), {intake::Source::memory("scada.csv", bytes)}, options};
}

/// A workbook of these sheets, each given as the XML inside its `sheetData`.
QByteArray workbook(const TestFleet& fleet, const std::vector<QByteArray>& sheets,
                    const QByteArray& sharedText = "<sst/>") {
    std::map<QByteArray, QByteArray> parts{{"xl/sharedStrings.xml", sharedText}};
    QByteArray names;
    QByteArray relations;
    for (std::size_t i = 0; i < sheets.size(); ++i) {
        const QByteArray id = "S" + QByteArray::number(i + 1);
        names += "<sheet name='" + id + "' id='" + id + "'/>";
        relations += "<Relationship Id='" + id + "' Target='" + id + ".xml'/>";
        parts["xl/" + id + ".xml"] = "<worksheet><sheetData>" + sheets[i] + "</sheetData></worksheet>";
    }
    parts["xl/workbook.xml"] = "<workbook><sheets>" + names + "</sheets></workbook>";
    parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + relations + "</Relationships>";
    zip_t* archive = zip_open(qPrintable(fleet.path("made.xlsx")), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
    for (const auto& [name, xml] : parts) {
        zip_file_add(archive, name.constData(),
                     zip_source_buffer(archive, xml.constData(), static_cast<zip_uint64_t>(xml.size()), 0), 0);
    }
    zip_close(archive);
    return fileBytes(fleet.path("made.xlsx"));
}

QByteArray textRow(const QByteArrayList& cells) {
    return "<row><c t='inlineStr'><is><t>" + cells.join("</t></is></c><c t='inlineStr'><is><t>") +
           "</t></is></c></row>";
}

class MonthlyImportTest : public QObject {
    Q_OBJECT

private slots:

    void oneWideFileServesHundredsOfAssets() {
        QByteArray assets = "id,type,site\n";
        QByteArray header = "time,North ambient (°C)";
        QByteArray row = "2024-01-01,7";
        for (int i = 1; i <= 300; ++i) {
            assets += 'T' + QByteArray::number(i) + ",transformer,North\n";
            header += ",T" + QByteArray::number(i) + ".Load [MVA]";
            row += ',' + QByteArray::number(i);
        }
        TestFleet fleet(assets);
        QCOMPARE(fleet.import(seriesRequest(header + '\n' + row)).tally.added, 301);
        QCOMPARE(fleet.series(Channel::PowerMva, Owner::asset("T217")).value, std::vector{217.0});
        QCOMPARE(fleet.series(Channel::AmbientC, Owner::site("North")).value, std::vector{7.0});
    }

    void assetsAreFoundByAliasInRowsTagsAndGroupedHeaders() {
        TestFleet fleet(twoUnits);
        fleet.import(seriesRequest("asset,time,load_pu\ntr-101,2024-01-01,0.1\nMAIN,2024-01-02,0.2\n"));
        fleet.import(seriesRequest("Tag,Timestamp,Value,Unit,Quality\nNord_1_Load,2024-01-03,30,%,Good\nNord_1_Load,"
                                   "2024-01-04,99,%,Bad\nPump,x,y,,\n"));
        fleet.import(seriesRequest(",T2,,T1,\ntime,load_pu,ambient_c,load_pu,ambient_c\n2024-01-05,0.9,1,0.4,2\n"));
        QCOMPARE(fleet.series(Channel::LoadPu).value, (std::vector{0.1, 0.2, 0.3, 0.4}));
        QCOMPARE(fleet.series(Channel::AmbientC, Owner::asset("T2")).value, std::vector{1.0});
        VERIFY_CONTAINS(refusalOf([&] { fleet.importSeries("asset,time,load_pu\nT2,2024-02-01,1\n"); }),
                        "the row is for T2");
        VERIFY_CONTAINS(
            refusalOf([&] { fleet.importSeries("time,load_pu\n2024-02-01,1\n", {.owner = Owner::site("North")}); }),
            "only ambient, wind");
    }

    void aProfileIsRecognisedNextMonth() {
        TestFleet fleet(twoUnits);
        ImportRequest january = seriesRequest("When;A17;A18;A19\n31/01/2024 10:00;100;5;1\n31/01/2024 11:00;200;6;1\n",
                                              mapping({"time=When", "T1/power_mw:kW*10=A17", "North/ambient_c=A18"}));
        january.options.zone = "Europe/Bucharest";
        january.options.stampsStart = true;
        january.profile = "SCADA";
        fleet.import(january);
        const ImportOutcome february =
            fleet.import(seriesRequest("When;A17;A18;A19\n01/02/2024 10:00;300;7;1\n01/02/2024 11:00;400;8;1\n"));
        QCOMPARE(february.profile, "SCADA");
        QCOMPARE(fleet.series(Channel::PowerMw).value, (std::vector{1.0, 2.0, 3.0, 4.0}));
        QVERIFY(fleet.series(Channel::AmbientC, Owner::site("North")).time.back() == utc("2024-02-01T10:00"));
    }

    void aRecognisedProfileNeverDecidesWhoseFileItIs() {
        TestFleet fleet(twoUnits);
        ImportRequest request = seriesRequest("time,load_pu\n2024-01-01,1\n", {.owner = Owner::asset("T1")});
        request.profile = "Main";
        fleet.import(request);
        request = seriesRequest("time,load_pu\n2024-02-01,1\n");
        VERIFY_CONTAINS(refusalOf([&] { fleet.import(request); }), "which asset");
        request.profile = "Main";
        QCOMPARE(fleet.import(request).tally.added, 1);
    }

    void importingAgainDestroysNothing() {
        TestFleet fleet;
        const QByteArray clean = fileBytes(inputFile("clean.csv"));
        const QByteArray overlap = fileBytes(inputFile("overlap.csv"));
        fleet.importSeries(clean);
        const QByteArray before = fileBytes(fleet.path());
        QCOMPARE(fleet.importSeries(clean).tally.same, 12);
        VERIFY_CONTAINS(refusalOf([&] { fleet.importSeries(overlap); }),
                        "line 2, column “load_pu”: for T1 at 2024-03-15T03:00:00Z the file has 0.4 and the fleet "
                        "1.15.\n1 conflict,");
        QCOMPARE(fileBytes(fleet.path()), before);
        fleet.importSeries(overlap, {}, OnConflict::Keep);
        QCOMPARE(fleet.series(Channel::LoadPu).value, (std::vector{0.82, 0.74, 0.61, 0.58, 0.9, 1.15, 0.5}));
        fleet.importSeries(overlap, {}, OnConflict::Replace);
        QCOMPARE(fleet.series(Channel::LoadPu).value[5], 0.4);
        QCOMPARE(fleet.series(Channel::AmbientC).size(), 6U);
    }

    void aBlankCellAndAnAbsentRowLeaveTheRegisterAlone() {
        TestFleet fleet(twoUnits);
        QCOMPARE(fleet.import("assets", "id,rated_mva,manufacturer\nT1,,Maker\n").tally.updated, 1);
        VERIFY_CONTAINS(refusalOf([&] { fleet.import("assets", "id,rated_mva\nT1,63\n"); }),
                        "the file has 63 and the fleet 40");
        VERIFY_CONTAINS(refusalOf([&] { fleet.import("assets", "id,rated_mva\nT9,63\n"); }),
                        "no column was recognised as type");
        VERIFY_CONTAINS(refusalOf([&] { fleet.import("assets", "id,type\nT9,breaker\nT9,bushing\n"); }),
                        "line 2 has breaker");
        const Records assets = fleet.file().records(assetKind());
        QVERIFY(assets.size() == 2 && assets[0].number("rated_mva") == 40 && assets[0].text("manufacturer") == "Maker");
    }

    void badRowsCanBeSkippedAndCorrected() {
        TestFleet fleet(twoUnits);
        fleet.import(seriesRequest("asset,time,load_pu\nT1,2024-01-01,0.5\nT1,2024-01-02,0.5\n"));
        ImportRequest request = seriesRequest("asset,time,load_pu\nT1,2024-01-01,0.5\nT1,2024-01-02,0.6\nT1,2024-01-03,"
                                              "0.7\nT9,2024-01-04,0.8\nT1,2024-01-05,o.9\n");
        Progress progress;
        const ImportOutcome preview = previewImport(fleet.file(), request, utc("2025-01-01"), progress).outcome;
        QCOMPARE((std::array{preview.tally.added, preview.tally.same, preview.tally.conflicting,
                             preview.readings[0].unmatchedRows, preview.readings[0].badRows}),
                 (std::array<qint64, 5>{1, 1, 1, 1, 1}));
        request.onConflict = OnConflict::Keep;
        VERIFY_CONTAINS(refusalOf([&] { fleet.import(request); }), "line 5, column “asset”: there is no asset “T9”");
        request.rejectsPath = fleet.path("rejects.csv");
        fleet.import(request);
        fleet.import(seriesRequest(fileBytes(request.rejectsPath).replace(",T9,", ",T1,").replace(",o.9", ",0.9")));
        QCOMPARE(fleet.series(Channel::LoadPu).value, (std::vector{0.5, 0.5, 0.7, 0.8, 0.9}));
    }

    void severalFilesGoInTogetherOrNotAtAll() {
        TestFleet fleet;
        ImportRequest request = seriesRequest("asset,time,load_pu\nT1,2024-01-01,0.5\n");
        request.sources.push_back(
            intake::Source::memory("second.csv", "asset,time,load_pu\nT1,2024-01-02,0.5\nT1,2024-01-01,0.6\n"));
        VERIFY_CONTAINS(refusalOf([&] { fleet.import(request); }), "0.5 on line 2 of scada.csv");
        Progress cancelled;
        cancelled.cancel();
        request.onConflict = OnConflict::Keep;
        QVERIFY_THROWS_EXCEPTION(Cancelled, importFiles(fleet.file(), request, TestFleet::stamp(), cancelled));
        QVERIFY(fleet.series(Channel::LoadPu).empty());
    }

    void everyExportImportsAgainToTheSameData_data() {
        QTest::addColumn<QString>("ending");
        for (const char* ending : {"csv", "xlsx", "json"}) {
            QTest::newRow(ending) << ending;
        }
    }

    void everyExportImportsAgainToTheSameData() {
        QFETCH(QString, ending);
        TestFleet fleet(fileBytes(inputFile("formula-names.csv")));
        fleet.import("assets", "id,type,name,site,commissioned,monitored\n-T3,transformer,\"two\nlines, "
                               "\"\"quoted\"\"; _x000D_ ş ب\",@North,1998,yes\nT4,breaker,''=x,,,\n");
        fleet.import(seriesRequest("asset,site,time,power_mw,ambient_c,energised\n-T3,,2024-01-01T00:00:00.125Z,-0."
                                   "30000000000000004,,1\n007,,2024-01-01,1.234,1e-9,\n,@North,2024-01-01,,5,\n"));
        fleet.import("exclusions", "asset,start,end,reason\n007,2024-01-01,2024-01-02,+bad\n");
        fleet.import("recommendations", "id,asset,action,status,cost,done_on\nW1,007,=Paint,done,1200.5,2024-05-01\n");
        fleet.import(
            "oil",
            "asset,time,water_ppm,furfural_ppm,dp,paper_moisture_pct,source\n007,2024-01-01,12,0.35,600,1.5,lab\n");
        fleet.import("insulation",
                     "asset,time,resistance_mohm,winding\n007,2024-01-01,3000,\n007,2024-01-01,2000,LV\n");
        fleet.import("thermography", "asset,time,temperature_c,spot\n007,2024-01-01,55,tank\n");
        fleet.import("events", "asset,time,event\n007,2024-01-01,drying\n007,2024-01-01,oil_change\n");
        fleet.import("life-pairs", "label,thermal_h,reference_h\nz,1,2\na,3,4\n");
        fleet.import("breaker-log", "asset,time,event,value\nT4,2024-01-01,operation,\nT4,2024-01-01,operation,\nT4,"
                                    "2024-01-01,interruption,12.5\n");
        fleet.import("dielectric", "asset,time,tan_delta_pct,capacitance_pf\n007,2024-01-01,0.35,620\n");
        fleet.import("fra", "asset,time,frequency_hz,magnitude_db,winding\n007,2024-01-01,1000.5,-35.25,HV\n");
        fleet.import("designs", "design,type,interruption_curve\nA,breaker,8:200;20:25\n");
        fleet.import("lifetimes", "exit_age,failed,acid,maker\n30,1,0.25,=A\n30,1,0.25,=A\n12,0,,B\n");
        fleet.import("incidents",
                     "id,asset,start,duration_h,subsystem,root_cause\n01,007,2024-01-01 10:30,2.5,oltc,\"a\nb\"\n");
        fleet.import("contingencies", "event,asset,rate_per_year,duration_h,lost_load_mw\nN-1,007,0.02,10,5\n");
        fleet.import("action-costs", "action,type,up_to_mva,cost,effect\nreplace,transformer,40,900000,0.9\n");
        fleet.import("candidates", "asset,action,year,cost,benefit\n007,replace,2030,5,7.5\n");
        fleet.import("pins", "asset,action,year,left_out\n007,replace,2030,0\n");
        fleet.import("overrides", "asset,time,band,reason,until\n007,2024-01-01,fair,Known leak,2025-01-01\n");
        fleet.import("rulings", "asset,time,subject,ruling\n007,2024-01-01,oil,excluded\n");
        fleet.import("tests", "asset,time,quantity,value,phase\nT4,2024-01-01,open_ms,31.5,A\n");
        fleet.import("inspections", "asset,time,item,state,remark\n007,2024-01-01,tank,minor,=Rust\n");
        fleet.import("limits", "quantity,type,watch,alarm\nopen_ms,breaker,40,45\n");
        TestFleet copy("");
        for (const Kind* kind : importKinds()) {
            Progress progress;
            const QString path = fleet.path(kind->name + '.' + ending);
            saveTable(exportRows(fleet.file(), *kind, {}, progress), path, {}, Audience::Machine);
            QCOMPARE(likeliestKinds(copy.file(), {.sources = {intake::Source::file(path)}}).at(0)->name, kind->name);
            copy.import({kind, {intake::Source::file(path)}, {.zone = "Asia/Tehran"}});
        }
        QCOMPARE(copy.contents(), fleet.contents());
        QCOMPARE(copy.file().find(assetKind(), {{"id", "007"}}).value().text("name"), "=1+1");
        VERIFY_CONTAINS(fleet.exported("assets"), "\n007,transformer,'=1+1,");
    }

    void aTemplateHasItsKindsHeaders() {
        TestFleet fleet;
        for (const Kind* kind : importKinds()) {
            saveTemplate(*kind, fleet.path("blank.xlsx"));
            Progress progress;
            const ImportPreview preview = previewImport(
                fleet.file(), {kind, {intake::Source::file(fleet.path("blank.xlsx"))}}, utc("2025-01-01"), progress);
            QCOMPARE(preview.outcome.readings.at(0).sheet, kind->name);
            for (const intake::Binding& binding : preview.outcome.readings.at(0).bindings) {
                QCOMPARE(binding.field, binding.column);
            }
        }
    }

    void workbooksMixNumbersAndTextAndAskWhichSheet() {
        TestFleet fleet;
        const QByteArray sheet = textRow({"time", "power_mva"}) + textRow({"2024-01-01", "1,5"}) +
                                 "<row><c t='s'><v>0</v></c><c><f>A1</f><v>1.234</v></c></row>";
        const QByteArray bytes =
            workbook(fleet, {sheet, sheet}, "<sst><si><r><t>2024-</t></r><r><t>01-02</t></r></si></sst>");
        VERIFY_CONTAINS(refusalOf([&] { fleet.importSeries(bytes); }), "several sheets that fit: S1, S2");
        fleet.importSeries(bytes, {.sheet = "s2"});
        QCOMPARE(fleet.series(Channel::PowerMva).value, (std::vector{1.5, 1.234}));
    }

    void limitsAreRefusedByName() {
        TestFleet fleet;
        const QByteArray header = "time,load_pu\n";
        const std::vector<std::pair<QByteArray, QString>> cases{
            {"time" + QByteArray(",x").repeated(50'000), "more columns than the limit of 50000"},
            {header + "2024-01-01," + QByteArray(2 << 20, '1'), "line 2: a cell is longer than the limit of 1 MB"},
            {header + (QByteArray(500'000, '1') + ',').repeated(50),
             "line 2: the line is longer than the limit of 16 MB"},
            {workbook(fleet, {textRow({QByteArray(20 << 20, 'x')})}), "longer than the limit"},
            {workbook(fleet, {""}, "<sst>" + QByteArray(65 << 20, ' ') + "</sst>"),
             "unpacks to more than the limit of 64 MB"},
            {workbook(fleet, {""}, "<!DOCTYPE x [<!ENTITY a 'b'>]><sst/>"), "entity declarations"}};
        for (const auto& each : cases) {
            VERIFY_CONTAINS(refusalOf([&] { fleet.importSeries(each.first); }), each.second);
        }
    }
};

const bool registered = registerSuite<MonthlyImportTest>("monthly_import");

} // namespace
} // namespace remanence::test

#include "monthly_import_test.moc"
