package org.stockline.planning.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A sound zip around any parts, which changes to a zipped file would seldom reach. The input is the parts, with a blank
 * line between them; the first line of each is its name.
 */
public final class WorkbookFuzzer {
    private WorkbookFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(workbook)) {
            for (String part : new String(bytes, ISO_8859_1).split("\n\n", -1)) {
                int nameEnd = part.indexOf('\n');
                zip.putNextEntry(new ZipEntry(part.substring(0, Math.max(0, nameEnd))));
                zip.write(part.substring(nameEnd + 1).getBytes(ISO_8859_1));
            }
        } catch (IOException repeatedName) {
            return;
        }
        Tables.read(workbook.toByteArray());
    }
}
