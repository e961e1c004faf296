package org.stockline.planning.policy;

import static org.stockline.planning.units.Days.YEAR;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stockline.api.CountDistribution;
import org.stockline.api.Measure;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.cost.PolicyBox;

/**
 * A cost whose unit of time is a year, in a scenario whose unit is a day.
 *
 * @param yearly guarded, so that a fault is reported under its own name
 */
record YearlyCost(CostFunction yearly) implements CostFunction {
    /** Returns a measure in years over the same in days. It has no default, so that a new measure must be placed. */
    private static double inYears(Measure measure) {
        return switch (measure) {
            case ORDER_RATE, EMERGENCY_ORDER_RATE, SALES_RATE, LOST_SALES_RATE, BACKORDER_RATE, THROUGHPUT -> YEAR;
            case CYCLE_LENGTH, STOCKOUT_TIME_PER_CYCLE, MEAN_TIME_IN_SYSTEM -> 1 / YEAR;
            case STOCKOUT_PROBABILITY,
                    FILL_RATE,
                    CYCLE_SERVICE_LEVEL,
                    MEAN_STOCK,
                    SAFETY_STOCK,
                    MEAN_CUSTOMERS,
                    MEAN_WAITING_FOR_STOCK,
                    MEAN_BACKORDERS,
                    SERVERS -> 1;
        };
    }

    @Override
    public Map<String, Double> parts(SteadyState state) {
        Map<String, Double> parts = new LinkedHashMap<>(yearly.parts(YearlyState.of(state)));
        parts.replaceAll((name, part) -> part / YEAR);
        return parts;
    }

    @Override
    public Optional<LinearCost> linearCost(long smallestOrder, long largestOrder) {
        return yearly.linearCost(smallestOrder, largestOrder).map(YearlyCost::perDay);
    }

    private static LinearCost perDay(LinearCost form) {
        LinearCost daily = form.withConstant(form.constant() / YEAR);
        for (CostDriver driver : CostDriver.values()) {
            if (form.rate(driver) > 0) {
                daily = daily.with(driver, form.rate(driver) * inYears(driver.measure()) / YEAR);
            }
        }
        return daily;
    }

    @Override
    public double lowerBound(PolicyBox box) {
        PolicyBox inYears =
                new YearlyBox(box.minReorderPoint(), box.maxReorderPoint(), box.minQuantity(), box.maxQuantity(), box);
        return yearly.lowerBound(inYears) / YEAR;
    }

    @Override
    public String toString() {
        return yearly.toString();
    }

    private record YearlyState(SteadyState daily, Measures measures) implements SteadyState {
        static YearlyState of(SteadyState daily) {
            Measures perDay = daily.measures();
            return new YearlyState(daily, Measures.ofAll(measure -> perDay.get(measure) * inYears(measure)));
        }

        @Override
        public Policy policy() {
            return daily.policy();
        }

        @Override
        public CountDistribution stock() {
            return daily.stock();
        }

        @Override
        public CountDistribution netStock() {
            return daily.netStock();
        }

        @Override
        public CountDistribution queue() {
            return daily.queue();
        }

        @Override
        public CountDistribution orderSize() {
            return daily.orderSize();
        }

        @Override
        public double jointProbability(long customers, long units) {
            return daily.jointProbability(customers, units);
        }

        @Override
        public OptionalDouble serviceRate() {
            return daily.serviceRate().stream().map(rate -> rate * YEAR).findFirst();
        }
    }

    private record YearlyBox(
            long minReorderPoint, long maxReorderPoint, long minQuantity, long maxQuantity, PolicyBox daily)
            implements PolicyBox {
        @Override
        public SteadyState leastStocked() {
            return YearlyState.of(daily.leastStocked());
        }
    }
}
