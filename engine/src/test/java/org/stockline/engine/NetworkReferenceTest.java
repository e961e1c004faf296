package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stockline.engine.Fixtures.ENGINE;
import static org.stockline.engine.Fixtures.READER;
import static org.stockline.engine.Fixtures.assertClose;

import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stockline.engine.json.ResultWriter;
import org.stockline.engine.result.Result;

/** Networks from JSON to JSON, against published costs, an independent solver and long simulations. */
class NetworkReferenceTest {
    private static final ResultWriter WRITER = ResultWriter.create();

    private static JsonObject evaluate(JsonObject line) {
        return Fixtures.json(WRITER.toJson(
                ENGINE.evaluate(READER.read(line.get("scenario").toString()).network(0))));
    }

    private static double number(JsonObject object, String pointer) {
        return ((JsonNumber) object.getValue(pointer)).doubleValue();
    }

    @Test
    void costsAreThePublishedOnes() throws IOException {
        List<JsonObject> lines = Fixtures.reference("network-published");
        assertEquals(28, lines.size());
        for (JsonObject line : lines) {
            JsonObject actual = evaluate(line);
            assertEquals("exact", actual.getString("method"));
            assertEquals(
                    number(line, "/expect/cost/total"),
                    number(actual, "/cost/total"),
                    0.0051,
                    actual.getString("name"));
        }
    }

    @Test
    void unlikeSitesWithBackordersMatchTheIndependentSolver() throws IOException {
        List<JsonObject> lines = Fixtures.reference("network-backorders");
        assertEquals(4, lines.size());
        for (JsonObject line : lines) {
            JsonObject actual = evaluate(line);
            assertEquals("exact", actual.getString("method"));
            assertHolds(line.get("expect"), actual, actual.getString("name"));
        }
    }

    private static void assertHolds(JsonValue expected, JsonValue actual, String path) {
        if (expected instanceof JsonNumber number) {
            assertClose(number.doubleValue(), ((JsonNumber) actual).doubleValue(), 1e-6, 0, path);
        } else if (expected instanceof JsonObject members) {
            members.forEach(
                    (key, member) -> assertHolds(member, actual.asJsonObject().get(key), path + "." + key));
        } else {
            assertEquals(expected.asJsonArray().size(), actual.asJsonArray().size(), path);
            for (int i = 0; i < expected.asJsonArray().size(); i++) {
                assertHolds(expected.asJsonArray().get(i), actual.asJsonArray().get(i), path + "[" + i + "]");
            }
        }
    }

    @Test
    void nineInTenLostSharesOfTheFormulaAreWithinFifteenPercent() throws IOException {
        List<Double> errors = new ArrayList<>();
        for (JsonObject line : Fixtures.reference("network-lost-sales")) {
            List<Result> sites = ENGINE.withApproximation(true)
                    .evaluate(READER.read(line.get("scenario").toString()).network(0))
                    .sites();
            for (int i = 0; i < sites.size(); i++) {
                double lost = 1 - number(line, "/expect/sites/" + i + "/measures/fillRate");
                errors.add(Math.abs((1 - sites.get(i).measures().fillRate()) / lost - 1));
            }
        }
        assertTrue(errors.stream().filter(error -> error < 0.15).count() >= 0.9 * errors.size(), errors::toString);
    }

    @Test
    void lostSharesAreThoseOfLongSimulations() throws IOException {
        List<JsonObject> lines = Fixtures.reference("network-lost-sales");
        assertEquals(12, lines.size());
        List<Double> errors = new ArrayList<>();
        int delaysInInterval = 0;
        for (JsonObject line : lines) {
            JsonObject actual = evaluate(line);
            assertEquals("simulated", actual.getString("method"));
            for (int i = 0; i < actual.getJsonArray("sites").size(); i++) {
                String site = "/sites/" + i;
                double lost = 1 - number(line, "/expect" + site + "/measures/fillRate");
                errors.add(Math.abs((1 - number(actual, site + "/measures/fillRate")) / lost - 1));
                double miss = number(actual, site + "/measures/meanDelay")
                        - number(line, "/expect" + site + "/measures/meanDelay");
                delaysInInterval += Math.abs(miss) <= number(actual, site + "/halfWidths/meanDelay") ? 1 : 0;
            }
        }
        Collections.sort(errors);
        double ninthDecile = errors.get((int) Math.ceil(0.9 * errors.size()) - 1);
        assertTrue(ninthDecile < 0.04, "Nine in ten lost shares are within " + ninthDecile);
        // The sites of one network miss together, and the reference has an error of its own.
        assertTrue(delaysInInterval >= 0.8 * errors.size(), delaysInInterval + " of " + errors.size());
    }
}
