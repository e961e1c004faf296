package org.stockline.app.report.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class NetworkReportIT extends BrowserCase {
    private static final String SITE = """
            {"name": "%s", "demand": {"rate": 1}, "leadTime": {"type": "fixed", "value": 1}, "shortage": "backorders",
             "cost": {"holding": 1, "backorder": 9}, "policy": {"reorderPoint": 1, "orderQuantity": 1},
             "constraints": {"minFillRate": 0.99}}""".formatted(AWKWARD_NAME);

    private static String network(int sites, int reorderPoint) {
        return """
                {"name": "%s", "sites": [%s], "warehouse": {"leadTime": {"type": "fixed", "value": 1},
                 "policy": {"reorderPoint": %d, "orderQuantity": 1}}}""".formatted(AWKWARD_NAME, String.join(",", Collections.nCopies(sites, SITE)), reorderPoint);
    }

    @Test
    void showsTheFiguresOfTheJson() {
        JsonValue best = show(0, "", "optimize", "../examples/network.json");
        assertShows(number(best, "/plannedAlone/saving"), browser.text(".lead b"));
        assertShows(number(best, "/saving"), browser.text(".aside"));
        assertShows(number(best, "/cost/total"), browser.tile("Cost"));
        assertShows(number(best, "/plannedAlone/cost/total"), browser.tile("Cost if planned alone"));
        for (String place : List.of("/warehouse", "/sites/0", "/sites/3")) {
            String name = best.asJsonObject().getValue(place).asJsonObject().getString("name");
            List<String> row = browser.row("places", name);
            assertShows(number(best, place + "/policy/reorderPoint"), row.get(1));
            assertShows(number(best, place + "/policy/orderQuantity"), row.get(2));
            assertShows(number(best, place + "/cost/total"), row.get(3));
            assertShows(number(best, place + "/measures/fillRate"), row.get(5));
            assertShows(
                    number(best, "/plannedAlone" + place + "/cost/total"),
                    browser.row("alone", name).get(3));
        }
        assertShows(
                number(best, "/sites/0/measures/meanDelay"),
                browser.row("places", "City").get(4));
        browser.findAll("[data-table=places] a").get(1).click();
        browser.await("#place-1 svg");
        browser.assertSound(6);
        browser.assertPrintable();
        browser.open(page(), PHONE);
        browser.assertSound(4);
        assertTrue(browser.columnsInView("places") >= 4);
    }

    @Test
    void drawsTheDelayAndKeepsNamesAsText() {
        // With one unit in stock, an order waits longer than t if another came in the 1 - t before it.
        show(0, network(1, 0), "evaluate", "-");
        JsonObject law = browser.data("delayLaw");
        for (int point : List.of(0, 50, 100)) {
            double time = ((JsonNumber) law.getValue("/times/" + point)).doubleValue();
            assertEquals(1 - Math.exp(time - 1), number(law, "/shares/0/" + point), 1e-7);
        }
        assertEquals(AWKWARD_NAME, browser.text("h1"));
        assertEquals(
                List.of("warehouse", AWKWARD_NAME), browser.column("places", 0).subList(0, 2));
        assertTrue(browser.hover("delayLaw", 0.5, 0.2).contains(AWKWARD_NAME));
        assertEquals(
                AWKWARD_NAME + ": The given policy breaks the constraint “Fill rate at least 99%”.",
                browser.text(".notes"));
        browser.assertSound(3);
    }

    @Test
    void saysWhatItLeavesOutOfManySites() {
        show(0, network(60, 500), "evaluate", "-");
        assertEquals(41, browser.findAll("details").size());
        assertTrue(browser.text(".notes").contains("and 55 more"));
        assertTrue(browser.text("main").contains("Fewer than one order in a million waits."));
        browser.assertSound(2);
    }

    @Test
    void foldsTheNetworksOfAnArray() {
        show(3, "[" + network(2, 0) + ", {}, " + network(1, 0) + "]", "evaluate", "-");
        assertEquals("There are results for 2 networks.", browser.text(".lead"));
        assertTrue(browser.text(".notes").startsWith("scenario 2 has no result"));
        assertEquals(2, browser.findAll("details").size());
        browser.assertSound(3);
    }
}
