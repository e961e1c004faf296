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
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.plugin.Plugins;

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

    private static JsonObject object(String members) {
        return Json.createReader(new StringReader("{" + members.replace('\'', '"') + "}"))
                .readObject();
    }
}
