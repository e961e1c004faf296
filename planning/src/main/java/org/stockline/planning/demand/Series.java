package org.stockline.planning.demand;

/** One item's units in each period, oldest first; NaN where nothing was recorded. */
public final class Series {
    private final double[] units;
    private final double returned;

    /**
     * Takes over the array, and clears it of returns.
     *
     * @param setAside units returned that are not in the array
     * @param netReturns whether a negative period cancels the latest earlier demand; otherwise it counts as zero
     */
    Series(double[] units, double setAside, boolean netReturns) {
        this.units = units;
        double negative = 0;
        double owed = 0;
        for (int i = units.length - 1; i >= 0; i--) {
            if (units[i] < 0) {
                negative -= units[i];
                owed -= netReturns ? units[i] : 0;
                units[i] = 0;
            } else if (owed > 0 && units[i] > 0) {
                double cancelled = Math.min(owed, units[i]);
                units[i] -= cancelled;
                owed -= cancelled;
            }
        }
        this.returned = Math.max(setAside, negative);
    }

    /** Returns the units that came back. */
    public double returned() {
        return returned;
    }

    /** Returns the units of a period, or 0 if it was not recorded. */
    double demand(int period) {
        return Double.isNaN(units[period]) ? 0 : units[period];
    }

    /** Returns the units from this period on. */
    public double totalFrom(int first) {
        double total = 0;
        for (int i = first; i < units.length; i++) {
            total += demand(i);
        }
        return total;
    }

    /** Returns how many of the first {@code periods} were recorded. */
    public int recorded(int periods) {
        int recorded = 0;
        for (int i = 0; i < periods; i++) {
            recorded += Double.isNaN(units[i]) ? 0 : 1;
        }
        return recorded;
    }

    /**
     * Estimates demand from the first {@code periods}, of which at least one was recorded. A period of d days has the
     * mean m·d and the variance v·d, so v is Σ (x − m·d)²/d over n − 1: the sample variance, if all are equally long.
     */
    public DemandRate estimate(double[] days, int periods) {
        double total = 0;
        double span = 0;
        for (int i = 0; i < periods; i++) {
            if (!Double.isNaN(units[i])) {
                total += units[i];
                span += days[i];
            }
        }
        double mean = total / span;
        double squares = 0;
        for (int i = 0; i < periods; i++) {
            if (!Double.isNaN(units[i])) {
                double gap = units[i] - mean * days[i];
                squares += gap * gap / days[i];
            }
        }
        int recorded = recorded(periods);
        return new DemandRate(mean, recorded > 1 ? squares / (recorded - 1) : Double.NaN);
    }
}
