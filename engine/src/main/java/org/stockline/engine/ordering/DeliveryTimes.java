package org.stockline.engine.ordering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.guard.Bisection;

/**
 * When the open orders and a new one may arrive. A fixed lead time has one outcome. Any other is stood for by evenly
 * spread ones, which are always the same, so that an order does not depend on chance. Immutable.
 */
final class DeliveryTimes {
    /** Points at which the survival function is tabulated; half of them lie below the mean. */
    private static final int POINTS = 512;

    /** Later orders that are taken into account, since they may overtake today's. */
    private static final int MOST_LATER = 1_000;

    /** Times are rounded to this part of a review period, so that the same laws of demand serve many outcomes. */
    private static final int TICKS = 32;

    /** A Korobov lattice: outcome k takes each order's time from the share k·multiplier^order/size, modulo 1. */
    enum Outcomes {
        FEW(47, 13),
        MANY(1021, 76);

        final int size;
        private final int multiplier;

        Outcomes(int size, int multiplier) {
            this.size = size;
            this.multiplier = multiplier;
        }

        private int next(int slot) {
            return (slot * multiplier + size / 3) % size;
        }

        private double share(int slot) {
            return (slot + 0.5) / size;
        }
    }

    /**
     * One outcome.
     *
     * @param open the time until each open order arrives
     * @param arrival that of the new one
     * @param cover the time from then for which the new order answers
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Outcome(double weight, double[] open, double arrival, double cover) {}

    private final double mean;
    private final double[] survival;

    DeliveryTimes(LeadTime leadTime) {
        this.mean = leadTime.mean();
        boolean isFixed = mean == 0 || (leadTime.survival(mean) == 0 && leadTime.survival(mean * (1 - 1e-12)) == 1);
        this.survival = new double[isFixed ? 0 : POINTS];
        Arrays.setAll(survival, point -> leadTime.survival(timeAt(point)));
    }

    boolean isFixed() {
        return survival.length == 0;
    }

    /** Returns the lead time's variance, roughly. */
    double variance() {
        int slices = Outcomes.FEW.size;
        return IntStream.range(0, slices)
                        .mapToDouble(slice -> Math.pow(remaining(0, (slice + 0.5) / slices) - mean, 2))
                        .sum()
                / slices;
    }

    private double timeAt(double point) {
        return mean * point / (POINTS - point);
    }

    /** Returns the time after which an order of this age is still out with the probability {@code share}. */
    double remaining(double age, double share) {
        if (isFixed()) {
            return Math.max(0, mean - age);
        }
        double point = Math.min(POINTS - 1, POINTS * age / (mean + age));
        int below = Math.min(POINTS - 2, (int) point);
        // Before any time has passed the survival is 1, even if some orders arrive at once.
        double now = age == 0 ? 1 : survival[below] + (point - below) * (survival[below + 1] - survival[below]);
        double level = share * now;
        int after = (int) Bisection.first(below - 1L, POINTS - 1L, each -> survival[(int) each] <= level);
        double fall = after == 0 ? 0 : survival[after - 1] - survival[after];
        double due = fall == 0 ? after : after - Math.max(0, level - survival[after]) / fall;
        return Math.max(0, timeAt(due) - age);
    }

    /** Returns outcomes in which each order takes its own time, and no later one counts. */
    List<Outcome> independent(double[] ages) {
        Outcomes lattice = Outcomes.MANY;
        int count = isFixed() ? 1 : lattice.size;
        List<Outcome> all = new ArrayList<>(count);
        for (int outcome = 0; outcome < count; outcome++) {
            double[] open = new double[ages.length];
            int slot = outcome;
            for (int order = ages.length - 1; order >= 0; order--) {
                slot = lattice.next(slot);
                open[order] = remaining(ages[order], lattice.share(slot));
            }
            all.add(new Outcome(1.0 / count, open, remaining(0, lattice.share(outcome)), 0));
        }
        return all;
    }

    /**
     * Returns outcomes with the deliveries in turn: the first that comes counts for the oldest order. One that is
     * overtaken is not missed, since another of about its size has come in its place. If every review orders, the new order answers
     * for the time until the next delivery. If orders are rare, it answers for the one review period that waiting would cost.
     *
     * @param ages from the oldest order to the youngest
     * @param spacing the usual time from one order to the next
     */
    List<Outcome> inTurn(double[] ages, double reviewPeriod, double spacing) {
        if (isFixed()) {
            return List.of(new Outcome(1, independent(ages).get(0).open, mean, reviewPeriod));
        }
        Outcomes lattice = Outcomes.FEW;
        // Most sales are lost when one delivery is late: the next one if orders are frequent, and else this one.
        int critical = spacing < 2 * reviewPeriod ? 1 : 0;
        double tick = Math.min(mean, reviewPeriod) / TICKS;
        List<Outcome> all = new ArrayList<>(lattice.size);
        for (int outcome = 0; outcome < lattice.size; outcome++) {
            double from = Math.pow((double) outcome / lattice.size, 2);
            double to = Math.pow((outcome + 1.0) / lattice.size, 2);
            double[] first = new double[ages.length + 2];
            Arrays.fill(first, Double.POSITIVE_INFINITY);
            insert(first, critical * spacing + remaining(0, (from + to) / 2));
            int slot = lattice.next(outcome);
            insert(first, (1 - critical) * spacing + remaining(0, lattice.share(slot)));
            for (int order = ages.length - 1; order >= 0; order--) {
                slot = lattice.next(slot);
                insert(first, remaining(ages[order], lattice.share(slot)));
            }
            for (int later = 2; later <= MOST_LATER && later * spacing < first[ages.length + 1]; later++) {
                slot = lattice.next(slot);
                insert(first, later * spacing + remaining(0, lattice.share(slot)));
            }
            double cover = reviewPeriod
                    + (first[ages.length + 1] - first[ages.length] - spacing) * Math.pow(reviewPeriod / spacing, 2);
            for (int i = 0; i < first.length; i++) {
                first[i] = tick * Math.rint(first[i] / tick);
            }
            all.add(new Outcome(
                    to - from, Arrays.copyOf(first, ages.length), first[ages.length], tick * Math.rint(cover / tick)));
        }
        return all;
    }

    /** Keeps the earliest times, in order. */
    private static void insert(double[] sorted, double time) {
        for (int i = sorted.length - 1; i >= 0 && time < sorted[i]; i--) {
            sorted[i] = i > 0 ? Math.max(time, sorted[i - 1]) : time;
        }
    }
}
