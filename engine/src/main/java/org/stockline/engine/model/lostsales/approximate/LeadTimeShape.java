package org.stockline.engine.model.lostsales.approximate;

import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.guard.GuardedLeadTime;

/**
 * The spread and skew of a lead time, as L-moments, to about 1%. They exist wherever the mean does, and they are what
 * counts when orders overtake each other. They are integrated when first read. For one thread.
 */
public final class LeadTimeShape {
    /** A piece is integrated by Simpson's rule once S falls by at most this over it, and nearly in a straight line. */
    private static final double LARGEST_DROP = 0.25;

    private static final double LARGEST_BEND = 0.15;

    /** A piece whose area is in doubt by less than this share of the mean is not split. */
    private static final double NEGLIGIBLE = 2e-4;

    /** Below this survival both integrands are S itself, whose remaining area the mean tells. */
    private static final double TAIL = 0.003;

    private final LeadTime leadTime;
    private final double mean;
    private boolean integrated;
    private double area;
    private double second;
    private double third;

    public LeadTimeShape(LeadTime leadTime) {
        this.leadTime = GuardedLeadTime.of(leadTime);
        this.mean = this.leadTime.mean();
    }

    double mean() {
        return mean;
    }

    /** Returns ∫ S(1 − S) dt, in time: half the mean difference of two lead times. */
    double scale() {
        integrate();
        return second;
    }

    /** Returns ∫ S(1 − S)(1 − 2S) dt over the scale: from −1 to 1, and 1/3 for an exponential. */
    double skewness() {
        return scale() == 0 ? 0 : Math.max(-1, Math.min(third / second, 1));
    }

    /** Returns the standard deviation of a gamma law with these L-moments, within 1% up to an exponential's skew. */
    double standardDeviation() {
        return Math.sqrt(Math.PI) * scale() * (1 + 1.15 * skewness() * skewness());
    }

    private void integrate() {
        if (integrated || mean == 0) {
            return;
        }
        integrated = true;
        // Starting on both sides of the mean settles a fixed lead time at once.
        add(0, leadTime.survival(0), mean, leadTime.survival(mean * (1 - 1e-12)));
        double start = mean;
        for (double survival = leadTime.survival(mean * (1 + 1e-12));
                survival > TAIL && start * TAIL < mean;
                start *= 2) {
            double next = leadTime.survival(2 * start);
            add(start, survival, 2 * start, next);
            survival = next;
        }
        double rest = second == 0 ? 0 : mean - area;
        second = Math.max(0, second + rest);
        third += rest;
    }

    private void add(double start, double first, double end, double last) {
        double width = end - start;
        double drop = first - last;
        if (drop <= 0) {
            addNode(first, width);
            return;
        }
        double middle = start + width / 2;
        double survival = leadTime.survival(middle);
        boolean isStraight = drop <= LARGEST_DROP && Math.abs(survival - (first + last) / 2) <= LARGEST_BEND * drop;
        if (isStraight || width * drop <= NEGLIGIBLE * mean) {
            addNode(first, width / 6);
            addNode(survival, width * 4 / 6);
            addNode(last, width / 6);
        } else {
            add(start, first, middle, survival);
            add(middle, survival, end, last);
        }
    }

    private void addNode(double survival, double weight) {
        area += weight * survival;
        second += weight * survival * (1 - survival);
        third += weight * survival * (1 - survival) * (1 - 2 * survival);
    }
}
