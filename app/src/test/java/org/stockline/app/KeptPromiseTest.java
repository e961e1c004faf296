package org.stockline.app;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs proposed policies against customers drawn from the true rate, on shelves that share no code with the planner. */
class KeptPromiseTest extends PlanRuns {
    private static final int ITEMS = 20;
    private static final int WEEKS = 104;
    private static final double TWO_POINTS = 0.02;

    private final SplittableRandom random = new SplittableRandom(23);

    private record Service(double promised, double delivered) {
        double shortfall() {
            return promised - delivered;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "calibrated"})
    void afterKnownStockOuts(String forecast) throws IOException {
        double[][] shares = draw(WEEKS, week -> random.nextDouble() < 0.4 ? random.nextInt(4) / 4.0 : 1);
        double[][] sold = new double[ITEMS][WEEKS];
        for (int item = 0; item < ITEMS; item++) {
            for (int week = 0; week < WEEKS; week++) {
                sold[item][week] = poisson(70 * shares[item][week]);
            }
        }
        Files.writeString(folder.resolve("stock.csv"), table(shares, WEEKS));
        Service told = serve(sold, day -> 10, "--in-stock ~stock.csv --forecast " + forecast);
        assertTrue(told.shortfall() < TWO_POINTS, told::toString);
        Service untold = serve(sold, day -> 10, "--forecast " + forecast);
        assertTrue(untold.shortfall() > TWO_POINTS, untold::toString);
    }

    @Test
    void underARisingTrend() throws IOException {
        IntToDoubleFunction perDay = day -> 10 + day / 40.0;
        double[][] sold = draw(WEEKS + 60, week -> poisson(7 * perDay.applyAsDouble(7 * week + 3)));
        Service followed = serve(sold, perDay, "--forecast calibrated");
        assertTrue(followed.shortfall() < TWO_POINTS, followed::toString);
        Service ignored = serve(sold, perDay, "--forecast plain");
        assertTrue(ignored.shortfall() > TWO_POINTS, ignored::toString);
    }

    /** Plans every four weeks on the history so far. The first two rounds use up the opening stock, and do not count. */
    private Service serve(double[][] sold, IntToDoubleFunction perDay, String flags) throws IOException {
        List<Shelf> shelves = Stream.generate(Shelf::new).limit(ITEMS).toList();
        double asked = 0;
        double promised = 0;
        double served = 0;
        for (int round = 0; round < 15; round++) {
            int weeks = WEEKS + 4 * round;
            Ran ran = plan(table(sold, Math.min(weeks, sold[0].length)), "- " + flags);
            for (int item = 0; item < ITEMS; item++) {
                Shelf shelf = shelves.get(item);
                long point = Long.parseLong(ran.column("min").get(item));
                long quantity = Long.parseLong(ran.column("order_quantity").get(item));
                double promise = Double.parseDouble(ran.column("fill_rate").get(item));
                if (round == 0) {
                    shelf.onHand = point + 1 + random.nextLong(quantity);
                }
                for (int day = 7 * weeks; day < 7 * weeks + 28; day++) {
                    double rate = perDay.applyAsDouble(day);
                    for (double at = random.nextExponential(); at < rate; at += random.nextExponential()) {
                        boolean sale = shelf.sell(day + at / rate, point, quantity);
                        if (round >= 2) {
                            asked++;
                            promised += promise;
                            served += sale ? 1 : 0;
                        }
                    }
                }
            }
        }
        return new Service(promised / asked, served / asked);
    }

    /** Lost sales, with one order at a time that takes 14 days. */
    private static final class Shelf {
        long onHand;
        long onOrder;
        double due;

        boolean sell(double time, long point, long quantity) {
            if (time >= due) {
                onHand += onOrder;
                onOrder = 0;
            }
            boolean sale = onHand > 0;
            onHand -= sale ? 1 : 0;
            if (onOrder == 0 && onHand <= point) {
                onOrder = quantity;
                due = time + 14;
            }
            return sale;
        }
    }

    private int poisson(double mean) {
        int count = 0;
        for (double at = random.nextExponential(); at < mean; at += random.nextExponential()) {
            count++;
        }
        return count;
    }

    private static double[][] draw(int weeks, IntToDoubleFunction byWeek) {
        return Stream.generate(
                        () -> IntStream.range(0, weeks).mapToDouble(byWeek).toArray())
                .limit(ITEMS)
                .toArray(double[][]::new);
    }

    private static String table(double[][] cells, int weeks) {
        StringBuilder text = new StringBuilder("sku");
        IntStream.range(0, weeks).forEach(week -> text.append(',').append(day(7 * week - 1200)));
        for (int item = 0; item < ITEMS; item++) {
            text.append("\nP").append(item);
            for (int week = 0; week < weeks; week++) {
                text.append(',').append(cells[item][week]);
            }
        }
        return text.toString();
    }
}
