package org.stockline.api.plugin;

import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;

/** Lead times seen in a purchase history. An order still open is censored: its lead time exceeds its age. */
public final class Observations {
    private final double[] delivered;
    private final double[] open;

    private Observations(double[] delivered, double[] open) {
        this.delivered = delivered;
        this.open = open;
    }

    /**
     * Returns observations with copies of the arrays. All times are positive and finite.
     *
     * @param delivered the lead times of delivered orders; at least one
     * @param open the ages of open orders
     */
    public static Observations of(double[] delivered, double[] open) {
        if (delivered.length == 0) {
            throw new InvalidInputException("delivered", "is empty but a fit needs at least one delivery.");
        }
        return new Observations(positiveCopy("delivered", delivered), positiveCopy("open", open));
    }

    private static double[] positiveCopy(String name, double[] times) {
        double[] copy = times.clone();
        for (double time : copy) {
            Require.positive(name, time);
        }
        return copy;
    }

    /** Returns a copy of the lead times of delivered orders. */
    public double[] delivered() {
        return delivered.clone();
    }

    /** Returns a copy of the ages of open orders. */
    public double[] open() {
        return open.clone();
    }
}
