package org.stockline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The column {@code replaces}. In the tables here, a slash ends a line. */
class SuccessorsTest extends PlanRuns {
    private Ran items(String rows, String flags) throws IOException {
        return plan(("sku,replaces,2025-01,2025-02,2025-03,2025-04/" + rows).replace('/', '\n'), "-" + flags);
    }

    @Test
    void aSuccessorIsPlannedAsIfItHadSoldAll() throws IOException {
        Ran ran = items("C,B,,,10,40/A,,20,5,,/B,A,,45,20,/D,,20,50,30,40", " --blank missing");
        for (String column : List.of("demand_per_day", "mean_basket", "min", "max")) {
            assertEquals(ran.column(column).get(3), ran.column(column).get(0));
        }
        assertContains("is replaced by \"B\"", ran.column("note").get(1));
    }

    @Test
    void salesLinesNeedNoRowForTheOlderItem() throws IOException {
        Files.writeString(
                folder.resolve("sales.csv"), sales(40, line -> (line < 30 ? "OLD," : "NEW,") + day(line) + ",3"));
        Ran ran = plan("sku,replaces\nNEW,OLD\n", "- --sales ~sales.csv --holdout 20");
        assertEquals(3, ran.rate(0), 1e-9);
        assertEquals(List.of("60"), ran.column("replayed_demand"));
        assertFalse(ran.err().contains("not in the item list"), ran.err());
        assertContains(
                "no demand to inherit",
                plan("sku,replaces\nNEW,ODD\n", "- --sales ~sales.csv").plan());
    }

    @Test
    void stockOutsAndEventsAreThoseOfTheItemOnSale() throws IOException {
        Files.writeString(folder.resolve("stock.csv"), "sku,2025-01,2025-02,2025-03,2025-04\nA,0.5,1,0,0\nB,0,0,1,1\n");
        Files.writeString(
                folder.resolve("events.csv"), "sku,from,to,factor\nA,2025-02,2025-02,2\nA,2025-05,2025-06,9\n");
        Ran ran = items("A,,15,60,0,0/B,A,0,0,30,30", " --in-stock ~stock.csv --events ~events.csv");
        assertEquals(30 / MONTH, ran.rate(1), 1e-4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A,A,1,1,1,1|3|replaces leads back to",
                "A,B,1,1,1,1/B,A,1,1,1,1|3|replaces leads back to",
                "B,A,1,1,1,1|3|no row has that item",
                "A,,1,x,1,1/B,A,1,1,1,1|3|which it replaces, cannot be read",
                "A,,1,1,1,1/B,A,0,0,0,1/C,A,0,0,0,1|0|inherits all the demand"
            })
    void whatCannotApplyIsNamed(String rows, int status, String message) throws IOException {
        Ran ran = items(rows, "");
        assertEquals(status, ran.status(), ran.err());
        assertContains(message, ran.plan());
    }

    @Test
    void itNeedsAHistory() throws IOException {
        assertContains(
                "replaces has no effect",
                plan("sku,replaces,demand_per_day\nB,A,1\n", "-").err());
    }
}
