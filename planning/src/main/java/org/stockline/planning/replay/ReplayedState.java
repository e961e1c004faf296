package org.stockline.planning.replay;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import org.stockline.api.CountDistribution;
import org.stockline.api.Measure;
import org.stockline.api.Measures;
import org.stockline.api.SteadyState;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.state.LazyDistribution;
import org.stockline.engine.state.PolicyState;

/** A replay as a cost plugin reads it. What a replay does not observe, such as a queue, is as it was promised. */
final class ReplayedState {
    private ReplayedState() {}

    static SteadyState of(Result promised, ShelfLog log, Supplier<ShelfLog> inDetail) {
        boolean backorders = promised.scenario().shortage() == Shortage.BACKORDERS;
        double unitsShort = (log.demanded - log.served) / log.days;
        double cycles = Math.max(1, Math.max(log.orders, log.shortCycles));
        Measures model = promised.measures();
        Measures measures = Measures.ofAll(measure -> switch (measure) {
            case STOCKOUT_PROBABILITY -> log.emptyDays / log.days;
            case FILL_RATE -> log.demanded > 0 ? log.served / log.demanded : 1;
            case CYCLE_SERVICE_LEVEL -> 1 - log.shortCycles / cycles;
            case MEAN_STOCK -> log.stockDays / log.days;
            case CYCLE_LENGTH -> log.days / cycles;
            case STOCKOUT_TIME_PER_CYCLE -> log.emptyDays / cycles;
            case ORDER_RATE -> log.orders / log.days;
            case SALES_RATE -> (backorders ? log.demanded : log.served) / log.days;
            case LOST_SALES_RATE -> backorders ? 0 : unitsShort;
            case BACKORDER_RATE -> backorders ? unitsShort : 0;
            case MEAN_BACKORDERS -> log.backorderDays / log.days;
            case MEAN_WAITING_FOR_STOCK -> model.get(Measure.MEAN_CUSTOMERS) * log.emptyDays / log.days;
            default -> model.get(measure);
        });
        SteadyState state = promised.steadyState();
        return new PolicyState(
                state.policy(),
                measures,
                new LazyDistribution(() -> Frequencies.of(onShelf(inDetail.get().daysAtLevel))),
                new LazyDistribution(() -> Frequencies.of(inDetail.get().daysAtLevel)),
                state.queue(),
                log.orders == 0
                        ? state.orderSize()
                        : new LazyDistribution(() -> Frequencies.of(inDetail.get().ordersOfSize)),
                state.serviceRate());
    }

    private static NavigableMap<Long, Double> onShelf(NavigableMap<Long, Double> daysAtNetStock) {
        NavigableMap<Long, Double> days = new TreeMap<>();
        daysAtNetStock.forEach((level, time) -> days.merge(Math.max(0, level), time, Double::sum));
        return days;
    }

    /** The law of observed values, from the weight of each. */
    private record Frequencies(NavigableMap<Long, Double> weights, double sum) implements CountDistribution {
        static Frequencies of(NavigableMap<Long, Double> weights) {
            return new Frequencies(
                    weights,
                    weights.values().stream().mapToDouble(weight -> weight).sum());
        }

        @Override
        public long min() {
            return weights.firstKey();
        }

        @Override
        public long max() {
            return weights.lastKey();
        }

        @Override
        public double probability(long value) {
            return weights.getOrDefault(value, 0.0) / sum;
        }

        @Override
        public double expectation(LongToDoubleFunction f) {
            double total = 0;
            for (Map.Entry<Long, Double> entry : weights.entrySet()) {
                total += entry.getValue() * f.applyAsDouble(entry.getKey());
            }
            return total / sum;
        }
    }
}
