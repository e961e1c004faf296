package org.stockline.planning.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stockline.planning.catalogue.Forecast;

class OwnFigureTest extends Plans {
    private static final String WEEKS =
            "sku,demand_per_week,demand_sd_per_week,2025-01-06,2025-01-13,2025-01-20,2025-01-27,2025-02-03,2025-02-10,2025-02-17,2025-02-24\n";

    /** The weeks have a mean of 21 and a variance of 1,890/7, which is 2b − 1 times the mean for baskets of b. */
    private static final String LUMPS = ",3,39,9,33,0,42,15,27\n";

    @ParameterizedTest
    @EnumSource(Forecast.Kind.class)
    void aGivenRateVariesAsTheHistoryDoes(Forecast.Kind kind) throws IOException {
        Plan plan = plan(
                PLANNER.withForecast(Forecast.of(kind)).withOverlappingOrders(false),
                items(WEEKS + "FORECAST,," + LUMPS + "SAME,21," + LUMPS + "DOUBLE,42," + LUMPS + "STEADY,21,1" + LUMPS
                        + "BROKEN,21,,x,1,1,1,1,1,1,1\n"));
        assertEquals(plan.number(0, "min"), plan.number(1, "min"), 1);
        assertEquals(6, plan.number(2, "demand_per_day"), 1e-9);
        assertEquals(plan.number(0, "mean_basket"), plan.number(2, "mean_basket"), 1e-6);
        assertEquals(1, plan.number(3, "mean_basket"));
        assertEquals(1, plan.number(4, "mean_basket"));
        assertContains("the history cannot be read", plan.column("note").get(4));
        if (kind == Forecast.Kind.PLAIN) {
            assertEquals((1890.0 / 7 / 21 + 1) / 2, plan.number(1, "mean_basket"), 1e-6);
        }
    }

    @Test
    void aNoteOnTheTrainingPeriodsSaysSo() throws IOException {
        Plan plan =
                plan(PLANNER.withHoldout(1).withOverlappingOrders(false), items(WEEKS + "A,,,30,31,29,0,0,0,0,30\n"));
        assertContains(
                "its last sale before the held-out periods was in the week of 2025-01-20",
                plan.column("note").get(0));
    }
}
