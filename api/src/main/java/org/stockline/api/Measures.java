package org.stockline.api;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A value for every {@link Measure}. The most used ones have accessors of their own. */
public final class Measures {
    private static final Measure[] ALL = Measure.values();

    private final double[] values = new double[ALL.length];

    @SuppressWarnings("EnumOrdinal") // A private index, never stored.
    private Measures(ToDoubleFunction<Measure> valueOf) {
        for (Measure measure : ALL) {
            values[measure.ordinal()] = valueOf.applyAsDouble(measure);
        }
    }

    /** Returns the measures that {@code valueOf} gives; it is called once for each, and not kept. */
    public static Measures of(ToDoubleFunction<Measure> valueOf) {
        return new Measures(valueOf);
    }

    /** Returns the value of any measure. */
    @SuppressWarnings("EnumOrdinal")
    public double get(Measure measure) {
        return values[measure.ordinal()];
    }

    /** Returns the share of time with an empty shelf. */
    public double stockoutProbability() {
        return get(Measure.STOCKOUT_PROBABILITY);
    }

    /** Returns the share of demanded units that are sold. */
    public double fillRate() {
        return get(Measure.FILL_RATE);
    }

    /** Returns the share of cycles in which no unit is lost. */
    public double cycleServiceLevel() {
        return get(Measure.CYCLE_SERVICE_LEVEL);
    }

    /** Returns the units on the shelf, averaged over time. */
    public double meanStock() {
        return get(Measure.MEAN_STOCK);
    }

    /** Returns the reorder point less the mean units demanded in a lead time. */
    public double safetyStock() {
        return get(Measure.SAFETY_STOCK);
    }

    /** Returns the regular orders per time. */
    public double orderRate() {
        return get(Measure.ORDER_RATE);
    }

    /** Returns the units sold per time. */
    public double salesRate() {
        return get(Measure.SALES_RATE);
    }

    /** Returns the units lost per time. */
    public double lostSalesRate() {
        return get(Measure.LOST_SALES_RATE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Measures that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (Measure measure : ALL) {
            text.add(measure.key() + "=" + get(measure));
        }
        return text.toString();
    }
}
