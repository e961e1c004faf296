package org.stockline.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonStructure;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockline.api.Policy;
import org.stockline.app.command.Terminal;
import org.stockline.engine.json.ResultReader;
import org.stockline.engine.json.ScenarioReader;
import org.stockline.engine.plugin.Plugins;
import org.stockline.engine.result.Result;

class ScenarioCommandsTest {
    private static final String SMALL = """
            {"name": "=1+1", "demand": {"rate": 1}, "service": {"rate": 2}, "leadTime": {"type": "exponential", "rate": 1},
             "cost": {"holding": 1}, "policy": {"reorderPoint": 0, "orderQuantity": 1}}""";

    private record Ran(int status, String out, String err) {
        JsonStructure json() {
            return Json.createReader(new StringReader(out)).read();
        }

        List<NamedCsvRecord> csv() {
            return CsvReader.builder().ofNamedCsvRecord(out).stream().toList();
        }
    }

    private static Ran run(String in, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Launcher.run(Terminal.of(new ByteArrayInputStream(in.getBytes(UTF_8)), out, err, false), args);
        return new Ran(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** An exponential shelf with r = 0 and Q = 1: the reference is worked out by partial fractions. */
    @Test
    void percentilesAreExactInEveryFormat() {
        NamedCsvRecord row = run(SMALL, "evaluate", "-", "--percentiles", "--format", "csv")
                .csv()
                .get(0);
        double time = Double.parseDouble(row.getField("timeInSystem.p95"));
        // The time has the transform (1 + s)/(s² + 3s + 1).
        double root = Math.sqrt(5);
        assertEquals(
                0.05,
                ((root + 1) * Math.exp((root - 3) / 2 * time) + (root - 1) * Math.exp((-root - 3) / 2 * time))
                        / (2 * root),
                1e-9);
        assertTrue(run(SMALL, "optimize", "-", "--percentiles").out().contains("99% of customers within"));
        assertEquals(-1, run(SMALL, "evaluate", "-", "--format", "json").out().indexOf("Percentiles"));
    }

    @Test
    void printsThePapersTable2() {
        Ran ran = run("", "optimize", "../examples/paper.json");
        String table = ran.out().replaceAll(" +", " ");
        for (String row : List.of(
                "Exponential 96 142 196.30",
                "Erlang 80 106 138.15",
                "Hyperexponential 83 180 229.36",
                "Uniform 90 98 139.40",
                "Fixed 60 92 103.08")) {
            assertTrue(table.contains("\n" + row + " "), table);
        }
        assertEquals(new Ran(0, ran.out(), ""), ran);
    }

    @Test
    void printsThePapersTable1WithItsMisprintsCorrected() {
        List<NamedCsvRecord> rows = run("", "optimize", "../examples/paper-table-1.json", "--format", "csv")
                .csv();
        assertEquals(20, rows.size());
        assertEquals("Fixed, r = 75", rows.get(18).getField("name"));
        assertEquals("89", rows.get(18).getField("orderQuantity"));
        assertEquals(114.9548, Double.parseDouble(rows.get(18).getField("cost")), 5e-5);
    }

    @Test
    void distributionsAreIndexedFromZero() {
        JsonObject result = run(SMALL, "evaluate", "-", "--distribution", "--format", "json")
                .json()
                .asJsonObject();
        List<JsonNumber> stock = result.getJsonArray("stockDistribution").getValuesAs(JsonNumber.class);
        assertEquals(
                List.of(0.5, 0.5), stock.stream().map(JsonNumber::doubleValue).toList());
        assertEquals(
                0.125, result.getJsonArray("queueDistribution").getJsonNumber(2).doubleValue(), 1e-15);
    }

    @Test
    void tooManyDistributionsAreRefusedByName() {
        Ran ran = run("[" + (SMALL + ",").repeat(1000) + SMALL + "]", "evaluate", "-", "--distribution");
        assertEquals(new Ran(2, "", ran.err()), ran);
        assertTrue(ran.err().contains("1001 scenarios, above the limit of 1000"), ran.err());
    }

    @Test
    void aNameStaysTextInCsv() {
        assertEquals(
                "'=1+1",
                run(SMALL, "evaluate", "-", "--format", "csv").csv().get(0).getField("name"));
    }

    @Test
    void aFailedScenarioKeepsItsPlaceInAnArray() {
        Ran ran = run("[{\"name\": \"bad\"}, " + SMALL + "]", "optimize", "-", "--format", "json");
        JsonArray results = ran.json().asJsonArray();
        assertEquals(3, ran.status());
        assertEquals("bad", results.getJsonObject(0).getString("name"));
        assertTrue(results.getJsonObject(0).getString("error").startsWith("demand is missing"));
        assertEquals("proven", results.getJsonObject(1).getString("optimality"));
    }

    @Test
    void simulatedFiguresStandBesideTheExactOnes() {
        Ran ran = run(SMALL, "simulate", "-", "--customers", "100000");
        assertTrue(ran.out().matches("(?s).*Fill rate +(49|50)\\.\\d\\d% +± 0\\.\\d+% +50\\.00%.*"), ran.out());
        JsonObject json = run(SMALL, "simulate", "-", "--customers", "100000", "--format", "json")
                .json()
                .asJsonObject();
        assertEquals("simulated", json.getString("method"));
        assertTrue(json.getJsonObject("halfWidths").getJsonNumber("cost").doubleValue() > 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            optimize -                  | demand is missing
            optimize no-such.json       | no-such.json does not exist
            optimize .                  | is a folder
            optimize                    | Missing required parameter
            optimise x.json             | optimize
            optimize - --format yaml    | --format
            risk ../examples/workshop.json | state is missing
            schema --format csv         | always JSON
            optimize - --with-scenario  | needs --format json
            simulate ../examples/paper.json --customers 0 | --customers is 0
            """)
    void aBadCallGetsOneMessageAndStatusTwo(String call, String phrase) {
        Ran ran = run("{}", call.split(" "));
        assertEquals(new Ran(2, "", ran.err()), ran);
        assertTrue(ran.err().contains(phrase), ran.err());
        assertFalse(ran.err().contains("\tat "), ran.err());
    }

    @ParameterizedTest
    @CsvSource({"text, Broken pipe, 0", "json, Broken pipe, 0", "csv, No space left on device, 1", "json, No space, 1"})
    void aFailedWriteIsNoStackTrace(String format, String problem, int lines) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(problem);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                write(0);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = Terminal.of(new ByteArrayInputStream(new byte[0]), failing, err, false);
        assertEquals(
                2,
                Launcher.run(terminal, "evaluate", "../examples/workshop.json", "--distribution", "--format", format));
        assertEquals(lines, err.toString(UTF_8).lines().count(), err.toString(UTF_8));
    }

    @Test
    void aLimitOfTheFormulasDoesNotCostTheSimulation() {
        String hugeBaskets = """
                {"demand": {"rate": 1, "meanBasket": 200000}, "leadTime": {"type": "fixed", "value": 1},
                 "policy": {"reorderPoint": 10, "orderQuantity": 5}}""";
        assertEquals(2, run(hugeBaskets, "evaluate", "-").status());
        Ran ran = run(hugeBaskets, "simulate", "-", "--customers", "1000");
        assertEquals(0, ran.status(), ran.err());
        assertTrue(ran.err().contains("no exact figures"), ran.err());
    }

    @Test
    void anApproximateResultSaysSoInEveryFormat() {
        String[] call = {"optimize", "../examples/weekly-review.json", "--approximate", "--format", "text"};
        String text = run("", call).out();
        assertTrue(text.contains("when a review, every 7, finds") && text.contains("(approximate, searched)"), text);
        call[4] = "json";
        assertEquals("approximate", run("", call).json().asJsonObject().getString("method"));
        call[4] = "csv";
        assertEquals("approximate", run("", call).csv().get(0).getField("method"));
    }

    @Test
    void backordersAreNeverCalledLost() {
        String text = run("", "optimize", "../examples/spare-part.json").out();
        assertTrue(text.contains("Mean backorders") && text.contains("less backorders falls to"), text);
        assertFalse(text.contains(" lost"), text);

        List<NamedCsvRecord> levels = run(
                        "",
                        "simulate",
                        "../examples/spare-part.json",
                        "--customers",
                        "20000",
                        "--distribution",
                        "--format",
                        "csv")
                .csv();
        double owed = 0;
        for (NamedCsvRecord level : levels) {
            owed += Long.parseLong(level.getField("level"))
                    * Double.parseDouble(level.getField("backorderDistribution"));
        }
        assertEquals(Double.parseDouble(levels.get(0).getField("meanBackorders")), owed, 1e-9);
    }

    @Test
    void theChosenServersAreShownAndSimulated() {
        String text = run("", "optimize", "../examples/staffing.json").out();
        assertTrue(text.matches("(?s).*with 7 servers.*Servers +7\n.*Time in the system.*"), text);
        assertEquals(
                "7",
                run("", "optimize", "../examples/staffing.json", "--format", "csv")
                        .csv()
                        .get(0)
                        .getField("servers"));

        JsonObject simulated = run(
                        "", "simulate", "../examples/staffing.json", "--customers", "100000", "--format", "json")
                .json()
                .asJsonObject();
        assertEquals(7, simulated.getInt("servers"));
        // Nearly everyone is served at once, so the median is near that of the service time, ln 2 / 3.
        JsonObject median = simulated.getJsonArray("timeInSystemPercentiles").getJsonObject(0);
        assertEquals(0.5, median.getJsonNumber("share").doubleValue());
        assertEquals(Math.log(2) / 3, median.getJsonNumber("value").doubleValue(), 0.03);
    }

    @Test
    void aTableOfScenariosShowsTheirQueues() {
        String text = run("[" + SMALL + "," + SMALL + "]", "evaluate", "-").out();
        assertTrue(text.matches("(?s).*Customers +Time in system +Servers\n.* 1\\.00 +2\\.00 +1\n"), text);
    }

    @Test
    void anOrderReadsTheDemandAheadInEitherForm() {
        String shelf = """
                {"demand": {"rate": 4, "meanBasket": 2}, "leadTime": {"type": "fixed", "value": 1}, "reviewPeriod": 0.5,
                 "cost": {"holding": 1, "lostSale": 9}, "state": {"stock": 7, "demandAhead": %s}}""";
        String file = "[" + shelf.formatted("[0, 0, 40]") + "," + shelf.formatted("[0, {\"rate\": 0}, {\"rate\": 40}]")
                + "," + shelf.formatted("[0, 0, 0]") + "," + shelf.formatted("[{\"rate\": 4, \"meanBasket\": 3}]")
                + "]";
        Ran ran = run(file, "order", "-", "--format", "csv");
        assertEquals(3, ran.status());
        List<NamedCsvRecord> rows = ran.csv();
        assertEquals(7, Double.parseDouble(rows.get(0).getField("projectedStock")));
        // The period's demand has a mean of 40 and a standard deviation of 11, and nine in ten such periods are
        // covered.
        assertEquals(54 - 7, Double.parseDouble(rows.get(0).getField("orderQuantity")), 4);
        assertEquals(rows.get(0).getFields(), rows.get(1).getFields());
        assertEquals("0", rows.get(2).getField("orderQuantity"));
        assertTrue(rows.get(3).getField("error").startsWith("state.demandAhead[0].meanBasket differs"));
        assertEquals(
                rows.get(0).getField("orderQuantity"),
                run(shelf.formatted("[0, 0, 40]"), "order", "-", "--format", "json")
                        .json()
                        .asJsonObject()
                        .get("orderQuantity")
                        .toString());
    }

    @Test
    void aRiskNamesItsOverdueOrdersInEveryFormat() {
        String late = """
                [{"name": "=late", "demand": {"rate": 1}, "leadTime": {"type": "fixed", "value": 2},
                  "state": {"stock": 0, "openOrders": [{"quantity": 5, "age": 1}, {"quantity": 7, "age": 3}]}}, {}]""";
        Ran text = run(late, "risk", "-");
        assertEquals(3, text.status());
        assertTrue(text.out().contains("63.21%") && text.out().contains("(7 units, age 3) is overdue"), text.out());

        JsonObject json =
                run(late, "risk", "-", "--format", "json").json().asJsonArray().getJsonObject(0);
        assertEquals(1 - Math.exp(-1), json.getJsonNumber("runOutProbability").doubleValue(), 1e-9);
        assertEquals(7, json.getJsonArray("overdueOrders").getJsonObject(0).getInt("quantity"));

        List<NamedCsvRecord> rows = run(late, "risk", "-", "--format", "csv").csv();
        assertEquals(
                List.of("'=late", "1"),
                List.of(rows.get(0).getField("name"), rows.get(0).getField("overdueOrders")));
        assertTrue(rows.get(1).getField("error").startsWith("demand is missing"));
    }

    @Test
    void theSchemaListsThePluginsAtHand() {
        JsonStructure schema = run("", "schema").json();
        assertTrue(
                schema.getValue("/$defs/cost/properties/type/enum").toString().contains("\"truckload\""));
    }

    @Test
    void resultsWithTheirScenariosCanBeReadBack() throws IOException {
        String json = run("", "optimize", "../examples/paper.json", "--format", "json", "--with-scenario")
                .out();
        List<Result> results = ResultReader.of(ScenarioReader.of(Plugins.discover()))
                .readAll(new ByteArrayInputStream(json.getBytes(UTF_8)));
        assertEquals(Policy.reorderQuantity(80, 106), results.get(1).policy());
        assertEquals("Erlang", results.get(1).scenario().name());
    }
}
