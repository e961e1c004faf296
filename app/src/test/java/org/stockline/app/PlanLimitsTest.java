package org.stockline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stockline.app.serve.Served;

/** Well-formed tables that would fill the heap or take minutes are refused, with the place and a fix. */
class PlanLimitsTest extends PlanRuns {
    private static final String ITEMS = "sku,group,2025-01,2025-02,2025-03\nA,Toys,30,30,90\nB,Tools,30,30,30\n";

    private static String table(String header, int lines, IntFunction<String> line) {
        return IntStream.range(0, lines).mapToObj(line).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    private Ran withEvents(int lines, IntFunction<String> line) throws IOException {
        Files.writeString(folder.resolve("events.csv"), table("group,from,to,factor", lines, line));
        return plan(ITEMS, "- --events ~events.csv");
    }

    @Test
    void oneGroupHasAtMostFiveThousandEvents() throws IOException {
        Ran ran = withEvents(5001, i -> "Toys," + day(i) + "," + day(i) + ",2");
        assertEquals(2, ran.status());
        assertContains("line 5002 has more than the limit of 5000 events for one item or group. Join", ran.err());
    }

    @Test
    void factorsThatWouldOverflowFailTheirRowsAndAreNotTakenForNoDemand() throws IOException {
        Ran ran = withEvents(200, i -> "Toys,2025-04-01," + day(100 + i) + ",100");
        assertEquals(List.of("error", "planned"), ran.column("status"));
        assertContains("The events on 2025-04-01 change demand by more than the limit", ran.err());

        Ran oneAfterAnother = withEvents(200, i -> "Toys," + day(90 + i) + "," + day(90 + i) + ",100");
        assertEquals(100 * 150.0 / 90, oneAfterAnother.rate(0), 5);
    }

    @Test
    void anItemInheritsFromAtMostAHundredOthers() throws IOException {
        String chain = table(
                "sku,replaces,2025-01,2025-02,2025-03",
                102,
                i -> "A" + i + "," + (i > 0 ? "A" + (i - 1) : "") + ",1,0,1");
        Ran ran = plan(chain, "-");
        assertEquals(List.of("planned", "error"), ran.column("status").subList(100, 102));
        assertContains("replaces leads through more than the limit of 100 items", ran.err());
    }

    @Test
    void atMostTwoThousandRowsAreExplained() throws IOException {
        Ran ran = plan(table("sku,location,demand_per_day", 2001, i -> "A,L" + i + ",0"), "- --explain A");
        assertEquals(2, ran.status());
        assertContains("--explain names more than the limit of 2000 rows", ran.err());
    }

    @Test
    void aWarehouseWhoseStockIsFreeCostsNoOtherItemItsPlan() throws IOException {
        Ran ran = plan("""
                sku,location,source,review_days,unit_cost,max_stock,demand_per_day
                A,Hub,,,0,20,1
                A,Shop,Hub,8,4,3,1
                B,Shop,,,4,,1
                """, "-");
        assertEquals(List.of("error", "error", "planned"), ran.column("status"), ran.err());
        assertContains("its row for \"Shop\" on line 3 failed", ran.err());
    }

    /** A short table of months is spread over the history's 9,000 days, for each of its items. */
    @Test
    void stockOutsCountAtTheSizeOfTheHistory() throws Exception {
        String days = IntStream.range(-9000, 0).mapToObj(i -> day(i).toString()).collect(Collectors.joining(","));
        Files.writeString(folder.resolve("items.csv"), "sku," + days + "\nA" + ",1".repeat(9000));
        Files.writeString(folder.resolve("shares.csv"), table("sku,2010-01,2010-02", 3000, i -> "B" + i + ",0,1"));
        Process process = Served.process(
                        folder, ("plan items.csv --in-stock shares.csv -o plan.csv" + TERMS).split(" "))
                .redirectErrorStream(true)
                .start();

        assertContains(
                "shares.csv has more than the limit of ",
                process.inputReader().lines().toList());
        assertEquals(2, process.waitFor());
    }
}
