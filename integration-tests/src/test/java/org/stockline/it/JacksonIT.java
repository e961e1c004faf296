package org.stockline.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.stockline.engine.Engine;
import org.stockline.engine.json.ResultWriter;
import org.stockline.engine.json.ScenarioReader;
import org.stockline.engine.plugin.Plugins;
import org.stockline.engine.scenario.Scenario;

/** The manual's recipe for an application whose own JSON library is Jackson. */
class JacksonIT {
    record Rate(double rate, Integer servers) {}

    record Request(String name, Rate demand, Rate service, Map<String, ?> leadTime, Map<String, ?> cost) {}

    private final ObjectMapper mapper = new ObjectMapper();
    private final ScenarioReader reader = ScenarioReader.of(Plugins.discover());
    private final ResultWriter writer = ResultWriter.create();

    private JsonNode optimize(Request request) throws JsonProcessingException {
        Scenario scenario = reader.read(mapper.writeValueAsString(request)).scenario(0);
        return mapper.readTree(writer.toJson(Engine.create().optimize(scenario)));
    }

    /** The paper's Erlang row. Its queue costs only while it waits for stock. */
    @Test
    void nullsAreAbsentValues() throws JsonProcessingException {
        Map<String, ?> erlang = Map.of("type", "erlang", "shape", 5, "rate", 2);
        Map<String, ?> cost = Map.of("holding", 1, "ordering", 200, "lostSale", 50, "waiting", 25);
        JsonNode queued = optimize(new Request(null, new Rate(20, null), new Rate(50, null), erlang, cost));
        assertEquals(80, queued.at("/policy/reorderPoint").asLong());
        assertEquals(138.15, queued.at("/cost/total").asDouble(), 0.005);

        Request direct = new Request("Bolts", new Rate(20, null), null, erlang, cost);
        assertTrue(mapper.writeValueAsString(direct).contains("\"service\":null"));
        assertEquals(0, optimize(direct).at("/measures/meanCustomers").asDouble(-1));
    }
}
