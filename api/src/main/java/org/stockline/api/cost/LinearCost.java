package org.stockline.api.cost;

import org.stockline.api.Measures;
import org.stockline.api.error.Require;

/** A cost per time of the form Σ rate(driver) · measure(driver): either the cost itself, or a lower bound on it. */
@SuppressWarnings("EnumOrdinal") // A private index, never stored.
public final class LinearCost {
    private static final CostDriver[] DRIVERS = CostDriver.values();
    private static final LinearCost ZERO = new LinearCost(new double[DRIVERS.length], true);

    private final double[] rates;
    private final boolean exact;

    private LinearCost(double[] rates, boolean exact) {
        this.rates = rates;
        this.exact = exact;
    }

    /** Returns the exact form with every rate 0, to build on. */
    public static LinearCost zero() {
        return ZERO;
    }

    /** Returns this form with one rate replaced; the rate is finite and not negative. */
    public LinearCost with(CostDriver driver, double rate) {
        double[] changed = rates.clone();
        changed[driver.ordinal()] = Require.nonNegative(driver.name(), rate);
        return new LinearCost(changed, exact);
    }

    /** Returns the same rates, declaring only that the cost is never below them. */
    public LinearCost asLowerBound() {
        return new LinearCost(rates, false);
    }

    /** Returns the sum of two forms, which is exact if both are. */
    public LinearCost plus(LinearCost other) {
        double[] sum = rates.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += other.rates[i];
        }
        return new LinearCost(sum, exact && other.exact);
    }

    /** Returns the rate on one driver. */
    public double rate(CostDriver driver) {
        return rates[driver.ordinal()];
    }

    /** Returns whether the form equals the cost, and does not just bound it. */
    public boolean isExact() {
        return exact;
    }

    /** Returns the form's value, in money per time. */
    public double valueAt(Measures measures) {
        double sum = 0;
        for (CostDriver driver : DRIVERS) {
            sum += rate(driver) * measures.get(driver.measure());
        }
        return sum;
    }
}
