package org.stockline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Time out of stock, from its own table and from the sales lines. In the tables here, a slash ends a line. */
class StockOutsTest extends PlanRuns {
    private static final String ITEMS = "sku,2025-01,2025-02,2025-03,2025-04\nA,60,0,30,60\nB,30,30,30,30\n";

    private Ran withInStock(String items, String table, String flags) throws IOException {
        Files.writeString(folder.resolve("stock.csv"), table.replace('/', '\n'));
        return plan(items, "- --in-stock ~stock.csv" + flags);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sku,2025-01,2025-02,2025-03,2025-04/A,TRUE,false,0.5,yes/B,1,1,1,1",
                "sku,2025-02,2025-03/A,0%,50%/B,,",
                "sku,date,in_stock/A,2025-02,no/A,2025-03,0.5",
                "sku,date,in_stock/A,2025-02-01,0/A,2025-03-01,0.5",
                "sku,date,in_stock/A,2025-02-28,0/A,2025-03-31,0.5",
                "month,A,B/2025-01,true,true/2025-02,false,true/2025-03,0.5,true/2025-04,true,true"
            })
    void everyLayoutGivesTheSalesOverTheTimeInStock(String table) throws IOException {
        Ran ran = withInStock(ITEMS, table, "");
        assertEquals(150 / (2.5 * MONTH), ran.rate(0), 1e-4);
        assertEquals(30 / MONTH, ran.rate(1), 1e-4);
        assertContains("Out of stock for 46 days", ran.column("note").get(0));
        assertFalse(ran.plan().contains("Recorded in"), ran.plan());
    }

    @Test
    void singleDaysAddUpInTheirMonth() throws IOException {
        Ran ran = withInStock(ITEMS, "sku,date,in_stock/B,2025-04-07,false/B,2025-04-08,false/B,2025-04-09,false", "");
        assertEquals(120 / (3.9 * MONTH), ran.rate(1), 1e-4);
        assertEquals("", ran.err());
    }

    @Test
    void theTableHasItsOwnColumnsAndConditions() throws IOException {
        Ran ran = withInStock(
                ITEMS,
                "Part,date,Had,kind/A,2025-02,no,real/B,2025-02,no,test",
                " --in-stock-column sku=Part --in-stock-column in_stock=Had --in-stock-where kind=real");
        assertEquals(150 / (3 * MONTH), ran.rate(0), 1e-4);
        assertEquals(30 / MONTH, ran.rate(1), 1e-4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sku,2025-02,2025-03/A,1,12|2|line 2: The share in stock of 2025-03 is \"12\"",
                "sku,date,in_stock/A,2025-02,0/A,2025-03,perhaps|2|line 3:",
                "sku,date,in_stock/A,2025-02,0/A,2025-02,1|2|has an earlier line",
                "sku,2025-02,2025-03/A,1,0/A,0,1|2|has an earlier row",
                "sku,date,in_stock/A,2025-02,0/A,soon,1|2|line 3: date is \"soon\"",
                "Part,2025-02,2025-03/A,True,False/B,True,True|2|on line 1, are \"Part\"",
                "sku,date,had/A,2025-02,0|2|--in-stock-column in_stock=",
                "sku,Jan,Feb,Mar,Apr/A,1,0,1,1|2|has no dates but the history has",
                "sku,date,in_stock/a,2025-02,0|0|without effect: \"a\"",
                "sku,date,in_stock/A,2023-02,0|0|outside the history",
                "sku,date,in_stock/A,2025-02,1|0|no period in it lacks stock",
                "sku,location,date,in_stock/A,N,2025-02,0/A,S,2025-02,1|3|at 2 locations"
            })
    void whatCannotApplyIsNamed(String table, int status, String message) throws IOException {
        Ran ran = withInStock(ITEMS, table, "");
        assertEquals(status, ran.status(), ran.err());
        assertContains(message, ran.err());
    }

    @Test
    void itNeedsAHistory() throws IOException {
        assertContains(
                "--in-stock needs a history",
                withInStock("sku,demand_per_day\nA,1\n", "sku,date,in_stock/A,2025-02,0", "")
                        .err());
    }

    @Test
    void totalsMayCarryTheirDaysOutOfStock() throws IOException {
        String header = "sku,date,quantity,days_out_of_stock\n";
        Ran ran = plan(
                header + "A,2025-01,300,0\nA,2025-02,0,28\nA,2025-03,100,20\nA,2025-04,300,\nB,2025-04,5,31\n",
                "--sales -");
        assertEquals(700 / (3 * MONTH - 20), ran.rate(0), 1e-4);
        assertContains("line 6: days_out_of_stock is 31 but the line's period has only 30 days", ran.err());
        Ran single = plan(header + "A,2025-01-06,3,0\nA,2025-01-08,3,1\nA,2025-01-09,2,0\n", "--sales -");
        assertContains("days_out_of_stock has no effect", single.err());
    }

    @Test
    void theReplayLeavesOutPeriodsWithoutStock() throws IOException {
        // Two lines a day, of 1 each. December's first ten days had no stock, and November is said to have had none.
        String lines = sales(710, line -> "A," + day(line / 2 + (line / 2 < 334 ? 0 : 10)) + ",1");
        Files.writeString(folder.resolve("stock.csv"), "sku,date,in_stock\nA,2025-11,0\nA,2025-12," + 21.0 / 31);
        Ran ran = plan(lines, "--sales - --in-stock ~stock.csv --holdout 2 --as-of 2025-12-31");
        assertEquals(2, ran.rate(0), 1e-9);
        assertEquals(List.of("42"), ran.column("replayed_demand"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "calibrated"})
    void madeUpDemandIsFoundWithinFivePerCent(String forecast) throws IOException {
        SplittableRandom random = new SplittableRandom(23);
        String header = IntStream.range(0, 104)
                .mapToObj(week -> day(7 * week - 730).toString())
                .collect(Collectors.joining(",", "sku,", ""));
        StringBuilder sold = new StringBuilder(header);
        StringBuilder stock = new StringBuilder(header);
        for (int item = 0; item < 5; item++) {
            sold.append("\nP").append(item);
            stock.append("/P").append(item);
            for (int week = 0; week < 104; week++) {
                double share = random.nextDouble() < 0.4 ? random.nextInt(4) / 4.0 : 1;
                int units = 0;
                for (double time = random.nextExponential() / 10;
                        time < 7 * share;
                        time += random.nextExponential() / 10) {
                    units++;
                }
                sold.append(',').append(units);
                stock.append(',').append(share);
            }
        }
        Ran ran = withInStock(sold.toString(), stock.toString(), " --forecast " + forecast);
        for (int item = 0; item < 5; item++) {
            assertEquals(10, ran.rate(item), 0.5);
        }
    }
}
