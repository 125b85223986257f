#include "core/actions/drop.h"
#include "core/intake/sources/cell_format.h"
#include "tests/support/test_fleet.h"

#include <QtEndian>
#include <zip.h>

namespace remanence::test {
namespace {

using intake::Source;
using intake::TableView;

QByteArray fieldBytes(const QString& name) {
    return fileBytes(inputFile("field/" + name));
}

std::vector<TableView> viewsOf(const QByteArray& bytes) {
    return intake::tableViews(Source::memory("book", bytes), {});
}

/// The filled rows, with bars between the cells, and = before a number.
QStringList rowsOf(const TableView& view) {
    QStringList rows;
    const auto reader = view.open();
    for (intake::Row row; reader->next(row);) {
        QStringList cells;
        for (const intake::Cell& cell : row.cells) {
            cells << (cell.isNumber ? "=" : "") + fromUtf8(cell.text);
        }
        if (!row.isBlank()) {
            rows << cells.join('|').remove(QRegularExpression(R"(\|+$)"));
        }
    }
    return rows;
}

QStringList rowsOf(const QByteArray& bytes) {
    return rowsOf(viewsOf(bytes).at(0));
}

QString refusalOfReading(const QByteArray& bytes) {
    return refusalOf([&] { rowsOf(bytes); });
}

QByteArray zipped(const std::map<QByteArray, QByteArray>& parts) {
    const QTemporaryDir folder;
    zip_t* archive = zip_open(qPrintable(folder.filePath("a.zip")), ZIP_CREATE, nullptr);
    for (const auto& [name, xml] : parts) {
        zip_file_add(archive, name.constData(),
                     zip_source_buffer(archive, xml.constData(), static_cast<zip_uint64_t>(xml.size()), 0), 0);
    }
    zip_close(archive);
    return fileBytes(folder.filePath("a.zip"));
}

QByteArray odsOf(const QByteArray& rows) {
    return zipped({{"content.xml", "<document-content><table name='S'>" + rows + "</table></document-content>"}});
}

/// All its sheets are alike, and the first shared text is `text`.
QByteArray xlsxOf(const QByteArray& rows, const QByteArray& text, int sheets = 1) {
    QByteArray list;
    for (int i = 0; i < sheets; ++i) {
        list += "<sheet name='S" + QByteArray::number(i) + "' id='1'/>";
    }
    return zipped({{"xl/workbook.xml", "<workbook>" + list + "</workbook>"},
                   {"xl/_rels/workbook.xml.rels", "<R><Relationship Id='1' Target='sheet.xml'/></R>"},
                   {"xl/sharedStrings.xml", "<sst><si><t>" + text + "</t></si></sst>"},
                   {"xl/sheet.xml", "<w>" + rows + "</w>"}});
}

/// A star stands for the first shared text.
QByteArray xlsxRow(const QByteArray& cells) {
    QByteArray xml;
    for (const QByteArray& cell : cells.split(',')) {
        xml += cell == "*" ? "<c t='s'><v>0</v></c>" : "<c t='str'><v>" + cell + "</v></c>";
    }
    return "<row>" + xml + "</row>";
}

QByteArray odsRow(const QByteArray& cells, int repeats = 1) {
    return "<table-row number-rows-repeated='" + QByteArray::number(repeats) + "'><table-cell><p>" +
           QByteArray(cells).replace(',', "</p></table-cell><table-cell><p>") + "</p></table-cell></table-row>";
}

QByteArray biffRecord(quint16 type, const QByteArray& hexadecimal) {
    const QByteArray body = QByteArray::fromHex(hexadecimal);
    QByteArray header(4, 0);
    qToLittleEndian(type, header.data());
    qToLittleEndian(static_cast<quint16>(body.size()), header.data() + 2);
    return header + body;
}

/// The records of an Excel 97 workbook with one sheet.
QByteArray biffOf(const QByteArray& bookRecords, const QByteArray& sheetRecords) {
    const QByteArray beginning = biffRecord(0x0809, "0006 0500 00000000");
    const QByteArray end = biffRecord(0x000A, "");
    QByteArray book = beginning + biffRecord(0x0085, "00000000 0000 01 00 53") + bookRecords + end;
    qToLittleEndian(static_cast<quint32>(book.size()), book.data() + beginning.size() + 4);
    return book + beginning + sheetRecords + end;
}

class WorkbooksTest : public QObject {
    Q_OBJECT

private slots:

    void everyWriterGivesTheSameCells_data() {
        QTest::addColumn<QString>("name");
        // LibreOffice wrote the first three, and Gnumeric the others.
        for (const char* name :
             {"formats.xlsx", "formats.xls", "formats.ods", "formats-excel95.xls", "formats-gnumeric.ods"}) {
            QTest::newRow(name) << name;
        }
    }

    void everyWriterGivesTheSameCells() {
        QFETCH(QString, name);
        const auto views = viewsOf(fieldBytes(name));
        QCOMPARE(views.size(), 3);
        QCOMPARE(views[0].sheet, "Проби");
        // Gnumeric leaves the scaling out of its ODS.
        const QString thousands = name == "formats-gnumeric.ods" ? "thousands|=4200 MW" : "thousands|=4.2 MW";
        QCOMPARE(rowsOf(views[0]),
                 (QStringList{"share|=1.65 %", "hidden time|2024-05-14T17:30:00", "day|2024-05-14", "clock|06:00:00",
                              "duration|=30.25 h", "short duration|=2.5 h", "unit|=42 kW", thousands, "no unit|=7",
                              "sign|=1.65 %", "rounded|=-1234.5678", "sum|=5.5", "joined|T1", "error|#N/A",
                              "division|#DIV/0!", "letters|Південна  2"}));
        QVERIFY(!views[1].isHidden && views[2].isHidden);
        // Excel 95 could not merge cells.
        if (name != "formats-excel95.xls") {
            QCOMPARE(rowsOf(views[1]), (QStringList{"Gases||x", "T1|=1|=2", "T1|=3|=4", "T2||=5", "T2||=6"}));
        }
    }

    void aFormatSaysWhatItsNumberMeans() {
        for (const auto& [code, number, cell] : {std::tuple(R"(0.0\ \k\V;[Red]-0.0)", 11.0, "11 kV"),
                                                 {R"(General" °F")", 50, "50 °F"},
                                                 {R"(#,##0,"K")", 42'000, "42000"},
                                                 {R"(_-* #,##0.00\ "lei"_-)", 5, "5"},
                                                 {R"(0 "days")", 2, "2 days"},
                                                 {"[mm]:ss", 0.0625, "1.5 h"},
                                                 {"hh:mm", 1.25, "30 h"},
                                                 {R"(d "days" h:mm)", 2.5, "60 h"},
                                                 {"hh:mm", 45'426.25, "2024-05-14T06:00:00"},
                                                 {"[$-409]h:mm AM/PM", 1, "24:00:00"}}) {
            QCOMPARE(fromUtf8(intake::CellFormat::ofCode(code).cellOf(number, false).text), cell);
        }
    }

    void ordinaryWorkbooksFromTheFieldAreRead() {
        for (const char* name :
             {"empty-text.xls", "with-chart.xls", "flat-package.xlsx", "backslashes.xlsx", "html-table.xls"}) {
            TestFleet fleet;
            fleet.importSeries(fieldBytes(name));
            QCOMPARE(fleet.series(Channel::PowerMva).value, (std::vector{5.5, 6.5}));
        }
    }

    void workbooksFromTheFieldGiveTheirTrueValues() {
        const auto imported = [](const QString& kind, const QString& name, const QString& column) {
            TestFleet fleet(fieldBytes("assets.csv"));
            if (kind == "series") {
                fleet.importSeries(fieldBytes(name));
            } else {
                fleet.import(kind, fieldBytes(name));
            }
            QStringList cells;
            for (const CsvRow& row : plainCsv(fleet.exported(kind))) {
                cells << row.at(column);
            }
            return cells.join(' ');
        };
        QCOMPARE(imported("dielectric", "percent-cell.xls", "tan_delta_pct"), "1.65");
        QCOMPARE(imported("series", "date-format-hides-time.xls", "time"), "2024-05-14T17:30:00Z 2024-05-15T18:30:00Z");
        QCOMPARE(imported("oil", "error-cells.xls", "c2h2"), "45");
        QCOMPARE(imported("oil", "merged-asset.xlsx", "asset"), "T1 T1");
        QCOMPARE(imported("incidents", "duration-clock.xlsx", "duration_h"), "2.5 30.25");
    }

    void partsAreFoundWhateverTheirNames() {
        const QByteArray book = zipped(
            {{"_rels/.rels", "<R><Relationship Type='a/officeDocument' Target='/Book/main.xml'/></R>"},
             {"book/MAIN.xml", "<workbook><sheet name='S' id='1'/></workbook>"},
             {"book/_rels/main.xml.rels", "<R><Relationship Id='1' Target='..\\first%20sheet.xml'/>"
                                          "<Relationship Type='a/sharedStrings' Target='words.xml'/></R>"},
             {"book/words.xml", "<sst><si><t>T1</t></si></sst>"},
             {"first sheet.xml", "<w><row><c t='s'><v>0</v></c><c><v>9</v></c></row><row><c r='C2'><v>2</v></c></row>"
                                 "<row/><mergeCell ref='A1:B1048576'/></w>"}});
        QCOMPARE(rowsOf(book), (QStringList{"T1", "T1||=2"}));
    }

    void sharedTextGoesOnInTheNextRecord() {
        // "ab" narrow and "ж" wide, with one run of formatting that is itself cut in two; then "c".
        const QByteArray texts = biffRecord(0x00FC, "02000000 02000000 0300 08 0100 6162") +
                                 biffRecord(0x003C, "01 3604 0000") + biffRecord(0x003C, "0000 0100 00 63");
        const QByteArray cells = biffRecord(0x00FD, "0000 0100 0000 01000000") +
                                 biffRecord(0x00FD, "0000 0000 0000 00000000") +
                                 biffRecord(0x00BD, "0100 0000 0000 f6ffffff 0000 97020000 0100");
        QCOMPARE(rowsOf(biffOf(texts, cells)), (QStringList{"abж|c", "=-3|=1.65"}));
    }

    void aPasswordIsToldFromDamage() {
        VERIFY_CONTAINS(refusalOfReading(biffOf(biffRecord(0x002F, "0000"), {})), "has a password");
        VERIFY_CONTAINS(
            refusalOfReading(zipped({{"content.xml", "x"}, {"META-INF/manifest.xml", "<encryption-data/>"}})),
            "has a password");
        VERIFY_CONTAINS(refusalOfReading(biffOf({}, {}).chopped(4)), "damaged");
        VERIFY_CONTAINS(refusalOfReading(fieldBytes("formats.xls").left(3000)), "damaged");
    }

    void eachTableOfAPageIsASheet() {
        const auto views = viewsOf("<!-- report --><HTML><meta charset=windows-1251><style>td {}</style>"
                                   "<table><tr><td><table><caption>Oil</caption>"
                                   "<tr><th colspan=2>\xD2\xE5\xF1\xF2<th>H<sub>2</sub>"
                                   "<tr><td rowspan=2>T1<td>a&nbsp;&amp;\n  b<td><comment>a<br>b</comment>&lt;5"
                                   "<tr><td>c<br>d<td>7</table></table>");
        QCOMPARE(views.at(1).sheet, "Table 2");
        QCOMPARE(rowsOf(views[1]), (QStringList{"Oil", "Тест||H2", "T1|a\u00A0& b|<5", "T1|c\nd|7"}));
        QCOMPARE(rowsOf("<table><tr><td>Південна</td></tr></table>"), QStringList{"Південна"});
        QCOMPARE(rowsOf("<DATE>,<LOAD>\n1,2\n").front(), "<DATE>|<LOAD>");
    }

    void excelsXmlIsRead() {
        QCOMPARE(rowsOf(fieldBytes("excel-2003.xml")), (QStringList{"T1||=1.65 %", "T1|2024-05-14T06:00:00|=30.25 h"}));
    }

    void flatOdsIsRead() {
        QCOMPARE(rowsOf(fieldBytes("flat.fods")),
                 (QStringList{"T  1|=4.2 MW|2024-05-14T06:00:00", "T  1|#VALUE!|=2.5 h", "T  1|#VALUE!|=2.5 h"}));
    }

    void hoursUpToMidnightJoinTheirDate() {
        TestFleet fleet;
        fleet.importSeries("date,time,load_pu\n2024-05-14,6.5 h,1\n2024-05-14,24 h,1\n");
        QCOMPARE(fleet.series(Channel::LoadPu).time, (std::vector{utc("2024-05-14T06:30"), utc("2024-05-15")}));
    }

    void repeatsAndSpansKeepToTheLimits() {
        const auto repeated = [](const QByteArray& rows, const QByteArray& columns, const QByteArray& content) {
            return "<table-row number-rows-repeated='" + rows + "'><table-cell number-columns-repeated='" + columns +
                   "'>" + content + "</table-cell></table-row>";
        };
        QCOMPARE(rowsOf(odsOf(repeated("2", "2", "<p>x</p>") + repeated("999999999", "999999999", ""))),
                 (QStringList{"x|x", "x|x"}));
        const std::vector<std::pair<QByteArray, QString>> cases{
            {odsOf(repeated("1", "50001", "<p>x</p>")), "more columns than the limit"},
            {odsOf(repeated("999999999", "1000", "<p>x</p>")), "expands to more than"},
            {odsOf(repeated("1", "1", "<p><s c='999999999'/></p>")), "a cell is longer than the limit"},
            {"<Workbook><Worksheet><Row>" +
                 ("<Cell><Data>" + QByteArray(1'000'000, 'x') + "</Data></Cell>").repeated(20) +
                 "</Row></Worksheet></Workbook>",
             "a row is longer than the limit"},
            {odsOf(QByteArray(17 << 20, ' ')), "a row is longer than the limit"},
            {"<table><tr><td colspan=999999999>a<td>b", "more columns than the limit"},
            {"<table><tr><td>" + QByteArray(2 << 20, 'x'), "a cell is longer than the limit"},
            {QByteArray("<table></table>").repeated(10'001), "more sheets than the limit"},
            {"<!DOCTYPE Workbook><Workbook/>", "entity declarations"}};
        for (const auto& [bytes, cause] : cases) {
            VERIFY_CONTAINS(refusalOfReading(bytes), cause);
        }
    }

    void aSmallFileThatExpandsIsRefused_data() {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QByteArray>("bytes");
        const QByteArray text(900'000, 'x');
        const auto add = [](const char* name, const QString& kind, const QByteArray& bytes) {
            QTest::newRow(name) << kind << bytes;
        };
        const QByteArray header = xlsxRow("name,id,type");
        const QByteArray named = xlsxRow("*,A,breaker");
        add("shared text", "assets", xlsxOf(header + named.repeated(5000), text));
        add("many sheets", "assets", xlsxOf(header + named, text, 100));
        add("merged cells", "assets",
            xlsxOf(header + named + xlsxRow(",A,breaker").repeated(5000) + "<mergeCell ref='A2:A9999'/>", text));
        add("far columns", "assets",
            xlsxOf(header + QByteArray("<row><c r='XFD1'><v>1</v></c></row>").repeated(5000), {}));
        add("long repeated rows", "assets",
            odsOf(odsRow("name,id,type") + odsRow(text.left(2000) + ",A,breaker", 490'000)));
        add("short repeated rows", "lifetimes", odsOf(odsRow("exit_age,failed") + odsRow("1,1", 490'000)));
        add("spaces", "assets", odsOf(odsRow("name,id,type") + odsRow("a<s c='900000'/>b,A,breaker").repeated(50)));
        add("spans", "assets",
            "<table><tr><td>name<td>id<td>type<tr><td rowspan=9999>" + text.left(9000) +
                QByteArray("<td>A<td>breaker<tr>").repeated(5000));
        QByteArray cells;
        for (int line = 0; line < 2000; ++line) {
            cells += biffRecord(0x00FD, QByteArray::number(line, 16).rightJustified(4, '0') + "0000 0000 00000000");
        }
        add("shared text of XLS", "assets",
            biffOf(biffRecord(0x00FC, "00000000 00000000 401f 00" + text.left(8000).toHex()), cells));
        add("a long header", "assets", "id,type," + text.left(9000) + QByteArray("\nA,breaker,1").repeated(5000));
        add("wide to long", "series",
            "asset,note,date" + QByteArray(",6:00").repeated(500) + "\nT1," + text.left(90'000) + ",2024-01-14" +
                QByteArray(",1").repeated(500));
        add("a count of units", "lifetimes", "exit_age,failed,count,note\n1,1,100000," + text.left(900));
    }

    void aSmallFileThatExpandsIsRefused() {
        QFETCH(QString, kind);
        QFETCH(QByteArray, bytes);
        TestFleet fleet;
        VERIFY_CONTAINS(refusalOf([&] { fleet.import(kind, bytes); }), "expands to more than");
        auto items = listDrop({Source::memory("book", bytes)}, {});
        Progress progress;
        importDrop(fleet.file(), items, TestFleet::stamp(), progress);
        QCOMPARE(items.size(), 1);
        QCOMPARE(items.front().state, DropItem::State::Refused);
        VERIFY_CONTAINS(items.front().summary, "expands to more than");
    }

    void anOrdinaryWorkbookMayExpand() {
        constexpr int minutes = 60'000;
        QByteArray rows = xlsxRow("time,load_pu,note");
        for (int i = 0; i < minutes; ++i) {
            rows += xlsxRow(QByteArray::number(1'704'067'200 + 60 * i) + ",0.5,*");
        }
        // 13 MB from some 200 kB.
        QCOMPARE(TestFleet().importSeries(xlsxOf(rows, QByteArray(200, 'x'))).tally.added, minutes);
        const QByteArray blank = "<table-row number-rows-repeated='1048574'><table-cell "
                                 "number-columns-repeated='16384'/></table-row>";
        QCOMPARE(TestFleet().import("assets", odsOf(odsRow("id,type") + odsRow("Q1,breaker") + blank)).tally.added, 1);
    }

    void aStrayQuotationMarkIsNamedByItsLine() {
        const QByteArray stray = fieldBytes("stray-quote.csv");
        const QByteArray laterRows = QByteArray("N5,T1,2024-05-18 06:00,4,relay\n").repeated(50);
        for (const QByteArray& text : {stray, stray + laterRows, QByteArray(stray).replace('\n', '\r'),
                                       QByteArray(stray).replace("\"fan\"", "pipe of 5\""),
                                       QByteArray(stray).replace("\"fan\"", "fan") + laterRows}) {
            TestFleet fleet;
            VERIFY_CONTAINS(refusalOf([&] { fleet.import("incidents", text); }), "line 2: a quotation mark");
        }
        QCOMPARE(
            rowsOf("id,start,remark\nN1,2024-05-14,\"hum, \"\"loud\"\"\nT2, T3, and fans checked\n2024-05-15: ok\" \n")
                .size(),
            2);
    }

    void anEmptyJsonExportImportsAsNothing() {
        TestFleet fleet;
        for (const Kind* kind : importKinds()) {
            QVERIFY(!fleet.import(kind->name, "[]\n").changed);
        }
    }

    void jsonIsReadAnObjectAtATime() {
        const QByteArray padded = "{\"a\": \"}\\\"{\"}," + QByteArray(1 << 20, ' ');
        const QStringList rows = rowsOf('[' + padded.repeated(65) + R"({"b": 1.5}])");
        QCOMPARE(rows.size(), 67);
        QCOMPARE((QStringList{rows[0], rows[1], rows[66]}), (QStringList{"a|b", "}\"{", "|=1.5"}));
        VERIFY_CONTAINS(refusalOfReading("[\n{\"a\": 1},\n{\"a\": 2}"), "line 3");
        VERIFY_CONTAINS(refusalOfReading("[\n{\"a\": 1},\n{\"a\": x\n}]"), "line 3");
    }
};

const bool registered = registerSuite<WorkbooksTest>("workbooks");

} // namespace
} // namespace remanence::test

#include "workbooks_test.moc"
