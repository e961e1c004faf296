package org.stockline.engine.montecarlo;

import java.util.ArrayList;
import java.util.List;
import org.stockline.engine.result.Percentile;

/**
 * Percentiles of the time in the system, over all runs and cases of demand. The runs' spread gives an interval for the
 * share of customers below a percentile, and the pooled histogram turns that into times (Woodruff's method).
 */
public final class TimePercentiles {

    /** The runs of one case; each of their customers stands for {@code weight} customers per time. */
    private record CaseRuns(List<TimeHistogram> runs, double weight) {}

    private final List<CaseRuns> cases = new ArrayList<>();

    /** Adds a case of demand with this probability, whose runs lasted this long together. */
    public void add(List<TimeHistogram> runs, double probability, double time) {
        cases.add(new CaseRuns(runs, probability / time));
    }

    /** Returns the percentiles of these shares, or none where nobody queues. */
    public List<Percentile> percentiles(List<Double> shares) {
        TimeHistogram scale = cases.get(0).runs().get(0);
        if (scale.bins() == 0) {
            return List.of();
        }
        double[] below = new double[scale.bins() + 1];
        for (CaseRuns each : cases) {
            for (TimeHistogram run : each.runs()) {
                for (int bin = 0; bin < scale.bins(); bin++) {
                    below[bin + 1] += each.weight() * run.count(bin);
                }
            }
        }
        for (int bin = 0; bin < scale.bins(); bin++) {
            below[bin + 1] += below[bin];
        }
        double total = below[scale.bins()];
        List<Percentile> percentiles = new ArrayList<>();
        for (double share : shares) {
            double value = timeAt(share * total, below, scale);
            double doubt = halfWidthOfCount(share, value);
            double longest = timeAt(Math.min(total, share * total + doubt), below, scale);
            double shortest = timeAt(Math.max(0, share * total - doubt), below, scale);
            // A half-width of 0 would mark the value as exact.
            percentiles.add(new Percentile(share, value, Math.max(Math.ulp(value), (longest - shortest) / 2)));
        }
        return percentiles;
    }

    /** Returns the half-width of the weighted count of customers up to a time, beyond their expected share. */
    private double halfWidthOfCount(double share, double time) {
        double variance = 0;
        for (CaseRuns each : cases) {
            double width = BatchMeans.COUNT
                    * each.weight()
                    * BatchMeans.halfWidth(
                            each.runs(), run -> run.countUpTo(time) - share * run.countUpTo(Double.POSITIVE_INFINITY));
            variance += width * width;
        }
        return Math.sqrt(variance);
    }

    private static double timeAt(double count, double[] below, TimeHistogram scale) {
        int bin = 0;
        while (below[bin + 1] < count || below[bin + 1] == 0) {
            bin++;
        }
        double within = (count - below[bin]) / (below[bin + 1] - below[bin]);
        return scale.start(bin) + within * (scale.start(bin + 1) - scale.start(bin));
    }
}
