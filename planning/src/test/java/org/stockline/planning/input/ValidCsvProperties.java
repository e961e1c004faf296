package org.stockline.planning.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.stockline.tables.source.Row;

/** Whatever a library writes as CSV is read back cell for cell, but for the padding at a cell's ends. */
class ValidCsvProperties extends TableCase {
    @Provide
    Arbitrary<List<List<String>>> tables() {
        Arbitrary<String> cell = Arbitraries.of(
                        "\"",
                        "\"\"",
                        "\n",
                        "\r\n",
                        "\r",
                        ",",
                        ", ",
                        ";",
                        "; ",
                        "\t",
                        "|",
                        " ",
                        "a",
                        "7",
                        "é",
                        "6, 8, 10, 12",
                        "x;y;z;w",
                        "\" ,")
                .list()
                .ofMaxSize(8)
                .map(parts -> String.join("", parts));
        return cell.list()
                .ofSize(4)
                .filter(row -> !row.get(0).isBlank())
                .list()
                .ofMinSize(1)
                .ofMaxSize(12);
    }

    @Provide
    Arbitrary<Character> separators() {
        return Arbitraries.of(',', ';', '\t', '|');
    }

    @Property(tries = 500, seed = "20250106")
    void validCsvGivesItsCellsBack(
            @ForAll("tables") List<List<String>> cells,
            @ForAll("separators") char separator,
            @ForAll LineDelimiter end,
            @ForAll boolean quotesAll)
            throws IOException {
        StringWriter text = new StringWriter();
        CsvWriter.CsvWriterBuilder format =
                CsvWriter.builder().fieldSeparator(separator).lineDelimiter(end);
        try (CsvWriter csv = (quotesAll ? format.quoteStrategy(QuoteStrategies.ALWAYS) : format).build(text)) {
            csv.writeRecord("sku", "name", "supplier", "rate");
            cells.forEach(csv::writeRecord);
        }
        try (Table table = open(text.toString())) {
            List<Row> rows = rows(table);
            assertEquals(
                    cells.stream()
                            .map(row -> row.stream().map(String::strip).toList())
                            .toList(),
                    rows.stream().map(row -> List.of(row.cells())).toList());
            rows.forEach(row -> assertEquals("", table.misalignment(row)));
        }
    }
}
