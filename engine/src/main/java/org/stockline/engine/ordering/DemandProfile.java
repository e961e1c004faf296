package org.stockline.engine.ordering;

import java.util.Arrays;
import org.stockline.engine.guard.Bisection;

/** How demand changes over the coming time, as factors on its usual rate of customers. Immutable. */
public final class DemandProfile {
    /** The usual demand throughout. */
    public static final DemandProfile FLAT = of(1, new double[0]);

    private final double step;

    /** The factors' integral up to the start of each step. */
    private final double[] before;

    private final double start;

    private DemandProfile(double step, double[] before, double start) {
        this.step = step;
        this.before = before;
        this.start = start;
    }

    /** Returns the profile with one factor for each step of time. After the last, demand is as usual. */
    public static DemandProfile of(double step, double[] factors) {
        // Steady demand has the same laws at every review, so they can be kept.
        boolean isSteady = Arrays.stream(factors).allMatch(factor -> Math.abs(factor - 1) < 1e-12);
        double[] before = new double[isSteady ? 1 : factors.length + 1];
        for (int i = 0; i < before.length - 1; i++) {
            before[i + 1] = before[i] + step * factors[i];
        }
        return new DemandProfile(step, before, 0);
    }

    /** Returns the profile as it looks so much later. */
    public DemandProfile after(double time) {
        return isFlat() ? this : new DemandProfile(step, before, start + time);
    }

    boolean isFlat() {
        return before.length == 1;
    }

    /** Returns the time in which usual demand would bring as many customers as come in this stretch. */
    public double usualTime(double from, double length) {
        return isFlat() ? length : Math.max(0, until(start + from + length) - until(start + from));
    }

    /** Returns how long it takes from now until as many customers have come as usual demand brings in this time. */
    public double timeFor(double usualTime) {
        double total = until(start) + usualTime;
        int last = before.length - 1;
        int whole = (int) Bisection.first(-1, last + 1L, each -> before[(int) each] > total) - 1;
        double pace = whole == last ? 1 : (before[whole + 1] - before[whole]) / step;
        return whole * step + (total - before[whole]) / pace - start;
    }

    private double until(double time) {
        int last = before.length - 1;
        double steps = time / step;
        if (steps >= last) {
            return before[last] + (time - last * step);
        }
        int whole = (int) steps;
        return before[whole] + (steps - whole) * (before[whole + 1] - before[whole]);
    }
}
