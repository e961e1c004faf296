package org.stockline.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import jakarta.json.Json;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A scenario with the result of an independent solver. */
record Reference(JsonObject line) {
    static List<Reference> logLogistic() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/reference/log-logistic.jsonl")).stream()
                .map(line -> new Reference(parse(line)))
                .toList();
    }

    static JsonObject parse(String json) {
        return Json.createReader(new StringReader(json)).readObject();
    }

    String scenario() {
        return line.get("scenario").toString();
    }

    void assertMatches(String result) {
        assertMatches(line.getJsonObject("expect"), parse(result));
    }

    private static void assertMatches(JsonObject expected, JsonObject actual) {
        expected.forEach((key, value) -> {
            if (value instanceof JsonObject inner) {
                assertMatches(inner, actual.getJsonObject(key));
            } else if (value instanceof JsonNumber number) {
                double tolerance = number.isIntegral() ? 0 : Math.max(1e-7 * Math.abs(number.doubleValue()), 1e-12);
                assertEquals(number.doubleValue(), actual.getJsonNumber(key).doubleValue(), tolerance, key);
            } else {
                assertEquals(value, actual.get(key), key);
            }
        });
    }
}
