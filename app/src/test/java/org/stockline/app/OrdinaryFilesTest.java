package org.stockline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as systems and people save them, through the launcher. Rates are worked out from the files' own figures. */
class OrdinaryFilesTest extends PlanRuns {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "@base.csv",
                "@item.csv --sales @sales-monthly.csv",
                "@item.csv --sales @sales-monthend.csv",
                "--sales @long-ym.csv",
                "@future-months.csv --as-of 2026-12-31",
                "@two-row-qty-value.csv",
                "@us-months.csv",
                "@dash.csv --blank missing"
            })
    void aHundredAMonthGivesOnePolicyHoweverItIsSaved(String line) throws IOException {
        Ran ran = plan(line);
        assertEquals(100 / MONTH, ran.rate(0), 1e-9);
        assertEquals(List.of("88"), ran.column("min").stream().distinct().toList());
        assertEquals(List.of("303"), ran.column("max").stream().distinct().toList());
        assertTrue(ran.history().startsWith("12 months, "), ran.history());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@item.csv --sales @sales-weekly.csv | 100 | 52 weeks",
                "@item.csv --sales @sales-weekly.csv --sales-period month | 100 | added up in 12 months",
                "@yyyyww.csv | 14.3 | 26 weeks",
                "@yyyy-ww.csv | 14.3 | 52 weeks",
                "@weeks-dmon.csv | 14.3 | 12 weeks",
                "@numbered-periods.csv | 1 | 12 weeks",
                "@two-row-header.csv | 1 | 12 weeks, 2024-11-18 to 2025-02-03",
                "@partial-month.csv --as-of 2026-12-02 | 3.29 | the last for its first 2 days",
                "@future-months.csv --as-of 2026-12-31 | 3.29 | 12 months after that left out",
                "@item.csv --sales @sales-stray.csv | 3 | 1 line outside that left out",
                "@item.csv --sales @sales-future.csv --as-of 2026-12-21 | 3 | 1 line outside that left out",
                "@blank-code-header.csv --column sku=#1 | 0.230 | 12 months"
            })
    void steadyDemandIsReadAsSingleUnits(String line, double perDay, String history) throws IOException {
        Ran ran = plan(line);
        assertEquals(perDay, ran.rate(0), 0.002 * perDay);
        assertEquals("1", ran.column("mean_basket").get(0));
        assertContains(history, ran.history());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@item.csv --sales @sales-stray.csv | 0 | dated far from all the others",
                "@item.csv --sales @sales-future.csv --as-of 2026-12-25 | 0 | dated after the as-of date",
                "--sales @new-item.csv | 1 | looks new",
                "--sales @location-first-line.csv | 0 | location is blank",
                "@location-first-line-items.csv --sales @location-first-line.csv | 0 | leaves out 7 sales lines",
                "--sales @sales-sci.csv | 0 | destroyed this code",
                "@z-as-target.csv | 0 | safety factor"
            })
    void aFindingAboutAnItemIsOnItsRow(String line, int row, String note) throws IOException {
        assertContains(note, plan(line).column("note").get(row));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'' | @blank-code-header.csv | --column sku=#1",
                "sku,date,quantity/A,2025-01,1/,2025-02,1/,2025-03,1 | --sales - | --sales-where sku!=",
                "sku,Apr 25,Mya 25,Jun 25/A,1,9,1 | - --blank zero | not understood: \"Mya 25\"",
                "sku,sty 25,lut 25,mar 25,kwi 25,cze 25,lip 25,sie 25/A,1,1,1,1,1,1,1 | - | not understood",
                "'' | @dash.csv | --blank zero",
                "'' | @future-months.csv --as-of 2020-01-01 | --as-of DATE",
                "'' | @item.csv --sales @sales-monthly.csv --sales-period day | --periods day",
                "'' | @base.csv --where sku | HEADER=VALUE",
                "sku,latest,last -1,last -2/A,1,2,3 | - | --periods day, week or month",
                ",North,,South,/sku,Jan,Feb,Jan,Feb/A,1,2,3,4 | - | --block LABEL"
            })
    void whatIsOpenIsRefusedWithItsFlag(String table, String line, String flag) throws IOException {
        Ran ran = plan(table.replace('/', '\n'), line);
        assertEquals(2, ran.status());
        assertContains(flag, ran.err());
    }

    /** Each table holds the months 1, 2 and 6, oldest first, so that holding out the last leaves a mean of 1.5. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sku,latest,last -1,last -2/A,6,2,1 | --periods month",
                "sku,M,M-1,M-2,Total/A,6,2,1,9 | ''",
                "sku,1,2,3/A,1,2,6 | --periods month",
                "sku,2024,,2025,Total/,Nov,Dec,Jan,/A,1,2,6,9 | ''",
                ",FY25,,/sku,Nov,Dec,Jan/A,1,2,6 | ''",
                "sku,Jan 25,,Feb 25,,Mar 25,/,Qty,Sales,Qty,Sales,Qty,Sales/A,1,90,2,90,6,90 | ''",
                ",Value,,,Units,,/,2024,,2025,2024,,2025/sku,Nov,Dec,Jan,Nov,Dec,Jan/A,90,90,90,1,2,6 | ''",
                ",Actual,,,Forecast/sku,Jan,Feb,Mar,Apr/A,1,2,6,90 | ''",
                ",North,,,South,,/sku,Jan,Feb,Mar,Jan,Feb,Mar/A,9,9,9,1,2,6 | --block south",
                "sku,Qty Jan 25,Value Jan 25,Qty Feb 25,Value Feb 25,Qty Mar 25/A,1,90,2,90,6 | ''",
                "Printed,2025-04-02,,Stock report/sku,Bin,Jan 25,Feb 25,Mar 25/A,7,1,2,6 | ''",
                "sku,kind,Jan,Feb,Mar/A,qty,1,2,6/A,value,90,90,90 | --where kind!=Value"
            })
    void headersOfEveryLayoutGiveTheDemandInTheOrderOfTime(String table, String flags) throws IOException {
        Ran ran = plan(table.replace('/', '\n'), ("- --holdout 1 " + flags).strip());
        assertEquals(1, ran.column("sku").size());
        assertEquals(1.5 / MONTH, ran.rate(0), 1e-9);
    }

    @Test
    void warehousesAreNoWeeksWhereTheDemandIsGiven() throws IOException {
        assertContains(
                "not used: \"W1\"",
                plan("sku,demand_per_day,W1,W2,W3\nA,2,5,,7", "-").err());
    }

    @Test
    void aRunningOrIncompletePeriodDrawsAWarning() throws IOException {
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        String running =
                "sku," + today.minusDays(13) + "," + today.minusDays(3) + "," + today.plusDays(7) + "\nA,10,4,0";
        assertContains("still running", plan(running, "-").err());
        String old = "sku,2024-01,2024-02,2024-03,2024-04,2024-05,2024-06,2024-07\nA,90,95,99,91,97,8,0";
        assertContains("from 2024-06 on", plan(old, "-").err());
        assertEquals("", plan(old.replace("8,0", "88,80"), "-").err());
    }

    @Test
    void aMistypedYearDoesNotPassForYearsWithoutDemand() throws IOException {
        assertContains(
                "leave out 120 months",
                plan("sku,2014-12,2025-01\nA,1,1", "- --blank zero").err());
        assertContains(
                "nothing was sold between 2014-12-01",
                plan("sku,date,quantity\nA,2014-12,1\nA,2025-01,1", "--sales -").err());
    }

    @Test
    void linesAreTotalsUnderAnyNameOfTheirPeriod() throws IOException {
        assertEquals(
                1,
                plan(sales(8, i -> "A,2025-W" + (10 + i) + ",7"), "--sales -").rate(0));
        assertEquals(
                0.5, plan(sales(8, i -> "A," + day(14 * i) + ",7"), "--sales -").rate(0));
        assertEquals(
                7 / MONTH,
                plan(sales(8, i -> "A," + (i + 1) + "/1/2025,7"), "--sales -").rate(0),
                1e-9);
        assertEquals(
                7 / MONTH,
                plan(sales(8, i -> "A," + (202501 + i) + ",7"), "--sales -").rate(0),
                1e-9);
        // One week's total was posted a day late.
        assertEquals(
                1,
                plan(sales(8, i -> "A," + day(7 * i + (i == 3 ? 1 : 0)) + ",7"), "--sales -")
                        .rate(0));
        assertEquals(
                56.0 / 50,
                plan(sales(8, i -> "A," + day(7 * i) + ",7"), "--sales - --periods day")
                        .rate(0));
        String blank = sales(4, i -> "A,2025-W1" + i + "," + (i == 1 ? "-" : "7"));
        assertEquals(1, plan(blank, "--sales - --blank missing").rate(0));
        assertEquals(0.75, plan(blank, "--sales - --blank zero").rate(0));
    }

    @Test
    void theYearOfAPeriodMayStandInItsOwnColumn() throws IOException {
        String lines = "sku,Year,Month,quantity\nA,2024,12,7\nA,2025,1,7\nA,2025,12,77";
        assertEquals(7 / MONTH, plan(lines, "--sales - --column date=Month").rate(0), 1e-9);
        assertEquals(
                7 / MONTH,
                plan(lines.replace(",12,", ",Dec,").replace(",1,", ",Jan,"), "--sales - --column date=Month")
                        .rate(0),
                1e-9);
        assertEquals(
                1,
                plan("sku,Year,Week,quantity\nA,2025,1,7\nA,2025,2,7", "--sales - --column date=Week")
                        .rate(0));
    }

    @ParameterizedTest
    @CsvSource({"2025-02-01, 0", "2025-02-03, 1"})
    void periodsOfFourAndFiveWeeksHaveTheirOwnLengths(LocalDate first, int datesAreStarts) throws IOException {
        int[] days = {28, 28, 35, 28, 28, 35, 28, 28, 35};
        IntFunction<LocalDate> date = i -> first.plusDays(
                IntStream.range(0, i).map(k -> days[k + 1 - datesAreStarts]).sum());
        String headers =
                IntStream.range(0, 8).mapToObj(i -> "," + date.apply(i)).collect(Collectors.joining());
        String units = IntStream.range(0, 8).mapToObj(i -> "," + 100 * days[i]).collect(Collectors.joining());
        for (Ran ran : List.of(
                plan("sku" + headers + "\nA" + units, "-"),
                plan(sales(8, i -> "A," + date.apply(i) + "," + 100 * days[i]), "--sales -"))) {
            assertEquals(100, ran.rate(0));
            assertEquals(List.of("1"), ran.column("mean_basket"));
        }
    }

    @Test
    void aLedgersIssuesAreNegative() throws IOException {
        Ran lines = plan(sales(22, i -> "A," + day(Math.min(i, 19)) + "," + (i < 20 ? -3 : 50)), "--sales -");
        assertEquals(3, lines.rate(0));
        assertContains("20 of 22 quantities are negative", lines.err());
        Ran columns = plan("sku,W1,W2,W3,W4,W5,W6\nA,-7,-7,-7,-7,-7,-7", "-");
        assertEquals(1, columns.rate(0));
        assertContains("negative quantities as the demand", columns.history());
    }

    @Test
    void theDaysUpToTheExportCountUnlessTheFileEndsLongBefore() throws IOException {
        String month = sales(30, i -> "A," + day(i) + ",4");
        assertEquals(3, plan(month, "--sales - --as-of " + day(39)).rate(0));
        Ran late = plan(month, "--sales - --as-of " + day(300));
        assertEquals(4, late.rate(0));
        assertContains("long before --as-of", late.err());
    }

    @Test
    void aSlowItemsFirstSaleIsNoStray() throws IOException {
        int[] days = {0, 95, 100, 131, 140, 188, 190, 222, 260, 261, 300, 333, 340, 364};
        assertEquals(
                14.0 / 365,
                plan(sales(14, i -> "A," + day(days[i]) + ",1"), "--sales -").rate(0),
                1e-10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "900", ""})
    void anItemHasItsTypicalPriceAndTheFirstCellsThatAreFilled(String first) throws IOException {
        String lines =
                "sku,date,quantity,unit_cost,supplier\nA,2025-01-01,1,%s,%s\nA,2025-01-02,1,4,Alder\nA,2025-01-03,1,4,\n";
        assertEquals(
                plan(lines.formatted("4", "Alder"), "--sales -").plan(),
                plan(lines.formatted(first, ""), "--sales -").plan());
    }

    @ParameterizedTest
    @CsvSource({"00417, 417", "ab-1, AB-1", "4006381333931, 4.00638E+12"})
    void anItemWithoutSalesIsToldOfItsOtherSpelling(String listed, String sold) throws IOException {
        Files.writeString(folder.resolve("items.csv"), "sku\n" + listed);
        Ran ran = plan(sales(3, i -> sold + "," + day(i) + ",1"), "~items.csv --sales -");
        assertContains("some have \"" + sold + "\"", ran.column("note"));
    }

    @Test
    void noTotalIsPlanned() throws IOException {
        String means = "sku,unit_cost,lead_time_days,demand_per_month\nA,10,30,100\nB,20,10,50\nOil Total,15,20,150";
        assertEquals(List.of("planned", "planned", "error"), plan(means, "-").column("status"));
        assertEquals(
                List.of("planned", "planned", "error", "error", "error", "error", "error", "error"),
                plan("@subtotals.csv").column("status"));
        String lines = sales(
                9, i -> (i % 3 == 2 ? "Oil Total" : i % 3 == 1 ? "B" : "A") + "," + day(i / 3) + "," + (i % 3 + 1));
        assertEquals(List.of("A", "B"), plan(lines, "--sales -").column("sku"));
        String oil = sales(
                9, i -> (i % 2 == 1 ? "Total Quartz" : "A") + "," + day(i) + "," + (i < 2 ? 1 : 1 + 100 * (i % 2)));
        assertEquals(List.of("A", "Total Quartz"), plan(oil, "--sales -").column("sku"));
        String alike = "sku,unit_cost,lead_time_days,demand_per_day\nA,10,7,2\nSUM,10,7,2\nB,10,7,3";
        assertEquals(List.of("planned", "planned", "planned"), plan(alike, "-").column("status"));
    }

    @Test
    void underAPercentHeaderEveryRateIsAPercentage() throws IOException {
        String signed =
                "sku,unit_cost,lead_time_days,demand_per_month,holding_rate\nA,10,30,100,1%\nB,10,30,100,1.5%\nC,10,30,100,0.8%";
        assertEquals(plan(signed, "-").plan(), plan("@pct.csv").plan());
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void aMergedCellHoldsForAllItsRows(String format) throws IOException {
        assertEquals(List.of("90", "90"), plan("@merged-lead." + format).column("lead_time_days"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"strict", "iso-date", "no-styles", "empty-formula-items"})
    void validWorkbooksAreRead(String name) throws IOException {
        Ran ran = plan("@" + name + ".xlsx");
        assertEquals(0, ran.status());
        assertEquals("10", ran.column("lead_time_days").get(0));
    }

    @Test
    void everySheetIsLookedAt() throws IOException {
        assertContains("40 sheets", plan("@many-sheets.xlsx").err());
        assertEquals(List.of("A39"), plan("@many-sheets.xlsx --sheet Site40").column("sku"));
    }

    @Test
    void codesAreAsTheSpreadsheetShowsThemInAndOut() throws IOException {
        assertEquals(
                List.of("A-1", "M8_x0020_B", "100.1", "4711.1"),
                plan("@escaped-codes.xlsx").column("sku"));
        plan("", "@x000d.csv", "first.xlsx");
        assertEquals(List.of("Bolt_x000D_M8"), plan("~first.xlsx --sheet Plan").column("description"));
    }

    @Test
    void theNameOfTheOutputChoosesItsFormat() throws IOException {
        assertEquals(
                cells(plan("@base.csv").plan(), ','),
                cells(plan("", "@base.csv", "plan.tsv").plan(), '\t'));
        JsonObject row = Json.createReader(
                        new StringReader(plan("", "@base.csv", "plan.json").plan()))
                .readArray()
                .getJsonObject(0);
        assertEquals(303, row.getInt("max"));
    }

    private static List<List<String>> cells(String table, char separator) {
        return CsvReader.builder().fieldSeparator(separator).ofCsvRecord(table).stream()
                .map(CsvRecord::getFields)
                .toList();
    }
}
