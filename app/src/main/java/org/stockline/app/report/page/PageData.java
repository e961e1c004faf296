package org.stockline.app.report.page;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Data for a page's scripts, of a size that has to be packed. */
public final class PageData {
    private PageData() {}

    /** Returns texts, numbers and lists of them as one line of JSON. */
    public static String json(List<?> values) {
        return Chart.toJson(values).toString();
    }

    /** Returns an element that holds these lines as one JSON string: in gzip, and then in Base64. */
    public static Element packed(String id, List<byte[]> lines) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(Base64.getEncoder().wrap(text))) {
            for (byte[] line : lines) {
                out.write(line);
                out.write('\n');
            }
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return Element.data("\"" + text.toString(StandardCharsets.US_ASCII) + "\"")
                .with("id", id);
    }
}
