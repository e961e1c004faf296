package org.stockline.planning.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.planning.table.TableFile;

class ReplacedFileTest extends TableCase {
    @TempDir
    Path folder;

    private static byte[] original(String format) throws IOException {
        if (format.equals("csv")) {
            return "sku,rate\nA,1\nB,2\n".getBytes(UTF_8);
        }
        try (InputStream in = ReplacedFileTest.class.getResourceAsStream("/workbooks/odd." + format)) {
            return in.readAllBytes();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx", "xls", "ods"})
    void everyPassSeesTheFileAsItWasOpened(String format) throws IOException {
        byte[] old = original(format);
        byte[] other = Arrays.copyOf("sku,rate\nA,7\nB,8\n".repeat(old.length).getBytes(UTF_8), old.length);
        List<String> expected = lines(old);
        for (String change : List.of("rename", "rewrite", "delete")) {
            Path file = Files.write(folder.resolve(change), old);
            FileTime time = Files.getLastModifiedTime(file);
            try (Table table = Table.of(
                    TableFile.of(file),
                    Schema.create().add("sku").add("supplier").add("rate"),
                    warnings::add)) {
                assertEquals(
                        expected, rows(table).stream().map(TableCase::joined).toList());
                switch (change) {
                    case "rename" ->
                        Files.move(
                                Files.write(folder.resolve("next"), other), file, StandardCopyOption.REPLACE_EXISTING);
                    case "rewrite" -> Files.setLastModifiedTime(Files.write(file, other), time);
                    default -> Files.delete(file);
                }
                assertEquals(
                        expected, rows(table).stream().map(TableCase::joined).toList(), change);
            }
        }
    }
}
