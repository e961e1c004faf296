package org.stockline.engine.montecarlo;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.stockline.api.CountDistribution;
import org.stockline.api.Measure;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.state.MixedState;
import org.stockline.engine.state.PolicyState;
import org.stockline.engine.state.TotalCost;

/** The states that {@link BatchMeans#COUNT} independent runs observed at one place, joined into one with its intervals. */
public final class PooledStates {
    private static final Measure[] MEASURES = Measure.values();

    private final Scenario scenario;
    private final Policy policy;
    private final BatchMeans batches;
    private final Map<Measure, Mean> means = new EnumMap<>(Measure.class);
    private final Histogram timeByStock = new Histogram(1);
    private final Histogram timeByBackorders = new Histogram(1);
    private final Histogram timeByCustomers = new Histogram(1);
    private final Histogram ordersByLots = new Histogram(1);
    private double time;
    private double demanded;

    private record Mean(double sum, double weight) {
        Mean plus(Mean other) {
            return new Mean(sum + other.sum, weight + other.weight);
        }
    }

    /** Prepares for a scenario with an (r, Q) policy. */
    public PooledStates(Scenario scenario) {
        this.scenario = scenario;
        this.policy = scenario.policy().orElseThrow();
        this.batches = new BatchMeans(new TotalCost(scenario.costs()));
    }

    /** Adds a run of this duration, whose fill rate is of so many units per time, and returns its cost. */
    public double add(SteadyState run, double duration, double unitRate) {
        Measures measures = run.measures();
        for (Measure measure : MEASURES) {
            double weight =
                    duration * (measure == Measure.FILL_RATE ? unitRate : MixedState.denominator(measure, measures, 1));
            means.merge(measure, new Mean(weight * measures.get(measure), weight), Mean::plus);
        }
        CountDistribution net = run.netStock();
        for (long level = net.min(); level <= net.max(); level++) {
            timeByStock.add((int) Math.max(0, level), duration * net.probability(level));
            timeByBackorders.add((int) Math.max(0, -level), level < 0 ? duration * net.probability(level) : 0);
        }
        addAll(run.queue(), 1, duration, timeByCustomers);
        addAll(run.orderSize(), policy.orderQuantity(), duration * measures.orderRate(), ordersByLots);
        time += duration;
        demanded += duration * unitRate;
        return batches.add(run);
    }

    private static void addAll(CountDistribution law, long unit, double weight, Histogram histogram) {
        for (long value = law.min(); value <= law.max(); value += unit) {
            histogram.add((int) (value / unit), weight * law.probability(value));
        }
    }

    /** Returns the pooled state, for a place whose shortages last about this long. */
    public Estimate estimate(double shortageTime) {
        Measures measures = Measures.ofAll(measure -> {
            Mean mean = Objects.requireNonNull(means.get(measure));
            return mean.sum / mean.weight;
        });
        double cycles = time * measures.orderRate();
        double empty = Math.min(1, BatchMeans.UNSEEN_EVENTS * shortageTime / time);
        double unmet = empty * demanded / time;
        boolean owes = scenario.shortage() == Shortage.BACKORDERS;
        Measures unlucky = Measures.ofAll(measure -> measures.get(measure)
                + switch (measure) {
                    case STOCKOUT_PROBABILITY -> empty;
                    case FILL_RATE -> -empty;
                    case CYCLE_SERVICE_LEVEL -> -BatchMeans.UNSEEN_EVENTS / cycles;
                    case STOCKOUT_TIME_PER_CYCLE -> empty / measures.orderRate();
                    case LOST_SALES_RATE -> owes ? 0 : unmet;
                    case BACKORDER_RATE -> owes ? unmet : 0;
                    case MEAN_BACKORDERS -> owes ? unmet * shortageTime / 2 : 0;
                    case MEAN_WAITING_FOR_STOCK -> empty * measures.get(Measure.MEAN_CUSTOMERS);
                    default -> 0;
                });
        return batches.estimate(
                state(measures), Math.round(cycles * (1 - measures.cycleServiceLevel())), state(unlucky));
    }

    private SteadyState state(Measures measures) {
        return new PolicyState(
                policy,
                measures,
                timeByStock.law(1),
                timeByStock.lawLess(timeByBackorders),
                timeByCustomers.law(1),
                ordersByLots.law(policy.orderQuantity()),
                scenario.service().stream().mapToDouble(Service::rate).findAny());
    }
}
