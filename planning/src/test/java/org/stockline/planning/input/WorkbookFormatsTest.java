package org.stockline.planning.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.api.error.InvalidInputException.Reason;
import org.stockline.tables.source.Row;

class WorkbookFormatsTest extends TableCase {
    private static byte[] resource(String name) throws IOException {
        try (InputStream in = WorkbookFormatsTest.class.getResourceAsStream("/workbooks/" + name)) {
            return in.readAllBytes();
        }
    }

    private static byte[] zip(String... namesAndContents) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndContents[i]));
                zip.write(namesAndContents[i + 1].getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] xlsx(String properties, String cells) throws IOException {
        return xlsx(properties, "General", cells);
    }

    /** Style 1 is a date, and style 2 has the format. */
    private static byte[] xlsx(String properties, String format, String cells) throws IOException {
        return zip(
                "xl/workbook.xml",
                "<workbook>" + properties + "<sheets><sheet name='S' id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='../data/One.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format
                        + "'/></numFmts><cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs></styleSheet>",
                "data/one.xml",
                "<x:worksheet xmlns:x='any'><x:sheetData><x:row><c t='str'><v>sku</v></c></x:row><row>" + cells
                        + "</row></x:sheetData></x:worksheet>");
    }

    private static byte[] ods(String rows) throws IOException {
        return zip(
                "content.xml",
                "<document-content><body><spreadsheet><table name='S'><table-row><table-cell><p>sku</p></table-cell></table-row>"
                        + rows + "</table></spreadsheet></body></document-content>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"odd.xlsx", "odd.xls", "odd.ods"})
    void everyFormatGivesTheCellsThatTheSpreadsheetMeans(String name) throws IOException {
        assertEquals(
                List.of(
                        "00417|Alder|95%|2024-01-31|2|2",
                        // The conversion to ods stored the truth value as a number.
                        "4711.1|Alder|#N/A|||" + (name.endsWith("ods") ? "1" : "TRUE"),
                        "012-345|Alder|Müller  Söhne||-1234.5",
                        "twice||||3",
                        "twice||||3",
                        "4006381333931|two\nlines"),
                lines(resource(name)));
        try (Table table = open(resource(name))) {
            assertEquals(
                    List.of(4L, 5L, 6L, 8L, 9L, 10L),
                    rows(table).stream().map(row -> row.line()).toList());
        }
        assertEquals(List.of(), warnings);
        sheet = Optional.of("old");
        assertEquals(List.of("hidden"), lines(resource(name)));
        sheet = Optional.of("None");
        assertRefused("\"Cover\", \"Old\", \"Parts\"", () -> lines(resource(name)));
        assertRefused("damaged", () -> lines(Arrays.copyOf(resource(name), 1500)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "<c><f>A1</f></c>; =A1",
                "<c><f>A1</f><v/></c>; =A1",
                "<c t='str'><f>A1</f><v/></c><c><v>1</v></c>; |1",
                "<c t='d'><v>2024-01-31T08:00:00</v></c>; 2024-01-31",
                "<c t='inlineStr'><is><t>A_x000D_</t><rPh><t>guide</t></rPh></is></c>; A",
                "<c t='inlineStr'><is><t>M8_x005F_x0020_B</t></is></c>; M8_x0020_B",
                "<c r='C2'><v>1.5E2</v></c><c r='A2' s='9'><v>123456789012345678</v></c>; 123456789012345678||150"
            })
    void readsWhatOtherWritersOfXlsxDo(String cells, String line) throws IOException {
        assertEquals(List.of(line), lines(xlsx("", cells)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "000\\.000 | 001.420",
                "\"10-\"00000 | 10-01420",
                "[Red]000000;-0;0;@ | 001420",
                "00000\"-A\" | 01420-A",
                "\"ART \"General | ART 1420",
                "SKU-0 | SKU-1420",
                "###\\-### | 1-420",
                "00 | 1420",
                "0.000 | 1420",
                "#,##0 | 1420",
                "0\" pcs\" | 1420",
                "\"$\"0 | 1420",
                "00E+00 | 1420"
            })
    void aFormatChangesACodeButNeverANumber(String format, String shown) throws IOException {
        columns = Map.of("rate", "#1");
        try (Table table = open(xlsx("", format, "<c s='2'><v>1420</v></c>"))) {
            Row row = rows(table).get(0);
            assertEquals(shown, row.cell(0));
            assertEquals(1420, table.numbers("rate", NumberColumn.Kind.AMOUNT).own(row));
        }
    }

    @Test
    void beforeARecalculationAZeroIsNoResultAndAnyOtherIsInDoubt() throws IOException {
        String cells = "<c><v>0</v></c><c><f>A1</f><v>0</v></c><c><f>A2</f><v>5</v></c>";
        assertEquals(List.of("0|0|5"), lines(xlsx("<calcPr/>", cells)));
        assertEquals(List.of(), warnings);
        assertEquals(List.of("0|=A1|5"), lines(xlsx("<calcPr fullCalcOnLoad='1'/>", cells)));
        assertContains("asks to be recalculated", warnings);
    }

    @Test
    void soItIsInXls() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFSheet items = book.createSheet();
            items.createRow(0).createCell(0).setCellValue("sku");
            items.createRow(1).createCell(0).setCellFormula("400+17");
            items.setForceFormulaRecalculation(true);
            book.write(bytes);
        }
        try (Table table = open(bytes.toByteArray())) {
            assertContains(
                    "sku is \"=...\", a formula that was never calculated",
                    table.misalignment(rows(table).get(0)));
        }
    }

    @Test
    void datesMayCountFrom1904() throws IOException {
        assertEquals(List.of("1904-01-02"), lines(xlsx("<workbookPr date1904='1'/>", "<c s='1'><v>1</v></c>")));
    }

    @Test
    void emptyRepeatsCostNothingAndFilledOnesHaveALimit() throws IOException {
        String one = "<table-cell value-type='float' value='1'/>";
        String many = "number-rows-repeated='2000000000'";
        assertEquals(
                List.of("1"),
                lines(ods("<table-row " + many
                        + "><table-cell number-columns-repeated='2000000000'/></table-row><table-row>" + one
                        + "</table-row>")));
        assertLimit("when unpacked", ods("<table-row " + many + ">" + one.repeat(50) + "</table-row>"));
        assertLimit(
                "16384 columns",
                ods("<table-row><table-cell number-columns-repeated='2000000000'/>" + one + "</table-row>"));
        assertLimit(
                "characters in a cell",
                ods("<table-row><table-cell><p>a<s c='2000000000'/>b</p></table-cell></table-row>"));
        assertLimit("16384 columns", xlsx("", "<c r='ZZZZZZZZZZ2'><v>1</v></c>"));
        assertLimit("4 MiB in a row", xlsx("", "<c r='" + "A".repeat(5 << 20) + "'/>"));
        assertLimit("1000 sheets", ods("</table><table>".repeat(1000)));
    }

    private void assertLimit(String limit, byte[] workbook) {
        assertEquals(
                Reason.LIMIT_EXCEEDED,
                assertRefused(limit, () -> lines(workbook)).reason());
    }

    @Test
    void namesWhatOnlyLooksLikeAWorkbook() {
        assertRefused("no xlsx or ods workbook", () -> lines(zip("items.csv", "sku")));
        assertRefused(
                "no xlsx or ods workbook",
                () -> lines(zip("content.xml", "<document-content><body><text/></body></document-content>")));
        assertRefused("web page", () -> lines("\uFEFF<html><table><tr><td>sku</td></tr></table></html>"));
    }
}
