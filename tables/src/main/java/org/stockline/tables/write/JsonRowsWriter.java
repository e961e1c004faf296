package org.stockline.tables.write;

import jakarta.json.Json;
import jakarta.json.stream.JsonGenerator;
import jakarta.json.stream.JsonGeneratorFactory;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** A JSON array with an object for each row, one to a line. A blank cell is null. */
final class JsonRowsWriter implements TableWriter {
    private static final JsonGeneratorFactory JSON = Json.createGeneratorFactory(Map.of());

    private final OutputStream out;
    private final List<String> keys;
    private boolean hasRows;

    JsonRowsWriter(OutputStream out, List<String> header) throws IOException {
        this.out = out;
        this.keys = header;
        out.write('[');
    }

    @Override
    public Block block() {
        return new Lines();
    }

    @Override
    public void finish() throws IOException {
        out.write(new byte[] {'\n', ']', '\n'});
    }

    private final class Lines implements Block {
        private final StringWriter lines = new StringWriter();
        private JsonGenerator row = JSON.createGenerator(lines);
        private int column;

        @Override
        public void text(String text) {
            if (text.isEmpty()) {
                nextKey().writeNull();
            } else {
                nextKey().write(text);
            }
        }

        @Override
        public void number(double value) {
            if (Double.isFinite(value)) {
                nextKey().write(Decimals.of(value));
            } else {
                nextKey().writeNull();
            }
        }

        private JsonGenerator nextKey() {
            if (column == 0) {
                lines.write(",\n");
                row.writeStartObject();
            }
            return row.writeKey(keys.get(column++));
        }

        @Override
        public void endRow() {
            row.writeEnd().close();
            row = JSON.createGenerator(lines);
            column = 0;
        }

        @Override
        public void append() throws IOException {
            byte[] bytes = lines.toString().getBytes(StandardCharsets.UTF_8);
            // The first row of all has no comma before it.
            int from = hasRows || bytes.length == 0 ? 0 : 1;
            out.write(bytes, from, bytes.length - from);
            hasRows |= bytes.length > 0;
        }
    }
}
