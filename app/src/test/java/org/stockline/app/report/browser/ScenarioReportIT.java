package org.stockline.app.report.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.api.Measure;
import org.stockline.app.output.MeasureText;
import org.stockline.app.report.Run;

class ScenarioReportIT extends BrowserCase {
    private static final int CHARTS_IN_FULL = 6;
    private static final int CHARTS_THAT_COMPARE = 2;

    private static final String PAPER = "../examples/paper.json";
    private static final String WORKSHOP = "../examples/workshop.json";

    private static String scenario(String more) {
        return """
                {"demand": {"rate": 20}, "leadTime": {"type": "erlang", "shape": 5, "rate": 2},
                 "cost": {"holding": 1, "ordering": 200, "lostSale": 50, "emergency": 300},""" + more + "}";
    }

    @Test
    void comparesThePapersScenariosWithTheFiguresOfTheJson() {
        JsonArray results = show(0, "", "optimize", PAPER).asJsonArray();
        assertEquals(5, browser.rows("comparison").size());
        for (JsonValue result : results) {
            List<String> row = browser.row("comparison", result.asJsonObject().getString("name"));
            assertShows(number(result, "/policy/reorderPoint"), row.get(1));
            assertShows(number(result, "/policy/orderQuantity"), row.get(2));
            assertShows(number(result, "/cost/total"), row.get(3));
            assertShows(number(result, "/measures/fillRate"), row.get(4));
            assertShows(number(result, "/measures/meanStock"), row.get(6));
        }
        assertTrue(browser.text(".lead").matches("Fixed costs least.*Hyperexponential most.*"));
        assertTrue(browser.text(".aside").contains("lead-time variability"));
        assertEquals(1, browser.findAll("details[open]").size());
        assertEquals("Fixed", browser.text("details[open] summary b"));
        browser.assertSound(CHARTS_THAT_COMPARE + CHARTS_IN_FULL);
        browser.assertPrintable();
    }

    @Test
    void sortsByFigureAndByNameAndOpensAScenario() {
        show(0, "", "optimize", PAPER);
        browser.sortBy("comparison", "Cost");
        assertEquals(
                List.of("Hyperexponential", "Exponential", "Uniform", "Erlang", "Fixed"),
                browser.column("comparison", 0));
        browser.sortBy("comparison", "Cost");
        assertEquals("Fixed", browser.column("comparison", 0).get(0));
        browser.sortBy("comparison", "Scenario");
        assertEquals("Erlang", browser.column("comparison", 0).get(0));
        browser.find("[data-table=comparison] a").click();
        assertTrue(browser.text("#scenario-2 .lead").startsWith("Order 106 units whenever stock falls to 80"));
        browser.assertSound(CHARTS_THAT_COMPARE + 2 * CHARTS_IN_FULL);
    }

    @Test
    void showsEveryMeasureAndPartOfTheBestAndTheGivenPolicy() {
        JsonObject best = show(0, "", "optimize", WORKSHOP).asJsonObject();
        List<JsonObject> results = List.of(best, best.getJsonObject("baseline"));
        for (int column = 1; column <= 2; column++) {
            JsonObject result = results.get(column - 1);
            for (Measure measure : Measure.values()) {
                if (result.getJsonObject("measures").containsKey(measure.key())) {
                    assertShows(
                            number(result, "/measures/" + measure.key()),
                            browser.row("measures", MeasureText.label(measure)).get(column));
                }
            }
            assertShows(
                    number(result, "/cost/parts/lostSale"),
                    browser.row("costs", "Lost sale").get(column));
            assertShows(
                    number(result, "/cost/parts/truckload"),
                    browser.row("costs", "Truckload").get(column));
            assertShows(
                    number(result, "/cost/total"), browser.row("costs", "Total").get(column));
        }
        assertShows(number(best, "/cost/total"), browser.tile("Cost"));
        assertShows(number(best, "/saving"), browser.text(".aside"));
        browser.assertSound(CHARTS_IN_FULL);
    }

    @Test
    void chartsShowTheirValuesOnHover() {
        JsonObject given = show(0, "", "evaluate", WORKSHOP, "--distribution").asJsonObject();
        String cell = browser.hover("costMap", 60, 160);
        assertTrue(cell.startsWith("r = 60, Q = 160"), cell);
        assertShows(number(given, "/cost/total"), cell.substring(cell.indexOf("Cost")));
        String empty = browser.hover("stockDistribution", -1, number(given, "/stockDistribution/0") / 2);
        assertShows(number(given, "/stockDistribution/0"), empty);
        for (JsonArray bar :
                browser.data("stockDistribution").getJsonArray("bars").getValuesAs(JsonArray.class)) {
            double share = 0;
            for (int level = bar.getInt(0); level <= bar.getInt(1); level++) {
                share += number(given, "/stockDistribution/" + level);
            }
            assertEquals(share, bar.getJsonNumber(2).doubleValue(), 1e-8);
        }
        assertTrue(browser.hover("serviceCurve", number(given, "/measures/fillRate"), 35)
                .startsWith("r = 60, Q = 160"));
        assertTrue(browser.hover("samplePath", 30, 100).contains("queueing or in service"));
        browser.assertSound(CHARTS_IN_FULL);
    }

    @Test
    void anErrorInTheDemandShowsWhatTheCommandsGiveForThatDemand() {
        JsonValue best = show(0, scenario("\"name\": \"\""), "optimize", "-");
        String busier =
                scenario("\"policy\": " + best.asJsonObject().get("policy")).replace("\"rate\": 20", "\"rate\": 24");
        JsonValue then = Run.of(busier, "optimize", "-", "--format", "json").json();
        List<String> row = browser.row("sensitivity", "Demand is 20% higher");
        assertShows(number(then, "/baseline/measures/fillRate"), row.get(1));
        assertShows(number(then, "/baseline/cost/total"), row.get(2));
        assertShows(number(then, "/policy/reorderPoint"), row.get(3));
        assertShows(number(then, "/cost/total"), row.get(4));
        assertShows(number(then, "/saving") / number(then, "/cost/total"), row.get(5));
    }

    @Test
    void theWorthOfKnowingAnInputIsTheSameWhateverPolicyIsGiven() {
        show(0, scenario("\"name\": \"\""), "optimize", "-");
        String ofTheBest = browser.row("sensitivity", "Demand is 20% higher").get(5);
        show(0, scenario("\"policy\": {\"reorderPoint\": 10, \"orderQuantity\": 400}"), "evaluate", "-");
        assertEquals(
                ofTheBest, browser.row("sensitivity", "Demand is 20% higher").get(5));
    }

    @Test
    void theTableOfNeighboursShowsWhatEvaluateGives() {
        JsonValue best = show(0, scenario("\"name\": \"\""), "optimize", "-");
        assertShows(number(best, "/cost/total"), browser.text("[data-table=neighbours] mark"));
        List<String> row = browser.rows("neighbours").get(0);
        String size = browser.text("[data-table=neighbours] thead th:last-child");
        String policy = "\"policy\": {\"reorderPoint\": " + row.get(0).substring(4) + ", \"orderQuantity\": "
                + size.substring(4) + "}";
        JsonValue corner =
                Run.of(scenario(policy), "evaluate", "-", "--format", "json").json();
        assertShows(number(corner, "/cost/total"), row.get(row.size() - 1));
        browser.open(page(), PHONE);
        assertEquals(row.size(), browser.columnsInView("neighbours"));
    }

    @Test
    void thePointerReachesTheCellsUnderTheBestPolicysLabel() {
        JsonValue best = show(0, scenario("\"name\": \"\""), "optimize", "-");
        long point = (long) number(best, "/policy/reorderPoint");
        long size = (long) number(best, "/policy/orderQuantity");
        long step = browser.data("costMap").getJsonArray("sizes").getInt(2);
        for (long above = size + 2 * step; above <= size + 4 * step; above += step) {
            assertTrue(browser.hover("costMap", (double) point, (double) above).contains("Q = " + above));
        }
    }

    @Test
    void speaksOfBackordersAndReviews() {
        JsonValue result = show(0, """
                {"demand": {"rate": 4}, "leadTime": {"type": "fixed", "value": 1}, "shortage": "backorders",
                 "reviewPeriod": 0.5, "cost": {"holding": 2, "ordering": 300, "backorder": 1}}""", "optimize", "-");
        assertTrue(number(result, "/policy/reorderPoint") < 0);
        assertShows(number(result, "/policy/reorderPoint"), browser.tile("Reorder point"));
        assertTrue(browser.text(".lead").contains("a review finds stock plus open orders less backorders"));
        assertFalse(browser.text("main").contains("lost"));
        assertTrue(browser.hover("stockDistribution", -3, 0.005).contains("3 on backorder"));
        browser.assertSound(CHARTS_IN_FULL);
    }

    @Test
    void marksApproximateFigures() {
        show(
                0,
                scenario("\"policy\": {\"reorderPoint\": 90, \"orderQuantity\": 40}"),
                "evaluate",
                "-",
                "--approximate");
        assertEquals("approximate", browser.text(".tiles .badge"));
        assertFalse(browser.text("main").contains("±"));
        browser.assertSound(CHARTS_IN_FULL);
    }

    @Test
    void marksSimulatedFigures() {
        JsonValue result =
                show(0, scenario("\"policy\": {\"reorderPoint\": 90, \"orderQuantity\": 40}"), "evaluate", "-");
        String cost = browser.tile("Cost");
        assertShows(number(result, "/cost/total"), cost);
        assertShows(number(result, "/halfWidths/cost"), cost.substring(cost.indexOf('±')));
        assertEquals(3, browser.findAll(".tiles .badge").size());
        browser.assertSound(CHARTS_IN_FULL);
    }

    @Test
    void showsAnAwkwardNameAsTypedAndAFailureInItsPlace() {
        String named = scenario("\"name\": \"" + AWKWARD_NAME + "\"");
        show(3, "[" + named + ", {\"name\": \"<i>bad\"}, " + named.replace("200", "100") + "]", "optimize", "-");
        assertEquals(List.of(AWKWARD_NAME, AWKWARD_NAME), browser.column("comparison", 0));
        assertTrue(browser.find("[data-chart=costParts]")
                .getDomProperty("textContent")
                .contains(AWKWARD_NAME));
        assertTrue(browser.hover("costParts", 10, 0).startsWith(AWKWARD_NAME));
        assertTrue(browser.text(".notes").startsWith("<i>bad has no result"));
        assertFalse(browser.text("main").contains("lead-time variability"));
        browser.assertSound(CHARTS_THAT_COMPARE + CHARTS_IN_FULL);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"policy\": {\"type\": \"emergency-supply\"}",
                "\"policy\": {\"type\": \"fill-on-delivery\"}, \"constraints\": {\"maxStock\": 150}",
                "\"constraints\": {\"reorderPoint\": 0, \"orderMultiple\": 50}"
            })
    void drawsEveryKindOfPolicy(String more) {
        JsonValue result = show(0, scenario(more), "optimize", "-");
        assertShows(number(result, "/cost/total"), browser.tile("Cost"));
        browser.assertSound(CHARTS_IN_FULL);
    }

    @Test
    void drawsALeadTimeDemandOfAMillion() {
        JsonValue result = show(0, """
                {"demand": {"rate": 100000}, "leadTime": {"type": "gamma", "mean": 10, "sd": 0.1},
                 "cost": {"holding": 0.001, "ordering": 6000, "lostSale": 1}}""", "optimize", "-");
        assertShows(number(result, "/policy/reorderPoint"), browser.tile("Reorder point"));
        browser.assertSound(CHARTS_IN_FULL);
    }

    @Test
    void fitsTwentyScenariosOnAPhoneAndComesBackFromPrinting() {
        show(0, "", "optimize", "../examples/paper-table-1.json");
        browser.open(page(), PHONE);
        assertEquals(20, browser.rows("comparison").size());
        assertTrue(browser.columnsInView("comparison") >= 4, "the scenario, r, Q and the cost");
        browser.print();
        browser.assertSound(CHARTS_THAT_COMPARE + CHARTS_IN_FULL);
    }
}
