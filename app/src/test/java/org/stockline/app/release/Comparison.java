package org.stockline.app.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Holds today's output to a release's. Keys and columns may be added.
 *
 * @param figures whether the values must stay too, to the seven digits that an exact result promises
 * @param mayChange finds the keys and columns whose values are never held
 */
record Comparison(boolean figures, Pattern mayChange) {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

    /** ERPNext skipped a column under 1.1's labels, so its upload has field names in their places. */
    private static final Map<String, String> CORRECTED = Map.of(
            "Warehouse (Reorder level based on Warehouse)", "reorder_levels.warehouse",
            "Re-order Level (Reorder level based on Warehouse)", "reorder_levels.warehouse_reorder_level",
            "Re-order Qty (Reorder level based on Warehouse)", "reorder_levels.warehouse_reorder_qty",
            "Material Request Type (Reorder level based on Warehouse)", "reorder_levels.material_request_type");

    /** Compares two texts in the format that the file's name gives. */
    void assertKept(String file, String then, String now) {
        if (file.endsWith(".json")) {
            assertJsonKept(file, json(then), json(now));
        } else {
            assertTableKept(file, rows(file, then), rows(file, now));
        }
    }

    private void assertJsonKept(String path, JsonValue then, JsonValue now) {
        assertNotNull(now, path + " is gone");
        assertEquals(then.getValueType(), now.getValueType(), path);
        if (path.endsWith(".notes")) {
            // Its keys are causes, which come and go with the plan.
            return;
        }
        if (then instanceof JsonObject object) {
            object.forEach((key, value) ->
                    assertJsonKept(path + "." + key, value, now.asJsonObject().get(key)));
        } else if (then instanceof JsonArray array && holdsValue(path)) {
            assertEquals(array.size(), now.asJsonArray().size(), path);
            for (int i = 0; i < array.size(); i++) {
                assertJsonKept(
                        path + "[" + i + "]", array.get(i), now.asJsonArray().get(i));
            }
        } else if (then instanceof JsonArray) {
            Set<String> lost = keys(path, then);
            lost.removeAll(keys(path, now));
            assertTrue(lost.isEmpty(), () -> lost + " are gone");
        } else if (holdsValue(path)) {
            assertValueKept(path, then.toString(), now.toString());
        }
    }

    /** Returns the path of every key within a value, whichever elements of a list have it. */
    private static Set<String> keys(String path, JsonValue value) {
        Set<String> keys = new TreeSet<>();
        if (value instanceof JsonObject object) {
            object.forEach((key, member) -> {
                keys.add(path + "." + key);
                keys.addAll(keys(path + "." + key, member));
            });
        } else if (value instanceof JsonArray array) {
            array.forEach(element -> keys.addAll(keys(path + "[]", element)));
        }
        return keys;
    }

    void assertTableKept(String file, List<List<String>> then, List<List<String>> now) {
        List<String> header = then.get(0).stream()
                .map(name -> CORRECTED.getOrDefault(name, name))
                .toList();
        assertEquals(header, now.get(0).stream().limit(header.size()).toList(), file + ": new columns go last");
        assertEquals(then.size(), now.size(), file);
        for (int column = 0; column < header.size(); column++) {
            for (int row = 1; row < then.size() && holdsValue(header.get(column)); row++) {
                assertValueKept(
                        file + ": " + header.get(column) + " in row " + row,
                        then.get(row).get(column),
                        now.get(row).get(column));
            }
        }
    }

    private boolean holdsValue(String name) {
        return figures && !mayChange.matcher(name).find();
    }

    private static void assertValueKept(String place, String then, String now) {
        if (NUMBER.matcher(then).matches() && NUMBER.matcher(now).matches()) {
            double expected = Double.parseDouble(then);
            assertEquals(expected, Double.parseDouble(now), 1e-12 + 1e-7 * Math.abs(expected), place);
        } else {
            assertEquals(then, now, place);
        }
    }

    static JsonValue json(String text) {
        return Json.createReader(new StringReader(text)).readValue();
    }

    static List<List<String>> rows(String file, String text) {
        return CsvReader.builder()
                .fieldSeparator(file.endsWith(".tsv") ? '\t' : ',')
                .ofCsvRecord(text.replace("\uFEFF", ""))
                .stream()
                .map(CsvRecord::getFields)
                .toList();
    }
}
