package org.stockline.planning.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.table.TableFile;

class SteadyPlansTest extends Plans {
    private Plan plan(String file, Goal goal) throws IOException {
        TableFile items = TableFile.of(file, SteadyPlansTest.class.getResourceAsStream("/steady/" + file));
        return plan(
                PLANNER.withGoal(goal), items.withDefault("holding_rate", "0.2").withDefault("order_cost", "40"));
    }

    private Totals totals(Goal goal) throws IOException {
        return plan("forty.csv", goal).summary().proposed().orElseThrow();
    }

    @Test
    void moreMoneyPromisesMoreAndMoreServiceCostsMore() throws IOException {
        assertTrue(totals(Goal.ofBudget(17_500)).fillRate()
                > totals(Goal.ofBudget(17_300)).fillRate());
        assertTrue(totals(Goal.ofFillRate(0.979)).costPerYear()
                > totals(Goal.ofFillRate(0.976)).costPerYear());
    }

    @Test
    void twoOrdersOfTheSameRowsGiveTheSameRows() throws IOException {
        assertEquals(
                plan("order-a.csv", Goal.ofFillRate(0.95))
                        .text()
                        .lines()
                        .sorted()
                        .toList(),
                plan("order-b.csv", Goal.ofFillRate(0.95))
                        .text()
                        .lines()
                        .sorted()
                        .toList());
    }
}
