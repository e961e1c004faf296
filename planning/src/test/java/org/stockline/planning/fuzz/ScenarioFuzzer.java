package org.stockline.planning.fuzz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.json.ScenarioFile;

/** Any bytes as a scenario file. */
public final class ScenarioFuzzer {
    private ScenarioFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        ScenarioFile file;
        try {
            file = Scenarios.READER.read(new ByteArrayInputStream(bytes));
        } catch (InvalidInputException refusal) {
            return;
        }
        Scenarios.solve(file);
    }
}
