package org.stockline.engine.network.delay;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.stockline.api.leadtime.DemandRequest;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeBySize;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.engine.demand.DemandTable;
import org.stockline.engine.guard.ComputedLeadTime;
import org.stockline.engine.guard.GuardedLeadTime;

/**
 * The sum of a delay and an independent stage.
 *
 * @param fixedTime the stage's time if that never varies, and otherwise NaN
 */
record DelayedLeadTime(DelayLaw delay, GuardedLeadTime stage, double fixedTime) implements ComputedLeadTime {
    static DelayedLeadTime of(DelayLaw delay, GuardedLeadTime stage) {
        return new DelayedLeadTime(delay, stage, DelayLaw.isFixed(stage) ? stage.mean() : Double.NaN);
    }

    @Override
    public double tolerance() {
        return Math.max(delay.tolerance(), stage.tolerance());
    }

    @Override
    public double mean() {
        return delay.mean() + stage.mean();
    }

    @Override
    public double survival(double time) {
        return Double.isNaN(fixedTime)
                ? Math.max(0, Math.min(1, delay.curve().chancesOfOutlasting(stage, time)[0]))
                : delay.survival(time - fixedTime);
    }

    @Override
    public double[] breakpoints() {
        double[] ofDelay = delay.breakpoints();
        return (Double.isNaN(fixedTime) ? Arrays.stream(stage.breakpoints()) : DoubleStream.of(fixedTime))
                .flatMap(start -> Arrays.stream(ofDelay).map(time -> time + start))
                .toArray();
    }

    /** A fixed stage only shifts the survival function, which is then quicker to integrate. */
    @Override
    public Optional<LeadTimeDemand> demand(DemandRequest request) {
        return Double.isNaN(fixedTime)
                ? Optional.of(new Sum(table(request, delay), table(request, stage)))
                : Optional.empty();
    }

    private DemandTable table(DemandRequest request, LeadTime part) {
        return new DemandTable(
                request.demandDuring(part),
                request.arrivalRate() * part.mean(),
                request.arrivalRate() * mean(),
                2,
                false);
    }

    @Override
    public Optional<LeadTimeBySize> bySize() {
        return stage.bySize().map(sizes -> {
            LeadTimeBySize delayed = units -> delay.plus(sizes.forOrder(units));
            return sizes.growsWithSize() ? LeadTimeBySize.growing(delayed) : delayed;
        });
    }

    @Override
    public double sample(RandomGenerator random) {
        return delay.sample(random) + stage.sample(random);
    }

    @Override
    public String toString() {
        return stage + " after " + delay;
    }

    /** The customers of both stages. No term is a difference of the stage's values, so far tails keep their digits. */
    private record Sum(DemandTable first, DemandTable second) implements LeadTimeDemand {
        @Override
        public double tail(long level) {
            return Math.max(0, Math.min(1, first.tail(level) + overFirst(level, second::tail)));
        }

        @Override
        public double loss(long level) {
            return Math.max(0, first.loss(level) + first.tail(level) * second.mean() + overFirst(level, second::loss));
        }

        /** Returns Σ P(first = k)·f(level − k) over k from 0 to the level. */
        private double overFirst(long level, LongToDoubleFunction f) {
            double sum = 0;
            double reached = 1;
            for (long count = 0; count <= level && reached > 0; count++) {
                double passed = first.tail(count);
                sum += (reached - passed) * f.applyAsDouble(level - count);
                reached = passed;
            }
            return sum;
        }
    }
}
