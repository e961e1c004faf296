package org.stockline.engine.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.stockline.api.Measures;
import org.stockline.api.SteadyState;
import org.stockline.engine.result.HalfWidths;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.state.TotalCost;

/** The figures of equal, independent parts of a simulation. Their spread gives the intervals of the pooled figures. */
public final class BatchMeans {
    /** Enough for the spread to be known well, and to keep many cores busy. */
    public static final int COUNT = 32;

    /** The 97.5% point of Student's t with 31 degrees of freedom. */
    private static final double STUDENT = 2.0395134463964077;

    /** With fewer events than this, their count is too skewed for a symmetric interval. */
    private static final int ENOUGH_EVENTS = 30;

    /** Having seen an event never, one is 95% sure that its expected count is below this. */
    public static final int UNSEEN_EVENTS = 3;

    private record Figures(Measures measures, double cost) {}

    private final TotalCost cost;
    private final List<Figures> batches = new ArrayList<>(COUNT);

    public BatchMeans(TotalCost cost) {
        this.cost = cost;
    }

    /** Adds the next of the {@link #COUNT} batches, and returns its cost. */
    public double add(SteadyState batch) {
        double total = cost.at(batch);
        batches.add(new Figures(batch.measures(), total));
        return total;
    }

    /** Returns the pooled state with its intervals. */
    public Estimate estimate(SteadyState pooled) {
        return Estimate.simulated(pooled, halfWidths(pooled, pooled));
    }

    /**
     * Returns the pooled state with its intervals, for a shelf that can run out.
     *
     * @param stockouts how often it did
     * @param unlucky the state had it run out {@link #UNSEEN_EVENTS} times more; if stockouts are rare, the intervals
     *     reach at least that far
     */
    public Estimate estimate(SteadyState pooled, long stockouts, SteadyState unlucky) {
        if (stockouts >= ENOUGH_EVENTS) {
            return estimate(pooled);
        }
        return Estimate.simulated(pooled, halfWidths(pooled, unlucky))
                .withDoubt("The simulation ran out of stock only " + stockouts
                        + " times, so the intervals of the service levels and of the cost are rough.");
    }

    private HalfWidths halfWidths(SteadyState pooled, SteadyState reach) {
        Measures measures = Measures.ofAll(measure -> Math.max(
                halfWidth(batches, batch -> batch.measures().get(measure)),
                Math.abs(reach.measures().get(measure) - pooled.measures().get(measure))));
        double costReach = reach.equals(pooled) ? 0 : Math.abs(cost.at(reach) - cost.at(pooled));
        return new Estimate.Widths(measures, Math.max(halfWidth(batches, Figures::cost), costReach));
    }

    /** Returns the half-width of the 95% interval of a figure's mean over {@link #COUNT} batches. */
    public static <T> double halfWidth(List<T> batches, ToDoubleFunction<T> figure) {
        return STUDENT
                * Math.sqrt(
                        StatUtils.variance(batches.stream().mapToDouble(figure).toArray()) / COUNT);
    }
}
