package org.stockline.planning.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockline.planning.Planner;

/** What sales lines add up to, and what is said of those that are left out. Expected values are worked out by hand. */
class SalesLinesTest extends Plans {
    private static final String HEADER = "sku,date,quantity";
    private static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);

    private static String lines(String header, int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    /** Item A sells 2 on each of so many days. */
    private static String daily(int days) {
        return lines(HEADER, days, day -> "A," + MONDAY.plusDays(day) + ",2");
    }

    private Plan planOfA(Planner planner, String sales) throws IOException {
        return plan(planner.withSales(table(sales)), items("sku\nA"));
    }

    private Plan planOfSalesAlone(String sales) throws IOException {
        Path output = folder.resolve("plan.csv");
        return new Plan(PLANNER.planFromSales(items(sales), output), Files.readString(output));
    }

    @Test
    void cleanLinesDrawNoWarningOrNote() throws IOException {
        Plan plan = planOfA(PLANNER, daily(30));
        assertEquals(List.of(), plan.summary().warnings());
        assertFalse(plan.text().contains("sales line"), plan.text());
        assertFalse(plan.summary().historyDescription().orElseThrow().contains("left out"));
    }

    /** From Monday, 1 January 2024, the twelfth week starts on day 78, and the twelfth month on day 336. */
    @ParameterizedTest
    @CsvSource({"77, 77 days", "78, 12 weeks", "335, 48 weeks", "336, 12 months"})
    void singleSalesAreCutIntoTheLongestPeriodsThatMakeTwelve(int days, String periods) throws IOException {
        Plan plan = planOfA(PLANNER, daily(days));
        assertContains(periods + " of sales lines", plan.summary().historyDescription());
        assertEquals(2, plan.number(0, "demand_per_day"), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A,soon,500 | skipped 1 line (first at line 32 | 1 unreadable sales line",
                "A,2014-01-05,500 | left out 1 line (first at line 32 | 1 sales line dated far from",
                "A,2024-02-09,500 | left out 1 line (first at line 32 | 1 sales line dated after"
            })
    void aLineThatIsLeftOutIsNamedInTheSummaryAndOnItsItem(String line, String warning, String note)
            throws IOException {
        Plan plan = planOfA(PLANNER.withAsOf(MONDAY.plusDays(29)), daily(30) + line);
        assertEquals(2, plan.number(0, "demand_per_day"), 1e-9);
        assertContains(warning, plan.summary().warnings());
        assertContains(note, plan.column("note"));
    }

    @Test
    void aLongSilenceIsNamedByItsEnds() throws IOException {
        String sales = lines(HEADER, 120, i -> "A," + MONDAY.plusDays(i < 60 ? i : i + 40) + ",2");
        Plan plan = planOfA(PLANNER, sales);
        assertEquals(240.0 / 160, plan.number(0, "demand_per_day"), 1e-9);
        assertContains("between 2024-02-29 and 2024-04-10", plan.summary().warnings());
    }

    @Test
    void locationsOnOneSideOnlyAreAddedUpOrShared() throws IOException {
        String located = lines(
                HEADER + ",location", 20, i -> "A," + MONDAY.plusDays(i / 2) + (i % 2 == 0 ? ",1,North" : ",3,South"));
        Plan added = planOfA(PLANNER, located);
        assertEquals(List.of("4"), added.column("demand_per_day"));
        assertContains("the items have no location", added.summary().warnings());

        Plan shared = plan(PLANNER.withSales(table(daily(10))), items("sku,location\nA,North\nA,South"));
        assertEquals(List.of("2", "2"), shared.column("demand_per_day"));
        assertContains("the sales have no location", shared.summary().warnings());
    }

    /** Eight weeks of 14, and a return of 7. */
    @ParameterizedTest
    @CsvSource({"IGNORE, 2", "NET, 1.875"})
    void returnsAmongTotalsAreNettedOrNoted(Returns returns, double perDay) throws IOException {
        String sales = lines(HEADER, 8, week -> "A,2024-W1" + week + ",14") + "A,2024-W13,-7";
        Plan plan = planOfA(PLANNER.withReturns(returns), sales);
        assertEquals(perDay, plan.number(0, "demand_per_day"), 1e-9);
        assertEquals(returns == Returns.IGNORE, plan.text().contains("Returns of 7 were not taken off"));
    }

    @ParameterizedTest
    @CsvSource({"39, true", "41, false"})
    void aLastTotalBelowTwoFifthsOfTheLeastDrawsAWarning(int last, boolean warns) throws IOException {
        String sales = lines(HEADER, 7, month -> "A,2024-0" + (month + 1) + "," + (month == 6 ? last : 100 + month));
        assertEquals(
                warns, planOfA(PLANNER, sales).summary().warnings().toString().contains("from 2024-07 on"));
    }

    @ParameterizedTest
    @CsvSource({"1, 12", "3, 4", "12, 1"})
    void linesOnTheFirstOfAMonthAreTotalsOfTheMonthsBetweenThem(int months, int linesInAYear) throws IOException {
        String sales = lines(HEADER, 6, i -> "A," + MONDAY.minusMonths((long) i * months) + ",365");
        Plan plan = planOfA(PLANNER, sales);
        assertEquals(linesInAYear, plan.number(0, "demand_per_day"), 1e-9);
        assertEquals(1, plan.number(0, "mean_basket"));
    }

    /** As single sales, three lines of 7 cover the 15 days from the first to the last. */
    @ParameterizedTest
    @CsvSource({"3, 1.4", "4, 1"})
    void fourMondaysInARowAreWeeklyTotals(int mondays, double perDay) throws IOException {
        String sales = lines(HEADER, mondays, week -> "A," + MONDAY.plusWeeks(week) + ",7");
        assertEquals(perDay, planOfA(PLANNER, sales).number(0, "demand_per_day"), 1e-9);
    }

    @Test
    void oneLineLateInEachMonthIsThatMonthsTotal() throws IOException {
        int[] days = {30, 27, 28, 29, 28, 26, 9};
        String sales = lines(HEADER, days.length, i -> "A," + LocalDate.of(2024, i + 1, days[i]) + ",365");
        assertEquals(12, planOfA(PLANNER, sales).number(0, "demand_per_day"), 1e-9);
    }

    @Test
    void aLineWithoutADateIsAnItemUnlessItsCodeSaysTotal() throws IOException {
        assertEquals(
                List.of("A", "B"),
                planOfSalesAlone(daily(10) + "B,,3\nTotal,,23").column("sku"));
    }

    @Test
    void negativeColumnsDrawTheWarningThatNegativeLinesDo() throws IOException {
        Plan plan = plan(items("sku,W1,W2,W3,W4,W5,W6\nA,-7,-7,-7,-7,-7,-7"));
        assertContains("6 of 6 quantities are negative", plan.summary().warnings());
    }

    @Test
    void thePriceOfManyLinesIsNearTheirMedian() throws IOException {
        String sales = lines(HEADER + ",unit_cost", 1001, i -> "A," + MONDAY.plusDays(i / 10) + ",1," + (i + 1));
        Plan plan = planOfSalesAlone(sales);
        assertEquals(501, plan.number(0, "stock_value") / plan.number(0, "mean_stock"), 4);
    }

    @Test
    void settingsThatSingleSalesCannotUseDrawAWarning() throws IOException {
        assertContains(
                "Single sales have no blank periods",
                planOfA(PLANNER.withBlanks(Blanks.ZERO), daily(10)).summary().warnings());
        assertContains(
                "Sales lines have no blocks",
                planOfA(PLANNER.withBlock("Units"), daily(10)).summary().warnings());
    }
}
