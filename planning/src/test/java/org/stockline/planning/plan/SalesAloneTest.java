package org.stockline.planning.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What sales lines say about their items, where there is no item list. */
class SalesAloneTest extends Plans {
    /** Returns the plan, having checked that the lines give the same one in other orders. */
    private Plan inAnyOrder(String header, List<String> given) throws IOException {
        List<String> lines = new ArrayList<>(given);
        Plan first = fromSales(header, lines);
        Collections.reverse(lines);
        Random random = new Random(7);
        for (int turn = 0; turn < 4; turn++) {
            assertEquals(first.text(), fromSales(header, lines).text());
            Collections.shuffle(lines, random);
        }
        return first;
    }

    private Plan fromSales(String header, List<String> lines) throws IOException {
        Path output = folder.resolve("plan.csv");
        PlanSummary summary = PLANNER.planFromSales(items(header + "\n" + String.join("\n", lines)), output);
        return new Plan(summary, Files.readString(output));
    }

    @Test
    void theLatestFilledCellCountsAndAConflictIsNoted() throws IOException {
        Plan plan = inAnyOrder(
                "sku,date,quantity,lead_time_days,description,on_hand,on_order",
                List.of(
                        "A,2025-01-01,2,30,Old name,8,1",
                        "A,2025-01-05,3,9,Bolt,8,2",
                        "A,2025-01-05,3,12,Bolt,8,3",
                        "A,2025-01-09,4,,,,"));
        assertEquals(12, plan.number(0, "lead_time_days"));
        assertEquals(3, plan.number(0, "on_order"));
        assertEquals(List.of("Bolt"), plan.column("description"));
        String note = plan.column("note").get(0);
        assertContains("differ in \"lead_time_days\", and \"12\" was used", note);
        assertEquals(note.indexOf("differ in"), note.lastIndexOf("differ in"), note);
    }

    @Test
    void theMedianOfManyPricesRestsOnAllOfThem() throws IOException {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i <= 1000; i++) {
            // Every cent from 10.00 to 20.00 once, since 37 and 1001 have no common factor.
            lines.add("A," + LocalDate.of(2025, 1, 1).plusDays(i / 5) + ",1," + (1000 + 37 * i % 1001) / 100.0);
        }
        Plan plan = inAnyOrder("sku,date,quantity,unit_cost", lines);
        assertEquals(15, plan.number(0, "stock_value") / plan.number(0, "mean_stock"), 1e-6);
    }
}
