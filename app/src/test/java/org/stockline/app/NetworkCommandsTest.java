package org.stockline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stockline.app.report.Run;

/** The commands on a warehouse and its sites. */
class NetworkCommandsTest {
    private static final String LEAD_TIME = "'leadTime': {'type': 'fixed', 'value': 1}";
    private static final String SHOP = "'demand': {'rate': 1}, " + LEAD_TIME
            + ", 'shortage': 'backorders', 'cost': {'holding': 1, 'backorder': 9}";
    private static final String BASE_STOCK = ", 'policy': {'reorderPoint': 1, 'orderQuantity': 1}";
    private static final String NO_STOCK = ", 'policy': {'reorderPoint': -1, 'orderQuantity': 1}";
    private static final String QUEUE = "'demand': {'rate': 1}, 'service': {'rate': 2}, " + LEAD_TIME;

    /** The warehouse holds nothing, so each order waits its whole lead time of 1. */
    private static final String CROSS_DOCK =
            network(NO_STOCK, List.of("'name': '=North', " + SHOP + BASE_STOCK, SHOP + BASE_STOCK));

    /** A stock of 2 against a Poisson demand of mean 2 has 4/e² on hand and as much owed. */
    private static final double SHOP_COST = (1 + 9) * 4 * Math.exp(-2);

    private static String network(String warehouse, List<String> sites) {
        return ("{'warehouse': {" + LEAD_TIME + ", 'cost': {'holding': 0.5}" + warehouse + "}, 'sites': [{"
                        + String.join("}, {", sites) + "}]}")
                .replace('\'', '"');
    }

    private static double number(JsonValue json, String pointer) {
        return ((JsonNumber) json.asJsonObject().getValue(pointer)).doubleValue();
    }

    private static List<NamedCsvRecord> rows(Run run) {
        return CsvReader.builder().ofNamedCsvRecord(run.out()).stream().toList();
    }

    @Test
    void everyFormatHoldsThePlacesAndTheTotal() {
        JsonValue json = Run.of(CROSS_DOCK, "evaluate", "-", "--format", "json").json();
        assertEquals(2 * SHOP_COST, number(json, "/cost/total"), 1e-9);
        assertEquals(1, number(json, "/sites/1/measures/meanDelay"), 1e-9);

        List<NamedCsvRecord> rows = rows(Run.of(CROSS_DOCK, "evaluate", "-", "--format", "csv"));
        assertEquals(
                List.of("warehouse", "sites[0]", "sites[1]", "total"),
                rows.stream().map(row -> row.getField("place")).toList());
        assertEquals("'=North", rows.get(1).getField("name"));
        assertEquals(1, Double.parseDouble(rows.get(1).getField("meanDelay")), 1e-9);
        assertEquals(2 * SHOP_COST, Double.parseDouble(rows.get(3).getField("cost")), 1e-9);

        String text = Run.of(CROSS_DOCK, "evaluate", "-").out().replaceAll(" +", " ");
        assertTrue(text.contains("=North 1 1 5.41 1.00 40.60% 0.541\n"), text);
        assertTrue(text.contains("Cost per time 10.83\n"), text);
    }

    @Test
    void theOptimumStandsBesideTheGivenPoliciesAndEachPlaceAlone() {
        JsonValue json = Run.of(CROSS_DOCK, "optimize", "-", "--format", "json").json();
        double best = number(json, "/cost/total");
        assertEquals(2 * SHOP_COST - best, number(json, "/saving"), 1e-9);
        assertTrue(number(json, "/plannedAlone/cost/total") > best);
        assertEquals(number(json, "/plannedAlone/cost/total") - best, number(json, "/plannedAlone/saving"));
        NamedCsvRecord total =
                rows(Run.of(CROSS_DOCK, "optimize", "-", "--format", "csv")).get(3);
        assertEquals(number(json, "/saving"), Double.parseDouble(total.getField("saving")));
        assertEquals(number(json, "/plannedAlone/saving"), Double.parseDouble(total.getField("plannedAlone.saving")));
        assertEquals("searched", total.getField("optimality"));
        assertTrue(Run.of(CROSS_DOCK, "optimize", "-").out().contains("over the given policies, which cost 10.83."));
    }

    @Test
    void aSimulationHasItsIntervalsAndTheExactCost() {
        JsonValue json = Run.of(CROSS_DOCK, "simulate", "-", "--customers", 200_000, "--format", "json")
                .json();
        assertEquals(2 * SHOP_COST, number(json, "/cost/total"), 2 * number(json, "/halfWidths/cost"));
        String text =
                Run.of(CROSS_DOCK, "simulate", "-", "--customers", 200_000).out();
        assertTrue(text.matches("(?s).*Cost per time +10\\.\\d+ +± .*Exact cost per time +10\\.83.*"), text);
    }

    @Test
    void aSimulationChoosesAllPoliciesOrNone() {
        String staffed = QUEUE
                + ", 'cost': {'holding': 1, 'ordering': 5, 'lostSale': 9, 'timeInSystem': 9}, 'constraints': {'maxServers': 2}";
        JsonValue json = Run.of(
                        network("", List.of(staffed)), "simulate", "-", "--customers", 200_000, "--format", "json")
                .json();
        assertEquals(2, number(json, "/sites/0/servers"));
        Run partial = Run.of(network(NO_STOCK, List.of(SHOP + BASE_STOCK, SHOP)), "simulate", "-");
        assertEquals(2, partial.status());
        assertTrue(partial.err().contains("sites[1].policy"), partial.err());
    }

    @Test
    void flagsReachThePlaces() {
        JsonValue laws = Run.of(CROSS_DOCK, "evaluate", "-", "--distribution", "--format", "json")
                .json();
        assertEquals(Math.exp(-2), number(laws, "/sites/0/stockDistribution/2"), 1e-9);
        assertEquals(Math.exp(-2), number(laws, "/warehouse/backorderDistribution/0"), 1e-9);
        assertTrue(Run.of(CROSS_DOCK, "evaluate", "-", "--distribution")
                .out()
                .matches("(?s).*\n=North\n\n +Stock +Probability\n +0 +0.594\n.*"));

        String queueing = network(NO_STOCK, List.of(QUEUE + ", 'policy': {'reorderPoint': 20, 'orderQuantity': 21}"));
        JsonObject rough = Run.of(queueing, "evaluate", "-", "--approximate", "--format", "json")
                .json()
                .asJsonObject();
        assertEquals("approximate", rough.getString("method"));
        // The shelf is never empty, so the time in the system is exponential with mean 1.
        JsonValue times = Run.of(queueing, "evaluate", "-", "--percentiles", "--format", "json")
                .json();
        assertEquals(Math.log(2), number(times, "/sites/0/timeInSystemPercentiles/0/value"), 0.01);
    }

    @Test
    void whatTakesNoNetworkSaysSo() {
        Run stored = Run.of(CROSS_DOCK, "evaluate", "-", "--format", "json", "--with-scenario");
        assertEquals(2, stored.status());
        assertTrue(stored.err().contains("--with-scenario is given, but a network's result"), stored.err());
        Run risk = Run.of(CROSS_DOCK, "risk", "-");
        assertEquals(2, risk.status());
        assertTrue(risk.err().contains("warehouse makes this a network"), risk.err());
    }

    @Test
    void anArrayMixesNetworksWithScenariosAndFailures() {
        String single = ("{" + SHOP + BASE_STOCK + "}").replace('\'', '"');
        String mixed = "[" + CROSS_DOCK + "," + single + "," + network("", List.of("'demand': {}")) + "]";
        Run run = Run.of(mixed, "evaluate", "-", "--format", "csv");
        assertEquals(3, run.status());
        List<NamedCsvRecord> rows = rows(run);
        assertEquals(6, rows.size());
        assertEquals("", rows.get(4).getField("place"));
        assertTrue(rows.get(5).getField("error").startsWith("sites[0].demand.rate is missing"));
        String alone = Run.of(single, "evaluate", "-", "--format", "csv").out();
        assertTrue(run.out().startsWith(alone.lines().findFirst().orElseThrow() + ",network,place,"), run.out());
        assertTrue(Run.of(mixed, "evaluate", "-")
                .out()
                .matches("(?s).*scenario 1 +10.83 +exact.*A warehouse and 2 sites.*"));
    }

    @Test
    void aThousandSitesShareOneNote() {
        List<String> sites = IntStream.range(0, 1001)
                .mapToObj(i -> SHOP + BASE_STOCK + ", 'constraints': {'minFillRate': 0.9" + i + "}")
                .toList();
        Run run = Run.of(network(NO_STOCK, sites.subList(0, 1000)), "evaluate", "-");
        assertEquals(
                """
                Note: sites[0]: The given policy breaks the constraint minFillRate = 0.9.
                Note: sites[1], sites[10], sites[100], sites[2], sites[20] and 994 more: The same, with other figures.""",
                run.out().lines().filter(line -> line.startsWith("Note")).collect(Collectors.joining("\n")),
                run.err());
        assertTrue(Run.of(network(NO_STOCK, sites), "evaluate", "-").err().contains("The number of sites"));
    }
}
