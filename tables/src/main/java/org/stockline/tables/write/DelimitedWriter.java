package org.stockline.tables.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/**
 * CSV or TSV in UTF-8, with decimal points, and quotes only where a cell needs them. A CSV library would want a string
 * for each number, which slows a large plan by a tenth.
 */
record DelimitedWriter(OutputStream out, char separator) implements TableWriter {
    @Override
    public Block block() {
        return new Lines();
    }

    private final class Lines implements Block {
        private final StringBuilder lines = new StringBuilder();
        private boolean startsRow = true;

        private StringBuilder nextCell() {
            if (!startsRow) {
                lines.append(separator);
            }
            startsRow = false;
            return lines;
        }

        @Override
        public void text(String text) {
            String cell = Spreadsheets.asText(text);
            if (needsQuotes(cell)) {
                nextCell().append('"').append(cell.replace("\"", "\"\"")).append('"');
            } else {
                nextCell().append(cell);
            }
        }

        /** Some readers take a line that starts with # for a comment. */
        private boolean needsQuotes(String cell) {
            return cell.indexOf(separator) >= 0
                    || cell.indexOf('"') >= 0
                    || cell.indexOf('\n') >= 0
                    || cell.indexOf('\r') >= 0
                    || (startsRow && cell.startsWith("#"));
        }

        @Override
        public void number(double value) {
            StringBuilder cell = nextCell();
            if (Double.isFinite(value)) {
                Decimals.append(value, cell);
            }
        }

        @Override
        public void endRow() {
            lines.append('\n');
            startsRow = true;
        }

        @Override
        public void append() throws IOException {
            out.write(lines.toString().getBytes(StandardCharsets.UTF_8));
        }
    }
}
