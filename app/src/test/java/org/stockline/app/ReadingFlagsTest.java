package org.stockline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** No flag about reading is ignored in silence: with every layout of history, it changes the plan or is named in a message. */
class ReadingFlagsTest extends PlanRuns {
    /** Days and months that fit either order, a blank, a return, and a number that fits either decimal mark. */
    private static final List<String> DATES = List.of("01.01.2025", "01.02.2025", "01.03.2025", "01.04.2025");

    private static final List<String> UNITS = List.of("1.250", "-", "-1", "40");

    private record Layout(String name, String table, String files) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static String across(List<String> periods) {
        return "sku," + String.join(",", periods) + "\nÄ," + String.join(",", UNITS) + "\nB,1,2,3,4";
    }

    private static String down(List<String> periods) {
        return sales(8, i -> (i < 4 ? "Ä," : "B,") + periods.get(i % 4) + "," + (i < 4 ? UNITS.get(i) : i));
    }

    private static Stream<Layout> layouts() {
        List<String> months = List.of("2025-01", "2025-02", "2025-03", "2025-04");
        List<String> days = List.of("02.01.2025", "03.01.2025", "05.01.2025", "11.06.2025");
        String items = IntStream.range(0, 4)
                .mapToObj(i -> DATES.get(i) + "," + UNITS.get(i) + ",2")
                .collect(Collectors.joining("\n", "date,Ä,B\n", ""));
        return Stream.of(
                new Layout("rates", "sku,demand_per_day\nÄ,1.250\nB,2", "-"),
                new Layout("months", across(months), "-"),
                new Layout("dates", across(DATES), "-"),
                new Layout("months without years", across(List.of("Jan", "Feb", "Mar", "Apr")), "-"),
                new Layout("items across", items, "-"),
                new Layout("items across, as sales", items, "~items.csv --sales -"),
                new Layout("months in a second file", across(months), "~items.csv --sales -"),
                new Layout("months as sales alone", across(months), "--sales -"),
                new Layout("totals", down(months), "~items.csv --sales -"),
                new Layout("dated totals", down(DATES), "--sales -"),
                new Layout("totals without years", down(List.of("W1", "W2", "W3", "W4")), "--sales -"),
                new Layout("single sales", down(days), "~items.csv --sales -"),
                new Layout("single sales alone", down(days), "--sales -"));
    }

    /** The values differ from what each layout is read as without them. */
    static Stream<Arguments> pairs() {
        List<String> flags = List.of(
                "--blank missing",
                "--returns net",
                "--periods week",
                "--as-of 2025-03-05",
                "--block Units",
                "--sales-period day",
                "--decimal comma",
                "--date-order mdy",
                "--encoding ISO-8859-1",
                "--sheet Two",
                "--sales-sheet Two",
                "--where #1!=B",
                "--sales-where #1!=B");
        return layouts()
                .flatMap(layout -> flags.stream()
                        .map(flag -> Arguments.of(
                                layout,
                                flag.startsWith("--periods") && layout.name.equals("totals without years")
                                        ? "--periods day"
                                        : flag)));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void aFlagHasAnEffectOrIsNamed(Layout layout, String flag) throws IOException {
        Files.writeString(folder.resolve("items.csv"), "sku\nÄ\nB");
        String name = flag.split(" ", -1)[0];
        Ran plain = plan(layout.table, layout.files + " --blank zero");
        assertEquals(2, plain.column("sku").size());
        Ran flagged = plan(layout.table, layout.files + (name.equals("--blank") ? " " : " --blank zero ") + flag);
        // Where the sales are the only table, its flags have two names.
        String word = name.replace("--sales-", "").replace("--", "");
        boolean named = flagged.err()
                .lines()
                .anyMatch(line ->
                        line.contains("-" + word) && (!plain.err().contains(line) || line.contains("no effect")));
        boolean needsSales = flagged.err().contains("--sales is missing");
        boolean changed = flagged.status() != 2 && !flagged.plan().equals(plain.plan());
        assertTrue(changed || named || needsSales, flagged::err);
    }

    @Test
    void anEncodingIsNamedWhereTheFileDecides() throws IOException {
        assertContains(
                "--encoding had no effect",
                plan("@strict.xlsx --encoding Shift_JIS").err());
        assertContains(
                "--encoding had no effect",
                plan("\uFEFFsku,demand_per_day\nA,1", "- --encoding Shift_JIS").err());
    }

    @Test
    void aLedgerHasNoReturnsToTakeOff() throws IOException {
        assertContains(
                "--returns had no effect",
                plan(sales(8, i -> "A," + day(i) + ",-3"), "--sales - --returns net")
                        .err());
    }
}
