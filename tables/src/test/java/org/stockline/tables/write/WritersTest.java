package org.stockline.tables.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WritersTest {
    @TempDir
    Path folder;

    private static void fill(TableWriter writer, String... codes) throws IOException {
        for (String code : codes) {
            TableWriter.Block block = writer.block();
            block.text(code);
            block.number(code.isEmpty() ? Double.NaN : 0.95);
            block.endRow();
            block.append();
        }
        writer.finish();
    }

    private static String written(String name, String... codes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (TableWriter writer = TableWriter.open(Path.of(name), out, List.of("code", "share"))) {
            fill(writer, codes);
        }
        return out.toString(UTF_8);
    }

    @Test
    void theNameChoosesTheFormat() throws IOException {
        assertEquals("code,share\n\"a,b\",0.95\n'=1,0.95\n,\n", written("x.csv", "a,b", "=1", ""));
        assertEquals("code\tshare\na,b\t0.95\n\"a\tb\"\t0.95\n", written("x.TSV", "a,b", "a\tb"));
        assertEquals(
                "[\n{\"code\":\"=\\\"é\\\\\\n\",\"share\":0.95},\n{\"code\":null,\"share\":null}\n]\n",
                written("x.json", "=\"é\\\n", ""));
        assertEquals("[\n]\n", written("x.json"));
    }

    @Test
    void quotesOnlyWhatAReaderCouldMistake() throws IOException {
        assertEquals(
                "code,share\n\"#1\",0.95\n\"3\"\" é\",0.95\n\"a\nb\",0.95\n\"'\r\",0.95\n a#,0.95\n'-1,0.95\n",
                written("x.csv", "#1", "3\" é", "a\nb", "\r", " a#", "-1"));
    }

    private static byte[] workbook() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<ColumnFormat> columns =
                List.of(new ColumnFormat("code", 20, "", true), new ColumnFormat("share", 9, "0.0%", false));
        try (WorkbookWriter book = new WorkbookWriter("book", out)) {
            FreeSheet summary = book.sheet("Summary", 30, 12);
            TableWriter first = book.table("First", columns, 1);
            TableWriter second = book.table("Second", columns, 0);
            fill(second);
            fill(first, "=1+1", "007", "Bolt_x000D_M8", "a\u0001<b>");
            summary.text("Days", FreeSheet.Style.HEADING)
                    .number(3, "0 \"days\"")
                    .endRow();
            book.finish();
        }
        return out.toByteArray();
    }

    @Test
    void aWorkbookKeepsItsOrderItsFormatsAndUsersText() throws IOException {
        assertArrayEquals(workbook(), workbook());
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(workbook()), new ReadingOptions(true, false))) {
            assertEquals(
                    List.of("Summary", "First", "Second"),
                    book.getSheets().map(Sheet::getName).toList());
            assertEquals(
                    "0 \"days\"", book.getFirstSheet().read().get(0).getCell(1).getDataFormatString());
            List<Row> rows = book.findSheet("First").orElseThrow().read();
            // This reader leaves the format's escapes as they are.
            assertEquals(
                    List.of("code", "=1+1", "007", "Bolt_x005F_x000D_M8", "a_x0001_<b>"),
                    rows.stream().map(row -> row.getCellText(0)).toList());
            assertEquals(CellType.STRING, rows.get(1).getCell(0).getType());
            assertEquals("0.0%", rows.get(4).getCell(1).getDataFormatString());
            assertEquals(0.95, rows.get(4).getCell(1).asNumber().doubleValue());
        }
    }

    private static void replace(Path target, String text) throws IOException {
        try (OutputFiles files = new OutputFiles(List.of())) {
            files.add(target).write(text.getBytes(UTF_8));
            files.commit();
        }
    }

    @Test
    void writesAndReplacesAFileInAZip() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("plans.zip"), Map.of("create", true))) {
            replace(zip.getPath("plan.csv"), "old");
            replace(zip.getPath("plan.csv"), "new");
            assertEquals("new", Files.readString(zip.getPath("plan.csv")));
            try (Stream<Path> files = Files.list(zip.getPath("/"))) {
                assertEquals(1, files.count());
            }
        }
    }

    @Test
    void aReplacedFileKeepsItsPermissions() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path target = Files.writeString(folder.resolve("plan.csv"), "old");
        Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-rw----"));
        replace(target, "new");
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(target)));
        assertEquals("new", Files.readString(target));
    }
}
