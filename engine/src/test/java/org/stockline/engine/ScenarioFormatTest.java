package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stockline.engine.Fixtures.ENGINE;
import static org.stockline.engine.Fixtures.READER;

import jakarta.json.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.json.ScenarioFile;

class ScenarioFormatTest {
    private static final String GOOD = """
            {"name": "Café", "demand": {"rate": 20}, "service": {"rate": 50},
             "leadTime": {"type": "fixed", "value": 2.5},
             "cost": {"holding": 1, "ordering": 200, "lostSale": 50}}""";

    private static void assertRefused(String json, String... phrases) {
        String message = assertThrows(InvalidInputException.class, () -> ENGINE.optimize(Fixtures.scenario(json)))
                .getMessage();
        for (String phrase : phrases) {
            assertTrue(message.contains(phrase), message);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"demand": {"rate": 50}}                        | demand.rate is 50 but must be below | Add servers
            {"demand": {"rate": -2}}                        | demand.rate is -2 but must be positive | Did you mean 2?
            {"demand": {"rate": "NaN"}}                     | demand.rate is "NaN" | a finite number
            {"demand": {"rate": 1e999}}                     | demand.rate is 1E+999 | 1e300
            {"demand": {"rate": null}}                      | demand.rate is missing | Add
            {"demand": {"rate": 2, "meanBasket": 0.5}}      | demand.meanBasket is 0.5 | at least 1
            {"demand": {"rtae": 20}}                        | demand.rtae is not a known key | Did you mean rate?
            {"demand": {"rate": 2, "cases": [{"weight": 1, "rate": 1}]}} | demand.rate is given beside cases | Remove it
            {"demand": {"cases": [{"weight": 1, "rate": 1}, {"weight": 1, "rate": -3}]}} | demand.cases[1].rate is -3 | Did you mean 3?
            {"demand": {"cases": [{"weight": 0, "rate": 1}]}} | demand.cases[0].weight is 0 | positive
            {"demand": {"cases": [{"weight": 9, "rate": 1}, {"weight": 1, "rate": 60}]}} | demand.cases has a rate that is 60 | Add servers
            {"shortage": "backorder"}                       | shortage is "backorder" | Did you mean backorders?
            {"reviewPeriod": -7}                            | reviewPeriod is -7 | not negative
            {"policy": {"reorderPoint": -1, "orderQuantity": 5}} | policy.reorderPoint is -1 | backorders
            {"state": {"stock": 1, "openOrders": [{"quantity": 5, "age": -1}]}} | state.openOrders[0].age is -1 | not negative
            {"demand": {}}                                  | demand.rate is missing | Add
            {"lead_time": 3}                                | lead_time is not a known key | Did you mean leadTime?
            {"service": {"rate": 9, "servers": 2.5}}        | service.servers is 2.5 | whole number
            {"leadTime": {"type": "lognormel"}}             | leadTime.type is "lognormel" | Did you mean lognormal?
            {"leadTime": {"type": "normal"}}                | leadTime.type is "normal" | Did you mean truncated-normal?
            {"leadTime": {"type": "lognormal", "mean": 2}}  | leadTime.sd is missing | standard deviation
            {"leadTime": {"type": "gamma", "mean": 2, "sd": 0}} | leadTime.sd is 0 | use type fixed
            {"leadTime": {"type": "gamma", "mean": 2, "shape": 1}} | leadTime.mean is given beside | either
            {"leadTime": {"type": "exponential", "mean": 2, "rate": 1}} | leadTime.mean is given beside rate | Remove one
            {"leadTime": {"type": "pareto", "shape": 1, "min": 2}} | leadTime.shape is 1 | has no mean
            {"leadTime": {"type": "uniform", "min": 5, "max": 2}} | leadTime.max is 2 | swapped
            {"leadTime": {"type": "fixed", "value": 1e9}}   | mean lead-time demand is 20000000000 | limit of 100000000
            {"leadTime": {"type": "weibull", "shape": 0.01, "scale": 1e200}} | leadTime has no finite mean | weibull
            {"leadTime": {"type": "hyperexponential", "probabilities": [0.5, 0.4], "rates": [1, 2]}} | leadTime.probabilities sum to 0.9 | sum to 1
            {"leadTime": {"type": "mixture", "components": [{"weight": 1, "leadTime": {"type": "fixed", "value": -1}}]}} | leadTime.components[0].leadTime.value is -1 | not negative
            {"leadTime": {"type": "mixture", "components": [{"weight": 1}]}} | leadTime.components[0].leadTime is missing | Give
            {"cost": {"ordering": 5, "lostSale": 5}}        | cost has no holding cost | constraints.maxStock
            {"cost": [{"holding": 1}, {"type": "truckload", "capacity": 0, "perTruck": 1}]} | cost[1].capacity is 0 | positive
            {"cost": {"type": "quantity-discount", "holdingRate": 0.1, "breaks": [{"from": 5, "price": 1}]}} | cost.breaks has no price | from 1
            {"policy": {"type": "base-stock"}}              | policy.type is "base-stock" | fill-on-delivery
            {"policy": {"reorderPoint": 5}}                 | policy.orderQuantity is missing | Add
            {"policy": {"type": "emergency-supply", "reorderPoint": 5, "orderQuantity": 5}} | policy.orderQuantity is 5 | above the reorder point
            {"constraints": {"minFillRate": 97.5}}          | constraints.minFillRate is 97.5 | write 0.975
            {"constraints": {"minFillRate": 1}}             | constraints.minFillRate is 1 | 0.999
            {"constraints": {"minFillRate": 0.99, "maxStock": 30}} | are met by no policy | Relax minFillRate or maxStock
            {"constraints": {"minOrderQuantity": 9, "maxOrderQuantity": 8}} | are met by no policy | Relax minOrderQuantity or maxOrderQuantity
            {"policy": {"type": "fill-on-delivery"}, "constraints": {"orderMultiple": 6}} | constraints.orderMultiple is set | maxStock
            {"policy": {"type": "emergency-supply"}, "demand": {"rate": 2, "meanBasket": 3}} | demand.meanBasket | emergency-supply
            """)
    void aBadValueGetsItsPlaceAndAFix(String change, String problem, String fix) {
        assertRefused(
                Json.createObjectBuilder(Fixtures.json(GOOD))
                        .addAll(Json.createObjectBuilder(Fixtures.json(change)))
                        .build()
                        .toString(),
                problem,
                fix);
    }

    @Test
    void brokenJsonGetsItsLine() {
        assertRefused(" \n", "empty");
        assertRefused("[]", "empty");
        assertRefused("7", "The scenario is 7 but must be an object");
        assertRefused(GOOD.replace("2.5", "NaN"), "line 2", "leadTime.value", "finite number");
        assertRefused(GOOD.replace("2.5", "2,5").replace('\n', '\r'), "line 2", "decimal point");
        assertRefused(GOOD.substring(0, GOOD.length() - 2), "line 3", "cut short");
        assertRefused(GOOD + "\n" + GOOD, "line 4");
        assertRefused(GOOD.replace("\"ordering\"", "\"holding\""), "cost.holding is given twice", "line 3");
    }

    @Test
    void theLimitsAreNamed() {
        assertRefused("[".repeat(100_000), "limit of 64 levels");
        assertRefused("[" + "0,".repeat(600_000) + "0]", "limit of 500000 values");
        assertRefused(" ".repeat(9 << 20) + GOOD, "limit of 8 MiB");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16BE,false",
        "UTF-32BE,true",
        "UTF-32BE,false",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void anyUsualEncodingReadsAlike(String charset, boolean marked) throws IOException {
        byte[] saved = ((marked ? "\uFEFF" : "") + GOOD.replace("\n", "\r\n")).getBytes(Charset.forName(charset));
        assertEquals(
                "Café", READER.read(new ByteArrayInputStream(saved)).scenario(0).name());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void aBrokenFileNamesItsPlaceInAnyEncoding(String charset) {
        byte[] saved = "{\"name\": \"Café\",\r\n\"demand\": {\"rate\": ?}}".getBytes(Charset.forName(charset));
        String message = assertThrows(InvalidInputException.class, () -> READER.read(new ByteArrayInputStream(saved)))
                .getMessage();
        assertTrue(message.contains("at line 2") && message.contains("in demand.rate"), message);
    }

    @Test
    void bytesThatAreNoTextAreRefused() {
        byte[] wide = GOOD.getBytes(Charset.forName("UTF-16"));
        for (byte[] saved : new byte[][] {
            {}, {0}, {0, 0}, {0, 0, 0}, {-1, -2}, {-1, -2, 0, 0}, {'P', 'K', 3, 4, 0, 0}, Arrays.copyOf(wide, 31)
        }) {
            assertThrows(InvalidInputException.class, () -> READER.read(new ByteArrayInputStream(saved)));
        }
    }

    @Test
    void aBadScenarioInAnArrayCostsOnlyItself() {
        ScenarioFile file = READER.read("[{\"name\": \"first\", \"demand\": 3}, " + GOOD + "]");
        assertEquals("first", file.name(0));
        assertEquals(
                "demand",
                assertThrows(InvalidInputException.class, () -> file.scenario(0))
                        .path());
        assertEquals(20, file.scenario(1).demand().rate());
    }
}
