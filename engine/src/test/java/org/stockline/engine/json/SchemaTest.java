package org.stockline.engine.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.Engine;
import org.stockline.engine.plugin.Plugins;
import org.stockline.engine.result.NetworkResult;

/** The schema against a validator that is not ours, and against the reader. */
class SchemaTest {
    private static final Plugins PLUGINS =
            Plugins.builder().discover().add(new RoundTripTest.Grid()).build();
    private static final ScenarioReader READER = ScenarioReader.of(PLUGINS);
    private static final SchemaRegistry VALIDATORS =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    private static final Schema SCHEMA = VALIDATORS.getSchema(READER.schema().toString());

    private static void assertValid(String json) {
        assertEquals(List.of(), SCHEMA.validate(json, InputFormat.JSON), json);
    }

    /** The validator carries the meta-schema in its jar. */
    @Test
    void isItselfAValidSchema() {
        Schema meta = VALIDATORS.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()));
        assertEquals(List.of(), meta.validate(READER.schema().toString(), InputFormat.JSON));
        assertEquals(
                List.of(),
                meta.validate(ScenarioReader.of(Plugins.none()).schema().toString(), InputFormat.JSON));
    }

    @Test
    void holdsTheExamples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("..", "examples"))) {
            List<Path> examples =
                    files.filter(file -> file.toString().endsWith(".json")).toList();
            assertTrue(examples.size() >= 8);
            for (Path example : examples) {
                assertValid(Files.readString(example));
            }
        }
    }

    @Test
    void holdsEveryKeyAndEveryPluginsOwnExamples() {
        RoundTripTest.scenarios(PLUGINS)
                .forEach(scenario -> assertValid(ScenarioWriter.create().toJson(scenario)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'shortage': 'backorder'",
                "'reviewPeriod': -1",
                "'extra': 1",
                "'demand': {}",
                "'demand': {'rate': 1, 'cases': [{'weight': 1, 'rate': 1}]}",
                "'demand': {'cases': []}",
                "'demand': {'cases': [{'weight': 0, 'rate': 1}]}",
                "'leadTime': {'value': 1}",
                "'leadTime': {'type': 'fix', 'value': 1}",
                "'leadTime': {'type': 'fixed', 'mean': 1}",
                "'leadTime': {'type': 'erlang', 'shape': 1.5, 'rate': 1}",
                "'leadTime': {'type': 'sum', 'parts': [{'type': 'fixed'}]}",
                "'leadTime': {'type': 'grid', 'times': [1, 2], 'label': 'a'}",
                "'cost': {'holdin': 1}",
                "'cost': [{'type': 'truckload', 'holding': 1}]",
                "'policy': {'reorderPoint': 1}",
                "'policy': {'reorderPoint': -1, 'orderQuantity': 5}",
                "'policy': {'type': 'fill-on-delivery', 'reorderPoint': 1, 'orderQuantity': 5}",
                "'constraints': {'minFillRate': 95}",
                "'constraints': {'maxServers': 0}",
                "'state': {'stock': -1}",
                "'state': {'stock': 1, 'openOrders': [{'age': 1}]}",
                "'state': {'stock': 1, 'customers': -1}",
                "'demand': null",
                "'demand': {'rate': null, 'cases': null}",
                "'cost': [null]",
                "'policy': {'reorderPoint': null, 'orderQuantity': 5}",
                "'policy': {'reorderPoint': 1, 'orderQuantity': null}",
                "'shortage': null, 'state': {'stock': -1}",
                "'cost': {'type': null, 'holdin': 1}",
                "'state': {'stock': 1, 'horizon': 0}"
            })
    void refusesWhatTheReaderRefuses(String change) {
        JsonObject good = object("'$schema': 'x', 'demand': {'rate': 1}, 'leadTime': {'type': 'fixed', 'value': 1}");
        assertValid(good.toString());
        READER.read(good.toString()).scenario(0);
        String bad = Json.createObjectBuilder(good)
                .addAll(Json.createObjectBuilder(object(change)))
                .build()
                .toString();
        assertThrows(InvalidInputException.class, () -> READER.read(bad).scenario(0));
        assertFalse(SCHEMA.validate(bad, InputFormat.JSON).isEmpty());
        assertFalse(SCHEMA.validate("[" + bad + "]", InputFormat.JSON).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'name': null, 'service': null, 'cost': null, 'policy': null, 'constraints': null, 'state': null",
                "'shortage': null, 'reviewPeriod': null, 'notOurs': null",
                "'demand': {'rate': 1, 'meanBasket': null, 'cases': null}",
                "'demand': {'rate': null, 'cases': [{'weight': 1, 'rate': 1, 'meanBasket': null}]}",
                "'service': {'rate': 2, 'servers': null}",
                "'leadTime': {'type': 'gamma', 'mean': 2, 'sd': 1, 'shape': null, 'value': null}",
                "'cost': {'type': null, 'holding': 1, 'ordering': null}",
                "'policy': {'type': null, 'reorderPoint': 1, 'orderQuantity': 5, 'fillLevel': null}",
                "'policy': {'type': 'fill-on-delivery', 'reorderPoint': null, 'orderQuantity': null, 'fillLevel': null}",
                "'constraints': {'maxStock': 9, 'minFillRate': null, 'overlappingOrders': null}",
                "'state': {'stock': 1, 'openOrders': null, 'customers': null, 'horizon': null}"
            })
    void aNullIsAnAbsentKey(String change) {
        String withNulls = Json.createObjectBuilder(
                        object("'demand': {'rate': 1}, 'leadTime': {'type': 'fixed', 'value': 1}"))
                .addAll(Json.createObjectBuilder(object(change)))
                .build()
                .toString();
        String without = withNulls.replaceAll("\"\\w+\":null,?", "").replace(",}", "}");
        assertValid(withNulls);
        assertEquals(READER.read(without).scenario(0), READER.read(withNulls).scenario(0));
    }

    /** Fills in a network's warehouse, its second site and its top, where the place is W, S or N. */
    private static String network(char place, String change) {
        String lead = "'leadTime': {'type': 'fixed', 'value': 1}";
        String site = "'demand': {'rate': 1}, " + lead;
        return changed(
                "'warehouse': " + changed(lead, place == 'W' ? change : "") + ", 'sites': [{" + site + "}, "
                        + changed(site, place == 'S' ? change : "") + "]",
                place == 'N' ? change : "");
    }

    private static String changed(String members, String change) {
        return Json.createObjectBuilder(object(members))
                .addAll(Json.createObjectBuilder(object(change)))
                .build()
                .toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            S | 'leadTime': {'type': 'exponential', 'rat': 1} | sites[1].leadTime.rat | not a known key
            S | 'demand': {'rate': 0} | sites[1].demand.rate | positive
            S | 'sites': [] | sites[1].sites | deeper trees
            S | 'warehouse': {} | sites[1].warehouse | deeper trees
            S | 'source': 'North' | sites[1].source | cycles
            S | 'state': {'stock': 3} | sites[1].state | long run
            S | 'policy': {'type': 'emergency-supply'} | sites[1].policy.type | reorder-quantity
            W | 'policy': {'type': 'fill-on-delivery'} | warehouse.policy.type | reorder-quantity
            W | 'policy': {'reorderPoint': 1} | warehouse.policy.orderQuantity | missing
            W | 'leadTime': null | warehouse.leadTime | missing
            W | 'cost': {'holdin': 1} | warehouse.cost.holdin | holding
            W | 'shortage': 'backorders' | warehouse.shortage | without demand
            W | 'service': {'rate': 5} | warehouse.service | nobody queues
            W | 'state': {'stock': 3} | warehouse.state | long run
            W | 'warehouse': {} | warehouse.warehouse | deeper trees
            W | 'demand': {'rate': 0} | warehouse.demand.rate | positive
            N | 'warehouse': [{}, {}] | warehouse | deeper trees
            N | 'warehouse': null | warehouse | missing
            N | 'sites': null | sites | missing
            N | 'sites': [] | sites | empty
            N | 'sites': [5] | sites[0] | an object
            N | 'cost': {'holding': 1} | cost | Move it
            """)
    void refusesInANetworkWhatTheReaderRefuses(char place, String change, String path, String cause) {
        String bad = network(place, change);
        InvalidInputException refusal =
                assertThrows(InvalidInputException.class, () -> READER.read(bad).network(0));
        assertEquals(path, refusal.path());
        assertTrue(String.valueOf(refusal.getMessage()).contains(cause), refusal.getMessage());
        assertFalse(SCHEMA.validate(bad, InputFormat.JSON).isEmpty());
        assertFalse(SCHEMA.validate("[" + bad + "]", InputFormat.JSON).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'name': 'Depot', 'reviewPeriod': 2, 'cost': [{'type': 'standard', 'holding': 1}], 'constraints': {'maxStock': 9},"
                        + " 'policy': {'type': 'reorder-quantity', 'reorderPoint': -1, 'orderQuantity': 5}",
                "'demand': {'rate': 2}",
                "'demand': {'rate': 2}, 'shortage': 'backorders'"
            })
    void aNetworkIsWrittenAsItWasRead(String warehouse) {
        String json = changed(network('W', warehouse).replaceAll("^.|.$", ""), "'name': 'All'");
        assertValid(json);
        String written = ScenarioWriter.create().toJson(READER.read(json).network(0));
        assertEquals(
                Json.createReader(new StringReader(json)).readObject(),
                Json.createReader(new StringReader(written)).readObject());
    }

    @Test
    void aNetworkIsNoScenarioAndItsResultIsNotReadBack() {
        ScenarioFile file = READER.read(network('S', "'state': null")
                .replace("\"leadTime", "\"policy\": {\"reorderPoint\": 30, \"orderQuantity\": 40}, \"leadTime"));
        assertTrue(file.isNetwork(0));
        assertEquals(
                "warehouse",
                assertThrows(InvalidInputException.class, () -> file.scenario(0))
                        .path());
        NetworkResult result = Engine.create().withApproximation(true).evaluate(file.network(0));
        ResultWriter writer = ResultWriter.create();
        assertThrows(InvalidInputException.class, () -> writer.withScenario().toJson(result));
        assertEquals(
                "warehouse",
                assertThrows(
                                InvalidInputException.class,
                                () -> ResultReader.of(READER).read(writer.toJson(result)))
                        .path());
    }

    private static JsonObject object(String members) {
        return Json.createReader(new StringReader("{" + members.replace('\'', '"') + "}"))
                .readObject();
    }
}
