package org.stockline.engine.state;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.stockline.api.CountDistribution;
import org.stockline.api.Measure;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;

/**
 * The steady state of one policy under uncertain demand. Every rate and time average is the weighted mean of the cases'
 * own. A ratio, such as the fill rate, is the ratio of two such means, so a case counts by its weight times its own
 * denominator. Its cost is the weighted mean of its cases' costs.
 *
 * @param cases their weights sum to 1
 */
public record MixedState(List<DemandCase> cases, List<SteadyState> states, Measures measures) implements SteadyState {
    /** Joins the states of one policy, given in the order of the demand's cases. */
    public static MixedState of(Demand demand, List<SteadyState> states) {
        List<DemandCase> cases = demand.cases();
        return new MixedState(cases, List.copyOf(states), Measures.ofAll(measure -> mean(cases, states, measure)));
    }

    private static double mean(List<DemandCase> cases, List<SteadyState> states, Measure measure) {
        if (measure == Measure.SERVERS) {
            return states.get(0).servers();
        }
        double sum = 0;
        double total = 0;
        for (int i = 0; i < states.size(); i++) {
            double weight = weight(cases.get(i), states.get(i), measure);
            sum += weight * states.get(i).measures().get(measure);
            total += weight;
        }
        return sum / total;
    }

    /** Returns how much a case counts in a measure, in any scale. */
    public double weight(int index, Measure measure) {
        return weight(cases.get(index), states.get(index), measure);
    }

    private static double weight(DemandCase each, SteadyState state, Measure measure) {
        return measure == Measure.FILL_RATE
                ? each.weight() * each.demand().unitRate()
                : each.weight() * denominator(measure, state.measures(), 1);
    }

    /** Returns the one of these measures that a ratio is taken over, or {@code none} if it is over time or demand. */
    public static double denominator(Measure ratio, Measures measures, double none) {
        return switch (ratio) {
            case CYCLE_SERVICE_LEVEL, CYCLE_LENGTH, STOCKOUT_TIME_PER_CYCLE -> measures.orderRate();
            case MEAN_TIME_IN_SYSTEM -> measures.get(Measure.THROUGHPUT);
            default -> none;
        };
    }

    @Override
    public Policy policy() {
        return states.get(0).policy();
    }

    @Override
    public CountDistribution stock() {
        return mixed(SteadyState::stock, Measure.MEAN_STOCK);
    }

    @Override
    public CountDistribution netStock() {
        return mixed(SteadyState::netStock, Measure.MEAN_STOCK);
    }

    @Override
    public CountDistribution queue() {
        return mixed(SteadyState::queue, Measure.MEAN_CUSTOMERS);
    }

    /** A law over deliveries, so a case counts as it does in a figure per cycle. */
    @Override
    public CountDistribution orderSize() {
        return mixed(SteadyState::orderSize, Measure.CYCLE_LENGTH);
    }

    private CountDistribution mixed(Function<SteadyState, CountDistribution> law, Measure weighedLike) {
        double[] weights = new double[states.size()];
        CountDistribution[] laws = new CountDistribution[states.size()];
        for (int i = 0; i < laws.length; i++) {
            weights[i] = weight(i, weighedLike);
            laws[i] = law.apply(states.get(i));
        }
        return new MixedDistribution(weights, laws);
    }

    /** The product form holds within each case, but not across them: busy cases have longer queues and less stock. */
    @Override
    public double jointProbability(long customers, long units) {
        double sum = 0;
        for (int i = 0; i < states.size(); i++) {
            sum += cases.get(i).weight() * states.get(i).jointProbability(customers, units);
        }
        return sum;
    }

    @Override
    public OptionalDouble serviceRate() {
        return states.get(0).serviceRate();
    }

    @Override
    public String toString() {
        return policy() + " " + measures;
    }
}
