package org.stockline.engine.ordering;

/** The sales lost and the stock held in one review period without a delivery, by the stock that it starts with. */
final class ReviewInterval {
    private final double mean;
    private final double origin;
    private final double step;

    /** E(D − y)⁺ at the points y of the demand D. */
    private final double[] lost;

    /** The time average of (D(t) − y)⁺, at the same points. */
    private final double[] owed;

    private final double dispersion;

    /**
     * A stock y lasts for f(y) = (y² + (2b − 1)·y)/2μ units × time in all, under μ units per time in geometric baskets of
     * mean b. The period holds f(y) − E f((y − D)⁺) of that, which the first two loss functions of D give.
     */
    ReviewInterval(LatticeLaw demand, double meanBasket) {
        this.mean = demand.mean();
        this.origin = demand.origin;
        this.step = demand.step;
        this.dispersion = 2 * meanBasket - 1;
        this.lost = new double[demand.mass.length];
        this.owed = new double[demand.mass.length];
        double beyond = 0;
        double squares = 0;
        for (int i = lost.length - 2; i >= 0; i--) {
            beyond += demand.mass[i + 1];
            lost[i] = lost[i + 1] + beyond * step;
            squares += step * (lost[i] + lost[i + 1]);
            owed[i] = (squares - dispersion * lost[i]) / (2 * mean);
        }
    }

    /** Returns the mean units lost. */
    double lost(double stock) {
        return stock <= origin ? mean - stock : between(lost, stock);
    }

    /** Returns the stock held, averaged over the period. */
    double held(double stock) {
        if (mean == 0) {
            return stock;
        }
        return stock <= origin
                ? Math.max(0, stock) * (stock + dispersion) / (2 * mean)
                : (stock - mean / 2) + between(owed, stock);
    }

    private double between(double[] table, double stock) {
        double point = (stock - origin) / step;
        if (point >= table.length - 1) {
            return 0;
        }
        int below = (int) point;
        return table[below] + (point - below) * (table[below + 1] - table[below]);
    }
}
