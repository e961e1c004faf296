package org.stockline.benchmarks.baseline;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads a catalogue and writes a file of a plan's shape, planning nothing. */
public final class CsvCopy {
    private static final int COLUMNS = 19;

    private CsvCopy() {}

    /** Takes the input and the output. It parses and prints seven numbers in each row. */
    public static void main(String[] args) throws IOException {
        String[] cells = new String[COLUMNS];
        Arrays.fill(cells, "123.4567891");
        try (CsvReader<CsvRecord> in = CsvReader.builder().ofCsvRecord(Path.of(args[0]));
                CsvWriter out = CsvWriter.builder().build(Path.of(args[1]))) {
            for (CsvRecord row : in) {
                cells[0] = row.getField(0);
                cells[1] = "planned";
                cells[13] = "exact";
                cells[14] = "";
                cells[18] = "gamma";
                for (int i = 0; i < 7 && row.getStartingLineNumber() > 1; i++) {
                    double value = Double.parseDouble(row.getField(1 + i));
                    cells[2 + i % 4] = Long.toString((long) value);
                    cells[6 + i] = Double.toString(Math.rint(value * 1.234567891e7) / 1e7);
                }
                out.writeRecord(cells);
            }
        }
    }
}
