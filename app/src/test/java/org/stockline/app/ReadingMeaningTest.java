package org.stockline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports whose cells or columns mean more than they show. Rates are worked out from the files' own figures. */
class ReadingMeaningTest extends PlanRuns {
    private Ran piped(String table, String line) throws IOException {
        return plan(table.replace('/', '\n').replace('\\', '/'), line.strip());
    }

    private static String lines(String header, int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    @Test
    void aWorkbookThatAsksForARecalculationHasNoZeros() throws IOException {
        Ran ran = plan("@uncalculated.xlsx");
        assertEquals(List.of("planned", "error"), ran.column("status"));
        assertContains(
                "No order was worked out: on_hand is \"=F2+G2\", a formula that was never calculated",
                ran.column("note").get(0));
        assertContains("never calculated", ran.column("note").get(1));
    }

    @Test
    void validCsvWithLineBreaksIsReadAsItStands() throws IOException {
        Ran ran = plan("@multiline.csv");
        assertEquals(List.of("A", "B", "C", "D"), ran.column("sku"));
        assertEquals(
                "Bolt, zinc\nSizes 6, 8, 10, 12, 16\nBoxed",
                ran.column("description").get(1));
        assertEquals("", ran.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void codesAreAsTheirFormatsShowThem(String format) throws IOException {
        assertEquals(
                List.of("00417", "00418", "ART 00419", "000.420", "A0421"),
                plan("@sku-formats." + format).column("sku"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--sales @year-column.csv --sales-column sku=Código --sales-column date=Mes --sales-column quantity=Cantidad | 2.14 | 36 months, 2023-01",
                "--sales @fiscal-year.csv --sales-column date=month | 7.93 | 18 months, 2024-04 to 2025-09",
                "--sales @unreported-months.csv --blank missing --sales-where location=Lake | 4.01 | was not recorded",
                "--sales @unreported-months.csv --sales-where location=Lake | 2.09 | 23 months",
                "@blank-location.csv --sales @blank-location-sales.csv | 2 | of sales lines",
                "@wide-sales-items.csv --sales @wide-sales.csv | 0.986 | 11 months",
                "--sales @wide-sales.csv | 0.986 | 11 months"
            })
    void theDemandIsWhatTheFileMeans(String line, double perDay, String history) throws IOException {
        Ran ran = plan(line);
        assertEquals(perDay, ran.rate(0), 0.005);
        assertContains(history, ran.history());
    }

    /** Each run of months starts in April 2023, and sells 1, 2, 3 and so on; so the held-out month shows their order. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Year | %1$d-%3$02d | %4$tb | 18 | 2023-04 to 2024-09",
                "Year | %1$d/%2$d | %5$d | 18 | 2023-04 to 2024-09",
                "Year | %1$d-%3$02d | %4$tb | 24 | 2023-04 to 2025-03",
                "Year | FY%3$02d | %4$tB | 18 | 18 months",
                "Fiscal Year | %2$d | %5$d | 18 | 18 months",
                "Year | %1$d-%3$02d | %6$d | 18 | 18 months",
                "Year | FY%3$02d | %4$tb %4$ty | 18 | 2023-04 to 2024-09",
                "Jahr | %4$ty | %5$d | 18 | 2023-04 to 2024-09",
                "Rok | %4$tY | %5$d | 18 | 2023-04 to 2024-09",
                "Year | %4$tY.0 | %4$tm-%4$tb | 18 | 2023-04 to 2024-09"
            })
    void aYearOfAnyKindPlacesItsMonths(String header, String year, String month, int count, String history)
            throws IOException {
        String table = lines(
                "sku," + header + ",Month,quantity",
                count,
                i -> String.format(
                        Locale.ENGLISH,
                        "A," + year + "," + month + "," + (i + 1),
                        2023 + i / 12,
                        2024 + i / 12,
                        24 + i / 12,
                        YearMonth.of(2023, 4).plusMonths(i),
                        (i + 3) % 12 + 1,
                        i % 12 + 1));
        Ran ran = plan(table, "--sales - --column date=Month --holdout 7");
        assertEquals((count - 7 + 1) / 2.0 / MONTH, ran.rate(0), 1e-9);
        assertContains(history, ran.history());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sku,Year,Quarter,quantity/A,2024,3,73/A,2024,4,73/A,2025,1,73 | --column date=Quarter | 0.8",
                "sku,Año,Semana,quantity/A,2024,52,7/A,2025,1,7/A,2025,2,7 | --column date=Semana | 1",
                "sku,Year,Month,Day,quantity/A,2024,12,31,2/A,2025,1,1,3/A,2025,Jan,3,3 | --column date=Day | 2",
                "sku,Year,date,quantity/A,2024,31-Dec,2/A,2025,01-Jan,3/A,2025,03-Jan,3 | '' | 2",
                "sku,Year,date,quantity/A,2024,31\\12,2/A,2025,01\\01,3/A,2025,03\\01,3 | '' | 2",
                "sku,Year,date,quantity/A,2024,Nov,365/A,,Dec,365/A,2025,Jan,365/A,,Feb,365 | '' | 12",
                "sku,date,quantity/A,2022-23,730/A,2023-24,730/A,2024-25,730 | '' | 2",
                "sku,Model,date,quantity/A,2018,Jan-25,365/A,2018,Feb-25,365 | '' | 12",
                "sku,Year,Jan,Feb/A,2025,365,365/B,2025,1,1 | '' | 12",
                "sku,Customer,2025-01,2025-02/A,X,300,65/A,Y,65,300/Total,,365,365 | '' | 12",
                "sku,Year,Q1,Q2,Q3,Q4/A,2023,73,73,73,73/A,2024,219,219,219,219 | '' | 1.6"
            })
    void thePartsOfADateAreJoined(String table, String flags, double perDay) throws IOException {
        assertEquals(perDay, piped(table, "--sales - " + flags).rate(0), 1e-9);
    }

    @Test
    void fiscalYearsThatLookLikeCalendarOnesDrawAWarning() throws IOException {
        String table =
                lines("sku,year,date,quantity", 18, i -> "A," + (2023 + i / 12) + "," + ((i + 3) % 12 + 1) + ",5");
        assertContains("as fiscal years would", plan(table, "--sales -").err());
    }

    @Test
    void weeksWithoutALineLeaveTheirMonthUnrecorded() throws IOException {
        String weeks = sales(12, i -> "A,2025-W" + (10 + (i < 5 ? i : i + 1)) + ",7");
        assertEquals(
                1, plan(weeks, "--sales - --blank missing --sales-period month").rate(0), 1e-12);
    }

    @Test
    void aVouchersDateHoldsForItsLines() throws IOException {
        Ran ran = plan("--sales @date-first-line.csv --sales-column sku=StockArticle --sales-column quantity=Qty.");
        assertEquals(List.of("Gland M20", "Cable tie"), ran.column("sku"));
        assertEquals(233.0 / 99, ran.rate(0), 1e-8);
        assertEquals(217.0 / 99, ran.rate(1), 1e-8);
        String advice = plan("--sales @date-first-line.csv").err();
        assertContains("sku=\"Stock Article\"", advice);
        assertFalse(advice.contains("#1"), advice);
    }

    @Test
    void aConditionOnAVoucherHoldsForItsLines() throws IOException {
        String table = lines(
                "date,Type,location,sku,quantity",
                10,
                i -> day(i / 2) + (i % 2 == 0 ? ",Sale" : ",Quote") + ",Shop,B,1\n,,,A," + (i % 2 == 0 ? 3 : 90));
        Ran ran = plan(table, "--sales - --where Type=Sale");
        assertEquals(3, ran.rate(1));
        assertEquals(List.of("Shop", "Shop"), ran.column("location"));
    }

    @Test
    void datesThatAreMerelyMissingAreNotFilledIn() throws IOException {
        for (IntFunction<Boolean> undated : List.<IntFunction<Boolean>>of(i -> i >= 14, i -> i % 7 == 3)) {
            String table = lines(
                    "Order,date,sku,quantity", 20, i -> "S" + i + "," + (undated.apply(i) ? "" : day(i)) + ",A,1");
            assertContains("unreadable sales lines", plan(table, "--sales -").column("note"));
        }
    }

    @Test
    void mixedUnitsAreOnTheItemsRow() throws IOException {
        Ran ran = plan("--sales @mixed-units.csv");
        assertContains("in \"Dozen\" and in \"Piece\"", ran.column("note"));
        assertContains("unit of measure changes", ran.err());
        String sales = "sku,date,quantity,UoM/A,2025-01,1,PCS/A,2025-02,1,Each/B,2025-01,1,Box/B,2025-02,1,boxes";
        assertEquals("", piped(sales, "--sales - --keep UoM").err());
        Files.writeString(folder.resolve("items.csv"), "sku,Base unit\nA,Piece\nB,Piece");
        List<String> notes = piped(sales, "~items.csv --sales -").column("note");
        assertFalse(notes.get(0).contains("count in"), notes::toString);
        assertContains("The sales count in \"Box\" but the item in \"Piece\"", notes.get(1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sku,demand_per_day,unit_cost,Currency/A,1,5,EUR/B,1,900,JPY | - | mixes the currencies EUR, JPY",
                "sku,demand_per_day,unit_cost,Waluta/A,1,5,eur/B,1,9,usd | - | mixes the currencies EUR, USD",
                "sku,demand_per_day,unit_cost,Price unit/A,1,5,1/B,1,9,100 | - | holds \"100\", but every unit_cost",
                "sku,demand_per_day,lead_time_days,LT unit/A,1,5,Days/B,1,9,Weeks | - | holds \"days\", \"weeks\"",
                "sku,demand_per_day,Lead time (hours)/A,1,48 | - --column lead_time_days=#3 | speaks of hours",
                "sku,demand_per_day,Lieferzeit Wochen/A,1,4 | - --column lead_time_days=#3 | speaks of weeks",
                "sku,Year,Jan,Feb/A,2024,1,1/A,2025,9,9 | - | a row for each year, give the file as --sales",
                "sku,date,quantity,Type/A,2025-01,5,Invoice/A,2025-02,5,Credit Note | --sales - | --sales-where \"Type!=VALUE\"",
                "sku,date,quantity,Movement type/A,2025-01,5,261/A,2025-02,5,101 | --sales - | all lines were read alike",
                "sku,date,quantity,D\\C/A,2025-01,5,H/A,2025-02,5,S | --sales - | all lines were read alike",
                "sku,date,quantity,Flow/A,2025-01,5,IN/A,2025-02,5,OUT | --sales - | all lines were read alike",
                "sku,date,quantity,Units per case/A,2025-01,5,12/A,2025-02,5,12 | --sales - | If they count packs",
                "sku,date,quantity/A,1,5/A,2,5/A,3,5/A,1,5 | --sales - --periods month | --sales-column year=HEADER"
            })
    void aColumnThatChangesTheMeaningOfOthersDrawsAWarning(String table, String line, String warning)
            throws IOException {
        assertContains(warning, piped(table, line).err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sku,demand_per_day,unit_cost,Currency,Per/A,1,5,EUR,1/B,1,9,€,1.00 | -",
                "sku,demand_per_day,lead_time_weeks,LT unit/A,1,5,Weeks/B,1,9,week | -",
                "sku,date,quantity,Customer type,Unit/A,2025-01,5,Trade,Ward 3/A,2025-02,5,Retail,ICU | --sales -",
                "sku,date,quantity,Payment,Currency/A,2025-01,5,Transfer,EUR/A,2025-02,5,Cash,USD | --sales -"
            })
    void aHarmlessOneIsOnlyListed(String table, String line) throws IOException {
        Ran ran = piped(table, line);
        assertEquals(
                List.of(),
                ran.err()
                        .lines()
                        .filter(warning -> !warning.contains("columns not used"))
                        .toList());
    }

    @Test
    void anItemIsToldThatItsLocationKeepsItFromItsSales() throws IOException {
        Ran ran = piped("sku,location/BOLT-7,/BOLT-7,Shop 1/BOLT-7,Shop", "- --sales @blank-location-sales.csv");
        assertContains(
                "location is blank, so it gets none of this code's sales at \"Shop\"",
                ran.column("note").get(0));
        assertContains(
                "No sales line has the location \"Shop 1\"", ran.column("note").get(1));
        assertEquals(2, ran.rate(2));
    }

    @Test
    void fiveWorkingDaysAreAWeek() throws IOException {
        Ran ran = plan("@working-days.csv --column lead_time_days=#4");
        assertEquals(List.of("28"), ran.column("lead_time_days"));
        assertContains("counts working days", ran.err());
        Ran rate = piped("sku,Bedarf je Arbeitstag/A,7", "- --column demand_per_day=#2");
        assertEquals(5, rate.rate(0), 1e-12);
        assertEquals(List.of("14"), rate.column("lead_time_days"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"@items-across.csv", "--sales @items-across.csv", "~items.csv --sales @items-across.csv"})
    void itemsMayRunAcross(String line) throws IOException {
        Files.writeString(folder.resolve("items.csv"), "sku\nPEN\nINK\nPAD");
        Ran ran = plan(line);
        assertEquals(List.of("PEN", "INK", "PAD"), ran.column("sku"));
        assertEquals(List.of("1", "2", "3"), ran.column("demand_per_day"));
        assertContains("a column for each item", ran.err());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Fecha,Cantidad,Importe/2025-01-01,1,5/2025-01-02,1,5/2025-01-03,1,5",
                "Nr,EK,Bedarf/41001,1,5/41002,1,5/41003,1,5"
            })
    void otherTablesWithoutCodesAreNotTakenForThat(String table) throws IOException {
        assertContains("no item code", piped(table, "-").err());
    }

    @Test
    void aBadCellInASecondFileCostsOnlyItsItem() throws IOException {
        Files.writeString(folder.resolve("items.csv"), "sku\nA\nB\nC");
        Ran ran = piped("sku,2025-01,2025-02/A,1,x/B,365,365", "~items.csv --sales -");
        assertContains(
                "line 2: The demand of 2025-02 is \"x\"", ran.column("note").get(0));
        assertEquals(12, ran.rate(1), 1e-9);
        assertEquals(0, ran.rate(2));
        assertContains(
                "--blank zero",
                piped("sku,2025-01,2025-02/A,1,", "~items.csv --sales -").err());
    }

    @Test
    void aFailedLookupIsNoCode() throws IOException {
        assertContains(
                "failed formula", piped("sku,demand_per_day/#REF!,1", "-").column("note"));
    }

    @ParameterizedTest
    @CsvSource({
        "plan.parquet, true",
        "plan.csv.gz, true",
        "plan.PDF, true",
        "plan.txt, false",
        "plan.2025-06, false",
        "plan, false"
    })
    void aNameThatPromisesAnotherFormatDrawsAWarning(String name, boolean warns) throws IOException {
        assertEquals(warns, plan("", "@base.csv", name).err().contains(name + " is written as CSV"));
    }
}
