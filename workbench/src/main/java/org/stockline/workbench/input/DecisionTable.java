package org.stockline.workbench.input;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.store.Key;
import org.stockline.workbench.store.Key.Kind;
import org.stockline.workbench.store.State;

/** Writes the decisions that change a plan as the tables that {@code plan} reads, below the rows of an uploaded one. */
enum DecisionTable {
    OVERRIDES(Kind.OVERRIDE, "overrides", "keep_today min max order_quantity min_at_least min_at_most reason until"),
    EVENTS(Kind.ONE_OFF, "events", "group from to factor");

    final Kind kind;
    final String role;
    private final String columns;

    DecisionTable(Kind kind, String role, String columns) {
        this.kind = kind;
        this.role = role;
        this.columns = "sku location " + columns;
    }

    byte[] write(State state, List<Map<String, String>> uploaded) throws IOException {
        Map<Key, JsonValue> decided = state.all(kind);
        List<String> header = List.of(columns.split(" "));
        StringWriter text = new StringWriter();
        // The mark keeps the table UTF-8 whatever encoding the user's files have.
        text.write('\uFEFF');
        try (CsvWriter csv =
                CsvWriter.builder().quoteStrategy(QuoteStrategies.NON_EMPTY).build(text)) {
            csv.writeRecord(header);
            for (Map<String, String> row : uploaded) {
                if (!decided.containsKey(keyOf(row))) {
                    csv.writeRecord(header.stream()
                            .map(column -> row.getOrDefault(column, ""))
                            .toList());
                }
            }
            decided.forEach((key, value) -> {
                Map<String, String> row = new HashMap<>(Map.of("sku", key.name(), "location", key.location()));
                value.asJsonObject()
                        .forEach((name, cell) -> row.put(
                                name.replaceAll("(?=\\p{Upper})", "_").toLowerCase(Locale.ROOT), Json.text(cell)));
                csv.writeRecord(header.stream()
                        .map(column -> row.getOrDefault(column, ""))
                        .toList());
            });
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private Key keyOf(Map<String, String> row) {
        String period = this == EVENTS ? row.get("from") + "/" + row.get("to") : "";
        return new Key(kind, row.getOrDefault("sku", ""), row.getOrDefault("location", ""), period);
    }
}
