package org.stockline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The user's demand for coming periods. In the tables here, a slash ends a line. */
class OwnForecastTest extends PlanRuns {
    private static final String ITEMS = "sku,2025-01,2025-02,2025-03,2025-04\nA,10,50,20,40\nNEW,0,0,0,0\n";

    private Ran withForecast(String table, String flags) throws IOException {
        Files.writeString(folder.resolve("own.csv"), table.replace('/', '\n'));
        return plan(ITEMS, "- --own-forecast ~own.csv" + flags);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sku,2025-05,2025-06,2025-07/A,90,90,500/NEW,60,60,60",
                "sku,date,forecast/A,2025-05,90/A,2025-06,50/A,2025-06,40/NEW,2025-05,60/NEW,2025-06,60",
                "month,A,NEW/2025-05,90,60/2025-06,90,60/2025-07,9,6"
            })
    void itGivesTheLevelAndTheHistoryTheBaskets(String table) throws IOException {
        Ran ran = withForecast(table, "");
        assertEquals(90 / MONTH, ran.rate(0), 1e-4);
        // The history's variance is 1000/3 and its mean 30, and their ratio is 2b − 1.
        assertEquals(
                (100.0 / 9 + 1) / 2,
                Double.parseDouble(ran.column("mean_basket").get(0)),
                1e-4);
        assertEquals(60 / MONTH, ran.rate(1), 1e-4);
        assertEquals(90 / MONTH, withForecast(table, " --forecast calibrated").rate(0), 1e-4);
    }

    @Test
    void theHistoryGivesTheDaysThatItLacks() throws IOException {
        // Orders of 1 to 30 May cover 30 × 14 days, of which 1 + 2 + … + 12 = 78 are in June.
        Ran ran = withForecast("sku,date,quantity/A,2025-05,90", "");
        assertEquals((342 * 90 + 78 * 30) / 420.0 / MONTH, ran.rate(0), 1e-4);
        assertContains("covers 31 of the 43 days", ran.plan());
    }

    @Test
    void itIncludesComingEvents() throws IOException {
        Files.writeString(folder.resolve("events.csv"), "sku,from,to,factor\nA,2025-05,2025-06,3\n");
        Ran ran = withForecast("sku,2025-05,2025-06/A,90,90", " --events ~events.csv");
        assertEquals(90 / MONTH, ran.rate(0), 1e-4);
        assertContains("is taken to include the event", ran.plan());
    }

    @Test
    void aReplayTriesItOnTheHeldOutPeriods() throws IOException {
        Files.writeString(folder.resolve("own.csv"), "sku,2025-04,2025-05,2025-06\nA,900,900,900\n");
        String items = "sku,2025-01,2025-02,2025-03,2025-04,2025-05\nA,30,30,30,900,900\n";
        String with = plan(items, "- --holdout 2 --own-forecast ~own.csv")
                .column("replayed_fill_rate")
                .get(0);
        String without =
                plan(items, "- --holdout 2").column("replayed_fill_rate").get(0);
        assertTrue(Double.parseDouble(with) > 0.75 && Double.parseDouble(without) < 0.5, with + " and " + without);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sku,2025-05,2025-06/A,90,-1|2|line 2: The forecast of 2025-06",
                "sku,May,Jun,Jul/A,9,9,9|2|has periods without dates",
                "sku,date,forecast/A,2025-05-01,90|2|too few dates",
                "sku,2025-05,2025-06/B,9,9|0|without effect: \"B\"",
                "sku,2026-05,2026-06/A,9,9|0|has nothing for 2025-05-01 to 2025-06-12"
            })
    void whatCannotApplyIsNamed(String table, int status, String message) throws IOException {
        Ran ran = withForecast(table, "");
        assertEquals(status, ran.status(), ran.err());
        assertContains(message, ran.err() + ran.plan());
    }
}
