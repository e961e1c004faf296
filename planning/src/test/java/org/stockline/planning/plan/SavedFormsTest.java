package org.stockline.planning.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.api.error.InvalidInputException;
import org.stockline.planning.table.DecimalMark;
import org.stockline.planning.table.TableFile;

class SavedFormsTest extends Plans {
    private static final String CLEAN = """
            sku,unit_cost,target_fill_rate,2025-01,2025-02
            007,1.125,0.9,1200,1100
            Müller,2.5,0.975,3,0
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sku;unit_cost;target_fill_rate;Jan 25;Feb 25\r\n007;1,125;0,9;1.200;1.100\r\nMüller;2,5;0,975;3;0",
                "SKU\tUnit Cost (€)\tTarget fill rate (%)\tFEB25\tJAN25\r007\t€1.125\t90\t1,100\t1,200\rMüller\t2.50\t97.5\t0\t3\r",
                "Stock list, 2025\nSupplier:,all\n\nsku,unit_cost,target_fill_rate,31/01/2025,28/02/2025,\n\n"
                        + "=\"007\",1.125,90%,\"1,200\",1100,\n,,,,,\nMu\u0308ller ,2.5,97.5 %,3.0,0,\n",
                "sep=|\nsku | unit_cost | target_fill_rate | 202501 | 202502\n\"007\" | 1.125 | 0.9 | 1200 | 1100\n"
                        + " \"Müller\" | 2.5 | 0.975 | 3 | 0\n"
            })
    @SuppressWarnings("StringConcatToTextBlock") // The line ends and spaces are the point.
    void otherSpellingsGiveTheSameBytes(String saved) throws IOException {
        assertEquals(plan(items(CLEAN)).text(), plan(items(saved)).text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
    void otherEncodingsGiveTheSameBytes(String name) throws IOException {
        Charset charset = Charset.forName(name);
        String clean = plan(items(CLEAN)).text();
        byte[] saved = ((name.startsWith("UTF") ? "\ufeff" : "") + CLEAN).getBytes(charset);
        assertEquals(clean, plan(withTerms(table(saved))).text());
        assertEquals(
                name.startsWith("windows"),
                plan(withTerms(table(saved))).summary().warnings().toString().contains("Windows-1252"));
        assertEquals(
                clean,
                plan(withTerms(table(CLEAN.getBytes(charset))).withEncoding(charset))
                        .text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void utf16WithoutAMarkIsAskedFor(String name) {
        assertRefused(PLANNER, table(CLEAN.getBytes(Charset.forName(name))), "(" + name + ")");
    }

    private static byte[] workbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
            book.newWorksheet("Cover").value(0, 0, "Made-up stock list");
            Worksheet sheet = book.newWorksheet("Items");
            List<List<Object>> rows = List.of(
                    List.of("sku", "unit_cost", "target_fill_rate", LocalDate.of(2025, 1, 1), LocalDate.of(2025, 2, 1)),
                    List.of(7, 1.125, 0.9, 1200, 1100),
                    List.of("Müller", "2,5", 0.975, 3, 0));
            for (int row = 0; row < 3; row++) {
                for (int column = 0; column < 5; column++) {
                    Object value = rows.get(row).get(column);
                    if (value instanceof Number number) {
                        sheet.value(row + 2, column, number);
                    } else if (value instanceof LocalDate date) {
                        sheet.value(row + 2, column, date);
                        sheet.style(row + 2, column).format("mmm-yy").set();
                    } else {
                        sheet.value(row + 2, column, value.toString());
                    }
                }
            }
            sheet.style(3, 0).format("000").set();
            sheet.style(3, 1).format("#,##0.00 \"dollars\";[Red]-0").set();
            sheet.style(4, 2).format("0%").set();
        }
        return bytes.toByteArray();
    }

    @Test
    void aWorkbookGivesTheSameBytes() throws IOException {
        assertEquals(
                plan(items(CLEAN)).text(), plan(withTerms(table(workbook()))).text());
        assertRefused(PLANNER, withTerms(table(workbook())).withSheet("Parts"), "\"Cover\", \"Items\"");
        assertRefused(PLANNER, table(Arrays.copyOf(workbook(), 900)), "damaged");
    }

    @Test
    void writesAWorkbookWhoseTextStaysTextAndWhoseBytesRepeat() throws IOException {
        String csv = "sku,demand_per_day\n=1+1,2\n007,2\n";
        Path first = folder.resolve("first.xlsx");
        Path second = folder.resolve("second.XLSX");
        PLANNER.plan(items(csv), first);
        PLANNER.plan(items(csv), second);
        assertArrayEquals(Files.readAllBytes(first), Files.readAllBytes(second));
        Plan again = plan(withTerms(TableFile.of(first)));
        assertEquals(List.of("'=1+1", "007"), again.column("sku"));
        assertEquals(List.of("'=1+1", "007"), plan(items(csv)).column("sku"));
    }

    @Test
    void aDefaultFollowsTheDecimalMarkToo() throws IOException {
        Supplier<TableFile> thousand = () -> items("sku;demand_per_day\nA;\n").withDefault("demand_per_day", "1.000");
        assertRefused(PLANNER, thousand.get(), "decimalMark");
        assertEquals(
                1000, plan(thousand.get().withDecimalMark(DecimalMark.COMMA)).number(0, "demand_per_day"));
        assertEquals(1, plan(thousand.get().withDecimalMark(DecimalMark.POINT)).number(0, "demand_per_day"));
        assertEquals(
                0.975,
                plan(items("sku;demand_per_day\nA;\n").withDefault("demand_per_day", "0.975"))
                        .number(0, "demand_per_day"));
    }

    @Test
    void anAmbiguousNumberNamesItsSetting() throws IOException {
        String csv = "sku;demand_per_day\nA;1.200\n";
        assertRefused(PLANNER, items(csv), "decimalMark");
        assertRefused(PLANNER, items("sku,demand_per_day\nA,\"1,200\"\n"), "decimalMark");
        assertEquals(1.2, plan(items(csv).withDecimalMark(DecimalMark.POINT)).number(0, "demand_per_day"));
        assertEquals(1200, plan(items(csv).withDecimalMark(DecimalMark.COMMA)).number(0, "demand_per_day"));
        assertEquals(1.2, plan(items(csv.replace(';', ','))).number(0, "demand_per_day"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void aLineThatIsNoValidCsvIsReadWithItsQuotesAsText(String end) throws IOException {
        Plan plan = plan(items(String.join(
                end,
                "\uFEFFsku,description,demand_per_day",
                "A,\"two\nlines\",1",
                "B,\"12 inch,2",
                "C,\"nut, zinc\",3",
                "D,pipe 3\",4",
                "\"E\",\"Big\" bolt,5",
                "F,\"open, with a comma,6",
                "G,\"last,7")));
        assertEquals(List.of("A", "B", "C", "D", "E", "F", "G"), plan.column("sku"));
        assertEquals(List.of("1", "2", "3", "4", "5", "", "7"), plan.column("demand_per_day"));
        assertEquals("\"Big\" bolt", plan.column("description").get(4));
        assertContains("has a quote", plan.column("note").get(5));
    }

    @Test
    void cellsOfSeveralLinesMayHoldAnyNumberOfSeparators() throws IOException {
        Plan plan = plan(items("""
        sku,description,demand_per_day
        A,pipe 3",1
        B,"Bolt
        Sizes 6, 8, 10
        Boxed",2
        C,"Seal
        Fits 10, 20, 30",3
        """));
        assertEquals(List.of("A", "B", "C"), plan.column("sku"));
        assertEquals(List.of("1", "2", "3"), plan.column("demand_per_day"));
        assertEquals(List.of(), plan.summary().warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"B,\"12 inch,2\nC,plain,3\nD,pipe 3\",4", "B,\",2\r\nC,\",3", "B,x,\"2\nC,3\",4"})
    void twoStrayQuotesThatJoinRowsDrawAWarning(String rows) throws IOException {
        String warnings = plan(items("sku,description,demand_per_day\nA,nut,1\n" + rows))
                .summary()
                .warnings()
                .toString();
        assertTrue(warnings.contains("takes in the lines below it, on 1 line (first at line 3)"), warnings);
    }

    @Test
    void quotesUnderAnotherSeparatorAreNotTakenForBroken() {
        assertRefused(PLANNER, items("\"Part No\";\"Use\"\n\"A\";1,5"), "(sku=\"Part No\")");
    }

    @Test
    void aShiftIsSeenEvenWhereTheLastCellIsBlank() throws IOException {
        String header = "sku,demand_per_day,unit_cost,description\n";
        assertEquals(
                List.of("planned", "error", "planned"),
                plan(items(header + "A,1,2,\nB,1,5,2,\nC,1,2,")).column("status"));
        assertEquals(
                List.of("planned", "planned"),
                plan(items(header + "A,1,2,x,\nC,1,2,y,")).column("status"));
    }

    @Test
    void remarksAroundATableAreNoItems() throws IOException {
        Plan plan = plan(items("```csv\nsku,2025-01,2025-02\nA\u00a01,1,2\nEnd of report\n```"));
        assertEquals(List.of("A 1", "End of report"), plan.column("sku"));
        assertEquals(List.of("planned", "error"), plan.column("status"));
    }

    @Test
    void namesHeadersThatAreMissingRepeatedOrUnused() throws IOException {
        assertRefused(PLANNER, items("Part No,demand_per_day\nA,1"), "(sku=\"Part No\")");
        assertRefused(PLANNER, items("sku,SKU,demand_per_day\nA,B,1"), "twice");
        assertRefused(PLANNER, items("sku,demand_per_day\nA,1").withDefault("holding_rat", "1"), "holding_rate?");
        assertRefused(PLANNER, items("sku,demand_per_day\n"), "no rows");
        assertRefused(PLANNER, items(""), "empty");
        assertEquals(
                List.of("items: columns not used: \"Colour\", \"order_multple\"."
                        + " Did you mean the setting \"column\" (order_multiple=\"order_multple\")?"),
                plan(items("sku,Colour,demand_per_day,order_multple\nA,3,1,6"))
                        .summary()
                        .warnings());
    }

    @Test
    void refusesWhatIsBeyondALimit() throws IOException {
        assertLimit("sku,demand_per_day\n" + "x".repeat(40_000) + ",1", "32767 characters");
        assertLimit("sku,demand_per_day\n" + "x".repeat(3_000_000), "characters in a cell");
        assertLimit("sku" + ",a".repeat(20_000), "16384 columns");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.write(new byte[40 << 20]);
        }
        assertEquals(
                InvalidInputException.Reason.LIMIT_EXCEEDED,
                assertRefused(PLANNER, table(bytes.toByteArray()), "when unpacked")
                        .reason());
    }

    private void assertLimit(String csv, String limit) {
        assertEquals(
                InvalidInputException.Reason.LIMIT_EXCEEDED,
                assertRefused(PLANNER, items(csv), limit).reason());
    }

    @Test
    void damagedBytesGiveAPlanOrARefusal() throws IOException {
        Random random = new Random(3);
        byte[] marks = "\"\n\r,; \0-.e\u00ff".getBytes(UTF_8);
        byte[] workbook = workbook();
        int refused = 0;
        for (int i = 0; i < 400; i++) {
            byte[] bytes = i % 8 == 0 ? workbook.clone() : CLEAN.getBytes(UTF_8);
            random.ints(3, 0, bytes.length).forEach(at -> bytes[at] = marks[random.nextInt(marks.length)]);
            try {
                Plan plan = plan(PLANNER.withOverlappingOrders(false), withTerms(table(bytes)));
                assertEquals(plan.summary().rows(), plan.rows().size());
            } catch (InvalidInputException refusal) {
                refused++;
            }
        }
        assertTrue(refused > 0 && refused < 400);
    }
}
