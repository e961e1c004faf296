package org.stockline.planning.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.json.Json;
import jakarta.json.stream.JsonGenerator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stockline.api.error.InvalidInputException;
import org.stockline.planning.fit.Candidate;
import org.stockline.planning.fit.FitResult;
import org.stockline.planning.fit.FitWriter;
import org.stockline.planning.fit.Fitter;
import org.stockline.planning.fit.SameDay;
import org.stockline.planning.fit.SupplierFit;
import org.stockline.planning.fit.SupplierLeadTimes;
import org.stockline.planning.table.TableFile;

/** Lead times by item, and part deliveries. */
class ItemLeadTimesTest extends Plans {
    private static final LocalDate START = LocalDate.of(2025, 1, 1);
    private static final Fitter FITTER = Fitter.of(PLUGINS).withAsOf(START.plusDays(100));

    private final StringBuilder orders = new StringBuilder("supplier,order,sku,quantity,ordered,received\n");

    private void line(String supplier, int order, String sku, Object quantity, Integer days) {
        orders.append(String.join(
                        ",",
                        supplier,
                        "P" + order,
                        sku,
                        quantity.toString(),
                        START.toString(),
                        days == null ? "" : START.plusDays(days).toString()))
                .append('\n');
    }

    private void delivered(String supplier, String sku, int... days) {
        for (int each : days) {
            line(supplier, orders.length(), sku, 10, each);
        }
    }

    private FitResult fit() throws IOException {
        return FITTER.fit(table(orders.toString()));
    }

    private static double mean(SupplierFit fit) {
        return fit.leadTime().distribution().mean();
    }

    private static SupplierLeadTimes stored(FitResult result) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = Json.createGenerator(bytes)) {
            FitWriter.write(result, json);
        }
        return SupplierLeadTimes.read("fit", new ByteArrayInputStream(bytes.toByteArray()), PLUGINS);
    }

    @Test
    void anItemWithOrdersOfItsOwnTakesTheirLeadTime() throws IOException {
        FitResult result = Fitter.of(PLUGINS).fit(export("item-lead-times-orders"));
        for (SupplierLeadTimes leadTimes : List.of(SupplierLeadTimes.of(result), stored(result))) {
            Plan plan = plan(
                    PLANNER.withOverlappingOrders(false).withLeadTimes(leadTimes),
                    withTerms(export("item-lead-times")));
            assertEquals(4, plan.number(0, "lead_time_days"), 0.5);
            assertEquals(61, plan.number(1, "lead_time_days"), 0.5);
        }
    }

    @Test
    void fewOrdersLeanToTheSupplierAndNoneTakeIts() throws IOException {
        delivered("North", "Often", 8, 9, 10, 11, 12, 10);
        delivered("North", "Seldom", 30, 34);
        delivered("South", "Often", 50, 50, 50, 50, 50);
        FitResult result = fit();
        double north = mean(result.suppliers().get(0));
        Plan plan = plan(
                PLANNER.withOverlappingOrders(false).withLeadTimes(stored(result)),
                items(
                        "sku,supplier,demand_per_day\nSeldom,north,1\nNever,North,1\nOften,South,1\nOften,,1\nSeldom,South,1"));
        assertEquals((30 + 34 + 3 * north) / 5, plan.number(0, "lead_time_days"), 1e-6);
        assertContains("leans to its supplier's", plan.column("note").get(0));
        assertEquals(north, plan.number(1, "lead_time_days"), 1e-6);
        assertEquals(50, plan.number(2, "lead_time_days"));
        assertEquals(10, plan.number(3, "lead_time_days"), 0.05);
        assertEquals(50, plan.number(4, "lead_time_days"));
    }

    @Test
    void aThinItemLeansToItsSuppliersSameDayDeliveriesToo() throws IOException {
        delivered("Counter", "A", 0, 0, 0, 0, 0, 0);
        delivered("Counter", "B", 0);
        delivered("Far", "C", 80, 90, 100, 95, 85);
        assertEquals(
                0,
                stored(fit())
                        .findItem("B", "Counter")
                        .orElseThrow()
                        .distribution()
                        .mean());
    }

    @Test
    void aLateRemainderWeighsByItsQuantity() throws IOException {
        int[] days = {8, 9, 10, 11, 12, 10};
        double logs = 0;
        for (int order = 0; order < days.length; order++) {
            line("North", order, "A", 980 * (order + 1), days[order]);
            line("North", order, "A", 20 * (order + 1), 60);
            logs += 0.98 * Math.log(days[order]) + 0.02 * Math.log(60);
        }
        SupplierFit fit = fit().suppliers().get(0);
        assertEquals(0.98 * 10 + 0.02 * 60, fit.observedMeanDays().orElseThrow(), 1e-9);
        assertEquals(11, mean(fit), 0.5);
        // The likeliest lognormal has the weighted mean of the logarithms as that of its median.
        Candidate lognormal = fit.candidates().stream()
                .filter(one -> one.leadTime().type().equals("lognormal"))
                .findAny()
                .orElseThrow();
        double centre = logs / days.length;
        assertEquals(Math.exp(centre), lognormal.leadTime().distribution().quantile(0.5), 1e-4);
        double squares = 0;
        for (int each : days) {
            squares += 0.98 * Math.pow(Math.log(each) - centre, 2) + 0.02 * Math.pow(Math.log(60) - centre, 2);
        }
        assertEquals(-logs - 3 * (Math.log(2 * Math.PI * squares / 6) + 1), lognormal.logLikelihood(), 1e-4);
    }

    @Test
    void sharesAreOfOneItemInOneOrder() throws IOException {
        line("North", 1, "Screw", 1000, 5);
        line("North", 1, "Motor", 1, 60);
        line("North", 2, "Screw", 75, 6);
        line("North", 2, "Screw", 25, null);
        line("North", 3, "Screw", "", 7);
        line("North", 3, "Screw", 2, 8);
        FitResult result = fit();
        SupplierFit fit = result.suppliers().get(0);
        assertEquals(List.of(5, 6, 7, 8, 60), fit.deliveryDays());
        assertEquals(List.of(1.0, 0.75, 1.0, 1.0, 1.0), fit.deliveryWeights());
        assertEquals(List.of(0.25), fit.openOrderWeights());
        assertTrue(fit.isThin());
        assertContains("no quantity above 0 on 1 line", result.warnings());
    }

    @Test
    void aSkippedDeliveryIsStillAPartOfItsOrder() throws IOException {
        line("North", 1, "A", 98, 0);
        line("North", 1, "A", 2, 30);
        assertEquals(
                List.of(0.02),
                FITTER.withSameDay(SameDay.SKIP)
                        .fit(table(orders.toString()))
                        .allSuppliers()
                        .deliveryWeights());
    }

    @Test
    void anAmbiguousQuantityIsRefused() {
        TableFile lines = table("supplier;ordered;received;quantity\nNorth;2025-01-01;2025-01-09;1.200");
        assertContains(
                "ambiguous",
                assertThrows(InvalidInputException.class, () -> FITTER.fit(lines))
                        .getMessage());
    }

    @Test
    void aStoredFileMayHaveItemsOfTheUsersOwn() throws IOException {
        String json =
                "{\"items\": [1, {\"sku\": \"A\"}], \"suppliers\": [{\"supplier\": \"N\", \"leadTime\": {\"type\": \"fixed\", \"value\": 3}}]}";
        SupplierLeadTimes leadTimes =
                SupplierLeadTimes.read("fit", new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)), PLUGINS);
        assertFalse(leadTimes.hasItems());
        assertEquals(3, leadTimes.find("N").orElseThrow().distribution().mean());
    }
}
