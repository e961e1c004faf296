package org.stockline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Past and coming promotions. In the tables here, a slash ends a line. */
class EventsTest extends PlanRuns {
    private static final String ITEMS =
            "sku,group,2025-01,2025-02,2025-03,2025-04\nA,Toys,30,30,90,30\nB,Tools,30,30,30,60\n";

    private Ran withEvents(String items, String lines, String flags) throws IOException {
        Files.writeString(folder.resolve("events.csv"), ("sku,group,from,to,factor/" + lines).replace('/', '\n'));
        return plan(items, "- --events ~events.csv" + flags);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A,,2025-03-01,2025-03-31,3|0|30",
                ",toys,2025-03,2025-03,3|0|30",
                "A,,2025-03-10,2025-03-11,|0|30",
                "A,,2025-03,2025-03,2/,Toys,2025-03,2025-03,1.5|0|30",
                // Ten days at four times the usual demand double a month of thirty.
                "B,,2025-04-11,2025-04-20,4|1|30",
                "A,,2025-03,2025-03,3/A,,2025-05-01,2025-08-31,2|0|60",
                // Of the 30 × 14 days in the lead times of a month's orders, the 14th of May is 14.
                "A,,2025-03,2025-03,3/A,,2025-05-14,2025-05-14,4|0|33",
                "A,,2025-03,2025-03,3/A,,2025-05-01,2025-08-31,0|0|0"
            })
    void pastEventsDivideAndComingOnesMultiply(String lines, int row, double perMonth) throws IOException {
        assertEquals(perMonth / MONTH, withEvents(ITEMS, lines, "").rate(row), 1e-4);
    }

    @Test
    void aLaterEventCountsOnceThePlanReachesIt() throws IOException {
        String lines = "A,,2025-03,2025-03,3/A,,2025-09,2025-10,2";
        Ran now = withEvents(ITEMS, lines, "");
        assertEquals(30 / MONTH, now.rate(0), 1e-4);
        assertContains("leaves out the event from 2025-09-01. Plan again by 2025-08-18", now.plan());
        assertEquals(60 / MONTH, withEvents(ITEMS, lines, " --as-of 2025-08-31").rate(0), 1e-4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A,,2025-03-09,2025-03-01,2|2|line 2: to is 2025-03-01, before from",
                "A,,Easter,2025-03-01,2|2|line 2: from is \"Easter\"",
                "A,,2025-03-01,,2|2|to is blank",
                "A,,2025-03,2025-03,50%|2|Write 1.5 for 50% more",
                "A,,2025-03,2025-03,-1|2|cannot be negative",
                ",,2025-03,2025-03,2|2|neither a sku nor a group",
                "A,,2025-03,2025-03,2/A,,2025-03-01,2025-03-31,2|2|Line 2 has an event for the same",
                ",Games,2025-03,2025-03,2|0|\"Games\" on line 2",
                "A,,2023-03,2023-03,2|0|before the history starts",
                "A,,2025-05,2025-05,|0|for lack of a factor"
            })
    void whatCannotApplyIsNamed(String lines, int status, String message) throws IOException {
        Ran ran = withEvents(ITEMS, lines, "");
        assertEquals(status, ran.status(), ran.err());
        assertContains(message, ran.err() + ran.plan());
    }

    @Test
    void eventsNeedDatesAndLeaveAnOwnFigureAlone() throws IOException {
        String line = "A,,2025-03,2025-09,2";
        assertContains(
                "the history has none",
                withEvents("sku,Jan,Feb,Mar\nA,1,2,3\n", line, "").err());
        Ran ran = withEvents("sku,demand_per_day,2025-01,2025-02\nA,7,30,30\n", line, "");
        assertEquals(7, ran.rate(0));
        assertContains("--events does not change a row's own demand figure", ran.plan());
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "calibrated"})
    void madeUpDemandIsFoundWithinFivePerCentAndServed(String forecast) throws IOException {
        SplittableRandom random = new SplittableRandom(23);
        StringBuilder sold = new StringBuilder("sku");
        StringBuilder events = new StringBuilder();
        IntStream.range(0, 104).forEach(week -> sold.append(',').append(day(7 * week - 730)));
        for (int item = 0; item < 8; item++) {
            sold.append("\nP").append(item);
            for (int week = 0; week < 104; week++) {
                int factor = (week + item) % 10 < 2 ? 3 : 1;
                int units = 0;
                for (double time = random.nextExponential(); time < 70 * factor; time += random.nextExponential()) {
                    units++;
                }
                sold.append(',').append(units);
                if (factor > 1) {
                    events.append("P" + item + ",," + day(7 * week - 730) + "," + day(7 * week - 724) + ",3/");
                }
            }
        }
        String flags = " --forecast " + forecast;
        Ran ran = withEvents(sold.toString(), events.toString(), flags);
        for (int item = 0; item < 8; item++) {
            assertEquals(10, ran.rate(item), 0.5);
        }
        double delivered = withEvents(sold.toString(), events.toString(), flags + " --holdout 30 --replan 1")
                .column("replayed_fill_rate")
                .stream()
                .mapToDouble(Double::parseDouble)
                .average()
                .orElseThrow();
        assertTrue(delivered > (forecast.equals("plain") ? 0.9 : 0.93), "delivered " + delivered);
    }
}
