package org.stockline.tables.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** CSV or TSV in UTF-8, with decimal points, and quotes only where a cell needs them. */
record DelimitedWriter(OutputStream out, char separator) implements TableWriter {
    @Override
    public Block block() {
        return new Lines();
    }

    private final class Lines implements Block {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private final CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .build(bytes);
        private final List<String> cells = new ArrayList<>();

        @Override
        public void text(String text) {
            cells.add(Spreadsheets.asText(text));
        }

        @Override
        public void number(double value) {
            cells.add(
                    Double.isFinite(value)
                            ? Decimals.append(value, new StringBuilder()).toString()
                            : "");
        }

        @Override
        public void endRow() {
            csv.writeRecord(cells);
            cells.clear();
        }

        @Override
        public void append() throws IOException {
            csv.flush();
            bytes.writeTo(out);
        }
    }
}
