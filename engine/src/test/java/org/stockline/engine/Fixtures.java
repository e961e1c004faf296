package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.json.ScenarioReader;
import org.stockline.engine.plugin.Plugins;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.cost.StandardCost;

final class Fixtures {
    static final Engine ENGINE = Engine.create();
    static final ScenarioReader READER = ScenarioReader.of(Plugins.discover());
    static final StandardCost PAPER_COST =
            Costs.standard().holding(1).ordering(200).lostSale(50).waiting(25);

    private Fixtures() {}

    static Scenario paper(LeadTime leadTime) {
        return Scenario.of(Demand.poisson(20), leadTime)
                .withService(Service.of(50))
                .withCost(PAPER_COST);
    }

    static List<JsonObject> reference(String set) throws IOException {
        try (InputStream in = Fixtures.class.getResourceAsStream("/reference/" + set + ".jsonl")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(Fixtures::json)
                    .toList();
        }
    }

    static JsonObject json(String text) {
        return Json.createReader(new StringReader(text)).readObject();
    }

    static Scenario scenario(Object json) {
        return READER.read(json.toString()).scenario(0);
    }

    /** Hides every shortcut of a lead time, so that the engine must integrate its survival function. */
    static LeadTime bare(LeadTime full, boolean withBreakpoints) {
        return new LeadTime() {
            @Override
            public double mean() {
                return full.mean();
            }

            @Override
            public double survival(double time) {
                return full.survival(time);
            }

            @Override
            public double[] breakpoints() {
                return withBreakpoints ? full.breakpoints() : new double[0];
            }
        };
    }

    static void assertClose(double expected, double actual, double relative, double absolute, String what) {
        assertEquals(expected, actual, Math.max(relative * Math.abs(expected), absolute), what);
    }
}
