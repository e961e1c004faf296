package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.stockline.engine.Fixtures.ENGINE;

import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.stockline.engine.json.ResultWriter;
import org.stockline.engine.scenario.Scenario;

/** Results of an independent solver, compared through the JSON that users see. */
class ReferenceTest {
    private static final ResultWriter WRITER = ResultWriter.create();

    @TestFactory
    List<DynamicTest> matchesTheIndependentSolver() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String set : List.of(
                "paper",
                "lead-times",
                "extremes",
                "two-valleys",
                "emergency",
                "costs-and-constraints",
                "wider-models")) {
            for (JsonObject line : Fixtures.reference(set)) {
                String name = set + ": " + line.getJsonObject("scenario").getString("name");
                tests.add(dynamicTest(name, () -> check(name, line)));
            }
        }
        assertEquals(123, tests.size());
        return tests;
    }

    private static void check(String name, JsonObject line) {
        Scenario scenario = Fixtures.scenario(line.get("scenario"));
        boolean optimize = line.getString("command").equals("optimize");
        JsonObject actual =
                Fixtures.json(WRITER.toJson(optimize ? ENGINE.optimize(scenario) : ENGINE.evaluate(scenario)));
        assertEquals("exact", actual.getString("method"));
        assertEquals(optimize ? "proven" : "absent", actual.getString("optimality", "absent"));
        line.getJsonObject("expect")
                .forEach((section, expected) -> expected.asJsonObject().forEach((key, value) -> {
                    double tolerance = section.equals("policy") ? 0 : 1;
                    Fixtures.assertClose(
                            ((JsonNumber) value).doubleValue(),
                            actual.getJsonObject(section).getJsonNumber(key).doubleValue(),
                            1e-7 * tolerance,
                            1e-12 * tolerance,
                            name + ": " + section + "." + key);
                }));
    }
}
