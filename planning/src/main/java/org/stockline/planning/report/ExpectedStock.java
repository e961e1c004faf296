package org.stockline.planning.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stockline.engine.scenario.Shortage;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.Position;

/**
 * An item's stock from today until an order of today is due, if demand keeps to its forecast, lead times to their means, and nothing else
 * is ordered. An overdue order counts as arriving today. It is a sketch: the chance of running out allows for the scatter.
 */
public final class ExpectedStock {
    /** Beyond ten years, the demand stays as it is. */
    private static final int MOST_DAYS = 3650;

    /** The stock on a day from now. It changes evenly between two points, and is negative where customers wait. */
    public record Point(double day, double units) {}

    private record Arrival(double day, long units) {}

    private ExpectedStock() {}

    /**
     * Returns the corners of the path with this order placed today; none without a position and a lead time.
     *
     * @param forecast gives the mean units on each of so many coming days
     */
    public static List<Point> of(Item item, ItemPlan plan, long orderNow, IntFunction<double[]> forecast) {
        if (plan.position().isEmpty() || plan.leadTimeDays().isEmpty()) {
            return List.of();
        }
        Position position = plan.position().get();
        double leadTime =
                plan.leadTimeDays().getAsDouble() + plan.meanDelayDays().orElse(0);
        List<Arrival> arrivals = new ArrayList<>(List.of(new Arrival(leadTime, orderNow)));
        item.openOrders()
                .forEach(order -> arrivals.add(new Arrival(Math.max(0, leadTime - order.age()), order.quantity())));
        double[] daily = forecast.apply((int) Math.min(MOST_DAYS, leadTime) + 1);
        // The path bends wherever the demand changes, as if nothing arrived then.
        IntStream.range(1, daily.length)
                .filter(day -> daily[day] != daily[day - 1])
                .forEach(day -> arrivals.add(new Arrival(day, 0)));
        arrivals.sort(Comparator.comparingDouble(Arrival::day));
        double start = (double) (position.onHand() - position.reserved());
        List<Point> path = new ArrayList<>(List.of(new Point(0, start)));
        for (Arrival arrival : arrivals) {
            Point from = path.get(path.size() - 1);
            double perDay = daily[(int) Math.min(daily.length - 1, from.day())];
            double left = from.units() - perDay * (arrival.day() - from.day());
            if (left < 0 && plan.shortage() == Shortage.LOST_SALES) {
                if (from.units() > 0) {
                    path.add(new Point(from.day() + from.units() / perDay, 0));
                }
                left = Math.min(0, from.units());
            }
            path.add(new Point(arrival.day(), left));
            path.add(new Point(arrival.day(), left + (double) arrival.units()));
        }
        return path.stream().distinct().toList();
    }
}
