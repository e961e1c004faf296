package org.stockline.planning.replay;

import org.apache.commons.math3.distribution.TDistribution;

/**
 * The replayed fill rate of many items, and its 95% interval. The items are taken for independent draws, so the
 * interval is wide where a few of them carry the demand or the shortage. The sums of parts of a catalogue merge.
 */
public final class FillRateSums {

    private long items;

    /** With d an item's demand and s its shortage: the sums of d, s, d², d·s, s² and s⁴. */
    private double demand;

    private double shortage;
    private double demandSquares;
    private double products;
    private double shortageSquares;
    private double shortageFourths;

    /** Adds one item's units, or their value, or its customers. One without demand adds nothing. */
    public void add(double served, double demanded) {
        if (demanded > 0) {
            double unserved = Math.max(0, demanded - served);
            items++;
            demand += demanded;
            shortage += unserved;
            demandSquares += demanded * demanded;
            products += demanded * unserved;
            shortageSquares += unserved * unserved;
            shortageFourths += Math.pow(unserved, 4);
        }
    }

    public void merge(FillRateSums other) {
        items += other.items;
        demand += other.demand;
        shortage += other.shortage;
        demandSquares += other.demandSquares;
        products += other.products;
        shortageSquares += other.shortageSquares;
        shortageFourths += other.shortageFourths;
    }

    /** Returns the share served, or NaN without demand. */
    public double fillRate() {
        return 1 - shortage / demand;
    }

    /** Returns the lower end of the interval, or NaN from under two items. */
    public double lower() {
        return Math.max(0, 1 - shortShareBound(1));
    }

    /** Returns the upper end of the interval, or NaN from under two items. */
    public double upper() {
        return Math.min(1, 1 - shortShareBound(-1));
    }

    /**
     * Returns an end of Wilson's interval for the share short, p. It counts as many trials as would give the ratio's
     * variance between items, Σ(s − p·d)²/(Σd)². Student's t has the degrees of freedom of Satterthwaite's rule.
     */
    private double shortShareBound(int side) {
        if (items < 2) {
            return Double.NaN;
        }
        double share = shortage / demand;
        double residuals = shortageSquares - 2 * share * products + share * share * demandSquares;
        double variance = residuals / (demand * demand) * items / (items - 1.0);
        // Without any spread between the items, each counts as one trial, weighted by its demand.
        double trials = variance > 0 && share < 1 ? share * (1 - share) / variance : demand * demand / demandSquares;
        double freedom = shortage > 0 ? 2 * shortageSquares * shortageSquares / shortageFourths : (double) items;
        double t = new TDistribution(null, Math.min(items - 1.0, freedom)).inverseCumulativeProbability(0.975);
        double pull = t * t / trials;
        return (share + pull / 2 + side * Math.sqrt(pull * share * (1 - share) + pull * pull / 4)) / (1 + pull);
    }
}
